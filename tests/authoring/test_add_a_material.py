"""Follows docs/add-a-material.md, as it is written."""

import os
import re
import subprocess
import sys
from pathlib import Path

from support import ROOT


def test_from_a_data_sheet_to_a_part_that_is_offered(tmp_path):
    page = (ROOT / "docs/add-a-material.md").read_text("utf-8")
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
    printed, outputs_checked = "", 0
    for kind, block in re.findall(r"```(sh|text)\n(.*?)```", page, re.DOTALL):
        if kind == "sh":
            printed = subprocess.check_output(
                ["sh", "-ec", block], cwd=tmp_path, env=environment, text=True
            )
        else:
            assert " ".join(block.split()) in " ".join(printed.split())
            outputs_checked += 1
    assert outputs_checked == 2
