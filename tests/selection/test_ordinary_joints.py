"""Safety is not bought with review: the ordinary joints of common machines still get a part."""

import random

import pytest

from plainbearing import Chemical, Duty


def swinging(swing_deg, cycles_per_min, **more):
    return {
        "motion": "oscillating",
        "swing_deg": swing_deg,
        "cycles_per_min": cycles_per_min,
    } | more


def turning(speed_rpm, **more):
    return {"motion": "rotating", "speed_rpm": speed_rpm} | more


# Model-labelled: usual shafts, a range of loads in MPa on a bush as long as its bore, and the rest.
MACHINES = {
    "excavator boom": (
        (50, 60, 70, 80),
        (15, 35),
        swinging(60, 2, machine="excavator", load_type="alternating", abrasive=True, shock=True)
        | {"shaft_material": "induction hardened 42CrMo4", "required_life_h": 3000},
    ),
    "hydraulic cylinder eye": (
        (25, 30, 40, 50, 60),
        (10, 35),
        swinging(30, 4, load_type="alternating", misalignment_deg=2, lubrication="grease")
        | {"relubrication_interval_h": 24, "required_life_h": 2000},
    ),
    "scissor lift": (
        (25, 30, 40, 50),
        (10, 40),
        swinging(45, 0.5, shaft_material="hard chrome", required_cycles=100_000),
    ),
    "conveyor roller": ((16, 20, 25, 30), (0.3, 1.5), turning(60, required_life_h=4000)),
    "packaging lever": ((10, 12, 16, 20), (1, 5), swinging(30, 60, required_life_h=4000)),
    "butterfly valve stem": (
        (20, 25, 30, 40),
        (10, 40),
        swinging(90, 0.1, lubrication="water", shaft_material="316", required_cycles=20_000),
    ),
    "gate hinge": (
        (12, 16, 20, 25),
        (2, 15),
        swinging(100, 0.5, damp=True, shaft_material="304", min_temperature_c=-20)
        | {"required_cycles": 200_000},
    ),
    "tractor linkage": (
        (20, 25, 30, 35),
        (5, 25),
        swinging(20, 5, load_type="fluctuating", lubrication="grease", abrasive=True, damp=True)
        | {"regreased": True, "shaft_material": "case hardened steel", "required_life_h": 2000},
    ),
    "gearbox idler": (
        (16, 20, 25, 30),
        (0.5, 3),
        turning(300, lubrication="oil", lubricant="ISO VG 68", temperature_c=60)
        | {"shaft_material": "case hardened steel", "required_life_h": 2000},
    ),
    "crane sheave": (
        (40, 50, 60, 80),
        (3, 12),
        turning(10, load_type="rotating", shaft_material="hardened steel", required_life_h=1500),
    ),
    "oven damper": (
        (12, 16, 20, 25),
        (1, 8),
        swinging(90, 0.2, temperature_c=180, shaft_material="304", required_cycles=100_000),
    ),
    "fuel valve lever": (
        (8, 10, 12, 16),
        (1, 10),
        swinging(60, 2, chemicals=[Chemical("diesel")], lead_free=True, required_cycles=500_000),
    ),
}


def ordinary_joints():
    pick = random.Random(1)
    for machine, (shafts, loads_mpa, fields) in MACHINES.items():
        for _ in range(10):
            shaft = pick.choice(shafts)
            load = pick.uniform(*loads_mpa) * shaft**2
            yield machine, Duty(shaft_diameter_mm=shaft, radial_load_n=load, **fields)


def test_at_least_86_in_100_ordinary_joints_get_a_part_that_passes(selector):
    joints, failed = list(ordinary_joints()), []
    for machine, duty in joints:
        parts = selector.select(
            duty, makers=["all"], limit=1, detail="none", skip_suggestions=True
        ).parts
        if not parts or parts[0].verdict not in ("suitable", "caution"):
            failed.append(machine)
    assert len(failed) <= 0.14 * len(joints), failed


@pytest.mark.parametrize(
    "part", ["2020DU", "2020DUB", "2020DP4", "202520GM", "EGB2020-E40", "PCM 202320 E", "GE20UK"]
)
@pytest.mark.parametrize("movement", [turning(20), swinging(60, 20), {"motion": "static"}])
def test_a_clean_dry_aligned_duty_on_a_good_shaft_is_suitable(selector, part, movement):
    duty = Duty(radial_load_n=2000, shaft_material="hardened steel", **movement)
    result = selector.evaluate(duty, part).result
    assert result.verdict == "suitable", result.summary
