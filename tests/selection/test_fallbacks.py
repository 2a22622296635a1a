"""A declared limit is enforced unless another rule has checked it."""

from pathlib import Path

import pytest
from support import write_pack

from plainbearing import BadFileError, Duty, Selector

DATA_SHEETS = Path(__file__).parent / "data_sheets"
OWN_RULES = """
disable: [speed.fiber]
rules:
  - {id: site.factors, when: material == "POLY", set: {wall_factor: 1, shaft_factor: 1},
     source: Test}
  - {id: site.warm-pv, when: material == "POLY" and temperature_c > 50, verdict: review,
     require: pv_mpa_m_s <= 2 * max_pv_mpa_m_s, say: "{value} against {limit}.", source: Test}
  - {id: site.near-load, when: material == "POLY", verdict: caution,
     require: specific_load_mpa <= 0.5 * max_dynamic_load_mpa, say: Near., source: Test}
  - {id: site.speed, when: material == "BARE", verdict: reject,
     require: sliding_speed_m_s <= 0.5, say: Fast., source: Test}
  - {id: site.dirt, topic: dirt, when: material == "SLICK" and abrasive, verdict: info,
     say: Tested in sand., source: Test}
"""


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    site = Selector([DATA_SHEETS, write_pack(tmp_path_factory.mktemp("pack"), OWN_RULES)])

    def of(part, **changes):
        fields = {"motion": "rotating", "speed_rpm": 10, "radial_load_n": 2000} | changes
        result = site.evaluate(Duty(**fields), part).result
        return {"verdict": result.verdict} | {step.id: step.outcome for step in result.trail}

    return of


def test_a_limit_gives_way_to_the_sites_rule_only_where_that_fires(outcomes):
    warm = outcomes("POLY-20", speed_rpm=100, temperature_c=60)  # PV 0.52 against 0.42
    assert (warm["verdict"], warm["site.warm-pv"]) == ("suitable", "pass")
    assert "limit.pv" not in warm
    assert outcomes("POLY-20", speed_rpm=100)["limit.pv"] == "reject"


def test_a_caution_near_a_limit_does_not_hide_it(outcomes):
    found = outcomes("POLY-20", speed_rpm=1, radial_load_n=16400)
    assert (found["site.near-load"], found["limit.dynamic-load"]) == ("caution", "reject")


def test_with_a_wall_factor_the_static_load_is_checked_once(outcomes):
    assert {"load.static", "limit.static-load"} & outcomes("POLY-20").keys() == {"load.static"}


def test_a_rule_with_its_own_figure_stands_for_a_limit_that_is_not_declared(outcomes):
    found = outcomes("BARE-20")
    assert {"limit.no-speed", "unchecked.speed"}.isdisjoint(found)
    assert found["limit.no-pv"] == "review"


def test_a_limit_that_the_site_switched_off_does_not_come_back(outcomes):
    found = outcomes("202520GM", speed_rpm=150, radial_load_n=400)  # 0.157 m/s against 0.13
    assert found["verdict"] == "suitable" and "limit.speed" not in found


def test_a_kind_gives_way_where_the_maker_has_spoken(outcomes):
    assert outcomes("SLICK-20", abrasive=True)["verdict"] == "suitable"
    assert outcomes("ACETAL-20", abrasive=True)["kind.lined.dirt"] == "caution"


@pytest.mark.parametrize("part", ["2020DU", "202520GM", "EGB2020-E40", "PCM 202320 E", "GE20UK"])
def test_no_makers_limit_is_doubled(outcomes, part):
    ids = outcomes(part, load_type="fluctuating")
    assert [step for step in ids if step.startswith("limit.")] == []


def test_a_fallback_on_an_unknown_fact_is_refused(tmp_path):
    rule = (
        "{id: a, topic: load, fallback: {figures: [pv_mpa_ms]}, verdict: info, say: A., source: B}"
    )
    with pytest.raises(BadFileError, match="did you mean 'pv_mpa_m_s'"):
        Selector(write_pack(tmp_path, f"rules:\n  - {rule}\n"))
