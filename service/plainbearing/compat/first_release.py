"""What was built in when format 1 was released. All else is a name that a pack may already use."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple


class FirstRelease(NamedTuple):
    """The names that the first release had, as first_release.json lists them."""

    names: list[str]  # of facts, tables, curves and functions
    rules: list[str]
    materials: list[str]
    books: list[str]
    row_relations: list[str]  # today's ids of what it checked
    setters: dict[str, dict[str, Any]]  # the `when` and `set` that each such rule had


@cache
def first_release() -> FirstRelease:
    return FirstRelease(**json.loads(Path(__file__).with_suffix(".json").read_bytes()))
