"""The words by which sheets and duty files are read. The readers may run on another machine than
the rules, so they get them as a flat list of terms."""

from collections.abc import Iterator, Sequence
from dataclasses import fields
from typing import Literal

from pydantic import Field

from plainbearing.domain.duty import CHOICES, Duty
from plainbearing.domain.formatting import unknown
from plainbearing.formats.document import Location
from plainbearing.formats.schema import Strict

SheetTerm = tuple[str, str, Sequence[str]]  # its section, what it means, and its spellings
WholeName = Literal[
    "order_customer",
    "order_quantity",
    "order_currency",
    "joint_name",
    "joint_description",
    "joint_count",
    "per_machine",
    "pieces",
]

COLUMNS = (
    *(field.name for field in fields(Duty)),
    "part_number",
    "makers",
    "angle",
    "concentration",
    "unit",
)
_MEANINGS = CHOICES | {
    "lubrication": (*CHOICES["lubrication"], "regreased"),
    "flag": ("yes", "no"),
    "chemicals": ("none", "damp", "abrasive", "damp and abrasive"),
    "any": ("unset", "ignored", "total", "at_most", "at_least", "about", "from", "to"),
}


class SheetWords(Strict):
    """How the headings and the cells of users' files are understood."""

    words: dict[str, list[str]] = Field({}, description="Other spellings of a heading's words.")
    headings: dict[str, list[str]] = Field({}, description="By field, each without its unit.")
    loose_headings: dict[str, list[str]] = Field(
        {}, description="Those that may mean other things."
    )
    columns: dict[Literal["own", "duty", "text"], list[str]] = Field(
        {},
        description="Words that mark an unread column as your own, as part of a duty, or as text.",
    )
    whole_names: dict[WholeName, list[str]] = Field(
        {}, description="Whole headings of the columns for an order, and for a machine's joints."
    )
    cells: dict[str, dict[str, list[str]]] = Field({}, description="By field, and then by word.")

    def terms(self, from_site: bool) -> Iterator[SheetTerm]:
        """Yield the words as the flat list that the readers of sheets take."""
        sections = {
            "words": self.words,
            "site_headings" if from_site else "headings": self.headings,
            "loose_headings": self.loose_headings,
            "columns": {str(kind): words for kind, words in self.columns.items()},
            "whole_names": {str(kind): names for kind, names in self.whole_names.items()},
            **{f"cells.{field}": words for field, words in self.cells.items()},
        }
        for section, entries in sections.items():
            yield from ((section, name, spellings) for name, spellings in entries.items())

    def problems(self) -> Iterator[tuple[Location, str]]:
        """Yield the place and the message for each field or word that does not exist."""
        for section in ("headings", "loose_headings"):
            for name in getattr(self, section):
                if name not in COLUMNS:
                    yield (section, name), unknown("field", name, COLUMNS)
        for field, words in self.cells.items():
            if field not in _MEANINGS:
                yield ("cells", field), unknown("field", field, _MEANINGS)
                continue
            for word in (word for word in words if word not in _MEANINGS[field]):
                yield ("cells", field, word), unknown("word", word, _MEANINGS[field])
