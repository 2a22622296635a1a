"""Claims the ports before any worker starts."""

import resource
import socket
from contextlib import suppress

from plainbearing.domain.errors import invalid

_BACKLOG = 4096
_FILES_WANTED = 16_384


def claim(flag: str, host: str, port: int) -> socket.socket:
    """Fails if anything else holds the port, even something that would be willing to share it."""
    try:
        family, _, _, _, address = socket.getaddrinfo(
            host.strip("[]"), port, type=socket.SOCK_STREAM
        )[0]
        claimed = socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP)
        claimed.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        claimed.bind(address)
    except OSError as error:
        raise invalid(flag, f"cannot listen on {host}:{port}: {error.strerror}") from error
    return claimed


def reserve_for_grpc(host: str, port: int) -> socket.socket:
    """gRPC cannot inherit a socket, so each worker binds the port itself and this one holds it."""
    claimed = claim("--port", host, port)
    claimed.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
    claimed.setsockopt(
        socket.SOL_SOCKET, socket.SO_REUSEADDR, 0
    )  # or a second service could claim it
    return claimed


def listen_for_http(host: str, port: int) -> socket.socket:
    claimed = claim("--http-port", host, port)
    claimed.listen(_BACKLOG)
    return claimed


def allow_many_connections() -> None:
    """The usual soft limit of 1,024 open files is lower than our caps."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _FILES_WANTED if hard == resource.RLIM_INFINITY else min(hard, _FILES_WANTED)
    if 0 <= soft < wanted:
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def most_connections(wanted: int) -> int:
    """For one port, so that it cannot take the open files that the other needs."""
    soft, _ = resource.getrlimit(resource.RLIMIT_NOFILE)
    return wanted if soft == resource.RLIM_INFINITY else min(wanted, soft * 2 // 5)


def address_of(bound: socket.socket) -> str:
    host, port = bound.getsockname()[:2]
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
