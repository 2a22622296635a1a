"""The `offers` commands."""

import json
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from plainbearing.cli import options as o
from plainbearing.cli.source import read_packs
from plainbearing.cli.terminal import say
from plainbearing.rulebook.rulebook import Rulebook

_ROWS_SHOWN = 50

app = typer.Typer(no_args_is_help=True, help="Check a file of SKUs, prices, stock and lead times.")


@app.command()
def check(
    file: Annotated[Path, Argument(metavar="FILE", help="A sheet, as --offers takes it.")],
    packs: o.Packs = None,
    show_all: Annotated[
        bool, Option("--all", help=f"List every row left out, not {_ROWS_SHOWN} of each kind.")
    ] = False,
    as_json: o.AsJson = False,
) -> None:
    """Count the rows that are used, and list those that are not.

    Exits with 0, 1 if a row is left out, or 2 if the file cannot be used.
    """
    from plainbearing.offers.load import load_offers

    offers = load_offers(file, Rulebook(read_packs(packs)))
    accounts = offers.accounts.values()
    parts = len({number for account in accounts for number in account.terms})
    customers = len(offers.accounts.keys() - {""})
    currencies = sorted({name for account in accounts for name in account.currencies} - {""})
    left_out = {"faulty": offers.faulty, "unmatched": offers.unmatched}
    if as_json:
        counts = {"rows_used": offers.rows_used, "parts": parts, "customers": customers}
        rows = {kind: [row._asdict() for row in listed] for kind, listed in left_out.items()}
        print(json.dumps(counts | {"currencies": currencies, "notices": offers.notices} | rows))
    else:
        lines = list(offers.notices)
        for kind, listed in left_out.items():
            shown = listed if show_all else listed[:_ROWS_SHOWN]
            lines += map(str, shown)
            if len(shown) < len(listed):
                lines.append(f"And {len(listed) - len(shown):,} more {kind} rows; see --all.")
        if lines:
            say("\n".join(lines))
        say(
            f"Rows: {offers.rows_used:,} used, {len(offers.unmatched):,} unmatched, "
            f"{len(offers.faulty):,} faulty. Parts: {parts:,}. Customers: {customers:,}. "
            f"Currencies: {', '.join(currencies) or 'none named'}.",
            "bold",
        )
    raise typer.Exit(o.EXIT_FINDINGS if offers.faulty or offers.unmatched else 0)
