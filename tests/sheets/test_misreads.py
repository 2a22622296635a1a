"""Files that look readable, but would give a verdict on a value that nobody meant."""

import math

import pytest
from support import duty

from plainbearing.domain.errors import BadFileError, InvalidInputError
from plainbearing.formats.tables import open_grids
from plainbearing.sheets.requests import read_duty_file, read_request

HEADER = "Shaft dia [mm],Radial load [N],Motion,Speed [rpm]"
ROW = "40,5000,rotating,50"
N_PER_LBF = 4.448222


def only_row(sheet):
    [row] = sheet.rows()
    return row


@pytest.mark.parametrize(
    "text",
    [
        "ID,OD,Load\n35 mm,39 mm,2 kN",
        "I.D.,O.D.,Load\n35 mm,39 mm,2 kN",
        "id,od,load\n35 mm,39 mm,2 kN",
        "ID,OD,Load\nmm,mm,kN\n35,39,2",
        "ID,Motion,Load\n35 mm,static,2 kN",
        "INSIDE DIAMETER +.1/+.05 mm,Load\n35,2 kN",
        "Shaft dia h7 [mm],Load\n35,2 kN",
    ],
)
def test_an_inside_diameter_is_the_shaft(sheet_of, text):
    row = only_row(sheet_of(text))
    assert (row.request["duty"].shaft_diameter_mm, row.unread) == (35, [])


def test_an_id_beside_od_that_may_be_a_size_is_named_and_a_label_is_the_rows_id(sheet_of):
    bare, label = sheet_of("ID,OD,Load\n35,39 mm,2 kN\nA1,39 mm,2 kN").rows()
    assert "'ID' was not read" in bare.unread[0]
    assert (label.id, label.unread) == ("A1", [])
    beside_a_shaft = only_row(sheet_of(f"ID,OD,{HEADER}\n7,44 mm,{ROW}"))
    assert (beside_a_shaft.id, beside_a_shaft.unread) == ("7", [])


@pytest.mark.parametrize("date", ["2025-10-12", "12.10.2025", "10/12/25", "2025-10-12 08:30:00"])
def test_a_date_is_no_diameter(sheet_of, date):
    assert "is a date" in only_row(sheet_of(f"{HEADER}\n{date},5000,rotating,50")).error


@pytest.mark.parametrize(
    ("name", "cell", "is_named"),
    [
        *((name, "300", True) for name in ("Oven", "Tu", "Fax", "Fz", "F_y", "Schub", "Mb", "v")),
        ("T", "#N/A", True),
        ("Fax", "+49 711 123456", False),
        ("Fax", "0711/123456", False),
        ("Oven no.", "3", False),
        ("Nr", "300", False),
    ],
)
def test_an_engineers_symbol_is_part_of_the_duty(sheet_of, name, cell, is_named):
    row = only_row(sheet_of(f"{HEADER},{name}\n{ROW},{cell}"))
    assert (bool(row.unread), row.carried) == (is_named, [name])


@pytest.mark.parametrize(
    ("title", "is_named"),
    [
        ('"All loads in kN, temperature 150 °C"', True),
        ("Lead-free required", True),
        ("Every bush must be RoHS compliant", True),
        ("Line 3 C bearings; dimensions in mm", False),
        ("Food plant 2", False),
    ],
)
def test_a_title_in_free_text_may_state_a_duty(sheet_of, title, is_named):
    assert bool(only_row(sheet_of(f"{title}\n{HEADER}\n{ROW}")).unread) == is_named


def test_a_mapped_column_says_which_unit_was_taken(sheet_of):
    text = f"{HEADER},Q\n{ROW},12"
    bare = only_row(sheet_of(text, columns={"Q": "axial_load_n"}))
    assert bare.request["notes"] == ["Q names no unit, and is read in N."]
    stated = only_row(sheet_of(text, columns={"Q [kN]": "axial_load_n"}))
    assert stated.request == {"duty": duty(axial_load_n=12000)}


def test_a_duty_named_like_a_total_is_kept(sheet_of):
    sheet = sheet_of(f"id,{HEADER}\nTotal loss pump,40,5000,,50\nTotal line 2,,5000,,")
    assert only_row(sheet).request["duty"] == duty()


def test_a_smaller_first_table_is_no_title(sheet_of):
    text = (
        "# Parts\n|Qty|Part #|Description|\n|---|---|---|\n|4|2020DU|Bush|\n\n"
        "|Qty|Part #|Shop|Description|Remark|\n|---|---|---|---|---|\n|2|3030DU|any|Idler|x|\n"
    )
    rows = sheet_of(text, parts_list=True).rows()
    assert [row.part_number for row in rows] == ["2020DU", "3030DU"]


