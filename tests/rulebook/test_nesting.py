"""Nesting adds to the work of a formula, and never multiplies it."""

import pytest

from plainbearing.domain.band import Band
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.formula import Formula
from plainbearing.rulebook.language import intervals
from plainbearing.rulebook.language.expressions import Scope, parse
from plainbearing.rulebook.language.facts import Fact, Stage

SCOPE = Scope({"x": Fact("band", Stage.DUTY, "")})


def nested(pattern, depth):
    text = "1"
    for _ in range(depth):
        text = pattern.replace("#", text)
    return Formula(parse(text), SCOPE)


@pytest.mark.parametrize("pattern", ["low(x * x + #)", "min(max(#, x), x)", "high(abs(x - #) / x)"])
def test_the_code_grows_in_step_with_the_depth(pattern):
    def size(depth):
        code = Code("test")
        code.add(nested(pattern, depth).write(code))
        return len(code.source)

    assert size(16) < 2.5 * size(8)


def test_each_level_of_a_repeated_band_is_narrowed_once(monkeypatch):
    calls, tightened = [], intervals.tightened

    def counted(*arguments):
        calls.append(arguments)
        assert len(calls) <= 16
        return tightened(*arguments)

    monkeypatch.setattr(intervals, "tightened", counted)
    # From 1 to 2, x² − x is least at 1, where it is 0. So each level adds 0 to the innermost 1.
    value = nested("low(x * x - x + #)", 16).value({"x": Band(1, 2)})
    assert value == pytest.approx(1, abs=1e-3) and len(calls) == 16
