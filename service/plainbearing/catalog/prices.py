"""Reads a site's list of prices or stock as an ERP system exports it."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rapidfuzz.distance import OSA

from plainbearing.domain.errors import Problem, bad_file
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.formats.numbers import NUMBER, marks_shown, parse_number, settled_mark

OFFER = ("price", "stock")
_SIGNS = {"€": "EUR", "£": "GBP", "R$": "BRL", "US$": "USD"}
_CODES = "EUR|USD|GBP|CHF|CAD|AUD|JPY|CNY|RMB|SEK|NOK|DKK|PLN|CZK|INR|BRL|MXN"
_CURRENCY = re.compile(rf"(?:R|US)?\$|[€£¥₹]|(?<![a-z])(?:{_CODES})(?![a-z])", re.IGNORECASE)
_DOLLARS = ("USD", "CAD", "AUD", "MXN")
_PER_MANY = re.compile(r"(?:/|\b(?:per|pro|je|par|por)\s)\s*(10+)\b[^()\[\]]*", re.IGNORECASE)
_REMARK = re.compile(rf"\(.*?\)|\[.*?\]|\bin\s+(?={_CODES}|€)")


def is_price_row(values: Mapping[str, Any]) -> bool:
    """Return whether a row gives only a price or a stock, rather than a part or a size."""
    return values.keys() <= {"part_number", *OFFER}


def _key(text: str) -> str:
    return re.sub(r"[^a-z0-9#]", "", unicodedata.normalize("NFKD", text.casefold()))


class PriceLists:
    """Reads the price lists of one pack. They must share a currency, or parts cannot be ranked."""

    def __init__(self, words: Mapping[str, Sequence[str]]) -> None:
        self._words = {name: [*map(_key, (name, *others))] for name, others in words.items()}
        self._no_figure, self._totals = (
            self._words.pop(name, []) for name in ("no_figure", "total")
        )
        self._currency = ""

    def column_of(self, heading: str) -> str | None:
        """Return the column that a heading names, such as "price", or None."""
        key = self._bare(heading)
        return next((name for name, keys in self._words.items() if key in keys), None)

    def header(self, cells: Sequence[str], where: str) -> dict[str, int] | None:
        """Return the index of each known column, or None if this is no price list's header."""
        found: dict[str, list[int]] = {}
        for index, cell in enumerate(cells):
            found.setdefault(self.column_of(cell) or "", []).append(index)
        if "part_number" not in found or found.keys().isdisjoint(OFFER):
            return None
        for index in found.pop("", ()):
            key = self._bare(cells[index])
            for name in (name for name in OFFER if name not in found):
                if name in key or OSA.distance(name, key) == 1:
                    raise bad_file(where, unknown("column", cells[index], [name]))
        for name, places in found.items():
            ranked = sorted((self._words[name].index(self._bare(cells[i])), i) for i in places)
            first, *others = (rank for rank, _ in ranked)
            places[:] = (index for _, index in ranked)
            if first in others or (others and name in OFFER and first > 0):
                names = " and ".join(quoted(cells[index]) for index in places)
                raise bad_file(where, f"has {names}; call the one that is to be read {name}")
        return {name: places[0] for name, places in found.items()}

    def rows(
        self,
        headings: Sequence[str],
        places: Mapping[str, int],
        body: Sequence[tuple[str, Sequence[str]]],
        problems: list[Problem],
    ) -> Iterator[tuple[str, dict[str, Any]]]:
        """Yield each row's location and values. A bad row is added to `problems` instead."""
        figures = (
            _figure(cells[index])
            for _, cells in body
            for name, index in places.items()
            if name in OFFER and index < len(cells)
        )
        mark = settled_mark(marks_shown(filter(NUMBER.fullmatch, figures)))
        for where, cells in body:
            number = _key("".join(cells[places["part_number"] :][:1]))
            label = number or _key(next(filter(str.strip, cells)))
            if label in self._totals or not (number or re.search(r"\d", "".join(cells))):
                continue  # a total, a ruled line or a row of units
            try:
                yield where, self._offer(headings, places, cells, mark)
            except ValueError as error:
                problems.append(Problem(where, str(error)))

    def _offer(
        self,
        headings: Sequence[str],
        places: Mapping[str, int],
        cells: Sequence[str],
        mark: str | None,
    ) -> dict[str, Any]:
        if len(cells) < len(headings) and headings[-1]:
            raise ValueError(f"has {len(cells)} cells for {len(headings)} columns")
        for index, cell in enumerate(cells):
            if cell.strip() and not "".join(headings[index : index + 1]).strip():
                raise ValueError(f"column {index + 1}: {quoted(cell)} stands under no heading")
        texts = {name: "".join(cells[index : index + 1]).strip() for name, index in places.items()}
        values: dict[str, Any] = {"part_number": texts["part_number"]}
        for name in (*OFFER, "per"):
            if (key := _key(text := texts.get(name, ""))) and key not in self._no_figure:
                try:
                    values[name] = parse_number(_figure(text), mark)
                except ValueError as error:
                    if name != "per" or re.search(r"\d", text):  # "each" is one
                        raise ValueError(f"{name}: {quoted(text)} {error}") from error
        per = values.pop("per", 1) or 1
        if "price" in values:
            heading = headings[places["price"]]
            self._check_currency(texts["price"], texts.get("currency", ""), heading)
            values["price"] /= int(many[1]) if (many := _PER_MANY.search(heading)) else per
        if "stock" in values:  # below zero, more is promised than is there
            values["stock"] = max(values["stock"], 0.0)
        return values

    def _check_currency(self, *texts: str) -> None:
        if found := next(filter(None, map(_CURRENCY.search, texts)), None):
            currency = _SIGNS.get(found[0].upper(), found[0].upper())
            pair = {currency, self._currency or currency}
            if len(pair) > 1 and not ("$" in pair and pair & {*_DOLLARS}):
                raise ValueError(f"price: is in {currency}, but others are in {self._currency}")
            if self._currency in ("", "$"):
                self._currency = currency

    def _bare(self, heading: str) -> str:
        return _key(_CURRENCY.sub("", _REMARK.sub("", _PER_MANY.sub("", heading))))


def _figure(cell: str) -> str:
    """Strip a cell's currency, and move a trailing minus, as SAP writes it, to the front."""
    return re.sub(r"^(.*\d)-$", r"-\1", re.sub(r"[.,]-+$", "", _CURRENCY.sub("", cell).strip()))
