"""Texts as people write them. The expected words are model-labelled, from the grades' standards."""

import itertools
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

from plainbearing import Chemical, Duty
from plainbearing.rulebook.load.builtin_words import builtin_words
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.words.duty_words import DutyWords


@pytest.fixture(scope="module")
def rulebook():
    return Rulebook()


def each(field, **texts_by_word):
    return [
        (field, text, word.replace("__", "-").replace("_", " "))
        for word, texts in texts_by_word.items()
        for text in texts.split(" | ")
    ]


@pytest.mark.parametrize(
    ("field", "text", "word"),
    [
        *each(
            "shaft_material",
            carbon_steel="C45E+N | 1.0503 | S50C | 45# steel | aço 1045 | non-hardened 1045",
            mild_steel="steel S355 | St 37-2 | 11SMnPb30 | hot rolled steel | hardened 1018",
            alloy_steel="42CrMo4 / 1.7225 | 40Cr | 4340 hardened and tempered | 52100 annealed",
            hardened_steel="Cf53 induktiv gehärtet | acier trempé | 1.3505 | hardened steel 4140",
            case__hardened_steel="8620 carburized and hardened | 18NiCrMo5 cementato",
            nitrided_steel="gas nitrided EN40B | 316 nitrided",
            hard_chrome="induction hardened chrome plated rod | tige chromée | hard chrome 20 µm",
            stainless_steel="SUS316L | AISI 316 Ti | STEEL, STAINLESS, 304 | AISI 304 hardened",
            low__nickel_stainless_steel="410 SS | stainless steel 1.4057 | 15-5PH | 440C annealed",
            hardened_stainless_steel="X46Cr13 gehärtet | SUS440C",
            aluminium="7075-T651 | anodized 6061 | hard anodised 10 µm",
            hard_anodised_aluminium="6061 Type III anodize | Alu harteloxiert",
            titanium_nitride="TiN coated | D2, TiN",
            tin_plated="TIN COATED | tin coated | Tin-coated steel",
            other_coating="chrome plated aluminium | chrome 5 µm | PTFE coated steel",
            titanium="Ti Grade 5 | chrome plated titanium",
        ),
        *each(
            "housing_material",
            steel="GS-52 | zinc plated steel | Hardox 400 | verzinkt",
            stainless_steel="CF8M | 17-4PH | AISI 304L",
            cast_iron="GGG-50 | ferro fundido nodular | fonte",
            aluminium="A356-T6 | AlSi9Cu3(Fe) | fonte d'aluminium",
            bronze="CuSn12 | aluminium bronze",
            plastic="PA66 GF30 | POM-C",
            magnesium="AZ91D",
        ),
        *each(
            "lubricant",
            ISO_VG_46="Hydraulikoel HLP46 | hydraulic oil 46 | AW-46",
            ISO_VG_220="CLP220 | EP gear oil ISO 220",
            motor_oil="SAE 15W-40 | diesel engine oil",
            synthetic_oil="PAO 68 | synthetic ISO VG 46",
            HFC_water__glycol="HFC | HFC 46",
        ),
        *each(
            "chemicals",
            water="DI water | eau douce | water, deionized",
            sea_water="Salzwasser | water, sea",
            sodium_chloride="5 % sodium chloride solution",
            other_salt="sodium chlorite | sodium nitrite",
        ),
        *each("shaft_material", alloy_steel="nickel chromium steel | carburizing steel"),
        *each("machine", loader_linkage="Radlader", none="conveyor roller"),
    ],
)
def test_a_text_comes_to_its_word(rulebook, field, text, word):
    assert rulebook.layers.lexicons[field].read(text).word == word


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("steel or stainless", "both carbon steel and stainless steel"),
        ("steel / hardened stainless", "both"),
        ("304/416", "both"),
        ("6061 steel", "both"),
        ("stainless or chrome plated", "a choice"),
        ("4140 laser textured", "'laser textured' is not understood"),
        ("zinc plated, chrome plated", "does not go with"),
        ("hardened aluminium", "does not go with aluminium"),
        ("non-stainless steel", "what it is not"),
        ("4140 30 HRC, 58 HRC", "twice"),
        ("stainless 416 - 30 HRC", "rising"),
        ("A2", "does not name"),
        ("A304", "not understood"),  # an ASTM number for alloy steel
        ("1.316", "not understood"),
    ],
)
def test_a_shaft_that_is_partly_understood_is_refused_without_a_hint(rulebook, text, why):
    [problem] = DutyWords(Duty(shaft_material=text), rulebook.layers.lexicons).problems
    assert why in problem.message and "did you mean" not in problem.message


def test_the_surface_decides_whatever_the_grade_and_the_order(rulebook):
    grades = ["1045", "S355J2", "42CrMo4", "40Cr", "EN24T", "AISI 316", "1.4021", "St 52-3"]
    surfaces = {
        "nitrided": "nitrided steel",
        "chrome plated": "hard chrome",
        "zinc plated": "zinc plated",
        "vernickelt": "nickel plated",
        "tin plated": "tin plated",
    }
    shafts, housings = (
        rulebook.layers.lexicons["shaft_material"],
        rulebook.layers.lexicons["housing_material"],
    )
    for grade, (surface, word) in itertools.product(grades, surfaces.items()):
        for text in (f"{grade} {surface}", f"{surface} {grade}", f"{grade}, {surface}".upper()):
            assert shafts.read(text).word == word, text
            assert housings.read(text).word == housings.read(grade).word != "", text


@pytest.mark.parametrize("field", ["shaft_material", "housing_material", "lubricant", "machine"])
def test_a_listed_word_keeps_its_meaning_inside_a_longer_text(rulebook, field):
    lexicon = rulebook.layers.lexicons[field]
    for word, entry in lexicon.vocabulary.entries.items():
        for text in (word, *entry.also):
            assert lexicon.read(text).word == word, text
            assert lexicon.read(f"{text}, standard").word in (word, ""), text


