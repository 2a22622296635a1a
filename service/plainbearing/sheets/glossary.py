"""What the words of headings and cells mean, in any language that the rules have words for."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from plainbearing.rulebook.language.sheet_words import COLUMNS, SheetTerm
from plainbearing.rulebook.load.builtin_words import builtin_words
from plainbearing.rulebook.rulebook import Rulebook

Words = frozenset[str]

_RANKS = ("site_headings", "headings", "loose_headings")
_SIGNS = str.maketrans({"Ø": " ø ", "ø": " ø ", "⌀": " ø ", "∅": " ø ", "’": "'"})
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_ELISION = re.compile(r"\b(?:d|l|dell|all)'(?=\w)")
_SYMBOL_AND_END = re.compile(r"(\w\w?)(max|min)")
_ENDINGS = ("", "s", "es", "n", "en", "e", "r")  # of a plural, or between the parts of a compound
_SHORT_TAILS = ("nr", "no", "od", "ra", "rz", "fr", "fa")
_LONGEST_PHRASE, _SHORTEST_PART, _TELLING_LETTERS = 4, 3, 6


class Phrase(NamedTuple):
    field: str
    words: Words
    rank: int

    @property
    def is_loose(self) -> bool:
        return _RANKS[self.rank] == "loose_headings"


def tokens_of(text: str) -> tuple[str, ...]:
    """Without letter case, accents and punctuation."""
    text = re.sub(r"\bn\.?\s?[°º]", " # ", text.translate(_SIGNS).casefold())
    bare = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return tuple(re.findall(r"[^\W_]+|[#✔☑☒☐]", _ELISION.sub("", "".join(bare))))


def _spellings(text: str) -> set[tuple[str, ...]]:
    return {tokens_of(text), tokens_of(text.translate(_UMLAUTS))} - {()}


class Glossary:
    """Fetches its terms when they are first needed, which for a file of field names is never."""

    def __init__(self, fetch: Callable[[], Iterable[SheetTerm]]) -> None:
        self._fetch = fetch
        self.meaning = lru_cache(4096)(self._meaning)

    def words(self, text: str) -> Words:
        """A heading's, each in its English form if it is known."""
        tokens = tokens_of(text)
        words = frozenset(self._translated(tokens)) - {"ignored"}
        if tokens[-1:] in (("di",), ("do",), ("da",)):  # at the end a symbol, not a preposition
            return words | {tokens[-1]}
        if not words <= self._known:  # a known word may have been split, as in "Ro HS"
            words = frozenset(self._parts("".join(tokens))) or words
        return words or frozenset(tokens)

    def knows(self, text: str) -> bool:
        return self.words(text) <= self._known

    def phrases(self, words: Words) -> list[Phrase]:
        """The headings that account for all of these words, and say the most of them."""
        spare = words - self._optional
        if not spare <= self._in_headings:
            return []
        fitting = [
            phrase
            for phrase in self._phrases
            if phrase.words <= words and spare - phrase.words <= self._beside[phrase.field]
        ]
        fitting = [each for each in fitting if each.rank == 0 and each.words == words] or fitting
        return sorted(fitting, key=lambda phrase: (-len(phrase.words), phrase.rank))

    def kind_of_column(self, words: Words) -> str:
        """Of one that is no field: "own", "duty", "text" or, if its words do not tell, ""."""
        hidden = {each for word in words - self._known for each in self._hidden_in(word)}
        for kind in ("own", "duty", "text"):
            if any(each <= (words | hidden) for each in self._kinds[kind]):
                return kind
        return ""

    def is_term(self, field: str, text: str) -> bool:
        """Whether the text is a known chemical or machine."""
        return (field, tokens_of(text)) in self._names

    def pattern(self, meaning: str) -> str:
        """A regular expression for the words beside a figure, such as "up to"."""
        words = {w for name, each in self._terms["cells.any"] if name == meaning for w in each}
        words |= {" ".join(tokens_of(word)) for word in words}
        return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))

    def _meaning(self, field: str, text: str) -> str | None:
        """Of a cell. "Oscillating motion" is "oscillating"."""
        tokens = tokens_of(text[:200])
        ignored = self._cells["ignored"]
        return self._cells[field].get(tokens) or self._cells[field].get(
            tuple(token for token in tokens if field == "total" or (token,) not in ignored)
        )

    def _translated(self, tokens: tuple[str, ...]) -> Iterator[str]:
        while tokens:
            size = next((n for n in range(_LONGEST_PHRASE, 1, -1) if tokens[:n] in self._words), 1)
            yield from self._words.get(tokens[:size]) or self._parts(tokens[0]) or tokens[:1]
            tokens = tokens[size:]

    def _parts(self, token: str) -> list[str]:
        """Of a plural, of a compound such as Wellendurchmesser, or of a symbol such as Tmax."""
        if symbol := _SYMBOL_AND_END.fullmatch(token):
            return [*self._translated(symbol.groups())]
        for end in range(len(token) if len(token) < 50 else 0, _SHORTEST_PART - 1, -1):
            if (first := self._words.get((token[:end],))) and first != ("ignored",):
                rest = token[end:]
                if rest in _ENDINGS:
                    return [*first]
                if rest in _SHORT_TAILS:
                    return [*first, *self._translated((rest,))]
                for link in filter(rest.startswith, _ENDINGS):
                    if others := self._parts(rest[len(link) :]):
                        return [*first, *others]
        return []

    def _hidden_in(self, word: str) -> Iterator[str]:
        """Known words inside one that is not, as in Ofentemperatur, or a slip away from it."""
        slips = process.extract(word, list(self._long), scorer=OSA.distance, score_cutoff=1)
        for known in (*(each for each in self._long if each in word), *(s[0] for s in slips)):
            yield from self._long[known]

    @cached_property
    def _terms(self) -> dict[str, list[tuple[str, list[str]]]]:
        sections = defaultdict(list)
        for section, name, spellings in self._fetch():
            sections[section].append((name, list(spellings)))
        return sections

    @cached_property
    def _words(self) -> dict[tuple[str, ...], tuple[str, ...]]:
        """Each word that a built-in heading uses is known as itself."""
        used = [name for name, _ in self._terms["words"]]
        for section in (*_RANKS[1:], "columns"):
            used += [phrase for _, phrases in self._terms[section] for phrase in phrases]
        words: dict[tuple[str, ...], tuple[str, ...]] = {
            (word,): (word,) for text in used for word in tokens_of(text) if "_" not in text
        }
        for name, spellings in self._terms["words"]:
            if name != "optional":
                words |= {each: tuple(name.split()) for s in spellings for each in _spellings(s)}
        optional = (s for name, each in self._terms["words"] if name == "optional" for s in each)
        return {each: each for text in optional for each in _spellings(text)} | words

    @cached_property
    def _optional(self) -> Words:
        listed = (s for name, each in self._terms["words"] if name == "optional" for s in each)
        return frozenset(word for text in listed for each in _spellings(text) for word in each)

    @cached_property
    def _known(self) -> Words:
        return frozenset(word for words in self._words.values() for word in words)

    @cached_property
    def _long(self) -> dict[str, tuple[str, ...]]:
        return {
            spelling[0]: words
            for spelling, words in self._words.items()
            if len(spelling) == 1 and len(spelling[0]) >= _TELLING_LETTERS and words != ("own",)
        }

    def _written(self, text: str) -> Words:
        """Of a phrase in the rules, whose words may be the English forms themselves."""
        is_english = self._known.issuperset(text.split()) or "_" in text
        return frozenset(text.split()) if is_english else self.words(text)

    @cached_property
    def _phrases(self) -> list[Phrase]:
        return [
            Phrase(field, self._written(text), rank)
            for rank, section in enumerate(_RANKS)
            for field, texts in (self._terms[section] if rank else self._terms[section][::-1])
            for text in texts
            if field in COLUMNS and not text.startswith("(")
        ]

    @cached_property
    def _beside(self) -> dict[str, set[str]]:
        beside: dict[str, set[str]] = defaultdict(set)
        for field, texts in (entry for section in _RANKS for entry in self._terms[section]):
            beside[field].update(*(self._written(t[1:-1]) for t in texts if t.startswith("(")))
        return beside

    @cached_property
    def _in_headings(self) -> Words:
        return frozenset().union(*(each.words for each in self._phrases), *self._beside.values())

    @cached_property
    def _kinds(self) -> dict[str, list[Words]]:
        kinds: dict[str, list[Words]] = defaultdict(list)
        for kind, texts in self._terms["columns"]:
            kinds[kind] += filter(None, map(self._written, texts))
        return kinds

    @cached_property
    def _cells(self) -> dict[str, dict[tuple[str, ...], str]]:
        """By field. The words that any cell may hold go by their meaning."""
        cells: dict[str, dict[tuple[str, ...], str]] = defaultdict(dict)
        for section, entries in self._terms.items():
            for name, spellings in entries if section.startswith("cells.") else ():
                field = name if section == "cells.any" else section.removeprefix("cells.")
                texts = spellings if section == "cells.any" else (name, *spellings)
                cells[field] |= {each: name for text in texts for each in _spellings(text)}
        return cells

    @cached_property
    def _names(self) -> set[tuple[str, tuple[str, ...]]]:
        return {
            (field, tokens_of(text))
            for field in ("chemical", "machine")
            for name, spellings in self._terms[field]
            for text in (name, *spellings)
        }


@lru_cache(maxsize=2)
def glossary_of(rulebook: Rulebook) -> Glossary:
    return Glossary(lambda: rulebook.layers.terms_for_sheets)


BUILT_IN = Glossary(lambda: builtin_words().terms_for_sheets)
