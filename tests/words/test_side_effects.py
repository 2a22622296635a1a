"""What a text says beside its word. The expected values are model-labelled, or worked out here."""

import pytest

from plainbearing import Chemical, Duty, LoadCase
from plainbearing.rulebook.load.builtin_words import builtin_words
from plainbearing.words.duty_words import DutyWords


def read(*chemicals, **fields):
    duty = Duty(chemicals=[Chemical(text) for text in chemicals], **fields)
    words = DutyWords(duty, builtin_words().lexicons)
    assert not words.problems
    return words


@pytest.mark.parametrize(
    ("text", "word", "traits"),
    [
        ("EN8 black bar", "carbon steel", {"rough shaft"}),
        ("hot rolled S275", "mild steel", {"rough shaft"}),
        ("C45 as turned", "carbon steel", {"rough shaft"}),
        ("threaded 316", "stainless steel", {"no journal"}),
        ("sandblasted 4140", "alloy steel", {"damaged shaft"}),
        ("chrome plated, worn through", "carbon steel", {"damaged shaft"}),
        ("4140 QPQ, black", "nitrocarburised steel", set()),
        ("high chrome steel", "alloy steel", set()),
        ("Stellite 6 overlay", "other coating", set()),
        ("chrome 0.005 mm", "other coating", set()),
        ("hard chrome .0002 in", "other coating", set()),
        ("hard chrome 0.001 in", "hard chrome", set()),
        ("hard chrome 0,02-0,03 mm", "hard chrome", set()),
        ("hard anodised 0.02 mm", "aluminium", set()),
        ("chrome plated 25 mm", "hard chrome", set()),
        ("410 hardened", "low-nickel stainless steel", set()),
        ("1.4313 gehärtet", "low-nickel stainless steel", set()),
        ("S32101", "low-nickel stainless steel", set()),
        ("904L", "low-nickel stainless steel", {"austenitic shaft"}),
        ("S32100", "stainless steel", set()),
    ],
)
def test_a_shaft_keeps_its_shape_and_surface(text, word, traits):
    facts = read(shaft_material=text).facts
    assert (facts["shaft_material"], set(facts["traits"])) == (word, traits)


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("1045 TGP 32 Ra", "shaft_roughness_um", 32 * 0.0254),
        ("316 Ra 16 µin", "shaft_roughness_um", 16 * 0.0254),
        ("C45 Ra 12.5", "shaft_roughness_um", 12.5),
        ("C45 0.8 Ra", "shaft_roughness_um", 0.8),
        ("C45 480 HB", "shaft_hardness_hrc", 50),
        ("C45 513 HV", "shaft_hardness_hrc", 50),
        ("nitrided 650 HV10", "shaft_hardness_hrc", 57),
        ("hardened steel 45 HRB", "shaft_hardness_hrc", 0),
        ("42CrMo4 Rp0.2 650 MPa", "shaft_yield_mpa", 650),
        ("4140 100 ksi yield", "shaft_yield_mpa", 689.4),
    ],
)
def test_a_figure_is_read_in_its_own_unit(text, field, value):
    assert getattr(read(shaft_material=text).duty, field) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "given", "cooling"),
    [
        ("2 mm sheet steel", None, "poor"),
        ("stamped steel", "average", "poor"),
        ("16 ga stainless", "non_metallic", "non_metallic"),
        ("20 mm steel plate", None, None),
    ],
)
def test_a_sheet_housing_cools_poorly(text, given, cooling):
    assert read(housing_material=text, housing_cooling=given).duty.housing_cooling == cooling


@pytest.mark.parametrize(
    ("text", "additives", "mos2_percent"),
    [
        ("KPF2K-20", {"ep", "other solids"}, None),
        ("black grease", {"mos2", "graphite"}, None),
        ("Shell Gadus S2 V220AD 2", {"ep", "mos2"}, None),
        ("lithium grease with 10% MoS2", {"mos2"}, 10),
        ("EP2, MoS2 3-5 %", {"ep", "mos2"}, 5),
        ("moly grease with 10 % graphite", {"mos2", "graphite"}, None),
    ],
)
def test_a_grease_keeps_its_solids_and_their_share(text, additives, mos2_percent):
    facts = read(lubrication="grease", lubricant=text).facts
    assert (set(facts["grease_additives"]), facts["mos2_percent"]) == (additives, mos2_percent)


@pytest.mark.parametrize(
    ("chemicals", "lubricant", "is_sparse"),
    [
        ([], "ISO VG 46 oil mist", True),
        ([], "a few drops of oil", True),
        (["oil drip"], None, True),
        (["oil mist"], "ISO VG 46", False),
        (["water splash"], None, False),
    ],
)
def test_oil_is_sparse_only_if_the_bearing_runs_in_it(chemicals, lubricant, is_sparse):
    traits = read(*chemicals, lubrication="oil", lubricant=lubricant).facts["traits"]
    assert traits == (("sparse oil",) if is_sparse else ())


@pytest.mark.parametrize(
    ("text", "chemicals", "flags"),
    [
        ("dust", [], {"abrasive"}),
        ("outdoors", [], {"damp"}),
        ("wet sand", [], {"abrasive", "damp"}),
        ("abrasive slurry", [("slurry", None)], {"abrasive"}),
        ("water with sand", [("water", None)], {"abrasive"}),
        ("wet chlorine", [("chlorine", None)], {"damp"}),
        ("drinking water", [("water", None)], {"food_contact"}),
        ("milk", [("foodstuff", None)], {"food_contact"}),
        ("water pH 3", [("other acid", None)], set()),
        ("water pH 7.5", [("water", None)], set()),
        ("water pH 7-12", [("water pH 7-12", None)], set()),
        ("NaOH 2 M", [("sodium hydroxide", 8)], set()),  # 80 g in a litre
        ("oleum", [("oleum", 100), ("sulfuric acid", 100)], set()),
    ],
)
def test_a_chemical_tells_of_the_surroundings(text, chemicals, flags):
    words = read(text)
    assert words.chemicals == [Chemical(*chemical) for chemical in chemicals]
    named = {flag for flag in ("abrasive", "damp", "food_contact") if getattr(words.duty, flag)}
    assert named == flags


@pytest.mark.parametrize(
    ("text", "given", "temperatures"),
    [
        ("liquid nitrogen", None, (-196, None)),
        ("nitrogen, liquid", 40, (-196, 40)),
        ("water 80 °C", None, (None, 80)),
        ("water at 176 F", 20, (20, pytest.approx(80, abs=0.01))),
        ("brine -20 °C", None, (-20, None)),
        ("boiling water", 120, (100, 120)),
    ],
)
def test_a_temperature_in_a_name_only_widens_the_range(text, given, temperatures):
    duty = read(text, temperature_c=given).duty
    assert (duty.min_temperature_c, duty.temperature_c) == temperatures


def test_a_temperature_in_a_name_reaches_every_load_case():
    cases = [LoadCase(temperature_c=30), LoadCase(temperature_c=110), LoadCase()]
    duty = read("boiling water", load_cases=cases).duty
    assert [case.temperature_c for case in duty.load_cases] == [100, 110, None]
    assert (duty.min_temperature_c, duty.temperature_c) == (30, 100)


def test_dust_is_no_process_fluid():
    duty = Duty(lubrication="process_fluid", chemicals=[Chemical("dust")])
    [problem] = DutyWords(duty, builtin_words().lexicons).problems
    assert problem.where == "chemicals"
