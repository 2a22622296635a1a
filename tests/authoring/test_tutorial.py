"""Follows the first section of docs/rules.md, as it is written."""

import os
import re
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

from support import ROOT, Server


def test_from_an_empty_folder_to_a_live_rule(tmp_path):
    section = (ROOT / "docs/rules.md").read_text("utf-8").split("\n## ")[1]
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
    server, printed, outputs_checked = None, "", 0
    with ExitStack() as stack:
        for kind, block in re.findall(r"```(sh|text)\n(.*?)```", section, re.DOTALL):
            if kind == "text":
                assert " ".join(block.split()) in " ".join(printed.split())
                outputs_checked += 1
            elif block == "plainbearing serve --pack my-pack\n":
                server = stack.enter_context(Server("--pack", tmp_path / "my-pack"))
            else:
                script = block.replace("127.0.0.1:50051", server.address) if server else block
                printed = subprocess.check_output(
                    ["sh", "-ec", script], cwd=tmp_path, env=environment, text=True
                )
                if block.startswith("sed"):
                    server.next_event("reloaded")
    assert server and outputs_checked == 3
