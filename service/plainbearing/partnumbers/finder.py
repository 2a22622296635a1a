"""Turns a text into its readings, and those into one part or an error that says why not."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from rapidfuzz.distance import OSA

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.kinds import described
from plainbearing.domain.errors import NotFoundError, Problem
from plainbearing.domain.formatting import quoted
from plainbearing.domain.identification import Identification, Reading
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import SUPPLIES, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.partnumbers.exact import Numbers
from plainbearing.partnumbers.grammar import Found, RodEnd
from plainbearing.partnumbers.hints import Hints
from plainbearing.partnumbers.reader import Parsed, Reader
from plainbearing.partnumbers.words import Said, plain

_CACHED_TEXTS = 4096
_CACHED_PARSES = 256
_UNLISTED = Remark("size-not-listed", "The catalog does not list this size in this material.")


class Finder:
    """Looks up parts in one catalog by what people write. Readings are cached."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._read = lru_cache(_CACHED_TEXTS)(self._readings)
        self._parsed = lru_cache(_CACHED_PARSES)(self._parse)
        self._listed = lru_cache(_CACHED_TEXTS)(self._reading_of)

    def identify(self, text: str, digest: str) -> Identification:
        """Return every reading of a text or, if it has none, what else the text names."""
        readings = [self._with_same_size(reading) for reading in self._read(text)]
        if not readings:
            subject = self._parsed(text).subject
            note = self._hints.note_on_unread(text, subject)
            answer = Identification([], subject.is_bearing, [note], digest)
            return answer.having(other_thing="" if subject.is_bearing else subject.thing)
        notes = [] if len(readings) == 1 else [self._hints.note_on_ambiguous(text, readings)]
        remarked = [
            replace(
                reading,
                notes=self._hints.remarks(reading),
                lead_free=reading.lead_free or self._is_lead_free(reading.part),
            )
            for reading in readings
        ]
        return Identification(remarked, True, notes, digest)

    def part(self, text: str) -> Part | None:
        """Return the one catalog part that a text names, or None."""
        if part := self.listed(text):
            return part
        readings = self._read(text)
        return readings[0].part if len(readings) == 1 else None

    def listed(self, text: str) -> Part | None:
        """Return the listed part whose number is the whole text, but for its case and spaces."""
        return self._exactly(text) or self._numbers.listed(_typed(text))

    def part_in_list(self, text: str) -> Part | None:
        """Like `part`, for a long list that is mostly of other things.

        The text must hold one of the catalog's own numbers. No part is inferred from a size.
        """
        if part := self.listed(text):
            return part
        return self.part(text) if any(self._numbers.within(_typed(text))) else None

    def find(self, text: str) -> tuple[Part, list[Remark]]:
        """Return the part that a text names, with notes on the reading. Raises NotFoundError."""
        if part := self._exactly(text):
            return part, []
        if part := self.part(text):
            return part, self._how_read(text, part)
        raise self._not_found(text)

    def original(self, text: str) -> Reading:
        """Return the part to be replaced: a catalog part, or any other with three known sizes.

        Raises NotFoundError if the text has no such reading, or several.
        """
        if part := self.part(text):
            return replace(self._listed(part), notes=self._how_read(text, part))
        readings = self._read(text)
        if len(readings) != 1 or not readings[0].is_sized:
            raise self._not_found(text)
        [reading] = readings
        is_unlisted = any(note.id == _UNLISTED.id for note in reading.notes)
        if is_unlisted and not self._catalog.seats.same(reading.seat):
            raise self._not_found(text)  # more likely a slip than a part
        read_as = Remark("number-read-as", f"{quoted(text)} is read as: {reading.description}.")
        return replace(reading, notes=[read_as, *reading.notes])

    @cached_property
    def _numbers(self) -> Numbers:
        return Numbers(self._catalog)

    @cached_property
    def _hints(self) -> Hints:
        return Hints(self._catalog, self._numbers)

    @cached_property
    def _reader(self) -> Reader:
        """Built late, since an exact number does without it."""
        return Reader(self._catalog, self._numbers)

    def _exactly(self, text: str) -> Part | None:
        """Return the listed part whose number is this text, to the letter."""
        part = self._catalog.by_key.get(key_of(text))
        return part if part and part.part_number == text else None

    def _readings(self, text: str) -> Sequence[Reading]:
        if part := self._exactly(text):
            return [self._listed(part)]
        found, said, _ = self._parsed(text)
        typed = _typed(text)
        readings = _merged([(f.span[0], self._listed_if_same(f, said, typed)) for f in found])
        if said.of("lead_free"):
            readings = [replace(reading, lead_free=True) for reading in readings]
        return [reading if reading.part else _described(reading) for reading in readings]

    def _parse(self, text: str) -> Parsed:
        return self._reader.read(_typed(text))

    def _is_lead_free(self, part: Part | None) -> bool:
        return bool(part and self._catalog.materials[part.material].facts["lead"] == "none")

    def _reading_of(self, part: Part) -> Reading:
        return Reading(
            designation=part.part_number,
            form=part.form or "bush",
            inside_diameter_mm=part.inside_diameter_mm,
            outside_diameter_mm=part.outside_diameter_mm,
            length_mm=part.length_mm,
            maker=self._catalog.materials[part.material].maker,
            kind=self._catalog.kinds.of(part),
            sealed=part.sealed,
            part=part,
            description=self._catalog.kinds.describe(part),
            **RodEnd.of(part)._asdict(),
        )

    def _listed_if_same(self, found: Found, said: Said, typed: str) -> Reading:
        """Return the catalog's part, unless a maker, a doubt or "special" makes it another."""
        reading = self._unlisted(found, said, typed)
        material = self._catalog.materials.get(found.made_of)
        if words := said.of("unlike"):
            note = f"With {quoted(words[0].text.lower())}, it is not taken for a listed part."
            return replace(reading, notes=[Remark("not-a-listed-part", note)])
        if not material or reading.doubt or reading.maker not in ("", material.maker):
            return reading
        if found.part or not reading.is_sized:
            return self._listed(found.part) if found.part else reading
        parts = self._catalog.seats.same(reading.seat)
        parts = [p for p in parts if (p.material, p.sealed) == (material.id, reading.sealed)]
        parts.sort(key=lambda part: OSA.distance(part.part_number, reading.designation))
        return self._listed(parts[0]) if parts else replace(reading, notes=[_UNLISTED])

    def _unlisted(self, found: Found, said: Said, typed: str) -> Reading:
        named_kinds = self._catalog.kinds.among(said.kinds, found.form)
        kind = self._catalog.kinds.named(found.made_of, found.form) or next(iter(named_kinds), "")
        named = ([maker for maker in said.makers if maker in found.makers] or said.makers)[:1]
        unlike = [word.text for word in said.of("unlike")]
        return Reading(
            # With the words that set it apart, so that it is not taken for a number of the catalog.
            designation=" ".join([*named, *typed[slice(*found.span)].split(), *unlike]),
            form=found.form,
            inside_diameter_mm=found.sizes[0],
            outside_diameter_mm=found.sizes[1],
            length_mm=found.sizes[2],
            maker=" or ".join(named or ([] if unlike else found.makers)),
            kind=kind,
            sealed=found.sealed,
            doubt="; ".join(_doubts(found, said, kind, named_kinds)),
            **found.rod_end._asdict(),
        )

    def _with_same_size(self, reading: Reading) -> Reading:
        catalog, seat = self._catalog, reading.seat
        parts = catalog.seats.same(seat) if reading.part or reading.is_sized else []
        parts.sort(
            key=lambda part: (
                part.part_number != seat.part_number,
                catalog.kinds.of(part) != reading.kind,
                part.sealed != reading.sealed,
                SUPPLIES.index(part.supply),
            )
        )
        return replace(reading, same_size=parts)

    def _how_read(self, text: str, part: Part) -> list[Remark]:
        """Return a note on how a text was read, unless it is just the part's own number."""
        others = [reading.description for reading in self._read(text) if reading.part != part]
        if not others and key_of(text) == key_of(part.part_number):
            return []
        read_as = (
            f"{quoted(text)} is read as {part.part_number}: {self._catalog.kinds.describe(part)}."
        )
        sentences = [read_as, *(f"It may also mean: {other}." for other in others)]
        return [Remark("number-read-as", " ".join(sentences))]

    def _not_found(self, text: str) -> NotFoundError:
        readings = [self._with_same_size(reading) for reading in self._read(text)]
        return NotFoundError([Problem("part_number", self._hints.why_not_one(text, readings))])


