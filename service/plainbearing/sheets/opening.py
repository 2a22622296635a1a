"""Opens a file of duties or a parts list: CSV, TSV, a workbook or JSON Lines.

A file is read twice, so that none has to fit in memory: first for its columns, its decimal mark and
anything that makes it unusable, then for its rows.
"""

import re
from functools import partial
from pathlib import Path

from plainbearing.domain.errors import bad_file
from plainbearing.formats.delimited import delimited_rows, separator_of
from plainbearing.formats.text import encoding_of_file, is_guessed, lines_of, reading
from plainbearing.formats.workbook import SIGNATURES, workbook_grids
from plainbearing.sheets.options import DEFAULT, Options
from plainbearing.sheets.table.grid import Table
from plainbearing.sheets.table.header import is_a_heading
from plainbearing.sheets.table.records import Records
from plainbearing.sheets.table.rows import Row, Sheet

__all__ = ["Options", "Row", "Sheet", "open_sheet"]

_MARKUP = re.compile(r"<(\?xml|!doctype|html|table|head|body|meta)|mime-version:", re.IGNORECASE)


def open_sheet(path: Path, options: Options = DEFAULT) -> Sheet:
    with reading(path):
        if path.exists() and not path.is_file():
            raise bad_file(str(path), "is not a file; it is read twice, so a pipe will not do")
        with path.open("rb") as file:
            if file.read(4) in SIGNATURES or path.suffix.lower() == ".xlsx":
                return Table(str(path), workbook_grids(path, options.sheet), options)
        encoding = options.encoding or encoding_of_file(path)
        opened = _open_text(path, encoding, options)
    if not options.encoding and is_guessed(encoding):
        opened.notices.append(
            f"The file is not Unicode, and was read as {encoding}; "
            "if its text looks wrong, name its --encoding."
        )
    return opened


def _open_text(path: Path, encoding: str, options: Options) -> Sheet:
    name, lines = str(path), partial(lines_of, path, encoding)
    first = next((line.strip() for line in lines() if line.strip()), "")
    if re.match(r"\[\s*(\{|$)", first) or first == "{":
        raise bad_file(name, "is JSON, but not JSON Lines; put each duty on one line of its own")
    if _MARKUP.match(first):
        raise bad_file(name, "is HTML or XML; open it in a spreadsheet, and save it as XLSX or CSV")
    if path.suffix.lower() in (".jsonl", ".ndjson") or first.startswith("{"):
        return Records(name, lines, options)
    separator = separator_of(lines(), name, partial(is_a_heading, options=options))
    return Table(name, {"": lambda: delimited_rows(lines(), name, separator)}, options, separator)
