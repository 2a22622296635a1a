"""The limits of an ISO 286 tolerance class."""

from bisect import bisect_left

from plainbearing.catalog.schema import Iso286Spec
from plainbearing.domain.part import Limits


def class_limits(table: Iso286Spec, tolerance_class: str, size_mm: float) -> Limits | None:
    """Return the limits in mm of a class such as "h8", or None if the table lacks them."""
    column = bisect_left(table.up_to_mm, size_mm)
    letter, grade = tolerance_class[:1], tolerance_class[1:]
    try:
        width = table.grades[grade][column]
        lowers = table.lower_deviations
        if deviations := lowers.get(tolerance_class) or lowers.get(letter):
            lower = deviations[column]
        else:
            uppers = table.upper_deviations
            lower = (uppers.get(tolerance_class) or uppers[letter])[column] - width
    except LookupError:
        return None
    return Limits(round(size_mm + lower / 1000, 4), round(size_mm + (lower + width) / 1000, 4))
