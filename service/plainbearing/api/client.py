"""The generated gRPC stub, connected with our retry policy, token and TLS."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, Self

import grpc

from plainbearing.api.remote import TIMEOUT_S, Credentials, open_channel
from plainbearing.v1.service_pb2_grpc import SelectionServiceStub

File = str | os.PathLike[str]


class Client(SelectionServiceStub):
    """The stub of SelectionService, which can also close its channel."""

    def __init__(self, channel: grpc.Channel) -> None:
        super().__init__(channel)  # type: ignore[no-untyped-call]
        self._channel = channel

    def close(self) -> None:
        self._channel.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def connect(
    address: str,
    *,
    token: str | None = None,
    tls: bool = False,
    ca: File | None = None,
    cert: File | None = None,
    key: File | None = None,
    timeout: float | None = TIMEOUT_S,
) -> Client:
    """Return the stub of the service at HOST:PORT. Its calls raise grpc.RpcError.

    `tls` trusts the system's authorities. `ca`, `cert` and `key` are PEM files, and imply it.
    `timeout` is in seconds, for each unary call that sets none of its own.
    Raises InvalidInputError if the token would cross the network in the clear.
    """
    ca_path, cert_path, key_path = (Path(file) if file else None for file in (ca, cert, key))
    credentials = Credentials(token, tls, ca_path, cert_path, key_path)
    channel = open_channel(address, credentials, as_flags=False)
    return Client(grpc.intercept_channel(channel, _Defaults(credentials, timeout)))


class _Defaults(grpc.UnaryUnaryClientInterceptor, grpc.StreamStreamClientInterceptor):
    """Adds the token to every call, and a deadline to a unary call that has none."""

    def __init__(self, credentials: Credentials, timeout: float | None) -> None:
        self._metadata = credentials.metadata()
        self._timeout = timeout

    def intercept_unary_unary(
        self, continuation: Callable[..., Any], details: Any, request: Any
    ) -> Any:
        if details.timeout is None:
            details = details._replace(timeout=self._timeout)
        return continuation(self._with_token(details), request)

    def intercept_stream_stream(
        self, continuation: Callable[..., Any], details: Any, requests: Any
    ) -> Any:
        return continuation(self._with_token(details), requests)

    def _with_token(self, details: Any) -> Any:
        own = list(details.metadata or ())
        added = [(name, value) for name, value in self._metadata if name not in dict(own)]
        return details._replace(metadata=own + added)
