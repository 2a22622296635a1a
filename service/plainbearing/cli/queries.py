"""The commands that ask one question."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Exit, Option

from plainbearing.api.convert import build, to_json, word
from plainbearing.api.display import add_remarks
from plainbearing.api.joints import leader
from plainbearing.api.listing import MAX_PAGE_SIZE
from plainbearing.api.service import REQUESTS
from plainbearing.batch.reading import reading_options
from plainbearing.cli import options as o
from plainbearing.cli.answers import Printer, show_offer
from plainbearing.cli.reading import Decimal
from plainbearing.cli.source import Source, with_source
from plainbearing.cli.terminal import say, warn
from plainbearing.domain.errors import invalid
from plainbearing.domain.formatting import quoted
from plainbearing.domain.units import sentences_in
from plainbearing.sheets.atomic import refuse_as_log, refuse_to_overwrite, whole_or_nothing
from plainbearing.sheets.cells.figures import Figures
from plainbearing.sheets.cells.quantities import one_figure
from plainbearing.sheets.glossary import BUILT_IN
from plainbearing.sheets.requests import read_duty_file

Report = Annotated[
    Path | None, Option(metavar="FILE", help="Also write a calculation sheet, as one HTML file.")
]


@with_source()
def select(
    source: Source,
    file: o.DutyFile,
    materials: o.Materials = None,
    forms: o.Forms = None,
    stock_only: o.StockOnly = False,
    makers: o.Makers = None,
    shank: o.Shank = None,
    thread: o.Thread = None,
    hand: o.Hand = None,
    part_numbers: o.PartNumbers = None,
    exclude_materials: o.ExcludedMaterials = None,
    offered_only: o.OfferedOnly = False,
    max_lead_time_days: o.MaxLeadTime = None,
    rank_by: o.Ranking = None,
    limit: Annotated[
        int | None, Option(min=1, max=1000, help="The most parts to list. Default: 10.")
    ] = None,
    suggestions: Annotated[
        bool, Option(help="Where nothing passes, search for changes that would.")
    ] = True,
    report: Report = None,
    project: o.Title = "",
    author: o.Title = "",
    checker: o.Title = "",
    revision: o.Title = "",
    detail: o.InDetail = o.Detail.full,
    units: o.InUnits = o.Units.metric,
    as_json: o.AsJson = False,
    decimal: Decimal = None,
) -> None:
    """Rank the parts, sets and materials for a duty."""
    asked = read_duty(source, file, decimal)
    if asked.keys() & {"part_number", "custom_part"}:
        raise invalid(str(file), "names a part; use `plainbearing evaluate` to check it")
    asked["filter"] = asked.get("filter", {}) | o.filter_of(
        materials, forms, stock_only, makers, shank, thread, hand
    )
    asked["filter"] |= o.offer_filter_of(
        part_numbers, exclude_materials, offered_only, max_lead_time_days
    )
    if report:
        refuse_to_overwrite(report, file)
        refuse_as_log(source.decision_log, report)
    request, answer = ask(
        source,
        "Select",
        asked,
        rank_by=rank_by,
        limit=limit,
        detail=o.Detail.full if report else detail,
        skip_suggestions=not suggestions,
        units=o.asked_units(units),
    )
    if report and leader(answer):
        _write_sheet(report, request, answer, project, author, checker, revision)
    if not shown_as_json(answer, as_json):
        with sentences_in(units.value):
            Printer().selection(answer)
    if report and not leader(answer):
        warn(f"{report} is not written, since nothing serves this duty.")
        raise Exit(o.EXIT_FINDINGS)


@with_source()
def evaluate(
    source: Source,
    file: o.DutyFile,
    part: Annotated[
        str | None,
        Argument(help="Its number, or a set's: '6030DU + WC60DU'. Default: the file's part."),
    ] = None,
    report: Report = None,
    project: o.Title = "",
    author: o.Title = "",
    checker: o.Title = "",
    revision: o.Title = "",
    headroom: Annotated[
        bool,
        Option("--headroom", help="Also find how far the load, speed and temperature may rise."),
    ] = False,
    detail: o.InDetail = o.Detail.full,
    units: o.InUnits = o.Units.metric,
    as_json: o.AsJson = False,
    decimal: Decimal = None,
) -> None:
    """Judge one part, or one set, for a duty."""
    asked = read_duty(source, file, decimal)
    if part:
        asked |= {"part_number": part, "custom_part": None}
    elif asked.keys() >= {"part_number", "custom_part"}:
        raise invalid(str(file), "give either part_number or custom_part, not both")
    if report:
        refuse_to_overwrite(report, file)
        refuse_as_log(source.decision_log, report)
    request, answer = ask(
        source,
        "Evaluate",
        asked,
        detail=o.Detail.full if report else detail,
        with_headroom=headroom,
        units=o.asked_units(units),
    )
    if report:
        _write_sheet(report, request, answer, project, author, checker, revision)
    if not shown_as_json(answer, as_json):
        with sentences_in(units.value):
            Printer().evaluation(answer)


@with_source()
def size(
    source: Source,
    file: o.DutyFile,
    material: Annotated[str, Option(help="Its id, such as DU.")],
    form: Annotated[str, Option(help="bush, thrust_washer or plate.")] = "bush",
    detail: o.InDetail = o.Detail.full,
    units: o.InUnits = o.Units.metric,
    as_json: o.AsJson = False,
    decimal: Decimal = None,
) -> None:
    """Find the least bush, washer or pad that serves a duty."""
    _, answer = ask(
        source,
        "Size",
        read_duty(source, file, decimal),
        material=material,
        form=o.form_of(form),
        detail=detail,
        units=o.asked_units(units),
    )
    if shown_as_json(answer, as_json):
        return
    with sentences_in(units.value):
        Printer().sizing(answer)


@with_source(decides=False)
def identify(
    source: Source,
    text: Annotated[list[str], Argument(help="Any maker's number, or a size such as 20x23x20.")],
    units: o.InUnits = o.Units.metric,
    as_json: o.AsJson = False,
) -> None:
    """Say what a part is, and list the parts of its size. Exits with 1 if it cannot be read."""
    _, answer = ask(source, "Identify", {"text": " ".join(text)})
    if not shown_as_json(answer, as_json):
        with sentences_in(units.value):
            Printer().identification(answer)
    raise Exit(0 if answer.readings else o.EXIT_FINDINGS)


@with_source(decides=False)
def parts(
    source: Source,
    number: Annotated[str | None, Argument(help="Show this one part in full.")] = None,
    materials: o.Materials = None,
    forms: o.Forms = None,
    stock_only: o.StockOnly = False,
    makers: o.Makers = None,
    shank: o.Shank = None,
    thread: o.Thread = None,
    hand: o.Hand = None,
    part_numbers: o.PartNumbers = None,
    exclude_materials: o.ExcludedMaterials = None,
    offered_only: o.OfferedOnly = False,
    max_lead_time_days: o.MaxLeadTime = None,
    shaft: Annotated[str | None, Option(help='Only parts for this shaft: 40, or 1 1/4".')] = None,
    max_shaft: Annotated[str | None, Option(help="And for shafts up to this one.")] = None,
    units: o.InUnits = o.Units.metric,
    as_json: o.AsJson = False,
) -> None:
    """List the catalog, or look up one part."""
    if number:
        _, answer = ask(source, "GetPart", {"part_number": number})
        if not shown_as_json(answer, as_json):
            with sentences_in(units.value):
                Printer().part(answer.part, answer.material)
            show_offer(answer)
        return
    shafts = {
        "shaft_diameter_mm": _length("--shaft", shaft),
        "max_shaft_diameter_mm": _length("--max-shaft", max_shaft),
    }
    wanted = o.filter_of(materials, forms, stock_only, makers, shank, thread, hand)
    wanted |= o.offer_filter_of(part_numbers, exclude_materials, offered_only, max_lead_time_days)
    request = build(
        REQUESTS["ListParts"],
        {
            "filter": wanted,
            "order": source.order(),
            "page_size": MAX_PAGE_SIZE,
            **shafts,
        },
    )
    caller = source.caller()
    answer = caller.call("ListParts", request)
    while answer.next_page_token:
        request.page_token = answer.next_page_token
        answer.ClearField("next_page_token")
        answer.MergeFrom(caller.call("ListParts", request))
    if not shown_as_json(answer, as_json):
        with sentences_in(units.value):
            Printer().parts(answer.parts)
        say(f"{len(answer.parts):,} listed.", "dim")


def read_duty(source: Source, file: Path, decimal: str | None) -> dict[str, Any]:
    """Return a duty file's request, read with the words of the service that will answer."""
    refuse_as_log(source.decision_log, file)
    return read_duty_file(file, reading_options(source.caller(), decimal))


