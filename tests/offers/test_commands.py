"""Offers through the commands: flags, duty files, sheets, the check, the log and replay."""

import csv
import json

import pytest
from openpyxl import load_workbook
from support import EXAMPLES, run_here, write_pack

OFFERS = EXAMPLES / "offers.csv"
DUTY = "shaft_diameter_mm: 40\nradial_load_n: 5000\nmotion: rotating\nspeed_rpm: 50\n"


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_a_duty_file_states_the_order_and_a_flag_overrules_it(tmp_path):
    extra = "order: {customer: EXAMPLE-CO, quantity: 4}\nfilter: {part_numbers: [EX-77120]}\n"
    file = written(tmp_path / "duty.yaml", DUTY + extra)
    for flags, total in (((), "11.00"), (("--quantity", 10), "27.50")):
        answer = json.loads(run_here("select", file, "--offers", OFFERS, "--json", *flags).stdout)
        assert [result["offer"]["total"] for result in answer["parts"]] == [total]
    assert "11.00 EUR" in run_here("select", file, "--offers", OFFERS).stdout


def test_each_row_of_a_sheet_states_its_order(tmp_path):
    sheet = written(
        tmp_path / "in.csv",
        "Shaft [mm],Load [N],Motion,Speed,Part number,Customer,Qty\n"
        "40,5000,rotating,50,100-4030,,1000\n"
        "40,5000,rotating,50,EX-77120,Example-Co,2 pcs\n"
        "40,5000,rotating,50,4040DU,,\n"
        "40,5000,rotating,50,4040DU,,some\n",
    )
    for name in ("out.csv", "out.xlsx"):
        done = run_here("screen", sheet, "-o", tmp_path / name, "--offers", OFFERS, "--quantity", 3)
        assert done.returncode == 0, done.stderr
    rows = rows_of(tmp_path / "out.csv")
    assert [row["offer_total"] for row in rows] == ["1725.00", "5.50", "8.85", "8.85"]
    assert "'some' is not read" in rows[3]["read_as"] and rows[1]["not_read"] == ""
    header, first, *_ = load_workbook(tmp_path / "out.xlsx").active.values
    assert first[header.index("offer_unit_price")] == 1.725


@pytest.mark.parametrize("heading", ["SKU", "Part number"])
def test_a_parts_list_may_name_skus(tmp_path, heading):
    parts = written(tmp_path / "in.csv", f"{heading},Description,Qty\n100-4050,Bush,20\n")
    run_here("substitutes", parts, "-o", tmp_path / "out.csv", "--lead-free", "--offers", OFFERS)
    [row] = rows_of(tmp_path / "out.csv")
    assert (row["substitute"], row["offer_sku"], row["offer_total"]) == (
        "4050DP4",
        "110-4050",
        "77.00",
    )


def test_the_check_counts_and_lists_what_is_left_out(tmp_path):
    assert run_here("offers", "check", OFFERS).returncode == 0
    file = written(tmp_path / "o.csv", "Part,Price,Bin\n4030DU,2,A\nM8 nut,1,B\n4040DU,x,C\n")
    checked = run_here("offers", "check", file)
    assert checked.returncode == 1
    for said in ("o.csv:3: 'M8 nut'", "o.csv:4: price", "'Bin'", "1 used, 1 unmatched, 1 faulty"):
        assert said in checked.stdout
    assert run_here("offers", "check", tmp_path / "none.csv").returncode == 2


def test_a_packs_sku_and_lead_time_are_not_dropped_in_silence(tmp_path):
    prices = "part_number,SKU,price,Lead time,Bin\n4030DU,A-1,2.40,5,B7\n"
    said = run_here("parts", "4030DU", "--pack", write_pack(tmp_path, catalog__prices_csv=prices))
    assert "'SKU' is not read" in said.stderr and "'Lead time' is not read" in said.stderr
    assert "Bin" not in said.stderr and "2.40" in said.stdout


def test_replay_tells_a_changed_offer_from_a_changed_verdict(tmp_path):
    def offers(price, stock=9):
        text = f"Part number,Price (EUR),Stock\n4030DU,{price},{stock}\n4040DU,3.00,9\n"
        return "--offers", written(tmp_path / "offers.csv", text)

    def changes(*flags):
        lines = run_here("replay", log, "--json", *flags).stdout.splitlines()
        return [(line["change"], line["after"]["part_number"]) for line in map(json.loads, lines)]

    log, file = tmp_path / "log.jsonl", written(tmp_path / "duty.yaml", DUTY)
    asked = ("--rank-by", "lowest_price", "--quantity", 5, "--decision-log", log)
    run_here("select", file, *asked, *offers("2.00"))
    line = json.loads(log.read_text())
    assert (line["offer"]["total"], line["order"]) == ("10.00", {"quantity": 5})

    assert changes(*offers("2.00", stock=8)) == []
    assert changes(*offers("2.50")) == [("offer", "4030DU")]
    assert changes(*offers("3.50")) == [("offer", "4040DU")]
    assert "the offer changed: 4030DU for 10.00 EUR" in run_here("replay", log, *offers(4)).stdout
    rule = (
        "rules:\n  - {id: s.long, require: length_mm > 30, verdict: reject, say: No., source: Us}"
    )
    pack = write_pack(tmp_path / "pack", rule)
    assert changes(*offers("2.00"), "--pack", pack) == [("verdict", "4040DU")]
