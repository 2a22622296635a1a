"""Everything that an answer depends on: the catalog and the compiled rules, under one digest."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby

from plainbearing.catalog.load import load_catalog
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.domain.text import unknown
from plainbearing.rulebook.expressions import Lookup, RuleError, Scope
from plainbearing.rulebook.facts import Fact, Facts, Stage, given_facts
from plainbearing.rulebook.layers import Layers
from plainbearing.rulebook.logic import Logic
from plainbearing.rulebook.lookups import reader_of
from plainbearing.rulebook.matcher import Matcher
from plainbearing.rulebook.order import Slot, schedule
from plainbearing.rulebook.rule import Action, Rule, compile_rule
from plainbearing.rulebook.statement import Entry
from plainbearing.sources.digest import Digest
from plainbearing.sources.packs import Pack, builtin_pack

MAX_RULES = 5000


class Rulebook:
    """Never changes once built, so any number of threads can share one."""

    def __init__(
        self, site_packs: Sequence[Pack] = (), on_firing: Callable[[str], None] | None = None
    ) -> None:
        """Raises BadFileError with every problem in the packs. `on_firing` gets each rule's id."""
        self.site_packs = tuple(site_packs)
        packs, digest = (builtin_pack(), *site_packs), Digest()
        problems: list[Problem] = []
        self.catalog = load_catalog(packs, digest, problems)
        layers = Layers(packs, self.catalog.materials, digest, problems)
        if len(layers.rules) > MAX_RULES:
            last = list(layers.rules.values())[-1].where()
            raise BadFileError(
                [
                    *problems,
                    Problem(last, f"there are over {MAX_RULES:,} rules, which is the limit"),
                ]
            )
        self.digest = str(digest)
        self.words = layers.vocabularies
        self.resistance = layers.resistance
        self.site_changes = [str(marker.spec.say) for marker in layers.markers]
        self.retired_ids = {rule.spec.id for rule in layers.retired}
        given = given_facts(self.catalog, self.words)
        derived = dict(_derived_facts(layers, given, problems))
        scope = Scope(given | derived, dict(_lookups(layers, given | derived, problems)))
        compiled = (
            compile_rule(rule, scope, problems)
            for rule in (*layers.markers, *layers.rules.values())
        )
        slots = schedule([rule for rule in compiled if rule], given, problems)
        self.rules = [rule for rule in slots if not rule.written.is_marker]
        never_set = derived.keys() - {
            n for rule in (*layers.rules.values(), *layers.retired) for n in rule.spec.set
        }
        problems.extend(
            Logic(scope.facts, list(self.catalog.materials.values()), never_set).problems(
                self.rules
            )
        )
        if problems:
            raise BadFileError(sorted(problems, key=_file_and_line))
        self.lookups = scope.lookups
        self.facts = given | {name: _staged(name, fact, slots) for name, fact in derived.items()}
        self.no_facts: Facts = {
            name: False if fact.type == "flag" else None for name, fact in self.facts.items()
        }
        self._rounds = _rounds(slots, on_firing)

    def run(self, stage: Stage, facts: Facts, trail: list[Entry]) -> None:
        """Adds what the stage's rules derive to `facts`, and what they find to `trail`."""
        for matcher in self._rounds[stage]:
            for act in matcher.match(facts):
                act(facts, trail)


def _derived_facts(
    layers: Layers, given: Mapping[str, Fact], problems: list[Problem]
) -> Iterator[tuple[str, Fact]]:
    taken = "is given by the service; choose another name, or write a limit of your own"
    undeclared: dict[str, Fact] = {}
    for rule in (*layers.retired, *layers.rules.values()):
        for name, value in rule.spec.set.items():
            if name in (*given, "overrides", "value", "limit") or not name.isidentifier():
                reason = (
                    taken if name.isidentifier() else "is not a name; use letters, digits and _"
                )
                problems.append(
                    Problem(rule.where("set", name), f"rule {rule.spec.id}: {name} {reason}")
                )
            elif name not in layers.declared:
                means = f"Set by rule {rule.spec.id}."
                fact = Fact(
                    "flag"
                    if isinstance(value, bool)
                    else "band"
                    if isinstance(value, list)
                    else "number",
                    Stage.DUTY,
                    means,
                )
                undeclared.setdefault(name, fact)
    yield from undeclared.items()
    for name, (spec, where) in layers.declared.items():
        if name in given:
            problems.append(Problem(where, f"{name} {taken}"))
        else:
            yield (
                name,
                Fact(
                    spec.type,
                    Stage.DUTY,
                    spec.means,
                    spec.unit,
                    tuple(spec.words),
                    True,
                    spec.symbol,
                    (spec.within[0], spec.within[1]) if spec.within else None,
                ),
            )


def _lookups(
    layers: Layers, facts: Mapping[str, Fact], problems: list[Problem]
) -> Iterator[tuple[str, Lookup]]:
    called = " ".join(
        f"{r.spec.when} {r.spec.require} {r.spec.set}"
        for r in (*layers.rules.values(), *layers.retired)
    )
    for name, (spec, where, from_site) in layers.lookups.items():
        try:
            if f"{name}(" not in called:
                used = [other for other in layers.lookups if f"{other}(" in called]
                raise RuleError(
                    f"no rule reads it, so it would change nothing ({unknown('name', name, used)})"
                )
            yield name, Lookup(reader_of(spec, facts), spec, from_site)
        except RuleError as error:
            problems.append(Problem(where, f"{name}: {error}"))
            # A stand-in, so that the rules that read it are not blamed as well.
            yield name, Lookup(lambda *_: None, spec, from_site)


def _staged(name: str, fact: Fact, slots: Mapping[Rule, Slot]) -> Fact:
    return fact._replace(
        stage=max(
            (s.stage for rule, s in slots.items() if name in rule.spec.set), default=Stage.DUTY
        )
    )


def _rounds(
    slots: Mapping[Rule, Slot], on_firing: Callable[[str], None] | None
) -> list[list[Matcher[Action]]]:
    rounds: list[list[Matcher[Action]]] = [[] for _ in Stage]
    for (stage, _), rules in groupby(
        sorted(slots, key=slots.__getitem__), lambda rule: slots[rule][:2]
    ):
        rounds[stage].append(
            Matcher([(rule.branches, _watched(rule, on_firing), rule.doubt) for rule in rules])
        )
    return rounds


def _watched(rule: Rule, on_firing: Callable[[str], None] | None) -> Action:
    if on_firing is None or rule.written.is_marker:
        return rule.act

    def act(facts: Facts, trail: list[Entry]) -> None:
        on_firing(rule.spec.id)
        rule.act(facts, trail)

    return act


def _file_and_line(problem: Problem) -> tuple[str, int]:
    file, _, line = problem.where.rpartition(":")
    return (file, int(line)) if line.isdigit() else (problem.where, 0)
