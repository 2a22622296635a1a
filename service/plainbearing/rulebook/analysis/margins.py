"""Tells the limits that a harder duty uses up from those that only say how a part is made.

A shaft ground to just the finish that is asked for is no nearer to failing for that. Nor does a
part fail by a limit that gives only a caution.
"""

from plainbearing.domain.duty import RUNNING_FIELDS
from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.facts import SURFACE_FIGURES
from plainbearing.rulebook.runtime.program import Program

_HOW_HARD = ("misalignment_deg", "slope", "axial_ratio", "min_temperature_c", "life_h")


def margins(program: Program) -> set[str]:
    """Return the ids of the rules that limit a load, speed, temperature, tilt or life."""
    grows, rules = {*RUNNING_FIELDS, *SURFACE_FIGURES, *_HOW_HARD}, set()
    grows -= {"land_mm", "land_width_mm", "sliding_diameter_mm"}
    for clause, _, _ in program.live:
        if not grows.isdisjoint(clause.operands):
            grows.update(clause.sets)
            if (
                isinstance(clause, Rule)
                and clause.spec.require
                and clause.spec.verdict != "caution"
            ):
                rules.add(clause.id)
    return rules
