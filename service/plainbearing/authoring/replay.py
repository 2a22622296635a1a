"""Reads a decision log, and asks its questions again."""

import math
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal, localcontext
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from google.protobuf.json_format import ParseDict, ParseError

from plainbearing.api.convert import build, to_dict
from plainbearing.api.decisions import logged_offer, logged_outcome
from plainbearing.api.refusal import ABOUT_THE_REQUEST, RefusalError
from plainbearing.api.service import REQUESTS, Caller
from plainbearing.domain.errors import PlainbearingError, bad_file
from plainbearing.domain.order import MONEY, as_price, money_text
from plainbearing.formats.document import json_records
from plainbearing.formats.schema import format_problem
from plainbearing.formats.text import encoding_of_file, lines_of, reading
from plainbearing.sheets.opening import Row
from plainbearing.v1.service_pb2 import DETAIL_NONE, RANK_BY_LOWEST_PRICE

_KEYS = {"rpc", "rulebook_digest", "outcome"}
_LINES_AT_A_TIME = 10_000


class Answer(NamedTuple):
    """What is compared of an answer: its leading result, or why there is none."""

    verdict: str  # or "error"
    part_number: str = ""
    life_h: float | None = None
    error: str = ""
    offer: dict[str, Any] | None = None  # as the log has it

    @property
    def price(self) -> str:
        """The offer's total with its currency, or "" if there is none."""
        offer = self.offer or {}
        return f"{offer['total']} {offer.get('currency', '')}".strip() if "total" in offer else ""

    def as_json(self) -> dict[str, Any]:
        """Return the fields, with the offer only if there is one."""
        return {name: value for name, value in self._asdict().items() if name != "offer" or value}

    def quotes_as(self, other: "Answer") -> bool:
        """Return whether the offers are the same. Stock changes by the hour, and is left out."""
        return _are_same_terms(self.offer or {}, other.offer or {})

    def agrees_with(self, other: "Answer") -> bool:
        """Return whether the verdict, the part and the life are the same."""
        lives = [-1 if answer.life_h is None else answer.life_h for answer in (self, other)]
        return self[:2] == other[:2] and math.isclose(*lives)


class Share(NamedTuple):
    """A joint's pieces of one part, and the offer for that part in the whole machine's order."""

    part_number: str
    pieces: int
    offer: dict[str, Any]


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
    bill: Sequence[Share] = ()  # only for a machine's joint


def is_log(path: Path, encoding: str | None = None) -> bool:
    """Return whether a file is a decision log.

    What `screen` makes of a log has the same keys, but also a verdict, and is a sheet.
    """
    if not path.is_file():
        return False
    try:
        _, first, _ = next(_records(path, encoding), (0, {}, ""))
    except PlainbearingError:
        return False
    return first.keys() >= _KEYS and "verdict" not in first


def logged_questions(path: Path, encoding: str | None = None) -> Iterator[Question]:
    """Yield the question of each line that is in the log now.

    Later lines are left out, since the service that is asked again may be adding to this file.
    """
    for line, record, error in _records(path, encoding):
        if error := error or _problem_with(record):
            yield Question(line, error=error)
            continue
        try:
            yield _question(line, record)
        except (ParseError, AttributeError, KeyError, IndexError, TypeError, ValueError) as why:
            yield Question(line, error=f"it is not as the service logs it: {why!s:.200}")


def questions_of(rows: Iterable[Row]) -> Iterator[Question]:
    """Yield the rows of a sheet as Screen questions."""
    for row in rows:
        if row.request is None:
            yield Question(row.line, error=row.error)
        else:
            request = build(REQUESTS["Screen"], row.request | {"unread": row.unread})
            yield Question(row.line, row.id, "Screen", request)


def ask(caller: Caller, question: Question, digest: str = "") -> tuple[Answer, Question]:
    """Ask a question by the rulebook with this digest, or by the current one.

    Return the answer, and the question as it was asked: `lead_free` may have been filled in.
    Raises RefusalError if the service fails.
    """
    request = type(question.request)()
    request.CopyFrom(question.request)
    request.rulebook_digest, request.detail = digest, DETAIL_NONE
    if question.rpc == "Select":
        request.skip_suggestions = True  # like the trail, they are no part of the outcome
    answer = _answer(caller, question.rpc, request)
    if question.bill and question.logged and answer.agrees_with(question.logged):
        answer = _at_bill_prices(caller, question, question.logged, answer)
    if question.may_be_lead_free and question.logged and not answer.agrees_with(question.logged):
        request.lead_free = True
        other = _answer(caller, question.rpc, request)
        if other.agrees_with(question.logged):
            return other, question._replace(request=request, may_be_lead_free=False)
    return answer, question


def only_offers_differ(caller: Caller, question: Question, digest: str = "") -> bool:
    """Return whether offers chose the logged part, and it is still judged as it was then.

    If another part leads now, that is for its price, stock or lead time, and no change of verdict.
    """
    request, logged = question.request, question.logged
    if question.rpc not in ("Select", "Screen") or not (logged and logged.part_number):
        return False
    wanted = request.filter
    by_supply = wanted.stock_only or wanted.offered_only or wanted.HasField("max_lead_time_days")
    if not (logged.offer and (by_supply or request.rank_by == RANK_BY_LOWEST_PRICE)):
        return False
    check = REQUESTS["Screen"](
        duty=request.duty,
        part_number=logged.part_number,
        order=request.order,
        unread=getattr(request, "unread", ()),
        detail=DETAIL_NONE,
        rulebook_digest=digest,
    )
    return _answer(caller, "Screen", check).agrees_with(logged)


