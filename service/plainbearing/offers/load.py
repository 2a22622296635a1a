"""Matches the rows of a file of offers to a catalog, and files them by customer and part."""

import os
from functools import cache
from operator import attrgetter
from pathlib import Path

from msgspec.structs import replace

from plainbearing.domain.errors import BadFileError, Problem, bad_file
from plainbearing.domain.formatting import and_list, quoted
from plainbearing.domain.order import MONEY
from plainbearing.domain.part import Part
from plainbearing.offers.book import Account, Offers, Terms, bore_of, sku_key
from plainbearing.offers.columns import Columns
from plainbearing.offers.matching import PartMatcher
from plainbearing.offers.table import OfferRow, OfferTable, read_tables, text_of
from plainbearing.rulebook.rulebook import Rulebook

_PROBLEMS_SHOWN = 10
_SIGNS = {"$": ("USD", "CAD", "AUD", "MXN", "NZD", "SGD", "HKD"), "¥": ("JPY", "CNY", "RMB")}
_Break = tuple[str, str, str, int, str]  # customer, part number, SKU, least quantity, currency


def load_offers(path: str | os.PathLike[str], rulebook: Rulebook) -> Offers:
    """Read a file of offers. A row that cannot be used is listed in the answer, and left out.

    Raises BadFileError if the file cannot be read, has no header, or has no readable row.
    """
    columns = Columns(rulebook.catalog.settings)
    tables, notices = read_tables(Path(path), columns)
    loader = _Loader(rulebook, columns, Offers(notices=notices))
    for table in tables:
        loader.add_table(table)
    offers = loader.finish()
    if offers.faulty and not offers.rows_used:
        raise BadFileError(offers.faulty[:_PROBLEMS_SHOWN])
    if not (offers.rows_used or offers.unmatched):
        raise bad_file(str(path), "has no rows below its header")
    return offers


class _Loader:
    def __init__(self, rulebook: Rulebook, columns: Columns, offers: Offers) -> None:
        self._offers, matcher = offers, PartMatcher(rulebook)
        self._part, self._listed = cache(matcher.part), matcher.listed
        self._customer = cache(lambda cell: columns.customer(text_of(cell)))
        self._rows: list[tuple[str, int, str, Part, Terms]] = []

    def add_table(self, table: OfferTable) -> None:
        offers = self._offers
        offers.has_stock |= "stock" in table.places
        offers.faulty += table.faulty
        if unread := table.unread_headings:
            offers.notices.append(f"Columns that are not read: {', '.join(map(quoted, unread))}.")
        for line, row in table.rows:
            if part := self._part_of(row):
                try:
                    terms = table.terms(row)
                except ValueError as error:
                    offers.faulty.append(Problem(f"{table.name}:{line}", str(error)))
                else:
                    self._rows.append((table.name, line, self._customer(row.customer), part, terms))
            elif not table.is_filler(row):
                number = text_of(row.part_number)
                why = f"{quoted(number)} is not in the catalog" if number else "has no part number"
                offers.unmatched.append(Problem(f"{table.name}:{line}", why))
        table.rows.clear()

    def finish(self) -> Offers:
        """File the rows, now that the currencies of the whole file are known."""
        priced = {terms.currency for *_, terms in self._rows if terms.price is not None}
        meanings = self._currencies_meant(priced)
        breaks: dict[_Break, list[int]] = {}
        for index, (name, line, customer, part, terms) in enumerate(self._rows):
            if terms.price is not None and meanings[terms.currency] != terms.currency:
                if (currency := meanings[terms.currency]) is None:
                    self._refuse(index, "price: names no currency, and the file has several")
                    continue
                terms = replace(terms, currency=currency)
                self._rows[index] = name, line, customer, part, terms
            key = customer, part.part_number, terms.sku, terms.least, terms.currency
            breaks.setdefault(key, []).append(index)
        for indexes in breaks.values():
            self._add_break(indexes)
        for account in self._offers.accounts.values():
            account.unlisted.sort(key=bore_of)
            for rows in account.terms.values():
                rows.sort(key=attrgetter("least"))
        return self._offers

    def _part_of(self, row: OfferRow) -> Part | None:
        """Return the part that a row names, by its part number or else by its SKU.

        Where the part number is only a description, the SKU may be the maker's number.
        """
        part = self._part(text_of(row.part_number))
        return part or self._listed(text_of(row.sku))

    def _currencies_meant(self, written: set[str]) -> dict[str, str | None]:
        """Return the code that each way of writing a currency stands for, or None if in doubt."""
        codes = {name for name in written if name.isalpha()}
        meant: dict[str, str | None] = {code: code for code in codes}
        for sign in written - codes - {""}:
            possible = [code for code in _SIGNS[sign] if code in codes] or _SIGNS[sign][:1]
            meant[sign] = possible[0] if len(possible) == 1 else None
            if meant[sign]:
                self._offers.notices.append(f"Prices in {sign} are taken to be in {meant[sign]}.")
        named = sorted({code for code in meant.values() if code})
        meant[""] = None if len(named) > 1 else "".join(named)
        return meant

    def _add_break(self, indexes: list[int]) -> None:
        """Add the rows for one price break. There are several where each is for one warehouse."""
        _, _, customer, part, terms = self._rows[indexes[0]]
        if len(indexes) > 1:
            rows = [self._rows[index][-1] for index in indexes]
            if len({MONEY.divide(row.price or 0, row.per) for row in rows}) > 1:
                lines = and_list([str(self._rows[index][1]) for index in indexes[:_PROBLEMS_SHOWN]])
                for index in indexes:
                    self._refuse(index, f"rows {lines} price {part.part_number} differently")
                return
            terms = _merged(rows)
        if (account := self._offers.accounts.get(customer)) is None:
            account = self._offers.accounts[customer] = Account()
        if part.supply != "stock" and part.part_number not in account.terms:
            account.unlisted.append(part)
        account.terms.setdefault(part.part_number, []).append(terms)
        if terms.price is not None:
            account.currencies.add(terms.currency)
        if terms.sku:
            self._add_sku(account, terms.sku, part, indexes[0])
        self._offers.rows_used += len(indexes)

    def _add_sku(self, account: Account, sku: str, part: Part, index: int) -> None:
        """Record that a SKU stands for a part.

        A SKU that could mean two parts is still quoted, but cannot be used to name either.
        """
        key = sku_key(sku)
        if key in account.skus:
            other = account.skus[key]
        else:
            listed = self._listed(sku)
            other = account.skus[key] = (listed or part).part_number
        if other not in (None, part.part_number):
            account.skus[key] = None
            name, line, *_ = self._rows[index]
            self._offers.notices.append(
                f"{name}:{line}: {quoted(sku)} also stands for {other}, so it is not looked up as "
                f"the SKU of {part.part_number}."
            )

    def _refuse(self, index: int, reason: str) -> None:
        name, line, *_ = self._rows[index]
        self._offers.faulty.append(Problem(f"{name}:{line}", reason))


def _merged(rows: list[Terms]) -> Terms:
    """Return the row with the most stock. A sum would count a repeated row twice."""
    return max(rows, key=lambda row: row.stock or 0)
