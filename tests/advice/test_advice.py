"""Suggestions, sizing, substitutes and mixed duties."""

import pytest
from pytest import approx
from support import duty, steps_of

from plainbearing import InvalidInputError, LoadCase

DU_ONLY = {"materials": ["DU"], "forms": ["bush"]}


def suggested(selector, **changes):
    return {
        s.field: (s.value, s.part_number)
        for s in selector.select(duty(**changes), **DU_ONLY).suggestions
    }


def test_the_ways_out_of_too_short_a_life(selector):
    # By length, DU lasts 561, 959, 1,358 and 1,756 h; a stainless shaft doubles L + 200.
    found = suggested(selector, required_life_h=1500, max_length_mm=30)
    assert found["max_length_mm"] == ("50", "4050DU")
    assert found["shaft_material"] == ("stainless steel", "4030DU")
    assert found["required_life_h"] == ("950", "4030DU")
    assert found["radial_load_n"] == ("3400", "4030DU")


def test_no_grease_and_less_misalignment(selector):
    assert (
        suggested(selector, lubrication="grease", grease_additives=["moly"])["lubrication"][0]
        == "dry"
    )
    # 0.020 mm over the shortest bush, 20 mm, is 0.0573°.
    assert suggested(selector, misalignment_deg=0.15)["misalignment_deg"] == ("0.057", "4020DU")
    assert "misalignment_deg" not in suggested(selector, misalignment_deg=0.5)  # nine times less


def test_the_next_shaft_size(selector):
    assert suggested(selector, shaft_diameter_mm=43)["shaft_diameter_mm"][0] == "45"


def test_a_suggestion_can_change_one_load_case(selector):
    cases = [
        LoadCase(share_percent=90),
        LoadCase(name="jam", share_percent=10, radial_load_n=90_000),
    ]
    assert "load_cases[1].radial_load_n" in suggested(selector, load_cases=cases)


def test_suggestions_can_be_turned_off(selector):
    assert not selector.select(
        duty(misalignment_deg=0.5), **DU_ONLY, skip_suggestions=True
    ).suggestions


def test_the_least_length(selector):
    # L + 200 = 39.83 B − 35.6, so 1,000 h need 31.02 mm.
    sizing = selector.size(duty(required_life_h=1000), "du")
    assert (sizing.result.part.length_mm, sizing.least_shaft_diameter_mm) == (32, None)


def test_past_twice_the_bore_it_gives_the_least_shaft(selector):
    # With aB = 1, L + 200 = 46.86 (B − 35.71 / D).
    # 2,000 h need 49 mm at D = 20; at D = 24, 48 mm fall short.
    sizing = selector.size(duty(shaft_diameter_mm=20, required_life_h=2000), "DU")
    assert (sizing.result.part.length_mm, sizing.result.verdict) == (49, "caution")
    assert (sizing.least_shaft_diameter_mm, sizing.on_least_shaft.part.length_mm) == (25, 49)
    assert "2 times the bore" in sizing.notes[1]


def test_a_sized_fiber_bush_has_its_order_code(selector):
    assert selector.size(duty(), "GAR-MAX").result.part.part_number == "404513GM"  # PV = 13.09 / B


def test_a_material_that_is_ruled_out_has_no_size(selector):
    sizing = selector.size(duty(lead_free=True), "DU")
    assert sizing.result is None and "contains lead" in sizing.notes[0]
    with pytest.raises(InvalidInputError, match="form"):
        selector.size(duty(), "IKO-STEEL")


def test_what_replaces_2020du_under_rohs(selector):
    parts = selector.find_substitutes("2020DU", lead_free=True).parts
    assert [result.part.part_number for result in parts] == ["2020DP4", "2020DP4B"]
    lower = [
        [(step.value, step.limit) for step in steps_of(result, "substitute.lower-limit")]
        for result in parts
    ]
    assert lower == [[(0.5, 1.8), (1.0, 3.6)], [(140, 250), (0.5, 1.8), (1.0, 3.6)]]
    assert {result.verdict for result in parts} == {"review"}


def test_with_a_duty_each_substitute_is_evaluated_and_compared(selector):
    answer = selector.find_substitutes("4030DU", duty=duty(speed_rpm=25))
    ratio = {r.part.part_number: steps_of(r, "substitute.life")[0].value for r in answer.parts}
    assert answer.original.life.hours == approx(2118.6, rel=1e-3)  # 2 × 1,159.3 − 200
    assert (ratio["4030DUB"], ratio["4030DP4"]) == approx((1, 599.1 / 2118.6), rel=1e-3)


@pytest.mark.parametrize(
    ("original", "among"),
    [
        ("GM2428-032", "HSG2428-032"),
        ("GE20ES", "GE20EC"),
        ("DU16", "G16DP4"),
        ("BS40DU", "BS40DP4"),
        ("S10190DU", "S10190DP4"),
    ],
)
def test_substitutes_of_other_forms(selector, original, among):
    assert among in [
        result.part.part_number for result in selector.find_substitutes(original).parts
    ]


def test_wear_adds_up_over_the_cases_and_the_trail_names_the_one_that_governs(selector):
    cases = [
        LoadCase(name="idle", share_percent=50, motion="static"),
        LoadCase(name="slow", share_percent=30, speed_rpm=25),
        LoadCase(name="fast", share_percent=20),
    ]
    result = selector.evaluate(
        duty(load_cases=cases, hours_per_day=8, days_per_year=250), "4030DU"
    ).result
    hours = 1 / (0.3 / 2318.6 + 0.2 / 1159.3) - 200  # aL is taken off once
    assert (result.life.hours, result.life.years, result.life.cycles) == approx(
        (hours, hours / 2000, hours * 60 * 17.5), rel=1e-3
    )
    [summing] = steps_of(result, "formula.mixed-duty")
    assert (result.life.governing_case, summing.basis) == ("fast", "assumed")
    assert "fast governs" in summing.message


def test_every_limit_holds_in_every_case(selector):
    cases = [
        LoadCase(share_percent=99.9),
        LoadCase(name="steam", share_percent=0.1, temperature_c=170),
    ]
    result = selector.evaluate(duty(load_cases=cases), "404520GM").result
    assert [(s.load_case, s.outcome) for s in steps_of(result, "temperature.max")] == [
        ("case 1", "pass"),
        ("steam", "reject"),
    ]


def test_a_requirement_in_years(selector):
    def verdict(years):
        return selector.evaluate(
            duty(required_life_years=years, hours_per_day=2, days_per_year=100), "4030DU"
        ).result.verdict

    assert (verdict(4.7), verdict(4.9)) == ("suitable", "rejected")  # 959.3 h are 4.8 years
