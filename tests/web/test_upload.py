"""A file through the page, and the workbook that comes back."""

import csv
import io
import re
import zipfile

import httpx
import pytest
from openpyxl import Workbook, load_workbook
from playwright.sync_api import expect

DUTIES = """Tag;Shaft [mm];Load [kN];Motion;Speed;Part number;Pressure [bar];Note
A;40;5;rotating;50;4030DU;;=1+1
B;40;5;rotating;50;4030DU;200;
C;40;heavy;rotating;50;;;<img src=x>
"""


def send(page, server, kind, name, content):
    page.goto(f"{server.url}/upload")
    page.get_by_label(kind).check()
    page.get_by_label("The file").set_input_files(
        {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    )
    page.get_by_role("button", name="Answer each row").click()


def saved(page, link):
    with page.expect_download() as saving:
        page.get_by_role("link", name=link).click()
    return saving.value.suggested_filename, saving.value.path().read_bytes()


def saved_rows(page):
    name, content = saved(page, "Save the workbook")
    sheet = load_workbook(io.BytesIO(content)).active
    header, *rows = sheet.values
    return name, sheet, [dict(zip(header, row, strict=True)) for row in rows]


def test_a_sheet_of_duties_without_scripts(server, plain_page):
    page = plain_page
    send(page, server, "Duties.", "Größen.csv", DUTIES.encode())
    name, sheet, (whole, partly_read, bad) = saved_rows(page)
    assert name == "Größen-results.xlsx"
    assert (whole["life_h"], whole["Note"]) == (959.3, "=1+1")
    assert whole["verdict"] in ("suitable", "caution") and partly_read["verdict"] == "review"
    assert "line 4" in bad["error"] and bad["sheet_row"] == 4
    assert [sheet.cell(row, 1).fill.fill_type for row in (2, 3, 4)] == [None, "solid", "solid"]
    expect(page.locator(".answers td:first-child")).to_have_text(["3", "4", "2"])
    expect(page.locator(".done")).to_contain_text("'Pressure [bar]' was not read")
    assert "--" not in page.locator("main").inner_text() + partly_read["reasons"]
    page.get_by_label("What Pressure [bar] holds").select_option("My own column")
    page.get_by_role("button", name="Answer again").click()
    expect(page.locator(".done h2")).to_contain_text("1 needs attention")
    page.go_back()
    expect(page.locator(".done h2")).to_contain_text("2 need attention")


def test_columns_are_mapped_and_the_choices_survive_an_error(server, page):
    send(page, server, "Duties.", "odd.csv", b"Ch1,Ch2,Ch3,Ch4\n40,5,50,4030DU\n")
    expect(page.get_by_role("alert")).to_contain_text("has no header")
    for column, field, unit in (
        ("Ch1", "Shaft diameter", "mm"),
        ("Ch2", "Radial load", "°F"),
        ("Ch3", "Speed", "rpm"),
        ("Ch4", "Part number", ""),
    ):
        page.get_by_label(f"What {column} holds").select_option(label=field)
        page.get_by_label(f"The unit of {column}").select_option(unit)
    page.get_by_role("button", name="Answer again").click()
    expect(page.get_by_role("alert")).to_contain_text("radial load cannot be given in °F")
    page.get_by_label("The unit of Ch2").select_option("kN")
    page.get_by_role("button", name="Answer again").click()
    assert saved_rows(page)[2][0]["life_h"] == 959.3


def test_a_parts_list_in_a_workbook_is_recognised_among_duties(server, page):
    book, content = Workbook(), io.BytesIO()
    for row in (("Pos", "Qty", "Description"), (1, 2, "Bush PAP 2020 P10"), (2, 8, "Bolt M8x30")):
        book.active.append(row)
    book.save(content)
    send(page, server, "Duties.", "list.xlsx", content.getvalue())
    expect(page.locator(".done")).to_contain_text("read as a parts list")
    bush, bolt = saved_rows(page)[2]
    assert (bush["substitute"], bolt["substitute"], bolt["Qty"]) == ("2020DU", None, 8)


def test_a_machines_sheet_gives_the_review_document(server, plain_page):
    joints = "Joint,Qty,Shaft [mm],Load [kN],Speed [rpm]\nIdler,4,40,2,20\nDrive,2,40,3,20\n"
    send(plain_page, server, "one machine", "belt.csv", joints.encode())
    name, document = saved(plain_page, "Save the review document")
    assert name == "belt-review.html" and b"Idler" in document
    _, bill = saved(plain_page, "The bill of materials")
    assert [line["quantity"] for line in csv.DictReader(bill.decode().splitlines())] == ["6"]


def packed_spaces():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", b" " * (33 << 20))
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "fields", "status", "said"),
    [
        (lambda: b"PK\x03\x04 cut off", {}, 400, "&lt;b&gt;.csv: is not an XLSX"),
        (packed_spaces, {}, 400, "unpacks to more than 32 MB"),
        (
            lambda: b"shaft_diameter_mm,radial_load_n\n" + b"40,9\n" * 10_001,
            {},
            400,
            "the limit is 10,000",
        ),
        (lambda: b"x" * (1 << 20), {}, 413, "which is the limit"),
        (DUTIES.encode, {"makers": "Acme"}, 400, "unknown maker"),
        (DUTIES.encode, {"kind": "other"}, 400, "must be duties or parts"),
    ],
)
def test_what_cannot_be_used_gets_the_form_again(server, content, fields, status, said):
    files, data = {"file": ("<b>.csv", content())}, {"kind": "duties"} | fields
    response = httpx.post(f"{server.url}/upload", data=data, files=files, timeout=60)
    assert response.status_code == status
    assert said in response.text and 'type="file"' in response.text
    assert "upload.csv" not in response.text  # the scratch file


LOGGED = (
    '{"decision_id": "1", "rulebook_digest": "", "unread": ["Some advice."], "duty": '
    '{"motion": "rotating", "shaft_diameter_mm": 40, "radial_load_n": 900, "speed_rpm": 9}}'
)
LOG = "Time [s],Force [kN],Angle [deg]\n" + "".join(f"{n},5,{n % 2 * 30}\n" for n in range(40))


@pytest.mark.parametrize(
    ("route", "name", "content", "fields", "said"),
    [
        ("upload", "a.csv", "Ch1,Ch2\n1,2\n", {}, "has no header"),
        ("upload", "a.csv", "radial_load_n,speed_rmp\n1,2\n", {}, "speed_rmp"),
        ("upload", "a.csv", DUTIES, {"column": "Z=speed_rpm"}, "Your choice for a column"),
        ("upload", "a.csv", f"{DUTIES}Ø", {"encoding": "ascii"}, "not readable as ascii text."),
        ("upload", "a.csv", DUTIES, {"kind": "parts"}, "was not read"),
        ("upload", "a.csv", DUTIES, {"kind": "machine"}, "was not read"),
        ("upload", "a.jsonl", LOGGED, {}, "not read when it was logged"),
        ("log", "a.csv", LOG, {}, "is taken as sensor noise."),
        ("log", "a.csv", LOG.replace(" [kN]", ""), {}, "has no unit."),
    ],
    ids=range(9),
)
def test_the_page_names_no_flag(server, route, name, content, fields, said):
    files = {"log" if route == "log" else "file": (name, content.encode())}
    data = {"kind": "duties"} | fields
    response = httpx.post(f"{server.url}/{route}", data=data, files=files, timeout=60)
    text = re.sub("<[^>]*>", " ", response.text.partition("<main")[2])
    assert said in text
    assert "--" not in text
