"""How users' files are read: by their options, and the words of the rules that will answer."""

from collections.abc import Iterator
from functools import partial

from plainbearing.api.listing import MAX_PAGE_SIZE, SHEET_TERMS
from plainbearing.api.refusal import RefusalError, refusal_of
from plainbearing.api.service import Caller, Service
from plainbearing.domain.errors import PlainbearingError, invalid
from plainbearing.domain.formatting import quoted
from plainbearing.rulebook.language.sheet_words import SheetTerm
from plainbearing.rulebook.load.builtin_words import builtin_words
from plainbearing.sheets.glossary import Glossary, glossary_of
from plainbearing.sheets.opening import Options
from plainbearing.v1.service_pb2 import GetPartRequest, ListTermsRequest

_MARKS = {"point": ".", "dot": ".", ".": ".", "comma": ",", ",": ","}


def reading_options(
    caller: Caller,
    decimal: str | None = None,
    columns: list[str] | None = None,
    carry: list[str] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Options:
    if decimal is not None and decimal.lower() not in _MARKS:
        raise invalid("--decimal", f"must be point or comma, not {quoted(decimal)}")
    fields: dict[str, str] = {}
    for entry in columns or ():
        heading, _, field = entry.rpartition("=")
        if (
            not heading.strip()
            or fields.setdefault(heading.strip(), field.strip()) != field.strip()
        ):
            raise invalid(
                "--column",
                f"{quoted(entry)} must give one heading one field, as in 'Q=radial_load_n'",
            )
    return Options(
        encoding,
        sheet,
        carry or (),
        fields,
        _MARKS.get((decimal or "").lower()),
        glossary_of(caller.rulebook)
        if isinstance(caller, Service)
        else Glossary(partial(_terms, caller)),
        partial(_is_part, caller),
    )


def _terms(caller: Caller) -> Iterator[SheetTerm]:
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


def _is_part(caller: Caller, number: str) -> bool:
    if isinstance(caller, Service):  # without the hints, which are slow
        return caller.rulebook.finder.part(number) is not None
    try:
        caller.call("GetPart", GetPartRequest(part_number=number))
    except PlainbearingError as error:
        if refusal_of(error).code not in ("NOT_FOUND", "INVALID_ARGUMENT"):
            raise
        return False
    return True
