"""Opens a file of duties or a parts list: CSV, TSV, a workbook or JSON Lines.

A file is read twice, so that none has to fit in memory: first for its columns, its decimal mark and
anything that makes it unusable, then for its rows.
"""

import re
from functools import partial
from pathlib import Path

from plainbearing.domain.errors import bad_file
from plainbearing.formats.tables import is_workbook, open_grids, open_text, text_grids
from plainbearing.sheets.options import DEFAULT, Options
from plainbearing.sheets.table.grid import Table
from plainbearing.sheets.table.header import is_a_heading
from plainbearing.sheets.table.records import Records
from plainbearing.sheets.table.rows import Row, Sheet

__all__ = ["Options", "Row", "Sheet", "open_sheet"]


def open_sheet(path: Path, options: Options = DEFAULT) -> Sheet:
    """Open and survey a file, whose rows can then be read. Raises BadFileError."""
    is_heading = partial(is_a_heading, options=options)
    if is_workbook(path):
        return Table(str(path), open_grids(path, is_heading, sheet=options.sheet), options)
    text = open_text(path, options.encoding)
    if re.match(r"\[\s*(\{|$)", text.first_line) or text.first_line == "{":
        raise bad_file(
            text.name, "is JSON, but not JSON Lines; put each duty on one line of its own"
        )
    if path.suffix.lower() in (".jsonl", ".ndjson") or text.first_line.startswith("{"):
        return Records(text, options)
    return Table(text.name, text_grids(text, is_heading), options)
