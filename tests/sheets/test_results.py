import csv
import json

import pytest
from openpyxl import load_workbook

from plainbearing.domain.errors import BadFileError
from plainbearing.sheets.atomic import refuse_to_overwrite
from plainbearing.sheets.results import writer_for

LIKE_FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1+1"]


def result(verdict="suitable", *cells):
    return ["1", verdict, "4030DU", "DU", 959.3, "", "", "sha256:0", *cells]


def test_csv_guards_text_that_a_spreadsheet_would_run(tmp_path):
    cells = [*LIKE_FORMULAS, "-20", -20.5, 1.125]
    writer_for(path := tmp_path / "out.csv")(["=A1"], [result("suitable", cell) for cell in cells])
    written = [row[-1] for row in csv.reader(path.read_text().splitlines())]
    assert written == ["'=A1", *(f"'{text}" for text in LIKE_FORMULAS), "-20", "-20.5", "1.1250"]


def test_a_workbook_keeps_such_text_as_text(tmp_path):
    texts = [*LIKE_FORMULAS, "{=1+1}", "<r>bold</r>"]
    writer_for(path := tmp_path / "out.xlsx")(["Notes"], [result("suitable", t) for t in texts])
    cells = load_workbook(path).active["I"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in texts]


def test_a_workbook_has_a_frozen_header_a_filter_and_coloured_verdicts(tmp_path):
    verdicts = ["suitable", "caution", "review", "rejected"]
    writer_for(path := tmp_path / "out.xlsx")([], map(result, verdicts))
    sheet = load_workbook(path).active
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet["E2"].value) == ("A2", "A1:H5", 959.3)
    assert len({cell.fill.fgColor.rgb for cell in sheet["B"]}) == 1 + len(verdicts)


def test_a_users_column_never_takes_the_place_of_another(tmp_path):
    path = tmp_path / "out.jsonl"
    writer_for(path)(["Material", "Notes", "Notes"], [result("suitable", "brass", "a", "b")])
    expected = {"material": "DU", "input_Material": "brass", "Notes": "a", "input_Notes": "b"}
    assert json.loads(path.read_text()).items() >= expected.items()


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.jsonl"])
def test_an_interrupted_write_leaves_the_earlier_file(tmp_path, name):
    def rows():
        yield result()
        raise KeyboardInterrupt

    (path := tmp_path / name).write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        writer_for(path)([], rows())
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "earlier")


@pytest.mark.parametrize("link", ["symlink_to", "hardlink_to"])
def test_the_input_is_known_under_another_name(tmp_path, link):
    (source := tmp_path / "in.csv").touch()
    getattr(output := tmp_path / "out.csv", link)(source)
    with pytest.raises(BadFileError, match="is also an input"):
        refuse_to_overwrite(output, source)


@pytest.mark.parametrize(
    ("name", "why"), [("out.xls", "must end in"), ("no/out.csv", "not written")]
)
def test_an_impossible_output_is_refused(tmp_path, name, why):
    with pytest.raises(BadFileError, match=why):
        writer_for(tmp_path / name)([], [])


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_control_characters_are_spelled_out(tmp_path, name):
    writer_for(path := tmp_path / name)(["No\x07tes"], [result("review", "a\x1b[2J\x9b\nb")])
    with path.open(newline="") as file:
        rows = list(csv.reader(file) if "csv" in name else load_workbook(path).active.values)
    assert [row[-1] for row in rows] == ["No\\x07tes", "a\\x1b[2J\\x9b\nb"]


def test_a_users_column_keeps_its_name_beside_a_closing_one(tmp_path):
    writer_for(path := tmp_path / "out.csv", closing=["size"])(["Size"], [])
    assert path.read_text().endswith("rulebook_digest,Size,result_size\n")
