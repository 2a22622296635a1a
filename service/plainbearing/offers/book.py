"""The offers of one file, by customer and part, and the choice among them for one order."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from msgspec import Struct
from msgspec.structs import replace

from plainbearing.domain.errors import Problem
from plainbearing.domain.order import MONEY, Offer, as_price
from plainbearing.domain.part import Part

EVERYONE = ""  # in place of a customer
_LAST_PLACE = Decimal("1e-8")  # where a price for 3 or 12 pieces does not divide evenly


class Terms(Struct, frozen=True, gc=False):
    """One row of the file. What it leaves blank is None, or empty."""

    sku: str = ""
    least: int = 1  # the fewest pieces that it is for
    price: Decimal | None = None
    per: int = 1  # the number of pieces that `price` buys
    currency: str = ""
    stock: float | None = None
    lead_time_days: int | None = None


@dataclass
class Account:
    """The rows for one customer, or those for everyone."""

    terms: dict[str, list[Terms]] = field(default_factory=dict)  # by part number, then by `least`
    skus: dict[str, str | None] = field(default_factory=dict)  # None where it is on two parts
    currencies: set[str] = field(default_factory=set)
    unlisted: list[Part] = field(default_factory=list)  # made to length or to order; by bore


@dataclass
class Offers:
    """A file of offers, matched to a catalog. It never changes once it has been read.

    Each look-up takes a `customer_key`, and reaches only that customer's rows and everyone's.
    """

    accounts: dict[str, Account] = field(default_factory=dict)
    has_stock: bool = False
    rows_used: int = 0
    unmatched: list[Problem] = field(default_factory=list)  # rows that name no part of the catalog
    faulty: list[Problem] = field(default_factory=list)  # rows that cannot be read, or that clash
    notices: list[str] = field(default_factory=list)  # on the file as a whole

    def currencies(self, customer: str) -> set[str]:
        """Return the currencies of the prices that a customer can see. "" is an unnamed one."""
        return {name for account in self._open_to(customer) for name in account.currencies}

    def part_number_of(self, sku: str, customer: str) -> str | None:
        """Return the number of the part that has this SKU, or None."""
        key = sku_key(sku)
        return next((a.skus[key] for a in self._open_to(customer) if key in a.skus), None)

    def unlisted(self, customer: str, least_bore: float, most_bore: float) -> Iterator[Part]:
        """Yield the offered parts that have no stock number, with bores in this range, in mm."""
        for account in self._open_to(customer):
            first = bisect_left(account.unlisted, least_bore, key=bore_of)
            yield from account.unlisted[
                first : bisect_right(account.unlisted, most_bore, key=bore_of)
            ]

    def terms(self, part_number: str, customer: str) -> list[Terms]:
        """Return every row for a part that the customer can see, whatever the order."""
        accounts = self._open_to(customer)
        return [row for account in accounts for row in account.terms.get(part_number, ())]

    def quotes(self, part_number: str, customer: str, pieces: int, currency: str) -> list[Offer]:
        """Return an offer for each SKU of a part that this order qualifies for, the cheapest first.

        A customer's own row comes before everyone's, and takes what it leaves blank from theirs.
        With no `currency` named, the offers may be in several.
        """
        chosen: list[Terms] = []
        for account in reversed(self._open_to(customer)):
            own = _breaks_reached(account.terms.get(part_number, ()), pieces, currency)
            chosen = [_filled_from(row, chosen) for row in own] or chosen
        if chosen and customer:  # stock is on the shelf for a customer, whatever row states it
            general = self.terms(part_number, EVERYONE)
            chosen = [_with_supply_of(row, general) for row in chosen]
        return [_offer(row, pieces) for row in chosen]

    def _open_to(self, customer: str) -> list[Account]:
        names = (customer, EVERYONE) if customer else (EVERYONE,)
        return [self.accounts[name] for name in names if name in self.accounts]


def sku_key(sku: str) -> str:
    """Return a SKU for comparing. Its dashes and leading zeros count, and its case does not."""
    return sku.strip().upper()


def bore_of(part: Part) -> float:
    return part.inside_diameter_mm or 0


def _breaks_reached(rows: Sequence[Terms], pieces: int, currency: str) -> list[Terms]:
    """Return the highest break that the pieces reach, for each SKU and currency, cheapest first."""
    reached: dict[tuple[str, str], Terms] = {}
    only_sku = _only_sku(rows)
    is_priced = any(row.price is not None for row in rows)
    for row in rows:
        if row.least > pieces or (is_priced and row.price is None and not row.sku):
            continue
        if row.price is None or not currency or row.currency == currency:
            reached[row.sku or only_sku, row.currency] = row
    priced = {sku for (sku, _), row in reached.items() if row.price is not None}
    return sorted(
        (
            _with_supply_of(replace(row, sku=sku), rows)
            for (sku, _), row in reached.items()
            if row.price is not None or sku not in priced
        ),
        key=_cheapest_first,
    )


def _only_sku(rows: Sequence[Terms]) -> str:
    """Return the one SKU that a part's rows state, or "". Often only the first row has it."""
    skus = {row.sku for row in rows if row.sku}
    return skus.pop() if len(skus) == 1 else ""


def _with_supply_of(row: Terms, others: Sequence[Terms]) -> Terms:
    """Fill in a row's stock and lead time from the other rows of its SKU."""
    if row.stock is not None and row.lead_time_days is not None:
        return row
    alike = [other for other in others if other.sku in ("", row.sku)]
    if not alike and _only_sku(others):  # a customer's own name for the same item
        alike = list(others)
    stocks = (other.stock for other in (row, *alike) if other.stock is not None)
    days = (other.lead_time_days for other in (row, *alike) if other.lead_time_days is not None)
    return replace(row, stock=next(stocks, None), lead_time_days=next(days, None))


def _filled_from(own: Terms, general: Sequence[Terms]) -> Terms:
    """Fill in a customer's SKU and price from the best offer to everyone."""
    if not general:
        return own
    base = next((row for row in general if row.sku == own.sku), general[0])
    if own.price is None and len({row.currency for row in general if row.price is not None}) == 1:
        own = replace(own, price=base.price, per=base.per, currency=base.currency)
    return replace(own, sku=own.sku or base.sku)


def _cheapest_first(row: Terms) -> tuple[bool, Decimal, str]:
    return row.price is None, MONEY.divide(row.price or 0, row.per), row.sku


def _offer(row: Terms, pieces: int) -> Offer:
    if row.price is None:
        return Offer(row.sku, pieces, stock=row.stock, lead_time_days=row.lead_time_days)
    unit_price, total = (_cost(row.price, row.per, count) for count in (1, pieces))
    return Offer(row.sku, pieces, unit_price, total, row.currency, row.stock, row.lead_time_days)


def _cost(price: Decimal, per: int, pieces: int) -> Decimal:
    cost = MONEY.multiply(price, pieces)
    if per > 1:
        cost = MONEY.divide(cost, per).quantize(_LAST_PLACE, context=MONEY)
    return as_price(cost)
