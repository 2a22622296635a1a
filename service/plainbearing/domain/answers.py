"""What each question is answered with. service.proto says what each field means."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from plainbearing.domain.duty import Duty
from plainbearing.domain.result import Life, Result, Step, Verdict
from plainbearing.domain.tuples import Extended

RankBy = Literal["best_fit", "longest_life", "lowest_price"]
Detail = Literal["full", "problems", "none"]


class MaterialResult(NamedTuple):
    material: str
    verdict: Verdict
    best_part_number: str = ""
    life: Life | None = None
    steps: Sequence[Step] = ()


class Suggestion(NamedTuple):
    field: str
    value: str
    message: str
    part_number: str
    verdict: Verdict
    life: Life | None
    duty: Duty


class _Member(NamedTuple):
    role: str
    quantity: int
    result: Result


class Member(_Member):
    _encoded = b""  # one serves in several sets, so its encoder leaves its work here


class PartSet(NamedTuple):
    part_number: str
    verdict: Verdict
    life: Life | None
    summary: str
    members: Sequence[Member]
    price: float | None


class Headroom(NamedTuple):
    field: str
    now: float
    most: float
    ended_by: str
    message: str


class _Selection(NamedTuple):
    parts: Sequence[Result]
    materials: Sequence[MaterialResult]
    rejected_by_rule: Mapping[str, int]
    notes: Sequence[str]
    suggestions: Sequence[Suggestion]
    rulebook_digest: str


class Selection(Extended, _Selection):
    sets: Sequence[PartSet] = ()
    set_leads: bool = False


class _Evaluation(NamedTuple):
    result: Result
    notes: Sequence[str]
    rulebook_digest: str


class Evaluation(Extended, _Evaluation):
    set: PartSet | None = None
    headroom: Sequence[Headroom] = ()


class _Screening(NamedTuple):
    verdict: Verdict
    result: Result | None
    reasons: Sequence[str]
    notes: Sequence[str]
    rulebook_digest: str


class Screening(Extended, _Screening):
    set: PartSet | None = None


class Choice(NamedTuple):
    field: str
    value: str
    materials: Sequence[str]


class Narrowing(NamedTuple):
    materials: Sequence[MaterialResult]
    choices: Sequence[Choice]
    missing: Sequence[str]
    notes: Sequence[str]
    rulebook_digest: str


class Sizing(NamedTuple):
    result: Result | None
    notes: Sequence[str]
    least_shaft_diameter_mm: float | None
    on_least_shaft: Result | None
    rulebook_digest: str


class Substitutes(NamedTuple):
    parts: Sequence[Result]
    original: Result
    notes: Sequence[str]
    rulebook_digest: str
