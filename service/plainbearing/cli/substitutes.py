"""The `substitutes` command: for one part, or for a parts list."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from plainbearing.batch.identifying import NOT_RECOGNISED, OTHER_THING, PLAIN_BEARING
from plainbearing.batch.parts_list import PASSED_THROUGH, Converted, PartsList
from plainbearing.batch.reading import reading_options
from plainbearing.batch.replacing import Replacer
from plainbearing.cli import batches
from plainbearing.cli import options as o
from plainbearing.cli.answers import Printer
from plainbearing.cli.queries import ask, read_duty, shown_as_json
from plainbearing.cli.reading import Columns, Decimal
from plainbearing.cli.source import Source, with_source
from plainbearing.cli.terminal import say, warn
from plainbearing.domain.errors import invalid
from plainbearing.domain.units import sentences_in
from plainbearing.sheets.atomic import refuse_to_overwrite

_SHEETS = (".csv", ".tsv", ".txt", ".xls", ".xlsx", ".ods", ".jsonl")


@with_source(spreads=True)
def substitutes(
    source: Source,
    part: Annotated[
        str, Argument(help="Any maker's number, or a size; with --output, a parts list.")
    ],
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="OUT", help="A .csv, .tsv, .xlsx or .jsonl file."),
    ] = None,
    lead_free: Annotated[bool, Option("--lead-free", help="Leave out what contains lead.")] = False,
    makers: o.Makers = None,
    duty: Annotated[
        Path | None,
        Option(metavar="FILE", help="Judge each for this duty; in a list, where a row has none."),
    ] = None,
    units: o.InUnits = o.Units.metric,
    as_json: o.AsJson = False,
    encoding: o.Encoding = None,
    sheet_name: o.SheetName = None,
    carry: o.Carry = None,
    columns: Columns = None,
    decimal: Decimal = None,
    workers: batches.Workers = None,
) -> None:
    """Find the parts that fit the same shaft, housing bore and length, or convert a parts list.

    For a list, exits with 0, 1 if some rows were bad, 2 for a bad file, or 3 if the service failed.
    """
    if output is None and part.lower().endswith(_SHEETS):
        raise invalid("--output", "is required for a parts list")
    if output and as_json:
        raise invalid("--json", "does not go with --output; name a .jsonl file")
    single = replace(source, server=next(iter(source.addresses), None))
    asked = read_duty(single, duty, decimal) if duty else {}
    asked |= {"lead_free": lead_free} | ({"makers": o.makers_of(makers)} if makers else {})
    if output is None:
        _, answer = ask(
            single, "FindSubstitutes", asked, part_number=part, units=o.asked_units(units)
        )
        if not shown_as_json(answer, as_json):
            with sentences_in(units.value):
                Printer().substitutes(answer)
        return
    if duty:
        refuse_to_overwrite(output, duty)
    caller = batches.begin(source, Path(part), output)
    options = reading_options(caller, decimal, columns, carry, encoding, sheet_name)
    asked |= {"rulebook_digest": source.rulebook_digest, "units": o.asked_units(units)}
    asked["order"] = source.order(asked.get("order"))
    parts = PartsList(Path(part), output, caller, options, asked)
    for notice in parts.sheet.notices:
        warn(notice)
    total = parts.sheet.row_count
    with batches.lanes_for(source, caller, Replacer(), workers, total) as lanes:
        counts = parts.convert(lanes, lambda rows: _watched(rows, total))
    say(_summary(parts.row_types))
    batches.finish(counts, output, PASSED_THROUGH)


def _summary(row_types: Mapping[str, int]) -> str:
    """Return the closing line for a parts list, given the count of its rows by type."""
    return (
        f"Plain bearings: {row_types[PLAIN_BEARING]:,}. "
        f"Other things, passed through: {row_types[OTHER_THING]:,}. "
        f"Not recognised, marked for review: {row_types[NOT_RECOGNISED]:,}."
    )


def _watched(rows: Converted, total: int) -> Converted:
    """Yield the rows unchanged, while showing progress out of `total` and the first few errors."""
    bad = 0
    for row, found in batches.with_progress(rows, "Converting", total):
        if found.error:
            bad += 1
            if bad <= batches.BAD_ROWS_SHOWN:
                warn(found.error)
        yield row, found
