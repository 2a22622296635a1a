"""A heading such as "Designation" names parts only if the catalog knows one under it."""

import re
from collections import defaultdict

from plainbearing.domain.formatting import quoted
from plainbearing.sheets.columns.layout import Column, Layout
from plainbearing.sheets.draft import DutyDraft
from plainbearing.sheets.options import Options

VALUES_TRIED = 200


class PartColumns:
    """The columns of one file that may hold part numbers."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._found: set[str] = set()
        self._tried: dict[str, set[str]] = defaultdict(set)

    def survey(self, column: Column, text: str) -> None:
        """Try one of a column's cells in the catalog, until one is found or enough were tried."""
        tried = self._tried[column.name]
        if column.name in self._found or text in tried or len(tried) == VALUES_TRIED:
            return
        if _could_be_a_part(text):
            tried.add(text)
            if self._options.is_part(text):
                self._found.add(column.name)

    def is_read(self, column: Column) -> bool:
        """Return whether a column is read, which one that names no known part is not."""
        return not column.may_name_parts or column.name in self._found

    def names_the_part(self, layout: Layout, column: Column, text: str, draft: DutyDraft) -> bool:
        """Return whether this cell gives the row's part. If not, record it as carried."""
        is_a_number = not column.may_name_parts or (self.is_read(column) and re.search(r"\d", text))
        given = draft.fields.get("part_number")
        if is_a_number and given is None:
            return True
        draft.carried.append(column.name)
        # In an earlier output part_number is ours, and the user may have edited either column.
        if given is not None and (self._options.parts_list or not layout.is_earlier_output):
            return False
        if is_a_number and given is not None:
            if not self._is_same_part(text, given):
                why = f"is not the part {quoted(given)} in part_number; empty one of the two cells"
                draft.unread.append((column.name, text, why))
        elif _says_it_names_bearings(column) and _could_be_a_part(text):
            draft.unread.append((column.name, text, "is no part of the catalog"))
        return False

    def _is_same_part(self, typed: str, listed: str) -> bool:
        if typed.strip().casefold() == listed.casefold():
            return True
        look_up = self._options.catalog_number
        number = look_up(typed) if look_up else None
        return look_up is not None and number is not None and number == look_up(listed)


def _says_it_names_bearings(column: Column) -> bool:
    words = column.heading.words
    return bool(words & {"bearing", "maker"}) or words == {"part", "number"}


def _could_be_a_part(text: str) -> bool:
    return 4 <= len(text) <= 60 and bool(re.search(r"\d", text) and re.search(r"[A-Za-z]", text))
