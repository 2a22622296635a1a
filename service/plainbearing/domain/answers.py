"""What each question is answered with. service.proto says what each field means.

Callers unpack these tuples, so a field that is newer than the tuple's release is an extra field:
see `Extended`.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from plainbearing.domain.duty import Duty
from plainbearing.domain.order import Offer
from plainbearing.domain.remark import HasRemarks, Remark
from plainbearing.domain.result import Life, Result, Step, Verdict
from plainbearing.domain.tuples import Extended

RankBy = Literal["best_fit", "longest_life", "lowest_price"]
Detail = Literal["full", "problems", "none"]


class MaterialResult(NamedTuple):
    """The verdict on a material: that of its best part, with the steps that decide it."""

    material: str
    verdict: Verdict
    best_part_number: str = ""
    life: Life | None = None
    steps: Sequence[Step] = ()


class Suggestion(NamedTuple):
    """One change to a duty, and the part that would then pass."""

    field: str
    value: str
    message: str
    part_number: str
    verdict: Verdict
    life: Life | None
    duty: Duty


class Member(NamedTuple):
    """One part of a set. Its `role` is the load that it carries: "radial" or "axial"."""

    role: str
    quantity: int
    result: Result


class _PartSet(NamedTuple):
    part_number: str
    verdict: Verdict
    life: Life | None
    summary: str
    members: Sequence[Member]
    price: float | None


class PartSet(Extended, _PartSet):
    """A bush with a thrust washer, judged together."""

    offer: Offer | None = None


class _Headroom(NamedTuple):
    field: str
    now: float
    most: float
    ended_by: str
    message: str


class Headroom(Extended, _Headroom):
    """How far one field of the duty may rise, in its own unit, before the part stops passing."""

    life: Life | None = None


class _Selection(NamedTuple):
    parts: Sequence[Result]
    materials: Sequence[MaterialResult]
    rejected_by_rule: Mapping[str, int]
    notes: Sequence[Remark]
    suggestions: Sequence[Suggestion]
    rulebook_digest: str


class Selection(Extended, HasRemarks, _Selection):
    """The ranked parts and sets for a duty."""

    sets: Sequence[PartSet] = ()
    set_leads: bool = False


class _Evaluation(NamedTuple):
    result: Result
    notes: Sequence[Remark]
    rulebook_digest: str


class Evaluation(Extended, HasRemarks, _Evaluation):
    """The verdict on one part or set."""

    set: PartSet | None = None
    headroom: Sequence[Headroom] = ()


class _Screening(NamedTuple):
    verdict: Verdict
    result: Result | None
    reasons: Sequence[str]
    notes: Sequence[Remark]
    rulebook_digest: str


class Screening(Extended, HasRemarks, _Screening):
    """The answer to one row of a batch. `result` is None where nothing fits."""

    set: PartSet | None = None
    ruled_out_by: Sequence[Step] = ()


class Choice(NamedTuple):
    """One value of an open field, and the materials that it would leave."""

    field: str
    value: str
    materials: Sequence[str]


class _Narrowing(NamedTuple):
    materials: Sequence[MaterialResult]
    choices: Sequence[Choice]
    missing: Sequence[str]
    notes: Sequence[Remark]
    rulebook_digest: str


class Narrowing(Extended, HasRemarks, _Narrowing):
    """What is still possible for a partly filled duty."""


class _Sizing(NamedTuple):
    result: Result | None
    notes: Sequence[Remark]
    least_shaft_diameter_mm: float | None
    on_least_shaft: Result | None
    rulebook_digest: str


class Sizing(Extended, HasRemarks, _Sizing):
    """The smallest part that serves and, if that is too long, the smallest shaft that would do."""


class _Substitutes(NamedTuple):
    parts: Sequence[Result]
    original: Result
    notes: Sequence[Remark]
    rulebook_digest: str


class Substitutes(Extended, HasRemarks, _Substitutes):
    """The parts that could replace another, the best first."""
