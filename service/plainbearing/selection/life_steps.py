"""The steps that explain a part's life as a whole."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from plainbearing.domain.band import Band, break_even, lesser
from plainbearing.domain.formatting import figure, show
from plainbearing.domain.result import Step
from plainbearing.rulebook.compile.finding import Finding
from plainbearing.rulebook.language.facts import WEAR_METHOD, Facts
from plainbearing.selection.lifetime import Lifetime, allowance, lifetime
from plainbearing.selection.rate import Run, rated_again

_MIXED_DUTY, _BREAK_EVEN = "formula.mixed-duty", "life.break-even"
_FACTOR = "formula.life-factor"


def mixed_duty_finding(runs: Sequence[Run], life: Lifetime) -> Finding:
    """Return the finding that shows how the cases of a mixed duty add up."""
    return Finding(_MIXED_DUTY, 0, lambda _: _sum_of(runs, life))


def life_factor_findings(runs: Sequence[Run], life: Lifetime) -> list[Finding]:
    """Return a finding for each case in which a site's rule scales the life that governs."""
    return [
        Finding(_FACTOR, 0, partial(_factor_step, run))
        for run in runs
        if run.life_factor != 1
        and run.surface == life.governing.surface
        and run.state in ("rated", "bounded")
    ]


def _factor_step(run: Run, _facts: Facts) -> Step:
    hours, factor, case = lesser(run.wear, run.fatigue), run.life_factor, run.case.name
    message = f"A site rule multiplies the method's life by {figure(factor)}, to {show(hours)} h."
    if factor > 1:
        message += " That is more than the maker's method gives."
    source = "The site's life_factor"
    return Step(_FACTOR, "info", message, source, "caller", factor, load_case=case)


def break_even_finding(runs: Sequence[Run], cases: int, required_hours: float) -> Finding:
    """Return the finding that names the value an uncertain factor needs for the life required."""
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
    """Solves the life formula for the factors that are only known as bands."""

    runs: Sequence[Run]
    cases: int
    required_hours: float

    def step(self, facts: Facts) -> Step:
        """Name each factor that could give the life alone or, failing that, all together."""
        bands = self._uncertain_factors(facts)
        lengthens = {factor: self._lengthens(factor, list(bands)) for factor in bands}
        singly = [{factor: lengthens[factor]} for factor in bands]
        enough_alone = [factors for factors in singly if self._is_met(factors, 1)]
        ways = []
        for factors in enough_alone or [lengthens]:
            if factors and self._is_met(factors, 1):
                share = break_even(partial(self._is_met, factors), 1, 0)
                bounds = [_bound(*bands[name], rises, share) for name, rises in factors.items()]
                ways.append(" and ".join(bounds))
        message = (
            f"The life required is met if {', or if '.join(ways)}."
            if ways
            else "The life required lies inside the band of the life: ask the maker, or test it."
        )
        source = "The life formula, solved for its uncertain factors"
        return Step(_BREAK_EVEN, "info", message, source, facts["life_h"].basis)

    def _uncertain_factors(self, governing: Facts) -> dict[str, tuple[str, Band]]:
        """Return the symbol and the band of each factor. The governing run's figures are shown."""
        bands: dict[str, tuple[str, Band]] = {}
        for facts in (governing, *(run.facts for run in self.runs)):
            method = facts.get(WEAR_METHOD)
            for factor, symbol in method.factors.items() if method else ():
                band = facts.get(factor)
                if band and band.low != band.high:
                    bands.setdefault(factor, (symbol, band))
        return bands

    def _lengthens(self, factor: str, all_factors: list[str]) -> bool:
        """Return whether a higher value gives more life, with the other factors at mid-band."""
        middles = dict.fromkeys(all_factors, 0.5)
        return self._life(middles | {factor: 1}) >= self._life(middles | {factor: 0})

    def _is_met(self, lengthens: dict[str, bool], share: float) -> bool:
        """Return whether the life is met with each factor that far from its worse end."""
        places = {factor: share if rises else 1 - share for factor, rises in lengthens.items()}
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
