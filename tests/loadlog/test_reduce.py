"""Each log is made from a formula, so the right duty is known without the code."""

import math
import random
from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from openpyxl import Workbook
from support import run_here

from plainbearing import BadFileError, Duty, InvalidInputError, reduce_log
from plainbearing.sheets.requests import read_duty_file

HEADER = "Time [s],Force [N],Angle [deg]"
PLAIN = Duty(radial_load_n=5000, motion="oscillating", swing_deg=60, cycles_per_min=10)


def sine(size, period, phase=0.0):
    return lambda t: size * math.sin(2 * math.pi * t / period + phase)


def zigzag(swing, period):
    return lambda t: swing * (1 - abs(2 * (t / period % 1) - 1))


def steady(value):
    return lambda t: value


def noisy(signal, sigma):
    chance = random.Random(1)
    return lambda t: signal(t) + chance.gauss(0, sigma)


def travel_a_minute(case):
    return case.share_percent / 100 * 2 * (case.swing_deg or 0) * (case.cycles_per_min or 0)


def total(duty, of):
    return sum(case.share_percent / 100 * (of(case) or 0) for case in duty.load_cases)


def notes_of(reduced):
    return {note.id: note for note in reduced.notes}


@pytest.fixture
def log(tmp_path):
    def write(*signals, seconds=60, rate=50, header=HEADER, times=None):
        times = times or [i / rate for i in range(round(seconds * rate) + 1)]
        rows = (",".join(f"{x:.6f}" for x in (t, *(s(t) for s in signals))) for t in times)
        path = tmp_path / "log.csv"
        path.write_text("\n".join([header, *rows]), encoding="utf-8")
        return path

    return write


@pytest.fixture
def life(selector):
    return lambda duty: selector.evaluate(duty, "4030DU").result.life.hours


@pytest.mark.parametrize("rate", [5, 50, 400])
@pytest.mark.parametrize("phase", [0, 1])
def test_a_steady_log_gives_the_life_of_the_plain_duty_at_any_rate(log, life, rate, phase):
    duty = reduce_log(log(steady(5000), sine(30, 6, phase), rate=rate)).duty
    assert [(case.radial_load_n, case.load_type) for case in duty.load_cases] == [(5000, "steady")]
    assert life(duty) == pytest.approx(life(PLAIN), rel=0.01)


def test_the_sampling_rate_does_not_change_a_mixed_duty(log, life):
    def force(t):
        return 6000 + sine(4000, 6, 0.5)(t)

    slow, fast = (life(reduce_log(log(force, sine(30, 6), rate=r)).duty) for r in (20, 400))
    assert slow == pytest.approx(fast, rel=0.05)


def test_load_is_weighted_by_travel_and_not_by_time(log):
    """Out in 1 s under 9 kN, and back in 9 s under 1 kN: half of the travel each."""

    def angle(t):
        return 40 * (t % 10) if t % 10 < 1 else 40 * (10 - t % 10) / 9

    duty = reduce_log(log(lambda t: 9000 if t % 10 < 1 else 1000, angle, rate=200)).duty
    travel = sum(map(travel_a_minute, duty.load_cases))
    work = sum(travel_a_minute(case) * case.radial_load_n for case in duty.load_cases)
    assert travel == pytest.approx(6 * 80, rel=0.002)
    assert 5000 <= work / travel <= 5100


def test_the_work_done_is_never_understated(log):
    force, angle = (lambda t: 6000 + sine(3000, 7)(t) + sine(2000, 1.3)(t)), sine(25, 5)
    duty = reduce_log(log(force, angle)).duty
    exact = sum(force(i / 500) * abs(angle((i + 1) / 500) - angle(i / 500)) for i in range(30_000))
    work = sum(travel_a_minute(case) * case.radial_load_n for case in duty.load_cases)
    assert exact <= work <= 1.12 * exact


