"""Which parts are worth judging for a duty: those that fit its shaft and can carry its loads."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.band import Band
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem, TooLargeError
from plainbearing.domain.part import FORMS, SUPPLIES, USUAL_FORMS, WASHERS, Form, Part, thread_key
from plainbearing.domain.result import Step
from plainbearing.domain.units import dimensions, measure
from plainbearing.selection.intake import Intake
from plainbearing.selection.joint import quantity
from plainbearing.selection.quoter import Quoter

MAX_CANDIDATES_TIMES_CASES = 25_000

_FORM_AS_SUBJECT: dict[str, str] = {form: f"A {form.replace('_', ' ')}" for form in FORMS} | {
    "angular_contact": "An angular-contact bearing",
    "spherical_thrust": "A spherical thrust bearing",
}

# The lengths of one size, shortest first. A stock part is a ladder of one rung.
Ladder = Sequence[Part]


class Filter(NamedTuple):
    """Which parts may be offered."""

    materials: tuple[str, ...]
    forms: tuple[str, ...] = USUAL_FORMS
    stock_only: bool = False
    is_by_maker: bool = False  # no material was named, so other makers' may be suggested
    shank: str = ""
    thread: str = ""  # as thread_key spells it
    hand: str = "right"
    excluded: tuple[str, ...] = ()  # materials that no suggestion may bring back
    named: frozenset[Part] = frozenset()  # if there are any, only these
    quoter: Quoter | None = None  # where offers decide which parts are candidates
    pieces: tuple[int, int] = (1, 1)  # how many bearings a joint takes, and how many washers

    @property
    def picks_parts(self) -> bool:
        """Whether it goes by a list of parts or offers, so that no other size may be made up."""
        return bool(self.named or (self.quoter and self.quoter.has_demands))

    def for_joint(self, intake: Intake) -> "Filter":
        """Return this filter with the numbers of parts that one joint of a duty takes."""
        if self.quoter is None:
            return self
        return self._replace(pieces=(quantity("bush", intake), quantity("thrust_washer", intake)))

    def allows(self, part: Part, catalog: Catalog) -> bool:
        """Return whether the part may be offered."""
        if self.named and part not in self.named:
            return False
        return (
            part.material in self.materials
            and part.material not in self.excluded
            and part.form in self.forms
            and self._is_available(part, catalog)
            and (part.form != "rod_end" or bool(self.named) or self._allows_shank(part))
        )

    def _allows_shank(self, part: Part) -> bool:
        return (
            self.shank in ("", part.shank)
            and self.thread in ("", thread_key(part.thread))
            and self.hand == (part.hand or "right")
        )

    def _is_available(self, part: Part, catalog: Catalog) -> bool:
        if self.quoter and self.quoter.has_demands:
            bearings, washers = self.pieces
            return self.quoter.admits(part, washers if part.form in WASHERS else bearings)
        return not self.stock_only or catalog.in_stock(part)


class Ladders(dict[str, list[Ladder]]):
    """The candidates of each material. Requests for the same place share one, and its orders."""

    def __init__(self, materials: Iterable[str], listed: Sequence[Ladder]) -> None:
        super().__init__({material: [] for material in materials})
        for ladder in listed:
            self[ladder[0].material].append(ladder)
        self.listed, self.parts = listed, sum(map(len, listed))

    @cached_property
    def by_material(self) -> list[Ladder]:
        """All the ladders, in the order of their materials."""
        return [ladder for own in self.values() for ladder in own]

    @cached_property
    def best_fit_first(self) -> list[Ladder]:
        """All the ladders, in the order of the best fit that each could give."""
        return sorted(self.by_material, key=best_possible_fit)


class Shortlist(NamedTuple):
    """The candidates for one search."""

    able_forms: list[Form]  # those that can take the load and the movement
    wanted: Filter  # with only such forms
    ladders: Ladders


def shortlist(intake: Intake, wanted: Filter) -> Shortlist:
    """Return the parts that could carry all the loads alone. Raises TooLargeError if too many."""
    unable = {form for case in intake.cases for form in case.loading.shortcomings}
    able = [form for form in FORMS if form not in unable]
    wanted = wanted._replace(forms=tuple(form for form in able if form in wanted.forms))
    wanted = wanted.for_joint(intake)
    return Shortlist(able, wanted, _within_limit(intake, intake.duty, wanted))


def members(intake: Intake, wanted: Filter, room_mm: float | None) -> Shortlist:
    """Return the candidates for one member of a set: stock washers, or bushes up to `room_mm`."""
    duty = intake.duty if room_mm is None else replace(intake.duty, max_length_mm=room_mm)
    wanted = wanted.for_joint(intake)
    kept = [
        ladder
        for ladder in _within_limit(intake, duty, wanted).listed
        if ladder[0].form == "bush" or ladder[0].supply == "stock" or wanted.picks_parts
    ]
    return Shortlist([*FORMS], wanted, Ladders(wanted.materials, kept))


def _within_limit(intake: Intake, duty: Duty, wanted: Filter) -> Ladders:
    ladders, cases = _ladders_for(duty, wanted, intake.rulebook.catalog), len(intake.cases)
    if ladders.parts * cases > MAX_CANDIDATES_TIMES_CASES:
        message = (
            f"{ladders.parts:,} parts in {cases} load cases is past the limit of "
            f"{MAX_CANDIDATES_TIMES_CASES:,} evaluations; narrow the range of shafts, or filter"
        )
        raise TooLargeError([Problem("duty.max_shaft_diameter_mm", message)])
    return ladders


def fit(part: Part) -> tuple[int, float]:
    """Return the key of best fit: stock first, then the least space taken."""
    return SUPPLIES.index(part.supply), part.bulk


def best_possible_fit(ladder: Ladder) -> tuple[int, float]:
    """Return the best `fit` of any length of one size."""
    return min(map(fit, ladder)) if len(ladder) > 1 else fit(ladder[0])


def misfits(part: Part, intake: Intake, is_member: bool = False) -> Iterator[Step]:
    """Yield the reasons why a part that the caller names would have been no candidate."""
    duty = intake.duty
    for reason in dict.fromkeys(case.loading.shortcomings.get(part.form) for case in intake.cases):
        if reason and not is_member:
            yield _misfit("form", f"{_FORM_AS_SUBJECT[str(part.form)]} {reason}.")
    if part.form == "plate":
        pad, sheet = (duty.pad_length_mm, duty.pad_width_mm), (part.length_mm, part.width_mm)
        if pad[0] and not yields_pad(part, pad[0], pad[1] or 0):
            wanted, given = (dimensions(sizes) for sizes in (pad, sheet))
            yield _misfit("pad", f"A pad of {wanted} cannot be cut from {given}.")
    elif (shafts := shaft_range(duty)) and not intake.rulebook.catalog.fits(part, *shafts):
        bore, shaft = measure(part.inside_diameter_mm, "mm"), measure(float(shafts[0]), "mm")
        yield _misfit("shaft", f"A bore of {bore} does not suit a shaft of {shaft}.")
    if part.form == "bush" and part.supply == "made_to_order":
        yield from _bore_not_made(part, intake.rulebook.catalog)


def _bore_not_made(bush: Part, catalog: Catalog) -> Iterator[Step]:
    bores, bore = _bores_made(catalog).get(bush.material), bush.inside_diameter_mm or 0
    if bores and not bores.low <= bore <= bores.high:
        message = (
            f"A bore of {measure(bore, 'mm')} is outside the {measure(bores, 'mm')} that "
            f"{bush.material} comes in: ask {catalog.materials[bush.material].maker}."
        )
        yield Step("fit.bore-not-made", "review", message, "The catalog").having(topic="fit")


@lru_cache(1)
def _bores_made(catalog: Catalog) -> dict[str, Band]:
    """Return each material's range of bores. A site's table may list just a few, so it has none."""
    order = catalog.settings.made_to_order
    if not order.review_unlisted_bores:
        return {}
    to_order = [order.least_bore_mm, max(order.wall_mm_up_to_bore)]
    bores = {material: [*to_order] for material in (*order.bushes, *order.special_bushes)}
    for part in (*catalog.parts, *(size.blank for size in catalog.sizes)):
        if part.form == "bush" and part.inside_diameter_mm:
            bores.setdefault(part.material, []).append(part.inside_diameter_mm)
    return {
        material: Band(min(listed), max(listed))
        for material, listed in bores.items()
        if material not in catalog.settings.site_materials
    }


def _misfit(name: str, message: str) -> Step:
    return Step(f"fit.{name}", "reject", message, "The duty").having(topic="fit")


def shaft_range(duty: Duty) -> tuple[float, float] | None:
    """Return the least and the greatest shaft of the duty in mm, or None if it names none."""
    least = duty.shaft_diameter_mm
    return (least, duty.max_shaft_diameter_mm or least) if least else None


def yields_pad(plate: Part, length: float, width: float) -> bool:
    """Return whether a pad of these sizes in mm can be cut from the plate, either way round."""
    sheet = sorted([plate.length_mm or 0, plate.width_mm or 0])
    return all(need <= have for need, have in zip(sorted([length, width]), sheet, strict=True))


def ladders_for(duty: Duty, wanted: Filter, catalog: Catalog) -> Sequence[Ladder]:
    """Return the sizes that fit the duty's shaft or pad, whatever loads they can carry."""
    return _ladders_for(duty, wanted, catalog).listed


