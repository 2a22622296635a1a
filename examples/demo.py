"""Starts the service, asks it about duty.yaml over gRPC, prints the answer and stops it."""

import json
import subprocess
import sys
from pathlib import Path

PLAINBEARING = [sys.executable, "-m", "plainbearing"]
DUTY = Path(__file__).with_name("duty.yaml")

with subprocess.Popen(
    [*PLAINBEARING, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True
) as service:
    try:
        for line in service.stderr:
            if line.startswith("{") and (address := json.loads(line).get("grpc")):
                break
            print(line, end="", file=sys.stderr)
        else:
            sys.exit("The service did not start.")
        print(f"{DUTY.read_text()}\nAsking the service at {address}:\n", flush=True)
        subprocess.run([*PLAINBEARING, "select", DUTY, "--server", address], check=True)
    finally:
        service.terminate()
        service.communicate()
