"""A part passes by being checked: each topic that a duty raises needs a rule that speaks to it."""

from collections.abc import Iterable, Sequence

from plainbearing.domain.result import SEVERITY, Check, Outcome
from plainbearing.rulebook.compile.finding import Finding, Trail
from plainbearing.rulebook.language.facts import Facts
from plainbearing.rulebook.ruleset import Ruleset
from plainbearing.selection.intake import Intake
from plainbearing.selection.rate import Run

_OUTCOMES: dict[int, Outcome] = {
    SEVERITY[outcome]: outcome for outcome in ("pass", "caution", "review", "reject")
}


def unchecked_topics(runs: Sequence[Run], closing: Trail, ruleset: Ruleset) -> Trail:
    """Return a finding for each raised topic that no rule settled on every surface."""
    gaps: dict[str, Finding] = {}
    side_issues = ruleset.side_issues
    for run in runs:
        settled = {found.topic for found in run.trail + closing if found.id not in side_issues}
        for topic in run.open_topics:
            # A surface may see a milder duty: under a rotating load, a flange's thrust is steady.
            if topic.name not in settled and topic in ruleset.topics.match(run.facts):
                gaps[topic.name] = topic.unchecked
    return list(gaps.values())


def checks_of(records: Iterable[tuple[Facts, Trail]], intake: Intake) -> list[Check]:
    """Return the worst finding on each topic that was raised, or on which a rule objected.

    Of findings that are equally severe, the worst is the one that uses most of its limit.
    """
    worst: dict[str, tuple[int, float, str]] = {}
    for facts, trail in records:
        for finding in trail:
            if not finding.topic or not (finding.severity or finding.topic in intake.raised_topics):
                continue
            usage = finding.usage(facts) if finding.usage else None
            found = finding.severity, -1.0 if usage is None else usage, finding.id
            if finding.topic not in worst or found[:2] > worst[finding.topic][:2]:
                worst[finding.topic] = found
    checks = []
    for topic in intake.rulebook.layers.topics:
        if topic in worst:
            severity, usage, step = worst[topic]
            checks.append(Check(topic, _OUTCOMES[severity], step, None if usage < 0 else usage))
    return checks
