"""What `screen` records in its output, and makes of it the second time."""

import csv

import pytest
from support import Server, run_here, write_pack

HEADER = "Shaft dia [mm],Radial load [N],Motion,Speed [rpm]"
ROW = "40,5000,rotating,50"


@pytest.fixture
def screen(tmp_path):
    def screened(content, *flags):
        source, output = tmp_path / "in.csv", tmp_path / "out.csv"
        with source.open("w", encoding="utf-8", newline="") as file:
            if isinstance(content, str):
                file.write(content)
            else:
                csv.writer(file).writerows([content[0], *(row.values() for row in content)])
        run_here("screen", source, "-o", output, "--workers", 1, *flags)
        with output.open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    return screened


FAULTY = f"{HEADER},temperature_c\n{ROW},20,5\n{ROW}\n40,5.000,rotating,50,20\n{ROW},\n"
FAULTS = ["extra-cells", "missing-cells", "ambiguous-number", ""]


def test_faults_hold_by_their_ids_until_the_user_clears_them(screen):
    first = screen(FAULTY)
    assert [row["fault_ids"] for row in first] == FAULTS
    first[3]["temperature_c"] = "20.5"  # as a stored number is written, with a point
    again = screen([row | {"error": "", "reasons": ""} for row in first])
    assert [row["fault_ids"] for row in again] == FAULTS
    assert [row["verdict"] for row in again[:3]] == ["", "review", ""]
    cleared = screen([row | {"fault_ids": ""} for row in first])
    assert [row["error"] for row in cleared] == [""] * 4


def test_a_released_output_keeps_its_faults(screen):
    text = (
        f"id,verdict,part_number,life_h,reasons,error,rulebook_digest,{HEADER}\n"
        f'1,,,,,"line 2: it has more cells than the header, so a separator may stand",,{ROW}\n'
        f"2,review,,,The row may be cut off or shifted: it has no cell for 'T'.,,a,{ROW}\n"
        "3,,,,,\"line 4: '5.000' could be 5 or 5000, and nothing\",,40,5.000,rotating,50\n"
        "4,suitable,,,,,a,40,5000,rotating,0.5\n"
    )
    assert [row["fault_ids"] for row in screen(text)] == FAULTS


def test_a_changed_bearing_column_is_named_and_then_followed(screen):
    [first] = screen(f"Bearing,{HEADER}\n4030 du,{ROW}\n")
    same, changed, emptied = screen(
        [first, first | {"Bearing": "4040DU"}, first | {"Bearing": "4040DU", "part_number": ""}]
    )
    assert (same["part_number"], same["verdict"]) == ("4030DU", first["verdict"])
    assert changed["verdict"] == "review" and "'4040DU' is not the part" in changed["reasons"]
    assert emptied["part_number"] == "4040DU"


def test_inch_units_reach_sizes_and_sentences(screen):
    text = f"part_number,{HEADER},temperature_c\n4030DU,{ROW},20..300\n"
    [row] = screen(text, "--units", "inch")
    assert row["size"] == "1.575 x 1.732 x 1.181 in"
    assert "572 °F" in row["reasons"] and "68 to 572 °F" in row["read_as"]


def test_a_sites_lubricant_implies_its_lubrication_here_and_through_a_server(screen, tmp_path):
    pack = write_pack(tmp_path / "pack", "words: {chemical: {grease: {also: [Werksfett 7]}}}")
    text = f"{HEADER},lubricant,lubrication\n{ROW},Werksfett 7,\n{ROW},,Werksfett 7\n"
    here = screen(text, "--pack", pack)
    assert [row["error"] for row in here] == ["", ""]
    assert "lubrication is read as grease" in here[0]["read_as"]
    with Server("--workers", 1, "--pack", pack) as server:
        assert screen(text, "--server", server.address) == here
