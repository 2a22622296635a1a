import json
from urllib.parse import urljoin

import httpx
import pytest
from google.protobuf.json_format import ParseDict
from support import TURNING, Server, duty_message, run

from plainbearing.api.convert import to_json
from plainbearing.v1 import service_pb2 as pb


def test_it_is_the_answer_that_grpc_gives(server):
    over_http = httpx.post(f"{server.url}/v1/select", json={"duty": TURNING}).json()
    over_grpc = server.stub.Select(pb.SelectRequest(duty=duty_message()))
    assert "part_number" in over_http["parts"][0]["part"]
    assert (
        ParseDict(over_http | {"decision_id": over_grpc.decision_id}, pb.SelectResponse())
        == over_grpc
    )


@pytest.mark.parametrize(
    ("body", "fields"),
    [
        (
            json.dumps({"duty": TURNING | {"speed_rpm": -1, "temperature_c": "NaN"}}),
            ["duty.speed_rpm", "duty.temperature_c"],
        ),
        (
            '{"duty": {"sped_rpm": 1, "motion": "spin", "damp": "yes", "stroke_mm": true}}',
            ["duty.sped_rpm", "duty.motion", "duty.damp", "duty.stroke_mm"],
        ),
        ('{"duty": {"chemicals": [{"name": 5}]}}', ["duty.chemicals[0].name"]),
        ('{"duty": {"overrides": [1]}}', ["body"]),
        ('{"duty": {"overrides": {"aB": true}}, "limit": true}', ["duty.overrides.aB", "limit"]),
        (json.dumps({"duty": {"load_cases": [{}] * 100_000}}), ["duty.load_cases"]),
        ('{"limit": 1e99}', ["body"]),
        ('{"id": "a", "id": "b"}', ["body"]),
        ('{"id": "\\ud800"}', ["body"]),
        ("[" * 5000, ["body"]),
        ("[]", ["body"]),
        (b"\xff\xfe\x00", ["body"]),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_body_gets_400_with_its_fields(server, body, fields):
    response = httpx.post(f"{server.url}/v1/select", content=body)
    assert response.status_code == 400
    assert [violation["field"] for violation in response.json()["field_violations"]] == fields


def test_an_unknown_part_and_an_unknown_route(server):
    missing = httpx.post(f"{server.url}/v1/get-part", json={"part_number": "4031DU"})
    assert missing.status_code == 404 and "4030DU" in missing.json()["message"]
    assert "/v1/select" in httpx.post(f"{server.url}/v1/choose").json()["message"]


def test_a_wrong_method_is_told_the_right_one(server):
    response = httpx.get(f"{server.url}/v1/select")
    assert (response.status_code, response.headers["allow"]) == (405, "POST")
    assert response.json()["code"] == "UNIMPLEMENTED"


def test_a_last_slash_redirects_within_the_address_that_the_caller_used(server):
    location = httpx.post(f"{server.url}/v1/select/?a=1").headers["location"]
    assert (
        urljoin("https://shop.example/bearings/v1/select/?a=1", location)
        == "https://shop.example/bearings/v1/select?a=1"
    )
    assert httpx.get(f"{server.url}/healthz//", follow_redirects=True).status_code == 200


@pytest.mark.parametrize("fields", [{}, {"limit": 100}], ids=["small", "written in pieces"])
def test_an_answer_is_packed_only_for_a_caller_who_asks(server, fields):
    body = {"duty": TURNING | {"max_shaft_diameter_mm": 50}, **fields}
    packed, plain = (
        httpx.post(f"{server.url}/v1/select", json=body, headers={"accept-encoding": encoding})
        for encoding in ("gzip", "identity")
    )
    assert packed.headers["content-encoding"] == "gzip" and "content-encoding" not in plain.headers
    assert packed.num_bytes_downloaded < plain.num_bytes_downloaded / 5
    request = pb.SelectRequest(duty=duty_message(max_shaft_diameter_mm=50), **fields)
    over_grpc = json.loads(to_json(server.stub.Select(request)))
    for response in (packed, plain):
        assert response.json() == over_grpc | {"decision_id": response.json()["decision_id"]}


def test_only_the_origins_that_are_named_may_call_from_a_browser(server):
    shop = "https://shop.example"

    def preflight(running, origin):
        headers = {
            "origin": origin,
            "access-control-request-method": "POST",
            "access-control-request-headers": "authorization,content-type,x-request-id",
        }
        response = httpx.options(f"{running.url}/v1/select", headers=headers)
        return response.is_success and response.headers["access-control-allow-origin"]

    assert not preflight(server, shop)
    with Server("--cors-origin", shop, "--cors-origin", "http://localhost:3000") as open_to_shop:
        assert preflight(open_to_shop, shop) == shop
        assert not preflight(open_to_shop, f"{shop}.other.example")
        refused = httpx.post(f"{open_to_shop.url}/v1/select", headers={"origin": shop})
        assert (refused.status_code, refused.headers["access-control-allow-origin"]) == (400, shop)
    mistyped = run("serve", "--port", "0", "--http-port", "0", "--cors-origin", f"{shop}/")
    assert mistyped.returncode == 2 and "--cors-origin" in mistyped.stderr


def test_control_characters_are_spelled_out_in_the_sheet(server):
    query = TURNING | {"part_number": "4030DU", "chemicals": "zz\x1b[2J\x00\x9bzz"}
    sheet = httpx.get(f"{server.url}/sheet", params=query).raise_for_status().text
    assert "zz\\x1b[2J" in sheet and not {"\x1b", "\x00", "\x9b"} & set(sheet)
