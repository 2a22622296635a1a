"""Converts a parts list: each row gets what its part is and its best substitute. None is lost."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from functools import partial
from operator import attrgetter
from pathlib import Path
from typing import Any

from plainbearing.api.convert import build
from plainbearing.api.service import Caller
from plainbearing.batch.identifying import PLAIN_BEARING, RowTexts
from plainbearing.batch.lanes import Lanes, in_order, own_lane
from plainbearing.batch.orders import ForCustomer, OrderColumns, cell_text, order_of
from plainbearing.batch.replacing import ListEntry, Replacement, Replacer
from plainbearing.catalog.prices import word_key
from plainbearing.domain.duty import Duty
from plainbearing.domain.result import PASSING
from plainbearing.sheets.opening import Options, Row, Sheet, open_sheet
from plainbearing.sheets.options import DEFAULT
from plainbearing.sheets.results import OFFER_COLUMNS, writer_for
from plainbearing.v1.service_pb2 import FindSubstitutesRequest, IdentifyRequest, ListPartsRequest

COLUMNS = ("id", "verdict", "part_number", *Replacement._fields[1:-1])
PASSED_THROUGH = "passed through"

_SEAT_FIELDS = ("shaft_diameter_mm", "max_outside_diameter_mm", "max_length_mm")
# Columns of sizes, as most lists have, describe the part and are no duty.
_NOT_A_DUTY = {*_SEAT_FIELDS, "machine", "lead_free"}
_duty_values = attrgetter(*{field.name for field in fields(Duty)} - _NOT_A_DUTY)
_NO_DUTY = _duty_values(Duty())
_has_size = re.compile(r'\d(?:mm|")?\s*[x×*]\s*[Ø⌀ø]?\d', re.IGNORECASE).search
_has_code = re.compile(r"\d\W{0,3}[^\W\d]|[^\W\d]\W{0,3}\d").search
# Not "Item" or "Item no", which on a drawing is a position that a short SKU could equal.
_SKU_HEADING = re.compile(
    r"(our|customer)?sku(no|number|code)?|(item|stock|product)code"
    r"|(article|artikel|material)(no|nr|num[bm]er)"
)
_has_letter = re.compile(r"[^\W\d]").search

Converted = Iterable[tuple[Row, Replacement]]


def convert(
    file: Path, output: Path, caller: Caller, options: Options = DEFAULT, **request: Any
) -> Counter[str]:
    """Convert a list in this thread, and return the count of its rows by verdict.

    `request` holds fields of a FindSubstitutesRequest, such as lead_free=True or makers=["all"].
    """
    return PartsList(file, output, caller, options, request).convert()


class PartsList:
    """An open parts list, ready to be converted.

    `request` holds fields of a FindSubstitutesRequest, for the rows that do not set them.
    After `convert`, `row_types` counts the plain bearings, other things and unrecognised rows.
    """

    def __init__(
        self, file: Path, output: Path, caller: Caller, options: Options, request: Mapping[str, Any]
    ) -> None:
        self._write = writer_for(output, COLUMNS, OFFER_COLUMNS)
        self._caller, self._request = caller, request
        # An unknown maker is one error, and not one for each row.
        caller.call(
            "ListParts", ListPartsRequest(filter={"makers": request.get("makers")}, page_size=1)
        )
        customer = (request.get("order") or {}).get("customer", "")
        options = replace(
            options,
            parts_list=True,
            is_part=partial(_can_be_read, ForCustomer(caller, customer)),
            as_numbers=output.suffix.lower() == ".xlsx",
        )
        self.sheet = open_sheet(file, options)
        self._orders = OrderColumns(self.sheet, caller, options.carry, options.glossary)
        self._columns = _Columns(self.sheet, options, with_skus=self._orders.is_quoted)
        self.row_types: Counter[str] = Counter()
        self._bare_request = self._serialized({})

    def convert(
        self, lanes: Lanes | None = None, watch: Callable[[Converted], Converted] = iter
    ) -> Counter[str]:
        """Write the output, and return the count of its rows by verdict.

        `lanes` must have a Replacer as their job. `watch` sees each row and result go by.
        """
        counts: Counter[str] = Counter()

        def lines() -> Iterator[list[object]]:
            asked = ((row, self._question(row)) for row in self._orders.rows())
            answered = in_order(asked, lanes or own_lane(self._caller, Replacer()))
            for row, found in watch((row, _held_back(row, found)) for row, found in answered):
                counts["error" if found.error else found.verdict or PASSED_THROUGH] += 1
                self.row_types[found.row_type] += 1
                yield [
                    row.id,
                    found.verdict,
                    row.part_number,
                    *found.cells(),
                    *row.cells,
                    *found.offer,
                ]

        self._write(self.sheet.columns, lines())
        return counts

    def _question(self, row: Row) -> ListEntry:
        asked = row.request or {}
        duty: Duty = asked.get("duty") or Duty()
        has_duty = _duty_values(duty) != _NO_DUTY
        own = {"lead_free": duty.lead_free, "makers": asked.get("filter", {}).get("makers")}
        own = {name: value for name, value in own.items() if value}
        if asked.get("order"):
            own["order"] = order_of(asked, self._request)
        if has_duty:
            own["duty"] = duty
        request = self._serialized(own) if own else self._bare_request
        seat = [getattr(duty, name) for name in _SEAT_FIELDS]
        size = "x".join(f"{mm:g}" for mm in seat) if all(seat) and not has_duty else ""
        return ListEntry(self._columns.texts(row, size), request)

    def _serialized(self, own: Mapping[str, Any]) -> bytes:
        asked = {**self._request, **own, "detail": "problems", "limit": 1}
        request: bytes = build(FindSubstitutesRequest, asked).SerializeToString()
        return request


class _Columns:
    """Sorts a list's columns by what they say about the part."""

    def __init__(self, sheet: Sheet, options: Options, with_skus: bool) -> None:
        self._makers: list[int] = []
        self._descriptions: list[int] = []
        self._numbers: list[int] = []
        self._others: list[int] = []
        self._skus: list[int] = []
        self._with_skus = with_skus
        for index, name in enumerate(sheet.columns):
            words, heading = options.glossary.words(name), options.heading(name)
            is_a_number = heading and heading.field == "part_number"
            if with_skus and (is_a_number or _SKU_HEADING.fullmatch(word_key(name))):
                self._skus.append(index)
            if words - {"name", "bearing"} == {"maker"}:
                self._makers.append(index)
            elif (
                name.removeprefix("input_") in (*COLUMNS[3:], *OFFER_COLUMNS)
                and "substitute" in sheet.columns
            ):
                continue  # a result column of an earlier output
            elif words & {"description", "designation"} or words - {"article", "part"} == {"name"}:
                self._descriptions.append(index)
            elif is_a_number:
                self._numbers.append(index)
            elif name in sheet.carried:
                self._others.append(index)

    def texts(self, row: Row, size: str) -> RowTexts:
        """Return a row's cells by group. `size` comes from its columns of sizes, or is empty."""
        descriptions, others = _cells(row, self._descriptions), _cells(row, self._others)
        numbers = _cells(row, self._numbers)
        if row.part_number and row.part_number not in (*numbers, *descriptions):
            numbers.insert(0, row.part_number)
        skus = [row.part_number, *(cell_text(row.cells[index]) for index in self._skus)]
        sizes = [cell for cell in others if _has_size(cell)]
        return RowTexts(
            numbers=numbers,
            descriptions=descriptions,
            sizes=[*sizes, size] if size else sizes,
            makers=_cells(row, self._makers),
            codes=[cell for cell in others if _has_code(cell)],
            others=others,
            skus=[sku for sku in skus if sku] if self._with_skus else (),
        )


def _cells(row: Row, columns: Sequence[int]) -> list[str]:
    """Return the text in some of a row's columns, without the cells that hold only a figure."""
    texts = (str(row.cells[index]).strip() for index in columns)
    return [text for text in texts if _has_letter(text) or _has_size(text)]


def _can_be_read(caller: Caller, text: str) -> bool:
    return bool(caller.call("Identify", IdentifyRequest(text=text)).readings)


def _held_back(row: Row, found: Replacement) -> Replacement:
    """Lower a bearing's verdict to review if its duty is bad or was only partly read."""
    if found.row_type != PLAIN_BEARING:
        return found
    error = row.error or found.error
    if not (error or row.unread):
        return found
    return found._replace(
        verdict="review" if found.verdict in PASSING else found.verdict,
        reasons=(*row.unread, *found.reasons),
        error=error and f"{row.place}: {error}",
    )
