"""Programs that some tests need and pip does not install; scripts/test-tools installs them."""

import os
import shutil
from pathlib import Path

import pytest


def tool(name):
    """The program's path."""
    # Debian keeps haproxy in /usr/sbin, which only root has on PATH.
    path = shutil.which(name) or shutil.which(name, path="/usr/sbin")
    return path or missing(name)


def missing(what):
    """Skips the test, except in CI, where a skip would go unnoticed."""
    stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
    stop(f"{what} is not installed; run scripts/test-tools")


def node_example():
    """The command that runs it."""
    node, folder = tool("node"), Path(__file__).parent.parent / "examples/node"
    if not (folder / "node_modules/@grpc/grpc-js").is_dir():
        missing("@grpc/grpc-js")
    return [node, folder / "select.js"]
