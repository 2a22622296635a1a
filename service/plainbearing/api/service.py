"""Each RPC as a method from its request message to its response message."""

import os
from collections.abc import Callable
from copy import copy
from typing import TYPE_CHECKING, Any, Protocol

from google.protobuf.message_factory import GetMessageClass

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import build, read_fields
from plainbearing.api.listing import page, terms
from plainbearing.api.lookup import term_for
from plainbearing.api.machine import as_rows
from plainbearing.api.refusal import RefusalError, refusal_of
from plainbearing.api.unread import hold_back
from plainbearing.domain.duty import Duty
from plainbearing.domain.errors import BadFileError, InvalidInputError, PlainbearingError, Problem
from plainbearing.domain.formatting import quoted
from plainbearing.domain.machine import Joint
from plainbearing.domain.order import customer_key
from plainbearing.domain.validation import text_problems
from plainbearing.rulebook.archive import Archive
from plainbearing.rulebook.describe import describe_rules
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.v1 import service_pb2 as pb

if TYPE_CHECKING:
    from plainbearing.offers.book import Offers

SERVICE = pb.DESCRIPTOR.services_by_name["SelectionService"]
REQUESTS: dict[str, Any] = {
    method.name: GetMessageClass(method.input_type) for method in SERVICE.methods
}
RESPONSES: dict[str, Any] = {
    method.name: GetMessageClass(method.output_type) for method in SERVICE.methods
}
UNARY_RPCS = [method.name for method in SERVICE.methods if not method.client_streaming]

# The fields of a request that the service deals with, and that the adviser does not take.
_ENVELOPE = ("id", "rulebook_digest", "unread", "page_size", "page_token")

# Takes the RPC's name, its request and its response; for a machine's joint, its BillLines too.
OnDecision = Callable[..., None]


class Caller(Protocol):
    """The service, in this process or at the end of a channel."""

    def call(self, rpc: str, request: Any) -> Any: ...


