"""Checks one rule, and compiles it to a condition and an action."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from plainbearing.domain.band import Band
from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import unknown
from plainbearing.formats.document import Document
from plainbearing.rulebook.compile.clause import Clause, ClauseChecker
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import ALWAYS, compile_condition
from plainbearing.rulebook.compile.finding import Finding, Trail, of_unknown_extent
from plainbearing.rulebook.compile.formula import Formula
from plainbearing.rulebook.compile.limit import Limit, Requirement
from plainbearing.rulebook.compile.statement import Citation, Statement
from plainbearing.rulebook.compile.template import Template
from plainbearing.rulebook.language.expressions import RuleError, Scope, parse
from plainbearing.rulebook.language.facts import OVERRIDES, Facts, Stage
from plainbearing.rulebook.language.schema import RuleSpec

# What a rule sets a fact to: a flag, a word or a band as it is, or else a formula.
_Setting = bool | str | Band | Formula


class Written(NamedTuple):
    """A rule as it stands in its file."""

    spec: RuleSpec
    document: Document
    position: int
    from_site: bool
    is_marker: bool = False  # it only shows that a site pack took another rule out

    @property
    def layer(self) -> str:
        """One of general, kind, maker and site. A built-in rule's folder says which."""
        if self.from_site:
            return "site"
        folder = self.document.name.removeprefix("rules/").partition("/")[0]
        return {"kinds": "kind", "makers": "maker"}.get(folder, "general")

    def where(self, *key: str) -> str:
        """Return the file and line of the rule, or of one of its keys."""
        return self.document.where("rules", self.position, *key)


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule(Clause):
    written: Written
    source: Citation

    @property
    def spec(self) -> RuleSpec:
        return self.written.spec


def compile_rule(written: Written, scope: Scope, problems: list[Problem]) -> Rule | None:
    """Return the rule, or None after adding what is wrong with it to `problems`."""
    compiler = _RuleCompiler(written, scope)
    rule = compiler.rule()
    problems.extend(compiler.problems)
    return rule