def ask(source: Source, rpc: str, asked: dict[str, Any], **flags: object) -> tuple[Any, Any]:
    """Call an RPC, and return its request and its response.

    `asked` holds the fields from a file. A flag that is given replaces the same field.
    """
    flags["rulebook_digest"] = source.rulebook_digest
    flags["order"] = source.order(asked.get("order"))
    fields = asked | {name: value for name, value in flags.items() if value is not None}
    for name, value in fields.items():
        # Python turns an argument's undecodable bytes into surrogates, which protobuf refuses.
        if isinstance(value, str) and any("\ud800" <= sign <= "\udfff" for sign in value):
            raise invalid(name, "is not valid UTF-8 text; check the terminal's encoding")
    request = build(REQUESTS[rpc], fields)
    answer = source.caller().call(rpc, request)
    add_remarks(answer, asked.get("notes", ()))
    return request, answer


def _write_sheet(path: Path, request: Any, answer: Any, *title: str) -> None:
    """Write the calculation sheet. `title` holds the texts of its title block, in order."""
    from plainbearing.web.pages.render import calculation_sheet
    from plainbearing.web.review.title import TitleBlock

    with (
        whole_or_nothing(path) as scratch,
        sentences_in("inch" if word(request, "units") == "inch" else "metric"),
    ):
        sheet = calculation_sheet(request.duty, answer, title=TitleBlock(*title))
        scratch.write_text(sheet, encoding="utf-8")


def shown_as_json(answer: Any, as_json: bool) -> bool:
    """Print the answer as JSON if that was asked for, and return whether it was."""
    if as_json:
        print(to_json(answer, indent=2))
    return as_json


def _length(flag: str, text: str | None) -> float | None:
    try:
        return one_figure(text, "mm", Figures(".", BUILT_IN)) if text else None
    except ValueError as error:
        raise invalid(flag, f"{quoted(text)} {error}") from error
