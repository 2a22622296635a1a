"""What must hold for any duty."""

import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from duties import random_duties

from plainbearing import LoadCase
from plainbearing.domain.result import PASSING, VERDICTS


def test_sixteen_threads_get_the_answers_of_one(selector):
    duties = random_duties(2, 160)
    with ThreadPoolExecutor(16) as pool:
        together = list(pool.map(selector.select, duties))
    assert together == [selector.select(duty) for duty in duties]


def test_select_screen_and_evaluate_agree(selector):
    for duty in random_duties(3, 150):
        selection, screening = (
            selector.select(duty, skip_suggestions=True),
            selector.screen(duty, detail="full"),
        )
        if selection.set_leads:
            assert screening.set == selection.sets[0]
        else:
            assert screening.result == next(iter(selection.parts), None)
        assert len(selection.materials) == 15
        for result in selection.parts[:3]:
            assert selector.evaluate(duty, result.part.part_number).result == result


def test_a_verdict_is_the_worst_outcome_in_its_trail(selector):
    order = ["pass", "caution", "review", "reject"]
    for duty in random_duties(4, 60):
        for result in selector.select(duty, skip_suggestions=True).parts:
            worst = max(
                order.index(step.outcome) for step in result.trail if step.outcome != "info"
            )
            assert result.verdict == VERDICTS[worst] != "rejected"
            assert all(
                step.source and "unknown" not in step.message.split() for step in result.trail
            )


def test_each_suggestion_passes_once_applied(selector):
    fields = set()
    for duty in random_duties(5, 250):
        selection = selector.select(duty)
        assert len(selection.suggestions) <= 5
        if any(result.verdict in PASSING for result in selection.parts):
            assert not selection.suggestions
        for suggestion in selection.suggestions:
            if suggestion.field == "filter.makers":
                wider = selector.select(duty, makers=[suggestion.value])
                assert wider.parts[0].verdict in PASSING
                continue
            if suggestion.field == "filter.forms":
                wider = selector.select(duty, makers="all", forms=[suggestion.value])
                assert wider.parts[0].verdict in PASSING
                continue
            is_number = suggestion.value[0].isdigit()
            value = (
                float(suggestion.value)
                if is_number
                else {"true": True}.get(suggestion.value, suggestion.value)
            )
            changed = suggestion.duty
            assert getattr(changed, suggestion.field) == value
            assert (
                selector.evaluate(changed, suggestion.part_number).result.verdict
                == suggestion.verdict
            )
            again = selector.select(changed)
            assert any(best.verdict in PASSING for best in (*again.parts[:1], *again.sets[:1]))
            fields.add(suggestion.field)
    assert fields >= {
        "max_length_mm",
        "shaft_diameter_mm",
        "shaft_material",
        "shaft_roughness_um",
        "lubrication",
        "misalignment_deg",
        "radial_load_n",
        "required_life_h",
    }


@pytest.mark.parametrize(
    ("form", "materials", "fixed", "size"),
    [
        (
            "bush",
            ["DU", "DP4", "GAR-MAX", "GAR-FIL"],
            {"radial_load_n": 9000, "axial_load_n": None},
            "length_mm",
        ),
        (
            "thrust_washer",
            ["DU", "MEGALIFE-XT"],
            {"radial_load_n": None, "axial_load_n": 9000},
            "outside_diameter_mm",
        ),
        (
            "plate",
            ["DU", "DP4"],
            {"radial_load_n": 9000, "axial_load_n": None, "pad_width_mm": 20},
            "length_mm",
        ),
    ],
)
def test_a_sized_part_passes_and_one_a_millimetre_smaller_does_not(
    selector, form, materials, fixed, size
):
    pick, sized = random.Random(6), 0
    for duty in random_duties(6, 70, **fixed):
        result = selector.size(duty, pick.choice(materials), form).result
        if result and result.verdict in PASSING:
            assert selector.evaluate(duty, custom_part=result.part).result.verdict in PASSING
            if (smaller := getattr(result.part, size) - 1) > (
                result.part.inside_diameter_mm if form == "thrust_washer" else 0
            ):
                assert (
                    selector.evaluate(
                        duty, custom_part=replace(result.part, **{size: smaller})
                    ).result.verdict
                    not in PASSING
                )
                sized += 1
    assert sized >= 8


def test_splitting_a_duty_into_equal_cases_changes_nothing(selector):
    def gist(duty):
        parts = selector.select(duty, skip_suggestions=True).parts
        return [
            (r.part, r.verdict, r.life and r.life[:6], r.pv_mpa_m_s, r.installation) for r in parts
        ]

    for duty in random_duties(7, 80):
        cases = [LoadCase(share_percent=share) for share in (33.3, 16.7, 50)]
        assert gist(replace(duty, load_cases=cases)) == gist(duty)
