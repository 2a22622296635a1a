"""What a rule or a formula says in the trail. It is put into words only if someone reads it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from operator import itemgetter
from string import Formatter
from typing import Any, Protocol

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.result import SEVERITY, Outcome, Step, finite
from plainbearing.domain.text import show, show_operand, unknown
from plainbearing.rulebook.code import Code
from plainbearing.rulebook.expressions import RuleError, Scope
from plainbearing.rulebook.facts import Facts

_REMEMBERED_STEPS = 128  # of each finding


class Finding(Protocol):
    """Something that ran, and its outcome. The facts that it ran on are added to, never changed."""

    @property
    def id(self) -> str: ...

    @property
    def severity(self) -> int: ...

    def step(self, facts: Facts) -> Step: ...


Trail = list[Finding]
Action = Callable[[Facts, Trail], None]


def worst_of(trail: Trail, so_far: int = 0) -> int:
    for finding in trail:
        if finding.severity > so_far:
            so_far = finding.severity
    return so_far


class Said:
    """A finding that is in words already."""

    def __init__(self, step: Step) -> None:
        self.id, self.severity, self._step = step.id, SEVERITY[step.outcome], step

    def step(self, facts: Facts) -> Step:
        return self._step


class Worded:
    """A finding whose step follows from a few facts, and so is the same for many parts."""

    __slots__ = ("_outcome", "_read", "_steps", "_word", "id", "severity")

    def __init__(
        self,
        id: str,
        outcome: Outcome,
        needs: Iterable[int],
        word: Callable[[Outcome, Facts], Step],
    ) -> None:
        """`needs` are the slots that `word` reads."""
        self.id, self.severity = id, SEVERITY[outcome]
        self._outcome, self._word = outcome, word
        self._read = itemgetter(*(dict.fromkeys(needs) or [0]))
        self._steps: dict[Any, Step] = {}

    def step(self, facts: Facts) -> Step:
        step = self._steps.get(key := self._read(facts))
        if step is None:
            if len(self._steps) >= _REMEMBERED_STEPS:
                self._steps.clear()
            step = self._steps[key] = self._word(self._outcome, facts)
        return step


class Template:
    """Text with the names of facts in braces, and nothing else that str.format could follow."""

    def __init__(self, text: str, scope: Scope, extras: Sequence[str] = ()) -> None:
        """`extras` are names that are no facts. `fill` takes their values after the facts."""
        self.text = " ".join(text.split())
        self._scope, self._extras = scope, extras
        try:
            self._pieces = list(Formatter().parse(self.text))
        except ValueError as error:
            raise RuleError("has a brace with no partner; write {{ or }} for one") from error
        for _, name, spec, conversion in self._pieces:
            if name is not None and (spec or conversion or not name.isidentifier()):
                raise RuleError(f"{{{name}…}} is not just the name of a fact")
        self.facts = [name for _, name, _, _ in self._pieces if name and name not in extras]
        for name in self.facts:
            scope.fact(name)

    @cached_property
    def fill(self) -> Callable[..., str]:
        code = Code()
        extras = {name: code.name() for name in self._extras}
        pieces = []
        for plain, name, _, _ in self._pieces:
            pieces.append(code.object(plain))
            if name:
                in_formula = re.search(f"[×/−+^] {{{name}}}|{{{name}}} [×/−+^]", self.text)
                value = extras.get(name) or self._scope.at(name)
                pieces.append(code.call(show_operand if in_formula else show, value))
        return joined(code, pieces, *extras.values())


def joined(code: Code, pieces: Sequence[str], *parameters: str) -> Callable[..., str]:
    code.add(f"return {code.object(''.join)}([{', '.join(pieces)}])")
    return code.function(*parameters)


class Source:
    """Where something comes from: text, or a section for each `book`."""

    def __init__(self, written: str | Mapping[str, str], scope: Scope) -> None:
        self.written = written
        self._scope = scope
        if isinstance(written, str):
            self._template = Template(written, scope)
            self.facts = self._template.facts
            return
        self.facts = ["book", "handbook"]
        for book in written.keys() - set(books := scope.fact("book").words):
            raise RuleError(unknown("book", book, books))

    def cite(self, facts: Facts) -> str:
        if isinstance(self.written, str):
            return self._template.fill(facts)
        slots = self._scope.slots
        section, handbook = self.written.get(facts[slots["book"]]), facts[slots["handbook"]]
        return f"{handbook}, {section}" if section else str(handbook)


class Statement:
    """A sentence, perhaps with the one figure that it reports."""

    def __init__(
        self,
        id: str,
        say: Callable[[Facts], str],
        source: Source,
        *,
        about: int | None = None,
        unit: str = "",
        basis: Basis = "printed",
        can_be_overridden: bool = False,
    ) -> None:
        """`about` is the figure's slot."""
        self.id, self.source, self.unit, self.basis = id, source, unit, basis
        self._say, self._about, self._can_be_overridden = say, about, can_be_overridden

    def finding(self, outcome: Outcome, shown: Iterable[str], scope: Scope) -> Worded:
        """`shown` are the facts that the sentence reads."""
        needs = [scope.slots[name] for name in (*shown, *self.source.facts)]
        return Worded(self.id, outcome, [*needs, self._about or 0], self._word)

    def _word(self, outcome: Outcome, facts: Facts) -> Step:
        source, basis = self.source.cite(facts), self.basis
        value, high = facts[self._about] if self._about else None, None
        if isinstance(value, Band):
            if value.basis == "caller" and self._can_be_overridden:
                source, basis = f"The caller's override, in place of {source}", "caller"
            basis = weakest(basis, value.basis)
            value, high = ends_of(value)
        else:
            value = finite(value)
        unit = "" if value is None else self.unit
        return Step(self.id, outcome, self._say(facts), source, basis, value, high, None, unit)


def ends_of(band: Band) -> tuple[float | None, float | None]:
    """As a step gives them: the high end only where it differs."""
    return finite(band.low), finite(band.high) if band.high != band.low else None
