"""Narrow, on any part of a duty."""

import random
from dataclasses import fields, replace

import pytest
from duties import random_duty
from support import duty

from plainbearing import Chemical, Duty, InvalidInputError, LoadCase
from plainbearing.v1.service_pb2 import NarrowRequest

# These restate the joint or the sums, so leaving them out is another duty and no part of this one.
KEPT = ("max_shaft_diameter_mm", "load_cases", "overrides")
WORDS = {"lubrication": "dry", "shaft_material": "carbon steel", "housing_material": "steel"}
STATED = WORDS | {"load_type": "steady", "temperature_c": 25, "shaft_roughness_um": 0.4}


def out(narrowing):
    return {m.material: m.steps[0].id for m in narrowing.materials if m.verdict == "rejected"}


def left_by(narrowing, field):
    return {c.value: set(c.materials) for c in narrowing.choices if c.field == field}


def test_an_empty_form_rules_out_nothing_and_names_what_is_needed(selector):
    narrowing = selector.narrow(Duty())
    assert {m.verdict for m in narrowing.materials} == {"review"}
    assert set(narrowing.missing) == {"shaft_diameter_mm", "radial_load_n", "motion"}
    bores = left_by(narrowing, "shaft_diameter_mm")
    assert {"DU", "GAR-MAX", "IKO-STEEL"} <= bores["40"] and "GAR-MAX" not in bores["4"]
    assert "MULTIFIL" in left_by(narrowing, "motion")["linear"]
    assert "MULTIFIL" not in left_by(narrowing, "motion")["rotating"]


@pytest.mark.parametrize(
    ("given", "material", "rule"),
    [
        ({"temperature_c": 200}, "GAR-MAX", "temperature.max"),
        ({"lead_free": True}, "DU", "lead.present"),
        ({"chemicals": [Chemical("sea water")]}, "DP4", "chemical.unsatisfactory"),
        ({"lubrication": "grease"}, "GAR-FIL", "grease.tape-liner"),
        ({"shaft_diameter_mm": 40, "motion": "rotating", "speed_rpm": 100}, "HSG", "speed.fiber"),
        ({"shaft_diameter_mm": 20, "radial_load_n": 1e6}, "GAR-MAX", "load.static"),
        ({"shaft_diameter_mm": 4}, "GAR-MAX", "fit.no-part"),
    ],
)
def test_what_is_known_rules_out(selector, given, material, rule):
    [result] = selector.narrow(Duty(**given), materials=[material]).materials
    assert result.verdict == "rejected" and rule in [step.id for step in result.steps]


def test_a_choice_shows_what_it_would_leave(selector):
    narrowing = selector.narrow(Duty(speed_rpm=10, grease_additives=["moly"], damp=True))
    assert set(narrowing.missing) >= {"motion", "lubrication"}
    assert not left_by(narrowing, "motion")["static"]
    greased = left_by(narrowing, "lubrication")["grease"]
    assert "GAR-MAX" in greased and not greased & {"DU", "DP4", "GAR-FIL"}
    housings = left_by(selector.narrow(Duty(lubrication="water")), "housing_material")
    assert housings["steel"] - housings["aluminium"] == {"DU-B", "DP4-B"}


def test_a_default_rules_nothing_out_but_a_stated_value_does(selector):
    short_lived = duty(required_life_h=900)  # DP4 lasts 443 h on carbon steel, 1,286 h on stainless
    assert "DP4" not in out(selector.narrow(short_lived))
    assert out(selector.narrow(replace(short_lived, **STATED)))["DP4"] == "life.required"


def test_a_half_filled_load_case_is_named(selector):
    narrowing = selector.narrow(Duty(load_cases=[LoadCase(motion="rotating", radial_load_n=5)]))
    assert {"load_cases[0].speed_rpm", "load_cases[0].share_percent"} <= set(narrowing.missing)


@pytest.mark.parametrize(
    "given",
    [{"radial_load_n": -1}, {"motion": "static", "speed_rpm": 5}, {"viscosity_cp": -1}],
)
def test_what_no_further_field_could_fix_is_an_error(selector, given):
    with pytest.raises(InvalidInputError, match=list(given)[-1]):
        selector.narrow(Duty(**given))


@pytest.mark.parametrize("seed", range(3))
def test_it_never_rules_out_what_a_completion_passes(selector, seed):
    pick, ruled_out = random.Random(seed), 0
    for _ in range(20):
        whole = random_duty(pick)
        selection = selector.select(whole, makers="all", detail="none", skip_suggestions=True)
        standing = {m.material for m in selection.materials if m.verdict in ("suitable", "caution")}
        for share in (0.15, 0.4, 0.7):
            names = [f.name for f in fields(Duty) if f.name not in KEPT and pick.random() < share]
            part = replace(whole, **{name: getattr(Duty, name) for name in names})
            narrowing = selector.narrow(part, makers="all")
            if not narrowing.missing and all(getattr(part, name) for name in WORDS):
                continue  # a filled-in form, whose flags count as answered
            if not narrowing.missing and whole.axial_load_n != part.axial_load_n:
                continue  # another duty, with no place for a washer
            ruled_out += len(out(narrowing))
            assert not standing & out(narrowing).keys(), (part, whole, out(narrowing))
            for field in {choice.field for choice in narrowing.choices}:
                left = left_by(narrowing, field).get(str(getattr(whole, field)))
                assert left is None or standing <= left, (part, whole, field)
    assert ruled_out > 100


def test_on_a_complete_duty_it_agrees_with_select(selector):
    pick = random.Random(9)
    for _ in range(30):
        whole = random_duty(pick)
        whole = replace(whole, **{n: v for n, v in STATED.items() if getattr(whole, n) is None})
        narrowing = selector.narrow(whole)
        assert narrowing.materials == selector.select(whole, skip_suggestions=True).materials
        assert not narrowing.missing and not narrowing.choices


def test_over_grpc_with_no_duty_at_all(server):
    response = server.stub.Narrow(NarrowRequest(filter={"makers": ["IKO"]}))
    assert [each.material for each in response.materials] == ["IKO-STEEL", "IKO-PTFE"]
    assert "motion" in response.missing and response.rulebook_digest and response.choices
