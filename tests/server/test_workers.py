import json
import queue
import signal
import socket
from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil
from grpc_health.v1 import health_pb2, health_pb2_grpc
from support import TURNING, Server, duty_message, evaluate_request, eventually, run

from plainbearing.v1 import service_pb2 as pb
from plainbearing.v1.service_pb2_grpc import SelectionServiceStub

STATUS = health_pb2.HealthCheckResponse


def has_ended(process):
    return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE


def evaluate_on_new_connections(server, count):
    for _ in range(count):
        with server.new_channel() as channel:
            yield SelectionServiceStub(channel).Evaluate(evaluate_request())


def test_a_worker_that_dies_is_replaced_and_metrics_cover_them_all():
    with Server("--workers", 2) as server:
        digest, *_ = [answer.rulebook_digest for answer in evaluate_on_new_connections(server, 20)]
        victim, _ = server.workers()
        victim.kill()
        server.next_event("worker died")
        eventually(lambda: server.metric("plainbearing_rulebook_workers", digest=digest) == 2)
        assert len(list(evaluate_on_new_connections(server, 20))) == 20
        assert len(server.workers()) == 2 and victim not in server.workers()
        assert server.metric("plainbearing_calls_total", rpc="Evaluate", code="OK") == 40
        assert server.metric("plainbearing_call_seconds_count", rpc="Evaluate") == 40
        assert server.metric("plainbearing_verdicts_total", verdict="suitable") == 40
        assert server.metric("plainbearing_worker_restarts_total") == 1


def test_a_frozen_worker_is_replaced_and_holds_up_no_reload():
    with Server("--workers", 2) as server:
        frozen, sound = server.workers()
        frozen.suspend()
        server.process.send_signal(signal.SIGHUP)
        server.next_event("reloaded")
        server.next_event("worker died", pid=frozen.pid)
        eventually(lambda: server.metric("plainbearing_rulebook_workers") == 2)
        assert len(list(evaluate_on_new_connections(server, 10))) == 10
        assert sound in server.workers()


def test_sigterm_turns_health_finishes_the_calls_in_flight_and_leaves_no_process():
    with Server("--workers", 2) as server:
        workers, rows = server.workers(), queue.Queue()
        watch = health_pb2_grpc.HealthStub(server.channel).Watch(health_pb2.HealthCheckRequest())
        stream = server.stub.Screen(iter(rows.get, None))
        rows.put(pb.ScreenRequest(id="before", duty=duty_message()))
        assert (next(watch).status, next(stream).id) == (STATUS.SERVING, "before")
        server.process.send_signal(signal.SIGTERM)
        assert next(watch).status == STATUS.NOT_SERVING
        rows.put(pb.ScreenRequest(id="after", duty=duty_message()))
        rows.put(None)
        assert [answer.id for answer in stream] == ["after"]
        assert server.process.wait(30) == 0
    assert all(map(has_ended, workers))
    assert all(json.loads(line)["event"] for line in server.lines)


def test_workers_do_not_outlive_a_killed_supervisor():
    with Server("--workers", 2) as server:
        workers = server.workers()
        server.process.kill()
        assert eventually(lambda: all(map(has_ended, workers)))


def test_a_port_that_another_service_holds_is_an_error(server):
    with socket.create_server(("127.0.0.1", 0), reuse_port=True) as willing_to_share:
        for flag, port in (
            ("--port", server.address.split(":")[1]),
            ("--port", willing_to_share.getsockname()[1]),
            ("--http-port", server.http_address.split(":")[1]),
        ):
            refused = run("serve", "--port", "0", flag, port)
            assert refused.returncode == 2 and f"{flag}: cannot listen" in refused.stderr


def test_a_port_can_be_taken_again_right_after_a_stop():
    with Server() as first:
        lingering = first.new_channel()
        SelectionServiceStub(lingering).Evaluate(evaluate_request())
    with lingering, Server("--port", first.address.split(":")[1]) as second:
        assert second.stub.Evaluate(evaluate_request()).result.verdict


def test_a_request_id_and_a_traceparent_reach_the_log_as_text(server):
    parent = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01"
    answer = server.stub.Select(
        pb.SelectRequest(id='a"\n{b', duty=duty_message()), metadata=[("traceparent", parent)]
    )
    event = server.next_event("call", traceparent=parent)
    assert (event["id"], event["decision_id"]) == ('a"\n{b', answer.decision_id)
    httpx.post(
        f"{server.url}/v1/select", json={"duty": TURNING}, headers={"X-Request-ID": "order-7"}
    )
    assert server.next_event("call", request_id="order-7")["transport"] == "http"


def test_each_decision_of_each_worker_is_one_whole_line(tmp_path):
    log = tmp_path / "decisions.jsonl"
    with Server("--workers", 2, "--decision-log", log) as server, ThreadPoolExecutor(4) as pool:
        batches = list(pool.map(lambda _: list(evaluate_on_new_connections(server, 10)), range(4)))
    lines = [json.loads(line) for line in log.read_text().splitlines()]
    assert {line["decision_id"] for line in lines} == {
        answer.decision_id for batch in batches for answer in batch
    }
    assert len(lines) == 40 and lines[0]["rulebook_digest"] == batches[0][0].rulebook_digest
    assert (
        lines[0]["duty"]["radial_load_n"],
        lines[0]["outcome"]["verdict"],
        lines[0]["version"],
    ) == (5000, "suitable", "0.1.0")
