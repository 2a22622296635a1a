"""ListTerms for one text, by which a client reads a user's file with the server's words."""

from plainbearing.api.listing import ListedTerm
from plainbearing.domain.errors import invalid
from plainbearing.rulebook.load.word_lookup import LOOKUP_FIELDS, word_for
from plainbearing.rulebook.rulebook import Rulebook


def term_for(rulebook: Rulebook, field: str, text: str) -> list[ListedTerm]:
    """Return the one term that the text comes to, or none. Raises InvalidInputError."""
    if field not in LOOKUP_FIELDS:
        raise invalid("field", f"must be {' or '.join(LOOKUP_FIELDS)} when typed is given")
    word = word_for(rulebook.layers, field, text)
    return [ListedTerm(field, word)] if word else []
