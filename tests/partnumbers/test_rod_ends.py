"""Rod ends' numbers. The sizes and threads are from SKF's, THK's and Schaeffler's tables."""

import csv

import pytest
from support import run_here

from plainbearing.catalog.listing import Listing
from plainbearing.partnumbers.finder import Finder
from plainbearing.rulebook.rulebook import Rulebook


def rod_end(reading):
    sizes = reading.inside_diameter_mm, reading.length_mm
    return (*sizes, reading.shank, reading.thread, reading.hand, reading.dimension_series)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Rod end SI 20 ES", (20, 16, "female", "M20x1.5", "right", "E")),
        ("SAL 15 C", (15, 12, "male", "M14", "left", "E")),
        ("SA 40 ES-2RS", (40, 28, "male", "M42x3", "right", "E")),
        ("SAA40ES-2RS", (40, 28, "male", "M39x3", "right", "E")),
        ("SKF SIKAC 10 M/VZ019", (10, 14, "female", "M10x1.25", "right", "K")),
        ("SILQG 32 ES", (32, 32, "female", "M27x2", "left", "")),
        ("SCF 40 ES", (40, 28, "weld_on", "", "", "")),
        ("PHS10L", (10, 14, "female", "M10", "left", "K")),
        ("PHS 10 M10x1.5", (10, 14, "female", "M10", "right", "K")),
        ("POS 8 A", (8, 12, "male", "M8", "right", "K")),
        ("IKO POS 20 (M20)", (20, 25, "male", "M20x1.5", "right", "K")),
        ("Rod end POS 10", (10, 14, "male", "M10", "right", "K")),
        ("PHS 12 THK", (12, 16, "female", "M12", "right", "K")),
        ("THK POS 10", (10, 14, "male", "M10", "right", "K")),
        ("Pos 12 NOS 4T L", (4, 7, "male", "M4", "left", "K")),
        ("GIR 25 DO-2TS", (25, 20, "female", "M24x2", "right", "E")),
    ],
)
def test_a_number_gives_the_shank(selector, text, expected):
    [reading] = selector.identify(text).readings
    assert (rod_end(reading), reading.doubt, reading.part) == (expected, "", None)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("GIKFR 10 PB", "GIKR10-PB"),
        ("GAKFL12PW", "GAKL12-PW"),
        ("GIPFR 10 PW", "GIKPR10-PW"),
        ("GIHN-K 25 LO", "GIHNRK25-LO"),
        ("Gelenkkopf FLURO GILSW 12 M12 links", "GILSW 12"),
    ],
)
def test_another_way_to_write_a_listed_rod_end(selector, text, number):
    assert selector.get_part(text).part_number == number


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("GISW 30, M 27x2", ("female", "M27x2", "right")),
        ("SIKAC 10 M M10x1,25", ("female", "M10x1.25", "right")),
        ("GIKR10-PB LH", ("female", "M10", "left")),
        ("PHS 10 male", ("male", "M10", "right")),
        ("BEM 10-20-502", ("male", "M10", "left")),
        ("SI 12 T/K", ("female", "M12", "right")),
    ],
)
def test_other_words_or_an_unconfirmed_grammar_bring_a_doubt(selector, text, expected):
    [reading] = selector.identify(text).readings
    assert rod_end(reading)[2:5] == expected
    assert reading.doubt and not reading.part


@pytest.mark.parametrize(
    "text",
    [
        "POS 10",
        "Pos10 Buchse 20x23x20",
        "Pos 10 a bush",
        "Pos10 Schraube",
        "Nut for SI 20 ES",
        "Pos 10 rod end",
        "Pos 12 IKO",
        "POS 10 THK",
        "Pos10 IKO TLA 1010",
        "Pos10 bearing",
    ],
)
def test_a_place_or_a_purpose_is_no_rod_end(selector, text):
    assert "rod_end" not in [reading.form for reading in selector.identify(text).readings]


def test_a_substitute_has_the_same_bore_thread_hand_and_series(selector):
    found = selector.find_substitutes("SALKB 12 F", makers=["Schaeffler"])
    numbers = {result.part.part_number for result in found.parts}
    assert numbers == {"GAKL12-PW", "GAKSL12-PS", "GAKL12-PB"}
    assert found.parts[-1].part.part_number == "GAKL12-PB"  # the only one of another kind


def test_a_thread_that_no_part_has_gets_no_substitute(selector):
    found = selector.find_substitutes("SA 40 ES-2RS", makers=["all"])
    assert not found.parts
    assert "no-substitute" in [remark.id for remark in found.remarks]


def test_oilite_finds_the_sintered_bush_or_says_who_makes_it(selector):
    allowed = selector.find_substitutes("Oilite 25x32x30", makers=["all"])
    assert allowed.parts[0].part.part_number == "BNZ 25x32x30"
    usual = selector.find_substitutes("Oilite 25x32x30")
    assert all(result.part.material != "ISB-BNZ" for result in usual.parts)
    [note] = [remark for remark in usual.remarks if remark.id == "like-kind-elsewhere"]
    assert "ISB" in note.message


def test_a_bronze_size_does_not_make_any_bearing_a_bush(selector):
    assert not selector.identify("Bearing 4x8x3").readings  # a ball bearing's size too
    assert selector.identify("Bush 4x8x4").readings[0].same_size[0].part_number == "BNZ 4x8x4"


def test_a_parts_list_with_rod_ends(tmp_path):
    parts, converted = tmp_path / "parts.csv", tmp_path / "converted.csv"
    parts.write_text("description,qty\nRod end SIL 20 ES,2\nOilite 25x32x30,1\nGE 20 C,4\n")
    run_here("substitutes", parts, "-o", converted, "--makers", "Schaeffler", "--makers", "ISB")
    with converted.open(encoding="utf-8-sig") as file:
        substitutes = [row["substitute"] for row in csv.DictReader(file)]
    assert substitutes == ["GIL20-DO", "BNZ 25x32x30", "GE20UK"]


def test_identify_reads_few_rows(monkeypatch):
    catalog = Rulebook().catalog.with_prices({})  # a copy, with nothing cached
    read, read_row = set(), Listing.part.fget
    monkeypatch.setattr(Listing, "part", property(lambda row: read.add(row) or read_row(row)))
    finder = Finder(catalog)
    for text in ("SI 20 ES", "PAP 2020 P10", "XK-4471"):
        finder.identify(text, "")
    assert 0 < len(read) < len(catalog.by_key) / 4
