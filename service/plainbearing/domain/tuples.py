"""What NamedTuples lack."""

from collections.abc import Callable
from functools import partial
from typing import Any, Self, TypeVar

Items = TypeVar("Items", bound=tuple[Any, ...])


def maker_of(kind: type[Items]) -> Callable[[tuple[Any, ...]], Items]:
    """Makes one from all of its items, in half the time that calling its class takes."""
    return partial(tuple.__new__, kind)


class Extended:
    """Lets a released one gain attributes. A new item would break callers that unpack it.

    Goes before the NamedTuple among a class's bases. Class attributes are the defaults.
    """

    def having(self, **additions: Any) -> Self:
        vars(self).update(additions)
        return self

    def _replace(self, /, **changes: Any) -> Self:
        additions = {name: changes.pop(name) for name in changes.keys() - set(self._fields)}  # type: ignore[attr-defined]
        return super()._replace(**changes).having(**vars(self) | additions)  # type: ignore[misc, no-any-return]
