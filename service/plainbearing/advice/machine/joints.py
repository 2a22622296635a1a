"""Checks a machine's list of joints, and the limits on its size."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import Problem, TooLargeError, invalid
from plainbearing.domain.machine import MAX_JOINTS, Joint
from plainbearing.domain.validation import MAX_LIST, text_problems

MAX_LOAD_CASES = 500  # of all the joints together; a plain duty counts as one
MAX_COUNT = 100_000


def checked(given: Iterable[Joint]) -> list[Joint]:
    """Return the joints, with "joint 1" and so on for those that have no name.

    Raises InvalidInputError if there are none, and TooLargeError if there are too many.
    """
    joints = list(given)
    if not joints:
        raise invalid("joints", "is required")
    if not all(isinstance(joint, Joint) and isinstance(joint.duty, Duty) for joint in joints):
        raise invalid("joints", "must each be a Joint with a Duty")
    if len(joints) > MAX_JOINTS:
        message = f"has {len(joints):,} entries; the limit is {MAX_JOINTS}"
        raise TooLargeError([Problem("joints", message)])
    cases = sum(len(joint.duty.load_cases) or 1 for joint in joints)
    if cases > MAX_LOAD_CASES:
        message = f"has {cases:,} load cases in all; the limit is {MAX_LOAD_CASES}"
        raise TooLargeError([Problem("joints", message)])
    return [
        joint if joint.name else replace(joint, name=f"joint {number}")
        for number, joint in enumerate(joints, 1)
    ]


def repeated_names(joints: Sequence[Joint]) -> list[str]:
    """Return the names that several joints have."""
    return [name for name, count in Counter(joint.name for joint in joints).items() if count > 1]


def joint_problems(joint: Joint) -> Iterator[Problem]:
    """Yield what is wrong with a joint, apart from its duty and its filter."""
    yield from text_problems("name", joint.name)
    yield from text_problems("description", joint.description)
    if type(joint.count) is not int or not 1 <= joint.count <= MAX_COUNT:
        reason = f"must be a whole number from 1 to {MAX_COUNT:,}, not {joint.count!r:.40}"
        yield Problem("count", reason)
    if len(joint.unread) > MAX_LIST:
        yield Problem("unread", f"has {len(joint.unread):,} entries; the limit is {MAX_LIST}")
