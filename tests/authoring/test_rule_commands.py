"""What `rules diff`, `rules check` and `rules list` tell the keeper of a pack."""

import json
import re

from openpyxl import load_workbook
from support import run_here, write_pack

QUOTES = """id,part_number,motion,speed_rpm,radial_load_n
Q-1,4030DU,rotating,30,5000
Q-2,4030DU,rotating,50,5000
Q-3,4040DU,rotating,60,5000
Q-4,4040DU,rotating,10,5000
"""
SLOW = "rules: [{id: site.slow, require: speed_rpm <= 40, verdict: reject, say: Fast., source: T}]"


def test_diff_counts_by_rule_includes_price_and_writes_a_workbook(tmp_path):
    prices = "part_number,price (EUR)\n4030DU,{}\n4040DU,3\n"
    old = write_pack(tmp_path / "old", catalog__prices_csv=prices.format(2.5))
    new = write_pack(tmp_path / "new", SLOW, catalog__prices_csv=prices.format(2.75))
    (quotes := tmp_path / "quotes.csv").write_text(QUOTES)
    out = tmp_path / "changes.xlsx"
    printed = run_here("rules", "diff", quotes, "--before", old, "--pack", new, "-o", out).stdout
    assert "2.50 EUR -> 2.75 EUR" in printed and "3 of 4 answers changed" in printed
    counts = dict(re.findall(r"^  (\S+) +(\d+)$", printed, re.MULTILINE))
    assert counts == {"site.slow": "2", "price": "2"}
    header, *rows = load_workbook(out).active.values
    wanted = ("id", "verdict", "price_before", "price", "rules")
    assert [tuple(row[header.index(name)] for name in wanted) for row in rows] == [
        ("Q-1", "suitable", 2.5, 2.75, "price"),
        ("Q-2", "rejected", 2.5, 2.75, "site.slow, price"),
        ("Q-3", "rejected", 3, 3, "site.slow"),
    ]


def test_check_points_from_required_life_h_to_required_hours(tmp_path):
    rule = "  - {{id: site.{0}, when: known({0}), verdict: review, say: Long., source: T}}\n"
    pack = write_pack(
        tmp_path, "rules:\n" + rule.format("required_life_h") + rule.format("required_hours")
    )
    done = run_here("rules", "check", "--pack", pack)
    [line] = [line for line in done.stdout.splitlines() if "Use required_hours" in line]
    assert done.returncode == 0 and "site.yaml:3: site.required_life_h reads" in line


def test_list_searches_words_in_any_case_and_order():
    def found(search):
        listing = json.loads(run_here("rules", "list", search, "--json").stdout)
        return [rule["id"] for rule in listing.get("rules", ())]

    assert found("MACHINES too Short") == ["life.too-short-for-use"]
    assert found("life.too-short") == ["life.too-short-for-use"]
    assert found("zeppelin") == []
