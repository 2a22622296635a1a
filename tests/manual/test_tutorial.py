"""Follows docs/tutorial.md, as it is written."""

import shlex
import subprocess

from pages import assert_shows, code_blocks
from support import ROOT, run_here
from tools import tool


def run_block(block, url):
    """Run a block of shell commands, and return what the last one printed.

    The `plainbearing` commands run in this process, which saves two seconds for each.
    """
    printed, script = "", ""
    for line in [*block.replace("http://127.0.0.1:8080", url).splitlines(keepends=True), ""]:
        if line and not line.startswith("plainbearing "):
            script += line
            continue
        if script:
            printed, script = subprocess.check_output(["sh", "-ec", script], text=True), ""
        if line:
            done = run_here(*shlex.split(line)[1:])
            assert done.returncode == 0, done.stderr
            printed = done.stdout
    return printed


def test_each_command_prints_what_the_tutorial_shows(tmp_path, monkeypatch, server):
    tool("curl")
    monkeypatch.chdir(tmp_path)
    printed, outputs_checked = "", 0
    for language, block in code_blocks(ROOT / "docs/tutorial.md"):
        if language == "text":
            assert_shows(block, printed)
            outputs_checked += 1
        elif block != "plainbearing serve --http-port 8080\n":  # `server` stands for it
            printed = run_block(block, server.url)
    assert outputs_checked == 7
    assert "3030DU" in (tmp_path / "sheet.html").read_text("utf-8")
