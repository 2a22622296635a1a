"""A set, through each door."""

import csv
import json

import httpx
from support import run

from plainbearing.v1 import service_pb2 as pb

POST = {
    "shaft_diameter_mm": 60,
    "radial_load_n": 10_000,
    "axial_load_n": 12_000,
    "bearing_count": 2,
    "bearing_spacing_mm": 100,
    "load_offset_mm": 150,
    "motion": "oscillating",
    "swing_deg": 90,
    "cycles_per_min": 1,
    "required_life_h": 3000,
}
BEST_OF_DU = "2 × 6020DU + WC60DU"


def assert_is_the_sheet_of_the_set(page):
    for text in (BEST_OF_DU, "Bill of materials", "<td>20,000 N</td><td>10,000 N</td>"):
        assert text in page
    assert "Calculation: 6020DU" in page and "On the drawing: WC60DU" in page


def test_select_prints_the_set_writes_its_sheet_and_logs_it(tmp_path):
    sheet, log = tmp_path / "sheet.html", tmp_path / "log.jsonl"
    options = ["--material", "DU", "--report", sheet, "--decision-log", log]
    printed = run("select", "-", *options, input=json.dumps(POST), check=True).stdout
    assert printed.startswith(BEST_OF_DU) and "Trail of WC60DU" in printed
    assert_is_the_sheet_of_the_set(sheet.read_text(encoding="utf-8"))
    outcome = json.loads(log.read_text())["outcome"]
    assert (outcome["verdict"], outcome["part_number"]) == ("caution", BEST_OF_DU)


def test_no_sheet_is_written_where_nothing_serves(tmp_path):
    crushed = json.dumps(POST | {"radial_load_n": 9e7})
    done = run("select", "-", "--no-suggestions", "--report", tmp_path / "s.html", input=crushed)
    assert done.returncode == 1 and "not written" in done.stderr
    assert not list(tmp_path.iterdir())


def test_evaluate_takes_a_set_and_gives_its_headroom(tmp_path):
    options = ["6020du+wc60du", "--headroom", "--report", tmp_path / "sheet.html"]
    printed = run("evaluate", "-", *options, input=json.dumps(POST), check=True).stdout
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert_is_the_sheet_of_the_set(page)
    assert all("The axial load may rise from 12,000 to" in text for text in (printed, page))


def test_a_batch_row_gets_the_whole_set(tmp_path):
    with (tmp_path / "in.csv").open("w") as file:
        csv.writer(file).writerows([POST, POST.values(), (POST | {"axial_load_n": ""}).values()])
    run("screen", tmp_path / "in.csv", "-o", tmp_path / "out.csv", "--material", "DU", check=True)
    row, pair = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (row["verdict"], row["part_number"]) == ("caution", BEST_OF_DU)
    assert (row["size"], row["quantity_per_joint"]) == ("60 x 65 x 20 mm + 62 x 90 x 2 mm", "1")
    assert (pair["part_number"], pair["quantity_per_joint"]) == ("6020DU", "2")


def test_the_service_and_its_page(server):
    asked = {"duty": POST | {"motion": "MOTION_OSCILLATING"}, "filter": {"materials": ["DU"]}}
    [row] = server.stub.Screen(iter([pb.ScreenRequest(**asked)]))
    assert row.result.part.part_number == row.set.part_number == BEST_OF_DU
    first = httpx.post(f"{server.url}/v1/select", json=asked).json()["sets"][0]
    members = [(each["role"], each["quantity"]) for each in first["members"]]
    assert members == [("radial", 2), ("axial", 1)]
    assert "leads the ranking" in httpx.get(server.url, params=POST).text
    sheet = httpx.get(f"{server.url}/sheet", params=POST | {"part_number": BEST_OF_DU})
    assert_is_the_sheet_of_the_set(sheet.text)
