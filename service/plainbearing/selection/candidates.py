"""Which parts are worth judging for a duty: those that fit its shaft and can carry its loads."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.remembered import remembered
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem, TooLargeError
from plainbearing.domain.part import FORMS, Form, Part
from plainbearing.domain.result import Step
from plainbearing.domain.text import show
from plainbearing.selection.intake import Intake

MAX_CANDIDATES_TIMES_CASES = 25_000

# The lengths of one size, shortest first. A stock part is a ladder of one rung.
Ladder = Sequence[Part]


class Filter(NamedTuple):
    materials: Collection[str]
    forms: Collection[str] = FORMS
    stock_only: bool = False
    is_by_maker: bool = False  # no material was named, so other makers' may be suggested

    def allows(self, part: Part, catalog: Catalog) -> bool:
        return (
            part.material in self.materials
            and part.form in self.forms
            and (not self.stock_only or catalog.in_stock(part))
        )


class Shortlist(NamedTuple):
    able_forms: list[Form]  # those that can take the load and the movement
    wanted: Filter  # with only such forms
    ladders: dict[str, list[Ladder]]  # by material


def shortlist(intake: Intake, wanted: Filter) -> Shortlist:
    unable = {form for case in intake.cases for form in case.loading.shortcomings}
    able = [form for form in FORMS if form not in unable]
    wanted = wanted._replace(forms=[form for form in able if form in wanted.forms])
    return _listed(intake, intake.duty, able, wanted)


def members(intake: Intake, wanted: Filter, room_mm: float | None) -> Shortlist:
    """Of the forms that are wanted, able or not: stock washers, or bushes within the room."""
    duty = intake.duty if room_mm is None else replace(intake.duty, max_length_mm=room_mm)
    listed = _listed(intake, duty, [*FORMS], wanted)
    for ladders in listed.ladders.values():
        ladders[:] = [
            each for each in ladders if each[0].form == "bush" or each[0].supply == "stock"
        ]
    return listed


def _listed(intake: Intake, duty: Duty, able: list[Form], wanted: Filter) -> Shortlist:
    ladders: dict[str, list[Ladder]] = {material: [] for material in wanted.materials}
    parts, cases = 0, len(intake.cases)
    for ladder in ladders_for(duty, wanted, intake.rulebook.catalog):
        ladders[ladder[0].material].append(ladder)
        parts += len(ladder)
    if parts * cases > MAX_CANDIDATES_TIMES_CASES:
        message = (
            f"{parts:,} parts in {cases} load cases is past the limit of "
            f"{MAX_CANDIDATES_TIMES_CASES:,} evaluations; narrow the range of shafts, or filter"
        )
        raise TooLargeError([Problem("duty.max_shaft_diameter_mm", message)])
    return Shortlist(able, wanted, ladders)


def misfits(part: Part, intake: Intake, is_member: bool = False) -> Iterator[Step]:
    """Why a part that the caller names would have been no candidate."""
    duty = intake.duty
    for reason in dict.fromkeys(case.loading.shortcomings.get(part.form) for case in intake.cases):
        if reason and not is_member:
            yield _misfit("form", f"A {str(part.form).replace('_', ' ')} {reason}.")
    if part.form == "plate":
        pad, sheet = (duty.pad_length_mm, duty.pad_width_mm), (part.length_mm, part.width_mm)
        if pad[0] and not yields_pad(part, pad[0], pad[1] or 0):
            wanted, given = (" × ".join(map(show, sizes)) for sizes in (pad, sheet))
            yield _misfit("pad", f"A pad of {wanted} mm cannot be cut from {given} mm.")
    elif (shafts := shaft_range(duty)) and not intake.rulebook.catalog.fits(part, *shafts):
        bore, shaft = show(part.inside_diameter_mm), show(float(shafts[0]))
        yield _misfit("shaft", f"A bore of {bore} mm does not suit a shaft of {shaft} mm.")


def _misfit(name: str, message: str) -> Step:
    return Step(f"fit.{name}", "reject", message, "The duty")


def shaft_range(duty: Duty) -> tuple[float, float] | None:
    least = duty.shaft_diameter_mm
    return (least, duty.max_shaft_diameter_mm or least) if least else None


def yields_pad(plate: Part, length: float, width: float) -> bool:
    """A pad may be cut either way round."""
    sheet = sorted([plate.length_mm or 0, plate.width_mm or 0])
    return all(need <= have for need, have in zip(sorted([length, width]), sheet, strict=True))


def ladders_for(duty: Duty, wanted: Filter, catalog: Catalog) -> Sequence[Ladder]:
    length, width = duty.pad_length_mm, duty.pad_width_mm
    place = _Place(
        shaft_range(duty),
        (length, width) if length and width else None,
        duty.max_outside_diameter_mm,
        duty.max_length_mm,
        duty.bearing_spacing_mm,
    )
    return _ladders(
        catalog, place, Filter((*wanted.materials,), (*wanted.forms,), wanted.stock_only)
    )


class _Place(NamedTuple):
    shafts: tuple[float, float] | None
    pad: tuple[float, float] | None
    max_outside_mm: float | None
    max_length_mm: float | None
    spacing_mm: float | None


@remembered
def _ladders(catalog: Catalog, place: _Place, wanted: Filter) -> list[Ladder]:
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
    return [*([part] for part in stock if wanted.allows(part, catalog)), *filter(None, ladders)]
