"""Rod ends, angular-contact and thrust bearings are offered on request, and found when named."""

import re
from dataclasses import replace

import pytest
from support import run_here

from plainbearing import Duty, InvalidInputError, Selector

ON_REQUEST = {"rod_end", "angular_contact", "spherical_thrust"}
LINK = Duty(
    shaft_diameter_mm=12,
    radial_load_n=3000,
    motion="oscillating",
    swing_deg=30,
    cycles_per_min=20,
    misalignment_deg=4,
)


def offered(selector, **wanted):
    return [result.part for result in selector.select(LINK, limit=200, **wanted).parts]


def test_a_caller_who_names_no_form_meets_none_of_them(selector):
    answer = selector.select(LINK, makers=["all"], limit=200)
    listed = selector.list_parts(makers=["all"])
    assert answer.parts
    assert ON_REQUEST.isdisjoint(part.form for part in [*listed, *(r.part for r in answer.parts)])
    for materials in (answer.materials, selector.narrow(LINK, makers=["all"]).materials):
        names = {result.material for result in materials}
        assert "INA-STEEL" in names
        assert not [name for name in names if "FLURO" in name or "STAINLESS" in name]


def test_a_form_brings_in_no_maker(selector):
    assert offered(selector, forms=["rod_end"]) == []
    parts = offered(selector, forms=["rod_end"], makers=["Schaeffler"])
    assert {part.material[:3] for part in parts} == {"INA"}


def test_a_maker_of_rod_ends_alone_says_why_it_offers_nothing(selector):
    answer = selector.select(LINK, makers=["FLURO"], skip_suggestions=True)
    assert "comes as rod end, which the filter leaves out" in answer.materials[0].steps[0].message


@pytest.mark.parametrize(
    ("wanted", "shank", "number"),
    [
        ({"shank": "male", "thread": "M12"}, ("male", "M12", "right"), "GAR12-UK"),
        (
            {"shank": "female", "thread": "m 12 × 1,25"},
            ("female", "M12x1.25", "right"),
            "GIKPR12-PW",
        ),
        ({"shank": "female", "hand": "left"}, ("female", "M12", "left"), "GILSW 12"),
    ],
)
def test_they_are_chosen_by_shank_thread_and_hand(selector, wanted, shank, number):
    parts = offered(selector, makers=["all"], **wanted)
    assert {(part.shank, part.thread, part.hand) for part in parts} == {shank}
    assert number in [part.part_number for part in parts]


@pytest.mark.parametrize(
    ("wanted", "message"),
    [
        ({"thread": "M20"}, "in that diameter there is M20x1.5"),
        ({"thread": "1/2-20 UNF"}, "filter.thread"),
        ({"shank": "mail"}, "did you mean 'male'"),
        ({"hand": "LH"}, "filter.hand"),
        ({"shank": "male", "forms": ["bush"]}, "must include rod_end"),
    ],
)
def test_a_filter_that_no_rod_end_could_meet_is_refused(selector, wanted, message):
    with pytest.raises(InvalidInputError, match=message):
        selector.select(LINK, makers=["all"], **wanted)


def test_a_left_hand_number_is_judged_as_its_twin(selector):
    left, right = (selector.evaluate(LINK, n).result for n in ("gal 12 uk", "GAR12-UK"))
    assert (left.part.part_number, left.part.hand, right.part.hand) == ("GAL12-UK", "left", "right")
    assert (left.verdict, left.life) == ("suitable", right.life)


def test_a_substitute_takes_the_same_rod(selector):
    parts = [r.part for r in selector.find_substitutes("GIKL12-PW", makers=["all"]).parts]
    assert "GILSW 12" in [part.part_number for part in parts]
    shanks = {(part.shank, part.thread, part.hand, part.dimension_series) for part in parts}
    assert shanks == {("female", "M12", "left", "K")}


def test_a_tilted_link_with_no_answer_is_told_of_a_rod_end(selector):
    link = replace(LINK, shaft_diameter_mm=16, misalignment_deg=14.5)
    answer = selector.select(link, forms=["bush"])
    (found,) = [s for s in answer.suggestions if s.field == "filter.forms"]
    assert found.value == "rod_end"
    maker = re.search(r"and parts by (\w+)", found.message)[1]
    best = selector.select(link, forms=[found.value], makers=[maker]).parts[0]
    assert (best.part.part_number, best.verdict) == (found.part_number, found.verdict)


def test_a_joint_with_tilt_and_much_thrust_is_told_of_an_angular_contact_bearing(selector):
    joint = replace(LINK, shaft_diameter_mm=30, radial_load_n=30000, axial_load_n=25000)
    answer = selector.select(replace(joint, misalignment_deg=1.5), makers=["all"])
    first = answer.suggestions[0]
    assert (first.field, first.value) == ("filter.forms", "angular_contact")
    assert first.message == "Allow angular-contact bearings: GE30SW then passes."


def test_narrow_offers_the_bores_of_the_form(selector):
    choices = selector.narrow(Duty(), makers=["all"], shank="weld_on").choices
    bores = [float(choice.value) for choice in choices if choice.field == "shaft_diameter_mm"]
    assert (bores[0], bores[-1]) == (10, 120)


@pytest.mark.parametrize(("forms", "verdict"), [([], "rejected"), (["angular_contact"], "review")])
def test_narrow_knows_which_forms_come_only_with_seals(selector, forms, verdict):
    narrowed = selector.narrow(Duty(temperature_c=140), makers=["all"], forms=forms)
    assert {m.material: m.verdict for m in narrowed.materials}["INA-ELGOGLIDE"] == verdict


def test_a_duty_file_and_the_command_can_name_the_shank(tmp_path):
    file = tmp_path / "link.yaml"
    file.write_text(
        "duty: {shaft_diameter_mm: 12, radial_load_n: 3000, motion: static}\n"
        "filter: {makers: Schaeffler, shank: Male, thread: M12}\n"
    )
    shown = run_here("select", file, "--hand", "left").stdout
    assert "GAL12-UK" in shown
    assert "GAR12" not in shown
    assert "GIL12" not in shown


def test_a_site_adds_a_rod_end_with_no_rule(tmp_path):
    (tmp_path / "catalog").mkdir()
    (tmp_path / "catalog/acme.yaml").write_text(
        """
format: 1
handbooks: {acme: Acme data sheet}
materials:
  ACME:
    {maker: Acme, family: spherical, guide: acme, kind: ptfe_sphere, book: acme, sections: p. 1,
     description: A lined rod end., forms: [rod_end], liner: ptfe, backing: steel, lead: none,
     properties: {min_service_temperature_c: -30, max_temperature_c: 120, max_speed_m_s: 0.2,
                  max_pv_mpa_m_s: 1}}
"""
    )
    (tmp_path / "catalog/acme.csv").write_text(
        "part_number,left_hand_part_number,material,form,shank,thread,inside_diameter_mm,"
        "outside_diameter_mm,length_mm,sphere_diameter_mm,dynamic_capacity_n,static_capacity_n,"
        "housing_capacity_n,tilt_deg,outer_width_mm\n"
        "AR12,AL12,ACME,rod end,Male,M12,12,32,16,22,20000,40000,5000,13,12\n"
    )
    site = Selector(packs=[tmp_path])

    def housing(**changes):
        result = site.evaluate(replace(LINK, **changes), "AL12").result
        return result.verdict, {check.topic: check.outcome for check in result.checks}["housing"]

    assert housing() == ("suitable", "pass")
    assert housing(radial_load_n=5001) == ("rejected", "reject")
    assert housing(load_type="fluctuating") == ("review", "review")
