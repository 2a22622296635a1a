"""Turns a file into text, whatever its encoding, and says why if it cannot."""

import codecs
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO

from plainbearing.domain.errors import bad_file

MAX_ROW_CHARACTERS = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp932", "cp850", "mac_roman"]
# In these, the degree sign of a temperature is a surer sign than any statistics.
_KNOWN_BY_DEGREES = ("cp932", "gbk", "cp949", "cp850", "mac_roman")
_UTF8_LATIN = re.compile(rb"[\xc2\xc3][\x80-\xbf]")
_SAMPLE_BYTES = 1 << 16
# What this trade's files hold in Western Windows text. Other code pages turn up as other bytes.
_WESTERN = frozenset("°±µ²¼½¾×Øø€–—‘’“”…®™§\xa0äöüÄÖÜßéèêÉàâáãçÇñíîóôõúûåÅæëï£")


def encoding_of(file: IO[bytes]) -> str:
    """Leaves the file at its start. Only a name that begins with "utf" is certain."""
    head = file.read(1024)
    file.seek(0)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    encoding = "utf-8" if _is_utf8(file) else _code_page(file)
    file.seek(0)
    return encoding


def decode(content: bytes, name: str) -> str:
    encoding = encoding_of(io.BytesIO(content))
    try:
        return content.decode(encoding).removeprefix("\ufeff")
    except UnicodeError as error:
        raise bad_file(name, f"is not readable as {encoding} text; save it as UTF-8") from error


@contextmanager
def reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise bad_file(str(error.filename or path), f"cannot be read: {error.strerror}") from error


def lines_of(path: Path, encoding: str) -> Iterator[str]:
    """No line is read past the limit, however long it is."""
    try:
        with path.open(encoding=encoding, newline="") as file:
            for index, line in enumerate(iter(partial(file.readline, MAX_ROW_CHARACTERS + 1), "")):
                yield line if index else line.removeprefix("\ufeff")
    except (UnicodeError, LookupError) as error:
        raise bad_file(
            str(path),
            f"is not readable as {encoding} text; save it as UTF-8, or name its --encoding",
        ) from error


def bounded_lines(lines: Iterable[str], name: str) -> Iterator[str]:
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_ROW_CHARACTERS:
            raise bad_file(f"{name}:{number}", f"is over {MAX_ROW_CHARACTERS:,} characters long")
        if "\0" in line:
            raise bad_file(f"{name}:{number}", "holds binary data, not text")
        yield line


def _is_utf8(file: IO[bytes]) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        while chunk := file.read(_SAMPLE_BYTES):
            decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    return True


def _code_page(file: IO[bytes]) -> str:
    file.seek(0)
    sample = bytearray()
    while len(sample) < _SAMPLE_BYTES and (line := file.readline(_SAMPLE_BYTES)):
        if not line.isascii():
            sample += line
    if len(_UTF8_LATIN.findall(sample)) >= sample.decode("utf-8", "replace").count("\ufffd"):
        return "utf-8"  # but damaged, which is better refused than garbled
    for page in _KNOWN_BY_DEGREES:
        if any(degrees.encode(page) in sample for degrees in ("°C", "°F")):
            return page
    # A few symbols are too little for a statistical guess, and are the usual case.
    if all(c.isascii() or c in _WESTERN for c in sample.decode("cp1252", "replace")):
        return "cp1252"
    from charset_normalizer import from_bytes

    matches = from_bytes(bytes(sample), cp_isolation=_CODE_PAGES, threshold=1)
    best = min(matches, key=lambda match: (round(match.chaos, 2), -match.coherence), default=None)
    return best.encoding if best else "cp1252"
