"""The flags that say how a file is read, and what is said of it once it is open."""

from typing import Annotated

from typer import Option

from plainbearing.cli.terminal import warn
from plainbearing.sheets.opening import Sheet

Columns = Annotated[
    list[str] | None,
    Option(
        "--column",
        metavar="HEADING=FIELD",
        help="Read a column as this field, as in 'Q [kN]=radial_load_n'. Repeatable.",
    ),
]
Decimal = Annotated[
    str | None,
    Option(metavar="point|comma", help="The file's decimal mark. Default: what its figures show."),
]


def announce(sheet: Sheet) -> None:
    for notice in sheet.notices:
        warn(notice)
    if sheet.carried:
        warn(f"Columns carried through but not read: {', '.join(sheet.carried)}")
