from dataclasses import replace

from duties import random_duties

from plainbearing import Duty, LoadCase
from plainbearing.advice import headroom
from plainbearing.domain.result import PASSING

TURNING = Duty(radial_load_n=5000, motion="rotating", speed_rpm=20)


def by_field(selector, duty, number):
    return {h.field: h for h in selector.evaluate(duty, number, with_headroom=True).headroom}


def test_the_limits_of_the_handbook_end_it(selector):
    at_rest = by_field(selector, Duty(radial_load_n=5000, motion="static"), "2020DU")
    assert at_rest.keys() == {"radial_load_n", "temperature_c"}
    load = at_rest["radial_load_n"]
    assert (load.now, load.most, load.ended_by) == (5000, 250 * 20 * 20, "load.static")
    # pU = 5,000 / (40 × 30) × π × 40 × N / 60,000 reaches 1.8 at 206.3 rpm.
    speed = by_field(selector, TURNING, "4030DU")["speed_rpm"]
    assert speed.most == 206 and "1.8" in speed.message


def test_each_figure_passes_and_a_little_more_does_not(selector):
    checked = 0
    for duty in random_duties(3, 30):
        row = selector.screen(duty)
        if row.verdict not in PASSING:
            continue
        number = row.result.part.part_number
        for field, found in by_field(selector, duty, number).items():
            more = found.most + 0.11 if field == "temperature_c" else found.most * 1.011
            at, past = (
                selector.evaluate(replace(duty, **{field: value}), number).result
                for value in (found.most, more)
            )
            assert at.verdict in PASSING and past.verdict not in PASSING
            assert found.ended_by in {s.id for s in past.trail if s.outcome in ("review", "reject")}
            checked += 1
    assert checked > 25


def test_a_part_that_does_not_pass_has_none_and_says_so(selector):
    answer = selector.evaluate(replace(TURNING, speed_rpm=900), "4030DU", with_headroom=True)
    assert not answer.headroom and any("no headroom" in note for note in answer.notes)
    assert not selector.evaluate(TURNING, "4030DU").headroom


def test_a_load_stops_at_its_own_peak(selector):
    load = by_field(selector, replace(TURNING, peak_load_n=8000), "4030DU")["radial_load_n"]
    assert (load.most, load.ended_by) == (8000, "") and "peak_load_n" in load.message


def test_a_load_case_has_headroom_in_its_own_fields(selector):
    cases = [LoadCase(share_percent=90), LoadCase(share_percent=10, speed_rpm=2, radial_load_n=9e3)]
    assert list(by_field(selector, replace(TURNING, load_cases=cases), "4030DU")) == [
        "radial_load_n",
        "speed_rpm",
        "temperature_c",
        "load_cases[1].radial_load_n",
        "load_cases[1].speed_rpm",
    ]


def test_the_budget_ends_the_search_with_a_note(selector, monkeypatch):
    monkeypatch.setattr(headroom, "BUDGET", 30)
    answer = selector.evaluate(TURNING, "4030DU", with_headroom=True)
    assert [each.field for each in answer.headroom] == ["radial_load_n"]
    assert any("speed_rpm, temperature_c" in note for note in answer.notes)
