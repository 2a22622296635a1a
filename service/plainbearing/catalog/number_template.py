"""The little language in which a part number's grammar is written. docs/parts.md describes it.

A template becomes a regular expression with no unbounded repeat that can backtrack, so no text
and no pack can make reading slow.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from plainbearing.domain.formatting import quoted, unknown

SIZES = ("bore", "outside", "length")
CODINGS = ("mm", "tenths", "padded_tenths", "sixteenths", "inches_and_sixteenths", "down", "up")
_MOST_CHARACTERS = 160
_LETTERS = "A-Z\u0410-\u042f"  # Latin and Cyrillic capitals
_GAP = "[- ]*+"
_GAPS = {"": "", " ": _GAP, "_": "[- ]++", ".": r"\.", "x": " ?[X*] ?"}
_FIGURE = r"[0-9]{1,3}(?:\.5)?"
_FIELD = r"\{[a-z_:]+\}"
_NOT_CODE = rf"(?!\{{code\}}){_FIELD}"
_PIECE = re.compile(
    rf"(?P<run>{_NOT_CODE}(?:[ _.x]?{_NOT_CODE})*)|(?P<code>\{{code\}})"
    rf"|(?P<one_of>\([{_LETTERS}0-9|/-]+\))|(?P<optional>\[[{_LETTERS}0-9|/-]+\])"
    rf"|(?P<word>[{_LETTERS}0-9/-]+)|[ _]"
)


class Placeholder(NamedTuple):
    """A field of a template that stands for a figure, such as {bore:sixteenths}."""

    name: str  # one of SIZES, "flange", or "number": the first figure in the number of a row
    coding: str
    gap: str  # what may stand before it, as a key of _GAPS


class NumberTemplate:
    """One way to write a number, such as "PAP {bore} {length} {code}"."""

    def __init__(self, text: str, codes: Sequence[str] = (), endings: Sequence[str] = ()) -> None:
        """Parse a template, or raise ValueError. A number may end in one of `endings`."""
        pieces = list(_PIECE.finditer(text))
        if len(text) > _MOST_CHARACTERS or "".join(piece[0] for piece in pieces) != text:
            raise ValueError(f"{quoted(text)} is no template such as 'AB {{bore}} {{length}} [C]'")
        if text.count("{code}") > bool(codes):
            raise ValueError("{code} may stand once, and needs `codes`")
        self._runs = [_fields(piece[0]) for piece in pieces if piece.lastgroup == "run"]
        self.fields = [field for run in self._runs for field in run]
        if len({field.name for field in self.fields}) < len(self.fields):
            raise ValueError(f"{quoted(text)} has a field twice")
        body = "".join(self._patterns(pieces, codes))
        ending = f"(?:[- /]*+(?P<ending>{_one_of(endings)}))?" if endings else ""
        sign = f"[{_LETTERS}0-9]"
        self._pattern = rf"(?<!{sign})(?<![0-9]\.)(?={sign}){body}{ending}(?!{sign}|\.[0-9])"

        # Most texts lack these letters, and then the pattern is neither compiled nor run.
        needed = [
            {_longest_letters(word) for word in _words(piece, codes)}
            for piece in pieces
            if piece.lastgroup in ("code", "one_of", "word")
        ]
        self.letters = max(needed, key=lambda words: min(map(len, words)), default={""})

    def matches(self, text: str) -> Iterator[re.Match[str]]:
        """Yield every match in a plain text, including matches that overlap."""
        start = 0
        while found := self._compiled.search(text, start):
            start = found.start() + 1
            yield found

    def digits(self, found: re.Match[str]) -> tuple[str, ...]:
        """Return the text of each run of figures in a match."""
        return tuple(found[f"run{index}"] for index in range(len(self._runs)))

    def splits(self, digits: Sequence[str]) -> list[list[str]]:
        """Return every way to divide the runs of digits into one figure for each field."""
        ways: list[list[str]] = [[]]
        for text, run in zip(digits, self._runs, strict=True):
            ways = [way + more for way in ways for more in _splits(text, run)]
        return ways

    @cached_property
    def _compiled(self) -> re.Pattern[str]:
        return re.compile(self._pattern)

    def _patterns(self, pieces: Sequence[re.Match[str]], codes: Sequence[str]) -> Iterator[str]:
        runs = iter(enumerate(self._runs))
        for piece in pieces:
            words = _words(piece, codes)
            match piece.lastgroup:
                case "run":
                    index, run = next(runs)
                    figures = "".join(_GAPS[field.gap] + _FIGURE for field in run)
                    yield f"(?P<run{index}>{figures})"
                case "code":
                    yield f"(?P<code>{_one_of(words)})"
                case None:
                    yield "[- /]*" if piece[0] == " " else _GAPS["_"]
                case "optional":
                    yield f"(?:{_one_of(words)})?"
                case _:
                    yield f"(?:{_one_of(words)})"


def _words(piece: re.Match[str], codes: Sequence[str]) -> Sequence[str]:
    return codes if piece.lastgroup == "code" else piece[0].strip("()[]").split("|")


def _longest_letters(word: str) -> str:
    return str(max(re.findall(f"[{_LETTERS}]*", word.upper()), key=len))


def _one_of(words: Sequence[str]) -> str:
    """Return a pattern for any of the words, with an optional gap where letters meet digits."""
    return "|".join(
        "[- /]*+".join(re.findall(f"[{_LETTERS}]+|[0-9]+", word.upper()))
        for word in sorted(words, key=len, reverse=True)
    )


def _fields(run: str) -> list[Placeholder]:
    fields = []
    for gap, name, coding in re.findall(r"([ _.x]?)\{([a-z_]*):?([a-z_:]*)\}", run):
        if name not in (names := (*SIZES, "flange", "number")):
            raise ValueError(unknown("field", name, (*names, "code")))
        if coding and coding not in CODINGS:
            raise ValueError(unknown("coding", coding, CODINGS))
        fields.append(Placeholder(name, coding or "mm", gap))
    return fields


def _splits(text: str, run: Sequence[Placeholder], is_joined: bool = False) -> Iterator[list[str]]:
    """Yield each way to split a text into one figure for each placeholder of the run.

    A figure that runs into the next has at least two digits, as 0810 has for 8 × 10.
    """
    for end in range(1, min(len(text), 5) + 1):
        figure, rest = text[:end], text[end:]
        runs_on = rest[:1].isdigit()
        if not re.fullmatch(_FIGURE, figure) or (end == 1 and (is_joined or runs_on)):
            continue
        if len(run) == 1:
            if not rest:
                yield [figure]
        elif gap := re.match(_GAPS[run[1].gap], rest):
            yield from ([figure, *more] for more in _splits(rest[gap.end() :], run[1:], runs_on))
