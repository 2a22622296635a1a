"""Lets whoever runs a request stop it midway. With no hook set, nothing ever stops."""

from collections.abc import Callable
from contextvars import ContextVar

# Called at each checkpoint with the number of steps just added. It raises to stop the work.
checkpoint_hook: ContextVar[Callable[[int], None] | None] = ContextVar("checkpoint", default=None)


def checkpoint(steps: int = 0) -> None:
    """Give the server a chance to cancel this request.

    Call it in each loop that a request can make long, at a point where it is safe to raise.
    `steps` is the number of steps just added to the answer, which its memory grows with.
    """
    if hook := checkpoint_hook.get():
        hook(steps)
