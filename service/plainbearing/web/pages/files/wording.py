"""A problem with an uploaded file, in the words of the page."""

from plainbearing.domain.errors import Problem
from plainbearing.web.pages import labels

# The readers of files place a bad choice at the flag that makes it on the command line.
_FLAGS_OF_CHOICES = ("--column", "--decimal", "--name-column", "--count-column")


def problem_for_the_page(problem: Problem) -> Problem:
    """Return a problem with labels for field names, and with no flag as its place."""
    where = "Your choice for a column" if problem.where in _FLAGS_OF_CHOICES else problem.where
    return Problem(where, labels.plain(problem.message))
