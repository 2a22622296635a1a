"""One life for a part, from the ratings of its surfaces in each load case."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

from plainbearing.domain.band import Band, break_even, weakest
from plainbearing.domain.result import Outcome, Step
from plainbearing.domain.text import figure, show
from plainbearing.life.mixed import damage_per_hour, mixed_life
from plainbearing.rulebook.facts import Fact, Facts
from plainbearing.rulebook.statement import Entry
from plainbearing.selection.intake import Case
from plainbearing.selection.rate import METHODS, SHORTENING, UNLIMITED, Rating, wear_life

_LEAST_KNOWN_FIRST = ("unknown", "bounded", "rated", "unlimited")


class Run(NamedTuple):
    """One surface in one load case."""

    case: Case
    facts: Facts
    trail: list[Entry]
    rating: Rating


class Lifetime(NamedTuple):
    hours: Band
    wear: Band
    limited_by: str
    state: str
    governing: Run


def lifetime(runs: Sequence[Run], cases: Sequence[Case]) -> Lifetime:
    """Damage adds up over the cases. The surface and the way of failing that come first end it."""
    if len(runs) == 1 == len(cases):
        governing, (wear, fatigue, state) = runs[0], runs[0].rating
    else:
        surfaces = _by_surface(runs)
        wear, fatigue = (
            _least(_over_cases(own, cases, mode) for own in surfaces)
            for mode in ("wear", "fatigue")
        )
        state = min((run.rating.state for run in runs), key=_LEAST_KNOWN_FIRST.index)
        mode = "fatigue" if fatigue.low < wear.low else "wear"
        first_to_fail = min(
            surfaces, key=lambda own: (_over_cases(own, cases, mode).low, -max(map(_load, own)))
        )
        governing = max(first_to_fail, key=lambda run: (_damage(run, mode), _load(run)))
    hours = wear if fatigue is UNLIMITED else _least([wear, fatigue])
    return Lifetime(hours, wear, "fatigue" if fatigue.low < wear.low else "wear", state, governing)


def _by_surface(runs: Sequence[Run]) -> list[list[Run]]:
    surfaces: dict[str, list[Run]] = {}
    for run in runs:
        surfaces.setdefault(run.facts["surface"], []).append(run)
    return list(surfaces.values())


def _over_cases(runs: Sequence[Run], cases: Sequence[Case], mode: str) -> Band:
    bands: list[Band] = [getattr(run.rating, mode) for run in runs]
    if len(runs) == len(cases) and len(set(bands)) == 1:
        return bands[0]  # exactly, so that splitting a duty changes nothing
    shares = [run.case.share for run in runs]
    low = mixed_life(zip(shares, (band.low for band in bands), strict=True))
    high = mixed_life(zip(shares, (band.high for band in bands), strict=True))
    return Band(low, high, weakest(*(band.basis for band in bands)))


def _least(bands: Iterable[Band]) -> Band:
    lows, highs, bases = zip(*bands, strict=True)
    return Band(min(lows), min(highs), weakest(*bases))


def _damage(run: Run, mode: str) -> float:
    return damage_per_hour(run.case.share, getattr(run.rating, mode).low)


def _load(run: Run) -> float:
    return float(run.facts["specific_load_mpa"] or 0)


class Summing(NamedTuple):
    """The step that shows how the cases of a mixed duty add up."""

    runs: Sequence[Run]
    life: Lifetime
    id: str = "formula.mixed-duty"

    def step(self, outcome: Outcome, facts: Facts) -> Step:
        hours, _, mode, state, governing = self.life
        source = "Our assumption: the handbooks give no method for a mixed duty"
        if state != "rated":
            message = f"Every limit is checked in every case; {governing.case.name} governs."
            return Step(self.id, outcome, message, source, "assumed")
        own = [run for run in self.runs if run.facts["surface"] == facts["surface"]]
        lives = [(run.case.share, getattr(run.rating, mode).low) for run in own]
        terms = " + ".join(
            f"{figure(share)} / {figure(life)}" for share, life in lives if not math.isinf(life)
        )
        message = (
            f"We assume that wear and fatigue each add up linearly over the cases. By {mode}, "
            "life = "
            f"1 / ({terms}) = {figure(hours.low)} h, and {governing.case.name} governs."
        )
        return Step(
            self.id,
            outcome,
            message,
            source,
            "assumed",
            hours.low,
            unit="h",
            load_case=governing.case.name,
        )


class BreakEven(NamedTuple):
    """The step that names the value at which a factor's band gives the life required."""

    runs: Sequence[Run]
    cases: Sequence[Case]
    described: dict[str, Fact]
    id: str = "life.break-even"

    def step(self, outcome: Outcome, facts: Facts) -> Step:
        # The governing run comes first, so that its figures are the ones shown.
        bands: dict[str, Band] = {}
        for each in (facts, *(run.facts for run in self.runs)):
            for name in METHODS[each["life_method"]].factors if each["life_method"] else ():
                if each[name] and each[name].low != each[name].high:
                    bands.setdefault(name, each[name])
        required = facts["required_hours"]
        alone = [[name] for name in bands if self._is_met([name], required, 1)]
        ways = []
        for names in alone or [list(bands)]:
            share = break_even(partial(self._is_met, names, required), 1, 0)
            ways.append(" and ".join(self._bound(name, bands[name], share) for name in names))
        source = "The life formula, solved for its uncertain factors"
        return Step(
            self.id,
            outcome,
            f"The life required is met if {', or if '.join(ways)}.",
            source,
            facts["life_h"].basis,
        )

    def _bound(self, name: str, band: Band, share: float) -> str:
        bound = "at most" if name in SHORTENING else "at least"
        value = figure(_towards_best(name, band, share).low)
        return f"{self.described[name].symbol or name} ({show(band)}) is {bound} {value}"

    def _is_met(self, names: list[str], required: float, share: float) -> bool:
        runs = []
        for run in self.runs:
            fixed = {
                name: _towards_best(name, run.facts[name], share)
                for name in names
                if run.facts[name]
            }
            wear = (
                wear_life(run.facts | fixed, [])[0]
                if run.rating.state == "rated"
                else run.rating.wear
            )
            runs.append(run._replace(rating=run.rating._replace(wear=wear)))
        return lifetime(runs, self.cases).hours.low >= required


def _towards_best(name: str, band: Band, share: float) -> Band:
    value = band.low + (1 - share if name in SHORTENING else share) * (band.high - band.low)
    return Band(value, value, band.basis)
