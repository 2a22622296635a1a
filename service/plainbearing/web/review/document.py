"""Writes a machine's review in the format that a file's ending names."""

from collections.abc import Callable, Mapping
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from plainbearing.api.convert import to_json, word
from plainbearing.api.service import Caller
from plainbearing.domain.errors import BadFileError, Problem, bad_file
from plainbearing.domain.units import sentences_in
from plainbearing.sheets.opening import Options, open_sheet
from plainbearing.sheets.results import writer_for
from plainbearing.web.pages.render import printable
from plainbearing.web.review import tables
from plainbearing.web.review.joints import Headings, Reviewed, select_machine
from plainbearing.web.review.title import BLANK, TitleBlock
from plainbearing.web.review.workbook import workbook_of


def review_bytes(
    caller: Caller,
    file_name: str,
    content: bytes,
    options: Options,
    *,
    output_name: str = "review.html",
    title: TitleBlock = BLANK,
    asked: Mapping[str, Any] | None = None,
    headings: Headings | None = None,
) -> tuple[bytes, Any]:
    """Return the document for the bytes of a sheet of joints, and the SelectMachine answer.

    options: how to read the sheet, from `reading_options`.
    asked: other fields of the request, such as `filter`, `order` and `units`.

    Raises PlainbearingError if the sheet or the request cannot be used.
    """
    check_format(output_name)
    with TemporaryDirectory() as folder:
        ending = Path(file_name).suffix
        path = Path(folder, "sheet" + (ending if ending[1:].isalnum() else "")[:10])
        path.write_bytes(content)
        try:
            sheet = open_sheet(path, options)
            reviewed = select_machine(
                caller, sheet, asked or {}, headings or Headings(), options.glossary
            )
        except BadFileError as error:
            raise BadFileError(
                Problem(where.replace(str(path), file_name), why) for where, why in error.problems
            ) from error
    return document_of(reviewed, output_name, title), reviewed.answer


def check_format(output_name: str) -> None:
    """Raise BadFileError unless a document can be written under this name."""
    if Path(output_name).suffix.lower() not in _WRITERS:
        raise bad_file(output_name, f"must end in one of {', '.join(_WRITERS)}")


def document_of(reviewed: Reviewed, output_name: str, title: TitleBlock) -> bytes:
    """Return the document in the format of `output_name`, and in the request's units."""
    with sentences_in("inch" if word(reviewed.request, "units") == "inch" else "metric"):
        return _WRITERS[Path(output_name).suffix.lower()](reviewed, title)


def _html(reviewed: Reviewed, title: TitleBlock) -> bytes:
    request, answer = reviewed
    pairs = zip(request.joints, answer.joints, strict=True)
    overview = tables.overview(request, answer)
    return printable(
        "machine.html", title=title, answer=answer, pairs=pairs, tables=overview
    ).encode()


def _workbook(reviewed: Reviewed, title: TitleBlock) -> bytes:
    request, answer = reviewed
    rows = [
        *title.rows(),
        ("Rulebook", answer.rulebook_digest),
        ("Decision", answer.decision_id),
        ("plainbearing", version("plainbearing")),
        *(("Note", note) for note in answer.notes),
    ]
    return workbook_of(
        [
            tables.Table("Title", "title", ["Plain bearing review", ""], rows),
            *tables.overview(request, answer),
            tables.duties_table(request, answer),
            tables.steps_table(answer),
        ]
    )


def _csv(reviewed: Reviewed, _: TitleBlock) -> bytes:
    """The bill alone, for an ERP. A joint that has no part gets a line, so that none is lost."""
    bill, answer = tables.bill_table(reviewed.answer), reviewed.answer
    columns = [heading.lower().replace(" ", "_") for heading in bill.headings]
    lines = [dict(zip(columns, row, strict=True)) for row in bill.rows]
    lines += [
        {"joints": joint.name, "verdict": word(joint, "verdict") or "error"}
        for joint in answer.joints
        if not joint.HasField("result")
    ]
    with TemporaryDirectory() as folder:
        path = Path(folder, "bill.csv")
        writer_for(path, columns)(
            [], ([_plain(line.get(name)) for name in columns] for line in lines)
        )
        return path.read_bytes()


def _plain(cell: tables.Cell) -> str:
    if isinstance(cell, tables.Mark):
        return cell.outcome
    return "" if cell is None else str(cell)


def _json(reviewed: Reviewed, _: TitleBlock) -> bytes:
    return f"{to_json(reviewed.answer, indent=2)}\n".encode()


_WRITERS: dict[str, Callable[[Reviewed, TitleBlock], bytes]] = {
    ".html": _html,
    ".xlsx": _workbook,
    ".csv": _csv,
    ".json": _json,
}
