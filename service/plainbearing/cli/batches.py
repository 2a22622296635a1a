"""What the commands that work through a sheet share: their workers, progress and tally."""

import signal
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Annotated, NoReturn, TypeVar

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress
from typer import Exit, Option

from plainbearing.api.service import Caller, Service
from plainbearing.batch.lanes import (
    ROWS_IN_A_CHUNK,
    AnyReplica,
    Job,
    Lanes,
    available_cores,
    local_lanes,
    remote_lanes,
)
from plainbearing.cli.options import EXIT_FINDINGS
from plainbearing.cli.source import Source
from plainbearing.cli.terminal import say
from plainbearing.domain.formatting import counted
from plainbearing.domain.result import VERDICTS
from plainbearing.sheets.atomic import refuse_as_log, refuse_to_overwrite

BAD_ROWS_SHOWN = 5

Item = TypeVar("Item")
Workers = Annotated[
    int | None,
    Option(min=1, max=256, help="Processes; with --server, streams. Default: all cores."),
]


def begin(source: Source, file: Path, output: Path) -> Caller:
    """Check the file names, and return the service that will answer. Raises BadFileError."""
    refuse_to_overwrite(output, file)
    if source.offers:
        refuse_to_overwrite(output, source.offers)
    refuse_as_log(source.decision_log, file, output)
    for stop in (signal.SIGTERM, signal.SIGHUP):  # as for Ctrl-C, so that no scratch file is left
        if signal.getsignal(stop) != signal.SIG_IGN:  # as it is under nohup
            signal.signal(stop, signal.default_int_handler)
    if source.addresses:
        return AnyReplica(source.addresses, source.credentials())
    return source.service()


def lanes_for(
    source: Source, caller: Caller, job: Job, workers: int | None, rows: int
) -> AbstractContextManager[Lanes]:
    """Return the processes or the streams that share the rows. A short sheet gets fewer."""
    if isinstance(caller, Service):
        return local_lanes(
            caller, min(workers or available_cores(), rows // ROWS_IN_A_CHUNK + 1), job
        )
    return remote_lanes(source.addresses, source.credentials(), workers, job)


def with_progress(items: Iterable[Item], label: str, total: int) -> Iterator[Item]:
    """Pass the items on, with a progress bar if standard error is a terminal."""
    # It is refreshed from here, since a thread of its own would not survive the workers' fork.
    with Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        disable=not sys.stderr.isatty(),
    ) as progress:
        task = progress.add_task(label, total=total)
        for done, item in enumerate(items, 1):
            if done % ROWS_IN_A_CHUNK == 0:
                progress.update(task, completed=done, refresh=True)
            yield item


def finish(counts: Counter[str], output: Path, *more: str) -> NoReturn:
    """Print the count of each verdict and of the outcomes in `more`, then exit."""
    tally = ", ".join(f"{counts[name]:,} {name}" for name in (*VERDICTS, *more, "error"))
    say(f"{counted(counts.total(), 'row')} written to {output}: {tally}")
    raise Exit(EXIT_FINDINGS if counts["error"] else 0)
