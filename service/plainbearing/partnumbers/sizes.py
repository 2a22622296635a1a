"""Sizes written out: 20x23x20, 20/23 x 20, Ø20, 3/4" x 7/8" x 1", ID 20 OD 23 L 20."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from plainbearing.catalog.number_template import SIZES
from plainbearing.domain.units import MM_PER_INCH
from plainbearing.partnumbers.words import PartWords, Span

LONGEST_OVER_BORE = 5  # figures that would make a longer bush were taken wrongly
_LEAST_METRIC_BORE = 1.6  # a smaller figure with no unit is in inches
_FRACTION = (
    r"(?:(?P<whole>[0-9])(?:[-.]|(?<![A-WYZ].)(?<![A-Z]-.) ))?"
    r"(?P<over>[1-5]?[13579])/(?P<under>2|4|8|16|32|64)"
)
_FIGURE = rf"(?<![0-9.])(?:{_FRACTION}|(?P<decimal>[0-9]{{0,3}}\.[0-9]{{1,5}}|[0-9]{{1,3}}))"
_FIT = r"(?: ?[EFGHJKMNPRS][0-9]{1,2}(?= ?[X*/]))?"
_END = r"(?![0-9]|\.[0-9]|[A-WYZ]|X[A-Z]{3})"
_TIMES = re.compile(" ?[X*/] ?")


class WrittenSize(NamedTuple):
    """A run of figures in a text that may be a size."""

    span: Span
    figures: Sequence[float]  # in mm; where they are labelled, in the order of SIZES
    labels: Sequence[str]  # those of SIZES that it names
    is_marked: bool  # by a sign, a unit or a label, so that it is no date or count


class SizeReader:
    """Finds sizes, using the catalog's words for labels and units."""

    def __init__(self, words: PartWords) -> None:
        self._roles = {
            word: role
            for role in (*SIZES, "diameter", "mm", "inch")
            for word in words.with_role(role)
        }
        label, unit = (
            "|".join(
                word.replace(" ", "[ .]")
                for word in sorted(self._roles, key=len, reverse=True)
                if (self._roles[word] in ("mm", "inch")) == is_unit
            )
            for is_unit in (False, True)
        )
        # "16 in stock" is no size.
        term = rf'(?P<sign>Ø ?)?{_FIGURE}(?: ?(?P<unit>"|{unit})(?!(?<=IN) [A-Z]{{5}}))?{_FIT}'
        self._terms = (
            re.compile(rf"(?:(?<![A-WYZ0-9])(?P<label>{label})[ .=]{{0,3}})?{term}{_END}"),
            re.compile(rf"{term}(?: ?(?P<label>{label})\.?)?{_END}"),
        )

    def size_in(self, text: str) -> WrittenSize | None:
        """Return the size with the most figures. Labels all precede figures, or all follow."""
        chains = (chain for terms in self._terms for chain in _chains(terms, text))
        sizes = [size for chain in chains if (size := self._size(chain, text))]
        return max(sizes, key=lambda size: (len(size.figures), len(size.labels)), default=None)

    def _size(self, terms: Sequence[re.Match[str]], text: str) -> WrittenSize | None:
        first, start = terms[0], terms[0].start()
        labels = [self._roles.get((term["label"] or "").replace(".", " "), "") for term in terms]
        if labels[0] == "length" and len(first["label"]) == 1:  # the end of a code, as in "AB-B 20"
            labels[0], start = "", start + 1 if text[start].isalpha() else start
        units = ["inch" if term["unit"] == '"' else self._roles.get(term["unit"]) for term in terms]
        has_fraction = any(term["under"] for term in terms)
        is_marked = any([*labels, *units, has_fraction, *(term["sign"] for term in terms)])
        is_glued = bool(re.search("(?:[A-Z]|[0-9]-)$", text[:start])) and not is_marked
        if (len(terms) < 3 and is_glued) or not (len(terms) > 1 or is_marked or "." in first[0]):
            return None
        span = start, terms[-1].end()
        return WrittenSize(
            span,
            _in_order(_millimetres(terms, units), labels),
            [label for label in labels if label in SIZES],
            is_marked or bool(re.search("[X*]", text[slice(*span)])),
        )


def _millimetres(terms: Sequence[re.Match[str]], units: Sequence[str | None]) -> list[float]:
    """Return the figures in mm. With no unit, fractions and very small bores mean inches."""
    first, figures = terms[0], [_figure(term) for term in terms]
    is_too_long = len(terms) == 2 and figures[1] > LONGEST_OVER_BORE * figures[0]
    if is_too_long and first["under"] and not first["whole"] and "inch" not in units:
        return [float(first["over"]), float(first["under"]), figures[1]]  # 5/8 x 10
    looks_inch = (
        any(term["under"] for term in terms)
        or figures[0] < _LEAST_METRIC_BORE
        or re.fullmatch(r"[0-7]\.[0-9]{2,3}[05]", first["decimal"] or "")
    )
    usual = next((unit for unit in reversed(units) if unit), "inch" if looks_inch else "mm")
    return [
        round(figure * (MM_PER_INCH if (unit or usual) == "inch" else 1), 5)
        for figure, unit in zip(figures, units, strict=True)
    ]


def _in_order(figures: list[float], labels: Sequence[str]) -> list[float]:
    """Sort labelled figures into bore, outside diameter and length."""
    if not {*labels} & {*SIZES}:
        return figures
    unnamed = (name for name in SIZES if name not in labels)
    names = [label if label in SIZES else next(unnamed, "length") for label in labels]
    places = [SIZES.index(name) for name in names]
    return [figure for _, figure in sorted(zip(places, figures, strict=True))]


def _chains(pattern: re.Pattern[str], text: str) -> Iterator[list[re.Match[str]]]:
    """Yield each run of figures that are joined by a times sign or by their labels."""
    chain: list[re.Match[str]] = []
    for term in pattern.finditer(text):
        if chain:
            between = text[chain[-1].end() : term.start()]
            are_named = all(side["label"] or side["sign"] for side in (chain[-1], term))
            if not (_TIMES.fullmatch(between) or (are_named and not between.strip(" -"))):
                yield chain
                chain = []
        chain.append(term)
    if chain:
        yield chain


def _figure(term: re.Match[str]) -> float:
    if term["decimal"]:
        return float(term["decimal"])
    return int(term["whole"] or 0) + int(term["over"]) / int(term["under"])
