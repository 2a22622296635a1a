"""Loads the catalog of some packs, with the prices of their price lists."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.load import read_catalog
from plainbearing.catalog.prices import OFFER
from plainbearing.catalog.rows import CatalogRow
from plainbearing.compat.renaming import Renaming
from plainbearing.domain.errors import NotFoundError, Problem
from plainbearing.domain.formatting import quoted
from plainbearing.domain.keys import key_of
from plainbearing.formats.packs import Pack
from plainbearing.partnumbers.finder import Finder

_HINTS_GIVEN = 20  # each takes a search of the whole catalog


def load_catalog(
    packs: Sequence[Pack], renaming: Renaming, check_builtin: bool, problems: list[Problem]
) -> Catalog:
    """Return the catalog. An entry that is wrong is left out, and reported in `problems`."""
    catalog_packs = tuple(own for pack in packs if (own := pack.only("catalog/")).files)
    catalog, found = _load(catalog_packs, renaming, check_builtin)
    problems.extend(found)
    return catalog


@lru_cache(maxsize=1)  # most reloads change rules alone
def _load(
    packs: tuple[Pack, ...], renaming: Renaming, check_builtin: bool
) -> tuple[Catalog, list[Problem]]:
    problems: list[Problem] = []
    catalog, price_rows = read_catalog(packs, renaming, check_builtin, problems)
    if price_rows:
        catalog = catalog.with_prices(_prices(price_rows, Finder(catalog), problems))
    return catalog, problems


def _prices(
    rows: Sequence[CatalogRow], finder: Finder, problems: list[Problem]
) -> dict[str, dict[str, Any]]:
    """Return the price and the stock of each part, by the key of its number."""
    prices: dict[str, dict[str, Any]] = {}
    for where, values in rows:
        number = values["part_number"]
        if part := finder.part(number):
            entry = prices.setdefault(key_of(part.part_number), {})
            entry.update({name: values[name] for name in OFFER if name in values})
        else:
            problems.append(Problem(where, _not_found(finder, number, len(problems))))
    return prices


def _not_found(finder: Finder, number: str, problems_so_far: int) -> str:
    try:
        if problems_so_far < _HINTS_GIVEN:
            finder.find(number)
    except NotFoundError as error:
        return str(error)
    return f"part_number: {quoted(number)} is not in the catalog"
