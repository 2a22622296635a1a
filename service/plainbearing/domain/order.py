"""Who is buying and how many, and what they are offered. result.proto has the fields' meanings."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Context, Decimal
from typing import NamedTuple

from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import quoted
from plainbearing.domain.validation import text_problems

MAX_QUANTITY = 100_000_000
# All sums of money use this, so that they are exact whatever context the caller's thread has set.
MONEY = Context(prec=60)


@dataclass(frozen=True, kw_only=True)
class Order:
    """What a quote is for. Every field may be left out.

    customer: whose own prices and SKUs apply, beside those for everyone. Rules can read it.
    quantity: the number of joints. A joint with two bearings takes two pieces.
    currency: a three-letter code, such as "EUR". Prices in any other are left out, not converted.
    """

    customer: str = ""
    quantity: int = 1
    currency: str = ""


class Offer(NamedTuple):
    """The terms for one order of one part or set. What is not known is None, or empty."""

    sku: str
    quantity: int
    unit_price: Decimal | None = None
    total: Decimal | None = None
    currency: str = ""
    stock: float | None = None
    lead_time_days: int | None = None


def customer_key(name: str) -> str:
    """Return a customer's name without its letter case and stray spaces, for comparing."""
    return " ".join(name.split()).casefold()


def order_problems(order: Order) -> Iterator[Problem]:
    """Yield what is wrong with each field."""
    yield from text_problems("customer", order.customer)
    quantity, currency = order.quantity, order.currency
    if type(quantity) is not int or not 1 <= quantity <= MAX_QUANTITY:
        reason = f"must be a whole number from 1 to {MAX_QUANTITY:,}, not {quantity!r:.40}"
        yield Problem("quantity", reason)
    if currency and not is_currency_code(str(currency).strip()):
        reason = f"must be a three-letter code such as EUR or USD, not {quoted(str(currency))}"
        yield Problem("currency", reason)


def is_currency_code(text: str) -> bool:
    """Return whether a text has the form of an ISO 4217 code, in either letter case."""
    return len(text) == 3 and text.isascii() and text.isalpha()


def money_text(amount: Decimal) -> str:
    """Format an amount with every digit that it has, and never with an exponent."""
    return format(amount, "f")


def as_price(amount: Decimal) -> Decimal:
    """Return the same amount with two decimals, or as many more as it needs: 2.40, 0.125."""
    cents = amount.quantize(Decimal("0.01"), context=MONEY)
    return cents if cents == amount else amount.normalize(MONEY)
