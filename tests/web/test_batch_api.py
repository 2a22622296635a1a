import json
import signal

import httpx
import pytest
from pytest import approx
from support import TURNING, Server

ROWS = [
    {"id": "audit", "duty": TURNING, "part_number": "4030DU"},
    {"id": "bad", "duty": TURNING | {"speed_rpm": -1}},
    {"id": "mistyped", "duty": TURNING | {"sped_rpm": 1}},
    7,
    {"id": "unknown", "duty": TURNING, "part_number": "4031DU"},
    {"id": "best", "duty": TURNING | {"required_life_h": 900}, "filter": {"materials": ["DU"]}},
]
LINES = {"content-type": "application/x-ndjson"}


def screen(server, rows, **options):
    return httpx.post(f"{server.url}/v1/screen", json={"rows": rows}, timeout=60, **options)


def bad_fields(answer):
    return [violation["field"] for violation in answer["error"]["field_violations"]]


def test_each_row_gets_its_answer_or_its_error_in_order(server):
    answers = screen(server, ROWS * 20, headers={"x-request-id": "batch"}).json()["rows"]
    assert [each["id"] for each in answers] == [
        "audit",
        "bad",
        "mistyped",
        "",
        "unknown",
        "best",
    ] * 20
    audit, bad, mistyped, no_row, unknown, best = answers[-6:]
    assert audit["result"]["life"]["hours"] == approx(959.3, rel=1e-4)
    assert list(map(bad_fields, (bad, mistyped, no_row))) == [
        ["duty.speed_rpm"],
        ["duty.sped_rpm"],
        ["row"],
    ]
    assert unknown["error"]["code"] == "NOT_FOUND"
    assert best["result"]["part"]["part_number"] == "4030DU"
    event = server.next_event("call", request_id="batch")
    assert (event["code"], event["rows"], event["bad_rows"]) == ("OK", 120, 80)


def test_json_lines_get_json_lines_and_a_broken_line_costs_only_itself(server):
    body = f"{json.dumps(ROWS[0])}\r\n\n{{broken\n{json.dumps(ROWS[-1])}"
    response = httpx.post(f"{server.url}/v1/screen", content=body, headers=LINES)
    first, broken, last = map(json.loads, response.text.splitlines())
    assert (first["id"], bad_fields(broken), last["id"]) == ("audit", ["row"], "best")
    assert response.headers["content-type"] == LINES["content-type"]


def test_an_empty_batch(server):
    assert screen(server, []).json() == {"rows": []}
    assert httpx.post(f"{server.url}/v1/screen", headers=LINES).raise_for_status().text == ""


@pytest.mark.parametrize("body", ["", "[]", '{"rows": {}}', '{"rows": [], "limit": 1}', '{"rows'])
def test_a_body_that_is_no_batch(server, body):
    response = httpx.post(f"{server.url}/v1/screen", content=body)
    assert (response.status_code, response.json()["field_violations"][0]["field"]) == (400, "body")


def test_as_many_ordinary_rows_as_the_limit_are_accepted(server):
    row = {"id": "pump 17, drive end", "duty": TURNING | {"shaft_material": "stainless steel"}}
    body = json.dumps({"rows": [row] * 10_000}, indent=2)
    assert len(body) > 2 << 20
    with httpx.stream("POST", f"{server.url}/v1/screen", content=body, timeout=60) as response:
        assert response.status_code == 200


@pytest.mark.parametrize(
    "rows",
    [[{}] * 10_001, [{"id": "x" * 2000}] * 6000, [[{}] * 700_000]],
    ids=["rows", "bytes", "values"],
)
def test_a_batch_past_the_limits_is_refused_whole_and_for_good(server, rows):
    response = screen(server, rows)
    assert (response.status_code, response.json()["code"]) == (413, "RESOURCE_EXHAUSTED")
    assert "retry-after" not in response.headers


def test_a_batch_ends_when_its_caller_goes_or_its_token_does(tmp_path):
    (tokens := tmp_path / "tokens").write_text("first\n")
    rows = [{"id": str(n), "duty": TURNING | {"max_shaft_diameter_mm": 300}} for n in range(5000)]
    options = {"json": {"rows": rows}, "headers": {"authorization": "Bearer first"}, "timeout": 60}
    with Server("--token-file", tokens) as server:
        with httpx.stream("POST", f"{server.url}/v1/screen", **options) as response:
            next(response.iter_bytes())
        event = server.next_event("call")
        assert event["code"] == "CANCELLED" and event["rows"] < 2500

        with httpx.stream("POST", f"{server.url}/v1/screen", **options) as response:
            tokens.write_text("second\n")
            server.process.send_signal(signal.SIGHUP)
            answers = json.loads(response.read())["rows"]
        assert [answer["id"] for answer in answers] == [row["id"] for row in rows]
        assert answers[-1]["error"]["code"] == "UNAUTHENTICATED"
