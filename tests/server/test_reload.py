import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import psutil
from support import Server, duty_message, evaluate_request, run, write_pack

from plainbearing.v1.service_pb2 import SelectRequest
from plainbearing.v1.service_pb2_grpc import SelectionServiceStub


def policy(limit):
    """Two rules with one figure, so that a torn rulebook would show."""
    rule = (
        "  - {{id: site.{}, require: speed_rpm <= {}, verdict: reject, say: Fast., source: Test}}\n"
    )
    return "rules:\n" + rule.format("one", limit) + rule.format("two", limit)


def limits(answer):
    return {step.limit for step in answer.result.trail if step.id.startswith("site.")}


def limits_of_every_worker(server):
    found = set()
    for _ in range(16):
        with server.new_channel() as channel:
            found |= limits(SelectionServiceStub(channel).Evaluate(evaluate_request()))
    return found


def test_an_edit_reaches_every_worker_and_a_broken_one_keeps_the_last_good_rules(tmp_path):
    with Server("--pack", write_pack(tmp_path, policy(60)), "--workers", 2) as server:
        write_pack(tmp_path, policy(40))
        server.next_event("reloaded")
        assert limits_of_every_worker(server) == {40}

        write_pack(tmp_path, policy(30)[:-20])
        logged = server.next_event("reload failed")["error"]
        psutil.Process(server.process.pid).children()[0].kill()
        server.next_event("worker died")
        assert limits_of_every_worker(server) == {40}
    at_start = run("serve", "--port", "0", "--pack", tmp_path)
    assert at_start.returncode == 2 and "site.yaml:" in logged and logged in at_start.stderr


def test_a_config_maps_swapped_link_is_followed(tmp_path):
    for name, limit in (("..first", 60), ("..second", 40)):
        write_pack(tmp_path / name, policy(limit))
    (tmp_path / "..data").symlink_to("..first")
    (tmp_path / "rules").symlink_to("..data/rules")
    with Server("--pack", tmp_path) as server:
        (tmp_path / "..data_tmp").symlink_to("..second")
        (tmp_path / "..data_tmp").rename(tmp_path / "..data")
        server.next_event("reloaded")
        assert limits_of_every_worker(server) == {40}


def test_reloads_under_load_lose_no_call_and_each_call_sees_one_rulebook(tmp_path):
    done = threading.Event()

    def call_until_done():
        seen = set()
        while not done.wait(0.005):
            answer = server.stub.Evaluate(evaluate_request())
            seen.add((answer.rulebook_digest, *limits(answer)))
        return seen

    with (
        Server("--pack", write_pack(tmp_path, policy(60))) as server,
        ThreadPoolExecutor(3) as pool,
    ):
        callers = [pool.submit(call_until_done) for _ in range(3)]
        try:
            for limit in range(61, 69):
                write_pack(tmp_path, policy(limit))
                server.process.send_signal(signal.SIGHUP)
                server.next_event("reloaded")
        finally:
            done.set()
        seen = set().union(*(caller.result() for caller in callers))
    assert all(len(each) == 2 for each in seen)
    assert len(dict(seen)) == len(seen) >= 5


def test_the_makers_that_serve_is_given_outlast_a_reload(selector):
    def materials(**wanted):
        answer = server.stub.Select(SelectRequest(duty=duty_message(), filter=wanted))
        assert answer.rulebook_digest != selector.digest
        return {each.material for each in answer.materials}

    of_iko = {each.id for each in selector.list_materials() if each.maker == "IKO"}
    with Server(PLAINBEARING_MAKERS="iko") as server:
        server.process.send_signal(signal.SIGHUP)
        server.next_event("reloaded")
        assert materials() == of_iko and "DU" in materials(makers=["GGB"])
    mistyped = run("serve", "--port", "0", "--makers", "IKO,GBG")
    assert mistyped.returncode == 2 and "--makers" in mistyped.stderr and "GGB" in mistyped.stderr
