"""The terms of one field, gathered from every pack, and the word that a text comes to."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any, TypeVar, cast

from plainbearing.domain.duty import Lubrication
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.words.figures import NotUnderstoodError
from plainbearing.words.grammar import Grammar, ParsedText
from plainbearing.words.scanner import Scanner, Term
from plainbearing.words.schema import (
    ModifierSpec,
    ParsedField,
    TermSpec,
    TermsSpec,
    ThingSpec,
    WordList,
)
from plainbearing.words.vocabulary import Vocabulary, key_of

WORD_LISTS: dict[ParsedField, WordList] = {
    "shaft_material": "shaft_material",
    "housing_material": "housing_material",
    "grease_additives": "grease_additive",
    "machine": "machine",
    "chemicals": "chemical",
    "lubricant": "chemical",
}
_LUBRICATION_BY_KIND = {"grease": "grease", "oil": "oil", "water": "water"}
_WORDS_SHOWN = 10
_GRADED = re.compile(r"\d | \d")

Spec = TypeVar("Spec", bound=TermSpec)


class Lexicon:
    """Reads the text of one field. `read(text)` returns its ParsedText, and is cached."""

    def __init__(self, field: ParsedField, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._what = "lubricant" if field == "lubricant" else WORD_LISTS[field].replace("_", " ")
        self._things: dict[str, ThingSpec] = {}
        self._modifiers: dict[str, ModifierSpec] = {}
        self._links: dict[str, TermSpec] = {}
        self._reread: set[str] = set()
        self._grammar = Grammar(vocabulary, self._things, self._modifiers)
        self.read = lru_cache(1024)(self._read)

    def add(self, terms: TermsSpec) -> None:
        """Add a pack's terms. One that exists gains the new spellings and settings."""
        _merge(self._things, terms.things)
        _merge(self._modifiers, terms.modifiers)
        _merge(self._links, cast("dict[str, TermSpec]", terms.links))
        self._reread.update(map(key_of, terms.reread))
        for name, thing in terms.things.items():
            if thing.kind:
                self.vocabulary.add_spare(name, thing.kind)

    def problems(self, terms: TermsSpec, additives: Vocabulary) -> Iterator[tuple[str, str, str]]:
        """Yield the section and name of each term that refers to nothing, and what is wrong."""
        things = [*self._things, *self.vocabulary.names, *self.vocabulary.kinds]
        for name, thing in terms.things.items():
            for missing_name in (other for other in thing.under if other not in things):
                yield "things", name, unknown("thing", missing_name, things)
            for word in (thing.means, thing.may_be):
                if (
                    word not in ("", "none")
                    and "#" not in word
                    and not self.vocabulary.resolve(word)
                ):
                    yield "things", name, self.vocabulary.unknown(word)
            if not self._grammar.word_of(name):
                yield "things", name, f"{quoted(name)} needs `means`, `kind` or `under`"
        for name, spec in terms.modifiers.items():
            for other in (
                *spec.turns,
                *spec.turns.values(),
                *spec.keeps,
                *spec.marks,
                spec.implies,
            ):
                if other and other not in things:
                    yield "modifiers", name, unknown("thing", other, things)
            for missing_name in (other for other in spec.adds if not additives.resolve(other)):
                yield "modifiers", name, additives.unknown(missing_name)
            if spec.negated and spec.negated not in self._modifiers:
                yield "modifiers", name, unknown("modifier", spec.negated, self._modifiers)

    def _read(self, text: str) -> ParsedText:
        """Parse a text. One that is not wholly understood has no word, and `why` says why."""
        word = self.vocabulary.resolve(text)
        if word and key_of(text) not in self._doubtful:
            return ParsedText(word)
        try:
            return self._grammar.read(self._scanner.pieces(text))
        except NotUnderstoodError as error:
            return ParsedText(word) if word else ParsedText("", why=str(error))

    def parts(self, text: str) -> list[ParsedText]:
        """Read each part of a list or a mixture, such as "diesel and salt water"."""
        return self._grammar.read_each(self._scanner.pieces(text))

    def lubrication_for(self, text: str) -> Lubrication | None:
        """Return what running in this lubricant is called, or None if that is not sure."""
        reading = self.read(text)
        kind = self.vocabulary.kind_of(reading.word)
        # "Water splash" must not earn the factor for running under water.
        if not reading.word or (reading.lubricant_traits and kind != "grease"):
            return None
        return cast("Lubrication", _LUBRICATION_BY_KIND.get(kind, "process_fluid"))

    def hint(self, text: str) -> str | None:
        """Return the text without its typos, if it then reads. A look-alike is never offered."""
        corrected = self._scanner.respelled(text)
        return corrected if corrected != text and self.read(corrected).word else None

    def unknown(self, text: str) -> str:
        """Return the error message for a text that is not understood."""
        message = f"unknown {self._what} {quoted(text)}"
        if hint := self.hint(text):
            return f"{message}; did you mean {quoted(hint)}?"
        words = [
            name
            for name in self.vocabulary.names
            if self._what != "lubricant" or self.vocabulary.kind_of(name) in _LUBRICATION_BY_KIND
        ]
        listed = ", ".join(words[:_WORDS_SHOWN]) + (", …" if words[_WORDS_SHOWN:] else "")
        return f"{message}: {self.read(text).why}. The words are {listed}"

    @cached_property
    def _doubtful(self) -> set[str]:
        return self._reread - set(map(key_of, self.vocabulary.site_spellings))

    @cached_property
    def _scanner(self) -> Scanner:
        """Built at first need, since most duties use exact words."""
        vocabulary = self.vocabulary
        made = {thing for spec in self._modifiers.values() for thing in spec.turns.values()}
        # "Hardened steel" is read as its two terms, so that a grade can stand beside it.
        unspoken = {name for name in made if not self._things.get(name, ThingSpec()).names}

        def things(spellings: list[str]) -> dict[str, Term]:
            return {text: Term("thing", str(vocabulary.resolve(text))) for text in spellings}

        own: list[tuple[Term, TermSpec]] = [
            *((Term(link, link), spec) for link, spec in self._links.items()),
            *((Term("modifier", name), spec) for name, spec in self._modifiers.items()),
            *((Term("thing", name), spec) for name, spec in self._things.items()),
        ]
        # So is "AISI 304": as a synonym it would lose its grade, and could then be hardened.
        last = things([text for text in vocabulary.spellings() if not _GRADED.search(text)])
        last |= {term.name: term for term, _ in own if term.role in ("thing", "modifier")}
        spoken = {
            text: term
            for text, term in last.items()
            if term.role != "thing" or term.name not in unspoken
        }
        return Scanner(own, things(vocabulary.site_spellings), spoken)


def unknown_traits(terms: TermsSpec, traits: Vocabulary) -> Iterator[tuple[str, str, str]]:
    """Yield the section and name of each term that gives an undeclared trait, and the message."""
    given = [("things", name, spec.traits) for name, spec in terms.things.items()]
    for name, spec in terms.modifiers.items():
        given.append(("modifiers", name, [*spec.traits, *spec.marks.values()]))
    for section, name, own in given:
        for trait in own:
            if trait and trait not in traits.names:
                yield section, name, traits.unknown(trait)


def _merge(known: dict[str, Spec], new: Mapping[str, Spec]) -> None:
    """Add the new terms to the known. Lists and mappings are joined, and other keys replaced."""
    for name, spec in new.items():
        if earlier := known.get(name):
            changes: dict[str, Any] = {key: getattr(spec, key) for key in spec.model_fields_set}
            for key, value in changes.items():
                if isinstance(value, list):
                    changes[key] = getattr(earlier, key) + value
                elif isinstance(value, dict):
                    changes[key] = getattr(earlier, key) | value
            spec = earlier.model_copy(update=changes)
        known[name] = spec
