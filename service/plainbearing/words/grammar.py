"""Puts the terms of a text together: one thing, and what its modifiers make of it."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from plainbearing.domain.formatting import quoted
from plainbearing.words.scanner import Piece, figures
from plainbearing.words.schema import ModifierSpec, TermSpec, ThingSpec
from plainbearing.words.vocabulary import Vocabulary

_NO_THING = ThingSpec()
_JOINERS = ("and", "or")


class NotUnderstoodError(Exception):
    pass


class StatedFigure(NamedTuple):
    """What a text says of another field."""

    field: str
    value: float  # the safe end
    ends: tuple[float, float]
    safer: Callable[[float, float], float] | None  # None if only implied, as by "concentrated"


class ParsedText(NamedTuple):
    word: str
    is_parsed: bool = False
    additives: tuple[str, ...] = ()
    figures: tuple[StatedFigure, ...] = ()
    remarks: tuple[str, ...] = ()
    may_be: str = ""
    why: str = ""


class _Said(NamedTuple):
    role: str
    name: str
    text: str


class Grammar:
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
        """Raises NotUnderstoodError unless every piece has its place."""
        if unread := [piece.text for piece in pieces if not piece.term]:
            raise NotUnderstoodError(f"{quoted(' '.join(unread))} is not understood")
        said = [_Said(*term, text) for term, text in pieces if term and term.role != "filler"]
        self._check_places(said)
        said, denied = self._without_denied(said)
        named = {each.name: each for each in said if each.role == "modifier"}
        modifiers = [named[name] for name in self._modifiers if name in named]
        thing = self._thing(said, modifiers)
        for modifier in modifiers:
            thing = self._modified(thing, modifier)
        specs = [(self._spec(each), each.text) for each in said if each.role not in _JOINERS]
        spec = self._things.get(thing.name, _NO_THING)
        if not (word := self.word_of(thing.name, thing.text)):
            raise NotUnderstoodError(f"{quoted(thing.text)} is too vague")
        remarks = [spec.say for spec, _ in specs if spec.say]
        remarks += [f"It says that “{text}” does not apply." for text in denied]
        return ParsedText(
            word,
            True,
            tuple(dict.fromkeys(additive for each in modifiers for additive in self._adds(each))),
            _figures(specs),
            tuple(dict.fromkeys(remarks)),
            self._vocabulary.resolve(spec.may_be) or "",
        )

    def read_each(self, pieces: Sequence[Piece]) -> list[ParsedText]:
        """The parts between "and"s and commas. One that is not understood has no word."""
        roles = {term.role for term, _ in pieces if term}
        if roles & {"not", "free"}:  # how far a denial reaches is not sure
            return [ParsedText("")]
        parts = [list(part) for is_gap, part in groupby(pieces, _parts_a_list) if not is_gap]
        return [reading for part in parts for reading in self._salvaged(part)] or [ParsedText("")]

    def _salvaged(self, pieces: list[Piece]) -> Iterator[ParsedText]:
        """Whatever stands beside "sulfuric acid", the acid is there. Not so "chlorine"."""
        try:
            yield self.read(pieces)
        except NotUnderstoodError:
            yield ParsedText("")
            for term, text in pieces:
                if term and term.role == "thing" and " " in text:
                    word = self.word_of(term.name, text) or ""
                    yield ParsedText(word, True, remarks=("The rest of it is not understood.",))

    def word_of(self, thing: str, text: str = "") -> str | None:
        number = "".join(re.findall(r"\d+", text)[-1:])
        for name in self._lineage(thing):
            means = self._things.get(name, _NO_THING).means.replace("#", number) or name
            if word := means if means == "none" else self._vocabulary.resolve(means):
                return word
        return None

    def _lineage(self, thing: str) -> list[str]:
        """A thing, then each wider one."""
        line = [thing]
        for name in line:
            line += [up for up in self._things.get(name, _NO_THING).under if up not in line]
        return line

    def _spec(self, said: _Said) -> TermSpec:
        if said.role == "modifier":
            return self._modifiers[said.name]
        return self._things.get(said.name, _NO_THING)

    def _adds(self, said: _Said) -> Sequence[str]:
        return self._modifiers[said.name].adds if said.role == "modifier" else ()

    def _check_places(self, said: list[_Said]) -> None:
        for each in takewhile(lambda each: each.role != "thing", said):
            if each.role == "modifier" and self._modifiers[each.name].follows:
                raise NotUnderstoodError(f"{quoted(each.text)} is not understood")
        for before, link, after in zip(said, said[1:], said[2:], strict=False):
            are_additives = self._adds(before) and self._adds(after)
            if link.role == "or" and not (are_additives or before.role == after.role == "thing"):
                raise NotUnderstoodError("it leaves a choice; give the one that applies")

    def _without_denied(self, said: list[_Said]) -> tuple[list[_Said], list[str]]:
        """In "no moly or graphite" both are denied. After "and" it is not sure, so it is kept."""
        roles = [each.role for each in said]
        denied = set()
        for at, role in enumerate(roles):
            if role == "free":
                denied.add(at - 1)
            elif role == "not":
                denied.add(at := at + 1)
                while roles[at + 1 : at + 2] == ["or"]:
                    denied.add(at := at + 2)
        if any(not 0 <= at < len(said) or roles[at] != "modifier" for at in denied):
            raise NotUnderstoodError("it says what it is not; say what it is")
        kept = []
        for at, each in enumerate(said):
            if at not in denied and each.role not in ("not", "free"):
                kept.append(each)
            elif at in denied and (opposite := self._modifiers[each.name].negated):
                kept.append(each._replace(name=opposite))
            elif at in denied and not self._modifiers[each.name].adds:
                raise NotUnderstoodError(f"the absence of {quoted(each.text)} is not understood")
        return kept, [said[at].text for at in sorted(denied)]

    def _thing(self, said: list[_Said], modifiers: list[_Said]) -> _Said:
        """The narrowest that is named: in "stainless steel 416" it is the grade."""
        things = [each for each in said if each.role == "thing"]
        if not any(self._things.get(each.name, _NO_THING).alone for each in things):
            implied = [name for m in modifiers if (name := self._modifiers[m.name].implies)]
            if not implied:
                raise NotUnderstoodError("it does not name the material or substance itself")
            things.append(_Said("thing", implied[0], implied[0]))
        word = {each: self.word_of(each.name, each.text) for each in things}
        narrowest = max(things, key=lambda each: len(self._lineage(each.name)))
        wider = self._lineage(narrowest.name)[1:]
        pairs = [(each, narrowest) for each in things if each.name not in wider]
        # "Steel or stainless" names two, although the one is a kind of the other.
        for at, (before, link) in enumerate(pairwise(said)):
            if before.role == "thing" and link.role in _JOINERS:
                pairs += [(before, after) for after in said[at + 2 :] if after.role == "thing"][-1:]
        for one, other in pairs:
            if word[one] != word[other]:
                raise NotUnderstoodError(
                    f"it names both {word[one]} and {word[other]}; give the one that applies"
                )
        return narrowest

    def _modified(self, thing: _Said, modifier: _Said) -> _Said:
        spec = self._modifiers[modifier.name]
        if not (spec.turns or spec.keeps):
            return thing
        word = self.word_of(thing.name, thing.text) or thing.name
        for name in (*self._lineage(thing.name), self._vocabulary.kind_of(word)):
            if name in spec.turns:
                return thing._replace(name=spec.turns[name])
            if name in spec.keeps:
                return thing
        raise NotUnderstoodError(f"{quoted(modifier.text)} does not go with {word}")


def _parts_a_list(piece: Piece) -> bool:
    return piece.text in (",", ";") or bool(piece.term and piece.term.role in _JOINERS)


def _figures(specs: list[tuple[TermSpec, str]]) -> tuple[StatedFigure, ...]:
    """One for each field. A stated figure outranks one that an adjective implies."""
    by_field: dict[str, StatedFigure] = {}
    given = (figure for spec, text in specs for figure in _given(spec, text))
    for figure in sorted(given, key=lambda figure: bool(figure.safer)):
        earlier = by_field.get(figure.field)
        if earlier and earlier.safer and earlier != figure:
            raise NotUnderstoodError(f"it gives {figure.field} twice")
        by_field[figure.field] = figure
    return tuple(by_field.values())


def _given(spec: TermSpec, text: str) -> Iterator[StatedFigure]:
    for field, value in spec.gives.items():
        if not isinstance(value, str):
            yield StatedFigure(field, value, (value, value), None)
            continue
        if not re.search(r"\d", text):
            raise NotUnderstoodError(f"{quoted(text)} has no figure")
        low, high = figures(text)
        if not 0 <= low <= high:
            raise NotUnderstoodError(f"{quoted(text)} is not a rising range")
        if spec.scale:
            low, high = (
                max((y for x, y in spec.scale.items() if x <= end), default=0.0)
                for end in (low, high)
            )
        safer = min if value == "least" else max
        yield StatedFigure(field, safer(low, high), (low, high), safer)
