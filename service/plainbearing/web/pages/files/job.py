"""Answers an uploaded sheet as the commands `screen`, `substitutes` and `machine` do."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

from plainbearing.api import joints
from plainbearing.api.convert import build, word
from plainbearing.api.routes import MAX_ROWS
from plainbearing.api.service import Service
from plainbearing.batch.forms import FormColumns
from plainbearing.batch.identifying import PLAIN_BEARING
from plainbearing.batch.lanes import own_lane
from plainbearing.batch.orders import OrderColumns
from plainbearing.batch.parts_list import PASSED_THROUGH, Converted, PartsList
from plainbearing.batch.reading import reading_options
from plainbearing.batch.replacing import Replacer
from plainbearing.batch.screening import by_column, output_row, screened
from plainbearing.domain.duty import RUNNING_FIELDS
from plainbearing.domain.errors import BadFileError, PlainbearingError, Problem, bad_file, invalid
from plainbearing.sheets.opening import Options, Row, Sheet, open_sheet
from plainbearing.sheets.requests import Request
from plainbearing.sheets.results import CLOSING_COLUMNS, writer_for
from plainbearing.v1.service_pb2 import ListPartsRequest
from plainbearing.web.gateway import AdmittedCall
from plainbearing.web.pages.files import columns
from plainbearing.web.pages.files.posted import USE_THE_COMMAND, Posted
from plainbearing.web.pages.files.report import Download, Line, Report
from plainbearing.web.pages.labels import plain
from plainbearing.web.review.document import document_of
from plainbearing.web.review.joints import Headings, select_machine
from plainbearing.web.review.title import TitleBlock

ROW_NUMBER = "sheet_row"  # the column of the output that has the input's own row numbers
_ROWS_SAMPLED = 200
_MACHINE_FILES = {
    "Save the review document": "review.html",
    "As a workbook": "review.xlsx",
    "The bill of materials": "bill.csv",
}


@dataclass
class _Worded:
    """A sheet whose rows say what was not read in the page's words."""

    sheet: Sheet

    def __post_init__(self) -> None:
        self.columns, self.carried = self.sheet.columns, self.sheet.carried
        self.notices = list(map(plain, self.sheet.notices))
        self.row_count = self.sheet.row_count

    def rows(self) -> Iterator[Row]:
        for row in self.sheet.rows():
            unread = list(map(plain, row.unread))
            problems = [Problem("", plain(by_column(row.problems)))] if row.problems else []
            yield row._replace(problems=problems, unread=unread)


