"""The `screen` command."""

import signal
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress
from typer import Option

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import word
from plainbearing.batch.lanes import AnyReplica, Lanes, available_cores, local_lanes, remote_lanes
from plainbearing.batch.screening import ROWS_IN_A_CHUNK, error_of, output_row, screened
from plainbearing.cli import options as o
from plainbearing.cli.reading import Columns, Decimal, announce, reading_options
from plainbearing.cli.source import Source, with_source
from plainbearing.cli.terminal import complain, say
from plainbearing.domain.result import VERDICTS
from plainbearing.files.atomic import refuse_as_log, refuse_to_overwrite
from plainbearing.files.results import CLOSING_COLUMNS, writer_for
from plainbearing.files.sheets import Sheet, open_sheet

_BAD_ROWS_SHOWN = 5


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
    rank_by: o.Ranking = None,
    encoding: o.Encoding = None,
    sheet_name: o.SheetName = None,
    carry: o.Carry = None,
    columns: Columns = None,
    decimal: Decimal = None,
    workers: Annotated[
        int | None,
        Option(min=1, max=256, help="Processes; with --server, streams. Default: all cores."),
    ] = None,
) -> None:
    """Check the part, or choose the best one, for each row of a sheet.

    Exits with 0, 1 if some rows were bad, 2 for a bad file, or 3 if the service failed.
    """
    write = writer_for(output, closing=CLOSING_COLUMNS)
    refuse_to_overwrite(output, file)
    refuse_as_log(source.decision_log, file, output)
    wanted = o.filter_of(materials, forms, stock_only, makers)
    for stop in (signal.SIGTERM, signal.SIGHUP):  # as for Ctrl-C, so that no scratch file is left
        if signal.getsignal(stop) != signal.SIG_IGN:  # as it is under nohup
            signal.signal(stop, signal.default_int_handler)
    caller = (
        AnyReplica(source.addresses, source.credentials()) if source.addresses else source.service()
    )
    options = reading_options(caller, decimal, columns, carry, encoding, sheet_name)
    sheet = open_sheet(file, replace(options, as_numbers=output.suffix.lower() == ".xlsx"))
    announce(sheet)
    if source.addresses:
        lanes = remote_lanes(source.addresses, source.credentials(), workers)
    else:
        service = source.service()
        Adviser(service.rulebook).list_parts(**wanted)  # a bad flag is one error, not one a row
        lanes = local_lanes(
            service, min(workers or available_cores(), sheet.row_count // ROWS_IN_A_CHUNK + 1)
        )
    counts: Counter[str] = Counter()
    with lanes as open_lanes:
        write(
            sheet.columns,
            _results(
                sheet,
                open_lanes,
                {"filter": wanted, "rank_by": rank_by, "rulebook_digest": source.rulebook_digest},
                counts,
            ),
        )
    tally = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in (*VERDICTS, "error"))
    say(f"{counts.total():,} rows written to {output}: {tally}")
    raise typer.Exit(o.EXIT_FINDINGS if counts["error"] else 0)


def _results(
    sheet: Sheet, lanes: Lanes, defaults: dict[str, object], counts: Counter[str]
) -> Iterator[list[object]]:
    # It is refreshed from here, since a thread of its own would not survive the workers' fork.
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(
        *columns,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        disable=not sys.stderr.isatty(),
    ) as progress:
        partly_read = 0
        task = progress.add_task("Screening", total=sheet.row_count)
        for done, (row, answer) in enumerate(screened(sheet.rows(), lanes, defaults), 1):
            counts[word(answer, "verdict") or "error"] += 1
            if answer.HasField("error") and counts["error"] <= _BAD_ROWS_SHOWN:
                complain(error_of(row, answer))
            elif row.unread and answer.verdict:
                partly_read += 1
                if partly_read <= _BAD_ROWS_SHOWN:
                    complain(f"{row.place} is review at best. {row.unread[0]}")
            if done % ROWS_IN_A_CHUNK == 0:
                progress.update(task, completed=done, refresh=True)
            yield output_row(row, answer)
