"""Checks and compiles the equations of a method. The tree that is computed is the one printed."""

import ast
import math
from collections.abc import Collection
from contextlib import nullcontext
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from plainbearing.domain.band import Band, lesser
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import show, show_term
from plainbearing.domain.units import is_converted, measure
from plainbearing.rulebook.compile.clause import Clause, ClauseChecker
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import Branch, compile_condition
from plainbearing.rulebook.compile.finding import Finding, Trail
from plainbearing.rulebook.compile.formula import NO_VALUE, Formula
from plainbearing.rulebook.compile.statement import Citation, Statement
from plainbearing.rulebook.compile.template import Template
from plainbearing.rulebook.language.expressions import RuleError, Scope, names_in, parse
from plainbearing.rulebook.language.facts import LIVES, SURFACE_FIGURES, WEAR_METHOD, Facts
from plainbearing.rulebook.language.method import Assignment, Method, claim_on, own_life
from plainbearing.rulebook.language.notation import in_figures, in_symbols

_WHILE_IT_WEARS = 'motion != "static" and not full_film and not mixed_film'
_FAILURES: dict[type, str] = {
    ZeroDivisionError: "it divides by zero",
    OverflowError: "a figure in it grows too large",
    ValueError: "it has no value for these figures",
}


class WearMethod(NamedTuple):
    """What is kept beside a wear life, so that it can be worked again with other factors."""

    factors: dict[str, str]  # the facts that it takes as bands, each with its symbol
    working: list[str]  # the facts that it sets


class _Sum(NamedTuple):
    """One line of an equation."""

    assignment: Assignment
    fact: str
    kept_as: str  # the fact that holds this line's own result; a life has one beside the shortest
    formula: Formula
    unit: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Equation(Clause):
    method: Method
    assignments: list[Assignment]

    @property
    def text(self) -> str:
        """The equation as a handbook prints it."""
        return _as_printed(self.assignments)


def compile_method(
    method: Method, scope: Scope, given: Collection[str], problems: list[Problem]
) -> list[Equation]:
    """Return a method's equations, and add what is wrong with them to `problems`.

    `given` are the facts that the service gives, which no equation may set.
    """
    checker = ClauseChecker(f"method {method.name}", method.where, scope)
    conditions = _conditions_of(method, checker)
    problems += checker.problems
    wear, equations = WearMethod({}, ["wear_h", *method.targets]), []
    for position in range(len(method.spec.equations)):
        compiler = _EquationCompiler(method, position, scope, given, wear)
        if equation := compiler.equation(conditions):
            equations.append(equation)
        problems += compiler.problems
    operands = [name for equation in equations for name in equation.operands]
    for name in (*map(method.fact_of, method.spec.needs), *operands):
        if name in scope.facts and scope.facts[name].type == "band" and name not in wear.working:
            wear.factors[name] = scope.facts[name].symbol or method.symbol_of(name)
    return [] if checker.problems else equations


def _conditions_of(method: Method, checker: ClauseChecker) -> list[ast.expr]:
    """Return what must hold for any of a method's equations to run."""
    scope = checker.scope
    conditions = [parse(_WHILE_IT_WEARS)] if "wear_h" in method.targets else []
    with checker.checking("when"):
        when = method.in_facts(parse(method.spec.when or f"life_method == {method.name!r}"), scope)
        compile_condition(checker.resolve(when), scope)
        conditions.append(when)
    with checker.checking("needs"):
        for symbol in method.spec.needs:
            need = method.in_facts(ast.Name(symbol), scope)
            if scope.fact(ast.unparse(need)).type == "band":
                low = ast.Call(ast.Name("low"), [need], [])
                conditions.append(ast.Compare(low, [ast.GtE()], [ast.Constant(0)]))
            else:
                conditions.append(ast.Call(ast.Name("known"), [need], []))
    return conditions


