"""A heading such as "Designation" names parts only if the catalog knows one under it."""

import re
from collections import defaultdict
from collections.abc import Callable

from plainbearing.sheets.columns.layout import Column
from plainbearing.sheets.draft import DutyDraft

_NUMBERS_TRIED = 200


class PartColumns:
    def __init__(self, is_part: Callable[[str], bool]) -> None:
        self._is_part = is_part
        self._found: set[str] = set()
        self._tried: dict[str, set[str]] = defaultdict(set)

    def survey(self, column: Column, text: str) -> None:
        tried = self._tried[column.name]
        if column.name in self._found or text in tried or len(tried) == _NUMBERS_TRIED:
            return
        if _could_be_a_part(text):
            tried.add(text)
            if self._is_part(text):
                self._found.add(column.name)

    def is_read(self, column: Column) -> bool:
        return not column.may_name_parts or column.name in self._found

    def names_the_part(self, column: Column, text: str, reading: DutyDraft) -> bool:
        """If not, the reading is told that the cell was carried."""
        if "part_number" not in reading.fields:
            if not column.may_name_parts or (self.is_read(column) and re.search(r"\d", text)):
                return True
            words = column.heading.words
            says_so = bool(words & {"bearing", "maker"}) or words == {"part", "number"}
            if says_so and _could_be_a_part(text):
                reading.unread.append((column.name, text, "is no part of the catalog"))
        reading.carried.append(column.name)
        return False


def _could_be_a_part(text: str) -> bool:
    return 4 <= len(text) <= 60 and bool(re.search(r"\d", text) and re.search(r"[A-Za-z]", text))
