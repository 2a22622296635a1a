"""Checks a request for a whole machine, and opens a search for each of its joints."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from plainbearing.advice.arguments import Arguments
from plainbearing.advice.choosing import judge_named
from plainbearing.advice.filters import FilterFields, read_filter
from plainbearing.advice.machine.choose import choose_parts
from plainbearing.advice.machine.joints import checked, joint_problems
from plainbearing.advice.machine.options import JointSearch, NamedPart
from plainbearing.domain.answers import RankBy
from plainbearing.domain.errors import InvalidInputError
from plainbearing.domain.machine import Joint, Machine
from plainbearing.domain.units import sentences_in
from plainbearing.selection import quoting


def select_for_joints(
    arguments: Arguments, joints: Iterable[Joint], given: Mapping[str, Any], rank_by: RankBy | None
) -> Machine:
    """Return a part for each joint, and the bill. `given` is the whole machine's filter."""
    joints = checked(joints)
    # Each joint reads the filter again, so an iterator must not be used up by the first.
    fields: dict[str, Any] = {
        name: list(value) if isinstance(value, Iterator) else value for name, value in given.items()
    }
    read_filter(arguments, FilterFields(**fields), rank_by)
    arguments.rank_by(rank_by)
    arguments.raise_problems()

    def open_joint(joint: Joint) -> JointSearch | NamedPart:
        if problems := list(joint_problems(joint)):
            raise InvalidInputError(problems)
        machines = arguments.quoter.order
        order = replace(machines, quantity=machines.quantity * joint.count)
        own = Arguments(arguments.rulebook, arguments.quoter.offers, order=order)
        with quoting(own.quoter):
            if joint.part_number:
                judged, flow = judge_named(own, joint.duty, joint.part_number)
                arguments.quoter.keep_skus_of(own.quoter)
                return NamedPart(flow, judged, own.notes)
            wanted = read_filter(own, FilterFields(**{**fields, **joint.filter}), rank_by)
            own.place(joint.duty)
            return JointSearch(own.flow(joint.duty), wanted, rank_by)

    with sentences_in(arguments.units), quoting(arguments.quoter):
        return choose_parts(
            joints,
            open_joint,
            arguments.quoter,
            is_by_price=rank_by == "lowest_price",
            detail=arguments.detail,
            digest=arguments.rulebook.digest,
        )
