"""docs/library.md names all of the library, and its examples print what they say."""

import inspect
import re

import pytest
from pages import code_blocks
from support import ROOT

import plainbearing

PAGE = ROOT / "docs/library.md"
PROSE = re.sub(r"```.*?```", "", PAGE.read_text("utf-8"), flags=re.DOTALL)
DOCUMENTED = set(re.findall(r"\w+", " ".join(re.findall(r"`(.*?)`", PROSE))))


def test_every_public_name_is_in_the_reference():
    assert set(plainbearing.__all__) - DOCUMENTED == set()


def test_every_method_and_argument_of_the_selector_is_in_the_reference():
    names = set(inspect.signature(plainbearing.Selector).parameters)
    for name, member in inspect.getmembers(plainbearing.Selector):
        if name.startswith("_"):
            continue
        names.add(name)
        if callable(member):
            names.update(inspect.signature(member).parameters)
    assert names - DOCUMENTED == {"self"}


@pytest.mark.parametrize(
    "code",
    [block for language, block in code_blocks(PAGE) if language == "python"],
    ids=lambda code: code.splitlines()[0].partition(" import ")[2],
)
def test_an_example_prints_its_last_comment(code, capsys):
    exec(code, {})
    assert capsys.readouterr().out.strip() == code.rpartition("# ")[2].strip()
