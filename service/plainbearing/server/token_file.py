"""Reads a file of bearer tokens. No message here may quote one."""

import re
from pathlib import Path
from typing import NamedTuple

from plainbearing.domain.errors import BadFileError, Problem
from plainbearing.formats.text import decode, reading

_LINE = re.compile(r"(?:(?P<name>[^:]{1,200}):\s+)?(?P<token>[!-~]+)")
_BINDING = re.compile(r"(?:^|\s+)customer\s*=\s*", re.IGNORECASE)
_FORM = (
    "must be `TOKEN` or `NAME: TOKEN`, and a token printable ASCII with no spaces; "
    "`customer=CUSTOMER` may follow"
)


class TokenHolder(NamedTuple):
    """Who has a token. Either field may be empty."""

    name: str = ""
    customer: str = ""  # the only one whom its requests may name


def read_tokens(path: Path) -> list[str]:
    """Return a file's tokens. Raises BadFileError if a line is bad, or it holds none."""
    holders, problems = parse_token_file(path)
    if problems:
        raise BadFileError(problems)
    return list(holders)


def parse_token_file(path: Path) -> tuple[dict[str, TokenHolder], list[Problem]]:
    """Return the holder of each token, by token, and the problems with the rest of the file.

    Blank lines, and those that begin with #, are skipped.
    """
    try:
        with reading(path):
            lines = [line.strip() for line in decode(path.read_bytes(), str(path)).splitlines()]
    except BadFileError as error:
        return {}, list(error.problems)
    holders: dict[str, TokenHolder] = {}
    problems, in_doubt = [], set()
    for number, line in enumerate(lines, 1):
        if not line or line.startswith("#"):
            continue
        entry, *customers = _BINDING.split(line, maxsplit=1)
        found = _LINE.fullmatch(entry)
        # With a colon at its end, it is a name whose token was taken away.
        if not found or entry.endswith(":") or customers == [""]:
            problems.append(Problem(f"{path}:{number}", _FORM))
            continue
        token, holder = found["token"], TokenHolder((found["name"] or "").strip(), *customers)
        if holders.get(token, holder).customer != holder.customer:
            in_doubt.add(token)
            problems.append(Problem(f"{path}:{number}", "repeats a token for another customer"))
        holders[token] = holder
    if not (holders or problems):
        problems.append(Problem(str(path), "holds no token"))
    return {token: holders[token] for token in holders if token not in in_doubt}, problems
