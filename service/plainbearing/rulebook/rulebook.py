"""Everything that an answer depends on: the catalog, the words and the rules, under one digest."""

from collections.abc import Sequence
from functools import cached_property

from plainbearing.compat.own_names import keep_apart
from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.formats.packs import Pack, builtin_pack
from plainbearing.partnumbers.finder import Finder
from plainbearing.rulebook.language.expressions import FUNCTIONS
from plainbearing.rulebook.language.facts import names_given
from plainbearing.rulebook.load.catalog import load_catalog
from plainbearing.rulebook.load.digest import digest_of, format_1_digest_of
from plainbearing.rulebook.load.layers import Layers
from plainbearing.rulebook.ruleset import OnFiring, Ruleset
from plainbearing.rulebook.runtime.engine import load_engine

MAX_RULES = 5000
ARCHIVE_FORMAT = 2


class Rulebook:
    """Its answers never change once it is built, so any number of threads can share one.

    With a site pack, everything is read and checked at once. The built-in pack by itself is known
    to be valid, so its rules are not read until a question needs them.
    """

    def __init__(
        self,
        site_packs: Sequence[Pack] = (),
        on_firing: OnFiring | None = None,
        builtin: Pack | None = None,
        archive_format: int = ARCHIVE_FORMAT,
        check_builtin: bool = False,
    ) -> None:
        """Load the packs. Raises BadFileError with every problem in them.

        Args:
            site_packs: laid over the built-in pack, in this order.
            on_firing: called with the id of each rule that fires.
            builtin: an archived built-in pack, in place of this release's.
            archive_format: the format of that archive, which decides how the digest is worked out.
            check_builtin: check the built-in rows and rules too, as `rules check` does.
        """
        load_engine()  # a broken build should stop the start, not the first question
        self.builtin, self.site_packs = builtin or builtin_pack(), tuple(site_packs)
        self.archive_format, self._on_firing = archive_format, on_firing
        self._packs = (self.builtin, *site_packs)
        self._is_checked = bool(site_packs or builtin or check_builtin)
        self._problems: list[Problem] = []
        self.renaming, self._kept_apart = keep_apart(
            self.builtin, site_packs, given_names=[*names_given(), *FUNCTIONS]
        )
        self.catalog = load_catalog(self._packs, self.renaming, check_builtin, self._problems)
        if self._is_checked:
            self.load_rules()
        self._raise_problems()
        digest = format_1_digest_of if archive_format == 1 else digest_of
        self.digest = digest(self.builtin, site_packs, self.catalog.settings)

    def load_rules(self) -> Ruleset:
        """Read and check the rules now, rather than at the first question."""
        return self.ruleset

    @cached_property
    def finder(self) -> Finder:
        """The reader of part numbers for this catalog."""
        return Finder(self.catalog)

    @cached_property
    def layers(self) -> Layers:
        """What the rule files say, with each pack laid over the ones before it."""
        layers = Layers(self._packs, self.catalog.materials, self.renaming, self._problems)
        if too_many := layers.places_past(MAX_RULES):
            self._problems.append(Problem(too_many[0], f"is past the limit of {MAX_RULES:,} rules"))
            self._raise_problems()
        return layers

    @cached_property
    def ruleset(self) -> Ruleset:
        """The compiled rules. Raises BadFileError with every problem in them."""
        ruleset = Ruleset(
            self.layers, self.catalog, self._problems, self._is_checked, self._on_firing
        )
        self._raise_problems()
        return ruleset

    @property
    def site_changes(self) -> list[str]:
        """A sentence on each built-in rule or name that a site pack replaced or switched off."""
        return [*self.ruleset.site_changes, *self._kept_apart]

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        """For a process that was not forked: it loads the same packs again."""
        return Rulebook, (self.site_packs, None, self.builtin, self.archive_format)

    def _raise_problems(self) -> None:
        if self._problems:
            raise BadFileError(sorted(self._problems, key=_file_and_line))


def _file_and_line(problem: Problem) -> tuple[str, int]:
    file, _, line = problem.where.rpartition(":")
    return (file, int(line)) if line.isdigit() else (problem.where, 0)
