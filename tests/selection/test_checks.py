"""The checks that belong to no maker, and the figures that they put on the drawing."""

from pathlib import Path

import pytest
from pytest import approx
from support import duty

from plainbearing import Duty, Part, Selector
from plainbearing.selection.statics import Pin

GREASED = {"radial_load_n": 3000, "motion": "rotating", "speed_rpm": 30, "lubrication": "grease"}


def drawing(selector, number="4030DU", **changes):
    return selector.evaluate(duty(**changes), number).result.installation


def substitute(selector, original, number, **more):
    parts = selector.find_substitutes(original, makers=["all"], **more).parts
    [found] = [result for result in parts if result.part.part_number == number]
    return found, parts


@pytest.mark.parametrize(
    ("pin", "load", "moment", "shear", "bend"),
    [
        (Pin(100, 0, 0), 1000, 25_000, 500, 625_000),  # F s / 4 and F s² / 16
        (Pin(100, 25, 0), 1000, 18_750, 750, 546_875),  # F a b / s and F a b (s + b) / (6 s)
        (Pin(100, 150, 0), 1000, 100_000, 1000, 1e7 / 3),  # F c and F c s / 3
        (Pin(100, 0, 60), 0, 30_000, 600, 250_000),  # M / 2 and M s / 24
    ],
)
def test_the_pin_follows_the_beam_tables(pin, load, moment, shear, bend):
    found = pin.greatest_moment(load), pin.greatest_shear(load), pin.greatest_bend(load)
    assert found == approx((moment, shear, bend))


def test_a_bush_that_needs_an_undersize_shaft_does_not_lead_on_a_nominal_one(selector):
    parts = selector.select(Duty(shaft_diameter_mm=25.4, **GREASED), makers=["all"], limit=99).parts
    undersize = [result for result in parts if result.part.material == "SKF-M"]
    assert {result.verdict for result in undersize} == {"review"}
    assert "undersize shaft" in undersize[0].summary
    assert parts[0].verdict in ("suitable", "caution")


@pytest.mark.parametrize("given", [None, Duty(**GREASED)])
def test_a_substitute_that_jams_on_the_old_shaft_is_rejected(selector, given):
    jams, parts = substitute(selector, "16DU16", "PCZ 1616 M", duty=given)
    assert (jams.verdict, jams.governing_step) == ("rejected", "substitute.shaft")
    assert parts[0].verdict != "rejected"


def test_a_substitute_that_is_loose_on_the_old_shaft_needs_review(selector):
    loose, _ = substitute(selector, "PCZ 1616 M", "16DU16")
    [step] = [step for step in loose.trail if step.id == "substitute.shaft"]
    assert step.outcome == "review"
    assert "0.26" in step.message  # 25.377 - 25.116


def test_a_substitute_for_the_same_shaft_draws_no_remark(selector):
    same, _ = substitute(selector, "4030DU", "4030DP4")
    assert "substitute.shaft" not in [step.id for step in same.trail]


def test_the_drawing_has_the_clearance_cold_and_hot(selector):
    # Aluminium grows 11 µm/(m K) more than steel: 0.0176 mm less at -20 °C, 0.044 mm more at 120.
    # The lining takes 0.008 mm. The drawing takes 0.048 mm off the shaft and 0.044 off the housing.
    found = drawing(
        selector, housing_material="aluminium", min_temperature_c=-20, temperature_c=120
    )
    assert found.clearance_mm == (0.015, 0.135)
    assert found.cold_clearance_mm == approx((0.0014, 0.1214))
    assert found.hot_clearance_mm == approx((0.055, 0.175))


def test_the_worn_clearance_is_given_only_where_the_wear_is_printed(selector):
    assert drawing(selector).worn_clearance_mm == approx((0.075, 0.195))
    assert drawing(selector, load_type="rotating").worn_clearance_mm == approx((0.135, 0.255))
    assert drawing(selector, "404820GM").worn_clearance_mm is None


def test_the_joint_torque_counts_both_bearings(selector):
    # 7,500 N at one bearing and 2,500 N the other way at the other, at a radius of 20 mm.
    found = drawing(selector, bearing_count=2, bearing_spacing_mm=100, load_offset_mm=100)
    assert found.friction_torque_nm == approx((0.02 * 150, 0.25 * 150))
    assert found.joint_torque_nm == approx((0.02 * 200, 0.25 * 200))
    assert found.min_shaft_yield_mpa == approx(250_000 / 6283.2, rel=1e-4)


def test_the_joint_torque_of_a_set_counts_its_washer(selector):
    # 5,000 N at 20 mm, and 1,000 N at the mean radius of a washer of 42 × 66 mm.
    whole = selector.evaluate(duty(axial_load_n=1000), "4030DU + WC40DU").set
    for member in whole.members:
        assert member.result.installation.joint_torque_nm == approx((0.02 * 127, 0.25 * 127))


def test_a_sites_material_gets_the_same_checks():
    selector = Selector(packs=[Path(__file__).parents[2] / "examples" / "site-pack"])
    part = Part(
        material="EXAMPLE-BRONZE",
        form="bush",
        inside_diameter_mm=20,
        outside_diameter_mm=26,
        length_mm=20,
    )
    weak = duty(
        shaft_diameter_mm=20, shaft_yield_mpa=10, housing_outside_diameter_mm=27, food_contact=True
    )  # 15.9 MPa in the pin and 500 MPa in the eye
    checks = selector.evaluate(weak, custom_part=part).result.checks
    outcomes = {check.topic: check.outcome for check in checks}
    assert (outcomes["pin"], outcomes["housing"], outcomes["fit"]) == ("review", "review", "pass")
    assert outcomes["compliance"] in ("review", "reject")
