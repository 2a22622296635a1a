"""Splits a log's movement into strokes and rests."""

from array import array
from collections.abc import Iterator, MutableSequence, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import median_high
from typing import NamedTuple

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.duty import Motion
from plainbearing.domain.errors import bad_file
from plainbearing.domain.flags import flag_advice
from plainbearing.domain.formatting import counted, figure
from plainbearing.domain.remark import Remark
from plainbearing.domain.units import measure
from plainbearing.loadlog.clock import Clock
from plainbearing.loadlog.method import method
from plainbearing.loadlog.reading import Log
from plainbearing.loadlog.signal import noise_band, turning_points

TURN_DEG = 360
_DEG_S_PER_RPM = 6


@dataclass(slots=True)
class Stroke:
    """A movement from one reversal to the next, or about one turn of a longer rotation.

    Travel is in degrees or mm.
    """

    samples: range
    motion: Motion
    travel: float
    seconds: float  # without its rests
    swing: float  # its travel, unless the log cuts it short
    speed: float  # travel a second, likewise


class Movement(NamedTuple):
    strokes: list[Stroke]
    travel: MutableSequence[float]  # from the sample before to each sample, without the noise
    rest_s: MutableSequence[float]  # the time at rest, likewise
    notes: list[Remark]


class _Step(NamedTuple):
    """A part of a stroke that advances by more than the noise."""

    samples: range
    travel: float
    seconds: float


def movement_of(log: Log, clock: Clock, noise: float | None) -> Movement:
    """Find the strokes. `noise` is the band in degrees or mm, or None to estimate it."""
    is_linear = "position" in log.channels
    places = log.channels["position"] if is_linear else _angles(log, clock)
    band = _estimated_band(places, is_linear) if noise is None else noise
    movement = Movement([], array("d", [0.0]) * len(places), array("d", clock.steps_s), [])
    reversals = 0
    for span in clock.spans:
        points = turning_points(places, span, band)
        reversals += max(0, len(points) - 2)
        strokes: list[Stroke] = []
        for start, end in pairwise(points):
            checkpoint()
            steps = list(_steps(places, start, end, band, clock, movement))
            strokes += _strokes(_without_rests(steps, clock, movement), is_linear)
        if len(strokes) > 3:
            _complete(strokes[0], strokes[2])
            _complete(strokes[-1], strokes[-3])
        movement.strokes.extend(stroke for stroke in strokes if stroke.seconds > 0)
    movement.notes.extend(_notes(movement, reversals, band, "mm" if is_linear else "°"))
    return movement


def _angles(log: Log, clock: Clock) -> Sequence[float]:
    """Return the angle in degrees, counted on past each turn."""
    if "speed" in log.channels:
        speeds = log.channels["speed"]
        turned = (
            _DEG_S_PER_RPM * (before + after) / 2 * seconds
            for (before, after), seconds in zip(pairwise(speeds), clock.steps_s[1:], strict=True)
        )
        return array("d", accumulate(turned, initial=0.0))
    angles = log.channels["angle"]
    widest = method().thresholds.widest_angle_step_deg
    if max(angles) - min(angles) > TURN_DEG + method().thresholds.noise_deg:
        return angles  # the logger counts the turns itself
    unwrapped, turns = array("d", angles), 0
    for index in range(1, len(angles)):
        step = angles[index] - angles[index - 1]
        wraps = round(step / TURN_DEG)
        if wraps and abs(step - wraps * TURN_DEG) > widest and clock.steps_s[index]:
            raise bad_file(
                f"{log.name}:{log.lines[index]}",
                f"the angle jumps by {figure(abs(step))}°, so which way it went is not known; "
                "log it faster, or log the speed",
            )
        turns -= wraps
        unwrapped[index] += turns * TURN_DEG
    return unwrapped


def _estimated_band(places: Sequence[float], is_linear: bool) -> float:
    """Return the noise band. It is capped, since a coarse log of a movement looks like noise."""
    limits = method().thresholds
    extent = max(places) - min(places)
    if is_linear:
        return min(noise_band(places), max(limits.noise_share * extent, limits.noise_mm))
    widest = max(limits.noise_share * min(extent, TURN_DEG), limits.noise_deg)
    return min(noise_band(places), widest)


