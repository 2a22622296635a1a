"""Compiles one rule into a condition and the action to take when it holds."""

import ast
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

from plainbearing.domain.band import Band, Basis, weakest
from plainbearing.domain.errors import Problem
from plainbearing.domain.result import Outcome, Step
from plainbearing.domain.text import unknown
from plainbearing.rulebook.conditions import ALWAYS, Branch, compile_condition
from plainbearing.rulebook.expressions import RuleError, Scope, compile_formula, names_in, parse
from plainbearing.rulebook.facts import Facts
from plainbearing.rulebook.limit import Limit
from plainbearing.rulebook.schema import RuleSpec
from plainbearing.rulebook.statement import Entry, Speaker, Statement, Template
from plainbearing.sources.document import Document

Action = Callable[[Facts, list[Entry]], None]
Setter = Callable[[Facts], Any]


class Written(NamedTuple):
    """A rule as it stands in its file."""

    spec: RuleSpec
    document: Document
    position: int
    is_marker: bool = False  # it only shows that a site pack took another rule out

    def where(self, *key: str) -> str:
        return self.document.where("rules", self.position, *key)


@dataclass(frozen=True, eq=False)
class Rule:
    written: Written
    statement: Statement
    branches: list[Branch]
    act: Action
    doubt: Action | None  # for when only an unknown figure keeps the condition from holding
    tests: frozenset[str]  # the facts that its condition reads
    operands: tuple[str, ...]  # the ones that its action reads
    shows: tuple[str, ...]  # the ones that its message and source read
    lookups: tuple[str, ...]  # the tables and curves that it reads

    @property
    def spec(self) -> RuleSpec:
        return self.written.spec


class _Unchecked(NamedTuple):
    """Says that a rule could not be applied, and for lack of what."""

    statement: Statement
    check: str
    needs: list[str]

    @property
    def id(self) -> str:
        return self.statement.id

    def step(self, outcome: Outcome, facts: Facts) -> Step:
        missing = (
            " and ".join(name for name in self.needs if facts[name] is None) or "a figure in it"
        )
        message = f"Could not check {self.check}: {missing} is not known."
        return Step(self.id, outcome, message, self.statement.cite(facts), self.statement.basis)


def compile_rule(written: Written, scope: Scope, problems: list[Problem]) -> Rule | None:
    compiler = _Compiler(written, scope)
    rule = compiler.rule()
    problems.extend(compiler.problems)
    return None if compiler.problems else rule


