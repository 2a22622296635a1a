"""Reads a file of bearer tokens. No message here may quote one."""

from pathlib import Path

from plainbearing.domain.errors import bad_file
from plainbearing.sources.text import decode, reading


def read_tokens(path: Path) -> list[str]:
    """One on each line. Blank lines, and those that begin with #, are passed over."""
    with reading(path):
        lines = [line.strip() for line in decode(path.read_bytes(), str(path)).splitlines()]
    tokens = {
        number: line for number, line in enumerate(lines, 1) if line and not line.startswith("#")
    }
    for number, token in tokens.items():
        if not (token.isascii() and token.isprintable()) or " " in token:
            raise bad_file(f"{path}:{number}", "a token must be printable ASCII with no spaces")
    if not tokens:
        raise bad_file(str(path), "holds no token")
    return list(tokens.values())
