"""Turns a file into text, or says why it cannot."""

import codecs
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from plainbearing.domain.errors import bad_file
from plainbearing.domain.flags import flag_advice
from plainbearing.domain.formatting import quoted

MAX_ROW_CHARACTERS = 1 << 20
# Left to itself, chardet stops at 200 kB, and would miss the one ° far down a long sheet.
MAX_EXAMINED_BYTES = 64 << 20
_ENCODINGS = (
    *("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"),
    *("cp1252", "cp1250", "cp1251", "cp1253", "mac-roman", "cp932", "gb18030"),
)
# Python has these among its text codecs, but no program saves a table in them.
_NOT_FOR_FILES = ("unicode-escape", "raw-unicode-escape", "idna", "punycode", "utf-7", "undefined")


def check_encoding(encoding: str, name: str) -> None:
    """Raise BadFileError unless the encoding that a user gave for the file `name` is one."""
    try:
        "".encode(encoding)  # refuses codecs such as base64, which do not give text
        is_usable = codecs.lookup(encoding).name not in _NOT_FOR_FILES
    except (LookupError, ValueError):
        is_usable = False
    if not is_usable:
        raise bad_file(
            name,
            f"is not readable as {quoted(encoding)}, which is not a known text encoding; "
            "use one such as utf-8 or cp1252",
        )


def encoding_of(content: bytes) -> str:
    """Return the name of the encoding that chardet finds. Binary data is left to fail as UTF-8."""
    import chardet  # slow to import, and the built-in files do without it

    found = chardet.detect(
        content, max_bytes=MAX_EXAMINED_BYTES, include_encodings=_ENCODINGS, compat_names=False
    )
    return found["encoding"] or "utf-8"


def encoding_of_file(path: Path) -> str:
    """Return the encoding that chardet finds for a file. Raises BadFileError."""
    with reading(path), path.open("rb") as file:
        return encoding_of(file.read(min(path.stat().st_size, MAX_EXAMINED_BYTES)))


def is_guessed(encoding: str) -> bool:
    """Return whether an encoding is a legacy code page, which can be mistaken for another."""
    return not encoding.startswith(("utf", "ascii"))


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """Return the text of the file `name`. Raises BadFileError if it is not in that encoding."""
    encoding = encoding or encoding_of(content)
    try:
        return content.decode(encoding).removeprefix("\ufeff")
    except UnicodeError as error:
        raise bad_file(name, f"is not readable as {encoding} text; save it as UTF-8") from error


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn an OSError inside the block into a BadFileError that names the file."""
    try:
        yield
    except OSError as error:
        raise bad_file(str(error.filename or path), f"cannot be read: {error.strerror}") from error


def lines_of(path: Path, encoding: str) -> Iterator[str]:
    """Yield a file's lines. A line past the limit is cut, for `bounded_lines` to refuse."""
    try:
        with path.open(encoding=encoding, newline="") as file:
            for index, line in enumerate(iter(partial(file.readline, MAX_ROW_CHARACTERS + 1), "")):
                yield line if index else line.removeprefix("\ufeff")
    except (UnicodeError, LookupError) as error:
        advice = flag_advice("; save it as UTF-8, or name its --encoding")
        raise bad_file(str(path), f"is not readable as {encoding} text{advice}") from error


def bounded_lines(lines: Iterable[str], name: str) -> Iterator[str]:
    """Yield the lines. Raises BadFileError at one that is too long, or that is not text."""
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_ROW_CHARACTERS:
            raise bad_file(f"{name}:{number}", f"is over {MAX_ROW_CHARACTERS:,} characters long")
        if "\0" in line:
            raise bad_file(f"{name}:{number}", "holds binary data, not text")
        yield line
