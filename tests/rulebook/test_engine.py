"""Each way in which durable-rules is known to crash, hang or skip a rule."""

import importlib.machinery
import importlib.metadata
import math
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import EXAMPLES, duty, run, steps_of, write_pack

from plainbearing import BadFileError, Selector
from plainbearing.rulebook.runtime.engine import Engine, FieldTest


def rule(name, when, more=""):
    return (
        f"  - {{id: {name}, when: '{when}', verdict: caution, say: Fired., source: Test{more}}}\n"
    )


def steps(tmp_path, rules, **changes):
    result = (
        Selector(write_pack(tmp_path, f"rules:\n{rules}"))
        .evaluate(duty(**changes), "4030DU")
        .result
    )
    return [step for step in result.trail if step.source == "Test"]


def test_more_than_64_firings_on_one_fact():
    engine = Engine([[FieldTest(0, "$gte", code)] for code in range(300)])
    assert sorted(engine.match([199])) == list(range(200))


def test_more_than_512_equality_tests_on_one_field():
    assert Engine([[FieldTest(0, "$eq", code)] for code in range(600)]).match([577]) == [577]


def test_more_than_255_fields():
    engine = Engine(
        [[FieldTest(10 * index + n, "$eq", 1) for n in range(10)] for index in range(40)]
    )
    assert engine.match([0] * 390 + [1] * 10) == [39]


def test_many_threads():
    engine = Engine([[FieldTest(0, "$eq", code)] for code in range(8)])
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda n: engine.match([n % 8]), range(4000))) == [
            [n % 8] for n in range(4000)
        ]


def test_a_first_fact_that_matches_nothing():
    """With fresh memory filled with garbage, freeing a pointer that was never set must abort."""
    code = (
        "from plainbearing.rulebook.runtime.engine import Engine, FieldTest\n"
        "print(Engine([[FieldTest(0, '$eq', 1)]]).match([0]))"
    )
    environment = os.environ | {"MALLOC_PERTURB_": "85"}
    assert (
        subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True).stdout
        == b"[]\n"
    )


def test_numbers_that_json_writes_with_an_exponent(tmp_path):
    rules = rule("tiny", "misalignment_deg == 1e-05") + rule("huge", "radial_load_n * 1e13 > 1e+16")
    assert [step.id for step in steps(tmp_path, rules, misalignment_deg=1e-05)] == ["tiny", "huge"]


def test_an_infinite_life(tmp_path):
    [step] = steps(
        tmp_path, rule("forever", "high(life_h) > 1e20"), motion="static", speed_rpm=None
    )
    assert step.outcome == "caution"


def test_two_true_alternatives_fire_once(tmp_path):
    assert len(steps(tmp_path, rule("either", "speed_rpm > 1 or radial_load_n > 1"))) == 1


@pytest.mark.parametrize(
    "when", ["shaft_hardness_hrc < 45", "shaft_hardness_hrc != 60", "not shaft_hardness_hrc > 45"]
)
def test_a_missing_figure_never_skips_a_prohibition_in_silence(tmp_path, when):
    [step] = steps(tmp_path, rule("soft", when))
    assert step.outcome == "review"
    assert "shaft_hardness_hrc is not known" in step.message


def test_a_limit_on_a_missing_figure_says_so(tmp_path):
    rules = (
        "rules:\n  - {id: hard, require: shaft_hardness_hrc >= 45, verdict: reject, say: x, "
        "source: T}\n"
    )
    result = Selector(write_pack(tmp_path, rules)).evaluate(duty(), "4030DU").result
    assert [step.outcome for step in steps_of(result, "hard")] == ["review"]


@pytest.mark.parametrize(
    "formula", ["1 / misalignment_deg", "9 ** 9 ** 9 * speed_rpm", "sqrt(0 - speed_rpm)"]
)
def test_a_formula_with_no_real_result_is_not_known(tmp_path, formula):
    assert [step.outcome for step in steps(tmp_path, rule("odd", f"{formula} > 1"))] == ["review"]


@pytest.mark.parametrize(
    "when",
    [
        " and ".join(
            ["(damp or abrasive or shock)"]
            + [f"(speed_rpm > {n} or stroke_mm > {n})" for n in range(20)]
        ),
        "(" * 500 + "damp" + ")" * 500,
        "not " * 450 + "damp",
    ],
    ids=["alternatives", "brackets", "negations"],
)
def test_a_condition_past_the_limits_is_refused_at_load(tmp_path, when):
    with pytest.raises(BadFileError, match=r"site.yaml:3: rule big"):
        steps(tmp_path, rule("big", when))


def test_a_number_that_is_not_finite_is_refused_at_load(tmp_path):
    with pytest.raises(BadFileError, match="too large"):
        steps(tmp_path, rule("big", f"speed_rpm < {math.pi}e999"))


def test_a_build_that_does_not_load_gives_the_line_that_fixes_it(tmp_path):
    suffix = importlib.machinery.EXTENSION_SUFFIXES[0]
    (tmp_path / f"durable_rules_engine{suffix}").write_bytes(b"not a library")
    broken = {"env": os.environ | {"PYTHONPATH": str(tmp_path)}}
    assert run("--help", **broken).returncode == 0
    for command in (["select", EXAMPLES / "duty.yaml"], ["serve", "--port", "0"]):
        done = run(*command, **broken)
        (line,) = done.stderr.splitlines()
        assert done.returncode == 2
        assert "with: CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject " in line
        assert line.endswith(f"durable-rules=={importlib.metadata.version('durable-rules')}")
