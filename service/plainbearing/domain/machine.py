"""A machine's joints, and the parts chosen for them. service.proto says what each field means."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from plainbearing.domain.answers import PartSet
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import PlainbearingError
from plainbearing.domain.order import Offer
from plainbearing.domain.part import Part
from plainbearing.domain.remark import HasRemarks, Remark
from plainbearing.domain.result import Result, Verdict

MAX_JOINTS = 200


@dataclass(frozen=True, kw_only=True)
class Joint:
    """One kind of joint in a machine.

    count: how many of them the machine has.
    part_number: a part or a set that is already decided. It is checked, and others may share it.
    filter: arguments such as `makers`, which replace the machine's for this joint.
    unread: what the caller could not read of the duty. The verdict is then review at best.
    """

    name: str = ""
    description: str = ""
    count: int = 1
    duty: Duty = field(default_factory=Duty)
    part_number: str = ""
    filter: Mapping[str, Any] = field(default_factory=dict)
    unread: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class JointResult(HasRemarks):
    """What one joint gets. With an `error` it has no verdict, and where nothing fits no result."""

    name: str
    count: int
    verdict: Verdict | None = None
    result: Result | None = None
    set: PartSet | None = None
    own_best: str = ""
    reasons: Sequence[str] = ()
    unread: Sequence[str] = ()
    notes: Sequence[Remark] = ()
    error: PlainbearingError | None = None


@dataclass(frozen=True, kw_only=True)
class BillLine:
    """One part number, with the pieces that one machine takes and the joints that they go in."""

    part_number: str
    quantity: int
    part: Part
    maker: str
    joints: Sequence[str]
    verdict: Verdict
    offer: Offer | None = None


@dataclass(frozen=True, kw_only=True)
class Machine(HasRemarks):
    """The parts for a whole machine."""

    joints: Sequence[JointResult]
    bill: Sequence[BillLine]
    parts_joint_by_joint: int
    is_fewest: bool
    notes: Sequence[Remark]
    rulebook_digest: str
