"""A site's `life_factor`. The unscaled lives come from the built-in rules, tested elsewhere."""

from dataclasses import replace

import pytest
from support import write_pack

from plainbearing import BadFileError, Duty, LoadCase, Selector

TURNING = Duty(shaft_diameter_mm=40, radial_load_n=5000, motion="rotating", speed_rpm=50)
SWINGING = Duty(radial_load_n=20_000, motion="oscillating", swing_deg=40, cycles_per_min=6)
MIXED = replace(
    TURNING,
    load_cases=[LoadCase(share_percent=70), LoadCase(share_percent=30, radial_load_n=9000)],
)


def rule(when="moving", value=0.5, name="site.field"):
    return f"  - {{id: {name}, when: '{when}', set: {{life_factor: {value}}}, source: Returns}}\n"


def steps_of(result, step_id):
    return [step for step in result.trail if step.id == step_id]


@pytest.fixture(scope="module")
def halved(tmp_path_factory):
    rules = "rules:\n" + rule('material != "DP4"')
    return Selector(write_pack(tmp_path_factory.mktemp("pack"), rules))


@pytest.mark.parametrize(
    ("duty", "number"),
    [
        (TURNING, "4030DU"),
        (MIXED, "4030DU"),
        (replace(TURNING, radial_load_n=60_000, speed_rpm=1, load_type="fluctuating"), "4030DU"),
        (replace(TURNING, axial_load_n=3000), "4030DU + WC40DU"),
        (SWINGING, "GE40EC-2RS"),
    ],
)
def test_it_scales_any_life_and_the_trail_shows_it(selector, halved, duty, number):
    plain, scaled = (own.evaluate(duty, number) for own in (selector, halved))
    assert scaled.result.life.hours == pytest.approx(plain.result.life.hours / 2)
    assert scaled.result.life.cycles == pytest.approx(plain.result.life.cycles / 2)
    assert {step.value for step in steps_of(scaled.result, "formula.life-factor")} == {0.5}


def test_another_material_is_left_alone(selector, halved):
    plain, same = (own.evaluate(TURNING, "4030DP4").result for own in (selector, halved))
    assert same.life == plain.life and not steps_of(same, "formula.life-factor")


def test_the_verdict_and_the_break_even_follow(selector, halved):
    large = replace(TURNING, shaft_diameter_mm=100, speed_rpm=20)
    life = selector.evaluate(large, "10060DU").result.life
    middle = (life.hours + life.hours_high) / 2
    plain = selector.evaluate(replace(large, required_life_h=middle), "10060DU").result
    scaled = halved.evaluate(replace(large, required_life_h=middle / 2), "10060DU").result
    [expected], [found] = (steps_of(result, "life.break-even") for result in (plain, scaled))
    assert found.message == expected.message and "is met if" in found.message
    assert (
        halved.evaluate(replace(large, required_life_h=middle), "10060DU").result.verdict
        == "rejected"
    )


def test_a_rule_that_could_have_no_effect_is_refused(tmp_path):
    for text, message in [
        (rule("low(life_h) > 100"), "cannot depend on the life"),
        (rule(value=0), "must be one number above zero"),
    ]:
        with pytest.raises(BadFileError, match=message):
            Selector(write_pack(tmp_path, "rules:\n" + text))


def test_an_older_packs_own_fact_of_that_name_scales_nothing(selector, tmp_path):
    reader = (
        "  - {id: site.margin, when: known(life_factor), require: life_h >= 1000 * life_factor,"
        " verdict: caution, say: Short., source: T}\n"
    )
    older = Selector(write_pack(tmp_path, "rules:\n" + rule(value=2) + reader))
    result = older.evaluate(TURNING, "4030DU").result
    assert result.life == selector.evaluate(TURNING, "4030DU").result.life
    assert steps_of(result, "site.margin")[0].limit == 2000
