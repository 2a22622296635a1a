import queue

import grpc
import httpx
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from support import Server, duty_message, evaluate_request

from plainbearing.v1 import service_pb2 as pb

SLOW = pb.SelectRequest(duty=duty_message(shaft_diameter_mm=2, max_shaft_diameter_mm=300), limit=1)


def test_a_message_past_the_limit(server):
    with pytest.raises(grpc.RpcError) as raised:
        server.stub.Select(pb.SelectRequest(id="x" * (1 << 20)))
    assert raised.value.code() == grpc.StatusCode.RESOURCE_EXHAUSTED
    response = httpx.post(f"{server.url}/v1/select", json={"id": "x" * (1 << 20)})
    assert (response.status_code, response.json()["code"]) == (413, "RESOURCE_EXHAUSTED")


@pytest.mark.parametrize(
    "fields",
    [{"id": "x" * 201}, {"limit": 1001}, {"filter": pb.Filter(materials=["DU"] * 51)}],
    ids=["text", "count", "list"],
)
def test_a_text_a_count_or_a_list_past_its_limit(server, fields):
    with pytest.raises(grpc.RpcError) as raised:
        server.stub.Select(pb.SelectRequest(duty=duty_message(), **fields))
    assert raised.value.code() == grpc.StatusCode.INVALID_ARGUMENT
    assert raised.value.details().startswith(next(iter(fields)))


def test_many_calls_at_once_below_the_limit_all_succeed(server):
    calls = [
        server.stub.Select.future(pb.SelectRequest(duty=duty_message(radial_load_n=n)))
        for n in range(1000, 1200)
    ]
    assert {call.code() for call in calls} == {grpc.StatusCode.OK}


def test_overload_sheds_calls_on_both_ports_and_health_still_answers():
    with Server("--max-calls", 3, "--max-streams", 1) as server, httpx.Client() as client:
        calls = [server.stub.Select.future(SLOW) for _ in range(40)]
        server.next_event("call", code="RESOURCE_EXHAUSTED")
        shed = client.post(f"{server.url}/v1/list-materials")
        assert (shed.status_code, shed.headers["retry-after"]) == (429, "1")
        assert (
            health_pb2_grpc.HealthStub(server.channel).Check(health_pb2.HealthCheckRequest()).status
            == 1
        )
        assert client.get(f"{server.url}/healthz").status_code == 200
        assert {call.code().name for call in calls} == {"OK", "RESOURCE_EXHAUSTED"}

        rows = queue.Queue()
        rows.put(pb.ScreenRequest(duty=duty_message()))
        held = server.stub.Screen(iter(rows.get, None))
        next(held)
        with pytest.raises(grpc.RpcError, match="RESOURCE_EXHAUSTED"):
            list(server.stub.Screen(iter([])))
        assert server.stub.Evaluate(evaluate_request()).result.verdict
        rows.put(None)
