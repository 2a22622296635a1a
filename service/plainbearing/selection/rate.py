"""Runs the equations and rules of each loaded surface of a part."""

import math
from collections.abc import Mapping

from msgspec import Struct

from plainbearing.domain.band import Band, as_band
from plainbearing.domain.part import Part
from plainbearing.rulebook.compile.finding import Trail, worst_severity
from plainbearing.rulebook.language.facts import LIFE_FACTOR, WEAR_METHOD, Facts, Stage
from plainbearing.rulebook.load.topics import Topic
from plainbearing.rulebook.runtime.program import Program
from plainbearing.selection.intake import Case
from plainbearing.selection.screen import Screened

UNLIMITED = Band(math.inf, math.inf)
UNKNOWN = Band(0, math.inf, "assumed")
_ON_A_SURFACE = (Stage.LOAD, Stage.PART, Stage.RATE)


class Run(Struct):
    """One surface of a part in one load case."""

    case: Case
    open_topics: list[Topic]  # raised, and not spoken to for the whole material
    program: Program
    facts: Facts
    trail: Trail
    wear: Band  # in hours
    fatigue: Band
    state: str  # as the fact life_state
    severity: int  # of the worst finding in its trail
    life_factor: float = 1.0  # a site's; `wear` and `fatigue` are multiplied by it already

    @property
    def surface(self) -> str:
        return str(self.facts["surface"])

    @property
    def specific_load_mpa(self) -> float:
        return self.facts.get("specific_load_mpa") or 0.0

    def summand(self, mode: str) -> Band:
        """Return its life by "wear" or by "fatigue", as it enters the sum for a mixed duty."""
        if mode == "fatigue":
            return self.fatigue
        gross = self.facts.get("gross_wear_h")
        if not gross:
            return self.wear
        return scaled(_with_open_ends(gross, self.facts), self.life_factor)


def scaled(hours: Band, factor: float) -> Band:
    """Return a life times a factor. An end that is unlimited stays so."""
    if factor == 1 or hours is UNLIMITED:
        return hours
    low, high = (end if math.isinf(end) else end * factor for end in (hours.low, hours.high))
    return Band(low, high, hours.basis)


def rate(part: Part, screened: Screened) -> list[Run]:
    """Return a run for each surface that carries load, in each load case."""
    ruleset, runs = screened.intake.rulebook.ruleset, []
    for own in screened.cases:
        for surface in own.case.loading.surfaces[part.form]:
            program = ruleset.for_surface(screened.material, part.form, surface)
            facts = (own.thrust if surface in ("face", "flange") else own.facts) | part.facts
            facts["surface"] = surface
            trail: Trail = []
            for stage in _ON_A_SURFACE:
                program.run(stage, facts, trail)
            factor = _life_factor(facts) if ruleset.scales_life else 1.0
            runs.append(_run(own.case, own.open_topics, program, facts, trail, factor))
    return runs


def rated_again(run: Run, factors: Mapping[str, Band]) -> Run:
    """Return the run with its life worked out again, for other values of its method's factors."""
    if not (method := run.facts.get(WEAR_METHOD)):
        return run
    facts = {**run.facts, **dict.fromkeys(method.working), **factors}
    run.program.run(Stage.RATE, facts, [])
    return _run(run.case, run.open_topics, run.program, facts, run.trail, run.life_factor)


def _life_factor(facts: Facts) -> float:
    factor = facts.get(LIFE_FACTOR)
    return 1.0 if factor is None else max(0.0, as_band(factor).low)


def _run(
    case: Case,
    open_topics: list[Topic],
    program: Program,
    facts: Facts,
    trail: Trail,
    factor: float,
) -> Run:
    wear, state = _wear_and_state(facts)
    fatigue = facts.get("fatigue_h") or UNLIMITED
    if factor != 1:
        wear, fatigue = scaled(wear, factor), scaled(fatigue, factor)
    severity = worst_severity(trail)
    return Run(case, open_topics, program, facts, trail, wear, fatigue, state, severity, factor)


def _wear_and_state(facts: Facts) -> tuple[Band, str]:
    """Return the wear life, and how much is known of the life."""
    wear = facts.get("wear_h")
    if wear is None and (facts["motion"] == "static" or facts.get("full_film")):
        return UNLIMITED, "rated" if facts.get("fatigue_h") else "unlimited"
    if wear is None:
        return UNKNOWN, "unknown"
    is_bounded = facts.get("wear_is_ceiling") or (not wear.low and _is_past_a_table(facts))
    return _with_open_ends(wear, facts), "bounded" if is_bounded else "rated"


def _is_past_a_table(facts: Facts) -> bool:
    """Past the end of a falling table, a factor runs from zero to its last value."""
    factors = map(facts.get, facts[WEAR_METHOD].factors)
    return any(factor and factor.low == 0 < factor.high for factor in factors)


def _with_open_ends(wear: Band, facts: Facts) -> Band:
    """Open the band where the rules say that the formula gives only a floor, or only a ceiling."""
    low = 0.0 if facts.get("wear_is_ceiling") else wear.low
    high = math.inf if facts.get("wear_is_floor") else wear.high
    return Band(low, high, wear.basis)
