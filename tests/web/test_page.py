"""The page and the calculation sheet, in real Chromium."""

import re
from contextlib import contextmanager
from dataclasses import fields
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlencode, urlsplit

import httpx
import pytest
from playwright.sync_api import expect
from support import EXAMPLES, TURNING, Server, duty, run, write_pack

from plainbearing import Duty
from plainbearing.web.pages import form
from plainbearing.web.pages.examples import EXAMPLES as DUTIES

TOKEN = "a-token-that-is-long-enough"
CODE_WORD = re.compile(r"\b[a-z]+_[a-z]\w*|mos2|1/min|--[a-z]")
MARKUP = '<img src=x onerror="document.title=1">'


def address(server, path="/", **changes):
    return f"{server.url}{path}?{urlencode(TURNING | changes)}"


@contextmanager
def behind_a_prefix(upstream):
    """The address of a proxy that serves `upstream` under /tools/bearings/, and nothing else."""

    class Proxy(BaseHTTPRequestHandler):
        def do_GET(self):
            if not self.path.startswith("/tools/bearings/"):
                return self.send_error(404)
            path = self.path.removeprefix("/tools/bearings")
            headers = dict(self.headers) | {"Accept-Encoding": "identity"}
            response = httpx.get(upstream + path, headers=headers, timeout=60)
            self.send_response_only(response.status_code)
            for header in response.headers.items():
                self.send_header(*header)
            self.end_headers()
            return self.wfile.write(response.content)

    with ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as proxy:
        Thread(target=proxy.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{proxy.server_port}/tools/bearings/"
        proxy.shutdown()


def test_each_example_leads_with_a_passing_part_in_the_readers_words(server, page):
    for example in DUTIES:
        assert "default-src 'none'" in page.goto(server.url).headers["content-security-policy"]
        page.get_by_role("link", name=example).click()
        expect(page.locator("#answer h2")).to_contain_text("leads the ranking")
        expect(page.locator(".lead .picture").first).to_be_visible()
        expect(page.locator(".checks").first).to_contain_text("Temperature")
        expect(page.locator(".chart")).to_contain_text("required life")
        assert not CODE_WORD.findall(page.locator("main").text_content())
    expect(page.locator(".lead .what")).to_contain_text(re.compile("rod end.*male M20"))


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
    expect(page.locator(".notes")).to_contain_text("Not used, as it is oscillating: speed.")


def test_by_keyboard_alone_and_the_address_holds_the_duty(server, page):
    page.goto(server.url)
    for field, text in (
        ("speed_rpm", "50"),
        ("shaft_diameter_mm", "40"),
        ("radial_load_n", "5 kN"),
        ("required_life_h", "900"),
    ):
        for _ in range(30):
            if page.evaluate("document.activeElement.id") != field:
                page.keyboard.press("Tab")
        page.keyboard.type(text)
    with page.expect_event("load"):
        page.keyboard.press("Enter")
    expect(page.locator("#answer")).to_be_focused()
    for _ in range(12):
        if page.evaluate("document.activeElement.tagName") != "SUMMARY":
            page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    opened = page.locator(".result[open]")
    expect(opened).to_contain_text("5,000 / (40 × ")
    expect(opened.locator(".usage svg").first).to_be_visible()
    expect(opened.locator(".basis").first).to_be_visible()


def test_errors_stand_beside_their_fields(server, page):
    page.goto(address(server, speed_rpm="-3", shaft_material="stainles"))
    expect(page.locator("#shaft_material")).to_have_accessible_description(
        re.compile("did you mean 'stainless'")
    )
    expect(page.locator("#speed_rpm")).to_have_attribute("aria-invalid", "true")
    page.goto(address(server, radial_load_n="5.000"))
    expect(page.locator("#radial_load_n-error")).to_contain_text("could be 5 or 5000")
    page.goto(address(server, required_life_h="3,000 h"))
    expect(page.locator("#required_life_h-error")).to_contain_text("is read as 3000, not 3")
    expect(page.locator(".checks")).to_contain_text("3,000 h required")


def test_it_narrows_as_one_types_and_greys_out_what_leaves_nothing(server, page):
    page.goto(server.url)
    logged = server.metric("plainbearing_verdicts_total")
    page.locator("#temperature_c").press_sequentially("480 °F")
    expect(page.locator(".out")).to_contain_text("248.9 °C against a maximum of 160 °C")
    expect(page.locator(".needed")).to_contain_text("shaft diameter, radial load, speed")
    expect(page.locator("#temperature_c")).to_be_focused()
    page.get_by_label("GGB").uncheck()  # which leaves spherical bushings, and none of them so hot
    expect(page.locator("#lubrication .nothing").first).to_have_text("dry: leaves nothing")
    page.locator("#temperature_c").fill("20")
    expect(page.locator(".motions .nothing")).to_have_text(["linear: leaves nothing"])
    page.get_by_label("GGB").check()
    page.locator("#temperature_c").fill("warm")
    expect(page.locator("#temperature_c")).to_have_accessible_description(re.compile("'warm'"))
    page.locator("#temperature_c").clear()
    for field in ("shaft_diameter_mm", "radial_load_n", "speed_rpm"):
        page.locator(f"#{field}").fill(str(TURNING[field]))
    expect(page.get_by_role("status")).to_contain_text("leads the ranking")
    expect(page.locator("#duty .nothing, [aria-invalid]")).to_have_count(0)
    assert page.get_by_role("img", name="One bearing, Ø 40 mm, radial load 5 kN").is_visible()
    assert server.metric("plainbearing_verdicts_total") == logged
    page.reload()
    expect(page.get_by_role("status")).to_contain_text("leads the ranking")
    assert server.metric("plainbearing_verdicts_total") == logged + 1


def test_an_old_answer_goes_when_no_new_one_comes(server, page):
    page.goto(address(server))
    page.route("**/live?*", lambda route: route.abort())
    page.locator("#radial_load_n").fill("50 kN")
    expect(page.locator("#answer")).to_have_text(re.compile("^No answer came"))


def test_without_scripts_it_narrows_ranks_by_material_and_compares(server, plain_page, selector):
    page = plain_page
    page.goto(f"{server.url}/?motion=rotating&speed_rpm=50&shaft_diameter_mm=40")
    page.locator(".choices").get_by_role("link", name=re.compile(r"^dry \d")).click()
    page.locator("#radial_load_n").fill("5 kN")
    page.get_by_role("button", name="Find bearings").click()
    selection = selector.select(duty(lubrication="dry"))
    best = [each.best_part_number for each in selection.materials if each.best_part_number]
    expect(page.locator(".result .name b")).to_have_text(best)
    topics = [check.topic.replace("_", " ") for check in selection.parts[0].checks]
    expect(page.locator(".checks b")).to_contain_text(topics, ignore_case=True)
    expect(page.locator(".defaults")).to_have_count(1)
    page.get_by_text("more of DU", exact=False).first.click()
    for number in ("4030DU", best[0]):
        page.get_by_label(f"Compare {number}", exact=True).check()
    page.locator("#temperature_c").fill("25")
    page.get_by_role("button", name="Find bearings").click()  # the ticks survive it
    page.get_by_role("button", name="Compare").click()
    expect(page.get_by_role("row", name=re.compile("^Life"))).to_contain_text("959 h")
    expect(page.locator(".beside thead th")).to_have_count(2)
    page.get_by_label("Part 2").clear()
    page.get_by_role("button", name="Compare").click()
    expect(page.get_by_role("alert")).to_contain_text("two or three")


def test_a_set_leads_and_the_drawing_follows_the_fields(server, page):
    page.goto(f"{server.url}/{DUTIES['A slewing post'].link}")
    expect(page.locator(".ranking .name b").first).to_have_text(re.compile(r"2 × \S+ \+ \S+"))
    expect(page.locator(".drawing .bearing")).to_have_count(2)
    expect(page.locator(".drawing .washer")).to_have_count(1)
    page.locator("#load_type").select_option("alternating")
    expect(page.locator(".drawing .washer")).to_have_count(2)
    page.locator("#axial_load_n").clear()
    page.locator("#radial_load_n").clear()
    page.locator("#load_offset_mm").clear()
    page.locator("#tilting_moment_nm").fill("2 kNm")
    expect(page.locator(".drawing")).to_have_accessible_name(re.compile("200 mm, moment 2 kN·m"))
    expect(page.locator(".chart")).to_contain_text("Tilting moment, N·m")


def test_a_suggestion_keeps_what_was_typed(server, page):
    page.goto(address(server, radial_load_n="5 kN", required_life_h=20_000, makers="GGB"))
    expect(page.locator("#answer h2")).to_contain_text("No part")
    page.locator(".suggestions").get_by_role("link", name="life of").last.click()
    expect(page.locator("#answer h2")).to_contain_text("leads the ranking")
    expect(page.locator("#radial_load_n")).to_have_value("5 kN")
    expect(page.locator(".makers label:has(:checked)")).to_have_text(["GGB"])


def test_a_suggested_maker_is_then_chosen(server, page):
    page.goto(address(server, required_life_h=500, makers="IKO"))
    link = page.get_by_role("link", name="Allow parts by")
    maker = re.search(r"by (\w+)", link.inner_text())[1]
    link.click()
    expect(page.locator("#answer h2")).to_contain_text("leads the ranking")
    expect(page.locator(".makers :checked")).to_have_count(2)
    expect(page.get_by_label(maker, exact=True)).to_be_checked()


def test_a_suggested_rod_end_is_then_chosen(server, page):
    link = {"motion": "oscillating", "swing_deg": 30, "cycles_per_min": 6, "radial_load_n": 2000}
    tilted = {"shaft_diameter_mm": 16, "misalignment_deg": 14.5, "forms": "bush"}
    page.goto(f"{server.url}/?{urlencode(link | tilted)}")
    page.locator(".suggestions").get_by_role("link", name="rod end").click()
    expect(page.locator("#forms")).to_have_value("rod_end")
    expect(page.get_by_label("Thread", exact=True)).to_be_visible()
    expect(page.locator(".lead h2")).to_contain_text("leads the ranking")


def test_nothing_in_an_address_is_lost_on_the_way_through_the_form(server, plain_page):
    page = plain_page
    assert {*form.FIELDS, "load_cases"} == {field.name for field in fields(Duty)}
    typed = {"load_type": "reversing", "abrasive": "x", "temperature": "100 °F"}
    page.goto(address(server, chemicals="diesel", **typed) + "&chemicals=sea+water")
    page.get_by_role("button", name="Find bearings").click()
    sent = dict(parse_qsl(urlsplit(page.url).query))
    assert sent.items() >= (typed | {"chemicals": "diesel; sea water"}).items()
    for unread, reason in (("radial_load_n=9", "given twice"), ("pressure=9", "pressure")):
        assert page.goto(f"{address(server)}&{unread}").status == 400
        expect(page.locator(".problems")).to_contain_text(reason)


def test_any_number_is_looked_up_and_its_substitutes_are_judged_for_the_duty(server, plain_page):
    page = plain_page
    page.goto(address(server))
    page.get_by_role("link", name="Look up a part").click()
    page.get_by_label("Any maker's number").fill("PAP 4030 P10")
    page.keyboard.press("Enter")
    expect(page.locator(".reading")).to_contain_text("40 × 44 × 30 mm")
    expect(page.get_by_role("link", name=re.compile("^4030DU GGB"))).to_contain_text("959 h")
    for text, said in (
        ("4030DU", "none of these is checked"),
        ("a teapot", "No part is"),
        ("6204-2RS", "Not a plain bearing: rolling bearing"),
        ("GIKR 13-PB", "A plain bearing that cannot be sized"),
    ):
        page.goto(f"{server.url}/part?{urlencode({'part_number': text})}")
        expect(page.locator("main")).to_contain_text(said)


def test_offers_show_and_a_token_keeps_to_its_customer(tmp_path):
    (tmp_path / "tokens").write_text(f"{TOKEN} customer=Acme")
    (tmp_path / "offers.csv").write_text(
        "part number,price,currency,stock,customer\n"
        "4030DU,2.40,EUR,900,\n4030DU,1.90,EUR,900,Acme\n4030DU,1.10,EUR,900,Other\n"
    )
    served = ("--token-file", tmp_path / "tokens", "--offers", tmp_path / "offers.csv")
    with Server(*served) as server, httpx.Client(auth=("anyone", TOKEN), timeout=60) as client:
        for path in ("/", "/live"):
            text = client.get(address(server, path, quantity=10, rank_by="lowest_price")).text
            assert "1.90 EUR" in text and "19.00 EUR" in text and "900 in stock" in text
        refused = client.get(address(server, customer="Other"))
        assert refused.status_code == 403 and 'id="duty"' in refused.text
        assert "1.10" not in refused.text


def test_under_a_token_and_behind_a_prefix(tmp_path, browser):
    (tmp_path / "tokens").write_text(TOKEN)
    signed_in = {"username": "anyone", "password": TOKEN}
    with (
        Server("--token-file", tmp_path / "tokens") as server,
        behind_a_prefix(server.url) as url,
        browser.new_page(http_credentials=signed_in) as page,
    ):
        page.goto(url)
        page.get_by_role("link", name="A conveyor").click()
        page.locator("#shaft_diameter_mm").fill("1 1/4")
        expect(page.locator(".drawing")).to_contain_text("Ø 1.25 in")
        targets = page.evaluate(
            "[...document.links, ...document.forms].map(a => a.href ?? a.action)"
        )
        assert all(target.startswith(url) for target in [page.url, *targets])
        page.get_by_role("link", name="Open its calculation").click()
        page.get_by_role("link", name="Back to the ranking").click()
        expect(page.locator("#radial_load_n")).to_have_value("450")


def test_nothing_overflows_at_phone_width(server, page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{server.url}/{DUTIES['A press linkage'].link}")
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
            address(server, "/compare", part_number="4030DU", chemicals=MARKUP)
            + "&part_number=4040DU",
            address(server, "/part", part_number=MARKUP),
            address(server, **{MARKUP: MARKUP}),
            address(server, "/sheet", part_number="4030DU", chemicals=MARKUP),
        ):
            page.goto(url)
            expect(page.locator("body")).to_contain_text("<img src=x")
            expect(page.locator("img")).to_have_count(0)
        page.goto(address(server))
        page.locator("#shaft_material").fill(MARKUP)
        expect(page.locator(".problems")).to_contain_text("<img src=x")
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
