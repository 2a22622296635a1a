"""One fact gives one verdict, every offer can be ordered, and every message can be read."""

import re
from dataclasses import replace

import pytest
from trials import judged, trials

from plainbearing import Chemical, Duty, LoadCase
from plainbearing.domain.result import PASSING
from plainbearing.rulebook.rulebook import Rulebook

DRY = {"lubrication": "dry", "lubricant": None, "regreased": False, "chemicals": ()}
GREASED = [{"lubrication": "grease"}, {"chemicals": [Chemical("grease")]}]


def peak(duty, factor):
    return (duty.radial_load_n or duty.axial_load_n) * factor


def as_one_case(duty):
    case = LoadCase(share_percent=100, temperature_c=70, intermittent=True)
    return {"temperature_c": None, "intermittent": False, "load_cases": [case]}


# Each gives two ways to state one fact.
SAME = {
    "grease": lambda duty: [DRY | way for way in GREASED],
    "moly": lambda duty: [DRY | {"grease_additives": ["moly"]} | way for way in GREASED],
    "regreasing": lambda duty: [DRY | {"regreased": True} | way for way in GREASED],
    "water": lambda duty: [
        DRY | {"lubrication": "water"},
        DRY | {"lubrication": "process_fluid", "chemicals": [Chemical("water")]},
    ],
    "oil": lambda duty: [
        DRY | {"lubrication": "oil", "lubricant": "VG 46"},
        DRY | {"lubrication": "oil", "chemicals": [Chemical("VG 46")]},
        DRY | {"lubrication": "process_fluid", "chemicals": [Chemical("VG 46")]},
    ],
    "blows": lambda duty: [
        {"shock": shock, "peak_load_n": peak(duty, 3)} for shock in (False, True)
    ],
    "finish": lambda duty: [{"shaft_roughness_um": ra} for ra in (0.4, 0.4064)],
    "plastic housing": lambda duty: [
        {"housing_material": "plastic", "housing_cooling": each} for each in (None, "non_metallic")
    ],
    "life": lambda duty: [
        {"required_life_h": 4000},
        {
            "required_life_h": None,
            "required_life_years": 2,
            "hours_per_day": 8,
            "days_per_year": 250,
        },
    ],
    "load case": lambda duty: [{"temperature_c": 70, "intermittent": True}, as_one_case(duty)],
}


@pytest.fixture(scope="module")
def all_trials(selector):
    return list(trials(selector, seed=2, per_material=8))


@pytest.mark.parametrize("name", SAME)
def test_a_fact_gives_the_same_verdict_in_any_field(selector, all_trials, name):
    for part, duty, _ in all_trials:
        ways = SAME[name](duty)
        verdicts = {judged(selector, part, replace(duty, **way), "none").verdict for way in ways}
        assert len(verdicts) == 1, (part.part_number or part, duty, ways)


def test_no_message_shows_a_rule_expression_or_the_name_of_a_fact(selector, all_trials):
    names = {name for name in Rulebook().ruleset.facts if "_" in name}
    vague = {"chemicals": [Chemical("acetic acid"), Chemical("unobtainium")], "shock": True}
    for part, duty, _ in all_trials:
        for change in ({}, vague, {"temperature_c": 300}, {"misalignment_deg": 1}):
            result = judged(selector, part, replace(duty, **change))
            for step in (*result.trail, *result.installation.notes):
                assert not names & set(re.findall(r"\w+", step.message)), step
                assert not re.search(r"[=<>!]=|known\(|\bin \[|[{}]|\bNone\b", step.message), step


def test_what_size_offers_can_be_made_and_passes_evaluate(selector, all_trials):
    passed = set()
    for part, duty, _ in all_trials[::2]:
        if part.form not in ("bush", "thrust_washer", "plate"):
            continue
        if part.form == "plate":
            duty = replace(duty, pad_length_mm=None)
        else:
            gap = 2 * (part.form == "thrust_washer")
            duty = replace(duty, shaft_diameter_mm=min(part.inside_diameter_mm - gap, 60))
        offer = selector.size(duty, part.material, part.form, detail="none").result
        if offer and offer.verdict in PASSING:
            sized = offer.part
            assert selector.evaluate(duty, custom_part=sized).result.verdict == offer.verdict
            if sized.form == "bush":
                assert sized.length_mm >= max(3, sized.inside_diameter_mm / 4), (sized, duty)
            elif sized.form == "thrust_washer":
                assert sized.outside_diameter_mm - sized.inside_diameter_mm >= 9.5, (sized, duty)
            else:
                assert sized.length_mm >= 5, (sized, duty)
            passed.add(sized.form)
    assert len(passed) == 3


def test_a_sized_bore_withholds_its_printed_fit(selector):
    duty = Duty(motion="static", radial_load_n=1000)
    for sizing, is_shown in (({}, True), ({"burnishing_mm": 0.03}, False)):
        fit = selector.evaluate(replace(duty, **sizing), "3030DU").result.installation
        assert (bool(fit.fitted_bore_mm), bool(fit.clearance_mm)) == (is_shown, is_shown)


@pytest.mark.parametrize(
    ("number", "rule", "basis"),
    [
        ("GE25EC", "spherical.static-capacity", "assumed"),
        ("SBB20", "misalignment.tilt", "rebuilt"),
        ("GE25ES", "misalignment.tilt", "printed"),
    ],
)
def test_a_limit_is_founded_no_better_than_the_figure_in_the_row(selector, number, rule, basis):
    trail = selector.evaluate(Duty(motion="static", radial_load_n=1000), number).result.trail
    assert [step.basis for step in trail if step.id == rule] == [basis]


def test_a_life_that_is_only_a_floor_has_a_finite_high_end(selector):
    duty = Duty(motion="rotating", speed_rpm=2, radial_load_n=9000, lubrication="oil")
    assert selector.evaluate(duty, "3030DP4").result.life.hours_high == 1e12
