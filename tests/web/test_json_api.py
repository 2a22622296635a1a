import json

import httpx
import jsonschema
import pytest
from google.protobuf.json_format import ParseDict
from support import TURNING, duty_message

from plainbearing.v1 import service_pb2 as pb

BODIES = {
    "/v1/select": {"duty": TURNING | {"misalignment_deg": 30}},
    "/v1/evaluate": {"duty": TURNING | {"motion": "MOTION_ROTATING"}, "partNumber": "4030DU"},
    "/v1/size": {"duty": TURNING, "material": "DU", "form": "bush"},
    "/v1/find-substitutes": {"part_number": "2020DU"},
    "/v1/get-part": {"part_number": "GE20ES"},
    "/v1/identify": {"text": "GGB bush DU 20x23x20"},
    **{f"/v1/list-{name}": {} for name in ("parts", "materials", "rules", "terms")},
}


def test_every_route_answers_as_the_openapi_document_says(server):
    document = httpx.get(f"{server.url}/openapi.json").json()
    assert document["paths"].keys() == BODIES.keys()
    for schema in document["components"]["schemas"].values():
        schema["additionalProperties"] = False
    for path, body in BODIES.items():
        described = document["paths"][path]["post"]["responses"]["200"]["content"][
            "application/json"
        ]["schema"]
        response = httpx.post(server.url + path, json=body).raise_for_status()
        jsonschema.validate(response.json(), described | {"components": document["components"]})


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
    assert httpx.get(f"{server.url}/v1/select").status_code == 405
