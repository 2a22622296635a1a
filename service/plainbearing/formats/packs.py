"""A pack is a rules/ and a catalog/ folder, read in one go so that later edits cannot tear it."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import islice
from pathlib import Path

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import BadFileError, Problem, bad_file
from plainbearing.formats.document import Document, read_document
from plainbearing.formats.text import reading

YAML_SUFFIXES = (".yaml", ".yml")
WORKBOOK_SUFFIXES = (".xlsx", ".xls")
TABLE_SUFFIXES = (".csv", ".tsv", *WORKBOOK_SUFFIXES)
TESTS_FOLDER = "rules/tests/"
MAX_FILE_BYTES = 64 << 20
_READ = {"rules": YAML_SUFFIXES, "catalog": YAML_SUFFIXES + TABLE_SUFFIXES}
# Data in any of these was meant to be read, so passing over it would lose it in silence.
_DATA_SUFFIXES = (*YAML_SUFFIXES, *TABLE_SUFFIXES, ".json")
_MAX_FOLDER_DEPTH = 4
_WHAT_IS_READ = "a pack has .yaml files under rules/, and .yaml, .csv, .tsv or .xlsx under catalog/"
_FOR_PEOPLE = re.compile(r"(readme|licen[sc]e|changelog).*|.*\.md", re.IGNORECASE)
_MOST_LOOKED_AT, _MOST_NAMED = 5000, 50


@dataclass(frozen=True)
class Pack:
    """The files of one pack, as bytes."""

    folder: str  # as the user named it; empty for the built-in pack
    files: Mapping[str, bytes] = field(hash=False)  # by path within the pack
    unread: tuple[str, ...] = field(default=(), compare=False)  # what else lies in its folder

    def name_of(self, path: str) -> str:
        """Return a file's name for a message, with the folder as the user gave it."""
        return f"{self.folder.rstrip('/')}/{path}" if self.folder else path

    def warnings(self) -> list[str]:
        """Return a sentence on each file that lies in the pack's folder but is not read."""
        return [f"{self.name_of(path)} is not read: {_WHAT_IS_READ}." for path in self.unread]

    def only(self, under: str) -> "Pack":
        """Return a pack of just the files whose paths start with `under`."""
        return Pack(
            self.folder, {path: data for path, data in self.files.items() if path.startswith(under)}
        )

    def tables(self) -> dict[str, bytes]:
        """Return the catalog's CSV and TSV files and its workbooks, by path."""
        return {p: data for p, data in self.files.items() if p.lower().endswith(TABLE_SUFFIXES)}

    def rule_documents(self, problems: list[Problem]) -> Iterator[Document]:
        """Yield the rule files. The built-in tests are long, and are left to `rules test`."""
        return self.documents("rules/", problems, skip=None if self.folder else TESTS_FOLDER)

    def documents(
        self, under: str, problems: list[Problem], skip: str | None = None
    ) -> Iterator[Document]:
        """Yield the YAML files whose paths start with `under`, but not with `skip`.

        A file that cannot be parsed is left out, and reported in `problems`.
        """
        for path, content in self.files.items():
            if (
                path.startswith(under)
                and not (skip and path.startswith(skip))
                and path.lower().endswith(YAML_SUFFIXES)
            ):
                checkpoint()  # a request may be waiting for an archived rulebook
                try:
                    read = read_document if self.folder else _read_builtin
                    yield read(content, self.name_of(path))
                except BadFileError as error:
                    problems.extend(error.problems)


@lru_cache(512)  # an archive brings those of other releases
def _read_builtin(content: bytes, name: str) -> Document:
    return read_document(content, name, encoding="utf-8")


@cache
def builtin_pack() -> Pack:
    """Return the rules and the catalog that come with this release, in a wheel or a checkout."""
    package = Path(__file__).parent.parent
    in_wheel = package / "builtin"
    return Pack("", _files(in_wheel if in_wheel.is_dir() else package.parent.parent))


def read_pack(folder: str | os.PathLike[str]) -> Pack:
    """Read a site's pack from its folder. Raises BadFileError if it is no pack or unreadable."""
    root = Path(folder)
    if not any((root / name).is_dir() for name in _READ):
        raise bad_file(str(folder), "is not a pack: it needs a rules/ or a catalog/ folder")
    return Pack(str(folder), _files(root), unread_paths(root))


def unread_paths(root: Path) -> tuple[str, ...]:
    """Return the first files that might have been meant for the pack, but are not read."""
    found = (path.relative_to(root) for path in _all_files(root, 0))
    unread = (
        path.as_posix()
        for path in islice(found, _MOST_LOOKED_AT)
        if not (path.parts[0] in _READ and path.suffix.lower() in _DATA_SUFFIXES)
        and not _FOR_PEOPLE.fullmatch(path.name)
    )
    return tuple(islice(unread, _MOST_NAMED))


def _all_files(folder: Path, depth: int) -> Iterator[Path]:
    with suppress(OSError):  # what cannot be listed is no reason to refuse the pack
        for path in _visible(folder):
            if not path.is_dir():
                yield path
            elif depth <= _MAX_FOLDER_DEPTH:
                yield from _all_files(path, depth + 1)


def _visible(folder: Path) -> list[Path]:
    paths = (path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    return sorted(paths, key=lambda path: path.name)


def _files(root: Path) -> dict[str, bytes]:
    files = {}
    with reading(root):
        for path in pack_paths(root):
            within = path.relative_to(root)
            suffixes = _READ[within.parts[0]]
            if path.suffix.lower() not in suffixes:
                raise bad_file(
                    str(path), f"cannot be read here; save it as {' or '.join(suffixes)}"
                )
            if not path.is_file() or path.stat().st_size > MAX_FILE_BYTES:
                raise bad_file(str(path), f"is not a file of at most {MAX_FILE_BYTES >> 20} MB")
            files[within.as_posix()] = path.read_bytes()
    return files


def pack_paths(root: Path) -> list[Path]:
    """Return the data files under a pack's rules/ and catalog/, in the order of reading."""
    return [path for name in _READ if (root / name).is_dir() for path in _walk(root / name, 0)]


def _walk(folder: Path, depth: int) -> Iterator[Path]:
    """Yield the data files. Follow links and skip hidden names, as a mounted ConfigMap needs."""
    for path in _visible(folder):
        if not path.is_dir():
            if path.suffix.lower() in _DATA_SUFFIXES:
                yield path
        elif depth < _MAX_FOLDER_DEPTH:
            yield from _walk(path, depth + 1)
        else:
            raise bad_file(str(path), f"lies more than {_MAX_FOLDER_DEPTH} folders deep")