def test_load_cycles_are_counted_at_their_top(log):
    duty = reduce_log(log(lambda t: 6000 + sine(4000, 2)(t), sine(30, 6))).duty
    top = duty.load_cases[0]
    assert {case.load_type for case in duty.load_cases} == {"fluctuating"}
    assert top.radial_load_n == 10_000
    assert top.share_percent / 100 * top.load_cycles_per_min == pytest.approx(30, rel=0.01)
    assert all(30 <= case.load_cycles_per_min <= 90.1 for case in duty.load_cases)


def test_rainflow_counting_of_a_repeating_history(log):
    """From the 5 round to itself, the cycles are -1 to 3, -2 to 1, -3 to 4 and -4 to 5."""
    points = [-2, 1, -3, 5, -1, 3, -4, 4, -2]

    def force(t):
        whole = min(int(t), 7)
        return 1000 * (points[whole] + (t - whole) * (points[whole + 1] - points[whole]))

    reduced = reduce_log(log(force, sine(30, 4), seconds=8))
    assert "finds 4 load cycles. The load reverses in 4 " in notes_of(reduced)["log-cycles"]
    assert {case.load_type for case in reduced.duty.load_cases} == {"alternating"}


def test_one_reversal_among_many_cycles_is_kept_and_does_not_spread(log):
    def force(t):
        return -3000 if 31 < t < 32 else 6000 + sine(4000, 2)(t)

    duty = reduce_log(log(force, sine(30, 6))).duty
    assert total(duty, lambda c: c.load_type == "alternating") == pytest.approx(1 / 30, rel=0.01)


def test_two_components_give_the_resultant_and_its_reversal(log):
    header = "t (s),Fx (kN),Fy (kN),angle_deg"
    duty = reduce_log(log(sine(3, 6), sine(4, 6), sine(30, 6), header=header)).duty
    assert max(case.radial_load_n for case in duty.load_cases) == 5000
    assert {case.load_type for case in duty.load_cases} == {"alternating"}


def test_a_rare_blow_is_the_peak_load(log):
    duty = reduce_log(log(lambda t: 40_000 if t == 20 else 5000, sine(30, 6), rate=100)).duty
    assert duty.peak_load_n == 40_000
    assert {case.radial_load_n for case in duty.load_cases} == {5000}


def test_a_blow_in_every_cycle_is_a_load_case(log):
    path = log(lambda t: 40_000 if t % 6 == 1.5 else 5000, sine(30, 6), rate=400)
    duty = reduce_log(path).duty
    assert duty.peak_load_n is None
    assert max(case.radial_load_n for case in duty.load_cases) == 40_000


@pytest.mark.parametrize("sigma", [0, 0.05])
def test_rests_are_kept_with_their_load_and_noise_is_not_movement(log, sigma):
    """One swing of 60° there and back in 6 s, then 14 s at rest under more load."""
    angle = noisy(lambda t: zigzag(60, 6)(t % 20) if t % 20 < 6 else 0, sigma)
    duty = reduce_log(log(lambda t: 8000 if 9 < t % 20 < 17 else 2000, angle, rate=100)).duty
    rests = [case for case in duty.load_cases if case.motion == "static"]
    assert sum(case.share_percent for case in rests) == pytest.approx(70, abs=1)
    assert {case.radial_load_n for case in rests} == {2000, 8000}
    assert sum(map(travel_a_minute, duty.load_cases)) == pytest.approx(3 * 120, rel=0.01)
    assert total(duty, lambda case: case.cycles_per_min) == pytest.approx(3, rel=0.01)


@pytest.mark.parametrize("angle", [noisy(steady(12), 0.1), lambda t: 12 + 0.09 * (t % 7 < 0.1)])
def test_a_sensor_that_only_trembles_gives_a_static_duty(log, angle):
    reduced = reduce_log(log(noisy(steady(5000), 20), angle))
    assert {(c.motion, c.load_type) for c in reduced.duty.load_cases} == {("static", "steady")}
    assert "log-no-movement" in notes_of(reduced)


