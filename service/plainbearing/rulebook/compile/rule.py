"""Compiles one rule into a condition and the action to take when it holds."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from plainbearing.domain.band import Band
from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import unknown
from plainbearing.formats.document import Document
from plainbearing.rulebook.compile.clause import Clause, Compiler
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import ALWAYS, compile_condition
from plainbearing.rulebook.compile.finding import Finding, note, noting
from plainbearing.rulebook.compile.formula import Formula
from plainbearing.rulebook.compile.limit import Limit
from plainbearing.rulebook.compile.statement import Citation, Statement, Template
from plainbearing.rulebook.language import slots as at
from plainbearing.rulebook.language.expressions import RuleError, Scope, names_in, parse
from plainbearing.rulebook.language.facts import Facts, Stage
from plainbearing.rulebook.language.schema import RuleSpec


class Written(NamedTuple):
    """A rule as it stands in its file."""

    spec: RuleSpec
    document: Document
    position: int
    from_site: bool
    is_marker: bool = False  # it only shows that a site pack took another rule out

    def where(self, *key: str) -> str:
        return self.document.where("rules", self.position, *key)


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule(Clause):
    written: Written
    source: Citation

    @property
    def spec(self) -> RuleSpec:
        return self.written.spec


def compile_rule(written: Written, scope: Scope, problems: list[Problem]) -> Rule | None:
    compiler = _RuleCompiler(written, scope)
    rule = compiler.rule()
    problems.extend(compiler.problems)
    return rule


class _RuleCompiler(Compiler):
    def __init__(self, written: Written, scope: Scope) -> None:
        super().__init__(f"rule {written.spec.id}", written.where, scope)
        self._written, self._spec = written, written.spec

    def rule(self) -> Rule | None:
        spec, scope, branches, code = self._spec, self.scope, ALWAYS, Code()
        for key, complaint in _shape_complaints(spec):
            self.complain(complaint, key)
        with self.blame("when"):
            if spec.when:
                branches = compile_condition(self.resolve(parse(spec.when)), scope)
        tests, are_found = list(self.reads), []
        for name, value in spec.set.items():
            with self.blame("set", name):
                are_found.append(self._write_setting(code, name, value))
        requirement = None
        with self.blame("require"):
            requirement = self.resolve(parse(spec.require)) if spec.require else None
        say, source = Template("", scope), Citation("", scope)
        with self.blame("say"):
            say = Template(spec.say or "", scope, ("value", "limit") if spec.require else ())
        if_missing = Template("", scope)
        with self.blame("say_if_missing"):
            if_missing = Template(spec.say_if_missing or "", scope)
        with self.blame("source"):
            source = Citation(self._source(), scope)
        with self.blame("require"):
            if requirement:
                unchecked = self._unchecked(names_in(requirement)[0], if_missing, source)
                Limit(requirement, spec, say, source, scope).write(code, unchecked)
        if self.problems:
            return None
        if spec.say and not requirement:
            # A rule that only sets facts has nothing to say when it finds no value for them.
            may_be_silent = are_found and all(are_found) and spec.verdict in (None, "info")
            guard = f"if {' or '.join(are_found)}: " if may_be_silent else ""
            code.add(guard + noting(code, self._finding(say, source)))
        may_judge = not spec.drawing and (spec.set or spec.verdict != "info")
        doubt = partial(note, self._unchecked(tests, if_missing, source)) if may_judge else None
        return Rule(
            id=spec.id,
            label=self.label,
            where=self.where,
            branches=branches,
            body=code,
            doubt=doubt,
            sets=spec.set,
            tests=frozenset(tests),
            operands=tuple(dict.fromkeys(self.reads[len(tests) :])),
            shows=(*say.facts, *if_missing.facts, *source.facts),
            lookups=tuple(self.lookups),
            earliest=Stage.DRAWING if spec.drawing else Stage.DUTY,
            from_site=self._written.from_site,
            written=self._written,
            source=source,
        )

    def _write_setting(self, code: Code, name: str, written: object) -> str:
        """Gives the test of whether it found a value, or "" for a constant."""
        value = code.local(self._write_value(code, name, written))
        is_constant, given = code.is_object(value), f"facts[{at.overrides}]"
        if (fact := self.scope.fact(name)).symbol and fact.type == "band":
            value = code.local(f"{given}.get({code.object(name)}, {value}) if {given} else {value}")
        is_found = "" if is_constant else f"{value} is not None"
        code.add(f"{is_found and f'if {is_found}: '}{self.scope.at(name)} = {value}")
        return is_found

    def _write_value(self, code: Code, name: str, value: object) -> str:
        fact, basis = self.scope.fact(name), self._spec.basis
        if fact.type == "word" and isinstance(value, str) and value not in fact.words:
            raise RuleError(unknown(name, value, fact.words))
        if (fact.type, type(value)) in (("flag", bool), ("word", str)):
            return code.object(value)
        if fact.type in ("flag", "word") or isinstance(value, bool):
            raise RuleError(f"{name} is a {fact.type}, so it cannot be set to {value}")
        if isinstance(value, list) and value[0] > value[1]:
            raise RuleError(f"{value} is not a band; write [low, high]")
        if isinstance(value, list | float) and fact.type == "band":
            low, high = value if isinstance(value, list) else (value, value)
            return code.object(Band(low, high, basis))
        node: ast.expr | None = None if isinstance(value, list) else parse(str(value))
        formula = node and Formula(self.resolve(node), self.scope)
        if not formula or (formula.is_band and fact.type != "band"):
            raise RuleError(
                f"this is a band; declare {name} under `facts` with type band, "
                "or take low() or high()"
            )
        return formula.write_or_none(code, basis if fact.type == "band" else None)

    def _finding(self, say: Template, source: Citation) -> Finding:
        spec, scope = self._spec, self.scope
        about = next((n for n in spec.set if scope.facts[n].type in ("number", "band")), None)
        fact = scope.facts[about] if about else None
        return Statement(
            spec.id,
            say.write,
            source,
            about=scope.slots[about] if about else at.nothing,
            unit=spec.unit or (fact.unit if fact else ""),
            basis=spec.basis,
            can_be_overridden=bool(fact and fact.symbol),
        ).finding(spec.verdict or "info", say.facts, scope)

    def _unchecked(self, reads: list[str], own: Template, source: Citation) -> Finding:
        """Says that the rule could not be applied, and for lack of what."""
        spec, slots = self._spec, self.scope.slots
        needs = [name for name in dict.fromkeys(reads) if name in slots]

        def say(facts: Facts) -> str:
            if own.text:
                return own.fill(facts)
            missing = [name for name in needs if facts[slots[name]] is None]
            what = " and ".join(map(_in_words, missing)) or "a figure in it"
            return f"Could not check {spec.id}: {what} is not known."

        statement = Statement(
            spec.id, lambda code: code.call(say, "facts"), source, basis=spec.basis
        )
        return statement.finding(spec.if_missing, [*needs, *own.facts], self.scope)

    def _source(self) -> str | Mapping[str, str]:
        """A table or curve from a site pack answers for its figures, in place of the rule."""
        lookups = [self.scope.lookups[name] for name in self.lookups]
        if from_site := [lookup.spec.source for lookup in lookups if lookup.from_site]:
            return "; ".join(dict.fromkeys(from_site)).replace("{", "{{").replace("}", "}}")
        if not self._spec.source and not lookups:
            self.complain("has no source; say where it comes from, as in `source: Policy 12`")
        return self._spec.source or "; ".join(
            dict.fromkeys(lookup.spec.source for lookup in lookups)
        )


def _in_words(fact: str) -> str:
    """A duty's field keeps its name, since that is what the caller has to send."""
    bare = re.sub(r"(_(mm|um|mpa|m|s|n|c|h|cp|deg|percent))+$", "", fact)
    return fact if fact in QUANTITIES else f"the {bare.replace('_', ' ')}"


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
