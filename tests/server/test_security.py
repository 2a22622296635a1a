import json
import queue
import signal
import ssl
import subprocess

import grpc
import httpx
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)
from support import EXAMPLES, TURNING, Server, duty_message, evaluate_request, eventually, run
from tools import tool

from plainbearing.v1.service_pb2 import ScreenRequest
from plainbearing.v1.service_pb2_grpc import SelectionServiceStub

TOKEN = "example-token-1"
BODY = {"duty": TURNING, "part_number": "4030DU"}


def self_signed(folder, name, key):
    command = f"req -x509 -newkey {key} -nodes -days 2 -addext subjectAltName=IP:127.0.0.1"
    files = ["-subj", f"/CN={name}", "-keyout", f"{name}.key", "-out", f"{name}.pem"]
    subprocess.run(
        [tool("openssl"), *command.split(), *files], cwd=folder, check=True, capture_output=True
    )
    return "--tls-cert", folder / f"{name}.pem", "--tls-key", folder / f"{name}.key"


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    """A self-signed pair for the server, one for a client, and one for a stranger."""
    folder = tmp_path_factory.mktemp("keys")
    for name in ("server", "client", "stranger"):
        self_signed(folder, name, "ec -pkeyopt ec_paramgen_curve:P-256")
    (folder / "tokens").write_text(f"# The ERP\n{TOKEN}\nexample-token-2\n")
    return folder


def status_of(stub, token=None):
    try:
        stub.Evaluate(
            evaluate_request(),
            metadata=[("authorization", f"Bearer {token}")] if token else [],
            timeout=20,
        )
    except grpc.RpcError as error:
        return error.code().name
    return "OK"


def test_tokens_guard_both_ports_but_not_health_and_are_never_logged(keys):
    with Server(PLAINBEARING_TOKEN_FILE=str(keys / "tokens")) as server:
        tokens = [None, "wrong-secret", TOKEN[:-1], TOKEN]
        assert [status_of(server.stub, token) for token in tokens] == ["UNAUTHENTICATED"] * 3 + [
            "OK"
        ]
        posted = [
            httpx.post(
                f"{server.url}/v1/evaluate", json=BODY, headers={"authorization": f"Bearer {token}"}
            )
            for token in tokens
        ]
        assert [response.status_code for response in posted] == [401, 401, 401, 200]
        for path in ("/", "/sheet", "/metrics", "/openapi.json"):
            assert httpx.get(server.url + path).status_code == 401
        assert "Basic" in httpx.get(server.url).headers["www-authenticate"]
        assert httpx.get(server.url, auth=("anyone", TOKEN)).status_code == 200
        for call in (
            lambda: list(server.stub.Screen(iter([]))),
            ProtoReflectionDescriptorDatabase(server.channel).get_services,
        ):
            with pytest.raises(grpc.RpcError, match="UNAUTHENTICATED"):
                call()
        assert httpx.get(f"{server.url}/healthz").status_code == 200
        assert (
            health_pb2_grpc.HealthStub(server.channel).Check(health_pb2.HealthCheckRequest()).status
            == 1
        )
    assert not any(token in line for token in tokens[1:] for line in server.lines)


def test_a_withdrawn_token_stops_working_on_open_streams_too_even_the_last(tmp_path):
    (tokens := tmp_path / "tokens").write_text("old\nkept\n")

    def reload(text, event):
        tokens.unlink() if text is None else tokens.write_text(text)
        server.process.send_signal(signal.SIGHUP)
        server.next_event(event)
        return [token for token in ("old", "kept", "new") if status_of(server.stub, token) == "OK"]

    with Server("--token-file", tokens) as server:
        rows, row = queue.Queue(), ScreenRequest(duty=duty_message())
        stream = server.stub.Screen(
            iter(rows.get, None), metadata=[("authorization", "Bearer old")]
        )
        rows.put(row)
        assert next(stream).verdict
        assert reload("kept\nnew\n", "reloaded") == ["kept", "new"]
        rows.put(row)
        with pytest.raises(grpc.RpcError, match="UNAUTHENTICATED"):
            next(stream)
        rows.put(None)
        assert reload("new\nno token\nkept:\n", "reload failed") == ["new"]
        assert status_of(server.stub, "kept:") == "UNAUTHENTICATED"
        assert reload("# nobody\n", "reload failed") == []
        tokens.write_text("new\n")  # with no signal, as a mounted secret changes
        eventually(lambda: status_of(server.stub, "new") == "OK")
        assert reload(None, "reload failed") == []


