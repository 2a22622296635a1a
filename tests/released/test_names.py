"""A pack can still name each fact, table, curve, word, override and rule of each release."""

import json
from pathlib import Path

import pytest
from support import duty, write_pack

from plainbearing import Chemical, Selector

RELEASES = {
    path.parent.name: json.loads(path.read_text("utf-8"))
    for path in sorted(Path(__file__).parent.glob("*/names.json"))
}
OVERRIDES = {
    name: fact
    for names in RELEASES.values()
    for name, fact in names["facts"].items()
    if "symbol" in fact
}


@pytest.fixture(params=RELEASES)
def names(request):
    return RELEASES[request.param]


def selector_with(folder, **sections):
    return Selector(write_pack(folder, rules__site_yaml=json.dumps({"format": 1, **sections})))


def rule(name, **keys):
    return {"id": f"site.{name}", "verdict": "info", "say": "Met.", "source": "Test"} | keys


def use_of(name, fact):
    """One that only a fact of this type, with all these words, allows."""
    words = [json.dumps(word) for word in fact.get("words", ())]
    return {
        "flag": [{"when": name}],
        "number": [{"when": f"{name} * {name} > 0"}],
        "band": [{"require": f"{name} <= 1"}, {"when": f"low({name}) > 0"}],
        "text": [{"when": f"known({name})"}],
        "word": [
            {"when": f"{name} in [{', '.join(words[start : start + 50])}]"}
            for start in range(0, len(words), 50)
        ],
        "words": [{"when": f"{word} in {name}"} for word in words],
    }[fact["type"]]


def test_rules_can_read_every_fact(tmp_path, names):
    rules = [
        rule(f"{name}-{index}", **use, say=f"{{{name}}}", drawing=fact["stage"] == "drawing")
        for name, fact in names["facts"].items()
        for index, use in enumerate(use_of(name, fact))
    ]
    trail = selector_with(tmp_path, rules=rules).evaluate(duty(), "4030DU").result.trail
    said = {step.id: step.message for step in trail}
    assert said["site.specific_load_mpa-0"] == "4.167"  # 5,000 N on 40 × 30 mm
    assert said["site.sliding_diameter_mm-0"] == "40"
    assert said["site.wear_constant-1"] == "615"
    assert said["site.life_method-0"] == "metal_polymer"
    assert said["site.life_h-1"] == "959.3"


def test_rules_can_read_every_table_and_curve(tmp_path, names):
    rules = []
    for name, lookup in names["lookups"].items():
        arguments = [lookup["by"], *["40"] * bool(lookup["at"])] if lookup else ["40"]
        call = f"{name}({', '.join(arguments)})"
        rules.append(rule(name, set={f"our_{name}": call}, say=f"{{our_{name}}}"))
    facts = {f"our_{name}": {"type": "band", "means": "A reading."} for name in names["lookups"]}
    selector = selector_with(tmp_path, rules=rules, facts=facts)
    said = {step.id: step.message for step in selector.evaluate(duty(), "4030DU").result.trail}
    assert said["site.metal_polymer_size_factor"] == "0.85"
    assert said["site.bush_constant"] == "615"


def test_a_pack_can_replace_every_table_and_curve(tmp_path, names):
    def row(lookup):
        return {
            names["facts"][lookup["by"]]["words"][0]: [0.5] * len(lookup["at"])
            if lookup["at"]
            else 0.5
        }

    tables = {
        n: each | {"source": "Ours", "rows": row(each)}
        for n, each in names["lookups"].items()
        if each
    }
    points = {"source": "Ours", "points": {0: 0.5, 1000: 0.5}}
    curves = {name: points for name, lookup in names["lookups"].items() if not lookup}
    selector = selector_with(tmp_path, tables=tables, curves=curves)
    values = {step.id: step.value for step in selector.evaluate(duty(), "4030DU").result.trail}
    assert values["size.metal-polymer-factor"] == values["constant.bush"] == 0.5


def test_a_pack_can_switch_off_every_rule(tmp_path, names):
    result = selector_with(tmp_path, disable=names["rules"]).evaluate(duty(), "4030DU").result
    assert {step.source for step in result.trail if step.id in names["rules"]} == {"Site pack"}


def test_every_word_means_what_it_meant(tmp_path, names):
    says = {
        "shaft_material": "{shaft_material}/{shaft_kind}",
        "housing_material": "{housing_material}/{housing_kind}",
        "chemical": "{chemical}/{chemical_kind}",
        "grease_additive": "{grease_additives}/",
        "machine": "{machine}/",
    }
    selector = selector_with(tmp_path, rules=[rule(name, say=say) for name, say in says.items()])
    for entry, word in names["words"].items():
        listed, name = entry.split(": ")
        for spelling in (name, *word["also"]):
            fields = {
                "chemical": {"chemicals": [Chemical(spelling)]},
                "grease_additive": {"grease_additives": [spelling], "lubrication": "grease"},
            }.get(listed, {listed: spelling})
            trail = selector.evaluate(duty(**fields), "4030DU").result.trail
            said = [step.message for step in trail if step.id == f"site.{listed}"]
            assert f"{name}/{word['kind']}" in said, spelling


@pytest.mark.parametrize("name", OVERRIDES)
def test_every_override_is_taken_over_its_whole_range(selector, name):
    for key, value in zip(
        (name, OVERRIDES[name]["symbol"]), OVERRIDES[name]["within"], strict=True
    ):
        assert selector.evaluate(duty(overrides={key: value}), "4030DU").result.trail
