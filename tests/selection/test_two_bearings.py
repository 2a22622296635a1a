"""The reactions are checked by taking moments about each bearing, which the code does not do."""

import random
from dataclasses import replace

import pytest

from plainbearing import Duty, InvalidInputError, LoadCase

SWINGING = Duty(shaft_diameter_mm=40, motion="oscillating", swing_deg=60, cycles_per_min=2)
PAIR = replace(SWINGING, bearing_count=2, bearing_spacing_mm=100, radial_load_n=10_000)


def reactions(load, offset, spacing, moment):
    """The greater first. The bearings stand at 0 and `spacing`; the moment is tried both ways."""
    at = spacing / 2 + offset
    pairs = []
    for turning in (moment * 1000, -moment * 1000):
        right = (load * at + turning) / spacing
        pairs.append(sorted([abs(right), abs(load - right)], reverse=True))
    return max(pairs)


def values(result, step_id):
    return [step.value for step in result.trail if step.id == step_id]


def outcomes_but_for_the_pin(result):
    """Two bearings bend a pin further than one does; every other topic must fare the same."""
    return {check.topic: check.outcome for check in result.checks if check.topic != "pin"}


def test_a_part_is_judged_as_one_bearing_under_the_greater_reaction(selector):
    pick = random.Random(15)
    for _ in range(40):
        load, offset = pick.uniform(500, 9000), pick.uniform(-300, 300)
        spacing, moment = pick.uniform(60, 400), pick.choice([0, pick.uniform(10, 900)])
        duty = replace(
            PAIR,
            radial_load_n=load,
            peak_load_n=2 * load,
            load_offset_mm=offset,
            bearing_spacing_mm=spacing,
            tilting_moment_nm=moment,
        )
        worse, other = reactions(load, offset, spacing, moment)
        peak = reactions(2 * load, offset, spacing, moment)[0]
        result = selector.evaluate(duty, "4050DU").result
        assert values(result, "formula.reaction") == [pytest.approx(worse)]
        assert values(result, "formula.other-reaction") == [pytest.approx(other)]
        assert values(result, "load.static") == [pytest.approx(peak / (40 * 50))]
        alone = replace(SWINGING, radial_load_n=worse, peak_load_n=peak)
        alone = selector.evaluate(alone, "4050DU").result
        assert outcomes_but_for_the_pin(result) == outcomes_but_for_the_pin(alone)
        assert result.life.hours == pytest.approx(alone.life.hours)


def test_each_load_case_has_its_own_reactions(selector):
    cases = [
        LoadCase(name="in", share_percent=50),
        LoadCase(name="out", share_percent=30, load_offset_mm=150),
        LoadCase(name="wind", share_percent=20, radial_load_n=0, tilting_moment_nm=700),
    ]
    trail = selector.evaluate(replace(PAIR, load_cases=cases), "4050DU").result.trail
    found = {step.load_case: step.value for step in trail if step.id == "formula.reaction"}
    assert found == {"in": 5000, "out": 20_000, "wind": 7000}


def test_the_bottom_of_a_fluctuating_load_is_shared_too(selector):
    duty = replace(PAIR, load_offset_mm=150, load_type="fluctuating", min_radial_load_n=2000)
    assert values(selector.evaluate(duty, "4050DU").result, "formula.least-reaction") == [4000]


def test_no_bush_is_offered_that_is_longer_than_the_spacing(selector):
    parts = selector.select(replace(PAIR, bearing_spacing_mm=27), limit=1000).parts
    assert max(result.part.length_mm for result in parts) <= 27


def test_a_moment_that_nothing_bears_is_met_by_a_wider_spacing(selector):
    turning = {"motion": "rotating", "speed_rpm": 50, "swing_deg": None, "cycles_per_min": None}
    duty = replace(PAIR, **turning, radial_load_n=500, tilting_moment_nm=2000, required_life_h=3000)
    [wider] = [each for each in selector.select(duty).suggestions if "spacing" in each.field]
    assert wider.duty.bearing_spacing_mm > 100
    assert selector.select(wider.duty).parts[0].quantity == 2


def test_no_spacing_helps_a_moment_that_breaks_the_pin(selector):
    # Half of 60 kN·m on a 40 mm pin is 4,775 MPa, however far apart the bearings stand.
    answer = selector.select(replace(PAIR, tilting_moment_nm=60_000, required_life_h=1000))
    assert not answer.parts
    assert not [change for change in answer.suggestions if "spacing" in change.field]


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"tilting_moment_nm": 50}, {"tilting_moment_nm"}),
        ({"bearing_count": 1, "load_offset_mm": -5}, {"load_offset_mm"}),
        ({"bearing_count": 2}, {"bearing_spacing_mm"}),
        ({"bearing_spacing_mm": 80}, {"bearing_count", "bearing_spacing_mm"}),
        ({"bearing_count": 3, "bearing_spacing_mm": 80}, {"bearing_count"}),
        ({"bearing_count": 1.5}, {"bearing_count"}),
        ({"bearing_count": 2, "bearing_spacing_mm": 0}, {"bearing_spacing_mm"}),
        (
            {"bearing_count": 2, "bearing_spacing_mm": 80, "pad_length_mm": 9, "pad_width_mm": 9},
            {"bearing_count"},
        ),
        (
            {"load_cases": [LoadCase(share_percent=100, tilting_moment_nm=5)]},
            {"load_cases[0].tilting_moment_nm"},
        ),
    ],
)
def test_contradictory_or_missing_fields_are_named(selector, fields, named):
    with pytest.raises(InvalidInputError) as raised:
        selector.select(replace(SWINGING, radial_load_n=1000, **fields))
    assert {problem.where.removeprefix("duty.") for problem in raised.value.problems} == named


def test_one_bearing_may_have_zeros_in_the_columns_for_two(selector):
    plain = replace(SWINGING, radial_load_n=1000)
    zeros = replace(plain, bearing_count=1, load_offset_mm=0, tilting_moment_nm=0)
    assert selector.select(zeros) == selector.select(plain)
