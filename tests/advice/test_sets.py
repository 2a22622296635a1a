"""A set is checked against its two loads asked for apart, and against plain geometry."""

import random
from dataclasses import replace

import pytest

from plainbearing import Duty, InvalidInputError, LoadCase, NotFoundError, Selector
from plainbearing.domain.result import PASSING, VERDICTS

PIVOT = Duty(
    shaft_diameter_mm=60,
    radial_load_n=30_000,
    axial_load_n=12_000,
    motion="oscillating",
    swing_deg=90,
    cycles_per_min=1,
    required_life_h=3000,
)


def posts(seed, count):
    pick = random.Random(seed)
    for _ in range(count):
        shaft = pick.choice([20, 25.4, 30, 40, 50, 60, 80, 100, 150])
        radial = shaft**2 * pick.uniform(2, 15)
        yield replace(
            PIVOT,
            shaft_diameter_mm=shaft,
            radial_load_n=radial,
            axial_load_n=radial * pick.uniform(0.3, 1.5),
            swing_deg=pick.uniform(30, 180),
            cycles_per_min=pick.uniform(0.2, 2),
            required_life_h=pick.choice([None, 1000, 3000]),
            max_length_mm=pick.choice([None, None, shaft]),
            load_type=pick.choice([None, None, None, "fluctuating"]),
        )


def parts_of(whole):
    return [member.result.part for member in whole.members]


@pytest.fixture(scope="module")
def priced(tmp_path_factory):
    pack = tmp_path_factory.mktemp("pack")
    (pack / "catalog").mkdir()
    (pack / "catalog/prices.csv").write_text(
        "part_number,price,stock\n6030DU,9,5\n6040DU,7,0\nWC60DU,2.5,5\nBS60DU,4,5\n"
    )
    return Selector(packs=[pack])


def test_a_duty_that_a_set_serves_is_no_dead_end(selector):
    answer = selector.select(PIVOT)
    assert answer.sets[0].verdict in PASSING and answer.set_leads
    assert [member.role for member in answer.sets[0].members] == ["radial", "axial"]
    assert not answer.suggestions
    assert all(each.part.form in ("flanged_bush", "spherical") for each in answer.parts)


@pytest.mark.parametrize("duty", list(posts(1, 12)))
def test_each_member_is_what_its_own_load_makes_it(selector, duty):
    sets = selector.select(duty, limit=4, makers=["all"]).sets
    assert sets[0].verdict in PASSING
    for whole in sets:
        bush, washer = (member.result for member in whole.members)
        for result, other_load in ((bush, "axial_load_n"), (washer, "radial_load_n")):
            alone = selector.evaluate(replace(duty, **{other_load: None}), result.part.part_number)
            assert result.life == alone.result.life
            assert VERDICTS.index(result.verdict) >= VERDICTS.index(alone.result.verdict)
        assert whole.verdict == max(bush.verdict, washer.verdict, key=VERDICTS.index)
        lives = [each.life and each.life.hours for each in (bush, washer)]
        assert (whole.life and whole.life.hours) == (None if None in lives else min(lives))
        bush, washer = bush.part, washer.part
        assert washer.inside_diameter_mm > duty.shaft_diameter_mm
        assert washer.inside_diameter_mm + washer.outside_diameter_mm > 2 * bush.outside_diameter_mm
        assert bush.length_mm + washer.length_mm <= (duty.max_length_mm or 1e9)
        assert selector.evaluate(duty, whole.part_number).set == whole


@pytest.mark.parametrize("rank_by", ["best_fit", "longest_life"])
def test_screen_and_any_limit_agree_on_the_best(selector, rank_by):
    for duty in posts(2, 15):
        few, many = (selector.select(duty, rank_by=rank_by, limit=n) for n in (1, 12))
        assert few.materials == many.materials
        assert few.sets[0] == many.sets[0] and len(few.sets) == 1
        best = many.sets[0].part_number if many.set_leads else many.parts[0].part.part_number
        assert selector.screen(duty, rank_by=rank_by).result.part.part_number == best


def test_a_row_never_gives_one_member_for_the_whole(selector):
    row = selector.screen(PIVOT, materials=["DU"])
    verdict, result, reasons, *_ = row
    bush, washer = parts_of(row.set)
    assert result.part.part_number == f"{bush.part_number} + {washer.part_number}"
    assert (result.part.form, result.part.inside_diameter_mm) == (None, None)
    assert (verdict, result.verdict, result.life) == (row.set.verdict,) * 2 + (row.set.life,)
    assert {reason.split(":")[0] for reason in reasons} == {bush.part_number, washer.part_number}


