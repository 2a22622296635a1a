from collections import Counter

import pytest
from support import ROOT, write_pack

from plainbearing import BadFileError, NotFoundError, Selector

# Counted in the handbooks. Each made-to-length size comes in four materials.
PARTS_IN_EACH_SERIES = {
    **{"du-bushes": 170, "du-flanged-bushes": 40, "du-thrust-washers": 16, "du-flanged-washers": 7},
    **{"du-strip": 6, "du-inch-bushes": 88, "du-inch-thrust-washers": 17},
    **{"du-b-bushes": 68, "du-b-flanged-bushes": 28, "du-b-strip": 5},
    **{"dp4-bushes": 170, "dp4-flanged-bushes": 40, "dp4-thrust-washers": 16, "dp4-plates": 5},
    **{"dp4-flanged-washers": 7, "dp4-inch-bushes": 307, "dp4-inch-flanged-bushes": 30},
    **{"dp4-inch-thrust-washers": 17, "dp4-b-bushes": 68, "dp4-b-flanged-bushes": 28},
    **{"dp4-b-plates": 5, "gar-max-european": 66, "multifil-tape": 12},
    **{"megalife-xt-washers": 47, "megalife-xt-inch-washers": 47},
    **{
        "iko-ge-es": 56,
        "iko-ge-gs": 52,
        "iko-ge-ec": 12,
        "iko-sb": 25,
        "iko-sb-a": 25,
        "iko-sbb": 44,
    },
    **{"fiber-metric": 4 * 56, "fiber-inch": 4 * 62},
}


def test_the_count_of_parts_in_each_series(selector):
    assert Counter(part.series for part in selector.list_parts()) == PARTS_IN_EACH_SERIES
    assert len(selector.list_materials()) == 35


def test_the_count_of_parts_by_schaeffler_and_skf(selector):
    parts = selector.list_parts(makers=["Schaeffler", "SKF"])
    assert Counter(part.material for part in parts) == {
        "E40-B": 94,
        "E40": 278,
        "E50": 74,
        "INA-STEEL": 116,
        "INA-ELGOGLIDE": 44,
        "INA-PTFE-COMPOSITE": 17,
        "INA-BRONZE": 12,
        "INA-PTFE-FILM": 12,
        "INA-ZGB": 16,
        "SKF-E": 294,
        "SKF-M": 210,
    }


def test_every_listed_part_is_found_by_its_own_number(selector):
    for part in selector.list_parts(makers=["all"]):
        number = part.part_number.replace("xxx", "016").replace("xx", "20")
        found = selector.get_part(number)
        assert (found.part_number, found.inside_diameter_mm) == (number, part.inside_diameter_mm)


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("DU 1615", "1615DU"),
        ("1615 du", "1615DU"),
        ("2020DU-B", "2020DUB"),
        ("dp4-b 2020", "2020DP4B"),
        ("DU 16", "DU16"),
        ("ge 20 es 2rs", "GE20ES-2RS"),
        ("SB 12A", "SB12A"),
        ("gm 2428 32", "GM2428-032"),
        ("hpmb 150x160x100", "HPMB 150x160x100"),
    ],
)
def test_a_number_as_people_type_it(selector, typed, number):
    assert selector.get_part(typed).part_number == number


def test_a_made_to_length_code_gives_its_sizes(selector):
    part = selector.get_part("GM2428-032")  # the handbook's example: 1.5 × 1.75 × 2 in
    assert (part.inside_diameter_mm, part.outside_diameter_mm, part.length_mm) == (
        38.1,
        44.45,
        50.8,
    )
    assert part.supply == "made_to_length"
    assert part.limits_mm["length"] == pytest.approx((50.8 - 0.254, 50.8 + 0.254))


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("2020", "2020DP4"), ("GE20", "GE20ES"), ("4031DU", "4030DU"), ("GM2428", "GM2428-xxx")],
)
def test_an_unknown_or_incomplete_number_gets_candidates(selector, typed, offered):
    with pytest.raises(NotFoundError, match=offered):
        selector.get_part(typed)


def test_a_corrected_value_is_marked(selector):
    part = selector.get_part("BB0404DU")
    assert part.limits_mm["housing"].min == 5.5
    assert "4.500" in part.corrections


@pytest.mark.parametrize(
    ("file", "number", "printed", "slip", "reason"),
    [
        ("du-bushes", "4030DU", ",39.950,", ",39.955,", "ISO 286 f7"),
        ("du-bushes", "4030DU", ",40.085,", ",40.058,", "housing less two walls"),
        ("du-bushes", "4030DU", ",0.135,", ",0.153,", "fitted bore less shaft"),
        ("du-bushes", "4030DU", "4030DU", "4035DU", "does not agree"),
        ("du-bushes", "4030DU", ",29.75,30.25,", ",30.25,29.75,", "is above length_max"),
        ("du-thrust-washers", "WC35DU", ",62,", ",26,", "must be above"),
        ("gar-max-european", "162015GM", ",0.198,", ",0.189,", "fitted bore less shaft"),
        ("iko-ge-es", "GE20ES", ",34100,", ",205000,", "from dk and C"),
        ("ina-ge-do", "GE50DO", ",156000,", ",165000,", "from dk and C"),
        ("ina-egf-e40", "EGF30260-E40", "EGF30260", "EGF30160", "does not agree"),
        ("skf-pcm-e", "PCM 202320 E", ",96500,", ",69500,", "from its bore and length"),
    ],
)
def test_a_slip_in_one_cell_breaks_a_relation(tmp_path, file, number, printed, slip, reason):
    header, *rows = next(ROOT.glob(f"catalog/*/{file}.csv")).read_text().splitlines()
    row = next(row for row in rows if row.startswith(f"{number},"))
    write_pack(tmp_path, **{f"catalog__{file}_csv": f"{header}\n{row.replace(printed, slip, 1)}\n"})
    with pytest.raises(BadFileError, match=f"{file}.csv:2: .*{reason}"):
        Selector(tmp_path)