class Job:
    """One upload. Opening it is one turn at the gate and each row another, so none waits long.

    `asked` holds the filter, the order and the units. After `run`, even one that failed, `columns`
    and `worksheets` are what the user can still be asked about.
    """

    def __init__(self, posted: Posted, asked: Request, call: AdmittedCall) -> None:
        self._posted, self._asked, self._call = posted, asked, call
        self._chosen = columns.chosen_columns(posted)
        self._stem = posted.name.removesuffix(posted.suffix)
        self.columns = self._chosen
        self.worksheets: list[str] = []

    def call(self, rpc: str, request: Any) -> Any:
        return self._call.run(lambda service: service.call(rpc, request))

    def run(self) -> Report:
        """Answer the file. Raises PlainbearingError."""
        answer = {"duties": self._duties, "parts": self._parts, "machine": self._machine}
        if self._posted.text("kind") not in answer:
            raise invalid("What the file holds", "must be duties or parts, or a machine")
        # An unknown maker is one error, and not one for each row.
        self.call("ListParts", build(ListPartsRequest, self._asked, page_size=1))
        with self._posted.on_disk() as path:
            try:
                report = answer[self._posted.text("kind")](path)
            except PlainbearingError as error:
                if not isinstance(error.__cause__, OSError):
                    self._call.run(lambda _: self._glance(path))
                raise
        for line in report.lines:
            self._call.count_row(line.verdict == "error")
        return report

    def _duties(self, path: Path) -> Report:
        try:
            sheet, options, orders = self._call.run(lambda service: self._open(path, service))
        except BadFileError:
            if report := self._if_a_parts_list(path):
                return report
            raise
        if not _has_duties(sheet, options) and (report := self._if_a_parts_list(path)):
            return report
        report = Report("duties", notices=sheet.notices)
        forms = FormColumns(sheet, options)

        def rows() -> Iterator[list[object]]:
            asked = map(forms.with_filter, orders.rows())
            for row, answer in screened(asked, own_lane(self), self._asked):
                answer.reasons[:] = map(plain, list(answer.reasons))
                if answer.HasField("error"):
                    answer.error.message = plain(answer.error.message)
                part = answer.result.part.part_number or row.part_number
                why = answer.error.message or " ".join(answer.reasons[:1])
                report.lines.append(_line(row, word(answer, "verdict") or "error", part, why))
                yield [*output_row(row, answer), row.line]

        output = path.with_name("results.xlsx")
        writer_for(output, closing=(*CLOSING_COLUMNS, ROW_NUMBER))(sheet.columns, rows())
        self._ask_about(sheet, used=[*orders.names, *forms.names])
        return self._with_workbook(report, output)

    def _if_a_parts_list(self, path: Path) -> Report | None:
        """Return the report on a file that has no duties, if it lists any plain bearing."""
        with suppress(BadFileError):
            report, bearings = self._convert(path)
            if bearings:
                return report
        return None

    def _parts(self, path: Path) -> Report:
        return self._convert(path)[0]

    def _convert(self, path: Path) -> tuple[Report, int]:
        """Return the report on a parts list, and the number of plain bearings in it."""
        output = path.with_name("results.xlsx")
        asked = self._asked | {
            "makers": self._asked["filter"].get("makers", []),
            "lead_free": bool(self._posted.text("lead_free")),
        }
        parts = self._call.run(
            lambda service: PartsList(path, output, service, self._options(service), asked)
        )
        _check_length(parts.sheet, path)
        report = Report("parts", notices=list(map(plain, parts.sheet.notices)))

        def watched(rows: Converted) -> Converted:
            for row, raw in rows:
                found = raw._replace(reasons=tuple(map(plain, raw.reasons)), error=plain(raw.error))
                verdict = "error" if found.error else found.verdict or PASSED_THROUGH
                why = found.error or " ".join(found.reasons[:1])
                line = _line(row, verdict, found.substitute, why)
                report.lines.append(
                    line._replace(name=row.part_number or found.identified_as or line.name)
                )
                yield row._replace(cells=[*row.cells, row.line]), found

        self._ask_about(parts.sheet)
        parts.sheet.columns = [*parts.sheet.columns, ROW_NUMBER]
        parts.convert(own_lane(self, Replacer()), watched)
        return self._with_workbook(report, output), parts.row_types[PLAIN_BEARING]

    def _machine(self, path: Path) -> Report:
        sheet, options, _ = self._call.run(lambda service: self._open(path, service))
        chosen = {column.field: column.heading for column in self._chosen}
        headings = Headings(chosen.get(columns.JOINT_NAME, ""), chosen.get(columns.JOINT_COUNT, ""))
        reviewed = select_machine(self, sheet, self._asked, headings, options)
        report = Report("machine", notices=list(map(plain, reviewed.answer.notes)))
        for row, joint in zip(sheet.rows(), reviewed.answer.joints, strict=True):
            subject = joints.leader(joint)
            why = plain(joint.error.message or " ".join(joint.reasons[:1]))
            part = joints.title_of(subject) if subject else ""
            report.lines.append(
                Line(row.line, joint.name, word(joint, "verdict") or "error", part, why)
            )
        title = TitleBlock(project=self._stem)
        report.downloads = [
            Download(label, f"{self._stem}-{name}", document_of(reviewed, name, title))
            for label, name in _MACHINE_FILES.items()
        ]
        self._ask_about(sheet)
        return report

    def _open(self, path: Path, service: Service) -> tuple[Sheet, Options, OrderColumns]:
        options = replace(self._options(service), as_numbers=True)
        sheet = _Worded(open_sheet(path, options))
        _check_length(sheet, path)
        return sheet, options, OrderColumns(sheet, service, options.carry, options.glossary)

    def _options(self, service: Service) -> Options:
        """Return the options for reading the file, from the choices in the form.

        A program may also post `column` and `carry`, with an entry on each line.
        """
        text = self._posted.text
        mapped, carried = (
            [line.strip() for line in text(name).splitlines() if line.strip()]
            for name in ("column", "carry")
        )
        for column in self._chosen:
            if column.field in (columns.OWN, columns.JOINT_NAME, columns.JOINT_COUNT):
                carried.append(column.heading)
            else:
                mapped.append(columns.sheet_mapping(column))
        decimal, encoding, sheet = (text(name) or None for name in ("decimal", "encoding", "sheet"))
        return reading_options(service, decimal, mapped, carried, encoding, sheet)

    def _ask_about(self, sheet: Sheet, used: list[str] | None = None) -> None:
        """`used` names the columns that were read by other means than as a field of the duty."""
        rows = (row.cells for row in islice(sheet.rows(), _ROWS_SAMPLED))
        unread = set(sheet.carried) - set(used or ())
        every = columns.columns_under(sheet.columns, rows)
        self.columns = columns.to_ask_about(every, self._chosen, lambda name: name not in unread)

    def _glance(self, path: Path) -> None:
        """Find what to ask about a file that could not be opened. Any heading may be the cause."""
        self.worksheets, every = columns.glance_at(path, self._posted)
        self.columns = columns.to_ask_about(every, self._chosen, lambda _: False)

    def _with_workbook(self, report: Report, output: Path) -> Report:
        name = f"{self._stem}-results.xlsx"
        report.downloads = [Download("Save the workbook", name, output.read_bytes())]
        return report


def _line(row: Row, verdict: str, part: str, why: str) -> Line:
    own_name = (row.request or {}).get("id", "")
    return Line(row.line, own_name, verdict, part, why)


def _has_duties(sheet: Sheet, options: Options) -> bool:
    """Return whether any column gives a load, a movement or a temperature."""
    if "duty" in sheet.columns:  # whole requests, in JSON Lines
        return True
    headings = (options.heading(name) for name in sheet.columns if name not in sheet.carried)
    return any(heading and heading.field in (*RUNNING_FIELDS, "load_cases") for heading in headings)


def _check_length(sheet: Sheet, path: Path) -> None:
    if sheet.row_count > MAX_ROWS:
        size = f"has {sheet.row_count:,} rows, and the limit is {MAX_ROWS:,}"
        raise bad_file(str(path), f"{size}; {USE_THE_COMMAND}")
