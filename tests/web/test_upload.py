"""A file through the page, and the workbook that comes back."""

import io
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
    with page.expect_download() as saving:
        page.get_by_role("link", name="Save the workbook").click()
    book = load_workbook(io.BytesIO(saving.value.path().read_bytes()))
    header, *rows = book.active.values
    return saving.value.suggested_filename, [dict(zip(header, row, strict=True)) for row in rows]


def test_a_sheet_of_duties_without_scripts(server, plain_page):
    name, rows = send(plain_page, server, "Duties.", "Größen.csv", DUTIES.encode())
    assert name == "Größen-results.xlsx"
    whole, partly_read, bad = rows
    assert (whole["life_h"], whole["Note"]) == (959.3, "=1+1")
    assert whole["verdict"] in ("suitable", "caution") and partly_read["verdict"] == "review"
    assert "line 4" in bad["error"]
    expect(plain_page.locator(".done")).to_contain_text("'Pressure [bar]' was not read")


def test_a_parts_list_in_a_workbook(server, page):
    book, content = Workbook(), io.BytesIO()
    for row in (("Pos", "Qty", "Description"), (1, 2, "Bush PAP 2020 P10"), (2, 8, "Bolt M8x30")):
        book.active.append(row)
    book.save(content)
    _, (bush, bolt) = send(page, server, "A parts list.", "list.xlsx", content.getvalue())
    assert (bush["substitute"], bolt["substitute"], bolt["Qty"]) == ("2020DU", None, 8)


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