def test_the_noise_can_be_given(log):
    path = log(steady(5000), sine(0.2, 2))
    assert reduce_log(path).duty.load_cases[0].swing_deg == pytest.approx(0.4, rel=0.002)
    assert reduce_log(path, noise=0.5).duty.load_cases[0].motion == "static"


@pytest.mark.parametrize(
    ("heading", "signal"),
    [
        ("Angle [deg]", lambda t: 300 * t),
        ("Angle [deg]", lambda t: -300 * t % 360),
        ("Angle [rad]", lambda t: math.radians(300 * t) % math.tau),
        ("Speed [rpm]", steady(50)),
    ],
)
def test_rotation(log, heading, signal):
    path = log(steady(5000), signal, header=f"Time [s],Force [N],{heading}")
    (case,) = reduce_log(path).duty.load_cases
    assert (case.motion, case.speed_rpm) == ("rotating", pytest.approx(50, rel=0.001))


def test_a_swing_across_zero_of_an_encoder_is_one_swing(log):
    (case,) = reduce_log(log(steady(5000), lambda t: sine(30, 6)(t) % 360)).duty.load_cases
    assert (case.swing_deg, case.cycles_per_min) == pytest.approx((60, 10), rel=0.002)


def test_a_slide_in_inch_units_with_an_axial_load_and_a_temperature(log):
    header = "time_s,Load (lbf),Position (in),Axial force (lbf),Temp (°F),Oil level"
    signals = steady(1000), zigzag(2, 4), steady(-100), lambda t: 50 + 1.5 * t, steady(1)
    reduced = reduce_log(log(*signals, header=header))
    (case,) = reduced.duty.load_cases
    assert (case.radial_load_n, case.axial_load_n) == (4449, 444.9)  # 4448.2 and 444.82, rounded up
    assert (case.motion, case.stroke_mm, case.cycles_per_min) == ("linear", 50.8, 15)
    assert (reduced.duty.min_temperature_c, reduced.duty.temperature_c) == (10, 60)
    assert "Oil level" in notes_of(reduced)["log-unread"]


def test_a_gap_is_named_and_left_out(log):
    times = [i / 50 + (600 if i > 1500 else 0) for i in range(3001)]
    reduced = reduce_log(log(steady(5000), sine(30, 6), times=times))
    assert "600.02 s before line 1503" in notes_of(reduced)["log-gap"]
    assert total(reduced.duty, lambda case: case.cycles_per_min) == pytest.approx(10, rel=0.002)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEADER}\n0,1,0\n2,1,1\n1,1,2", "log.csv:4: time runs backwards"),
        (f"{HEADER}\n0,1,0\n0,1,1\n1,1,2", "log.csv:3: repeats the time"),
        (f"{HEADER}\n0,1,0\n1,NaN,1", "log.csv:3: 'NaN' under 'Force [N]' is not a number"),
        (f"{HEADER}\n0,1,0\n1,1", "log.csv:3: '' under 'Angle [deg]' is empty"),
        (f"{HEADER}\n0,1,0\n1,1,5,1", "log.csv:3: has more cells"),
        (f"{HEADER}\n0,0,0\n1,0,5", "has no force above zero"),
        (f"{HEADER}\n0,1,0\n1,1,200", "the angle jumps by 200°"),
        (f"{HEADER}\n0,1e12,0\n1,1e12,5", "check its units"),
        (HEADER, "at least two rows"),
        ("Time [s],Force,Angle [deg]\n0,1,0\n1,1,1", "'Force' has no unit"),
        ("Time,Force [N],Angle [deg]\n0,1,0\n1,1,1", "the heading has no unit"),
        ("Time [s],Force [t],Angle [deg]\n0,1,0\n1,1,1", "could be a metric, a short"),
        ("Time [s],Force [N]\n0,1\n1,1", "no column of angle, position or speed"),
        (f"{HEADER},Ch 4 [kN]\n0,1,0,1\n1,1,1,1", "'Ch 4 [kN]' looks like a load"),
        (f"{HEADER},Force 2 [N]\n0,1,0,1\n1,1,1,1", "both give the force"),
        ("Time [s];Force [N];Angle [deg]\n0;5.000;0\n1;5.000;1", "could be 5 or 5000"),
        ("a,b,c\n1,2,3", "has no row of headings"),
    ],
)
def test_a_bad_log_names_the_cause(tmp_path, text, message):
    (path := tmp_path / "log.csv").write_text(text)
    with pytest.raises(BadFileError) as raised:
        reduce_log(path)
    assert message in str(raised.value)


