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
_SIGNS = {"€": "EUR", "£": "GBP", "R$": "BRL", "US$": "USD", "₹": "INR"}
_CODES = "EUR|USD|GBP|CHF|CAD|AUD|JPY|CNY|RMB|SEK|NOK|DKK|PLN|CZK|INR|BRL|MXN"
_CURRENCY = re.compile(rf"(?:R|US)?\$|[€£¥₹]|(?<![a-z])(?:{_CODES})(?![a-z])", re.IGNORECASE)
_DOLLARS = ("USD", "CAD", "AUD", "MXN")
_PER_MANY = re.compile(r"(?:/|\b(?:per|pro|je|par|por)\s)\s*(10+)\b[^()\[\]]*", re.IGNORECASE)
_REMARK = re.compile(rf"\(.*?\)|\[.*?\]|\bin\s+(?={_CODES}|€)")


def is_price_row(values: Mapping[str, Any]) -> bool:
    """Return whether a row gives only a price or a stock, rather than a part or a size."""
    return values.keys() <= {"part_number", *OFFER}


def word_key(text: str) -> str:
    """Return a heading or a word without its case, accents, spaces and punctuation."""
    return re.sub(r"[^a-z0-9#]", "", unicodedata.normalize("NFKD", text.casefold()))


class PriceLists:
    """Reads the price lists of one pack. They must share a currency, or parts cannot be ranked."""

    def __init__(self, words: Mapping[str, Sequence[str]]) -> None:
        self._words = {name: [*map(word_key, (name, *others))] for name, others in words.items()}
        self._no_figure, self._totals = (
            self._words.pop(name, []) for name in ("no_figure", "total")
        )
        self._currency = ""
        self.unread: list[tuple[str, str]] = []  # each header's place, with a heading in it

    @property
    def currency(self) -> str:
        """The code of the currency that the lists read so far name, or "" if they name none."""
        return self._currency if self._currency.isalpha() else ""

    def column_of(self, heading: str) -> str | None:
        """Return the column that a heading names, such as "price", or None."""
        key = self.bare(heading)
        return next((name for name, keys in self._words.items() if key in keys), None)

    def header(
        self, cells: Sequence[str], where: str, needs: Sequence[str] = OFFER
    ) -> dict[str, int] | None:
        """Return the index of each known column, or None if this is no price list's header.

        A header has a part number and, if `needs` names any columns, one of those.
        """
        found: dict[str, list[int]] = {}
        for index, cell in enumerate(cells):
            found.setdefault(self.column_of(cell) or "", []).append(index)
        if "part_number" not in found or (needs and found.keys().isdisjoint(needs)):
            return None
        for index in found.pop("", ()):
            key = self.bare(cells[index])
            for name in (name for name in OFFER if name not in found):
                if name in key or OSA.distance(name, key) == 1:
                    raise bad_file(where, unknown("column", cells[index], [name]))
        for name, places in found.items():
            ranked = sorted((self._words[name].index(self.bare(cells[i])), i) for i in places)
            first, *others = (rank for rank, _ in ranked)
            places[:] = (index for _, index in ranked)
            if first in others or (others and name in OFFER and first > 0):
                names = " and ".join(quoted(cells[index]) for index in places)
                raise bad_file(where, f"has {names}; call the one that is to be read {name}")
        read = {name: places[0] for name, places in found.items()}
        self.unread += [(where, cell) for i, cell in enumerate(cells) if i not in read.values()]
        return read

    def rows(
        self,
        headings: Sequence[str],
        places: Mapping[str, int],
        body: Sequence[tuple[str, Sequence[str]]],
        problems: list[Problem],
    ) -> Iterator[tuple[str, dict[str, Any]]]:
        """Yield each row's location and values. A bad row is added to `problems` instead."""
        figures = (
            figure_in(cells[index])
            for _, cells in body
            for name, index in places.items()
            if name in OFFER and index < len(cells)
        )
        mark = settled_mark(marks_shown(filter(NUMBER.fullmatch, figures)))
        for where, cells in body:
            if self.is_filler("".join(cells[places["part_number"] :][:1]), cells):
                continue
            try:
                yield where, self._offer(headings, places, cells, mark)
            except ValueError as error:
                problems.append(Problem(where, str(error)))

    def is_filler(self, part_number: str, cells: Sequence[str]) -> bool:
        """Return whether a row is a total, a ruled line or a row of units."""
        number = word_key(part_number)
        label = number or word_key(next(filter(str.strip, cells), ""))
        return label in self._totals or not (number or re.search(r"\d", "".join(cells)))

    def is_no_figure(self, cell: str) -> bool:
        """Return whether a cell is blank, a dash, or words such as "on request"."""
        if cell[:1].isdecimal() and cell.isascii():
            return False
        key = word_key(cell)
        return not key or key in self._no_figure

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
            text = texts.get(name, "")
            if not self.is_no_figure(text):
                try:
                    values[name] = parse_number(figure_in(text), mark)
                except ValueError as error:
                    if name != "per" or re.search(r"\d", text):  # "each" is one
                        raise ValueError(f"{name}: {quoted(text)} {error}") from error
        per = values.pop("per", 1) or 1
        if "price" in values:
            heading = headings[places["price"]]
            self._check_currency(texts["price"], texts.get("currency", ""), heading)
            values["price"] /= pieces_priced(heading) or per
        if "stock" in values:  # below zero, more is promised than is there
            values["stock"] = max(values["stock"], 0.0)
        return values

    def _check_currency(self, *texts: str) -> None:
        if currency := next(filter(None, map(currency_in, texts)), None):
            pair = {currency, self._currency or currency}
            if len(pair) > 1 and not ("$" in pair and pair & {*_DOLLARS}):
                raise ValueError(f"price: is in {currency}, but others are in {self._currency}")
            if self._currency in ("", "$"):
                self._currency = currency

    def bare(self, heading: str) -> str:
        """Return the key of a heading, without its currency, "per 100" or a remark in brackets."""
        return word_key(_CURRENCY.sub("", _REMARK.sub("", _PER_MANY.sub("", heading))))


def currency_in(text: str) -> str:
    """Return the currency that a text names: its code, or a sign such as $ that several share."""
    found = _CURRENCY.search(text)
    return _SIGNS.get(found[0].upper(), found[0].upper()) if found else ""


def pieces_priced(heading: str) -> int | None:
    """Return the 100 of a heading such as "Price per 100", or None."""
    found = _PER_MANY.search(heading)
    return int(found[1]) if found else None


def figure_in(cell: str) -> str:
    """Strip a cell's currency, and move a trailing minus, as SAP writes it, to the front."""
    if cell.replace(".", "").replace(",", "").isdigit() and cell[-1].isdigit():
        return cell
    return re.sub(r"^(.*\d)-$", r"-\1", re.sub(r"[.,]-+$", "", _CURRENCY.sub("", cell).strip()))
