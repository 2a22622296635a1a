"""Rz, the least load and the regreasing interval, as GGB's and IKO's parts take them."""

import pytest

from plainbearing import Duty, InvalidInputError, LoadCase

SWINGING = {"motion": "oscillating", "swing_deg": 30, "cycles_per_min": 6, "radial_load_n": 4000}


@pytest.mark.parametrize(("rz", "verdict"), [(2, "suitable"), (2.5, "review")])
def test_rz_passes_only_if_all_of_its_band_of_ra_does(selector, rz, verdict):
    answer = selector.evaluate(Duty(**SWINGING, shaft_roughness_rz_um=rz), "2020DU")
    assert answer.result.verdict == verdict
    assert not any("shaft_roughness_um is not given" in note for note in answer.notes)


def test_the_notes_give_the_band(selector):
    answer = selector.evaluate(Duty(**SWINGING, shaft_roughness_rz_um=3), "2020DU")
    assert any("Ra 0.4 to 0.6" in note for note in answer.notes)


def test_a_stated_ra_is_not_replaced(selector):
    duty = Duty(**SWINGING, shaft_roughness_um=0.4, shaft_roughness_rz_um=3)
    assert selector.evaluate(duty, "2020DU").result.verdict == "suitable"


def test_an_interval_means_regreased(selector):
    def hours(**fields):
        duty = Duty(**SWINGING, lubrication="grease", **fields)
        return selector.evaluate(duty, "GE20ES").result.life.hours

    assert (
        hours(relubrication_interval_h=24) == hours(regreased=True) == pytest.approx(15 * hours())
    )


def test_a_steady_case_takes_no_least_load_from_the_duty(selector):
    cases = [
        LoadCase(share_percent=50),
        LoadCase(share_percent=50, load_type="steady", radial_load_n=500),
    ]
    duty = Duty(**SWINGING, load_type="fluctuating", min_radial_load_n=1000, load_cases=cases)
    assert selector.evaluate(duty, "2020DU").result.life.hours > 0


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"min_radial_load_n": 4001, "load_type": "fluctuating"}, "min_radial_load_n: must not"),
        ({"min_radial_load_n": 1000}, "min_radial_load_n: needs a load_type"),
        ({"relubrication_interval_h": 0, "lubrication": "grease"}, "relubrication_interval_h"),
        ({"shaft_roughness_um": 1.6, "shaft_roughness_rz_um": 1}, "shaft_roughness_rz_um: must"),
    ],
)
def test_a_contradiction_names_its_field(selector, fields, reason):
    with pytest.raises(InvalidInputError, match=reason):
        selector.evaluate(Duty(**SWINGING, **fields), "2020DU")
