"""The supervisor's side of a reload. Nothing here waits for a slow source or for a worker."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import count
from multiprocessing.connection import Connection
from time import monotonic

from plainbearing.server.logging import log
from plainbearing.server.reloading.job import Fork, ReadJob
from plainbearing.server.reloading.source import Contents, Update, WatchedSource
from plainbearing.server.reloading.watch import Watch

_FIRST_RETRY_S, _LONGEST_RETRY_S = 2, 60


@dataclass(eq=False)
class Reload:
    """The sources that were due at one moment. It is logged and counted once, when it ends."""

    sources: list[str]
    jobs: list[ReadJob]  # those that have not finished
    updates: list[Update] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    is_overtaken: bool = False  # files changed while they were read, so another reload follows


class Reloader:
    """Decides when each source is read, and keeps the last good value of each."""

    def __init__(self, sources: Sequence[WatchedSource], fork: Fork) -> None:
        """Make it before the sources are first read, so that no change is missed."""
        self._sources, self._fork = sources, fork
        self._watches = {source: Watch(source.paths) for source in sources}
        self._retries: dict[
            WatchedSource, tuple[float, float]
        ] = {}  # when, and after how many seconds
        self._reloads: list[Reload] = []
        self._versions = count(1)
        self.latest: dict[str, Update] = {}  # by source, once it has been reloaded

    @property
    def pipes(self) -> list[Connection]:
        """One of these becomes ready when a slow source has been read."""
        return [job.pipe for reload in self._reloads for job in reload.jobs if job.pipe]

    def start_due(self, everything: bool) -> None:
        """Begin to read each source that has changed or is to be retried, or else all of them."""
        due = [source for source in self._sources if self._claim_if_due(source, everything)]
        if not due:
            return
        reload = Reload([source.name for source in due], [])
        self._reloads.append(reload)
        for source in due:
            self._watches[source].mark_read()
            reload.jobs.append(ReadJob(source, self._fork))

    def collect(self) -> None:
        """Take the result of each job that has finished, and add a good one to `latest`."""
        for reload in self._reloads:
            for job in list(reload.jobs):
                contents = job.result()
                if contents is None:
                    continue
                reload.jobs.remove(job)
                if job.source.is_slow and self._watches[job.source].has_changed():
                    reload.is_overtaken = True
                else:
                    self._accept(job.source, contents, reload)

    def pop_finished(self, is_applied: Callable[[Update], bool]) -> list[Reload]:
        """Return the reloads that are over, given a test of whether every worker has an update."""
        finished = [r for r in self._reloads if not r.jobs and all(map(is_applied, r.updates))]
        self._reloads = [reload for reload in self._reloads if reload not in finished]
        return [reload for reload in finished if reload.errors or not reload.is_overtaken]

    def cancel(self) -> None:
        for reload in self._reloads:
            for job in reload.jobs:
                job.cancel()

    def _claim_if_due(self, source: WatchedSource, is_asked_for: bool) -> bool:
        """Return whether to read a source now. If so, cancel a job on its earlier files."""
        watch = self._watches[source]
        is_due = watch.has_changed_and_settled() or is_asked_for
        for reload in self._reloads:
            for job in reload.jobs:
                if job.source is source:
                    if not (is_due and watch.has_changed()):
                        return False
                    job.cancel()
                    reload.jobs.remove(job)
                    reload.is_overtaken = True
                    return True
        return is_due or (source in self._retries and monotonic() >= self._retries[source][0])

    def _accept(self, source: WatchedSource, contents: Contents, reload: Reload) -> None:
        for event, fields in contents.warnings:
            log.warning(event, **fields)
        reload.errors += contents.errors
        if contents.value is not None:
            self.latest[source.name] = Update(source.name, next(self._versions), contents.value)
            reload.updates.append(self.latest[source.name])
        _, last_wait_s = self._retries.pop(source, (0, 0))
        if contents.try_again:
            wait_s = min(2 * last_wait_s or _FIRST_RETRY_S, _LONGEST_RETRY_S)
            self._retries[source] = monotonic() + wait_s, wait_s
