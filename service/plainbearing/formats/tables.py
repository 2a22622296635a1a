"""Opens a CSV file, one of its relatives, or a workbook as numbered rows of cells."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from plainbearing.domain.errors import bad_file
from plainbearing.domain.flags import flag_advice
from plainbearing.formats.cells import Grid
from plainbearing.formats.delimited import delimited_rows, separator_of
from plainbearing.formats.text import (
    check_encoding,
    encoding_of_file,
    is_guessed,
    lines_of,
    reading,
)
from plainbearing.formats.workbook import SIGNATURES, workbook_grids

_MARKUP = re.compile(r"<(\?xml|!doctype|html|table|head|body|meta)|mime-version:", re.IGNORECASE)


class TextFile(NamedTuple):
    """A text file that can be read more than once."""

    name: str
    lines: Callable[[], Iterator[str]]  # each call starts from the top
    first_line: str  # the first that is not blank
    notices: list[str]  # for the user: an encoding that was guessed


class Grids(NamedTuple):
    """A file as rows of cells."""

    by_sheet: dict[str, Grid]  # a text file has one sheet, named ""
    separator: str  # empty for a workbook
    notices: list[str]


def open_grids(
    path: Path,
    is_heading: Callable[[str], bool],
    encoding: str | None = None,
    sheet: str | None = None,
) -> Grids:
    """Open a table of any kind. Raises BadFileError.

    `is_heading` tells the caller's own headings, from which the separator is found. Without
    `sheet`, every visible sheet of a workbook is returned.
    """
    if is_workbook(path):
        return Grids(workbook_grids(path, sheet), "", [])
    return text_grids(open_text(path, encoding), is_heading)


def is_workbook(path: Path) -> bool:
    """Return whether a file is XLSX, XLS or ODS. Raises BadFileError if it cannot be read."""
    with reading(path):
        if path.exists() and not path.is_file():
            raise bad_file(str(path), "is not a file; it is read twice, so a pipe will not do")
        with path.open("rb") as file:
            return file.read(4) in SIGNATURES or path.suffix.lower() == ".xlsx"


def open_text(path: Path, encoding: str | None = None) -> TextFile:
    """Open a text file in this encoding, or in the one that is found. Raises BadFileError."""
    notices = []
    if encoding:
        check_encoding(encoding, str(path))
    else:
        encoding = encoding_of_file(path)
        if is_guessed(encoding):
            notices.append(
                f"The file is not Unicode, and was read as {encoding}"
                + flag_advice("; if its text looks wrong, name its --encoding.")
            )
    lines = partial(lines_of, path, encoding)
    with reading(path):
        first_line = next((line.strip() for line in lines() if line.strip()), "")
    return TextFile(str(path), lines, first_line, notices)


def text_grids(text: TextFile, is_heading: Callable[[str], bool]) -> Grids:
    """Split a text file into rows of cells. Raises BadFileError if it is HTML or XML."""
    if _MARKUP.match(text.first_line):
        raise bad_file(
            text.name, "is HTML or XML; open it in a spreadsheet, and save it as XLSX or CSV"
        )
    separator = separator_of(text.lines(), text.name, is_heading)
    return Grids(
        {"": lambda: delimited_rows(text.lines(), text.name, separator)}, separator, text.notices
    )
