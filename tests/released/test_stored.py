"""The files under 2a03235/stored were made or read by that release. They are never edited."""

import csv
import json
from pathlib import Path

import pytest
from support import run, run_here

from plainbearing import Selector

STORED = Path(__file__).with_name("2a03235") / "stored"
# 959 h is the first worked example of the GGB DU handbook.
SHEET = [
    ("suitable", "4030DU"),
    ("suitable", "4030DU"),
    ("suitable", "WC35DU"),
    ("rejected", "2020DU"),
]


def screened(name, folder, *flags):
    run("screen", STORED / name, "-o", folder / "out.csv", *flags)
    with (folder / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_pack_passes_its_own_tests():
    done = run_here("rules", "test", "--pack", STORED / "pack")
    assert "5 passed, 0 failed" in done.stdout, done.stdout + done.stderr


def test_the_packs_prices_and_stock_are_read():
    selector = Selector(STORED / "pack")
    stocked = selector.list_parts(stock_only=True, shaft_diameter_mm=40)
    assert {part.part_number: part.price for part in stocked}.items() >= {
        ("4030DU", 2.40),
        ("P-4030", 1.10),
    }
    assert selector.get_part("404820GM").stock == 35


def test_the_duty_file_opens():
    answer = json.loads(run_here("select", STORED / "duty.yaml", "--json").stdout)
    (best,) = answer["parts"]
    assert (answer["id"], best["part"]["part_number"]) == ("Q-1", "4030DU")
    assert best["life"]["hours"] == pytest.approx(959.3, abs=0.05)


@pytest.mark.parametrize("name", ["sheet.csv", "results.xlsx"])
def test_the_sheet_and_its_results_open(name, tmp_path):
    rows = screened(name, tmp_path, "--material", "DU")
    assert [(row["verdict"], row["part_number"]) for row in rows] == SHEET
    assert [row["Drawing"] for row in rows] == ["D-100", "D-101", "D-102", "D-103"]
    assert rows[0]["life_h"] == "959.3"


def test_the_decision_log_opens(tmp_path):
    rows = screened("decisions.jsonl", tmp_path)
    assert [(row["verdict"], row["part_number"]) for row in rows] == [
        ("suitable", "4030DU"),
        *SHEET,
        ("suitable", "custom DU"),
        ("suitable", "4030DU"),
        ("suitable", "custom DU"),
    ]
