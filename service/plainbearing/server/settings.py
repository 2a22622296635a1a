"""What `serve` is told, and whether that is safe."""

import base64
import re
import ssl
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from plainbearing.api.remote import is_loopback
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.domain.formatting import quoted

MAX_MESSAGE_BYTES = 1 << 20
GRACE_S = 20  # for the calls in flight, once a stop is asked for

_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://([a-z0-9_.-]+|\[[0-9a-f:]+\])(:\d+)?")
_DEFAULT_PORT = re.compile(r"^(https://.*):443$|^(http://.*):80$")
_CERTIFICATE = re.compile(rb"-----BEGIN CERTIFICATE-----(.*?)-----END", re.DOTALL)
# How a certificate names the keys that gRPC can shake hands with: RSA, P-256 and P-384.
_GRPC_KEYS = ("06092a864886f70d010101", "06082a8648ce3d030107", "06052b81040022")


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The flags of `serve`. Raises InvalidInputError if they are unsafe or do not agree."""

    packs: Sequence[Path]
    makers: Sequence[str]
    host: str
    port: int
    http_port: int | None
    workers: int
    tls_cert: Path | None
    tls_key: Path | None
    tls_client_ca: Path | None
    token_file: Path | None
    allow_insecure: bool
    max_calls: int
    max_streams: int
    drain_seconds: float
    idle_seconds: float
    decision_log: Path | None
    archive: Path | None
    cors_origins: Sequence[str]
    require_tests: bool = False
    offers: Path | None = None

    def __post_init__(self) -> None:
        if problems := list(self._problems()):
            raise InvalidInputError(problems)

    @property
    def allowed_origins(self) -> list[str]:
        """The CORS origins as a browser sends them, which is without a scheme's default port."""
        return [_DEFAULT_PORT.sub(r"\1\2", origin) for origin in self.cors_origins]

    def tls_context(self) -> ssl.SSLContext | None:
        """Return the TLS settings of the HTTP port, or None if it has no certificate."""
        if not self.tls_cert:
            return None
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(self.tls_cert, self.tls_key, password="")
        if self.tls_client_ca:
            context.load_verify_locations(self.tls_client_ca)
            context.verify_mode = ssl.CERT_REQUIRED
        return context

    def _problems(self) -> Iterator[Problem]:
        if bool(self.tls_cert) != bool(self.tls_key):
            yield Problem("--tls-cert", "goes together with --tls-key")
            return
        if self.tls_client_ca and not self.tls_cert:
            yield Problem("--tls-client-ca", "needs --tls-cert and --tls-key")
        try:
            self.tls_context()
        except OSError as error:
            yield Problem(
                "--tls-cert", f"the certificate, its key or the CA cannot be used: {error}"
            )
        else:
            if self.tls_cert and not _suits_grpc(self.tls_cert):
                yield Problem(
                    "--tls-cert",
                    "has a kind of key that no gRPC handshake succeeds with, such as Ed25519 or "
                    "P-521; use RSA, or ECDSA with P-256 or P-384",
                )
        for origin in self.cors_origins:
            if not _ORIGIN.fullmatch(origin):
                yield Problem(
                    "--cors-origin",
                    f"{quoted(origin)} is not an origin as a browser sends it, such as "
                    "https://shop.example.com: in lower case, with no path and no last slash",
                )
        if self.cors_origins and self.http_port is None:
            yield Problem("--cors-origin", "needs --http-port")
        is_guarded = self.tls_cert and (self.token_file or self.tls_client_ca)
        if not (is_loopback(self.host) or is_guarded or self.allow_insecure):
            yield Problem(
                "--host",
                f"{self.host} reaches beyond loopback, which needs TLS (--tls-cert, "
                "--tls-key) and a way to know "
                "the caller (--token-file or --tls-client-ca), or else --allow-insecure",
            )


def _suits_grpc(chain: Path) -> bool:
    """Return whether gRPC can use the kind of key in a chain's first certificate."""
    first = _CERTIFICATE.search(chain.read_bytes())
    leaf = base64.b64decode(first[1]) if first else b""
    return any(bytes.fromhex(key) in leaf for key in _GRPC_KEYS)
