"""A workbook's cell is read by what it stores, and by a unit that its format shows."""

import warnings
import zipfile
from datetime import timedelta

import pytest
from openpyxl import Workbook

from plainbearing.domain.errors import BadFileError
from plainbearing.sheets.opening import open_sheet
from plainbearing.sheets.results import writer_for

NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text", "datastyle")
)
IN_KILONEWTONS = (
    '<datastyle:number-style><datastyle:number datastyle:display-factor="1000"/>'
    "<datastyle:text> kN</datastyle:text></datastyle:number-style>"
)


def xlsx(folder, heading, value, number_format="General"):
    book = Workbook()
    book.active.append(["Motion", heading])
    book.active.append(["static", value])
    book.active["B2"].number_format = number_format
    book.save(folder / "in.xlsx")
    return folder / "in.xlsx"


def ods_cell(shown, attributes='office:value-type="string"'):
    paragraph = f"<text:p>{shown}</text:p>" if shown else ""
    return f"<table:table-cell {attributes}>{paragraph}</table:table-cell>"


def ods(folder, heading, cell):
    rows = [ods_cell("Motion") + ods_cell("Bore [mm]") + ods_cell(heading)]
    rows.append(ods_cell("static") + ods_cell("40") + cell)
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    with zipfile.ZipFile(folder / "in.ods", "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {NAMESPACES}>{IN_KILONEWTONS}"
            f'<table:table table:name="A">{table}</table:table></office:document-content>',
        )
    return folder / "in.ods"


def stored(value):
    return f'office:value-type="float" office:value="{value}"'


def row_in(path):
    [row] = open_sheet(path).rows()
    return row


@pytest.mark.parametrize(
    ("number_format", "is_noted"),
    [
        *((code, False) for code in ("GENERAL", "# ?/8", "# ??/16", r"\+0;\-0", "(0)")),
        *((code, True) for code in ("#,##0,", '0.0,"k"', '0" each"', '"approx "0')),
    ],
)
def test_a_format_with_no_unit_leaves_the_stored_number(tmp_path, number_format, is_noted):
    request = row_in(xlsx(tmp_path, "Axial load [N]", 5000, number_format)).request
    assert (request["duty"].axial_load_n, "notes" in request) == (5000, is_noted)


def test_a_duration_is_a_life_in_hours(tmp_path):
    row = row_in(xlsx(tmp_path, "Life", timedelta(hours=900), "[h]:mm"))
    assert row.request["duty"].required_life_h == 900


def test_an_escaped_line_break_separates_chemicals(tmp_path):
    row = row_in(xlsx(tmp_path, "Chemicals", "sea water_x000D_\npetrol"))
    assert [item.name for item in row.request["duty"].chemicals] == ["sea water", "petrol"]


def rewritten(path, member, old, new):
    target = path.with_name("rewritten.xlsx")
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(target, "w") as archive:
        for name in source.namelist():
            content = source.read(name)
            archive.writestr(name, content.replace(old, new) if name == member else content)
    return target


def test_a_strict_workbook_is_refused_as_such(tmp_path):
    old = b"schemas.openxmlformats.org/spreadsheetml/2006"
    new = b"purl.oclc.org/ooxml/spreadsheetml"
    with pytest.raises(BadFileError, match="Strict Open XML"):
        open_sheet(rewritten(xlsx(tmp_path, "Fr [N]", 5), "xl/workbook.xml", old, new))


def test_an_extension_that_is_dropped_gives_no_warning(tmp_path):
    extension = b'<extLst><ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}"/></extLst></worksheet>'
    path = xlsx(tmp_path, "Fr [N]", 5)
    path = rewritten(path, "xl/worksheets/sheet1.xml", b"</worksheet>", extension)
    with warnings.catch_warnings(record=True, action="always") as caught:
        assert row_in(path).request["duty"].radial_load_n == 5
    assert caught == []


@pytest.mark.parametrize(
    ("cell", "newtons"),
    [
        (ods_cell("5.0 kN", stored(5000)), 5000),
        (ods_cell("5,000 kN", stored(5000)), 5000),
        (ods_cell("12 kN", stored(12)), 12000),
        (ods_cell("5’000", stored(5000)), 5000),
        (ods_cell(".625", stored(0.625)), 0.625),
        (ods_cell("(20)", stored(-20)), -20),
        (ods_cell("", 'office:value-type="string" office:string-value="3 kN"'), 3000),
    ],
)
def test_an_ods_number_is_read_as_it_is_meant(tmp_path, cell, newtons):
    assert row_in(ods(tmp_path, "Fr [N]", cell)).request["duty"].radial_load_n == newtons


@pytest.mark.parametrize("error", ["#N/A", "#REF!", "#DIV/0!", "Err:502"])
def test_an_ods_error_is_not_the_zero_that_it_stores(tmp_path, error):
    assert error in row_in(ods(tmp_path, "Temperature [°C]", ods_cell(error, stored(0)))).error


def test_a_date_with_a_time_zone_can_be_written(tmp_path):
    cell = ods_cell("x", 'office:value-type="date" office:date-value="2025-03-01T10:00:00Z"')
    date = row_in(ods(tmp_path, "Date", cell)).cells[-1]
    writer_for(tmp_path / "out.xlsx", ["verdict", "error"])(["Date"], [["", "", date]])
    assert str(date) == "2025-03-01 10:00:00"
