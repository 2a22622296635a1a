"""Reads duties from a grid of cells under a header: a CSV file, or a sheet of a workbook."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from plainbearing.domain.errors import BadFileError, Problem, bad_file
from plainbearing.domain.flags import flag_advice
from plainbearing.domain.formatting import quoted
from plainbearing.formats.cells import Cell, Formatted, Grid, number_cell
from plainbearing.formats.delimited import HEADER_WITHIN_ROWS
from plainbearing.formats.tables import Grids
from plainbearing.sheets.cells.values import as_text
from plainbearing.sheets.columns.own_columns import OwnColumns
from plainbearing.sheets.columns.unread import reason
from plainbearing.sheets.duties import DutyReader
from plainbearing.sheets.faults import Fault
from plainbearing.sheets.options import Options
from plainbearing.sheets.table.body import Body, Section, filled_width
from plainbearing.sheets.table.header import Header, find_header, is_a_figure
from plainbearing.sheets.table.rows import (
    TOO_LONG,
    TOO_SHORT,
    Row,
    account_of,
    kept_from_before,
    output_name,
    reader_for,
    row_of,
)
from plainbearing.sheets.table.titles import stated_above

_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,9})(?:[.,](\d\d?|\d{4,5}))?", re.ASCII).fullmatch
_LINES_NAMED = 5


class Table:
    """A CSV file or a workbook's sheet of duties, surveyed when it is opened."""

    def __init__(self, name: str, file: Grids, options: Options) -> None:
        grids, separator = file.by_sheet, file.separator
        sheet, header = _sheet_of_duties(name, grids, options)
        self._reader, self._separator = DutyReader(options), separator
        self._body = Body(header, self._reader)
        self._axis = "column" if header.is_turned else "line"
        self._own_columns = OwnColumns(options)
        self._survey()
        self._as_numbers = (
            bool(separator) and options.as_numbers and not self._reader.has_doubtful_figures
        )
        # Laid out again, now that the survey has found the width and the user's own columns.
        sections = [
            self._body.section(section.line, section.typed)
            for section in self._body.sections.values()
        ]
        _refuse_bad_headings(name, sections)
        self._place_columns(sections)
        self.carried, understood = account_of([part.layout for part in sections], self._reader)

        # What a title says of the duty becomes a column, so that the output does not lose it.
        stated = stated_above(header, options)
        self._stated = [reason(*entry, "stands above the header") for entry in stated.items()]
        self._stated_cells = list(stated.values())
        self.columns += stated
        self.carried += stated

        self.notices = []
        if len(grids) > 1:
            self.notices.append(f"Only the sheet {quoted(sheet)} has duties, and was read.")
        if header.is_turned:
            self.notices.append("The fields run down the sheet, so each column is a duty.")
        if any(sum(map(is_a_figure, row)) > 1 for row in header.titles):
            self.notices.append("Figures above the header were taken for a title.")
        self.notices += [
            *understood,
            *self._own_columns.notices(),
            *(f"{why}: {self._listed(lines)}" for why, lines in self._body.skipped.items()),
            *file.notices,
        ]

    def rows(self) -> Iterator[Row]:
        """Yield each row of the table, with its request or its error."""
        for number, (line, section, cells, count) in enumerate(self._body, 1):
            earlier = dict(zip(section.layout.names, cells, strict=False)) if section.ours else {}
            reader = reader_for(earlier, self._reader) if earlier else self._reader
            reading = reader.read(section.layout, cells)
            kept = ["" if index is None else cells[index] for index in self._sources[section.typed]]
            if not self._separator and not self._reader.options.as_numbers:
                kept = _unformatted(kept, self._sources[section.typed], section)
            elif self._as_numbers:
                kept = list(map(_as_number, kept))
            row = row_of(line, str(number), reading, {}, self._reader, kept + self._stated_cells)
            if self._separator and count != len(section.typed):
                row = self._with_length_checked(row, section, cells, count)
            if earlier:
                row = kept_from_before(row, earlier)
            if self._stated or self._axis != row.axis:
                row = row._replace(unread=[*row.unread, *self._stated], axis=self._axis)
            yield row

    def _survey(self) -> None:
        """Go through the rows once, for the decimal mark, the width and the known values."""
        self.row_count, width, short = 0, 0, []
        self._all_run_over, keeps_empty_cells = True, False
        for line, section, cells, count in self._body:
            self.row_count += 1
            self._reader.survey(section.layout, cells)
            self._own_columns.survey(section.layout, cells)
            self._all_run_over &= count > len(section.typed)
            keeps_empty_cells |= cells[count - 1] == ""
            named = len(section.layout.names)
            if count > named and filled_width(cells) > named:
                width = max(width, filled_width(cells))
            elif count < named and self._separator:
                short.append(line)
        self._reader.settle(self._separator == ",")
        self._body.width = width
        self._body.own_columns = self._own_columns.names()
        # Some programs leave out the empty cells at the end of every row.
        self._rows_are_trimmed = len(short) > 1 and not keeps_empty_cells
        if short:
            self._body.skipped["Fewer cells than the header has"] = short

    def _place_columns(self, sections: list[Section]) -> None:
        """Set the output's columns: the first header's, then those that only a later one has."""
        places: dict[tuple[str, ...], dict[tuple[str, int], int]] = {}
        for _, typed, layout, _, ours in sections:
            taken = {column.index for column in layout.read if layout.is_identifier(column)}
            places[typed] = {
                (output_name(name, ours), layout.names[:index].count(name)): index
                for index, name in enumerate(layout.names)
                if index not in taken
            }
        columns = list(dict.fromkeys(column for own in places.values() for column in own))
        self.columns = [name for name, _ in columns]
        self._sources = {typed: list(map(own.get, columns)) for typed, own in places.items()}

    def _with_length_checked(
        self, row: Row, section: Section, cells: Sequence[Cell], count: int
    ) -> Row:
        """Return the row, with a fault if it has too many cells or too few."""
        layout, named = section.layout, len(section.typed)
        if count > named:
            is_closed = self._all_run_over and filled_width(cells) <= named  # by one more separator
            if is_closed and not self._could_be_shifted(section, cells):
                return row
            problems = [Problem("", TOO_LONG)]
            return row._replace(request=None, problems=problems, faults=[Fault.EXTRA_CELLS])
        telling = {column.index for column in layout.read}
        telling |= {column.index for column in layout.carried if column.kind == "duty"}
        missing = [quoted(layout.names[index]) for index in sorted(telling) if index >= count]
        if not missing or self._rows_are_trimmed:
            return row
        why = f"{TOO_SHORT}: it has no cell for {', '.join(missing[:_LINES_NAMED])}."
        return row._replace(unread=[why, *row.unread], faults=[*row.faults, Fault.MISSING_CELLS])

    def _could_be_shifted(self, section: Section, cells: Sequence[Cell]) -> bool:
        """Return whether the row also reads with two cells joined, as an unquoted 5,5 would."""
        digits = r"\d{3}" if self._reader.figures.decimal_mark == "." else r"\d+"
        for index in section.figures if self._separator == "," else ():
            if re.fullmatch(
                rf"\W?\d+,{digits}(\s*[^\d.].*)?", f"{cells[index]},{cells[index + 1]}"
            ):
                joined = [*cells[: index + 1], *cells[index + 2 :], ""]
                if not self._reader.read(section.layout, joined).problems:
                    return True
        return False

    def _listed(self, lines: list[int]) -> str:
        more = f" and {len(lines) - _LINES_NAMED:,} more" if len(lines) > _LINES_NAMED else ""
        return f"{self._axis} {', '.join(map(str, lines[:_LINES_NAMED]))}{more}"


