"""Reads a decision log, and asks its questions again."""

import math
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from google.protobuf.json_format import ParseDict, ParseError

from plainbearing.api.convert import build
from plainbearing.api.decisions import logged_outcome
from plainbearing.api.refusal import ABOUT_THE_REQUEST, RefusalError
from plainbearing.api.service import REQUESTS, Caller
from plainbearing.domain.errors import PlainbearingError, bad_file
from plainbearing.formats.document import json_records
from plainbearing.formats.schema import format_problem
from plainbearing.formats.text import encoding_of_file, lines_of, reading
from plainbearing.sheets.opening import Row
from plainbearing.v1.service_pb2 import DETAIL_NONE

_KEYS = {"rpc", "rulebook_digest", "outcome"}


class Answer(NamedTuple):
    verdict: str  # or "error"
    part_number: str = ""
    life_h: float | None = None
    error: str = ""

    def agrees_with(self, other: "Answer") -> bool:
        lives = [-1 if each.life_h is None else each.life_h for each in (self, other)]
        return self[:2] == other[:2] and math.isclose(*lives)


class Question(NamedTuple):
    """A line of a log or a row of a sheet. One that cannot be read has only an `error`."""

    line: int
    id: str = ""
    rpc: str = ""
    request: Any = None
    error: str = ""
    logged: Answer | None = None
    digest: str = ""
    may_be_lead_free: bool = False  # a line with no `request` does not say


def is_log(path: Path, encoding: str | None = None) -> bool:
    """Not so for what `screen` makes of one, which carries its keys but is a sheet."""
    if not path.is_file():
        return False
    try:
        _, first, _ = next(_records(path, encoding), (0, {}, ""))
    except PlainbearingError:
        return False
    return first.keys() >= _KEYS and "verdict" not in first


def logged_questions(path: Path, encoding: str | None = None) -> Iterator[Question]:
    """Those that are there now: a service that is asked again may be adding to this very file."""
    for line, record, error in _records(path, encoding):
        if error or (error := _problem_with(record)):
            yield Question(line, error=error)
            continue
        try:
            yield _question(line, record)
        except (ParseError, AttributeError, KeyError, IndexError, TypeError, ValueError) as why:
            yield Question(line, error=f"it is not as the service logs it: {why!s:.200}")


def questions_of(rows: Iterable[Row]) -> Iterator[Question]:
    for row in rows:
        if row.request is None:
            yield Question(row.line, error=row.error)
        else:
            request = build(REQUESTS["Screen"], row.request | {"unread": row.unread})
            yield Question(row.line, row.id, "Screen", request)


def ask(caller: Caller, question: Question, digest: str = "") -> tuple[Answer, Question]:
    """The answer by that rulebook, or by today's; and the question as it was asked."""
    request = type(question.request)()
    request.CopyFrom(question.request)
    request.rulebook_digest, request.detail = digest, DETAIL_NONE
    if question.rpc == "Select":
        request.skip_suggestions = True  # like the trail, they are no part of the outcome
    answer = _answer(caller, question.rpc, request)
    if question.may_be_lead_free and question.logged and not answer.agrees_with(question.logged):
        request.lead_free = True
        if (other := _answer(caller, question.rpc, request)).agrees_with(question.logged):
            return other, question._replace(request=request, may_be_lead_free=False)
    return answer, question


def _answer(caller: Caller, rpc: str, request: Any) -> Answer:
    try:
        response = caller.call(rpc, request)
    except PlainbearingError as error:
        if isinstance(error, RefusalError) and error.code not in ABOUT_THE_REQUEST:
            raise
        return Answer("error", error=str(error))
    if rpc == "Screen" and response.HasField("error"):
        return Answer("error", error=response.error.message)
    return _answer_of(logged_outcome(response))


def _answer_of(outcome: dict[str, Any]) -> Answer:
    life = outcome["life_h"]
    return Answer(
        str(outcome["verdict"]),
        str(outcome["part_number"] or ""),
        None if life is None else float(life),
    )


def _records(path: Path, encoding: str | None) -> Iterator[tuple[int, dict[str, Any], str]]:
    with reading(path):
        if path.exists() and not path.is_file():
            raise bad_file(str(path), "is not a file")
        encoding = encoding or encoding_of_file(path)
        count = sum(1 for _ in lines_of(path, encoding))
        yield from json_records(islice(lines_of(path, encoding), count), str(path))


def _problem_with(record: dict[str, Any]) -> str:
    if missing := _KEYS - record.keys():
        return f"it is no line of a decision log: it lacks {', '.join(sorted(missing))}"
    reason = format_problem(record.get("format"))
    return f"it {reason}" if reason else ""


def _question(line: int, record: dict[str, Any]) -> Question:
    rpc, is_whole = record["rpc"], "request" in record
    request = ParseDict(
        record["request"] if is_whole else _pieced_together(record), REQUESTS[rpc]()
    )
    if not request.HasField("duty"):
        raise ValueError("it has no duty")
    return Question(
        line,
        str(record.get("id") or record.get("decision_id") or line),
        rpc,
        request,
        logged=_answer_of(record["outcome"]),
        digest=str(record["rulebook_digest"]),
        may_be_lead_free=rpc == "FindSubstitutes" and not is_whole,
    )


def _pieced_together(record: dict[str, Any]) -> dict[str, Any]:
    """The first release logged no `request`, only the fields that `screen` reads."""
    fields = REQUESTS[record["rpc"]].DESCRIPTOR.fields_by_name
    request = {name: record[name] for name in fields if name in record}
    if record["rpc"] != "Size":
        return request
    if part := record.get("custom_part"):
        return request | {"material": part["material"], "form": part["form"]}
    (material,), (form,) = record["filter"]["materials"], record["filter"]["forms"]
    return request | {"material": material, "form": "FORM_BUSH" if form == "bush" else form}
