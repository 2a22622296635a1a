"""The `serve` command."""

from pathlib import Path
from typing import Annotated, Any

from typer import Option

from plainbearing.cli import options as o
from plainbearing.server.settings import Settings


def _setting(name: str, about: str, **more: Any) -> Any:
    """Return the option --NAME, which the variable PLAINBEARING_NAME can also set.

    `about` is its help, and `more` holds further arguments for typer's Option.
    """
    return Option(
        f"--{name}", envvar=f"PLAINBEARING_{name.upper().replace('-', '_')}", help=about, **more
    )


def serve(
    host: Annotated[str, _setting("host", "The address to listen on.")] = "127.0.0.1",
    port: Annotated[
        int, _setting("port", "For gRPC; 0 takes a free one.", min=0, max=65535)
    ] = 50051,
    http_port: Annotated[
        int | None,
        _setting(
            "http-port", "For JSON, the page and the metrics. Default: none.", min=0, max=65535
        ),
    ] = None,
    workers: Annotated[
        int, _setting("workers", "Processes that answer calls.", min=1, max=256)
    ] = 1,
    packs: o.Packs = None,
    offers: o.OffersFile = None,
    makers: Annotated[
        list[str] | None,
        _setting(
            "makers",
            "Whose parts to offer where a request names no maker, or all.",
            metavar="NAME,...",
        ),
    ] = None,
    tls_cert: Annotated[
        Path | None, _setting("tls-cert", "The certificate chain, in PEM, for both ports.")
    ] = None,
    tls_key: Annotated[Path | None, _setting("tls-key", "Its key.")] = None,
    tls_client_ca: Annotated[
        Path | None, _setting("tls-client-ca", "Require a client certificate from this authority.")
    ] = None,
    token_file: Annotated[
        Path | None,
        _setting(
            "token-file",
            "Require a bearer token from this file. A line is [NAME:] TOKEN [customer=NAME].",
        ),
    ] = None,
    allow_insecure: Annotated[
        bool, _setting("allow-insecure", "Listen beyond loopback without TLS and authentication.")
    ] = False,
    max_calls: Annotated[
        int, _setting("max-calls", "Calls in flight in each worker; more are shed.", min=1)
    ] = 256,
    max_streams: Annotated[
        int, _setting("max-streams", "Open streams in each worker.", min=1)
    ] = 64,
    drain_seconds: Annotated[
        float,
        _setting(
            "drain-seconds",
            "On a stop, how long to go on answering while health says NOT_SERVING.",
            min=0,
            max=600,
        ),
    ] = 0.5,
    idle_seconds: Annotated[
        float,
        _setting(
            "idle-seconds",
            "How long a client may keep a call, a stream or an HTTP connection waiting.",
            min=1,
            max=86_400,
        ),
    ] = 30,
    cors_origins: Annotated[
        list[str] | None,
        _setting("cors-origin", "Let web pages from this origin call the HTTP port. Repeatable."),
    ] = None,
    decision_log: Annotated[
        Path | None, _setting("decision-log", "Append a JSON line for each decision.")
    ] = None,
    archive: Annotated[
        Path | None,
        _setting("archive", "Keep each rulebook in this folder, and answer by any that is there."),
    ] = None,
    require_tests: Annotated[
        bool, _setting("require-tests", "Refuse a pack whose own tests fail. Default: only log it.")
    ] = False,
) -> None:
    """Run the service. It reloads on a change to its files or SIGHUP, and drains on SIGTERM."""
    packs, makers, cors_origins = packs or [], o.makers_of(makers), cors_origins or []
    settings = Settings(**locals())
    from plainbearing.server import supervisor  # brings in uvicorn, Jinja2 and Prometheus

    supervisor.serve(settings)
