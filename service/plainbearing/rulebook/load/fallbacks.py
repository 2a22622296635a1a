"""Makes a fallback rule give way to the rules that check the same thing more exactly.

The general limits and the rules of a kind are fallbacks. Each stays silent wherever one of its
rivals has left a step, and speaks everywhere else. So a maker's own rule is never doubled, and a
rule that covers only some duties leaves no hole.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from operator import attrgetter

from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import unknown
from plainbearing.rulebook.compile.clause import Clause
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.order import Position
from plainbearing.rulebook.compile.rule import Rule, Written
from plainbearing.rulebook.language.facts import Fact, Stage
from plainbearing.rulebook.language.schema import RuleSpec

_NAME = re.compile(r"\w+")
_id_of = attrgetter("id")


class Fallbacks:
    """Knows the rivals of each fallback rule."""

    def __init__(self, rules: Sequence[Written], retired: Sequence[Written]) -> None:
        """`retired` are the rules that a site replaced or switched off.

        Those stay rivals, or a fallback would bring back a limit that the site has lifted.
        """
        self._fallbacks = [rule for rule in rules if rule.spec.fallback]
        self._rivals: dict[str, set[str]] = {}
        self._inherited_topics: dict[str, str | None] = {}
        self._retired = {rule.spec.id: rule.spec for rule in retired}
        others = [
            (rule.spec, set(_NAME.findall(rule.spec.require or "")))
            for rule in (*rules, *retired)
            if rule.spec.verdict and not rule.spec.fallback
        ]
        # Those that name their limits are the more exact, so they have first claim on a rule.
        for fallback in sorted((rule.spec for rule in self._fallbacks), key=_names_no_limit):
            self._rivals[fallback.id] = {
                other.id for other, compared in others if self._is_rival(other, compared, fallback)
            }

    def _is_rival(self, other: RuleSpec, compared: set[str], fallback: RuleSpec) -> bool:
        """Return whether a fallback gives way to a rule, whose `require` reads `compared`."""
        assert fallback.fallback
        figures, limits = fallback.fallback.figures, fallback.fallback.limits
        if not figures:
            return other.settles and other.topic == fallback.topic
        if other.verdict not in ("review", "reject") or compared.isdisjoint(figures):
            return False  # a caution near a limit must not hide the limit itself
        if limits and compared.isdisjoint(limits):
            return False
        topic = other.topic or self._inherited_topics.setdefault(other.id, fallback.topic)
        return topic == fallback.topic

    def with_topic(self, rule: Written) -> Written:
        """Return the rule with the topic of the rule that it stands in for, if it has none."""
        spec = rule.spec
        if rule.is_marker and not spec.drawing:
            retired = self._retired[spec.id]
            inherited = {"topic": retired.topic, "settles": retired.settles}
            return rule._replace(spec=spec.model_copy(update=inherited))
        if topic := self._inherited_topics.get(spec.id):
            return rule._replace(spec=spec.model_copy(update={"topic": spec.topic or topic}))
        return rule

    def problems(self, facts: Mapping[str, Fact]) -> list[Problem]:
        """Return a problem for each name under `fallback` that is no fact."""
        return [
            Problem(rule.where("fallback"), f"rule {rule.spec.id}: {unknown('fact', name, facts)}")
            for rule in self._fallbacks
            if rule.spec.fallback
            for name in (*rule.spec.fallback.figures, *rule.spec.fallback.limits)
            if name not in facts
        ]

    def guarded(self, clause: Clause) -> Clause:
        """Return the clause, changed to do nothing where a rival has already left a step."""
        if not (rivals := self._rivals_of(clause)):
            return clause

        def write_action(code: Code) -> None:
            ids_so_far = f"{code.constant(map)}({code.constant(_id_of, 'id_of')}, trail)"
            with code.block(f"if not {code.constant(rivals, 'rivals')}.isdisjoint({ids_so_far})"):
                code.add("return")
            clause.write_action(code)

        return replace(clause, write_action=write_action)

    def put_last(self, positions: dict[Clause, Position]) -> None:
        """Move each fallback behind its rivals. It sets no fact, so nothing else has to move."""
        rules = [clause for clause in positions if isinstance(clause, Rule)]
        for fallback in rules:
            if not (rival_ids := self._rivals_of(fallback)):
                continue
            stage = positions[fallback].stage
            rivals = [rule for rule in rules if rule.id in rival_ids]
            for marker in (rule for rule in rivals if rule.written.is_marker):
                # A marker reads less than its rule did, so it may have run too early to be seen.
                if fallback.spec.require:
                    in_sight = Position(min(stage, Stage.PART), 0, 0)
                    positions[marker] = max(positions[marker], in_sight)
            before = [positions[rule] for rule in rivals if positions[rule].stage == stage]
            last = max([positions[fallback], *before])
            positions[fallback] = last._replace(depth=last.depth + 1)

    def _rivals_of(self, clause: Clause) -> set[str]:
        if isinstance(clause, Rule) and clause.spec.fallback:
            return self._rivals[clause.id]
        return set()


def _names_no_limit(spec: RuleSpec) -> bool:
    return not (spec.fallback and spec.fallback.limits)
