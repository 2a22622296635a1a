"""The names of the form's boxes in an address.

A name always says the unit of a bare number: `radial_load_n=450`, or `radial_load_lbf=450`.
"""

from plainbearing.domain.duty import QUANTITIES
from plainbearing.domain.units import Units

_INCH_SUFFIXES = {"mm": "in", "µm": "uin", "N": "lbf", "N·m": "lbfin", "MPa": "psi", "°C": "f"}

INCH_NAMES = {
    field: f"{field.rpartition('_')[0]}_{_INCH_SUFFIXES[quantity.unit]}"
    for field, quantity in QUANTITIES.items()
    if quantity.unit in _INCH_SUFFIXES
}
_FIELDS = {name: field for field, name in INCH_NAMES.items()}


def box_name(field: str, units: Units) -> str:
    """Return the name under which a field is sent in these units."""
    return INCH_NAMES.get(field, field) if units == "inch" else field


def field_of(name: str) -> tuple[str, Units]:
    """Return the field that a name stands for, and the units that the name implies."""
    return (_FIELDS[name], "inch") if name in _FIELDS else (name, "metric")
