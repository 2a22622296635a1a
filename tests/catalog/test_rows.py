import pytest

from plainbearing.catalog.prices import PriceLists
from plainbearing.catalog.rows import read_rows
from plainbearing.domain.errors import BadFileError
from plainbearing.formats.document import read_document
from plainbearing.formats.packs import builtin_pack

WORDS = read_document(builtin_pack().files["catalog/price-lists.yaml"], "").data["price_lists"]


def read(text, encoding="utf-8"):
    problems = []
    found = read_rows(text.encode(encoding), "file", problems, PriceLists(WORDS))
    rows = [list(row.values.items()) for row in found]
    return rows, [str(problem) for problem in problems]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("part_number,price,stock\n4030DU,3.25,1200\n", "utf-8-sig"),
        ("Preise März\r\n\r\nPart number;Price;Stock\r\n4030DU;3,25;1.200\r\n;;\r\n", "cp1252"),
        ("STOCK\tNotes\tPRICE\tPART NUMBER\n1,200\tnew\t3.25\t 4030DU \n", "utf-16"),
        ("Part no.,Material,Supplier,Price (EUR),On hand\n4030DU,DU,GGB,€3.25,1200\n", "utf-8"),
        ("Artikel-Nr.;Preis in €;Lagerbestand\n4030DU;3,25 €;1.200\n", "cp1252"),
        ("Item no.,MPN,Price per 100,In stock\n1001,4030DU,$325.00,1200\n", "utf-8"),
        ("Part,Price,Stock\n,EUR,pcs\n4030DU,3.25,1200\nTotal,3.25,1200\n", "utf-8"),
        ("Teilenummer;Preis;Preiseinheit;Bestand\n4030DU;32,50;10;1200\n", "utf-8"),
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


def test_no_price_is_none_and_stock_below_zero_is_no_stock():
    rows, problems = read("part_number,price,stock\nA,n/a,-5\nB,-,3-\nC,on request,\n")
    assert [dict(row) for row in rows] == [
        {"part_number": "A", "stock": 0},
        {"part_number": "B", "stock": 0},
        {"part_number": "C"},
    ]
    assert problems == []


def test_prices_in_two_currencies_cannot_be_ranked():
    _, problems = read("part_number,price\nA,2 EUR\nB,3 €\nC,$4\n")
    assert problems == ["file:4: price: is in $, but others are in EUR"]


@pytest.mark.parametrize(
    ("header", "why"),
    [("List price,Net price", "call the one that is to be read price"), ("price,stok", "'stock'")],
)
def test_a_price_list_is_not_read_in_part(header, why):
    with pytest.raises(BadFileError, match=why):
        read(f"part_number,{header}\nX,3,2\n")
