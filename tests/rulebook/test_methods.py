"""A pack's own equations: what they compute, how they read, and what is refused."""

import math
import random
import shutil

import pytest
from pytest import approx
from support import EXAMPLES, duty, steps_of, write_pack

from plainbearing import BadFileError, Selector
from plainbearing.domain.band import Band
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.compile.formula import Formula
from plainbearing.rulebook.describe import unread_limits
from plainbearing.rulebook.language.expressions import Scope, parse
from plainbearing.rulebook.language.facts import Fact, Stage
from plainbearing.rulebook.language.notation import in_symbols
from plainbearing.rulebook.rulebook import Rulebook

METHOD = """\
methods:
  ours:
    when: material == "HPM"
    source: Test 1
    symbols: {p: specific_load_mpa, U: sliding_speed_m_s, T: temperature_c, L: wear_h}
    equations:
"""
BUSH = "HPM 40x45x25"  # it has no built-in life; 5,000 N on it are 5 MPa
SCOPE = Scope(dict.fromkeys("xy", Fact("band", Stage.DUTY, "")))


def method(*equations):
    return METHOD + "".join(f"      - {each}\n" for each in equations)


def computed(text, x, y=(1, 1)):
    return Formula(parse(text), SCOPE).value({"x": Band(*x), "y": Band(*y)})


def test_the_example_material_is_offered_and_its_trail_holds_its_equations():
    result = (
        Selector(EXAMPLES / "site-pack")
        .select(duty(shaft_diameter_mm=33, radial_load_n=6600, speed_rpm=60, required_life_h=900))
        .parts[0]
    )
    assert (result.part.part_number, result.verdict) == ("EXAMPLE-B3340", "suitable")
    assert steps_of(result, "formula.w")[0].message == (
        "Wear rate: w = example_wear_coefficient(T) p U / aM = 0.0002 × 5 × 0.1037 / 0.5 "
        "= 0.0002073 mm/h."
    )


def test_a_printed_limit_that_no_rule_reads_is_named(tmp_path):
    pack = shutil.copytree(EXAMPLES / "site-pack", tmp_path / "pack")
    sheet = pack / "catalog/bronze.yaml"
    limits = "      max_speed_m_s: 0.5\n      max_gamma_dose_gy: 1000\n"
    sheet.write_text(sheet.read_text("utf-8") + limits, "utf-8")
    [remark] = unread_limits(Rulebook([read_pack(pack)]))
    assert "max_gamma_dose_gy of EXAMPLE-BRONZE" in remark


def test_pieces_bases_and_a_speed_of_the_makers_own(tmp_path):
    own_speed = """\
  our_speed:
    when: material == "HPM"
    equations:
      - {is: sliding_speed_m_s = 0.001 * speed_rpm, source: Test 2}
"""
    pieces = method(
        "{is: L = k / (p * U)}",
        "{when: T <= 50, is: k = 1000}",
        "{when: T > 50, is: k = 100, basis: assumed}",
    )
    selector = Selector(write_pack(tmp_path, pieces + own_speed))
    cool, hot = (selector.evaluate(duty(temperature_c=t), BUSH).result for t in (20, 60))
    assert (cool.life.hours, cool.life.basis) == (approx(1000 / (5 * 0.05)), "printed")
    assert (hot.life.hours, hot.life.basis) == (approx(400), "assumed")
    assert not steps_of(cool, "formula.sliding-speed")
    assert selector.evaluate(duty(), "4030DU").result.sliding_speed_m_s == approx(0.10472, 1e-4)


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("1000 / (p - 5)", "divides by zero"),
        ("min(1000, 1000 / (p - 5))", "divides by zero"),
        ("1000 / (shaft_factor - 0.2)", "divides by zero"),  # bronze: 0.1 to 0.4
        ("10 ** (1000 * p)", "too large"),
        ("p ** p ** p ** p ** p", "too large"),
        ("exp(1000 * p)", "too large"),
        (" * ".join(["1e30"] * 11), "too large"),
        ("max(1000, 0 * (exp(140 * p) * exp(140 * p)))", "too large"),  # infinity times zero
        ("sqrt(1 - p)", "no value"),
        ("(1 - p) ** 0.5", "no value"),
    ],
)
def test_a_sum_that_cannot_be_done_gets_review_by_name(tmp_path, formula, why):
    selector = Selector(write_pack(tmp_path, method(f'{{id: our.life, is: "L = {formula}"}}')))
    result = selector.evaluate(duty(shaft_material="bronze"), BUSH).result
    [step] = steps_of(result, "our.life")
    assert (result.verdict, result.life, step.outcome) == ("review", None, "review")
    assert "The equation L = " in step.message and why in step.message


