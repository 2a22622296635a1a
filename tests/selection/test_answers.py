"""What Select and Evaluate answer. The rules themselves are tested under rules/tests/."""

import pytest
from pytest import approx
from support import duty, steps_of

from plainbearing import Chemical, Duty, InvalidInputError, LoadCase, Part, TooLargeError

SLIDING = {"motion": "linear", "stroke_mm": 300, "cycles_per_min": 5, "radial_load_n": 1400}


def numbers(selection):
    return [result.part.part_number for result in selection.parts]


def test_with_a_required_life_the_smallest_stock_part_comes_first(selector):
    selection = selector.select(duty(required_life_h=900), materials=["DU", "GAR-FIL"])
    assert numbers(selection)[:4] == ["4030DU", "4040DU", "4050DU", "404520GF"]


def test_without_one_the_longest_life_comes_first(selector):
    lives = [result.life.hours for result in selector.select(duty(), materials=["DU"]).parts]
    assert len(lives) == 6 and lives == sorted(lives, reverse=True)


def test_the_shortest_length_that_serves_is_offered_with_its_order_code(selector):
    # 3.8e6 / PV × aE × 0.98 / 600 gives 7,240 h at a length of 20 mm, and 12,040 h at 30 mm.
    selection = selector.select(
        duty(speed_rpm=10, radial_load_n=25_000, required_life_h=9000), materials=["HSG"]
    )
    assert numbers(selection) == ["404530HSG", "405030HSG"]
    assert (
        selector.evaluate(
            duty(speed_rpm=10, radial_load_n=25_000, required_life_h=9000), "404520HSG"
        ).result.verdict
        == "rejected"
    )


def test_each_material_that_is_ruled_out_says_why(selector):
    selection = selector.select(duty(chemicals=[Chemical("H2SO4", 5)], speed_rpm=100))
    reasons = {
        m.material: {step.id for step in m.steps}
        for m in selection.materials
        if m.verdict == "rejected"
    }
    assert reasons["DU"] == {"chemical.unsatisfactory"}
    assert reasons["GAR-MAX"] == {"speed.fiber"}
    assert reasons["MEGALIFE-XT"] == {"fit.no-part"}
    assert selection.materials[0].material == "GAR-FIL"
    assert selection.rejected_by_rule["chemical.unsatisfactory"] == 6 + 3 + 6 + 3


def test_the_trail_shows_a_chain_of_rules(selector):
    result = selector.evaluate(
        duty(lubrication="water", housing_material="aluminum"), "4030DUB"
    ).result
    chain = ["conditions.wet-by-lubrication", "corrosion.galvanic-cell", "corrosion.galvanic"]
    assert [step.id for step in result.trail if step.id in chain] == chain
    assert result.verdict == "rejected" and result.life


def test_the_sum_can_be_redone_from_the_trail(selector):
    result = selector.evaluate(duty(temperature_c=80, shaft_material="316"), "4030DU").result
    value = {step.id: step.value for step in result.trail}
    factors = (
        value["formula.high-load-factor"]
        * value["temperature.dry-factor"]
        * value["shaft.du-factor"]
        * value["size.metal-polymer-factor"]
    )
    assert factors == approx((1 - 5000 / 1200 / 140) * 0.7 * 2 * 0.85)
    assert result.life.hours == approx(
        value["constant.bush"] / (5.25e-5 * 5000 * 50 / 30 / factors) - 200
    )
    [limit] = steps_of(result, "pv.max")
    assert (limit.outcome, limit.limit, limit.usage) == (
        "pass",
        1.8,
        approx(0.4363 / 1.8, rel=1e-3),
    )


def test_a_band_that_straddles_the_requirement_names_the_value_that_would_pass(selector):
    large = duty(shaft_diameter_mm=100, radial_load_n=10_000, speed_rpm=10, required_life_h=3500)
    result = selector.evaluate(large, "10050DU").result
    # 3,700 × 5.25e-5 × 10,000 × 10 / (615 × 50 × 138 / 140) = 0.6409
    assert (result.verdict, result.life.basis) == ("review", "assumed")
    assert (
        "aB (0.5515 to 0.78) is at least 0.6409" in steps_of(result, "life.break-even")[0].message
    )
    for factor, verdict in ((0.641, "suitable"), (0.640, "rejected")):
        read_off = selector.evaluate(
            Duty(**vars(large) | {"overrides": {"aB": factor}}), "10050DU"
        ).result
        assert (read_off.verdict, read_off.life.basis) == (verdict, "caller")


def test_an_unknown_chemical_gets_review_and_the_nearest_names(selector):
    [result] = selector.select(duty(chemicals=[Chemical("sulfurik acid")]), limit=1).parts
    assert result.verdict == "review"
    assert "sulfuric acid" in steps_of(result, "chemical.unknown")[0].message


def test_only_forms_that_carry_the_loads_are_candidates(selector):
    def forms(**changes):
        slow = duty(shaft_diameter_mm=40, speed_rpm=1, **changes)
        return {result.part.form for result in selector.select(slow, limit=200).parts}

    assert forms() == {"bush", "flanged_bush", "spherical"}
    assert forms(axial_load_n=200) == {"flanged_bush", "spherical"}
    assert forms(radial_load_n=None, axial_load_n=200) == {
        "flanged_bush",
        "thrust_washer",
        "flanged_washer",
    }


