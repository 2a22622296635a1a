"""Bushes that are made to the length ordered: the standard sizes, and those made to order."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from plainbearing.catalog.schema import LengthTolerance
from plainbearing.domain.part import Limits, Part


@dataclass(frozen=True, eq=False)
class Size:
    """A bush with everything settled but its length, which stands between `before` and `after`."""

    blank: Part
    before: str
    after: str
    unit_mm: float
    digits: int
    ladder_step: int
    longest_mm: float
    tolerances: Sequence[LengthTolerance] = ()

    @property
    def listed(self) -> Part:
        """The size as a catalog lists it, with "xx" where the length goes."""
        return replace(
            self.blank, part_number=f"{self.before}{'x' * max(2, self.digits)}{self.after}"
        )

    def cut(self, units: int) -> Part:
        """Return the bush that is `units` times `unit_mm` long."""
        length, bore = round(units * self.unit_mm, 5), self.blank.inside_diameter_mm or 0
        limits = dict(self.blank.limits_mm)
        for row in self.tolerances:
            if bore < row.bore_below_mm and length < row.length_below_mm:
                limits["length"] = Limits(
                    round(length - row.minus_mm, 5), round(length + row.plus_mm, 5)
                )
                break
        number = f"{self.before}{units:0{self.digits}d}{self.after}"
        return replace(self.blank, part_number=number, length_mm=length, limits_mm=limits)

    def units_within(self, length_mm: float) -> int:
        """Return the longest length, in units, that is made and fits within `length_mm`."""
        return math.floor(min(length_mm, self.longest_mm) / self.unit_mm + 1e-6)

    def ladder(self, ratios: Sequence[float], max_length_mm: float | None) -> list[int]:
        """Return round lengths to try, in units, from the shortest to the longest that fits."""
        bore, step = self.blank.inside_diameter_mm or 0, self.ladder_step
        rungs = {self.units_within(ratio * bore) // step * step for ratio in ratios}
        if max_length_mm and 0 < (top := self.units_within(max_length_mm)) < max(rungs):
            rungs = {rung for rung in rungs if rung < top} | {top}
        return sorted(rungs - {0})
