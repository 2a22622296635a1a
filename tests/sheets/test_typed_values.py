"""Values as drawings, data sheets and ERP exports give them; model-labelled."""

from dataclasses import replace

import pytest

from plainbearing.domain.duty import Chemical, Duty
from plainbearing.sheets.requests import read_request

# By heading: what is meant, and the ways in which it is written.
TYPED = [
    (
        "Speed",
        {"speed_rpm": 25},
        "25 min–1 | 25 min−1 | 25 U/min | 25 tr/min | 25 giri/min | 25 r.p.m.",
    ),
    (
        "Speed",
        {"speed_rpm": 25},
        "25RPM | 25 1/min | 25/min | 25 per minute | ca. 25 rpm | ~25 | max. 25",
    ),
    (
        "Speed",
        {"speed_rpm": 25},
        "10-25 rpm | 0…25 min-1 | up to 25 rpm | ≤ 25 | 25 rpm max | 10 bis 25",
    ),
    (
        "Speed [rpm]",
        {"speed_rpm": 25},
        "25 (max) | approx. 25 | 10 to 25 | 10~25 | 10 ÷ 25 | <25 | 25.",
    ),
    (
        "Ra",
        {"shaft_roughness_um": 0.4},
        "≤0.4 µm | < 0,4 µm | Ra 0.4 | Ra0,4 | Ra ≤ 0.4 | 0.4 Ra | N5",
    ),
    (
        "Ra",
        {"shaft_roughness_um": 0.4},
        "0.2–0.4 µm | Ra 0.4 max | 0.4 µm Ra | Ra = 0,4 μm | 0.4um | .4 µm",
    ),
    ("Ra [µm]", {"shaft_roughness_um": 0.4}, "0.4 or better | max 0.4 | Ra max. 0.4 | 0,2...0,4"),
    ("Roughness", {"shaft_roughness_rz_um": 4}, "Rz 4 | Rz4 | Rz ≤ 4 µm | 4 µm Rz | Rz 2-4"),
    ("Ra [µm]", {"shaft_roughness_rz_um": 4}, "Rz 4"),
    (
        "Hardness",
        {"shaft_hardness_hrc": 58},
        "58-62 HRC | HRC 58–62 | Rc 58 | 58 Rc | 58HRc | ≥58 HRC",
    ),
    (
        "Hardness",
        {"shaft_hardness_hrc": 58},
        "60±2 HRC | 58+4 HRC | min. 58 HRC | 58 HRC min | HRC58 | >58",
    ),
    (
        "Hardness",
        {"shaft_hardness_hrc": 58},
        "58+ HRC | Rockwell C 58 | 58 HRC - 62 HRC | 60 +/- 2 | 58 min",
    ),
    (
        "Shaft dia [mm]",
        {"shaft_diameter_mm": 40},
        "40 h7 | Ø40h7 | 40 mm f7 | 40 e7 | ⌀40 H7 | 40 (h6)",
    ),
    (
        "Shaft dia [mm]",
        {"shaft_diameter_mm": 40},
        "40 -0.025 | 40 0/-0,025 | 40 +0/-0.025 | 40±0.01 | 4 cm",
    ),
    (
        "Shaft dia [mm]",
        {"shaft_diameter_mm": 40},
        "40 H7/f7 | 40 f7 (-0.025/-0.050) | 40,00 | ø 40 mm | 40 m6",
    ),
    ("Shaft dia", {"shaft_diameter_mm": 25.4}, '1.000" +0/-.001 | 1 inch | 1" h8'),
    ("Shaft dia", {"shaft_diameter_mm": 40, "max_shaft_diameter_mm": 50}, "40-50 mm | 40 to 50 mm"),
    (
        "Temperature [°C]",
        {"temperature_c": -20},
        "20,0- | 20- | −20 | –20 °C | - 20 | -4 °F | 253.15 K",
    ),
    (
        "Temperature [°C]",
        {"temperature_c": 80},
        "+80 | max. 80 °C | bis 80 | ≤ +80°C | 80 deg C | 80℃ | 80°",
    ),
    (
        "Temperature [°C]",
        {"min_temperature_c": -20, "temperature_c": 80},
        "-20..+80 | -20 … +80 °C | -20 to 80 | −20 °C to +80 °C | -20/+80 | -20°C~80°C | -20 - 80"
        " | von -20 bis +80 | de -20 à 80 | -20 a +80 ºC | -4 to 176 °F | 30 ± 50 | -20°...+80°C"
        " | -20–80 | from -20 to +80 | +80 to -20 | -20/80",
    ),
    ("Temperature [°C]", {}, "RT | room temperature | n.a. | k. A."),
    (
        "Radial load [kN]",
        {"radial_load_n": 5000},
        "2-5 | ≤5 | 5 kN max. | 5e3 N | 5×10³ N | 500 daN | 5KN",
    ),
    (
        "Radial load [kN]",
        {"radial_load_n": 5000, "load_type": "alternating"},
        "±5 | +/-5 kN | -2..+5",
    ),
    ("Radial load [±kN]", {"radial_load_n": 5000, "load_type": "alternating"}, "5"),
    ("Stroke [mm]", {"stroke_mm": 20}, "±10 | -10..+10 | 0-20 | 2 cm"),
    ("Stroke [±mm]", {"stroke_mm": 20}, "10"),
    ("Swivel angle", {"swing_deg": 60}, "60° | ±30° | -30°..+30° | 0-60° | 60 Grad | 60 deg."),
    ("Oscillation angle", {"amplitude_deg": 30}, "±30° | +/- 30 deg"),
    (
        "Frequency",
        {"cycles_per_min": 30},
        "0,5 Hz | 30 cycles/minute | 1800/h | 30 Zyklen/min | 30 cpm",
    ),
    (
        "Life",
        {"required_life_h": 20000},
        "20 000 h | ≥ 20000 hrs | 20k hours | min. 20000 Std. | 20000+ h",
    ),
    ("Life", {"required_life_years": 5}, "5 years | 5 Jahre | 5 ans | 60 months | 3-5 yrs"),
    (
        "Life",
        {"required_cycles": 2e6},
        "2e6 cycles | 2 million cycles | 2x10^6 cycles | 2·10⁶ Zyklen",
    ),
    ("Viscosity", {"viscosity_cp": 40}, "40-60 cP | 0.04 Pa s | ≥40 mPa.s"),
    ("Max length", {"max_length_mm": 30}, "≤ 30 mm | max. 30 mm | 30 mm max"),
    (
        "Motion",
        {"motion": "rotating"},
        "Rotary | continuous rotation | drehend | Rotación | rotazione | ROT",
    ),
    (
        "Motion",
        {"motion": "oscillating"},
        "Swivelling | oscillating motion | schwenkend | Oscilação | osc.",
    ),
    (
        "Motion",
        {"motion": "linear"},
        "reciprocating | Linear movement | linéaire | Hubbewegung | lineal",
    ),
    ("Load type", {"load_type": "fluctuating"}, "varying | Pulsating load | schwellend | variável"),
    (
        "Load type",
        {"load_type": "alternating"},
        "reversing | Wechsellast | charge alternée | alternato",
    ),
    (
        "Lubrication",
        {"lubrication": "dry"},
        "dry running | None | trocken | à sec | en seco | no grease",
    ),
    (
        "Lubrication",
        {"lubrication": "grease"},
        "Greased | grease lubricated | Fett | graisse | graxa",
    ),
    ("Lubrication", {"lubrication": "grease", "regreased": True}, "regreased | nachgeschmiert"),
    ("Lubrication", {"lubrication": "grease", "lubricant": "moly grease"}, "moly grease"),
    ("Lubricant", {"lubrication": "oil", "lubricant": "HLP 46"}, "HLP 46"),
    ("Lubricant", {"lubrication": "oil"}, "Öl | huile"),
    ("Lubricant", {"lubrication": "dry"}, "none | trocken"),
    ("RoHS", {"lead_free": True}, "required | compliant | Sí | sim | J | oui | ✔"),
    ("RoHS", {"lead_free": False}, "not required | não | nein"),
    ("Environment", {"chemicals": []}, "indoor | Clean, dry | sauber"),
    ("Environment", {"chemicals": [], "damp": True, "abrasive": True}, "outdoor, dusty | Schlamm"),
    ("Environment", {"chemicals": [Chemical("sea water")], "abrasive": True}, "sea water; sand"),
    ("Shock load", {"shock": True}, "yes | heavy"),
    ("Shock load", {"peak_load_n": 9000}, "9 kN"),
]


def read(heading, cell):
    try:
        duty = read_request({heading: cell}, None)["duty"]
    except ValueError as error:
        return str(error)
    return replace(duty, motion=None) if duty.speed_rpm else duty  # which the speed implies


@pytest.mark.parametrize(("heading", "meant", "cells"), TYPED)
def test_a_value_is_read_as_it_is_meant(heading, meant, cells):
    found = {cell: read(heading, cell) for cell in cells.split(" | ")}
    assert {cell: duty for cell, duty in found.items() if duty != Duty(**meant)} == {}


@pytest.mark.parametrize(
    ("heading", "cell", "note"),
    [
        ("Hardness", "58-62 HRC", "Hardness: '58-62 HRC' is read at its safe end, 58 HRC."),
        ("Bore", "40 mm h7", "Bore: '40 mm h7' is read as 40 mm; its tolerance is not checked."),
    ],
)
def test_a_note_says_how_a_value_was_read(heading, cell, note):
    assert read_request({heading: cell}, None)["notes"] == [note]
