"""The manual's links, its index and its picture of the packages."""

import re
import tomllib
from xml.etree import ElementTree

import pytest
from support import ROOT

DOCS = ROOT / "docs"
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(DOCS.glob("*.md"))]
SVG = "{http://www.w3.org/2000/svg}"


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def links(page):
    """The targets of a page's links to files, such as "duty.md#ranking"."""
    targets = re.findall(r"\]\((\S+?)\)", prose(page))
    return [target for target in targets if "://" not in target]


def anchors(page):
    """The anchors that GitHub gives to a page's headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def leads_somewhere(page, link):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_leads_to_a_file_and_a_heading(page):
    assert [link for link in links(page) if not leads_somewhere(page, link)] == []


def test_the_index_lists_every_page():
    listed = {link.partition("#")[0] for link in links(DOCS / "README.md")}
    assert {page.name for page in DOCS.glob("*.md")} - listed == {"README.md"}


def test_the_picture_has_the_layers_that_import_linter_enforces():
    pyproject = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    layers = pyproject["tool"]["importlinter"]["contracts"][0]["layers"]
    enforced = [set(layer.split(" | ")) for layer in layers if layer != "__main__"]
    rows = {}
    for label in ElementTree.parse(DOCS / "architecture.svg").iter(f"{SVG}text"):
        if label.get("class") == "package":
            rows.setdefault(float(label.get("y")), set()).add(label.text)
    assert [rows[height] for height in sorted(rows)] == enforced
