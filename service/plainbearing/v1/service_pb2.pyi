from plainbearing.v1 import catalog_pb2 as _catalog_pb2
from plainbearing.v1 import duty_pb2 as _duty_pb2
from plainbearing.v1 import result_pb2 as _result_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class RankBy(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    RANK_BY_UNSPECIFIED: _ClassVar[RankBy]
    RANK_BY_BEST_FIT: _ClassVar[RankBy]
    RANK_BY_LONGEST_LIFE: _ClassVar[RankBy]
    RANK_BY_LOWEST_PRICE: _ClassVar[RankBy]

class Detail(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    DETAIL_UNSPECIFIED: _ClassVar[Detail]
    DETAIL_FULL: _ClassVar[Detail]
    DETAIL_PROBLEMS: _ClassVar[Detail]
    DETAIL_NONE: _ClassVar[Detail]

class Units(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    UNITS_UNSPECIFIED: _ClassVar[Units]
    UNITS_METRIC: _ClassVar[Units]
    UNITS_INCH: _ClassVar[Units]
RANK_BY_UNSPECIFIED: RankBy
RANK_BY_BEST_FIT: RankBy
RANK_BY_LONGEST_LIFE: RankBy
RANK_BY_LOWEST_PRICE: RankBy
DETAIL_UNSPECIFIED: Detail
DETAIL_FULL: Detail
DETAIL_PROBLEMS: Detail
DETAIL_NONE: Detail
UNITS_UNSPECIFIED: Units
UNITS_METRIC: Units
UNITS_INCH: Units

class SelectRequest(_message.Message):
    __slots__ = ("id", "duty", "filter", "rank_by", "limit", "detail", "skip_suggestions", "rulebook_digest", "units", "order")
    ID_FIELD_NUMBER: _ClassVar[int]
    DUTY_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    RANK_BY_FIELD_NUMBER: _ClassVar[int]
    LIMIT_FIELD_NUMBER: _ClassVar[int]
    DETAIL_FIELD_NUMBER: _ClassVar[int]
    SKIP_SUGGESTIONS_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    UNITS_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    id: str
    duty: _duty_pb2.Duty
    filter: Filter
    rank_by: RankBy
    limit: int
    detail: Detail
    skip_suggestions: bool
    rulebook_digest: str
    units: Units
    order: Order
    def __init__(self, id: _Optional[str] = ..., duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ..., filter: _Optional[_Union[Filter, _Mapping]] = ..., rank_by: _Optional[_Union[RankBy, str]] = ..., limit: _Optional[int] = ..., detail: _Optional[_Union[Detail, str]] = ..., skip_suggestions: _Optional[bool] = ..., rulebook_digest: _Optional[str] = ..., units: _Optional[_Union[Units, str]] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class SelectResponse(_message.Message):
    __slots__ = ("id", "parts", "materials", "rejected_by_rule", "notes", "suggestions", "rulebook_digest", "decision_id", "sets", "set_leads", "remarks")
    class RejectedByRuleEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: int
        def __init__(self, key: _Optional[str] = ..., value: _Optional[int] = ...) -> None: ...
    ID_FIELD_NUMBER: _ClassVar[int]
    PARTS_FIELD_NUMBER: _ClassVar[int]
    MATERIALS_FIELD_NUMBER: _ClassVar[int]
    REJECTED_BY_RULE_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    SUGGESTIONS_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    DECISION_ID_FIELD_NUMBER: _ClassVar[int]
    SETS_FIELD_NUMBER: _ClassVar[int]
    SET_LEADS_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    id: str
    parts: _containers.RepeatedCompositeFieldContainer[_result_pb2.Result]
    materials: _containers.RepeatedCompositeFieldContainer[MaterialResult]
    rejected_by_rule: _containers.ScalarMap[str, int]
    notes: _containers.RepeatedScalarFieldContainer[str]
    suggestions: _containers.RepeatedCompositeFieldContainer[Suggestion]
    rulebook_digest: str
    decision_id: str
    sets: _containers.RepeatedCompositeFieldContainer[_result_pb2.PartSet]
    set_leads: bool
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    def __init__(self, id: _Optional[str] = ..., parts: _Optional[_Iterable[_Union[_result_pb2.Result, _Mapping]]] = ..., materials: _Optional[_Iterable[_Union[MaterialResult, _Mapping]]] = ..., rejected_by_rule: _Optional[_Mapping[str, int]] = ..., notes: _Optional[_Iterable[str]] = ..., suggestions: _Optional[_Iterable[_Union[Suggestion, _Mapping]]] = ..., rulebook_digest: _Optional[str] = ..., decision_id: _Optional[str] = ..., sets: _Optional[_Iterable[_Union[_result_pb2.PartSet, _Mapping]]] = ..., set_leads: _Optional[bool] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ...) -> None: ...

class Filter(_message.Message):
    __slots__ = ("materials", "forms", "stock_only", "makers", "shank", "thread", "hand", "part_numbers", "exclude_materials", "offered_only", "max_lead_time_days")
    MATERIALS_FIELD_NUMBER: _ClassVar[int]
    FORMS_FIELD_NUMBER: _ClassVar[int]
    STOCK_ONLY_FIELD_NUMBER: _ClassVar[int]
    MAKERS_FIELD_NUMBER: _ClassVar[int]
    SHANK_FIELD_NUMBER: _ClassVar[int]
    THREAD_FIELD_NUMBER: _ClassVar[int]
    HAND_FIELD_NUMBER: _ClassVar[int]
    PART_NUMBERS_FIELD_NUMBER: _ClassVar[int]
    EXCLUDE_MATERIALS_FIELD_NUMBER: _ClassVar[int]
    OFFERED_ONLY_FIELD_NUMBER: _ClassVar[int]
    MAX_LEAD_TIME_DAYS_FIELD_NUMBER: _ClassVar[int]
    materials: _containers.RepeatedScalarFieldContainer[str]
    forms: _containers.RepeatedScalarFieldContainer[_catalog_pb2.Form]
    stock_only: bool
    makers: _containers.RepeatedScalarFieldContainer[str]
    shank: str
    thread: str
    hand: str
    part_numbers: _containers.RepeatedScalarFieldContainer[str]
    exclude_materials: _containers.RepeatedScalarFieldContainer[str]
    offered_only: bool
    max_lead_time_days: float
    def __init__(self, materials: _Optional[_Iterable[str]] = ..., forms: _Optional[_Iterable[_Union[_catalog_pb2.Form, str]]] = ..., stock_only: _Optional[bool] = ..., makers: _Optional[_Iterable[str]] = ..., shank: _Optional[str] = ..., thread: _Optional[str] = ..., hand: _Optional[str] = ..., part_numbers: _Optional[_Iterable[str]] = ..., exclude_materials: _Optional[_Iterable[str]] = ..., offered_only: _Optional[bool] = ..., max_lead_time_days: _Optional[float] = ...) -> None: ...

class Order(_message.Message):
    __slots__ = ("customer", "quantity", "currency")
    CUSTOMER_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    CURRENCY_FIELD_NUMBER: _ClassVar[int]
    customer: str
    quantity: int
    currency: str
    def __init__(self, customer: _Optional[str] = ..., quantity: _Optional[int] = ..., currency: _Optional[str] = ...) -> None: ...

class MaterialResult(_message.Message):
    __slots__ = ("material", "verdict", "best_part_number", "life", "steps")
    MATERIAL_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    BEST_PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    LIFE_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    material: str
    verdict: _result_pb2.Verdict
    best_part_number: str
    life: _result_pb2.Life
    steps: _containers.RepeatedCompositeFieldContainer[_result_pb2.Step]
    def __init__(self, material: _Optional[str] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., best_part_number: _Optional[str] = ..., life: _Optional[_Union[_result_pb2.Life, _Mapping]] = ..., steps: _Optional[_Iterable[_Union[_result_pb2.Step, _Mapping]]] = ...) -> None: ...

class Suggestion(_message.Message):
    __slots__ = ("field", "value", "message", "part_number", "verdict", "life", "duty")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    LIFE_FIELD_NUMBER: _ClassVar[int]
    DUTY_FIELD_NUMBER: _ClassVar[int]
    field: str
    value: str
    message: str
    part_number: str
    verdict: _result_pb2.Verdict
    life: _result_pb2.Life
    duty: _duty_pb2.Duty
    def __init__(self, field: _Optional[str] = ..., value: _Optional[str] = ..., message: _Optional[str] = ..., part_number: _Optional[str] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., life: _Optional[_Union[_result_pb2.Life, _Mapping]] = ..., duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ...) -> None: ...

class EvaluateRequest(_message.Message):
    __slots__ = ("duty", "part_number", "custom_part", "detail", "id", "rulebook_digest", "with_headroom", "units", "order")
    DUTY_FIELD_NUMBER: _ClassVar[int]
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    CUSTOM_PART_FIELD_NUMBER: _ClassVar[int]
    DETAIL_FIELD_NUMBER: _ClassVar[int]
    ID_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    WITH_HEADROOM_FIELD_NUMBER: _ClassVar[int]
    UNITS_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    duty: _duty_pb2.Duty
    part_number: str
    custom_part: _catalog_pb2.Part
    detail: Detail
    id: str
    rulebook_digest: str
    with_headroom: bool
    units: Units
    order: Order
    def __init__(self, duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ..., part_number: _Optional[str] = ..., custom_part: _Optional[_Union[_catalog_pb2.Part, _Mapping]] = ..., detail: _Optional[_Union[Detail, str]] = ..., id: _Optional[str] = ..., rulebook_digest: _Optional[str] = ..., with_headroom: _Optional[bool] = ..., units: _Optional[_Union[Units, str]] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class EvaluateResponse(_message.Message):
    __slots__ = ("result", "notes", "rulebook_digest", "decision_id", "id", "set", "headroom", "remarks")
    RESULT_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    DECISION_ID_FIELD_NUMBER: _ClassVar[int]
    ID_FIELD_NUMBER: _ClassVar[int]
    SET_FIELD_NUMBER: _ClassVar[int]
    HEADROOM_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    result: _result_pb2.Result
    notes: _containers.RepeatedScalarFieldContainer[str]
    rulebook_digest: str
    decision_id: str
    id: str
    set: _result_pb2.PartSet
    headroom: _containers.RepeatedCompositeFieldContainer[_result_pb2.Headroom]
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    def __init__(self, result: _Optional[_Union[_result_pb2.Result, _Mapping]] = ..., notes: _Optional[_Iterable[str]] = ..., rulebook_digest: _Optional[str] = ..., decision_id: _Optional[str] = ..., id: _Optional[str] = ..., set: _Optional[_Union[_result_pb2.PartSet, _Mapping]] = ..., headroom: _Optional[_Iterable[_Union[_result_pb2.Headroom, _Mapping]]] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ...) -> None: ...

class ScreenRequest(_message.Message):
    __slots__ = ("id", "duty", "part_number", "filter", "rank_by", "detail", "custom_part", "rulebook_digest", "unread", "units", "order")
    ID_FIELD_NUMBER: _ClassVar[int]
    DUTY_FIELD_NUMBER: _ClassVar[int]
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    RANK_BY_FIELD_NUMBER: _ClassVar[int]
    DETAIL_FIELD_NUMBER: _ClassVar[int]
    CUSTOM_PART_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    UNREAD_FIELD_NUMBER: _ClassVar[int]
    UNITS_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    id: str
    duty: _duty_pb2.Duty
    part_number: str
    filter: Filter
    rank_by: RankBy
    detail: Detail
    custom_part: _catalog_pb2.Part
    rulebook_digest: str
    unread: _containers.RepeatedScalarFieldContainer[str]
    units: Units
    order: Order
    def __init__(self, id: _Optional[str] = ..., duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ..., part_number: _Optional[str] = ..., filter: _Optional[_Union[Filter, _Mapping]] = ..., rank_by: _Optional[_Union[RankBy, str]] = ..., detail: _Optional[_Union[Detail, str]] = ..., custom_part: _Optional[_Union[_catalog_pb2.Part, _Mapping]] = ..., rulebook_digest: _Optional[str] = ..., unread: _Optional[_Iterable[str]] = ..., units: _Optional[_Union[Units, str]] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class ScreenResponse(_message.Message):
    __slots__ = ("id", "verdict", "result", "reasons", "error", "rulebook_digest", "decision_id", "notes", "set", "remarks", "ruled_out_by")
    ID_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    RESULT_FIELD_NUMBER: _ClassVar[int]
    REASONS_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    DECISION_ID_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    SET_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    RULED_OUT_BY_FIELD_NUMBER: _ClassVar[int]
    id: str
    verdict: _result_pb2.Verdict
    result: _result_pb2.Result
    reasons: _containers.RepeatedScalarFieldContainer[str]
    error: Error
    rulebook_digest: str
    decision_id: str
    notes: _containers.RepeatedScalarFieldContainer[str]
    set: _result_pb2.PartSet
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    ruled_out_by: _containers.RepeatedCompositeFieldContainer[_result_pb2.Step]
    def __init__(self, id: _Optional[str] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., result: _Optional[_Union[_result_pb2.Result, _Mapping]] = ..., reasons: _Optional[_Iterable[str]] = ..., error: _Optional[_Union[Error, _Mapping]] = ..., rulebook_digest: _Optional[str] = ..., decision_id: _Optional[str] = ..., notes: _Optional[_Iterable[str]] = ..., set: _Optional[_Union[_result_pb2.PartSet, _Mapping]] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ..., ruled_out_by: _Optional[_Iterable[_Union[_result_pb2.Step, _Mapping]]] = ...) -> None: ...

class Error(_message.Message):
    __slots__ = ("code", "message", "field_violations")
    CODE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    FIELD_VIOLATIONS_FIELD_NUMBER: _ClassVar[int]
    code: str
    message: str
    field_violations: _containers.RepeatedCompositeFieldContainer[FieldViolation]
    def __init__(self, code: _Optional[str] = ..., message: _Optional[str] = ..., field_violations: _Optional[_Iterable[_Union[FieldViolation, _Mapping]]] = ...) -> None: ...

class FieldViolation(_message.Message):
    __slots__ = ("field", "description")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    field: str
    description: str
    def __init__(self, field: _Optional[str] = ..., description: _Optional[str] = ...) -> None: ...

class SelectMachineRequest(_message.Message):
    __slots__ = ("id", "joints", "filter", "rank_by", "detail", "rulebook_digest", "units", "order")
    ID_FIELD_NUMBER: _ClassVar[int]
    JOINTS_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    RANK_BY_FIELD_NUMBER: _ClassVar[int]
    DETAIL_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    UNITS_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    id: str
    joints: _containers.RepeatedCompositeFieldContainer[Joint]
    filter: Filter
    rank_by: RankBy
    detail: Detail
    rulebook_digest: str
    units: Units
    order: Order
    def __init__(self, id: _Optional[str] = ..., joints: _Optional[_Iterable[_Union[Joint, _Mapping]]] = ..., filter: _Optional[_Union[Filter, _Mapping]] = ..., rank_by: _Optional[_Union[RankBy, str]] = ..., detail: _Optional[_Union[Detail, str]] = ..., rulebook_digest: _Optional[str] = ..., units: _Optional[_Union[Units, str]] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class Joint(_message.Message):
    __slots__ = ("name", "count", "duty", "description", "part_number", "filter", "unread")
    NAME_FIELD_NUMBER: _ClassVar[int]
    COUNT_FIELD_NUMBER: _ClassVar[int]
    DUTY_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    UNREAD_FIELD_NUMBER: _ClassVar[int]
    name: str
    count: int
    duty: _duty_pb2.Duty
    description: str
    part_number: str
    filter: Filter
    unread: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, name: _Optional[str] = ..., count: _Optional[int] = ..., duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ..., description: _Optional[str] = ..., part_number: _Optional[str] = ..., filter: _Optional[_Union[Filter, _Mapping]] = ..., unread: _Optional[_Iterable[str]] = ...) -> None: ...

class SelectMachineResponse(_message.Message):
    __slots__ = ("id", "joints", "bill", "parts_joint_by_joint", "is_fewest", "notes", "remarks", "rulebook_digest", "decision_id")
    ID_FIELD_NUMBER: _ClassVar[int]
    JOINTS_FIELD_NUMBER: _ClassVar[int]
    BILL_FIELD_NUMBER: _ClassVar[int]
    PARTS_JOINT_BY_JOINT_FIELD_NUMBER: _ClassVar[int]
    IS_FEWEST_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    DECISION_ID_FIELD_NUMBER: _ClassVar[int]
    id: str
    joints: _containers.RepeatedCompositeFieldContainer[JointResult]
    bill: _containers.RepeatedCompositeFieldContainer[BillLine]
    parts_joint_by_joint: int
    is_fewest: bool
    notes: _containers.RepeatedScalarFieldContainer[str]
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    rulebook_digest: str
    decision_id: str
    def __init__(self, id: _Optional[str] = ..., joints: _Optional[_Iterable[_Union[JointResult, _Mapping]]] = ..., bill: _Optional[_Iterable[_Union[BillLine, _Mapping]]] = ..., parts_joint_by_joint: _Optional[int] = ..., is_fewest: _Optional[bool] = ..., notes: _Optional[_Iterable[str]] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ..., rulebook_digest: _Optional[str] = ..., decision_id: _Optional[str] = ...) -> None: ...

class JointResult(_message.Message):
    __slots__ = ("name", "count", "verdict", "result", "set", "own_best", "reasons", "unread", "notes", "remarks", "error")
    NAME_FIELD_NUMBER: _ClassVar[int]
    COUNT_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    RESULT_FIELD_NUMBER: _ClassVar[int]
    SET_FIELD_NUMBER: _ClassVar[int]
    OWN_BEST_FIELD_NUMBER: _ClassVar[int]
    REASONS_FIELD_NUMBER: _ClassVar[int]
    UNREAD_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    name: str
    count: int
    verdict: _result_pb2.Verdict
    result: _result_pb2.Result
    set: _result_pb2.PartSet
    own_best: str
    reasons: _containers.RepeatedScalarFieldContainer[str]
    unread: _containers.RepeatedScalarFieldContainer[str]
    notes: _containers.RepeatedScalarFieldContainer[str]
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    error: Error
    def __init__(self, name: _Optional[str] = ..., count: _Optional[int] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., result: _Optional[_Union[_result_pb2.Result, _Mapping]] = ..., set: _Optional[_Union[_result_pb2.PartSet, _Mapping]] = ..., own_best: _Optional[str] = ..., reasons: _Optional[_Iterable[str]] = ..., unread: _Optional[_Iterable[str]] = ..., notes: _Optional[_Iterable[str]] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ..., error: _Optional[_Union[Error, _Mapping]] = ...) -> None: ...

class BillLine(_message.Message):
    __slots__ = ("part_number", "quantity", "part", "maker", "joints", "verdict", "offer")
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    PART_FIELD_NUMBER: _ClassVar[int]
    MAKER_FIELD_NUMBER: _ClassVar[int]
    JOINTS_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    OFFER_FIELD_NUMBER: _ClassVar[int]
    part_number: str
    quantity: int
    part: _catalog_pb2.Part
    maker: str
    joints: _containers.RepeatedScalarFieldContainer[str]
    verdict: _result_pb2.Verdict
    offer: _result_pb2.Offer
    def __init__(self, part_number: _Optional[str] = ..., quantity: _Optional[int] = ..., part: _Optional[_Union[_catalog_pb2.Part, _Mapping]] = ..., maker: _Optional[str] = ..., joints: _Optional[_Iterable[str]] = ..., verdict: _Optional[_Union[_result_pb2.Verdict, str]] = ..., offer: _Optional[_Union[_result_pb2.Offer, _Mapping]] = ...) -> None: ...

class NarrowRequest(_message.Message):
    __slots__ = ("duty", "filter", "rulebook_digest", "units", "order")
    DUTY_FIELD_NUMBER: _ClassVar[int]
    FILTER_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    UNITS_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    duty: _duty_pb2.Duty
    filter: Filter
    rulebook_digest: str
    units: Units
    order: Order
    def __init__(self, duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ..., filter: _Optional[_Union[Filter, _Mapping]] = ..., rulebook_digest: _Optional[str] = ..., units: _Optional[_Union[Units, str]] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class NarrowResponse(_message.Message):
    __slots__ = ("materials", "choices", "missing", "notes", "rulebook_digest", "remarks")
    MATERIALS_FIELD_NUMBER: _ClassVar[int]
    CHOICES_FIELD_NUMBER: _ClassVar[int]
    MISSING_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    materials: _containers.RepeatedCompositeFieldContainer[MaterialResult]
    choices: _containers.RepeatedCompositeFieldContainer[Choice]
    missing: _containers.RepeatedScalarFieldContainer[str]
    notes: _containers.RepeatedScalarFieldContainer[str]
    rulebook_digest: str
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    def __init__(self, materials: _Optional[_Iterable[_Union[MaterialResult, _Mapping]]] = ..., choices: _Optional[_Iterable[_Union[Choice, _Mapping]]] = ..., missing: _Optional[_Iterable[str]] = ..., notes: _Optional[_Iterable[str]] = ..., rulebook_digest: _Optional[str] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ...) -> None: ...

class Choice(_message.Message):
    __slots__ = ("field", "value", "materials")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    MATERIALS_FIELD_NUMBER: _ClassVar[int]
    field: str
    value: str
    materials: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, field: _Optional[str] = ..., value: _Optional[str] = ..., materials: _Optional[_Iterable[str]] = ...) -> None: ...

class SizeRequest(_message.Message):
    __slots__ = ("duty", "material", "form", "detail", "rulebook_digest", "units", "order")
    DUTY_FIELD_NUMBER: _ClassVar[int]
    MATERIAL_FIELD_NUMBER: _ClassVar[int]
    FORM_FIELD_NUMBER: _ClassVar[int]
    DETAIL_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    UNITS_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    duty: _duty_pb2.Duty
    material: str
    form: _catalog_pb2.Form
    detail: Detail
    rulebook_digest: str
    units: Units
    order: Order
    def __init__(self, duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ..., material: _Optional[str] = ..., form: _Optional[_Union[_catalog_pb2.Form, str]] = ..., detail: _Optional[_Union[Detail, str]] = ..., rulebook_digest: _Optional[str] = ..., units: _Optional[_Union[Units, str]] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class SizeResponse(_message.Message):
    __slots__ = ("result", "notes", "least_shaft_diameter_mm", "on_least_shaft", "rulebook_digest", "decision_id", "remarks")
    RESULT_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    LEAST_SHAFT_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    ON_LEAST_SHAFT_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    DECISION_ID_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    result: _result_pb2.Result
    notes: _containers.RepeatedScalarFieldContainer[str]
    least_shaft_diameter_mm: float
    on_least_shaft: _result_pb2.Result
    rulebook_digest: str
    decision_id: str
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    def __init__(self, result: _Optional[_Union[_result_pb2.Result, _Mapping]] = ..., notes: _Optional[_Iterable[str]] = ..., least_shaft_diameter_mm: _Optional[float] = ..., on_least_shaft: _Optional[_Union[_result_pb2.Result, _Mapping]] = ..., rulebook_digest: _Optional[str] = ..., decision_id: _Optional[str] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ...) -> None: ...

class FindSubstitutesRequest(_message.Message):
    __slots__ = ("part_number", "lead_free", "duty", "detail", "makers", "rulebook_digest", "limit", "units", "order")
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    LEAD_FREE_FIELD_NUMBER: _ClassVar[int]
    DUTY_FIELD_NUMBER: _ClassVar[int]
    DETAIL_FIELD_NUMBER: _ClassVar[int]
    MAKERS_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    LIMIT_FIELD_NUMBER: _ClassVar[int]
    UNITS_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    part_number: str
    lead_free: bool
    duty: _duty_pb2.Duty
    detail: Detail
    makers: _containers.RepeatedScalarFieldContainer[str]
    rulebook_digest: str
    limit: int
    units: Units
    order: Order
    def __init__(self, part_number: _Optional[str] = ..., lead_free: _Optional[bool] = ..., duty: _Optional[_Union[_duty_pb2.Duty, _Mapping]] = ..., detail: _Optional[_Union[Detail, str]] = ..., makers: _Optional[_Iterable[str]] = ..., rulebook_digest: _Optional[str] = ..., limit: _Optional[int] = ..., units: _Optional[_Union[Units, str]] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class FindSubstitutesResponse(_message.Message):
    __slots__ = ("parts", "original", "notes", "rulebook_digest", "decision_id", "remarks")
    PARTS_FIELD_NUMBER: _ClassVar[int]
    ORIGINAL_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    DECISION_ID_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    parts: _containers.RepeatedCompositeFieldContainer[_result_pb2.Result]
    original: _result_pb2.Result
    notes: _containers.RepeatedScalarFieldContainer[str]
    rulebook_digest: str
    decision_id: str
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    def __init__(self, parts: _Optional[_Iterable[_Union[_result_pb2.Result, _Mapping]]] = ..., original: _Optional[_Union[_result_pb2.Result, _Mapping]] = ..., notes: _Optional[_Iterable[str]] = ..., rulebook_digest: _Optional[str] = ..., decision_id: _Optional[str] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ...) -> None: ...

class GetPartRequest(_message.Message):
    __slots__ = ("part_number", "order")
    PART_NUMBER_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    part_number: str
    order: Order
    def __init__(self, part_number: _Optional[str] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class GetPartResponse(_message.Message):
    __slots__ = ("part", "material", "rulebook_digest", "offer")
    PART_FIELD_NUMBER: _ClassVar[int]
    MATERIAL_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    OFFER_FIELD_NUMBER: _ClassVar[int]
    part: _catalog_pb2.Part
    material: _catalog_pb2.Material
    rulebook_digest: str
    offer: _result_pb2.Offer
    def __init__(self, part: _Optional[_Union[_catalog_pb2.Part, _Mapping]] = ..., material: _Optional[_Union[_catalog_pb2.Material, _Mapping]] = ..., rulebook_digest: _Optional[str] = ..., offer: _Optional[_Union[_result_pb2.Offer, _Mapping]] = ...) -> None: ...

class IdentifyRequest(_message.Message):
    __slots__ = ("text", "order")
    TEXT_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    text: str
    order: Order
    def __init__(self, text: _Optional[str] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class IdentifyResponse(_message.Message):
    __slots__ = ("readings", "names_a_bearing", "notes", "rulebook_digest", "remarks", "other_thing")
    READINGS_FIELD_NUMBER: _ClassVar[int]
    NAMES_A_BEARING_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    OTHER_THING_FIELD_NUMBER: _ClassVar[int]
    readings: _containers.RepeatedCompositeFieldContainer[Reading]
    names_a_bearing: bool
    notes: _containers.RepeatedScalarFieldContainer[str]
    rulebook_digest: str
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    other_thing: str
    def __init__(self, readings: _Optional[_Iterable[_Union[Reading, _Mapping]]] = ..., names_a_bearing: _Optional[bool] = ..., notes: _Optional[_Iterable[str]] = ..., rulebook_digest: _Optional[str] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ..., other_thing: _Optional[str] = ...) -> None: ...

class Reading(_message.Message):
    __slots__ = ("form", "inside_diameter_mm", "outside_diameter_mm", "length_mm", "maker", "kind", "part", "same_size", "designation", "description", "sealed", "doubt", "notes", "remarks", "lead_free", "shank", "thread", "hand", "dimension_series")
    FORM_FIELD_NUMBER: _ClassVar[int]
    INSIDE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    OUTSIDE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    MAKER_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    PART_FIELD_NUMBER: _ClassVar[int]
    SAME_SIZE_FIELD_NUMBER: _ClassVar[int]
    DESIGNATION_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    SEALED_FIELD_NUMBER: _ClassVar[int]
    DOUBT_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    REMARKS_FIELD_NUMBER: _ClassVar[int]
    LEAD_FREE_FIELD_NUMBER: _ClassVar[int]
    SHANK_FIELD_NUMBER: _ClassVar[int]
    THREAD_FIELD_NUMBER: _ClassVar[int]
    HAND_FIELD_NUMBER: _ClassVar[int]
    DIMENSION_SERIES_FIELD_NUMBER: _ClassVar[int]
    form: _catalog_pb2.Form
    inside_diameter_mm: float
    outside_diameter_mm: float
    length_mm: float
    maker: str
    kind: str
    part: _catalog_pb2.Part
    same_size: _containers.RepeatedCompositeFieldContainer[_catalog_pb2.Part]
    designation: str
    description: str
    sealed: bool
    doubt: str
    notes: _containers.RepeatedScalarFieldContainer[str]
    remarks: _containers.RepeatedCompositeFieldContainer[Remark]
    lead_free: bool
    shank: str
    thread: str
    hand: str
    dimension_series: str
    def __init__(self, form: _Optional[_Union[_catalog_pb2.Form, str]] = ..., inside_diameter_mm: _Optional[float] = ..., outside_diameter_mm: _Optional[float] = ..., length_mm: _Optional[float] = ..., maker: _Optional[str] = ..., kind: _Optional[str] = ..., part: _Optional[_Union[_catalog_pb2.Part, _Mapping]] = ..., same_size: _Optional[_Iterable[_Union[_catalog_pb2.Part, _Mapping]]] = ..., designation: _Optional[str] = ..., description: _Optional[str] = ..., sealed: _Optional[bool] = ..., doubt: _Optional[str] = ..., notes: _Optional[_Iterable[str]] = ..., remarks: _Optional[_Iterable[_Union[Remark, _Mapping]]] = ..., lead_free: _Optional[bool] = ..., shank: _Optional[str] = ..., thread: _Optional[str] = ..., hand: _Optional[str] = ..., dimension_series: _Optional[str] = ...) -> None: ...

class ListPartsRequest(_message.Message):
    __slots__ = ("filter", "shaft_diameter_mm", "max_shaft_diameter_mm", "page_size", "page_token", "order")
    FILTER_FIELD_NUMBER: _ClassVar[int]
    SHAFT_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_SHAFT_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    filter: Filter
    shaft_diameter_mm: float
    max_shaft_diameter_mm: float
    page_size: int
    page_token: str
    order: Order
    def __init__(self, filter: _Optional[_Union[Filter, _Mapping]] = ..., shaft_diameter_mm: _Optional[float] = ..., max_shaft_diameter_mm: _Optional[float] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., order: _Optional[_Union[Order, _Mapping]] = ...) -> None: ...

class ListPartsResponse(_message.Message):
    __slots__ = ("parts", "next_page_token", "total_size", "rulebook_digest")
    PARTS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    TOTAL_SIZE_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    parts: _containers.RepeatedCompositeFieldContainer[_catalog_pb2.Part]
    next_page_token: str
    total_size: int
    rulebook_digest: str
    def __init__(self, parts: _Optional[_Iterable[_Union[_catalog_pb2.Part, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., total_size: _Optional[int] = ..., rulebook_digest: _Optional[str] = ...) -> None: ...

class ListMaterialsRequest(_message.Message):
    __slots__ = ("page_size", "page_token")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListMaterialsResponse(_message.Message):
    __slots__ = ("materials", "next_page_token", "total_size", "rulebook_digest")
    MATERIALS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    TOTAL_SIZE_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    materials: _containers.RepeatedCompositeFieldContainer[_catalog_pb2.Material]
    next_page_token: str
    total_size: int
    rulebook_digest: str
    def __init__(self, materials: _Optional[_Iterable[_Union[_catalog_pb2.Material, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., total_size: _Optional[int] = ..., rulebook_digest: _Optional[str] = ...) -> None: ...

class ListRulesRequest(_message.Message):
    __slots__ = ("page_size", "page_token")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListRulesResponse(_message.Message):
    __slots__ = ("rules", "next_page_token", "total_size", "rulebook_digest")
    RULES_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    TOTAL_SIZE_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    rules: _containers.RepeatedCompositeFieldContainer[Rule]
    next_page_token: str
    total_size: int
    rulebook_digest: str
    def __init__(self, rules: _Optional[_Iterable[_Union[Rule, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., total_size: _Optional[int] = ..., rulebook_digest: _Optional[str] = ...) -> None: ...

class Rule(_message.Message):
    __slots__ = ("id", "description", "message", "source", "location")
    ID_FIELD_NUMBER: _ClassVar[int]
    DESCRIPTION_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    LOCATION_FIELD_NUMBER: _ClassVar[int]
    id: str
    description: str
    message: str
    source: str
    location: str
    def __init__(self, id: _Optional[str] = ..., description: _Optional[str] = ..., message: _Optional[str] = ..., source: _Optional[str] = ..., location: _Optional[str] = ...) -> None: ...

class ListTermsRequest(_message.Message):
    __slots__ = ("field", "page_size", "page_token", "typed")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    TYPED_FIELD_NUMBER: _ClassVar[int]
    field: str
    page_size: int
    page_token: str
    typed: str
    def __init__(self, field: _Optional[str] = ..., page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., typed: _Optional[str] = ...) -> None: ...

class ListTermsResponse(_message.Message):
    __slots__ = ("terms", "next_page_token", "total_size", "rulebook_digest")
    TERMS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    TOTAL_SIZE_FIELD_NUMBER: _ClassVar[int]
    RULEBOOK_DIGEST_FIELD_NUMBER: _ClassVar[int]
    terms: _containers.RepeatedCompositeFieldContainer[Term]
    next_page_token: str
    total_size: int
    rulebook_digest: str
    def __init__(self, terms: _Optional[_Iterable[_Union[Term, _Mapping]]] = ..., next_page_token: _Optional[str] = ..., total_size: _Optional[int] = ..., rulebook_digest: _Optional[str] = ...) -> None: ...

class Term(_message.Message):
    __slots__ = ("field", "name", "synonyms")
    FIELD_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    SYNONYMS_FIELD_NUMBER: _ClassVar[int]
    field: str
    name: str
    synonyms: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, field: _Optional[str] = ..., name: _Optional[str] = ..., synonyms: _Optional[_Iterable[str]] = ...) -> None: ...

class Remark(_message.Message):
    __slots__ = ("id", "message", "field", "value")
    ID_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    FIELD_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    id: str
    message: str
    field: str
    value: str
    def __init__(self, id: _Optional[str] = ..., message: _Optional[str] = ..., field: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
