from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Form(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    FORM_UNSPECIFIED: _ClassVar[Form]
    FORM_BUSH: _ClassVar[Form]
    FORM_FLANGED_BUSH: _ClassVar[Form]
    FORM_THRUST_WASHER: _ClassVar[Form]
    FORM_FLANGED_WASHER: _ClassVar[Form]
    FORM_PLATE: _ClassVar[Form]
    FORM_SPHERICAL: _ClassVar[Form]
    FORM_ROD_END: _ClassVar[Form]
    FORM_ANGULAR_CONTACT: _ClassVar[Form]
    FORM_SPHERICAL_THRUST: _ClassVar[Form]

class Supply(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    SUPPLY_UNSPECIFIED: _ClassVar[Supply]
    SUPPLY_STOCK: _ClassVar[Supply]
    SUPPLY_MADE_TO_LENGTH: _ClassVar[Supply]
    SUPPLY_MADE_TO_ORDER: _ClassVar[Supply]
FORM_UNSPECIFIED: Form
FORM_BUSH: Form
FORM_FLANGED_BUSH: Form
FORM_THRUST_WASHER: Form
FORM_FLANGED_WASHER: Form
FORM_PLATE: Form
FORM_SPHERICAL: Form
FORM_ROD_END: Form
FORM_ANGULAR_CONTACT: Form
FORM_SPHERICAL_THRUST: Form
SUPPLY_UNSPECIFIED: Supply
SUPPLY_STOCK: Supply
SUPPLY_MADE_TO_LENGTH: Supply
SUPPLY_MADE_TO_ORDER: Supply

class Part(_message.Message):
    __slots__ = ("part_number", "material", "form", "inside_diameter_mm", "outside_diameter_mm", "length_mm", "flange_diameter_mm", "flange_thickness_mm", "width_mm", "thickness_mm", "total_width_mm", "outer_width_mm", "sphere_diameter_mm", "dynamic_capacity_n", "static_capacity_n", "tilt_deg", "tilt_at_most_deg", "mass_kg", "sealed", "oil_holes", "supply", "series", "shaft_class", "housing_class", "limits_mm", "corrections", "doubt", "price", "stock", "axial_dynamic_capacity_n", "axial_static_capacity_n", "shank", "thread", "hand", "dimension_series", "centre_to_end_mm", "housing_capacity_n", "housing_load_factor", "housing_axial_share")
    class LimitsMmEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: Limits
        def __init__(self, key: _Optional[str] = ..., value: _Optional[_Union[Limits, _Mapping]] = ...) -> None: ...
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    MATERIAL_FIELD_NUMBER: _ClassVar[int]
    FORM_FIELD_NUMBER: _ClassVar[int]
    INSIDE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    OUTSIDE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    FLANGE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    FLANGE_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    TOTAL_WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    OUTER_WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    SPHERE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    DYNAMIC_CAPACITY_N_FIELD_NUMBER: _ClassVar[int]
    STATIC_CAPACITY_N_FIELD_NUMBER: _ClassVar[int]
    TILT_DEG_FIELD_NUMBER: _ClassVar[int]
    TILT_AT_MOST_DEG_FIELD_NUMBER: _ClassVar[int]
    MASS_KG_FIELD_NUMBER: _ClassVar[int]
    SEALED_FIELD_NUMBER: _ClassVar[int]
    OIL_HOLES_FIELD_NUMBER: _ClassVar[int]
    SUPPLY_FIELD_NUMBER: _ClassVar[int]
    SERIES_FIELD_NUMBER: _ClassVar[int]
    SHAFT_CLASS_FIELD_NUMBER: _ClassVar[int]
    HOUSING_CLASS_FIELD_NUMBER: _ClassVar[int]
    LIMITS_MM_FIELD_NUMBER: _ClassVar[int]
    CORRECTIONS_FIELD_NUMBER: _ClassVar[int]
    DOUBT_FIELD_NUMBER: _ClassVar[int]
    PRICE_FIELD_NUMBER: _ClassVar[int]
    STOCK_FIELD_NUMBER: _ClassVar[int]
    AXIAL_DYNAMIC_CAPACITY_N_FIELD_NUMBER: _ClassVar[int]
    AXIAL_STATIC_CAPACITY_N_FIELD_NUMBER: _ClassVar[int]
    SHANK_FIELD_NUMBER: _ClassVar[int]
    THREAD_FIELD_NUMBER: _ClassVar[int]
    HAND_FIELD_NUMBER: _ClassVar[int]
    DIMENSION_SERIES_FIELD_NUMBER: _ClassVar[int]
    CENTRE_TO_END_MM_FIELD_NUMBER: _ClassVar[int]
    HOUSING_CAPACITY_N_FIELD_NUMBER: _ClassVar[int]
    HOUSING_LOAD_FACTOR_FIELD_NUMBER: _ClassVar[int]
    HOUSING_AXIAL_SHARE_FIELD_NUMBER: _ClassVar[int]
    part_number: str
    material: str
    form: Form
    inside_diameter_mm: float
    outside_diameter_mm: float
    length_mm: float
    flange_diameter_mm: float
    flange_thickness_mm: float
    width_mm: float
    thickness_mm: float
    total_width_mm: float
    outer_width_mm: float
    sphere_diameter_mm: float
    dynamic_capacity_n: float
    static_capacity_n: float
    tilt_deg: float
    tilt_at_most_deg: float
    mass_kg: float
    sealed: bool
    oil_holes: bool
    supply: Supply
    series: str
    shaft_class: str
    housing_class: str
    limits_mm: _containers.MessageMap[str, Limits]
    corrections: str
    doubt: str
    price: float
    stock: float
    axial_dynamic_capacity_n: float
    axial_static_capacity_n: float
    shank: str
    thread: str
    hand: str
    dimension_series: str
    centre_to_end_mm: float
    housing_capacity_n: float
    housing_load_factor: float
    housing_axial_share: float
    def __init__(self, part_number: _Optional[str] = ..., material: _Optional[str] = ..., form: _Optional[_Union[Form, str]] = ..., inside_diameter_mm: _Optional[float] = ..., outside_diameter_mm: _Optional[float] = ..., length_mm: _Optional[float] = ..., flange_diameter_mm: _Optional[float] = ..., flange_thickness_mm: _Optional[float] = ..., width_mm: _Optional[float] = ..., thickness_mm: _Optional[float] = ..., total_width_mm: _Optional[float] = ..., outer_width_mm: _Optional[float] = ..., sphere_diameter_mm: _Optional[float] = ..., dynamic_capacity_n: _Optional[float] = ..., static_capacity_n: _Optional[float] = ..., tilt_deg: _Optional[float] = ..., tilt_at_most_deg: _Optional[float] = ..., mass_kg: _Optional[float] = ..., sealed: _Optional[bool] = ..., oil_holes: _Optional[bool] = ..., supply: _Optional[_Union[Supply, str]] = ..., series: _Optional[str] = ..., shaft_class: _Optional[str] = ..., housing_class: _Optional[str] = ..., limits_mm: _Optional[_Mapping[str, Limits]] = ..., corrections: _Optional[str] = ..., doubt: _Optional[str] = ..., price: _Optional[float] = ..., stock: _Optional[float] = ..., axial_dynamic_capacity_n: _Optional[float] = ..., axial_static_capacity_n: _Optional[float] = ..., shank: _Optional[str] = ..., thread: _Optional[str] = ..., hand: _Optional[str] = ..., dimension_series: _Optional[str] = ..., centre_to_end_mm: _Optional[float] = ..., housing_capacity_n: _Optional[float] = ..., housing_load_factor: _Optional[float] = ..., housing_axial_share: _Optional[float] = ...) -> None: ...

class Limits(_message.Message):
    __slots__ = ("min", "max")
    MIN_FIELD_NUMBER: _ClassVar[int]
    MAX_FIELD_NUMBER: _ClassVar[int]
    min: float
    max: float
    def __init__(self, min: _Optional[float] = ..., max: _Optional[float] = ...) -> None: ...

class Material(_message.Message):
    __slots__ = ("id", "maker", "family", "description", "source", "forms", "properties", "chart")
    class ChartEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: int
        def __init__(self, key: _Optional[str] = ..., value: _Optional[int] = ...) -> None: ...
    ID_FIELD_NUMBER: _ClassVar[int]
    MAKER_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    FORMS_FIELD_NUMBER: _ClassVar[int]
    PROPERTIES_FIELD_NUMBER: _ClassVar[int]
    CHART_FIELD_NUMBER: _ClassVar[int]
    id: str
    maker: str
    family: str
    description: str
    source: str
    forms: _containers.RepeatedScalarFieldContainer[Form]
    properties: _containers.RepeatedCompositeFieldContainer[Property]
    chart: _containers.ScalarMap[str, int]
    def __init__(self, id: _Optional[str] = ..., maker: _Optional[str] = ..., family: _Optional[str] = ..., description: _Optional[str] = ..., source: _Optional[str] = ..., forms: _Optional[_Iterable[_Union[Form, str]]] = ..., properties: _Optional[_Iterable[_Union[Property, _Mapping]]] = ..., chart: _Optional[_Mapping[str, int]] = ...) -> None: ...

class Property(_message.Message):
    __slots__ = ("name", "value", "unit")
    NAME_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    name: str
    value: float
    unit: str
    def __init__(self, name: _Optional[str] = ..., value: _Optional[float] = ..., unit: _Optional[str] = ...) -> None: ...
