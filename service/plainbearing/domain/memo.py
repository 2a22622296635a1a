"""Remembers what a function of one argument gave. A hit is quicker than one of lru_cache."""

from collections.abc import Callable, Hashable
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


class _Memo(dict[Key, Value]):
    __slots__ = ("_make", "_most")

    def __init__(self, make: Callable[[Key], Value], most: int) -> None:
        self._make, self._most = make, most

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._most:
            self.clear()
        value = self[key] = self._make(key)
        return value


def memo(most: int) -> Callable[[Callable[[Key], Value]], Callable[[Key], Value]]:
    """When it holds that many values, it forgets them all."""
    return lambda make: _Memo(make, most).__getitem__
