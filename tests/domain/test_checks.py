import math

import pytest
from support import duty

from plainbearing import Chemical, Duty, InvalidInputError, LoadCase
from plainbearing.domain.duty import QUANTITIES

SWINGING = {"motion": "oscillating", "speed_rpm": None, "cycles_per_min": 10}


def bad_fields(selector, given):
    with pytest.raises(InvalidInputError) as raised:
        selector.select(given)
    return {problem.where.removeprefix("duty.") for problem in raised.value.problems}


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"radial_load_n": 0}, {"radial_load_n"}),
        ({"speed_rpm": 0}, {"speed_rpm"}),
        ({"speed_rpm": "fast"}, {"speed_rpm"}),
        ({"motion": "spinning"}, {"motion"}),
        ({"motion": "static"}, {"speed_rpm"}),
        (SWINGING, {"amplitude_deg"}),
        (SWINGING | {"amplitude_deg": 10, "swing_deg": 20}, {"amplitude_deg", "swing_deg"}),
        ({"peak_load_n": 4999}, {"peak_load_n"}),
        ({"load_cycles_per_min": 5}, {"load_cycles_per_min"}),
        ({"temperature_c": -300}, {"temperature_c"}),
        ({"temperature_c": 20, "min_temperature_c": 30}, {"min_temperature_c"}),
        ({"min_temperature_c": 30}, {"min_temperature_c"}),
        ({"max_shaft_diameter_mm": 30}, {"max_shaft_diameter_mm"}),
        ({"max_outside_diameter_mm": 40}, {"max_outside_diameter_mm"}),
        ({"shaft_diameter_mm": None}, {"shaft_diameter_mm"}),
        ({"pad_width_mm": 20}, {"pad_length_mm"}),
        ({"grease_additives": ["moly"]}, {"grease_additives"}),
        ({"lubricant": "ISO VG 46"}, {"lubricant"}),
        ({"lubrication": "water", "lubricant": "diesel"}, {"lubricant"}),
        ({"lubrication": "process_fluid"}, {"chemicals"}),
        ({"lubrication": "process_fluid", "chemicals": [Chemical("grease")]}, {"lubrication"}),
        ({"chemicals": [Chemical("water", 101)]}, {"chemicals[0].concentration_percent"}),
        ({"chemicals": "water"}, {"chemicals"}),
        ({"chemicals": [Chemical("water")] * 51}, {"chemicals"}),
        ({"machine": "x" * 201}, {"machine"}),
        ({"burnishing_mm": 0.03, "boring_mm": 0.03}, {"boring_mm"}),
        ({"required_life_years": 5}, {"hours_per_day", "days_per_year"}),
        ({"overrides": {"aB": 0, "aZ": 1}}, {"overrides['aB']", "overrides['aZ']"}),
        ({"load_cases": [LoadCase(share_percent=60)]}, {"load_cases"}),
        (
            {"load_cases": [LoadCase(share_percent=100, motion="linear")]},
            {"load_cases[0].stroke_mm", "load_cases[0].cycles_per_min"},
        ),
    ],
)
def test_a_bad_value_is_named(selector, changes, fields):
    assert bad_fields(selector, duty(**changes)) == fields


@pytest.mark.parametrize("value", [-1e9, math.nan, math.inf, 1e300, True])
def test_every_number_is_checked(selector, value):
    assert bad_fields(selector, Duty(motion="rotating", **dict.fromkeys(QUANTITIES, value))) >= set(
        QUANTITIES
    )


def test_one_error_names_every_kind_of_problem(selector):
    with pytest.raises(InvalidInputError) as raised:
        selector.select(
            Duty(radial_load_n=-1, shaft_material="stainles"), materials=["DX"], limit=0
        )
    for part in (
        "radial_load_n",
        "motion",
        "shaft_diameter_mm",
        "'stainless'",
        "materials[0]",
        "limit",
    ):
        assert part in str(raised.value)


def test_each_default_that_was_used_is_noted(selector):
    notes = " ".join(selector.select(duty(temperature_c=0)).notes)
    assert "shaft_material is not given, so carbon steel is used" in notes
    assert "temperature_c" not in notes  # zero is not unset
