"""Schaeffler's and SKF's parts in whole answers. Their rules are tested under rules/tests/."""

import pytest
from trials import judged, trials

from plainbearing import Duty

PIVOT = {"motion": "oscillating", "swing_deg": 40, "cycles_per_min": 12}
# Our own readings, and what is borrowed from like parts. These name the book that they come from.
FOR_EVERY_MAKER = ("maxima.", "prefer.", "kind.", "misalignment.gross")


def test_a_part_is_judged_by_its_own_makers_books(selector):
    makers = {material.id: material.maker for material in selector.list_materials()}
    seen = set()
    for part, duty, _ in trials(selector, seed=3, per_material=12):
        if (maker := makers[part.material]) in ("Schaeffler", "SKF"):
            result = judged(selector, part, duty)
            for step in (*result.trail, *result.installation.notes):
                if not step.id.startswith(FOR_EVERY_MAKER):
                    assert not {"GGB", "IKO"} & {*f"{step.source} {step.message}".split()}, step
            assert maker in result.summary
            seen.add(part.material)
    assert len(seen) == 11


def test_a_greased_pivot_can_have_a_pom_bush(selector):
    duty = Duty(
        **PIVOT,
        shaft_diameter_mm=30,
        radial_load_n=20_000,
        load_type="fluctuating",
        lubrication="grease",
        required_life_h=4000,
    )
    answer = selector.select(duty, makers=["all"], forms=["bush"], limit=20)
    suitable = {result.part.material for result in answer.parts if result.verdict == "suitable"}
    assert suitable == {"E50", "SKF-M"}


@pytest.mark.parametrize(
    ("housing", "fit", "limits", "clearance"),
    [
        ("steel", "H7", (23.0, 23.021), (0.01, 0.112)),
        ("aluminium", "M7", (22.979, 23.0), None),
    ],
)
def test_a_light_housing_takes_the_tighter_fit(selector, housing, fit, limits, clearance):
    duty = Duty(**PIVOT, radial_load_n=2000, housing_material=housing)
    drawing = selector.evaluate(duty, "EGB2020-E40").result.installation
    assert (drawing.housing_class, drawing.housing_mm) == (fit, limits)
    assert drawing.clearance_mm == clearance


def test_rz_gives_a_fiber_bush_a_band_of_life(selector):
    def life(**finish):
        duty = Duty(**PIVOT, radial_load_n=4000, **finish)
        return selector.evaluate(duty, "202520GM").result.life

    by_rz = life(shaft_roughness_rz_um=4)
    assert by_rz.hours == pytest.approx(life(shaft_roughness_um=4 / 5).hours)
    assert by_rz.hours_high == pytest.approx(life(shaft_roughness_um=4 / 7.5).hours_high)
