"""Whole answers in which a part once led by lacking a rule that a like part has."""

from plainbearing import Duty


def select(selector, **fields):
    return selector.select(Duty(**fields), makers=["all"], skip_suggestions=True)


def test_an_unrated_grade_is_not_offered_where_its_rated_sister_wears_out(selector):
    answer = select(
        selector,
        shaft_diameter_mm=70,
        radial_load_n=350_000,
        motion="oscillating",
        swing_deg=60,
        cycles_per_min=10,
        lubrication="oil",
        shaft_material="nitrided steel",
        load_type="fluctuating",
        required_cycles=10_000_000,
    )
    assert answer.rejected_by_rule["life.bounded-by-sister"]
    # A bronze has no rated sister, so it is left as a question for its maker.
    assert {result.verdict for result in answer.parts} == {"review"}
    assert all(result.part.material.startswith("ISB-") for result in answer.parts)


def test_no_rigid_bush_and_washer_serve_at_one_and_a_half_degrees(selector):
    answer = select(
        selector,
        shaft_diameter_mm=30,
        radial_load_n=50_000,
        axial_load_n=20_000,
        motion="oscillating",
        swing_deg=20,
        cycles_per_min=4,
        misalignment_deg=1.5,
        lubrication="grease",
        relubrication_interval_h=8,
        required_life_h=500,
    )
    assert not answer.parts and not answer.sets


def test_dp4_leads_in_a_gear_pump(selector):
    answer = select(
        selector,
        shaft_diameter_mm=20,
        radial_load_n=5000,
        motion="rotating",
        speed_rpm=2500,
        lubrication="oil",
        lubricant="HLP 46",
        temperature_c=70,
        shaft_material="case hardened steel",
        shaft_roughness_um=0.15,
        required_life_h=5000,
    )
    assert answer.parts[0].part.material == "DP4"


def test_dry_steel_on_steel_is_not_offered_for_decades_outdoors(selector):
    answer = select(
        selector,
        shaft_diameter_mm=100,
        radial_load_n=12_000,
        motion="oscillating",
        swing_deg=110,
        cycles_per_min=0.002,
        damp=True,
        misalignment_deg=1,
        required_cycles=11_000,
    )
    offered = {result.part.material for result in answer.parts}
    assert offered and offered.isdisjoint({"IKO-STEEL", "INA-STEEL"})


def test_five_degrees_leave_only_spheres(selector):
    answer = selector.narrow(Duty(misalignment_deg=5), makers=["all"])
    verdicts = {result.material: result.verdict for result in answer.materials}
    assert {verdicts[name] for name in ("DU", "E40", "E40-B", "INA-ZGB", "SKF-E")} == {"rejected"}
    assert verdicts["INA-STEEL"] == "review"
