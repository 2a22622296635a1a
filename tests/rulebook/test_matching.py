"""The engine gives what a plain reading of the same conditions gives."""

import random
import re

import pytest

from plainbearing.domain.band import Band
from plainbearing.rulebook.compile.conditions import compile_condition
from plainbearing.rulebook.language.expressions import parse
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.rulebook.runtime.matcher import Entry, Matcher

RULEBOOK = Rulebook()
SCOPE = RULEBOOK.ruleset.scope
FUNCTIONS = {
    "known": lambda value: value is not None,
    "low": lambda band: band.low,
    "high": lambda band: band.high,
    **{name: lookup.read for name, lookup in SCOPE.lookups.items()},
}


def random_facts(pick, constants):
    def figure():
        return pick.choice(constants) + pick.choice([0, 0, 1e-9, -1e-9, pick.uniform(-1, 1)])

    makers = {
        "flag": lambda fact: pick.random() < 0.5,
        "number": lambda fact: figure(),
        "band": lambda fact: Band(*sorted([figure(), figure()])),
        "word": lambda fact: pick.choice(fact.words),
        "words": lambda fact: tuple(pick.sample(fact.words, 2)),
        "text": lambda fact: pick.choice([None, "text"]),
    }
    return {name: makers[fact.type](fact) for name, fact in RULEBOOK.ruleset.facts.items()}


def random_condition(pick, depth):
    if depth:
        a, b = (random_condition(pick, pick.randrange(depth)) for _ in range(2))
        return pick.choice([f"({a} and {b})", f"({a} or {b})", f"not ({a})"])
    sign, number = pick.choice(["<", "<=", ">", ">=", "==", "!="]), pick.choice([-1, 0, 1e-05, 2.5])
    return pick.choice(
        [
            f"temperature_c {sign} {number}",
            f"{number} {sign} wall_mm",
            f"wall_mm {sign} 2 * temperature_c",
            f"-1 < speed_rpm {sign} 2.5",
            f'motion {pick.choice(["==", "!="])} "{pick.choice(["static", "linear"])}"',
            f'form {pick.choice(["in", "not in"])} ["bush", "plate", "spherical"]',
            f'"mos2" {pick.choice(["in", "not in"])} grease_additives',
            "damp",
            "wet == False",
            "known(doubt)",
        ]
    )


def assert_same_as_python(conditions, seed, gaps=()):
    pick = random.Random(seed)
    constants = [
        float(n) for text in conditions for n in re.findall(r"(?<![\w\"])-?\d[\d.e-]*", text)
    ]
    matcher = Matcher(
        [Entry(compile_condition(parse(text), SCOPE), text) for text in conditions], cached_rows=0
    )
    plain = [(text, compile(" ".join(text.split()), "rule", "eval")) for text in conditions]
    fired = set()
    for _ in range(1000):
        facts = random_facts(pick, constants) | {name: None for name in gaps if pick.random() < 0.5}
        expected = tuple(text for text, code in plain if eval(code, FUNCTIONS, facts))
        assert matcher.match(facts) == expected
        fired.update(expected)
    assert len(fired) > 0.8 * len(set(conditions))


def test_the_built_in_conditions():
    conditions = [rule.spec.when for rule in RULEBOOK.ruleset.rules if rule.spec.when]
    assert_same_as_python(
        conditions,
        1,
        gaps=["cyclic_life_factor", "tilt_deg", "shaft_factor", "max_edge_stress_mpa"],
    )


@pytest.mark.parametrize("seed", range(3))
def test_random_conditions(seed):
    pick = random.Random(seed)
    assert_same_as_python([random_condition(pick, 2) for _ in range(80)], seed)
