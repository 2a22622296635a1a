"""Decodes the numbers of one line of parts against its table of sizes."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.number_schema import DesignationSpec
from plainbearing.catalog.number_template import SIZES, NumberTemplate, Placeholder
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import Form, Part
from plainbearing.domain.units import MM_PER_INCH
from plainbearing.partnumbers.sizes import LONGEST_OVER_BORE
from plainbearing.partnumbers.words import Span

Sizes = tuple[float | None, float | None, float | None]  # bore, outside diameter, length

BUSHES = ("bush", "flanged_bush")
# Digits that would make a bush of other proportions than these were shared out wrongly.
_LENGTH_OVER_BORE = (0.1, LONGEST_OVER_BORE)
_MOST_OUTSIDE_OVER_BORE = 3
_TWO_THICK_WALLS_MM = 12
_SAME_MM = 0.02
_CACHED_NUMBERS = 512  # of each line of parts


class RodEnd(NamedTuple):
    """What a rod end has beside its sizes, as in Part. Empty for any other form."""

    shank: str = ""
    thread: str = ""
    hand: str = ""
    dimension_series: str = ""

    @classmethod
    def of(cls, part: Part) -> "RodEnd":
        return cls(part.shank, part.thread, part.hand, part.dimension_series)


NO_ROD_END = RodEnd()


@dataclass(frozen=True)
class Found:
    """One thing that a stretch of the text can mean."""

    span: Span
    form: Form
    sizes: Sizes
    makers: Sequence[str] = ()
    made_of: str = ""  # a material, a kind, or nothing
    sealed: bool = False
    part: Part | None = None
    is_loose: bool = False
    doubt: str = ""
    rod_end: RodEnd = NO_ROD_END


class SizeRow(NamedTuple):
    """A row of a line's table of sizes, in mm."""

    bore: float
    outside: float | None
    length: float | None
    number: str = ""


class NumberGrammar:
    """Reads the numbers of one line of parts, as one entry of `designations` describes them."""

    def __init__(self, spec: DesignationSpec, catalog: Catalog) -> None:
        self._spec, self._catalog = spec, catalog
        self._codes = {key_of(code): meaning for code, meaning in spec.codes.items()}
        self._shanks = list(spec.templates.values())
        self.templates = [
            (NumberTemplate(text, list(spec.codes), spec.seals), text in spec.loosely)
            for text in spec.templates
        ]
        self._sizes = lru_cache(_CACHED_NUMBERS)(self._sizes_by)

    def read(self, text: str, index: int) -> Iterator[Found]:
        """Yield what the template at `index` finds: numbers, or the line's name with no sizes."""
        template, is_loose = self.templates[index]
        for found in template.matches(text):
            for sizes in self._sizes(template, template.digits(found)):
                yield self._found(found, sizes, is_loose, self._rod_end(index, sizes[0]))

    def resembles(self, text: str, index: int) -> bool:
        """Return whether a text has a number of this shape, whether or not its size is known."""
        template, is_loose = self.templates[index]
        if is_loose or not template.fields:
            return False
        return any(template.splits(template.digits(match)) for match in template.matches(text))

    def completed(self, figures: Mapping[str, float]) -> list[Sizes]:
        """Return the sizes in the table that agree with the given ones, which are in mm."""
        return self._decoded(
            [{Placeholder(name, "mm", ""): str(mm) for name, mm in figures.items()}]
        )

    @cached_property
    def _rows(self) -> dict[int, list[SizeRow]]:
        """The table by the whole millimetres of the bore. It is read when a number needs it."""
        spec = self._spec
        rows = [_row(part) for part in self._catalog.series(spec.sizes)] if spec.sizes else []
        rows += [SizeRow(*row) for row in spec.rows]
        if spec.rod_ends:
            rows += [SizeRow(bore, None, width) for bore, (width, _) in spec.rod_ends.bores.items()]
        by_bore: dict[int, list[SizeRow]] = {}
        for row in dict.fromkeys(rows):
            by_bore.setdefault(int(row.bore + _SAME_MM), []).append(row)
        return by_bore

    def _rod_end(self, index: int, bore: float | None) -> RodEnd:
        """Return the shank that the template at `index` names, with the thread of this bore."""
        line = self._spec.rod_ends
        if not line or bore is None or bore not in line.bores:
            return NO_ROD_END
        shank, _, hand = self._shanks[index].partition(" ")
        _, thread = line.bores[bore]
        return RodEnd(shank, thread, (hand or "right") if thread else "", line.series)

    def _sizes_by(self, template: NumberTemplate, digits: Sequence[str]) -> Sequence[Sizes]:
        ways = (dict(zip(template.fields, way, strict=True)) for way in template.splits(digits))
        return self._decoded(ways) if template.fields else [(None, None, None)]

    def _found(self, found: re.Match[str], sizes: Sizes, is_loose: bool, rod_end: RodEnd) -> Found:
        spec, groups = self._spec, found.groupdict()
        return Found(
            (found.start(), found.start() + len(found[0].rstrip(" -/"))),
            spec.form,
            sizes,
            spec.makers,
            self._codes[key_of(groups["code"])] if "code" in groups else spec.kind,
            sealed=bool(groups.get("ending")),
            is_loose=is_loose,
            doubt="" if spec.confirmed else f"this numbering is unconfirmed ({spec.source})",
            rod_end=rod_end,
        )

    def _decoded(self, ways: Iterable[Mapping[Placeholder, str]]) -> list[Sizes]:
        """Return the matching rows of the table or, if there are none, plausible unlisted sizes."""
        listed: list[Sizes] = []
        unlisted: list[Sizes] = []
        for way in ways:
            asked = {field.name: (_mm(text, field), field.coding) for field, text in way.items()}
            bore, outside, length = (asked.get(name, (None,))[0] for name in SIZES)
            if not all(figure for figure, _ in asked.values()):
                continue
            if not self._rows:
                if self._can_be(asked):
                    unlisted.append((bore, self._true_outside(bore, outside), length))
                continue
            rows = self._rows.get(int(bore + _SAME_MM), []) if bore else self._all_rows()
            rows = [row for row in rows if _agrees(row, asked, ("bore", "outside", "number"))]
            if self._spec.form in BUSHES and not (length or self._spec.one_length):
                listed += [(row.bore, row.outside, None) for row in rows]
                continue
            listed += [row[:3] for row in rows if _agrees(row, asked, ("length",))]
            if self._spec.form in BUSHES and is_plausible(bore, None, length):
                unlisted += [(row.bore, row.outside, length) for row in rows]
        return list(dict.fromkeys(listed or unlisted))

    def _true_outside(self, bore: float | None, written: float | None) -> float | None:
        for listed_bore, outside in self._spec.rounded_outsides:
            if (bore, written) == (listed_bore, math.floor(outside)):
                return outside
        return written

    def _can_be(self, asked: Mapping[str, tuple[float, str]]) -> bool:
        """Return whether the sizes asked for have the proportions of a real part.

        With no table, only proportions tell 101 × 216 from 10 × 12 with a flange of 16.
        """
        bore, outside, length, flange = (asked.get(n, (0.0,))[0] for n in (*SIZES, "flange"))
        if self._spec.form not in BUSHES:
            return is_ring(bore, outside)
        is_thin = outside - bore <= max(bore / 2, _TWO_THICK_WALLS_MM)
        return is_thin and is_plausible(bore, outside, length) and is_ring(outside or bore, flange)

    def _all_rows(self) -> list[SizeRow]:
        return [row for rows in self._rows.values() for row in rows]


