"""Which forms can take which loads and movements, and on which of their surfaces."""

from functools import cache
from typing import NamedTuple

from plainbearing.domain.part import Form

# Each surface of a form, and whether it is the radial load that it carries.
_SURFACES: dict[Form, list[tuple[str, bool]]] = {
    "bush": [("bore", True)],
    "flanged_bush": [("bore", True), ("flange", False)],
    "thrust_washer": [("face", False)],
    "flanged_washer": [("face", False)],
    "plate": [("pad", True)],
    "spherical": [("sphere", True)],
    "rod_end": [("sphere", True)],
    "angular_contact": [("sphere", True)],
    "spherical_thrust": [("sphere", False)],
}
_RADIAL_SPHERES = ("spherical", "rod_end", "angular_contact")


class Loading(NamedTuple):
    """Which surfaces of each form carry a duty's loads, and why a form cannot serve."""

    is_radial: bool
    is_axial: bool
    surfaces: dict[Form | None, list[str]]  # those that carry load
    shortcomings: dict[Form | None, str]  # of each form that cannot serve


@cache
def loading_of(is_radial: bool, is_axial: bool, motion: str) -> Loading:
    """Return what a radial load, an axial load or both ask of each form in this movement."""
    surfaces: dict[Form | None, list[str]] = {
        form: [name for name, takes_radial in own if (is_radial if takes_radial else is_axial)]
        for form, own in _SURFACES.items()
    }
    reasons = {form: _shortcoming(form, is_radial, is_axial, motion) for form in surfaces}
    return Loading(is_radial, is_axial, surfaces, {f: why for f, why in reasons.items() if why})


def _shortcoming(form: Form | None, is_radial: bool, is_axial: bool, motion: str) -> str | None:
    if is_axial and form in ("bush", "plate"):
        return "carries no axial load"
    if is_radial and form in ("thrust_washer", "flanged_washer"):
        return "carries no radial load"
    if not is_radial and form in _RADIAL_SPHERES:
        return "carries axial load only together with radial load"
    if not is_axial and form == "spherical_thrust":
        return "carries radial load only together with axial load"
    if motion == "linear" and (is_axial or form in _RADIAL_SPHERES):
        return "cannot slide along its shaft under this load"
    if motion in ("rotating", "oscillating") and form == "plate":
        return "cannot turn or swing"
    return None
