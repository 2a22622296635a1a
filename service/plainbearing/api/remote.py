"""The service at the end of a gRPC channel."""

import ipaddress
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import grpc
from google.rpc.error_details_pb2 import BadRequest
from grpc_status import rpc_status

from plainbearing.api.refusal import ABOUT_THE_REQUEST, RefusalError
from plainbearing.api.service import SERVICE
from plainbearing.domain.errors import Problem, bad_file, invalid
from plainbearing.v1.service_pb2_grpc import SelectionServiceStub

TIMEOUT_S = 60
# Every RPC is free of side effects, so any may be sent again. docs/deploy.md shows this policy.
RETRY_POLICY = {
    "maxAttempts": 5,
    "initialBackoff": "0.1s",
    "maxBackoff": "2s",
    "backoffMultiplier": 2,
    "retryableStatusCodes": ["UNAVAILABLE", "RESOURCE_EXHAUSTED"],
}
# How a call can end when its server dies midway through the answer, which gRPC never retries.
CUT_OFF = ("UNKNOWN", "CANCELLED", "INTERNAL")
_RESENDS = 2
_SERVICE_CONFIG = {
    "loadBalancingConfig": [{"round_robin": {}}],
    "methodConfig": [
        {"name": [{"service": SERVICE.full_name}], "retryPolicy": RETRY_POLICY},
        {"name": [{"service": SERVICE.full_name, "method": "Screen"}]},  # a batch resends by itself
    ],
}
_OPTIONS = [
    ("grpc.service_config", json.dumps(_SERVICE_CONFIG)),
    ("grpc.max_receive_message_length", 64 << 20),
    ("grpc.use_local_subchannel_pool", 1),  # its own connection, to spread over the workers
    ("grpc.max_reconnect_backoff_ms", 1000),
]
_FLAGS = {
    "address": "--server",
    "token": "--token-file",
    "tls": "--tls",
    "ca": "--tls-ca",
    "cert": "--tls-cert",
    "key": "--tls-key",
}


@dataclass(frozen=True)
class Credentials:
    """How a client proves who it is, and whom it trusts. `ca`, `cert` and `key` are PEM files."""

    token: str | None = field(default=None, repr=False)
    tls: bool = False
    ca: Path | None = None
    cert: Path | None = None
    key: Path | None = None

    def metadata(self) -> list[tuple[str, str]]:
        """Return what each call carries."""
        return [("authorization", f"Bearer {self.token}")] if self.token else []


def open_channel(address: str, credentials: Credentials, as_flags: bool = True) -> grpc.Channel:
    """Return a channel to HOST:PORT with our retry policy.

    Raises InvalidInputError if the credentials are incomplete or would travel unsafely. It names
    the command's flags, or without `as_flags` the arguments of `connect`.
    """

    def named(argument: str) -> str:
        return _FLAGS[argument] if as_flags else argument

    token, pems = credentials.token, (credentials.ca, credentials.key, credentials.cert)
    if bool(credentials.cert) != bool(credentials.key):
        raise invalid(named("cert"), f"goes together with {named('key')}")
    if token and not (token.isascii() and token.isprintable()):
        raise invalid(named("token"), "holds characters that a token cannot have")
    is_local = is_loopback(address.rpartition(":")[0])
    # gRPC would send even a call to this machine through `http_proxy`, with its token.
    options = [*_OPTIONS, ("grpc.enable_http_proxy", 0)] if is_local else _OPTIONS
    if credentials.tls or any(pems):
        secure = grpc.ssl_channel_credentials(*(_read(path) if path else None for path in pems))
        return grpc.secure_channel(address, secure, options)
    if token and not is_local:
        raise invalid(
            named("address"),
            f"a token would cross the network in the clear; add {named('tls')} or {named('ca')}",
        )
    return grpc.insecure_channel(address, options)


class Remote:
    """Calls the service at HOST:PORT. A failed call raises RefusalError."""

    def __init__(self, address: str, credentials: Credentials) -> None:
        """Raises InvalidInputError if the credentials are incomplete or would travel unsafely."""
        self.address = address
        self._channel = open_channel(address, credentials)
        self._stub = SelectionServiceStub(self._channel)  # type: ignore[no-untyped-call]
        self._metadata = credentials.metadata()

    def call(self, rpc: str, request: Any) -> Any:
        """Call an RPC by its name, and return the response. Resend a unary one that is cut off."""
        if rpc == "Screen":
            [response] = self.screen([request])
            return response
        resends = _RESENDS
        while True:
            try:
                return getattr(self._stub, rpc)(request, metadata=self._metadata, timeout=TIMEOUT_S)
            except grpc.RpcError as error:
                if error.code().name not in CUT_OFF or not resends:
                    raise self._refusal(error) from error
                resends -= 1

    def screen(self, requests: list[Any]) -> Iterator[Any]:
        """Send rows on one Screen stream, and yield their answers in order."""
        try:
            yield from self._stub.Screen(iter(requests), metadata=self._metadata, timeout=TIMEOUT_S)
        except grpc.RpcError as error:
            raise self._refusal(error) from error

    def close(self) -> None:
        self._channel.close()

    def _refusal(self, error: Any) -> RefusalError:
        code, details = error.code().name, error.details() or ""
        if code not in ABOUT_THE_REQUEST:
            return RefusalError(code, f"{self.address}: {code}: {details}")
        by_field = RefusalError(code, list(_problems_in(error)))
        # The list by field leaves out any problem that names no field. Where it says less than
        # the server's message, keep the message, so that nothing is lost.
        return by_field if str(by_field) == details else RefusalError(code, details)


def _problems_in(error: Any) -> Iterator[Problem]:
    """Yield the problem with each field that a failed call names."""
    status = rpc_status.from_call(error)
    for detail in status.details if status else ():
        if detail.Unpack(bad_request := BadRequest()):
            for violation in bad_request.field_violations:
                yield Problem(violation.field, violation.description)


def is_loopback(host: str) -> bool:
    """Return whether a host name or an address means this machine."""
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host == "localhost"


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise bad_file(str(path), f"cannot be read: {error.strerror}") from error
