"""Finds the best substitute for each row of a parts list."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from plainbearing.api.convert import word
from plainbearing.api.refusal import refusal_of
from plainbearing.api.service import Caller
from plainbearing.batch.identifying import OTHER_THING, Identity, RowIdentifier, RowTexts
from plainbearing.batch.orders import NO_OFFER, ForCustomer, offer_cells
from plainbearing.batch.screening import by_column, rounded_hours
from plainbearing.domain.errors import PlainbearingError
from plainbearing.domain.result import SEVERITY
from plainbearing.v1.service_pb2 import FindSubstitutesRequest

_REMEMBERED = 20_000
_NONE_OFFERED = ("no-substitute", "like-kind-elsewhere")
_ROWS_OWN_FAULTS = ("INVALID_ARGUMENT", "NOT_FOUND", "PERMISSION_DENIED")
_SHORTFALL_STEPS = (
    "substitute.lower-limit",
    "substitute.kind",
    "substitute.seals",
    "substitute.not-compared",
)


class ListEntry(NamedTuple):
    """One row of a list, as a lane receives it."""

    texts: RowTexts
    request: bytes  # a FindSubstitutesRequest, without its part number


class Replacement(NamedTuple):
    """Each field is a column of the output, but for `offer`, which holds its closing columns."""

    verdict: str = ""  # empty for a row that is known to be another thing
    identified_as: str = ""
    substitute: str = ""
    material: str = ""
    life_h: float | None = None
    price: float | None = None
    shortfalls: str = ""
    original_verdict: str = ""
    reasons: tuple[str, ...] = ()
    error: str = ""
    rulebook_digest: str = ""
    row_type: str = ""  # plain bearing, other or not recognised
    offer: tuple[Any, ...] = NO_OFFER

    def cells(self) -> list[object]:
        """Return the cells of the columns from `identified_as` to `row_type`."""
        by_column = self._asdict() | {"reasons": " | ".join(self.reasons)}
        return [by_column[name] for name in self._fields[1:-1]]


class Replacer:
    """A job for the lanes. Lists repeat themselves, so it remembers its answers."""

    def __init__(self) -> None:
        # By customer, since each has its own SKUs.
        self._identifiers: dict[str, RowIdentifier] = defaultdict(RowIdentifier)
        self._replacements: dict[tuple[Identity, bytes], Replacement] = {}

    def __call__(self, caller: Caller, entries: Sequence[ListEntry]) -> Iterator[Replacement]:
        """Yield the result for each row of a chunk."""
        if len(self._replacements) > _REMEMBERED:
            self._replacements.clear()
            self._identifiers.clear()
        for texts, request in entries:
            customer = FindSubstitutesRequest.FromString(request).order.customer
            try:
                identity = self._identifiers[customer].identify(
                    ForCustomer(caller, customer), texts
                )
            except PlainbearingError as error:
                if not customer or refusal_of(error).code not in _ROWS_OWN_FAULTS:
                    raise
                yield Replacement(verdict="review", error=str(error))
                continue
            if not identity.text:
                yield _without_substitute(identity)
                continue
            key = identity if identity.is_sku else identity._replace(text=""), request
            if key not in self._replacements:
                self._replacements[key] = _replacement(caller, identity, request)
            yield self._replacements[key]


def _without_substitute(identity: Identity) -> Replacement:
    """Return a row's result before any search. Only a row that is another thing needs no review."""
    return Replacement(
        verdict="" if identity.row_type == OTHER_THING else "review",
        identified_as=identity.identified_as,
        reasons=identity.reasons,
        rulebook_digest=identity.rulebook_digest,
        row_type=identity.row_type,
    )


def _replacement(caller: Caller, identity: Identity, asked: bytes) -> Replacement:
    """Find the best substitute for a row with one reading. A lead-free part stays lead-free."""
    request, known = FindSubstitutesRequest.FromString(asked), _without_substitute(identity)
    request.part_number = identity.text
    request.lead_free |= identity.lead_free
    try:
        answer = caller.call("FindSubstitutes", request)
    except PlainbearingError as error:
        refusal = refusal_of(error)
        if refusal.code not in _ROWS_OWN_FAULTS:
            raise
        if refusal.code == "NOT_FOUND":
            return known._replace(reasons=tuple(problem.message for problem in refusal.problems))
        if request.HasField("duty"):  # what it can be replaced with is still worth knowing
            request.lead_free |= request.duty.lead_free
            request.ClearField("duty")
            known = _replacement(caller, identity, request.SerializeToString())
        return known._replace(error=by_column(refusal.problems))
    is_judged = request.HasField("duty") and answer.original.part.material
    known = known._replace(
        original_verdict=word(answer.original, "verdict") if is_judged else "",
        rulebook_digest=answer.rulebook_digest,
    )
    if not answer.parts:
        notes = _messages(answer, *_NONE_OFFERED, "leaded-left-out")
        return known._replace(verdict="rejected", reasons=tuple(notes))
    elsewhere = _messages(answer, *_NONE_OFFERED)
    return _with_best(known, answer.parts[0], elsewhere)


def _messages(answer: Any, *remark_ids: str) -> list[str]:
    return [remark.message for remark in answer.remarks if remark.id in remark_ids]


def _with_best(known: Replacement, best: Any, notes: Sequence[str]) -> Replacement:
    """Fill in a row's result from the first part that FindSubstitutes returned."""
    lower = [
        step.message
        for step in best.trail
        if step.id in _SHORTFALL_STEPS or (step.id == "substitute.life" and 0 < step.value < 1)
    ]
    problems = [(SEVERITY[word(step, "outcome")], step.message) for step in best.trail]
    problems.sort(key=lambda problem: -problem[0])
    reasons = [message for severity, message in problems if severity] + list(notes)
    verdict = word(best, "verdict")
    if verdict == "rejected":
        refused = f"Every part of its size is rejected. {best.part.part_number}: {reasons[0]}"
        return known._replace(verdict=verdict, reasons=(refused, *reasons[1:]))
    return known._replace(
        verdict=verdict,
        substitute=best.part.part_number,
        material=best.part.material,
        life_h=rounded_hours(best.life.hours) if best.HasField("life") else None,
        price=best.part.price if best.part.HasField("price") else None,
        offer=offer_cells(best),
        shortfalls=" | ".join(lower),
        reasons=tuple(reasons),
    )
