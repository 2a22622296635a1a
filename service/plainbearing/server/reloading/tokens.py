"""Reloads the token file."""

from pathlib import Path

from plainbearing.server.admission.gate import Gate
from plainbearing.server.auth import Tokens
from plainbearing.server.reloading.source import Contents, WatchedSource


class TokenSource(WatchedSource):
    name = "tokens"
    is_slow = False

    def __init__(self, path: Path) -> None:
        self._path = path

    def paths(self) -> list[Path]:
        return [self._path]

    def read(self) -> Contents:
        """Return the valid tokens even of a broken file, so that a withdrawn one always stops."""
        tokens = Tokens(self._path)
        return Contents(tokens, errors=[str(problem) for problem in tokens.problems])

    def apply(self, value: Tokens, gate: Gate) -> None:
        gate.tokens = value
