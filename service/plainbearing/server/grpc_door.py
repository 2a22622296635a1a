"""The gRPC port: the service, health checking and reflection."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

import grpc
from google.protobuf.message import DecodeError
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection, reflection_pb2_grpc

from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import REQUESTS, RESPONSES, SERVICE, UNARY_RPCS, Service, refused_row
from plainbearing.domain.errors import invalid
from plainbearing.server.gate import Gate
from plainbearing.server.settings import MAX_MESSAGE_BYTES, Settings
from plainbearing.server.status import status_of

_SPARE_THREADS = 32  # for health checks, and for refusing the calls that are past the limits
_MAX_WAITING = 2000  # for one of those threads; past that, gRPC itself sheds the call
_UNREADABLE = object()


class Servicer:
    """Has a method for each RPC."""

    def __init__(self, gate: Gate) -> None:
        self._gate = gate
        for rpc in UNARY_RPCS:
            setattr(self, rpc, partial(self._unary, rpc))

    def Screen(self, requests: Iterator[Any], context: grpc.ServicerContext) -> Iterator[Any]:
        try:
            yield from self._gate.stream("grpc", _headers(context), _rows(requests, context))
        except RefusalError as refusal:
            _refuse(context, refusal)

    def _unary(self, rpc: str, request: Any, context: grpc.ServicerContext) -> Any:
        try:
            return self._gate.call(
                rpc, "grpc", _headers(context), partial(_answer, rpc, request, context)
            )
        except RefusalError as refusal:
            _refuse(context, refusal)
            return RESPONSES[rpc]()


class _Reflection(reflection.ReflectionServicer):
    def __init__(self, gate: Gate) -> None:
        super().__init__([SERVICE.full_name, health.SERVICE_NAME, reflection.SERVICE_NAME])
        self._gate = gate

    def ServerReflectionInfo(self, request_iterator: Any, context: Any) -> Any:
        try:
            # It counts as a stream, or idle ones could take the threads that health checks need.
            with self._gate.admitted("streams", _headers(context)):
                yield from super().ServerReflectionInfo(request_iterator, context)
        except RefusalError as refusal:
            _refuse(context, refusal)


def start_grpc(
    gate: Gate, settings: Settings, address: str
) -> tuple[grpc.Server, health.HealthServicer]:
    threads = gate.max_threads + _SPARE_THREADS
    server = grpc.server(
        ThreadPoolExecutor(threads),
        maximum_concurrent_rpcs=threads + _MAX_WAITING,
        options=[("grpc.max_receive_message_length", MAX_MESSAGE_BYTES), ("grpc.so_reuseport", 1)],
    )
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(SERVICE.full_name, _handlers(Servicer(gate)))]
    )
    checks = health.HealthServicer()
    checks.set(SERVICE.full_name, health_pb2.HealthCheckResponse.SERVING)
    health_pb2_grpc.add_HealthServicer_to_server(checks, server)
    reflection_pb2_grpc.add_ServerReflectionServicer_to_server(_Reflection(gate), server)  # type: ignore[no-untyped-call]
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


def _handlers(servicer: Servicer) -> dict[str, Any]:
    handlers = {}
    for rpc in REQUESTS:
        handler: Any = (
            grpc.unary_unary_rpc_method_handler
            if rpc in UNARY_RPCS
            else grpc.stream_stream_rpc_method_handler
        )
        handlers[rpc] = handler(
            getattr(servicer, rpc), partial(_parse, rpc), RESPONSES[rpc].SerializeToString
        )
    return handlers


def _parse(rpc: str, data: bytes) -> Any:
    """Left to gRPC, bytes that are no message would be reported as the server's own fault."""
    try:
        return REQUESTS[rpc].FromString(data)
    except DecodeError:
        return _UNREADABLE


def _answer(rpc: str, request: Any, context: grpc.ServicerContext, service: Service) -> Any:
    if not context.is_active():
        raise RefusalError("CANCELLED", "the caller has gone")
    if request is not _UNREADABLE:
        return service.call(rpc, request)
    error = invalid("request", f"is not a {REQUESTS[rpc].DESCRIPTOR.full_name}")
    if rpc in UNARY_RPCS:
        raise error
    return refused_row("", error)


def _rows(
    requests: Iterator[Any], context: grpc.ServicerContext
) -> Iterator[Callable[[Service], Any]]:
    try:
        for request in requests:
            yield partial(_answer, "Screen", request, context)
    except grpc.RpcError as error:
        raise RefusalError("CANCELLED", "the caller has gone") from error


def _headers(context: grpc.ServicerContext) -> dict[str, Any]:
    return dict(context.invocation_metadata())


def _refuse(context: grpc.ServicerContext, refusal: RefusalError) -> None:
    status = status_of(refusal)
    context.set_trailing_metadata(status.trailing_metadata)
    context.set_code(status.code)
    context.set_details(status.details)
