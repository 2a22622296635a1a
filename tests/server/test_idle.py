"""Clients that say nothing, or read nothing."""

import queue
import resource
import socket
import time
from contextlib import ExitStack, suppress

import grpc
import httpx
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from support import PATIENCE_S, Server, duty_message, evaluate_request, eventually

from plainbearing.v1 import service_pb2 as pb

ROW = pb.ScreenRequest(duty=duty_message(), part_number="4030DU", detail=pb.DETAIL_FULL)
HTTP2_GREETING = b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n" + bytes.fromhex("000000 04 00 00000000")
PING, GOAWAY = 6, 7


@pytest.fixture(scope="module")
def impatient():
    with Server("--idle-seconds", 1) as running:
        yield running


@pytest.fixture
def silence():
    """Makes request streams that never send."""
    made = []
    yield lambda: made.append(queue.Queue()) or iter(made[-1].get, None)
    for each in made:
        each.put(None)


def connect(address):
    return socket.create_connection(tuple(address.split(":")), PATIENCE_S)


def read_to_end(connection):
    with suppress(ConnectionResetError), connection, connection.makefile("rb") as received:
        return received.read()


def test_connections_that_say_too_little_are_closed(impatient):
    post = b"POST /v1/select HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n{"
    openings = [(impatient.address, b"")]
    openings += [(impatient.http_address, said) for said in (b"", b"GET /healthz HT", post)]
    connections = []
    for address, said in openings:
        connections.append(connect(address))
        connections[-1].sendall(said)
    *_, answer_to_post = map(read_to_end, connections)
    assert answer_to_post.startswith(b"HTTP/1.1 408")


def test_calls_and_streams_that_say_nothing_are_ended(impatient, silence):
    channel = impatient.channel
    calls = [
        channel.stream_unary("/plainbearing.v1.SelectionService/Select").future(silence()),
        channel.stream_unary("/grpc.health.v1.Health/Check").future(silence()),
        channel.stream_stream("/grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo")(
            silence()
        ),
        stream := impatient.stub.Screen(silence()),
    ]
    assert all(call.exception(PATIENCE_S) for call in calls)
    assert stream.code() == grpc.StatusCode.UNAVAILABLE and "silent" in stream.details()


def test_a_stream_whose_answers_are_not_read_is_ended(impatient):
    stream = impatient.stub.Screen(iter([ROW] * 20_000), metadata=[("x-request-id", "deaf")])
    event = impatient.next_event("call", request_id="deaf")
    assert event["code"] == "UNAVAILABLE" and event["rows"] < 20_000
    stream.cancel()


def test_a_slow_stream_outlives_the_timeout(impatient):
    rows = (time.sleep(0.1) or ROW for _ in range(15))
    assert len(list(impatient.stub.Screen(rows))) == 15


def test_silent_clients_make_way_and_pings_are_allowed(silence):
    """All in one, since each part waits some seconds."""
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 4096), most_files))
    with (
        Server("--max-streams", 2, "--max-calls", 2, "--idle-seconds", 600) as server,
        ExitStack() as stack,
    ):
        pinging = stack.enter_context(connect(server.address))
        pinging.sendall(HTTP2_GREETING)
        frames = stack.enter_context(pinging.makefile("rb"))

        def ping():
            pinging.sendall(bytes.fromhex("000008 06 00 00000000") + bytes(8))
            while (head := frames.read(9))[3:5] != bytes([PING, 1]):
                frames.read(int.from_bytes(head[:3]))
                assert head[3] != GOAWAY
                if head[3:5] == bytes([4, 0]):
                    pinging.sendall(bytes.fromhex("000000 04 01 00000000"))
            frames.read(8)

        for _ in range(3):  # gRPC forgives two that come too soon, and the next would be the third
            ping()
        hold = server.channel.stream_unary("/plainbearing.v1.SelectionService/Select")
        held = [server.stub.Screen(silence()), server.stub.Screen(silence())]
        held += [hold.future(silence()), hold.future(silence())]
        first, *_ = [stack.enter_context(connect(server.http_address)) for _ in range(1200)]
        assert httpx.get(f"{server.url}/healthz", timeout=PATIENCE_S).status_code == 200
        assert read_to_end(first) == b""
        check = health_pb2_grpc.HealthStub(server.channel).Check
        assert check(health_pb2.HealthCheckRequest()).status == 1

        time.sleep(6)
        ping()
        assert len(list(server.stub.Screen(iter([ROW])))) == 1
        assert server.stub.Evaluate(evaluate_request()).result.verdict
        eventually(lambda: sum(call.done() for call in held) == 2)
        for call in held:
            call.cancel()
        pinging.setblocking(False)
        assert b"too_many_pings" not in (frames.read1() or b"")