def replayed(
    caller: Caller, questions: Iterable[Question], by_logged_rulebook: bool
) -> Iterator[tuple[Question, Answer, Question]]:
    """Yield each question of a log in order, with its answer and the question as it was asked.

    Lines of one rulebook are asked together: it takes seconds to load, and few stay in memory.
    """
    questions = iter(questions)
    while lines := list(islice(questions, _LINES_AT_A_TIME if by_logged_rulebook else 1)):
        answers = {}
        for question in sorted(lines, key=lambda question: question.digest):
            if question.logged:
                digest = question.digest if by_logged_rulebook else ""
                answers[question.line] = ask(caller, question, digest)
            else:
                answers[question.line] = Answer("error", error=question.error), question
        yield from ((question, *answers[question.line]) for question in lines)


def _are_same_terms(one: dict[str, Any], other: dict[str, Any]) -> bool:
    return {**one, "stock": None} == {**other, "stock": None}


def _at_bill_prices(caller: Caller, question: Question, logged: Answer, alone: Answer) -> Answer:
    """Return the answer for a machine's joint, priced at the breaks that the whole bill reached.

    `alone` is priced for this joint's pieces only.
    """
    if alone.quotes_as(logged) or not logged.offer:
        return alone
    now = [_requoted(caller, question.request.order, share) for share in question.bill]
    pairs = list(zip(question.bill, now, strict=True))
    if all(_are_same_terms(share.offer, offer) for share, offer in pairs):
        return alone._replace(offer=logged.offer)
    if not all("unit_price" in offer for offer in now):
        return alone
    quantity = logged.offer["quantity"]
    with localcontext(MONEY):
        total = sum((Decimal(o["unit_price"]) * share.pieces for share, o in pairs), Decimal())
        prices = {"unit_price": as_price(total / quantity), "total": as_price(total)}
    terms = now[0] if len(now) == 1 else alone.offer or {}
    texts = {name: money_text(amount) for name, amount in prices.items()}
    return alone._replace(offer=terms | texts | {"quantity": quantity})


def _requoted(caller: Caller, order: Any, share: Share) -> dict[str, Any]:
    """Return today's offer for a line of a bill: under its logged SKU, if that names the part."""
    for text in filter(None, (share.offer.get("sku"), share.part_number)):
        request = REQUESTS["GetPart"](part_number=text, order=order)
        request.order.quantity = share.offer["quantity"]
        try:
            found = caller.call("GetPart", request)
        except PlainbearingError as error:
            if isinstance(error, RefusalError) and error.code not in ABOUT_THE_REQUEST:
                raise
            continue
        if found.part.part_number == share.part_number:
            return to_dict(found.offer)
    return {}


def _answer(caller: Caller, rpc: str, request: Any) -> Answer:
    try:
        response = caller.call(rpc, request)
    except PlainbearingError as error:
        if isinstance(error, RefusalError) and error.code not in ABOUT_THE_REQUEST:
            raise
        return Answer("error", error=str(error))
    if rpc == "Screen" and response.HasField("error"):
        return Answer("error", error=response.error.message)
    return _answer_of(logged_outcome(response), logged_offer(response))


def _answer_of(outcome: dict[str, Any], offer: dict[str, Any] | None) -> Answer:
    life = outcome["life_h"]
    return Answer(
        str(outcome["verdict"]),
        str(outcome["part_number"] or ""),
        None if life is None else float(life),
        offer=None if offer is None else dict(offer),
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
        record["request"] if is_whole else _request_from_row(record), REQUESTS[rpc]()
    )
    if not request.HasField("duty"):
        raise ValueError("it has no duty")
    return Question(
        line,
        str(record.get("id") or record.get("decision_id") or line),
        rpc,
        request,
        logged=_answer_of(record["outcome"], record.get("offer")),
        digest=str(record["rulebook_digest"]),
        may_be_lead_free=rpc == "FindSubstitutes" and not is_whole,
        bill=[_share(entry) for entry in record.get("bill", ())],
    )


def _share(entry: dict[str, Any]) -> Share:
    offer = {**entry["offer"], "quantity": int(entry["offer"]["quantity"])}
    return Share(str(entry["part_number"]), int(entry["pieces"]), offer)


def _request_from_row(record: dict[str, Any]) -> dict[str, Any]:
    """Return the request of a line of the first release, which has only a row for `screen`."""
    fields = REQUESTS[record["rpc"]].DESCRIPTOR.fields_by_name
    request = {name: record[name] for name in fields if name in record}
    if record["rpc"] != "Size":
        return request
    if part := record.get("custom_part"):
        return request | {"material": part["material"], "form": part["form"]}
    (material,), (form,) = record["filter"]["materials"], record["filter"]["forms"]
    return request | {"material": material, "form": "FORM_BUSH" if form == "bush" else form}
