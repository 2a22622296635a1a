"""What the rule files add to the given facts: facts of their own, tables, curves, functions."""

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
from plainbearing.rulebook.load.usage import longer_names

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
    layers: Layers, facts: Mapping[str, Fact], problems: list[Problem]
) -> Iterator[tuple[str, Lookup]]:
    """Yield each table and curve by name. Report those that are wrong, or that no rule reads."""
    in_use = layers.lookups_in_use
    for name, (spec, where, from_site) in layers.lookups.items():
        try:
            if name not in in_use and not longer_names(name, in_use):
                raise RuleError(f"no rule reads it ({unknown('name', name, in_use)})")
            yield name, Lookup(*readers_of(spec, facts), spec, from_site)
        except RuleError as error:
            problems.append(Problem(where, f"{name}: {error}"))
            # A stand-in, so that the rules that read it are not blamed as well.
            yield name, Lookup(lambda *_: None, lambda *_: None, spec, from_site)


def functions(layers: Layers, problems: list[Problem]) -> Iterator[tuple[str, Function]]:
    """Yield each valid function by name. It sees only its parameters, so it cannot call itself."""
    for name, (spec, where) in layers.functions.items():
        scope = Scope(dict.fromkeys(spec.of, Fact("number", Stage.DUTY, "")))
        try:
            is_band(body := scope.resolved(parse(spec.formula)), scope)
        except RuleError as error:
            problems.append(Problem(where, f"{name}: {error}"))
        else:
            yield name, Function(spec.of, body)
