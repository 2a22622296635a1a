"""Lets a released NamedTuple gain fields without breaking the callers that unpack it."""

from functools import cache
from typing import Any, Self


class Extended:
    """A base for a NamedTuple with extra fields that are attributes, but not items.

    List it before the NamedTuple among the bases, and declare each extra field as an annotated
    class attribute with a default. The extra fields count in `==`, `repr`, `_asdict` and
    `_replace`. Unpacking and indexing see the original items only.
    """

    def having(self, **extras: Any) -> Self:
        """Set extra fields on a tuple that has just been made, and return it."""
        vars(self).update(extras)
        return self

    def _asdict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in field_names(type(self))}

    def _replace(self, /, **changes: Any) -> Self:
        kind: Any = type(self)
        extras = {name: changes.pop(name) for name in _extra_names(kind) if name in changes}
        copy: Self = super()._replace(**changes)  # type: ignore[misc]
        return copy.having(**vars(self) | extras)

    def __eq__(self, other: object) -> bool:
        is_equal = super().__eq__(other)
        if is_equal is True and isinstance(other, Extended) and vars(self) != vars(other):
            return self._asdict() == other._asdict()  # one may state what is the other's default
        return is_equal

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = tuple.__hash__

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={value!r}" for name, value in self._asdict().items())
        return f"{type(self).__name__}({fields})"


def field_names(kind: Any) -> tuple[str, ...]:
    """Return the names of a NamedTuple's items, followed by those of any extra fields."""
    return (*kind._fields, *_extra_names(kind))


@cache
def _extra_names(kind: Any) -> tuple[str, ...]:
    return tuple(name for name in kind.__annotations__ if name not in kind._fields)
