"""Reads duties from a grid of cells under a header: a CSV file, or a sheet of a workbook."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from plainbearing.domain.errors import BadFileError, Problem, bad_file
from plainbearing.domain.formatting import quoted
from plainbearing.formats.cells import Cell, Formatted, Grid, number_cell
from plainbearing.formats.delimited import HEADER_WITHIN_ROWS
from plainbearing.sheets.cells.values import as_text
from plainbearing.sheets.columns.unread import reason
from plainbearing.sheets.duties import DutyReader
from plainbearing.sheets.options import Options
from plainbearing.sheets.table.body import Body, Section, filled_width
from plainbearing.sheets.table.header import Header, find_header, is_a_figure, stated_above
from plainbearing.sheets.table.rows import (
    TOO_LONG,
    TOO_SHORT,
    Row,
    account_of,
    kept_from_before,
    output_name,
    row_of,
)

_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,9})(?:[.,](\d\d?|\d{4,5}))?", re.ASCII).fullmatch
_LINES_NAMED = 5


class Table:
    def __init__(
        self, name: str, grids: Mapping[str, Grid], options: Options, separator: str = ""
    ) -> None:
        """`grids` is by the name of the sheet. Only a text file has a separator."""
        sheet, header = _sheet_of_duties(name, grids, options)
        self._reader, self._separator = DutyReader(options), separator
        self._body = Body(header, self._reader)
        self._axis = "column" if header.is_turned else "line"
        self._survey(name)
        self._as_numbers = (
            bool(separator) and options.as_numbers and not self._reader.has_doubtful_figures
        )
        sections = [
            self._body.section(each.line, each.typed) for each in self._body.sections.values()
        ]
        self._place_columns(sections)
        self.carried, understood = account_of([each.layout for each in sections], self._reader)
        # It goes to the output as a column, so that it is not lost there.
        stated = {
            n: v for n, v in stated_above(header.titles, options) if not options.is_carried(n)
        }
        self._stated = [reason(*each, "stands above the header") for each in stated.items()]
        self._stated_cells = list(stated.values())
        self.columns += stated
        self.carried += stated
        has_figures_above = any(sum(map(is_a_figure, row)) > 1 for row in header.titles)
        self.notices = [
            *[f"Only the sheet {quoted(sheet)} has duties, and was read."] * (len(grids) > 1),
            *["The fields run down the sheet, so each column is a duty."] * header.is_turned,
            *["Figures above the header were taken for a title."] * has_figures_above,
            *understood,
            *(f"{why}: {self._listed(lines)}" for why, lines in self._body.skipped.items()),
        ]

    def rows(self) -> Iterator[Row]:
        for number, (line, section, cells, count) in enumerate(self._body, 1):
            reading = self._reader.read(section.layout, cells)
            kept = ["" if index is None else cells[index] for index in self._sources[section.typed]]
            if not self._separator and not self._reader.options.as_numbers:
                kept = _unformatted(kept, self._sources[section.typed], section)
            elif self._as_numbers:
                kept = list(map(_as_number, kept))
            row = row_of(line, str(number), reading, {}, self._reader, kept + self._stated_cells)
            if self._separator and count != len(section.typed):
                row = self._with_length_checked(row, section, cells, count)
            if section.ours:
                row = kept_from_before(row, dict(zip(section.layout.names, cells, strict=False)))
            if self._stated or self._axis != row.axis:
                row = row._replace(unread=[*row.unread, *self._stated], axis=self._axis)
            yield row

    def _survey(self, name: str) -> None:
        self.row_count, width, short = 0, 0, []
        self._all_run_over, keeps_empty_cells = True, False
        for line, section, cells, count in self._body:
            self.row_count += 1
            self._reader.survey(section.layout, cells)
            self._all_run_over &= count > len(section.typed)
            keeps_empty_cells |= cells[count - 1] == ""
            if count > (named := len(section.layout.names)):
                width = max(width, filled if (filled := filled_width(cells)) > named else 0)
            elif count < named and self._separator:
                short.append(line)
        self._reader.settle(self._separator == ",")
        self._body.width = width
        # Some programs leave out the empty cells at the end of every row.
        self._rows_are_trimmed = len(short) > 1 and not keeps_empty_cells
        if short:
            self._body.skipped["Fewer cells than the header has"] = short
        fix = "Rename it or, if it is your own, pass --carry"
        if problems := [
            Problem(
                f"{name}:{each.line}", f"the column {quoted(column)} {why}. {fix} {quoted(column)}"
            )
            for each in self._body.sections.values()
            for column, why in each.layout.stops
        ]:
            raise BadFileError(problems)

    def _place_columns(self, sections: list[Section]) -> None:
        """The output has the first header's columns, and then those that only a later one has."""
        places: dict[tuple[str, ...], dict[tuple[str, int], int]] = {}
        for _, typed, layout, _, ours in sections:
            taken = {each.index for each in layout.read if layout.is_identifier(each)}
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
        layout, named = section.layout, len(section.typed)
        if count > named:
            is_closed = self._all_run_over and filled_width(cells) <= named  # by one more separator
            if is_closed and not self._could_be_shifted(section, cells):
                return row
            return row._replace(request=None, error=TOO_LONG)
        telling = {each.index for each in layout.read}
        telling |= {each.index for each in layout.carried if each.kind == "duty"}
        missing = [quoted(layout.names[index]) for index in sorted(telling) if index >= count]
        if not missing or self._rows_are_trimmed:
            return row
        why = f"{TOO_SHORT}: it has no cell for {', '.join(missing[:_LINES_NAMED])}."
        return row._replace(unread=[why, *row.unread])

    def _could_be_shifted(self, section: Section, cells: Sequence[Cell]) -> bool:
        """Whether the row reads as well with two cells joined, which an unquoted 5,5 split."""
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
        more = f" and {len(lines) - _LINES_NAMED:,} more" * (len(lines) > _LINES_NAMED)
        return f"{self._axis} {', '.join(map(str, lines[:_LINES_NAMED]))}{more}"