@lru_cache(maxsize=16)  # a text is read, and then looked up
def _typed(text: str) -> str:
    return plain(text[:MAX_TEXT])[:MAX_TEXT]


def _described(reading: Reading) -> Reading:
    return replace(reading, description=described(reading.seat, reading.maker, reading.kind))


def _doubts(found: Found, said: Said, kind: str, named_kinds: Sequence[str]) -> Iterator[str]:
    if found.doubt:
        yield found.doubt
    if not said.allows(found.form):
        yield f"the words beside it name another form: {said.forms[0].replace('_', ' ')}"
    if named_kinds and kind not in named_kinds:
        yield f"the words beside it name another kind: {named_kinds[0]}"


def _merged(placed: Sequence[tuple[int, Reading]]) -> list[Reading]:
    """Merge readings of one size and kind into the first. Two catalog parts stay two."""
    alike: dict[object, list[Reading]] = {}
    for _, reading in sorted(placed, key=lambda pair: (pair[0], not pair[1].part, pair[1].doubt)):
        sizes = [round(size or 0, 1) for size in reading.sizes]
        if reading.form == "rod_end":
            del sizes[1]  # only a listed part's eye is known
        key = (reading.form, *sizes, reading.kind, reading.sealed, RodEnd.of(reading.seat))
        alike.setdefault(key, []).append(reading)
    merged: list[Reading] = []
    for group in alike.values():
        parts = {reading.designation: reading for reading in group if reading.part}
        merged += parts.values() if group[0].part else group[:1]
    return merged
