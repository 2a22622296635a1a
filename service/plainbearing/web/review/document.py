"""Writes a machine's review in the format that a file's ending names."""

from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from plainbearing.api.convert import to_json, word
from plainbearing.domain.errors import bad_file
from plainbearing.domain.units import sentences_in
from plainbearing.sheets.results import writer_for
from plainbearing.web.pages.render import printable
from plainbearing.web.review import tables
from plainbearing.web.review.joints import Reviewed
from plainbearing.web.review.title import TitleBlock
from plainbearing.web.review.workbook import workbook_of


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
            tables.ReviewTable("Title", "title", ["Plain bearing review", ""], rows),
            *tables.overview(request, answer),
            tables.duties_table(request, answer),
            tables.steps_table(answer),
        ]
    )


def _csv(reviewed: Reviewed, _: TitleBlock) -> bytes:
    """Return the bill alone, for an ERP. A joint with no part gets a line, so that none is lost."""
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
