"""Runs the equations and rules of each loaded surface of a part."""

import math

from msgspec import Struct

from plainbearing.domain.band import Band
from plainbearing.domain.part import Part
from plainbearing.rulebook.compile.finding import Trail
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.facts import PART_SLOTS, Facts
from plainbearing.rulebook.runtime.program import Program
from plainbearing.selection.intake import Case
from plainbearing.selection.screen import Surface

UNLIMITED = Band(math.inf, math.inf)
UNKNOWN = Band(0, math.inf, "assumed")


class Run(Struct):
    """One surface in one load case."""

    case: Case
    program: Program
    facts: Facts
    trail: Trail
    wear: Band  # in hours
    fatigue: Band
    state: str  # as the fact life_state
    severity: int  # of the worst in its trail

    @property
    def surface(self) -> str:
        return self.facts[at.surface]  # type: ignore[no-any-return]

    @property
    def specific_load_mpa(self) -> float:
        return self.facts[at.specific_load_mpa] or 0.0

    def summand(self, mode: str) -> Band:
        """Its life by wear or by fatigue, as the cases of a mixed duty are added up."""
        if mode == "fatigue":
            return self.fatigue
        gross = self.facts[at.gross_wear_h]
        return _opened(gross, self.facts) if gross else self.wear


def rate(part: Part, surfaces: list[Surface]) -> list[Run]:
    runs = []
    for name, case, shared, program, run in surfaces:
        facts = shared.copy()
        facts[at.surface] = name
        facts[at.severity] = 0
        facts[PART_SLOTS] = part.facts_in_order
        trail: Trail = []
        run(facts, trail)
        runs.append(_run(case, program, facts, trail))
    return runs


def rated_again(run: Run, factors: dict[int, Band]) -> Run:
    """With other values in the slots of some of its life method's factors."""
    if not (method := run.facts[at.wear_method]):
        return run
    facts = run.facts.copy()
    for slot in method.working:
        facts[slot] = None
    for slot, factor in factors.items():
        facts[slot] = factor
    run.program.rating_alone(facts, [])
    return _run(run.case, run.program, facts, run.trail)


def _run(case: Case, program: Program, facts: Facts, trail: Trail) -> Run:
    wear, fatigue, state = facts[at.wear_h], facts[at.fatigue_h], "rated"
    if wear is None:
        if facts[at.motion] == "static" or facts[at.full_film]:
            wear, state = UNLIMITED, "rated" if fatigue else "unlimited"
        else:
            wear, state = UNKNOWN, "unknown"
    elif facts[at.wear_is_ceiling]:
        wear, state = _opened(wear, facts), "bounded"
    else:
        if not wear.low and _is_past_a_table(facts):
            state = "bounded"
        if facts[at.wear_is_floor]:
            wear = _opened(wear, facts)
    return Run(case, program, facts, trail, wear, fatigue or UNLIMITED, state, facts[at.severity])


def _is_past_a_table(facts: Facts) -> bool:
    """Past the end of a falling table, a factor runs from zero to its last value."""
    factors = (facts[slot] for slot in facts[at.wear_method].factors)
    return any(factor and factor.low == 0 < factor.high for factor in factors)


def _opened(wear: Band, facts: Facts) -> Band:
    """Where the rules say that the formula gives only a floor, or only a ceiling."""
    low = 0.0 if facts[at.wear_is_ceiling] else wear.low
    return Band(low, math.inf if facts[at.wear_is_floor] else wear.high, wear.basis)
