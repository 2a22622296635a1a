"""What a rule or a formula says in the trail. It is put into words only if someone reads it."""

import re
from collections.abc import Mapping
from string import Formatter
from typing import Protocol

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.result import Outcome, Step, finite
from plainbearing.domain.text import show, show_operand
from plainbearing.rulebook.expressions import RuleError
from plainbearing.rulebook.facts import Facts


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
            raise RuleError(
                "has a brace with no partner; write {{ or }} for a plain one"
            ) from error
        for _, name, spec, conversion in pieces:
            if name is not None and (spec or conversion or not name.isidentifier()):
                raise RuleError(f"{{{name}…}} is not just the name of a fact")
        self.names = [name for _, name, _, _ in pieces if name]
        self._fields = [
            (
                name,
                show_operand
                if re.search(rf"[×/−+^] {{{name}}}|{{{name}}} [×/−+^]", text)
                else show,
            )
            for name in self.names
        ]
        self._pattern = "".join(
            plain.replace("%", "%%") + "%s" * bool(name) for plain, name, _, _ in pieces
        )

    def fill(self, facts: Facts) -> str:
        return self._pattern % tuple([shown(facts[name]) for name, shown in self._fields])


class Statement:
    def __init__(
        self,
        id: str,
        say: str,
        source: str | Mapping[str, str],
        *,
        about: str | None = None,
        unit: str = "",
        basis: Basis = "printed",
    ) -> None:
        """`source` is text, or the section of each `book`. `about` is the fact that it reports."""
        self.id = id
        self.say = Template(say)
        self.source = Template(source) if isinstance(source, str) else source
        self.about = about
        self.unit = unit
        self.basis = basis

    def cite(self, facts: Facts) -> str:
        if isinstance(self.source, Template):
            return self.source.fill(facts)
        section = self.source.get(facts["book"])
        return f"{facts['handbook']}, {section}" if section else str(facts["handbook"])

    def step(self, outcome: Outcome, facts: Facts) -> Step:
        message, source = self.say.fill(facts), self.cite(facts)
        value = facts[self.about] if self.about else None
        if not isinstance(value, Band):
            return Step(self.id, outcome, message, source, self.basis, value, None, None, self.unit)
        low, high, basis = value
        if self.about in facts["overrides"]:
            source = f"The caller's override, in place of {source}"
        elif basis != self.basis:
            basis = weakest(basis, self.basis)
        return Step(
            self.id,
            outcome,
            message,
            source,
            basis,
            finite(low),
            finite(high) if high != low else None,
            None,
            self.unit,
        )