def _steps(
    places: Sequence[float], start: int, end: int, band: float, clock: Clock, movement: Movement
) -> Iterator[_Step]:
    """Yield the steps between two turning points, and record each sample's travel.

    Only a new farthest point counts as travel, so noise adds none.
    """
    sign = 1 if places[end] > places[start] else -1
    farthest = sign * places[start]
    first, travel, seconds = start + 1, 0.0, 0.0
    for index in range(start + 1, end + 1):
        seconds += clock.steps_s[index]
        advance = sign * places[index] - farthest
        if advance > 0:
            farthest += advance
            travel += advance
            movement.travel[index] = advance
        if travel > band or index == end:
            yield _Step(range(first, index + 1), travel, seconds)
            first, travel, seconds = index + 1, 0.0, 0.0


def _without_rests(steps: list[_Step], clock: Clock, movement: Movement) -> Iterator[_Step]:
    """Yield the steps with only their time in movement, and record each sample's time at rest."""
    limits = method().thresholds
    speed = median_high([step.travel / step.seconds for step in steps if step.seconds] or [0.0])
    for step in steps:
        moving_s, rest_share = step.seconds, 0.0
        is_slow = step.travel < limits.rest_speed_share * speed * step.seconds
        if is_slow and step.seconds >= limits.rest_s:
            moving_s = step.travel / speed
            rest_share = 1 - moving_s / step.seconds
        for index in step.samples:
            movement.rest_s[index] = rest_share * clock.steps_s[index]
        yield _Step(step.samples, step.travel, moving_s)


def _strokes(moves: Iterator[_Step], is_linear: bool) -> Iterator[Stroke]:
    """Yield one stroke for the steps between two reversals, or one for each turn of a rotation."""
    steps = list(moves)
    remaining = sum(step.travel for step in steps)
    motion: Motion = "linear" if is_linear else "oscillating"
    if not is_linear and remaining > TURN_DEG:
        motion = "rotating"
    first, travel, seconds = steps[0].samples.start, 0.0, 0.0
    for step in steps:
        travel += step.travel
        seconds += step.seconds
        remaining -= step.travel
        is_a_turn = motion == "rotating" and min(travel, remaining) >= TURN_DEG and seconds > 0
        if is_a_turn or step is steps[-1]:
            speed = travel / seconds if seconds else 0.0
            yield Stroke(range(first, step.samples.stop), motion, travel, seconds, travel, speed)
            first, travel, seconds = step.samples.stop, 0.0, 0.0


def _complete(outer: Stroke, inner: Stroke) -> None:
    """Class a first or last stroke with the next one in its direction, if it was cut short."""
    if outer.motion == inner.motion != "rotating" and outer.travel < inner.travel and inner.speed:
        outer.swing, outer.speed = inner.swing, inner.speed


def _notes(movement: Movement, reversals: int, band: float, unit: str) -> Iterator[Remark]:
    yield Remark(
        "log-noise",
        f"A movement of up to {measure(float(f'{band:.2g}'), unit)} is taken as sensor noise"
        + flag_advice(". If that is wrong, give --noise."),
    )
    if not movement.strokes:
        yield Remark("log-no-movement", "Nothing moves by more than the noise: the duty is static.")
        return
    travel = sum(stroke.travel for stroke in movement.strokes)
    yield Remark(
        "log-travel",
        f"The travel is {measure(travel, unit)}, with {counted(reversals, 'reversal')} and "
        f"{figure(round(sum(movement.rest_s), 1))} s at rest. Rests count as running time.",
    )
    swings = [stroke for stroke in movement.strokes if stroke.motion != "rotating"]
    if swings and not reversals:
        yield Remark(
            "log-one-way",
            "The movement never reverses, and is taken as half of a cycle there and back. "
            "Log at least one whole cycle or turn.",
        )
    least = method().thresholds.samples_per_stroke
    if swings and median_high(len(stroke.samples) for stroke in swings) < least:
        yield Remark(
            "log-coarse",
            f"Most strokes have fewer than {least} samples, so travel and peaks may have been "
            "missed. Log faster.",
        )
