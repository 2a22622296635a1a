"""The flags that say how a file is read, and what is said of it once it is open."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

from typer import Option

from plainbearing.cli.terminal import warn

if TYPE_CHECKING:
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


def announce(
    sheet: "Sheet", of_the_order: Sequence[str] = (), of_the_form: Sequence[str] = ()
) -> None:
    """Say how a sheet is read, given the columns that state each row's order and form of part."""
    for notice in sheet.notices:
        warn(notice)
    if of_the_order:
        warn(f"Columns read as the order: {', '.join(of_the_order)}")
    if of_the_form:
        warn(f"Columns read as the form of part: {', '.join(of_the_form)}")
    if carried := [name for name in sheet.carried if name not in (*of_the_order, *of_the_form)]:
        warn(f"Columns carried through but not read: {', '.join(carried)}")