def _refuse_bad_headings(name: str, sections: list[Section]) -> None:
    """Raise BadFileError if a heading misspells a field, or gives one a second time."""
    problems = [
        Problem(
            f"{name}:{section.line}",
            f"the column {quoted(column)} {why}"
            + flag_advice(f". Rename it or, if it is your own, pass --carry {quoted(column)}"),
        )
        for section in sections
        for column, why in section.layout.stops
    ]
    if problems:
        raise BadFileError(problems)


def _sheet_of_duties(name: str, grids: Mapping[str, Grid], options: Options) -> tuple[str, Header]:
    """Return the name and header of the one sheet that has duties. Raises BadFileError."""
    headers = {
        sheet: found for sheet, grid in grids.items() if (found := find_header(grid, options))
    }
    if not headers:
        rows = (cells for grid in grids.values() for _, cells in islice(grid(), HEADER_WITHIN_ROWS))
        seen = ", ".join(
            quoted(as_text(cell), 30) for cell in max(rows, key=filled_width, default=[])[:8]
        )
        if options.parts_list:
            wanted = "a row with a heading such as Part number or Description. Add one"
        else:
            wanted = "a row that names fields, such as radial_load_n and motion"
            wanted += flag_advice(". Map other headings with --column", otherwise="")
        message = f"has no header in its first {HEADER_WITHIN_ROWS} rows: {wanted}"
        raise bad_file(name, f"{message}; it has {seen}" if seen else message)
    if len(headers) > 1:
        # A cover or a list of suppliers may have two headings that could be fields.
        headers = {sheet: found for sheet, found in headers.items() if found.is_sure} or headers
    if len(headers) > 1:
        sheets = ", ".join(map(quoted, headers))
        advice = flag_advice(f"; choose one with --sheet: {sheets}")
        raise bad_file(name, f"has duties on several sheets{advice}")
    return headers.popitem()


def _unformatted(kept: list[Cell], sources: list[int | None], section: Section) -> list[Cell]:
    """Return cells for a text file: a price as its number, a load with its format's unit."""
    figures = {column.index for column in section.layout.read if column.holds_figures}
    figures |= {column.index for column in section.layout.carried if column.kind == "duty"}
    return [
        cell.value
        if isinstance(cell, Formatted)
        and isinstance(cell.value, float)
        and not cell.is_code
        and index not in figures
        else cell
        for cell, index in zip(kept, sources, strict=True)
    ]


def _as_number(cell: Cell) -> Cell:
    """Return a plain figure as a number with the decimals typed. 00042 and 1,250 stay text."""
    if not (found := _NUMBER(str(cell))):
        return cell
    return number_cell(
        float(found[0].replace(",", ".")), f"0.{'0' * len(found[1])}" if found[1] else ""
    )
