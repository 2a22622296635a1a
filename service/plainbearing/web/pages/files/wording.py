"""The readers of files word their messages for the command line. A page has boxes, not flags."""

import re

from plainbearing.domain.errors import Problem
from plainbearing.web.pages import labels

_FLAG = re.compile(r"--(column|carry|sheet|encoding|decimal|name-column|count-column)\b")
_SEPARATOR = " | "  # between the messages in one cell


def for_the_page(messages: str) -> str:
    """Return messages with labels for field names, and without any advice that names a flag.

    >>> for_the_page("has duties on several sheets; choose one with --sheet: 'A', 'B'")
    'has duties on several sheets.'
    """
    return _SEPARATOR.join(map(_without_flag, labels.plain(messages).split(_SEPARATOR)))


def problem_for_the_page(problem: Problem) -> Problem:
    where = "Your choice for a column" if _FLAG.match(problem.where) else problem.where
    return Problem(where, for_the_page(problem.message))


def _without_flag(message: str) -> str:
    flag = _FLAG.search(message)
    if not flag:
        return message
    clause = max(message.rfind(mark, 0, flag.start()) for mark in (". ", "; "))
    return f"{message[:clause]}." if clause > 0 else _FLAG.sub(r"\1", message)
