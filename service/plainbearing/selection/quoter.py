"""Finds each part's offer for the order in hand, from a file of offers or from a pack's prices."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, reduce
from typing import TYPE_CHECKING

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.formatting import and_list
from plainbearing.domain.order import MONEY, Offer, Order, as_price, customer_key
from plainbearing.domain.part import Part
from plainbearing.domain.remark import Remark

if TYPE_CHECKING:
    from plainbearing.offers.book import Offers


@dataclass(eq=False)
class Quoter:
    """One request's order, with what its filter demands of an offer."""

    catalog: Catalog
    offers: "Offers | None" = None
    order: Order = field(default_factory=Order)
    stock_only: bool = False
    offered_only: bool = False
    max_lead_time_days: float | None = None
    _skus_named: dict[str, str] = field(default_factory=dict)  # by part number
    _remarks: dict[str, Remark] = field(default_factory=dict)  # by part number

    @cached_property
    def customer(self) -> str:
        """The order's customer, as offers and rules compare it."""
        return customer_key(self.order.customer)

    @cached_property
    def currencies(self) -> set[str]:
        """The currencies in which this order could be priced. "" is one that nothing names."""
        names = self.offers.currencies(self.customer) if self.offers else set()
        if self.catalog.has_prices and not names:
            names = {self.catalog.currency}
        return names & {self.order.currency} if self.order.currency else names

    @property
    def has_demands(self) -> bool:
        """Whether a part's offer decides if it may be listed."""
        limits_wait = self.max_lead_time_days is not None
        return self.offered_only or limits_wait or (self.stock_only and self._counts_stock)

    def offer(self, part: Part, per_joint: int = 1) -> Offer | None:
        """Return the best offer for the order's joints, each with `per_joint` of the part."""
        if self.offers is None and part.price is None and part.stock is None:
            return None
        quotes = self._quotes(part, per_joint * self.order.quantity)
        return next(filter(self._meets_demands, quotes), quotes[0] if quotes else None)

    def admits(self, part: Part, per_joint: int = 1) -> bool:
        """Return whether a part has an offer that meets the filter's demands."""
        offer = self.offer(part, per_joint)
        if self.offered_only and not self._is_offered(part, per_joint * self.order.quantity):
            return False
        if self.stock_only and not self._counts_stock and part.supply != "stock":
            return False
        return self._meets_demands(offer or self._on_the_shelf(part, per_joint))

    def unlisted(self, least_bore: float, most_bore: float) -> list[Part]:
        """Return the offered parts that have no stock number, with bores in this range, in mm."""
        return [*self.offers.unlisted(self.customer, least_bore, most_bore)] if self.offers else []

    def part_number_of(self, sku: str) -> str | None:
        """Return the number of the part with this SKU, or None. That SKU is then the one quoted."""
        number = self.offers.part_number_of(sku, self.customer) if self.offers else None
        if number:
            self._skus_named[number] = sku.strip().upper()
        return number

    def keep_skus_of(self, other: "Quoter") -> None:
        """Quote the SKUs that were named to another quoter, as a bill must those of its joints."""
        self._skus_named |= other._skus_named

    def remarks(self, parts: Sequence[Part]) -> list[Remark]:
        """Return why any of these parts, which have been quoted, came without a price."""
        return [self._remarks[p.part_number] for p in parts if p.part_number in self._remarks]

    @property
    def _counts_stock(self) -> bool:
        return self.catalog.has_stock or bool(self.offers and self.offers.has_stock)

    def _is_offered(self, part: Part, pieces: int) -> bool:
        """Return whether a part has an offer for this many pieces.

        A file of offers may be an approved list, to which a pack's prices must add nothing.
        """
        if self.offers is None:
            return bool(self._quotes(part, pieces))
        return bool(
            self.offers.quotes(part.part_number, self.customer, pieces, self.order.currency)
        )

    def _meets_demands(self, offer: Offer) -> bool:
        if self.stock_only and self._counts_stock and (offer.stock or 0) < offer.quantity:
            return False
        if self.max_lead_time_days is None:
            return True
        if offer.lead_time_days is None:  # an unknown wait is no short one, unless there is none
            return (offer.stock or 0) >= offer.quantity
        return offer.lead_time_days <= self.max_lead_time_days

    def _on_the_shelf(self, part: Part, per_joint: int) -> Offer:
        """Return the stock of a part that has no offer for this order."""
        rows = self.offers.terms(part.part_number, self.customer) if self.offers else []
        stock = max((row.stock or 0 for row in rows), default=part.stock)
        return Offer("", per_joint * self.order.quantity, stock=stock)

    def _quotes(self, part: Part, pieces: int) -> list[Offer]:
        number, currency = part.part_number, self.order.currency
        rows = self.offers.terms(number, self.customer) if self.offers else []
        if not (self.offers and rows):
            offer = self._with_pack(Offer("", pieces), part, takes_price=True)
            return [offer] if offer.total is not None or offer.stock is not None else []
        quotes = self.offers.quotes(number, self.customer, pieces, currency)
        if sku := self._skus_named.get(number):
            quotes = [offer for offer in quotes if offer.sku.upper() == sku] or quotes
        named = sorted(
            {row.currency or "no named currency" for row in rows if row.price is not None}
        )
        if len({offer.currency for offer in quotes if offer.total is not None}) > 1:
            self._remark(number, "currency-needed", f"is priced in {and_list(named)}: name one")
            return [offer._replace(unit_price=None, total=None, currency="") for offer in quotes]
        if not quotes and (least := min(row.least for row in rows)) > pieces:
            self._remark(number, "below-least-quantity", f"is offered from {least:,} pieces up")
        elif named and currency and currency not in named:
            self._remark(number, "other-currency", f"is priced in {and_list(named)} only")
        return [self._with_pack(offer, part, takes_price=not named) for offer in quotes]

    def _with_pack(self, offer: Offer, part: Part, takes_price: bool) -> Offer:
        """Fill in the price and the stock that a pack gives, where the file of offers has none."""
        if offer.stock is None and part.stock is not None:
            offer = offer._replace(stock=part.stock)
        if takes_price and part.price is not None and self._pack_price_applies:
            price = Decimal(f"{part.price:.15g}")  # as it was written
            total = as_price(MONEY.multiply(price, offer.quantity))
            currency = self.catalog.currency
            offer = offer._replace(unit_price=as_price(price), total=total, currency=currency)
        return offer

    @cached_property
    def _pack_price_applies(self) -> bool:
        """A pack that names no currency is taken to be in the site's, if the site has only one."""
        if self.catalog.currency:
            return self.catalog.currency in self.currencies
        in_use = self.offers.currencies(self.customer) if self.offers else set()
        return len(in_use) <= 1 and self.order.currency in ("", *in_use)

    def _remark(self, number: str, remark_id: str, predicate: str) -> None:
        self._remarks[number] = Remark(remark_id, f"{number} has no price here: it {predicate}.")


