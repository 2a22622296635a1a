"""Cuts a text into the terms that it is made of."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from plainbearing.domain.keys import UMLAUTS
from plainbearing.words.figures import FIGURE_OR_RANGE, ends_of
from plainbearing.words.schema import TermSpec

_MAX_TOKENS = 40
_MAX_TERM_TOKENS = 12
_MAX_TERM_LETTERS = 48
_TOKEN = re.compile(r"\d+|[^\W\d_]+|[^\w\s.:()\[\]'\"’®™°º=#-]")
_INSIDE_A_NUMBER = re.compile(r"(?<=\d\.)\d")
_ENDINGS = ("s", "e", "er", "es", "en", "em")
_DASHES = dict.fromkeys([*range(0x2010, 0x2015), ord("−")], "-")


class Term(NamedTuple):
    role: str  # thing, modifier, or a link's name
    name: str


class Piece(NamedTuple):
    term: Term | None  # None where the text is not understood
    text: str
    figure: str = ""  # the part of it that `#` matched


class Scanner:
    """Finds the terms of one field in a text."""

    def __init__(
        self,
        terms: Sequence[tuple[Term, TermSpec]],
        first: Mapping[str, Term],
        last: Mapping[str, Term],
    ) -> None:
        """Spellings in `first` outrank the terms' own; those in `last` yield to them."""
        names = {name: term for term, spec in terms for name in spec.names} | dict(first)
        self._names, self._last = _by_key(names), _by_key(last)
        self._words = sorted(
            {word for name in (*last, *names) for word in re.findall(r"[^\W\d_]{4,}", _fold(name))}
        )
        patterned = [(term, spec.patterns) for term, spec in terms if spec.patterns]
        self._patterned = [term for term, _ in patterned]
        self._patterns = re.compile(
            "|".join(f"(?P<t{i}>{'|'.join(own)})" for i, (_, own) in enumerate(patterned)) or "(?!)"
        )
        # A term that is particular about its figure goes first: 0.02 mm is a plating, not a size.
        self._written = [
            (term, spec, _compiled(written))
            for term, spec in sorted(terms, key=lambda pair: pair[1].within is None)
            for written in spec.written
        ]

    def pieces(self, text: str) -> list[Piece]:
        """Return the text cut into terms, in order. What is not understood has no term."""
        text = " ".join(unicodedata.normalize("NFKC", text).translate(_DASHES).split())
        if len(_TOKEN.findall(text)) > _MAX_TOKENS:
            return [Piece(None, text)]
        return list(self._split(text, 0))

    def respelled(self, text: str) -> str:
        """Return the text with its typos fixed. An ending is left alone: nitrite is not nitrate."""

        def fix(found: re.Match[str]) -> str:
            word = _fold(found[0])
            if word in self._words or self._term(word):
                return found[0]
            slips = process.extract(word, self._words, scorer=OSA.distance, score_cutoff=1)
            fitting = (known for known, _, _ in slips if _could_be_a_slip(word, known))
            return next(fitting, found[0])

        return re.sub(r"[^\W\d_]{4,}", fix, text)

    def _split(self, text: str, start: int) -> Iterator[Piece]:
        """Yield a text's pieces. Terms that need it as it was typed go first: figures, and TiN."""
        for index, (term, spec, pattern) in enumerate(self._written[start:], start):
            matches = (found for found in pattern.finditer(text) if _is_within(spec, found))
            if found := next(matches, None):
                yield from self._split(text[: found.start()], index + 1)
                yield Piece(term, found[0], _figure_in(found))
                yield from self._split(text[found.end() :], index)
                return
        yield from self._longest_terms(_fold(text))

    def _longest_terms(self, text: str) -> list[Piece]:
        """From the left, but a shorter term is taken where that leaves less unread."""
        tokens = list(_TOKEN.finditer(text))
        best: dict[int, tuple[int, list[Piece]]] = {len(tokens): (0, [])}
        for at in reversed(range(len(tokens))):
            cuts = [
                (best[end][0], [piece, *best[end][1]])
                for end in range(min(len(tokens), at + _MAX_TERM_TOKENS), at, -1)
                if (piece := self._piece(text, tokens[at:end])).term
            ]
            unread, rest = best[at + 1]
            cuts.append((unread + 1, [Piece(None, tokens[at][0]), *rest]))
            best[at] = min(cuts, key=itemgetter(0))
        return best[0][1]

    def _piece(self, text: str, tokens: list[re.Match[str]]) -> Piece:
        start, end = tokens[0].start(), tokens[-1].end()
        span = text[start:end]
        is_ragged = len(tokens) > 1 and not (span[0].isalnum() and span[-1].isalnum())
        # The 316 of 1.316 is no grade.
        if (
            is_ragged
            or _INSIDE_A_NUMBER.match(text, start)
            or _INSIDE_A_NUMBER.match(text, end + 1)
        ):
            return Piece(None, span)
        key = _key(span)
        term = self._term(key) or (self._inflected(key) if len(tokens[-1][0]) > 3 else None)
        # The O of N2O is no Spanish "or".
        is_glued = text[start - 1 : start].isalnum() or text[end : end + 1].isalnum()
        if term and term.role not in ("thing", "modifier") and span.isalpha() and is_glued:
            return Piece(term if len(span) > 1 else None, span)
        return Piece(term, span)

    def _inflected(self, key: str) -> Term | None:
        """Return the term that a word is with its ending taken off, or None.

        Any term may be a plural. Only an adjective takes another ending, as in verzinkter.
        """
        for ending in _ENDINGS if key.isalpha() else ():
            term = self._term(key.removesuffix(ending)) if key.endswith(ending) else None
            if term and (ending == "s" or term.role == "modifier"):
                return term
        return None

    def _term(self, key: str) -> Term | None:
        if term := self._names.get(key):
            return term
        if len(key) <= _MAX_TERM_LETTERS and (found := self._patterns.fullmatch(key)):
            return self._patterned[int(str(found.lastgroup)[1:])]
        return self._last.get(key)


