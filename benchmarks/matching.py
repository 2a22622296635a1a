"""Our matching against zen-engine, on the rules that screen materials and the facts they meet."""

import json
from itertools import islice

import zen

from benchmarks.duties import varied
from benchmarks.measure import in_turns, percentile, report
from plainbearing import Duty
from plainbearing.domain.band import Band
from plainbearing.rulebook.compile.conditions import Compare, Test
from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.facts import Facts, Stage
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.rulebook.runtime.matcher import Matcher
from plainbearing.selection import Flow


def run() -> None:
    rulebook = Rulebook()
    rules = [
        rule
        for rule in rulebook.rules
        if max((rulebook.facts[name].stage for name in rule.tests), default=None) == Stage.MATERIAL
    ]
    read = {name for rule in rules for name in rule.tests}
    slots, facts = rulebook.slots.of, []
    for fields in islice(varied(3), 200):
        flow = Flow(Duty(**fields), rulebook)
        for material in rulebook.catalog.materials:
            known = flow.screen(material).cases[0].facts
            named = {name: known[slots[name]] for name in read}
            facts.append(
                (known, {n: v.low if isinstance(v, Band) else v for n, v in named.items()})
            )
    conditions = [(rule.branches, rule.spec.id, None) for rule in rules]
    fresh, remembering = Matcher(conditions, remember=0), Matcher(conditions)
    table = zen.ZenEngine().create_decision(json.dumps(_decision_table(rules)))

    def by_zen(each: tuple[Facts, dict[str, object]]) -> tuple[str, ...]:
        return tuple(row["id"] for row in table.evaluate(each[1])["result"])

    assert all(fresh.match(each[0]) == by_zen(each) for each in facts), "the firings differ"
    print(
        f"  {len(rules)} rules, {len(read)} facts each, {len(facts):,} sets of facts, "
        "the same firings"
    )
    matchers = (lambda each: fresh.match(each[0]), lambda each: remembering.match(each[0]))
    theirs, cold, warm = map(percentile, in_turns(facts, by_zen, *matchers))
    for label, ours in (
        ("zen-engine / ours, as it runs", warm),
        ("zen-engine / ours, with no memory", cold),
    ):
        report(label, f"{theirs * 1e6:.0f} µs / {ours * 1e6:.0f} µs", theirs / ours, least=2)


def _in_zen(test: Test) -> str:
    subject = test.subject
    if isinstance(test, Compare):
        guards = [f"{name} != null" for name in subject.facts if subject.optional]
        return " and ".join([*guards, f"{subject.text} {test.sign} {test.constant}"])
    if subject.text.startswith("known("):
        return f"{subject.facts[0]} {'!=' if test.wanted else '=='} null"
    if test.values == {True}:
        return f"({subject.text})" if test.wanted else f"not ({subject.text})"
    return f"{subject.text} {'in' if test.wanted else 'not in'} {json.dumps(sorted(test.values))}"


def _decision_table(rules: list[Rule]) -> dict[str, object]:
    rows = [
        {
            "_id": rule.spec.id,
            "when": " or ".join(
                f"({' and '.join(map(_in_zen, branch))})" for branch in rule.branches
            ),
            "then": json.dumps(rule.spec.id),
        }
        for rule in rules
    ]
    content = {
        "hitPolicy": "collect",
        "inputs": [{"id": "when", "name": "when"}],
        "outputs": [{"id": "then", "name": "id", "field": "id"}],
        "rules": rows,
    }
    kinds = {"in": "inputNode", "table": "decisionTableNode", "out": "outputNode"}
    return {
        "nodes": [
            {"id": name, "name": name, "type": kind}
            | ({"content": content} if name == "table" else {})
            for name, kind in kinds.items()
        ],
        "edges": [
            {"id": a + b, "sourceId": a, "targetId": b}
            for a, b in (("in", "table"), ("table", "out"))
        ],
    }
