"""What a file of duties is, whatever its format."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from plainbearing.files.requests import Request

IDENTIFIERS = ("id", "part_number")  # the output has these columns itself


class Row(NamedTuple):
    line: int
    id: str
    part_number: str  # as it was typed
    request: Request | None
    error: str
    cells: Sequence[object]  # one for each of the sheet's `columns`


class Sheet(Protocol):
    columns: list[str]  # all that goes through to the output
    carried: list[str]  # those of them that are no field
    notices: list[str]
    row_count: int

    def rows(self) -> Iterator[Row]: ...
