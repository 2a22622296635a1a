"""The page and the calculation sheet, in real Chromium."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright
from support import EXAMPLES, TURNING, Server, run, write_pack
from tools import tool

from plainbearing.web.form import EXAMPLES as DUTIES

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
MARKUP = '<img src=x onerror="document.title=1">'


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=tool("chromium"), args=QUIET)


@pytest.fixture
def page(browser):
    """Fails a test in which the page breaks its own policy, or asks another host for anything."""
    strays = []
    with browser.new_page() as page:
        page.on(
            "console",
            lambda message: "Content Security" in message.text and strays.append(message.text),
        )
        page.on(
            "request",
            lambda request: (
                re.match("http://127.0.0.1|file:", request.url) or strays.append(request.url)
            ),
        )
        yield page
    assert not strays


def address(server, path="/", **changes):
    return f"{server.url}{path}?{urlencode(TURNING | changes)}"


@pytest.mark.parametrize("example", DUTIES)
def test_an_example_gives_a_passing_part_and_a_chart(server, page, example):
    assert "default-src 'none'" in page.goto(server.url).headers["content-security-policy"]
    page.get_by_role("link", name=example).click()
    expect(page.locator("#answer h2")).to_contain_text("leads the ranking")
    expect(page.locator(".chart polygon").first).to_be_attached()
    expect(page.locator(".chart")).to_contain_text("required life")


def test_only_the_fields_of_the_chosen_movement_show_or_count(server, page):
    page.goto(address(server))
    expect(page.get_by_label("Amplitude, each side")).to_be_hidden()
    page.locator(".motions").get_by_text("oscillating").click()
    expect(page.locator("#speed_rpm")).to_be_hidden()
    expect(page.locator("svg.swing")).to_be_visible()
    page.get_by_label("Amplitude, each side").fill("±20°")
    page.locator("#cycles_per_min").fill("10")
    page.get_by_role("button", name="Find bearings").click()
    expect(page.locator("#answer h2")).to_contain_text("leads the ranking")


def test_by_keyboard_alone_and_the_address_holds_the_duty(server, page):
    page.goto(server.url)
    for field, text in (
        ("speed_rpm", "50"),
        ("shaft_diameter_mm", "40"),
        ("radial_load_n", "5 kN"),
        ("required_life_h", "900"),
    ):
        for _ in range(25):
            if page.evaluate("document.activeElement.id") != field:
                page.keyboard.press("Tab")
        page.keyboard.type(text)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.goto(page.url)
    expect(page.locator("#answer")).to_be_focused()
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    opened = page.locator(".result[open]")
    expect(opened).to_contain_text(re.compile("4030DU.*959.3 h", re.DOTALL))
    expect(opened.locator(".usage svg").first).to_be_visible()
    expect(opened.locator(".basis.assumed").first).to_be_visible()


def test_errors_stand_beside_their_fields(server, page):
    page.goto(address(server, speed_rpm="-3", shaft_material="stainles"))
    expect(page.locator("#shaft_material")).to_have_accessible_description(
        re.compile("did you mean 'stainless'")
    )
    expect(page.locator("#speed_rpm")).to_have_attribute("aria-invalid", "true")
    page.goto(address(server, radial_load_n="5,000"))
    expect(page.locator("#radial_load_n-error")).to_contain_text("5000")


def test_a_suggestion_applies_with_one_click(server, page):
    page.goto(address(server, required_life_h=20_000))
    expect(page.locator("#answer h2")).to_contain_text("No part")
    page.locator(".suggestions a").first.click()
    expect(page.locator("#answer h2")).to_contain_text("leads the ranking")


def test_nothing_overflows_at_phone_width(server, page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{server.url}/?{urlencode(DUTIES['An excavator pivot'])}")
    page.locator(".result summary").first.click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.get_by_role("link", name="Calculation sheet").first.click()
    expect(page.locator(".stamp")).to_contain_text("sha256:")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_what_users_and_rule_files_wrote_stays_text(tmp_path, page):
    rule = (
        f"rules: [{{id: site.markup, verdict: caution, say: 'Rule {MARKUP}', source: '{MARKUP}'}}]"
    )
    with Server("--pack", write_pack(tmp_path, rule)) as server:
        for url in (
            address(server, chemicals=MARKUP),
            address(server, machine=f'">{MARKUP}'),
            address(server, "/sheet", part_number="4030DU", chemicals=MARKUP),
        ):
            page.goto(url)
            expect(page.locator("body")).to_contain_text("<img src=x")
            expect(page.locator("img")).to_have_count(0)


@pytest.mark.parametrize(
    ("part", "more"),
    [("4030DU", ""), ("BB4026DU", "axial_load_n: 500\ntemperature_c: 60\nchemicals: diesel\n")],
)
def test_the_report_is_one_file_that_prints_on_two_pages_at_most(tmp_path, page, part, more):
    duty, report = tmp_path / "duty.yaml", tmp_path / "report.html"
    duty.write_text((EXAMPLES / "duty.yaml").read_text() + more)
    run("evaluate", duty, part, "--report", report, check=True)
    page.goto(report.as_uri())
    for text in (
        part,
        "5000 N",
        "GGB DU handbook (2023), equation 3.8.5",
        "39.950 to 39.975 mm (f7)",
        "Defaults used",
        "sha256:",
    ):
        expect(page.locator("main")).to_contain_text(text)
    assert 1 <= len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) <= 2
