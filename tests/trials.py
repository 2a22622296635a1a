"""Seeded trials for the property tests: a part of each material, in duties made to its size."""

import random

from plainbearing import Chemical, Duty, Part


def parts_of(selector, material, pick, count):
    """Of each form that the material comes in, listed or else made to order."""
    listed = selector.list_parts(materials=[material.id])
    by_form = [[part for part in listed if part.form == form] for form in material.forms]
    for turn in range(count):
        form, own = material.forms[turn % len(by_form)], by_form[turn % len(by_form)]
        if own:
            number = pick.choice(own).part_number.replace("xxx", "016").replace("xx", "25")
            yield selector.get_part(number)
        elif form in _TO_ORDER:
            yield Part(material=material.id, form=form, **_TO_ORDER[form])


_TO_ORDER = {
    "bush": {"inside_diameter_mm": 42, "outside_diameter_mm": 47, "length_mm": 40},
    "thrust_washer": {"inside_diameter_mm": 43, "outside_diameter_mm": 70},
    "plate": {"length_mm": 60, "width_mm": 30},
}


def duty_for(part, pick):
    """From easy to just past hopeless, with each of the other fields now and then."""
    if part.form == "plate":
        area, fields = 60 * 30, {"pad_length_mm": 60, "pad_width_mm": 30}
    elif "washer" in part.form:
        area, fields = (part.outside_diameter_mm**2 - part.inside_diameter_mm**2) * 0.7, {}
    else:
        area, fields = part.inside_diameter_mm * part.length_mm, {}
    load = area * 10 ** pick.uniform(-0.5, 2.2)
    fields["axial_load_n" if "washer" in part.form else "radial_load_n"] = load
    if part.form in ("flanged_bush", "spherical") and pick.random() < 0.4:
        fields["axial_load_n"] = load * pick.uniform(0.01, 0.3)

    rate = 10 ** pick.uniform(-1, 2)
    turning = {"motion": "rotating", "speed_rpm": rate * pick.choice([0.3, 1, 10])}
    swing = {"motion": "oscillating", "amplitude_deg": pick.uniform(1, 45), "cycles_per_min": rate}
    stroking = {"motion": "linear", "stroke_mm": pick.uniform(1, 100), "cycles_per_min": rate}
    movements = {"plate": [stroking] * 3, "bush": [turning, swing] * 3 + [stroking]}
    fields |= pick.choice([*movements.get(part.form, [turning, swing] * 2), {"motion": "static"}])

    for choices in _NOW_AND_THEN:
        if pick.random() < 0.25:
            fields |= pick.choice(choices)
    if pick.random() < 0.5:
        fields["required_life_h"] = 10 ** pick.uniform(1.5, 4.5)
    return Duty(**fields)


_NOW_AND_THEN = [
    [{"load_type": kind} for kind in ("fluctuating", "alternating", "rotating")],
    [{"temperature_c": degrees} for degrees in (-10, 40, 70, 110, 145, 190)],
    [{"shaft_material": name} for name in ("316", "440C", "hard chrome", "case-hardened", "S355")],
    [{"shaft_roughness_um": finish} for finish in (0.2, 0.3, 0.5, 0.8)],
    [{"housing_material": "aluminium"}, {"housing_cooling": "poor"}],
    [{"misalignment_deg": angle} for angle in (0.02, 0.15, 0.4, 1)],
    [{"intermittent": True}],
    [{"shock": True}, {"abrasive": True}, {"damp": True}, {"chemicals": [Chemical("diesel")]}],
    [{"lubrication": "grease"}, {"lubrication": "grease", "regreased": True}],
    [
        {"lubrication": "oil", "lubricant": "VG 68", "regreased": False},
        {"lubrication": "oil", "regreased": False},
        {"lubrication": "water", "regreased": False},
        {"lubrication": "water_and_dry", "regreased": False},
    ],
]


def trials(selector, seed, per_material):
    for material in selector.list_materials():
        pick = random.Random(f"{seed} {material.id}")
        for part in parts_of(selector, material, pick, per_material):
            yield part, duty_for(part, pick), pick


def judged(selector, part, duty, detail="full"):
    if part.part_number:
        return selector.evaluate(duty, part.part_number, detail=detail).result
    return selector.evaluate(duty, custom_part=part, detail=detail).result
