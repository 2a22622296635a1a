"""What the words of headings and cells mean, in any language that the rules have words for."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from plainbearing.domain.keys import UMLAUTS
from plainbearing.rulebook.language.sheet_words import COLUMNS, SheetTerm, WholeName
from plainbearing.rulebook.load.builtin_words import builtin_words
from plainbearing.rulebook.load.word_lookup import word_for
from plainbearing.rulebook.rulebook import Rulebook

Words = frozenset[str]

_RANKS = ("site_headings", "headings", "loose_headings")
_SIGNS = str.maketrans({"Ø": " ø ", "ø": " ø ", "⌀": " ø ", "∅": " ø ", "’": "'"})
_ELISION = re.compile(r"\b(?:d|l|dell|all)'(?=\w)")
_SYMBOL_AND_END = re.compile(r"(\w\w?)(max|min)")
_ENDINGS = ("", "s", "es", "n", "en", "e", "r")  # of a plural, or between the parts of a compound
_SHORT_TAILS = ("nr", "no", "od", "ra", "rz", "fr", "fa")
_LONGEST_PHRASE, _SHORTEST_PART, _TELLING_LETTERS = 4, 3, 6


class Phrase(NamedTuple):
    """One heading of the rules: the field that it names, and its words in English."""

    field: str
    words: Words
    rank: int

    @property
    def is_loose(self) -> bool:
        return _RANKS[self.rank] == "loose_headings"


def tokens_of(text: str) -> tuple[str, ...]:
    """Return the words of a text, without letter case, accents and punctuation."""
    text = re.sub(r"\bn\.?\s?[°º]", " # ", text.translate(_SIGNS).casefold())
    bare = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return tuple(re.findall(r"[^\W_]+|[#✔☑☒☐]", _ELISION.sub("", "".join(bare))))


def _spellings(text: str) -> set[tuple[str, ...]]:
    return {tokens_of(text), tokens_of(text.translate(UMLAUTS))} - {()}


class Glossary:
    """The words of one rulebook, fetched when a heading or a cell first needs them."""

    def __init__(
        self, fetch: Callable[[], Iterable[SheetTerm]], look_up: Callable[[str, str], str | None]
    ) -> None:
        """`look_up` takes a field and a text, and answers as `word_for` does."""
        self._fetch = fetch
        self.word_for = lru_cache(4096)(look_up)
        self.meaning = lru_cache(4096)(self._meaning)

    def words(self, text: str) -> Words:
        """Return a heading's words, each in its English form if it is known."""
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
        """Return the headings that account for all of these words, the fullest first."""
        spare = words - self._optional
        if not spare <= self._in_headings:
            return []
        fitting = [
            phrase
            for phrase in self._phrases
            if phrase.words <= words and spare - phrase.words <= self._beside[phrase.field]
        ]
        from_site = [phrase for phrase in fitting if phrase.rank == 0 and phrase.words == words]
        return sorted(from_site or fitting, key=lambda phrase: (-len(phrase.words), phrase.rank))

    def kind_of_column(self, words: Words) -> str:
        """Return "own", "duty" or "text" for a column that is no field, or "" if it is unclear."""
        hidden = {inner for word in words - self._known for inner in self._hidden_in(word)}
        for kind in ("own", "duty", "text"):
            if any(marker <= (words | hidden) for marker in self._kinds[kind]):
                return kind
        return ""

    def whole_names(self, meaning: WholeName) -> list[str]:
        """Return the headings of a column that is no part of a duty, the surest first."""
        # The rules of an earlier release list none.
        source = self if self._terms["whole_names"] else BUILT_IN
        return list(source._spellings_of("whole_names", meaning))

    def is_term(self, field: str, text: str) -> bool:
        """Return whether the text is a listed name of a chemical or a machine."""
        return (field, tokens_of(text)) in self._names

    def pattern(self, meaning: str) -> str:
        """Return a regular expression for the words beside a figure, such as "up to"."""
        words = set(self._spellings_of("cells.any", meaning))
        words |= {" ".join(tokens_of(word)) for word in words}
        return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))

    def _spellings_of(self, section: str, meaning: str) -> Iterator[str]:
        for name, spellings in self._terms[section]:
            if name == meaning:
                yield from spellings

    def _meaning(self, field: str, text: str) -> str | None:
        """Return what a cell means in this field: "Oscillating motion" is "oscillating"."""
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
        """Return the English words of a plural, a German compound or a symbol such as Tmax."""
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
        """Yield the known words inside an unknown one, or one typing error away from it."""
        slips = process.extract(word, list(self._long), scorer=OSA.distance, score_cutoff=1)
        for known in (*(part for part in self._long if part in word), *(slip[0] for slip in slips)):
            yield from self._long[known]

    @cached_property
    def _terms(self) -> dict[str, list[tuple[str, list[str]]]]:
        sections = defaultdict(list)
        for section, name, spellings in self._fetch():
            sections[section].append((name, list(spellings)))
        return sections

    @cached_property
    def _words(self) -> dict[tuple[str, ...], tuple[str, ...]]:
        """The English form of each spelling. A word of a built-in heading is known as itself."""
        used = [name for name, _ in self._terms["words"]]
        for section in (*_RANKS[1:], "columns"):
            used += [phrase for _, phrases in self._terms[section] for phrase in phrases]
        words: dict[tuple[str, ...], tuple[str, ...]] = {
            (word,): (word,) for text in used for word in tokens_of(text) if "_" not in text
        }
        for name, spellings in self._terms["words"]:
            if name == "duty":  # each stays distinct, since a site may make a heading of one
                for text in spellings:
                    words |= dict.fromkeys(_spellings(text), (name, f"{name}:{text}"))
            elif name != "optional":
                english = tuple(name.split())
                words |= {tokens: english for text in spellings for tokens in _spellings(text)}
        optional = self._spellings_of("words", "optional")
        return {tokens: tokens for text in optional for tokens in _spellings(text)} | words

    @cached_property
    def _optional(self) -> Words:
        listed = self._spellings_of("words", "optional")
        return frozenset(word for text in listed for tokens in _spellings(text) for word in tokens)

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
        """Return the words of a phrase in the rules, which may be in English form already."""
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
        """By field, the words that may stand beside any of its headings."""
        beside: dict[str, set[str]] = defaultdict(set)
        for field, texts in (entry for section in _RANKS for entry in self._terms[section]):
            beside[field].update(*(self._written(t[1:-1]) for t in texts if t.startswith("(")))
        return beside

    @cached_property
    def _in_headings(self) -> Words:
        return frozenset().union(
            *(phrase.words for phrase in self._phrases), *self._beside.values()
        )

    @cached_property
    def _kinds(self) -> dict[str, list[Words]]:
        kinds: dict[str, list[Words]] = defaultdict(list)
        for kind, texts in self._terms["columns"]:
            kinds[kind] += filter(None, map(self._written, texts))
        return kinds

    @cached_property
    def _cells(self) -> dict[str, dict[tuple[str, ...], str]]:
        """The meaning of each cell by field. Words that suit any field are filed by meaning."""
        cells: dict[str, dict[tuple[str, ...], str]] = defaultdict(dict)
        for section, entries in self._terms.items():
            for name, spellings in entries if section.startswith("cells.") else ():
                field = name if section == "cells.any" else section.removeprefix("cells.")
                texts = spellings if section == "cells.any" else (name, *spellings)
                cells[field] |= {tokens: name for text in texts for tokens in _spellings(text)}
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
    """Return the glossary of a rulebook, with its site packs' words."""
    return Glossary(lambda: rulebook.layers.terms_for_sheets, partial(word_for, rulebook.layers))


# For a caller that has no rulebook. It loads the built-in words when it is first used.
BUILT_IN = Glossary(
    lambda: builtin_words().terms_for_sheets,
    lambda field, text: word_for(builtin_words(), field, text),
)
