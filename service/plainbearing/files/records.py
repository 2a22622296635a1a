"""JSON Lines: flat rows, or requests with a `duty`, such as the lines of a decision log."""

from collections.abc import Callable, Collection, Iterator
from typing import Any

from plainbearing.domain.errors import InvalidInputError, bad_file
from plainbearing.files.headings import heading_of, suspicion
from plainbearing.files.requests import REQUEST_KEYS, read_request
from plainbearing.files.rows import IDENTIFIERS, Row
from plainbearing.files.values import is_blank, marks_in
from plainbearing.sources.delimited import MAX_COLUMNS
from plainbearing.sources.document import json_records
from plainbearing.sources.numbers import settled_mark


class Records:
    def __init__(self, name: str, lines: Callable[[], Iterator[str]], own: Collection[str]) -> None:
        self._name, self._lines, self._own = name, lines, own
        self.notices: list[str] = []
        self.row_count = 0
        keys: dict[str, None] = {}
        marks: set[str] = set()
        for line, record, _ in json_records(lines(), name):
            self.row_count += 1
            keys |= dict.fromkeys(record)
            read = {key: value for key, value in record.items() if self._field(key)}
            marks |= marks_in(read, by_hand=False)
            if len(keys) > MAX_COLUMNS:
                raise bad_file(f"{name}:{line}", f"brings the keys to more than {MAX_COLUMNS:,}")
        if not keys:
            raise bad_file(name, "has no line that is a JSON object with a duty in it")
        self._mark = settled_mark(marks)
        self._identifiers = {
            key: field for key in keys if (field := self._field(key)) in IDENTIFIERS
        }
        self.columns = [key for key in keys if self._field(key) not in (*IDENTIFIERS, "format")]
        self.carried = [key for key in self.columns if not self._field(key)]

    def rows(self) -> Iterator[Row]:
        for number, (line, record, error) in enumerate(json_records(self._lines(), self._name), 1):
            request = None
            try:
                request = None if error else read_request(self._asked(record), self._mark)
            except InvalidInputError as refusal:
                error = str(refusal)
            typed = {
                field: str(record[key])
                for key, field in self._identifiers.items()
                if not is_blank(record.get(key))
            } | (request or {})
            row_id = typed.get("id") or str(record.get("decision_id") or number)
            cells = [record.get(key) for key in self.columns]
            yield Row(line, row_id, typed.get("part_number", ""), request, error, cells)

    def _asked(self, record: dict[str, Any]) -> dict[str, Any]:
        """With the keys that look misspelt, for the reader to refuse."""
        is_answer = "rulebook_digest" in record  # whose other keys are ours, or have passed before

        def is_misspelt(key: str) -> bool:
            return not is_answer and key.casefold() not in self._own and bool(suspicion(key))

        return {
            key: value
            for key, value in record.items()
            if value is not None and (self._field(key) or is_misspelt(key))
        }

    def _field(self, key: str) -> str:
        if key.casefold() in self._own:
            return ""
        if heading := heading_of(key):
            return heading.field
        return key if key in (*REQUEST_KEYS, "duty") else ""
