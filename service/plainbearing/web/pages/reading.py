"""Reads an address as a request, and puts each problem back beside its box."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, TypeVar, get_args

from plainbearing.domain.answers import RankBy
from plainbearing.domain.duty import ANY_MOVEMENT, QUANTITIES, Duty, Running
from plainbearing.domain.errors import InvalidInputError, invalid
from plainbearing.domain.formatting import and_list, quoted
from plainbearing.domain.order import MAX_QUANTITY
from plainbearing.domain.part import FORMS
from plainbearing.domain.remark import Remark
from plainbearing.formats.numbers import NUMBER, is_ambiguous, marks_shown, parse_number
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.cells.values import as_choice, as_flag
from plainbearing.sheets.glossary import glossary_of
from plainbearing.sheets.requests import Request, read_request
from plainbearing.web.pages import form, labels
from plainbearing.web.pages.address import Address, Boxes
from plainbearing.web.pages.box_names import field_of
from plainbearing.web.pages.makers import makers_of

Run = TypeVar("Run", bound=Running)

# Nobody gives these to thousandths, so whoever types 5.000 may well mean five thousand.
_COUNTED_WHOLE = ("N", "h", "cycles", "1/min")
_POINT_BEFORE_THOUSANDS = re.compile(r"\d\.\d\d0(?!\d)")
_CASE_PATH = re.compile(r"load_cases\[(\d+)\]\.(\w+)")
_CASE_NAME = re.compile(r"case(\d+)\.(\w+)")


def read(address: Address, rulebook: Rulebook) -> Request:
    """Return the request that an address holds. Raises InvalidInputError.

    Its `notes` say how any doubtful value was read. One that is a Remark names its box in `field`.
    """
    if address.problems:
        raise InvalidInputError(address.problems)
    notes: list[str] = []
    motion = address.values.get("motion")
    typed: dict[str, Any] = dict(_boxes_used(address, address.values, motion, notes))
    texts = list(typed.items())
    if any(address.cases):
        if "load_cases" in typed:
            raise invalid("load_cases", "are given twice")
        typed["load_cases"] = [
            _boxes_used(address, case, case.get("motion", motion), notes)
            for case in filter(None, address.cases)
        ]
        texts += [box for case in typed["load_cases"] for box in case.items()]
    # The page prints 3,000 and 4.167, so that is how it reads, unless the user's figures differ.
    mark = None if any(_may_be_thousands(*box) for box in texts) else "."
    request = read_request({"duty": typed}, mark, glossary_of(rulebook))
    if mark and "," not in marks_shown(text for name, text in texts if _is_figure(name)):
        notes += _doubtful_figures(address)
    request["duty"] = _with_rests(request["duty"], notes)
    asked = search_of(address)
    asked["filter"] = request.get("filter", {}) | asked["filter"]
    makers = makers_of(address, rulebook.catalog)
    if makers.searched != makers.ticked:
        asked["filter"]["makers"] = makers.searched
        searched = and_list(makers.searched)
        notes.append(f"No maker that is ticked lists this kind, so the search is in {searched}.")
    if not _wants_rod_ends(address):
        notes += _unused("it is no rod end", _rod_end_choices(address))
    return request | asked | {"notes": [*request.get("notes", ()), *notes]}


def search_of(address: Address) -> Request:
    """Return all of a request but its duty: the filter, the order, the ranking and the units."""
    options: dict[str, Any] = {}
    for name, text in address.options.items():
        try:
            options[name] = _option(name, text)
        except ValueError as error:
            raise invalid(name, f"{quoted(text)} {error}") from error
    order = {
        name: options.pop(name) for name in ("quantity", "customer", "currency") if name in options
    }
    rank_by = options.pop("rank_by", None)
    if not _wants_rod_ends(address):
        for name in _rod_end_choices(address):
            del options[name]
    if address.makers:
        options["makers"] = list(address.makers)
    return {"filter": options, "order": order or None, "rank_by": rank_by, "units": address.units}


def box_id(field: str, case_number: int = 0) -> str:
    """Return the id of a box in the page, which is the same in any units."""
    return f"case{case_number}-{field}" if case_number else field


def box_of(path: str, address: Address) -> tuple[str, str]:
    """Return the id and the label of the box that a field's path means. The id is "" if none."""
    path = re.sub(r"^(duty|filter|order)\.", "", path)
    number, name = 0, re.split(r"[.\[]", path)[0]
    if in_case := _CASE_PATH.match(path):  # which counts only the rows that are filled
        filled = [number for number, case in enumerate(address.cases, 1) if case]
        if int(in_case[1]) < len(filled):
            number, name = filled[int(in_case[1])], in_case[2]
    elif in_case := _CASE_NAME.fullmatch(path):
        number, name = int(in_case[1]), in_case[2]
    field = field_of(name)[0]
    if number:
        return box_id(field, number), f"Case {number}, {labels.in_sentence(field)}"
    has_box = field in (*form.FIELDS, *form.OPTIONS, *address.values, "load_cases", "makers")
    return (field if has_box else ""), labels.label(field)