def _sheet_of_duties(name: str, grids: Mapping[str, Grid], options: Options) -> tuple[str, Header]:
    headers = {
        sheet: found for sheet, grid in grids.items() if (found := find_header(grid, options))
    }
    if not headers:
        rows = (cells for grid in grids.values() for _, cells in islice(grid(), HEADER_WITHIN_ROWS))
        seen = ", ".join(
            quoted(as_text(cell), 30) for cell in max(rows, key=filled_width, default=[])[:8]
        )
        raise bad_file(
            name,
            f"has no header in its first {HEADER_WITHIN_ROWS} rows: a row that names fields, "
            "such as radial_load_n and motion. Map other headings with --column"
            + f"; it has {seen}"
            * bool(seen),
        )
    if len(headers) > 1:
        # A cover or a list of suppliers may have two headings that could be fields.
        headers = {sheet: each for sheet, each in headers.items() if each.is_sure} or headers
    if len(headers) > 1:
        sheets = ", ".join(map(quoted, headers))
        raise bad_file(name, f"has duties on several sheets; choose one with --sheet: {sheets}")
    return headers.popitem()


def _unformatted(kept: list[Cell], sources: list[int | None], section: Section) -> list[Cell]:
    """For a text file: a price is its number, while a load keeps the unit that its format shows."""
    figures = {each.index for each in section.layout.read if each.holds_figures}
    figures |= {each.index for each in section.layout.carried if each.kind == "duty"}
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
    """With as many decimals as were typed. 00042 and 1,250 stay text."""
    if not (found := _NUMBER(str(cell))):
        return cell
    return number_cell(
        float(found[0].replace(",", ".")), f"0.{'0' * len(found[1])}" if found[1] else ""
    )
