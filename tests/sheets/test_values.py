import pytest

from plainbearing.domain.duty import Chemical
from plainbearing.domain.errors import InvalidInputError
from plainbearing.sheets.requests import read_duty_file, read_request


def read(heading, cell):
    return read_request({heading: cell}, None)["duty"]


# 1 lbf is 4.448222 N and 1 in is 25.4 mm; a slope of 0.005 is 0.2864765°.
@pytest.mark.parametrize(
    ("heading", "cell", "field", "expected"),
    [
        ("Radial load [kN]", "5", "radial_load_n", 5000),
        ("RADIAL LOAD, kN", 5, "radial_load_n", 5000),
        ("Radial load in lbf", "100", "radial_load_n", 444.8222),
        ("radialLoadN", "5 kN", "radial_load_n", 5000),
        ("Radial load [kN]", "100 lbs", "radial_load_n", 444.8222),
        ("Radial load", "14 000 N", "radial_load_n", 14000),
        ("Fa [kN]", "0,5", "axial_load_n", 500),
        ("Shaft dia (in)", "1.5", "shaft_diameter_mm", 38.1),
        ("Shaft dia (in)", "1.250", "shaft_diameter_mm", 31.75),
        ('Shaft dia "', "1-1/4", "shaft_diameter_mm", 31.75),
        ("Shaft Ø", '1 1/4"', "shaft_diameter_mm", 31.75),
        ("Shaft Ø", "1¼″", "shaft_diameter_mm", 31.75),
        ("Bore [mm]", ".625 in", "shaft_diameter_mm", 15.875),
        ("Bore [mm]", "Ø40", "shaft_diameter_mm", 40),
        ("Temperature", "120 °F", "temperature_c", 48.888889),
        ("Temp deg F", "212°", "temperature_c", 100),
        ("Temp min", "−20 ºC", "min_temperature_c", -20),
        ("Shaft finish", "16 µin", "shaft_roughness_um", 0.4064),
        ("Roughness (Ra, µm)", "Ra 0,4", "shaft_roughness_um", 0.4),
        ("Hardness", "HRC 55", "shaft_hardness_hrc", 55),
        ("Amplitude", "±20°", "amplitude_deg", 20),
        ("Amplitude [±°]", "20", "amplitude_deg", 20),
        ("Speed", "25 min-1", "speed_rpm", 25),
        ("Speed [1/min]", "25 min⁻¹", "speed_rpm", 25),
        ("Frequency [Hz]", "2", "cycles_per_min", 120),
        ("Cycles/min", "2", "cycles_per_min", 2),
        ("Misalignment", "0.2°", "misalignment_deg", 0.2),
        ("Misalignment %", "0.5", "misalignment_deg", 0.2864765),
        ("Misalignment", "0.005 mm/mm", "misalignment_deg", 0.2864765),
        ("Required life (years)", "5", "required_life_years", 5),
        ("Required life [cycles]", "2 million", "required_cycles", 2e6),
        ("Lead-free?", "Yes", "lead_free", True),
        ("Motion (rotating/linear)", " Rotary ", "motion", "rotating"),
        ("Shaft material", 316.0, "shaft_material", "316"),
        ("Temperature [°C]", "n/a", "temperature_c", None),
    ],
)
def test_a_value_is_read_as_people_write_it(heading, cell, field, expected):
    assert getattr(read(heading, cell), field) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("heading", "cell", "why"),
    [
        ("temperature_c", "(20)", "may or may not mean a minus"),
        ("radial_load_n", "5.000", "could be 5 or 5000"),
        ("radial_load_n", "5,000", "could be 5 or 5000"),
        ("Radial load", "5", "has no unit"),
        ("Frequency", "2", "has no unit"),
        ("Required life", "10", "has no unit"),
        ("Radial load", "5 t", "short or a long ton"),
        ("Radial load", "5 mN", "'mN', which does not suit it; use N, kN"),
        ("Speed [m/s]", "2", "is a surface speed"),
        ("shaft_roughness_um", "32 RMS", "rate by Ra"),
        ("Roughness [Rq µm]", "4", "unknown field"),
        ("Hardness", "200 HB", "Brinell"),
        ("Viscosity", "46 cSt", "kinematic"),
        ("Swing", "±20°", "half of the swing"),
        ("Swing [±deg]", "20", "half of the swing"),
        ("temperature_c", "80-20", "from low to high"),
        ("temperature_c", "> 80", "leaves the highest value open"),
        ("Hardness", "max. 40 HRC", "leaves the lowest value open"),
        ("Temperature [±°C]", "5", "has a ±"),
        ("Oscillation angle [°]", "30", "could be amplitude_deg"),
        ("Radial load", "2 x 5 kN", "not one number"),
        ("Radial load", "500 N - 2 kN", "not one number"),
        ("Radial load [kN]", "5 (static)", "does not suit it"),
        ("Roughness", "Ra 32", "has no unit"),
        ("Bore [mm]", "≥ 40", "open"),
        ("Lubrication", "grease or oil", "unknown word"),
        ("Motion", "not rotating", "unknown word"),
        ("temperature_c", "20/80 °C", "neither one number"),
        ("speed_rpm", "750/900 rpm", "not one number"),
        ("shaft_diameter_mm", "1 1/4", "neither one number"),
        ("shaft_diameter_mm", '11/4"', "neither one number"),
        ("misalignment_deg", "1/500", "not one number"),
        ("speed_rpm", "NaN", "not a number"),
        ("speed_rpm", True, "not a number"),
        ("chemicals", "sulfuric acid 5-10%", "range of strengths"),
        ("chemicals", "sulfuric acid >10%", "range of strengths"),
        ("lead_free", "maybe", "neither yes nor no"),
        ("motion", "rotatng", "did you mean 'rotating'"),
    ],
)
def test_a_doubtful_value_is_refused_with_the_reason(heading, cell, why):
    with pytest.raises(InvalidInputError, match=why):
        read(heading, cell)


