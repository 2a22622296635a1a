"""A workbook's sheets as numbered rows of cells: XLSX, XLS or ODS."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Protocol

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import BadFileError, bad_file
from plainbearing.domain.formatting import unknown
from plainbearing.formats.cells import Grid, Line
from plainbearing.formats.delimited import MAX_COLUMNS, check_row_size

MAX_UNPACKED_BYTES = 256 << 20
MAX_SHEET_ROWS = 1 << 20
_STRICT = b"purl.oclc.org/ooxml/spreadsheetml"
_ZIP, _COMPOUND = SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Book(Protocol):
    """What the reader of each workbook format provides."""

    is_visible: dict[str, bool]  # by the name of each sheet

    def lines(self, sheet: str) -> Iterator[Line]: ...


def workbook_grids(path: Path, sheet: str | None, content: bytes | None = None) -> dict[str, Grid]:
    """Return the visible sheets by name, or only `sheet`. Raises BadFileError.

    With `content`, the file has been read already, and `path` only names it.
    """
    with _failing_as(path, "is not an XLSX, XLS or ODS workbook; save it as one, with no password"):
        book = _open(path, content)
    if sheet and sheet not in book.is_visible:
        raise bad_file(str(path), unknown("sheet", sheet, book.is_visible))
    names = [sheet] if sheet else [name for name, shows in book.is_visible.items() if shows]
    return {name: partial(_lines, path, book, name) for name in names}


def _open(path: Path, content: bytes | None) -> Book:
    too_large = bad_file(
        str(path), f"unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB; save it as CSV"
    )
    if content is None:
        if path.stat().st_size > MAX_UNPACKED_BYTES:
            raise too_large
        content = path.read_bytes()
    if content.startswith(_COMPOUND):
        from plainbearing.formats.xls import Xls

        return Xls(content)
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise too_large
    if "content.xml" in archive.namelist():
        from plainbearing.formats.ods import Ods

        return Ods(archive)
    if "xl/workbook.xml" in archive.namelist() and _STRICT in archive.read("xl/workbook.xml"):
        raise bad_file(
            str(path), "is a Strict Open XML workbook; save it as an ordinary Excel workbook"
        )
    from plainbearing.formats.xlsx import Xlsx

    return Xlsx(content, archive)


def _lines(path: Path, book: Book, sheet: str) -> Iterator[Line]:
    with _failing_as(path, "has a damaged sheet"):
        for line, cells in book.lines(sheet):
            checkpoint()  # a small upload can repeat a row a million times
            if line > MAX_SHEET_ROWS:
                raise bad_file(f"{path}:{line}", f"lies past row {MAX_SHEET_ROWS:,}")
            if cells:  # a stray format can stand a million rows down
                check_row_size(list(map(str, cells)), f"{path}:{line}")
                yield line, cells[:MAX_COLUMNS]


@contextmanager
def _failing_as(path: Path, message: str) -> Iterator[None]:
    try:
        yield
    except BadFileError:
        raise
    except Exception as error:  # a damaged workbook fails in ways too many to list
        raise bad_file(str(path), f"{message} ({error!s:.100})") from error