def _boxes_used(address: Address, boxes: Boxes, motion: str | None, notes: list[str]) -> Boxes:
    """Return the boxes in sight, by their names. A browser sends the hidden ones too."""
    hidden = [name for name in boxes if address.is_hidden(name, motion)]
    notes += _unused(f"it is {motion}", hidden)
    return {address.name_of(name): text for name, text in boxes.items() if name not in hidden}


def _unused(why: str, fields: list[str]) -> list[str]:
    names = ", ".join(map(labels.in_sentence, fields))
    return [f"Not used, as {why}: {names}."] if fields else []


def _is_figure(name: str) -> bool:
    return field_of(name)[0] in QUANTITIES


def _may_be_thousands(name: str, text: str) -> bool:
    quantity = QUANTITIES.get(field_of(name)[0])
    is_counted_whole = quantity is not None and quantity.unit in _COUNTED_WHOLE
    return is_counted_whole and bool(_POINT_BEFORE_THOUSANDS.search(text))


def _doubtful_figures(address: Address) -> Iterator[Remark]:
    """Yield how each number was read whose one mark is decimal in some countries only."""
    for case_number, boxes in enumerate([address.values, *address.cases]):
        for name, text in boxes.items():
            if name not in QUANTITIES:
                continue
            for number in filter(is_ambiguous, NUMBER.findall(text)):
                if "." in number and QUANTITIES[name].unit == "mm":
                    continue  # as every drawing has it
                message = f"{labels.label(name)}: {number} is read as {parse_number(number, '.'):g}"
                other = parse_number(number, ",")
                yield Remark("read-as", f"{message}, not {other:g}.", box_id(name, case_number))


def _with_rests(duty: Duty, notes: list[str]) -> Duty:
    """Return the duty with a speed of 0 as being at rest: in its load cases, or else in itself."""
    if not duty.load_cases:
        rested = _rested(duty)
        if rested != duty:
            notes.append("A speed of 0 is read as being at rest.")
        return rested
    cases = [_rested(case) for case in duty.load_cases]
    if cases != list(duty.load_cases):
        notes.append("A load case with a speed of 0 is read as being at rest.")
    return replace(duty, load_cases=cases)


def _rested(run: Run) -> Run:
    paces = [pace for pace in (run.speed_rpm, run.cycles_per_min) if pace is not None]
    if not paces or any(paces):
        return run
    still: dict[str, Any] = dict.fromkeys(ANY_MOVEMENT)
    return replace(run, motion="static", **still)


def _wants_rod_ends(address: Address) -> bool:
    return "rod_end" in address.options.get("forms", "")


def _rod_end_choices(address: Address) -> list[str]:
    return [field.name for field in form.ROD_END_FIELDS if field.name in address.options]


def _option(name: str, text: str) -> object:
    """Return the value of one of form.OPTIONS. Raises ValueError with the reason."""
    match name:
        case "rank_by":
            return as_choice(text, name, get_args(RankBy))
        case "forms":
            return [as_choice(word, "form", FORMS) for word in text.split(",")]
        case "offered_only":
            return as_flag(text)
        case "max_lead_time_days":
            return parse_number(text.removesuffix("days"), ".")
        case "quantity":
            count = parse_number(text, ".")
            if not (1 <= count <= MAX_QUANTITY and count.is_integer()) or "." in text:
                raise ValueError(f"must be a whole number from 1 to {MAX_QUANTITY:,}")
            return int(count)
    return text
