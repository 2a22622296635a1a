"""The Dask example, on worker processes."""

import os
import runpy
import shutil
import subprocess
import sys

import psutil
import pytest
from support import EXAMPLES, ROOT

from plainbearing import Selector

SCRIPT = EXAMPLES / "dask_screening.py"
example = runpy.run_path(str(SCRIPT))
DUTIES, screen = example["DUTIES"], example["screen"]


@pytest.fixture(scope="module")
def client():
    with example["local_cluster"]() as running:
        yield running


def in_process(selector):
    return [selector.screen(duty, materials=["DU"]) for duty in DUTIES]


def test_the_script_finds_the_handbooks_bush():
    output = subprocess.check_output([sys.executable, SCRIPT], text=True, timeout=120)
    assert "5000 N: suitable, 4030DU 959.3 h" in output.splitlines()


def test_the_answers_equal_those_in_process(client, selector):
    assert screen(client, selector, DUTIES) == in_process(selector)


def test_a_site_pack_reaches_workers_that_cannot_see_its_folder(client, tmp_path):
    folder = shutil.copytree(ROOT / "deploy/pack", tmp_path / "pack")
    with_pack = Selector(folder)
    shutil.rmtree(folder)
    answers = screen(client, with_pack, DUTIES)
    assert answers == in_process(with_pack)
    assert "needs a waiver" in answers[0].reasons[0]


def test_the_local_cluster_listens_on_loopback_only(client):
    # The scheduler is in this process.
    processes = [psutil.Process(), *map(psutil.Process, client.run(os.getpid).values())]
    sockets = [each for process in processes for each in process.net_connections()]
    hosts = {each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN}
    assert hosts == {"127.0.0.1"}
