"""The `plainbearing` command."""

import gc
import io
import sys

import typer

from plainbearing.api.refusal import ABOUT_THE_REQUEST, refusal_of
from plainbearing.cli import (
    machine,
    offers,
    queries,
    reduce,
    replay,
    rules,
    screen,
    serve,
    substitutes,
)
from plainbearing.cli.options import EXIT_BAD_INPUT, EXIT_NO_SERVICE, show_version
from plainbearing.cli.terminal import warn
from plainbearing.domain.errors import PlainbearingError

_OBJECTS_BETWEEN_COLLECTIONS = 50_000

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.callback(help="Chooses plain bearings for a duty, and shows its working.")(show_version)
for command in (
    queries.select,
    queries.evaluate,
    screen.screen,
    machine.machine,
    queries.size,
    substitutes.substitutes,
    queries.identify,
    queries.parts,
    reduce.reduce,
    replay.replay,
    serve.serve,
):
    app.command()(command)
app.add_typer(offers.app, name="offers")
app.add_typer(rules.app, name="rules")


def main() -> None:
    # An answer makes thousands of objects that die with it. Collecting midway only slows it down.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # not every console has ° and ×
    try:
        app(prog_name="plainbearing")
    except PlainbearingError as error:
        for problem in error.problems:
            warn(f"error: {problem}")
        is_bad_input = refusal_of(error).code in ABOUT_THE_REQUEST or refusal_of(error) is not error
        sys.exit(EXIT_BAD_INPUT if is_bad_input else EXIT_NO_SERVICE)
    finally:
        gc.freeze()  # or Python takes half a second to free the rulebook, just before it exits
