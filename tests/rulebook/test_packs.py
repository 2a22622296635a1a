import json
import pickle
import shutil

import jsonschema
import pytest
from ruamel.yaml import YAML
from support import EXAMPLES, ROOT, duty, steps_of, write_pack

from plainbearing import Chemical, InvalidInputError, Selector
from plainbearing.rulebook.language.schema import json_schema

PACK = EXAMPLES / "site-pack"


@pytest.fixture(scope="module")
def site():
    return Selector([PACK])


def numbers(selection):
    return [result.part.part_number for result in selection.parts]


def test_a_replaced_rule_shows_in_the_trail(site):
    result = site.evaluate(duty(temperature_c=270), "4030DU").result
    marker, own = steps_of(result, "temperature.max")
    assert "replaced" in marker.message
    assert (own.outcome, own.limit, own.source) == ("reject", 260, "Example policy 2")


def test_a_rule_that_is_switched_off_shows_where_it_would_have_fired(site):
    greased = site.evaluate(duty(lubrication="grease"), "4030DU").result
    assert greased.verdict == "suitable"
    assert "switched this rule off" in steps_of(greased, "grease.not-recommended")[0].message
    assert not steps_of(site.evaluate(duty(), "4030DU").result, "grease.not-recommended")


def test_switching_off_a_factor_gives_no_life_rather_than_a_wrong_one(tmp_path):
    selector = Selector(write_pack(tmp_path, "disable: [temperature.dry-factor]"))
    result = selector.evaluate(duty(required_life_h=10), "4030DU").result
    assert (result.verdict, result.life) == ("review", None)


def test_new_chemicals_and_synonyms(site, selector):
    exposed = duty(chemicals=[Chemical("ec 7", 5)], shaft_material="rod stock 12")
    assert steps_of(site.evaluate(exposed, "4030DU").result, "chemical.unsatisfactory")
    with pytest.raises(InvalidInputError, match="shaft_material"):
        selector.evaluate(exposed, "4030DU")


def test_a_sites_curve_takes_the_place_of_an_assumed_one(site, selector):
    large = duty(shaft_diameter_mm=100, speed_rpm=10)
    assert selector.evaluate(large, "10050DU").result.life.basis == "assumed"
    result = site.evaluate(large, "10050DU").result
    assert (result.life.basis, result.life.hours_high) == ("printed", result.life.hours)
    assert steps_of(result, "size.metal-polymer-factor")[0].source == "Example readings of Fig. 13"


def test_a_sites_row_joins_a_table_and_leaves_the_others(tmp_path):
    table = "tables:\n  du_shaft_factor: {source: Rig 4, by: shaft_material, rows: {bronze: 0.3}}"
    selector = Selector(write_pack(tmp_path, table))
    for shaft, factor in (("bronze", 0.3), ("stainless steel", 2)):
        result = selector.evaluate(duty(shaft_material=shaft), "4030DU").result
        assert steps_of(result, "shaft.du-factor")[0].value == factor


def test_prices_and_stock(site, selector):
    cheapest = site.select(duty(required_life_h=900), rank_by="lowest_price")
    assert numbers(cheapest)[:4] == ["EXAMPLE-4035", "4030DU", "4040DU", "4050DU"]
    assert set(numbers(site.select(duty(), stock_only=True))) == {
        "EXAMPLE-4035",
        "4030DU",
        "4050DU",
        "404820GM",
        "404520HSG",
    }
    with pytest.raises(InvalidInputError, match="needs a site pack with prices"):
        selector.select(duty(), rank_by="lowest_price")


def test_a_later_pack_wins(tmp_path):
    later = write_pack(
        tmp_path,
        "disable: [site.no-lead-in-water]",
        catalog__prices_csv="part_number;price\n4030 du;1,95\n",
    )
    selector = Selector([PACK, later])
    assert (selector.get_part("4030DU").price, selector.get_part("4030DU").stock) == (1.95, 1200)
    assert selector.evaluate(duty(lubrication="water"), "4030DU").result.verdict == "caution"


def test_the_digest_follows_content_and_nothing_else(site, selector, tmp_path):
    copy = shutil.copytree(PACK, tmp_path / "elsewhere")
    policy, prices = copy / "rules/policy.yaml", copy / "catalog/prices.csv"
    policy.write_text("# A comment\n" + policy.read_text("utf-8"), "utf-16", newline="\r\n")
    assert Selector(copy).digest == site.digest != selector.digest
    prices.write_text(prices.read_text().replace("2.40", "2.45"))
    assert Selector(copy).digest != site.digest


def test_a_pickle_carries_its_packs(tmp_path):
    copy = shutil.copytree(PACK, tmp_path / "pack")
    pickled = pickle.dumps(selector := Selector(copy))
    shutil.rmtree(copy)
    assert pickle.loads(pickled).select(duty()) == selector.select(duty())


def test_the_published_schema_is_current_and_accepts_our_rules():
    published = json.loads((ROOT / "docs/rule-file.schema.json").read_text("utf-8"))
    assert published == json_schema()
    validator = jsonschema.Draft202012Validator(published)
    for path in [*(ROOT / "rules").glob("*.yaml"), *(PACK / "rules").glob("*.yaml")]:
        validator.validate(json.loads(json.dumps(YAML(typ="safe").load(path))))
    assert not validator.is_valid({"format": 1, "rules": [{"id": "a", "verdict": "rejekt"}]})
