from unittest import mock

import pytest
from support import duty

from plainbearing import LoadCase
from plainbearing.domain.cancellation import checkpoint_hook

BUDGET = "plainbearing.advice.budget.MAX_EVALUATIONS"


def has_skipped(sizing):
    return any("steps of 5 %" in note for note in sizing.notes)


@pytest.mark.parametrize(
    ("form", "fields"),
    [
        ("bush", {"required_life_h": 2500}),
        ("bush", {"required_life_h": 3000, "radial_load_n": 60_000, "speed_rpm": 10}),
        ("thrust_washer", {"radial_load_n": None, "axial_load_n": 9000, "required_life_h": 900}),
    ],
)
def test_strides_find_the_millimetre_that_trying_each_finds(selector, form, fields):
    exact = selector.size(duty(**fields), "DU", form)
    with mock.patch(BUDGET, 0):
        strided = selector.size(duty(**fields), "DU", form)
    assert exact.result or exact.on_least_shaft
    assert (strided.result, strided.on_least_shaft) == (exact.result, exact.on_least_shaft)
    assert (has_skipped(strided), has_skipped(exact)) == (True, False)


def test_the_heaviest_sizing_judges_a_bounded_number_of_parts(selector):
    cases = [LoadCase(share_percent=2, speed_rpm=10 + n) for n in range(50)]
    heavy = duty(shaft_diameter_mm=200, required_life_h=1e6, misalignment_deg=1, load_cases=cases)
    checkpoints = []
    token = checkpoint_hook.set(checkpoints.append)
    try:
        sizing = selector.size(heavy, "DU")
    finally:
        checkpoint_hook.reset(token)
    assert has_skipped(sizing) and "No length serves" in sizing.notes[0]
    assert 600 < len(checkpoints) < 1200  # each millimetre would be over 4,000
