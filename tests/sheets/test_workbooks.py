import zipfile
from datetime import date, datetime

import pytest
import xlsxwriter
import xlwt
from openpyxl import Workbook, load_workbook
from support import duty

from plainbearing.domain.errors import BadFileError
from plainbearing.formats import xlsx
from plainbearing.sheets.opening import Options, open_sheet
from plainbearing.sheets.results import writer_for

HEADER = ["Shaft dia [mm]", "Radial load [N]", "Motion", "Speed [rpm]"]
ROW = [40, 5000, "rotating", 50]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "duties.xlsx"


def book_of(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def rows_of(book, path, **options):
    book.save(path)
    return list(open_sheet(path, Options(**options)).rows())


@pytest.mark.parametrize(
    ("heading", "value", "number_format", "field", "expected"),
    [
        ("Misalignment [%]", 0.005, "0.0%", "misalignment_deg", 0.2864765),
        ("Misalignment [%]", 0.5, "0.0", "misalignment_deg", 0.2864765),
        ("Misalignment", 0.5, '0.0"%"', "misalignment_deg", 0.2864765),
        ("Axial load", 1.125, '0.000 "kN"', "axial_load_n", 1125),
        ("Axial load [N]", 5000, '0.0,"kN"', "axial_load_n", 5000),
        ("Axial load [N]", 5000, "#,##0_);[Red](#,##0)", "axial_load_n", 5000),
        ("Max length", 1.25, '# ?/?\\"', "max_length_mm", 31.75),
        ("Temperature [°F]", 212, "0°", "temperature_c", 100),
        ("Shaft material", 316, "0.00", "shaft_material", "316"),
    ],
)
def test_a_number_is_read_as_it_shows(path, heading, value, number_format, field, expected):
    book = book_of([*HEADER, heading], [*ROW, value])
    book.active["E2"].number_format = number_format
    [row] = rows_of(book, path)
    assert getattr(row.request["duty"], field) == pytest.approx(expected)


def test_a_format_cannot_hide_rq_nor_settle_typed_text(path):
    book = book_of([*HEADER, "Roughness [µm]", "Discount"], [40, "5.000", "rotating", 50, 6.3, 0.1])
    book.active["E2"].number_format = '"Rq "0.0'
    book.active["F2"].number_format = "0%"
    [row] = rows_of(book, path)
    assert "could be 5 or 5000" in row.error and "rate by Ra" in row.error
    assert row.cells[-1] == 0.1


def test_a_formula_gives_its_saved_result(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ROW)
        sheet.write_formula("B2", "=A2*125", None, 5000)
    assert next(open_sheet(path).rows()).request == {"duty": duty()}


def test_a_formula_never_calculated_is_not_taken_for_an_empty_cell(path):
    [row] = rows_of(book_of([*HEADER, "temperature_c"], [*ROW, "=A2*3"]), path)
    assert "'=A2*3' is a formula with no saved result" in row.error


def test_a_merged_cell_holds_for_each_of_its_rows(path):
    book = book_of(["Line 4"], [], [*HEADER, "temperature_c"], [*ROW, 150], ROW, ROW)
    book.active.merge_cells("A1:E2")
    book.active.merge_cells("E4:E5")
    assert [row.request["duty"].temperature_c for row in rows_of(book, path)] == [150, 150, None]


def test_the_sheet_with_duties_is_found_or_must_be_named(path):
    book = book_of(["Cover"])
    for name, speed in (("Line 1", 50), ("Line 2", 60)):
        book.create_sheet(name).append(HEADER)
        book[name].append([*ROW[:3], speed])
    with pytest.raises(BadFileError, match="--sheet: 'Line 1', 'Line 2'"):
        rows_of(book, path)
    assert rows_of(book, path, sheet="Line 2")[0].request == {"duty": duty(speed_rpm=60)}
    book["Line 2"].sheet_state = "hidden"
    assert rows_of(book, path)[0].request == {"duty": duty()}


def test_a_workbook_that_unpacks_too_large_is_refused_unread(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sharedStrings.xml", "w") as member,
    ):
        for _ in range(257):
            member.write(bytes(1 << 20))
    with pytest.raises(BadFileError, match="more than 256 MB"):
        open_sheet(path)


def test_a_damaged_workbook_is_a_bad_file(path, tmp_path):
    book_of(HEADER, ROW).save(whole := tmp_path / "whole.xlsx")
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(path, "w") as damaged:
        for name in source.namelist():
            damaged.writestr(name, source.read(name)[: -200 if "sheet1" in name else None])
    with pytest.raises(BadFileError, match="damaged sheet"):
        open_sheet(path)


def test_a_formula_that_a_program_saved_as_zero_has_no_result(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [*HEADER, "axial_load_n", "temperature_c"])
        sheet.write_row(1, 0, [*ROW, 0, "=280+20"])
    [row] = open_sheet(path).rows()
    assert row.error.startswith("temperature_c: '=280+20' is a formula with no saved result")


def test_a_workbook_is_opened_once_however_many_tabs_it_has(path, monkeypatch):
    book, opened = book_of(HEADER, ROW), []
    for number in range(20):
        book.create_sheet(f"Notes {number}").append(["text"])
    monkeypatch.setattr(
        xlsx,
        "load_workbook",
        lambda *args, **more: opened.append(1) or load_workbook(*args, **more),
    )
    assert len(rows_of(book, path)) == len(opened) == 1


def test_numbers_keep_their_formats_in_the_output(path, tmp_path):
    book = book_of(["id", *HEADER, "Item", "Price", "Date"], [7, *ROW, 42, 2.4, date(2025, 3, 1)])
    formats = {"A": "000", "F": "00000", "G": '0.00 "€"', "H": "dd.mm.yyyy"}
    for column, code in formats.items():
        book.active[f"{column}2"].number_format = code
    [row] = rows_of(book, path, as_numbers=True)
    writer_for(output := tmp_path / "out.xlsx", ["verdict", "error"])([], [["", "", *row.cells]])
    cells = [(cell.value, cell.number_format) for cell in load_workbook(output).active[2][-3:]]
    assert cells == [(42, "00000"), (2.4, '0.00 "€"'), (datetime(2025, 3, 1), "dd.mm.yyyy")]
    [row] = rows_of(book, path)
    assert (row.id, str(row.cells[-3]), row.cells[-2]) == ("007", "00042", 2.4)


def write_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Duties")
    for line, cells in enumerate([[*HEADER, "Misalignment [%]", "temperature_c"], ROW, ROW]):
        for column, value in enumerate(cells):
            sheet.write(line, column, value)
    sheet.write_merge(1, 2, 4, 4, 0.005, xlwt.easyxf(num_format_str="0.0%"))
    sheet.row(2).set_cell_error(5, "#DIV/0!")
    book.save(path)


def write_ods(path):
    def cells(values):
        kinds = (
            "" if isinstance(v, str) else f'o:value-type="float" o:value="{v}"' for v in values
        )
        return "".join(
            f"<table-cell {k}><t:p>{v}</t:p></table-cell>"
            for k, v in zip(kinds, values, strict=True)
        )

    slope = '<table-cell o:value-type="percentage" o:value="0.005" a:number-rows-spanned="2"/>'
    rows = [
        cells([*HEADER, "Misalignment [%]", "temperature_c"]),
        cells(ROW) + slope,
        cells(ROW) + "<covered-table-cell/>" + cells(["#DIV/0!"]),
    ]
    name = "urn:oasis:names:tc:opendocument:xmlns:{}:1.0".format
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml",
            f'<table xmlns="{name("table")}" xmlns:a="{name("table")}" xmlns:o="{name("office")}" '
            f'xmlns:t="{name("text")}" a:name="Duties">'
            + "".join(f"<table-row>{row}</table-row>" for row in rows)
            + '<table-row a:number-rows-repeated="1048000"><table-cell/></table-row></table>',
        )


@pytest.mark.parametrize("write", [write_xls, write_ods])
def test_other_workbooks_keep_their_percentages_merges_and_errors(path, write):
    write(path)
    first, second = open_sheet(path).rows()
    assert first.request["duty"].misalignment_deg == pytest.approx(0.2864765)
    assert second.error == "temperature_c: '#DIV/0!' is not a number"
    assert second.cells[4] == first.cells[4]
