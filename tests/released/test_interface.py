"""A program that was written against a release keeps working."""

import json
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest
from support import ROOT

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/interface.json"))
ROUTES = "select evaluate size find-substitutes get-part list-parts list-materials list-rules"


@pytest.fixture(scope="module")
def today():
    return runpy.run_path(HERE / "interface.py")["interface"]()


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


def interface_of(release):
    return json.loads((release / "interface.json").read_text("utf-8"))


def breaks(protos, release):
    buf = Path(sys.executable).with_name("buf")
    command = [buf, "breaking", protos, "--against", release / "protos.binpb"]
    done = subprocess.run(command, capture_output=True, text=True)
    return done.stdout + done.stderr if done.returncode else ""


def test_the_protos_break_no_client(release):
    assert breaks(ROOT / "protos", release) == ""


def test_a_renamed_field_would_be_noticed(tmp_path):
    duty = shutil.copytree(ROOT / "protos", tmp_path / "protos") / "plainbearing/v1/duty.proto"
    duty.write_text(duty.read_text("utf-8").replace(" damp = ", " moist = "), "utf-8")
    assert '"damp"' in breaks(tmp_path / "protos", RELEASES[-1])


@pytest.mark.parametrize("section", ["bases", "calls", "answers", "commands"])
def test_nothing_is_lost_or_moved(today, release, section):
    lost = {
        name: missing
        for name, released in interface_of(release)[section].items()
        if (missing := set(released) - set(today[section].get(name, ())))
    }
    assert lost == {}


def test_no_call_needs_more_than_it_did(today, release):
    for name, released in interface_of(release)["calls"].items():
        assert all("=" in added for added in set(today["calls"][name]) - set(released)), name


@pytest.mark.parametrize("route", [*ROUTES.split(), "list-terms"])
def test_the_json_routes_answer(server, route):
    response = httpx.post(f"{server.url}/v1/{route}", json={})
    assert response.status_code == (200 if route.startswith("list") else 400)