def offer_of_set(members: Sequence[Offer | None], sets: int) -> Offer | None:
    """Return the offer for so many whole sets, or None unless each member has an offer.

    A figure is given only if every member has it, and a price only if all share a currency.
    """
    offers = [offer for offer in members if offer]
    if len(offers) < len(members):
        return None
    skus = [offer.sku for offer in offers]
    whole = Offer(" + ".join(skus) if all(skus) else "", sets)
    totals = [offer.total for offer in offers if offer.total is not None]
    if len(totals) == len(offers) and len({offer.currency for offer in offers}) == 1:
        total = reduce(MONEY.add, totals)
        prices = [MONEY.multiply(o.unit_price or 0, o.quantity // sets) for o in offers]
        whole = whole._replace(
            unit_price=as_price(reduce(MONEY.add, prices)),
            total=as_price(total),
            currency=offers[0].currency,
        )
    stocks = [o.stock // (o.quantity // sets) for o in offers if o.stock is not None]
    days = [offer.lead_time_days for offer in offers if offer.lead_time_days is not None]
    return whole._replace(
        stock=min(stocks) if len(stocks) == len(offers) else None,
        lead_time_days=max(days) if len(days) == len(offers) else None,
    )


_current: ContextVar[Quoter | None] = ContextVar("quoter", default=None)


@contextmanager
def quoting(quoter: Quoter) -> Iterator[None]:
    """Make every duty that is taken in inside the block part of this order.

    Suggestions, headroom and sizing each try other duties, and all are for the same customer.
    """
    token = _current.set(quoter)
    try:
        yield
    finally:
        _current.reset(token)


def current_quoter(catalog: Catalog) -> Quoter:
    """Return the quoter of the request that is being answered, or else one for a single joint."""
    return _current.get() or Quoter(catalog)
