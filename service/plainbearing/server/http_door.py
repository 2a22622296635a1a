"""The HTTP port: uvicorn on a thread of its own, with the same TLS as the gRPC port."""

import socket
import threading

import uvicorn

from plainbearing.server.gate import Gate
from plainbearing.server.settings import GRACE_S, MAX_MESSAGE_BYTES, Settings
from plainbearing.web.app import make_app

_MAX_CONNECTIONS = 4000


class HttpDoor:
    def __init__(self, gate: Gate, settings: Settings, listening: socket.socket) -> None:
        config = uvicorn.Config(
            make_app(gate, MAX_MESSAGE_BYTES),
            log_config=None,
            access_log=False,
            server_header=False,
            proxy_headers=False,
            lifespan="off",
            ws="none",
            limit_concurrency=_MAX_CONNECTIONS,
            timeout_graceful_shutdown=GRACE_S,
        )
        config.load()
        config.ssl = settings.tls_context()
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(target=self._server.run, args=([listening],), daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._server.should_exit = True
        self._thread.join()
