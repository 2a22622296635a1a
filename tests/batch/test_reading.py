"""What the commands make of files that are only partly read, or need a site's words."""

import csv
import json

import pytest
from support import Server, run

SHEET = (
    "id,Bearing,Fr [kN],Motion,n [rpm],Ofen [°C],Price\n"
    "A,4030DU,5,drehend,10-50,300,2\n"
    "B,4030DU,5,rotating,50,,2\n"
    "C,4030DU,5,5,rotating,50,300,2\n"
)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in.csv").write_text(SHEET, "utf-8")
    (tmp_path / "pack/rules").mkdir(parents=True)
    (tmp_path / "pack/rules/words.yaml").write_text(
        "format: 1\nsheets: {headings: {temperature_c: [Ofen]}}"
    )
    (tmp_path / "pack/rules/policy.yaml.txt").write_text("format: 1")
    return tmp_path


def screen(folder, source, *options):
    done = run("screen", source, "-o", f"{source}.csv", *options, cwd=folder)
    with (folder / f"{source}.csv").open(encoding="utf-8", newline="") as file:
        return done, list(csv.DictReader(file))


def test_a_partly_read_row_is_review_in_the_output_in_the_log_and_when_screened_again(folder):
    done, (hot, plain, shifted) = screen(folder, "in.csv", "--decision-log", "log.jsonl")
    assert [row["verdict"] for row in (hot, plain, shifted)] == ["review", "suitable", ""]
    assert "'Ofen [°C]' was not read" in hot["reasons"] and "'Ofen [°C]'" in done.stderr
    assert hot["summary"].startswith("Needs review") and plain["summary"].startswith("Suitable")
    assert (hot["not_read"], plain["not_read"]) == ("Ofen [°C], Price", "Price")
    assert "safe end, 50" in hot["read_as"] and "25 °C" in plain["defaults_used"]
    assert plain["size"] == "40 x 44 x 30 mm"
    logged = json.loads((folder / "log.jsonl").read_text().splitlines()[0])
    assert logged["outcome"]["verdict"] == "review"
    assert [row["verdict"] for row in screen(folder, "log.jsonl")[1]] == ["review", "suitable"]
    again = screen(folder, "in.csv.csv")[1]
    assert [row["verdict"] for row in again] == ["review", "suitable", ""]
    assert "more cells than the header" in again[2]["error"] and "input_summary" in again[0]


def test_a_packs_headings_reach_the_client_of_a_server(folder):
    with Server("--workers", 1, "--pack", folder / "pack") as server:
        _, (hot, *_) = screen(folder, "in.csv", "--server", server.address)
    assert (hot["part_number"], hot["verdict"], hot["not_read"]) == ("4030DU", "rejected", "Price")


def test_a_file_of_a_pack_that_is_not_read_is_named_and_the_pack_loads(folder):
    done = run("rules", "check", "--pack", "pack", cwd=folder)
    assert done.returncode == 0 and "pack/rules/policy.yaml.txt is not read" in done.stdout


def test_a_comparison_names_a_partly_read_row(folder):
    assert "line 2 is review at best" in run("rules", "diff", "in.csv", cwd=folder).stderr


@pytest.mark.parametrize(
    "command",
    ["screen in.csv -o x.jsonl --decision-log x.jsonl", "select in.csv --decision-log in.csv"],
)
def test_the_decision_log_is_neither_input_nor_output(folder, command):
    done = run(*command.split(), cwd=folder)
    assert done.returncode == 2 and "give --decision-log another name" in done.stderr
    assert (folder / "in.csv").read_text("utf-8") == SHEET
