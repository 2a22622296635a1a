"""What many tests need: a plain duty, the command, and a real server on a socket."""

import io
import json
import os
import queue
import signal
import subprocess
import sys
import threading
import time
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from unittest import mock

import grpc
import httpx
import psutil
import pytest
from prometheus_client.parser import text_string_to_metric_families

from plainbearing import Duty
from plainbearing.api.convert import build
from plainbearing.cli import main
from plainbearing.v1 import duty_pb2, service_pb2, service_pb2_grpc

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
COMMAND = [sys.executable, "-m", "plainbearing"]
PATIENCE_S = 60

# The first worked example of the GGB DU handbook: 4030DU lasts 959.3 h.
TURNING = {"shaft_diameter_mm": 40, "radial_load_n": 5000, "motion": "rotating", "speed_rpm": 50}


def duty(**changes):
    return Duty(**TURNING | changes)


def duty_message(**changes):
    return build(duty_pb2.Duty, duty(**changes))


def evaluate_request(**changes):
    return service_pb2.EvaluateRequest(duty=duty_message(**changes), part_number="4030DU")


def steps_of(result, step_id):
    return [step for step in result.trail if step.id == step_id]


def run(*arguments, **options):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=120, **options)


def run_here(*arguments):
    """Like `run`, but in this process, which has read the built-in rules already."""
    output, errors = io.StringIO(), io.StringIO()
    with (
        mock.patch("sys.argv", ["plainbearing", *map(str, arguments)]),
        redirect_stdout(output),
        redirect_stderr(errors),
        pytest.raises(SystemExit) as ended,
    ):
        main()
    return subprocess.CompletedProcess(
        arguments, ended.value.code, output.getvalue(), errors.getvalue()
    )


def write_pack(folder, rules="", **files):
    """A keyword such as catalog__prices_csv writes catalog/prices.csv."""
    (folder / "rules").mkdir(parents=True, exist_ok=True)
    if rules:
        files["rules__site_yaml"] = f"format: 1\n{rules}"
    for name, content in files.items():
        path = folder / ".".join(name.replace("__", "/").rsplit("_", 1))
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def eventually(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.05)
    return outcome


def metric(url, name, **labels):
    families = text_string_to_metric_families(httpx.get(f"{url}/metrics").text)
    return sum(
        sample.value
        for family in families
        for sample in family.samples
        if sample.name == name and sample.labels.items() >= labels.items()
    )


class Server:
    """`plainbearing serve` on free loopback ports."""

    def __init__(self, *arguments, **environment):
        self.process = subprocess.Popen(
            [
                *COMMAND,
                "serve",
                "--port",
                "0",
                "--http-port",
                "0",
                "--drain-seconds",
                "0",
                *map(str, arguments),
            ],
            stderr=subprocess.PIPE,
            text=True,
            env=os.environ | environment,
        )
        self.lines = []
        self._unread = queue.Queue()
        threading.Thread(target=self._read, daemon=True).start()
        serving = self.next_event("serving")
        self.address, self.http_address = serving["grpc"], serving["http"]
        self.url = f"http://{self.http_address}"
        self.channel = self.new_channel()
        self.stub = service_pb2_grpc.SelectionServiceStub(self.channel)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.channel.close()
        self.process.send_signal(signal.SIGTERM)
        self.process.wait(PATIENCE_S)

    def new_channel(self):
        """With a connection of its own, which may reach another worker."""
        return grpc.insecure_channel(self.address, [("grpc.use_local_subchannel_pool", 1)])

    def next_event(self, name, **fields):
        while line := self._unread.get(timeout=PATIENCE_S):
            if (
                line.startswith("{")
                and (event := json.loads(line)).items() >= {"event": name, **fields}.items()
            ):
                return event
        raise AssertionError(f"the server ended before {name!r}: {''.join(self.lines[-20:])}")

    def workers(self):
        return psutil.Process(self.process.pid).children()

    def metric(self, name, **labels):
        return metric(self.url, name, **labels)

    def _read(self):
        with self.process.stderr as log:
            for line in log:
                self.lines.append(line)
                self._unread.put(line)
        self._unread.put("")
