"""Reads a sheet of duties as the joints of one machine, and asks for their parts."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from plainbearing.advice.machine.joints import MAX_COUNT
from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.service import Caller
from plainbearing.domain.errors import Problem, TooLargeError, invalid
from plainbearing.domain.formatting import and_list, quoted, unknown
from plainbearing.domain.machine import MAX_JOINTS
from plainbearing.domain.validation import MAX_TEXT
from plainbearing.sheets.cells.values import as_text, is_blank
from plainbearing.sheets.opening import Row, Sheet
from plainbearing.v1.service_pb2 import SelectMachineRequest

# Whole headings, in lower case and without punctuation. "Qty per joint" counts no joints.
_NAME = re.compile(
    r"(joint|pivot|pin|position|pos|tag|item)( (name|id|no|number|ref))?|name|gelenk"
)
_DESCRIPTION = re.compile(r"(joint )?(description|desc|location)|benennung|beschreibung")
_COUNT = re.compile(
    r"((joint )?(qty|quantity|count)|(number of|no of|qty of)? ?joints|no off|anzahl|menge|stück)"
    r"( (per|pro|je)? ?(machine|unit|vehicle|maschine))?( pcs| off)?"
)
_WHOLE_NUMBER = re.compile(
    r"[x×]? ?([0-9]{1,9})([.,]0{1,2})? ?(x|×|pcs\.?|off|ea\.?)?", re.IGNORECASE
)
_UNREAD_SENT = 20


class Headings(NamedTuple):
    """The columns that hold each joint's name and count. An empty one is found by its words."""

    name: str = ""
    count_of_joints: str = ""


class Reviewed(NamedTuple):
    """A SelectMachine request, and its answer."""

    request: Any
    answer: Any


def select_machine(
    caller: Caller, sheet: Sheet, asked: Mapping[str, Any], headings: Headings
) -> Reviewed:
    """Choose the parts for the rows of a sheet. `asked` holds the request's other fields.

    A row that cannot be read keeps its place in the answer, with its error.
    """
    if sheet.row_count > MAX_JOINTS:
        message = f"has {sheet.row_count:,} rows; the limit is {MAX_JOINTS} joints"
        raise TooLargeError([Problem("The sheet", message)])
    name_at = _column(sheet, _NAME, headings.name, "--name-column")
    count_at = _column(sheet, _COUNT, headings.count_of_joints, "--count-column")
    description_at = _column(sheet, _DESCRIPTION)
    rows, joints, errors = list(sheet.rows()), [], []
    for row in rows:
        description = _cell(row, description_at)
        own_id = (row.request or {}).get("id")
        name = _cell(row, name_at) or own_id or description or row.id
        count = _count_of(_cell(row, count_at)) if count_at is not None else 1
        errors.append(_error_of(row, count, _cell(row, count_at)))
        joint = {"name": name, "count": count or 0}
        joint["description"] = "" if description == name else description
        if not errors[-1]:
            joint |= {**(row.request or {}), "unread": row.unread[:_UNREAD_SENT]}
        joints.append(joint)
    request = build(SelectMachineRequest, dict(asked), joints=joints, detail="full")
    answer = caller.call("SelectMachine", request)
    for row, error, joint in zip(rows, errors, answer.joints, strict=True):
        if joint.HasField("error"):
            joint.error.message = f"{row.place}: {error or joint.error.message}"
        add_remarks(joint, (row.request or {}).get("notes", ()))
    add_remarks(answer, _notes_on_reading(sheet, count_at, (name_at, description_at)))
    return Reviewed(request, answer)


def _column(sheet: Sheet, words: re.Pattern[str], named: str = "", flag: str = "") -> int | None:
    """Return the index of the column that is `named`, or else of the one with these words."""
    if named:
        for index, heading in enumerate(sheet.columns):
            if _plain(heading) == _plain(named):
                return index
        raise invalid(flag, unknown("column", named, sheet.columns))
    found = [heading for heading in sheet.carried if words.fullmatch(_plain(heading))]
    if words is _COUNT and len(found) > 1:
        listed = and_list([quoted(heading) for heading in found])
        raise invalid(flag, f"is needed: {listed} could each count the joints")
    return sheet.columns.index(found[0]) if found else None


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