@pytest.mark.parametrize(
    ("number", "changes", "step"),
    [
        ("WC35DU", {}, "fit.form"),
        ("2020DU", {}, "fit.shaft"),
        ("4030DU", {"axial_load_n": 1}, "fit.form"),
    ],
)
def test_a_part_that_does_not_fit_is_rejected(selector, number, changes, step):
    result = selector.evaluate(duty(**changes), number).result
    assert result.verdict == "rejected" and steps_of(result, step)


def test_an_inch_shaft_and_a_range_of_shafts(selector):
    def bores(**changes):
        return {
            r.part.inside_diameter_mm
            for r in selector.select(duty(speed_rpm=5, **changes), materials=["DU"], limit=99).parts
        }

    assert bores(shaft_diameter_mm=25.41) == {25.4}
    assert bores(shaft_diameter_mm=24, max_shaft_diameter_mm=26) == {24, 25, 25.4}


def test_an_odd_shaft_gets_only_parts_made_to_order(selector):
    parts = [result.part for result in selector.select(duty(shaft_diameter_mm=43)).parts]
    assert {(part.material, part.supply) for part in parts} == {
        (m, "made_to_order") for m in ("HPM", "HPMB", "HPF", "GAR-MAX", "GAR-FIL", "HSG", "MLG")
    }
    assert not selector.select(duty(shaft_diameter_mm=43), stock_only=True).parts


def test_a_pad_is_cut_from_strip(selector):
    best = selector.select(
        Duty(**SLIDING, pad_length_mm=100, pad_width_mm=20), materials=["DU"]
    ).parts[0]
    assert (best.part.material, best.part.form) == ("DU", "plate")
    assert best.life.hours == approx((2000 - 10) * 420 / (1400 * 0.05) * 100 / 400 - 200)
    assert best.installation.friction_force_n == approx((28, 350))
    with pytest.raises(InvalidInputError, match="pad_length_mm"):
        selector.evaluate(Duty(**SLIDING), "S10190DU")


def test_a_flanged_bush_is_two_bearings(selector):
    result = selector.evaluate(
        Duty(motion="rotating", speed_rpm=25, radial_load_n=100, axial_load_n=250), "BB1512DU"
    ).result
    assert result.life.hours == approx(488.8, rel=1e-3)  # the flange's, as in the handbook
    assert [step.message.split(":")[0] for step in steps_of(result, "formula.wear-life")] == [
        "Bore",
        "Flange",
    ]
    assert result.installation.friction_torque_nm.max == approx(0.25 * (100 * 15 + 250 * 19) / 2000)


def test_what_goes_on_the_drawing(selector):
    hot = selector.evaluate(
        duty(temperature_c=120, housing_material="aluminium"), "4030DU"
    ).result.installation
    assert (hot.shaft_class, hot.shaft_mm, hot.clearance_mm) == (
        "f7",
        (39.95, 39.975),
        (0.015, 0.135),
    )
    assert (hot.housing_reduction_mm, hot.shaft_reduction_mm) == approx((0.044, 0.04 + 0.008))
    swinging = Duty(
        motion="oscillating",
        swing_deg=30,
        cycles_per_min=5,
        radial_load_n=22_000,
        load_type="alternating",
    )
    ball = selector.evaluate(swinging, "GE40ES").result.installation
    assert (ball.shaft_class, ball.shaft_mm, ball.housing_class, ball.housing_mm) == (
        "m6",
        (40.009, 40.025),
        "M7",
        (61.97, 62),
    )
    assert ball.housing_compression_mpa == approx(22_000 / (22 * 62))


def test_detail(selector):
    def outcomes(detail):
        return {
            step.outcome
            for step in selector.evaluate(duty(damp=True), "4030DU", detail=detail).result.trail
        }

    assert [outcomes(d) for d in ("full", "problems", "none")] == [
        {"info", "pass", "caution"},
        {"caution"},
        set(),
    ]


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"material": "DU", "form": "bush", "inside_diameter_mm": 40}, "length_mm"),
        ({"material": "DU", "form": "spherical"}, "form"),
        (
            {"material": "HSG", "form": "bush", "inside_diameter_mm": 40, "length_mm": 20},
            "outside_diameter_mm",
        ),
        (
            {
                "material": "DU",
                "form": "thrust_washer",
                "inside_diameter_mm": 40,
                "outside_diameter_mm": 40,
            },
            "outside_diameter_mm",
        ),
        ({"form": "bush"}, "material"),
    ],
)
def test_a_bad_custom_part(selector, fields, named):
    with pytest.raises(InvalidInputError, match=f"custom_part.{named}"):
        selector.evaluate(duty(), custom_part=Part(**fields))


def test_a_search_past_the_limit_is_refused(selector):
    cases = [LoadCase(share_percent=2)] * 50
    with pytest.raises(TooLargeError, match="narrow the range"):
        selector.select(duty(shaft_diameter_mm=2, max_shaft_diameter_mm=300, load_cases=cases))
