from collections import defaultdict
from pathlib import Path

import pytest

from plainbearing.rulebook.language.sheet_words import COLUMNS
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.columns.layout import Layout
from plainbearing.sheets.glossary import tokens_of
from plainbearing.sheets.options import DEFAULT

LINES = Path(__file__).with_name("headings.txt").read_text(encoding="utf-8").splitlines()
HEADINGS = {
    meant: headings.split(" | ")
    for meant, _, headings in (line.partition(": ") for line in LINES if not line.startswith("#"))
}


def meaning_of(heading, *beside):
    layout = Layout((heading, *beside), DEFAULT)
    if layout.stops:
        return "stop"
    read = {column.index: column.heading.field for column in layout.read}
    kinds = {column.index: column.kind for column in layout.carried}
    return read.get(0) or ("review" if kinds[0] == "duty" else "carried")


@pytest.mark.parametrize("meant", HEADINGS)
def test_a_heading_is_understood_by_its_words_and_unit(meant):
    beside = ["radial_load_n"] * (meant == "peak_load_n")
    found = {heading: meaning_of(heading, *beside) for heading in HEADINGS[meant]}
    assert {heading: other for heading, other in found.items() if other != meant} == {}


def test_every_built_in_heading_names_a_field_and_no_word_has_two_meanings():
    meanings = defaultdict(set)
    for section, name, spellings in Rulebook().layers.terms_for_sheets:
        assert not section.endswith("headings") or name in COLUMNS
        for spelling in spellings if section == "words" else ():
            meanings[tokens_of(spelling)].add(name)
    assert {word: names for word, names in meanings.items() if len(names) > 1} == {}