@pytest.mark.parametrize(
    ("rules", "line", "fix"),
    [
        (method("is: k = 1", "is: L = k / pp"), 9, "unknown symbol 'pp'; did you mean 'p'"),
        (method("is: a = 2 * b", "is: b = a + 1"), 9, "form a cycle"),
        (method("is: L = L + 1"), 8, "form a cycle"),
        (method("is: L = 5").replace("    source: Test 1\n", ""), 7, "has no source"),
        (method("is: L = 5").replace("wear_h", "waer_h"), 6, "did you mean 'wear_h'"),
        (method("is: 5 * p"), 8, "write a symbol, ="),
        (method("is: L = p ^ 2"), 8, "write a power as **"),
        (method("is: T = 5"), 8, "given by the service"),
        (method("is: L = low(life_h)"), 8, "once the life is"),
        (method("is: k = 1", "{when: T > 5, is: k = 2}"), 9, "both can fire"),
        (method("is: L = __import__('os').getpid()"), 8, "is not a number or a formula"),
        (method("is: L = p.real"), 8, "is not a number or a formula"),
        ("functions:\n  f: {of: [x], is: f(x), source: Test}\n", 3, "unknown function"),
    ],
)
def test_a_problem_has_its_line(tmp_path, rules, line, fix):
    with pytest.raises(BadFileError) as raised:
        Selector(write_pack(tmp_path, rules))
    found = [str(problem) for problem in raised.value.problems]
    assert any(f"site.yaml:{line}: " in text and fix in text for text in found), found


@pytest.mark.parametrize(
    ("text", "x", "low", "high"),
    [
        ("x * (1 - x)", (0, 1), 0, 0.25),
        ("(x - 1) ** 2", (0, 3), 0, 4),
        ("x / (1 + x)", (1, 3), 0.5, 0.75),
        ("abs(x - 2)", (1, 5), 0, 3),
        ("0.5 ** x", (1, 2), 0.25, 0.5),
    ],
)
def test_a_band_holds_the_true_range_and_little_more(text, x, low, high):
    band = computed(text, x)
    assert low - 0.02 <= band.low <= low + 1e-12 and high - 1e-12 <= band.high <= high + 0.02


def test_any_formula_holds_every_value_inside_its_bands():
    pick, checked = random.Random(1), 0

    def formula(depth):
        if not depth:
            return pick.choice(["x", "x", "y", "2", "0.5"])
        shape = pick.choice(
            [
                "({}+{})",
                "({}-{})",
                "({}*{})",
                "({}/{})",
                "min({},{})",
                "max({},{})",
                "({})**2",
                "abs({})",
                "-({})",
            ]
        )
        return shape.format(formula(depth - 1), formula(pick.randrange(depth)))

    for _ in range(150):
        text = f"x + {formula(3)}"
        x, y = (sorted(pick.uniform(-2, 4) for _ in "lh") for _ in "xy")
        for _ in range(20) if (band := computed(text, x, y)) else ():
            value = eval(text, {"x": pick.uniform(*x), "y": pick.uniform(*y)})
            assert band.low - 1e-9 <= value <= band.high + 1e-9, text
            checked += 1
    assert checked > 2000


def test_a_curve_read_over_a_band_holds_its_peak(tmp_path):
    hill = "curves:\n  hill: {source: Test, points: {0.1: 1, 0.2: 9, 0.4: 2}}\n"
    selector = Selector(write_pack(tmp_path, method("is: L = hill(shaft_factor)") + hill))
    life = selector.evaluate(duty(shaft_material="bronze"), BUSH).result.life
    assert (life.hours, life.hours_high) == (1, 9)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c) * d", "a / (b c) × d"),
        ("(a ** b) ** c + a ** b ** c", "(a ^ b) ^ c + a ^ (b ^ c)"),
        ("(-a) ** 2 * sqrt(a + b) * 2", "(−a)² × √(a + b) × 2"),
        ("-a ** 2 + pi * a", "−a² + π a"),
    ],
)
def test_what_is_printed_has_the_brackets_that_it_needs(text, printed):
    assert in_symbols(parse(text)) == printed


def test_edge_stress_in_full_contact_and_with_one_end_lifted(tmp_path):
    rules = "".join(
        f"  - {{id: {name}, set: {{{name}: '{call}'}}, say: Stress., source: Test}}\n"
        for name, call in (("full", "edge_stress(100, 120)"), ("lifted", "edge_stress(25, 200)"))
    )
    result = Selector(write_pack(tmp_path, f"rules:\n{rules}")).evaluate(duty(), BUSH).result
    values = [steps_of(result, name)[0].value for name in ("full", "lifted")]
    assert values == approx([100 + 120 / 2, math.sqrt(2 * 200 * 25)])


@pytest.mark.parametrize("formula", ["shaft_hardness_hrc", "low(shaft_hardness_hrc)"])
def test_a_band_is_not_set_from_a_figure_that_is_not_known(tmp_path, formula):
    pack = f"""\
facts:
  ours: {{type: band, means: A test.}}
rules:
  - {{id: our.band, set: {{ours: "{formula}"}}, say: "It is {{ours}}.", source: Test}}
"""
    selector = Selector(write_pack(tmp_path, pack))
    known, unknown = (selector.evaluate(duty(shaft_hardness_hrc=hrc), BUSH) for hrc in (55, None))
    assert [step.message for step in steps_of(known.result, "our.band")] == ["It is 55."]
    assert not steps_of(unknown.result, "our.band")


def test_a_copy_of_an_unlimited_figure_gets_review(tmp_path):
    own_speed = """\
  our_speed:
    when: material == "HPM"
    equations:
      - {is: sliding_speed_m_s = 1 / (speed_rpm - 50), may_be_unlimited: true, source: Test 2}
"""
    pack = method("{id: our.copy, is: k = U}", "{is: L = 1000 + 1 / k}") + own_speed
    result = Selector(write_pack(tmp_path, pack)).evaluate(duty(), BUSH).result
    [step] = steps_of(result, "our.copy")
    assert (step.outcome, result.life) == ("review", None)
    assert "too large" in step.message
