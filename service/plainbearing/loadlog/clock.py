"""Checks a log's time, and splits the log at its gaps."""

from array import array
from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from plainbearing.domain.errors import bad_file
from plainbearing.domain.formatting import counted, figure
from plainbearing.domain.remark import Remark
from plainbearing.loadlog.method import method
from plainbearing.loadlog.reading import Log

_GAPS_NAMED = 5
_STEPS_SAMPLED = 5000


class Clock(NamedTuple):
    steps_s: Sequence[float]  # from the sample before to each sample; 0 for the first of a span
    spans: list[range]  # the runs of samples between gaps
    notes: list[Remark]


def clock_of(log: Log) -> Clock:
    """Return the time steps of a log. Raises BadFileError if time runs backwards or stands."""
    limits = method().thresholds
    steps = array("d", [0.0])
    steps.extend(later - earlier for earlier, later in pairwise(log.channels["time"]))
    for index, step in enumerate(steps):
        if step < 0:
            raise bad_file(
                f"{log.name}:{log.lines[index]}",
                f"time runs backwards, by {figure(-step)} s; sort the rows, or split the log here",
            )
    if steps.count(0) - 1 > limits.repeated_times_share * (len(steps) - 1):
        raise bad_file(
            f"{log.name}:{log.lines[steps.index(0, 1)]}",
            "repeats the time of the row before, as many rows do; save the time with more digits",
        )
    usual = median(steps[1 :: len(steps) // _STEPS_SAMPLED + 1])
    gaps = [
        index
        for index, step in enumerate(steps)
        # A solver that lengthens its steps by degrees leaves no gap.
        if step > limits.gap_steps * usual
        and step > limits.gap_steps * min(steps[index - 1 : index + 2])
    ]
    notes = []
    if gaps:
        named = [f"{figure(steps[i])} s before line {log.lines[i]}" for i in gaps[:_GAPS_NAMED]]
        if len(gaps) > _GAPS_NAMED:
            named.append("and more")
        notes.append(
            Remark(
                "log-gap",
                f"The log has {counted(len(gaps), 'gap')}: {', '.join(named)}. Nothing is known "
                "of a gap, so its time and its movement are left out.",
            )
        )
    for index in gaps:
        steps[index] = 0.0
    spans = [range(start, stop) for start, stop in pairwise([0, *gaps, len(steps)])]
    return Clock(steps, spans, notes)
