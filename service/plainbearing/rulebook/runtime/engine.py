"""The one module that touches durable-rules, driven in the one way that is safe.

Its Python layer crashes under threads, so this calls the C module: under a lock, one flat fact
at a time. The C module cannot read 1e-05 or infinity, takes any test on a missing field as false,
fires twice on an "or", and fails or hangs past the limits below. So it gets small integers, every
field always, "and" only, and as many rulesets as it takes to stay within the limits.
"""

import json
import os
import shlex
import sys
import threading
import weakref
from collections import deque
from collections.abc import Sequence
from functools import cache
from typing import Any, Literal, NamedTuple

from plainbearing.domain.errors import PlainbearingError, Problem

MAX_FIRINGS = 64  # on one fact; it also keeps the equality tests on one field under 512
MAX_FIELDS = 250
_EVERY_FACT = -1  # the name of a rule that always fires
_DEFAULT_STATE = "0"
_REBUILD = (
    f"CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject {shlex.quote(sys.executable)} "
    "-m pip install --force-reinstall --no-cache-dir durable-rules==2.0.28"
)

_lock = threading.Lock()
# A finalizer can run while its own thread holds the lock, so it only leaves the handle here.
_discarded: deque[int] = deque()


@cache
def load_engine() -> Any:
    """Import the C module. Raises PlainbearingError, with the command to rebuild it.

    Its callbacks, which we never use, call a function that Python 3.13 removed. So it is bound
    lazily: a function that is never called is then never looked for.
    """
    flags = sys.getdlopenflags() if os.name == "posix" else 0
    try:
        if flags:
            sys.setdlopenflags(flags & ~os.RTLD_NOW | os.RTLD_LAZY)
        import durable_rules_engine
    except ImportError as error:
        reason = f"does not load ({error}). Build it again with: {_REBUILD}"
        raise PlainbearingError([Problem("durable-rules", reason)]) from None
    finally:
        if flags:
            sys.setdlopenflags(flags)
    return durable_rules_engine


class FieldTest(NamedTuple):
    """One comparison of an integer field with a constant."""

    field: int
    operator: Literal["$eq", "$neq", "$lt", "$lte", "$gt", "$gte"]
    code: int


class Engine:
    """Says which patterns hold for a row of integers. A pattern holds when all its tests do."""

    def __init__(self, patterns: Sequence[Sequence[FieldTest]]) -> None:
        self._always = [index for index, pattern in enumerate(patterns) if not pattern]
        self._rulesets = [_Ruleset(batch) for batch in _batches(patterns)]

    def match(self, codes: Sequence[int]) -> list[int]:
        """Return the indexes of the patterns that hold for a row, in no particular order."""
        with _lock:
            return self._always + [
                index for ruleset in self._rulesets for index in ruleset.match(codes)
            ]


class _Ruleset:
    def __init__(self, patterns: dict[int, Sequence[FieldTest]]) -> None:
        self._fields = sorted({test.field for pattern in patterns.values() for test in pattern})
        self._message = '{"on":1,' + ",".join(f'"f{field}":%d' for field in self._fields) + "}"
        tests = {
            index: [{operator: {f"f{field}": code}} for field, operator, code in pattern]
            for index, pattern in patterns.items()
        }
        # Deleting a state in which no action ever started frees two pointers that were never set.
        tests[_EVERY_FACT] = [{"$eq": {"on": 1}}]
        definition = {index: {"all": [{"m": {"$and": test}}]} for index, test in tests.items()}
        with _lock:
            durable = load_engine()
            while _discarded:
                durable.delete_ruleset(_discarded.pop())
            self._handle = durable.create_ruleset("rules", json.dumps(definition))
        weakref.finalize(self, _discarded.append, self._handle)

    def match(self, codes: Sequence[int]) -> list[int]:
        durable, handle, fired = load_engine(), self._handle, []
        message = self._message % tuple([codes[field] for field in self._fields])
        try:
            _, state = durable.assert_fact(handle, message)
            _, action = durable.start_action_for_state(handle, state)
            while action:
                fired.append(int(action[2 : action.index('"', 2)]))  # it reads {"12":{...}}
                action = durable.complete_and_start_action(handle, state)
        finally:
            durable.delete_state(handle, _DEFAULT_STATE)
        fired.remove(_EVERY_FACT)
        return fired


def _batches(patterns: Sequence[Sequence[FieldTest]]) -> list[dict[int, Sequence[FieldTest]]]:
    batches: list[dict[int, Sequence[FieldTest]]] = []
    fields: set[int] = set()
    for index, pattern in enumerate(patterns):
        if not pattern:
            continue
        own = {test.field for test in pattern}
        if not batches or len(batches[-1]) == MAX_FIRINGS - 1 or len(fields | own) > MAX_FIELDS:
            batches.append({})
            fields = set()
        batches[-1][index] = pattern
        fields |= own
    return batches
