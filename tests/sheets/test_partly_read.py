"""A row is read rightly, or else it has an error or names what was not read."""

import json

import pytest
from support import duty

from plainbearing.domain.duty import Chemical
from plainbearing.domain.errors import InvalidInputError
from plainbearing.sheets.options import Options
from plainbearing.sheets.requests import read_duty_file

HEADER = "Shaft dia [mm],Radial load [N],Motion,Speed [rpm]"
ROW = "40,5000,rotating,50"
FLAT = {"shaft_diameter_mm": 40, "radial_load_n": 5000, "motion": "rotating", "speed_rpm": 50}


def duties_in(sheet):
    rows = list(sheet.rows())
    assert [(row.error, row.unread) for row in rows] == [("", [])] * len(rows)
    return [row.request["duty"] for row in rows]


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("Kiln [°C]", "300"),
        ("Vacuum", "yes"),
        ("Misc", "300 °C"),
        ("Extra", "sea water"),
        ("", "300"),
        ("rpm", "60"),
        ("Load", "9"),
        ("Conc. [%]", "90"),
        ("Bearing no.", "9999XX"),
        ("Qty,Unit", "2,Hz"),
    ],
)
def test_an_unread_value_that_looks_like_duty_is_named_in_its_row_alone(sheet_of, name, cell):
    text = f"{HEADER},{name}\n{ROW},{cell}\n{ROW},{',' * name.count(',')}\n"
    with_value, without = sheet_of(text).rows()
    column = name.split(",")[-1] or "column 5"
    assert f"The column {column!r} was not read" in with_value.unread[0]
    assert column in with_value.carried and not without.unread
    assert duties_in(sheet_of(text, carry=[column])) == [duty()] * 2


@pytest.mark.parametrize(
    ("names", "cells", "more"),
    [
        ("Chemical,Conc. [%]", "acetic acid,5", {"chemicals": [Chemical("acetic acid", 5)]}),
        ("Tamb [°C],Tmax [°C]", "20,90", {"min_temperature_c": 20, "temperature_c": 90}),
        ("Fa,Unit", "2,kN", {"axial_load_n": 2000}),
        ("Life unit,Life", "min,600", {"required_life_h": 10}),
        ("Max load [kN],D [mm]", "9,50", {"peak_load_n": 9000, "max_outside_diameter_mm": 50}),
        (
            "Number of bearings,Kippmoment [kNm]",
            "2,1",
            {"bearing_count": 2, "tilting_moment_nm": 1e3},
        ),
        ("Machine type,Description,Hours/day", "Press 4,5 kN roller,8", {}),
    ],
)
def test_columns_are_read_together(sheet_of, names, cells, more):
    assert duties_in(sheet_of(f"{HEADER},{names}\n{ROW},{cells}\n")) == [duty(**more)]


def test_a_moment_in_pound_feet(sheet_of):
    [read] = duties_in(sheet_of(f"{HEADER},Tilting moment\n{ROW},100 lbf·ft\n"))
    assert read.tilting_moment_nm == pytest.approx(100 * 4.448222 * 0.3048)


def test_a_designation_names_parts_only_if_the_catalog_knows_one(sheet_of):
    text = f"{HEADER},Designation\n{ROW},4030DU\n{ROW},Idler\n"
    known = sheet_of(text, is_part="4030DU".__eq__)
    assert [row.part_number for row in known.rows()] == ["4030DU", ""]
    assert known.columns[-1] == "Designation"
    assert sheet_of(text).carried == ["Designation"]


@pytest.mark.parametrize(
    ("name", "field", "newtons"),
    [("Q [kN]", "axial_load_n", 2000), ("Q", "axial_load_n", 2), ("Q (max)", "Fa [kN]", 2000)],
)
def test_a_mapped_column_keeps_its_own_unit(sheet_of, name, field, newtons):
    sheet = sheet_of(f"{HEADER},{name}\n{ROW},2\n", columns={name: field})
    assert duties_in(sheet) == [duty(axial_load_n=newtons)]


