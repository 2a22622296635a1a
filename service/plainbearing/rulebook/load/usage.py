"""Finds which tables and curves are read. One that is not is most likely misspelt."""

import re
from collections.abc import Collection, Iterable, Iterator

from plainbearing.rulebook.language.method import Method
from plainbearing.rulebook.language.schema import RuleSpec, TopicSpec

_CALL = re.compile(r"\b(\w+)\s*\(")


def names_called(
    rules: Iterable[RuleSpec], topics: Iterable[TopicSpec], methods: Iterable[Method]
) -> set[str]:
    """Return each whole name that a formula or a condition calls.

    This needs no parse, so a formula with a mistake in it does not get its tables blamed as well.
    """
    formulas: list[object] = [[rule.when, rule.require, rule.set] for rule in rules]
    formulas += [topic.when for topic in topics]
    formulas += [method.spec.model_dump() for method in methods]
    return {name for text in _texts(formulas) if "(" in text for name in _CALL.findall(text)}


def longer_names(name: str, in_use: Collection[str]) -> list[str]:
    """Return the names in use that end with this one.

    Releases have loaded a pack whose unused name is such an ending, so it gets only a remark.
    """
    return [used for used in in_use if used.endswith(name) and used != name]


def _texts(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict | list | tuple):
        for item in data.values() if isinstance(data, dict) else data:
            yield from _texts(item)
