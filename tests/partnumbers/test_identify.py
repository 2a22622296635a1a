from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import write_pack

from plainbearing import BadFileError, Duty, InvalidInputError, NotFoundError, Selector

LINES = Path(__file__).with_name("designations.txt").read_text(encoding="utf-8").splitlines()
LABELLED = [line.split(" ->") for line in LINES if " ->" in line]
TURNING = Duty(radial_load_n=2000, motion="rotating", speed_rpm=20)


def is_as_labelled(selector, reading, label):
    mark, rest = label.split(maxsplit=1)
    same_size = [part.part_number for part in reading.same_size]
    if mark == "=":
        return reading.part and reading.part.part_number == rest == same_size[0]
    if mark in "~?":
        [theirs] = selector.identify(rest).readings
        is_alike = reading.kind == theirs.kind
        return not reading.part and rest in same_size and is_alike == (mark == "~")
    sizes = [None if size == "-" else pytest.approx(float(size), abs=2e-3) for size in rest.split()]
    return (reading.form, *reading.sizes, reading.part, same_size) == (mark, *sizes, None, [])


@pytest.mark.parametrize(("text", "labels"), LABELLED, ids=[text for text, _ in LABELLED])
def test_a_part_as_a_list_gives_it(selector, text, labels):
    labels = [label.strip() for label in labels.split(";") if label.strip()]
    readings = selector.identify(text).readings
    assert len(readings) == len(labels), readings
    for label in labels:
        assert any(is_as_labelled(selector, each, label) for each in readings), readings


def test_every_number_of_the_catalog_reads_as_itself_among_words(selector):
    for part in selector.list_parts(stock_only=True, makers=["all"])[::7]:
        readings = selector.identify(f"item 12, {part.part_number.lower()} (2 pcs)").readings
        assert [reading.part for reading in readings] == [part]


def test_no_metric_wound_bush_turns_into_an_inch_one(selector):
    for part in selector.list_parts(materials=["GAR-MAX"], stock_only=True):
        assert selector.get_part(f"GM {part.part_number.removesuffix('GM')}") == part


@pytest.mark.parametrize("text", ['DU 3/2"', "DU 2/8", 'DU 12"', "DU 1-4", "DU 2,0", 'SBB 16"'])
def test_a_size_is_never_closed_up_into_a_number(selector, text):
    with pytest.raises(NotFoundError):
        selector.get_part(text)


def test_parts_of_like_kind_come_first_and_the_others_are_named(selector):
    [reading] = selector.identify("PAP 2525 P20").readings
    assert {part.material for part in reading.same_size[:2]} == {"E50", "SKF-M"}
    assert "another kind: 2525DU" in reading.notes[-1]


@pytest.mark.parametrize("text", ["PAP 2525 P10", "SKF GE 25 ES", "25x28x25", "2525DU special"])
def test_what_can_only_be_sized_is_never_judged(selector, text):
    with pytest.raises(NotFoundError, match=r"cannot be rated.*Of the same size"):
        selector.evaluate(TURNING, text)
    with pytest.raises(NotFoundError, match="cannot be rated"):
        selector.screen(TURNING, text)


def test_a_judgement_says_how_its_number_was_read(selector):
    assert "read as 2525DU" in selector.evaluate(TURNING, "GGB bush DU 25x28x25").notes[0]
    assert not any("read as" in note for note in selector.evaluate(TURNING, "2525 du").notes)
    assert "may also mean: GGB bush, 24 × 27" in selector.screen(TURNING, "DU 24").notes[0]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("GEG 40 ES", r"ambiguous.*40 × 68 × 40.*40 × 62 × 40"),
        ("2526DU", r"but not its length: 2525DU \(GGB bush, 25 × 28 × 25 mm"),
        ("JSM-2528-25", r"unconfirmed.*same size but another kind: 2525DU"),
        ("2525DV", r"2525DU \(GGB bush, 25 × 28 × 25 mm, steel-backed PTFE\).*spelling only"),
        ("56DP446", r"misprint for 56DP456"),
    ],
)
def test_a_hint_says_what_it_offers(selector, text, said):
    with pytest.raises(NotFoundError, match=said):
        selector.get_part(text)


def test_a_bearing_that_cannot_be_read_is_told_from_another_thing(selector):
    unread, other = selector.identify("Bush to drawing 4471"), selector.identify("Pin for bush")
    assert (unread.readings, unread.names_a_bearing, other.names_a_bearing) == ([], True, False)


@pytest.mark.parametrize("text", ["", " ", "2020DU" * 40])
def test_a_text_must_be_there_and_short(selector, text):
    with pytest.raises(InvalidInputError, match="text"):
        selector.identify(text)


PIECES = [
    "DU",
    "GE",
    "ES",
    "GM",
    "PAP",
    "P10",
    "bush",
    "ID",
    "mm",
    "x",
    "/",
    "-",
    ".",
    ",",
    " ",
    '"',
]
FIGURES = ["0", "00", "1", "2", "4", "20", "23", "2020", "999", "Ø", "½", "٣"]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES + FIGURES), max_size=12).map("".join) | st.text(max_size=50))
def test_any_text_has_sound_readings_or_none(selector, text):
    for reading in selector.identify(f"{text} 1").readings:
        bore, outside, _ = reading.sizes
        assert bore > 0
        assert outside is None or outside > bore


ACME = """format: 1
part_words:
  Acme: {maker: Acme, words: [Acme, Acme Bearings]}
designations:
  acme:
    makers: [Acme]
    form: bush
    codes: {T: ptfe}
    written: ["AC {length}_{bore} {code}"]
    sizes: [du-bushes]
    rows: [[21, 24, 30]]
    source: Acme's price list
"""


def test_a_pack_adds_a_grammar(tmp_path):
    write_pack(tmp_path, catalog__acme_yaml=ACME)
    site = Selector(tmp_path)
    [reading] = site.identify("Acme Bearings AC 30-25 T").readings
    assert (reading.maker, reading.sizes, reading.part) == ("Acme", (25, 28, 30), None)
    assert site.identify("AC30-21T").readings[0].sizes == (21, 24, 30)


@pytest.mark.parametrize(
    ("written", "slip", "reason"),
    [
        ("{length}_", "{lenght}_", "did you mean 'length'"),
        ("AC {", "AC.* {", "is no template"),
        ("T: ptfe", "T: teflon", "unknown kind or material"),
        ("du-bushes", "du-bushs", "did you mean 'du-bushes'"),
    ],
)
def test_a_slip_in_a_grammar_is_named_with_its_line(tmp_path, written, slip, reason):
    write_pack(tmp_path, catalog__acme_yaml=ACME.replace(written, slip))
    with pytest.raises(BadFileError, match=rf"acme.yaml:\d+: .*{reason}"):
        Selector(tmp_path)
