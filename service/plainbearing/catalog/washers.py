"""Thrust washers that are made to order, as ladders of sizes with the smallest first."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from plainbearing.domain.part import Part

if TYPE_CHECKING:
    from plainbearing.catalog.catalog import Catalog


def washers_offered(
    catalog: "Catalog",
    least: float,
    most: float,
    max_outside_mm: float | None,
    max_length_mm: float | None,
) -> list[list[Part]]:
    """Return washers of rising size for each material with no stock washer for the shaft."""
    spec = catalog.settings.made_to_order.washers
    if not spec or not catalog.wall_to_order(least):
        return []
    covered = {p.material for p in catalog.parts_for(least, most) if p.form == "thrust_washer"}
    bore = round(least + catalog.settings.fit.custom_washer_gap_mm, 3)
    outsides = _outsides(catalog, bore, spec.outside_ladder, max_outside_mm)
    thin_enough = (mm for mm in spec.thicknesses_mm if mm <= (max_length_mm or mm))
    thickness = max(thin_enough, default=min(spec.thicknesses_mm))
    return [
        [catalog.washer_to_order(material, bore, outside, thickness) for outside in outsides]
        for material in spec.materials
        if material not in covered
    ]


def washers_beside(
    catalog: "Catalog",
    material: str,
    shaft: float,
    bush_outside: float,
    max_outside_mm: float | None,
) -> list[Part]:
    """Return washers of rising size to go beside a bush in a set. Sizes are in mm.

    The bore clears the whole bush, unless that would leave too large a gap to the shaft.
    """
    spec, family = catalog.settings.made_to_order.washers, catalog.materials[material].family
    if not spec or "thrust_washer" not in catalog.materials[material].forms:
        return []
    kin = [name for name, other in catalog.materials.items() if other.family == family]
    stock = catalog.parts_of("thrust_washer", kin)
    stock = [part for part in stock if not (part.outside_diameter_mm or 0) % 1]
    if not stock:
        return []
    # As thick as the nearest metric stock washer of its material or, failing that, of its family.
    thickness = min(
        stock,
        key=lambda p: (p.material != material, abs((p.inside_diameter_mm or 0) - shaft)),
    ).length_mm
    bore = float(math.ceil(bush_outside))
    if not catalog.fits(Part(form="thrust_washer", inside_diameter_mm=bore), shaft, shaft):
        bore = round(shaft + catalog.settings.fit.custom_washer_gap_mm, 3)
    outsides = _outsides(catalog, bore, spec.outside_ladder_in_sets, max_outside_mm)
    return [catalog.washer_to_order(material, bore, outside, thickness) for outside in outsides]


def _outsides(
    catalog: "Catalog", bore: float, ratios: Iterable[float], most: float | None
) -> list[int]:
    narrowest = math.ceil(bore + 2 * catalog.settings.least_custom.washer_face_mm)
    rungs = {max(math.ceil(ratio * bore), narrowest) for ratio in ratios}
    if most and narrowest <= (top := math.floor(most)) < max(rungs, default=0):
        rungs = {rung for rung in rungs if rung < top} | {top}
    return sorted(rungs)
