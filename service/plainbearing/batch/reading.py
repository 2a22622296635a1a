"""How users' files are read: by their options, and the words of the rules that will answer."""

from collections.abc import Iterator
from functools import lru_cache, partial

from plainbearing.api.listing import MAX_PAGE_SIZE, SHEET_TERMS
from plainbearing.api.refusal import RefusalError, refusal_of
from plainbearing.api.service import Caller, Service
from plainbearing.domain.errors import PlainbearingError, invalid
from plainbearing.domain.formatting import quoted
from plainbearing.domain.order import customer_key
from plainbearing.rulebook.language.sheet_words import SheetTerm
from plainbearing.rulebook.load.builtin_words import builtin_words
from plainbearing.sheets.glossary import BUILT_IN, Glossary, glossary_of
from plainbearing.sheets.options import Options
from plainbearing.v1.service_pb2 import GetPartRequest, ListTermsRequest

_MARKS = {"point": ".", "dot": ".", ".": ".", "comma": ",", ",": ","}


def decimal_mark_of(decimal: str | None) -> str | None:
    """Return "." or "," for the value of --decimal, if one was given. Raises InvalidInputError."""
    if decimal is not None and decimal.lower() not in _MARKS:
        raise invalid("--decimal", f"must be point or comma, not {quoted(decimal)}")
    return _MARKS.get((decimal or "").lower())


def chosen_columns(columns: list[str] | None, example: str = "Q=radial_load_n") -> dict[str, str]:
    """Return the field for each heading that --column names. Raises InvalidInputError."""
    fields: dict[str, str] = {}
    for entry in columns or ():
        heading, _, field = (text.strip() for text in entry.rpartition("="))
        if not heading or fields.setdefault(heading, field) != field:
            raise invalid(
                "--column", f"{quoted(entry)} must give one heading one field, as in '{example}'"
            )
    return fields


def reading_options(
    caller: Caller,
    decimal: str | None = None,
    columns: list[str] | None = None,
    carry: list[str] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Options:
    """Return the options for the user's flags and the caller's rules. Raises InvalidInputError."""
    decimal_mark, fields = decimal_mark_of(decimal), chosen_columns(columns)
    if isinstance(caller, Service):
        glossary = glossary_of(caller.rulebook)
    else:
        glossary = Glossary(partial(_terms, caller), partial(_word_for, caller))
    catalog_number = lru_cache(4096)(partial(_catalog_number, caller))
    return Options(
        encoding,
        sheet,
        carry or (),
        fields,
        decimal_mark,
        glossary,
        is_part=lambda typed: catalog_number(typed) is not None,
        catalog_number=catalog_number,
    )


def _terms(caller: Caller) -> Iterator[SheetTerm]:
    """Yield the words by which a server's rules read sheets."""
    request = ListTermsRequest(field=SHEET_TERMS, page_size=MAX_PAGE_SIZE)
    while True:
        try:
            page = caller.call("ListTerms", request)
        except RefusalError as refusal:
            if refusal.code != "INVALID_ARGUMENT" or request.page_token:
                raise
            yield from builtin_words().terms_for_sheets  # an earlier release has none
            return
        yield from ((term.field, term.name, term.synonyms) for term in page.terms)
        if not page.next_page_token:
            return
        request.page_token = page.next_page_token


def _word_for(server: Caller, field: str, text: str) -> str | None:
    """Return the word that a text comes to by the server's rules, or None."""
    page = server.call("ListTerms", ListTermsRequest(field=field, typed=text))
    if page.total_size > 1:  # an earlier release ignores the text, and lists every word
        return BUILT_IN.word_for(field, text)
    return page.terms[0].name if page.terms else None


def _catalog_number(caller: Caller, typed: str) -> str | None:
    """Return the catalog's number for a typed part number or SKU, or None if it has none."""
    if isinstance(caller, Service):  # without the hints, which are slow
        part = caller.rulebook.finder.part(typed)
        return part.part_number if part else _number_of_sku(caller, typed)
    try:
        answer = caller.call("GetPart", GetPartRequest(part_number=typed))
    except PlainbearingError as error:
        if refusal_of(error).code not in ("NOT_FOUND", "INVALID_ARGUMENT"):
            raise
        return None
    return str(answer.part.part_number)


def _number_of_sku(service: Service, sku: str) -> str | None:
    """Return the part that has this SKU for any customer whom the caller may name, or None."""
    if not (offers := service.offers):
        return None
    customers = [customer_key(service.customer)] if service.customer else offers.accounts
    return next(filter(None, (offers.part_number_of(sku, name) for name in customers)), None)
