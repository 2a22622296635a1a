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
from plainbearing.batch.lanes import Lanes, in_order, own_lane
from plainbearing.batch.replacing import ListEntry, Replacement, Replacer
from plainbearing.domain.duty import Duty
from plainbearing.domain.result import PASSING
from plainbearing.sheets.opening import Options, Row, Sheet, open_sheet
from plainbearing.sheets.options import DEFAULT
from plainbearing.sheets.results import writer_for
from plainbearing.v1.service_pb2 import FindSubstitutesRequest, IdentifyRequest, ListPartsRequest

COLUMNS = ("id", "verdict", "part_number", *Replacement._fields[1:])
PASSED_THROUGH = "passed through"

_SEAT_FIELDS = ("shaft_diameter_mm", "max_outside_diameter_mm", "max_length_mm")
# Columns of sizes, as most lists have, describe the part and are no duty.
_USE = attrgetter(*{each.name for each in fields(Duty)} - {*_SEAT_FIELDS, "machine", "lead_free"})
_NO_USE = _USE(Duty())
_A_SIZE = re.compile(r'\d(?:mm|")?\s*[x×*]\s*[Ø⌀ø]?\d', re.IGNORECASE).search
_A_CODE = re.compile(r"\d\W{0,3}[^\W\d]|[^\W\d]\W{0,3}\d").search
_A_WORD = re.compile(r"[^\W\d]").search

Converted = Iterable[tuple[Row, Replacement]]


def convert(
    file: Path, output: Path, caller: Caller, options: Options = DEFAULT, **request: Any
) -> Counter[str]:
    """From a file to a file, in this thread, as in convert(..., lead_free=True, makers=["all"])."""
    return PartsList(file, output, caller, options, request).convert()


class PartsList:
    """`request` holds fields of a FindSubstitutesRequest, for the rows that do not set them."""

    def __init__(
        self, file: Path, output: Path, caller: Caller, options: Options, request: Mapping[str, Any]
    ) -> None:
        self._write, self._caller, self._request = writer_for(output, COLUMNS), caller, request
        # An unknown maker is one error, and not one for each row.
        caller.call(
            "ListParts", ListPartsRequest(filter={"makers": request.get("makers")}, page_size=1)
        )
        options = replace(
            options,
            parts_list=True,
            is_part=partial(_can_be_read, caller),
            as_numbers=output.suffix.lower() == ".xlsx",
        )
        self.sheet = open_sheet(file, options)
        self._columns = _Columns(self.sheet, options)
        self._bare_request = self._serialized({})

    def convert(
        self, lanes: Lanes | None = None, watch: Callable[[Converted], Converted] = iter
    ) -> Counter[str]:
        """Writes the output, and counts its rows by verdict. Lanes have a Replacer as their job."""
        counts: Counter[str] = Counter()

        def lines() -> Iterator[list[object]]:
            asked = ((row, self._question(row)) for row in self.sheet.rows())
            answered = in_order(asked, lanes or own_lane(self._caller, Replacer()))
            for row, found in watch((row, _held_back(row, found)) for row, found in answered):
                counts["error" if found.error else found.verdict or PASSED_THROUGH] += 1
                yield [row.id, found.verdict, row.part_number, *found[1:], *row.cells]

        self._write(self.sheet.columns, lines())
        return counts

    def _question(self, row: Row) -> ListEntry:
        asked = row.request or {}
        duty: Duty = asked.get("duty") or Duty()
        has_duty = _USE(duty) != _NO_USE
        own = {"lead_free": duty.lead_free, "makers": asked.get("filter", {}).get("makers")}
        own = {name: value for name, value in (own | {"duty": has_duty and duty}).items() if value}
        request = self._serialized(own) if own else self._bare_request
        seat = [getattr(duty, name) for name in _SEAT_FIELDS]
        size = "x".join(f"{mm:g}" for mm in seat) if all(seat) and not has_duty else ""
        return ListEntry(self._columns.texts(row, size), request)

    def _serialized(self, own: Mapping[str, Any]) -> bytes:
        asked = {**self._request, **own, "detail": "problems", "limit": 1}
        request: bytes = build(FindSubstitutesRequest, asked).SerializeToString()
        return request


class _Columns:
    """Where a row may say what its part is."""

    def __init__(self, sheet: Sheet, options: Options) -> None:
        self._makers, self._descriptions, self._others = list[int](), list[int](), list[int]()
        for index, name in enumerate(sheet.columns):
            words, heading = options.glossary.words(name), options.heading(name)
            if words - {"name", "bearing"} == {"maker"}:
                self._makers.append(index)
            elif name.removeprefix("input_") in COLUMNS[3:] and "substitute" in sheet.columns:
                continue  # of an earlier output
            elif words & {"description", "designation"} or words - {"article", "part"} == {"name"}:
                self._descriptions.append(index)
            elif name in sheet.carried or (heading and heading.field == "part_number"):
                self._others.append(index)

    def texts(self, row: Row, size: str) -> list[str]:
        """The likeliest first. Each has the description, which may say that it is no bearing."""
        number = [row.part_number]
        makers, said, others = (
            [
                text
                for index in columns
                if _A_WORD(text := str(row.cells[index]).strip()) or _A_SIZE(text)
            ]
            for columns in (self._makers, self._descriptions, self._others)
        )
        sizes = [*filter(_A_SIZE, others), *[size] * bool(size)]
        tries = [[*number, *said], said]
        if sizes or any(map(_A_CODE, others)):
            tries += [[*said, *others, size], *([*said, each] for each in sizes)]
        return list(dict.fromkeys(_joined([*each, *makers]) for each in tries if any(each)))


def _joined(cells: Sequence[str]) -> str:
    return " | ".join(dict.fromkeys(filter(None, cells)))


def _can_be_read(caller: Caller, text: str) -> bool:
    return bool(caller.call("Identify", IdentifyRequest(text=text)).readings)


def _held_back(row: Row, found: Replacement) -> Replacement:
    """A bearing whose duty was not read whole never passes. Other rows may hold what they like."""
    if not found.verdict:
        return found
    error = row.error or found.error
    if not (error or row.unread):
        return found
    return found._replace(
        verdict="review" if found.verdict in PASSING else found.verdict,
        reasons=" | ".join(filter(None, [*row.unread, found.reasons])),
        error=error and f"{row.place}: {error}",
    )
