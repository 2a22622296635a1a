"""A folder of whole rulebooks, a zip file each, so that an old question can be asked again."""

import gc
import json
import os
import re
import zipfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from importlib.metadata import version
from pathlib import Path

from plainbearing.domain.errors import BadFileError, Problem, bad_file
from plainbearing.formats.packs import Pack
from plainbearing.rulebook.rulebook import ARCHIVE_FORMAT, Rulebook

HELD_IN_MEMORY = 2
_MANIFEST = "manifest.json"
_DIGEST = re.compile(r"sha256:([0-9a-f]{32})")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, RuntimeError)


class Archive:
    """A file is named by its digest and appears whole, so replicas share a folder with no lock."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def keep(self, rulebook: Rulebook) -> None:
        """Add a rulebook unless it is here already. Raises BadFileError if it cannot be written.

        A file of its name that is damaged, or that holds another rulebook, is replaced.
        """
        path = self._path(rulebook.digest)
        assert path is not None
        if _holds(path, rulebook):
            return
        scratch = path.with_name(f".{os.urandom(8).hex()}.part")
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            _write(scratch, rulebook)
            scratch.replace(path)
        except OSError as error:
            with suppress(OSError):
                scratch.unlink()
            raise bad_file(str(self._folder), f"cannot be written: {error.strerror}") from error

    def find(self, digest: str) -> Rulebook | None:
        """Return the rulebook, if it is here. Raises BadFileError if its file cannot be used."""
        path = self._path(digest)
        try:
            if not (path and path.is_file()):
                return None
            changed_ns = path.stat().st_ctime_ns
        except OSError:
            return None
        found = _load_cached(path, digest, changed_ns)
        if isinstance(found, tuple):
            raise BadFileError(found)
        return found

    def _path(self, digest: str) -> Path | None:
        found = _DIGEST.fullmatch(digest)
        return self._folder / f"{found[1]}.zip" if found else None


def _holds(path: Path, rulebook: Rulebook) -> bool:
    """Return whether a file holds the rulebook. Its comments and encodings may differ."""
    try:
        archive_format, packs = _read(path)
        own = (rulebook.builtin, *rulebook.site_packs)
        if archive_format != rulebook.archive_format or _contents(packs) != _contents(own):
            _rulebook_of(path, archive_format, packs, rulebook.digest)
    except BadFileError:
        return False
    return True


def _contents(packs: Sequence[Pack]) -> list[tuple[bool, list[tuple[str, bytes]]]]:
    return [(bool(pack.folder), list(pack.files.items())) for pack in packs]


@lru_cache(HELD_IN_MEMORY)
def _load_cached(path: Path, digest: str, _changed_ns: int) -> Rulebook | tuple[Problem, ...]:
    """Return the rulebook or its problems, which take as long to find and so are cached too."""
    archive_format, packs = _read(path)
    try:
        return _rulebook_of(path, archive_format, packs, digest)
    except BadFileError as error:
        return tuple(error.problems)
    finally:
        gc.collect()  # those that were dropped have cycles, and a worker seldom collects by itself


def _rulebook_of(path: Path, archive_format: int, packs: Sequence[Pack], digest: str) -> Rulebook:
    """Load a file's packs. Raises BadFileError unless they make the rulebook with this digest."""
    try:
        rulebook = Rulebook(packs[1:], builtin=packs[0], archive_format=archive_format)
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        # The loader trusts a built-in pack, so one with files missing can fail anywhere.
        raise bad_file(path.name, "is damaged") from error
    if rulebook.digest != digest:
        raise bad_file(path.name, f"was altered: it holds the rulebook {rulebook.digest}")
    return rulebook


def _write(path: Path, rulebook: Rulebook) -> None:
    packs = (rulebook.builtin, *rulebook.site_packs)
    manifest = {
        "format": rulebook.archive_format,
        "rulebook_digest": rulebook.digest,
        "version": version("plainbearing"),
        "packs": [pack.folder for pack in packs],
    }
    with path.open("xb") as file:
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as zipped:
            zipped.writestr(_MANIFEST, json.dumps(manifest, indent=1))
            for index, pack in enumerate(packs):
                for within, content in pack.files.items():
                    zipped.writestr(f"{index}/{within}", content)
        file.flush()
        os.fsync(file.fileno())


def _read(path: Path) -> tuple[int, Sequence[Pack]]:
    """Return the format, and the built-in pack followed by the site's.

    Errors reach callers, so they name no folder.
    """
    try:
        with zipfile.ZipFile(path) as zipped:
            manifest = json.loads(zipped.read(_MANIFEST))
            if manifest["format"] not in range(1, ARCHIVE_FORMAT + 1):
                raise bad_file(
                    path.name,
                    f"has format {manifest['format']!s:.20}, and this release reads up to format "
                    f"{ARCHIVE_FORMAT}; upgrade plainbearing",
                )
            files: list[dict[str, bytes]] = [{} for _ in manifest["packs"]]
            for name in zipped.namelist():
                index, _, within = name.partition("/")
                if within:
                    files[int(index)][within] = zipped.read(name)
            packs = [Pack(*pack) for pack in zip(manifest["packs"], files, strict=True)]
            if not (packs and packs[0].files):
                raise bad_file(path.name, "is damaged: it holds no built-in pack")
            return manifest["format"], packs
    except OSError as error:
        raise bad_file(path.name, f"cannot be read: {error.strerror}") from error
    except (*_DAMAGE, IndexError) as error:
        raise bad_file(path.name, "is damaged") from error
