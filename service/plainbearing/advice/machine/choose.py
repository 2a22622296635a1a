"""Chooses the parts of a whole machine.

each joint's own best -> its options -> the fewest parts that cover them -> results and bill
"""

from collections.abc import Callable, Iterator, Mapping, Sequence

from plainbearing.advice.machine.bill import OWN_BEST_IS_SURER, bill_of, joint_result
from plainbearing.advice.machine.cover import Options, Parts, fewest_parts
from plainbearing.advice.machine.joints import repeated_names
from plainbearing.advice.machine.options import Opened, merit_of, options_of, parts_of
from plainbearing.advice.machine.prices import at_bill_prices, price_notes, prices_of
from plainbearing.advice.sets.search import Judged
from plainbearing.domain.answers import Detail
from plainbearing.domain.errors import PlainbearingError, Problem, TooLargeError
from plainbearing.domain.formatting import and_list, counted
from plainbearing.domain.machine import Joint, JointResult, Machine
from plainbearing.domain.remark import Remark
from plainbearing.selection import Quoter

MAX_OWN_EVALUATIONS = 100_000  # to find each joint's own best: parts judged, times load cases

# A cost is one whole number, in which merit outweighs any price, and price any place in a ranking.
_PER_PRICE = 10**9
_PER_TIER = 10**70


def choose_parts(
    joints: Sequence[Joint],
    open_joint: Callable[[Joint], Opened],
    quoter: Quoter,
    *,
    is_by_price: bool,
    detail: Detail,
    digest: str,
) -> Machine:
    """Return the fewest different parts that give each joint a verdict as good as its own best.

    `open_joint` finds one joint's own best. An error that it raises is reported on that joint.
    `quoter` is for the order of whole machines.
    Raises TooLargeError if the joints have too many candidates in all.
    """
    opened, errors = _open_all(joints, open_joint)
    options, tried_all = options_of(opened)
    prices = prices_of(options, joints, quoter) if is_by_price else {}
    costs = {index: _costs(own, prices.get(index)) for index, own in options.items()}
    # A duty that was only partly read must not sway the choice for the others.
    whole = {index: own for index, own in options.items() if not joints[index].unread}
    chosen, is_proven = _cover(whole, costs, frozenset())
    partial = {index: own for index, own in options.items() if joints[index].unread}
    chosen |= _cover(partial, costs, frozenset[str]().union(*map(parts_of, chosen.values())))[0]
    results = [
        JointResult(name=joint.name, count=joint.count, error=errors[index])
        if index in errors
        else joint_result(joint, opened[index], chosen.get(index), detail)
        for index, joint in enumerate(joints)
    ]
    bill = bill_of(results, quoter)
    one_by_one = len({number for own in options.values() for number in parts_of(own[0])})
    is_fewest = tried_all and is_proven
    return Machine(
        joints=[at_bill_prices(joint, bill, quoter.order.quantity) for joint in results],
        bill=bill,
        parts_joint_by_joint=one_by_one,
        is_fewest=is_fewest,
        notes=[
            *_notes(joints, results, len(bill), one_by_one, is_fewest),
            *price_notes(bill, quoter),
        ],
        rulebook_digest=digest,
    )


def _open_all(
    joints: Sequence[Joint], open_joint: Callable[[Joint], Opened]
) -> tuple[dict[int, Opened], dict[int, PlainbearingError]]:
    """Return each joint's search or its error, by the joint's index."""
    opened: dict[int, Opened] = {}
    errors: dict[int, PlainbearingError] = {}
    evaluations = 0
    for index, joint in enumerate(joints):
        try:
            opened[index] = open_joint(joint)
        except PlainbearingError as error:
            errors[index] = error
            continue
        flow = opened[index].flow
        evaluations += flow.work * len(flow.intake.cases)
        if evaluations > MAX_OWN_EVALUATIONS:
            message = (
                f"are past the limit of {MAX_OWN_EVALUATIONS:,} evaluations in all; "
                "narrow the ranges of shafts, or filter"
            )
            raise TooLargeError([Problem("joints", message)])
    return opened, errors


def _cover(
    options: Mapping[int, Sequence[Judged]], costs: Mapping[int, Sequence[int]], free: Parts
) -> tuple[dict[int, Judged], bool]:
    """Return each joint's choice, and whether that is the fewest. `free` parts do not count."""
    by_parts: list[dict[Parts, Judged]] = []
    by_joint: list[Options] = []
    for index, own in options.items():
        # Where two options need the same new parts, the better one is put in last.
        cheapest_last = sorted(zip(costs[index], own, strict=True), key=lambda pair: -pair[0])
        by_parts.append({parts_of(judged) - free: judged for _, judged in cheapest_last})
        by_joint.append({parts_of(judged) - free: cost for cost, judged in cheapest_last})
    cover = fewest_parts(by_joint)
    chosen = (own[parts] for own, parts in zip(by_parts, cover.chosen, strict=True))
    return dict(zip(options, chosen, strict=True)), cover.is_fewest


def _costs(options: Sequence[Judged], prices: Sequence[int] | None) -> list[int]:
    """Return the cost of each of a joint's options: by its doubts, its price and its place."""
    merits = [merit_of(judged) for judged in options]
    worse = sorted({merit for merit in merits if merit > merits[0]})
    tiers = {merit: tier for tier, merit in enumerate(worse, 1)}
    return [
        tiers.get(merit, 0) * _PER_TIER + (prices[place] * _PER_PRICE if prices else 0) + place
        for place, merit in enumerate(merits)
    ]


def _notes(
    joints: Sequence[Joint],
    results: Sequence[JointResult],
    parts: int,
    one_by_one: int,
    is_fewest: bool,
) -> Iterator[Remark]:
    served = sum(1 for joint in results if joint.result)
    if served:
        yield Remark(
            "parts-in-all",
            f"The bill has {counted(parts, 'part number')} for {counted(served, 'joint')}. "
            f"Chosen joint by joint, it would have {one_by_one:,}.",
        )
    if not is_fewest:
        message = "The search was cut short by its budget, so fewer parts may be possible."
        yield Remark("search-cut-short", message)
    if unserved := [joint.name for joint in results if not joint.result]:
        message = f"The bill is not complete: it has no part for {and_list(unserved)}."
        yield Remark("joints-without-part", message)
    if rejected := [j.name for j in results if j.result and j.verdict == "rejected"]:
        message = f"Do not order yet: the part that is named for {and_list(rejected)} is rejected."
        yield Remark("named-part-rejected", message)
    if in_review := [joint.name for joint in results if joint.verdict == "review"]:
        yield Remark("joints-in-review", f"Review {and_list(in_review)} before ordering.")
    if less_sure := [j.name for j in results if any(n.id == OWN_BEST_IS_SURER for n in j.notes)]:
        yield Remark(
            "sharing-adds-objections",
            f"In order to share parts, {and_list(less_sure)} took one with more against it, though "
            "the verdict is the same. To keep a joint's own best, give it as its part number.",
        )
    if repeated := repeated_names(joints):
        message = f"More than one joint is named {and_list(repeated)}. Each of them is in the bill."
        yield Remark("names-repeated", message)
