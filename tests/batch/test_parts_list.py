import csv

import openpyxl
import pytest
from support import ROOT, run, run_here, write_pack

from plainbearing import BadFileError, InvalidInputError
from plainbearing.api.service import Service
from plainbearing.batch.parts_list import convert
from plainbearing.rulebook.rulebook import Rulebook

EXAMPLE = ROOT / "examples/parts-list.csv"


@pytest.fixture(scope="module")
def service():
    return Service(Rulebook())


@pytest.fixture
def converted(service, tmp_path):
    def convert_text(text, **request):
        (tmp_path / "list.csv").write_text(text, encoding="utf-8")
        convert(tmp_path / "list.csv", tmp_path / "out.csv", service, **request)
        return rows_of(tmp_path / "out.csv")

    return convert_text


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def outcomes(rows):
    return [(row["verdict"], row["substitute"]) for row in rows]


def test_a_list_with_no_duties_keeps_every_row_and_never_says_suitable(converted):
    rows = converted(EXAMPLE.read_text())
    assert outcomes(rows) == [
        *(("caution", "2020DU"), ("", ""), ("caution", "GE30ES-2RS")),
        *(("review", "BB2517DP4"), ("review", "3030DU"), ("", "")),
    ]
    assert [row["Qty"] for row in rows] == ["4", "8", "2", "2", "2", "1"]
    assert "SKF spherical bearing, 30 × 47 × 22 mm" in rows[2]["identified_as"]
    assert "0.5 against 1.8" in rows[3]["shortfalls"]


def test_makers_and_lead_choose_the_substitute(converted):
    rows = converted(EXAMPLE.read_text(), lead_free=True, makers=["Schaeffler"])
    assert (rows[0]["substitute"], rows[4]["substitute"]) == ("EGB2020-E40", "EGB3030-E50")
    with pytest.raises(InvalidInputError, match="unknown maker"):
        converted(EXAMPLE.read_text(), makers=["Acme"])


def test_the_number_is_found_in_whichever_column_it_stands(converted):
    rows = converted(
        "Baugruppe;Artikel-Nr.;Benennung;Abmessung;Bemerkung\n"
        "Welle;100234;DU 2525;;\n"
        "Arm;100235;Buchse;30x34x30;\n"
        "Arm;100236;Distanzring;30x34x30;\n"
        "Arm;100237;Bolzen;;für 2020DU\n"
        "Arm;PAP4040P10;Lager oben;;\n"
        f"Arm;100238;{'sehr lang ' * 30}PAP 1010 P10;;\n"
    )
    assert [row["substitute"][:4] for row in rows] == ["2525", "3030", "", "", "4040", "1010"]


@pytest.mark.parametrize("step", [1, -1])
def test_a_makers_number_outranks_a_description_in_any_order_of_columns(converted, step):
    table = [
        ("Artikelnummer", "Bezeichnung", "Herstellernummer"),
        ("1001", "Gleitlagerbuchse 25x28x25", "PAP2525-P20"),
        ("1002", "Buchse 25x28x25", "2525DUB"),
        ("1003", "Buchse 20x26x20", "HK2020"),
        ("1004", "Buchse 25x28x30", "2525DU"),
    ]
    rows = converted("".join(";".join(row[::step]) + "\n" for row in table), makers=["all"])
    assert rows[0]["material"] in ("E50", "SKF-M")
    assert "bronze-backed" in rows[1]["identified_as"]
    assert (rows[2]["row_type"], rows[2]["identified_as"]) == ("other", "rolling bearing")
    assert outcomes(rows)[3] == ("review", "")
    assert "25X28X30" in rows[3]["reasons"]


def test_a_lead_free_part_gets_no_substitute_with_lead(converted):
    rows = converted("Description\nBush 25x28x25\nBush 25x28x25 bleifrei\n2525DP4\n")
    assert [row["material"] == "DU" for row in rows] == [True, False, False]


def test_the_command_counts_three_types_of_row_and_passes_its_units_on(tmp_path):
    (tmp_path / "list.csv").write_text("Description\n2525DU\nSI 10\nHex nut M8\nXK-4471\n")
    flags = ("-o", tmp_path / "out.csv", "--units", "inch")
    done = run_here("substitutes", tmp_path / "list.csv", *flags)
    assert "Plain bearings: 2. Other things, passed through: 1. Not recognised" in done.stdout
    rows = rows_of(tmp_path / "out.csv")
    assert [(row["row_type"], row["verdict"]) for row in rows[1:]] == [
        ("plain bearing", "review"),
        ("other", ""),
        ("not recognised", "review"),
    ]
    assert "psi" in rows[0]["shortfalls"] or "°F" in rows[0]["shortfalls"]


