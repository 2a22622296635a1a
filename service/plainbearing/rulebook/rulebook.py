"""Everything that an answer depends on: the catalog and the compiled rules, under one digest."""

from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

from plainbearing.catalog.load import load_catalog
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.rulebook.derived import derived_facts, lookups
from plainbearing.rulebook.expressions import Scope
from plainbearing.rulebook.facts import Facts, Stage, given_facts
from plainbearing.rulebook.layers import Layers
from plainbearing.rulebook.logic import Logic
from plainbearing.rulebook.matcher import Matcher
from plainbearing.rulebook.order import Slot, schedule
from plainbearing.rulebook.rule import Action, Rule, compile_rule
from plainbearing.rulebook.statement import Entry
from plainbearing.sources.digest import Digest
from plainbearing.sources.packs import Pack, builtin_pack

MAX_RULES = 5000

OnFiring = Callable[[str], None]


class Rulebook:
    """Never changes once built, so any number of threads can share one."""

    def __init__(self, site_packs: Sequence[Pack] = (), on_firing: OnFiring | None = None) -> None:
        """Raises BadFileError with every problem in the packs. `on_firing` gets each rule's id."""
        self.site_packs = tuple(site_packs)
        packs, digest = (builtin_pack(), *site_packs), Digest()
        problems: list[Problem] = []
        self.catalog = load_catalog(packs, digest, problems)
        layers = Layers(packs, self.catalog.materials, digest, problems)
        if too_many := list(layers.rules.values())[MAX_RULES:]:
            problems.append(
                Problem(too_many[0].where(), f"is past the limit of {MAX_RULES:,} rules")
            )
            raise BadFileError(problems)
        self.digest = str(digest)
        self.words = layers.vocabularies
        self.resistance = layers.resistance
        self.site_changes = [str(marker.spec.say) for marker in layers.markers]
        self.retired_ids = {rule.spec.id for rule in layers.retired}
        slots = self._compile(layers, problems)
        if problems:
            raise BadFileError(sorted(problems, key=_file_and_line))
        self.no_facts: Facts = {
            name: False if fact.type == "flag" else None for name, fact in self.facts.items()
        }
        self._rounds = _matchers(slots, on_firing)

    def run(self, stage: Stage, facts: Facts, trail: list[Entry]) -> None:
        """Adds what the stage's rules derive to `facts`, and what they find to `trail`."""
        for matcher in self._rounds[stage]:
            for act in matcher.match(facts):
                act(facts, trail)

    def _compile(self, layers: Layers, problems: list[Problem]) -> dict[Rule, Slot]:
        given = given_facts(self.catalog, self.words)
        derived = derived_facts(layers, given, problems)
        self.facts = given | derived
        self.lookups = dict(lookups(layers, self.facts, problems))
        scope = Scope(self.facts, self.lookups)
        written = [*layers.markers, *layers.rules.values()]
        compiled = [compile_rule(rule, scope, problems) for rule in written]
        slots = schedule([rule for rule in compiled if rule], given, problems)
        self.rules = [rule for rule in slots if not rule.written.is_marker]
        ever_set = {name for rule in (*written, *layers.retired) for name in rule.spec.set}
        materials = list(self.catalog.materials.values())
        problems += Logic(self.facts, materials, derived.keys() - ever_set).problems(self.rules)
        for rule, slot in slots.items():
            for name in rule.spec.set:
                self.facts[name] = self.facts[name]._replace(
                    stage=max(self.facts[name].stage, slot.stage)
                )
        return slots


def _matchers(
    slots: Mapping[Rule, Slot], on_firing: OnFiring | None
) -> list[list[Matcher[Action]]]:
    """For each stage, a matcher for each round."""
    rounds: list[list[Matcher[Action]]] = [[] for _ in Stage]
    for (stage, _), rules in groupby(sorted(slots, key=slots.__getitem__), lambda r: slots[r][:2]):
        actions = [(rule.branches, _watched(rule, on_firing), rule.doubt) for rule in rules]
        rounds[stage].append(Matcher(actions))
    return rounds


def _watched(rule: Rule, on_firing: OnFiring | None) -> Action:
    if on_firing is None or rule.written.is_marker:
        return rule.act

    def act(facts: Facts, trail: list[Entry]) -> None:
        on_firing(rule.spec.id)
        rule.act(facts, trail)

    return act


def _file_and_line(problem: Problem) -> tuple[str, int]:
    file, _, line = problem.where.rpartition(":")
    return (file, int(line)) if line.isdigit() else (problem.where, 0)
