"""Puts the terms of a text together: one thing, and what its modifiers make of it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from plainbearing.domain.formatting import quoted
from plainbearing.words.figures import NotUnderstoodError, StatedFigure, stated_figures
from plainbearing.words.scanner import Piece
from plainbearing.words.schema import ModifierSpec, TermSpec, ThingSpec
from plainbearing.words.vocabulary import Vocabulary

_NO_THING = ThingSpec()
_JOINERS = ("and", "or")


class ParsedText(NamedTuple):
    """What a text comes to, and all else that it says."""

    word: str  # empty if it is not understood
    is_parsed: bool = False  # False for a listed word or synonym
    additives: tuple[str, ...] = ()
    figures: tuple[StatedFigure, ...] = ()
    remarks: tuple[str, ...] = ()
    may_be: str = ""  # another chemical of the same name
    why: str = ""  # why it is not understood
    traits: tuple[str, ...] = ()
    lubricant_traits: tuple[str, ...] = ()  # they count only if the bearing runs in it


class _Said(NamedTuple):
    role: str
    name: str
    text: str
    figure: str = ""


class Grammar:
    """Reads the pieces of a text by the things and modifiers of one field."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        things: Mapping[str, ThingSpec],
        modifiers: Mapping[str, ModifierSpec],
    ) -> None:
        self._vocabulary = vocabulary
        self._things = things
        self._modifiers = modifiers

    def read(self, pieces: Sequence[Piece]) -> ParsedText:
        """Return what the pieces come to. Raises NotUnderstoodError unless each has its place."""
        if unread := [piece.text for piece in pieces if not piece.term]:
            raise NotUnderstoodError(f"{quoted(' '.join(unread))} is not understood")
        terms = [_Said(*term, text, figure) for term, text, figure in pieces if term]
        terms = [term for term in terms if term.role != "filler"]
        self._check_places(terms)
        terms, denied = self._without_denied(terms)
        named = {term.name: term for term in terms if term.role == "modifier"}
        modifiers = [named[name] for name in self._modifiers if name in named]
        thing = self._thing(terms, modifiers)
        for modifier in modifiers:
            thing = self._modified(thing, modifier)
        word = self.word_of(thing.name, thing.text)
        if not word:
            raise NotUnderstoodError(f"{quoted(thing.text)} is too vague")

        # What the modifiers made of the thing has its say too: liquid nitrogen is cold.
        speaking = dict.fromkeys(term for term in [*terms, thing] if term.role not in _JOINERS)
        specs = [(self._spec(term), term.text, term.figure) for term in speaking]
        remarks = [spec.say for spec, _, _ in specs if spec.say]
        remarks += [f"It says that “{text}” does not apply." for text in denied]
        traits = [trait for spec, _, _ in specs for trait in spec.traits]
        traits += self._marks(thing, modifiers, as_lubricant=False)
        thing_spec = self._things.get(thing.name, _NO_THING)
        return ParsedText(
            word,
            is_parsed=True,
            additives=tuple(dict.fromkeys(name for term in modifiers for name in self._adds(term))),
            figures=stated_figures(specs, thing_spec.molar_mass),
            remarks=tuple(dict.fromkeys(remarks)),
            may_be=self._vocabulary.resolve(thing_spec.may_be) or "",
            traits=tuple(dict.fromkeys(traits)),
            lubricant_traits=tuple(self._marks(thing, modifiers, as_lubricant=True)),
        )

    def read_each(self, pieces: Sequence[Piece]) -> list[ParsedText]:
        """Read the parts between "and"s and commas. One that is not understood has no word."""
        roles = {piece.term.role for piece in pieces if piece.term}
        if roles & {"not", "free"}:  # how far a denial reaches is not sure
            return [ParsedText("")]
        parts = [list(part) for is_gap, part in groupby(pieces, _is_separator) if not is_gap]
        return [reading for part in parts for reading in self._salvaged(part)] or [ParsedText("")]

    def word_of(self, thing: str, text: str = "") -> str | None:
        """Return the word of a thing, or of the nearest wider one. `text` holds its grade."""
        number = "".join(re.findall(r"\d+", text)[-1:])
        for name in self._lineage(thing):
            means = self._things.get(name, _NO_THING).means.replace("#", number) or name
            word = means if means == "none" else self._vocabulary.resolve(means)
            if word:
                return word
        return None

    def _salvaged(self, pieces: list[Piece]) -> Iterator[ParsedText]:
        """Read the pieces, or else keep their names of several words.

        Whatever stands beside "sulfuric acid", the acid is there. One word is not enough, since
        chlorine trifluoride is not chlorine.
        """
        try:
            yield self.read(pieces)
        except NotUnderstoodError:
            yield ParsedText("")
            for term, text, _ in pieces:
                if term and term.role == "thing" and " " in text:
                    reading = self._alone(Piece(term, text))
                    remarks = (*reading.remarks, "The rest of it is not understood.")
                    yield reading._replace(remarks=remarks)

    def _alone(self, piece: Piece) -> ParsedText:
        try:
            return self.read([piece])
        except NotUnderstoodError:
            return ParsedText("")

    def _lineage(self, thing: str) -> list[str]:
        """Return a thing, then each wider one."""
        line = [thing]
        for name in line:
            line += [up for up in self._things.get(name, _NO_THING).under if up not in line]
        return line

    def _classes(self, thing: _Said) -> list[str]:
        """Return the names that a modifier may know a thing by: its lineage, then its kind."""
        word = self.word_of(thing.name, thing.text) or thing.name
        return [*self._lineage(thing.name), self._vocabulary.kind_of(word)]

    def _spec(self, term: _Said) -> TermSpec:
        if term.role == "modifier":
            return self._modifiers[term.name]
        return self._things.get(term.name, _NO_THING)

    def _adds(self, term: _Said) -> Sequence[str]:
        return self._modifiers[term.name].adds if term.role == "modifier" else ()

    def _marks(self, thing: _Said, modifiers: list[_Said], *, as_lubricant: bool) -> list[str]:
        """Return the traits that the modifiers give this thing. The narrowest entry counts."""
        traits = []
        for modifier in modifiers:
            spec = self._modifiers[modifier.name]
            if spec.marks and spec.as_lubricant == as_lubricant:
                traits += [spec.marks[name] for name in self._classes(thing) if name in spec.marks][
                    :1
                ]
        return [trait for trait in traits if trait]

    def _check_places(self, terms: list[_Said]) -> None:
        """Refuse a suffix that comes before its thing, and an "or" that leaves a choice."""
        for term in takewhile(lambda term: term.role != "thing", terms):
            if term.role == "modifier" and self._modifiers[term.name].follows:
                raise NotUnderstoodError(f"{quoted(term.text)} is not understood")
        for before, link, after in zip(terms, terms[1:], terms[2:], strict=False):
            are_additives = self._adds(before) and self._adds(after)
            if link.role == "or" and not (are_additives or before.role == after.role == "thing"):
                raise NotUnderstoodError("it leaves a choice; give the one that applies")

    def _without_denied(self, terms: list[_Said]) -> tuple[list[_Said], list[str]]:
        """Return the terms that hold, and the text of those that are denied."""
        denied = _denied_places([term.role for term in terms])
        kept = []
        for at, term in enumerate(terms):
            if at not in denied:
                if term.role not in ("not", "free"):
                    kept.append(term)
            elif opposite := self._modifiers[term.name].negated:
                kept.append(term._replace(name=opposite))
            elif not self._adds(term):
                raise NotUnderstoodError(f"the absence of {quoted(term.text)} is not understood")
        return kept, [terms[at].text for at in sorted(denied)]

    def _thing(self, terms: list[_Said], modifiers: list[_Said]) -> _Said:
        """Return the narrowest thing that is named: in "stainless steel 416" it is the grade."""
        things = [term for term in terms if term.role == "thing"]
        if not any(self._things.get(thing.name, _NO_THING).alone for thing in things):
            implied = [self._modifiers[modifier.name].implies for modifier in modifiers]
            # Dust alone is no chemical, but dusty moly grease is still grease.
            implied = sorted(filter(None, implied), key=lambda name: self.word_of(name) == "none")
            if not implied:
                raise NotUnderstoodError("it does not name the material or substance itself")
            things.append(_Said("thing", implied[0], implied[0]))
        word = {thing: self.word_of(thing.name, thing.text) for thing in things}
        narrowest = max(things, key=lambda thing: len(self._lineage(thing.name)))
        wider = self._lineage(narrowest.name)[1:]
        pairs = [(thing, narrowest) for thing in things if thing.name not in wider]
        # "Steel or stainless" names two, although the one is a kind of the other.
        for at, (before, link) in enumerate(pairwise(terms)):
            if before.role == "thing" and link.role in _JOINERS:
                later = [term for term in terms[at + 2 :] if term.role == "thing"]
                pairs += [(before, after) for after in later[-1:]]
        for one, other in pairs:
            if word[one] != word[other]:
                raise NotUnderstoodError(
                    f"it names both {word[one]} and {word[other]}; give the one that applies"
                )
        return narrowest

    def _modified(self, thing: _Said, modifier: _Said) -> _Said:
        """Return what a modifier makes of a thing. Raises if the two do not go together."""
        spec = self._modifiers[modifier.name]
        if not (spec.turns or spec.keeps):
            return thing
        for name in self._classes(thing):
            if name in spec.turns:
                return thing._replace(name=spec.turns[name])
            if name in spec.keeps:
                return thing
        word = self.word_of(thing.name, thing.text) or thing.name
        raise NotUnderstoodError(f"{quoted(modifier.text)} does not go with {word}")


def _denied_places(roles: list[str]) -> set[int]:
    """Return the indexes of the words that a phrase denies. Raises NotUnderstoodError.

    In "no moly or graphite" both are denied. After "and" it is not sure, so that one is kept.
    """
    denied = set()
    for at, role in enumerate(roles):
        if role == "free":
            denied.add(at - 1)
        elif role == "not":
            place = at + 1
            denied.add(place)
            while roles[place + 1 : place + 2] == ["or"]:
                place += 2
                denied.add(place)
    if any(not 0 <= at < len(roles) or roles[at] != "modifier" for at in denied):
        raise NotUnderstoodError("it says what it is not; say what it is")
    return denied


def _is_separator(piece: Piece) -> bool:
    return piece.text in (",", ";") or bool(piece.term and piece.term.role in _JOINERS)