def test_a_text_that_is_not_unicode_is_refused():
    done = run_here("identify", "2020DU \udcff")
    assert done.returncode == 2
    assert "not valid UTF-8" in done.stderr


def test_columns_of_sizes_describe_the_part_and_are_no_duty(converted):
    rows = converted("Description,Bore [mm],OD [mm],Length [mm]\nBush,25,28,30\nSpacer,25,28,30\n")
    assert outcomes(rows) == [("caution", "2530DU"), ("", "")]


def test_a_bearing_that_is_unclear_or_has_no_substitute_is_not_passed_over(converted):
    rows = converted("Description\nBush to drawing 4471\nGEG 40 ES\nDU 3/4\nGSM-1216-20\n")
    assert outcomes(rows) == [("review", "")] * 3 + [("rejected", "")]
    assert "ambiguous" in rows[1]["reasons"]
    assert "length is not given" in rows[2]["reasons"]


def test_rows_with_duties_are_judged_and_a_duty_not_read_whole_never_passes(converted):
    rows = converted(
        "Part no.,Fr [kN],Motion,RPM,Oven [°C]\n"
        "PAP2525P10,2,rotating,20,\n"
        "PAP2525P10,2,rotating,20,300\n"
        "PAP2525P10,heavy,rotating,20,\n"
        "PAP2525P10,2,,,\n"
        "2525DU,900,rotating,20,\n"
        "6204-2RS,heavy,rotating,3000,\n"
    )
    assert outcomes(rows) == [
        ("suitable", "2525DU"),
        *[("review", "2525DU")] * 3,
        ("rejected", ""),
        ("", ""),
    ]
    assert float(rows[0]["life_h"]) > 0
    assert "'Oven [°C]' was not read" in rows[1]["reasons"]
    assert [row["error"][:6] for row in rows] == ["", "", "line 4", "line 5", "", ""]
    assert rows[4]["original_verdict"] == "rejected"


def test_an_output_can_be_converted_again(converted, tmp_path):
    first = converted(EXAMPLE.read_text())
    assert outcomes(converted((tmp_path / "out.csv").read_text(encoding="utf-8"))) == outcomes(
        first
    )


def test_the_command_converts_a_workbook_with_a_sites_prices_in_two_processes(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Item", "Description"])
    for item in range(200):
        book.active.append([f"{item:05}", "Bush PAP 2020 P10" if item % 2 else f"Bolt M8x{item}"])
    book.save(tmp_path / "list.xlsx")
    write_pack(tmp_path / "pack", catalog__prices_csv="part_number,price\n2020DP4,1.25\n")
    flags = ("--lead-free", "--workers", "2", "--pack", tmp_path / "pack")
    done = run("substitutes", tmp_path / "list.xlsx", "-o", tmp_path / "out.xlsx", *flags)
    assert "100 caution, 0 review, 0 rejected, 100 passed through" in done.stdout
    header, *lines = openpyxl.load_workbook(tmp_path / "out.xlsx").active.values
    rows = [dict(zip(header, line, strict=True)) for line in lines]
    assert [row["Item"] for row in rows] == [f"{item:05}" for item in range(200)]
    assert {(row["substitute"], row["price"]) for row in rows[1::2]} == {("2020DP4", 1.25)}


def test_a_server_gives_the_same_file(converted, server, tmp_path):
    here = converted(EXAMPLE.read_text())
    run("substitutes", EXAMPLE, "-o", tmp_path / "far.csv", "--server", server.address)
    assert outcomes(rows_of(tmp_path / "far.csv")) == outcomes(here)


def test_a_bad_duty_is_named_by_its_column_through_a_server_too(server, tmp_path):
    (sheet := tmp_path / "list.csv").write_text(
        "Description,Radial load [N],Motion\nBush 2020DU,500,rotating\n"
    )
    run("substitutes", sheet, "-o", tmp_path / "far.csv", "--server", server.address)
    [row] = rows_of(tmp_path / "far.csv")
    assert "speed_rpm: " in row["error"]
    assert "duty." not in row["error"]


def test_a_list_needs_an_output():
    done = run("substitutes", EXAMPLE)
    assert done.returncode == 2
    assert "--output: is required" in done.stderr


@pytest.mark.parametrize(
    "text",
    ["2020DU\nbush\n3030DU\n", "2020DU\nGE 20 ES\nbronze sleeve, 12mm ID x 16mm OD\n3030DU\n"],
)
def test_a_row_below_the_first_parts_is_not_taken_for_the_header(converted, text):
    with pytest.raises(BadFileError, match="has no header"):
        converted(text)


def test_a_title_may_name_a_part(converted):
    [row] = converted("Instead of GE20ES\nDescription,Qty\n2020DU,2\n")
    assert row["identified_as"].startswith("2020DU")
