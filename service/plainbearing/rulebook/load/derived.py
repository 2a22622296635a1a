"""What the rule files add to the given facts: facts of their own, tables, curves, functions."""

import re
from collections.abc import Iterator, Mapping

from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import unknown
from plainbearing.rulebook.compile.lookups import readers_of
from plainbearing.rulebook.language.expressions import (
    Function,
    Lookup,
    RuleError,
    Scope,
    is_band,
    parse,
)
from plainbearing.rulebook.language.facts import Fact, FactType, Stage
from plainbearing.rulebook.load.layers import Layers

_CALL = re.compile(r"\b(\w+)\s*\(")
_RESERVED = ("overrides", "value", "limit")
_INFERRED: dict[type, FactType] = {bool: "flag", list: "band"}


def derived_facts(
    layers: Layers, given: Mapping[str, Fact], problems: list[Problem]
) -> dict[str, Fact]:
    """Their stages are settled later, once the rules are in order."""
    facts: dict[str, Fact] = {}
    places: dict[str, str] = {}
    for rule in (*layers.retired, *layers.rules.values()):
        for name, value in rule.spec.set.items():
            fact_type = _INFERRED.get(type(value), "number")
            facts.setdefault(name, Fact(fact_type, Stage.DUTY, f"Set by rule {rule.spec.id}."))
            places[name] = rule.where("set", name)
    for name, (spec, where) in layers.declared.items():
        within = (spec.within[0], spec.within[1]) if spec.within else None
        facts[name] = Fact(
            spec.type,
            Stage.DUTY,
            spec.means,
            spec.unit,
            tuple(spec.words),
            symbol=spec.symbol,
            within=within,
        )
        places[name] = where
    if chosen := facts.get("life_method"):
        words = dict.fromkeys(
            [*chosen.words, *(n for n, m in layers.methods.items() if not m.spec.when)]
        )
        facts["life_method"] = chosen._replace(words=tuple(words))
    for name, where in places.items():
        if name in given or name in _RESERVED:
            reason = "is given by the service; choose another name, or write a limit of your own"
        elif not name.isidentifier() or name.startswith("_"):
            reason = "is not a name; use letters, digits and _, and begin with a letter"
        else:
            continue
        problems.append(Problem(where, f"{name} {reason}"))
        del facts[name]
    return facts


def lookups(
    layers: Layers, facts: Mapping[str, Fact], problems: list[Problem], remarks: list[str]
) -> Iterator[tuple[str, Lookup]]:
    """Yield each table and curve by name. Report those that are wrong, or that no rule reads."""
    in_use = _lookups_in_use(layers)
    for name, (spec, where, from_site) in layers.lookups.items():
        try:
            if name not in in_use:  # most likely a misspelt replacement
                if not any(used.endswith(name) for used in in_use):
                    raise RuleError(f"no rule reads it ({unknown('name', name, in_use)})")
                # Packs with a name that is only the end of another's have loaded, and still must.
                likely = " or ".join(used for used in in_use if used.endswith(name))
                remarks.append(
                    f"A site pack's {name} is unused: no rule reads it. Did you mean {likely}?"
                )
            yield name, Lookup(*readers_of(spec, facts), spec, from_site)
        except RuleError as error:
            problems.append(Problem(where, f"{name}: {error}"))
            # A stand-in, so that the rules that read it are not blamed as well.
            yield name, Lookup(lambda *_: None, lambda *_: None, spec, from_site)


def _lookups_in_use(layers: Layers) -> list[str]:
    """Return the tables and curves that a rule or a method reads, or did before it was replaced."""
    formulas: list[object] = []
    for rule in (*layers.rules.values(), *layers.retired):
        formulas += [rule.spec.when, rule.spec.require, *rule.spec.set.values()]
    formulas += [topic.when for topic, _ in layers.topics.values()]
    formulas += [method.spec.model_dump() for method in layers.all_methods]
    called = set(_names_called(formulas))
    return [name for name in layers.lookups if name in called]


def _names_called(formulas: object) -> Iterator[str]:
    """Yield each whole name that stands before a bracket, in any text within lists and dicts.

    This needs no parse, so a formula with a mistake in it does not get its tables blamed as well.
    """
    if isinstance(formulas, str):
        yield from _CALL.findall(formulas)
    elif isinstance(formulas, dict | list | tuple):
        for item in formulas.values() if isinstance(formulas, dict) else formulas:
            yield from _names_called(item)


def functions(layers: Layers, problems: list[Problem]) -> Iterator[tuple[str, Function]]:
    """A function sees only its parameters, so it cannot call itself."""
    for name, (spec, where) in layers.functions.items():
        scope = Scope(dict.fromkeys(spec.of, Fact("number", Stage.DUTY, "")))
        try:
            is_band(body := scope.resolved(parse(spec.formula)), scope)
        except RuleError as error:
            problems.append(Problem(where, f"{name}: {error}"))
        else:
            yield name, Function(spec.of, body)