def test_one_part_that_serves_as_well_stays_the_answer(selector):
    light = replace(PIVOT, shaft_diameter_mm=20, radial_load_n=1000, axial_load_n=50)
    answer, row = selector.select(light), selector.screen(light)
    assert answer.sets and not answer.set_leads
    assert (row.set, row.result.part.form) == (None, "flanged_bush")


def test_a_washer_is_sized_only_where_no_stock_one_serves(selector):
    def supplies(duty, **options):
        sets = selector.select(duty, **options).sets
        return [parts_of(whole)[1].supply for whole in sets if whole.verdict in PASSING]

    heavy = replace(PIVOT, axial_load_n=250_000)
    assert set(supplies(PIVOT, limit=1000)) == {"stock"}
    assert set(supplies(heavy)) == {"made_to_order"}
    assert not supplies(heavy, stock_only=True)


def test_the_filter_holds_for_both_members(selector):
    sets = selector.select(PIVOT, materials=["DP4"], forms=["bush", "thrust_washer"]).sets
    kinds = {(part.material, part.form) for whole in sets for part in parts_of(whole)}
    assert kinds == {("DP4", "bush"), ("DP4", "thrust_washer")}
    assert not selector.select(PIVOT, forms=["bush", "spherical"]).sets


def test_over_a_range_of_shafts_the_washer_suits_its_own_bush(selector):
    duty = replace(PIVOT, shaft_diameter_mm=40, max_shaft_diameter_mm=80)
    pairs = [parts_of(whole) for whole in selector.select(duty, limit=200, detail="none").sets]
    assert len({bush.inside_diameter_mm for bush, _ in pairs}) > 3
    assert all(1 < w.inside_diameter_mm / b.inside_diameter_mm <= 1.25 for b, w in pairs)


def test_the_longest_life_is_that_of_the_weaker_member(selector):
    sets = selector.select(PIVOT, materials=["DU"], rank_by="longest_life").sets
    lives = [whole.life.hours for whole in sets]
    assert lives == sorted(lives, reverse=True) and len(set(lives)) > 1


def test_a_price_counts_each_part_and_is_given_only_if_all_are_known(priced):
    pair = replace(PIVOT, bearing_count=2, bearing_spacing_mm=120, load_type="alternating")
    sets = priced.select(pair, materials=["DU"], rank_by="lowest_price").sets
    assert [(each.part_number, each.price) for each in sets[:4]] == [
        ("2 × 6040DU + 2 × WC60DU", 19),
        ("2 × 6040DU + 2 × BS60DU", 22),
        ("2 × 6030DU + 2 × WC60DU", 23),
        ("2 × 6030DU + 2 × BS60DU", 26),
    ]
    assert "19.00" in sets[0].summary and sets[4].price is None
    assert priced.select(PIVOT, rank_by="lowest_price", stock_only=True).sets[0].price == 11.5


@pytest.mark.parametrize(
    ("fields", "quantities"),
    [
        ({}, [1, 1]),
        ({"load_type": "alternating"}, [1, 2]),
        ({"bearing_count": 2, "bearing_spacing_mm": 150}, [2, 1]),
        (
            {
                "radial_load_n": None,
                "tilting_moment_nm": 3000,
                "bearing_count": 2,
                "bearing_spacing_mm": 150,
            },
            [2, 1],
        ),
    ],
)
def test_quantities_and_an_undivided_thrust(selector, fields, quantities):
    whole = selector.evaluate(replace(PIVOT, **fields), "6040DU + WC60DU").set
    assert [member.quantity for member in whole.members] == quantities
    assert whole.members[1].result.specific_load_mpa == pytest.approx(3.59, abs=0.001)


def test_a_washer_wears_only_in_the_cases_that_load_it(selector):
    cases = [LoadCase(share_percent=75, axial_load_n=0), LoadCase(share_percent=25)]
    always, at_times = (
        selector.evaluate(duty, "6040DU + WC60DU").set.members[1].result.life.hours
        for duty in (PIVOT, replace(PIVOT, load_cases=cases))
    )
    assert at_times == pytest.approx(4 * always, rel=0.02)


def test_a_bush_that_turns_on_its_pin_has_a_steady_thrust(selector):
    steady, turning = (
        selector.evaluate(replace(PIVOT, load_type=kind), "6040DU + WC60DU").set.members[1]
        for kind in ("steady", "rotating")
    )
    assert turning.result.life == steady.result.life


def test_where_no_set_serves_the_answer_says_why(selector):
    crushed = replace(PIVOT, axial_load_n=5e6, max_outside_diameter_mm=100)
    answer = selector.select(crushed, skip_suggestions=True)
    assert not answer.sets and any("The nearest washer" in note for note in answer.notes)
    assert "The nearest washer" in selector.screen(crushed).reasons[-1]


