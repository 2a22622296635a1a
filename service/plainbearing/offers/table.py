"""Reads an ERP's export, in any format that a sheet may have, into rows of terms."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

from plainbearing.catalog.prices import figure_in, pieces_priced
from plainbearing.domain.errors import Problem, bad_file
from plainbearing.domain.formatting import quoted
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.formats.cells import Cell, Formatted, Line, UncalculatedFormula
from plainbearing.formats.delimited import HEADER_WITHIN_ROWS
from plainbearing.formats.numbers import NUMBER, marks_shown, settled_mark
from plainbearing.formats.tables import open_grids
from plainbearing.offers.book import Terms
from plainbearing.offers.columns import FIGURES, Columns, currency_of

MAX_ROWS = 2_000_000
_CACHED_CELLS = 1 << 16
_SHAPE = str.maketrans("23456789", "11111111")  # 2.45 shows the same mark as 1.11


class OfferRow(NamedTuple):
    """The cells of one row, with FIGURES last. A column that the file lacks is blank."""

    part_number: Cell
    sku: Cell
    customer: Cell
    currency: Cell
    lead_time_days: Cell
    price: Cell
    stock: Cell
    least_quantity: Cell
    per: Cell


class OfferTable:
    """One sheet of offers, below its header."""

    def __init__(
        self, name: str, headings: list[str], places: dict[str, int], columns: Columns
    ) -> None:
        self.name, self.places = name, places
        self.rows: list[tuple[int, OfferRow]] = []
        self.faulty: list[Problem] = []
        self._headings, self._columns = headings, columns
        self._price_heading = self._heading("price")
        self._pieces_priced = pieces_priced(self._price_heading)
        self._currency_of = lru_cache(_CACHED_CELLS)(currency_of)
        self._readers: dict[str, Callable[[Cell], Any]] = {}

    @property
    def unread_headings(self) -> list[str]:
        read = set(self.places.values())
        return [text for index, text in enumerate(self._headings) if text and index not in read]

    def take_rows(self, lines: Iterator[Line], is_text: bool) -> None:
        """Keep the cells that are read. The whole column decides what 1.250 means."""
        width = len(self._headings)
        pick, blanks = (
            itemgetter(*(self.places.get(n, width) for n in OfferRow._fields)),
            [""] * width,
        )
        seen: dict[Cell, Cell] = {}  # most cells recur, and one copy will do
        for line, cells in lines:
            if len(self.rows) >= MAX_ROWS:
                raise bad_file(self.name, f"has more than {MAX_ROWS:,} rows")
            if len(cells) != width and (fault := self._misshapen(cells, is_text)):
                self.faulty.append(Problem(f"{self.name}:{line}", fault))
            elif any(cells):
                read = pick([*cells[:width], "", *blanks])
                row = OfferRow._make(map(seen.setdefault, read, read) if is_text else read)
                self.rows.append((line, row))
        self._choose_readers()

    def is_filler(self, row: OfferRow) -> bool:
        """Return whether a row is a total, a ruled line, a row of units or the header again."""
        number = text_of(row.part_number)
        if number == self._heading("part_number"):
            return True
        return self._columns.words.is_filler(number, [*map(str, row)])

    def terms(self, row: OfferRow) -> Terms:
        """Return what a row offers. Raises ValueError, which names the cell that is wrong."""
        read = self._readers
        price = read["price"](row.price)
        read["customer"](row.customer)
        return Terms(
            sku=_name("sku", row.sku),
            least=read["least_quantity"](row.least_quantity),
            price=price,
            per=self._pieces_priced or read["per"](row.per),
            currency="" if price is None else self._currency(row.price, row.currency),
            stock=read["stock"](row.stock),
            lead_time_days=read["lead_time_days"](row.lead_time_days),
        )

    def _currency(self, price: Cell, stated: Cell) -> str:
        shown = price.translate(_SHAPE) if isinstance(price, str) else ""
        if isinstance(price, Formatted) and not stated:  # a format may be left from another row
            shown = price.format.replace("[$", "[")
        return self._currency_of(shown, text_of(stated), self._price_heading)

    def _choose_readers(self) -> None:
        cells = {cell for _, row in self.rows for cell in row[-len(FIGURES) :]}
        shapes = {cell.translate(_SHAPE) for cell in cells if isinstance(cell, str)}
        figures = map(figure_in, shapes)
        mark = settled_mark(marks_shown(filter(NUMBER.fullmatch, figures)))
        columns = self._columns
        readers: dict[str, Callable[..., Any]] = {
            "price": columns.price,
            "stock": columns.stock,
            "least_quantity": columns.count,
            "per": columns.count,
            "lead_time_days": partial(columns.days, heading=self._heading("lead_time_days")),
        }
        for name, reader in readers.items():
            self._readers[name] = _cached(name, partial(reader, decimal_mark=mark))
        self._readers["customer"] = lru_cache(_CACHED_CELLS)(partial(_name, "customer"))

    def _misshapen(self, cells: Sequence[Cell], is_text: bool) -> str:
        """Return why a row's cells may be under the wrong headings, or "" if they are not."""
        width = len(self._headings)
        is_spilt = is_text and any(str(cell).strip() for cell in cells[width:])
        is_cut_short = is_text and len(cells) <= max(self.places.values())
        if not (is_spilt or is_cut_short) or not any(map(str.isdigit, "".join(map(str, cells)))):
            return ""
        return f"has {len(cells)} cells for {width} columns"

    def _heading(self, name: str) -> str:
        return self._headings[self.places[name]] if name in self.places else ""


def read_tables(path: Path, columns: Columns) -> tuple[list[OfferTable], list[str]]:
    """Return each sheet that has offers, and notices on the file. Raises BadFileError."""
    grids = open_grids(path, columns.is_heading)
    tables, notices = [], list(grids.notices)
    for sheet, grid in grids.by_sheet.items():
        name, lines = f"{path}[{sheet}]" if len(grids.by_sheet) > 1 else str(path), grid()
        if table := _table_below_header(name, lines, columns):
            table.take_rows(lines, is_text=bool(grids.separator))
            tables.append(table)
        else:
            notices.append(f"The sheet {quoted(sheet)} has no column of part numbers.")
    if not tables:
        raise bad_file(str(path), "has no header row with a column such as Part number")
    return tables, notices


def text_of(cell: Cell) -> str:
    """Return a cell as text. A workbook stores the SKU 100234 as a number."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def _table_below_header(name: str, lines: Iterator[Line], columns: Columns) -> OfferTable | None:
    for line, cells in islice(lines, HEADER_WITHIN_ROWS):
        headings = [text_of(cell) for cell in cells]
        if places := columns.places(headings, f"{name}:{line}"):
            return OfferTable(name, headings, places, columns)
    return None


def _name(column: str, cell: Cell) -> str:
    if isinstance(cell, UncalculatedFormula):
        raise ValueError(f"{column}: {cell.why}")
    if len(text := text_of(cell)) > MAX_TEXT:
        raise ValueError(f"{column}: has more than {MAX_TEXT} characters")
    return text


def _cached(column: str, read: Callable[[Cell], Any]) -> Callable[[Cell], Any]:
    """Return a reader that remembers its cells, and whose errors name the column and the cell."""

    @lru_cache(_CACHED_CELLS, typed=True)
    def reader(cell: Cell) -> Any:
        try:
            return read(cell)
        except ValueError as error:
            raise ValueError(f"{column}: {quoted(str(cell))} {error}") from error

    return reader
