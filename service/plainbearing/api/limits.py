"""Refuses a list of many thousand entries before the entries are read, which would take long."""

from collections.abc import Iterator
from typing import Any

from google.protobuf.message import DecodeError

from plainbearing.api.service import REQUESTS
from plainbearing.domain.errors import InvalidInputError, Problem, invalid
from plainbearing.domain.machine import MAX_JOINTS
from plainbearing.domain.validation import MAX_LIST

_LONGEST_READ = 1000  # a shorter list is left to the checks, which name all else that is wrong too


def parse_request(rpc: str, data: bytes) -> Any:
    """Return an RPC's request from its bytes. Raises InvalidInputError if it is not one."""
    try:
        request = REQUESTS[rpc].FromString(data)
    except DecodeError as error:
        raise invalid("request", f"is not a {REQUESTS[rpc].DESCRIPTOR.full_name}") from error
    if len(data) > _LONGEST_READ:  # each entry takes a byte at least
        problems = list(_overlong_lists(request, ""))
        if problems:
            raise InvalidInputError(problems)
    return request


def overlong(where: str, entries: int) -> Problem | None:
    """Return the problem with a list of this many entries, if it is too long even to read."""
    if entries > _LONGEST_READ:
        limit = MAX_JOINTS if where == "joints" else MAX_LIST
        return Problem(where, f"has {entries} entries; the limit is {limit}")
    return None


def _overlong_lists(message: Any, path: str) -> Iterator[Problem]:
    for field, value in message.ListFields():
        if field.is_repeated:
            if problem := overlong(path + field.name, len(value)):
                yield problem
            elif field.name == "joints":
                for index, joint in enumerate(value):
                    yield from _overlong_lists(joint, f"joints[{index}].")
        elif field.message_type:
            yield from _overlong_lists(value, f"{path}{field.name}.")
