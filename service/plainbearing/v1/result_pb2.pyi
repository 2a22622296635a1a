from plainbearing.v1 import catalog_pb2 as _catalog_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Verdict(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    VERDICT_UNSPECIFIED: _ClassVar[Verdict]
    VERDICT_SUITABLE: _ClassVar[Verdict]
    VERDICT_CAUTION: _ClassVar[Verdict]
    VERDICT_REVIEW: _ClassVar[Verdict]
    VERDICT_REJECTED: _ClassVar[Verdict]

class Outcome(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    OUTCOME_UNSPECIFIED: _ClassVar[Outcome]
    OUTCOME_INFO: _ClassVar[Outcome]
    OUTCOME_PASS: _ClassVar[Outcome]
    OUTCOME_CAUTION: _ClassVar[Outcome]
    OUTCOME_REVIEW: _ClassVar[Outcome]
    OUTCOME_REJECT: _ClassVar[Outcome]

class Basis(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    BASIS_UNSPECIFIED: _ClassVar[Basis]
    BASIS_PRINTED: _ClassVar[Basis]
    BASIS_REBUILT: _ClassVar[Basis]
    BASIS_ASSUMED: _ClassVar[Basis]
    BASIS_CALLER: _ClassVar[Basis]
VERDICT_UNSPECIFIED: Verdict
VERDICT_SUITABLE: Verdict
VERDICT_CAUTION: Verdict
VERDICT_REVIEW: Verdict
VERDICT_REJECTED: Verdict
OUTCOME_UNSPECIFIED: Outcome
OUTCOME_INFO: Outcome
OUTCOME_PASS: Outcome
OUTCOME_CAUTION: Outcome
OUTCOME_REVIEW: Outcome
OUTCOME_REJECT: Outcome
BASIS_UNSPECIFIED: Basis
BASIS_PRINTED: Basis
BASIS_REBUILT: Basis
BASIS_ASSUMED: Basis
BASIS_CALLER: Basis

class Result(_message.Message):
    __slots__ = ("part", "verdict", "life", "specific_load_mpa", "sliding_speed_m_s", "pv_mpa_m_s", "installation", "trail", "summary", "governing_step", "usage", "quantity", "checks", "offer")
    PART_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    LIFE_FIELD_NUMBER: _ClassVar[int]
    SPECIFIC_LOAD_MPA_FIELD_NUMBER: _ClassVar[int]
    SLIDING_SPEED_M_S_FIELD_NUMBER: _ClassVar[int]
    PV_MPA_M_S_FIELD_NUMBER: _ClassVar[int]
    INSTALLATION_FIELD_NUMBER: _ClassVar[int]
    TRAIL_FIELD_NUMBER: _ClassVar[int]
    SUMMARY_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_STEP_FIELD_NUMBER: _ClassVar[int]
    USAGE_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    CHECKS_FIELD_NUMBER: _ClassVar[int]
    OFFER_FIELD_NUMBER: _ClassVar[int]
    part: _catalog_pb2.Part
    verdict: Verdict
    life: Life
    specific_load_mpa: float
    sliding_speed_m_s: float
    pv_mpa_m_s: float
    installation: Installation
    trail: _containers.RepeatedCompositeFieldContainer[Step]
    summary: str
    governing_step: str
    usage: float
    quantity: int
    checks: _containers.RepeatedCompositeFieldContainer[Check]
    offer: Offer
    def __init__(self, part: _Optional[_Union[_catalog_pb2.Part, _Mapping]] = ..., verdict: _Optional[_Union[Verdict, str]] = ..., life: _Optional[_Union[Life, _Mapping]] = ..., specific_load_mpa: _Optional[float] = ..., sliding_speed_m_s: _Optional[float] = ..., pv_mpa_m_s: _Optional[float] = ..., installation: _Optional[_Union[Installation, _Mapping]] = ..., trail: _Optional[_Iterable[_Union[Step, _Mapping]]] = ..., summary: _Optional[str] = ..., governing_step: _Optional[str] = ..., usage: _Optional[float] = ..., quantity: _Optional[int] = ..., checks: _Optional[_Iterable[_Union[Check, _Mapping]]] = ..., offer: _Optional[_Union[Offer, _Mapping]] = ...) -> None: ...

class Offer(_message.Message):
    __slots__ = ("sku", "quantity", "unit_price", "total", "currency", "stock", "lead_time_days")
    SKU_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    UNIT_PRICE_FIELD_NUMBER: _ClassVar[int]
    TOTAL_FIELD_NUMBER: _ClassVar[int]
    CURRENCY_FIELD_NUMBER: _ClassVar[int]
    STOCK_FIELD_NUMBER: _ClassVar[int]
    LEAD_TIME_DAYS_FIELD_NUMBER: _ClassVar[int]
    sku: str
    quantity: int
    unit_price: str
    total: str
    currency: str
    stock: float
    lead_time_days: int
    def __init__(self, sku: _Optional[str] = ..., quantity: _Optional[int] = ..., unit_price: _Optional[str] = ..., total: _Optional[str] = ..., currency: _Optional[str] = ..., stock: _Optional[float] = ..., lead_time_days: _Optional[int] = ...) -> None: ...

class Check(_message.Message):
    __slots__ = ("topic", "outcome", "step", "usage")
    TOPIC_FIELD_NUMBER: _ClassVar[int]
    OUTCOME_FIELD_NUMBER: _ClassVar[int]
    STEP_FIELD_NUMBER: _ClassVar[int]
    USAGE_FIELD_NUMBER: _ClassVar[int]
    topic: str
    outcome: Outcome
    step: str
    usage: float
    def __init__(self, topic: _Optional[str] = ..., outcome: _Optional[_Union[Outcome, str]] = ..., step: _Optional[str] = ..., usage: _Optional[float] = ...) -> None: ...

class PartSet(_message.Message):
    __slots__ = ("part_number", "verdict", "life", "summary", "members", "price", "offer")
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    LIFE_FIELD_NUMBER: _ClassVar[int]
    SUMMARY_FIELD_NUMBER: _ClassVar[int]
    MEMBERS_FIELD_NUMBER: _ClassVar[int]
    PRICE_FIELD_NUMBER: _ClassVar[int]
    OFFER_FIELD_NUMBER: _ClassVar[int]
    part_number: str
    verdict: Verdict
    life: Life
    summary: str
    members: _containers.RepeatedCompositeFieldContainer[Member]
    price: float
    offer: Offer
    def __init__(self, part_number: _Optional[str] = ..., verdict: _Optional[_Union[Verdict, str]] = ..., life: _Optional[_Union[Life, _Mapping]] = ..., summary: _Optional[str] = ..., members: _Optional[_Iterable[_Union[Member, _Mapping]]] = ..., price: _Optional[float] = ..., offer: _Optional[_Union[Offer, _Mapping]] = ...) -> None: ...

class Member(_message.Message):
    __slots__ = ("role", "quantity", "result")
    ROLE_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    RESULT_FIELD_NUMBER: _ClassVar[int]
    role: str
    quantity: int
    result: Result
    def __init__(self, role: _Optional[str] = ..., quantity: _Optional[int] = ..., result: _Optional[_Union[Result, _Mapping]] = ...) -> None: ...

class Headroom(_message.Message):
    __slots__ = ("field", "now", "most", "ended_by", "message", "life")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    NOW_FIELD_NUMBER: _ClassVar[int]
    MOST_FIELD_NUMBER: _ClassVar[int]
    ENDED_BY_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    LIFE_FIELD_NUMBER: _ClassVar[int]
    field: str
    now: float
    most: float
    ended_by: str
    message: str
    life: Life
    def __init__(self, field: _Optional[str] = ..., now: _Optional[float] = ..., most: _Optional[float] = ..., ended_by: _Optional[str] = ..., message: _Optional[str] = ..., life: _Optional[_Union[Life, _Mapping]] = ...) -> None: ...

class Life(_message.Message):
    __slots__ = ("hours", "cycles", "hours_high", "limited_by", "basis", "years", "governing_case")
    HOURS_FIELD_NUMBER: _ClassVar[int]
    CYCLES_FIELD_NUMBER: _ClassVar[int]
    HOURS_HIGH_FIELD_NUMBER: _ClassVar[int]
    LIMITED_BY_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    YEARS_FIELD_NUMBER: _ClassVar[int]
    GOVERNING_CASE_FIELD_NUMBER: _ClassVar[int]
    hours: float
    cycles: float
    hours_high: float
    limited_by: str
    basis: Basis
    years: float
    governing_case: str
    def __init__(self, hours: _Optional[float] = ..., cycles: _Optional[float] = ..., hours_high: _Optional[float] = ..., limited_by: _Optional[str] = ..., basis: _Optional[_Union[Basis, str]] = ..., years: _Optional[float] = ..., governing_case: _Optional[str] = ...) -> None: ...

class Step(_message.Message):
    __slots__ = ("id", "outcome", "message", "value", "limit", "unit", "basis", "source", "value_high", "usage", "load_case", "topic")
    ID_FIELD_NUMBER: _ClassVar[int]
    OUTCOME_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    LIMIT_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    BASIS_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    VALUE_HIGH_FIELD_NUMBER: _ClassVar[int]
    USAGE_FIELD_NUMBER: _ClassVar[int]
    LOAD_CASE_FIELD_NUMBER: _ClassVar[int]
    TOPIC_FIELD_NUMBER: _ClassVar[int]
    id: str
    outcome: Outcome
    message: str
    value: float
    limit: float
    unit: str
    basis: Basis
    source: str
    value_high: float
    usage: float
    load_case: str
    topic: str
    def __init__(self, id: _Optional[str] = ..., outcome: _Optional[_Union[Outcome, str]] = ..., message: _Optional[str] = ..., value: _Optional[float] = ..., limit: _Optional[float] = ..., unit: _Optional[str] = ..., basis: _Optional[_Union[Basis, str]] = ..., source: _Optional[str] = ..., value_high: _Optional[float] = ..., usage: _Optional[float] = ..., load_case: _Optional[str] = ..., topic: _Optional[str] = ...) -> None: ...

class Installation(_message.Message):
    __slots__ = ("shaft_class", "shaft_mm", "housing_class", "housing_mm", "fitted_bore_mm", "clearance_mm", "shaft_reduction_mm", "housing_reduction_mm", "roughness_um", "min_hardness_hrc", "recess_diameter_mm", "recess_depth_mm", "debris_grooves", "friction_torque_nm", "friction_force_n", "housing_compression_mpa", "housing_tension_mpa", "notes", "cold_clearance_mm", "hot_clearance_mm", "worn_clearance_mm", "joint_torque_nm", "min_shaft_yield_mpa")
    SHAFT_CLASS_FIELD_NUMBER: _ClassVar[int]
    SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    HOUSING_CLASS_FIELD_NUMBER: _ClassVar[int]
    HOUSING_MM_FIELD_NUMBER: _ClassVar[int]
    FITTED_BORE_MM_FIELD_NUMBER: _ClassVar[int]
    CLEARANCE_MM_FIELD_NUMBER: _ClassVar[int]
    SHAFT_REDUCTION_MM_FIELD_NUMBER: _ClassVar[int]
    HOUSING_REDUCTION_MM_FIELD_NUMBER: _ClassVar[int]
    ROUGHNESS_UM_FIELD_NUMBER: _ClassVar[int]
    MIN_HARDNESS_HRC_FIELD_NUMBER: _ClassVar[int]
    RECESS_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    RECESS_DEPTH_MM_FIELD_NUMBER: _ClassVar[int]
    DEBRIS_GROOVES_FIELD_NUMBER: _ClassVar[int]
    FRICTION_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    FRICTION_FORCE_N_FIELD_NUMBER: _ClassVar[int]
    HOUSING_COMPRESSION_MPA_FIELD_NUMBER: _ClassVar[int]
    HOUSING_TENSION_MPA_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    COLD_CLEARANCE_MM_FIELD_NUMBER: _ClassVar[int]
    HOT_CLEARANCE_MM_FIELD_NUMBER: _ClassVar[int]
    WORN_CLEARANCE_MM_FIELD_NUMBER: _ClassVar[int]
    JOINT_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MIN_SHAFT_YIELD_MPA_FIELD_NUMBER: _ClassVar[int]
    shaft_class: str
    shaft_mm: _catalog_pb2.Limits
    housing_class: str
    housing_mm: _catalog_pb2.Limits
    fitted_bore_mm: _catalog_pb2.Limits
    clearance_mm: _catalog_pb2.Limits
    shaft_reduction_mm: float
    housing_reduction_mm: float
    roughness_um: _catalog_pb2.Limits
    min_hardness_hrc: float
    recess_diameter_mm: float
    recess_depth_mm: _catalog_pb2.Limits
    debris_grooves: float
    friction_torque_nm: _catalog_pb2.Limits
    friction_force_n: _catalog_pb2.Limits
    housing_compression_mpa: float
    housing_tension_mpa: float
    notes: _containers.RepeatedCompositeFieldContainer[Step]
    cold_clearance_mm: _catalog_pb2.Limits
    hot_clearance_mm: _catalog_pb2.Limits
    worn_clearance_mm: _catalog_pb2.Limits
    joint_torque_nm: _catalog_pb2.Limits
    min_shaft_yield_mpa: float
    def __init__(self, shaft_class: _Optional[str] = ..., shaft_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., housing_class: _Optional[str] = ..., housing_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., fitted_bore_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., clearance_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., shaft_reduction_mm: _Optional[float] = ..., housing_reduction_mm: _Optional[float] = ..., roughness_um: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., min_hardness_hrc: _Optional[float] = ..., recess_diameter_mm: _Optional[float] = ..., recess_depth_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., debris_grooves: _Optional[float] = ..., friction_torque_nm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., friction_force_n: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., housing_compression_mpa: _Optional[float] = ..., housing_tension_mpa: _Optional[float] = ..., notes: _Optional[_Iterable[_Union[Step, _Mapping]]] = ..., cold_clearance_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., hot_clearance_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., worn_clearance_mm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., joint_torque_nm: _Optional[_Union[_catalog_pb2.Limits, _Mapping]] = ..., min_shaft_yield_mpa: _Optional[float] = ...) -> None: ...
