"""Renames things throughout a rule or catalog document, and leaves its prose alone."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from plainbearing.formats.document import Document

_TOKEN = re.compile(r"""(["'])(.*?)\1|(?<![\w.])([^\W\d]\w*)""")
_IN_BRACES = re.compile(r"\{\{|\{(\w+)\}")
# By key: what its texts are, and what its own keys are.
_FORMULAS = ("when", "require", "is", "needs", "by", "of", "set", "symbols")
_SENTENCES = ("say", "note", "source")
_WORDS = (
    "book",
    "columns",
    "material",
    "materials",
    "bushes",
    "pads",
    "special_bushes",
    "codes",
    "kind",
)
_KEYED_BY_NAME = ("facts", "tables", "curves", "functions", "set", "symbols", "properties")
_KEYED_BY_WORD = ("materials", "handbooks", "source", "rows")
_UNREAD = ("topic", "tests", "words", "terms")

Change = Callable[[str], str]


class Renaming(NamedTuple):
    """Pairs of an old name and a new one."""

    names: tuple[tuple[str, str], ...] = ()  # of facts, tables and functions, in the site's packs
    words: tuple[tuple[str, str], ...] = ()  # of materials and handbooks, in the built-in pack

    def of(self, document: Document, from_site: bool) -> Document:
        """Return a site's or a built-in document with the names that apply to it changed."""
        names, words = (dict(self.names), {}) if from_site else ({}, dict(self.words))
        if not (names or words):
            return document
        data = _changed(document.data, "", lambda n: names.get(n, n), lambda w: words.get(w, w))
        lines = {
            tuple(names.get(str(key), key) for key in at): line
            for at, line in document.lines.items()
        }
        return replace(document, data=data, lines=document.lines | lines)


def names_in(data: object) -> Iterator[str]:
    """Yield each name that a document's data, or a section of it, defines or reads."""
    found: list[str] = []

    def note(name: str) -> str:
        found.append(name)
        return name

    _changed(data, "", note, str)
    return iter(found)


def _changed(value: Any, key: object, name: Change, word: Change) -> Any:
    if key in _UNREAD:
        return value
    if isinstance(value, list):
        return [_changed(item, key, name, word) for item in value]
    if isinstance(value, dict):
        change = name if key in _KEYED_BY_NAME else word if key in _KEYED_BY_WORD else None
        return {
            (change(own) if change and isinstance(own, str) else own): _changed(
                item, key if key in (*_FORMULAS, "codes") else "" if change else own, name, word
            )
            for own, item in value.items()
        }
    if not isinstance(value, str):
        return value
    if key in _FORMULAS:
        return _TOKEN.sub(lambda t: name(t[3]) if t[3] else f"{t[1]}{word(t[2])}{t[1]}", value)
    if key in _SENTENCES:
        return _IN_BRACES.sub(lambda t: f"{{{name(t[1])}}}" if t[1] else t[0], value)
    return word(value) if key in _WORDS else value
