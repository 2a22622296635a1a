"""What a rule or a formula says in the trail. It is put into words only if someone reads it."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from string import Formatter
from typing import Any, Protocol

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.result import Outcome, Step, finite
from plainbearing.domain.text import figure, show, show_operand
from plainbearing.rulebook.expressions import RuleError
from plainbearing.rulebook.facts import Facts, reader

_REMEMBERED_STEPS = 4096


class Speaker(Protocol):
    @property
    def id(self) -> str: ...

    def step(self, outcome: Outcome, facts: Facts) -> Step: ...


# What ran, what it found, and the facts that it ran on. Facts are added to but never changed.
Entry = tuple[Speaker, Outcome, Facts]


class Template:
    """Text with the names of facts in braces, and nothing else that str.format could follow."""

    def __init__(self, text: str) -> None:
        self.text = text = " ".join(text.split())
        try:
            pieces = list(Formatter().parse(text))
        except ValueError as error:
            raise RuleError("has a brace with no partner; write {{ or }} for one") from error
        for _, name, spec, conversion in pieces:
            if name is not None and (spec or conversion or not name.isidentifier()):
                raise RuleError(f"{{{name}…}} is not just the name of a fact")
        self.names = [name for _, name, _, _ in pieces if name]
        is_in_formula = "[×/−+^] {{{0}}}|{{{0}}} [×/−+^]".format
        self._fields = [
            (name, show_operand if re.search(is_in_formula(name), text) else show)
            for name in self.names
        ]
        self._pattern = "".join(
            plain.replace("%", "%%") + "%s" * bool(name) for plain, name, _, _ in pieces
        )

    def fill(self, facts: Facts) -> str:
        return self._pattern % tuple(
            [
                figure(value) if type(value := facts[name]) is float else shown(value)
                for name, shown in self._fields
            ]
        )


class Worded:
    """A speaker whose step follows from a few facts, and so is the same for many parts."""

    def __init__(self, needs: list[str]) -> None:
        self.needs = tuple(dict.fromkeys(needs))
        self._read: Callable[[Facts], tuple[Any, ...]] = reader(self.needs)

    def step(self, outcome: Outcome, facts: Facts) -> Step:
        return _remembered(self, outcome, self._read(facts))

    def word(self, outcome: Outcome, facts: Facts) -> Step:
        """`facts` holds just those that it needs."""
        raise NotImplementedError


@lru_cache(_REMEMBERED_STEPS)
def _remembered(speaker: Worded, outcome: Outcome, values: tuple[Any, ...]) -> Step:
    return speaker.word(outcome, dict(zip(speaker.needs, values, strict=False)))


class Statement(Worded):
    def __init__(
        self,
        id: str,
        say: str,
        source: str | Mapping[str, str],
        *,
        about: str | None = None,
        unit: str = "",
        basis: Basis = "printed",
        can_be_overridden: bool = False,
    ) -> None:
        """`source` is text, or the section of each `book`. `about` is the fact that it reports."""
        self.id = id
        self.say = Template(say)
        self.source = Template(source) if isinstance(source, str) else source
        self.about = about
        self.unit = unit
        self.basis = basis
        self._can_be_overridden = can_be_overridden
        cited = self.source.names if isinstance(self.source, Template) else ["book", "handbook"]
        super().__init__([*self.say.names, *cited, *filter(None, [about])])

    def cite(self, facts: Facts) -> str:
        if isinstance(self.source, Template):
            return self.source.fill(facts) if self.source.names else self.source.text
        section = self.source.get(facts["book"])
        return f"{facts['handbook']}, {section}" if section else str(facts["handbook"])

    def word(self, outcome: Outcome, facts: Facts) -> Step:
        message, source, basis = self.say.fill(facts), self.cite(facts), self.basis
        value, high = facts[self.about] if self.about else None, None
        if isinstance(value, Band):
            if value.basis == "caller" and self._can_be_overridden:
                source, basis = f"The caller's override, in place of {source}", "caller"
            basis = weakest(basis, value.basis)
            value, high = ends_of(value)
        return Step(self.id, outcome, message, source, basis, value, high, None, self.unit)


def ends_of(band: Band) -> tuple[float | None, float | None]:
    """As a step gives them: the high end only where it differs."""
    return finite(band.low), finite(band.high) if band.high != band.low else None
