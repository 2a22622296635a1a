"""What a rule or a formula says in the trail. It is put into words only if someone reads it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import groupby
from math import inf
from operator import itemgetter
from string import Formatter
from typing import Any, NamedTuple, Protocol

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.result import SEVERITY, Outcome, Step
from plainbearing.domain.text import figure, show, show_operand, unknown
from plainbearing.domain.tuples import maker_of
from plainbearing.rulebook.code import Code
from plainbearing.rulebook.expressions import RuleError, Scope
from plainbearing.rulebook.facts import At, Facts

_REMEMBERED_STEPS = 48  # of each finding

new_step = maker_of(Step)


class Finding(Protocol):
    """Something that ran, and its outcome. The facts that it ran on are added to, never changed."""

    @property
    def id(self) -> str: ...

    @property
    def severity(self) -> int: ...

    def step(self, facts: Facts) -> Step: ...


Trail = list[Finding]
Action = Callable[[Facts, Trail], None]


def noting(code: Code, finding: Finding) -> str:
    """The statement that records a finding."""
    if finding.severity:
        return code.call(note, code.object(finding), "facts", "trail")
    return f"trail.append({code.object(finding)})"


def note(finding: Finding, facts: Facts, trail: Trail) -> None:
    trail.append(finding)
    if finding.severity > facts[At.severity]:
        facts[At.severity] = finding.severity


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
        self._read = itemgetter(*(dict.fromkeys(needs) or [At.nothing]))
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
        pieces: list[str | Expression] = []
        for plain, name, _, _ in self._pieces:
            pieces.append(plain)
            if name:
                value = extras.get(name) or self._scope.at(name)
                pieces.append(Expression(code.call(self._shower_of(name), value)))
        return joined(code, pieces, *extras.values())

    def _shower_of(self, name: str) -> Callable[[Any], str]:
        if name not in self._extras and self._scope.facts[name].type == "number":
            return figure
        in_formula = re.search(f"[×/−+^] {{{name}}}|{{{name}}} [×/−+^]", self.text)
        return show_operand if in_formula else show


class Expression(NamedTuple):
    """Compiled code that gives a piece of a sentence."""

    source: str


def joined(code: Code, pieces: Sequence[str | Expression], *parameters: str) -> Callable[..., str]:
    texts: list[str] = []
    for is_plain, run in groupby(pieces, lambda piece: isinstance(piece, str)):
        own: list[Any] = list(run)
        texts += [code.object("".join(own))] if is_plain else [each.source for each in own]
    code.add(f"return {code.object(''.join)}(({''.join(f'{text}, ' for text in texts)}))")
    return code.function(*parameters)


class Source:
    """Where something comes from: text, or a section for each `book`."""

    def __init__(self, written: str | Mapping[str, str], scope: Scope) -> None:
        self.written = written
        self.cite: Callable[[Facts], str]
        if isinstance(written, str):
            template = Template(written, scope)
            self.facts = template.facts
            plain = "" if self.facts else template.text.format()
            self.cite = lambda facts: plain or template.fill(facts)
            return
        self.facts = ["book", "handbook"]
        for book in written.keys() - set(books := scope.fact("book").words):
            raise RuleError(unknown("book", book, books))
        sections = {book: f", {section}" for book, section in written.items() if section}
        book_at, handbook_at = (scope.slots[name] for name in self.facts)
        self.cite = lambda facts: f"{facts[handbook_at]}{sections.get(facts[book_at], '')}"


class Statement:
    """A sentence, perhaps with the one figure that it reports."""

    def __init__(
        self,
        id: str,
        say: Callable[[Facts], str],
        source: Source,
        *,
        about: int = At.nothing,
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
        return Worded(self.id, outcome, [*needs, self._about], self._word)

    def _word(self, outcome: Outcome, facts: Facts) -> Step:
        source, basis = self.source.cite(facts), self.basis
        value, high = facts[self._about], None
        if type(value) is Band:
            value, high, own = value
            if own == "caller" and self._can_be_overridden:
                source, basis = f"The caller's override, in place of {source}", "caller"
            basis = own if basis == "printed" else weakest(basis, own)
            if high in (value, inf):
                high = None
        if value is None or not -inf < value < inf:  # JSON has no number for an unlimited figure
            return Step(self.id, outcome, self._say(facts), source, basis)
        message = self._say(facts)
        return new_step(
            (self.id, outcome, message, source, basis, value, high, None, self.unit, None, "")
        )
