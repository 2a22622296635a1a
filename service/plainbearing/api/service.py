"""Each RPC as a function from its request to its response."""

import os
from collections.abc import Callable
from typing import Any, Protocol

from google.protobuf.message_factory import GetMessageClass

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import build, read_fields
from plainbearing.api.listing import page, terms
from plainbearing.api.refusal import RefusalError, refusal_of
from plainbearing.api.unread import hold_back
from plainbearing.domain.checks import text_problems
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import BadFileError, InvalidInputError, PlainbearingError, Problem
from plainbearing.domain.text import quoted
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
        rulebook = self.rulebook
        try:
            if digest := getattr(request, "rulebook_digest", ""):
                rulebook = self.rulebook_named(digest)
            response = self._answer(rulebook, rpc, request)
        except PlainbearingError as error:
            if rpc != "Screen":
                raise
            return refused_row(request.id, error, rulebook.digest)
        response.rulebook_digest = rulebook.digest
        return response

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
        arguments = read_fields(request)
        arguments |= arguments.pop("filter", {})
        arguments.pop("rulebook_digest", None)
        unread = arguments.pop("unread", ())
        echoed = {"id": arguments.pop("id")} if "id" in arguments else {}
        if problems := list(text_problems("id", echoed.get("id"))):
            raise InvalidInputError(problems)
        if rpc in _LISTS:
            arguments = {
                name: value for name, value in arguments.items() if not name.startswith("page_")
            }
            name, items = _LISTS[rpc]
            return build(
                RESPONSES[rpc], page(name, items(rulebook, **arguments), request, rulebook.digest)
            )
        if rpc == "GetPart":
            part = Adviser(rulebook).get_part(request.part_number)
            return build(
                RESPONSES[rpc],
                {"part": part, "material": rulebook.catalog.materials[part.material]},
            )
        if rpc == "Narrow":  # asked at each keystroke, and no decision
            duty = arguments.pop("duty", Duty())
            return build(RESPONSES[rpc], Adviser(rulebook).narrow(duty, **arguments))
        if rpc == "Identify":
            return build(RESPONSES[rpc], Adviser(rulebook).identify(request.text))
        decide, unless_given = _DECISIONS[rpc]
        response = build(
            RESPONSES[rpc],
            decide(Adviser(rulebook), **unless_given | arguments),
            **echoed,
            decision_id=os.urandom(16).hex(),
        )
        hold_back(response, unread)
        if self._on_decision:
            self._on_decision(rpc, request, response)
        return response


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
