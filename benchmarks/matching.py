"""Our matching against zen-engine, on the rules that screen materials and the facts they meet."""

import json
from itertools import islice

import zen

from benchmarks.duties import COMMON_SHAFTS_MM, varied
from benchmarks.measure import in_turns, percentile, report
from plainbearing import Duty
from plainbearing.advice.adviser import Adviser
from plainbearing.domain.band import Band
from plainbearing.rulebook.compile.conditions import Compare, Test
from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.facts import Facts, Stage
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.rulebook.runtime.matcher import Entry, Matcher
from plainbearing.selection import Flow

SELECTS = 500


def run() -> None:
    rulebook = Rulebook()
    rules = [
        rule
        for rule in rulebook.ruleset.rules
        if max((rulebook.ruleset.facts[name].stage for name in rule.tests), default=None)
        == Stage.MATERIAL
    ]
    read = {name for rule in rules for name in rule.tests}
    facts = []
    for fields in islice(varied(3, COMMON_SHAFTS_MM), 200):
        flow = Flow(Duty(**fields), rulebook)
        for material in rulebook.catalog.materials:
            known = flow.screen(material).cases[0].facts
            named = {name: known.get(name, rulebook.ruleset.facts[name].unset) for name in read}
            facts.append(
                (known, {n: v.low if isinstance(v, Band) else v for n, v in named.items()})
            )
    conditions = [Entry(rule.branches, rule.spec.id) for rule in rules]
    fresh, remembering = Matcher(conditions, cached_rows=0), Matcher(conditions)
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
        report(label, f"{theirs * 1e6:.0f} µs / {ours * 1e6:.0f} µs", theirs / ours)
    _report_reuse()


def _report_reuse() -> None:
    """Print how often a whole Select finds the firings in the cache, once the service is warm."""
    rulebook = Rulebook()
    adviser, duties, counts = Adviser(rulebook), varied(4, COMMON_SHAFTS_MM), []
    for _ in range(2):
        for fields in islice(duties, SELECTS):
            adviser.select(Duty(**fields))
        caches = [m.firings.cache_info() for m in rulebook.ruleset.program.shared_matchers.values()]
        counts.append((sum(info.hits for info in caches), sum(info.misses for info in caches)))
    hits, misses = (after - before for before, after in zip(*counts, strict=True))
    print(
        f"  A Select matches {(hits + misses) / SELECTS:.0f} rows of facts, and asks durable-rules "
        f"about {misses / SELECTS:.2f} of them: {hits / (hits + misses):.2%} are reused"
    )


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
