"""Answers go on when the logs cannot be written, and a metric counts what is lost."""

import fcntl
import json
import os
import shutil
import signal
import socket
import subprocess
from contextlib import contextmanager

import grpc
import httpx
import psutil
import pytest
from support import COMMAND, PATIENCE_S, Server, evaluate_request, eventually, metric

from plainbearing.v1.service_pb2 import GetPartRequest
from plainbearing.v1.service_pb2_grpc import SelectionServiceStub

LOST = "plainbearing_log_lines_lost_total"


@contextmanager
def serving(**options):
    """With no log to name its ports."""
    with socket.create_server(("127.0.0.1", 0)) as a, socket.create_server(("127.0.0.1", 0)) as b:
        port, http_port = (str(each.getsockname()[1]) for each in (a, b))
    flags = ["--port", port, "--http-port", http_port, "--drain-seconds", "0"]
    process = subprocess.Popen([*COMMAND, "serve", *flags], **options)
    try:
        options = [("grpc.max_reconnect_backoff_ms", 100)]
        with grpc.insecure_channel(f"127.0.0.1:{port}", options) as channel:
            grpc.channel_ready_future(channel).result(PATIENCE_S)
            yield SelectionServiceStub(channel), f"http://127.0.0.1:{http_port}", process
    finally:
        process.terminate()
        assert process.wait(PATIENCE_S) == 0


@contextmanager
def files_no_longer_than(process, size):
    """A write that crosses it is cut short, as on a full disk."""
    before = process.rlimit(psutil.RLIMIT_FSIZE)
    process.rlimit(psutil.RLIMIT_FSIZE, (size, before[1]))
    yield
    process.rlimit(psutil.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("trouble", ["reader gone", "closed"])
def test_a_log_that_cannot_be_written(trouble):
    reading, writing = os.pipe()
    os.close(reading)
    close = (lambda: os.close(2)) if trouble == "closed" else None
    with serving(stderr=writing, preexec_fn=close) as (stub, url, _):
        assert stub.Evaluate(evaluate_request()).result.verdict
        assert httpx.post(f"{url}/v1/list-materials").status_code == 200
        eventually(lambda: metric(url, LOST, log="service") == 3)  # with the line "serving"
    os.close(writing)


def test_a_log_that_nobody_reads_holds_up_no_call_and_catches_up():
    reading, writing = os.pipe()
    fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, 4096)
    with serving(stderr=writing) as (stub, url, _), os.fdopen(reading) as log:
        for _ in range(2100):
            stub.GetPart(GetPartRequest(part_number="4030DU"), timeout=PATIENCE_S)
        lost = int(metric(url, LOST, log="service"))
        fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, 1 << 20)
        events = [json.loads(log.readline())["event"] for _ in range(2101 - lost)]
        assert 0 < lost <= 100 and events.count("call") == 2100 - lost
    os.close(writing)


def test_a_line_that_is_cut_short_spoils_no_other(tmp_path):
    path = tmp_path / "log"
    with path.open("ab") as log, serving(stderr=log) as (stub, url, process):
        eventually(lambda: "serving" in path.read_text())
        with files_no_longer_than(psutil.Process(process.pid).children()[0], log.seek(0, 2) + 20):
            stub.Evaluate(evaluate_request())
        answer = stub.Evaluate(evaluate_request())
        assert metric(url, LOST, log="service") == 1
    _, stump, whole, *_ = path.read_text().splitlines()
    assert len(stump) == 20 and json.loads(whole)["decision_id"] == answer.decision_id


def test_the_decision_log_has_only_whole_lines_and_temporary_files_may_go(tmp_path):
    (scratch := tmp_path / "tmp").mkdir()
    (log := tmp_path / "decisions.jsonl").write_text('{"left by a cra')
    with Server("--decision-log", log, TMPDIR=str(scratch)) as server:
        first = server.stub.Evaluate(evaluate_request())
        with files_no_longer_than(worker := server.workers()[0], log.stat().st_size + 20):
            lost = server.stub.Evaluate(evaluate_request())
        server.next_event("decision not logged", decision_id=lost.decision_id)

        shutil.rmtree(scratch)
        server.process.send_signal(signal.SIGHUP)
        server.next_event("reloaded")
        last = server.stub.Evaluate(evaluate_request())
        assert server.workers() == [worker]
        assert server.metric(LOST, log="decisions") == 1
        assert server.metric("plainbearing_calls_total", code="OK") == 3
    logged = [json.loads(line)["decision_id"] for line in log.read_text().splitlines()[1:]]
    assert logged == [first.decision_id, last.decision_id]
