import json

import pytest
from support import duty

from plainbearing.domain.errors import BadFileError

HEADER = "Shaft dia [mm],Radial load [N],Motion,Speed [rpm]"
ROW = "40,5000,rotating,50"
CLEAN = f"{HEADER},Temperature [°C],Notes\n{ROW},60.5,Müller\n"
RECORD = {"Shaft dia [mm]": 40, "radial_load": "5 kN", "motion": "rotating", "speed_rpm": 50}
SAVED_AS = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    "semicolons": CLEAN.replace(",", ";").replace("60.5", "60,5").replace("5000", "5.000"),
    "grouped": CLEAN.replace("5000", '"5,000"'),
    "tabs": CLEAN.replace(",", "\t"),
    "declared separator": "sep=|\r\n" + CLEAN.replace(",", "|"),
    "title": f"Line 4; bearings, 2025\n\n{CLEAN}",
    "empty rows": CLEAN.replace("\n", "\r\n,,,,,\r\n \r\n"),
    "old line ends": CLEAN.replace("\n", "\r"),
    "upper case": CLEAN.upper().replace("MÜLLER", "Müller"),
    "closing separator": CLEAN.replace("Müller", "Müller,"),
    "row of units": "Shaft dia,Radial load,Motion,Speed,Temperature,Notes\n"
    "mm,[kN],-,rpm,°C,\n40,5,rotating,50,60.5,Müller\n",
    "json lines": json.dumps(RECORD | {"temperature_c": 60.5, "Notes": "Müller"}) + "\n\n",
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(sheet_of, form):
    [row] = sheet_of(SAVED_AS[form]).rows()
    assert (row.id, row.error, row.cells[-1]) == ("1", "", "Müller")
    assert row.request == {"duty": duty(temperature_c=60.5)}


def test_a_guessed_code_page_is_named_and_can_be_overruled(sheet_of):
    content = CLEAN.replace("Müller", "Plzeň").encode("cp1250")
    assert "--encoding" in sheet_of(content).notices[0]
    assert next(sheet_of(content, encoding="cp1250").rows()).cells[-1] == "Plzeň"


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        ("Price", "2.50"),
        ("Shaft material", "1.4404"),
        ("Chemicals", '"1,2-dichloroethane"'),
        ("Required life [h]", "1.2.2025"),
    ],
)
def test_only_a_fields_figure_settles_the_decimal_mark(sheet_of, column, cell):
    [row] = sheet_of(f"{HEADER},{column}\n40,5.000,rotating,50,{cell}\n").rows()
    assert "could be 5 or 5000" in row.error


def test_a_file_that_shows_both_marks_settles_nothing(sheet_of):
    text = f'{HEADER}\n40,5.000,rotating,0.5\n40,5000,rotating,"0,5"\n'
    first, second = sheet_of(text).rows()
    assert "could be 5 or 5000" in first.error
    assert second.request == {"duty": duty(speed_rpm=0.5)}


def test_a_json_number_does_not_settle_a_persons_text(sheet_of):
    record = RECORD | {"radial_load": "5.000 N", "speed_rpm": 0.5}
    assert "could be 5 or 5000" in next(sheet_of(json.dumps(record)).rows()).error


@pytest.mark.parametrize("ending", ["20,5,900", "20,5,"])
def test_an_unquoted_decimal_comma_does_not_shift_the_columns(sheet_of, ending):
    text = f"{HEADER},temperature_c,required_life_h\n{ROW},20,900\n{ROW},{ending}\n"
    good, shifted = sheet_of(text).rows()
    assert (good.error, shifted.request) == ("", None)
    assert "more cells than the header" in shifted.error


def test_ordinary_columns_are_carried_and_named(sheet_of):
    names = (
        "Customer,Qty,Notes,Description,Material,Price,Supplier,Position,Machine no.,Machine ID,"
        "Machine #,Stock,Option,Lead time,Old part number,Mass [kg],Article no."
    )
    sheet = sheet_of(f"{HEADER},{names}\n{ROW}{',7' * len(names.split(','))}\n")
    assert sheet.carried == names.split(",")
    assert next(sheet.rows()).request == {"duty": duty()}


@pytest.mark.parametrize(
    ("name", "why"),
    [
        ("Temprature [°C]", "looks like temperature_c"),
        ("Axail load [kN]", "looks like axial_load_n"),
        ("Shok", "looks like shock"),
        ("speed_rpm", "speed_rpm a second time"),
    ],
)
def test_a_column_that_looks_like_a_field_is_refused_unless_carried(sheet_of, name, why):
    text = f"{HEADER},{name}\n{ROW},7\n"
    with pytest.raises(BadFileError, match=f"duties.csv:1: .*{why}.*--carry"):
        sheet_of(text)
    assert next(sheet_of(text, carry=[name.lower()]).rows()).request == {"duty": duty()}


def test_a_bad_json_line_keeps_its_place_and_its_id(sheet_of):
    lines = [json.dumps(RECORD | {"ID": 0, "temprature": 5}), "{oops", "[]", json.dumps(RECORD)]
    rows = list(sheet_of("\n".join(lines), "duties.jsonl").rows())
    assert [(row.id, bool(row.request)) for row in rows] == [
        ("0", False),
        ("2", False),
        ("3", False),
        ("4", True),
    ]
    assert "looks like temperature_c" in rows[0].error


UNUSABLE = {
    "has no header": "",
    "not closed properly": f'{HEADER}\n"{ROW}\n{ROW}\n',
    "binary data": f"{HEADER}\n{ROW}\0\n",
    "cell of more than 32,767": f"{HEADER},Notes\n{ROW},{'x' * 32_768}\n",
    "more than 1,000 columns": f"{HEADER}\n{ROW}{',x' * 1000}\n",
    ":2: is over 1,048,576": f"{HEADER}\n{'x' * (2 << 20)}",
    ":3: is over 1,048,576": f"{HEADER}\n{ROW}\n" + f'"{"x" * 30_000}\n",' * 40,
    ":1: is over 1,048,576": json.dumps({"Notes": "x" * (2 << 20)}),
    "not JSON Lines": json.dumps([RECORD], indent=2),
    "no line that is a JSON object": "{oops\n",
    "not an XLSX, XLS or ODS workbook": b"\xd0\xcf\x11\xe0 an old or a locked workbook",
}


@pytest.mark.parametrize("why", UNUSABLE)
def test_an_unusable_file_is_refused_before_any_row(sheet_of, why):
    with pytest.raises(BadFileError, match=why):
        sheet_of(UNUSABLE[why])


def test_a_file_that_is_not_in_the_encoding_named_is_refused(sheet_of):
    with pytest.raises(BadFileError, match="not readable as utf-8"):
        sheet_of(CLEAN.encode("cp1252"), encoding="utf-8")


def test_one_accent_far_down_a_long_sheet_decides_the_encoding(sheet_of):
    rows = f"{ROW},60.5,Meyer\n" * 10_000
    text = f"{HEADER},temperature_c,Notes\n{rows}{ROW},60.5,Müller\n"
    *_, last = sheet_of(text.encode()).rows()
    assert last.cells[-1] == "Müller"