@pytest.mark.parametrize("columns", [{"Q": "axail_load"}, {"R": "axial_load_n"}])
def test_a_mapping_must_name_a_column_and_a_field(sheet_of, columns):
    with pytest.raises(InvalidInputError, match="--column"):
        sheet_of(f"{HEADER},Q\n{ROW},2\n", columns=columns)


SAME_TWO_DUTIES = {
    "second header": f"{HEADER}\n{ROW}\n\nSpeed [Hz],Motion,Fr [kN],Bore [mm]\n1,rotating,5,40\n",
    "second row of units": "Bore,Fr,Motion,Speed\nmm,N,rot/osc,rpm\n"
    f"{ROW}\nmm,kN,,Hz\n40,5,rotating,1\n",
    "totals and rules": f"{HEADER}\n---,---,---,---\n{ROW}\n40,5000,rotating,60\nTotal,10000,,\n",
    "printed list": "List 1\n-----\n|Bore [mm]|Fr [N]|Motion|n [rpm]|\n|---------|\n"
    "|40|5.000,0|rotating|50|\nList 2\n|Bore [mm]|Fr [N]|Motion|n [rpm]|\n"
    "|40|5.000,0|rotating|60|\n|*|10.000,0|||\n",
    "ditto marks": 'Note\tBore [mm]\tFr [N]\tMotion\tn [rpm]\n"\t40\t5000\trotating\t50\n'
    '"\t40\t5000\trotating\t60\n',
    "stray quote": 'Note\tBore [mm]\tFr [N]\tMotion\tn [rpm]\n"Big" one\t40\t5000\trotating\t50\n'
    "x\t40\t5000\trotating\t60\n",
    "turned": "Data sheet\nQuantity,Symbol,A,B,Unit\nShaft diameter,d,40,40,mm\n"
    "Radial load,Fr,5,5,kN\nMotion,,rotating,rotating,\nSpeed,n,50,60,rpm\n",
    "trimmed rows": f"{HEADER},temperature_c\n{ROW}\n40,5000,rotating,60\n",
}


@pytest.mark.parametrize("shape", SAME_TWO_DUTIES)
def test_a_sheets_shape_makes_no_difference(sheet_of, shape):
    assert duties_in(sheet_of(SAME_TWO_DUTIES[shape])) == [duty(), duty(speed_rpm=60)]


@pytest.mark.parametrize(
    "header",
    [
        f",,,,Temperature [°C],\n{HEADER},Min,Max",
        f"{HEADER},Temperatur [°C],\n,,,,von,bis",
        f"{HEADER},Temperature,\n,,,,min,max\n,,,,°C,°C",
    ],
)
def test_a_grouped_header_is_joined(sheet_of, header):
    sheet = sheet_of(f"{header}\n{ROW},-20,300\n")
    assert duties_in(sheet) == [duty(min_temperature_c=-20, temperature_c=300)]


def test_what_a_title_says_of_the_duty_is_named(sheet_of):
    [row] = sheet_of(f"Machine: Press 4\nAmbient temperature:,300 °C\n{HEADER}\n{ROW}\n").rows()
    assert len(row.unread) == 1 and "'300 °C' stands above the header" in row.unread[0]


def test_a_row_that_is_cut_off_is_named(sheet_of):
    whole, cut = sheet_of(f"{HEADER},temperature_c\n{ROW},300\n{ROW}").rows()
    assert not whole.unread and "no cell for 'temperature_c'" in cut.unread[0]


def test_an_unquoted_comma_in_every_row_is_no_closing_separator(sheet_of):
    [row] = sheet_of("Motion,rpm,Fr [kN],temperature_c,Notes\nrotating,50,5,5,300,\n").rows()
    assert "more cells than the header" in row.error


