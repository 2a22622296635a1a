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
from plainbearing.batch.forms import FormColumns
from plainbearing.batch.orders import ORDER_HEADINGS, order_value
from plainbearing.domain.errors import Problem, TooLargeError, invalid
from plainbearing.domain.formatting import and_list, quoted, unknown
from plainbearing.domain.machine import MAX_JOINTS
from plainbearing.domain.order import customer_key
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.sheets.cells.values import as_text, is_blank
from plainbearing.sheets.glossary import Glossary
from plainbearing.sheets.opening import Options, Row, Sheet
from plainbearing.v1.service_pb2 import SelectMachineRequest

_WHOLE_NUMBER = re.compile(
    r"[x×]? ?([0-9]{1,9})([.,]0{1,2})? ?(x|×|pcs\.?|off|ea\.?)?", re.IGNORECASE
)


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
    options: Options,
) -> Reviewed:
    """Choose the parts for the rows of a sheet. `asked` holds the request's other fields.

    A row that cannot be read keeps its place in the answer, with its error.
    """
    if sheet.row_count > MAX_JOINTS:
        message = f"has {sheet.row_count:,} rows; the limit is {MAX_JOINTS} joints"
        raise TooLargeError([Problem("The sheet", message)])
    glossary = options.glossary
    name_at = _name_column(sheet, headings.name, glossary)
    count_at = _count_column(sheet, headings.count_of_joints, glossary)
    description_at = _first(_columns_headed(sheet, glossary.whole_names("joint_description")))
    forms = FormColumns(sheet, options)
    rows, joints, errors = list(map(forms.with_filter, sheet.rows())), [], []
    for row in rows:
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
    order_at = _fill_in_order(request.order, sheet, rows, glossary)
    answer = caller.call("SelectMachine", request)
    for row, error, joint in zip(rows, errors, answer.joints, strict=True):
        if joint.HasField("error"):
            joint.error.message = f"{row.place}: {error or joint.error.message}"
        add_remarks(joint, (row.request or {}).get("notes", ()))
    also_read = (name_at, description_at, *order_at, *map(sheet.columns.index, forms.names))
    add_remarks(answer, _notes_on_reading(sheet, count_at, also_read))
    return Reviewed(request, answer)


def _fill_in_order(order: Any, sheet: Sheet, rows: Sequence[Row], glossary: Glossary) -> list[int]:
    """Set the customer and the currency from the sheet, and return the columns that gave them.

    A machine is one order, so the rows must agree. What the order has already overrules them.
    """
    used = []
    for field in ("customer", "currency"):
        index = _first(_columns_headed(sheet, glossary.whole_names(ORDER_HEADINGS[field])))
        if index is None or getattr(order, field):
            continue
        stated = {
            str(order_value(field, text) or "") for row in rows if (text := _cell(row, index))
        }
        if all(stated) and len(set(map(customer_key, stated))) == 1:
            setattr(order, field, min(stated))
            used.append(index)
    return used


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
