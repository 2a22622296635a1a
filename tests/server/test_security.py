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
from support import EXAMPLES, TURNING, Server, evaluate_request, run
from tools import tool

from plainbearing.v1.service_pb2_grpc import SelectionServiceStub

TOKEN = "example-token-1"
BODY = {"duty": TURNING, "part_number": "4030DU"}


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    """A self-signed pair for the server, one for a client, and one for a stranger."""
    folder = tmp_path_factory.mktemp("keys")
    for name in ("server", "client", "stranger"):
        command = (
            "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -addext "
            "subjectAltName=IP:127.0.0.1"
        )
        files = ["-subj", f"/CN={name}", "-keyout", f"{name}.key", "-out", f"{name}.pem"]
        subprocess.run(
            [tool("openssl"), *command.split(), *files], cwd=folder, check=True, capture_output=True
        )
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


def test_sighup_withdraws_a_token(tmp_path):
    (tokens := tmp_path / "tokens").write_text("old\n")
    with Server("--token-file", tokens) as server:
        tokens.write_text("new\n")
        server.process.send_signal(signal.SIGHUP)
        server.next_event("reloaded")
        assert [status_of(server.stub, token) for token in ("old", "new")] == [
            "UNAUTHENTICATED",
            "OK",
        ]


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
