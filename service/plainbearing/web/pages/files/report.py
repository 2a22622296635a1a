"""What the page says of a file that was answered."""

import base64
from collections import Counter
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import NamedTuple

from plainbearing.batch.parts_list import PASSED_THROUGH

_NEEDS_ATTENTION = ("error", "rejected", "review")
_GRAVEST_FIRST = (*_NEEDS_ATTENTION, "caution", "suitable", PASSED_THROUGH)
_LINES_SHOWN = 50
_MEDIA_TYPES = {
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".html": "text/html",
    ".csv": "text/csv",
}


class Line(NamedTuple):
    """One row of the user's sheet, and its answer."""

    number: int  # the sheet's own
    name: str
    verdict: str
    part: str
    why: str

    @property
    def needs_attention(self) -> bool:
        return self.verdict in _NEEDS_ATTENTION


class Download(NamedTuple):
    label: str
    file_name: str
    content: bytes

    @property
    def link(self) -> str:
        """The file itself: it travels inside the page, so any replica can serve it."""
        media_type = _MEDIA_TYPES[PurePath(self.file_name).suffix]
        return f"data:{media_type};base64,{base64.b64encode(self.content).decode()}"


@dataclass
class Report:
    kind: str  # what the file was taken for: duties, parts or machine
    lines: list[Line] = field(default_factory=list)
    downloads: list[Download] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    @property
    def counts(self) -> dict[str, int]:
        """The number of rows by verdict, the gravest first."""
        counts = Counter(line.verdict for line in self.lines)
        return {verdict: counts[verdict] for verdict in _GRAVEST_FIRST if counts[verdict]}

    @property
    def attention_count(self) -> int:
        return sum(line.needs_attention for line in self.lines)

    @property
    def lines_shown(self) -> list[Line]:
        """The first lines: those that need attention, then the others, in the sheet's order."""
        return sorted(self.lines, key=lambda line: not line.needs_attention)[:_LINES_SHOWN]
