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


def arguments_of(function):
    arguments = inspect.signature(function).parameters.values()
    return {argument.name for argument in arguments if argument.kind != argument.VAR_KEYWORD}


def test_every_method_and_argument_is_in_the_reference():
    members = dict(inspect.getmembers(plainbearing.Selector))
    public = {name: member for name, member in members.items() if not name.startswith("_")}
    exported = [getattr(plainbearing, name) for name in plainbearing.__all__]
    names = set(public) | arguments_of(plainbearing.Selector)
    for function in filter(inspect.isfunction, [*public.values(), *exported]):
        names |= arguments_of(function)
    assert names - DOCUMENTED == {"self"}


@pytest.mark.parametrize(
    "code",
    [block for language, block in code_blocks(PAGE) if language == "python"],
    ids=lambda code: code.splitlines()[0].partition(" import ")[2],
)
def test_an_example_prints_its_last_comment(code, capsys, server):
    exec(code.replace("127.0.0.1:50051", server.address), {})
    assert capsys.readouterr().out.strip() == code.rpartition("# ")[2].strip()
