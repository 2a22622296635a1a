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

from plainbearing.domain.errors import BadFileError, bad_file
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
        """Add a rulebook unless it is here already. A damaged file is replaced."""
        path = self._path(rulebook.digest)
        assert path is not None
        with suppress(BadFileError):
            _read(path)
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
        """Raises BadFileError if it is here, but cannot be used."""
        path = self._path(digest)
        with suppress(OSError):
            if path and path.is_file():
                return _rulebook(path, digest)
        return None

    def _path(self, digest: str) -> Path | None:
        found = _DIGEST.fullmatch(digest)
        return self._folder / f"{found[1]}.zip" if found else None


@lru_cache(HELD_IN_MEMORY)
def _rulebook(path: Path, digest: str) -> Rulebook:
    archive_format, (builtin, *site_packs) = _read(path)
    rulebook = Rulebook(site_packs, builtin=builtin, archive_format=archive_format)
    if rulebook.digest != digest:
        raise bad_file(path.name, f"was altered: it holds the rulebook {rulebook.digest}")
    gc.collect()  # those that were dropped have cycles, and a worker seldom collects by itself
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
            return manifest["format"], packs
    except OSError as error:
        raise bad_file(path.name, f"cannot be read: {error.strerror}") from error
    except (*_DAMAGE, IndexError) as error:
        raise bad_file(path.name, "is damaged") from error
