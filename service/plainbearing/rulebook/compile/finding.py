"""What a rule or an equation found. It is put into words only if someone reads it."""

from collections.abc import Callable, Hashable, Iterable
from functools import partial
from operator import itemgetter

from msgspec import Struct, field

from plainbearing.domain.result import SEVERITY, Outcome, Step
from plainbearing.rulebook.compile.code import Code, compiled
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.facts import Facts

_REMEMBERED_STEPS = 16  # of each finding; more would crowd the processor's cache

Usage = Callable[[Facts], float | None]


class Finding(Struct, eq=False):
    """Its step follows from a few facts, and so is the same for many parts."""

    id: str
    severity: int
    word: Callable[[Facts], Step]  # from the facts that it ran on, which are only ever added to
    usage: Usage | None = None  # of a limit, as in its step
    key: Callable[[Facts], Hashable] = lambda _: None  # all that `word` reads
    steps: dict[Hashable, Step] = field(default_factory=dict)

    def step(self, facts: Facts) -> Step:
        return worded([self], facts)[0]


Trail = list[Finding]
Action = Callable[[Facts, Trail], None]


def finding(
    id: str,
    outcome: Outcome,
    write_step: Callable[[Outcome, Code], str],
    needs: Iterable[int],
    usage: Usage | None = None,
) -> Finding:
    """`needs` are the slots that its step reads."""

    def word(facts: Facts) -> Step:
        """Most findings are never worded, so each is compiled when it first is."""
        found.word = compiled(partial(write_step, outcome))
        return found.word(facts)  # type: ignore[no-any-return]

    key = itemgetter(*sorted({*needs} - {at.nothing}) or [at.nothing])
    found = Finding(id, SEVERITY[outcome], word, usage, key)
    return found


def said(step: Step) -> Finding:
    """One that is in words already."""
    usage = None if step.limit is None else lambda _: step.usage
    return Finding(step.id, SEVERITY[step.outcome], lambda _: step, usage)


def worded(trail: Trail, facts: Facts) -> list[Step]:
    steps = []
    for each in trail:
        key_of, known = each.key, each.steps
        if (step := known.get(key := key_of(facts))) is None:
            if len(known) >= _REMEMBERED_STEPS:
                known.clear()
            step = known[key] = each.word(facts)
        steps.append(step)
    return steps


def note(found: Finding, facts: Facts, trail: Trail) -> None:
    trail.append(found)
    if found.severity > facts[at.severity]:
        facts[at.severity] = found.severity


def noting(code: Code, found: Finding) -> str:
    """The statement that records a finding."""
    if found.severity:
        return code.call(note, code.object(found), "facts", "trail")
    return f"trail.append({code.object(found)})"
