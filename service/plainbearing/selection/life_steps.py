"""The steps that explain a part's life as a whole."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from plainbearing.domain.band import Band, break_even
from plainbearing.domain.formatting import figure, show
from plainbearing.domain.result import Step
from plainbearing.rulebook.compile.finding import Finding
from plainbearing.rulebook.language.facts import WEAR_METHOD, Facts
from plainbearing.selection.lifetime import Lifetime, allowance, lifetime
from plainbearing.selection.rate import Run, rated_again

_MIXED_DUTY, _BREAK_EVEN = "formula.mixed-duty", "life.break-even"


def mixed_duty_finding(runs: Sequence[Run], life: Lifetime) -> Finding:
    """Shows how the cases of a mixed duty add up."""
    return Finding(_MIXED_DUTY, 0, lambda _: _sum_of(runs, life))


def break_even_finding(runs: Sequence[Run], cases: int, required_hours: float) -> Finding:
    """Names the value at which a factor's band gives the life required."""
    return Finding(_BREAK_EVEN, 0, _BreakEven(runs, cases, required_hours).step)


def _sum_of(runs: Sequence[Run], life: Lifetime) -> Step:
    case = life.governing.case.name
    source = "Our assumption, wherever the maker does not print this sum for a mixed duty"
    if life.state != "rated":
        message = f"Every limit is checked in every case; {case} governs."
        return Step(_MIXED_DUTY, "info", message, source, "assumed")
    own = [run for run in runs if run.surface == life.governing.surface]
    lives = [(run.case.share, run.summand(life.limited_by).low) for run in own]
    terms = " + ".join(
        f"{figure(share)} / {figure(hours)}" for share, hours in lives if not math.isinf(hours)
    )
    off = allowance(own, life.limited_by).high
    less = f" − {figure(off)}, which is taken off once," if off else ""
    message = (
        "We assume that wear and fatigue each add up linearly over the cases. "
        f"By {life.limited_by}, life = 1 / ({terms}){less} = {figure(life.hours.low)} h, "
        f"and {case} governs."
    )
    hours = life.hours.low
    return Step(_MIXED_DUTY, "info", message, source, "assumed", hours, unit="h", load_case=case)


class _BreakEven(NamedTuple):
    runs: Sequence[Run]
    cases: int
    required_hours: float

    def step(self, facts: Facts) -> Step:
        # The governing run comes first, so that its figures are the ones shown.
        bands: dict[str, tuple[str, Band]] = {}
        for each in (facts, *(run.facts for run in self.runs)):
            method = each.get(WEAR_METHOD)
            for factor, symbol in method.factors.items() if method else ():
                if (band := each.get(factor)) and band.low != band.high:
                    bands.setdefault(factor, (symbol, band))
        lengthens = {factor: self._lengthens(factor, list(bands)) for factor in bands}
        alone = [{factor: lengthens[factor]} for factor in bands]
        ways = []
        for tried in [each for each in alone if self._is_met(each, 1)] or [lengthens]:
            if tried and self._is_met(tried, 1):
                share = break_even(partial(self._is_met, tried), 1, 0)
                ways.append(
                    " and ".join(_bound(*bands[name], up, share) for name, up in tried.items())
                )
        message = (
            f"The life required is met if {', or if '.join(ways)}."
            if ways
            else "The life required lies inside the band of the life: ask the maker, or test it."
        )
        source = "The life formula, solved for its uncertain factors"
        return Step(_BREAK_EVEN, "info", message, source, facts["life_h"].basis)

    def _lengthens(self, factor: str, all_factors: list[str]) -> bool:
        """Whether a higher value gives more life, with the other factors in their middles."""
        middles = dict.fromkeys(all_factors, 0.5)
        return self._life(middles | {factor: 1}) >= self._life(middles | {factor: 0})

    def _is_met(self, lengthens: dict[str, bool], share: float) -> bool:
        """With each factor that share of the way from its worse end to its better."""
        places = {factor: share if up else 1 - share for factor, up in lengthens.items()}
        return self._life(places) >= self.required_hours

    def _life(self, places: dict[str, float]) -> float:
        runs = [
            rated_again(
                run,
                {
                    name: _at(run.facts[name], place)
                    for name, place in places.items()
                    if run.facts.get(name)
                },
            )
            for run in self.runs
        ]
        return lifetime(runs, self.cases).hours.low


def _bound(symbol: str, band: Band, lengthens: bool, share: float) -> str:
    value = figure(_at(band, share if lengthens else 1 - share).low)
    return f"{symbol} ({show(band)}) is {'at least' if lengthens else 'at most'} {value}"


def _at(band: Band, place: float) -> Band:
    value = band.low + place * (band.high - band.low)
    return Band(value, value, band.basis)
