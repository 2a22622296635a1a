"""The lists that a configurator fills its menus from, a page at a time."""

import hashlib
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from plainbearing.domain.duty import CHOICES
from plainbearing.domain.errors import invalid
from plainbearing.domain.formatting import unknown
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.words.lexicon import WORD_LISTS

DEFAULT_PAGE_SIZE = 100
MAX_PAGE_SIZE = 1000
SHEET_TERMS = "sheets"  # in place of a field: the words by which a client reads users' files
_LUBRICANT_KINDS = ("oil", "water_based", "water", "fuel", "grease")


class ListedTerm(NamedTuple):
    field: str
    name: str
    synonyms: Sequence[str] = ()


def terms(rulebook: Rulebook, field: str = "") -> list[ListedTerm]:
    """Return the words that a duty's field accepts, or those of every field."""
    if field == SHEET_TERMS:
        return [ListedTerm(*term) for term in rulebook.layers.terms_for_sheets]
    every = list(_terms(rulebook))
    fields = [term.field for term in every]
    if field and field not in fields:
        raise invalid("field", unknown("field", field, fields))
    return [term for term in every if field in ("", term.field)]


def page(name: str, items: Sequence[object], request: Any, digest: str) -> dict[str, object]:
    """Return the fields of a List response: the page of `items` that the request asks for.

    `name` is the response's field for the items. A page token is an offset and a checksum.
    """
    if request.page_size < 0:
        raise invalid("page_size", "must not be negative")
    stamp = _stamp(name, request, digest)
    offset, _, token_stamp = (request.page_token or f"0.{stamp}").partition(".")
    if not (offset.isascii() and offset.isdigit() and len(offset) < 10) or token_stamp != stamp:
        raise invalid(
            "page_token", "is not from this list, or the rules have changed; start again without it"
        )
    end = int(offset) + min(request.page_size or DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE)
    token = f"{end}.{stamp}" if end < len(items) else ""
    return {
        name: items[int(offset) : end],
        "next_page_token": token,
        "total_size": len(items),
        "rulebook_digest": digest,
    }


def _stamp(name: str, request: Any, digest: str) -> str:
    """Return a checksum of the list, the filter and the rules, which an offset depends on."""
    asked = [
        (field.name, str(value))
        for field, value in request.ListFields()
        if not field.name.startswith("page_") and str(value)
    ]
    return hashlib.sha256(repr((name, asked, digest)).encode()).hexdigest()[:8]


def _terms(rulebook: Rulebook) -> Iterator[ListedTerm]:
    for field, words in CHOICES.items():
        yield from (ListedTerm(field, word) for word in words)
    for field, listed in WORD_LISTS.items():
        for name, entry in rulebook.layers.vocabularies[listed].entries.items():
            if field != "lubricant" or entry.kind in _LUBRICANT_KINDS:
                yield ListedTerm(field, name, entry.also)
    for name, fact in rulebook.ruleset.facts.items():
        if fact.symbol:
            yield ListedTerm("overrides", name, [fact.symbol])