def test_a_column_with_no_known_value_is_the_users_own(sheet_of):
    catalog = {"is_part": "4030DU".__eq__, "catalog_number": {"4030DU": "4030DU"}.get}
    sheet = sheet_of(f"Machine,Part no.,{HEADER}\nZebra 2,100-4711,{ROW}", **catalog)
    assert only_row(sheet).request == {"duty": duty()}
    assert sheet.carried == ["Machine", "Part no."] and len(sheet.notices) == 2
    mixed = sheet_of(f"Machine,Part,{HEADER}\nZebra,1-4,{ROW}\nexcavator,4030DU,{ROW}", **catalog)
    first, _ = mixed.rows()
    assert (first.part_number, first.request["duty"].machine) == ("1-4", "Zebra")
    ours = sheet_of(f"part_number,{HEADER}\n4030DV,{ROW}", **catalog)
    assert only_row(ours).part_number == "4030DV"


@pytest.mark.parametrize(
    ("heading", "cell", "field", "expected"),
    [
        ("Surface finish", "16 micro-inch", "shaft_roughness_um", 0.4064),
        ("Required life", "3 weeks", "required_life_h", 504),
        ("Viscosity", "0.02 kg/ms", "viscosity_cp", 20),
        ("Speed", "3.14 rad/s", "speed_rpm", 3.14 * 60 / (2 * math.pi)),
        ("Speed [fpm]", "6.2", "speed_rpm", 6.2 * 304.8 / (20 * math.pi)),
        ("Load", "3,500 lbf", "radial_load_n", 3500 * N_PER_LBF),
        ("Load [lbs]", "1,850", "radial_load_n", 1850 * N_PER_LBF),
        ("Pin yield strength", "36 ksi", "shaft_yield_mpa", 248.2113),
        ("Shaft yield", "36,000 psi", "shaft_yield_mpa", 248.2113),
        ("Streckgrenze", "355 N/mm²", "shaft_yield_mpa", 355),
    ],
)
def test_a_unit_as_it_is_typed(heading, cell, field, expected):
    request = read_request({"Shaft": "20 mm", "Motion": "rotating", heading: cell}, None)
    assert getattr(request["duty"], field) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "motion"),
    [
        ({"Speed": "120rpm"}, "rotating"),
        ({"speed_rpm": 120}, "rotating"),
        ({"Speed": "20 strokes/min"}, None),
        ({"Speed": 20}, None),
        ({"Speed": "20 rpm", "Swing": "30°"}, None),
    ],
)
def test_only_a_speed_in_rpm_implies_rotation(typed, motion):
    assert read_request(typed, None)["duty"].motion == motion


@pytest.mark.parametrize(
    "typed", [{"load": "5.000 N", "Ra": "0.4 µm"}, {"load": "3,500 lbf", "Ra": "0,4 µm"}]
)
def test_another_field_does_not_make_a_load_a_thousand_times_smaller(typed):
    with pytest.raises(InvalidInputError, match="could be"):
        read_request(typed, None)


def test_a_mark_that_another_field_settles_is_noted():
    request = read_request({"load": "5.000 N", "Ra": "0,4 µm"}, None)
    assert request["duty"].radial_load_n == 5000
    assert request["notes"] == [
        "load: '5.000 N' is read as 5000, as another field has a decimal comma."
    ]


def test_a_duty_file_names_a_guessed_encoding(tmp_path):
    path = tmp_path / "duty.yaml"
    path.write_bytes("# Lager für das Förderband\ntemperature: 80 °C\n".encode("cp1252"))
    assert "was read as cp1252" in read_duty_file(path)["notes"][0]


@pytest.mark.parametrize("encoding", ["utf\0", "unicode_escape", "base64", "idna", "klingon"])
def test_an_encoding_must_be_one(sheet_of, encoding):
    with pytest.raises(BadFileError, match="not a known text encoding"):
        sheet_of(f"{HEADER}\n{ROW}", encoding=encoding)


def test_any_table_opens_as_rows_of_cells(tmp_path):
    (path := tmp_path / "log.txt").write_text("time;force\n0,5;120\n")
    grids = open_grids(path, is_heading=("time", "force").__contains__)
    assert list(grids.by_sheet[""]()) == [(1, ["time", "force"]), (2, ["0,5", "120"])]


def test_a_part_number_that_ends_like_a_unit_is_no_duty(sheet_of):
    text = f"{HEADER},Description\n{ROW},GE 20 C\n{ROW},max 200 C"
    part, temperature = sheet_of(text, is_part="GE 20 C".__eq__).rows()
    assert not part.unread and "'max 200 C'" in temperature.unread[0]
