"""Remembers what follows from a catalog alone, for no longer than that catalog lives."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

from plainbearing.catalog.catalog import Catalog

Arguments = ParamSpec("Arguments")
Found = TypeVar("Found")

_MOST = 64  # of each function, for each catalog


def remembered(
    find: Callable[Concatenate[Catalog, Arguments], Found],
) -> Callable[Concatenate[Catalog, Arguments], Found]:
    """Unlike lru_cache, it does not keep a catalog alive once a reload has replaced it."""
    by_catalog: WeakKeyDictionary[Catalog, dict[Hashable, Found]] = WeakKeyDictionary()

    @wraps(find)
    def recall(catalog: Catalog, /, *key: Arguments.args, **_: Arguments.kwargs) -> Found:
        known = by_catalog.setdefault(catalog, {})
        if (found := known.get(key)) is None:
            if len(known) >= _MOST:
                known.clear()
            found = known[key] = find(catalog, *key)  # type: ignore[call-arg]
        return found

    return recall
