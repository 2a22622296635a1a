"""Compiles the topics: the ways of failing that a duty can raise."""

from collections.abc import Mapping
from typing import NamedTuple

from plainbearing.domain.errors import Problem
from plainbearing.rulebook.compile.finding import Finding, of_unknown_extent
from plainbearing.rulebook.compile.statement import Citation, Statement
from plainbearing.rulebook.language.expressions import Scope
from plainbearing.rulebook.language.facts import Facts
from plainbearing.rulebook.language.schema import TopicSpec
from plainbearing.rulebook.load.duty_conditions import duty_condition
from plainbearing.rulebook.runtime.matcher import Entry, Matcher


class Topic(NamedTuple):
    name: str
    unchecked: Finding  # for a part of which no rule speaks to the topic


def compile_topics(
    written: Mapping[str, tuple[TopicSpec, str]], scope: Scope, problems: list[Problem]
) -> Matcher[Topic]:
    """Return the matcher from a duty's facts to the topics that it raises, or may raise."""
    entries = []
    for name, (spec, where) in written.items():
        topic = Topic(name, _unchecked(name, spec, scope))
        branches = duty_condition(f"topic {name}", spec.when, where, scope, problems)
        entries.append(Entry(branches, topic, if_unknown=topic))
    return Matcher(entries)


def _unchecked(name: str, spec: TopicSpec, scope: Scope) -> Finding:
    def say(facts: Facts) -> str:
        return f"Nothing is known of {facts['material']} as to {spec.means}: ask {facts['maker']}."

    source = Citation("No rule speaks to this topic", scope)
    statement = Statement(f"unchecked.{name}", say, source, topic=name)
    return of_unknown_extent(statement.finding("review", ["material", "maker"]))
