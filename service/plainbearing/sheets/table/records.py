"""JSON Lines: flat rows, or requests with a `duty`, such as the lines of a decision log."""

from collections.abc import Iterator, Mapping
from typing import Any

from plainbearing.domain.errors import bad_file
from plainbearing.domain.flags import flag_advice
from plainbearing.domain.formatting import unknown
from plainbearing.formats.delimited import MAX_COLUMNS
from plainbearing.formats.document import json_records
from plainbearing.formats.schema import format_problem
from plainbearing.formats.tables import TextFile
from plainbearing.sheets.columns.layout import IDENTIFIERS, Layout
from plainbearing.sheets.draft import DutyDraft
from plainbearing.sheets.duties import DutyReader
from plainbearing.sheets.options import Options
from plainbearing.sheets.requests import REQUEST_KEYS, split_request
from plainbearing.sheets.table.rows import (
    Row,
    account_of,
    kept_from_before,
    our_columns,
    output_name,
    reader_for,
    row_of,
)

_LOGGED_AS_UNREAD = "Part of this duty was not read when it was logged: see the line's 'unread'."


class Records:
    """A JSON Lines file, surveyed when it is opened."""

    def __init__(self, text: TextFile, options: Options) -> None:
        name, lines = text.name, text.lines
        self._name, self._lines, self._reader = name, lines, DutyReader(options)
        self.row_count = 0
        keys: dict[str, None] = {}
        for line, record, _ in json_records(lines(), name):
            self.row_count += 1
            keys |= dict.fromkeys(record)
            if len(keys) > MAX_COLUMNS:
                raise bad_file(f"{name}:{line}", f"brings the keys to more than {MAX_COLUMNS:,}")
            given, rest = self._split(record)
            self._reader.survey(self._layout(rest), list(rest.values()))
            if isinstance(duty := given.get("duty"), Mapping):
                self._reader.survey(self._reader.layout_of(tuple(duty)), list(duty.values()))
        if not keys:
            raise bad_file(name, "has no line that is a JSON object with a duty in it")
        self._reader.settle()
        layout = self._layout(self._split(keys)[1])
        self.carried, self.notices = account_of([layout], self._reader)
        self.notices += text.notices
        taken = {"format", *(column.name for column in layout.read if layout.is_identifier(column))}
        self._kept = [key for key in keys if key not in taken]
        ours = our_columns(self._kept)
        self.columns = [output_name(key, ours) for key in self._kept]

    def rows(self) -> Iterator[Row]:
        """Yield a row for each line, with its request or its error."""
        records = json_records(self._lines(), self._name)
        for number, (line, record, error) in enumerate(records, 1):
            given, rest = self._split(record)
            is_ours = "rulebook_digest" in record
            reader = reader_for(record, self._reader) if is_ours else self._reader
            reading = (
                DutyDraft(problems=[((), error)]) if error else self._read(given, rest, reader)
            )
            default_id = str(record.get("decision_id") or number)
            cells = [record.get(key) for key in self._kept]
            row = row_of(line, default_id, reading, given, self._reader, cells)
            if "decision_id" in record and isinstance(logged := record.get("unread"), list):
                # The command line may have logged these, with its advice on flags.
                unread = (flag_advice(str(sentence), _LOGGED_AS_UNREAD) for sentence in logged)
                row = row._replace(unread=list(unread))
            yield kept_from_before(row, record) if is_ours else row

    def _read(self, given: dict[str, Any], rest: dict[str, Any], reader: DutyReader) -> DutyDraft:
        layout = self._layout(rest)
        reading = reader.read(layout, list(rest.values()))
        reading.problems += [((key,), why) for key, why in layout.stops if rest[key] is not None]
        if "format" in given and (reason := format_problem(given["format"])):
            reading.problems.append((("format",), reason))
        if "duty" not in given:
            return reading
        inner = reader.read_mapping(given["duty"], ("duty",))
        for column in layout.read:
            if column.heading.field in IDENTIFIERS or (value := rest[column.name]) is None:
                continue
            if column.heading.is_own_name:
                reading.problems.append(((column.name,), unknown("key", column.name, REQUEST_KEYS)))
            elif column.heading.field in reading.fields:
                reading.unread.append((column.name, value, "stands beside the duty, not in it"))
        reading.fields = inner.fields | {
            k: v for k, v in reading.fields.items() if k in IDENTIFIERS
        }
        reading.problems += inner.problems
        reading.notes = inner.notes
        reading.faults |= inner.faults
        return reading

    def _split(self, record: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """Separate the keys that only a request has from those that are read as columns."""
        is_carried = self._reader.options.is_carried
        given, rest = split_request(record)
        given = {
            k: v
            for k, v in given.items()
            if k not in IDENTIFIERS and v is not None and not is_carried(k)
        }
        others = {k: v for k, v in record.items() if k in rest or k in (*IDENTIFIERS, "partNumber")}
        return given, others

    def _layout(self, record: Mapping[str, Any]) -> Layout:
        keys = tuple(record)
        # What else a decision log's line holds is ours.
        is_logged = "decision_id" in record and "rulebook_digest" in record
        own = tuple(k for k in keys if k not in IDENTIFIERS) if is_logged else our_columns(keys)
        layout: Layout = self._reader.layout_of(keys, own)
        return layout
