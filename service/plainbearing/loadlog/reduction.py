"""The whole reduction, from a log file to a duty and on to the text of a duty file."""

import math
import os
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from plainbearing.domain.duty import QUANTITIES, Duty, LoadCase
from plainbearing.domain.errors import BadFileError, Problem, bad_file, invalid
from plainbearing.domain.formatting import counted, figure, quoted
from plainbearing.domain.remark import Remark
from plainbearing.domain.validation import out_of_range, value_problems
from plainbearing.formats.numbers import unmistakable
from plainbearing.loadlog.cases import load_cases, rounded_up
from plainbearing.loadlog.clock import clock_of
from plainbearing.loadlog.loading import loading_of
from plainbearing.loadlog.method import method
from plainbearing.loadlog.movement import movement_of
from plainbearing.loadlog.reading import read_log

_COMMENT_WIDTH = 100


@dataclass(frozen=True)
class ReducedLog:
    """A log as a duty with load cases, and notes that say what was done."""

    duty: Duty
    notes: tuple[Remark, ...]

    def as_yaml(self) -> str:
        """Return the text of a duty file, with the notes as comments at its top."""
        lines = [
            line
            for note in self.notes
            for line in textwrap.wrap(
                note, _COMMENT_WIDTH, initial_indent="# ", subsequent_indent="#   "
            )
        ]
        lines.append("# Add what a log cannot tell, such as the lubrication and the life required.")
        if self.duty.shaft_diameter_mm is None:
            lines.append(
                "# ASSUMED: no shaft was given. This one only suits the load; put in yours."
            )
            lines.append(f"shaft_diameter_mm: {trial_shaft_mm(self.duty):g}")
        lines += _entries(self.duty)
        lines.append("load_cases:")
        for case in self.duty.load_cases:
            first, *others = sorted(_entries(case), key=lambda entry: not entry.startswith("name"))
            lines += [f"  - {first}", *(f"    {entry}" for entry in others)]
        return "\n".join(lines) + "\n"


def reduce_log(
    path: str | os.PathLike[str],
    *,
    shaft_diameter_mm: float | None = None,
    noise: float | None = None,
    columns: Mapping[str, str] | None = None,
    decimal_mark: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> ReducedLog:
    """Reduce a CSV file or a workbook of time, force and movement to a duty with load cases.

    `noise` is the largest movement that is only the sensor's, in degrees or mm; by default it is
    estimated. `columns` says what a heading holds, as in {"Ch 1": "force [kN]"}.
    Raises BadFileError for a log that cannot be used, and InvalidInputError for a bad argument.
    """
    if noise is not None and not 0 <= noise < math.inf:
        raise invalid("noise", f"must be zero or more, not {noise}")
    if decimal_mark not in (None, ".", ","):
        raise invalid("decimal_mark", f"must be '.' or ',', not {quoted(decimal_mark)}")
    if shaft_diameter_mm is not None:
        _check_shaft(shaft_diameter_mm)
    log = read_log(Path(path), columns or {}, decimal_mark, encoding, sheet)
    clock = clock_of(log)
    seconds = sum(clock.steps_s)
    if not seconds:
        raise bad_file(log.name, "spans no time")
    movement = movement_of(log, clock, noise)
    loading = loading_of(log, clock, movement)
    temperatures = log.channels.get("temperature")
    duty = Duty(
        shaft_diameter_mm=shaft_diameter_mm,
        peak_load_n=rounded_up(loading.peak) if loading.peak else None,
        temperature_c=rounded_up(max(temperatures)) if temperatures else None,
        min_temperature_c=-rounded_up(-min(temperatures)) + 0.0 if temperatures else None,
        load_cases=tuple(load_cases(movement, loading)),
    )
    if problems := list(value_problems(duty)):
        raise BadFileError(
            Problem(log.name, f"gives an impossible duty, so check its units: {problem}")
            for problem in problems[:1]
        )
    summary = Remark(
        "log-assumed",
        f"Reduced from {quoted(Path(path).name)}: {figure(seconds)} s, taken to repeat for the "
        f"whole life, in {counted(len(duty.load_cases), 'load case')}. The method is "
        "plainbearing's own, so its basis is assumed. Loads are weighted by travel, each case "
        "takes the highest load in it, and figures are rounded up.",
    )
    return ReducedLog(duty, (summary, *log.notes, *clock.notes, *movement.notes, *loading.notes))


def trial_shaft_mm(duty: Duty) -> float:
    """Return a shaft to begin with, for the highest load of a duty with load cases."""
    loads = (max(case.radial_load_n or 0, case.axial_load_n or 0) for case in duty.load_cases)
    least_mm = math.sqrt(max(loads) / method().trial_load_mpa)
    shafts = method().trial_shafts_mm
    return next((shaft for shaft in shafts if shaft >= least_mm), shafts[-1])


def _check_shaft(diameter_mm: float) -> None:
    if reason := out_of_range(diameter_mm, QUANTITIES["shaft_diameter_mm"]):
        raise invalid("shaft_diameter_mm", reason)


def _entries(holder: Duty | LoadCase) -> Iterator[str]:
    """Yield "field: value" for each word and number that is set."""
    for name, value in vars(holder).items():
        if isinstance(value, str):
            yield f"{name}: {value}"
        elif isinstance(value, float | int) and not isinstance(value, bool):
            yield f"{name}: {unmistakable(value)}"
