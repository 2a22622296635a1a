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
    names = {name for name in Rulebook().facts if "_" in name}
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


def test_every_part_suits_each_shaft_inside_its_printed_limits(selector):
    checked = 0
    for part in selector.list_parts(forms=["bush", "flanged_bush"])[::7]:
        for shaft in filter(None, part.limits_mm.get("shaft", ())):
            assert part in selector.list_parts(shaft_diameter_mm=shaft), (part.part_number, shaft)
            checked += 1
    assert checked > 200


@pytest.mark.parametrize(
    ("number", "shaft", "fits"),
    [
        ("6040DU", 59.941, True),  # f7: 59.940 to 59.970
        ("6040DU", 59.93, False),
        ("24DP424", 38.05, True),  # prints no limits; 24DU24 wants 1.4972 to 1.4988 in
        ("GE200ES", 200.04, True),  # m6: 200.017 to 200.046
        ("GE200ES", 199.96, False),
    ],
)
def test_a_measured_shaft_is_judged_by_the_limits(selector, number, shaft, fits):
    duty = Duty(motion="static", radial_load_n=1000, shaft_diameter_mm=shaft)
    assert (selector.evaluate(duty, number).result.verdict == "suitable") == fits


def test_a_measured_shaft_is_sent_to_stock_parts_and_not_to_one_made_to_its_figure(selector):
    duty = Duty(motion="rotating", speed_rpm=10, radial_load_n=900, shaft_diameter_mm=29.965)
    parts = [result.part for result in selector.select(duty, limit=100).parts]
    assert parts and {part.inside_diameter_mm for part in parts} == {30}


@pytest.mark.parametrize(
    ("shaft", "is_special"), [(11, True), (43, True), (220, True), (50, False)]
)
def test_wound_bushes_are_special_orders_only_where_no_standard_size_fits(
    selector, shaft, is_special
):
    duty = Duty(motion="static", radial_load_n=1000, shaft_diameter_mm=shaft)
    for material in ("GAR-MAX", "GAR-FIL", "HSG", "MLG"):
        offers = selector.select(duty, materials=[material]).parts
        assert {offer.part.supply == "made_to_order" for offer in offers} == {is_special}
        assert selector.evaluate(duty, offers[0].part.part_number).result == offers[0]


def test_nothing_is_made_to_order_outside_10_to_500_mm(selector):
    for shaft in (9, 501):
        duty = Duty(motion="static", radial_load_n=1000, shaft_diameter_mm=shaft)
        assert not selector.select(duty, materials=["GAR-MAX"], skip_suggestions=True).parts


def test_washers_are_special_orders_where_their_material_has_none_in_stock(selector):
    def offers(shaft, **fields):
        duty = Duty(motion="static", axial_load_n=1000, shaft_diameter_mm=shaft, **fields)
        parts = selector.select(duty, materials=["HPF", "MEGALIFE-XT"], limit=50).parts
        assert all(selector.evaluate(duty, r.part.part_number).result == r for r in parts)
        return {r.part.part_number for r in parts if r.part.supply == "made_to_order"}

    assert offers(199) == {"HPF washer 200x300x3", "MEGALIFE-XT washer 200x300x3"}
    assert offers(39) == {"HPF washer 40x60x3"}
    assert offers(39, max_outside_diameter_mm=52, max_length_mm=2) == {"HPF washer 40x52x2"}
