"""The gRPC port: the service, health checking and reflection."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import grpc
from grpc_health.v1 import health, health_pb2
from grpc_reflection.v1alpha import reflection, reflection_pb2

from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import SERVICE, UNARY_RPCS
from plainbearing.server.admission.gate import Gate
from plainbearing.server.grpc.servicer import (
    Context,
    Send,
    Servicer,
    only_request,
    open_call,
    sends_for_itself,
    streaming,
)
from plainbearing.server.grpc.status import abort
from plainbearing.server.ports import most_connections
from plainbearing.server.settings import MAX_MESSAGE_BYTES, Settings

_SPARE_THREADS = 48  # for health checks, and for refusing the calls that are past the limits
_MAX_WAITING = 2000  # for one of those threads; past that, gRPC itself sheds the call
_MAX_CONNECTIONS = 5000
_HANDSHAKE_S = 5
_MIN_PING_INTERVAL_S = 5


class Health(health.HealthServicer):
    """The standard health service, with the List method that grpcio leaves out."""

    def List(self, _request: Any, context: Context) -> Any:
        """Return the health of the whole server and of the selection service."""
        asked = health_pb2.HealthCheckRequest
        statuses = {
            name: self.Check(asked(service=name), context) for name in ("", SERVICE.full_name)
        }
        return health_pb2.HealthListResponse(statuses=statuses)  # type: ignore[attr-defined]


def start_grpc(gate: Gate, settings: Settings, address: str) -> tuple[grpc.Server, Health]:
    """Start serving at HOST:PORT. Return the server and its health service."""
    threads = gate.max_threads + _SPARE_THREADS
    checks = Health()
    checks.set(SERVICE.full_name, health_pb2.HealthCheckResponse.SERVING)
    services = {
        SERVICE.full_name: _own_handlers(gate),
        health.SERVICE_NAME: _health_handlers(gate, checks),
        reflection.SERVICE_NAME: _reflection_handlers(gate),
    }
    server = grpc.server(
        ThreadPoolExecutor(threads),
        [grpc.method_handlers_generic_handler(*service) for service in services.items()],
        maximum_concurrent_rpcs=threads + _MAX_WAITING,
        options=list(_options(settings.idle_seconds).items()),
    )
    if settings.tls_cert and settings.tls_key:
        client_ca = settings.tls_client_ca.read_bytes() if settings.tls_client_ca else None
        pair = settings.tls_key.read_bytes(), settings.tls_cert.read_bytes()
        server.add_secure_port(
            address, grpc.ssl_server_credentials([pair], client_ca, client_ca is not None)
        )
    else:
        server.add_insecure_port(address)
    server.start()
    return server, checks


def _options(idle_s: float) -> dict[str, int]:
    return {
        "grpc.so_reuseport": 1,
        "grpc.max_receive_message_length": MAX_MESSAGE_BYTES,
        "grpc.max_allowed_incoming_connections": most_connections(_MAX_CONNECTIONS),
        "grpc.server_handshake_timeout_ms": round(min(_HANDSHAKE_S, idle_s) * 1000),
        # Clients keep a channel between calls, and reconnect by themselves.
        "grpc.max_connection_idle_ms": round(10 * idle_s * 1000),
        "grpc.keepalive_permit_without_calls": 1,
        "grpc.http2.min_ping_interval_without_data_ms": _MIN_PING_INTERVAL_S * 1000,
    }


def _own_handlers(gate: Gate) -> dict[str, Any]:
    servicer = Servicer(gate)
    return {
        "Screen": grpc.stream_stream_rpc_method_handler(servicer.Screen),
        **{rpc: grpc.stream_unary_rpc_method_handler(getattr(servicer, rpc)) for rpc in UNARY_RPCS},
    }


def _health_handlers(gate: Gate, checks: Health) -> dict[str, Any]:
    def admitted(method: Callable[..., Any]) -> Any:
        def handle(requests: Iterator[Any], context: Context, *send: Send) -> Any:
            try:
                with open_call(gate, "check", "", context) as call:
                    request = only_request(call, requests)
            except RefusalError as refusal:
                abort(context, refusal)
            return method(request, context, *send)

        return handle

    codec = health_pb2.HealthCheckRequest.FromString, _serialize
    return {
        "Check": grpc.stream_unary_rpc_method_handler(admitted(checks.Check), *codec),
        "List": grpc.stream_unary_rpc_method_handler(admitted(checks.List), None, _serialize),
        "Watch": grpc.stream_stream_rpc_method_handler(
            sends_for_itself(admitted(checks.Watch)), *codec
        ),
    }


def _reflection_handlers(gate: Gate) -> dict[str, Any]:
    names = [SERVICE.full_name, health.SERVICE_NAME, reflection.SERVICE_NAME]
    reflect: Any = reflection.ReflectionServicer(names).ServerReflectionInfo
    return {
        "ServerReflectionInfo": grpc.stream_stream_rpc_method_handler(
            streaming(gate, "", lambda _call, requests: reflect(requests, None)),
            reflection_pb2.ServerReflectionRequest.FromString,
            _serialize,
        )
    }


def _serialize(message: Any) -> Any:
    return message.SerializeToString()
