"""However long the packs take to load, tokens, supervision and a stop do not wait for them."""

import fcntl
import json
import signal
import sys

import httpx
import psutil
import pytest
import support
from support import TURNING, Server, eventually, run, write_pack

# Starts the service with one change: a process does not finish loading a rulebook while a file
# of its name is in the folder HOLD. That stands for a slow pack, and burns no processor time.
HOLDING = """
import os, sys, threading, time
from pathlib import Path
from plainbearing.cli import main
from plainbearing.rulebook.rulebook import Rulebook
load, first = Rulebook.__init__, os.getpid()
def held(*arguments, **options):
    who = "reader" if threading.current_thread() is threading.main_thread() else "worker"
    hold = Path(os.environ["HOLD"], who)
    while os.getpid() != first and hold.exists():
        hold.with_suffix(".waiting").touch()
        time.sleep(0.05)
    load(*arguments, **options)
Rulebook.__init__ = held
main()
"""
NO_DU = "rules: [{id: site.du, when: 'book == \"du\"', verdict: reject, say: No., source: T}]\n"
TEST = "tests: [{name: DU, part: 2020DU, duty: {motion: static, radial_load_n: 9}, verdict: %s}]"
BODY = {"duty": TURNING, "part_number": "4030DU"}


def evaluate(server, token="", **headers):
    headers["authorization"] = f"Bearer {token}".strip()
    return httpx.post(f"{server.url}/v1/evaluate", json=BODY, headers=headers, timeout=30)


@pytest.mark.parametrize("who", ["reader", "worker"])
def test_tokens_supervision_and_sigterm_work_during_a_slow_reload(tmp_path, monkeypatch, who):
    monkeypatch.setattr(support, "COMMAND", [sys.executable, "-c", HOLDING])
    (tokens := tmp_path / "tokens").write_text("old\n")
    pack = write_pack(tmp_path / "pack")
    with Server("--pack", pack, "--token-file", tokens, HOLD=str(tmp_path)) as server:
        (worker,) = server.workers()
        digest = evaluate(server, "old").json()["rulebook_digest"]
        (tmp_path / who).touch()
        write_pack(pack, NO_DU)
        eventually((tmp_path / f"{who}.waiting").exists)

        tokens.write_text("new\n")
        server.next_event("reloaded", files=["tokens"])
        assert evaluate(server, "old").status_code == 401
        assert evaluate(server, "new").json()["rulebook_digest"] == digest

        worker.kill()
        server.next_event("worker died")
        if who == "reader":
            assert evaluate(server, "old").status_code == 401
        children = eventually(server.workers)
        server.process.terminate()
        assert server.process.wait(15) == 0
        assert not psutil.wait_procs(children, timeout=5)[1]


def test_a_reload_that_fails_on_the_archive_is_tried_again_and_a_batch_keeps_its_rules(tmp_path):
    pack, archive = write_pack(tmp_path / "pack"), tmp_path / "archive"
    with Server("--pack", pack, "--archive", archive) as server:
        first = evaluate(server).json()["rulebook_digest"]
        archive.rename(tmp_path / "aside")
        archive.touch()
        # Their answers fill the socket, so the batch waits for us to read them.
        rows, plain = {"rows": [BODY] * 2500}, {"accept-encoding": "identity"}
        with httpx.stream("POST", f"{server.url}/v1/screen", json=rows, headers=plain) as batch:
            write_pack(pack, NO_DU)
            assert "cannot be written" in server.next_event("reload failed")["error"]
            archive.unlink()
            assert server.next_event("reloaded")["digest"] != first
            answers = json.loads(batch.read())["rows"]
        assert {answer["rulebook_digest"] for answer in answers} == {first}


def test_a_pack_whose_tests_fail_is_logged_and_refused_if_tests_are_required(tmp_path):
    write_pack(tmp_path, NO_DU + TEST % "rejected")
    with Server("--pack", tmp_path, "--require-tests") as server:
        digest = evaluate(server).json()["rulebook_digest"]
        write_pack(tmp_path, NO_DU.replace("No.", "Never.") + TEST % "suitable")
        assert "rejected, not suitable" in server.next_event("pack test failed")["problem"]
        assert server.next_event("reload failed")["digest"] == digest
    refused = run("serve", "--port", "0", "--pack", tmp_path, "--require-tests")
    assert refused.returncode == 2 and "site.yaml:3" in refused.stderr
    with Server("--pack", tmp_path) as server:
        assert any("pack test failed" in line for line in server.lines)
        server.process.send_signal(signal.SIGHUP)
        server.next_event("pack test failed")
        server.next_event("reloaded")


def test_a_lock_on_the_decision_log_holds_up_no_call_and_loses_no_line(tmp_path):
    log = tmp_path / "decisions.jsonl"
    with Server("--decision-log", log) as server, log.open() as locked:
        fcntl.flock(locked, fcntl.LOCK_EX)
        answered = [evaluate(server).json()["decision_id"] for _ in range(3)]
        assert [json.loads(line)["decision_id"] for line in locked] == answered
