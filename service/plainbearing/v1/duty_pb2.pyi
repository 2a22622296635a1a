from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Motion(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    MOTION_UNSPECIFIED: _ClassVar[Motion]
    MOTION_ROTATING: _ClassVar[Motion]
    MOTION_OSCILLATING: _ClassVar[Motion]
    MOTION_LINEAR: _ClassVar[Motion]
    MOTION_STATIC: _ClassVar[Motion]

class LoadType(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    LOAD_TYPE_UNSPECIFIED: _ClassVar[LoadType]
    LOAD_TYPE_STEADY: _ClassVar[LoadType]
    LOAD_TYPE_FLUCTUATING: _ClassVar[LoadType]
    LOAD_TYPE_ALTERNATING: _ClassVar[LoadType]
    LOAD_TYPE_ROTATING: _ClassVar[LoadType]

class HousingCooling(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    HOUSING_COOLING_UNSPECIFIED: _ClassVar[HousingCooling]
    HOUSING_COOLING_AVERAGE: _ClassVar[HousingCooling]
    HOUSING_COOLING_POOR: _ClassVar[HousingCooling]
    HOUSING_COOLING_NON_METALLIC: _ClassVar[HousingCooling]

class Lubrication(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    LUBRICATION_UNSPECIFIED: _ClassVar[Lubrication]
    LUBRICATION_DRY: _ClassVar[Lubrication]
    LUBRICATION_GREASE: _ClassVar[Lubrication]
    LUBRICATION_OIL: _ClassVar[Lubrication]
    LUBRICATION_WATER: _ClassVar[Lubrication]
    LUBRICATION_WATER_AND_DRY: _ClassVar[Lubrication]
    LUBRICATION_PROCESS_FLUID: _ClassVar[Lubrication]
MOTION_UNSPECIFIED: Motion
MOTION_ROTATING: Motion
MOTION_OSCILLATING: Motion
MOTION_LINEAR: Motion
MOTION_STATIC: Motion
LOAD_TYPE_UNSPECIFIED: LoadType
LOAD_TYPE_STEADY: LoadType
LOAD_TYPE_FLUCTUATING: LoadType
LOAD_TYPE_ALTERNATING: LoadType
LOAD_TYPE_ROTATING: LoadType
HOUSING_COOLING_UNSPECIFIED: HousingCooling
HOUSING_COOLING_AVERAGE: HousingCooling
HOUSING_COOLING_POOR: HousingCooling
HOUSING_COOLING_NON_METALLIC: HousingCooling
LUBRICATION_UNSPECIFIED: Lubrication
LUBRICATION_DRY: Lubrication
LUBRICATION_GREASE: Lubrication
LUBRICATION_OIL: Lubrication
LUBRICATION_WATER: Lubrication
LUBRICATION_WATER_AND_DRY: Lubrication
LUBRICATION_PROCESS_FLUID: Lubrication

class Duty(_message.Message):
    __slots__ = ("shaft_diameter_mm", "max_shaft_diameter_mm", "max_outside_diameter_mm", "max_length_mm", "pad_length_mm", "pad_width_mm", "radial_load_n", "axial_load_n", "peak_load_n", "load_type", "load_cycles_per_min", "motion", "speed_rpm", "amplitude_deg", "swing_deg", "stroke_mm", "cycles_per_min", "intermittent", "temperature_c", "min_temperature_c", "shaft_material", "shaft_roughness_um", "shaft_hardness_hrc", "housing_material", "housing_cooling", "lubrication", "lubricant", "viscosity_cp", "grease_additives", "regreased", "chemicals", "damp", "abrasive", "lead_free", "misalignment_deg", "machine", "burnishing_mm", "boring_mm", "required_life_h", "required_cycles", "overrides", "shock", "housing_outside_diameter_mm", "load_cases", "hours_per_day", "days_per_year", "required_life_years", "relubrication_interval_h", "min_radial_load_n", "shaft_roughness_rz_um", "bearing_count", "bearing_spacing_mm", "load_offset_mm", "tilting_moment_nm", "food_contact", "shaft_yield_mpa", "service_factor")
    class OverridesEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    SHAFT_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_SHAFT_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_OUTSIDE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    PAD_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    PAD_WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    RADIAL_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    AXIAL_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    PEAK_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    LOAD_TYPE_FIELD_NUMBER: _ClassVar[int]
    LOAD_CYCLES_PER_MIN_FIELD_NUMBER: _ClassVar[int]
    MOTION_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    AMPLITUDE_DEG_FIELD_NUMBER: _ClassVar[int]
    SWING_DEG_FIELD_NUMBER: _ClassVar[int]
    STROKE_MM_FIELD_NUMBER: _ClassVar[int]
    CYCLES_PER_MIN_FIELD_NUMBER: _ClassVar[int]
    INTERMITTENT_FIELD_NUMBER: _ClassVar[int]
    TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    MIN_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    SHAFT_MATERIAL_FIELD_NUMBER: _ClassVar[int]
    SHAFT_ROUGHNESS_UM_FIELD_NUMBER: _ClassVar[int]
    SHAFT_HARDNESS_HRC_FIELD_NUMBER: _ClassVar[int]
    HOUSING_MATERIAL_FIELD_NUMBER: _ClassVar[int]
    HOUSING_COOLING_FIELD_NUMBER: _ClassVar[int]
    LUBRICATION_FIELD_NUMBER: _ClassVar[int]
    LUBRICANT_FIELD_NUMBER: _ClassVar[int]
    VISCOSITY_CP_FIELD_NUMBER: _ClassVar[int]
    GREASE_ADDITIVES_FIELD_NUMBER: _ClassVar[int]
    REGREASED_FIELD_NUMBER: _ClassVar[int]
    CHEMICALS_FIELD_NUMBER: _ClassVar[int]
    DAMP_FIELD_NUMBER: _ClassVar[int]
    ABRASIVE_FIELD_NUMBER: _ClassVar[int]
    LEAD_FREE_FIELD_NUMBER: _ClassVar[int]
    MISALIGNMENT_DEG_FIELD_NUMBER: _ClassVar[int]
    MACHINE_FIELD_NUMBER: _ClassVar[int]
    BURNISHING_MM_FIELD_NUMBER: _ClassVar[int]
    BORING_MM_FIELD_NUMBER: _ClassVar[int]
    REQUIRED_LIFE_H_FIELD_NUMBER: _ClassVar[int]
    REQUIRED_CYCLES_FIELD_NUMBER: _ClassVar[int]
    OVERRIDES_FIELD_NUMBER: _ClassVar[int]
    SHOCK_FIELD_NUMBER: _ClassVar[int]
    HOUSING_OUTSIDE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    LOAD_CASES_FIELD_NUMBER: _ClassVar[int]
    HOURS_PER_DAY_FIELD_NUMBER: _ClassVar[int]
    DAYS_PER_YEAR_FIELD_NUMBER: _ClassVar[int]
    REQUIRED_LIFE_YEARS_FIELD_NUMBER: _ClassVar[int]
    RELUBRICATION_INTERVAL_H_FIELD_NUMBER: _ClassVar[int]
    MIN_RADIAL_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    SHAFT_ROUGHNESS_RZ_UM_FIELD_NUMBER: _ClassVar[int]
    BEARING_COUNT_FIELD_NUMBER: _ClassVar[int]
    BEARING_SPACING_MM_FIELD_NUMBER: _ClassVar[int]
    LOAD_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    TILTING_MOMENT_NM_FIELD_NUMBER: _ClassVar[int]
    FOOD_CONTACT_FIELD_NUMBER: _ClassVar[int]
    SHAFT_YIELD_MPA_FIELD_NUMBER: _ClassVar[int]
    SERVICE_FACTOR_FIELD_NUMBER: _ClassVar[int]
    shaft_diameter_mm: float
    max_shaft_diameter_mm: float
    max_outside_diameter_mm: float
    max_length_mm: float
    pad_length_mm: float
    pad_width_mm: float
    radial_load_n: float
    axial_load_n: float
    peak_load_n: float
    load_type: LoadType
    load_cycles_per_min: float
    motion: Motion
    speed_rpm: float
    amplitude_deg: float
    swing_deg: float
    stroke_mm: float
    cycles_per_min: float
    intermittent: bool
    temperature_c: float
    min_temperature_c: float
    shaft_material: str
    shaft_roughness_um: float
    shaft_hardness_hrc: float
    housing_material: str
    housing_cooling: HousingCooling
    lubrication: Lubrication
    lubricant: str
    viscosity_cp: float
    grease_additives: _containers.RepeatedScalarFieldContainer[str]
    regreased: bool
    chemicals: _containers.RepeatedCompositeFieldContainer[Chemical]
    damp: bool
    abrasive: bool
    lead_free: bool
    misalignment_deg: float
    machine: str
    burnishing_mm: float
    boring_mm: float
    required_life_h: float
    required_cycles: float
    overrides: _containers.ScalarMap[str, float]
    shock: bool
    housing_outside_diameter_mm: float
    load_cases: _containers.RepeatedCompositeFieldContainer[LoadCase]
    hours_per_day: float
    days_per_year: float
    required_life_years: float
    relubrication_interval_h: float
    min_radial_load_n: float
    shaft_roughness_rz_um: float
    bearing_count: float
    bearing_spacing_mm: float
    load_offset_mm: float
    tilting_moment_nm: float
    food_contact: bool
    shaft_yield_mpa: float
    service_factor: float
    def __init__(self, shaft_diameter_mm: _Optional[float] = ..., max_shaft_diameter_mm: _Optional[float] = ..., max_outside_diameter_mm: _Optional[float] = ..., max_length_mm: _Optional[float] = ..., pad_length_mm: _Optional[float] = ..., pad_width_mm: _Optional[float] = ..., radial_load_n: _Optional[float] = ..., axial_load_n: _Optional[float] = ..., peak_load_n: _Optional[float] = ..., load_type: _Optional[_Union[LoadType, str]] = ..., load_cycles_per_min: _Optional[float] = ..., motion: _Optional[_Union[Motion, str]] = ..., speed_rpm: _Optional[float] = ..., amplitude_deg: _Optional[float] = ..., swing_deg: _Optional[float] = ..., stroke_mm: _Optional[float] = ..., cycles_per_min: _Optional[float] = ..., intermittent: _Optional[bool] = ..., temperature_c: _Optional[float] = ..., min_temperature_c: _Optional[float] = ..., shaft_material: _Optional[str] = ..., shaft_roughness_um: _Optional[float] = ..., shaft_hardness_hrc: _Optional[float] = ..., housing_material: _Optional[str] = ..., housing_cooling: _Optional[_Union[HousingCooling, str]] = ..., lubrication: _Optional[_Union[Lubrication, str]] = ..., lubricant: _Optional[str] = ..., viscosity_cp: _Optional[float] = ..., grease_additives: _Optional[_Iterable[str]] = ..., regreased: _Optional[bool] = ..., chemicals: _Optional[_Iterable[_Union[Chemical, _Mapping]]] = ..., damp: _Optional[bool] = ..., abrasive: _Optional[bool] = ..., lead_free: _Optional[bool] = ..., misalignment_deg: _Optional[float] = ..., machine: _Optional[str] = ..., burnishing_mm: _Optional[float] = ..., boring_mm: _Optional[float] = ..., required_life_h: _Optional[float] = ..., required_cycles: _Optional[float] = ..., overrides: _Optional[_Mapping[str, float]] = ..., shock: _Optional[bool] = ..., housing_outside_diameter_mm: _Optional[float] = ..., load_cases: _Optional[_Iterable[_Union[LoadCase, _Mapping]]] = ..., hours_per_day: _Optional[float] = ..., days_per_year: _Optional[float] = ..., required_life_years: _Optional[float] = ..., relubrication_interval_h: _Optional[float] = ..., min_radial_load_n: _Optional[float] = ..., shaft_roughness_rz_um: _Optional[float] = ..., bearing_count: _Optional[float] = ..., bearing_spacing_mm: _Optional[float] = ..., load_offset_mm: _Optional[float] = ..., tilting_moment_nm: _Optional[float] = ..., food_contact: _Optional[bool] = ..., shaft_yield_mpa: _Optional[float] = ..., service_factor: _Optional[float] = ...) -> None: ...

class LoadCase(_message.Message):
    __slots__ = ("name", "share_percent", "radial_load_n", "axial_load_n", "peak_load_n", "load_type", "load_cycles_per_min", "motion", "speed_rpm", "amplitude_deg", "swing_deg", "stroke_mm", "cycles_per_min", "temperature_c", "min_radial_load_n", "load_offset_mm", "tilting_moment_nm", "intermittent")
    NAME_FIELD_NUMBER: _ClassVar[int]
    SHARE_PERCENT_FIELD_NUMBER: _ClassVar[int]
    RADIAL_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    AXIAL_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    PEAK_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    LOAD_TYPE_FIELD_NUMBER: _ClassVar[int]
    LOAD_CYCLES_PER_MIN_FIELD_NUMBER: _ClassVar[int]
    MOTION_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    AMPLITUDE_DEG_FIELD_NUMBER: _ClassVar[int]
    SWING_DEG_FIELD_NUMBER: _ClassVar[int]
    STROKE_MM_FIELD_NUMBER: _ClassVar[int]
    CYCLES_PER_MIN_FIELD_NUMBER: _ClassVar[int]
    TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    MIN_RADIAL_LOAD_N_FIELD_NUMBER: _ClassVar[int]
    LOAD_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    TILTING_MOMENT_NM_FIELD_NUMBER: _ClassVar[int]
    INTERMITTENT_FIELD_NUMBER: _ClassVar[int]
    name: str
    share_percent: float
    radial_load_n: float
    axial_load_n: float
    peak_load_n: float
    load_type: LoadType
    load_cycles_per_min: float
    motion: Motion
    speed_rpm: float
    amplitude_deg: float
    swing_deg: float
    stroke_mm: float
    cycles_per_min: float
    temperature_c: float
    min_radial_load_n: float
    load_offset_mm: float
    tilting_moment_nm: float
    intermittent: bool
    def __init__(self, name: _Optional[str] = ..., share_percent: _Optional[float] = ..., radial_load_n: _Optional[float] = ..., axial_load_n: _Optional[float] = ..., peak_load_n: _Optional[float] = ..., load_type: _Optional[_Union[LoadType, str]] = ..., load_cycles_per_min: _Optional[float] = ..., motion: _Optional[_Union[Motion, str]] = ..., speed_rpm: _Optional[float] = ..., amplitude_deg: _Optional[float] = ..., swing_deg: _Optional[float] = ..., stroke_mm: _Optional[float] = ..., cycles_per_min: _Optional[float] = ..., temperature_c: _Optional[float] = ..., min_radial_load_n: _Optional[float] = ..., load_offset_mm: _Optional[float] = ..., tilting_moment_nm: _Optional[float] = ..., intermittent: _Optional[bool] = ...) -> None: ...

class Chemical(_message.Message):
    __slots__ = ("name", "concentration_percent")
    NAME_FIELD_NUMBER: _ClassVar[int]
    CONCENTRATION_PERCENT_FIELD_NUMBER: _ClassVar[int]
    name: str
    concentration_percent: float
    def __init__(self, name: _Optional[str] = ..., concentration_percent: _Optional[float] = ...) -> None: ...
