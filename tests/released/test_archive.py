"""A log and an archived rulebook that commit b521a6d wrote. They are never edited."""

import json
import shutil
from pathlib import Path

import pytest
from support import run_here

from plainbearing.rulebook.archive import Archive

STORED = Path(__file__).with_name("b521a6d") / "stored"
LOG = STORED / "decisions.jsonl"
LINES = [json.loads(line) for line in LOG.read_text("utf-8").splitlines()]


def test_every_logged_answer_is_given_again_by_its_archived_rulebook():
    done = run_here("replay", LOG, "--archive", STORED / "archive")
    assert f"{len(LINES)} the same, 0 changed, 0 unanswered" in done.stdout, done.stdout


def test_an_archived_rulebook_keeps_its_digest_when_it_is_archived_again(tmp_path):
    digest = LINES[0]["rulebook_digest"]
    Archive(tmp_path).keep(Archive(STORED / "archive").find(digest))
    assert Archive(tmp_path).find(digest).digest == digest


@pytest.mark.parametrize("command", ["check", "test"])
def test_the_pack_loads_and_passes_its_own_tests(command, tmp_path):
    done = run_here("rules", command, "--pack", shutil.copytree(STORED / "pack", tmp_path / "pack"))
    assert done.returncode == 0, done.stdout + done.stderr