@pytest.mark.parametrize(
    ("text", "additives"),
    [
        ("grease with 3% moly", {"mos2"}),
        ("moly", {"mos2"}),
        ("KP2K-30", {"ep"}),
        ("graxa EP2 grafitada", {"ep", "graphite"}),
        ("EP grease, moly-free", {"ep"}),
        ("grease without MoS2 or graphite", set()),
        ("grease, no moly, with graphite", {"graphite"}),
        ("copper grease", {"other solids"}),
    ],
)
def test_a_grease_brings_its_additives(rulebook, text, additives):
    facts = DutyWords(Duty(lubrication="grease", lubricant=text), rulebook.layers.lexicons).facts
    assert (facts["lubricant"], set(facts["grease_additives"])) == ("grease", additives)


@pytest.mark.parametrize(
    ("text", "given", "hardness"),
    [
        ("4140 58-62 HRC", None, 58),
        ("420 HRC 50", None, 50),
        ("steel 60±2 HRC", None, 58),
        ("C45 54+4 HRC", 56, 56),
        ("4140 28–32 HRC", 58, 28),
        ("4140 58 HRC", 0, 0),
        ("hardened 4140, 300 HB", None, 30),
    ],
)
def test_a_hardness_in_the_text_fills_its_field(rulebook, text, given, hardness):
    words = DutyWords(Duty(shaft_material=text, shaft_hardness_hrc=given), rulebook.layers.lexicons)
    assert words.duty.shaft_hardness_hrc == hardness
    assert f"shaft_hardness_hrc {hardness}" in words.notes[0]


@pytest.mark.parametrize(
    ("text", "strength", "chemicals"),
    [
        ("10%ige Salzsäure", None, [("hydrochloric acid", 10)]),
        ("0,5 % NaOH", 20, [("sodium hydroxide", 20)]),
        ("conc. H2SO4", None, [("sulfuric acid", 100)]),
        ("conc. H2SO4", 96, [("sulfuric acid", 96)]),
        ("NH3", None, [("ammonia", None), ("anhydrous ammonia", None)]),
        ("NH3", 10, [("ammonia", 10)]),
        ("HFC", None, [("HFC water-glycol", None), ("refrigerant", None)]),
        ("water with 3% salt", None, [("water", None), ("sodium chloride", 3)]),
        ("aged nitric acid", None, [("aged nitric acid", None), ("nitric acid", None)]),
        ("chlorine trifluoride", None, [("chlorine trifluoride", None)]),
        ("salt-free water", None, [("salt-free water", None)]),
        ("NH3 in water", None, [("ammonia", None)]),
        ("oil in water", None, [("oil in water", None)]),
        ("N2O", None, [("N2O", None)]),
    ],
)
def test_no_part_of_a_chemical_is_lost(rulebook, text, strength, chemicals):
    words = DutyWords(Duty(chemicals=[Chemical(text, strength)]), rulebook.layers.lexicons)
    assert words.chemicals == [Chemical(*each) for each in chemicals]


@pytest.mark.parametrize(
    ("field", "text", "hint"),
    [
        ("shaft_material", "416 stianless", "416 stainless"),
        ("shaft_material", "nitridded 4140", "nitrided 4140"),
        ("shaft_material", "319 stainless", None),
        ("chemicals", "hexene", None),
        ("chemicals", "ethanal", None),
        ("chemicals", "methyl acetate", None),
    ],
)
def test_a_hint_means_the_same_thing(rulebook, field, text, hint):
    assert rulebook.layers.lexicons[field].hint(text) == hint


def test_a_finish_in_the_text_fills_its_field(rulebook):
    assert (
        DutyWords(
            Duty(shaft_material="C45 Ra 0,2-0,4 µm"), rulebook.layers.lexicons
        ).duty.shaft_roughness_um
        == 0.4
    )
    assert (
        DutyWords(
            Duty(shaft_material="C45 Rz4"), rulebook.layers.lexicons
        ).duty.shaft_roughness_rz_um
        == 4
    )


def test_a_lubricant_tells_its_lubrication():
    texts = ["moly grease", "HLP 46", "Meerwasser", "diesel", "dry", "graphite", "oil mist"]
    kinds = ["grease", "oil", "water", "process_fluid", None, None, None]
    lubricants = builtin_words().lexicons["lubricant"]
    assert [lubricants.lubrication_for(text) for text in texts] == kinds


def test_the_manual_shows_true_readings(rulebook):
    manual = (ROOT / "docs/words.md").read_text()
    rows = re.findall(r"^\| `(\w+)` \| `(.+)` \| (.+) \|$", manual, re.MULTILINE)
    assert len(rows) > 5
    for field, text, reading in rows:
        value = [Chemical(text)] if field == "chemicals" else text
        [note] = DutyWords(Duty(**{field: value}), rulebook.layers.lexicons).notes
        assert f"“{text}” is read as {reading}." in note


_PIECES = "steel 4140 no or free % HRC 58 - / , ± moly grease oil 46 µm Ra acid NH3 ² ٣ Ø 999"


@settings(max_examples=150)
@given(st.text(max_size=200) | st.lists(st.sampled_from(_PIECES.split())).map(" ".join))
def test_any_text_is_read_or_refused(rulebook, text):
    duty = Duty(shaft_material=text, lubricant=text, chemicals=[Chemical(text)])
    words = DutyWords(duty, rulebook.layers.lexicons)
    is_refused = any(problem.where == "shaft_material" for problem in words.problems)
    assert is_refused != (not text or words.facts["shaft_material"] is not None)
    assert words.chemicals