@pytest.mark.parametrize(
    "other",
    ["40;500;rotating;50;1,4 dioxane", '1.5";500;rotating;50;', "40;500;rotating;1,5 or 2;"],
)
def test_a_figure_in_doubt_settles_no_decimal_mark(sheet_of, other):
    for typed, mark in (("5.000", ","), ("5,000", ".")):
        text = f"{HEADER.replace(',', ';')};Chemicals\n40;{typed};rotating;50;\n{other}\n"
        assert "could be 5 or 5000" in next(sheet_of(text).rows()).error
        assert next(sheet_of(text, decimal_mark=mark).rows()).request == {"duty": duty()}


def test_inch_sizes_between_commas_show_that_a_comma_groups(sheet_of):
    rows = sheet_of(f'{HEADER}\n1.5 in,"5,000",rotating,50\n40,5.000,rotating,50\n').rows()
    assert next(rows).request["duty"].radial_load_n == 5000 and next(rows).error


@pytest.mark.parametrize(("line", "mark"), [("Ra: 0,4 µm", None), ("", ",")])
def test_a_point_groups_in_a_duty_file_with_a_decimal_comma(tmp_path, line, mark):
    (path := tmp_path / "duty.yaml").write_text(f"radial_load_n: 12.345\n{line}", "utf-8")
    assert read_duty_file(path, Options(decimal_mark=mark))["duty"].radial_load_n == 12345


@pytest.mark.parametrize("line", ["Kiln [°C]: 300", "Notes: hot", "Conc. [%]: 5", "Load: 9"])
def test_a_duty_file_is_read_whole_or_refused(tmp_path, line):
    (path := tmp_path / "duty.yaml").write_text(f"radial_load_n: 5\n{line}", "utf-8")
    with pytest.raises(InvalidInputError, match=r"duty\.yaml:2: "):
        read_duty_file(path)


@pytest.mark.parametrize(
    "record",
    [
        FLAT | {"kiln [°C]": 300},
        FLAT | {"site": {"temperature_c": 300}},
        {"duty": FLAT, "Environment": "sea water"},
    ],
)
def test_a_json_line_has_the_same_net(sheet_of, record):
    [row] = sheet_of(json.dumps(record)).rows()
    assert row.request["duty"] == duty() and list(record)[-1] in row.unread[0]


def test_a_json_request_may_be_in_camel_case(sheet_of):
    record = {"duty": FLAT, "rankBy": "RANK_BY_LONGEST_LIFE", "filter": {"stockOnly": True}}
    [row] = sheet_of(json.dumps(record)).rows()
    assert (row.request["rank_by"], row.request["filter"]["stock_only"]) == ("longest_life", True)


def test_a_parts_list_needs_no_duty_and_loses_no_row(sheet_of):
    sheet = sheet_of("Pos;Menge;Benennung\n1;2;Buchse 2020DU\n2;;\nSumme;2;\n", parts_list=True)
    assert [row.cells[0] for row in sheet.rows()] == ["1", "2", "Summe"]


@pytest.mark.parametrize(
    "text",
    [
        f",,,,Temperature [°C],\n{HEADER},Summer,Winter\n{ROW},300,-20\n",
        f"{HEADER},Kiln\n,,,,°C\n{ROW},300\n",
        "Fr [N],Motion,Speed,Unit\n5000,rotating,5,turns a blink\n",
    ],
)
def test_what_another_cell_says_of_a_column_is_not_lost(sheet_of, text):
    [row] = sheet_of(text).rows()
    assert "was not read" in row.unread[0]


def test_neither_a_footnote_nor_a_bad_duty_is_skipped(sheet_of):
    text = (
        f"id,{HEADER}\nA,,,,\nNote that all of these run at 300 °C,,,,\nTotal loss,40,5,rotatng,5\n"
    )
    sheet = sheet_of(text)
    assert [row.line for row in sheet.rows()] == [3, 4]
    assert sheet.notices == ["Skipped as nothing but a label: line 2"]
