"""Which part comes first, what its summary says, and whose parts are offered."""

from dataclasses import replace

import pytest
from duties import random_duties
from pytest import approx
from support import duty, write_pack

from plainbearing import BadFileError, Duty, InvalidInputError, Selector

PIN = Duty(
    shaft_diameter_mm=40,
    radial_load_n=100_000,
    motion="oscillating",
    amplitude_deg=20,
    cycles_per_min=6,
)


def makers_in(selector, results):
    makers = {material.id: material.maker for material in selector.list_materials()}
    return {makers[result.part.material] for result in results}


def test_longest_life_offers_the_length_that_lives_longest(selector):
    hard = replace(PIN, shaft_material="hardened steel")
    first = selector.select(hard, materials=["HSG"]).parts[0]
    lives = [selector.evaluate(hard, f"4045{n}HSG").result.life.hours for n in (20, 30, 40, 60, 80)]
    assert first.life.hours == max(lives) > lives[0]


def test_a_caution_on_our_own_default_does_not_lower_the_rank(selector):
    first = selector.select(PIN).parts[0]
    assert (first.verdict, first.life.hours > 40_000) == ("caution", True)
    assert "at least 50 HRC" in first.summary
    stated = selector.select(replace(PIN, shaft_material="carbon steel")).parts[0]
    assert (stated.verdict, stated.life.hours < 1000) == ("suitable", True)


def test_fewer_cautions_come_first(selector):
    dirty = replace(PIN, radial_load_n=20_000, lubrication="grease", regreased=True, abrasive=True)
    dirty = replace(dirty, shaft_material="hardened steel", misalignment_deg=3, required_life_h=200)
    assert selector.select(dirty).parts[0].part.sealed


def test_among_reviews_the_nearest_to_passing_comes_first(selector):
    fast = duty(shaft_diameter_mm=20, radial_load_n=1000, speed_rpm=1500, lubrication="oil")
    parts = selector.select(fast, materials=["DP4"], forms=["bush"], limit=50).parts
    assert {result.verdict for result in parts} == {"review"}
    assert [r.pv_mpa_m_s for r in parts] == sorted(r.pv_mpa_m_s for r in parts)


@pytest.mark.parametrize("rank_by", ["best_fit", "longest_life"])
def test_no_life_does_not_lead_a_rated_one(selector, rank_by):
    light = replace(PIN, shaft_diameter_mm=42, radial_load_n=2000)
    parts = selector.select(light, rank_by=rank_by, limit=50).parts
    rated = [result.life is not None for result in parts if result.verdict == "suitable"]
    assert rated == sorted(rated, reverse=True) and {*rated} == {True, False}


@pytest.mark.parametrize("detail", ["full", "none"])
def test_the_summary_names_what_governs_and_what_to_draw(selector, detail):
    result = selector.evaluate(duty(required_life_h=900), "4030DU", detail=detail).result
    assert (result.governing_step, result.usage) == ("life.required", approx(900 / 959.3, 1e-3))
    for text in ("Suitable", "94 %", "900 h required", "f7", "Ra 0.4", "H7", "DU handbook (2023)"):
        assert text in result.summary
    assert result.summary.count(". ") == 2


def test_the_summary_of_a_rejected_part_says_why(selector):
    result = selector.evaluate(duty(temperature_c=350), "4030DU").result
    assert (result.governing_step, result.usage) == ("temperature.max", approx(350 / 280))
    assert result.summary.startswith("Rejected: 350 °C against a maximum of 280 °C")


def test_a_life_past_any_machine_is_not_printed_as_a_figure(selector):
    result = selector.evaluate(
        replace(PIN, radial_load_n=900, cycles_per_min=0.01), "404840GM"
    ).result
    assert result.life.hours > 1e9 and "not limited by wear" in result.summary
    assert result.governing_step == "load.limit"  # and not the default temperature


def test_other_makers_are_offered_only_when_they_are_asked_for(selector):
    def offered(**wanted):
        return makers_in(selector, selector.select(duty(speed_rpm=5), limit=200, **wanted).parts)

    assert offered() == {"GGB", "IKO"}
    assert offered(makers=["iko"]) == {"IKO"}
    everyone = {material.maker for material in selector.list_materials()}
    assert offered(makers="all") == everyone - {"FLURO"}  # which makes only rod ends
    assert offered(makers=["IKO"], materials=["DU"]) == {"GGB"}
    with pytest.raises(InvalidInputError, match=r"filter.makers\[1\].*did you mean 'GGB'"):
        offered(makers=["IKO", "GBB"])


def test_a_site_chooses_its_makers_and_hears_when_another_would_serve(tmp_path):
    (tmp_path / "catalog").mkdir()
    (choice := tmp_path / "catalog/makers.yaml").write_text("format: 1\nmakers: [IKO]\n")
    site = Selector(write_pack(tmp_path))
    selection = site.select(duty(required_life_h=900))
    assert {each.material for each in selection.materials} == {"IKO-STEEL", "IKO-PTFE"}
    suggestion = selection.suggestions[0]
    assert suggestion.field == "filter.makers"
    again = site.select(suggestion.duty, makers=[suggestion.value]).parts[0]
    assert again.part.part_number == suggestion.part_number
    choice.write_text("format: 1\nmakers: [IKOO]\n")
    with pytest.raises(BadFileError, match=r"makers\.yaml:2: unknown maker"):
        Selector(tmp_path)


def test_a_note_says_that_makers_methods_differ(selector):
    greased = replace(PIN, radial_load_n=10_000, lubrication="grease", regreased=True)
    assert any("methods of GGB and IKO differ" in note for note in selector.select(greased).notes)
    assert not any("differ" in note for note in selector.select(greased, makers="GGB").notes)


def test_less_detail_changes_no_summary(selector):
    def gists(each, detail):
        parts = selector.select(each, detail=detail, skip_suggestions=True).parts
        return [(part.summary, part.governing_step, part.usage) for part in parts]

    whole = [gists(each, "full") for each in random_duties(31, 40)]
    assert sum(map(len, whole)) > 100
    assert [gists(each, "none") for each in random_duties(31, 40)] == whole


def test_a_wide_search_judges_each_stock_part_as_evaluate_does(selector):
    shafts = {"shaft_diameter_mm": 20, "max_shaft_diameter_mm": 60}
    wanted = {"materials": ["DU", "DP4"], "forms": ["bush", "flanged_bush"], "stock_only": True}
    wide = duty(**shafts, required_life_h=400)
    listed = [part for part in selector.list_parts(**wanted, **shafts) if part.supply == "stock"]
    alone = {part.part_number: selector.evaluate(wide, part.part_number).result for part in listed}
    standing = {number: each for number, each in alone.items() if each.verdict != "rejected"}
    together = selector.select(wide, limit=1000, **wanted).parts
    assert 64 < len(standing) < len(alone)  # more than are judged at a time
    assert {each.part.part_number: each for each in together} == standing