class _EquationCompiler(ClauseChecker):
    def __init__(
        self, method: Method, position: int, scope: Scope, given: Collection[str], wear: WearMethod
    ) -> None:
        self._spec = spec = method.spec.equations[position]
        symbol = spec.lines[-1].partition("=")[0].strip()
        where = partial(method.where, "equations", position)
        super().__init__(f"equation {symbol} of {method.name}", where, scope)
        self._method, self._position, self._given, self._wear = method, position, given, wear
        self._id = spec.id or f"formula.{symbol}"
        self._basis = spec.basis or method.spec.basis

    def equation(self, conditions: list[ast.expr]) -> Equation | None:
        spec, scope, method = self._spec, self.scope, self._method
        branches: list[Branch] = []
        with self.checking("when"):
            own = [method.in_facts(parse(spec.when), scope)] if spec.when else []
            whole = ast.BoolOp(ast.And(), [*conditions, *own])
            branches = compile_condition(self.resolve(whole), scope) if whole.values else []
        tests = frozenset(self.reads)
        with self.checking("is"):
            self._sums = self._check_sums()
        with self.checking("note"):
            self._note = Template(spec.note, scope)
        with self.checking("source"):
            self._source = Citation(spec.source or method.spec.source or "", scope)
        if spec.shown and not (spec.source or method.spec.source):
            self.report("has no source; say where it comes from, as in `source: Catalog, 4.2`")
        if self.problems:
            return None
        # A fallback reads the claims on its results. Any other equation makes them.
        claims_read, claims_made = (
            (self._claims, []) if method.spec.fallback else ([], self._claims)
        )
        results: dict[str, object] = {
            line.fact: (method.name, self._position) for line in self._sums
        }
        return Equation(
            id=self._id,
            label=self.label,
            where=self.where,
            branches=branches,
            write_action=self._write_action,
            sets=results | dict.fromkeys(claims_made, True),
            tests=tests,
            operands=(*self._operands, *claims_read),
            shows=(*self._note.facts, *self._source.facts),
            lookups=tuple(self.lookups),
            earliest=method.stage,
            method=method,
            assignments=[line.assignment for line in self._sums],
        )

    def _check_sums(self) -> list[_Sum]:
        method, scope, sums = self._method, self.scope, []
        assignments, units = method.assignments(self._position), self._spec.units
        units = [None] * (len(assignments) - len(units)) + units
        for assignment, unit in zip(assignments, units, strict=False):
            name = method.fact_of(assignment.symbol)
            fact = scope.fact(name)
            node = self.resolve(method.in_facts(assignment.formula, scope))
            formula = Formula(node, scope, self._spec.may_be_unlimited)
            if name in self._given and name not in (*SURFACE_FIGURES, *LIVES):
                raise RuleError(f"{name} is given by the service; choose another symbol")
            if fact.type != "band" and (formula.is_band or fact.type != "number"):
                fix = "take low() or high()" if fact.type == "number" else "a rule must set it"
                raise RuleError(f"{name} is a plain {fact.type}; {fix}")
            if name in LIVES and (self._spec.may_be_unlimited or assignment is not assignments[-1]):
                raise RuleError(f"{name} must be the last line, and cannot be unlimited")
            kept_as = own_life(method.name, self._position) if name in LIVES else name
            sums.append(_Sum(assignment, name, kept_as, formula, unit or fact.unit))
        return sums

    @cached_property
    def _claims(self) -> list[str]:
        claims = (claim_on(line.fact) for line in self._sums)
        return [claim for claim in claims if claim in self.scope.facts]

    @cached_property
    def _operands(self) -> list[str]:
        """The facts that it reads, except those that one of its own lines has just set."""
        operands: list[str] = []
        for index, line in enumerate(self._sums):
            earlier = [other.fact for other in self._sums[:index]]
            operands += [name for name in names_in(line.formula.node)[0] if name not in earlier]
        return list(dict.fromkeys(operands))

    def _write_action(self, code: Code) -> None:
        is_fallback = self._method.spec.fallback
        if not is_fallback:
            for claim in self._claims:
                code.add(f"facts[{claim!r}] = True")
        claimed = " or ".join(map(self.scope.read, self._claims))
        with code.block(f"if not ({claimed})") if is_fallback and claimed else nullcontext():
            with code.block("try"):
                for line in self._sums:
                    self._write_sum(code, line)
                if self._spec.shown:
                    code.add(f"trail.append({code.constant(self._finding(), 'finding')})")
            with code.block(f"except {code.constant(NO_VALUE, 'NO_VALUE')} as error"):
                code.add(code.call(self.report_failure, "error", "trail"))

    def _write_sum(self, code: Code, line: _Sum) -> None:
        is_band = self.scope.facts[line.fact].type == "band"
        value = line.formula.write(code, self._basis if is_band else None)
        code.add(f"value = {value}")
        low = "value.low" if is_band else "value"
        if self._spec.may_be_unlimited:
            is_in_range = f"{low} > {code.constant(-math.inf, 'minus_infinity')}"
        elif is_band and line.fact not in LIVES:  # a life may be open upwards
            is_in_range = code.call(math.isfinite, "value.high - value.low")
        else:
            is_in_range = code.call(math.isfinite, low)
        with code.block(f"if not {is_in_range}"):
            code.add(f"raise {code.constant(OverflowError)}")
        code.add(f"facts[{line.kept_as!r}] = value")
        if line.fact in LIVES:
            code.add(code.call(keep_shorter_life, "facts", repr(line.fact), repr(line.kept_as)))
        if line.fact == "wear_h":
            code.add(f"facts[{WEAR_METHOD!r}] = {code.constant(self._wear, 'wear_method')}")

    def report_failure(self, error: Exception, trail: Trail) -> None:
        """Ask for a review of a sum that failed. A figure that is not known is not a failure."""
        if why := _FAILURES.get(type(error)):
            text = _as_printed([line.assignment for line in self._sums])
            message = f"The equation {text} cannot be worked out here: {why}."
            trail.append(Statement(self._id, lambda _: message, self._source).finding("review", ()))

    def _finding(self) -> Finding:
        last = self._sums[-1]
        statement = Statement(
            self._id, self._sentence, self._source, last.kept_as, last.unit, self._basis
        )
        results = [line.kept_as for line in self._sums]
        return statement.finding("info", [*self._operands, *results, *self._note.facts])

    def _sentence(self, facts: Facts) -> str:
        """Return the working, as in "Specific load: p = F / A = 5,000 / 1,200 = 4.167 MPa."."""
        lines = []
        for line, pieces in zip(self._sums, self._workings, strict=True):
            text = "".join([p if isinstance(p, str) else show_term(p.value(facts)) for p in pieces])
            result = facts[line.kept_as]
            if not isinstance(line.assignment.formula, ast.Constant):
                text += f" = {show(result)}"
            text += line.unit if line.unit in ("", "°") else f" {line.unit}"
            if is_converted(line.unit):  # the equation itself holds only in its maker's units
                text += f" ({measure(result, line.unit)})"
            lines.append(text)
        name = f"{self._spec.name}: " if self._spec.name else ""
        note = f" {self._note.fill(facts)}" if self._note.text else ""
        return f"{name}{'; '.join(lines)}.{note}"

    @cached_property
    def _workings(self) -> list[list[str | Formula]]:
        """For each line: the formula in symbols, then again with a slot for each figure."""
        workings = []
        for line in self._sums:
            pieces: list[str | Formula] = [_as_printed([line.assignment])]
            figures = in_figures(line.assignment.formula)
            if len(figures) > 1:  # a single figure is the result itself
                pieces.append(" = ")
                pieces += [p if isinstance(p, str) else self._term(p) for p in figures]
            workings.append(pieces)
        return workings

    def _term(self, node: ast.expr) -> Formula:
        return Formula(self.scope.resolved(self._method.in_facts(node, self.scope)), self.scope)


def _as_printed(assignments: list[Assignment]) -> str:
    return "; ".join(f"{symbol} = {in_symbols(formula)}" for symbol, formula in assignments)


def keep_shorter_life(facts: Facts, fact: str, own: str) -> None:
    """Set `fact` to one equation's life, unless another equation gave a shorter one."""
    life: Band = facts[own]
    if life.low < 0:
        life = Band(0.0, max(0.0, life.high), life.basis)
    facts[fact] = lesser(facts[fact], life) if facts.get(fact) else life
