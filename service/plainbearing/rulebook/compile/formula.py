"""Compiles a checked formula to a Python expression. Bands and their bases pass through it.

The expression raises KeyError, TypeError or AttributeError where a figure is not known, and
ArithmeticError or ValueError where the sum cannot be done.
"""

import ast
import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import nullcontext
from functools import cached_property
from typing import Any

from plainbearing.domain.band import Band, Basis
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.language import intervals
from plainbearing.rulebook.language.expressions import (
    ENDS,
    FUNCTIONS,
    SIGNS,
    Scope,
    constant_of,
    is_band,
    names_in,
)
from plainbearing.rulebook.language.facts import Facts

NO_VALUE = (KeyError, TypeError, AttributeError, ArithmeticError, ValueError)

_NEGATE = "negate"
_ON_BANDS: dict[str, Callable[..., Band]] = {
    "+": intervals.add,
    "-": intervals.subtract,
    "*": intervals.multiply,
    "/": intervals.divide,
    "**": intervals.power,
    "abs": intervals.absolute,
    _NEGATE: intervals.negate,
}


class Formula:
    """An arithmetic expression over facts, which gives a plain number or a band."""

    def __init__(self, node: ast.expr, scope: Scope, may_be_unlimited: bool = False) -> None:
        """With `may_be_unlimited`, a division by zero gives infinity.

        Raises RuleError if the expression is not a formula of known figures.
        """
        self.node = node
        self.is_band = is_band(node, scope)
        self.fact = node.id if isinstance(node, ast.Name) else None  # where that is all it is
        self._scope = scope
        self._may_be_unlimited = may_be_unlimited

    def value(self, facts: Facts) -> Any:
        """Return the formula's value, or None where it has none."""
        return facts.get(self.fact) if self.fact else self._function(facts)

    @cached_property
    def _function(self) -> Callable[[Facts], Any]:
        code = Code(f"formula of {' and '.join(names_in(self.node)[0][:3]) or 'constants'}")
        code.add(f"return {self.write_or_none(code)}")
        return code.function()

    def write(self, code: Code, basis: Basis | None = None) -> str:
        """Return an expression for the value. A `basis` makes it a band of at most that basis."""
        if not (self.is_band or basis):
            return self._number(self.node, code)
        band = self._band(self.node, code)
        if basis in (None, "printed"):
            return band
        return code.call(intervals.with_basis, band, repr(basis))

    def write_or_none(self, code: Code, basis: Basis | None = None) -> str:
        """As `write`, but the expression gives None in place of raising, and in place of NaN."""
        if self.fact and not basis:
            return self._scope.read(self.fact)
        value = code.new_name("value")
        code.add(f"{value} = None")
        # Most optional figures are absent, and asking is far quicker than raising.
        are_known = " and ".join(f"{self._scope.read(name)} is not None" for name in self._needs())
        with code.block(f"if {are_known}") if are_known else nullcontext():
            with code.block("try"):
                code.add(f"{value} = {self.write(code, basis)}")
            with code.block(f"except {code.constant(NO_VALUE, 'NO_VALUE')}"):
                code.add("pass")
        if not (self.is_band or basis):
            code.add(f"if {value} != {value}: {value} = None")
        return value

    def _needs(self) -> list[str]:
        """Return the optional facts without which there is no value. A table may do without."""
        facts, calls = names_in(self.node)
        if any(name in self._scope.lookups for name in calls):
            return []
        return [name for name in dict.fromkeys(facts) if self._scope.facts[name].optional]

    def _number(self, node: ast.expr, code: Code) -> str:
        """Write a part of the formula that gives a plain number."""
        if (number := constant_of(node)) is not None:
            return code.constant(number)
        if isinstance(node, ast.Name):
            return f"facts[{node.id!r}]"
        operator, operands = _operator_and_operands(node)
        if operator in ENDS:
            return f"{self._band(operands[0], code)}.{operator}"
        values = [self._number(operand, code) for operand in operands]
        if operator in FUNCTIONS:
            return code.call(FUNCTIONS[operator][0], *values)
        if operator == "**":  # Python's own operator gives a complex root of a negative number
            return code.call(math.pow, *values)
        if operator == "/" and self._may_be_unlimited:
            return code.call(intervals.quotient_or_unlimited, *values)
        if operator == _NEGATE:
            return code.shortened(f"(-{values[0]})")
        return code.shortened(f"({values[0]} {operator} {values[1]})")

    def _band(self, node: ast.expr, code: Code) -> str:
        """Write a part of the formula as a band. Each band that it takes in is read once."""
        if self._is_input_band(node):
            return self._input_band(node, code)
        inputs = [(ast.dump(band), band) for band in self._input_bands(node)]
        names = {
            key: code.local(self._input_band(band, code), "band")
            for key, band in dict(inputs).items()
        }
        uses = Counter(key for key, _ in inputs)
        repeated = [names[key] for key in names if uses[key] > 1]
        if not repeated:
            return self._band_arithmetic(node, code, names)
        # The function runs hundreds of times, so what it holds would multiply with each nesting.
        for number in self._plain_numbers(node):
            exact = code.call(intervals.exactly, self._number(number, code))
            names[ast.dump(number)] = code.local(exact, "number")
        function = code.new_name("formula")
        with code.block(f"def {function}({', '.join(repeated)})"):
            code.add(f"return {self._band_arithmetic(node, code, names)}")
        return code.call(intervals.tightened, function, *repeated)

    def _band_arithmetic(self, node: ast.expr, code: Code, inputs: Mapping[str, str]) -> str:
        if self._is_input_band(node):
            return inputs[ast.dump(node)]
        if not is_band(node, self._scope):
            worked_out = inputs.get(ast.dump(node))
            return worked_out or code.call(intervals.exactly, self._number(node, code))
        operator, operands = _operator_and_operands(node)
        bands = [self._band_arithmetic(operand, code, inputs) for operand in operands]
        if operator == "/" and self._may_be_unlimited:
            return code.call(intervals.divide_or_unlimited, *bands)
        if operator in _ON_BANDS:
            return code.call(_ON_BANDS[operator], *bands)
        return code.call(intervals.rising, code.constant(FUNCTIONS[operator][0]), *bands)

    def _is_input_band(self, node: ast.expr) -> bool:
        """Return whether this is a fact that is a band, or a reading of a table or a curve."""
        if isinstance(node, ast.Name):
            return self._scope.facts[node.id].type == "band"
        return isinstance(node, ast.Call) and _operator_and_operands(node)[0] in self._scope.lookups

    def _input_bands(self, node: ast.expr) -> Iterator[ast.expr]:
        if self._is_input_band(node):
            yield node
        elif is_band(node, self._scope):
            for operand in _operator_and_operands(node)[1]:
                yield from self._input_bands(operand)

    def _plain_numbers(self, node: ast.expr) -> Iterator[ast.expr]:
        """Yield the largest parts of a band's formula that give a plain number."""
        if not is_band(node, self._scope):
            yield node
        elif not self._is_input_band(node):
            for operand in _operator_and_operands(node)[1]:
                yield from self._plain_numbers(operand)

    def _input_band(self, node: ast.expr, code: Code) -> str:
        if isinstance(node, ast.Name):
            return f"facts[{node.id!r}]"
        name, operands = _operator_and_operands(node)
        lookup = self._scope.lookups[name]
        read, arguments = lookup.read, []
        if row_word := getattr(lookup.spec, "by", None):
            arguments.append(self._scope.read(row_word))
        if len(operands) > len(arguments):
            number = Formula(operands[-1], self._scope)
            arguments.append(number.write(code))
            if number.is_band:
                read = lookup.read_over
        return code.shortened(f"{code.constant(read, f'read {name}')}({', '.join(arguments)})")


def _operator_and_operands(node: ast.expr) -> tuple[str, list[ast.expr]]:
    match node:
        case ast.BinOp(left, op, right):
            return SIGNS[type(op)], [left, right]
        case ast.UnaryOp(_, operand):
            return _NEGATE, [operand]
        case ast.Call(ast.Name(name), arguments):
            return name, arguments
    raise AssertionError("is_band() lets nothing else through")
