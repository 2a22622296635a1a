"""The `screen` command."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from plainbearing.api.convert import word
from plainbearing.api.service import Service
from plainbearing.batch.forms import FormColumns
from plainbearing.batch.lanes import screen_rows
from plainbearing.batch.orders import OrderColumns
from plainbearing.batch.reading import reading_options
from plainbearing.batch.screening import error_of, output_row, screened
from plainbearing.cli import batches
from plainbearing.cli import options as o
from plainbearing.cli.reading import Columns, Decimal, announce
from plainbearing.cli.source import Source, with_source
from plainbearing.cli.terminal import warn
from plainbearing.domain.order import Order
from plainbearing.domain.units import sentences_in
from plainbearing.sheets.opening import Row, open_sheet
from plainbearing.sheets.results import CLOSING_COLUMNS, writer_for


@with_source(spreads=True)
def screen(
    source: Source,
    file: o.SheetFile,
    output: Annotated[
        Path, Option("--output", "-o", metavar="OUT", help="A .csv, .tsv, .xlsx or .jsonl file.")
    ],
    materials: o.Materials = None,
    forms: o.Forms = None,
    stock_only: o.StockOnly = False,
    makers: o.Makers = None,
    shank: o.Shank = None,
    thread: o.Thread = None,
    hand: o.Hand = None,
    part_numbers: o.PartNumbers = None,
    exclude_materials: o.ExcludedMaterials = None,
    offered_only: o.OfferedOnly = False,
    max_lead_time_days: o.MaxLeadTime = None,
    rank_by: o.Ranking = None,
    encoding: o.Encoding = None,
    sheet_name: o.SheetName = None,
    carry: o.Carry = None,
    columns: Columns = None,
    decimal: Decimal = None,
    workers: batches.Workers = None,
    units: o.InUnits = o.Units.metric,
) -> None:
    """Check the part, or choose the best one, for each row of a sheet.

    Exits with 0, 1 if some rows were bad, 2 for a bad file, or 3 if the service failed.
    """
    write = writer_for(output, closing=CLOSING_COLUMNS)
    wanted = o.filter_of(materials, forms, stock_only, makers, shank, thread, hand)
    wanted |= o.offer_filter_of(part_numbers, exclude_materials, offered_only, max_lead_time_days)
    caller = batches.begin(source, file, output)
    options = reading_options(caller, decimal, columns, carry, encoding, sheet_name)
    sheet = open_sheet(file, replace(options, as_numbers=output.suffix.lower() == ".xlsx"))
    orders = OrderColumns(sheet, caller, options.carry, options.glossary)
    own_forms = FormColumns(sheet, options)
    announce(sheet, orders.names, own_forms.names)
    if isinstance(caller, Service):
        # A bad flag is one error, and not one for each row.
        caller.adviser().list_parts(**wanted, order=Order(**source.order() or {}))
    defaults = {
        "filter": wanted,
        "rank_by": rank_by,
        "order": source.order(),
        "rulebook_digest": source.rulebook_digest,
        "units": o.asked_units(units),
    }
    counts: Counter[str] = Counter()
    with (
        batches.lanes_for(source, caller, screen_rows, workers, sheet.row_count) as lanes,
        sentences_in(units.value),
    ):
        answered = screened(map(own_forms.with_filter, orders.rows()), lanes, defaults)
        write(sheet.columns, _results(answered, sheet.row_count, counts))
    batches.finish(counts, output)


def _results(
    answered: Iterator[tuple[Row, Any]], row_count: int, counts: Counter[str]
) -> Iterator[list[object]]:
    """Yield each row's output cells, while showing progress and the first few bad rows.

    Each row is added to `counts`, under its verdict or "error".
    """
    partly_read = 0
    for row, answer in batches.with_progress(answered, "Screening", row_count):
        counts[word(answer, "verdict") or "error"] += 1
        if answer.HasField("error") and counts["error"] <= batches.BAD_ROWS_SHOWN:
            warn(error_of(row, answer))
        elif row.unread and answer.verdict:
            partly_read += 1
            if partly_read <= batches.BAD_ROWS_SHOWN:
                warn(f"{row.place} is review at best. {row.unread[0]}")
        yield output_row(row, answer)
