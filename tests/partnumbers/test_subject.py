"""Every text is a plain bearing, another thing that can be named, or not recognised."""

# ruff: noqa: RUF001  (GOST numbers are written in Cyrillic)

import pytest


@pytest.mark.parametrize(
    ("text", "form", "sizes", "kind"),
    [
        ("JSM-0608-075", "bush", (6, 8, 7.5), "solid plastic"),
        ("GFM-0810-055", "flanged_bush", (8, 10, 5.5), "solid plastic"),
        ("GSM-0405-06", "bush", (4, 5.5, 6), "solid plastic"),
        ("JFM-0304-05", "flanged_bush", (3, 4.5, 5), "solid plastic"),
        ("GSM-0406-06", "bush", (4, 6, 6), "solid plastic"),
        ("RJ4JP-01-10", "bush", (10, 19, 29), "solid plastic, linear"),
        ("GEZ 104 TE 2RS", "spherical", (31.75, 50.8, 27.76), "PTFE-lined sphere"),
        ("GEZ 31 ET 2RS", "spherical", (31.75, 50.8, 27.76), "PTFE-lined sphere"),
        ("GEZH 108 ES", "spherical", (1.5 * 25.4, 2.8125 * 25.4, 1.58 * 25.4), "steel on steel"),
        ("GEZM 100 ES", "spherical", (25.4, 1.625 * 25.4, 1.5 * 25.4), "steel on steel"),
        ("GE 160 XT 2RS", "spherical", (160, 230, 105), "PTFE-lined sphere"),
        ("GE40-UK-2TS", "spherical", (40, 62, 28), "PTFE-lined sphere"),
        ("GE 55 ES", "spherical", (55, 85, 40), "steel on steel"),
        ("MB 25", "spherical", (25, 42, 20), "steel on steel"),
        ("DGE 25 ES", "spherical", (25, 42, 20), "steel on steel"),
        ("ШСП40", "spherical", (40, 62, 28), "steel on steel"),
        ("2x 5x7x8 无油衬套", "bush", (5, 7, 8), ""),
        ("ISO 3547 20x23x15", "bush", (20, 23, 15), ""),
        ("Buchse DIN 1850 J 20x26x20", "bush", (20, 26, 20), ""),
        ("Gelenkl. 30x47x22", "spherical", (30, 47, 22), ""),
        ("Bundlager 20x23x21,5", "flanged_bush", (20, 23, 21.5), ""),
        ("Oilite 25x32x30", "bush", (25, 32, 30), "sintered bronze"),
        ("Wrapped bronze bush 30x34x30", "bush", (30, 34, 30), "wrapped bronze"),
        (
            "Bronze bush, graphite plugged, 40x50x40",
            "bush",
            (40, 50, 40),
            "graphite-plugged bronze",
        ),
        ("flanged sleeve, 12mm ID x 16mm OD", "flanged_bush", (12, 16, None), ""),
    ],
)
def test_a_bearing_is_read(selector, text, form, sizes, kind):
    [reading] = selector.identify(text).readings
    assert (reading.form, reading.kind) == (form, kind)
    assert reading.sizes == pytest.approx(sizes, abs=0.002)


@pytest.mark.parametrize(
    "text",
    [
        "MB 25",
        "ШС25",
        "Klinkenbuchse 6x8x10",
        "Sleeve 20x23x20",
        "Spacer 2020DU",
        "Gleitbuchse 20x23x20 | HK2020",
    ],
)
def test_an_uncertain_reading_has_a_doubt(selector, text):
    [reading] = selector.identify(text).readings
    assert reading.doubt


@pytest.mark.parametrize(
    "text",
    [
        "SI 10",
        "GIKR 13-PB",
        "POS 8",
        "Rod end M10x1.25",
        "Gleitplatte 100x50x10",
        "GE 57 ES",
        "DU washer",
        "DP4 sheet 500x200x2",
        "Washer WC99DU",
        "Buchse SKF 6030",
        "ШС35",
    ],
)
def test_a_bearing_that_cannot_be_sized_is_still_a_bearing(selector, text):
    found = selector.identify(text)
    assert (found.readings, found.names_a_bearing, found.other_thing) == ([], True, "")


@pytest.mark.parametrize(
    ("text", "thing"),
    [
        ("6204-2RS", "rolling bearing"),
        ("Buchse HK 2020 20x26x20", "rolling bearing"),
        ("Scheibe 12x24x1,5 verzinkt", "washer"),
        ("Lock washer MB 25", "washer"),
        ("Abstandsbuchse 20x23x20", "spacer"),
        ("Bushing 20x23x20, spacer", "spacer"),
        ("Gummi-Metall-Buchse 12x30x40", "rubber part"),
        ("Isolierbuchse 6x8x10", "bush that is no bearing"),
        ("Pos 8 Schraube M8x20", "bolt or screw"),
        ("Nut for rod end", "nut"),
        ("Bearing cover", "cover"),
    ],
)
def test_another_thing_is_named(selector, text, thing):
    found = selector.identify(text)
    assert (found.readings, found.names_a_bearing, found.other_thing) == ([], False, thing)


@pytest.mark.parametrize("text", ["XK-4471", "Shaft bearing 25x52x15", "Z17 for pivot pin", "6204"])
def test_what_is_unknown_is_neither(selector, text):
    found = selector.identify(text)
    assert (found.names_a_bearing, found.other_thing) == (False, "")


def test_a_size_half_a_millimetre_from_its_number_is_a_conflict(selector):
    found = selector.identify("Sleeve bearing GSM-0506-05 (5 x 6.5 x 5)")
    assert [reading.outside_diameter_mm for reading in found.readings] == [6, 6.5]
    assert "the size beside it" in found.notes[0]
