"""Exports as ERP systems write them."""

from decimal import Decimal

import pytest
from openpyxl import Workbook

from plainbearing import BadFileError, NotFoundError, Order, Selector
from plainbearing.offers.matching import PartMatcher
from plainbearing.rulebook.rulebook import Rulebook


def terms(selector, number="4030DU", **order):
    offer = selector.get_offer(number, order=Order(**order))
    return offer and (
        offer.sku,
        str(offer.total),
        offer.currency,
        offer.stock,
        offer.lead_time_days,
    )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (
            "part_number,sku,price,currency,stock,lead_time_days\n4030DU,007-1,2.40,EUR,1200,14",
            "utf-8",
        ),
        (
            "Preisliste 2025;;;;;\n\n"
            "Artikelnummer;Herstellerteilenummer;Preis;PE;Bestand;Lieferzeit\n"
            "007-1;4030 DU;240,00 €;100;1.200;2 Wochen\nSumme;;240,00;;;\n",
            "cp1252",
        ),
        (
            "Item No.\tMfr Part No\tPrice per 1000 (EUR)\tOn hand\tLead time (weeks)\r\n"
            "007-1\tdu 4030\t2,400.00\t1,200\t1-2\r\n",
            "utf-16",
        ),
        (
            "SKU|Designation|Unit price|Available|Lead time\n"
            "007-1|Bush 4030DU|EUR 2.4|1200|10 working days\n",
            "utf-8-sig",
        ),
    ],
)
def test_every_way_of_writing_a_row_gives_the_same_offer(offering, text, encoding):
    selector = offering(text, encoding)
    assert terms(selector, quantity=3) == ("007-1", "7.20", "EUR", 1200, 14)
    assert selector.unused_offers == []


def test_a_workbook_keeps_the_zeros_of_a_sku_and_the_currency_of_a_format(tmp_path):
    book = Workbook()
    book.active.append(["SKU", "Part number", "Price", "MOQ"])
    book.active.append([42, "4030DU", 1.125, 10])
    book.active["A2"].number_format, book.active["C2"].number_format = "00000", "0.00 [$€-407]"
    book.create_sheet("Notes").append(["Exported on Monday"])
    book.save(tmp_path / "offers.xlsx")
    selector = Selector(offers=tmp_path / "offers.xlsx")
    assert terms(selector, "00042", quantity=10) == ("00042", "11.25", "EUR", None, None)


def test_a_row_that_cannot_be_used_is_listed_and_stops_nothing(offering):
    selector = offering(
        "Part number,Price,Currency,Lead time\n"
        "4030DU,2.40,EUR,5\n"
        "Hex bolt M8,0.10,EUR,1\n"
        "4040DU,two,EUR,5\n"
        "4050DU,3,50,EUR,5\n"
        "4020DU,2.00,EUR,soon\n"
        "2020DU,1.00,EUR,5\n"
        "2020DU,1.10,EUR,5\n"
        "2015DU,1.00,,5\n"
        "2010DU,1.00,USD,5\n"
        "2025DU,-1.00,USD,5\n"
        "3030DU special,9.00,EUR,5\n"
    )
    lines = sorted(int(row.where.rpartition(":")[2]) for row in selector.unused_offers)
    assert lines == [3, 4, 5, 6, 7, 8, 9, 11, 12]
    assert terms(selector)[1] == "2.40" and terms(selector, "2020DU") is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no header"),
        ("Part number,Price\n", "no rows"),
        ("<html><body>Session expired</body></html>", "HTML"),
        ("Part number,Price\n4030DU,#REF!\n", "not a number"),
        ("Part number,List price,Net price\n4030DU,3,2\n", "call the one"),
        ("Part number,Price,Customer ref.\n4030DU,2,ACME\n", "call it customer"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused_with_its_cause(offering, text, cause):
    with pytest.raises(BadFileError, match=cause):
        offering(text)


def test_a_price_of_zero_or_on_request_is_no_price(offering):
    selector = offering("Part number,Price,Stock\n4030DU,0,5\n4040DU,POA,-3\n")
    assert terms(selector) == ("", "None", "", 5, None)
    assert terms(selector, "4040DU") == ("", "None", "", 0, None)


def test_a_unit_of_measure_is_divided_out_or_refused(offering):
    selector = offering(
        "Material,Price,UoM,Stock,Customer\n"
        "4030DU,250,100 pcs,>100,*\n4040DU,3,EA,5 pcs,\n4050DU,90,BOX,1,\n4020DU,2,EA,5 boxes,\n"
    )
    assert terms(selector) == ("", "2.50", "", 100, None)
    assert terms(selector, "4040DU") == ("", "3.00", "", 5, None)
    assert len(selector.unused_offers) == 2


def test_a_number_among_words_must_be_what_the_row_is_about(offering):
    selector = offering("Designation,Price\nBush 4040DU,3\nHousing for 4030DU,90\n")
    assert terms(selector, "4040DU")[1] == "3.00" and terms(selector) is None


def test_a_price_for_a_dozen_is_exact_for_a_dozen(offering):
    selector = offering("Part number,Price,Per\n4030DU,10.00,12\n")
    assert selector.get_offer("4030DU", order=Order(quantity=24)).total == Decimal(20)


def test_a_sku_that_could_mean_two_parts_names_neither(offering):
    selector = offering("Part number,SKU\n4030DU,A-1\n4040DU,A-1\n4050DU,2020DU\n")
    with pytest.raises(NotFoundError):
        selector.get_part("A-1")
    assert selector.get_part("2020DU").part_number == "2020DU"


def test_the_quick_test_for_other_goods_lets_every_number_through():
    rulebook = Rulebook()
    catalog, matcher = rulebook.catalog, PartMatcher(rulebook)
    cut = [catalog.ladder(size, None)[0] for size in catalog.sizes]
    made = [catalog.washer_to_order("DU", 41, 77, 2), catalog.bush_to_order("HPM", 41, 49, 33)]
    for part in (*catalog.parts, *cut, *made):
        typed = part.part_number.lower()
        assert matcher.part(typed) == rulebook.finder.part(typed), typed
