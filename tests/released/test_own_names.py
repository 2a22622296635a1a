"""A pack of format 1 keeps its meaning, whichever names have been built in since.

The names are taken from today's rulebook, so each new one is tried as soon as it exists.
"""

import json
from pathlib import Path

import pytest
from support import duty, steps_of, write_pack

from plainbearing import BadFileError, Chemical, Selector
from plainbearing.compat.first_release import first_release
from plainbearing.domain.part import FORMS
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.words.vocabulary import key_of

RELEASED = json.loads(Path(__file__).parent.joinpath("2a03235/names.json").read_text("utf-8"))
OWN_MATERIAL = {
    **{"maker": "Plant", "family": "metal_polymer", "book": "du", "sections": "1"},
    **{"description": "Ours.", "forms": ["bush"], "liner": "ptfe_lead", "backing": "steel"},
    "lead": "present",
}
ROWS = "part_number,material,form,inside_diameter_mm,outside_diameter_mm,length_mm\n"
DUTIES = [
    duty(),
    duty(lubrication="grease", regreased=True, load_type="alternating", misalignment_deg=0.01),
    duty(motion="oscillating", speed_rpm=None, swing_deg=60, cycles_per_min=5, temperature_c=90),
]


@pytest.fixture(scope="module")
def today():
    return Rulebook()


@pytest.fixture(scope="module")
def new_names(today):
    """With the functions, and the symbols that methods use for their own working."""
    symbols = {name.rpartition(".")[2] for name in today.ruleset.scope.facts}
    names = {*symbols, *today.ruleset.lookups, *today.ruleset.scope.functions, "exp", "ln", "pi"}
    return sorted(filter(str.isidentifier, names - {*RELEASED["facts"], *RELEASED["lookups"]}))


@pytest.fixture(scope="module")
def own_material(selector):
    du = selector.list_materials()[0]
    properties = {p.name: p.value for p in du.properties if p.name in RELEASED["facts"]}
    return OWN_MATERIAL | {"properties": properties}


def pack(folder, catalog=None, parts="", **sections):
    files = {"rules__site_yaml": json.dumps({"format": 1, **sections})}
    if catalog:
        files["catalog__site_yaml"] = json.dumps({"format": 1, **catalog})
    if parts:
        files["catalog__parts_csv"] = ROWS + parts
    return write_pack(folder, **files)


def rule(id, **keys):
    return {"id": id, "say": "Ours.", "source": "Plant"} | keys


def ours(result):
    return {step.id: step.message for step in result.trail if step.source == "Plant"}


def built_in_answers(selector):
    """Of every material, without the pack's own steps."""
    return [
        (r.part.part_number, r.verdict, r.life, [s[:3] for s in r.trail if s.source != "Plant"])
        for each in DUTIES
        for r in selector.select(each, makers=["all"], limit=1000).parts
    ]


def test_the_list_of_first_names_is_the_releases():
    first = first_release()
    assert set(first.rules) == set(RELEASED["rules"])
    assert set(first.names) >= {*RELEASED["facts"], *RELEASED["lookups"]}
    assert set(first.materials) == set(RELEASED["facts"]["material"]["words"])


def test_a_fact_of_any_newer_name_is_the_packs_own(tmp_path, selector, new_names):
    rules = [rule(f"site.set-{n}", set={name: n + 1}) for n, name in enumerate(new_names)]
    rules += [
        rule(f"site.{n}", when=f"{name} > {n}", verdict="info", say=f"{{{name}}}")
        for n, name in enumerate(new_names)
    ]
    site = Selector(pack(tmp_path, rules=rules))
    said = ours(site.evaluate(duty(), "4030DU").result)
    assert [said[f"site.{n}"] for n in range(len(new_names))] == [
        str(n + 1) for n in range(len(new_names))
    ]
    assert built_in_answers(site) == built_in_answers(selector)