class Service:
    """The service with no transport. Each RPC but Screen raises PlainbearingError."""

    def __init__(
        self,
        rulebook: Rulebook,
        on_decision: OnDecision | None = None,
        archive: Archive | None = None,
        offers: "Offers | None" = None,
    ) -> None:
        self.rulebook = rulebook  # a reload swaps it; each call reads it once
        self.offers = offers  # likewise
        self.archive = archive
        self._on_decision = on_decision
        self.customer = ""  # the only one whom a request may name, if any

    def bound_to(self, customer: str) -> "Service":
        """Return this service as a caller sees it whose token is bound to a customer."""
        if not customer:
            return self
        service = copy(self)
        service.customer = customer
        return service

    def unlogged(self) -> "Service":
        """Return the same service, with its answers kept out of the decision log."""
        service = copy(self)
        service._on_decision = None
        return service

    def adviser(self) -> Adviser:
        """Return the library over the same rulebook and offers. It knows of no bound customer."""
        return Adviser(self.rulebook, self.offers)

    def call(self, rpc: str, request: Any) -> Any:
        """Call an RPC by its name."""
        return getattr(self, rpc)(request)

    def Select(self, request: pb.SelectRequest) -> Any:
        request = self._bound(request)
        selection = self._adviser(request).select(**_arguments(request, duty=Duty()))
        return self._decision("Select", request, selection)

    def Evaluate(self, request: pb.EvaluateRequest) -> Any:
        request = self._bound(request)
        evaluation = self._adviser(request).evaluate(**_arguments(request, duty=Duty()))
        return self._decision("Evaluate", request, evaluation)

    def Screen(self, request: pb.ScreenRequest) -> Any:
        """Answer one row of the stream. A bad row carries its own error, and the stream goes on."""
        digest = self.rulebook.digest
        try:
            request = self._bound(request)
            adviser = self._adviser(request)
            digest = adviser.digest
            screening = adviser.screen(**_arguments(request, duty=Duty()))
        except PlainbearingError as error:
            return refused_row(request.id, error, digest)
        return self._decision("Screen", request, screening)

    def SelectMachine(self, request: pb.SelectMachineRequest) -> Any:
        """Choose for every joint. A bad one carries its own error; the others are each logged."""
        request = self._bound(request)
        asked = _arguments(request)
        joints = [Joint(**fields) for fields in asked.pop("joints", ())]
        machine = self._adviser(request).select_machine(joints, **asked)
        labels = {"id": request.id, "decision_id": os.urandom(16).hex()}
        response = build(pb.SelectMachineResponse, machine, **labels)
        for joint, message in zip(machine.joints, response.joints, strict=True):
            if joint.error:
                message.error.CopyFrom(error_message(joint.error))
        if self._on_decision:
            for row, answer, bill in as_rows(request, response):
                self._on_decision("Screen", row, answer, bill)
        return response

    def Size(self, request: pb.SizeRequest) -> Any:
        request = self._bound(request)
        sizing = self._adviser(request).size(**_arguments(request, duty=Duty(), material=""))
        return self._decision("Size", request, sizing)

    def FindSubstitutes(self, request: pb.FindSubstitutesRequest) -> Any:
        request = self._bound(request)
        found = self._adviser(request).find_substitutes(**_arguments(request, part_number=""))
        return self._decision("FindSubstitutes", request, found)

    def Narrow(self, request: pb.NarrowRequest) -> Any:
        request = self._bound(request)
        narrowing = self._adviser(request).narrow(**_arguments(request, duty=Duty()))
        return build(pb.NarrowResponse, narrowing)

    def Identify(self, request: pb.IdentifyRequest) -> Any:
        request = self._bound(request)
        found = self.adviser().identify(**_arguments(request, text=""))
        return build(pb.IdentifyResponse, found)

    def GetPart(self, request: pb.GetPartRequest) -> Any:
        """Look up one part, with its material and its offer."""
        request = self._bound(request)
        rulebook = self.rulebook
        adviser, asked = Adviser(rulebook, self.offers), _arguments(request, part_number="")
        part, offer = adviser.get_part(**asked), adviser.get_offer(**asked)
        found = {
            "part": part,
            "material": rulebook.catalog.materials[part.material],
            "offer": offer,
        }
        return build(pb.GetPartResponse, found, rulebook_digest=rulebook.digest)

    def ListParts(self, request: pb.ListPartsRequest) -> Any:
        request = self._bound(request)
        adviser = self.adviser()
        parts = adviser.list_parts(**_arguments(request))
        return build(pb.ListPartsResponse, page("parts", parts, request, adviser.digest))

    def ListMaterials(self, request: pb.ListMaterialsRequest) -> Any:
        adviser = Adviser(self.rulebook)
        listed = page("materials", adviser.list_materials(), request, adviser.digest)
        return build(pb.ListMaterialsResponse, listed)

    def ListRules(self, request: pb.ListRulesRequest) -> Any:
        rulebook = self.rulebook
        listed = page("rules", describe_rules(rulebook), request, rulebook.digest)
        return build(pb.ListRulesResponse, listed)

    def ListTerms(self, request: pb.ListTermsRequest) -> Any:
        """List the words that a field accepts or, with `typed`, the one that a text comes to."""
        rulebook = self.rulebook
        if request.typed:
            found = term_for(rulebook, request.field, request.typed)
        else:
            found = terms(rulebook, request.field)
        listed = page("terms", found, request, rulebook.digest)
        return build(pb.ListTermsResponse, listed)

    def rulebook_named(self, digest: str) -> Rulebook:
        """Return the current rulebook or an archived one. Raises RefusalError if it is neither."""
        current = self.rulebook
        if digest in ("", current.digest):
            return current
        why = "is not in force, and no archive is kept"
        if self.archive:
            why = "is not in the archive"
            try:
                if found := self.archive.find(digest):
                    return found
            except BadFileError as error:
                why = f"is archived, but cannot be used ({error!s:.300})"
        message = f"{quoted(digest)} {why}; the current rulebook is {current.digest}"
        raise RefusalError("FAILED_PRECONDITION", [Problem("rulebook_digest", message)])

    def _bound(self, request: Any) -> Any:
        """Return the request for the bound customer. Raises RefusalError if it names another."""
        if not self.customer:
            return request
        if customer_key(request.order.customer) not in ("", customer_key(self.customer)):
            reason = f"must be {quoted(self.customer)}, to whom this token is bound, or be left out"
            raise RefusalError("PERMISSION_DENIED", [Problem("order.customer", reason)])
        request = copy(request)
        request.order.customer = self.customer
        return request

    def _adviser(self, request: Any) -> Adviser:
        return Adviser(self.rulebook_named(request.rulebook_digest), self.offers)

    def _decision(self, rpc: str, request: Any, answer: object) -> Any:
        """Return the response to a call that decides something, and report it for the logs."""
        labels = {"id": getattr(request, "id", None), "decision_id": os.urandom(16).hex()}
        response = build(RESPONSES[rpc], answer, **labels)
        hold_back(response, getattr(request, "unread", ()))
        if self._on_decision:
            self._on_decision(rpc, request, response)
        return response


def refused_row(row_id: str, error: PlainbearingError, digest: str = "") -> Any:
    """Return the ScreenResponse for a row that could not be answered."""
    return pb.ScreenResponse(id=row_id, error=error_message(error), rulebook_digest=digest)


def error_message(error: PlainbearingError) -> Any:
    """Return the Error message for a row or a joint that was refused."""
    refusal = refusal_of(error)
    return pb.Error(code=refusal.code, message=str(refusal), field_violations=refusal.violations)


def _arguments(request: Any, **unless_given: object) -> dict[str, Any]:
    """Return a request's fields as the adviser's keyword arguments.

    `unless_given` stands in for required fields that were left out, so that the checks name them.
    """
    fields = read_fields(request)
    if problems := list(text_problems("id", fields.get("id"))):
        raise InvalidInputError(problems)
    fields |= fields.pop("filter", {})
    return unless_given | {name: value for name, value in fields.items() if name not in _ENVELOPE}
