"""Arranges one part's Result message for a reviewer: a checklist, and the steps by topic."""

from typing import Any, NamedTuple

from plainbearing.api.convert import word
from plainbearing.api.display import label_of

WORKING = "Working"


class Ticked(NamedTuple):
    """One line of a checklist. `step` is the Step behind the Check, if the trail has it."""

    topic: str
    check: Any
    step: Any


def checklist(result: Any) -> list[Ticked]:
    """Return each topic of a result, with its worst step."""
    return [
        Ticked(label_of(check.topic), check, _step_behind(check, result)) for check in result.checks
    ]


def steps_by_topic(result: Any) -> dict[str, list[Any]]:
    """Return a trail under headings: the working, then the topics in the checklist's order."""
    groups: dict[str, list[Any]] = {"": [], **{check.topic: [] for check in result.checks}}
    for step in result.trail:
        groups.setdefault(step.topic, []).append(step)
    return {label_of(topic) or WORKING: steps for topic, steps in groups.items() if steps}


def percent(holder: Any) -> str:
    """Format how much of its limit a Step or a Check uses, or "" if it has no limit."""
    if not holder.HasField("usage"):
        return ""
    return "999+%" if holder.usage > 9.99 else f"{holder.usage:.0%}"


def _step_behind(check: Any, result: Any) -> Any:
    """Return the step of a result's trail that a check stands for, or None.

    A rule gives a step for each load case and surface. The check stands for the worst.
    """
    steps = [step for step in result.trail if step.id == check.step]
    outcome = word(check, "outcome")
    return max(steps, key=lambda step: (word(step, "outcome") == outcome, step.usage), default=None)
