"""Weighs the numbers, the size and the words of one text against each other."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.formatting import quoted
from plainbearing.domain.part import Part
from plainbearing.partnumbers.bare import bare_sizes, is_bearing_size
from plainbearing.partnumbers.exact import Numbers
from plainbearing.partnumbers.grammar import Found, Grammars, NumberGrammar, RodEnd
from plainbearing.partnumbers.rod_ends import as_described, is_believable, without_threads
from plainbearing.partnumbers.sizes import SizeReader, WrittenSize
from plainbearing.partnumbers.subject import NamedThing, SubjectReader
from plainbearing.partnumbers.words import PartWords, Said, Span, covers, overlap

_MOST_READINGS = 12
_AGREES_WITHIN_MM = 0.55  # lists round 11.5 to 12
_SAME_DIAMETER_MM = 0.15
# What may be a part of the number that we do not know: AB12-X3, AB12 X3 and XY AB12, but not x4.
_SUFFIX = re.compile(
    r"(?:[-/.](?=[A-Z0-9])| (?=[A-Z]{1,2}\b|[A-Z]{1,3}[0-9]|[0-9][A-Z]{1,3}\b))(\w+)"
)
_PREFIX = re.compile(r"(?<![A-Z0-9/])([A-Z]{1,2})[- ]$")
_TIMES = re.compile(" X[0-9]*|X ")

LineName = tuple[Found, NumberGrammar]  # such as DU, with no figures


class Parsed(NamedTuple):
    """What a text can mean, the words that stand beside that, and what it is about."""

    found: Sequence[Found]
    said: Said
    subject: NamedThing


class Reader:
    """Reads a plain text with one catalog's numbers, grammars and words."""

    def __init__(self, catalog: Catalog, numbers: Numbers) -> None:
        self._catalog, self._numbers = catalog, numbers
        self._words = PartWords(catalog.settings.part_words.values())
        self._subjects = SubjectReader(catalog.settings.part_words.values())
        self._sizes = SizeReader(self._words)
        specs = catalog.settings.designations.values()
        self._seals = {ending for spec in specs for ending in spec.seals}
        self._grammars = Grammars(catalog)

    def read(self, text: str) -> Parsed:
        """Return every reading of a text that has been through `plain`."""
        said = self._words.said(text)
        bare = said.blanked(text)
        decoded = list(self._grammars.read(bare)) if re.search("[0-9]", bare) else []
        spelled = list(self._numbers.within(text))
        among_words = self._numbers.within(bare) if bare != text else ()
        listed = [self._as_found(span, part) for span, part in (*spelled, *among_words)]
        candidates = [*(found for found, _ in decoded), *listed]
        size = self._size_in(bare, candidates)
        numbers = _longest(
            [
                found
                for found in candidates
                if (found.part or any(found.sizes)) and not (size and _cuts_into(found.span, size))
            ]
        )
        numbers = [found for found in numbers if not self._is_place(found, text, said, size)]
        # A site's own number may hold a word, as SEAL-20 does.
        said = said.outside(span for span, _ in spelled)
        if placed := self._rod_ends_like_places(text, said, numbers, size):
            numbers, said = placed, said.outside(found.span for found in placed)
            bare = said.blanked(text)
        if any(found.form == "rod_end" for found in numbers):
            numbers = [as_described(found, said, bare) for found in numbers]
            size, bare = self._size_in(bare, numbers), without_threads(bare)
        if numbers := _narrowed(numbers, said, bare):
            size = None if size and any(covers(n.span, size.span) for n in numbers) else size
            readings = self._numbered(numbers, size, said, bare)
        elif loose := self._numbers.loosely(text):
            whole = [self._as_found((0, len(text)), part) for part in loose]
            return Parsed(whole, Said([]), NamedThing(is_bearing=True))
        else:
            names = [name for name in decoded if not any(name[0].sizes)]
            readings = list(self._sized(size, names, said, bare)) if size else []

        spans = [found.span for found in readings]
        is_numbered = any(
            (found.made_of or found.makers) and not found.is_loose for found in readings
        )
        forms = {found.form for found in readings}
        subject = self._subjects.subject_of(text, said, spans, forms, is_numbered)
        if subject.is_default and (
            self._grammars.names_a_line(bare) or self._grammars.resembles(bare)
        ):
            return Parsed([], said, NamedThing(is_bearing=True))  # "DU washer" is no plain washer
        if subject.thing:
            return Parsed([], said, subject)
        if not subject.is_bearing:
            return Parsed([], said, NamedThing(is_bearing=self._grammars.resembles(bare)))
        if doubt := subject.doubt or ("" if is_numbered else _doubt_of_words(said)):
            readings = [replace(found, doubt=found.doubt or doubt) for found in readings]
        beside = said.outside(spans).unknown(bare)
        if said.of("sealed") or any(word.text in self._seals for word in beside):
            readings = [_sealed(found) for found in readings]
        return Parsed(readings[:_MOST_READINGS], said, subject)

    def _size_in(self, bare: str, beside: Sequence[Found]) -> WrittenSize | None:
        """Return the size in a text. Beside a rod end's number, M10x1.25 is no size."""
        has_rod_end = any(found.form == "rod_end" for found in beside)
        return self._sizes.size_in(without_threads(bare) if has_rod_end else bare)

    def _is_place(self, found: Found, text: str, said: Said, size: WrittenSize | None) -> bool:
        """Return whether a rod end's number is more likely a place in a list: "Pos10 bush"."""
        if found.form != "rod_end" or not self._words.begins_with("place", text[found.span[0] :]):
            return False
        return not self._stands_alone(found, text, said, size)

    def _rod_ends_like_places(
        self, text: str, said: Said, numbers: list[Found], size: WrittenSize | None
    ) -> list[Found]:
        """Return the numbers such as POS 10 EC, which were blanked out as places in a list."""
        starts = {word.span[0] for word in said.of("place")}
        if numbers or not starts:
            return []
        decoded = (found for found, _ in self._grammars.read(text) if found.form == "rod_end")
        placed = _longest([found for found in decoded if found.span[0] in starts])
        return [found for found in placed if self._stands_alone(found, text, said, size)]

    def _stands_alone(self, found: Found, text: str, said: Said, size: WrittenSize | None) -> bool:
        has_size = bool(size and self._sizes.size_in(without_threads(said.blanked(text))))
        return not has_size and is_believable(found, said, text)

    def _numbered(
        self, numbers: list[Found], size: WrittenSize | None, said: Said, bare: str
    ) -> list[Found]:
        """Return the readings of a number that agree with the size beside it, or else both."""
        spans = [*(found.span for found in numbers), *([size.span] if size else [])]
        numbers = [_with_affixes(found, spans, said, bare) for found in numbers]
        if not size or (len(size.figures) < 3 and "Ø" not in bare):
            return numbers
        if agreeing := [_filled(found, size) for found in numbers if _agrees(found, size)]:
            return agreeing
        doubt = f"the size beside it, {quoted(bare[slice(*size.span)])}, is another"
        by_size = bare_sizes(size, said.forms, self._catalog)
        return [*(replace(found, doubt=doubt) for found in numbers), *by_size]

    def _sized(
        self, size: WrittenSize, names: Sequence[LineName], said: Said, bare: str
    ) -> Iterator[Found]:
        """Yield the readings of a size with no number, perhaps beside the name of a line."""
        said = said.outside([size.span])
        # A name that an unknown word follows may be a word itself, as the French "du" is.
        starts = {word.span[0] for word in said.unknown(bare) if word.text.isalpha()}
        longest = _longest([found for found, _ in names if not overlap(found.span, size.span)])
        names = [name for name in names if name[0] in longest and name[0].span[1] + 1 not in starts]
        spans = [size.span, *(found.span for found, _ in names)]
        names = [name for name in names if name[0].made_of] or names
        names = [name for name in names if said.allows(name[0].form)] or names
        if not names and is_bearing_size(size, said, bare):
            is_vague = bool(said.words) and not said.names_a_bearing()
            yield from bare_sizes(size, said.forms, self._catalog, listed_only=is_vague)
        for name, grammar in names:
            name = _with_affixes(name, spans, said, bare)
            name = replace(name, span=(min(name.span, *spans)[0], max(name.span, *spans)[1]))
            if len(size.figures) > 2:
                forms = said.forms if name.form == "bush" else [name.form]
                for found in bare_sizes(size, forms, self._catalog):
                    yield replace(name, form=found.form, sizes=found.sizes)
            elif said.allows(name.form):
                for figures in _partial(size):
                    yield from (replace(name, sizes=sizes) for sizes in grammar.completed(figures))

    def _as_found(self, span: Span, part: Part) -> Found:
        sizes = part.inside_diameter_mm, part.outside_diameter_mm, part.length_mm
        maker = self._catalog.materials[part.material].maker
        form, rod_end = part.form or "bush", RodEnd.of(part)
        return Found(span, form, sizes, [maker], part.material, part.sealed, part, rod_end=rod_end)


