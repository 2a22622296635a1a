"""Encodings, origins, proxies, a full disk and overflow."""

import socket

import httpx
import psutil
import pytest
from support import EXAMPLES, Server, duty, run

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import build, to_json
from plainbearing.formats.packs import Pack, read_pack
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.v1.service_pb2 import EvaluateResponse


@pytest.fixture(scope="module")
def shop():
    origins = ["https://shop.example.com:443", "http://intranet:80", "http://test:443"]
    with Server(PLAINBEARING_CORS_ORIGIN=" ".join(origins)) as running:
        yield running


@pytest.mark.parametrize(
    ("accepted", "used"),
    [("gzip;q=0", None), ("br, gzip ; q=0.000, *", None), ("gzip;q=0.5", "gzip"), ("gzip", "gzip")],
)
def test_gzip_is_used_unless_it_is_refused(shop, accepted, used):
    response = httpx.post(f"{shop.url}/v1/list-materials", headers={"accept-encoding": accepted})
    assert response.headers.get("content-encoding") == used


def test_a_compressed_batch_is_sent_as_it_is_answered(shop):
    with httpx.stream("POST", f"{shop.url}/v1/screen", json={"rows": [{}]}) as response:
        assert response.headers["content-encoding"] == "gzip"
        assert next(response.iter_bytes()) == b'{"rows": ['


def test_an_origin_may_be_written_with_its_default_port(shop):
    def is_allowed(origin):
        response = httpx.get(f"{shop.url}/healthz", headers={"origin": origin})
        return "access-control-allow-origin" in response.headers

    assert all(map(is_allowed, ["https://shop.example.com", "http://intranet", "http://test:443"]))
    assert not is_allowed("http://test")


def test_a_call_to_loopback_goes_through_no_proxy(shop, tmp_path):
    (token := tmp_path / "token").write_text("secret\n")
    with socket.create_server(("127.0.0.1", 0)) as proxy, pytest.MonkeyPatch.context() as patch:
        for name in ("grpc_proxy", "https_proxy", "http_proxy"):
            patch.setenv(name, f"http://127.0.0.1:{proxy.getsockname()[1]}")
        for name in ("no_proxy", "no_grpc_proxy"):
            patch.delenv(name, raising=False)
        done = run("parts", "4030DU", "--server", shop.address, "--token-file", token)
        proxy.setblocking(False)
        with pytest.raises(BlockingIOError):
            proxy.accept()
    assert done.returncode == 0


@pytest.mark.parametrize("free_bytes", [10, 2000], ids=["for the upload", "for the results"])
def test_an_upload_on_a_full_disk_is_unavailable(shop, free_bytes):
    sheet = "shaft_diameter_mm,radial_load_n,motion\n40,5000,static\n"
    (worker,) = shop.workers()
    before = worker.rlimit(psutil.RLIMIT_FSIZE)
    worker.rlimit(psutil.RLIMIT_FSIZE, (free_bytes, before[1]))
    try:
        form = {"data": {"kind": "duties"}, "files": {"file": ("a.csv", sheet)}}
        response = httpx.post(f"{shop.url}/upload", **form, timeout=60)
    finally:
        worker.rlimit(psutil.RLIMIT_FSIZE, before)
    assert response.status_code == 503 and "could not store" in response.text


def test_a_life_that_overflows_in_cycles_is_still_a_number():
    files = dict(read_pack(EXAMPLES / "site-pack").files)
    huge = b"Lh = 1e3 / w" + b" * 1e30" * 10
    files["rules/bronze.yaml"] = files["rules/bronze.yaml"].replace(b"Lh = 0.2 / w", huge)
    adviser = Adviser(Rulebook([Pack("site", files)]))
    answer = adviser.evaluate(duty(shaft_diameter_mm=33), "EXAMPLE-B3340")
    assert answer.result.life.hours > 1e305
    assert "Infinity" not in to_json(build(EvaluateResponse, answer))
