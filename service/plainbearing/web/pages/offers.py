"""How the site's price, stock and lead time read on a page."""

from decimal import Decimal
from typing import Any

from plainbearing.api import joints
from plainbearing.domain.formatting import counted, figure


def price(subject: Any) -> str:
    """Return the price of one piece of a result, or of one set, or "" if it has none."""
    if subject.offer.unit_price:
        return _money(subject.offer.unit_price, subject.offer.currency)
    return joints.price_of(subject if joints.is_set(subject) else subject.part)


def supply(offer: Any) -> str:
    """Return the stock and the lead time of an Offer, as far as they are known."""
    said = []
    if offer.HasField("stock"):
        said.append(f"{figure(offer.stock)} in stock" if offer.stock else "none in stock")
    if offer.HasField("lead_time_days"):
        said.append(f"lead time {counted(offer.lead_time_days, 'day')}")
    return ", ".join(said)


def rows(subject: Any) -> list[tuple[str, str]]:
    """Return the label and the text of each term that is known for a result or a set."""
    offer, piece = subject.offer, "set" if joints.is_set(subject) else "piece"
    total = _money(offer.total, offer.currency) if offer.total and offer.quantity > 1 else ""
    terms = {
        f"Price a {piece}": price(subject),
        f"For {counted(offer.quantity, piece)}": total,
        "Supply": supply(offer),
        "SKU": offer.sku,
    }
    return [(label, text) for label, text in terms.items() if text]


def _money(amount: str, currency: str) -> str:
    return f"{Decimal(amount):,f} {currency}".strip()
