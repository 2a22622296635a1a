"""Rod ends, angular-contact and thrust bearings are offered on request, and found when named."""

import pytest

from plainbearing import Duty, InvalidInputError

ON_REQUEST = {"rod_end", "angular_contact", "spherical_thrust"}
LINK = Duty(
    shaft_diameter_mm=12,
    radial_load_n=3000,
    motion="oscillating",
    swing_deg=30,
    cycles_per_min=20,
    misalignment_deg=4,
)


def offered(selector, **wanted):
    return [result.part for result in selector.select(LINK, limit=200, **wanted).parts]


def test_a_caller_who_names_no_form_meets_none_of_them(selector):
    answer = selector.select(LINK, makers=["all"], limit=200)
    listed = selector.list_parts(makers=["all"])
    assert answer.parts
    assert ON_REQUEST.isdisjoint(part.form for part in [*listed, *(r.part for r in answer.parts)])
    for materials in (answer.materials, selector.narrow(LINK, makers=["all"]).materials):
        names = {result.material for result in materials}
        assert "INA-STEEL" in names
        assert not [name for name in names if "FLURO" in name or "STAINLESS" in name]


def test_a_form_brings_in_no_maker(selector):
    assert offered(selector, forms=["rod_end"]) == []
    parts = offered(selector, forms=["rod_end"], makers=["Schaeffler"])
    assert {part.material[:3] for part in parts} == {"INA"}


def test_a_maker_of_rod_ends_alone_says_why_it_offers_nothing(selector):
    answer = selector.select(LINK, makers=["FLURO"], skip_suggestions=True)
    assert "comes as rod end, which the filter leaves out" in answer.materials[0].steps[0].message


@pytest.mark.parametrize(
    ("wanted", "shank", "number"),
    [
        ({"shank": "male", "thread": "M12"}, ("male", "M12", "right"), "GAR12-UK"),
        (
            {"shank": "female", "thread": "m 12 × 1,25"},
            ("female", "M12x1.25", "right"),
            "GIKPR12-PW",
        ),
        ({"shank": "female", "hand": "left"}, ("female", "M12", "left"), "GILSW 12"),
    ],
)
def test_they_are_chosen_by_shank_thread_and_hand(selector, wanted, shank, number):
    parts = offered(selector, makers=["all"], **wanted)
    assert {(part.shank, part.thread, part.hand) for part in parts} == {shank}
    assert number in [part.part_number for part in parts]


@pytest.mark.parametrize(
    ("wanted", "message"),
    [
        ({"thread": "M20"}, "in that diameter there is M20x1.5"),
        ({"thread": "1/2-20 UNF"}, "filter.thread"),
        ({"shank": "mail"}, "did you mean 'male'"),
        ({"hand": "LH"}, "filter.hand"),
        ({"shank": "male", "forms": ["bush"]}, "must include rod_end"),
    ],
)
def test_a_filter_that_no_rod_end_could_meet_is_refused(selector, wanted, message):
    with pytest.raises(InvalidInputError, match=message):
        selector.select(LINK, makers=["all"], **wanted)


def test_a_left_hand_number_is_judged_as_its_twin(selector):
    left, right = (selector.evaluate(LINK, n).result for n in ("gal 12 uk", "GAR12-UK"))
    assert (left.part.part_number, left.part.hand, right.part.hand) == ("GAL12-UK", "left", "right")
    assert (left.verdict, left.life) == ("suitable", right.life)


def test_a_substitute_takes_the_same_rod(selector):
    parts = [r.part for r in selector.find_substitutes("GIKL12-PW", makers=["all"]).parts]
    assert "GILSW 12" in [part.part_number for part in parts]
    shanks = {(part.shank, part.thread, part.hand, part.dimension_series) for part in parts}
    assert shanks == {("female", "M12", "left", "K")}
