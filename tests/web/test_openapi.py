"""The document and the service must agree, on answers and on what they refuse."""

import httpx
import jsonschema
import pytest
from support import TURNING

from plainbearing.api.routes import path_of
from plainbearing.api.service import REQUESTS
from plainbearing.domain.duty import QUANTITIES

DUTY = TURNING | {"motion": "MOTION_ROTATING"}
SWINGING = {"motion": "MOTION_OSCILLATING", "cycles_per_min": 5, "speed_rpm": None}
CASE = {"share_percent": 100, "radial_load_n": 100, "motion": "MOTION_STATIC"}


@pytest.fixture(scope="module")
def document(server):
    document = httpx.get(f"{server.url}/openapi.json").json()
    for schema in document["components"]["schemas"].values():
        jsonschema.Draft202012Validator.check_schema(schema)
        schema["additionalProperties"] = False
    return document


def validator(document, described):
    schema = described["content"]["application/json"]["schema"]
    return jsonschema.Draft202012Validator(schema | {"components": document["components"]})


def duty(**changes):
    return {name: value for name, value in (DUTY | changes).items() if value is not None}


@pytest.mark.parametrize("path", list(map(path_of, REQUESTS)))
def test_each_example_is_answered_as_the_document_says(server, document, path):
    operation = document["paths"][path]["post"]
    example = operation["requestBody"]["content"]["application/json"]["example"]
    validator(document, operation["requestBody"]).validate(example)
    answer = httpx.post(server.url + path, json=example).raise_for_status().json()
    validator(document, operation["responses"]["200"]).validate(answer)


@pytest.mark.parametrize(
    ("path", "body", "is_sound"),
    [
        ("select", {}, False),
        ("select", {"duty": duty(misalignment_deg=30)}, True),
        ("select", {"duty": duty(motion=None)}, False),
        ("select", {"duty": duty(speed_rpm=None)}, False),
        ("select", {"duty": duty(radial_load_n=None)}, False),
        ("select", {"duty": duty(radial_load_n=None, axial_load_n=900)}, True),
        ("select", {"duty": duty(shaft_diameter_mm=None)}, False),
        ("select", {"duty": duty(**SWINGING)}, False),
        ("select", {"duty": duty(**SWINGING, swing_deg=40)}, True),
        ("select", {"duty": {"shaft_diameter_mm": 40, "load_cases": [CASE]}}, True),
        ("select", {"duty": duty(load_cases=[{}])}, False),
        ("select", {"duty": duty(chemicals=[{}])}, False),
        ("select", {"duty": duty(hours_per_day=8)}, False),
        ("select", {"duty": duty(axial_load_n=0)}, True),
        ("select", {"duty": duty(axial_load_n=1e-9)}, False),
        ("select", {"duty": DUTY, "limit": 1001}, False),
        ("select", {"duty": DUTY, "id": "x" * 201}, False),
        ("evaluate", {"duty": DUTY}, False),
        ("evaluate", {"duty": duty(shaft_diameter_mm=None), "part_number": "4030DU"}, True),
        ("size", {"duty": DUTY}, False),
        ("find-substitutes", {"part_number": "2020DU"}, True),
        ("list-parts", {"page_size": 5000}, True),
    ],
)
def test_it_refuses_what_the_service_refuses(server, document, path, body, is_sound):
    operation = document["paths"][f"/v1/{path}"]["post"]
    response = httpx.post(f"{server.url}/v1/{path}", json=body)
    assert validator(document, operation["requestBody"]).is_valid(body) == is_sound
    assert response.status_code == (200 if is_sound else 400)
    validator(document, operation["responses"][str(response.status_code)]).validate(response.json())


def test_the_service_refuses_each_number_just_past_the_documented_range(server, document):
    fields = document["components"]["schemas"]["Duty"]["properties"]
    for end, step in (("minimum", -1e-3), ("maximum", 1)):
        body = {"duty": {name: fields[name][end] + step for name in QUANTITIES}}
        violations = httpx.post(f"{server.url}/v1/select", json=body).json()["field_violations"]
        named = {each["field"] for each in violations if " from " in each["description"]}
        assert named >= {f"duty.{name}" for name in QUANTITIES}
