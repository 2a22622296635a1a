"""The service's log: structlog, as one JSON object a line on standard error."""

import logging
import os
import sys
from collections.abc import Callable

import structlog

from plainbearing.server.log_writer import STDERR, LogWriter

log_writer = LogWriter()
_PROCESSORS: list[structlog.typing.Processor] = [
    structlog.processors.format_exc_info,
    structlog.processors.add_log_level,
    structlog.processors.TimeStamper("%Y-%m-%dT%H:%M:%S.%fZ", utc=True),
]
_RENDERER = structlog.processors.JSONRenderer(default=repr)

log: structlog.typing.FilteringBoundLogger = structlog.wrap_logger(
    log_writer,
    processors=[*_PROCESSORS, _RENDERER],
    wrapper_class=structlog.make_filtering_bound_logger(logging.INFO),
).bind()


class _Forward(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        log_writer.msg(self.format(record))


def configure_logging(on_lost: Callable[[], None]) -> None:
    """Start the log. `on_lost` is called for each line that could not be written."""
    log_writer.on_lost = on_lost
    if sys.stderr is None:  # it is closed, and a socket that took its number would get the lines
        os.dup2(os.open(os.devnull, os.O_RDONLY), STDERR)
    # uvicorn and gRPC log through the standard library.
    handler = _Forward()
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(_RENDERER, foreign_pre_chain=_PROCESSORS)
    )
    logging.basicConfig(handlers=[handler], level=logging.WARNING)
