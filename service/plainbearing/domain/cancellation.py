"""Lets whoever runs a question stop it midway. With no allowance set, nothing ever stops."""

from collections.abc import Callable
from contextvars import ContextVar

allowance: ContextVar[Callable[[int], None] | None] = ContextVar("allowance", default=None)


def checkpoint(steps: int = 0) -> None:
    """Belongs in each loop that a request can make long. It may raise, so call it between things.

    `steps` are those just added to the answer, which is what an answer's memory grows with.
    """
    if spend := allowance.get():
        spend(steps)
