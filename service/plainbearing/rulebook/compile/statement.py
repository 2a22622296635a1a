"""What a rule or a formula says in the trail."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property
from itertools import groupby
from math import inf
from string import Formatter
from typing import Any, NamedTuple

from msgspec import Struct

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.formatting import figure, show, show_operand, unknown
from plainbearing.domain.result import Outcome, Step
from plainbearing.domain.tuples import maker_of
from plainbearing.rulebook.compile.code import Code, compiled, tuple_of
from plainbearing.rulebook.compile.finding import Finding, finding
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.expressions import RuleError, Scope
from plainbearing.rulebook.language.facts import Facts

new_step = maker_of(Step)


class Expression(NamedTuple):
    """Compiled code that gives a piece of a sentence."""

    source: str


class Template:
    """Text with the names of facts in braces, and nothing else that str.format could follow."""

    def __init__(self, text: str, scope: Scope, extras: Sequence[str] = ()) -> None:
        """`extras` are names that are no facts."""
        self.text = " ".join(text.split())
        self._scope = scope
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
    def fill(self) -> Callable[[Facts], str]:
        return compiled(self.write)

    def write(self, code: Code, are_numbers: bool = False, **extras: str) -> str:
        """`extras` are what the code calls them. They may be bands, unless they `are_numbers`."""
        pieces: list[str | Expression] = []
        for plain, name, _, _ in self._pieces:
            pieces.append(plain)
            if name in extras:
                pieces.append(self._shown(code, name, extras[name], are_numbers))
            elif name:
                is_number = self._scope.facts[name].type == "number"
                pieces.append(self._shown(code, name, self._scope.at(name), is_number))
        return joined(code, pieces)

    def _shown(self, code: Code, name: str, value: str, is_number: bool) -> Expression:
        in_formula = re.search(f"[×/−+^] {{{name}}}|{{{name}}} [×/−+^]", self.text)
        shower = figure if is_number else show_operand if in_formula else show
        return Expression(code.call(shower, value))


def joined(code: Code, pieces: Sequence[str | Expression]) -> str:
    texts: list[str] = []
    for is_plain, run in groupby(filter(None, pieces), lambda piece: isinstance(piece, str)):
        own: list[Any] = list(run)
        texts += [code.object("".join(own))] if is_plain else [each.source for each in own]
    if len(texts) == 1:
        return texts[0]
    return f"{code.object(''.join)}({tuple_of(texts)})"


class Citation:
    """Where something comes from: text, or a section for each `book`."""

    def __init__(self, written: str | Mapping[str, str], scope: Scope) -> None:
        self.written, self._scope = written, scope
        if isinstance(written, str):
            self._template = Template(written, scope)
            self.facts = self._template.facts
            return
        self.facts = ["book", "handbook"]
        for book in written.keys() - set(books := scope.fact("book").words):
            raise RuleError(unknown("book", book, books))

    def write(self, code: Code) -> str:
        if isinstance(sections := self.written, str):
            return self._template.write(code)

        @cache
        def cite(book: str, handbook: str) -> str:
            return f"{handbook}, {section}" if (section := sections.get(book)) else handbook

        return code.call(cite, *map(self._scope.at, self.facts))


class Statement(Struct):
    """A sentence, perhaps with the one figure that it reports."""

    id: str
    say: Callable[[Code], str]  # writes the code that gives the sentence
    source: Citation
    about: int = at.nothing  # the figure's slot
    unit: str = ""
    basis: Basis = "printed"
    can_be_overridden: bool = False

    def finding(self, outcome: Outcome, shown: Iterable[str], scope: Scope) -> Finding:
        """`shown` are the facts that the sentence reads."""
        needs = [scope.slots[name] for name in (*shown, *self.source.facts)]
        return finding(self.id, outcome, self._write_step, [*needs, self.about])

    def _write_step(self, outcome: Outcome, code: Code) -> str:
        texts = self.say(code), self.source.write(code)
        return code.call(self._step, code.object(outcome), *texts, f"facts[{self.about}]")

    def _step(self, outcome: Outcome, message: str, source: str, value: Any) -> Step:
        high, basis = None, self.basis
        if type(band := value) is Band:
            value = band.low
            if value != band.high != inf:
                high = band.high
            if band.basis == "caller" and self.can_be_overridden:
                source, basis = f"The caller's override, in place of {source}", "caller"
            basis = band.basis if basis == "printed" else weakest(basis, band.basis)
        if value is None or not -inf < value < inf:  # JSON has no number for an unlimited figure
            return Step(self.id, outcome, message, source, basis)
        return new_step(
            (self.id, outcome, message, source, basis, value, high, None, self.unit, None, "")
        )
