"""Keeps what a site pack defines apart from what has since been built in under the same name.

A pack's own fact, table or function gets a prefix. A pack's own material or handbook keeps its
name, since callers use it, and the built-in one gets another.
"""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from plainbearing.compat.first_release import first_release
from plainbearing.compat.renaming import Renaming, names_in
from plainbearing.domain.keys import key_of
from plainbearing.formats.packs import TESTS_FOLDER, Pack

File = dict[str, Any]  # not checked yet: whatever is wrong with it is reported later


def keep_apart(
    builtin: Pack, site_packs: Sequence[Pack], given_names: Collection[str]
) -> tuple[Renaming, list[str]]:
    """Return the renaming that the packs need, and a sentence on each name for `rules check`.

    `given_names` are the facts and functions that the service defines, rather than a file.
    """
    if not site_packs:
        return Renaming(), []
    ours, theirs = _files([builtin]), _files(site_packs)
    meant = {str(name) for file in theirs for name in _listed(file, "builtin")}
    names = {old: new for old, new in _names(ours, theirs, given_names) if old not in meant}
    words = {old: new for old, new in _words(ours, theirs) if old not in meant}
    fix = "To mean the built-in one, list it under `builtin`."
    return Renaming(tuple(names.items()), tuple(words.items())), [
        *(f"A site pack's own {old} is now called {new}. {fix}" for old, new in names.items()),
        *(f"A site pack has its own {old}, so ours is {new}. {fix}" for old, new in words.items()),
    ]


def _names(
    ours: list[File], theirs: list[File], given_names: Collection[str]
) -> Iterator[tuple[str, str]]:
    taken = {*names_in(ours), *given_names}
    in_use = taken | set(names_in(theirs))
    settings = {(rule_id, name) for rule_id, name in _settings(ours)}
    own = {name for rule_id, name in _settings(theirs) if (rule_id, name) not in settings}
    # It is there for a site to set, so it is a pack's own only if a formula of the pack reads it.
    if "life_factor" not in _read_by_formulas(theirs):
        own.discard("life_factor")
    own |= {*_entries(theirs, "facts"), *_entries(theirs, "properties")}
    # One that the pack does not read itself is there to replace ours.
    read = set(names_in([[file.get("rules"), file.get("methods")] for file in theirs]))
    for section in ("tables", "curves", "functions"):
        own |= _entries(theirs, section).keys() & read
    for name in sorted((own & taken) - set(first_release().names)):
        new = f"site_{name}"
        while new in in_use:
            new += "_"
        yield name, new


def _read_by_formulas(files: list[File]) -> set[str]:
    rules = [rule for file in files for rule in _listed(file, "rules") if isinstance(rule, dict)]
    formulas = [
        [rule.get("when"), rule.get("require"), *_entries([rule], "set").values()] for rule in rules
    ]
    return set(names_in([{"when": formulas}, *(file.get("methods") for file in files)]))


def _words(ours: list[File], theirs: list[File]) -> Iterator[tuple[str, str]]:
    # One that names a guide was written with today's rules in mind.
    own = {
        key_of(n) for n, spec in _entries(theirs, "materials").items() if not _has(spec, "guide")
    }
    for name, spec in _entries(ours, "materials").items():
        if key_of(name) in own and name not in first_release().materials:
            yield name, f"{spec['maker']} {name}"
    for book in _entries(ours, "handbooks"):
        if book in _entries(theirs, "handbooks") and book not in first_release().books:
            yield book, f"builtin_{book}"


def _files(packs: Sequence[Pack]) -> list[File]:
    return [
        document.data
        for pack in packs
        for document in pack.documents("", [], None if pack.folder else TESTS_FOLDER)
        if isinstance(document.data, dict)
    ]


def _settings(files: list[File]) -> Iterator[tuple[str, str]]:
    """Yield a rule's id and a fact's name, for each fact that a rule in these files sets."""
    for rule in (rule for file in files for rule in _listed(file, "rules") if _has(rule, "set")):
        yield from ((str(rule.get("id")), name) for name in _entries([rule], "set"))


def _entries(files: list[File], section: str) -> dict[str, Any]:
    found = (file[section] for file in files if isinstance(file.get(section), dict))
    return {str(name): entry for entries in found for name, entry in entries.items()}


def _listed(file: File, section: str) -> list[Any]:
    return file[section] if isinstance(file.get(section), list) else []


def _has(entry: object, key: str) -> bool:
    return isinstance(entry, dict) and key in entry
