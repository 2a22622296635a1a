"""A rule's message: text with the names of facts in braces."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from string import Formatter
from typing import Any, NamedTuple

from plainbearing.domain.formatting import show, show_operand
from plainbearing.domain.units import INCH_UNITS, amount, measure, shown_units, unit_shown
from plainbearing.rulebook.language.expressions import RuleError, Scope
from plainbearing.rulebook.language.facts import Facts

# These patterns read the template that an author wrote, once. They never see a finished sentence.
_FIGURE = r"(?<!\{)\{\w+\}|(?<![\w.,{])-?\d[\d,]*(?:\.\d+)?"
_UNIT = "|".join(map(re.escape, sorted(INCH_UNITS, key=len, reverse=True)))
_QUANTITY = re.compile(
    rf"(?P<figures>(?:{_FIGURE})(?: (?:to|and|or) (?:{_FIGURE}))*) (?P<unit>{_UNIT})(?![\w·/²])"
    r"|(?<!\{)\{(?P<name>\w+)\}"
)
_SIGN = "[×/−+^]"


class _Quantity(NamedTuple):
    """Where a template shows one or more figures in a metric unit, as in "{low} to 80 °C"."""

    start: int
    end: int
    words: list[str]  # the figures, and the words between them
    unit: str


class Template:
    """Fills in a message. It allows nothing else that `str.format` could follow."""

    def __init__(self, text: str, scope: Scope, extras: Mapping[str, str] | None = None) -> None:
        """`extras` are names that are not facts, each with its unit. Raises RuleError."""
        self.text = " ".join(text.split())
        extras = extras or {}
        try:
            fields = [field[1:] for field in Formatter().parse(self.text) if field[1] is not None]
        except ValueError as error:
            raise RuleError("has a brace with no partner; write {{ or }} for one") from error
        for name, spec, conversion in fields:
            if spec or conversion or not str(name).isidentifier():
                raise RuleError(f"{{{name}…}} is not just the name of a fact")
        self._names = [str(name) for name, _, _ in fields]
        self.facts = [name for name in self._names if name not in extras]
        self._units = {name: scope.fact(name).unit for name in self.facts} | dict(extras)
        self._flags = {name for name in self.facts if scope.facts[name].type == "flag"}

    def fill(self, facts: Facts) -> str:
        """Return the message, in the units that are being shown. `facts` holds the extras too."""
        shown = {name: self._shown(name, facts.get(name)) for name in self._names}
        if shown_units() == "metric":
            return self.text.format_map(shown)
        pieces, position = [], 0
        for quantity in self._quantities:
            converted = self._converted(quantity, facts)
            if self._operands:  # a sum holds only in the units that it is printed in
                pieces += [self.text[position : quantity.end].format_map(shown), f" ({converted})"]
            else:
                pieces += [self.text[position : quantity.start].format_map(shown), converted]
            position = quantity.end
        return "".join(pieces) + self.text[position:].format_map(shown)

    def _shown(self, name: str, value: Any) -> str:
        if name in self._flags:
            return show(bool(value))
        return show_operand(value) if name in self._operands else show(value)

    @cached_property
    def _operands(self) -> set[str]:
        """The names that stand beside an arithmetic sign."""
        before = re.findall(rf"\{{(\w+)\}} {_SIGN}", self.text)
        return {*before, *re.findall(rf"{_SIGN} \{{(\w+)\}}", self.text)}

    @cached_property
    def _quantities(self) -> list[_Quantity]:
        return list(self._find_quantities())

    def _find_quantities(self) -> Iterator[_Quantity]:
        for found in _QUANTITY.finditer(self.text):
            if found["unit"]:
                yield _Quantity(*found.span(), found["figures"].split(), found["unit"])
                continue
            name = found["name"]
            if self._units.get(name) in INCH_UNITS and name not in self._operands:
                yield _Quantity(*found.span(), [found[0]], self._units[name])

    @staticmethod
    def _converted(quantity: _Quantity, facts: Facts) -> str:
        def value_of(word: str) -> Any:
            return facts.get(word[1:-1]) if word[0] == "{" else float(word.replace(",", ""))

        words, unit = quantity.words, quantity.unit
        if len(words) == 1:
            return measure(value_of(words[0]), unit)
        shown = [word if word.isalpha() else amount(value_of(word), unit) for word in words]
        return " ".join([*shown, unit_shown(unit)])
