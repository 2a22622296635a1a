"""Reads a sheet of duties as the joints of one machine, and asks for their parts."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

from plainbearing.advice.machine.joints import MAX_COUNT
from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.service import Caller
from plainbearing.api.unread import MAX_UNREAD_SENT
from plainbearing.domain.errors import Problem, TooLargeError, invalid
from plainbearing.domain.formatting import and_list, quoted, unknown
from plainbearing.domain.machine import MAX_JOINTS
from plainbearing.domain.order import customer_key
from plainbearing.domain.part import FORMS, HANDS, SHANKS
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.sheets.cells.values import as_choice, as_text, is_blank
from plainbearing.sheets.glossary import Glossary
from plainbearing.sheets.opening import Row, Sheet
from plainbearing.v1.service_pb2 import SelectMachineRequest

_WHOLE_NUMBER = re.compile(
    r"[x×]? ?([0-9]{1,9})([.,]0{1,2})? ?(x|×|pcs\.?|off|ea\.?)?", re.IGNORECASE
)
_FILTER_WORDS: dict[str, Sequence[str]] = {
    "form": FORMS,
    "shank": SHANKS,
    "thread": (),  # any text
    "hand": HANDS,
}


class Headings(NamedTuple):
    """The columns that hold each joint's name and count. An empty one is found by its words."""

    name: str = ""
    count_of_joints: str = ""


class Reviewed(NamedTuple):
    """A SelectMachine request, and its answer."""

    request: Any
    answer: Any


def select_machine(
    caller: Caller,
    sheet: Sheet,
    asked: Mapping[str, Any],
    headings: Headings,
    glossary: Glossary,
) -> Reviewed:
    """Choose the parts for the rows of a sheet. `asked` holds the request's other fields.

    A row that cannot be read keeps its place in the answer, with its error.
    """
    if sheet.row_count > MAX_JOINTS:
        message = f"has {sheet.row_count:,} rows; the limit is {MAX_JOINTS} joints"
        raise TooLargeError([Problem("The sheet", message)])
    name_at = _name_column(sheet, headings.name, glossary)
    count_at = _count_column(sheet, headings.count_of_joints, glossary)
    description_at = _first(_columns_headed(sheet, glossary.whole_names("joint_description")))
    filter_at = _filter_columns(sheet)
    rows, joints, errors = list(sheet.rows()), [], []
    for row in rows:
        row = _with_filter(row, filter_at)
        description = _cell(row, description_at)
        own_id = (row.request or {}).get("id")
        name = _cell(row, name_at) or own_id or description or row.id
        count = _count_of(_cell(row, count_at)) if count_at is not None else 1
        errors.append(_error_of(row, count, _cell(row, count_at)))
        joint = {"name": name, "count": count or 0}
        joint["description"] = "" if description == name else description
        if not errors[-1]:
            joint |= {**(row.request or {}), "unread": row.unread[:MAX_UNREAD_SENT]}
        joints.append(joint)
    request = build(SelectMachineRequest, dict(asked), joints=joints, detail="full")
    customer_at = _first(_columns_headed(sheet, glossary.whole_names("order_customer")))
    customers = {_cell(row, customer_at) for row in rows} - {""}
    if request.order.customer or len(set(map(customer_key, customers))) != 1:
        customer_at = None  # a machine has one customer, and the flag overrules the sheet
    else:
        request.order.customer = min(customers)
    answer = caller.call("SelectMachine", request)
    for row, error, joint in zip(rows, errors, answer.joints, strict=True):
        if joint.HasField("error"):
            joint.error.message = f"{row.place}: {error or joint.error.message}"
        add_remarks(joint, (row.request or {}).get("notes", ()))
    also_read = (name_at, description_at, customer_at, *filter_at.values())
    add_remarks(answer, _notes_on_reading(sheet, count_at, also_read))
    return Reviewed(request, answer)


