"""Finds the parts that fit the same shaft, housing bore and length."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from plainbearing.domain.part import WASHERS, Form, Part, thread_key

if TYPE_CHECKING:
    from plainbearing.catalog.catalog import Catalog

SEAT = ("inside_diameter_mm", "outside_diameter_mm", "length_mm")
_PIN = ("inside_diameter_mm", "length_mm")
_PLATE = ("thickness_mm",)
_CACHED_SEATS = 4096


class Seats:
    """An index of the catalog by seat: the bore, outside diameter and length."""

    def __init__(self, catalog: "Catalog") -> None:
        self._catalog = catalog
        self._tolerance = catalog.settings.fit.bore_tolerance_mm + 1e-9
        self._place = {material: index for index, material in enumerate(catalog.materials)}
        self._fitting = lru_cache(_CACHED_SEATS)(self._find)

    def same(self, original: Part) -> list[Part]:
        """Return the parts with the same seat, the original included. Stock parts come first."""
        if original.form == "rod_end":
            return self._same_rod_ends(original)
        names = _PLATE if original.form == "plate" else SEAT
        return list(self._fitting(original.form, tuple((n, getattr(original, n)) for n in names)))

    def _same_rod_ends(self, original: Part) -> list[Part]:
        """Return the rod ends that take the same pin and the same rod. Their eyes may differ."""
        seat = tuple((name, getattr(original, name)) for name in _PIN)
        return [part for part in self._fitting("rod_end", seat) if _shank(part) == _shank(original)]

    def _find(self, form: Form | None, seat: Sequence[tuple[str, float | None]]) -> list[Part]:
        thickness = self._catalog.settings.fit.washer_thickness_tolerance_mm + 1e-9
        slack = {"length_mm": thickness} if form in WASHERS else {}

        def fits(part: Part) -> bool:
            # A size that is not printed is named among the differences.
            sizes = ((name, getattr(part, name), size) for name, size in seat)
            gaps = [abs(a - b) - slack.get(n, self._tolerance) for n, a, b in sizes if a and b]
            return part.form == form and bool(gaps) and max(gaps) <= 0

        bore, outside, length = (dict(seat).get(name) or 0 for name in SEAT)
        if form == "plate":
            near = self._catalog.plates
        else:
            near = self._catalog.rings_between(bore - self._tolerance, bore + self._tolerance)
        parts = sorted(near, key=lambda part: (_bore(part), self._place[part.material]))
        if form == "bush" and outside and length:
            parts += self._bushes_made(bore, outside, length)
        return list({part.part_number: part for part in parts if fits(part)}.values())

    def _bushes_made(self, bore: float, outside: float, length: float) -> Iterator[Part]:
        catalog, order = self._catalog, self._catalog.settings.made_to_order
        for size in catalog.sizes_for(bore, bore):
            is_as_wide = abs((size.blank.outside_diameter_mm or 0) - outside) <= self._tolerance
            if is_as_wide and (units := size.units_within(length + self._tolerance)):
                yield catalog.cut(size, units)
        has_wall = (outside - bore) / 2 >= min(order.wall_mm_up_to_bore.values())
        if has_wall and catalog.wall_to_order(bore):
            for material in order.bushes:
                yield catalog.bush_to_order(material, bore, outside, length)


def _shank(part: Part) -> tuple[str, ...]:
    return part.shank, thread_key(part.thread), part.hand, part.dimension_series


def _bore(part: Part) -> float:
    return part.inside_diameter_mm or 0
