"""A note on an answer, with an id by which a program can tell it from the others."""

from collections.abc import Iterable, Sequence
from typing import Any, Self

DEFAULT_USED = "default"


class Remark(str):
    """The text of a note. It is a string, so callers that read `notes` as text keep working.

    >>> remark = Remark("no-bearing", "No plain bearing is found in this row.")
    >>> remark.id, remark.upper()[:8]
    ('no-bearing', 'NO PLAIN')

    `field` names the duty's field that the note is about, if there is one. `value` is what was
    used for that field, as text with its unit.
    """

    id: str
    field: str
    value: str

    def __new__(cls, id: str, message: str, field: str = "", value: str = "") -> Self:
        remark = super().__new__(cls, message)
        remark.id, remark.field, remark.value = id, field, value
        return remark

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.id, self.message

    @property
    def message(self) -> str:
        return str(self)


class HasRemarks:
    """A base for an answer with `notes`. The API sends them as text, and again with their ids."""

    @property
    def remarks(self) -> Sequence[Remark]:
        notes: Sequence[Remark] = self.notes  # type: ignore[attr-defined]
        return notes


def unique(remarks: Iterable[Remark]) -> list[Remark]:
    """Return the remarks in order, with repeats left out."""
    return list(dict.fromkeys(remarks))