def test_the_logs_name_the_caller_and_the_request(tmp_path):
    (tokens := tmp_path / "tokens").write_text(f"ERP Köln: {TOKEN}\nun:named\n", encoding="utf-8")
    decisions = tmp_path / "decisions.jsonl"
    headers = {"authorization": f"Bearer {TOKEN}", "x-request-id": "order-7"}
    with Server("--token-file", tokens, "--decision-log", decisions) as server:
        server.stub.Evaluate(evaluate_request(), metadata=list(headers.items()))
        assert server.next_event("call", request_id="order-7")["caller"] == "ERP Köln"
        row = ScreenRequest(duty=duty_message())
        list(server.stub.Screen(iter([row]), metadata=list(headers.items())))
        httpx.post(f"{server.url}/v1/evaluate", json=BODY, headers=headers)
        assert status_of(server.stub, "un:named") == "OK"
        assert status_of(server.stub, "ERP") == "UNAUTHENTICATED"
    lines = [json.loads(line) for line in decisions.read_text().splitlines()]
    assert [(line.get("caller"), line.get("request_id")) for line in lines] == [
        *[("ERP Köln", "order-7")] * 3,
        (None, None),
    ]
    assert TOKEN not in decisions.read_text()


@pytest.mark.parametrize("key", ["ed25519", "ec -pkeyopt ec_paramgen_curve:P-521"])
def test_a_key_that_grpc_cannot_shake_hands_with_stops_the_start(key, tmp_path):
    refused = run("serve", "--port", "0", *self_signed(tmp_path, "server", key))
    assert refused.returncode == 2 and "--tls-cert" in refused.stderr and "P-256" in refused.stderr


@pytest.mark.parametrize("key", ["rsa:2048", "ec -pkeyopt ec_paramgen_curve:P-384"])
def test_the_other_keys_that_the_refusal_offers_work(key, tmp_path):
    with Server(*self_signed(tmp_path, "server", key)) as server:
        trust = grpc.ssl_channel_credentials((tmp_path / "server.pem").read_bytes())
        with grpc.secure_channel(server.address, trust) as channel:
            assert status_of(SelectionServiceStub(channel)) == "OK"


def test_mutual_tls_on_both_ports(keys):
    def over_grpc(name):
        own = [(keys / f"{name}.{kind}").read_bytes() for kind in ("key", "pem") if name]
        credentials = grpc.ssl_channel_credentials((keys / "server.pem").read_bytes(), *own)
        with grpc.secure_channel(server.address, credentials) as channel:
            return status_of(SelectionServiceStub(channel))

    def over_http(name):
        context = ssl.create_default_context(cafile=keys / "server.pem")
        if name:
            context.load_cert_chain(keys / f"{name}.pem", keys / f"{name}.key")
        try:
            return httpx.post(
                f"https://{server.http_address}/v1/evaluate", json=BODY, verify=context
            ).status_code
        except httpx.TransportError:
            return "refused"

    with Server(
        "--tls-cert",
        keys / "server.pem",
        "--tls-key",
        keys / "server.key",
        "--tls-client-ca",
        keys / "client.pem",
    ) as server:
        assert [over_grpc(name) for name in ("client", "stranger", None)] == [
            "OK",
            "UNAVAILABLE",
            "UNAVAILABLE",
        ]
        assert [over_http(name) for name in ("client", "stranger", None)] == [
            200,
            "refused",
            "refused",
        ]
        assert status_of(server.stub) == "UNAVAILABLE"  # in the clear
        flags = [
            "--tls-ca",
            keys / "server.pem",
            "--tls-cert",
            keys / "client.pem",
            "--tls-key",
            keys / "client.key",
        ]
        assert (
            "4030DU"
            in run("select", EXAMPLES / "duty.yaml", "--server", server.address, *flags).stdout
        )


def test_listening_beyond_loopback_needs_tls_and_a_way_to_know_the_caller(keys):
    tls = ["--tls-cert", keys / "server.pem", "--tls-key", keys / "server.key"]
    for flags in ([], tls, ["--token-file", keys / "tokens"]):
        refused = run("serve", "--host", "0.0.0.0", "--port", "0", *flags)
        assert refused.returncode == 2 and "--allow-insecure" in refused.stderr


def test_a_key_that_does_not_match_and_an_empty_token_file_stop_the_start(keys, tmp_path):
    (tmp_path / "tokens").write_text("# none yet\n")
    assert (
        "--tls-cert"
        in run(
            "serve",
            "--port",
            "0",
            "--tls-cert",
            keys / "server.pem",
            "--tls-key",
            keys / "client.key",
        ).stderr
    )
    assert (
        "holds no token" in run("serve", "--port", "0", "--token-file", tmp_path / "tokens").stderr
    )