class _RuleCompiler(ClauseChecker):
    def __init__(self, written: Written, scope: Scope) -> None:
        super().__init__(f"rule {written.spec.id}", written.where, scope)
        self._written, self._spec = written, written.spec
        self._settings: dict[str, _Setting] = {}
        self._requirement: Requirement | None = None
        self._tests: list[str] = []

    def rule(self) -> Rule | None:
        spec, branches = self._spec, ALWAYS
        for key, message in _missing_and_conflicting_keys(spec):
            self.report(message, key)
        with self.checking("when"):
            if spec.when:
                branches = compile_condition(self.resolve(parse(spec.when)), self.scope)
        self._tests = list(self.reads)
        self._check_action()
        self._check_texts()
        if self.problems:
            return None
        may_judge = not spec.drawing and (spec.set or spec.verdict != "info")
        return Rule(
            id=spec.id,
            label=self.label,
            where=self.where,
            branches=branches,
            write_action=self._write_action,
            doubt=self._report_doubt if may_judge else None,
            sets=spec.set,
            tests=frozenset(self._tests),
            operands=tuple(dict.fromkeys(self.reads[len(self._tests) :])),
            shows=(*self._say.facts, *self._say_if_missing.facts, *self._source.facts),
            lookups=tuple(self.lookups),
            earliest=Stage.DRAWING if spec.drawing else Stage.DUTY,
            from_site=self._written.from_site,
            written=self._written,
            source=self._source,
        )

    def _check_action(self) -> None:
        spec = self._spec
        for name, value in spec.set.items():
            with self.checking("set", name):
                self._settings[name] = self._setting(name, value)
        with self.checking("require"):
            if spec.require:
                node = self.resolve(parse(spec.require))
                self._requirement = Requirement(node, spec.unit, self.scope)

    def _check_texts(self) -> None:
        spec, scope = self._spec, self.scope
        unit = self._requirement.unit if self._requirement else ""
        sides = {"value": unit, "limit": unit} if spec.require else {}
        with self.checking("say"):
            self._say = Template(spec.say or "", scope, sides)
        with self.checking("say_if_missing"):
            self._say_if_missing = Template(spec.say_if_missing or "", scope)
        with self.checking("source"):
            self._source = Citation(self._source_text(), scope)

    def _setting(self, name: str, value: object) -> _Setting:
        fact = self.scope.fact(name)
        if fact.type == "flag" and isinstance(value, bool):
            return value
        if fact.type == "word" and isinstance(value, str):
            if value not in fact.words:
                raise RuleError(unknown(name, value, fact.words))
            return value
        if fact.type in ("flag", "word") or isinstance(value, bool):
            raise RuleError(f"{name} is a {fact.type}, so it cannot be set to {value}")
        if isinstance(value, list) and value[0] > value[1]:
            raise RuleError(f"{value} is not a band; write [low, high]")
        if isinstance(value, list | float) and fact.type == "band":
            low, high = value if isinstance(value, list) else (value, value)
            return Band(low, high, self._spec.basis)
        node: ast.expr | None = None if isinstance(value, list) else parse(str(value))
        formula = node and Formula(self.resolve(node), self.scope)
        if not formula or (formula.is_band and fact.type != "band"):
            raise RuleError(
                f"this is a band; declare {name} under `facts` with type band, "
                "or take low() or high()"
            )
        return formula

    def _source_text(self) -> str | Mapping[str, str]:
        """Return the source that the rule's steps cite, and report a rule that has none.

        A site's table or curve is the source of its own figures, in place of the rule's.
        """
        lookups = [self.scope.lookups[name] for name in self.lookups]
        if from_site := [lookup.spec.source for lookup in lookups if lookup.from_site]:
            return _literal("; ".join(dict.fromkeys(from_site)))
        if not self._spec.source and not lookups:
            self.report("has no source; say where it comes from, as in `source: Policy 12`")
        return self._spec.source or "; ".join(
            dict.fromkeys(lookup.spec.source for lookup in lookups)
        )

    def _write_action(self, code: Code) -> None:
        spec = self._spec
        if requirement := self._requirement:
            limit = Limit(requirement, spec, self._say, self._source, self.scope)
            limit.write(code, self._unchecked(requirement.reads))
            return
        found_tests = [self._write_setting(code, *item) for item in self._settings.items()]
        if not spec.say:
            return
        record = f"trail.append({code.constant(self._finding(), 'finding')})"
        if found_tests and all(found_tests) and spec.verdict in (None, "info"):
            # A rule that only sets facts has nothing to say when it finds no value for them.
            with code.block(f"if {' or '.join(found_tests)}"):
                code.add(record)
        else:
            code.add(record)

    def _write_setting(self, code: Code, name: str, setting: _Setting) -> str:
        """Write one assignment. Return the test of whether it found a value, or "" if it must."""
        fact = self.scope.facts[name]
        if isinstance(setting, Formula):
            value = setting.write_or_none(code, self._spec.basis if fact.type == "band" else None)
        else:
            value = code.constant(setting, "band")
        if fact.symbol and fact.type == "band":
            value = f"facts[{OVERRIDES!r}].get({name!r}, {value})"
        if not isinstance(setting, Formula):
            code.add(f"facts[{name!r}] = {value}")
            return ""
        if not value.isidentifier():
            value = code.local(value, "value")
        with code.block(f"if {value} is not None"):
            code.add(f"facts[{name!r}] = {value}")
        return f"{value} is not None"

    def _finding(self) -> Finding:
        spec, facts = self._spec, self.scope.facts
        about = next((name for name in spec.set if facts[name].type in ("number", "band")), "")
        statement = Statement(
            spec.id,
            self._say.fill,
            self._source,
            about=about,
            unit=spec.unit or (facts[about].unit if about else ""),
            basis=spec.basis,
            can_be_overridden=bool(about and facts[about].symbol),
            topic=spec.topic or "",
        )
        return statement.finding(spec.verdict or "info", self._say.facts)

    def _report_doubt(self, _facts: Facts, trail: Trail) -> None:
        trail.append(self._condition_unchecked)

    @cached_property
    def _condition_unchecked(self) -> Finding:
        return self._unchecked(self._tests)

    def _unchecked(self, reads: list[str]) -> Finding:
        """Return the finding that the rule could not be applied, for lack of one of `reads`."""
        spec, own_message = self._spec, self._say_if_missing
        needs = [name for name in dict.fromkeys(reads) if self.scope.facts[name].type != "flag"]

        def say(facts: Facts) -> str:
            if own_message.text:
                return own_message.fill(facts)
            missing = [_in_words(name) for name in needs if facts[name] is None]
            what = " and ".join(missing) or "a figure in it"
            return f"Could not check {spec.id}: {what} is not known."

        # A rule that lets a missing figure pass has checked nothing, so it speaks to no topic.
        topic = spec.topic if spec.topic and spec.if_missing != "info" else ""
        statement = Statement(spec.id, say, self._source, basis=spec.basis, topic=topic)
        finding = statement.finding(spec.if_missing, [*needs, *own_message.facts])
        return of_unknown_extent(finding) if topic and spec.require else finding


def _literal(text: str) -> str:
    """Escape the braces of a text that is not a template."""
    return text.replace("{", "{{").replace("}", "}}")


def _in_words(fact: str) -> str:
    """Return a fact's name as words for a message, without its unit.

    A duty's field keeps its name, since that is what the caller has to send.
    """
    bare = re.sub(r"(_(mm|um|mpa|m|s|n|c|h|cp|deg|percent))+$", "", fact)
    return fact if fact in QUANTITIES else f"the {bare.replace('_', ' ')}"


def _missing_and_conflicting_keys(spec: RuleSpec) -> Iterator[tuple[str, str]]:
    if not (spec.verdict or spec.set):
        yield "id", "needs a verdict (info, caution, review or reject), or facts to `set`"
    for key in ("when", "require"):
        # Left empty, it would make the rule fire on everything.
        if key in spec.model_fields_set and not getattr(spec, key):
            yield key, f"`{key}` is empty; fill it in or take it out"
    if spec.verdict and not spec.say:
        yield "verdict", "needs `say`: the sentence that the trail shows"
    if spec.topic and (spec.drawing or not spec.verdict):
        yield "topic", "has a topic, so it needs a verdict and cannot be for the drawing"
    if spec.fallback and (spec.set or not spec.topic):
        yield "fallback", "is a fallback, so it needs a topic and cannot set facts"
    if spec.require and spec.set:
        yield "set", "has both `require` and `set`; make it two rules"
    if spec.drawing and spec.verdict not in (None, "info"):
        yield "verdict", "is for the drawing, so its verdict can only be info"
