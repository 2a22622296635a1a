import pytest

from plainbearing.catalog.rows import read_rows
from plainbearing.domain.errors import BadFileError


def read(text, encoding="utf-8"):
    problems = []
    rows = [list(row.values.items()) for row in read_rows(text.encode(encoding), "file", problems)]
    return rows, [str(problem) for problem in problems]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("part_number,price,stock\n4030DU,3.25,1200\n", "utf-8-sig"),
        ("Preise März\r\n\r\nPart number;Price;Stock\r\n4030DU;3,25;1.200\r\n;;\r\n", "cp1252"),
        ("STOCK\tNotes\tPRICE\tPART NUMBER\n1,200\tnew\t3.25\t 4030DU \n", "utf-16"),
    ],
)
def test_a_price_list_gives_the_digest_the_same_values_in_the_same_order(text, encoding):
    expected = [("part_number", "4030DU"), ("price", 3.25), ("stock", 1200)]
    assert read(text, encoding) == ([expected], [])


def test_an_inch_size_with_three_decimals_is_no_thousand():
    rows, _ = read("part_number,length_in\nX,1.250\n")
    assert dict(rows[0])["length_mm"] == 31.75


@pytest.mark.parametrize(
    ("row", "why"),
    [("X,1.250", "could be 1.25 or 1250"), ("X,3,25", "under no heading"), ("X", "has 1 cells")],
)
def test_a_doubtful_row_is_left_out_and_named(row, why):
    rows, [problem] = read(f"part_number,price\n{row}\n")
    assert rows == [] and problem.startswith("file:2: ") and why in problem


def test_a_misspelt_column_is_refused():
    with pytest.raises(BadFileError, match="did you mean 'price'"):
        read("part_number,prise\nX,3\n")
