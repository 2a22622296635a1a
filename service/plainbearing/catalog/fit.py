"""Which shafts a part suits: its nominal one, and any inside the limits printed for it."""

from collections.abc import Callable, Iterable
from functools import lru_cache

from plainbearing.catalog.iso286 import class_limits
from plainbearing.catalog.schema import CatalogSettings
from plainbearing.domain.part import WASHERS, Limits, Part

_ROUNDING_MM = 1e-6
_CACHED_SIZES = 1024


class ShaftFit:
    """Matches parts to shafts. `least` and `most` are the ends of a range of shafts, in mm."""

    def __init__(
        self, settings: CatalogSettings, with_bores: Callable[[float, float], Iterable[Part]]
    ) -> None:
        """`with_bores` returns the listed parts whose bores lie between two sizes in mm."""
        self._spec, self._iso286, self._with_bores = settings.fit, settings.iso286, with_bores
        self._printed_for = lru_cache(_CACHED_SIZES)(self._find_printed)

    def fits(self, part: Part, least: float, most: float) -> bool:
        """Return whether the part suits some shaft in a range."""
        if part.form in WASHERS:
            return least < (part.inside_diameter_mm or 0) <= most + self._washer_gap(most)
        return self.is_nominal(part, least, most) or any(
            low and high and low - _ROUNDING_MM <= most and least <= high + _ROUNDING_MM
            for low, high in filter(None, self._shaft_limits(part))
        )

    def is_nominal(self, part: Part, least: float, most: float) -> bool:
        """Return whether the part's nominal bore lies in the range."""
        slack = self._spec.bore_tolerance_mm + 1e-9
        return least - slack <= (part.inside_diameter_mm or 0) <= most + slack

    def bores_near(self, least: float, most: float) -> tuple[float, float]:
        """Return the smallest and largest bore, in mm, that could fit a shaft in the range."""
        slack = max(self._spec.farthest_shaft_mm, self._spec.bore_tolerance_mm) + _ROUNDING_MM
        return least - slack, most + max(slack, self._washer_gap(most) + _ROUNDING_MM)

    def _shaft_limits(self, part: Part) -> list[Limits | None]:
        """Return the printed shaft limits, else those of the class or of a bush of this size."""
        if "shaft" in part.limits_mm:
            return [part.limits_mm["shaft"]]
        usual = self._spec.sphere_shaft_classes if part.form == "spherical" else []
        if classes := [part.shaft_class] if part.shaft_class else usual:
            bore = part.inside_diameter_mm or 0
            return [class_limits(self._iso286, name, bore) for name in classes]
        return [self._printed_for(_ring(part))]

    def _find_printed(self, ring: tuple[float, float]) -> Limits | None:
        """Return the shaft limits of the first listed part with this bore and outside diameter."""
        for part in self._with_bores(ring[0] - 0.01, ring[0] + 0.01):
            if "shaft" in part.limits_mm and _ring(part) == ring:
                return part.limits_mm["shaft"]
        return None

    def _washer_gap(self, shaft: float) -> float:
        return max(self._spec.washer_gap_mm, self._spec.washer_gap_share * shaft)


def _ring(part: Part) -> tuple[float, float]:
    """Return the bore and outside diameter, rounded because inch tables vary in precision."""
    return round(part.inside_diameter_mm or 0, 2), round(part.outside_diameter_mm or 0, 1)
