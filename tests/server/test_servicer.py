"""The servicer alone, under grpcio-testing."""

from unittest import mock

import grpc
import grpc_testing
import pytest
from google.rpc import error_details_pb2, status_pb2
from pytest import approx
from support import duty_message, evaluate_request

from plainbearing.api.service import RESPONSES, SERVICE
from plainbearing.domain.duty import QUANTITIES
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.server.admission.gate import Gate
from plainbearing.server.auth import Tokens
from plainbearing.server.grpc.servicer import Servicer
from plainbearing.server.metrics import Metrics
from plainbearing.v1 import duty_pb2
from plainbearing.v1 import service_pb2 as pb


@pytest.fixture
def call():
    servicer = Servicer(Gate(Rulebook(), Tokens(None), Metrics(1), 4, 4))
    server = grpc_testing.server_from_dictionary(
        {SERVICE: servicer}, grpc_testing.strict_real_time()
    )

    def invoke(rpc, request):
        rpc_call = server.invoke_stream_unary(SERVICE.methods_by_name[rpc], (), 60)
        rpc_call.send_request(request.SerializeToString())
        answer, *status = rpc_call.termination()
        return answer and RESPONSES[rpc].FromString(answer), *status

    return invoke


def refusal(server, request):
    """From a real server, since grpcio-testing drops the metadata of an abort."""
    call = server.stub.Select.future(request)
    return call.trailing_metadata(), call.code(), call.details()


def violations(metadata):
    details = error_details_pb2.BadRequest()
    status_pb2.Status.FromString(dict(metadata)["grpc-status-details-bin"]).details[0].Unpack(
        details
    )
    return [violation.field for violation in details.field_violations]


def test_evaluate(call):
    response, _, code, _ = call("Evaluate", evaluate_request())
    assert (code, response.result.life.hours) == (grpc.StatusCode.OK, approx(959.3, rel=1e-4))


def test_bad_fields_are_named_in_the_message_and_the_details(server):
    request = pb.SelectRequest(duty=duty_pb2.Duty(radial_load_n=-1, motion=9), limit=-1)
    metadata, code, message = refusal(server, request)
    assert code == grpc.StatusCode.INVALID_ARGUMENT
    assert violations(metadata) == [
        "duty.radial_load_n",
        "duty.motion",
        "limit",
        "duty.shaft_diameter_mm",
    ]
    assert all(field in message for field in violations(metadata))


def test_with_every_number_bad_the_status_names_them_all_within_8_kb(server):
    request = pb.SelectRequest(
        duty=duty_pb2.Duty(**dict.fromkeys(QUANTITIES, float("nan")), machine="ü" * 200)
    )
    metadata, _, message = refusal(server, request)
    assert {f"duty.{name}" for name in QUANTITIES} <= set(violations(metadata))
    assert len(message.encode()) + len(metadata[0][1]) * 4 / 3 < 8000


@pytest.mark.parametrize("rpc", ["Select", "Evaluate", "Size", "FindSubstitutes", "GetPart"])
def test_an_empty_request_is_invalid(call, rpc):
    assert call(rpc, getattr(pb, f"{rpc}Request")())[2] == grpc.StatusCode.INVALID_ARGUMENT


def test_an_unknown_part_gets_the_nearest(call):
    _, _, code, message = call("GetPart", pb.GetPartRequest(part_number="4031DU"))
    assert code == grpc.StatusCode.NOT_FOUND and "4030DU" in message


def test_a_fault_of_ours_is_internal_and_gives_nothing_away(call):
    with mock.patch("plainbearing.advice.arguments.Flow", side_effect=KeyError("secret")):
        _, _, code, message = call("Select", pb.SelectRequest(duty=duty_message()))
    assert code == grpc.StatusCode.INTERNAL and "secret" not in message