class Grammars:
    """Every grammar, indexed so that a text meets only the templates whose letters it has."""

    def __init__(self, catalog: Catalog) -> None:
        grammars = [NumberGrammar(spec, catalog) for spec in catalog.settings.designations.values()]
        self._templates = [
            (grammar, index) for grammar in grammars for index in range(len(grammar.templates))
        ]
        self._by_letters: dict[str, list[int]] = {}
        for place, (grammar, index) in enumerate(self._templates):
            for letters in grammar.templates[index][0].letters:
                self._by_letters.setdefault(letters, []).append(place)

    def read(self, text: str) -> Iterator[tuple[Found, NumberGrammar]]:
        """Yield each number or line name in a plain text, with the grammar that found it."""
        for grammar, index in self._candidates(text):
            yield from ((found, grammar) for found in grammar.read(text, index))

    def resembles(self, text: str) -> bool:
        """Return whether a plain text has the shape of a bearing's number, as GE 57 ES has."""
        return any(grammar.resembles(text, index) for grammar, index in self._candidates(text))

    def names_a_line(self, text: str) -> bool:
        """Return whether a plain text has the name of a line of parts, such as DU."""
        return any(not any(found.sizes) for found, _ in self.read(text))

    def _candidates(self, text: str) -> list[tuple[NumberGrammar, int]]:
        hits = (places for letters, places in self._by_letters.items() if letters in text)
        return [self._templates[place] for place in sorted(set().union(*hits))]


def is_ring(bore: float | None, outside: float | None) -> bool:
    """Return whether a bearing could have these diameters. The outside may be unknown."""
    return bool(bore and (not outside or 1 < outside / bore <= _MOST_OUTSIDE_OVER_BORE))


def is_plausible(bore: float | None, outside: float | None, length: float | None) -> bool:
    """Return whether a bush could have these proportions."""
    least, most = _LENGTH_OVER_BORE
    return is_ring(bore, outside) and (not bore or not length or least <= length / bore <= most)


def _row(part: Part) -> SizeRow:
    number = re.search("[0-9]*", part.part_number.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ -"))
    return SizeRow(
        part.inside_diameter_mm or 0,
        part.outside_diameter_mm,
        part.length_mm,
        "" if part.form in BUSHES or not number else number[0],
    )


def _mm(text: str, field: Placeholder) -> float:
    """Return the size in mm that the digits stand for, or 0 if they cannot be this field."""
    figure = float(text)
    match field.coding:
        case "tenths":
            return figure / 10 if len(text) == 3 else 0
        case "padded_tenths":
            return figure / 10 if re.fullmatch("0[0-9]{2}", text) else 0
        case "sixteenths":
            return round(figure * MM_PER_INCH / 16, 5)
        case "inches_and_sixteenths":
            inches, sixteenths = divmod(figure, 100)
            is_code = len(text) == 3 and sixteenths < 16
            return round((inches + sixteenths / 16) * MM_PER_INCH, 5) if is_code else 0
    return 0 if re.match("0[0-9]{2}", text) else figure


def _agrees(row: SizeRow, asked: Mapping[str, tuple[float, str]], names: Sequence[str]) -> bool:
    for name in asked.keys() & names:
        (figure, coding), own = asked[name], float(getattr(row, name) or 0)
        rounded = {"down": math.floor, "up": math.ceil}.get(coding, float)(own)
        if min(abs(own - figure), abs(rounded - figure)) > _SAME_MM:
            return False
    return True
