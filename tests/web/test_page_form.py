"""The form in real Chromium: its units, its load cases, the part that it keeps, and its address."""

import math
import re
from urllib.parse import urlencode

from playwright.sync_api import expect
from support import TURNING

CODE_WORD = re.compile(r"\b[a-z]+_[a-z]\w*|1/min|--[a-z]")


def address(server, **changes):
    return f"{server.url}/?{urlencode(TURNING | changes)}"


def test_a_reading_is_picked_and_the_form_keeps_the_part(server, plain_page):
    page = plain_page
    page.goto(f"{server.url}/part?part_number=2020DU+%2B+4030DU")
    page.locator(".reading", has_text="40 × 44 × 30").get_by_text("This is the one").click()
    page.get_by_role("link", name="Judge it for a duty").click()
    expect(page.locator("#shaft_diameter_mm")).to_have_value("40")
    page.locator("#speed_rpm").fill("50")
    page.locator("#radial_load_n").fill("5 kN")
    page.keyboard.press("Enter")
    expect(page.locator(".lead h2")).to_contain_text("4030DU")
    expect(page.locator(".lead .facts")).to_contain_text("959 h")


def test_the_switch_to_inch_changes_all_but_the_duty(server, plain_page):
    page = plain_page
    page.goto(address(server, radial_load_n="3500 lbf", part_number="4030DU"))
    life = page.locator(".facts dd").last.inner_text()
    page.locator("#max_length_mm").fill("50")  # typed, but not yet sent
    page.get_by_role("button", name="inch").click()
    expect(page.get_by_label("Radial load lbf", exact=True)).to_have_value("3500")
    expect(page.get_by_label("Greatest length in")).to_have_value("50 mm")
    expect(page.locator(".facts dd")).to_have_text(["1.575 × 1.732 × 1.181 in", life])
    expect(page.locator(".drawing")).to_contain_text("3,500 lbf")
    expect(page.locator(".chart")).to_contain_text("Radial load, lbf")
    page.locator("#temperature_c").fill("212")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Open its calculation").click()
    for text in ("3500 lbf", "212 °F against", "1.575 × 1.732 × 1.181 in"):
        expect(page.locator("main")).to_contain_text(text)
    assert not CODE_WORD.findall(page.locator("main").text_content())


def test_load_cases_are_rows_and_a_speed_of_0_is_at_rest(server, plain_page):
    page = plain_page
    listed = "[{share: 30, radial_load: 9 kN}, {share: 50}]"  # as a released address has them
    page.goto(address(server, load_cases=listed, part_number="4030DU"))
    expect(page.locator("#case1-radial_load_n")).to_have_value("9000")
    page.get_by_role("button", name="Add a load case").click()
    page.locator("#case3-share_percent").fill("50")
    page.locator("#case3-speed_rpm").fill("0")
    page.get_by_role("button", name="Remove case 1").click()
    expect(page.locator(".case")).to_have_count(2)
    # The wear takes twice as long, and the 200 h come off once: 2 × (959.3 + 200) − 200.
    expect(page.locator(".lead .facts")).to_contain_text("2,120 h")


def test_a_load_log_fills_the_rows(server, plain_page):
    page = plain_page
    lines = [f"{step / 10},8,{30 * math.sin(math.pi * step / 30):.3f}" for step in range(601)]
    log = "\n".join(["Time [s],Ch 1 [kN],Angle [deg]", *lines]).encode()
    page.goto(address(server, lubrication="dry"))
    page.get_by_text("Fill them from a load log").click()
    page.get_by_label("The load log").set_input_files(
        {"name": "rig.csv", "mimeType": "text/csv", "buffer": log}
    )
    page.get_by_role("button", name="Read the log").click()
    expect(page.get_by_role("alert")).to_contain_text("'Ch 1 [kN]' looks like a load")
    assert not CODE_WORD.findall(page.locator("main").text_content())
    page.get_by_label("What Ch 1 [kN] holds").select_option("Radial force")
    page.get_by_role("button", name="Read the log").click()
    page.get_by_role("link", name="Use these load cases").click()
    expect(page.locator("#case1-radial_load_n")).to_have_value("8000")
    expect(page.locator("#case1-cycles_per_min")).to_have_value(re.compile(r"^10\b"))  # of 6 s
    expect(page.locator("#lubrication")).to_have_value("dry")
    expect(page.locator(".lead h2")).to_contain_text("leads the ranking")


def test_the_address_follows_the_form_through_back_ticks_and_sorting(server, page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(f"{server.url}/?motion=rotating&speed_rpm=50&shaft_diameter_mm=40")
    page.locator(".needed").get_by_role("link", name="radial load").click()
    page.keyboard.type("5 kN")
    page.get_by_role("link", name="best fit").click()
    expect(page.locator(".result .size").first).to_have_text("40 × 44 × 20 mm")
    page.get_by_label("Compare 4020DU", exact=True).check()
    page.locator("#max_length_mm").fill("15")  # which rules it out
    expect(page.locator(".compare").get_by_label("Compare 4020DU")).to_be_checked()
    page.get_by_role("button", name="Copy the link").click()
    assert page.evaluate("navigator.clipboard.readText()") == page.url
    assert "max_length_mm=15" in page.url and "compare=4020DU" in page.url
    page.go_back()
    expect(page.locator("#radial_load_n")).to_have_value("5 kN")
    page.goto(f"{server.url}/no/such/page")
    page.get_by_role("link", name="Select for a duty").click()
    expect(page.locator(".welcome")).to_be_visible()