def _longest(found: Sequence[Found]) -> list[Found]:
    """Drop the readings that lie inside a longer one, or that overlap a catalog number."""
    spans = {reading.span for reading in found}
    whole = [f for f in found if not any(covers(span, f.span) for span in spans - {f.span})]
    listed = {reading.span for reading in whole if reading.part}
    return [f for f in whole if f.span in listed or not any(overlap(s, f.span) for s in listed)]


def _narrowed(numbers: list[Found], said: Said, bare: str) -> list[Found]:
    """Keep the readings of the form and the maker that are named, unless that leaves none."""
    if said.outside(found.span for found in numbers).unknown(bare) and not said.names_a_bearing():
        numbers = [found for found in numbers if not found.is_loose]
    numbers = [found for found in numbers if said.allows(found.form)] or numbers
    firm = {found.span for found in numbers if not found.is_loose}
    numbers = [found for found in numbers if not (found.is_loose and found.span in firm)]
    theirs = [found for found in numbers if {*found.makers} & {*said.makers}]
    their_spans = {found.span for found in theirs}
    return [found for found in numbers if found in theirs or found.span not in their_spans]


def _doubt_of_words(said: Said) -> str:
    """Return a doubt if the only words for a bearing are doubtful ones, such as "sleeve"."""
    specs = [word.spec for word in said.of("bearing", "loose") if word.spec]
    doubts = [spec.doubt for spec in specs if not spec.maker]
    return doubts[0] if doubts and all(doubts) else ""


