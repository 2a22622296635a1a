"""What `rules check` finds, and that loading finds the same."""

import pytest
from support import write_pack

from plainbearing import BadFileError, Selector


def problems(tmp_path, rules="", **files):
    with pytest.raises(BadFileError) as raised:
        Selector(write_pack(tmp_path, rules, **files))
    return [str(problem).removeprefix(f"{tmp_path}/") for problem in raised.value.problems]


def rule(name="a", **keys):
    keys = {"verdict": "reject", "say": "No.", "source": "Test"} | keys
    return f"  - id: {name}\n" + "".join(
        f"    {key}: {value}\n" for key, value in keys.items() if value
    )


def setter(name, when, value):
    return rule(name, when=when, set=value, verdict=None, say=None)


@pytest.mark.parametrize(
    ("keys", "line", "fix"),
    [
        ({"when": "temprature_c > 5"}, 7, "did you mean 'temperature_c'"),
        ({"when": 'lubrication == "greese"'}, 7, "did you mean 'grease'"),
        ({"when": "lubrication == grease"}, 7, "in quotes"),
        ({"when": 'speed_rpm == "fast"'}, 7, "not a number"),
        ({"when": "motion > 5"}, 7, "cannot be more or less"),
        ({"when": "speed_rpm"}, 7, "not a flag"),
        ({"when": "speed_rpm = 5"}, 7, "compare with =="),
        ({"when": "life_h < 100"}, 7, "low() or high()"),
        ({"when": "speed_rpm > 9 and speed_rpm < 5"}, 7, "can never fire"),
        ({"when": 'material == "DU" and family == "fiber"'}, 7, "can never fire"),
        ({"when": "temperature_c > 5000"}, 7, "can never fire"),
        ({"when": 'chemical == "water" and wall_mm > 1'}, 3, "of one chemical and of a part"),
        ({"require": "damp and wet"}, 7, "one comparison"),
        ({"when": "~"}, 7, "is empty"),
        ({"wen": "damp"}, 7, "did you mean 'when'"),
        ({"verdict": "rejekt"}, 4, "did you mean 'reject'"),
        ({"source": None}, 3, "has no source"),
        ({"source": "{duu: 4.8}"}, 6, "did you mean 'du'"),
        ({"say": '"{materal} fails"'}, 5, "did you mean 'material'"),
        ({"set": "{max_temperature_c: 90}"}, 7, "given by the service"),
        ({"set": "{wet: 5}"}, 7, "is a flag"),
    ],
)
def test_a_problem_has_its_file_line_and_fix(tmp_path, keys, line, fix):
    found = problems(tmp_path, f"rules:\n{rule(**keys)}")
    assert any(text.startswith(f"rules/site.yaml:{line}: ") and fix in text for text in found), (
        found
    )


@pytest.mark.parametrize(
    "keys",
    [
        {"when": "material.__class__ == 1"},
        {"when": '__import__("os") > 1'},
        {"when": "grease_additives[0] == 1"},
        {"when": "(lambda: 1)() > 0"},
        {"say": '"{material.__class__}"'},
        {"say": '"{chemicals[0]}"'},
        {"say": '"{speed_rpm:>999999999}"'},
        {"say": '"{overrides}"'},
        {"say": "!!python/name:os.system x"},
    ],
)
def test_conditions_and_messages_reach_facts_only(tmp_path, keys):
    assert problems(tmp_path, f"rules:\n{rule(**keys)}")[0].startswith("rules/site.yaml:")


def test_every_problem_is_reported_at_once(tmp_path):
    rules = rule("a", wen="damp") + rule("b", when="dmap") + rule("b") + rule("c", source=None)
    found = problems(
        tmp_path,
        f"disable: [grease.solid]\nrules:\n{rules}",
        catalog__prices_csv="part_number,price\n4031DU,2\n",
    )
    for text, part in zip(
        found,
        ["4030DU", "grease.solid-additives", "'when'", "'damp'", "duplicate id b", "no source"],
        strict=True,
    ):
        assert part in text


def test_a_cycle(tmp_path):
    [found] = problems(
        tmp_path, "rules:\n" + setter("a", "two", "{one: true}") + setter("b", "one", "{two: true}")
    )
    assert "cycle" in found and "a -> b" in found


def test_two_rules_that_set_one_fact_differently(tmp_path):
    rules = "rules:\n" + setter("a", "speed_rpm > 5", "{margin: 2}")
    assert (
        "differently from rule a"
        in problems(tmp_path, rules + setter("b", "speed_rpm < 6", "{margin: 3}"))[0]
    )
    assert Selector(
        write_pack(tmp_path, rules + setter("b", "speed_rpm <= 5", "{margin: 3}"))
    ).digest


def test_a_chain_past_the_limit(tmp_path):
    chain = "".join(setter(f"r{n}", f"f{n}", f"{{f{n + 1}: true}}") for n in range(40))
    assert (
        "past the engine's limit"
        in problems(tmp_path, "rules:\n" + setter("start", "damp", "{f0: true}") + chain)[0]
    )


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        (
            "tables:\n  viscosity: {source: T, by: lubricant, at: [0, 10, 20], rows: {water: [1, "
            "null, 2]}}",
            "has a gap",
        ),
        (
            "tables:\n  du_shaft_factor: {source: T, by: shaft_material, rows: {bronse: 1}}",
            "'bronze'",
        ),
        ("curves:\n  fiber_size_factor: {source: T, points: {50: 1, 40: 1}}", "rising order"),
        ("curves:\n  fibre_size_factor: {source: T, points: {50: 1}}", "'fiber_size_factor'"),
        ("curves:\n  fiber_size_factor: {source: T, points: {50: -1}}", "below zero"),
        (
            "resistance:\n  - {source: T, columns: [DU, DP4], at_c: 20, rows: {water: '+'}}",
            "has a gap",
        ),
        ("words:\n  chemical: {brew: {kind: other, also: [petrol]}}", "already means 'gasoline'"),
        ("words:\n  chemical: {brew: {kind: acdi}}", "'acid'"),
    ],
)
def test_a_bad_table_curve_or_word(tmp_path, text, fix):
    [found] = problems(tmp_path, text)
    assert found.startswith("rules/site.yaml:3: ") and fix in found


@pytest.mark.parametrize(
    ("files", "reason"),
    [
        ({"rules__site_yaml": "format: 2\n"}, "site.yaml:1: has format 2"),
        ({"rules__site_yaml": ""}, "must begin with 'format: 1'"),
        ({"rules__site_yaml": "format: 1\nrules: [\n"}, "not valid YAML"),
        ({"catalog__prices_csv": "# format: 2\npart_number,price\n"}, "prices.csv:1: has format 2"),
        ({"catalog__prices_json": "{}"}, "cannot be read here"),
        ({"catalog__prices_xlsx": "PK"}, "is not an XLSX"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_by_name(tmp_path, files, reason):
    assert reason in problems(tmp_path, **files)[0]
