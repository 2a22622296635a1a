"""Seeded random duties, from easy to hopeless."""

import random

from plainbearing import Chemical, Duty


def random_duty(pick: random.Random, **fixed):
    def sometimes(*values):
        return pick.choice(values) if pick.random() < 0.25 else None

    shaft = pick.choice([12, 20, 25.4, 40, 60, 100])
    movement = pick.choice(
        [
            {"motion": "rotating", "speed_rpm": 10 ** pick.uniform(-0.5, 3)},
            {
                "motion": "oscillating",
                "amplitude_deg": pick.uniform(2, 90),
                "cycles_per_min": 10 ** pick.uniform(-0.5, 2),
            },
            {
                "motion": "linear",
                "stroke_mm": pick.uniform(5, 200),
                "cycles_per_min": 10 ** pick.uniform(-0.5, 2),
            },
        ]
        * 3
        + [{"motion": "static"}]
    )
    load = shaft**2 * 10 ** pick.uniform(-0.7, 2.3)
    loads = pick.choice(
        [{"radial_load_n": load}] * 4
        + [
            {"axial_load_n": load},
            {"radial_load_n": load, "axial_load_n": load * pick.uniform(0.01, 0.6)},
        ]
    )
    fields = {
        "shaft_diameter_mm": shaft,
        "load_type": sometimes("fluctuating", "alternating", "rotating"),
        "temperature_c": sometimes(*(pick.uniform(-20, 290), 60, 90)),
        "shaft_material": sometimes(
            "316", "hard chrome", "bronze", "case-hardened steel", "aluminium"
        ),
        "shaft_roughness_um": sometimes(0.2, 0.8, 2),
        "housing_cooling": sometimes("poor", "non_metallic"),
        "lubrication": sometimes("grease", "water", "water_and_dry"),
        "chemicals": sometimes([Chemical("sea water")], [Chemical("diesel")], [Chemical("NaOH", 5)])
        or (),
        "misalignment_deg": sometimes(0.02, 0.2, 0.5, 3),
        "max_length_mm": sometimes(shaft / 2, shaft),
        "required_life_h": pick.choice([None, 10 ** pick.uniform(2, 4.5)]),
    }
    return Duty(**fields | movement | loads | fixed)


def random_duties(seed, count, **fixed):
    pick = random.Random(seed)
    return [random_duty(pick, **fixed) for _ in range(count)]
