"""The options that several commands share."""

from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

from plainbearing.domain.errors import invalid
from plainbearing.domain.part import FORMS
from plainbearing.sheets.cells.values import as_choice

EXIT_FINDINGS = 1  # bad rows, failed rule tests, problems in a pack
EXIT_BAD_INPUT = 2
EXIT_NO_SERVICE = 3


class Units(StrEnum):
    metric = "metric"
    inch = "inch"


class Detail(StrEnum):
    full = "full"
    problems = "problems"
    none = "none"


class RankBy(StrEnum):
    best_fit = "best_fit"
    longest_life = "longest_life"
    lowest_price = "lowest_price"


DutyFile = Annotated[
    Path, Argument(metavar="FILE", help="A duty in YAML or JSON; - reads standard input.")
]
SheetFile = Annotated[
    Path,
    Argument(
        metavar="FILE", help="Duties in CSV, TSV, XLSX, XLS, ODS or JSON Lines, or a decision log."
    ),
]
Packs = Annotated[
    list[Path] | None,
    Option(
        "--pack",
        metavar="DIR",
        envvar="PLAINBEARING_PACK",
        help="A site pack to lay over the built-in rules and catalog. Repeatable.",
    ),
]
OffersFile = Annotated[
    Path | None,
    Option(
        "--offers",
        metavar="FILE",
        envvar="PLAINBEARING_OFFERS",
        help="A sheet of SKUs, prices, stock and lead times, as an ERP exports it.",
    ),
]
Title = Annotated[str, Option(metavar="TEXT", help="For the title block.", show_default=False)]
AsJson = Annotated[bool, Option("--json", help="Print JSON.")]
InUnits = Annotated[Units, Option(help="With inch: inch, lbf, psi and °F.")]
InDetail = Annotated[Detail, Option(help="How much of a trail to give.")]
Materials = Annotated[
    list[str] | None, Option("--material", help="Only this material. Repeatable.")
]
Forms = Annotated[
    list[str] | None, Option("--form", help=f"Only this form: {', '.join(FORMS)}. Repeatable.")
]
Makers = Annotated[
    list[str] | None,
    Option(metavar="NAME,...", help="Whose parts to offer, or all. Default: the site's choice."),
]
Shank = Annotated[str | None, Option(help="Only rod ends with it: male, female or weld_on.")]
Thread = Annotated[str | None, Option(help="Only rod ends with it, such as M12 or M10x1.25.")]
Hand = Annotated[str | None, Option(help="Of a rod end's thread: right (the default) or left.")]
StockOnly = Annotated[bool, Option("--stock-only", help="Only what is in stock for the order.")]
PartNumbers = Annotated[
    list[str] | None, Option("--part-number", help="Only this part, or SKU. Repeatable.")
]
ExcludedMaterials = Annotated[
    list[str] | None, Option("--exclude-material", help="Leave this material out. Repeatable.")
]
OfferedOnly = Annotated[bool, Option("--offered-only", help="Only what is offered for the order.")]
MaxLeadTime = Annotated[
    float | None, Option(metavar="DAYS", min=0, help="Only what is offered within this time.")
]
Ranking = Annotated[
    RankBy | None, Option(help="Default: best_fit where a life is required, else longest_life.")
]
Encoding = Annotated[str | None, Option(help="Of a text file, such as cp1250. Default: detected.")]
SheetName = Annotated[
    str | None, Option("--sheet", help="Of a workbook that has duties on several.")
]
Carry = Annotated[
    list[str] | None,
    Option(metavar="COLUMN", help="A column of your own that looks like a field. Repeatable."),
]


def show_version(
    show: Annotated[
        bool,
        Option(
            "--version",
            is_eager=True,
            callback=lambda asked: asked and _print_version(),
            help="Print the version.",
        ),
    ] = False,
) -> None:
    """Declare --version. Its callback prints the version and exits."""


def _print_version() -> None:
    print(version("plainbearing"))
    raise typer.Exit


def form_of(text: str) -> str:
    """Return the form that a user typed, such as "flanged bush". Raises InvalidInputError."""
    try:
        return as_choice(text, "form", FORMS)
    except ValueError as error:
        raise invalid("--form", f"{text!r} {error}") from error


def makers_of(flags: list[str] | None) -> list[str]:
    """Return the makers in every --makers flag, each of which may list several."""
    return [name.strip() for flag in flags or () for name in flag.split(",") if name.strip()]


def filter_of(
    materials: list[str] | None,
    forms: list[str] | None,
    stock_only: bool,
    makers: list[str] | None,
    shank: str | None,
    thread: str | None,
    hand: str | None,
) -> dict[str, Any]:
    """Return the fields of a filter that flags set, to be laid over a file's own filter."""
    wanted = {
        "materials": materials,
        "forms": [form_of(form) for form in forms or ()],
        "stock_only": stock_only,
        "makers": makers_of(makers),
        "shank": shank and shank.lower().replace("-", "_"),
        "thread": thread,
        "hand": hand and hand.lower(),
    }
    return {name: value for name, value in wanted.items() if value}


def offer_filter_of(
    part_numbers: list[str] | None,
    exclude_materials: list[str] | None,
    offered_only: bool,
    max_lead_time_days: float | None,
) -> dict[str, Any]:
    """Return the fields of a filter that go by parts and offers: only those that were asked for."""
    lists = {"part_numbers": part_numbers, "exclude_materials": exclude_materials}
    wanted: dict[str, Any] = {name: items for name, items in lists.items() if items}
    if offered_only:
        wanted["offered_only"] = True
    if max_lead_time_days is not None:
        wanted["max_lead_time_days"] = max_lead_time_days
    return wanted


def asked_units(units: Units) -> str | None:
    """Return the request's `units`. Metric is the default, so it is left unset."""
    return "inch" if units == Units.inch else None
