"""Screens an uploaded sheet of duties, or converts a parts list, as the commands do."""

import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import word
from plainbearing.api.routes import MAX_ROWS
from plainbearing.api.service import Service
from plainbearing.batch.lanes import own_lane
from plainbearing.batch.parts_list import PASSED_THROUGH, Converted, PartsList
from plainbearing.batch.reading import reading_options
from plainbearing.batch.replacing import Replacer
from plainbearing.batch.screening import error_of, output_row, screened
from plainbearing.domain.errors import BadFileError, Problem, bad_file, invalid
from plainbearing.domain.result import VERDICTS
from plainbearing.sheets.opening import Options, Row, Sheet, open_sheet
from plainbearing.sheets.results import CLOSING_COLUMNS, writer_for
from plainbearing.web.gateway import AdmittedCall

_MAX_UNPACKED_BYTES = 32 << 20
_ROWS_SHOWN = 20
_USE_THE_COMMAND = "split it, or use the command line, which takes more"


class Upload(NamedTuple):
    name: str  # as the user's browser gave it, so never part of a path
    content: bytes
    fields: Mapping[str, str]
    makers: tuple[str, ...]


class ReportLine(NamedTuple):
    id: str
    verdict: str
    part: str
    why: str


class Workbook(NamedTuple):
    name: str
    content: bytes
    counts: dict[str, int]  # by verdict
    notices: list[str]
    first_lines: list[ReportLine]


def workbook_of(upload: Upload, call: AdmittedCall) -> Workbook:
    suffix = "".join(re.findall(r"\.[A-Za-z]{1,6}\Z", upload.name))
    with TemporaryDirectory() as folder:
        job = _Job(upload, call, Path(folder, f"upload{suffix}"), Path(folder, "results.xlsx"))
        try:
            sheet = job.run()
        except BadFileError as error:
            raise BadFileError(
                Problem(*(text.replace(str(job.file), upload.name) for text in problem))
                for problem in error.problems
            ) from error
        content = job.output.read_bytes()
    counts = Counter(line.verdict for line in job.lines)
    carried = f"Columns carried through but not read: {', '.join(sheet.carried)}"
    return Workbook(
        f"{upload.name.removesuffix(suffix)}-results.xlsx",
        content,
        {each: counts[each] for each in (*VERDICTS, "error", PASSED_THROUGH) if counts[each]},
        sheet.notices + [carried] * bool(sheet.carried),
        job.lines[:_ROWS_SHOWN],
    )


class _Job:
    """Reading the file takes one turn at the gate and each row another, so no call waits long."""

    def __init__(self, upload: Upload, call: AdmittedCall, file: Path, output: Path) -> None:
        self._upload, self._call, self.file, self.output = upload, call, file, output
        self._makers = list(upload.makers)
        self.lines: list[ReportLine] = []

    def call(self, rpc: str, request: Any) -> Any:
        return self._call.run(lambda service: service.call(rpc, request))

    def run(self) -> Sheet:
        if _unpacked_size(self._upload.content) > _MAX_UNPACKED_BYTES:
            size = f"unpacks to more than {_MAX_UNPACKED_BYTES >> 20} MB"
            raise bad_file(str(self.file), f"{size}; {_USE_THE_COMMAND}")
        self.file.write_bytes(self._upload.content)
        match self._upload.fields.get("kind"):
            case "duties":
                return self._screen()
            case "parts":
                return self._convert()
        raise invalid("kind", "must be duties or parts")

    def _screen(self) -> Sheet:
        def opened(service: Service) -> Sheet:
            Adviser(service.rulebook).list_parts(makers=self._makers)  # one error, not one a row
            return open_sheet(self.file, replace(self._options(service), as_numbers=True))

        def rows() -> Iterator[list[object]]:
            defaults = {"filter": {"makers": self._makers}}
            for row, answer in screened(sheet.rows(), own_lane(self), defaults):
                part = answer.result.part.part_number or row.part_number
                why = error_of(row, answer) or " ".join(answer.reasons[:1])
                self._note(row, word(answer, "verdict") or "error", part, why)
                yield output_row(row, answer)

        sheet = self._within_limits(self._call.run(opened))
        writer_for(self.output, closing=CLOSING_COLUMNS)(sheet.columns, rows())
        return sheet

    def _convert(self) -> Sheet:
        def opened(service: Service) -> PartsList:
            asked = {"makers": self._makers, "lead_free": "lead_free" in self._upload.fields}
            return PartsList(self.file, self.output, service, self._options(service), asked)

        def watched(rows: Converted) -> Converted:
            for row, found in rows:
                verdict = "error" if found.error else found.verdict or PASSED_THROUGH
                why = found.error or found.reasons.partition(" | ")[0]
                self._note(row, verdict, found.substitute, why)
                yield row, found

        parts = self._call.run(opened)
        self._within_limits(parts.sheet)
        parts.convert(own_lane(self, Replacer()), watched)
        return parts.sheet

    def _options(self, service: Service) -> Options:
        given = self._upload.fields.get
        columns, carry = (
            [line.strip() for line in given(name, "").splitlines() if line.strip()]
            for name in ("column", "carry")
        )
        decimal, encoding, sheet = (
            given(name) or None for name in ("decimal", "encoding", "sheet")
        )
        return reading_options(service, decimal, columns, carry, encoding, sheet)

    def _within_limits(self, sheet: Sheet) -> Sheet:
        if sheet.row_count > MAX_ROWS:
            size = f"has {sheet.row_count:,} rows, and the limit is {MAX_ROWS:,}"
            raise bad_file(str(self.file), f"{size}; {_USE_THE_COMMAND}")
        return sheet

    def _note(self, row: Row, verdict: str, part: str, why: str) -> None:
        self._call.count_row(verdict == "error")
        self.lines.append(ReportLine(row.id, verdict, part, why))


def _unpacked_size(content: bytes) -> int:
    try:
        return sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist())
    except Exception:  # it is text, or damaged in a way that its reader will report
        return 0
