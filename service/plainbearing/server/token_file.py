"""Reads a file of bearer tokens. No message here may quote one."""

import re
from pathlib import Path

from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.formats.text import decode, reading

_LINE = re.compile(r"(?:(?P<name>[^:]{1,200}):\s+)?(?P<token>[!-~]+)")
_FORM = "must be `TOKEN` or `NAME: TOKEN`, and a token printable ASCII with no spaces"


def read_tokens(path: Path) -> list[str]:
    """Return a file's tokens. Raises BadFileError if a line is bad, or it holds none."""
    names, problems = parse_token_file(path)
    if problems:
        raise BadFileError(problems)
    return list(names)


def parse_token_file(path: Path) -> tuple[dict[str, str], list[Problem]]:
    """Return the name of each token, by token, and the problems with the rest of the file.

    Blank lines, and those that begin with #, are skipped.
    """
    try:
        with reading(path):
            lines = [line.strip() for line in decode(path.read_bytes(), str(path)).splitlines()]
    except BadFileError as error:
        return {}, list(error.problems)
    names, problems = {}, []
    for number, line in enumerate(lines, 1):
        if not line or line.startswith("#"):
            continue
        # With a colon at its end, it is a name whose token was taken away.
        if (found := _LINE.fullmatch(line)) and not line.endswith(":"):
            names[found["token"]] = (found["name"] or "").strip()
        else:
            problems.append(Problem(f"{path}:{number}", _FORM))
    if not (names or problems):
        problems.append(Problem(str(path), "holds no token"))
    return names, problems