def _ladders_for(duty: Duty, wanted: Filter, catalog: Catalog) -> Ladders:
    length, width = duty.pad_length_mm, duty.pad_width_mm
    place = _Place(
        shaft_range(duty),
        (length, width) if length and width else None,
        duty.max_outside_diameter_mm,
        duty.max_length_mm,
        duty.bearing_spacing_mm,
    )
    if not (wanted.named or wanted.quoter or wanted.excluded):
        return _ladders(catalog, place, wanted)
    # Offers change, and differ by customer, so what is cached takes no account of them.
    broad = wanted._replace(stock_only=False, named=frozenset(), quoter=None, pieces=(1, 1))
    own = own_sizes(wanted, place.shafts, catalog) if place.shafts else []
    own_numbers = {part.part_number for part in own}
    usual = (
        [part for part in ladder if part.part_number not in own_numbers]
        for ladder in _ladders(catalog, place, broad).listed
    )
    allowed = (
        [part for part in ladder if wanted.allows(part, catalog)]
        for ladder in (*usual, *([part] for part in own))
    )
    return Ladders(wanted.materials, [ladder for ladder in allowed if ladder])


def own_sizes(wanted: Filter, shafts: tuple[float, float] | None, catalog: Catalog) -> list[Part]:
    """Return the named or offered parts that have no stock number, for these shafts or for any.

    Each is a candidate by itself, since a ladder of usual lengths may lack it or stop short of it.
    """
    parts = [part for part in wanted.named if part.supply != "stock"]
    parts.sort(key=lambda part: part.part_number)
    if wanted.quoter:
        parts += wanted.quoter.unlisted(*(catalog.bores_near(*shafts) if shafts else (0, math.inf)))
    if shafts:
        parts = [part for part in parts if part.form != "plate" and catalog.fits(part, *shafts)]
    return list({part.part_number: part for part in parts}.values())


