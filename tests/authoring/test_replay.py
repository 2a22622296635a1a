"""Quotes outlive rules: the archive, `rulebook_digest` and `replay`."""

import gc
import json
import pickle
import shutil
import signal
import weakref
import zipfile
from concurrent.futures import ThreadPoolExecutor

import grpc
import httpx
import pytest
from support import (
    EXAMPLES,
    ROOT,
    TURNING,
    Server,
    duty_message,
    evaluate_request,
    run,
    run_here,
    write_pack,
)

from plainbearing.api.decisions import DecisionLog
from plainbearing.api.refusal import RefusalError
from plainbearing.api.service import REQUESTS, RESPONSES, Service
from plainbearing.authoring.replay import ask, logged_questions, replayed
from plainbearing.formats.packs import Pack, builtin_pack
from plainbearing.rulebook import archive as archives
from plainbearing.rulebook.archive import Archive
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.v1 import service_pb2

OLD_LOG = ROOT / "tests/released/2a03235/stored/decisions.jsonl"
NO_DU = "rules: [{id: site.no-du, when: 'book == \"du\"', verdict: reject, say: No., source: T}]"
UNKNOWN = "sha256:" + "0" * 32


@pytest.fixture(scope="module")
def today():
    return Rulebook()


@pytest.fixture(scope="module")
def last_year():
    """Another release's built-in data: DU was held to 20 °C."""
    files = dict(builtin_pack().files)
    materials = files["catalog/ggb/materials.yaml"]
    files["catalog/ggb/materials.yaml"] = materials.replace(b"ure_c: 280", b"ure_c: 20", 1)
    return Rulebook(builtin=Pack("", files))


def pinned(digest):
    request = evaluate_request()
    request.rulebook_digest = digest
    return request


def refusal(service, digest):
    with pytest.raises(RefusalError) as caught:
        service.call("Evaluate", pinned(digest))
    assert caught.value.code == "FAILED_PRECONDITION"
    assert caught.value.violations[0]["field"] == "rulebook_digest"
    return str(caught.value)


def test_each_request_with_a_duty_takes_a_digest_and_each_response_gives_one():
    for rpc, request in REQUESTS.items():
        fields = request.DESCRIPTOR.fields_by_name
        assert "duty" not in fields or "rulebook_digest" in fields, rpc
        assert "rulebook_digest" in RESPONSES[rpc].DESCRIPTOR.fields_by_name, rpc


def test_with_no_archive_a_digest_is_a_precondition(today):
    service = Service(today)
    assert service.call("Evaluate", pinned(today.digest)).rulebook_digest == today.digest
    assert today.digest in refusal(service, UNKNOWN)
    part = service.call("GetPart", service_pb2.GetPartRequest(part_number="4030DU"))
    assert part.rulebook_digest == today.digest


def test_the_built_in_data_is_archived_too(tmp_path, today, last_year, monkeypatch):
    Archive(tmp_path).keep(last_year)
    service = Service(today, archive=Archive(tmp_path))
    monkeypatch.setattr("plainbearing.rulebook.rulebook.builtin_pack", None)
    then, now = (service.call("Evaluate", pinned(each)) for each in (last_year.digest, ""))
    assert (then.rulebook_digest, now.rulebook_digest) == (last_year.digest, today.digest)
    limits = [[s.limit for s in a.result.trail if s.id == "temperature.max"] for a in (then, now)]
    assert limits == [[20], [280]]


def test_a_digest_is_never_a_path(tmp_path, today, last_year):
    Archive(tmp_path).keep(last_year)
    (inner := tmp_path / "inner").mkdir()
    name, service = last_year.digest[7:], Service(today, archive=Archive(inner))
    for digest in (f"../{name}", f"sha256:../{name}", f"{tmp_path}/{name}", "\0", "x" * 100_000):
        assert "is not in the archive" in (message := refusal(service, digest))
        assert len(message) < 300


