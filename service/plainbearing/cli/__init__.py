"""The `plainbearing` command."""

import gc
import io
import sys

from plainbearing.domain.errors import PlainbearingError

_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_OF_ONE_ANSWER = {"select", "evaluate", "size", "identify"}


def main() -> None:
    """Run the command that the arguments name. Print any error, and exit with its status."""
    # Imports make objects that live to the end, and an answer makes thousands that die with it.
    # Collecting midway only slows both down, so this comes before the heavy imports.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    if _OF_ONE_ANSWER.intersection(sys.argv[1:2]):
        gc.disable()  # these commands exit too soon for collecting to free much memory
    from plainbearing.api.refusal import ABOUT_THE_REQUEST, refusal_of
    from plainbearing.cli.commands import command_line
    from plainbearing.cli.options import EXIT_BAD_INPUT, EXIT_NO_SERVICE
    from plainbearing.cli.terminal import warn

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # not every console has ° and ×
    try:
        command_line(*sys.argv[1:2])(prog_name="plainbearing")
    except PlainbearingError as error:
        for problem in error.problems:
            warn(f"error: {problem}")
        is_bad_input = refusal_of(error).code in ABOUT_THE_REQUEST or refusal_of(error) is not error
        sys.exit(EXIT_BAD_INPUT if is_bad_input else EXIT_NO_SERVICE)
    finally:
        gc.freeze()  # or Python takes half a second to free the rulebook, just before it exits
        gc.enable()


def __getattr__(name: str) -> object:
    """Give `app`, the application with every command, to tools that inspect the flags."""
    if name != "app":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from plainbearing.cli.commands import command_line

    return command_line()