def _sealed(found: Found) -> Found:
    is_changed = found.form in ("spherical", "rod_end") and not found.sealed
    return replace(found, sealed=True, part=None) if is_changed else found


def _cuts_into(span: Span, size: WrittenSize) -> bool:
    return overlap(span, size.span) and not covers(span, size.span)


def _with_affixes(found: Found, spans: Sequence[Span], said: Said, bare: str) -> Found:
    """Add a doubt if an unknown prefix or suffix makes the number another part's."""
    known = [*spans, *(word.span for word in said.words if word.spec and len(word.text) > 1)]
    for affix in (_SUFFIX.match(bare, found.span[1]), _PREFIX.search(bare, 0, found.span[0])):
        if not affix or _TIMES.fullmatch(affix[0]) or any(overlap(affix.span(1), s) for s in known):
            continue
        if not (affix[1].isalpha() and len(affix[1]) > 4):
            span = min(found.span[0], affix.start(1)), max(found.span[1], affix.end(1))
            return replace(found, span=span, doubt=f"{quoted(affix[1])} in it is not understood")
    return found


def _agrees(found: Found, size: WrittenSize) -> bool:
    """Return whether a written size agrees with a number.

    Lists give either width of a spherical bearing, and put a flange's diameter anywhere.
    """
    bore, outside, length = found.sizes
    figures = size.figures
    if len(figures) < 3:
        return all(_is_among(figure, found.sizes) for figure in figures)
    fits_across = _is_diameter(bore, min(figures[:2])) and _is_diameter(outside, max(figures[:2]))
    return fits_across and (found.form == "spherical" or _is_among(length, figures[2:]))


def _is_diameter(own: float | None, written: float) -> bool:
    """Return whether a written diameter agrees with the part's own, if it has one. Both in mm.

    A list may round 5.5 to a whole number, but never writes 5.5 for 5.
    """
    slack = _SAME_DIAMETER_MM if written % 1 else _AGREES_WITHIN_MM
    return not own or abs(own - written) <= slack


def _is_among(size: float | None, others: Sequence[float | None]) -> bool:
    return not size or any(abs(size - (other or 0)) <= _AGREES_WITHIN_MM for other in others)


def _filled(found: Found, size: WrittenSize) -> Found:
    """Fill in the sizes that a number leaves out from the written size."""
    figures = size.figures
    if found.part or len(figures) != 3:
        return found
    bore, outside, length = (own or given for own, given in zip(found.sizes, figures, strict=True))
    return replace(found, sizes=(bore, outside, length))


def _partial(size: WrittenSize) -> list[dict[str, float]]:
    """Return what one or two figures can be: a bore, then an outside diameter or a length."""
    bore, *rest = size.figures
    named = [label for label in size.labels if label in ("outside", "length")]
    if not rest:
        return [] if named else [{"bore": bore}]
    if len(named) > 1:
        return []
    return [{"bore": bore, second: rest[0]} for second in named or ("outside", "length")]
