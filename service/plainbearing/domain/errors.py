"""The errors that a caller can correct."""

from collections.abc import Iterable
from typing import NamedTuple


class Problem(NamedTuple):
    """One thing that is wrong. `where` is a field, a row, or a file and line."""

    where: str
    message: str

    def __str__(self) -> str:
        return f"{self.where}: {self.message}" if self.where else self.message


class PlainbearingError(Exception):
    """Carries every problem that was found, so that all can be fixed at once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "; ".join(map(str, self.problems))


class InvalidInputError(PlainbearingError, ValueError):
    """A value is missing, absurd or contradicts another."""


class NotFoundError(PlainbearingError, LookupError):
    """A part number names no part, or more than one."""


class TooLargeError(PlainbearingError):
    """A request is past a stated limit."""


class BadFileError(PlainbearingError):
    """A duty file, a sheet, a rule file or a catalog file cannot be used."""


def bad_file(where: str, message: str) -> BadFileError:
    return BadFileError([Problem(where, message)])


def invalid(where: str, message: str) -> InvalidInputError:
    return InvalidInputError([Problem(where, message)])
