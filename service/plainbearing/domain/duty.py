"""What a bearing has to do. duty.proto says what each field means."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, Literal, NamedTuple, get_args

Motion = Literal["rotating", "oscillating", "linear", "static"]
LoadType = Literal["steady", "fluctuating", "alternating", "rotating"]
HousingCooling = Literal["average", "poor", "non_metallic"]
Lubrication = Literal["dry", "grease", "oil", "water", "water_and_dry", "process_fluid"]


class Quantity(NamedTuple):
    """The unit of a numeric field, and the ends past which a value is absurd."""

    unit: str
    least: float
    most: float
    zero_allowed: bool = False


def quantity(unit: str, least: float, most: float, *, or_zero: bool = False) -> Any:
    return field(default=None, metadata={"quantity": Quantity(unit, least, most, or_zero)})


def quantities(cls: type) -> dict[str, Quantity]:
    return {f.name: f.metadata["quantity"] for f in fields(cls) if "quantity" in f.metadata}


def size_mm() -> Any:
    return quantity("mm", 0.01, 100_000)


def _load_n() -> Any:
    return quantity("N", 1e-6, 1e9, or_zero=True)


def _per_minute() -> Any:
    return quantity("1/min", 1e-6, 1e6, or_zero=True)


def _temperature_c() -> Any:
    return quantity("°C", -273.15, 2000)


@dataclass(frozen=True)
class Chemical:
    """A substance that reaches the bearing, with its strength if that is known."""

    name: str
    concentration_percent: float | None = quantity("%", 0, 100)


@dataclass(frozen=True, kw_only=True)
class Running:
    """The load, the movement and the temperature: what can differ between load cases."""

    radial_load_n: float | None = _load_n()
    min_radial_load_n: float | None = _load_n()
    axial_load_n: float | None = _load_n()
    peak_load_n: float | None = _load_n()
    load_offset_mm: float | None = quantity("mm", -100_000, 100_000)
    tilting_moment_nm: float | None = quantity("N·m", 1e-6, 1e9, or_zero=True)
    load_type: LoadType | None = None
    load_cycles_per_min: float | None = _per_minute()
    motion: Motion | None = None
    speed_rpm: float | None = _per_minute()
    amplitude_deg: float | None = quantity("°", 1e-6, 180, or_zero=True)
    swing_deg: float | None = quantity("°", 2e-6, 360, or_zero=True)
    stroke_mm: float | None = quantity("mm", 1e-6, 100_000, or_zero=True)
    cycles_per_min: float | None = _per_minute()
    temperature_c: float | None = _temperature_c()


@dataclass(frozen=True, kw_only=True)
class LoadCase(Running):
    """One part of a mixed duty. It takes from the duty the fields that it leaves unset."""

    name: str | None = None
    share_percent: float | None = quantity("%", 1e-6, 100)
    intermittent: bool | None = None


@dataclass(frozen=True, kw_only=True)
class Duty(Running):
    """A duty is checked when it is used, so that one error can name every bad field."""

    shaft_diameter_mm: float | None = quantity("mm", 0.01, 10_000)
    max_shaft_diameter_mm: float | None = quantity("mm", 0.01, 10_000)
    max_outside_diameter_mm: float | None = size_mm()
    max_length_mm: float | None = size_mm()
    pad_length_mm: float | None = size_mm()
    pad_width_mm: float | None = size_mm()
    bearing_count: float | None = quantity("", 1, 2)
    bearing_spacing_mm: float | None = size_mm()
    intermittent: bool = False
    min_temperature_c: float | None = _temperature_c()
    shaft_material: str | None = None
    shaft_roughness_um: float | None = quantity("µm", 1e-6, 100)
    shaft_roughness_rz_um: float | None = quantity("µm", 1e-5, 500)
    shaft_hardness_hrc: float | None = quantity("HRC", 0, 80)
    shaft_yield_mpa: float | None = quantity("MPa", 1, 5000)
    housing_material: str | None = None
    housing_cooling: HousingCooling | None = None
    housing_outside_diameter_mm: float | None = size_mm()
    lubrication: Lubrication | None = None
    lubricant: str | None = None
    viscosity_cp: float | None = quantity("cP", 1e-3, 1e6)
    grease_additives: Sequence[str] = ()
    regreased: bool = False
    relubrication_interval_h: float | None = quantity("h", 1e-3, 1e6)
    chemicals: Sequence[Chemical] = ()
    damp: bool = False
    abrasive: bool = False
    shock: bool = False
    lead_free: bool = False
    food_contact: bool = False
    service_factor: float | None = quantity("", 1, 10)
    misalignment_deg: float | None = quantity("°", 0, 45)
    machine: str | None = None
    burnishing_mm: float | None = quantity("mm", 0, 5)
    boring_mm: float | None = quantity("mm", 0, 5)
    required_life_h: float | None = quantity("h", 1e-6, 1e8)
    required_cycles: float | None = quantity("cycles", 1, 1e13)
    required_life_years: float | None = quantity("years", 1e-6, 1000)
    hours_per_day: float | None = quantity("h", 1e-6, 24)
    days_per_year: float | None = quantity("days", 1e-6, 366)
    overrides: Mapping[str, float] = field(default_factory=dict)
    load_cases: Sequence[LoadCase] = ()


QUANTITIES = quantities(Duty)
FLAGS = tuple(f.name for f in fields(Duty) if f.type is bool)
CHOICES: dict[str, tuple[str, ...]] = {
    "motion": get_args(Motion),
    "load_type": get_args(LoadType),
    "housing_cooling": get_args(HousingCooling),
    "lubrication": get_args(Lubrication),
}
WORDS = ("shaft_material", "housing_material", "lubricant", "machine")
DEFAULTS: dict[str, str | float] = {
    "load_type": "steady",
    "temperature_c": 25.0,
    "shaft_material": "carbon steel",
    "shaft_roughness_um": 0.4,
    "housing_material": "steel",
    "housing_cooling": "average",
    "lubrication": "dry",
    "misalignment_deg": 0.0,
}
MOVEMENT_FIELDS: dict[str, tuple[str, ...]] = {
    "rotating": ("speed_rpm",),
    "oscillating": ("amplitude_deg", "swing_deg", "cycles_per_min"),
    "linear": ("stroke_mm", "cycles_per_min"),
    "static": (),
}
ANY_MOVEMENT = tuple(dict.fromkeys(name for own in MOVEMENT_FIELDS.values() for name in own))
RUNNING_FIELDS = tuple(f.name for f in fields(Running))


def in_case(duty: Duty, case: LoadCase) -> Running:
    """Return how the bearing runs in one load case: the case's own fields over the duty's."""
    inherited = {name: getattr(duty, name) for name in RUNNING_FIELDS}
    own = {name: value for name in RUNNING_FIELDS if (value := getattr(case, name)) is not None}
    if duty.motion is not None and case.motion not in (None, duty.motion):
        inherited |= dict.fromkeys(ANY_MOVEMENT)
    if own.keys() & {"amplitude_deg", "swing_deg"}:
        inherited |= {"amplitude_deg": None, "swing_deg": None}
    if case.load_type == "steady":
        inherited |= {"load_cycles_per_min": None, "min_radial_load_n": None}
    return Running(**inherited | own)
