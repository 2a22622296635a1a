"""Prices a machine. A part's price break goes by its pieces in all the joints together."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import reduce

from plainbearing.advice.sets.search import Judged
from plainbearing.domain.formatting import and_list
from plainbearing.domain.machine import BillLine, Joint, JointResult
from plainbearing.domain.order import MONEY, Offer, as_price, money_text
from plainbearing.domain.part import Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import Result
from plainbearing.selection import Quoter, offer_of_set, quantity

_SMALLEST_COIN = Decimal("1e-8")
_NO_PRICE = 10**40  # dearer than anything that has a price


def prices_of(
    options: Mapping[int, Sequence[Judged]], joints: Sequence[Joint], quoter: Quoter
) -> dict[int, list[int]]:
    """Return what each option of each joint costs in one machine, as a whole number to compare.

    The bill is not known yet, so a part is priced as if it went in every joint that it serves.
    """
    pieces = {
        index: [_pieces(judged, joints[index].count) for judged in own]
        for index, own in options.items()
    }
    pooled: Counter[Part] = Counter()
    for own in pieces.values():
        pooled.update({part: count for option in own for part, count in option.items()})
    unit_prices = {part: _unit_price(quoter.offer(part, count)) for part, count in pooled.items()}
    return {
        index: [sum(unit_prices[part] * count for part, count in option.items()) for option in own]
        for index, own in pieces.items()
    }


def _pieces(judged: Judged, joints: int) -> dict[Part, int]:
    return {m.part: joints * quantity(m.part.form, m.screened.intake) for m in judged}


def _unit_price(offer: Offer | None) -> int:
    if offer is None or offer.unit_price is None:
        return _NO_PRICE
    return int(MONEY.divide(offer.unit_price, _SMALLEST_COIN))


def at_bill_prices(joint: JointResult, bill: Sequence[BillLine], machines: int) -> JointResult:
    """Return the joint with its share of the bill's offers, so that the two never disagree."""
    offers = {line.part_number: line.offer for line in bill}

    def priced(result: Result) -> Result:
        offer, pieces = offers[result.part.part_number], result.quantity * joint.count * machines
        if offer and offer.unit_price is not None:
            offer = offer._replace(total=as_price(MONEY.multiply(offer.unit_price, pieces)))
        return result._replace(offer=offer and offer._replace(quantity=pieces))

    if not (joint.set and joint.result):
        return replace(joint, result=joint.result and priced(joint.result))
    members = [member._replace(result=priced(member.result)) for member in joint.set.members]
    offer = offer_of_set([member.result.offer for member in members], joint.count * machines)
    whole_set = joint.set._replace(members=members, offer=offer)
    return replace(joint, set=whole_set, result=joint.result._replace(offer=offer))


def price_notes(bill: Sequence[BillLine], quoter: Quoter) -> Iterator[Remark]:
    """Yield the order's total, what it leaves out, and what the stock does not cover."""
    offers = {line.part_number: line.offer for line in bill if line.offer}
    totals: dict[str, list[Decimal]] = {}
    for offer in offers.values():
        if offer.total is not None:
            totals.setdefault(offer.currency, []).append(offer.total)
    if totals:
        sums = [
            f"{money_text(as_price(reduce(MONEY.add, amounts)))} {currency}".rstrip()
            for currency, amounts in totals.items()
        ]
        message = f"The order comes to {and_list(sums)}"
        if unpriced := [b.part_number for b in bill if not b.offer or b.offer.total is None]:
            message += f", without {and_list(unpriced)}, for which there is no price"
        yield Remark("bill-total", f"{message}.")
    for number, offer in offers.items():
        if offer.stock is not None and offer.stock < offer.quantity:
            needed, stock = f"{offer.quantity:,}", f"{offer.stock:,.0f}"
            message = f"The order takes {needed} of {number}, and the stock is {stock}."
            yield Remark("short-of-stock", message)
    yield from quoter.remarks([line.part for line in bill])
