"""The choices and the advice that an engineer would expect, beyond the verdict."""

from dataclasses import replace

import pytest
from duties import random_duties
from pytest import approx

from plainbearing import Chemical, Duty, Selector
from plainbearing.advice.suggestions import suggest

PIVOT = Duty(
    shaft_diameter_mm=40,
    radial_load_n=8000,
    motion="oscillating",
    swing_deg=60,
    cycles_per_min=4,
    required_life_h=1000,
)
TURNING = Duty(shaft_diameter_mm=20, radial_load_n=2000, motion="rotating", speed_rpm=30)


def ids(notes):
    return [note.id for note in notes]


@pytest.mark.parametrize("material", ["DU", "GAR-MAX"])
@pytest.mark.parametrize("hazard", ["shock", "abrasive"])
def test_a_usual_length_is_preferred_under_shock_or_in_dirt(selector, material, hazard):
    calm = replace(PIVOT, radial_load_n=3000, shaft_material="hard chrome")
    lengths = [
        selector.select(duty, materials=[material], forms=["bush"]).parts[0].part.length_mm
        for duty in (calm, replace(calm, **{hazard: True}))
    ]
    assert lengths == [20, 30]


def test_with_no_life_to_size_by_the_longest_is_offered(selector):
    light = replace(PIVOT, radial_load_n=2000, max_length_mm=60)
    first = selector.select(light, materials=["HPM"]).parts[0]
    assert (first.verdict, first.life, first.part.length_mm) == ("review", None, 60)


def test_in_oil_the_dry_pv_limit_does_not_order_the_materials(selector):
    pump = replace(TURNING, radial_load_n=5000, speed_rpm=2500, temperature_c=70)
    pump = replace(pump, lubrication="oil", lubricant="HLP 46", shaft_roughness_um=0.15)
    assert selector.select(pump, skip_suggestions=True).parts[0].part.material == "DP4"


def test_a_dry_steel_sphere_comes_after_a_maintenance_free_one(selector):
    slow = replace(PIVOT, shaft_diameter_mm=30, radial_load_n=1000, misalignment_deg=2)
    parts = selector.select(slow, forms=["spherical"], limit=50).parts
    assert parts[0].part.material == "IKO-PTFE"
    assert "IKO-STEEL" in {result.part.material for result in parts}


@pytest.mark.parametrize("rank_by", ["best_fit", "longest_life"])
def test_the_search_for_the_best_alone_agrees_with_the_full_one(selector, rank_by):
    compared = 0
    for duty in random_duties(77, 40):
        full = selector.select(duty, rank_by=rank_by, makers="all", limit=1, skip_suggestions=True)
        row = selector.screen(duty, rank_by=rank_by, makers="all")
        if row.result:
            first = full.sets[0] if full.set_leads else full.parts[0].part
            assert row.result.part.part_number == first.part_number
            compared += 1
    assert compared > 15


def test_among_equal_sets_one_maker_comes_first(selector):
    both = replace(PIVOT, radial_load_n=20_000, axial_load_n=30_000, required_life_h=3000)
    makers = {material.id: material.maker for material in selector.list_materials()}
    first = selector.select(both, materials=["DU", "E40"]).sets[0]
    assert len({makers[member.result.part.material] for member in first.members}) == 1
    assert selector.screen(both, materials=["DU", "E40"]).set.part_number == first.part_number


def test_a_set_lives_no_longer_than_the_supported_ring_of_its_washer(selector):
    both = replace(TURNING, radial_load_n=200, axial_load_n=3000, speed_rpm=10)
    whole = selector.evaluate(both, "GAR-MAX 20x27x25 + WC20DU").set
    # WC20DU is 22 × 38 mm, and the bush takes the middle 27 mm of its seat.
    share = (38**2 - 27**2) / (38**2 - 22**2)
    assert whole.life.hours == approx(share * whole.members[1].result.life.hours)


def test_the_summary_leads_with_what_rules_out_the_material(selector):
    acid = replace(TURNING, chemicals=[Chemical("sulfuric acid 10%")], required_life_h=90_000)
    result = selector.evaluate(acid, "2020DU").result
    assert result.summary.startswith("Rejected: DU does not resist sulfuric acid.")
    assert "fails on life" in result.summary and " more" not in result.summary


def test_the_summary_names_the_topic_of_every_other_objection(selector):
    checked = 0
    for duty in random_duties(78, 20):
        for result in selector.select(duty, detail="problems", skip_suggestions=True).parts:
            unnamed = {
                step.id
                for step in result.trail
                if step.topic.replace("_", " ") not in result.summary
            }
            assert len(unnamed) <= 1  # the one that is quoted
            checked += len({step.topic for step in result.trail}) > 1
    assert checked > 10


