"""No legal request may hurt other callers."""

import json
import queue
import socket
from contextlib import suppress

import grpc
import httpx
import pytest
from support import Server, duty_message, evaluate_request, eventually

from plainbearing import LoadCase
from plainbearing.api.convert import to_json
from plainbearing.api.remote import RETRY_POLICY
from plainbearing.v1 import service_pb2 as pb
from plainbearing.v1.service_pb2_grpc import SelectionServiceStub


def wide(cases, least=1, most=2000, **fields):
    load_cases = [LoadCase(share_percent=100 / cases, speed_rpm=1 + n / 10) for n in range(cases)]
    duty = duty_message(shaft_diameter_mm=least, max_shaft_diameter_mm=most, load_cases=load_cases)
    return pb.SelectRequest(duty=duty, **fields)


HEAVY = wide(4, limit=1000)
ROOMY = [("grpc.max_receive_message_length", -1)]


@pytest.fixture(scope="module")
def decisions(tmp_path_factory):
    return tmp_path_factory.mktemp("heavy") / "decisions.jsonl"


@pytest.fixture(scope="module")
def server(decisions):
    with Server("--max-calls", 8, "--decision-log", decisions) as running:
        yield running


@pytest.fixture
def retrying(server):
    config = {"methodConfig": [{"name": [{}], "retryPolicy": RETRY_POLICY}]}
    options = [("grpc.service_config", json.dumps(config)), *ROOMY]
    with grpc.insecure_channel(server.address, options) as channel:
        yield SelectionServiceStub(channel)


def named(name):
    return [("x-request-id", name)]


def processor_seconds(server):
    return sum(server.workers()[0].cpu_times()[:2])


def test_an_ordinary_call_overtakes_heavy_ones_and_each_is_decided_once(
    server, retrying, decisions
):
    before = processor_seconds(server)
    calls = [retrying.Select.future(HEAVY, metadata=named("heavy")) for _ in range(3)]
    eventually(lambda: processor_seconds(server) > before + 0.1)
    assert server.stub.Select(pb.SelectRequest(duty=duty_message())).parts
    assert not any(call.done() for call in calls)
    answers = [call.result() for call in calls]
    assert len(answers[0].parts) == 1000 and answers[0].parts == answers[2].parts
    lines = [json.loads(line) for line in decisions.read_text().splitlines()]
    assert sorted(line["decision_id"] for line in lines if line.get("request_id") == "heavy") == (
        sorted(answer.decision_id for answer in answers)
    )


def test_work_stops_after_a_deadline_or_a_disconnect_on_both_ports(server, retrying):
    def cost(name, code, call):
        before = processor_seconds(server)
        with suppress(grpc.RpcError):
            call(name, before)
        assert server.next_event("call", request_id=name)["code"] == code
        return processor_seconds(server) - before

    def until_begun(before):
        eventually(lambda: processor_seconds(server) > before + 0.03)

    def cancel(name, before):
        call = retrying.Select.future(HEAVY, metadata=named(name))
        until_begun(before)
        call.cancel()

    def hang_up(name, before):
        body = to_json(HEAVY)
        head = f"POST /v1/select HTTP/1.1\r\nHost: a\r\nX-Request-ID: {name}\r\n"
        with socket.create_connection(tuple(server.http_address.split(":"))) as connection:
            connection.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n{body}".encode())
            until_begun(before)

    def select(name, _, **options):
        retrying.Select(HEAVY, metadata=named(name), **options)

    whole = cost("whole", "OK", select)
    assert cost("late", "DEADLINE_EXCEEDED", lambda *a: select(*a, timeout=0.15)) < whole / 2
    assert cost("cancelled", "CANCELLED", cancel) < whole / 2
    assert cost("gone", "CANCELLED", hang_up) < whole / 2


def test_the_retry_policy_retries_a_shed_call(server, retrying):
    silent = queue.Queue()
    hold = server.channel.stream_unary("/plainbearing.v1.SelectionService/Evaluate")
    held = [hold.future(iter(silent.get, None)) for _ in range(7)]

    def is_full():
        # Asking takes a place too, and may shed one of those that were to hold it.
        held.append(hold.future(iter(silent.get, None)))
        return httpx.post(f"{server.url}/v1/list-materials").headers.get("retry-after")

    eventually(is_full)
    call = retrying.Evaluate.future(evaluate_request(), metadata=named("shed"))
    server.next_event("call", request_id="shed", code="RESOURCE_EXHAUSTED")
    for _ in held:
        silent.put(None)
    assert call.result().result.verdict


def test_what_is_too_large_for_ever_is_not_retried(server, retrying):
    def refusals():
        return server.metric("plainbearing_calls_total", rpc="Select", code="RESOURCE_EXHAUSTED")

    before = refusals()
    with pytest.raises(grpc.RpcError, match=r"(?s)RESOURCE_EXHAUSTED.*narrow"):
        retrying.Select(wide(50))
    assert refusals() == before + 1
    response = httpx.post(f"{server.url}/v1/select", content=to_json(wide(50)))
    assert response.status_code == 429 and "retry-after" not in response.headers


def test_an_answer_too_large_to_hold_is_refused_with_the_fix(retrying):
    request = wide(4, limit=1000)
    for index, case in enumerate(request.duty.load_cases):
        case.temperature_c, case.radial_load_n = 20 + index, 3000 + 100 * index
    for index in range(50):
        request.duty.chemicals.add(name="sea water", concentration_percent=1 + index)
    with pytest.raises(grpc.RpcError, match=r"(?s)RESOURCE_EXHAUSTED.*lower limit or detail"):
        retrying.Select(request)


def test_every_chemical_in_every_load_case_is_too_much_to_hold(retrying):
    request = wide(50, 40, 40, detail=pb.DETAIL_NONE)
    for index in range(50):
        request.duty.chemicals.add(name="sea water", concentration_percent=1 + index)
    with pytest.raises(grpc.RpcError, match=r"(?s)RESOURCE_EXHAUSTED.*fewer load cases"):
        retrying.Select(request)


def test_a_list_of_many_thousand_entries_is_refused_unread(server):
    request = pb.SelectRequest(duty=duty_message())
    request.duty.MergeFromString(b"\xe2\x02\x00" * 300_000)  # empty load cases
    with pytest.raises(grpc.RpcError) as raised:
        server.stub.Select(request)
    assert raised.value.details() == "duty.load_cases: has 300000 entries; the limit is 50"
