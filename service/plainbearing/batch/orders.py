"""The order that each row of a sheet states, and the cells for the offer that it gets."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from plainbearing.api.service import Caller, Service
from plainbearing.catalog.prices import currency_in, word_key
from plainbearing.domain.formatting import quoted
from plainbearing.domain.order import MAX_QUANTITY, is_currency_code
from plainbearing.formats.cells import Formatted
from plainbearing.rulebook.language.sheet_words import WholeName
from plainbearing.sheets.glossary import Glossary
from plainbearing.sheets.opening import Row, Sheet

ORDER_HEADINGS: dict[str, WholeName] = {
    "customer": "order_customer",
    "quantity": "order_quantity",
    "currency": "order_currency",
}
_COUNT = re.compile(r"(\d{1,9})(?:[.,]0{1,2})?\s*(?:x|pcs?|ea|off|st|stk)?\.?", re.IGNORECASE)
_MONEY_FORMAT = "#,##0.00######"
NO_OFFER = ("", None, None, None, "", None, None)


class ForCustomer(NamedTuple):
    """A caller whose requests name a customer, so that the customer's own SKUs are understood."""

    caller: Caller
    customer: str

    def call(self, rpc: str, request: Any) -> Any:
        if self.customer:
            request.order.customer = self.customer
        return self.caller.call(rpc, request)


class OrderColumns:
    """The columns of a sheet that state each row's order. They still go through to the output."""

    def __init__(
        self, sheet: Sheet, caller: Caller, carry: Collection[str], glossary: Glossary
    ) -> None:
        """`carry` names columns that the user wants left alone."""
        self._sheet = sheet
        keys = [word_key(name) if name not in carry else "" for name in sheet.columns]
        self._places: dict[str, int] = {}
        # With no prices, rows that differ only in their quantity can share one answer.
        self.is_quoted = _may_quote(caller)
        if not sheet.carried:  # every column is a field, so a server need not send its words
            return
        for field, meaning in ORDER_HEADINGS.items():
            headings = map(word_key, glossary.whole_names(meaning))
            places = [keys.index(heading) for heading in headings if heading and heading in keys]
            if places and (self.is_quoted or field == "customer"):
                self._places[field] = places[0]

    @property
    def names(self) -> list[str]:
        """The headings of the columns that decide an offer."""
        places = self._places.values() if self.is_quoted else ()
        return [self._sheet.columns[place] for place in places]

    def rows(self) -> Iterator[Row]:
        """Yield the sheet's rows, each with its own order in its request."""
        return map(self._with_order, self._sheet.rows()) if self._places else self._sheet.rows()

    def _with_order(self, row: Row) -> Row:
        """Return the row with the order that its cells state.

        The column may mean something else, so a cell that cannot be read is only a note.
        """
        if row.request is None:
            return row
        order, notes = {}, []
        for field, place in self._places.items():
            if text := cell_text(row.cells[place]):
                if value := order_value(field, text):
                    order[field] = value
                else:
                    notes.append(f"{quoted(text)} is not read as the order's {field}.")
        request = row.request | {"order": order | row.request.get("order", {})}
        if notes:
            request["notes"] = [*request.get("notes", ()), *notes]
        carried = [name for name in row.carried if name not in self.names]
        return row._replace(request=request, carried=carried)


def order_of(request: Mapping[str, Any], defaults: Mapping[str, Any]) -> dict[str, Any] | None:
    """Return a row's order, with the fields that it leaves out taken from the whole batch's."""
    return {**(defaults.get("order") or {}), **(request.get("order") or {})} or None


def offer_cells(result: Any) -> tuple[Any, ...]:
    """Return the cells of OFFER_COLUMNS for a Result message. Money is a number in a workbook."""
    if not result.HasField("offer"):
        return NO_OFFER
    offer = result.offer
    unit_price, total = (
        Formatted(float(amount), _MONEY_FORMAT, amount) if amount else None
        for amount in (offer.unit_price, offer.total)
    )
    stock = int(offer.stock) if offer.HasField("stock") else None
    days = offer.lead_time_days if offer.HasField("lead_time_days") else None
    return offer.sku, offer.quantity, unit_price, total, offer.currency, stock, days


def _may_quote(caller: Caller) -> bool:
    if not isinstance(caller, Service):
        return True
    catalog = caller.rulebook.catalog
    return bool(caller.offers or catalog.has_prices or catalog.has_stock)


def cell_text(cell: object) -> str:
    """Return a cell as text, with no ".0" after a whole number."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell).strip()


def order_value(field: str, text: str) -> str | int | None:
    """Return a cell's text as that field of an order, or None if it cannot be one."""
    if field == "quantity":
        found = _COUNT.fullmatch(text)
        return int(found[1]) if found and int(found[1]) <= MAX_QUANTITY else None
    if field == "currency":
        code = text if is_currency_code(text) else currency_in(text)
        return code if is_currency_code(code) else None
    return text