def test_the_summary_gives_limits_where_there_is_no_class_and_keeps_a_finer_finish(selector):
    inch = replace(TURNING, shaft_diameter_mm=None, shaft_roughness_um=0.1)
    summary = selector.evaluate(inch, "16DU16").result.summary
    assert "shaft 25.34" in summary and "housing 28.5" in summary and "Ra 0.1 µm" in summary
    greased = replace(inch, lubrication="grease")
    assert "undersize shaft of 25.085" in selector.evaluate(greased, "PCZ 1616 M").result.summary


def test_headroom_gives_the_life_at_each_limit(selector):
    for limit in selector.evaluate(TURNING, "2020DU", with_headroom=True).headroom:
        there = selector.evaluate(replace(TURNING, **{limit.field: limit.most}), "2020DU").result
        assert limit.life == there.life and "where the life is" in limit.message


def test_no_suggestion_is_over_three_times_and_more_makers_never_make_one_worse(selector):
    heavy = replace(PIVOT, radial_load_n=150_000, cycles_per_min=20, required_life_h=3000)
    few, many = (
        {found.field: found.value for found in selector.select(heavy, makers=makers).suggestions}
        for makers in ("GGB", "all")
    )
    eased = {"radial_load_n", "cycles_per_min", "required_life_h"} & few.keys()
    assert eased
    for field in eased:
        assert getattr(heavy, field) / 3 <= float(few[field]) <= float(many[field])


def test_a_bush_that_is_long_for_a_soft_shaft_says_so(selector):
    gate = Duty(
        shaft_diameter_mm=300,
        radial_load_n=2_500_000,
        motion="oscillating",
        swing_deg=60,
        cycles_per_min=0.02,
        shaft_material="duplex 2205",
        required_cycles=20_000,
    )
    notes = selector.select(gate, materials=["HPMB"]).notes
    [note] = [note for note in notes if note.id == "length-set-by-shaft"]
    assert "hard chrome" in note and "300x310x150" in note


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"speed_rpm": 6000}, "rolling"),
        ({"radial_load_n": 12_000, "speed_rpm": 2500, "lubrication": "oil"}, "hydrodynamic"),
        ({"temperature_c": 400}, "high-temperature"),
        ({"axial_load_n": 9000, "misalignment_deg": 3}, "angular-contact"),
    ],
)
def test_where_nothing_serves_a_class_of_bearing_is_named(selector, changes, expected):
    duty = replace(TURNING, **changes, required_life_h=5000)
    assert f"look-at-{expected}" in ids(selector.select(duty, makers="all").notes)


def test_no_class_is_named_where_a_part_passes(selector):
    notes = selector.select(replace(TURNING, speed_rpm=120)).notes
    assert not [name for name in ids(notes) if name.startswith("look-at")]


def test_a_row_in_which_nothing_fits_names_the_steps(selector):
    row = selector.screen(replace(TURNING, temperature_c=400))
    assert row.result is None and "temperature" in {step.topic for step in row.ruled_out_by}
    assert {step.outcome for step in row.ruled_out_by} == {"reject"}
    unlisted = selector.screen(replace(TURNING, shaft_diameter_mm=1.1))
    assert ids(unlisted.ruled_out_by) == ["fit.no-part"]
    assert not selector.screen(TURNING).ruled_out_by


def test_a_row_in_which_nothing_fits_leads_with_the_nearest_miss(selector):
    cylinder_eye = Duty(
        shaft_diameter_mm=45,
        radial_load_n=110_000,
        load_type="alternating",
        motion="oscillating",
        swing_deg=30,
        cycles_per_min=4,
        lubrication="grease",
        misalignment_deg=2,
        required_life_h=3000,
    )
    row = selector.screen(cylinder_eye)
    # Only a spherical bearing takes this tilt, so why a bush fails is of little use.
    assert (row.verdict, row.ruled_out_by[0].topic) == ("rejected", "life")
    assert row.reasons[0].startswith(("GE45", "SB45"))


def test_a_row_names_the_makers_of_a_form_that_the_usual_ones_lack(selector):
    [reason] = selector.screen(replace(TURNING, shaft_diameter_mm=12), forms=["rod_end"]).reasons
    assert reason.endswith("allow parts by FLURO and Schaeffler.")


def test_a_summary_rounds_a_shafts_reduction_up_to_a_micrometre(selector):
    result = selector.evaluate(replace(TURNING, temperature_c=28), "2020DU").result
    assert 0 < result.installation.shaft_reduction_mm < 0.001
    assert "shaft f7 less 0.001 mm" in result.summary


