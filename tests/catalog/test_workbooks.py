"""A pack's tables as workbooks, and under the makers' headings."""

import io

import pytest
from openpyxl import Workbook
from support import write_pack

from plainbearing import BadFileError
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.archive import Archive
from plainbearing.rulebook.rulebook import Rulebook

CLEAN = {
    "catalog__own_csv": "part_number,material,form,"
    "inside_diameter_mm,outside_diameter_mm,length_mm\n"
    "OWN-1,DU,bush,41,45,30.125\nOWN-2,DU,bush,43,47,25.4\n",
    "catalog__prices_csv": "part_number,price\nOWN-1,1.725\nOWN-2,2.4\n",
}
SIZES = [
    ["Our sizes"],
    ["Part No.", "Material", "Form", "d1", "d2 [mm]", "b1", "Notes"],
    ["OWN-1", "DU", "bush", 41, 45, 30.125],
]
MORE = [["part_number", "material", "form", "d", "D", "B (in)"], ["OWN-2", "DU", "bush", 43, 47, 1]]
PRICES = [["Part no", "Unit price"], ["OWN-1", 1.725], ["OWN-2", 2.4]]


def workbook(*sheets):
    book = Workbook()  # its first sheet stays empty
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def rulebook(folder, **files):
    return Rulebook([read_pack(write_pack(folder, **files))])


def test_workbooks_give_the_digest_of_the_same_csv_and_are_archived(tmp_path):
    files = {"catalog__own_xlsx": workbook(SIZES, MORE), "catalog__prices_xlsx": workbook(PRICES)}
    clean, books = rulebook(tmp_path / "clean", **CLEAN), rulebook(tmp_path / "books", **files)
    assert books.digest == clean.digest
    archive = Archive(tmp_path / "archive")
    archive.keep(books)
    [part] = [
        part for part in archive.find(books.digest).catalog.parts if part.part_number == "OWN-1"
    ]
    assert (part.outside_diameter_mm, part.length_mm, part.price) == (45, 30.125, 1.725)
    files["catalog__prices_xlsx"] = workbook([*PRICES[:2], ["OWN-2", 2.5]])
    assert rulebook(tmp_path / "dearer", **files).digest != books.digest


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        (
            [[*SIZES, ["OWN-3", "DU", "bush", "x", 45, 30]]],
            r"own.xlsx\[Sheet1\]:4: .*'x' is not a number",
        ),
        ([SIZES, [["Ask purchasing"]]], r"own.xlsx\[Sheet2\]: has no header row"),
        ([[["part_number", "form", "d", "d1"]]], "has the column inside_diameter_mm twice"),
        ([[["part_number", "form", "d1 [cm]"]]], "unknown column"),
    ],
)
def test_a_bad_sheet_is_named(tmp_path, sheets, message):
    with pytest.raises(BadFileError, match=message):
        rulebook(tmp_path, catalog__own_xlsx=workbook(*sheets))
