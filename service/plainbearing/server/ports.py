"""Claims the ports before any worker starts."""

import resource
import socket
from contextlib import suppress

from plainbearing.domain.errors import invalid

_BACKLOG = 4096
_FILES_WANTED = 16_384


def claim(flag: str, host: str, port: int) -> socket.socket:
    """Return a bound socket, or raise InvalidInputError that names `flag`.

    It fails if anything else holds the port, even something that would share it.
    """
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
    """Return a socket that holds the port. gRPC cannot inherit one, so workers bind their own."""
    claimed = claim("--port", host, port)
    claimed.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
    # With this left on, a second service could claim the port too.
    claimed.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 0)
    return claimed


def listen_for_http(host: str, port: int) -> socket.socket:
    claimed = claim("--http-port", host, port)
    claimed.listen(_BACKLOG)
    return claimed


def allow_many_connections() -> None:
    """Raise the soft limit on open files. The usual 1,024 is below our own limits."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _FILES_WANTED if hard == resource.RLIM_INFINITY else min(hard, _FILES_WANTED)
    if 0 <= soft < wanted:
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def most_connections(wanted: int) -> int:
    """Return how many connections one port may hold, leaving open files for the other."""
    soft, _ = resource.getrlimit(resource.RLIMIT_NOFILE)
    return wanted if soft == resource.RLIM_INFINITY else min(wanted, soft * 2 // 5)


def address_of(bound: socket.socket) -> str:
    """Return a socket's address as HOST:PORT."""
    host, port = bound.getsockname()[:2]
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
