"""Collects the decisions of one piece of work, so that they are logged only once it is done.

Work can be dropped and begun again, and would otherwise log a decision twice.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

Decision = tuple[str, Any, Any, Sequence[Any]]  # the arguments of DecisionLog.record

_decided: ContextVar[list[Decision]] = ContextVar("decided")


def on_decision(rpc: str, request: Any, response: Any, bill: Sequence[Any] = ()) -> None:
    """Add a decision to the list that this thread is collecting."""
    _decided.get([]).append((rpc, request, response, bill))


@contextmanager
def collecting_decisions() -> Iterator[list[Decision]]:
    """Yield the list to which the service's decisions inside the block are added."""
    decisions: list[Decision] = []
    token = _decided.set(decisions)
    try:
        yield decisions
    finally:
        _decided.reset(token)
