"""Finds what one row of a parts list is, and its best substitute."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from plainbearing.api.convert import word
from plainbearing.api.refusal import refusal_of
from plainbearing.api.service import Caller
from plainbearing.batch.screening import rounded_hours
from plainbearing.domain.errors import PlainbearingError
from plainbearing.domain.result import SEVERITY
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.v1.service_pb2 import FindSubstitutesRequest, IdentifyRequest

_REMEMBERED = 20_000
_MOST_PIECES = 5  # of one long cell
_NO_BEARING = "No plain bearing is found in this row."
_NONE_OFFERED = ("no-substitute", "like-kind-elsewhere")
_ROWS_OWN_FAULTS = ("INVALID_ARGUMENT", "NOT_FOUND")
_LOWER = (
    "substitute.lower-limit",
    "substitute.kind",
    "substitute.seals",
    "substitute.not-compared",
)


class ListEntry(NamedTuple):
    texts: Sequence[str]  # where the number may stand, the likeliest first
    request: bytes  # a FindSubstitutesRequest, without its part number


class Replacement(NamedTuple):
    """Each field is a column of the output."""

    verdict: str = ""  # empty for a row that is no plain bearing
    identified_as: str = ""
    substitute: str = ""
    material: str = ""
    life_h: float | None = None
    price: float | None = None
    shortfalls: str = ""
    original_verdict: str = ""
    reasons: str = ""
    error: str = ""
    rulebook_digest: str = ""


class _Identity(NamedTuple):
    text: str  # empty unless it has one reading
    answer: Replacement


class Replacer:
    """A job for the lanes. Lists repeat themselves, so it remembers its answers."""

    def __init__(self) -> None:
        self._identities: dict[str, _Identity] = {}
        self._replacements: dict[tuple[_Identity, bytes], Replacement] = {}

    def __call__(self, caller: Caller, questions: Sequence[ListEntry]) -> Iterator[Replacement]:
        for memory in (self._identities, self._replacements):
            if len(memory) > _REMEMBERED:
                memory.clear()
        for texts, request in questions:
            identity = self._identity(caller, texts)
            key = identity._replace(text=""), request
            if not identity.text:
                yield identity.answer
            elif known := self._replacements.get(key):
                yield known
            else:
                yield self._replacements.setdefault(key, _replacement(caller, identity, request))

    def _identity(self, caller: Caller, texts: Sequence[str]) -> _Identity:
        best = _Identity("", Replacement(reasons=_NO_BEARING))
        for text in (piece for whole in texts for piece in _pieces(whole)):
            identity = self._identities.get(text) or _identified(caller, text)
            self._identities[text] = identity
            if identity.answer.identified_as:
                return identity
            best = best if best.answer.verdict else identity
        return best


def _pieces(text: str) -> list[str]:
    if len(text) <= MAX_TEXT:
        return [text]
    return textwrap.wrap(text[: _MOST_PIECES * MAX_TEXT], MAX_TEXT, break_on_hyphens=False)


def _identified(caller: Caller, text: str) -> _Identity:
    answer = caller.call("Identify", IdentifyRequest(text=text))
    readings, known = answer.readings, Replacement(rulebook_digest=answer.rulebook_digest)
    if not answer.names_a_bearing:
        hints = _messages(answer, "spelled-alike")
        return _Identity("", known._replace(reasons=" | ".join([_NO_BEARING, *hints])))
    known = known._replace(
        verdict="review",
        identified_as=" | ".join(f"{each.designation}: {each.description}" for each in readings),
        reasons=" | ".join([*answer.notes, *(each.doubt for each in readings if each.doubt)]),
    )
    return _Identity(text if len(readings) == 1 else "", known)


def _replacement(caller: Caller, identity: _Identity, asked: bytes) -> Replacement:
    request, known = FindSubstitutesRequest.FromString(asked), identity.answer
    request.part_number = identity.text
    try:
        answer = caller.call("FindSubstitutes", request)
    except PlainbearingError as error:
        if (refusal := refusal_of(error)).code not in _ROWS_OWN_FAULTS:
            raise
        if refusal.code == "NOT_FOUND":
            return known._replace(reasons=str(refusal).removeprefix("part_number: "))
        if request.HasField("duty"):  # what it can be replaced with is still worth knowing
            request.lead_free |= request.duty.lead_free
            request.ClearField("duty")
            known = _replacement(caller, identity, request.SerializeToString())
        return known._replace(error=str(refusal).replace("duty.", ""))
    is_judged = request.HasField("duty") and answer.original.part.material
    known = known._replace(
        original_verdict=word(answer.original, "verdict") if is_judged else "",
        rulebook_digest=answer.rulebook_digest,
    )
    if not answer.parts:
        notes = _messages(answer, *_NONE_OFFERED, "leaded-left-out")
        return known._replace(verdict="rejected", reasons=" | ".join(notes))
    elsewhere = _messages(answer, *_NONE_OFFERED)
    return _with_best(known, answer.parts[0], elsewhere)


def _messages(answer: Any, *remark_ids: str) -> list[str]:
    return [remark.message for remark in answer.remarks if remark.id in remark_ids]


def _with_best(known: Replacement, best: Any, notes: Sequence[str]) -> Replacement:
    lower = [
        step.message
        for step in best.trail
        if step.id in _LOWER or (step.id == "substitute.life" and 0 < step.value < 1)
    ]
    problems = [(SEVERITY[word(step, "outcome")], step.message) for step in best.trail]
    problems.sort(key=lambda problem: -problem[0])
    reasons = [message for severity, message in problems if severity] + list(notes)
    if (verdict := word(best, "verdict")) == "rejected":
        refused = f"Every part of its size is rejected. {best.part.part_number}: {reasons[0]}"
        return known._replace(verdict=verdict, reasons=" | ".join([refused, *reasons[1:]]))
    return known._replace(
        verdict=verdict,
        substitute=best.part.part_number,
        material=best.part.material,
        life_h=rounded_hours(best.life.hours) if best.HasField("life") else None,
        price=best.part.price if best.part.HasField("price") else None,
        shortfalls=" | ".join(lower),
        reasons=" | ".join(reasons),
    )
