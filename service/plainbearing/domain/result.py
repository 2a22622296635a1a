"""One part, judged for one duty. result.proto says what each field means."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple, get_args

from plainbearing.domain.band import Basis
from plainbearing.domain.order import Offer
from plainbearing.domain.part import Limits, Part
from plainbearing.domain.tuples import Extended

Outcome = Literal["info", "pass", "caution", "review", "reject"]
Verdict = Literal["suitable", "caution", "review", "rejected"]

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)  # best first
SEVERITY: dict[str, int] = {"info": 0, "pass": 0, "caution": 1, "review": 2, "reject": 3}
CAUTION, REVIEW, REJECTED = (SEVERITY[outcome] for outcome in ("caution", "review", "reject"))
PASSING = ("suitable", "caution")


def finite(figure: float | None) -> float | None:
    """Return a figure as a step holds it: never -0.0, and None for infinity, which JSON lacks."""
    return None if figure is None or math.isinf(figure) else figure + 0.0


class _Step(NamedTuple):
    id: str
    outcome: Outcome
    message: str
    source: str
    basis: Basis = "printed"
    value: float | None = None
    value_high: float | None = None
    limit: float | None = None
    unit: str = ""
    usage: float | None = None
    load_case: str = ""


class Step(Extended, _Step):
    """One line of a trail: what a rule or an equation found, and where it comes from."""

    topic: str = ""


class Check(NamedTuple):
    """How a part fares on one topic: the outcome, id and usage of its worst step."""

    topic: str
    outcome: Outcome
    step: str
    usage: float | None


OPEN_UPWARDS_H = 1e12  # the high end of a life that has none, since JSON has no infinity


class Life(NamedTuple):
    """A calculated life. `hours` is the low end of its band, and `hours_high` the high end."""

    hours: float
    cycles: float
    hours_high: float
    limited_by: str
    basis: Basis
    years: float | None = None
    governing_case: str = ""


class _Installation(NamedTuple):
    shaft_class: str = ""
    shaft_mm: Limits | None = None
    housing_class: str = ""
    housing_mm: Limits | None = None
    fitted_bore_mm: Limits | None = None
    clearance_mm: Limits | None = None
    shaft_reduction_mm: float | None = None
    housing_reduction_mm: float | None = None
    roughness_um: Limits | None = None
    min_hardness_hrc: float | None = None
    recess_diameter_mm: float | None = None
    recess_depth_mm: Limits | None = None
    debris_grooves: float | None = None
    friction_torque_nm: Limits | None = None
    friction_force_n: Limits | None = None
    housing_compression_mpa: float | None = None
    housing_tension_mpa: float | None = None
    notes: Sequence[Step] = ()


class Installation(Extended, _Installation):
    """What goes on the drawing."""

    cold_clearance_mm: Limits | None = None
    hot_clearance_mm: Limits | None = None
    worn_clearance_mm: Limits | None = None
    joint_torque_nm: Limits | None = None
    min_shaft_yield_mpa: float | None = None


class _Result(NamedTuple):
    part: Part
    verdict: Verdict
    life: Life | None = None
    specific_load_mpa: float | None = None
    sliding_speed_m_s: float | None = None
    pv_mpa_m_s: float | None = None
    installation: Installation | None = None
    trail: Sequence[Step] = ()


class Result(Extended, _Result):
    """The verdict on one part, with its figures and the trail that explains them."""

    summary: str = ""
    governing_step: str = ""
    usage: float | None = None
    quantity: int = 1
    checks: Sequence[Check] = ()
    offer: Offer | None = None
