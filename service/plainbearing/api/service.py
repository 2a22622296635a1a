"""Each RPC as a function from its request to its response."""

import os
from collections.abc import Callable
from typing import Any, Protocol

from google.protobuf.message_factory import GetMessageClass

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import build, read_fields
from plainbearing.api.encoding import encode
from plainbearing.api.listing import page, terms
from plainbearing.api.refusal import RefusalError, refusal_of
from plainbearing.api.unread import hold_back
from plainbearing.domain.answers import Selection
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import BadFileError, InvalidInputError, PlainbearingError, Problem
from plainbearing.domain.formatting import quoted
from plainbearing.domain.result import Result
from plainbearing.domain.validation import text_problems
from plainbearing.rulebook.archive import Archive
from plainbearing.rulebook.describe import describe_rules
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.v1 import service_pb2

SERVICE = service_pb2.DESCRIPTOR.services_by_name["SelectionService"]
REQUESTS: dict[str, Any] = {
    method.name: GetMessageClass(method.input_type) for method in SERVICE.methods
}
RESPONSES: dict[str, Any] = {
    method.name: GetMessageClass(method.output_type) for method in SERVICE.methods
}
UNARY_RPCS = [method.name for method in SERVICE.methods if not method.client_streaming]

# Gets the RPC, the request and the response, which for Select holds only an outline.
OnDecision = Callable[[str, Any, Any], None]


class Caller(Protocol):
    """The service, in this process or at the end of a channel."""

    def call(self, rpc: str, request: Any) -> Any: ...


class Service:
    def __init__(
        self,
        rulebook: Rulebook,
        on_decision: OnDecision | None = None,
        archive: Archive | None = None,
    ) -> None:
        self.rulebook = rulebook  # a reload swaps it; each call reads it once
        self.archive = archive
        self._on_decision = on_decision

    def call(self, rpc: str, request: Any) -> Any:
        """For Screen, one row. Raises PlainbearingError, but a row carries its own error."""
        response = self._call(rpc, request)
        return RESPONSES[rpc].FromString(response) if isinstance(response, bytes) else response

    def call_for_bytes(self, rpc: str, request: Any) -> bytes:
        response = self._call(rpc, request)
        return response if isinstance(response, bytes) else response.SerializeToString()

    def _call(self, rpc: str, request: Any) -> Any:
        """A Select's response is large and nothing here reads it, so it is left as bytes."""
        rulebook = self.rulebook
        try:
            if digest := getattr(request, "rulebook_digest", ""):
                rulebook = self.rulebook_named(digest)
            return self._answer(rulebook, rpc, request)
        except PlainbearingError as error:
            if rpc != "Screen":
                raise
            return refused_row(request.id, error, rulebook.digest)

    def rulebook_named(self, digest: str) -> Rulebook:
        if (current := self.rulebook).digest == digest:
            return current
        try:
            if self.archive and (found := self.archive.find(digest)):
                return found
            why = (
                "is not in the archive"
                if self.archive
                else "is not in force, and no archive is kept"
            )
        except BadFileError as error:
            why = f"is archived, but cannot be used ({error!s:.300})"
        complaint = f"{quoted(digest)} {why}; the current rulebook is {current.digest}"
        raise RefusalError("FAILED_PRECONDITION", [Problem("rulebook_digest", complaint)])

    def _answer(self, rulebook: Rulebook, rpc: str, request: Any) -> Any:
        arguments, kind = read_fields(request), RESPONSES[rpc]
        arguments |= arguments.pop("filter", {})
        arguments.pop("rulebook_digest", None)
        if rpc not in _DECISIONS:
            found = _looked_up(rulebook, rpc, request, arguments)
            return build(kind, found, rulebook_digest=rulebook.digest)
        unread = arguments.pop("unread", ())
        labels = {"id": arguments.pop("id")} if "id" in arguments else {}
        if problems := list(text_problems("id", labels.get("id"))):
            raise InvalidInputError(problems)
        labels["decision_id"] = os.urandom(16).hex()
        decide, unless_given = _DECISIONS[rpc]
        answer = decide(Adviser(rulebook), **unless_given | arguments)
        if isinstance(answer, Selection):
            if self._on_decision:
                self._on_decision(rpc, request, build(kind, _outline(answer), **labels))
            return encode(answer._asdict() | vars(answer) | labels, kind.DESCRIPTOR)
        response = build(kind, answer, **labels)
        hold_back(response, unread)
        if self._on_decision:
            self._on_decision(rpc, request, response)
        return response


def _outline(whole: Selection) -> dict[str, object]:
    """All that the logs read."""
    return {
        "parts": [Result(first.part, first.verdict, first.life) for first in whole.parts[:1]],
        "sets": [first._replace(members=()) for first in whole.sets[:1]],
        "set_leads": whole.set_leads,
        "rulebook_digest": whole.rulebook_digest,
    }


def _looked_up(rulebook: Rulebook, rpc: str, request: Any, arguments: dict[str, Any]) -> object:
    adviser = Adviser(rulebook)
    if rpc == "GetPart":
        part = adviser.get_part(request.part_number)
        return {"part": part, "material": rulebook.catalog.materials[part.material]}
    if rpc == "Narrow":  # asked at each keystroke, and no decision
        return adviser.narrow(arguments.pop("duty", Duty()), **arguments)
    if rpc == "Identify":
        return adviser.identify(request.text)
    wanted = {name: value for name, value in arguments.items() if not name.startswith("page_")}
    name, items = _LISTS[rpc]
    return page(name, items(rulebook, **wanted), request, rulebook.digest)


def refused_row(row_id: str, error: PlainbearingError, digest: str = "") -> Any:
    return service_pb2.ScreenResponse(id=row_id, error=error_message(error), rulebook_digest=digest)


def error_message(error: PlainbearingError) -> Any:
    refusal = refusal_of(error)
    return service_pb2.Error(
        code=refusal.code, message=str(refusal), field_violations=refusal.violations
    )


# What is left out of a request is passed as empty, so that the checks name it.
_DECISIONS: dict[str, tuple[Callable[..., object], dict[str, object]]] = {
    "Select": (Adviser.select, {"duty": Duty()}),
    "Evaluate": (Adviser.evaluate, {"duty": Duty()}),
    "Screen": (Adviser.screen, {"duty": Duty()}),
    "Size": (Adviser.size, {"duty": Duty(), "material": ""}),
    "FindSubstitutes": (Adviser.find_substitutes, {"part_number": ""}),
}
_LISTS: dict[str, tuple[str, Callable[..., Any]]] = {
    "ListParts": ("parts", lambda rulebook, **wanted: Adviser(rulebook).list_parts(**wanted)),
    "ListMaterials": ("materials", lambda rulebook: Adviser(rulebook).list_materials()),
    "ListRules": ("rules", describe_rules),
    "ListTerms": ("terms", terms),
}
