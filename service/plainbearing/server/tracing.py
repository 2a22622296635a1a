"""An OpenTelemetry span for each call, where the standard variables ask for them."""

import os
import time
from collections.abc import Mapping
from importlib import import_module
from typing import Any

from plainbearing.api.service import SERVICE
from plainbearing.server.logging import log

_EXPORTERS = {
    "http/protobuf": "opentelemetry.exporter.otlp.proto.http.trace_exporter",
    "grpc": "opentelemetry.exporter.otlp.proto.grpc.trace_exporter",
}
# A span is an error only if we are at fault, as in OpenTelemetry's conventions for a gRPC server.
_OUR_FAULTS = ("UNKNOWN", "DEADLINE_EXCEEDED", "INTERNAL", "UNAVAILABLE")
_OF_THE_RECORD = ("transport", "request_id", "decision_id", "verdict", "digest", "rows", "bad_rows")
_LAST_EXPORT_MS = 3000


class Tracing:
    """Sends spans from a thread of its own, so it must be made after the fork."""

    def __init__(self, exporter_module: str) -> None:
        """Raises ImportError if the extra is not installed."""
        from opentelemetry import propagate, trace
        from opentelemetry.sdk.resources import OTELResourceDetector, Resource
        from opentelemetry.sdk.trace import TracerProvider
        from opentelemetry.sdk.trace.export import BatchSpanProcessor

        exporter = import_module(exporter_module).OTLPSpanExporter()
        ours = Resource.create({"service.name": "plainbearing"})
        resource = ours.merge(OTELResourceDetector().detect())  # the variables win
        self._provider = TracerProvider(resource=resource, shutdown_on_exit=False)
        self._provider.add_span_processor(BatchSpanProcessor(exporter))
        self._tracer = self._provider.get_tracer("plainbearing")
        self._trace, self._extract = trace, propagate.extract

    def record(self, call: Mapping[str, Any], headers: Mapping[str, str], seconds: float) -> None:
        """Add the span of a call that has just ended. `call` is its line in the log."""
        end_ns = time.time_ns()
        attributes = {f"plainbearing.{key}": call[key] for key in _OF_THE_RECORD if key in call}
        attributes |= {
            "rpc.service": SERVICE.full_name,
            "rpc.method": call["rpc"],
            "rpc.response.status_code": call["code"],
        }
        span = self._tracer.start_span(
            f"{SERVICE.full_name}/{call['rpc']}",
            context=self._extract(headers),
            kind=self._trace.SpanKind.SERVER,
            attributes=attributes,
            start_time=end_ns - round(seconds * 1e9),
        )
        if call["code"] in _OUR_FAULTS:
            span.set_status(self._trace.StatusCode.ERROR, call["code"])
        span.end(end_ns)

    def flush(self) -> None:
        self._provider.force_flush(_LAST_EXPORT_MS)


def start_tracing() -> Tracing | None:
    """Return the tracing that the environment asks for, or None.

    A cluster may set these variables for every pod, so one that we cannot follow only warns.
    """
    exporter = os.environ.get("OTEL_TRACES_EXPORTER") or ("otlp" if _otlp("ENDPOINT") else "none")
    if exporter == "none" or os.environ.get("OTEL_SDK_DISABLED", "").lower() == "true":
        return None
    protocol = _otlp("PROTOCOL") or "http/protobuf"
    if exporter != "otlp" or protocol not in _EXPORTERS:
        reason = f"spans are sent only by otlp, over {' or '.join(_EXPORTERS)}"
    else:
        try:
            return Tracing(_EXPORTERS[protocol])
        except ImportError:
            reason = "install plainbearing[otel]"
        except (ValueError, OSError) as error:
            reason = str(error)
    log.warning("tracing is off", reason=reason)
    return None


def _otlp(setting: str) -> str:
    general = os.environ.get(f"OTEL_EXPORTER_OTLP_{setting}", "")
    return os.environ.get(f"OTEL_EXPORTER_OTLP_TRACES_{setting}") or general