def test_size_names_no_shaft_for_a_bush_under_thrust(selector):
    sizing = selector.size(replace(TURNING, axial_load_n=2000), "DU")
    assert (sizing.result, sizing.least_shaft_diameter_mm) == (None, None)
    assert "needs-a-set" in ids(sizing.notes)


@pytest.mark.parametrize(("material", "shaft"), [("GAR-MAX", 3), ("E50", 2), ("E40", 400)])
def test_size_reviews_a_bore_that_is_not_made(selector, material, shaft):
    light = replace(TURNING, shaft_diameter_mm=shaft, radial_load_n=5 * shaft**2, speed_rpm=2)
    light = replace(light, lubrication="grease" if material == "E50" else "dry")
    result = selector.size(light, material).result
    assert result.verdict == "review" and "fit.bore-not-made" in ids(result.trail)


def test_size_keeps_a_metric_bore_and_reviews_a_washer_of_over_three_bores(selector):
    thrust = replace(TURNING, radial_load_n=None, axial_load_n=50_000, required_life_h=1000)
    result = selector.size(thrust, "DU", "thrust_washer").result
    assert (result.verdict, result.part.inside_diameter_mm) == ("review", 22)


@pytest.mark.parametrize(("duty", "verdict"), [(None, "review"), (TURNING, "caution")])
def test_losing_freedom_from_lead_is_a_shortfall(selector, duty, verdict):
    parts = selector.find_substitutes("2020DP4", duty=duty).parts
    [leaded] = [result for result in parts if result.part.material == "DU"]
    assert leaded.verdict == verdict and "contains lead" in leaded.summary


@pytest.mark.parametrize(
    ("number", "first"), [("GE30EC", "GE30UK"), ("PCM 202320 M", "EGB2020-E50")]
)
def test_a_substitute_of_the_like_kind_comes_first(selector, number, first):
    found = selector.find_substitutes(number, makers="all").parts
    assert found[0].part.part_number.startswith(first)


def test_sealed_parts_are_compared_by_the_limits_of_their_seals(selector):
    parts = selector.find_substitutes("GE50DO-2RS", makers="all").parts
    [iko] = [result for result in parts if result.part.part_number == "GE50ES-2RS"]
    assert [(step.value, step.limit) for step in iko.trail if step.unit == "°C"] == [(80, 130)]


def test_a_limit_that_is_not_known_ranks_after_one_that_is_missed(tmp_path):
    # Only DU declares a gamma dose here, and misses this limit by 2.5 times. SKF-E declares none.
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/site.yaml").write_text(
        "format: 1\nrules:\n"
        "  - {id: site.dose, require: max_gamma_dose_gy >= 2500000, verdict: review,\n"
        "     say: The dose is too high., source: A test}\n"
    )
    found = Selector(tmp_path).select(TURNING, materials=["SKF-E", "DU"], limit=50).parts
    materials = [result.part.material for result in found]
    assert {result.verdict for result in found} == {"review"}
    assert materials == sorted(materials) and set(materials) == {"DU", "SKF-E"}


def test_a_site_sets_how_large_a_change_may_be_suggested(selector, tmp_path):
    (tmp_path / "catalog").mkdir()
    (tmp_path / "catalog/advice.yaml").write_text("format: 1\nlargest_suggested_change: 200\n")
    hopeless = replace(TURNING, required_life_h=500_000)
    built_in, of_site = (
        {found.field: found.value for found in rules.select(hopeless, materials=["DU"]).suggestions}
        for rules in (selector, Selector(tmp_path))
    )
    assert "required_life_h" not in built_in
    assert 500_000 / 200 <= float(of_site["required_life_h"]) < 500_000 / 3


def test_a_list_of_parts_with_no_rated_life_says_so(selector):
    light = replace(PIVOT, radial_load_n=2000)
    assert "none-is-rated" in ids(selector.select(light, materials=["HPM"]).notes)
    assert "none-is-rated" not in ids(selector.select(light, materials=["HPM", "DU"]).notes)


def test_more_makers_push_no_suggestion_off_a_full_list(selector, monkeypatch):
    monkeypatch.setattr(suggest, "MAX_SUGGESTIONS", 2)
    # Another maker's part also allows a shorter life, which is tried before a lower speed.
    duty = replace(PIVOT, radial_load_n=30_000, cycles_per_min=30, required_life_h=6000)
    duty = replace(duty, shaft_material="bronze")
    usual, everyone = (
        [found.field for found in selector.select(duty, makers=makers).suggestions]
        for makers in ((), "all")
    )
    assert usual == everyone == ["shaft_material", "cycles_per_min"]
