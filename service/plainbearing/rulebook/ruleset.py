"""The rules and methods of some packs, checked and put in order."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from plainbearing.catalog.catalog import Catalog
from plainbearing.compat.precedence import giving_way, is_new
from plainbearing.domain.errors import Problem
from plainbearing.rulebook.analysis.logic import Clash, Logic
from plainbearing.rulebook.analysis.margins import margins
from plainbearing.rulebook.analysis.reach import Reach
from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.equation import compile_method
from plainbearing.rulebook.compile.order import Position, schedule
from plainbearing.rulebook.compile.rule import Rule, compile_rule
from plainbearing.rulebook.language.expressions import Scope
from plainbearing.rulebook.language.facts import LIFE_FACTOR, Facts, Stage, given_facts
from plainbearing.rulebook.language.method import hidden_facts
from plainbearing.rulebook.load.changes import compile_alternatives, compile_changes
from plainbearing.rulebook.load.derived import derived_facts, functions, lookups
from plainbearing.rulebook.load.fallbacks import Fallbacks
from plainbearing.rulebook.load.layers import Layers
from plainbearing.rulebook.load.topics import compile_topics
from plainbearing.rulebook.runtime.program import Program, program_of

OnFiring = Callable[[str], None]


class Ruleset:
    """Checks each rule as it is built. What is wrong is left out, and reported in `problems`."""

    def __init__(
        self,
        layers: Layers,
        catalog: Catalog,
        problems: list[Problem],
        check_logic: bool,
        on_firing: OnFiring | None = None,
    ) -> None:
        """`check_logic` also looks for rules that never fire, and for pairs that clash.

        `on_firing` is called with the id of each rule and equation that fires.
        """
        self._layers, self._catalog, self._problems = layers, catalog, problems
        self.site_changes = list(layers.site_changes)  # how the site's packs altered the built-in
        self.retired_ids = {rule.spec.id for rule in layers.retired}
        self._given = given_facts(catalog, layers.vocabularies)
        self._declare_facts()

        fallbacks = Fallbacks(list(layers.rules.values()), layers.retired)
        problems += fallbacks.problems(self.facts)
        written = map(fallbacks.with_topic, [*layers.markers, *layers.rules.values()])
        compiled = [
            rule for entry in written if (rule := compile_rule(entry, self.scope, problems))
        ]
        self.rules = [rule for rule in compiled if not rule.written.is_marker]
        self.equations = [
            equation
            for method in sorted(layers.methods.values(), key=lambda method: method.place)
            for equation in compile_method(method, self.scope, self._given, problems)
        ]
        won_by_site = self._check_logic() if check_logic else []
        clauses = [giving_way(clause, won_by_site) for clause in (*self.equations, *compiled)]
        if on_firing:
            clauses = [_watched(clause, on_firing) for clause in clauses]
        positions = self._schedule([fallbacks.guarded(clause) for clause in clauses])
        fallbacks.put_last(positions)
        self.scales_life = self._scales_life()
        self.program = program_of(positions, self.scope.facts)
        duty_scope = self.scope._replace(facts=self.facts)  # in which each fact has its stage
        better_shaft = catalog.settings.better_shaft
        self.changes = compile_changes(layers.changes, better_shaft, duty_scope, problems)
        self.alternatives = compile_alternatives(layers.alternatives, duty_scope, problems)
        self.topics = compile_topics(layers.topics, duty_scope, problems)

        self.excuses = {r.id: r.spec.about for r in self.rules if r.spec.about or r.spec.keeps_rank}
        self.side_issues = {rule.id for rule in self.rules if not rule.spec.settles}
        self.margins = margins(self.program)
        self.out_of_reach = Reach().out_of_reach
        self.for_material = cache(self._for_material)
        self.for_surface = cache(self._for_surface)

    def _for_material(self, material: str) -> Program:
        """Return what is left of the program once a material's facts are known."""
        names = (name for name, fact in self._given.items() if fact.stage == Stage.MATERIAL)
        known: Facts = dict.fromkeys(names) | dict(self._catalog.materials[material].facts)
        return self.program.given(known)

    def _for_surface(self, material: str, form: str | None, surface: str) -> Program:
        return self.for_material(material).given({"form": form, "surface": surface}, Stage.LOAD)

    def _declare_facts(self) -> None:
        """Set `facts` and `lookups`, which rules may name. `scope` adds the equations' working."""
        layers, problems = self._layers, self._problems
        self.facts = self._given | derived_facts(layers, self._given, problems)
        self.lookups = dict(lookups(layers, self.facts, problems))
        with_working = dict(self.facts)
        self.scope = Scope(with_working, self.lookups, dict(functions(layers, problems)))
        for method in layers.methods.values():
            problems += method.declare(with_working, self.scope)
        with_working.update(hidden_facts(layers.methods))

    def _schedule(self, clauses: list[Clause]) -> dict[Clause, Position]:
        """Put the clauses in order. A derived fact takes the stage of the last clause to set it."""
        positions = schedule(clauses, self._given, self._problems)
        for clause, position in positions.items():
            for name in filter(self.facts.__contains__, clause.sets):
                fact = self.facts[name]
                self.facts[name] = fact._replace(stage=max(fact.stage, position.stage))
        return positions

    def _scales_life(self) -> bool:
        """Return whether a rule sets the built-in `life_factor`. Report one that sets it wrongly.

        In an archived rulebook that is older than this fact, the name is the site's own.
        """
        setters = [rule for rule in self.rules if LIFE_FACTOR in rule.spec.set]
        if not setters or LIFE_FACTOR not in self._layers.builtin_facts:
            return False
        for rule in setters:
            read = (self.facts.get(name) for name in (*rule.operands, *rule.tests))
            stages = {fact.stage for fact in read if fact}
            value = rule.spec.set[LIFE_FACTOR]
            if any(stage > Stage.RATE or stage == Stage.CHEMICAL for stage in stages):
                reason = (
                    "cannot depend on the life, a set or each `chemical`; "
                    "test the duty, its `chemicals`, the material or the part"
                )
            elif isinstance(value, bool | list) or (isinstance(value, float | int) and value <= 0):
                reason = "must be one number above zero"
            else:
                continue
            where = rule.written.where("set", LIFE_FACTOR)
            self._problems.append(Problem(where, f"{LIFE_FACTOR} {reason}"))
        return True

    def _check_logic(self) -> list[Clash]:
        """Report dead rules and clashes. Return the clashes that a site's rule may win."""
        layers, clauses = self._layers, [*self.equations, *self.rules]
        ever_set = {n for rule in (*layers.rules.values(), *layers.retired) for n in rule.spec.set}
        never_set = self.facts.keys() - self._given.keys() - ever_set
        facts, materials = {**self.scope.facts, **self.facts}, self._catalog.materials.values()
        newer = self._catalog.settings.newer_materials
        logic = Logic(facts, materials, never_set)
        older = (material for material in materials if material.id not in newer)
        then = Logic(facts, older, never_set)
        self._problems += logic.never_firing([c for c in clauses if not awaits_materials(c)])
        won_by_site = []
        for clash in logic.clashes(clauses):
            if is_new(clash, then, self.scope):
                won_by_site.append(clash)
                self.site_changes.append(
                    f"Where both fire, {clash.second.label} sets {clash.name} "
                    f"in place of {clash.first.label}."
                )
            else:
                self._problems.append(clash.problem())
        return won_by_site


def awaits_materials(clause: Clause) -> bool:
    """Return whether it is a general rule or a kind's, which may fit no material loaded today."""
    return isinstance(clause, Rule) and clause.written.layer in ("general", "kind")


def _watched(clause: Clause, on_firing: OnFiring) -> Clause:
    if isinstance(clause, Rule) and clause.written.is_marker:
        return clause

    def write_action(code: Code) -> None:
        code.add(f"{code.constant(on_firing, 'on_firing')}({clause.id!r})")
        clause.write_action(code)

    return replace(clause, write_action=write_action)
