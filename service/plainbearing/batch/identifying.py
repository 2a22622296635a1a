"""Works out what one row of a parts list is, from whichever of its cells say so."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from plainbearing.api.service import Caller
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.v1.service_pb2 import IdentifyRequest

PLAIN_BEARING, OTHER_THING, NOT_RECOGNISED = "plain bearing", "other", "not recognised"

_REMEMBERED = 20_000
_MOST_PIECES = 5  # of one long cell
_NOTHING_KNOWN = "This row is not recognised: check whether it is a plain bearing."


class RowTexts(NamedTuple):
    """The cells of a row that may say what its part is, grouped by what their columns hold."""

    numbers: Sequence[str] = ()
    descriptions: Sequence[str] = ()
    sizes: Sequence[str] = ()
    makers: Sequence[str] = ()
    codes: Sequence[str] = ()  # cells of other columns that mix letters and digits
    others: Sequence[str] = ()  # all the text in other columns
    skus: Sequence[str] = ()  # cells that may be a SKU, even if they hold only digits


class Identity(NamedTuple):
    """What a text, or a whole row, turned out to be."""

    row_type: str = NOT_RECOGNISED
    identified_as: str = ""
    reasons: tuple[str, ...] = (_NOTHING_KNOWN,)
    rulebook_digest: str = ""
    text: str = ""  # to find substitutes by; empty unless it has exactly one reading
    has_reading: bool = False
    is_makers_number: bool = False  # it gives a maker or a kind, and not just a size
    lead_free: bool = False
    is_sku: bool = False


class RowIdentifier:
    """Calls Identify for the cells of a row. Lists repeat themselves, so answers are remembered."""

    def __init__(self) -> None:
        self._known: dict[str, Identity] = {}

    def identify(self, caller: Caller, row: RowTexts) -> Identity:
        """Return what a row is. A maker's number outranks a description, wherever it stands."""
        if len(self._known) > _REMEMBERED:
            self._known.clear()
        for cell in row.skus:  # a SKU settles it, but is known only as a whole text
            if (identity := self._identify_text(caller, cell)).is_sku:
                return identity
        best: Identity | None = None
        for text in self._texts(caller, row):
            identity = self._identify_text(caller, text)
            if identity.has_reading:
                return identity
            if best is None:
                best = identity
                if identity.row_type == OTHER_THING:
                    break
            elif best.row_type == NOT_RECOGNISED and identity.row_type == PLAIN_BEARING:
                # Other columns may name an assembly, so they never make a row "other".
                best = identity
        return best or Identity()

    def _texts(self, caller: Caller, row: RowTexts) -> Iterator[str]:
        """Yield the texts to try. The first holds every cell that is known to describe the part."""
        types = {cell: self._identify_text(caller, cell).row_type for cell in row.numbers}
        numbers = [
            cell
            for row_type in (PLAIN_BEARING, OTHER_THING)
            for cell in types
            if types[cell] == row_type
        ]
        codes = [cell for cell in row.codes if self._identify_text(caller, cell).is_makers_number]
        described = [*numbers, *row.descriptions]
        attempts = [[*described, *codes, *row.sizes], [*row.numbers, *row.descriptions]]
        if row.sizes or row.codes:
            attempts.append([*described, *row.others, *row.sizes])
            attempts += [[*described, size] for size in row.sizes]
        texts = (" | ".join(dict.fromkeys([*cells, *row.makers])) for cells in attempts if cells)
        yield from dict.fromkeys(texts)

    def _identify_text(self, caller: Caller, text: str) -> Identity:
        if text not in self._known:
            identities = [
                _identity(caller.call("Identify", IdentifyRequest(text=piece)), piece)
                for piece in _pieces(text)
            ]
            self._known[text] = max(identities, key=_weight, default=Identity())
        return self._known[text]


def _pieces(text: str) -> list[str]:
    """Split a text that is too long for one call."""
    if len(text) <= MAX_TEXT:
        return [text]
    return textwrap.wrap(text[: _MOST_PIECES * MAX_TEXT], MAX_TEXT, break_on_hyphens=False)


def _weight(identity: Identity) -> tuple[bool, bool, bool]:
    row_type = identity.row_type
    return identity.has_reading, row_type == PLAIN_BEARING, row_type == OTHER_THING


def _identity(answer: Any, text: str) -> Identity:
    """Summarise the IdentifyResponse for a text."""
    readings, digest = answer.readings, answer.rulebook_digest
    if answer.other_thing:
        return Identity(OTHER_THING, answer.other_thing, ("It is no plain bearing.",), digest)
    if not answer.names_a_bearing:
        hints = [remark.message for remark in answer.remarks if remark.id == "spelled-alike"]
        return Identity(NOT_RECOGNISED, "", (_NOTHING_KNOWN, *hints), digest)
    doubts = [reading.doubt for reading in readings if reading.doubt]
    return Identity(
        PLAIN_BEARING,
        " | ".join(f"{reading.designation}: {reading.description}" for reading in readings),
        tuple(answer.notes or doubts),
        digest,
        text=text if len(readings) == 1 else "",
        has_reading=bool(readings),
        is_makers_number=any(reading.maker or reading.kind for reading in readings),
        lead_free=any(reading.lead_free for reading in readings),
        is_sku=any(remark.id == "sku" for remark in answer.remarks),
    )
