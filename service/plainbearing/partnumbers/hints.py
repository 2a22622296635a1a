"""Says why a text is not one part of the catalog. A part is never offered without what it is."""

import re
from bisect import bisect_left
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from rapidfuzz import process
from rapidfuzz.distance import OSA

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.formatting import quoted
from plainbearing.domain.identification import Reading
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.units import measure
from plainbearing.partnumbers.exact import Numbers, reads_as_size
from plainbearing.partnumbers.subject import NamedThing
from plainbearing.partnumbers.words import plain

_MOST_OFFERED = 4
_KEY_LENGTHS = range(3, 21)  # a longer text is a description, and no mistyped number
_MISPRINT = re.compile(r"part_number: printed ([^\s,;]+)")


class Hints:
    """Writes the notes and error messages for texts that are not exactly one part."""

    def __init__(self, catalog: Catalog, numbers: Numbers) -> None:
        self._catalog, self._numbers = catalog, numbers

    def why_not_one(self, text: str, readings: Sequence[Reading]) -> str:
        """Return a message that says what a text reads as, and which parts come close."""
        return f"{quoted(text)} {self._why(text, readings)}"

    def note_on_ambiguous(self, text: str, readings: Sequence[Reading]) -> Remark:
        """Return the note for a text with several readings, naming any conflict between them."""
        doubts = dict.fromkeys(reading.doubt for reading in readings if reading.doubt)
        notes = (f"Note that {doubt}." for doubt in doubts)
        return Remark("ambiguous", " ".join([self.why_not_one(text, readings), *notes]))

    def note_on_unread(self, text: str, subject: NamedThing) -> Remark:
        """Return the note for a text with no reading."""
        if subject.thing and not subject.is_bearing:
            message = f"{quoted(text)} is no plain bearing. It reads as: {subject.thing}."
            return Remark("other-thing", message)
        if subject.thing:
            bore = f", bore {measure(subject.bore_mm, 'mm')}" if subject.bore_mm else ""
            message = f"{quoted(text)} reads as: {subject.thing}{bore}. It cannot be sized here."
            return Remark("not-sized", message)
        if self._near(text):
            return Remark("spelled-alike", self.why_not_one(text, []))
        if subject.is_bearing:
            message = (
                f"{quoted(text)} looks like a plain bearing, but its size cannot be read. "
                "Give its bore, outside diameter and length, as in 20x23x20."
            )
            return Remark("not-sized", message)
        return Remark("not-recognised", self.why_not_one(text, []))

    def _near(self, text: str) -> list[Part]:
        return [] if reads_as_size(plain(text)) else self._spelled_alike(key_of(text))

    def _why(self, text: str, readings: Sequence[Reading]) -> str:
        if part := self._misprints.get(key_of(text)):
            return f"is not in the catalog: it is the handbook's misprint for {self._list([part])}"
        if len(readings) > 1:
            return f"is ambiguous; did you mean {'; or '.join(map(_named, readings))}?"
        if not readings:
            reason = "is not in the catalog, and is no known number or size"
            if near := self._near(text):
                reason += f"; did you mean {self._list(near)}? These are alike in spelling only"
            return reason
        [reading] = readings
        said = [
            f"is not in the catalog, so it cannot be rated. It reads as: {reading.description}."
        ]
        if reading.doubt:
            said.append(f"Note that {reading.doubt}.")
        like, unlike = self._by_kind(reading, reading.same_size)
        if like:
            said.append(f"Of the same size and kind: {self._list(like)}.")
        elif unlike:
            but = " but another kind" if reading.kind else ""
            said.append(f"Of the same size{but}: {self._list(unlike)}.")
        else:
            said += self._lack(reading)
        return " ".join([said[0], *reading.notes, *said[1:]]).removesuffix(".")

    def remarks(self, reading: Reading) -> list[Remark]:
        """Return a reading's notes, plus notes on the parts of its size or the lack of any."""
        like, unlike = self._by_kind(reading, reading.same_size)
        if not reading.same_size:
            return [*reading.notes, *self._lack(reading)]
        if not (reading.kind and unlike):
            return list(reading.notes)
        numbers = ", ".join(part.part_number for part in unlike) if like else "all"
        return [*reading.notes, Remark("other-kind", f"Of its size but another kind: {numbers}.")]

    def _lack(self, reading: Reading) -> Iterator[Remark]:
        if reading.form == "rod_end":
            yield Remark("no-part-of-size", "No part has this bore, shank, thread and series.")
            return
        if reading.outside_diameter_mm is None:
            yield Remark("size-incomplete", "Its number gives only its bore.")
            return
        if reading.length_mm:
            yield Remark("no-part-of-size", "No part has this size.")
        else:
            yield Remark("size-incomplete", "Its length is not given.")
        length = reading.length_mm or reading.inside_diameter_mm or 0
        as_wide = self._catalog.seats.same(replace(reading.seat, length_mm=None))
        as_wide.sort(key=lambda part: abs((part.length_mm or 0) - length))
        like, unlike = self._by_kind(reading, as_wide)
        if as_wide:
            but = " but not its length" if reading.length_mm else ""
            message = f"With its bore and outside diameter{but}: {self._list(like or unlike)}."
            yield Remark("other-lengths", message)

    def _by_kind(self, reading: Reading, parts: Sequence[Part]) -> tuple[list[Part], list[Part]]:
        like = [part for part in parts if self._catalog.kinds.of(part) == reading.kind]
        return like, [part for part in parts if self._catalog.kinds.of(part) != reading.kind]

    def _list(self, parts: Sequence[Part]) -> str:
        describe = self._catalog.kinds.describe
        return ", ".join(f"{part.part_number} ({describe(part)})" for part in parts[:_MOST_OFFERED])

    def _spelled_alike(self, key: str) -> list[Part]:
        """Return the parts whose numbers begin as typed, then those that are one typo away."""
        if len(key) not in _KEY_LENGTHS:
            return []
        first = bisect_left(self._keys, key)
        begun = self._keys[first : bisect_left(self._keys, key + "\uffff")]
        begun.sort(key=lambda known: (known[len(key) :][:1].isdigit(), len(known)))
        slips = [
            known
            for _, spelled in self._numbers.spellings(key)
            for known, _, _ in process.extract(
                spelled, self._keys, scorer=OSA.distance, score_cutoff=1
            )
        ]
        return [self._listed[known] for known in dict.fromkeys(begun + slips)]

    @cached_property
    def _keys(self) -> list[str]:
        return sorted(self._listed)

    @cached_property
    def _listed(self) -> Mapping[str, Part]:
        sizes = {key_of(size.before + size.after): size.listed for size in self._catalog.sizes}
        return ChainMap(sizes, self._catalog.by_key)  # type: ignore[arg-type]  # it is only read

    @cached_property
    def _misprints(self) -> dict[str, Part]:
        printed = ((_MISPRINT.search(part.corrections), part) for part in self._catalog.corrected())
        return {key_of(found[1]): part for found, part in printed if found}


def _named(reading: Reading) -> str:
    if reading.part:
        return f"{reading.part.part_number} ({reading.description})"
    return reading.description
