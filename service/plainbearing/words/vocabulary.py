"""The words that a duty may use, with their synonyms."""

import re
import unicodedata
from collections.abc import Iterator

from plainbearing.domain.formatting import quoted, unknown
from plainbearing.words.schema import WordSpec


def key_of(text: str) -> str:
    """Return a spelling without its case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


class Vocabulary:
    """One list of words, such as the shaft materials."""

    def __init__(self, what: str) -> None:
        self._what = what.replace("_", " ")
        self.entries: dict[str, WordSpec] = {}
        self.site_spellings: list[str] = []
        self._names: dict[str, str] = {}
        self._spare: dict[str, str] = {}

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.entries)

    @property
    def kinds(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(entry.kind for entry in self.entries.values() if entry.kind))

    def resolve(self, text: str) -> str | None:
        """Return the word that the whole text spells, or None."""
        key = key_of(text)
        return self._names.get(key) or self._spare.get(key)

    def kind_of(self, name: str) -> str:
        entry = self.entries.get(name)
        return entry.kind if entry and entry.kind else "none"

    def unknown(self, text: str) -> str:
        return unknown(self._what, text, self.spellings())

    def add(self, name: str, spec: WordSpec, from_site: bool = False) -> Iterator[str]:
        """Add a word, or more synonyms for a known one. Yield what is wrong."""
        if from_site:
            self.site_spellings += spec.also if key_of(name) in self._names else [name, *spec.also]
        name = self._names.get(key_of(name), name)
        if earlier := self.entries.get(name):
            spec = WordSpec(
                kind=spec.kind or earlier.kind,
                also=list(dict.fromkeys(earlier.also + spec.also)),
                rated_as=spec.rated_as or earlier.rated_as,
            )
        elif self.kinds and not spec.kind:
            yield f"{quoted(name)} is new, so it needs a kind: {', '.join(self.kinds)}"
        self.entries[name] = spec
        for spelling in (name, *spec.also):
            if (owner := self._names.setdefault(key_of(spelling), name)) != name:
                yield f"{quoted(spelling)} already means {quoted(owner)}"

    def add_spare(self, name: str, kind: str) -> None:
        """Add a word that gives way, so that it cannot clash with a pack written before it."""
        if not self.resolve(name):
            self._spare[key_of(name)] = name
            self.entries[name] = WordSpec(kind=kind if self.kinds else "")

    def spellings(self) -> list[str]:
        return [*self.entries, *(word for entry in self.entries.values() for word in entry.also)]
