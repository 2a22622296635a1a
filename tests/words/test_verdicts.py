"""What a parsed word does to an answer, and what a pack can do to the words."""

import re

import pytest
from support import ROOT, duty, evaluate_request, steps_of, write_pack

from plainbearing import BadFileError, Chemical, InvalidInputError, Selector

LIGHT = {"shaft_diameter_mm": None, "radial_load_n": 500, "speed_rpm": 5}
SLIDING = ["2020DU", "2020DP4", "202520GM"]


def judged(selector, part="2020DU", **changes):
    return selector.evaluate(duty(**LIGHT | changes), part_number=part).result


@pytest.mark.parametrize("part", [*SLIDING, "GE20ES", "GE20EC"])
@pytest.mark.parametrize(
    "changes",
    [{"shaft_material": "Inconel 625"}, {"housing_material": "Ti Grade 2", "temperature_c": 60}],
)
def test_a_material_that_nobody_rates_gets_review(selector, part, changes):
    assert judged(selector, part).verdict in ("suitable", "caution")
    assert judged(selector, part, **changes).verdict == "review"


@pytest.mark.parametrize("part", SLIDING)
@pytest.mark.parametrize("shaft", ["tinned steel", "4140 black oxide", "DLC"])
def test_a_coating_that_nobody_rates_gets_review(selector, part, shaft):
    assert judged(selector, part, shaft_material=shaft).verdict == "review"


@pytest.mark.parametrize("part", SLIDING)
def test_stainless_steel_without_nickel_lasts_as_long_as_plain_steel(selector, part):
    plain, without = (judged(selector, part, shaft_material=s) for s in ("1045", "SS 410"))
    assert (without.verdict, without.life.hours) == (plain.verdict, plain.life.hours)


@pytest.mark.parametrize(
    ("lubricant", "verdict"),
    [("Fett mit MoS2", "rejected"), ("Kupferpaste", "review"), ("grease, no moly", "caution")],
)
def test_the_additives_in_a_name_are_judged(selector, lubricant, verdict):
    assert judged(selector, lubrication="grease", lubricant=lubricant).verdict == verdict


def test_an_adjective_does_not_soften_a_verdict(selector):
    for text in ("dilute nitric acid", "aged nitric acid"):
        assert judged(selector, chemicals=[Chemical(text)]).verdict == "rejected"
    strong = judged(selector, "202520GM", chemicals=[Chemical("concentrated sulfuric acid")])
    assert strong.verdict == "review"


def test_running_in_a_mixture_does_not_earn_the_factor_of_its_oil(selector):
    mixed, oiled = (
        judged(selector, lubrication="process_fluid", chemicals=[Chemical(text)])
        for text in ("oil and acetone", "oil")
    )
    assert mixed.verdict == "review" and mixed.life.hours < oiled.life.hours


def test_a_hardness_in_the_name_is_judged_and_checked(selector):
    result = judged(selector, "202520GM", radial_load_n=8000, shaft_material="hardened 4140 30 HRC")
    assert steps_of(result, "shaft.hardness")[0].outcome == "reject"
    with pytest.raises(InvalidInputError, match="shaft_hardness_hrc"):
        judged(selector, shaft_material="4140 300 HRC")


def test_the_service_reads_the_text(server):
    answer = server.stub.Evaluate(evaluate_request(shaft_material="C45 hartverchromt"))
    assert "shaft_material “C45 hartverchromt” is read as hard chrome." in answer.notes


def test_the_manuals_pack_adds_a_family_of_names(tmp_path):
    rules = re.search(r"```yaml\nformat: 1\n(.*?)```", (ROOT / "docs/words.md").read_text(), re.S)
    text = "WS-120, process 7"
    selector = Selector([write_pack(tmp_path, rules[1])])
    notes = selector.select(duty(shaft_material=text, housing_material=text), limit=1).notes
    assert f"shaft_material “{text}” is read as hardened steel." in notes
    assert f"housing_material “{text}” is read as steel." in notes


OWN_WORDS = """
words:
  chemical:
    Bleach: {kind: other, also: [sodium hypochlorite]}
    phosphoric acid: {kind: acid}
    ammonia: {also: [NH3]}
  shaft_material:
    alloy steel: {also: [titanium, "416"]}
    hard chrome: {also: [rod stock]}
resistance:
  - {source: Test 1, columns: [DU], at_c: 25, rows: {Bleach: "-", phosphoric acid: "+"}}
rules:
  - {id: site.bleach, when: 'chemical == "Bleach"', verdict: info, say: Rinse it., source: Test 1}
"""


def test_a_packs_own_words_outrank_all_that_is_parsed(tmp_path):
    selector = Selector([write_pack(tmp_path, OWN_WORDS)])
    for text in ("bleach", "sodium hypochlorite", "dilute bleach", "NaOCl"):
        result = judged(selector, chemicals=[Chemical(text)])
        assert result.verdict == "rejected" and steps_of(result, "site.bleach")
    assert steps_of(judged(selector, chemicals=[Chemical("H3PO4")]), "chemical.satisfactory")
    assert steps_of(judged(selector, chemicals=[Chemical("NH3")]), "chemical.acceptable")
    for text in ("titanium", "416", "416 bar"):
        [step] = steps_of(judged(selector, shaft_material=text), "shaft.du-factor")
        assert "alloy steel" in step.message
    assert judged(selector, shaft_material="hard chrome on 1045").verdict == "suitable"


@pytest.mark.parametrize(
    ("terms", "reason"),
    [
        ("things: {x: {under: aloy steel}}", "did you mean 'alloy steel'"),
        ("things: {x: {names: y}}", "needs `means`, `kind` or `under`"),
        ("things: {x: {kind: sofft}}", "did you mean 'soft'"),
        ("things: {x: {under: steel, patterns: ['(a+)+b']}}", "may not repeat a group"),
        ("things: {x: {under: steel, patterns: ['a(']}}", "not a regular expression"),
        ("modifiers: {x: {turns: {steel: glas steel}}}", "unknown thing 'glas steel'"),
        ("modifiers: {x: {traits: ruff shaft}}", "did you mean 'rough shaft'"),
        ("modifiers: {x: {adds: molly}}", "unknown grease additive 'molly'"),
    ],
)
def test_a_bad_term_is_named_with_its_line(tmp_path, terms, reason):
    pack = write_pack(tmp_path, f"terms:\n  - fields: [shaft_material]\n    {terms}\n")
    with pytest.raises(BadFileError, match=f"site.yaml:4.*{re.escape(reason)}"):
        Selector([pack])


@pytest.mark.parametrize(
    ("part", "changes", "verdict"),
    [
        ("2020DU", {"shaft_material": "hard chrome 0.0002 in"}, "review"),
        ("202520GM", {"chemicals": [Chemical("liquid nitrogen")]}, "rejected"),
        ("2020DP4", {"lubrication": "grease", "lubricant": "KPF2K-20"}, "rejected"),
        ("202520GM", {"radial_load_n": 8000, "shaft_material": "410 hardened"}, "review"),
    ],
)
def test_a_word_that_bears_on_the_answer_is_not_dropped(selector, part, changes, verdict):
    assert judged(selector, part, **changes).verdict == verdict
