"""Everything that an answer depends on: the catalog and the compiled rules, under one digest."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from plainbearing.catalog.load import load_catalog
from plainbearing.compat.own_names import keep_apart
from plainbearing.compat.precedence import giving_way, is_new
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.formats.digest import Digest
from plainbearing.formats.packs import Pack, builtin_pack
from plainbearing.rulebook.analysis.logic import Clash, Logic
from plainbearing.rulebook.analysis.margins import margins
from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.equation import compile_method
from plainbearing.rulebook.compile.order import Position, schedule
from plainbearing.rulebook.compile.rule import Rule, compile_rule
from plainbearing.rulebook.language.expressions import Scope
from plainbearing.rulebook.language.facts import Fact, Facts, Slots, given_facts
from plainbearing.rulebook.language.method import hidden_facts
from plainbearing.rulebook.load.changes import compile_changes
from plainbearing.rulebook.load.derived import derived_facts, functions, lookups
from plainbearing.rulebook.load.layers import Layers
from plainbearing.rulebook.runtime.engine import load_engine
from plainbearing.rulebook.runtime.program import Program, program_of
from plainbearing.rulebook.runtime.shapes import Shapes

MAX_RULES = 5000

OnFiring = Callable[[str], None]


class Rulebook:
    """Its answers never change once it is built, so any number of threads can share one."""

    def __init__(
        self,
        site_packs: Sequence[Pack] = (),
        on_firing: OnFiring | None = None,
        builtin: Pack | None = None,
    ) -> None:
        """Raises BadFileError with every problem in the packs. `on_firing` gets each rule's id."""
        load_engine()  # a broken build should stop the start, not the first question
        self.builtin, self.site_packs = builtin or builtin_pack(), tuple(site_packs)
        packs, digest = (self.builtin, *site_packs), Digest()
        problems: list[Problem] = []
        self.renaming, kept_apart = keep_apart(self.builtin, site_packs)
        self.catalog = load_catalog(packs, self.renaming, digest, problems)
        layers = Layers(packs, self.catalog.materials, self.renaming, digest, problems)
        if too_many := layers.places_past(MAX_RULES):
            problems.append(Problem(too_many[0], f"is past the limit of {MAX_RULES:,} rules"))
            raise BadFileError(problems)
        self.digest = str(digest)
        self.words = layers.vocabularies
        self.lexicons = layers.lexicons
        self.sheet_terms = layers.sheet_terms + [
            (listed, name, entry.also)
            for listed in ("chemical", "machine")
            for name, entry in self.words[listed].entries.items()
        ]
        self.resistance = layers.resistance
        self.site_changes = [*layers.site_changes, *kept_apart]
        self.retired_ids = {rule.spec.id for rule in layers.retired}
        given = given_facts(self.catalog, self.words)
        self.scope = self._scope(layers, given, problems)
        turns = self._compile(layers, given, problems)
        better_shaft = self.catalog.settings.better_shaft
        self.changes = compile_changes(layers.changes, better_shaft, self.scope, problems)
        if problems:
            raise BadFileError(sorted(problems, key=_file_and_line))
        if on_firing:
            turns = {_watched(clause, on_firing): turn for clause, turn in turns.items()}
        self.program = program_of(turns, self.slots)
        self.excuses = {r.id: r.spec.about for r in self.rules if r.spec.about or r.spec.keeps_rank}
        self.margins = margins(self.program)
        self.of_material = cache(self._of_material)
        self.of_surface = cache(self._of_surface)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        """For a process that was not forked: it compiles the same packs again."""
        return Rulebook, (self.site_packs, None, self.builtin)

    def _of_material(self, material: str) -> tuple[Facts, Program]:
        """Its facts, for their slots, and what is left of the program once they are known."""
        known = self.catalog.materials[material].facts
        facts = {name: known.get(name) for name in self.slots.material_names}
        return list(facts.values()), self.program.given(facts)

    def _of_surface(self, material: str, form: str | None, surface: str) -> Shapes:
        return Shapes(self.of_material(material)[1].given({"form": form, "surface": surface}))

    def _scope(self, layers: Layers, given: dict[str, Fact], problems: list[Problem]) -> Scope:
        self.facts = given | derived_facts(layers, given, problems)
        self.lookups = dict(lookups(layers, self.facts, problems))
        with_working = dict(self.facts)
        scope = Scope(with_working, {}, self.lookups, dict(functions(layers, problems)))
        for method in layers.methods.values():
            problems += method.declare(with_working, scope)
        with_working.update(hidden_facts(layers.methods))
        self.slots = Slots(with_working)
        return scope._replace(slots=self.slots.of)

    def _compile(
        self, layers: Layers, given: dict[str, Fact], problems: list[Problem]
    ) -> dict[Clause, Position]:
        written = [*layers.markers, *layers.rules.values()]
        rules = [rule for each in written if (rule := compile_rule(each, self.scope, problems))]
        self.equations = [
            equation
            for method in sorted(layers.methods.values(), key=lambda method: method.place)
            for equation in compile_method(method, self.scope, given, problems)
        ]
        ever_set = {name for rule in (*written, *layers.retired) for name in rule.spec.set}
        never_set = self.facts.keys() - given.keys() - ever_set
        self.rules = [rule for rule in rules if not rule.written.is_marker]
        ceded = self._check_logic(never_set, problems)
        clauses = [giving_way(each, ceded, self.slots) for each in (*self.equations, *rules)]
        turns = schedule(clauses, given, problems)
        for clause, turn in turns.items():
            for name in filter(self.facts.__contains__, clause.sets):
                fact = self.facts[name]._replace(stage=max(self.facts[name].stage, turn.stage))
                self.facts[name] = self.slots.facts[name] = fact
        return turns

    def _check_logic(self, never_set: set[str], problems: list[Problem]) -> list[Clash]:
        """Gives the clashes that are no problem, since a site's rule comes first in them."""
        clauses, ceded = [*self.equations, *self.rules], []
        materials = self.catalog.materials.values()
        newer = self.catalog.settings.newer_materials
        logic = Logic(self.slots, materials, never_set)
        then = Logic(self.slots, (m for m in materials if m.id not in newer), never_set)
        problems += logic.never_firing(clauses)
        for clash in logic.clashes(clauses):
            if is_new(clash, then, self.scope):
                ceded.append(clash)
                self.site_changes.append(
                    f"Where both fire, {clash.second.label} sets {clash.name} "
                    f"in place of {clash.first.label}."
                )
            else:
                problems.append(clash.problem())
        return ceded


def _watched(clause: Clause, on_firing: OnFiring) -> Clause:
    if isinstance(clause, Rule) and clause.written.is_marker:
        return clause
    body = Code()
    body.add(body.call(on_firing, body.object(clause.id)))
    body.include(clause.body)
    return replace(clause, body=body)


def _file_and_line(problem: Problem) -> tuple[str, int]:
    file, _, line = problem.where.rpartition(":")
    return (file, int(line)) if line.isdigit() else (problem.where, 0)
