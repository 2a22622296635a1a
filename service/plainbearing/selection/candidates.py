"""Which parts are worth judging for a duty: those that fit its shaft and can carry its loads."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.duty import Duty
from plainbearing.domain.part import FORMS, Form, Part
from plainbearing.rulebook.facts import Facts

# The lengths of one size, shortest first. A stock part is a ladder of one rung.
Ladder = Sequence[Part]


class Filter(NamedTuple):
    materials: Collection[str]
    forms: Collection[str] = FORMS
    stock_only: bool = False

    def allows(self, part: Part, catalog: Catalog) -> bool:
        return (
            part.material in self.materials
            and part.form in self.forms
            and (not self.stock_only or catalog.in_stock(part))
        )


def shortcoming(form: Form | None, facts: Facts) -> str | None:
    """Why a form cannot serve under a load and a movement, if it cannot."""
    radial, axial, motion = facts["radial_load_n"], facts["axial_load_n"], facts["motion"]
    if axial and form in ("bush", "plate"):
        return "carries no axial load"
    if radial and form in ("thrust_washer", "flanged_washer"):
        return "carries no radial load"
    if not radial and form == "spherical":
        return "carries axial load only together with radial load"
    if motion == "linear" and (axial or form == "spherical"):
        return "cannot slide along its shaft under this load"
    if motion in ("rotating", "oscillating") and form == "plate":
        return "cannot turn or swing"
    return None


def forms_for(cases: Sequence[Facts]) -> list[Form]:
    return [form for form in FORMS if not any(shortcoming(form, facts) for facts in cases)]


def shaft_range(duty: Duty) -> tuple[float, float] | None:
    least = duty.shaft_diameter_mm
    return (least, duty.max_shaft_diameter_mm or least) if least else None


def yields_pad(plate: Part, length: float, width: float) -> bool:
    """A pad may be cut either way round."""
    sheet = sorted([plate.length_mm or 0, plate.width_mm or 0])
    return all(need <= have for need, have in zip(sorted([length, width]), sheet, strict=True))


def candidates(duty: Duty, wanted: Filter, catalog: Catalog) -> Iterator[Ladder]:
    stock: list[Part] = []
    if duty.pad_length_mm and duty.pad_width_mm:
        pad = duty.pad_length_mm, duty.pad_width_mm
        stock += [plate for plate in catalog.plates if yields_pad(plate, *pad)]
        stock += [
            catalog.pad_to_order(material, *pad) for material in catalog.settings.made_to_order.pads
        ]
    if shafts := shaft_range(duty):
        stock += catalog.parts_for(*shafts)
    yield from ([part] for part in stock if wanted.allows(part, catalog))
    if not shafts or "bush" not in wanted.forms:
        return
    sizes = catalog.sizes_for(*shafts)
    bores = sorted({size.blank.inside_diameter_mm or 0 for size in sizes}) or shafts[:1]
    for size in (*sizes, *(each for bore in bores for each in catalog.sizes_to_order(bore))):
        if size.blank.material in wanted.materials:
            ladder = catalog.ladder(size, duty.max_length_mm)
            if (
                ladder := [part for part in ladder if catalog.in_stock(part)]
                if wanted.stock_only
                else ladder
            ):
                yield ladder