def test_a_file_that_cannot_be_trusted_is_refused_and_a_damaged_one_repaired(
    tmp_path, today, last_year
):
    archive = Archive(tmp_path)
    service = Service(today, archive=archive)
    archive.keep(last_year)
    (file,) = tmp_path.iterdir()
    shutil.copy(file, other := tmp_path / f"{UNKNOWN[7:]}.zip")
    assert "was altered" in refusal(service, UNKNOWN)
    with zipfile.ZipFile(other, "w") as zipped:
        zipped.writestr("manifest.json", '{"format": 3}')
    assert "has format 3" in refusal(service, UNKNOWN)
    file.write_bytes(file.read_bytes()[:5000])
    message = refusal(service, last_year.digest)
    assert "is damaged" in message and str(tmp_path) not in message
    archive.keep(last_year)
    assert archive.find(last_year.digest).digest == last_year.digest


def test_replicas_can_keep_the_same_rulebook_at_once(tmp_path, today):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: Archive(tmp_path / "new").keep(today), range(4)))
    (file,) = (tmp_path / "new").iterdir()
    assert json.loads(zipfile.ZipFile(file).read("manifest.json"))["format"] == 2


def test_only_a_few_archived_rulebooks_stay_in_memory(tmp_path):
    archive, loaded = Archive(tmp_path), []
    for index in range(archives.HELD_IN_MEMORY + 1):
        rules = f"format: 1\n{NO_DU.replace('No.', f'No {index}.')}".encode()
        archive.keep(rulebook := Rulebook([Pack("site", {"rules/site.yaml": rules})]))
        found = archive.find(rulebook.digest)
        Service(found).call("Evaluate", evaluate_request())
        loaded.append(weakref.ref(found))
    gc.collect()
    assert [each() is None for each in loaded] == [True, *[False] * archives.HELD_IN_MEMORY]


def test_a_rulebook_reaches_a_process_that_was_not_forked(last_year):
    assert pickle.loads(pickle.dumps(last_year)).digest == last_year.digest


def test_a_quote_outlives_a_reload_and_its_replica(tmp_path):
    pack, folder, log = write_pack(tmp_path / "pack"), tmp_path / "archive", tmp_path / "log.jsonl"
    with Server("--pack", pack, "--archive", folder, "--decision-log", log) as server:
        quote = server.stub.Evaluate(evaluate_request())
        write_pack(pack, NO_DU)
        server.process.send_signal(signal.SIGHUP)
        edited = server.next_event("reloaded")["digest"]
        assert server.stub.Evaluate(evaluate_request()).result.verdict != quote.result.verdict
        assert server.stub.Evaluate(pinned(quote.rulebook_digest)).result == quote.result
        row = service_pb2.ScreenRequest(duty=duty_message(), part_number="4030DU")
        assert len(list(server.stub.Screen(iter([row])))) == 1  # a stream's line replays too
        remote = run_here("replay", log, "--server", server.address, "--by", "logged")
        assert (remote.returncode, remote.stderr) == (0, "")
    with Server("--archive", folder) as replica:
        rows = [
            service_pb2.ScreenRequest(duty=duty_message(), part_number="4030DU", rulebook_digest=d)
            for d in (edited, UNKNOWN, "")
        ]
        banned, refused, plain = replica.stub.Screen(iter(rows))
        assert (banned.reasons, banned.rulebook_digest) == (["No."], edited)
        assert (refused.error.code, plain.reasons) == ("FAILED_PRECONDITION", [])
        with pytest.raises(grpc.RpcError) as caught:
            replica.stub.Evaluate(pinned(UNKNOWN))
        assert caught.value.code() == grpc.StatusCode.FAILED_PRECONDITION
        body = {"duty": TURNING, "rulebook_digest": UNKNOWN}
        assert httpx.post(f"{replica.url}/v1/select", json=body).status_code == 412
    assert run_here("replay", log, "--archive", folder).returncode == 0
    changed = run_here("replay", log)
    assert changed.returncode == 1
    assert "4030DU rejected (959.3 h) -> 4030DU suitable (959.3 h)" in changed.stdout


def test_a_service_does_not_start_on_an_archive_that_it_cannot_write(tmp_path):
    (tmp_path / "file").touch()
    done = run("serve", "--port", "0", "--archive", tmp_path / "file/archive")
    assert done.returncode == 2 and "cannot be written" in done.stderr


