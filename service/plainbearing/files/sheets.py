"""Opens a file of duties, a row each: CSV, TSV, XLSX or JSON Lines.

A file is read twice, so that none has to fit in memory: first for its columns, its decimal mark and
anything that makes it unusable, then for its rows.
"""

import re
from collections.abc import Collection
from functools import partial
from pathlib import Path

from plainbearing.domain.errors import bad_file
from plainbearing.files.headings import heading_of
from plainbearing.files.records import Records
from plainbearing.files.rows import Row, Sheet
from plainbearing.files.table import Table
from plainbearing.sources.delimited import delimited_rows
from plainbearing.sources.text import encoding_of, lines_of, reading
from plainbearing.sources.workbook import workbook_grids

__all__ = ["Row", "Sheet", "open_sheet"]

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def open_sheet(
    path: Path, encoding: str | None = None, sheet: str | None = None, carry: Collection[str] = ()
) -> Sheet:
    """`carry` names columns that are the user's own, however much they look like fields."""
    own = {name.strip().casefold() for name in carry}
    with reading(path):
        if path.exists() and not path.is_file():
            raise bad_file(str(path), "is not a file; it is read twice, so a pipe will not do")
        with path.open("rb") as file:
            if file.read(4) in _WORKBOOK_SIGNATURES or path.suffix.lower() == ".xlsx":
                return Table(str(path), workbook_grids(path, sheet), own)
            file.seek(0)
            found = encoding or encoding_of(file)
        opened = _open_text(path, found, own)
    if not encoding and not found.startswith("utf"):
        opened.notices.append(
            f"The file is not Unicode, and was read as {found}; "
            "if its text looks wrong, name its --encoding."
        )
    return opened


def _open_text(path: Path, encoding: str, own: Collection[str]) -> Sheet:
    name, lines = str(path), partial(lines_of, path, encoding)
    first = next((line.strip() for line in lines() if line.strip()), "")
    if re.match(r"\[\s*(\{|$)", first) or first == "{":
        raise bad_file(name, "is JSON, but not JSON Lines; put each duty on one line of its own")
    if path.suffix.lower() in (".jsonl", ".ndjson") or first.startswith("{"):
        return Records(name, lines, own)
    return Table(
        name, {"": lambda: delimited_rows(lines(), name, lambda cell: bool(heading_of(cell)))}, own
    )