class _Place(NamedTuple):
    shafts: tuple[float, float] | None
    pad: tuple[float, float] | None
    max_outside_mm: float | None
    max_length_mm: float | None
    spacing_mm: float | None


@lru_cache(64)
def _ladders(catalog: Catalog, place: _Place, wanted: Filter) -> Ladders:
    shafts, pad, max_outside_mm, max_length_mm, spacing_mm = place
    stock: list[Part] = []
    if pad:
        stock += [plate for plate in catalog.plates if yields_pad(plate, *pad)]
        stock += [
            catalog.pad_to_order(material, *pad) for material in catalog.settings.made_to_order.pads
        ]
    if shafts:
        stock += catalog.parts_for(*shafts)
    ladders: list[Ladder] = []
    if shafts and "bush" in wanted.forms:
        longest = min(filter(None, (max_length_mm, spacing_mm)), default=None)
        ladders += [
            catalog.ladder(size, longest)
            for size in catalog.sizes_offered(*shafts)
            if size.blank.material in wanted.materials
        ]
    if shafts and "thrust_washer" in wanted.forms:
        washers = catalog.washers_offered(*shafts, max_outside_mm, max_length_mm)
        ladders += [ladder for ladder in washers if ladder[0].material in wanted.materials]
    if wanted.stock_only:
        ladders = [[part for part in ladder if catalog.in_stock(part)] for ladder in ladders]
    in_stock = [[part] for part in stock if wanted.allows(part, catalog)]
    return Ladders(wanted.materials, [*in_stock, *filter(None, ladders)])
