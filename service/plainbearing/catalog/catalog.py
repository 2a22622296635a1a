"""The loaded catalog: its parts, and those that fit a shaft."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from typing import Any

from plainbearing.catalog.fit import ShaftFit
from plainbearing.catalog.iso286 import class_limits
from plainbearing.catalog.kinds import Kinds
from plainbearing.catalog.lengths import Size
from plainbearing.catalog.listing import ListedParts, Listing
from plainbearing.catalog.schema import CatalogSettings
from plainbearing.catalog.seats import Seats
from plainbearing.catalog.washers import washers_beside, washers_offered
from plainbearing.domain.formatting import unknown
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import USUAL_FORMS, WASHERS, Form, Material, Part

_CACHED_PARTS = 4096
_CACHED_SHAFTS = 256


class Catalog:
    """The materials, the listed parts, and the sizes that are made to length or to order."""

    def __init__(
        self,
        settings: CatalogSettings,
        materials: Mapping[str, Material],
        listings: Mapping[str, Listing],
        sizes: Sequence[Size],
        offers: Mapping[str, Mapping[str, Any]],
        currency: str = "",
        notices: Sequence[str] = (),
    ) -> None:
        """`listings` and `offers`, a site's price and stock, are by the key of the part number."""
        self.settings = settings
        self.materials = materials
        self.makers = list(dict.fromkeys(material.maker for material in materials.values()))
        self.sizes = sizes
        self.currency = currency  # of the packs' prices, where they name one
        self.notices = notices  # on what the packs' price lists hold, but is not read
        self._offers = offers
        self._listings = dict(listings)
        for key in offers.keys() & listings.keys():
            self._listings[key] = Listing.of(self._offered(listings[key].part))
        # A row that has not been read yet is a built-in one, and so has no price.
        read = [entry.source for entry in self._listings.values() if isinstance(entry.source, Part)]
        self.has_prices, self.has_stock = (
            any(getattr(part, name) is not None for part in read)
            or any(name in offer for offer in offers.values())
            for name in ("price", "stock")
        )
        self._material_ids = {key_of(material): material for material in materials}
        rings = (entry for entry in self._listings.values() if entry.form != "plate")
        self._rings = sorted(rings, key=_listed_bore)
        self._sizes = sorted(sizes, key=_size_bore)
        self._fit = ShaftFit(settings, self._with_bores)
        self.fits, self.bores_near = self._fit.fits, self._fit.bores_near
        # Requests ask for the same few again and again.
        self.cut = lru_cache(_CACHED_PARTS)(self._cut)
        self.ladder = lru_cache(_CACHED_PARTS)(self._ladder)
        self.parts_for = lru_cache(_CACHED_SHAFTS)(self._parts_for)
        self.sizes_for = lru_cache(_CACHED_SHAFTS)(self._sizes_for)
        self.sizes_offered = lru_cache(_CACHED_SHAFTS)(self._sizes_offered)
        self.washers_offered = lru_cache(_CACHED_SHAFTS)(partial(washers_offered, self))
        self.washers_beside = lru_cache(_CACHED_SHAFTS)(partial(washers_beside, self))
        self.class_limits = lru_cache(_CACHED_SHAFTS)(partial(class_limits, settings.iso286))
        self.usual_wall = lru_cache(_CACHED_PARTS)(self._usual_wall)
        self.sizes_to_order = lru_cache(_CACHED_PARTS)(self._sizes_to_order)

    def material_id(self, name: str) -> str | None:
        return self._material_ids.get(key_of(name))

    def unknown_material(self, name: str) -> str:
        return unknown("material", name, self.materials)

    def with_prices(self, prices: Mapping[str, Mapping[str, Any]]) -> "Catalog":
        """Return this catalog with a site's price and stock, by the key of the part number."""
        return Catalog(
            self.settings,
            self.materials,
            self._listings,
            self.sizes,
            prices,
            self.currency,
            self.notices,
        )

    @cached_property
    def parts(self) -> list[Part]:
        """Every part that has a number of its own."""
        return [entry.part for entry in self._listings.values()]

    @cached_property
    def by_key(self) -> Mapping[str, Part]:
        return ListedParts(self._listings)

    def series(self, names: Sequence[str]) -> list[Part]:
        """Return the parts of some files, in that order, and their sizes that are cut to length."""
        listed = (entry.part for entry in self._listings.values() if entry.series in names)
        blanks = (size.blank for size in self.sizes if size.blank.series in names)
        return sorted([*listed, *blanks], key=lambda part: names.index(part.series))

    def corrected(self) -> list[Part]:
        """Return the parts whose rows differ from what their handbook prints."""
        return [entry.part for entry in self._listings.values() if entry.is_corrected]

    def parts_of(self, form: Form, materials: Collection[str]) -> list[Part]:
        """Return the listed parts of one form and some materials, without reading the others."""
        entries = self._listings.values()
        return [e.part for e in entries if e.form == form and e.material in materials]

    @cached_property
    def plates(self) -> list[Part]:
        return self.parts_of("plate", self.materials)

    @cached_property
    def kinds(self) -> Kinds:
        return Kinds(self.settings.kinds, self.materials)

    @cached_property
    def seats(self) -> Seats:
        return Seats(self)

    def _parts_for(self, least: float, most: float) -> list[Part]:
        """Return the listed parts that suit some shaft from `least` to `most` mm."""
        near = self.rings_between(*self._fit.bores_near(least, most))
        return [part for part in near if self.fits(part, least, most)]

    def _sizes_for(self, least: float, most: float) -> list[Size]:
        """Return the made-to-length sizes that suit some shaft from `least` to `most` mm."""
        near = self._sizes_between(*self._fit.bores_near(least, most))
        return [size for size in near if self.fits(size.blank, least, most)]

    def rings_between(self, low: float, high: float) -> list[Part]:
        """Return the listed parts whose bore is from `low` to `high` mm."""
        first = bisect_left(self._rings, low, key=_listed_bore)
        last = bisect_right(self._rings, high, key=_listed_bore)
        return [entry.part for entry in self._rings[first:last]]

    def _sizes_between(self, low: float, high: float) -> list[Size]:
        first = bisect_left(self._sizes, low, key=_size_bore)
        return self._sizes[first : bisect_right(self._sizes, high, key=_size_bore)]

    def _with_bores(self, low: float, high: float) -> list[Part]:
        blanks = (size.blank for size in self._sizes_between(low, high))
        return [*self.rings_between(low, high), *blanks]

    def _sizes_offered(self, least: float, most: float) -> list[Size]:
        """Return the standard sizes for a range of shafts, then those made to order."""
        order, standard = self.settings.made_to_order, self.sizes_for(least, most)
        listed = [part for part in self.parts_for(least, most) if part.form == "bush"]
        listed += [size.blank for size in standard]
        # A shaft that only printed limits take in was measured, so its figure is no size to order.
        is_measured = listed and not any(self._fit.is_nominal(p, least, most) for p in listed)
        bores = sorted(set(map(_size_bore, standard))) or ([] if is_measured else [least])
        covered = {part.material for part in listed}
        materials = (*order.bushes, *(m for m in order.special_bushes if m not in covered))
        to_order = [size for bore in bores for size in self.sizes_to_order(bore, materials)]
        return standard + [size for size in to_order if self.fits(size.blank, least, most)]

    def bores_above(self, shaft: float, forms: Collection[str] = USUAL_FORMS) -> list[float]:
        """Return the larger bores, in mm, in which these forms are listed. Washers do not count."""
        listed = (entry for entry in self._rings if entry.form in forms)
        bores = {entry.bore_mm for entry in listed if entry.form not in WASHERS}
        if "bush" in forms:
            bores.update(map(_size_bore, self._sizes))
        return sorted(bore for bore in bores if bore > shaft + self.settings.fit.bore_tolerance_mm)

    @cached_property
    def threads(self) -> list[str]:
        """The threads of the listed rod ends."""
        rod_ends = self.parts_of("rod_end", self.materials)
        return list(dict.fromkeys(part.thread for part in rod_ends if part.thread))

    def wall_to_order(self, bore: float) -> float | None:
        """Return the wall in mm of a bush made to order, or None if that bore is not made."""
        order = self.settings.made_to_order
        walls = (wall for most, wall in sorted(order.wall_mm_up_to_bore.items()) if bore <= most)
        return next(walls, None) if bore >= order.least_bore_mm else None

    def _usual_wall(self, material: str, bore: float) -> float:
        """Return the wall of the material's nearest stock bush, or the standard wound wall."""
        order = self.settings.made_to_order
        is_wound = material in order.bushes or any(
            size.blank.material == material for size in self.sizes
        )
        stock = [part for part in self.parts_of("bush", [material]) if part.outside_diameter_mm]
        if is_wound or not stock:
            walls = order.wall_mm_up_to_bore
            return self.wall_to_order(min(max(bore, order.least_bore_mm), max(walls))) or 0
        alike = min(stock, key=lambda part: abs(_bore(part) - bore))
        return ((alike.outside_diameter_mm or 0) - _bore(alike)) / 2

    def bush_to_order(self, material: str, bore: float, outside: float, length: float) -> Part:
        """Return a bush of these sizes in mm. Its number is a description that can be looked up."""
        return self._offered(
            Part(
                part_number=f"{material} {bore:g}x{outside:g}x{length:g}",
                material=material,
                form="bush",
                inside_diameter_mm=bore,
                outside_diameter_mm=outside,
                length_mm=length,
            )
        )

    def washer_to_order(
        self, material: str, bore: float, outside: float, thickness: float | None = None
    ) -> Part:
        """Return a thrust washer of these sizes in mm, made to order."""
        sizes = "x".join(f"{size:g}" for size in (bore, outside, thickness) if size)
        return self._offered(
            Part(
                part_number=f"{material} washer {sizes}",
                material=material,
                form="thrust_washer",
                inside_diameter_mm=bore,
                outside_diameter_mm=float(outside),
                length_mm=thickness,
            )
        )

    def pad_to_order(self, material: str, length: float, width: float) -> Part:
        """Return a slide pad of these sizes in mm, made to order."""
        number = f"{material} {length:g}x{width:g}"
        return self._offered(
            Part(
                part_number=number,
                material=material,
                form="plate",
                length_mm=length,
                width_mm=width,
            )
        )

    def in_stock(self, part: Part) -> bool:
        return bool(part.stock) if self.has_stock else part.supply == "stock"

    def _sizes_to_order(self, bore: float, materials: tuple[str, ...]) -> list[Size]:
        order, bore = self.settings.made_to_order, round(bore, 3)
        if (wall := self.wall_to_order(bore)) is None:
            return []
        outside = round(bore + 2 * wall, 3)
        return [
            Size(
                Part(
                    material=material,
                    form="bush",
                    inside_diameter_mm=bore,
                    outside_diameter_mm=outside,
                ),
                before=f"{material} {bore:g}x{outside:g}x",
                after="",
                unit_mm=1,
                digits=1,
                ladder_step=order.ladder_step_mm,
                longest_mm=bore * max(self.settings.length_ladder),
            )
            for material in materials
        ]

    def _ladder(self, size: Size, max_length_mm: float | None) -> list[Part]:
        return [
            self.cut(size, units)
            for units in size.ladder(self.settings.length_ladder, max_length_mm)
        ]

    def _cut(self, size: Size, units: int) -> Part:
        """Return a size cut to a length, or the stock part if that length is a stock number."""
        part = size.cut(units)
        listed = self._listings.get(key_of(part.part_number))
        return listed.part if listed else self._offered(part)

    def _offered(self, part: Part) -> Part:
        offer = self._offers.get(key_of(part.part_number)) if self._offers else None
        return replace(part, **offer) if offer else part


def _listed_bore(entry: Listing) -> float:
    return entry.bore_mm


def _bore(part: Part) -> float:
    return part.inside_diameter_mm or 0


def _size_bore(size: Size) -> float:
    return _bore(size.blank)
