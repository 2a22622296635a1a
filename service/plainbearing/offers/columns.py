"""Finds the columns of a file of offers, and reads their cells."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal

from plainbearing.catalog.prices import PriceLists, currency_in, figure_in, word_key
from plainbearing.catalog.schema import CatalogSettings
from plainbearing.domain.errors import bad_file
from plainbearing.domain.formatting import quoted
from plainbearing.domain.order import customer_key, is_currency_code
from plainbearing.formats.cells import Cell, Formatted, UncalculatedFormula
from plainbearing.formats.numbers import NUMBER, parse_number

FIGURES = ("price", "stock", "least_quantity", "per")
_MOST = 1e12
_MOST_DAYS = 10_000
_AT_LEAST = re.compile(r"\s*[>≥]?\s*(\d[\d.,]*)\+?\s*([^\W\d]*)\.?\s*")  # ">100", "5 pcs"
_FROM = re.compile(r"\s*(≥|>=|ab|from|per|/)?\s*", re.IGNORECASE)
_WAIT = re.compile(r"\D{0,8}?(?:[\d.,]+\s*(?:-|–|to|bis|à)\s*)?(\d[\d.,]*)\s*(\D*)")


class Columns:
    """The words by which exports head their columns: those of price lists, and some more."""

    def __init__(self, settings: CatalogSettings) -> None:
        words = dict(settings.offer_lists)
        self._customer_keys = [*map(word_key, words.pop("of_a_customer", ()))]
        self._last_resort_keys = [*map(word_key, words.pop("last_resort", ()))]
        self._one_piece_keys = [*map(word_key, words.pop("one_piece", ()))]
        self._everyone = [*map(customer_key, words.pop("everyone", ()))]
        shared = settings.price_lists
        self.words = PriceLists(
            {name: [*shared.get(name, ()), *words.get(name, ())] for name in shared | words}
        )
        self._sku_keys = [*map(word_key, ["sku", *words.get("sku", ())])]
        self._days_by_word = {
            word_key(word): days for days, names in settings.days_in.items() for word in names
        }

    def is_heading(self, cell: str) -> bool:
        return self.words.column_of(cell) is not None

    def places(self, headings: Sequence[str], where: str) -> dict[str, int] | None:
        """Return the index of each column that is read, or None if this row is no header.

        Raises BadFileError where a guess could give a wrong price, or give one to the wrong buyer.
        """
        keys = [self.words.bare(heading) for heading in headings]
        skus = [index for index, key in enumerate(keys) if key in self._sku_keys]
        skus.sort(key=lambda index: self._sku_keys.index(keys[index]))
        others = ["" if index in skus else heading for index, heading in enumerate(headings)]
        # The site's own number is also the part's where no other column gives that.
        if not any(self.words.column_of(heading) == "part_number" for heading in others):
            numbers = skus or [i for i, key in enumerate(keys) if key in self._last_resort_keys]
            if not numbers:
                return None
            others[numbers[-1]] = "part_number"
        places = self.words.header(others, where, needs=())
        if places is None or (len(places) == 1 and not skus and sum(map(bool, keys)) > 1):
            return None  # such as "Product: | Bearings" in a title
        if skus:
            places["sku"] = skus[0]
        for heading, key in zip(headings, keys, strict=True):
            is_unknown = "customer" not in places and not self.is_heading(heading)
            if is_unknown and any(word in key for word in self._customer_keys):
                raise bad_file(
                    where,
                    f"{quoted(heading)} may say whose row it is. If so, call it customer; if "
                    "not, add a column called customer, which may be empty",
                )
        return places

    def customer(self, name: str) -> str:
        """Return a customer as `customer_key` spells it, or "" for a word such as "all"."""
        key = customer_key(name)
        return "" if key in self._everyone else key

    def number(self, cell: Cell, decimal_mark: str | None) -> float | None:
        """Return a cell's figure, or None for a blank or "on request". Raises ValueError."""
        if isinstance(cell, UncalculatedFormula):
            raise ValueError(cell.why)
        value = cell.value if isinstance(cell, Formatted) else cell
        if isinstance(value, str):
            if self.words.is_no_figure(value):
                return None
            value = parse_number(figure_in(value), decimal_mark)
        if not isinstance(value, float):
            raise ValueError("is not a number")
        if not abs(value) <= _MOST:
            raise ValueError("is too large")
        return value

    def price(self, cell: Cell, decimal_mark: str | None) -> Decimal | None:
        """Return a price as it is written. Zero is how an export says that it has none."""
        value = self.number(cell, decimal_mark)
        if value and value < 0:
            raise ValueError("is below zero")
        return Decimal(f"{value:.15g}") if value else None

    def stock(self, cell: Cell, decimal_mark: str | None) -> float | None:
        """Return the pieces on the shelf. Below zero, more is promised than is there."""
        if type(cell) is str and (found := _AT_LEAST.fullmatch(cell)):
            cell = found[1] if word_key(found[2]) in ("", *self._one_piece_keys) else cell
        value = self.number(cell, decimal_mark)
        return None if value is None else max(0.0, value)

    def count(self, cell: Cell, decimal_mark: str | None) -> int:
        """Return a number of pieces, such as 100, "100+" or "100-499". A blank or "each" is 1."""
        if isinstance(cell, str) and not isinstance(cell, UncalculatedFormula):
            if self.words.is_no_figure(cell) or word_key(cell) in self._one_piece_keys:
                return 1
            found = NUMBER.search(cell)
            if not (found and _FROM.fullmatch(cell[: found.start()])):
                raise ValueError("is not a number of pieces")
            cell = found[0]
        value = self.number(cell, decimal_mark) or 1.0
        if value < 0 or not value.is_integer():
            raise ValueError("is not a whole number of pieces")
        return int(value)

    def days(self, cell: Cell, heading: str, decimal_mark: str | None) -> int | None:
        """Return a lead time in whole days: the longer end of "2-3 weeks". Raises ValueError."""
        unit = ""
        if isinstance(cell, str) and self._days_by_word.get(word_key(cell)) == 0:
            return 0
        if isinstance(cell, str | Formatted) and (found := _WAIT.fullmatch(str(cell).strip())):
            if str(cell).lstrip().startswith(("-", ">")):
                raise ValueError("is no time to wait")
            cell, unit = found[1], word_key(found[2])
        if (value := self.number(cell, decimal_mark)) is None:
            return None
        if unit and unit not in self._days_by_word:
            raise ValueError("is not in days, working days, weeks or months")
        days = math.ceil(round(value * (self._days_by_word.get(unit) or self._unit_of(heading)), 6))
        if not 0 <= days <= _MOST_DAYS:
            raise ValueError(f"must be from 0 to {_MOST_DAYS:,} days")
        return days

    def _unit_of(self, heading: str) -> float:
        """Return the days in the unit that ends a heading, or 1."""
        words = re.findall(r"[^\W\d_]+", heading)
        endings = (word_key("".join(words[start:])) for start in range(len(words)))
        return next(filter(None, map(self._days_by_word.get, endings)), 1.0)


def currency_of(price: str, stated: str, heading: str) -> str:
    """Return the code or the bare sign of a row's currency, or "". Raises ValueError for two.

    It may stand in the price's own cell, in a column of currencies, or in the price's heading.
    """
    code = stated.upper() if is_currency_code(stated) else currency_in(stated)
    if stated and not code:
        raise ValueError(f"currency: {quoted(stated)} is no code such as EUR")
    named = [name for name in (code, currency_in(price), currency_in(heading)) if name]
    codes = sorted({name for name in named if name.isalpha()})
    if len(codes) > 1:
        raise ValueError(f"price: is in both {' and '.join(codes)}")
    return next(iter(codes or named), "")
