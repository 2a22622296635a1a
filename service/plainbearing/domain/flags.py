"""Advice that names a command-line flag. A page has boxes, not flags, so it is left out there."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_has_flags: ContextVar[bool] = ContextVar("has_flags", default=True)


def flag_advice(advice: str, otherwise: str = ".") -> str:
    """Return the advice or, for a reader who cannot give a flag, what stands in its place.

    Advice usually ends a sentence, so by default a full stop stands in for it.

    >>> "has several sheets" + flag_advice("; choose one with --sheet")
    'has several sheets; choose one with --sheet'
    >>> with without_flags():
    ...     "has several sheets" + flag_advice("; choose one with --sheet")
    'has several sheets.'
    """
    return advice if _has_flags.get() else otherwise


@contextmanager
def without_flags() -> Iterator[None]:
    """Write every message inside the block for a reader who cannot give a flag."""
    token = _has_flags.set(False)
    try:
        yield
    finally:
        _has_flags.reset(token)
