"""`connect`, the quoting example and tracing, against one server that needs a token."""

import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import grpc
import httpx
import pytest
from opentelemetry.proto.collector.trace.v1.trace_service_pb2 import ExportTraceServiceRequest
from support import EXAMPLES, Server, eventually

import plainbearing
from plainbearing.server.tracing import start_tracing
from plainbearing.v1 import service_pb2 as pb

TOKEN = "a-token-for-these-tests-only-0123456789"
DUTY = {"radial_load_n": 5000, "motion": "MOTION_ROTATING", "speed_rpm": 50}
EVALUATE = pb.EvaluateRequest(duty=DUTY, part_number="4030DU")
PARENT = "00f067aa0ba902b7"


@pytest.fixture(scope="module")
def collector():
    """An OTLP collector on loopback. `spans` holds the service's name and each span, by trace."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            for sent in ExportTraceServiceRequest.FromString(body).resource_spans:
                name = attributes_of(sent.resource)["service.name"]
                for span in (span for scope in sent.scope_spans for span in scope.spans):
                    listener.spans[span.trace_id.hex()] = name, span
            self.send_response(200)
            self.send_header("Content-Length", "0")
            self.end_headers()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as listener:
        listener.spans = {}
        threading.Thread(target=listener.serve_forever, daemon=True).start()
        yield listener
        listener.shutdown()


@pytest.fixture(scope="module")
def server(tmp_path_factory, collector):
    (tokens := tmp_path_factory.mktemp("tokens") / "tokens").write_text(TOKEN)
    with Server(
        *("--token-file", tokens, "--offers", EXAMPLES / "offers.csv"),
        OTEL_EXPORTER_OTLP_ENDPOINT=f"http://127.0.0.1:{collector.server_port}",
        OTEL_BSP_SCHEDULE_DELAY="50",
        OTEL_SERVICE_NAME="bearings",
        no_proxy="127.0.0.1",
    ) as running:
        yield running


def attributes_of(holder):
    return {attribute.key: attribute.value.string_value for attribute in holder.attributes}


def traceparent(trace_id, sampled=True):
    return "traceparent", f"00-{trace_id}-{PARENT}-0{int(sampled)}"


def test_connect_sends_the_token_on_calls_and_on_streams(server):
    with plainbearing.connect(server.address, token=TOKEN) as stub:
        assert stub.Evaluate(EVALUATE).result.life.hours == pytest.approx(959.3, abs=0.1)
        rows = [pb.ScreenRequest(id=name, duty=DUTY, part_number="4030DU") for name in "ab"]
        assert [answer.id for answer in stub.Screen(iter(rows))] == ["a", "b"]


@pytest.mark.parametrize(
    ("options", "code"),
    [({}, "UNAUTHENTICATED"), ({"token": TOKEN, "timeout": 1e-6}, "DEADLINE_EXCEEDED")],
)
def test_a_failed_call_is_an_ordinary_grpc_error(server, options, code):
    with (
        plainbearing.connect(server.address, **options) as stub,
        pytest.raises(grpc.RpcError) as raised,
    ):
        stub.Evaluate(EVALUATE)
    assert raised.value.code().name == code


def test_connect_names_its_own_arguments_in_an_error(server):
    with pytest.raises(plainbearing.InvalidInputError, match=r"^cert: goes together with key"):
        plainbearing.connect(server.address, cert="client.pem")


def test_the_library_imports_neither_grpc_nor_rainflow_until_asked():
    code = "import sys, plainbearing; print({'grpc', 'rainflow'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_the_example_quotes_a_line(server):
    """250 pieces reach the break at 100, and 250 × 2.05 = 512.50."""
    command = [sys.executable, EXAMPLES / "quote.py", server.address]
    printed = subprocess.check_output(
        command, text=True, env=os.environ | {"PLAINBEARING_TOKEN": TOKEN}
    )
    assert printed.splitlines()[:2] == [
        "250 x 4030DU, SKU 100-4030",
        "2.05 each, 512.50 EUR, in 2 days",
    ]
    assert "temperature_c" in printed.partition("Assumed:")[2]


def test_a_span_continues_the_callers_trace(server, collector):
    with plainbearing.connect(server.address, token=TOKEN) as stub:
        stub.Evaluate(EVALUATE, metadata=[traceparent("b" * 32, sampled=False)])
        answer = stub.Evaluate(EVALUATE, metadata=[traceparent("a" * 32)])
    name, span = eventually(lambda: collector.spans.get("a" * 32))
    assert (name, span.name) == ("bearings", "plainbearing.v1.SelectionService/Evaluate")
    assert (span.parent_span_id.hex(), span.kind) == (PARENT, span.SPAN_KIND_SERVER)
    assert span.start_time_unix_nano < span.end_time_unix_nano
    assert attributes_of(span)["plainbearing.decision_id"] == answer.decision_id
    assert "b" * 32 not in collector.spans and TOKEN not in str(span)


def test_a_refused_http_call_has_a_span_too(server, collector):
    httpx.post(f"{server.url}/v1/select", json={}, headers=[traceparent("c" * 32)])
    _, span = eventually(lambda: collector.spans.get("c" * 32))
    assert attributes_of(span)["rpc.response.status_code"] == "UNAUTHENTICATED"


@pytest.mark.parametrize(
    "variables",
    [
        {"OTEL_TRACES_EXPORTER": "none"},
        {"OTEL_SDK_DISABLED": "true"},
        {"OTEL_EXPORTER_OTLP_ENDPOINT": ""},
    ],
)
def test_the_standard_variables_turn_tracing_off(monkeypatch, collector, variables):
    monkeypatch.setenv("OTEL_EXPORTER_OTLP_ENDPOINT", f"http://127.0.0.1:{collector.server_port}")
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert start_tracing() is None
