"""Compiles one equation of a method. The tree that is computed is the tree that is printed."""

import ast
import math
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

from plainbearing.domain.band import Band, lesser
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import figure, show_band, show_term
from plainbearing.rulebook.compile.clause import Clause, Compiler
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import Branch, compile_condition
from plainbearing.rulebook.compile.finding import Finding, Trail, note, noting
from plainbearing.rulebook.compile.formula import NO_VALUE, Formula
from plainbearing.rulebook.compile.statement import (
    Citation,
    Expression,
    Statement,
    Template,
    joined,
)
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.expressions import RuleError, Scope, names_in, parse
from plainbearing.rulebook.language.facts import LIVES, SURFACE_FIGURES, Facts
from plainbearing.rulebook.language.method import Assignment, Method, claim_on, lines_of, own_life
from plainbearing.rulebook.language.notation import Piece, in_figures, in_symbols

_WHILE_IT_WEARS = 'motion != "static" and not full_film and not mixed_film'
_FAILURES: dict[type, str] = {
    ZeroDivisionError: "it divides by zero",
    OverflowError: "a figure in it grows too large",
    ValueError: "it has no value for these figures",
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Equation(Clause):
    method: Method
    text: str


class WearMethod(NamedTuple):
    """What a wear life leaves beside it, so that it can be worked again with other factors."""

    factors: dict[int, str]  # the bands that it takes, by slot, each with its symbol
    working: list[int]  # the slots that it fills


class _Sum(NamedTuple):
    line: Assignment
    fact: str
    slot: int  # where the result of this very line is kept
    formula: Formula
    unit: str


def compile_method(
    method: Method, scope: Scope, given: Collection[str], problems: list[Problem]
) -> list[Equation]:
    """`given` are the facts that the service gives."""
    whole = Compiler(f"method {method.name}", method.where, scope)
    conditions = [parse(_WHILE_IT_WEARS)] if "wear_h" in method.targets else []
    with whole.blame("when"):
        when = parse(method.spec.when or f"life_method == {method.name!r}")
        compile_condition(whole.resolve(when := method.in_facts(when, scope)), scope)
        conditions.append(when)
    with whole.blame("needs"):
        for need in (method.in_facts(ast.Name(symbol), scope) for symbol in method.spec.needs):
            is_factor = scope.fact(ast.unparse(need)).type == "band"
            call = ast.Call(ast.Name("low" if is_factor else "known"), [need], [])
            conditions.append(
                ast.Compare(call, [ast.GtE()], [ast.Constant(0)]) if is_factor else call
            )
    problems += whole.problems
    wear, equations = WearMethod({}, [at.wear_h]), []
    for position in range(len(method.spec.equations)):
        compiler = _EquationCompiler(method, position, scope, given, wear)
        if equation := compiler.equation(conditions):
            equations.append(equation)
        problems += compiler.problems
    reads = [name for each in equations for name in each.operands]
    for name in (*map(method.fact_of, method.spec.needs), *reads):
        if name in scope.facts and scope.facts[name].type == "band" and name not in method.targets:
            wear.factors[scope.slots[name]] = scope.facts[name].symbol or method.symbol_of(name)
    wear.working.extend(scope.slots[name] for name in method.targets)
    return [] if whole.problems else equations


class _EquationCompiler(Compiler):
    def __init__(
        self, method: Method, position: int, scope: Scope, given: Collection[str], wear: WearMethod
    ) -> None:
        self._spec = spec = method.spec.equations[position]
        symbol = spec.lines[-1].partition("=")[0].strip()
        super().__init__(
            f"equation {symbol} of {method.name}",
            partial(method.where, "equations", position),
            scope,
        )
        self._method, self._position, self._given, self._wear = method, position, given, wear
        self._id = spec.id or f"formula.{symbol}"
        self._basis = spec.basis or method.spec.basis

    def equation(self, conditions: list[ast.expr]) -> Equation | None:
        spec, scope, code = self._spec, self.scope, Code()
        branches: list[Branch] = []
        with self.blame("when"):
            own = [self._method.in_facts(parse(spec.when), scope)] if spec.when else []
            whole = ast.BoolOp(ast.And(), [*conditions, *own])
            branches = compile_condition(self.resolve(whole), scope) if whole.values else []
        tests, sums = list(self.reads), []
        with self.blame("is"):
            sums = self._sums()
        remark, source = Template("", scope), Citation("", scope)
        with self.blame("note"):
            remark = Template(spec.note, scope)
        with self.blame("source"):
            source = Citation(spec.source or self._method.spec.source or "", scope)
        if spec.shown and not (spec.source or self._method.spec.source):
            self.complain("has no source; say where it comes from, as in `source: Catalog, 4.2`")
        if self.problems:
            return None
        operands = self._operands(sums)
        text = "; ".join(f"{each.line.symbol} = {in_symbols(each.line.formula)}" for each in sums)
        is_fallback = self._method.spec.fallback
        claims = [claim for each in sums if (claim := claim_on(each.fact)) in scope.facts]
        for claim in () if is_fallback else claims:
            code.add(f"{scope.at(claim)} = True")
        with code.block("try"):
            for each in sums:
                self._write_sum(code, each)
            if spec.shown:
                code.add(noting(code, self._finding(sums, remark, source)))
        failure = code.call(self._failure(text, source), "error", "facts", "trail")
        code.add(f"except {code.object(NO_VALUE)} as error: {failure}")
        return Equation(
            id=self._id,
            label=self.label,
            where=self.where,
            branches=branches,
            body=code,
            unless={claim: scope.at(claim) for claim in claims if is_fallback},
            sets={each.fact: (self._method.name, self._position) for each in sums}
            | dict.fromkeys([] if is_fallback else claims, True),
            tests=frozenset(tests),
            operands=(*operands, *(claims if is_fallback else ())),
            shows=(*remark.facts, *source.facts),
            lookups=tuple(self.lookups),
            earliest=self._method.stage,
            method=self._method,
            text=text,
        )

    def _sums(self) -> list[_Sum]:
        method, scope, sums = self._method, self.scope, []
        lines, units = lines_of(self._spec), self._spec.units
        for line, unit in zip(lines, [None] * (len(lines) - len(units)) + units, strict=False):
            fact = scope.fact(name := method.fact_of(line.symbol))
            node = self.resolve(method.in_facts(line.formula, scope))
            formula = Formula(node, scope, self._spec.may_be_unlimited)
            if name in self._given and name not in (*SURFACE_FIGURES, *LIVES):
                raise RuleError(f"{name} is given by the service; choose another symbol")
            if fact.type != "band" and (formula.is_band or fact.type != "number"):
                fix = "take low() or high()" if fact.type == "number" else "a rule must set it"
                raise RuleError(f"{name} is a plain {fact.type}; {fix}")
            if name in LIVES and (self._spec.may_be_unlimited or line is not lines[-1]):
                raise RuleError(f"{name} must be the last line, and cannot be unlimited")
            kept = own_life(method.name, self._position) if name in LIVES else name
            sums.append(_Sum(line, name, scope.slots[kept], formula, unit or fact.unit))
        return sums

    def _operands(self, sums: list[_Sum]) -> list[str]:
        """What it reads, but for what one of its own lines has just given."""
        operands: list[str] = []
        for index, each in enumerate(sums):
            earlier = [other.fact for other in sums[:index]]
            operands += [name for name in names_in(each.formula.node)[0] if name not in earlier]
        return list(dict.fromkeys(operands))

    def _failure(self, text: str, source: Citation) -> Callable[[Exception, Facts, Trail], None]:
        """What follows from an error in its sums. A figure that is not known is no failure."""
        id, scope = self._id, self.scope

        @cache
        def failed(why: str) -> Finding:
            message = f"The equation {text} cannot be worked out here: {why}."
            statement = Statement(id, lambda code: code.object(message), source)
            return statement.finding("review", (), scope)

        def fail(error: Exception, facts: Facts, trail: Trail) -> None:
            if why := _FAILURES.get(type(error)):
                note(failed(why), facts, trail)

        return fail

    def _write_sum(self, code: Code, each: _Sum) -> None:
        if is_band := self.scope.facts[each.fact].type == "band":
            low, high, _ = ends = each.formula.write_ends(code, self._basis)
            value = code.local(ends.as_band(code))
        else:
            low = high = value = code.local(each.formula.write(code))
        if self._spec.may_be_unlimited:
            is_too_large = f"not {code.object(-math.inf)} < {low}"
        else:  # infinity times zero is no number, which counts as true; a life may be open upwards
            is_too_large = (
                f"{f'({high} - {low})' if is_band and each.fact not in LIVES else low} * 0.0"
            )
        code.add(f"if {is_too_large}: raise {code.object(OverflowError)}")
        code.add(f"facts[{each.slot}] = {value}")
        if each.fact in LIVES:
            life = self.scope.at(each.fact)
            code.add(f"if {low} < 0.0: {value} = {code.call(_not_below_zero, value)}")
            code.add(f"{life} = {value} if {life} is None else {code.call(lesser, life, value)}")
        if each.fact == "wear_h":
            code.add(f"facts[{at.wear_method}] = {code.object(self._wear)}")

    def _finding(self, sums: list[_Sum], remark: Template, source: Citation) -> Finding:
        return Statement(
            self._id,
            partial(self._sentence, sums, remark),
            source,
            about=sums[-1].slot,
            unit=sums[-1].unit,
            basis=self._basis,
        ).finding("info", [*self._operands(sums), *remark.facts], self.scope)

    def _sentence(self, sums: list[_Sum], remark: Template, code: Code) -> str:
        pieces: list[str | Expression] = [f"{self._spec.name}: "] if self._spec.name else []
        for each in sums:
            symbol, formula = each.line
            pieces.append(f"{symbol} = {in_symbols(formula)}")
            if len(figures := in_figures(formula)) > 1:  # or the one figure is the result
                pieces += [" = ", *(self._filled(piece, code) for piece in figures)]
            if not isinstance(formula, ast.Constant):
                shower = show_band if self.scope.facts[each.fact].type == "band" else figure
                pieces += [" = ", Expression(code.call(shower, f"facts[{each.slot}]"))]
            unit = each.unit if each.unit in ("", "°") else f" {each.unit}"
            pieces += [unit, "." if each is sums[-1] else "; "]
        if remark.text:
            pieces += [" ", Expression(remark.write(code))]
        return joined(code, pieces)

    def _filled(self, piece: Piece, code: Code) -> str | Expression:
        if isinstance(piece, str):
            return piece
        node = self.scope.resolved(self._method.in_facts(piece, self.scope))
        return Expression(code.call(show_term, Formula(node, self.scope).write(code)))


def _not_below_zero(life: Band) -> Band:
    return Band(0.0, max(0.0, life.high), life.basis)
