"""Lets a released NamedTuple gain attributes. A new item would break callers that unpack it."""

from typing import Any, Self


class Extended:
    """Goes before the NamedTuple among a class's bases. Class attributes are the defaults."""

    def having(self, **additions: Any) -> Self:
        vars(self).update(additions)
        return self

    def _replace(self, /, **changes: Any) -> Self:
        additions = {name: changes.pop(name) for name in changes.keys() - set(self._fields)}  # type: ignore[attr-defined]
        return super()._replace(**changes).having(**vars(self) | additions)  # type: ignore[misc, no-any-return]
