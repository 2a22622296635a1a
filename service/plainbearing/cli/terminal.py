"""Prints text and tables. What users and rule files wrote stays plain text."""

import re
import sys
import textwrap
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

_COLOURS = {
    "suitable": "green",
    "pass": "green",
    "caution": "yellow",
    "review": "magenta",
    "rejected": "red",
    "reject": "red",
}
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_WIDTH_IN_A_PIPE = 120


def say(text: str = "", style: str = "") -> None:
    """Print one line, and leave its wrapping to the terminal."""
    _console().print(_plain(text, style), soft_wrap=True)


def paragraph(text: str, style: str = "") -> None:
    """Print text, wrapped at spaces so that no part number is split."""
    for line in textwrap.wrap(text, _console().width, break_on_hyphens=False):
        say(line, style)


def heading(text: str) -> None:
    say()
    say(text, "bold")


def warn(text: str) -> None:
    """Print one line on standard error."""
    print(_plain(text).plain, file=sys.stderr)


def table(
    rows: Iterable[Sequence[str]], header: Sequence[str] = (), right: Sequence[int] = ()
) -> None:
    """Print rows in columns. `right` lists the columns that hold figures.

    Without a header, only the last column wraps.
    """
    if not (rows := list(rows)):
        return
    grid = Table(box=None, show_header=bool(header), header_style="dim", pad_edge=False)
    for index in range(len(rows[0])):
        is_last = index == len(rows[0]) - 1
        grid.add_column(
            header[index] if header else "",
            justify="right" if index in right else "left",
            no_wrap=not is_last and not header,
            overflow="fold",
        )
    for row in rows:
        grid.add_row(*(_plain(cell, _COLOURS.get(cell, "")) for cell in row))
    console = _console()
    with console.capture() as captured:
        console.print(Padding(grid, (0, 0, 0, 2), expand=False))
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def _console() -> Console:
    return Console(highlight=False, width=None if sys.stdout.isatty() else _WIDTH_IN_A_PIPE)


def _plain(text: str, style: str = "") -> Text:
    return Text(_CONTROL.sub(lambda found: f"\\x{ord(found[0]):02x}", text), style)
