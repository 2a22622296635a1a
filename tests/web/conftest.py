import re

import pytest
from playwright.sync_api import expect, sync_playwright
from tools import tool

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=tool("chromium"), args=QUIET)


@pytest.fixture
def page(browser):
    """Fails if the page breaks its policy, throws, or asks another host for anything."""
    unknown_names = []
    with browser.new_page() as page:
        page.on(
            "console",
            lambda message: (
                "Content Security" in message.text and unknown_names.append(message.text)
            ),
        )
        page.on(
            "request",
            lambda request: (
                re.match("http://127.0.0.1|file:", request.url) or unknown_names.append(request.url)
            ),
        )
        page.on("pageerror", unknown_names.append)
        yield page
    assert not unknown_names


@pytest.fixture
def plain_page(browser):
    with browser.new_page(java_script_enabled=False) as page:
        yield page
