"""Loads the site packs, at the start and at each reload."""

import gc
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from plainbearing.advice.adviser import Adviser
from plainbearing.authoring.cases import failed_tests
from plainbearing.catalog.makers import makers_pack
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.formats.packs import Pack, pack_paths, read_pack
from plainbearing.rulebook.archive import Archive
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.admission.gate import Gate
from plainbearing.server.reloading.source import Contents, LogLine, WatchedSource
from plainbearing.server.settings import Settings


class CheckedPacks(NamedTuple):
    """Packs that are known to load. Workers get these, and never read the folders themselves."""

    packs: tuple[Pack, ...]
    digest: str


class PackSource(WatchedSource):
    name = "packs"
    is_slow = True

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self.archive = Archive(settings.archive) if settings.archive else None

    def paths(self) -> list[Path]:
        return [path for folder in self._settings.packs for path in pack_paths(folder)]

    def load(self, warnings: list[LogLine]) -> Rulebook:
        """Return the rulebook of the packs on disk, and add to `warnings` what should be logged.

        Raises BadFileError if a pack is broken, or fails its tests under `--require-tests`.
        """
        packs = [read_pack(folder) for folder in self._settings.packs]
        warnings += [("file not read", {"problem": text}) for p in packs for text in p.warnings()]
        if self._settings.makers:
            packs.append(makers_pack(self._settings.makers))
        rulebook = Rulebook(packs)
        rulebook.load_rules()
        warnings += [("column not read", {"problem": text}) for text in rulebook.catalog.notices]
        failures = _failed_tests(rulebook)
        for failure in failures:
            warnings.append(
                ("pack test failed", {"problem": str(failure), "digest": rulebook.digest})
            )
        if failures and self._settings.require_tests:
            refusal = Problem("--require-tests", "a pack's own tests fail, so it is refused")
            raise BadFileError([refusal, *failures])
        return rulebook

    def keep(self, rulebook: Rulebook) -> None:
        """Archive a rulebook, before any answer names it. Raises BadFileError if that fails."""
        if self.archive:
            self.archive.keep(rulebook)

    def read(self) -> Contents:
        """Load, check and archive the packs. Return them, or the errors that rule them out."""
        warnings: list[LogLine] = []
        try:
            rulebook = self.load(warnings)
        except BadFileError as error:
            return Contents(errors=[str(error)], warnings=warnings)
        try:
            self.keep(rulebook)
        except BadFileError as error:  # such as a full disk, which no edit to the packs will fix
            return Contents(errors=[str(error)], warnings=warnings, try_again=True)
        return Contents(CheckedPacks(rulebook.site_packs, rulebook.digest), warnings=warnings)

    def apply(self, value: CheckedPacks, gate: Gate) -> None:
        """Put checked packs in force in this worker, unless they are in force already."""
        if value.packs == gate.service.rulebook.site_packs:
            return
        # Rulebooks have cycles, and a call in flight can keep an old one past the last collection.
        gc.collect()
        rulebook = Rulebook(value.packs)
        warm_up(rulebook)
        gate.service.rulebook = rulebook
        gate.report_rulebook()
        gc.collect()


def warm_up(rulebook: Rulebook) -> None:
    """Ask one question. Rules compile on first use, which would slow the first real call."""
    duty = Duty(shaft_diameter_mm=40, radial_load_n=5000, motion="rotating", speed_rpm=10)
    with suppress(Exception):  # a fault is for a real call to report
        Adviser(rulebook).select(duty, skip_suggestions=True)


def _failed_tests(rulebook: Rulebook) -> list[Problem]:
    try:
        return failed_tests(rulebook)
    except Exception as error:  # without --require-tests, no test may stop the service
        return [Problem("", f"the tests could not be run: {error!r}")]
