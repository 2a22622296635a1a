import csv
import json
import os
import pty
import signal
import subprocess
from contextlib import suppress

import psutil
import pytest
from support import COMMAND, EXAMPLES, PATIENCE_S, Server, eventually, run

HEADER = "id,Part number,Shaft dia [mm],Radial load [N],Motion,Speed [rpm],Notes\n"


def write_sheet(folder, count):
    """Row n checks 4030DU under 1000 + n newtons, so that no two rows have the same answer."""
    rows = (f"{n},4030DU,,{1000 + n},rotating,50,note {n}\n" for n in range(count))
    (path := folder / "in.csv").write_text(HEADER + "".join(rows))
    return path


def rows_in(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def answers_in(path):
    return [(row["id"], row["verdict"], row["part_number"], row["life_h"]) for row in rows_in(path)]


def start(source, *arguments, **options):
    """Returns once some rows are on the disk."""
    command = [*COMMAND, "screen", source, "-o", source.with_name("out.csv"), *arguments]
    process = subprocess.Popen(command, stderr=subprocess.PIPE, text=True, **options)
    eventually(lambda: any(file.stat().st_size for file in source.parent.glob(".*/out.csv")))
    return process


@pytest.fixture(scope="module")
def screened_alone(tmp_path_factory):
    source = write_sheet(tmp_path_factory.mktemp("alone"), 1500)
    assert run("screen", source, "-o", source.with_name("out.csv"), "--workers", 1).returncode == 0
    rows = rows_in(source.with_name("out.csv"))
    assert [(row["id"], row["Notes"]) for row in rows] == [
        (f"{n}", f"note {n}") for n in range(1500)
    ]
    return rows


def test_each_row_gets_its_answer_or_its_error(tmp_path):
    (source := tmp_path / "in.csv").write_text(
        HEADER + "audit,4030DU,,5 kN,rotating,50,=1+1\n"
        "typo,4030DU,,5 kN,rotating,fast,\n"
        "unknown,NOPE,,5 kN,rotating,50,\n"
        ",,40,5 kN,rotating,50,\n"
    )
    done = run("screen", source, "-o", tmp_path / "out.csv")
    audit, typo, unknown, chosen = rows_in(tmp_path / "out.csv")
    assert done.returncode == 1
    assert (
        "4 rows written" in done.stdout and "2 suitable" in done.stdout and "2 error" in done.stdout
    )
    assert "carried through but not read: Notes" in done.stderr and "Screening" not in done.stderr
    assert (audit["material"], audit["Notes"]) == ("DU", "'=1+1")
    assert audit["life_h"] == "959.3"
    assert audit["rulebook_digest"].startswith("sha256:")
    assert typo["error"] == "line 3: Speed [rpm]: 'fast' is not a number"
    assert (unknown["verdict"], unknown["part_number"]) == ("", "NOPE") and "NOPE" in unknown[
        "error"
    ]
    assert (chosen["id"], chosen["verdict"]) == ("4", "suitable") and chosen["part_number"]


def test_an_earlier_output_and_a_decision_log_give_the_same_answers_again(tmp_path):
    log, source = tmp_path / "log.jsonl", EXAMPLES / "duties.csv"
    for output, options in (
        ("first.csv", ["--decision-log", log]),
        ("second.xlsx", []),
        ("third.jsonl", []),
        ("last.csv", []),
    ):
        done = run("screen", source, "-o", source := tmp_path / output, *options)
        assert done.returncode == 0, done.stderr
    assert run("screen", log, "-o", tmp_path / "replay.csv").returncode == 0
    first = answers_in(tmp_path / "first.csv")
    assert [part for _, _, part, _ in first][1::4] == ["4030DU", "WC35DU"]
    assert answers_in(tmp_path / "last.csv") == answers_in(tmp_path / "replay.csv") == first


def test_the_input_is_never_overwritten(tmp_path):
    before = (source := write_sheet(tmp_path, 1)).read_text()
    done = run("screen", source, "-o", "in.csv", cwd=tmp_path)
    assert (done.returncode, source.read_text()) == (2, before)
    assert "is also an input" in done.stderr


def test_several_workers_give_the_same_rows_and_a_terminal_shows_progress(tmp_path, screened_alone):
    ours, theirs = pty.openpty()
    arguments = [write_sheet(tmp_path, 1500), "-o", tmp_path / "out.csv", "--workers", "3"]
    environment = os.environ | {"TERM": "xterm"}
    process = subprocess.Popen([*COMMAND, "screen", *arguments], stderr=theirs, env=environment)
    os.close(theirs)
    shown = b""
    with os.fdopen(ours, "rb", buffering=0) as terminal, suppress(OSError):  # as it closes
        while block := terminal.read(4096):
            shown += block
    assert process.wait(PATIENCE_S) == 0
    assert b"Screening" in shown and b"640/1500" in shown
    assert rows_in(tmp_path / "out.csv") == screened_alone


@pytest.mark.parametrize(
    ("stop", "send"),
    [(signal.SIGINT, os.killpg), (signal.SIGTERM, os.kill), (signal.SIGHUP, os.killpg)],
)
def test_a_stopped_run_leaves_no_file_and_no_process(tmp_path, stop, send):
    def as_from_a_terminal():
        os.setsid()
        signal.signal(stop, signal.SIG_DFL)

    source = write_sheet(tmp_path, 20_000)
    process = start(source, "--workers", "2", preexec_fn=as_from_a_terminal)
    workers = psutil.Process(process.pid).children()
    send(process.pid, stop)
    _, errors = process.communicate(timeout=PATIENCE_S)
    assert process.returncode == 130 and "Traceback" not in errors
    assert list(tmp_path.iterdir()) == [source]
    assert workers and not any(worker.is_running() for worker in workers)


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_full_disk_leaves_the_earlier_output(tmp_path, name):
    source = write_sheet(tmp_path, 400)
    (output := tmp_path / name).write_text("earlier")
    # Set by a shell, since Python code between fork and exec is unsafe once gRPC has threads.
    limited = ["sh", "-c", 'ulimit -f 20 && exec "$@"', "sh", *COMMAND]
    done = subprocess.run(
        [*limited, "screen", source, "-o", output], capture_output=True, text=True
    )
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert "was not written: File too large" in done.stderr
    assert (set(tmp_path.iterdir()), output.read_text()) == ({source, output}, "earlier")


def test_a_replica_killed_midway_loses_no_row(tmp_path, server, screened_alone):
    with Server("--workers", 1) as doomed:
        process = start(
            write_sheet(tmp_path, 1500),
            "--server",
            f"{doomed.address},{server.address}",
            "--workers",
            "2",
        )
        parent = psutil.Process(doomed.process.pid)
        for each in (parent, *parent.children(recursive=True)):
            each.kill()
        assert process.poll() is None
        _, errors = process.communicate(timeout=PATIENCE_S)
    assert process.returncode == 0, errors
    assert rows_in(tmp_path / "out.csv") == screened_alone


def test_a_service_that_refuses_has_its_own_exit_code(tmp_path):
    (tokens := tmp_path / "tokens").write_text("a-token-that-the-client-does-not-have\n")
    with Server("--workers", 1, "--token-file", tokens) as locked:
        done = run(
            "screen",
            write_sheet(tmp_path, 1),
            "-o",
            tmp_path / "out.csv",
            "--server",
            locked.address,
        )
    assert done.returncode == 3 and "UNAUTHENTICATED" in done.stderr
    assert not (tmp_path / "out.csv").exists()


def test_inch_units_are_printed_on_request(tmp_path):
    duty = {"radial_load": "5 kN", "motion": "rotating", "speed_rpm": 50, "temperature": "77 °F"}
    (path := tmp_path / "duty.json").write_text(json.dumps(duty))
    shown = " ".join(run("evaluate", path, "4030DU", "--units", "inch").stdout.split())
    # 40 mm is 1.575 in, and 5000 N on 40 × 30 mm is 4.167 MPa, or 604.3 psi.
    assert all(text in shown for text in ("959.3 h", "1.575", "604 psi", "77 °F")), shown
