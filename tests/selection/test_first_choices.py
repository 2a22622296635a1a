"""Duties in which the first part was once one that no engineer would order."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from duties import random_duties

from plainbearing import Chemical, Duty

RULES = Path(__file__).parents[2] / "rules"
TURNING = Duty(shaft_diameter_mm=40, radial_load_n=900, motion="rotating", speed_rpm=8)
NEXT_SENTENCE = re.compile(r"(?<!\bp)(?<!\bFig)[.!?] +[A-Z0-9{]")


def select(selector, duty):
    return selector.select(duty, makers="all", limit=1, detail="none")


def test_in_an_acid_a_fiber_bush_with_no_life_comes_before_metal_with_one(selector):
    barrel = replace(TURNING, shaft_material="titanium", required_life_h=8000, temperature_c=50)
    barrel = replace(barrel, lubrication="process_fluid", chemicals=[Chemical("H2SO4", 15)])
    first = select(selector, barrel).parts[0]
    assert (first.part.material, first.verdict, first.life) == ("GAR-MAX", "review", None)


def test_a_doubt_about_the_default_finish_does_not_put_a_sphere_before_a_bush(selector):
    lever = replace(TURNING, shaft_material="bright mild steel", required_life_h=500)
    first = select(selector, lever).parts[0]
    assert (first.part.form, first.verdict) == ("bush", "caution")


def test_a_bronze_is_not_offered_for_a_crank_pin_by_lacking_a_pv_limit(selector):
    crank = replace(TURNING, shaft_diameter_mm=120, radial_load_n=600_000, speed_rpm=60)
    crank = replace(crank, lubrication="oil", lubricant="CLP 150", temperature_c=50)
    answer = select(selector, replace(crank, load_type="fluctuating", required_life_h=20_000))
    assert not answer.parts
    assert "look-at-hydrodynamic" in {note.id for note in answer.notes}


def test_under_water_the_class_to_look_at_is_not_a_rolling_bearing(selector):
    screw = replace(TURNING, speed_rpm=300, lubrication="water", required_life_h=250_000)
    notes = {note.id for note in select(selector, replace(screw, abrasive=True)).notes}
    assert "look-at-water-lubricated" in notes and "look-at-rolling" not in notes


def test_a_part_that_passes_uses_no_more_than_all_of_its_nearest_limit(selector):
    # 40 kN on 20 × 20 mm is 100 MPa, against E40's 140. DU would fail here by fatigue, a caution.
    heavy = Duty(radial_load_n=40_000, motion="oscillating", swing_deg=40, cycles_per_min=6)
    result = selector.evaluate(replace(heavy, required_life_h=100), "EGB2020-E40").result
    assert (result.verdict, result.usage) == ("caution", pytest.approx(100 / 140))


def test_every_built_in_objection_is_one_sentence():
    """A summary quotes its chief objection whole, and adds two sentences of its own."""
    files = [*RULES.glob("general/*.yaml"), *RULES.glob("kinds/*"), *RULES.glob("makers/*/*.yaml")]
    objections = [
        rule
        for file in files
        for rule in yaml.load(file.read_bytes(), yaml.CSafeLoader).get("rules", ())
        if rule.get("verdict") in ("caution", "review", "reject")
    ]
    assert len(objections) > 200
    assert [rule["id"] for rule in objections if NEXT_SENTENCE.search(rule["say"])] == []


def test_a_summary_has_at_most_three_sentences(selector):
    summaries = [
        result.summary
        for duty in random_duties(5, 25)
        for result in selector.select(duty, makers="all", skip_suggestions=True).parts
    ]
    assert len(summaries) > 80
    assert [text for text in summaries if len(NEXT_SENTENCE.findall(text)) > 2] == []
