from collections import defaultdict
from pathlib import Path

import pytest

from plainbearing.formats.packs import Pack
from plainbearing.rulebook.language.sheet_words import COLUMNS
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.columns.layout import Layout
from plainbearing.sheets.glossary import Glossary, glossary_of, tokens_of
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


def test_a_pack_adds_to_the_whole_names_and_older_rules_get_the_built_in_ones():
    words = b"format: 1\nsheets: {whole_names: {order_currency: [Valuta]}}"
    of_site = glossary_of(Rulebook([Pack("site", {"rules/words.yaml": words})]))
    built_in = ["order currency", "currency", "Währung"]
    assert of_site.whole_names("order_currency") == [*built_in, "Valuta"]
    of_older_rules = Glossary(list, lambda field, text: None)
    assert of_older_rules.whole_names("order_currency") == built_in