def _compiled(written: str) -> re.Pattern[str]:
    """Compile a `written` pattern. Each `#` becomes a named group, for a figure or a range."""
    first, *rest = written.split("#")
    groups = [f"(?P<figure{at}>{FIGURE_OR_RANGE}){after}" for at, after in enumerate(rest)]
    pattern = "".join([first, *groups])
    return re.compile(rf"(?<!\w)(?<!\d[.,])(?:{pattern})(?!\w|[.,]\d)", re.IGNORECASE)


def _figure_in(found: re.Match[str]) -> str:
    """Return the one figure that `#` matched. With none or several, the whole term is read."""
    figures = [figure for figure in found.groupdict().values() if figure]
    return figures[0] if len(figures) == 1 else ""


def _is_within(spec: TermSpec, found: re.Match[str]) -> bool:
    if not spec.within:
        return True
    if not re.search(r"\d", found[0]):
        return False
    least, _ = ends_of(spec, found[0], _figure_in(found))
    return spec.within[0] <= least < spec.within[1]


def _fold(text: str) -> str:
    """Return the text in lower case, without accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _key(folded: str) -> str:
    """Return a text without its spaces and punctuation, for look-up.

    Only numbers stay apart: by a point (1.4301), a dash (18-10, 18 10) or else a stroke.
    """
    parts = re.split(r"(?<=\d)([\W_]+)(?=\d)", folded)
    parts[::2] = [re.sub(r"[\W_]", "", part) for part in parts[::2]]
    parts[1::2] = ["." if gap in ".," else "/" if gap.strip(" -") else "-" for gap in parts[1::2]]
    return "".join(parts) or folded


def _by_key(names: Mapping[str, Term]) -> dict[str, Term]:
    return {
        _key(_fold(spelling)): term
        for name, term in names.items()
        for spelling in {name, name.casefold().translate(UMLAUTS)}
    }


def _could_be_a_slip(word: str, known: str) -> bool:
    """Tell a typo from another name one letter away, as hexene is from hexane."""
    if word[0] != known[0]:
        return False
    if len(word) != len(known) or sorted(word) == sorted(known):
        return True
    is_vowel = [a in "aeiouy" for a, b in zip(word, known, strict=True) if a != b]
    return len(word) > 5 and (
        word[-3:] == known[-3:] or (word[:-1] == known[:-1] and not any(is_vowel))
    )
