"""Two real replicas behind HAProxy, with deploy/haproxy.cfg as it stands."""

import csv
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from functools import partial

import grpc
import httpx
import psutil
import pytest
from support import PATIENCE_S, ROOT, TURNING, Server, duty_message, evaluate_request, eventually
from tools import node_example, tool

from plainbearing.api.refusal import RefusalError
from plainbearing.api.remote import RETRY_POLICY, Credentials, Remote
from plainbearing.v1 import service_pb2, service_pb2_grpc

THREADS, CALLS = 4, 200  # for each client
LIFE_H = 959.3


class Site:
    def __init__(self, stack):
        haproxy = tool("haproxy")
        self.a, self.b = stack.enter_context(Server()), stack.enter_context(Server())
        # HAProxy inherits its sockets, so no other test can take a port first.
        doors = {name: socket.create_server(("127.0.0.1", 0)) for name in ("GRPC", "HTTP", "STATS")}
        self.grpc, self.http, self._stats = (
            f"127.0.0.1:{stack.enter_context(door).getsockname()[1]}" for door in doors.values()
        )
        environment = {f"{name}_BIND": f"fd@{door.fileno()}" for name, door in doors.items()}
        environment |= {"A_GRPC": self.a.address, "A_HTTP": self.a.http_address}
        environment |= {"B_GRPC": self.b.address, "B_HTTP": self.b.http_address}
        process = subprocess.Popen(
            [haproxy, "-db", "-f", ROOT / "deploy/haproxy.cfg"],
            env=environment,
            pass_fds=[door.fileno() for door in doors.values()],
        )
        stack.enter_context(process)
        stack.callback(process.kill)
        self.web = stack.enter_context(httpx.Client(timeout=PATIENCE_S, trust_env=False))
        self.remote = stack.enter_context(closing(Remote(self.grpc, Credentials())))

    def stats(self, proxy, server):
        rows = csv.DictReader(self.web.get(f"http://{self._stats}/;csv").text.splitlines())
        return next(row for row in rows if (row["# pxname"], row["svname"]) == (proxy, server))

    def in_flight_to_a(self, proxy):
        return int(self.stats(proxy, "a")["scur"])


@pytest.fixture
def site():
    with ExitStack() as stack:
        yield Site(stack)


def signal_all(replica, number):
    supervisor = psutil.Process(replica.process.pid)
    for process in (supervisor, *supervisor.children()):
        with suppress(psutil.NoSuchProcess):
            process.send_signal(number)


def test_a_replica_killed_under_load_loses_only_the_calls_that_have_no_retry_policy(site):
    def with_policy(_):
        return site.remote.call("Evaluate", evaluate_request()).result.life.hours

    def without_policy(_):
        try:
            bare.Evaluate(evaluate_request(), timeout=PATIENCE_S)
        except grpc.RpcError as error:
            return error.code()
        return grpc.StatusCode.OK

    def over_http(_):
        body = {"duty": TURNING, "part_number": "4030DU"}
        post = partial(site.web.post, f"http://{site.http}/v1/evaluate", json=body)
        try:
            response = post()
        except httpx.RemoteProtocolError:  # cut off after its headers, which no proxy can repair
            response = post()
        return response.raise_for_status().json()["result"]["life"]["hours"]

    with ExitStack() as stack:
        channel = stack.enter_context(grpc.insecure_channel(site.grpc))
        bare = service_pb2_grpc.SelectionServiceStub(channel)
        retried, codes, posted = (
            stack.enter_context(ThreadPoolExecutor(THREADS)).map(client, range(CALLS))
            for client in (with_policy, without_policy, over_http)
        )
        site.a.next_event("call", transport="grpc", code="OK")
        site.a.next_event("call", transport="http", code="OK")
        # Calls pile up on a frozen replica, so the kill is sure to find every thread's in flight.
        signal_all(site.a, signal.SIGSTOP)
        try:
            eventually(lambda: site.in_flight_to_a("grpc") == 2 * THREADS)
            eventually(lambda: site.in_flight_to_a("http") == THREADS)
        finally:
            signal_all(site.a, signal.SIGKILL)

    assert [round(hours, 1) for hours in retried] == [LIFE_H] * CALLS
    assert [round(hours, 1) for hours in posted] == [LIFE_H] * CALLS
    assert set(codes) >= {grpc.StatusCode.OK, grpc.StatusCode.UNAVAILABLE}


def test_with_no_replica_left_both_clients_use_all_their_attempts(site):
    command = [*node_example(), site.grpc]
    for replica in (site.a, site.b):
        signal_all(replica, signal.SIGKILL)
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert (done.returncode, "UNAVAILABLE" in done.stderr) == (1, True), done.stderr
    assert int(site.stats("grpc", "FRONTEND")["req_tot"]) == RETRY_POLICY["maxAttempts"]
    with pytest.raises(RefusalError, match="UNAVAILABLE"):
        site.remote.call("Evaluate", evaluate_request())
    assert int(site.stats("grpc", "FRONTEND")["req_tot"]) == 2 * RETRY_POLICY["maxAttempts"]


def test_streams_and_refusals_pass_through(site):
    rows = [service_pb2.ScreenRequest(id=str(n), duty=duty_message()) for n in range(50)]
    assert [answer.id for answer in site.remote.screen(rows)] == [row.id for row in rows]
    with pytest.raises(RefusalError, match="radial_load_n") as refused:
        site.remote.call("Evaluate", evaluate_request(radial_load_n=-1))
    assert refused.value.code == "INVALID_ARGUMENT"