def test_columns_can_be_named(log):
    path = log(steady(5), sine(30, 6), header="Ch 0,Ch 1,Ch 2")
    columns = {"Ch 0": "time [s]", "Ch 1": "force [kN]", "Ch 2": "angle [deg]"}
    assert reduce_log(path, columns=columns).duty.load_cases[0].radial_load_n == 5000
    with pytest.raises(InvalidInputError, match="force"):
        reduce_log(path, columns=columns | {"Ch 1": "forse"})


def test_a_german_export_and_a_workbook_give_the_same_duty(log, tmp_path):
    clean = reduce_log(log(steady(5500), zigzag(60, 6), rate=10)).duty
    rows = [
        (datetime(2025, 3, 1, 23, 59, 30) + timedelta(seconds=i / 10), 5.5, zigzag(60, 6)(i / 10))
        for i in range(601)
    ]
    lines = [f"{at.isoformat(' ')};{force};{angle:.4f}" for at, force, angle in rows]
    text = "\r\n".join(["Prüfstand 3", "", "Zeit;Kraft;Winkel", ";kN;°", *lines])
    (german := tmp_path / "messung.csv").write_text(text.replace(".", ","), encoding="utf-16")
    book = Workbook()
    for row in [("Timestamp", "Force [kN]", "Angle [°]"), *rows]:
        book.active.append(row)
    book.save(tmp_path / "log.xlsx")
    assert reduce_log(german).duty == reduce_log(tmp_path / "log.xlsx").duty == clean


def test_a_wild_log_fits_a_duty_and_keeps_its_travel(log, tmp_path):
    def angle(t):
        return (21 + sine(20, 97)(t)) * math.sin(t + 20 * math.sin(t / 23))

    reduced = reduce_log(log(sine(9000, 3.7), angle, seconds=300, rate=20), shaft_diameter_mm=40)
    exact = sum(abs(angle((i + 1) / 20) - angle(i / 20)) for i in range(6000)) / 5
    assert 10 < len(reduced.duty.load_cases) <= 50
    assert sum(map(travel_a_minute, reduced.duty.load_cases)) == pytest.approx(exact, rel=0.003)
    (written := tmp_path / "duty.yaml").write_text(reduced.as_yaml(), encoding="utf-8")
    read = read_duty_file(written)["duty"]
    assert replace(read, load_cases=tuple(read.load_cases)) == reduced.duty


@pytest.mark.parametrize(("flags", "shaft"), [((), 16), (("--shaft", "2 in"), 50.8)])
def test_the_command_writes_a_file_that_select_opens(log, tmp_path, flags, shaft):
    """With no shaft given, 5 kN at 25 MPa needs 14.1 mm, and the next size is 16."""
    duty = tmp_path / "duty.yaml"
    done = run_here("reduce", log(steady(5000), sine(30, 6)), "-o", duty, *flags)
    assert done.returncode == 0, done.stderr
    assert "assumed" in duty.read_text(encoding="utf-8")
    assert read_duty_file(duty)["duty"].shaft_diameter_mm == shaft
    selected = run_here("select", duty, "--material", "DU")
    assert selected.returncode == 0, selected.stderr
    assert "suitable" in selected.stdout