def test_a_curve_of_any_newer_name_is_the_packs_own(tmp_path, selector, new_names):
    curves = {name: {"source": "Plant", "points": {0: 0, 100: 200}} for name in new_names}
    rules = [
        rule(f"site.{n}", require=f"{name}(shaft_diameter_mm) >= 0", verdict="info", say="{value}")
        for n, name in enumerate(new_names)
    ]
    site = Selector(pack(tmp_path, curves=curves, rules=rules))
    assert list(ours(site.evaluate(duty(), "4030DU").result).values()) == ["80"] * len(new_names)
    assert built_in_answers(site) == built_in_answers(selector)


def test_a_property_of_any_newer_name_is_the_packs_own(tmp_path, selector, new_names, own_material):
    material = own_material | {
        "properties": own_material["properties"] | dict.fromkeys(new_names, 7)
    }
    catalog = {
        "properties": {n: {"means": "Ours."} for n in new_names},
        "materials": {"P": material},
    }
    rules = [
        rule(f"site.{n}", when=f"known({name})", verdict="info", say=f"{{{name}}}")
        for n, name in enumerate(new_names)
    ]
    site = Selector(pack(tmp_path, catalog, "P-1,P,bush,41,45,30\n", rules=rules))
    assert list(ours(site.evaluate(duty(), "P-1").result).values()) == ["7"] * len(new_names)
    assert built_in_answers(site) == built_in_answers(selector)


def test_an_own_factor_is_still_overridden_by_its_name(tmp_path):
    facts = {"bearing_count": {"type": "band", "symbol": "nB", "means": "Ours."}}
    rules = [rule("site.count", set={"bearing_count": 4}, say="{bearing_count}")]
    site = Selector(pack(tmp_path, facts=facts, rules=rules))
    for name in ("bearing_count", "nB"):
        result = site.evaluate(duty(overrides={name: 3}), "4030DU").result
        assert [step.value for step in steps_of(result, "site.count")] == [3]


def test_a_pack_can_say_that_it_means_the_built_in_fact(tmp_path):
    rules = [rule("site.sloped", set={"guide": "fiber"})]
    with pytest.raises(BadFileError, match="guide is given by the service"):
        Selector(pack(tmp_path, rules=rules, builtin=["guide"]))


def test_a_rule_of_any_newer_id_fires_and_loses_no_fact(tmp_path, selector, today):
    ids = [each.id for each in today.ruleset.rules if each.id not in RELEASED["rules"]]
    site = Selector(pack(tmp_path, rules=[rule(id, verdict="info") for id in ids]))
    assert set(ours(site.evaluate(duty(), "4030DU").result)) == set(ids)
    for each in DUTIES:
        for before in selector.select(each, makers=["all"], limit=1000).parts[::5]:
            assert site.evaluate(each, before.part.part_number).result.life == before.life


def test_each_rule_of_the_release_that_sets_a_fact_can_be_restated(tmp_path):
    """As a pack did to change one figure. Those conditions now take in newer materials."""
    rules = [
        rule(id, set=was["set"], **({"when": was["when"]} if was["when"] else {}))
        | {"drawing": any(RELEASED["facts"][name]["stage"] == "drawing" for name in was["set"])}
        for id, was in first_release().setters.items()
    ]
    result = Selector(pack(tmp_path, rules=rules)).evaluate(duty(), "4030DU").result
    assert result.life.hours == pytest.approx(959.3, abs=0.05)


def test_the_packs_value_holds_where_a_newer_rule_sets_another(tmp_path):
    steady = 'family == "metal_polymer" and not changing_load'
    rules = [
        rule("load.metal-polymer-steady", when=steady, set={"load_limit_mpa": 17}),
        rule("site.shown", when=steady, verdict="info", say="{load_limit_mpa}"),
    ]
    site = Selector(folder := pack(tmp_path, rules=rules))
    for material in ("DU", "E40", "SKF-M"):
        parts = site.list_parts(materials=[material], forms=["bush"], shaft_diameter_mm=40)
        assert ours(site.evaluate(duty(), parts[0].part_number).result)["site.shown"] == "17"
    assert any("in place of rule" in each for each in Rulebook([read_pack(folder)]).site_changes)