@pytest.mark.parametrize(
    "cell",
    [
        "sulfuric acid 5%; sea water",
        "5 % sulfuric acid, sea water",
        "sulfuric acid, 5,0%\nsea water",
        "sulfuric acid (5%) | sea water;",
        [{"name": "sulfuric acid", "concentration_percent": 5}, "sea water"],
    ],
)
def test_a_cell_holds_several_chemicals(cell):
    assert read("Chemicals", cell).chemicals == [
        Chemical("sulfuric acid", 5),
        Chemical("sea water"),
    ]


def test_a_cell_holds_load_cases():
    cases = read("load_cases", "[{share: 80}, {share: 20 %, radial_load: 9 kN}]").load_cases
    assert [(case.share_percent, case.radial_load_n) for case in cases] == [(80, None), (20, 9000)]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("radial_load: 5 kN\ntemperature: 212 °F\n", "cp1252"),
        ("Radial load [kN]:\xa05\r\nTemperature: 100 °C\r\n", "utf-16"),
        ("radial_load: 5.000 N\ntemperature: 100,0 °C\n", "utf-8"),
        ('{\n\t"duty": {"radial_load_n": 5e3, "temperature": "212 \\u00b0F"}\n}', "utf-8-sig"),
    ],
)
def test_a_duty_file_takes_the_same_quantities(tmp_path, text, encoding):
    (path := tmp_path / "duty.yaml").write_bytes(text.encode(encoding))
    duty = read_duty_file(path)["duty"]
    assert (duty.radial_load_n, duty.temperature_c) == (5000, 100)


@pytest.mark.parametrize(
    ("line", "why"),
    [
        ("radial_load_n: 5.000", "could be 5 or 5000"),
        ("radial_load_n: 1.250", "could be 1.25 or 1250"),
        ("temprature_c: 80", "looks like temperature_c"),
        ("Motion: static", "gives motion a second time"),
    ],
)
def test_a_duty_file_names_the_line_at_fault(tmp_path, line, why):
    (path := tmp_path / "duty.yaml").write_text(f"motion: rotating\n{line}\n")
    with pytest.raises(InvalidInputError, match=f"duty.yaml:2: .*{why}"):
        read_duty_file(path)
