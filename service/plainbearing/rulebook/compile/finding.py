"""What a rule or an equation found. It becomes a step, with a message, only if someone reads it."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from operator import attrgetter
from typing import Any

from msgspec import Struct

from plainbearing.domain.result import SEVERITY, Outcome, Step
from plainbearing.domain.units import Units, shown_units
from plainbearing.rulebook.language.facts import Facts

_CACHED_STEPS = 32  # for each finding
_severity_of = attrgetter("severity")


class Finding(Struct, eq=False):
    """One entry of a trail. A rule has one for each outcome, shared by all the parts it judges."""

    id: str
    severity: int
    # From the facts that the rule ran on. Those are only ever added to, so this can be called late.
    step: Callable[[Facts], Step]
    # For a limit: the share of it that is used, as in the step.
    usage: Callable[[Facts], float | None] | None = None
    topic: str = ""


Trail = list[Finding]
Action = Callable[[Facts, Trail], None]


def new_finding(
    id: str,
    outcome: Outcome,
    make_step: Callable[[Outcome, Facts], Step],
    reads: Iterable[str],
    usage: Callable[[Facts], float | None] | None = None,
    topic: str = "",
) -> Finding:
    """Return a finding whose steps are cached by the facts in `reads`.

    `make_step` sees those facts and no others, so a cached step cannot be stale.
    """
    names = tuple(dict.fromkeys(reads))

    @lru_cache(_CACHED_STEPS)
    def step_for(_units: Units, *values: Any) -> Step:
        return make_step(outcome, dict(zip(names, values, strict=True))).having(topic=topic)

    def step(facts: Facts) -> Step:
        return step_for(shown_units(), *map(facts.get, names))

    return Finding(id, SEVERITY[outcome], step, usage, topic)


def unknown_usage(_facts: Facts) -> None:
    """The usage of a limit that could not be checked."""


def of_unknown_extent(finding: Finding) -> Finding:
    """Return the finding as a limit whose usage is not known, which ranks as far past it.

    Otherwise a part would move up among the reviews by lacking a figure.
    """
    return Finding(finding.id, finding.severity, finding.step, unknown_usage, finding.topic)


def finding_from(step: Step) -> Finding:
    """Return a step that is already written as a finding."""
    usage = None if step.limit is None else lambda _: step.usage
    return Finding(step.id, SEVERITY[step.outcome], lambda _: step, usage, step.topic)


def steps_from(trail: Trail, facts: Facts, least_severity: int = 0) -> list[Step]:
    """Return the steps of the findings that are at least this severe."""
    return [finding.step(facts) for finding in trail if finding.severity >= least_severity]


def worst_severity(trail: Trail) -> int:
    """Return the severity of the worst finding, or 0 for an empty trail."""
    return max(map(_severity_of, trail)) if trail else 0
