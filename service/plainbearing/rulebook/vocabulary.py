"""The words that a duty may use, with their synonyms."""

import re
import unicodedata
from collections.abc import Iterator

from plainbearing.domain.text import nearest, quoted, unknown
from plainbearing.rulebook.schema import WordSpec


def _key(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).casefold())


class Vocabulary:
    def __init__(self, what: str) -> None:
        self._what = what.replace("_", " ")
        self.entries: dict[str, WordSpec] = {}
        self._names: dict[str, str] = {}

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.entries)

    @property
    def kinds(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(entry.kind for entry in self.entries.values() if entry.kind))

    def resolve(self, text: str) -> str | None:
        return self._names.get(_key(text))

    def kind_of(self, name: str) -> str:
        entry = self.entries.get(name)
        return entry.kind if entry and entry.kind else "none"

    def nearest(self, text: str) -> list[str]:
        return list(
            dict.fromkeys(self._names[_key(word)] for word in nearest(text, self._spellings()))
        )

    def unknown(self, text: str) -> str:
        return unknown(self._what, text, self._spellings())

    def add(self, name: str, spec: WordSpec) -> Iterator[str]:
        """Adds a word, or more synonyms for a known one. Yields what is wrong."""
        name = self.resolve(name) or name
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
            if (owner := self._names.setdefault(_key(spelling), name)) != name:
                yield f"{quoted(spelling)} already means {quoted(owner)}"

    def _spellings(self) -> list[str]:
        return [*self.entries, *(word for entry in self.entries.values() for word in entry.also)]