class _Compiler:
    def __init__(self, written: Written, scope: Scope) -> None:
        self._written, self._spec, self._scope = written, written.spec, scope
        self._uses: list[str] = []
        self._lookups: list[str] = []
        self.problems: list[Problem] = []

    def rule(self) -> Rule | None:
        spec, branches, limit_node = self._spec, ALWAYS, None
        for key, complaint in _shape_complaints(spec):
            self._complain(complaint, key)
        with self._blame("when"):
            branches = (
                compile_condition(self._parse(spec.when), self._scope) if spec.when else ALWAYS
            )
        tests = list(self._uses)
        setters = []
        for name, value in spec.set.items():
            with self._blame("set", name):
                setters.append((name, self._setter(name, value)))
        with self._blame("require"):
            limit_node = self._parse(spec.require) if spec.require else None
        statement, shows = self._statement()
        act = _action(setters, statement if spec.say else None, spec.verdict or "info")
        with self._blame("require"):
            if limit_node:
                needs = list(dict.fromkeys(names_in(limit_node)[0]))
                unchecked = _Unchecked(statement, " ".join(str(spec.require).split()), needs)
                act = Limit(
                    limit_node,
                    self._scope,
                    statement,
                    spec.verdict or "info",
                    (unchecked, spec.if_missing),
                ).judge
        doubt = None
        if not spec.drawing and (spec.set or spec.verdict != "info"):
            in_doubt = _Unchecked(
                statement, " ".join(str(spec.when).split()), list(dict.fromkeys(tests))
            )
            doubt = _action([], in_doubt, spec.if_missing)
        return Rule(
            self._written,
            statement,
            branches,
            act,
            doubt,
            frozenset(tests),
            tuple(dict.fromkeys(self._uses[len(tests) :])),
            shows,
            tuple(self._lookups),
        )

    def _parse(self, text: str) -> ast.expr:
        node = parse(text)
        facts, calls = names_in(node)
        self._uses += [name for name in facts if name in self._scope.facts]
        self._lookups += [name for name in calls if name in self._scope.lookups]
        return node

    def _setter(self, name: str, value: object) -> Setter:
        fact, basis = self._scope.fact(name), self._spec.basis
        if fact.type == "flag" and isinstance(value, bool):
            return lambda _: value
        if fact.type == "word" and isinstance(value, str):
            if value not in fact.words:
                raise RuleError(unknown(name, value, fact.words))
            return lambda _: value
        if fact.type in ("flag", "word") or isinstance(value, bool):
            raise RuleError(f"{name} is a {fact.type}, so it cannot be set to {value}")
        if isinstance(value, list):
            if value[0] > value[1]:
                raise RuleError(f"{value} is not a band; write [low, high]")
            constant = Band(value[0], value[1])
            compute, is_band = (lambda _: constant), True
        else:
            compute, is_band, _ = compile_formula(self._parse(str(value)), self._scope)
        if fact.type == "band":
            return _band_setter(name, compute, basis)
        if is_band:
            raise RuleError(
                f"this is a band; declare {name} under `facts` with type band, "
                "or take low() or high()"
            )
        return compute

    def _statement(self) -> tuple[Statement, tuple[str, ...]]:
        spec, say, source = self._spec, "", self._source()
        shows: list[str] = []
        with self._blame("say"):
            shows += self._shown(spec.say or "", ("value", "limit") if spec.require else ())
            say = spec.say or ""
        with self._blame("source"):
            text, source = source, ""
            shows += self._shown(text, ()) if isinstance(text, str) else ["book"]
            books = self._scope.fact("book").words
            for book in [] if isinstance(text, str) else text.keys() - set(books):
                raise RuleError(unknown("book", book, books))
            source = text
        figures = [
            n
            for n in spec.set
            if n in self._scope.facts and self._scope.facts[n].type in ("number", "band")
        ]
        about = figures[0] if figures else None
        fact = self._scope.facts[about] if about else None
        statement = Statement(
            spec.id,
            say,
            source,
            about=about,
            unit=spec.unit or (fact.unit if fact else ""),
            basis=spec.basis,
            can_be_overridden=bool(fact and fact.symbol),
        )
        return statement, tuple(shows)

    def _source(self) -> str | Mapping[str, str]:
        """A table or curve from a site pack answers for its figures, in place of the rule."""
        lookups = [self._scope.lookups[name] for name in self._lookups]
        if from_site := [lookup.spec.source for lookup in lookups if lookup.from_site]:
            return "; ".join(dict.fromkeys(from_site)).replace("{", "{{").replace("}", "}}")
        if not self._spec.source and not lookups:
            self._complain("has no source; say where it comes from, as in `source: Policy 12`")
        return self._spec.source or "; ".join(
            dict.fromkeys(lookup.spec.source for lookup in lookups)
        )

    def _shown(self, text: str, extra: tuple[str, ...]) -> list[str]:
        names = [name for name in Template(text).names if name not in extra]
        for name in names:
            self._scope.fact(name)
        return names

    @contextmanager
    def _blame(self, *key: str) -> Iterator[None]:
        try:
            yield
        except RuleError as error:
            self._complain(f"{'.'.join(key)}: {error}", *key)

    def _complain(self, message: str, *key: str) -> None:
        self.problems.append(Problem(self._written.where(*key), f"rule {self._spec.id}: {message}"))


def _shape_complaints(spec: RuleSpec) -> Iterator[tuple[str, str]]:
    if not (spec.verdict or spec.set):
        yield "id", "needs a verdict (info, caution, review or reject), or facts to `set`"
    for key in spec.model_fields_set & {"when", "require"}:
        if not getattr(spec, key):  # left empty, it would make the rule fire on everything
            yield key, f"`{key}` is empty; fill it in or take it out"
    if spec.verdict and not spec.say:
        yield "verdict", "needs `say`: the sentence that the trail shows"
    if spec.require and spec.set:
        yield "set", "has both `require` and `set`; make it two rules"
    if spec.drawing and spec.verdict not in (None, "info"):
        yield "verdict", "is for the drawing, so its verdict can only be info"


def _band_setter(name: str, compute: Setter, basis: Basis) -> Setter:
    """A caller's override takes the place of what the rule would set."""

    def founded(facts: Facts) -> Band | None:
        value: float | Band | None = facts["overrides"].get(name)
        if value is None and (value := compute(facts)) is None:
            return None
        if not isinstance(value, Band):
            return Band(value, value, basis)
        if basis == "printed" or name in facts["overrides"]:
            return value
        return Band(value.low, value.high, weakest(value.basis, basis))

    return founded


def _action(setters: list[tuple[str, Setter]], speaker: Speaker | None, outcome: Outcome) -> Action:
    """A rule that only sets facts has nothing to say when it finds no value for them."""
    always_speaks = not setters or outcome != "info"

    def act(facts: Facts, trail: list[Entry]) -> None:
        speaks = always_speaks
        for name, compute in setters:
            if (value := compute(facts)) is not None:
                facts[name] = value
                speaks = True
        if speaks and speaker:
            trail.append((speaker, outcome, facts))

    return act