def test_a_clash_that_the_release_refused_is_still_refused(tmp_path):
    rules = [rule("site.limit", when='book == "du"', set={"load_limit_mpa": 17})]
    with pytest.raises(BadFileError, match=r"differently from rule load\.metal-polymer-steady"):
        Selector(pack(tmp_path, rules=rules))


def test_a_material_of_any_newer_id_is_the_packs_own(tmp_path, selector, today, own_material):
    ids = sorted(today.catalog.settings.newer_materials)
    books = dict.fromkeys(today.catalog.settings.handbooks, "Our binder")
    books = {book: title for book, title in books.items() if book not in first_release().books}
    rows = "".join(f"OUR-{n},{id},bush,40,44,30\n" for n, id in enumerate(ids))
    catalog = {"handbooks": books, "materials": {id.lower(): own_material for id in ids}}
    site = Selector(pack(tmp_path, catalog, rows))
    offered = {r.part.part_number: r for r in site.select(duty(), limit=1000).parts}
    assert len(ids) >= 10
    for n, id in enumerate(ids):
        assert offered[f"OUR-{n}"].life.hours == pytest.approx(959.3, abs=0.05)
        assert [part.part_number for part in site.list_parts(materials=[id])] == [f"OUR-{n}"]
        (ours_, *_) = selector.list_parts(materials=[id], forms=FORMS, stock_only=True)
        before, after = (s.evaluate(DUTIES[2], ours_.part_number).result for s in (selector, site))
        assert (after.verdict, after.life) == (before.verdict, before.life)
        assert [step.source for step in after.trail] == [step.source for step in before.trail]
        assert ours_.part_number not in offered


def test_a_part_of_any_newer_number_is_the_packs_own(tmp_path, today):
    newer = today.catalog.settings.newer_materials
    numbers = {p.series: p.part_number for p in today.catalog.parts if p.material in newer}.values()
    site = Selector(pack(tmp_path, parts="".join(f'"{n}",DP4,bush,41,45,33\n' for n in numbers)))
    found = {(part.material, part.length_mm) for part in map(site.get_part, numbers)}
    assert found == {("DP4", 33)}


def test_the_packs_limits_for_rows_refuse_no_newer_row(tmp_path):
    """They are the tightest that the release's own rows met."""
    relations = {"capacity_tolerance": 0.005, "flange_allowance_mm": 0.5, "nominal_within_mm": 0.5}
    relations["dynamic_capacity_n_per_mm2"] = 98.07
    assert Selector(pack(tmp_path, {"relations": relations})).get_part("4030DU")


@pytest.mark.parametrize("as_synonym", [True, False])
def test_any_newer_word_takes_the_packs_meaning(tmp_path, today, as_synonym):
    fields = {"shaft_material": "bronze", "housing_material": "zinc", "chemical": "acetone"}
    fields |= {"machine": "roller"}
    old = {key_of(s) for e, w in RELEASED["words"].items() for s in (e.split(": ")[1], *w["also"])}
    words, rules, new = {}, [], {}
    for listed, meaning in fields.items():
        spellings = {key_of(each): each for each in today.layers.vocabularies[listed].spellings()}
        new[listed] = [spelling.upper() for key, spelling in spellings.items() if key not in old]
        kind = today.layers.vocabularies[listed].entries[meaning].kind
        own = {meaning: {"also": new[listed]}}
        words[listed] = own if as_synonym else {each: {"kind": kind} for each in new[listed]}
        rules.append(rule(f"site.{listed}", verdict="info", say=f"{{{listed}}}"))
    site = Selector(pack(tmp_path, words=words, rules=rules))
    for listed, meaning in fields.items():
        for text in new[listed]:
            given = {"chemicals": [Chemical(text)]} if listed == "chemical" else {listed: text}
            said = ours(site.evaluate(duty(**given), "4030DU").result)[f"site.{listed}"]
            assert said == (meaning if as_synonym else text)