def test_each_kind_of_question_is_logged_whole_and_replays_alike(tmp_path, today):
    duty = duty_message(required_life_h=900)
    asked = {
        "Select": {"filter": {"materials": ["DU"]}, "limit": 2, "rank_by": "RANK_BY_LONGEST_LIFE"},
        "Evaluate": {"part_number": "du 4030"},
        "Screen": {"id": "row 7"},
        "Size": {"material": "DP4"},
        "FindSubstitutes": {"part_number": "4030DU", "lead_free": True},
    }
    requests = [REQUESTS[rpc](duty=duty, **fields) for rpc, fields in asked.items()]
    logging = Service(today, DecisionLog(log := tmp_path / "log.jsonl").record)
    for rpc, request in zip(asked, requests, strict=True):
        logging.call(rpc, request)
    questions = list(logged_questions(log))
    assert [each.request for each in questions] == requests
    assert [ask(Service(today), each)[0] for each in questions] == [q.logged for q in questions]


def test_a_log_of_the_first_release_replays_as_the_questions_that_were_asked():
    done = run_here("replay", OLD_LOG)
    assert "8 the same, 0 changed, 0 unanswered" in done.stdout
    assert done.stderr == "line 7: the same with lead_free, which the line omits\n"


def test_a_bad_line_is_named_and_the_rest_replayed(tmp_path):
    good = OLD_LOG.read_text().splitlines()[0]
    bad = [
        good[:90],
        '{"a": 1}',
        good.replace('"Select"', '"GetPart"'),
        good.replace(": 1,", ": 2,"),
    ]
    (log := tmp_path / "log.jsonl").write_text("\n".join([*bad, good.replace("959.29", "900.0")]))
    done = run_here("replay", log, "--json")
    assert [line[:7] for line in done.stderr.splitlines()[:4]] == [f"line {n}:" for n in "1234"]
    change = json.loads(done.stdout)
    assert (change["line"], round(change["before"]["life_h"]), done.returncode) == (5, 900, 1)


def test_rules_diff_starts_from_what_was_quoted(tmp_path):
    pack, log = write_pack(tmp_path / "pack", NO_DU), tmp_path / "log.jsonl"
    flags = ["--pack", pack, "--decision-log", log, "--archive", tmp_path / "archive"]
    run_here("evaluate", EXAMPLES / "duty.yaml", "4030DU", *flags)
    printed = run_here("rules", "diff", log).stdout
    assert "4030DU rejected (959.3 h) -> 4030DU suitable" in printed and "1 of 1" in printed
    assert "0 of 1" in run_here("rules", "diff", log, "--pack", pack).stdout
    pin = ["--rulebook-digest", json.loads(log.read_text())["rulebook_digest"]]
    again = run_here("evaluate", EXAMPLES / "duty.yaml", "4030DU", *pin, *flags[-2:], "--json")
    assert json.loads(again.stdout)["result"]["verdict"] == "VERDICT_REJECTED"
    assert run_here("evaluate", EXAMPLES / "duty.yaml", "4030DU", *pin).returncode == 2


def test_an_entry_that_holds_another_rulebook_or_no_pack_is_replaced(tmp_path, today, last_year):
    archive, file = Archive(tmp_path), tmp_path / f"{today.digest[7:]}.zip"
    archive.keep(last_year)
    (tmp_path / f"{last_year.digest[7:]}.zip").rename(file)
    archive.keep(today)
    assert archive.find(today.digest).digest == today.digest
    for packs in ([], [""]):
        with zipfile.ZipFile(file, "w") as zipped:
            zipped.writestr("manifest.json", json.dumps({"format": 2, "packs": packs}))
        assert "is damaged" in refusal(Service(last_year, archive=archive), today.digest)


def test_replay_asks_the_lines_of_one_rulebook_together_and_reports_in_order(today):
    first = next(logged_questions(OLD_LOG))
    log = [first._replace(line=line, digest=digest) for line, digest in enumerate("abcabc")]
    asked = []

    class Recording:
        def call(self, rpc, request):
            asked.append(request.rulebook_digest)
            return Service(today).call(rpc, request)

    answers = list(replayed(Recording(), log, by_logged_rulebook=True))
    assert "".join(asked) == "aabbcc"
    assert [(q.line, f"'{q.digest}'" in now.error) for q, now, _ in answers] == [
        (line, True) for line in range(6)
    ]
