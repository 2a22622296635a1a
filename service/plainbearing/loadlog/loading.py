"""The load of a log: its size at each sample, its rare peak and its cycles."""

import math
from array import array
from collections.abc import Iterator, Sequence
from heapq import nlargest
from itertools import pairwise
from typing import NamedTuple

import rainflow

from plainbearing.domain.errors import bad_file
from plainbearing.domain.formatting import counted
from plainbearing.domain.remark import Remark
from plainbearing.domain.units import measure
from plainbearing.loadlog.clock import Clock
from plainbearing.loadlog.method import method
from plainbearing.loadlog.movement import Movement
from plainbearing.loadlog.reading import Log
from plainbearing.loadlog.signal import noise_band, turning_points


class Cycle(NamedTuple):
    top: int  # the sample at which it is highest
    weight: float  # 1, or 0.5 for a half cycle
    reverses: bool


class LoggedLoads(NamedTuple):
    """Forces are in N. The main load is the radial one, if the log has any."""

    field: str  # of the main load, in a duty
    sizes: Sequence[float]  # of the main load
    axial: Sequence[float]  # beside a radial load; else empty
    top: float  # the highest that a load case is rated at
    peak: float | None  # a rare load above that
    cycles: list[Cycle]
    notes: list[Remark]


def loading_of(log: Log, clock: Clock, movement: Movement) -> LoggedLoads:
    """Return the loads of a log. Raises BadFileError if they are all zero."""
    signed, sizes = _radial(log)
    axial: Sequence[float] = array("d", map(abs, log.channels.get("axial_force", ())))
    field = "radial_load_n"
    if not any(sizes):
        field, signed, sizes, axial = "axial_load_n", log.channels.get("axial_force", ()), axial, ()
    if not any(sizes):
        raise bad_file(log.name, "has no force above zero")
    highest = max(sizes)
    top = _top_without_peaks(sizes, clock, movement)
    cycles = list(_cycles(signed, top))
    notes = [_cycles_note(cycles, top)]
    if top == highest:
        return LoggedLoads(field, sizes, axial, top, None, cycles, notes)
    peak_note = (
        f"The load passes {measure(top, 'N')} only rarely and briefly. Its highest, "
        f"{measure(highest, 'N')} at line {log.lines[sizes.index(highest)]}, is the peak load."
    )
    notes.append(Remark("log-peak", peak_note))
    return LoggedLoads(field, sizes, axial, top, highest, cycles, notes)


def _radial(log: Log) -> tuple[Sequence[float], Sequence[float]]:
    """Return the radial force along the line of its highest value, and its size."""
    components = [log.channels[c] for c in ("force", "force_x", "force_y") if c in log.channels]
    if not components:
        return (), ()
    sizes = array("d", map(math.hypot, *components))
    highest = max(sizes)
    if len(components) == 1 or not highest:
        return components[0], sizes
    cosine, sine = (values[sizes.index(highest)] / highest for values in components)
    return array("d", (x * cosine + y * sine for x, y in zip(*components, strict=True))), sizes


def _top_without_peaks(sizes: Sequence[float], clock: Clock, movement: Movement) -> float:
    """Return the highest load, leaving out what is brief, rare and well above the rest."""
    limits = method().thresholds
    seconds = sum(clock.steps_s)
    spare_s, spare_travel = limits.peak_share * seconds, limits.peak_share * sum(movement.travel)
    most = math.ceil(limits.peak_share * len(sizes)) + 1
    for index in nlargest(most, range(len(sizes)), key=sizes.__getitem__):
        top = sizes[index]
        spare_s -= clock.steps_s[index]
        spare_travel -= movement.travel[index]
        if spare_s < 0 or spare_travel < 0:
            break
    threshold = limits.peak_ratio * top
    peaks = sum(before <= threshold < after for before, after in pairwise(sizes))
    is_rare = peaks <= max(1, limits.peaks_per_min * seconds / 60)
    return top if top and max(sizes) > threshold and is_rare else max(sizes)


def _cycles(signed: Sequence[float], top: float) -> Iterator[Cycle]:
    """Count load cycles by ASTM E1049, for a history that repeats."""
    limits = method().thresholds
    noise = min(noise_band(signed), limits.cycle_noise_share * top)
    least_range = max(limits.cycle_share * top, noise)
    points = turning_points(signed, range(len(signed)), least_range)
    if not points:
        return
    # From the highest point round to itself, so that every cycle closes.
    start = max(range(len(points)), key=lambda place: abs(signed[points[place]]))
    points = points[start:] + points[: start + 1]
    for size, _, count, first, last in rainflow.extract_cycles(signed[i] for i in points):
        if size > least_range:
            lesser, greater = sorted((points[first], points[last]), key=lambda i: abs(signed[i]))
            is_opposed = signed[lesser] * signed[greater] < 0
            is_clear = abs(signed[lesser]) > max(limits.reversal_share * top, noise / 2)
            yield Cycle(_middle(signed, greater), count, is_opposed and is_clear)


def _middle(values: Sequence[float], first: int) -> int:
    """Return the middle of a flat top, since its first sample may belong to the stroke before."""
    last = first
    while last + 1 < len(values) and values[last + 1] == values[first]:
        last += 1
    return (first + last) // 2


def _cycles_note(cycles: list[Cycle], top: float) -> Remark:
    if not cycles:
        return Remark("log-steady", f"The load is taken as steady, at up to {measure(top, 'N')}.")
    count = math.ceil(sum(cycle.weight for cycle in cycles))
    reversing = math.ceil(sum(cycle.weight for cycle in cycles if cycle.reverses))
    return Remark(
        "log-cycles",
        f"Rainflow counting (ASTM E1049) finds {counted(count, 'load cycle')}. The load reverses "
        f"in {reversing:,} of them. Each is counted in the case that holds its top.",
    )