def _filter_columns(sheet: Sheet) -> dict[str, int]:
    """Return the index of each column that says what form of part a joint takes, by its name."""
    found = {name: _first(_columns_headed(sheet, [name])) for name in _FILTER_WORDS}
    if found["form"] is None and found["shank"] is None:
        return {}  # by itself, a thread or a hand may be anything's
    return {name: index for name, index in found.items() if index is not None}


def _with_filter(row: Row, filter_at: Mapping[str, int]) -> Row:
    """Return the row with the form and the shank that its cells ask for, or with an error."""
    wanted: dict[str, Any] = {}
    for name, index in filter_at.items():
        if text := _cell(row, index):
            words = _FILTER_WORDS[name]
            try:
                wanted[name] = as_choice(text, name, words) if words else text
            except ValueError as why:
                problem = Problem(name, f"{quoted(text)} {why}")
                return row._replace(request=None, problems=[*row.problems, problem])
    if row.request is None or not wanted:
        return row
    if "form" in wanted:
        wanted["forms"] = [wanted.pop("form")]
    return row._replace(request=row.request | {"filter": row.request.get("filter", {}) | wanted})


def _name_column(sheet: Sheet, named: str, glossary: Glossary) -> int | None:
    if named:
        return _column_named(sheet, named, "--name-column")
    return _first(_columns_headed(sheet, glossary.whole_names("joint_name")))


def _count_column(sheet: Sheet, named: str, glossary: Glossary) -> int | None:
    """Return the index of the column that counts the joints. Two that could do so are an error."""
    if named:
        return _column_named(sheet, named, "--count-column")
    spellings = product(
        glossary.whole_names("joint_count"),
        ["", *glossary.whole_names("per_machine")],
        ["", *glossary.whole_names("pieces")],
    )
    found = _columns_headed(sheet, map(" ".join, spellings))
    if len(found) > 1:
        listed = and_list([quoted(sheet.columns[index]) for index in found])
        raise invalid("--count-column", f"is needed: {listed} could each count the joints")
    return _first(found)


def _column_named(sheet: Sheet, named: str, flag: str) -> int:
    for index, heading in enumerate(sheet.columns):
        if _plain(heading) == _plain(named):
            return index
    raise invalid(flag, unknown("column", named, sheet.columns))


def _columns_headed(sheet: Sheet, spellings: Iterable[str]) -> list[int]:
    """Return the index of each column that is no field of a duty and has one of these headings."""
    wanted = set(map(_plain, spellings))
    return [sheet.columns.index(name) for name in sheet.carried if _plain(name) in wanted]


def _first(indexes: list[int]) -> int | None:
    return indexes[0] if indexes else None


def _plain(heading: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", heading.casefold()))


def _cell(row: Row, index: int | None) -> str:
    if index is None or index >= len(row.cells) or is_blank(row.cells[index]):
        return ""
    return as_text(row.cells[index])[:MAX_TEXT]


def _count_of(text: str) -> int | None:
    found = _WHOLE_NUMBER.fullmatch(text)
    return int(found[1]) if found and 1 <= int(found[1]) <= MAX_COUNT else None


def _error_of(row: Row, count: int | None, count_text: str) -> str:
    if row.request is None:
        return row.error
    if "custom_part" in row.request:
        return "a machine takes a part_number, but no custom_part"
    if count is None:
        return f"the count of joints must be a whole number from 1 up, not {quoted(count_text)}"
    return ""


def _notes_on_reading(
    sheet: Sheet, count_at: int | None, others: Sequence[int | None]
) -> list[str]:
    if count_at is None:
        notes = ["No column counts the joints, so each row is taken as one joint."]
    else:
        notes = [f"{quoted(sheet.columns[count_at])} is read as the number of joints."]
    used = {sheet.columns[index] for index in (count_at, *others) if index is not None}
    if not_read := [quoted(heading) for heading in sheet.carried if heading not in used]:
        notes.append(f"Columns that were not read: {', '.join(not_read)}.")
    return [*notes, *sheet.notices]
