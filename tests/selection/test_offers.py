"""What is offered for a measured shaft, an odd one, and a dead end."""

import pytest

from plainbearing import Duty


def test_every_part_suits_each_shaft_inside_its_printed_limits(selector):
    checked = 0
    for part in selector.list_parts(forms=["bush", "flanged_bush"])[::7]:
        for shaft in filter(None, part.limits_mm.get("shaft", ())):
            assert part in selector.list_parts(shaft_diameter_mm=shaft), (part.part_number, shaft)
            checked += 1
    assert checked > 200


@pytest.mark.parametrize(
    ("number", "shaft", "fits"),
    [
        ("6040DU", 59.941, True),  # f7: 59.940 to 59.970
        ("6040DU", 59.93, False),
        ("24DP424", 38.05, True),  # prints no limits; 24DU24 wants 1.4972 to 1.4988 in
        ("GE200ES", 200.04, True),  # m6: 200.017 to 200.046
        ("GE200ES", 199.96, False),
    ],
)
def test_a_measured_shaft_is_judged_by_the_limits(selector, number, shaft, fits):
    duty = Duty(motion="static", radial_load_n=1000, shaft_diameter_mm=shaft)
    assert (selector.evaluate(duty, number).result.verdict == "suitable") == fits


def test_a_measured_shaft_is_sent_to_stock_parts_and_not_to_one_made_to_its_figure(selector):
    duty = Duty(motion="rotating", speed_rpm=10, radial_load_n=900, shaft_diameter_mm=29.965)
    parts = [result.part for result in selector.select(duty, limit=100).parts]
    assert parts and {part.inside_diameter_mm for part in parts} == {30}


@pytest.mark.parametrize(
    ("shaft", "is_special"), [(11, True), (43, True), (220, True), (50, False)]
)
def test_wound_bushes_are_special_orders_only_where_no_standard_size_fits(
    selector, shaft, is_special
):
    duty = Duty(motion="static", radial_load_n=1000, shaft_diameter_mm=shaft)
    for material in ("GAR-MAX", "GAR-FIL", "HSG", "MLG"):
        offers = selector.select(duty, materials=[material]).parts
        assert {offer.part.supply == "made_to_order" for offer in offers} == {is_special}
        assert selector.evaluate(duty, offers[0].part.part_number).result == offers[0]


def test_nothing_is_made_to_order_outside_10_to_500_mm(selector):
    for shaft in (9, 501):
        duty = Duty(motion="static", radial_load_n=1000, shaft_diameter_mm=shaft)
        assert not selector.select(duty, materials=["GAR-MAX"], skip_suggestions=True).parts


def test_washers_are_special_orders_where_their_material_has_none_in_stock(selector):
    def offers(shaft, **fields):
        duty = Duty(motion="static", axial_load_n=1000, shaft_diameter_mm=shaft, **fields)
        parts = selector.select(duty, materials=["HPF", "MEGALIFE-XT"], limit=50).parts
        assert all(selector.evaluate(duty, r.part.part_number).result == r for r in parts)
        return {r.part.part_number for r in parts if r.part.supply == "made_to_order"}

    assert offers(199) == {"HPF washer 200x300x3", "MEGALIFE-XT washer 200x300x3"}
    assert offers(39) == {"HPF washer 40x60x3"}
    assert offers(39, max_outside_diameter_mm=52, max_length_mm=2) == {"HPF washer 40x52x2"}


def test_a_measured_shaft_that_is_too_small_for_a_strong_bush_is_sent_to_its_nominal_size(selector):
    # 800 kN on 50 × 60 mm is 267 MPa, past the metal-polymer bushes' 250. h8 ends at 49.961.
    duty = Duty(motion="static", radial_load_n=8e5, shaft_diameter_mm=49.955)
    first = selector.select(duty, forms=["bush"]).suggestions[0]
    assert (first.field, first.value) == ("shaft_diameter_mm", "50")


def test_a_dry_link_that_misses_its_life_is_told_to_grease_a_steel_sphere(selector):
    swing = {"motion": "oscillating", "amplitude_deg": 20, "cycles_per_min": 20}
    link = {"shaft_diameter_mm": 25, "misalignment_deg": 3, "load_type": "alternating"}
    duty = Duty(radial_load_n=8000, required_life_h=2000, **swing, **link)
    [greasing] = [each for each in selector.select(duty).suggestions if each.field == "lubrication"]
    assert (greasing.duty.lubrication, greasing.duty.regreased) == ("grease", True)
    assert selector.get_part(greasing.part_number).material == "IKO-STEEL"
