"""The `machine` command, its documents, and what the single sheet shares with them."""

import csv
import io
import json
import re
from pathlib import Path

import httpx
import pytest
from openpyxl import load_workbook
from support import EXAMPLES, TURNING, duty_message, run_here

from plainbearing import BadFileError
from plainbearing.api.service import Service
from plainbearing.batch.reading import reading_options
from plainbearing.domain.units import sentences_in
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.opening import open_sheet
from plainbearing.v1 import service_pb2 as pb
from plainbearing.v1.result_pb2 import VERDICT_REVIEW
from plainbearing.web.review.calculation import steps_by_topic
from plainbearing.web.review.document import check_format, document_of
from plainbearing.web.review.joints import Headings, select_machine
from plainbearing.web.review.section import section_of
from plainbearing.web.review.title import BLANK, TitleBlock

HEADER = "Joint,Qty,Shaft diameter [mm],Radial load [N],Motion,Speed [rpm],Required life [h]\n"
SHEET = HEADER + "drive,2,40,5000,rotating,50,900\nidler,3 x,40,1000,rotating,50,900\n"
DU_BUSHES = {"filter": {"materials": ["DU"], "forms": ["bush"]}}


@pytest.fixture(scope="module")
def service():
    return Service(Rulebook())


@pytest.fixture
def review(service, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def make(text, output_name, asked=DU_BUSHES, title=BLANK):
        check_format(output_name)
        Path("m.csv").write_text(text, "utf-8")
        options = reading_options(service)
        sheet = open_sheet(Path("m.csv"), options)
        reviewed = select_machine(service, sheet, asked, Headings(), options)
        return document_of(reviewed, output_name, title), reviewed.answer

    return make


def evaluated(service, **changes):
    request = pb.EvaluateRequest(duty=duty_message(**changes), part_number="4030DU")
    return service.Evaluate(request).result


def test_the_example_is_written_logged_and_replayed(tmp_path):
    out, log = tmp_path / "lift.html", tmp_path / "log.jsonl"
    flags = ["-o", out, "--decision-log", log, "--project", "Lift table", "--revision", "B"]
    done = run_here("machine", EXAMPLES / "machine.csv", *flags)
    assert done.returncode == 0, done.stderr
    html = out.read_text(encoding="utf-8")
    headings = re.findall(r"<h2>([^<]+)", html)
    assert headings[:5] == [
        "Bill of materials",
        "Joints",
        "Joints against topics",
        "For the drawing",
        "What is assumed or open",
    ]
    assert headings.count("Checklist") == html.count('<figure class="section">') >= 7
    lines = [json.loads(line) for line in log.read_text().splitlines()]
    assert [line["id"] for line in lines] == list("1234567")
    assert all(line["outcome"]["part_number"].split()[-1] in html for line in lines)
    assert "Lift table" in html and lines[0]["rulebook_digest"] in html
    assert run_here("replay", log).returncode == 0


def test_a_replay_prices_a_joint_at_the_break_that_the_whole_bill_reached(tmp_path):
    sheet, offers, log = (tmp_path / name for name in ("m.csv", "offers.csv", "log.jsonl"))
    sheet.write_text(SHEET)
    prices = "Part number,Min qty,Price,Currency\n4030DU,1,2.00,EUR\n4030DU,10,{},EUR\n"
    offers.write_text(prices.format("1.50"))
    flags = ["--offers", offers, "--offered-only", "--quantity", 2, "--decision-log", log]
    assert run_here("machine", sheet, "-o", tmp_path / "bill.csv", *flags).returncode == 0
    assert run_here("replay", log, "--offers", offers).returncode == 0

    offers.write_text(prices.format("1.60"))
    changes = run_here("replay", log, "--offers", offers, "--json").stdout.splitlines()
    totals = [
        (change["change"], change["before"]["offer"]["total"], change["after"]["offer"]["total"])
        for change in map(json.loads, changes)
    ]
    assert totals == [("offer", "6.00", "6.40"), ("offer", "9.00", "9.60")]  # 4 and 6 pieces


def test_the_bill_gives_a_rod_ends_thread_and_hand(review):
    sheet = HEADER.replace("Speed [rpm]", "Part number") + "link,1,12,2000,static,GIKL12-PW,\n"
    content, _ = review(sheet, "bill.csv", asked={})
    [line] = csv.DictReader(io.StringIO(content.decode()))
    assert line["kind"] == "INA-PTFE-FILM rod end, female M12 left-hand"


def test_each_joint_may_ask_for_its_own_form_and_shank(review):
    sheet = (
        "Joint,Shaft diameter [mm],Radial load [N],Motion,Form,Shank,Thread,Hand\n"
        "left,12,1000,static,rod end,female,M12,left\nright,12,1000,static,,male,,\n"
        "pivot,12,1000,static,bush,,,\nslip,12,1000,static,,femail,,\n"
    )
    _, answer = review(sheet, "bill.csv", asked={"filter": {"makers": ["all"]}})
    left, right, pivot, slip = answer.joints
    shanks = [(j.result.part.shank, j.result.part.hand) for j in (left, right, pivot)]
    assert shanks == [("female", "left"), ("male", "right"), ("", "")]
    assert slip.verdict == VERDICT_REVIEW
    assert "did you mean 'female'" in slip.reasons[0]


def test_a_machine_is_quoted_in_the_currency_that_its_rows_state(tmp_path):
    sheet, offers, bill = (tmp_path / name for name in ("m.csv", "offers.csv", "bill.csv"))
    offers.write_text("Part number,Price,Currency\n4050DU,3.00,EUR\n4050DU,4.00,USD\n")
    header = HEADER.replace("\n", ",Part number,Currency\n")
    sheet.write_text(header + "drive,2,40,5000,rotating,50,900,4050DU,USD\n")
    assert run_here("machine", sheet, "-o", bill, "--offers", offers).returncode == 0
    [line] = csv.DictReader(io.StringIO(bill.read_text("utf-8-sig")))
    assert (line["total"], line["currency"]) == ("8.00", "USD")


def test_a_sheet_of_one_customers_skus_gets_those_parts_and_prices(tmp_path):
    sheet, offers, bill = (tmp_path / name for name in ("m.csv", "offers.csv", "bill.csv"))
    offers.write_text(
        "SKU,Part number,Customer,Price\nK-7,4050DU,ACME,3.00\nK-8,4050DU,ACME,2.00\n"
    )
    header = HEADER.replace("\n", ",Part number,Customer\n")
    sheet.write_text(header + "drive,2,40,5000,rotating,50,900,K-7,Acme\n")
    assert run_here("machine", sheet, "-o", bill, "--offers", offers).returncode == 0
    [line] = csv.DictReader(io.StringIO(bill.read_text("utf-8-sig")))
    assert (line["part_number"], line["sku"], line["total"]) == ("4050DU", "K-7", "6.00")


def test_the_bill_as_csv_has_a_line_for_each_joint_without_a_part(review):
    rows = "=cmd,1,40,5000000,rotating,50,900\nhalf,1.5,40,5000,rotating,50,900\n"
    content, answer = review(SHEET + rows + "blank,,40,5000,rotating,50,900\n", "bill.csv")
    lines = list(csv.DictReader(io.StringIO(content.decode())))
    assert [(b["part_number"], b["quantity"], b["joints"], b["verdict"]) for b in lines] == [
        ("4030DU", "5", "drive, idler", "suitable"),
        ("", "", "'=cmd", "rejected"),
        ("", "", "half", "error"),
        ("", "", "blank", "error"),
    ]
    assert answer.joints[3].error.message.startswith("line 5: the count of joints")


def test_a_column_that_was_not_read_keeps_a_joint_from_passing(review):
    text = HEADER.replace("\n", ",Radiation dose\n") + "drive,2,40,5000,rotating,50,900,high\n"
    content, _ = review(text, "answer.json")
    answer = json.loads(content)
    assert answer["joints"][0]["verdict"] == answer["bill"][0]["verdict"] == "VERDICT_REVIEW"


def test_the_workbook_has_numbers_as_numbers_and_users_text_as_text(review):
    title = TitleBlock(project="=1+1", author="<r>x</r>")
    book = load_workbook(io.BytesIO(review(SHEET, "review.xlsx", title=title)[0]))
    project, author = book["Title"]["B2"], book["Title"]["B3"]
    assert (project.value, project.data_type, author.value) == ("=1+1", "s", "<r>x</r>")
    assert [cell.value for cell in book["Bill of materials"][2]][:3] == ["4030DU", 5, "GGB"]
    assert book["For the drawing"]["C2"].value == "Ø40 f7: 39.950 to 39.975"
    assert {row[0].value for row in book["Calculations"]} == {"Joint", "drive", "idler"}


def test_users_text_is_no_markup_in_the_html(review):
    title = TitleBlock(project="<script>a</script>")
    html = review(SHEET.replace("drive", "<img src=x>"), "review.html", title=title)[0].decode()
    assert "<script" not in html and "<img" not in html and "&lt;img src=x&gt;" in html


def test_an_inch_document_has_its_tables_and_sections_in_inches(review):
    html = review(SHEET, "review.html", DU_BUSHES | {"units": "inch"})[0].decode()
    assert "Ø1.575 f7: 1.5728 to 1.5738" in html  # 39.950 and 39.975 mm
    assert "39.975" not in html and "40 × 44 × 30" not in html


def test_a_bad_file_is_named_as_the_user_knows_it(review):
    with pytest.raises(BadFileError, match=r"^m\.csv"):
        review("<html>", "review.html")
    with pytest.raises(BadFileError, match="must end in"):
        review(SHEET, "review.pdf")


def test_the_section_has_the_limits_to_machine_with_heat_allowed_for(service):
    cool = section_of(evaluated(service))
    assert cool.shaft == ("Ø40 f7", ("39.975", "39.950"))
    assert cool.housing == ("Ø44 H7", ("44.025", "44.000"))
    assert (cool.width, cool.finish) == ("30", "Ra at most 0.4 µm")
    hot = evaluated(service, temperature_c=200)
    less = hot.installation.shaft_reduction_mm
    assert less > 0
    assert section_of(hot).shaft == ("Ø40", (f"{39.975 - less:.3f}", f"{39.950 - less:.3f}"))
    with sentences_in("inch"):
        assert section_of(evaluated(service)).housing.limits == ("1.7333", "1.7323")


def test_grouping_by_topic_loses_no_step(service):
    result = evaluated(service, required_life_h=900)
    groups = steps_by_topic(result)
    assert list(groups)[:2] == ["Working", "Load"]
    assert {step.topic for step in groups["Load"]} == {"load"}
    assert sum(map(len, groups.values())) == len(result.trail)


def test_the_single_sheet_has_the_title_block_the_checklist_and_the_section(tmp_path):
    out = tmp_path / "sheet.html"
    run_here("evaluate", EXAMPLES / "duty.yaml", "4030DU", "--report", out, "--checker", "QA")
    html = out.read_text(encoding="utf-8")
    assert 'aria-label="Checker">QA<' in html and "<h3>Temperature</h3>" in html
    assert "<h2>Checklist" in html and "Section of the seat of 4030DU" in html


def test_over_grpc_and_http(server):
    joints = [pb.Joint(name="a", count=2, duty=duty_message()), pb.Joint(name="b")]
    answer = server.stub.SelectMachine(pb.SelectMachineRequest(joints=joints))
    assert answer.bill[0].quantity == 2
    assert answer.joints[1].error.code == "INVALID_ARGUMENT"
    body = {"joints": [{"name": "a", "count": 2, "duty": TURNING}]}
    url = f"{server.url}/v1/select-machine"
    assert httpx.post(url, json=body).json()["bill"][0]["part_number"] == answer.bill[0].part_number
    assert httpx.post(url, json={"joints": body["joints"] * 201}).status_code == 429