@pytest.mark.parametrize(
    "fields",
    [{"axial_load_n": None}, {"motion": "linear", "swing_deg": None, "stroke_mm": 20}],
)
def test_some_duties_take_no_set(selector, fields):
    duty = replace(PIVOT, **fields)
    assert not selector.select(duty, skip_suggestions=True).sets
    with pytest.raises(InvalidInputError, match="a set is for a duty with radial and axial"):
        selector.evaluate(duty, "6030DU + WC60DU")


@pytest.mark.parametrize(
    "number",
    [
        "6030DU + 6040DU",
        "6030DU + WC60DU + WC60DU",
        "2 x 6030DU + WC60DU",
        "GE60ES+WC60DU",
    ],
)
def test_a_number_that_is_no_set_for_the_duty_is_refused(selector, number):
    with pytest.raises(InvalidInputError, match="part_number"):
        selector.evaluate(PIVOT, number)


def test_a_slip_in_one_member_does_not_leave_the_other_to_stand_alone(selector):
    with pytest.raises(NotFoundError, match="WX61"):
        selector.evaluate(PIVOT, "6030DU + WX61")


def test_a_metric_bush_gets_a_metric_washer_though_an_inch_one_is_smaller(selector):
    light = replace(PIVOT, radial_load_n=3000, axial_load_n=2500)
    for shaft, washer in ((20, "WC20DU"), (25.4, "DU16")):
        first = selector.select(replace(light, shaft_diameter_mm=shaft), materials=["DU"]).sets[0]
        assert parts_of(first)[1].part_number == washer


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"shaft_roughness_um": 6}, "shaft_roughness_um"),
        ({"max_length_mm": 12}, "max_length_mm"),
        ({"max_outside_diameter_mm": 70}, "max_outside_diameter_mm"),
        ({"cycles_per_min": 30, "required_life_h": 10_000}, "required_life_h"),
        (
            {"bearing_count": 2, "bearing_spacing_mm": 60, "tilting_moment_nm": 30_000},
            "tilting_moment_nm",
        ),
    ],
)
def test_a_dead_end_gets_changes_after_which_a_set_passes(selector, fields, field):
    suggestions = selector.select(replace(PIVOT, **fields)).suggestions
    assert field in [each.field for each in suggestions if " + " in each.part_number]
    for each in suggestions:
        result = selector.evaluate(each.duty, each.part_number).result
        assert (result.verdict, result.life) == (each.verdict, each.life)
        assert each.verdict in PASSING


def test_a_tight_space_is_served_by_a_slim_bush_and_a_washer_cut_to_it(selector):
    first = selector.select(replace(PIVOT, max_outside_diameter_mm=78)).sets[0]
    assert first.verdict in PASSING
    assert [part.outside_diameter_mm for part in parts_of(first)] == [65, 78]


def test_a_stock_washer_in_doubt_does_not_give_way_to_a_special_one_in_doubt(selector):
    duty = replace(PIVOT, radial_load_n=9000, required_life_h=42_000, max_outside_diameter_mm=95)
    assert selector.evaluate(duty, "6040DU + DU washer 65x95x2").result.verdict == "review"
    sets = selector.select(duty, materials=["DU"], forms=["bush", "thrust_washer"]).sets
    assert {(whole.verdict, parts_of(whole)[1].supply) for whole in sets} == {("review", "stock")}


def test_a_material_that_serves_in_a_set_is_not_ruled_out(selector):
    answer = selector.select(PIVOT, limit=1)
    materials = {each.material: each for each in answer.materials}
    for name, verdict in (("GAR-MAX", "caution"), ("DU", "caution"), ("MEGALIFE-XT", "review")):
        entry = materials[name]
        number = entry.steps[0].message.partition("of the set ")[2].rstrip(".")
        whole = selector.evaluate(PIVOT, number).set
        assert name in [part.material for part in parts_of(whole)]
        assert (entry.verdict, entry.life, entry.best_part_number) == (verdict, whole.life, "")
    assert materials["MULTIFIL"].verdict == "rejected" != answer.materials[0].verdict
    narrowed = {each.material: each for each in selector.narrow(PIVOT).materials}
    assert narrowed["GAR-MAX"] == materials["GAR-MAX"]


def test_a_summary_gives_one_life_and_what_to_specify_for_each_member(selector):
    summary = selector.evaluate(PIVOT, "607030GM + WC60DU").set.summary
    assert summary.startswith("607030GM + WC60DU passes with caution, for its bush: ")
    # The washer alone has 38,900 h, and (90² − 70²) / (90² − 62²) = 75.2 % of it is supported.
    assert summary.count("life is") == 1 and "life is its washer's, 29,200 to 43,300 h" in summary
    assert "H7 for the bush, and Ra 0.4 µm or finer, a recess of 90.125 mm for" in summary
    assert "fiber composite handbook (2025) and the GGB DU handbook" in summary
