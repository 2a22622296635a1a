"""Reads a size that stands with no part number, and decides which form of bearing it is."""

from collections.abc import Iterator, Sequence

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.part import Form, Part
from plainbearing.partnumbers.grammar import BUSHES, Found, is_plausible, is_ring
from plainbearing.partnumbers.sizes import WrittenSize
from plainbearing.partnumbers.words import Said

_USUAL_FORMS: Sequence[Form] = ("bush", "spherical", "thrust_washer", "flanged_bush")


def is_bearing_size(size: WrittenSize, said: Said, bare: str) -> bool:
    """Return whether the words allow a size to be a bearing's. Seals have three sizes too."""
    if said.names_a_bearing():
        return True
    unknown_names = [
        word for word in said.unknown(bare) if not (said.of("loose") and word.text.isalpha())
    ]
    return size.is_marked and not unknown_names and not said.of("other")


def bare_sizes(
    size: WrittenSize, forms: Sequence[Form], catalog: Catalog, listed_only: bool = False
) -> Iterator[Found]:
    """Yield a reading for each form in which the catalog has the size.

    If it has none, yield the first form whose proportions suit the size, unless `listed_only`.
    """
    if "rod_end" in forms:  # a size does not give its shank
        forms = [form for form in forms if form != "rod_end"]
        if not forms:
            return
    if list(size.labels) in (["bore", "outside"], ["outside", "bore"]) and len(size.figures) == 2:
        bore, outside = size.figures
        if forms and not listed_only and is_ring(bore, outside):
            yield Found(size.span, forms[0], (bore, outside, None))
        return
    seats = [
        Part(form=form, inside_diameter_mm=bore, outside_diameter_mm=outside, length_mm=length)
        for form in forms or _USUAL_FORMS
        for bore, outside, length in _seats(size.figures, form)
    ]
    # Bronze bushes come in so many sizes, those of small ball bearings among them, that theirs
    # count only where the text is known to name a plain bearing and no other part has the size.
    listed = [seat for seat in seats if _families(seat, catalog) - {"bronze"}]
    if not listed and not listed_only:
        listed = [seat for seat in seats if _families(seat, catalog)]
    # A flange would have been mentioned.
    chosen = [seat for seat in listed if seat.form != "flanged_bush"] or listed
    if not chosen and not listed_only:
        as_written = [seat for seat in seats if list(_sizes(seat)) == size.figures]
        chosen = list(filter(_can_be, as_written if forms else as_written[:1]))[:1]
    for seat in chosen:
        yield Found(size.span, seat.form or "bush", _sizes(seat))


def _families(seat: Part, catalog: Catalog) -> set[str]:
    """Return the families of material in which the catalog lists this seat."""
    listed = (part for part in catalog.seats.same(seat) if part.supply != "made_to_order")
    return {catalog.materials[part.material].family for part in listed}


def _seats(figures: Sequence[float], form: Form) -> list[tuple[float, float, float]]:
    """Return each possible bore, outside and length. A fourth figure is a flange or a width."""
    if not (len(figures) == 3 or (len(figures) == 4 and form in ("flanged_bush", "spherical"))):
        return []
    bore, outside = sorted(figures[:2])
    return [(bore, outside, length) for length in figures[2:] if 0 < bore < outside and length]


def _sizes(seat: Part) -> tuple[float | None, float | None, float | None]:
    return seat.inside_diameter_mm, seat.outside_diameter_mm, seat.length_mm


def _can_be(seat: Part) -> bool:
    bore, outside, length = (size or 0 for size in _sizes(seat))
    is_flat = length < (outside - bore) / 4
    if seat.form in BUSHES:
        return not is_flat and is_plausible(bore, outside, length)
    return is_flat != (seat.form == "spherical") and is_ring(bore, outside) and length <= 2 * bore
