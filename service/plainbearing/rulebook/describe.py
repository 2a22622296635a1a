"""Puts a rule into words, for people who do not write rules."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from plainbearing.domain.formatting import show
from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.schema import CurveSpec
from plainbearing.rulebook.rulebook import Rulebook

_PHRASES = {
    " == ": " is ",
    " != ": " is not ",
    " <= ": " is at most ",
    " >= ": " is at least ",
    " < ": " is below ",
    " > ": " is above ",
    " not in [": " is none of [",
    " in [": " is one of [",
    " not in ": " is not among ",
    " in ": " is among ",
}
_PHRASE = re.compile('"[^"]*"|' + "|".join(map(re.escape, _PHRASES)))
_FINDINGS = {
    "info": "note it",
    "caution": "caution",
    "review": "ask for a review",
    "reject": "reject",
}


class RuleInWords(NamedTuple):
    """A rule as ListRules and `rules list` show it."""

    id: str
    description: str
    message: str
    source: str
    location: str


def describe_rules(rulebook: Rulebook) -> list[RuleInWords]:
    """Return every rule in force, in words."""
    books = rulebook.catalog.settings.handbooks
    return [
        RuleInWords(
            rule.spec.id,
            _description(rule),
            " ".join((rule.spec.say or "").split()),
            _source(rule, books),
            rule.written.where(),
        )
        for rule in rulebook.ruleset.rules
    ]


def _in_words(text: str) -> str:
    text = re.sub(
        r"known\((\w+)\)",
        r"\1 is known",
        re.sub(r"not known\((\w+)\)", r"\1 is unknown", " ".join(text.split())),
    )
    return _PHRASE.sub(lambda found: _PHRASES.get(found[0], found[0]), text)


def _description(rule: Rule) -> str:
    spec = rule.spec
    values = {
        n: " to ".join(map(show, v)) if isinstance(v, list) else show(v)
        for n, v in spec.set.items()
    }
    actions = [f"set {name} to {value}" for name, value in values.items()]
    if spec.verdict:
        unless = f" unless {_in_words(spec.require)}" if spec.require else ""
        where = " on the drawing" if spec.drawing else ""
        actions.append(_FINDINGS[spec.verdict] + unless + where)
    return f"{f'When {_in_words(spec.when)}' if spec.when else 'Always'}: {', and '.join(actions)}."


def _source(rule: Rule, books: Mapping[str, str]) -> str:
    source = rule.source.written
    if isinstance(source, Mapping):
        return "; ".join(f"{books[book]}, {section}" for book, section in source.items())
    return (
        " ".join(source.split())
        .replace("{rating_source}", "The material's table of chemical resistance")
        .replace("{handbook}", "The material's handbook")
    )


def describe_facts(rulebook: Rulebook) -> Iterator[tuple[str, str, str, str]]:
    """Yield the name, type, stage and meaning of each fact, then of each table and curve."""
    for name, fact in sorted(rulebook.ruleset.facts.items(), key=lambda item: item[1].stage):
        words = f" Words: {', '.join(fact.words)}." if fact.words else ""
        yield name, f"{fact.type} {fact.unit}".rstrip(), fact.stage.name.lower(), fact.means + words
    for name, (_, _, spec, _) in rulebook.ruleset.lookups.items():
        if isinstance(spec, CurveSpec):
            arguments = ["x"]
        else:
            arguments = [spec.by, "x"] if spec.at else [spec.by]
        yield f"{name}({', '.join(arguments)})", "band", "", spec.source


def unread_limits(rulebook: Rulebook) -> Iterator[str]:
    """Yield a sentence on each limit of a site's material that no rule reads.

    The general layer enforces the built-in limits that a duty can reach. A site could take the
    others, and those that it defines itself, for checked too.
    """
    for material in rulebook.catalog.settings.site_materials:
        live = rulebook.ruleset.for_material(material).live
        read = {name for rule in live for name in (*rule.clause.operands, *rule.clause.tests)}
        for name, _, _ in rulebook.catalog.materials[material].properties:
            if name.startswith(("max_", "min_")) and name not in read:
                yield f"No rule checks {name} of {material}; add one with `require`."


def traps(rulebook: Rulebook) -> Iterator[str]:
    """Yield a sentence on each rule that sees a required life only if it is given in hours."""
    for rule in rulebook.ruleset.rules:
        read = {*rule.operands, *rule.tests}
        if "required_life_h" in read and "required_hours" not in read:
            yield (
                f"{rule.written.where()}: {rule.id} reads required_life_h, which is not known if "
                "the life is given in cycles or years. Use required_hours, which covers all three."
            )
