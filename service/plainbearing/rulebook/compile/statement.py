"""What a rule or an equation says in the trail, and the source that it cites."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.formatting import unknown
from plainbearing.domain.result import Outcome, Step, finite
from plainbearing.rulebook.compile.finding import Finding, new_finding
from plainbearing.rulebook.compile.template import Template
from plainbearing.rulebook.language.expressions import RuleError, Scope
from plainbearing.rulebook.language.facts import Facts


class Citation:
    """Where a rule comes from: a text, or a section for each `book`."""

    def __init__(self, written: str | Mapping[str, str], scope: Scope) -> None:
        """Raises RuleError for an unknown fact or book."""
        self.written = written
        if isinstance(written, str):
            self._template = Template(written, scope)
            self.facts = self._template.facts
            return
        self.facts = ["book", "handbook"]
        books = scope.fact("book").words
        for book in written:
            if book not in books:
                raise RuleError(unknown("book", book, books))

    def fill(self, facts: Facts) -> str:
        """Return the source, for the material that the facts describe."""
        if isinstance(self.written, str):
            return self._template.fill(facts)
        handbook: str = facts["handbook"]
        section = self.written.get(facts["book"])
        return f"{handbook}, {section}" if section else handbook


@dataclass(frozen=True)
class Statement:
    """A sentence of the trail, perhaps with the one figure that it reports."""

    id: str
    say: Callable[[Facts], str]
    source: Citation
    about: str = ""  # the fact that holds the figure
    unit: str = ""
    basis: Basis = "printed"
    can_be_overridden: bool = False
    topic: str = ""

    def finding(self, outcome: Outcome, shown: Iterable[str]) -> Finding:
        """Return the finding that makes this statement. `shown` are the facts that `say` reads."""
        reads = [*shown, *self.source.facts, self.about]
        return new_finding(self.id, outcome, self._step, reads, topic=self.topic)

    def _step(self, outcome: Outcome, facts: Facts) -> Step:
        message, source, basis = self.say(facts), self.source.fill(facts), self.basis
        value, high = facts[self.about], None
        if isinstance(band := value, Band):
            value = band.low
            high = None if band.high == band.low else finite(band.high)
            if band.basis == "caller" and self.can_be_overridden:
                source, basis = f"The caller's override, in place of {source}", "caller"
            basis = weakest(basis, band.basis)
        if value is None or not math.isfinite(value):  # JSON has no number for an unlimited figure
            return Step(self.id, outcome, message, source, basis)
        return Step(self.id, outcome, message, source, basis, finite(value), high, unit=self.unit)
