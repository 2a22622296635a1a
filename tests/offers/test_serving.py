"""Offers on a running service: reloads, and tokens that are bound to a customer."""

import base64
import io
import json
import re

import grpc
import httpx
import pytest
from openpyxl import load_workbook
from support import TURNING, Server, duty_message

from plainbearing.api.routes import path_of
from plainbearing.api.service import REQUESTS
from plainbearing.server.token_file import parse_token_file
from plainbearing.v1.service_pb2 import EvaluateRequest, ScreenRequest

OFFERS = """Part number,SKU,Customer,Price,Currency
4030DU,LIST-1,,5.00,EUR
4030DU,ACME-1,ACME,4.11,EUR
4030DU,RIVAL-1,Rival,3.77,EUR
4030DP4,ACME-2,ACME,6.11,EUR
4030DP4,RIVAL-2,Rival,5.77,EUR
4040DU,RIVAL-3,Rival,9.77,EUR
"""
TOKENS = "erp: open-token\nportal: acme-token customer=ACME\n"
BOUND, OPEN = ({"authorization": f"Bearer {name}-token"} for name in ("acme", "open"))
SECRETS = re.compile(r"RIVAL-[23]|(?<![\d.])[359]\.77(?!\d)")
DUTY = TURNING | {"motion": "MOTION_ROTATING"}
ASKED = {
    "Select": {"duty": DUTY, "filter": {"offered_only": True}},
    "Evaluate": {"duty": DUTY, "part_number": "4030DU"},
    "FindSubstitutes": {"part_number": "4030DU"},
    "Size": {"duty": DUTY, "material": "DU"},
    "SelectMachine": {"joints": [{"name": "A", "duty": DUTY}], "filter": {"offered_only": True}},
    "Narrow": {"duty": DUTY, "filter": {"offered_only": True}},
    "GetPart": {"part_number": "4030DU"},
    "Identify": {"text": "4030DU"},
    "ListParts": {"filter": {"offered_only": True}},
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("offers")
    (folder / "offers.csv").write_text(OFFERS)
    (folder / "tokens").write_text(TOKENS)
    return folder


@pytest.fixture(scope="module")
def shop(folder):
    files = ("--token-file", folder / "tokens", "--decision-log", folder / "log")
    with Server("--offers", folder / "offers.csv", *files) as server:
        yield server


def post(shop, rpc, body, headers=BOUND):
    return httpx.post(shop.url + path_of(rpc), json=body, headers=headers, timeout=60)


def test_every_request_that_can_reach_an_offer_is_tried_here():
    with_order = {rpc for rpc in REQUESTS if "order" in REQUESTS[rpc].DESCRIPTOR.fields_by_name}
    assert with_order == {*ASKED, "Screen"}


@pytest.mark.parametrize("rpc", ASKED)
def test_a_bound_token_names_no_other_customer_and_sees_nothing_of_one(shop, rpc):
    as_rival = ASKED[rpc] | {"order": {"customer": "Rival"}}
    assert post(shop, rpc, as_rival, OPEN).status_code == 200
    refused = post(shop, rpc, as_rival)
    assert (refused.status_code, refused.json()["code"]) == (403, "PERMISSION_DENIED")
    for order in ({}, {"customer": "acme"}):
        answer = post(shop, rpc, ASKED[rpc] | {"order": order})
        assert answer.status_code == 200
        assert not SECRETS.search(answer.text) and "RIVAL" not in answer.text
        if rpc in ("Select", "Evaluate", "FindSubstitutes", "GetPart"):
            assert '"4.11"' in answer.text and "ACME-1" in answer.text


def test_an_approved_list_is_the_bound_customers(shop):
    listed = post(shop, "ListParts", ASKED["ListParts"]).json()["parts"]
    assert {part["part_number"] for part in listed} == {"4030DU", "4030DP4"}


@pytest.mark.parametrize(
    ("rpc", "body"),
    [
        ("GetPart", {"part_number": "?"}),
        ("Identify", {"text": "?"}),
        ("Evaluate", {"duty": DUTY, "part_number": "?"}),
        ("FindSubstitutes", {"part_number": "?"}),
        ("ListParts", {"filter": {"part_numbers": ["?"]}}),
    ],
)
def test_another_customers_sku_is_answered_like_one_that_does_not_exist(shop, rpc, body):
    def said(sku):
        answer = post(shop, rpc, json.loads(json.dumps(body).replace("?", sku)))
        return answer.status_code, answer.text.replace(sku, "?")

    assert said("RIVAL-3") == said("RIVAL-9")
    assert "4030DP4" in said("ACME-2")[1]


def test_grpc_and_its_stream_are_bound_and_the_log_names_the_customer(shop, folder):
    metadata = tuple(BOUND.items())
    rows = [
        ScreenRequest(duty=duty_message(), part_number="4030DU", order={"customer": name})
        for name in ("Rival", "")
    ]
    refused, own = shop.stub.Screen(iter(rows), metadata=metadata)
    assert (refused.error.code, own.result.offer.total) == ("PERMISSION_DENIED", "4.11")
    logged = json.loads((folder / "log").read_text().splitlines()[-1])
    assert (logged["order"], logged["offer"]["sku"]) == ({"customer": "ACME"}, "ACME-1")
    with pytest.raises(grpc.RpcError) as raised:
        shop.stub.Evaluate(EvaluateRequest(order={"customer": "Rival"}), metadata=metadata)
    assert raised.value.code() == grpc.StatusCode.PERMISSION_DENIED


def test_a_batch_over_http_is_bound(shop):
    rows = [ASKED["Evaluate"] | {"order": {"customer": name}} for name in ("Rival", "")]
    content = "".join(f"{json.dumps(row)}\n" for row in rows)
    headers = BOUND | {"content-type": "application/x-ndjson"}
    text = httpx.post(shop.url + path_of("Screen"), content=content, headers=headers).text
    assert "PERMISSION_DENIED" in text and "ACME-1" in text and not SECRETS.search(text)


@pytest.mark.parametrize("path", ["/", "/live", "/sheet", "/compare", "/part"])
def test_no_page_shows_another_customers_offer(shop, path):
    for extra in ({}, {"customer": "Rival"}, {"part_number": "RIVAL-1"}):
        asked = TURNING | ({} if path in ("/", "/live") else {"part_number": "4030DU"}) | extra
        page = httpx.get(shop.url + path, params=asked, headers=BOUND, timeout=60)
        assert page.status_code < 500 and not SECRETS.search(page.text)


def test_the_page_knows_the_bound_customers_sku_and_no_others(shop):
    def sheet(sku):
        return httpx.get(f"{shop.url}/sheet", params=TURNING | {"part_number": sku}, headers=BOUND)

    assert "4030DP4" in sheet("ACME-2").text
    assert sheet("RIVAL-2").status_code == 404


@pytest.mark.parametrize(("kind", "own_sku"), [("duties", "ACME-1"), ("parts", "ACME-2")])
def test_an_upload_is_bound(shop, kind, own_sku):
    rows = "".join(f"40,5000,rotating,5,4030DU,{name}\n" for name in ("", "Rival"))
    file = ("in.csv", f"Shaft [mm],Load [N],Motion,Speed,Part number,Customer\n{rows}")
    fields = {"kind": kind, "lead_free": "on"} if kind == "parts" else {"kind": kind}
    page = httpx.post(f"{shop.url}/upload", data=fields, files={"file": file}, headers=BOUND)
    content = base64.b64decode(re.search(r"sheet;base64,([^\"]+)", page.text)[1])
    cells = str(list(load_workbook(io.BytesIO(content)).active.values))
    assert own_sku in cells and "RIVAL" not in cells and not SECRETS.search(cells)


def test_the_file_reloads_with_no_new_digest_and_a_broken_one_keeps_the_last(shop, folder):
    def quoted():
        answer = post(shop, "GetPart", ASKED["GetPart"], OPEN).json()
        return answer["offer"]["total"], answer["rulebook_digest"]

    _, digest = quoted()
    (folder / "offers.csv").write_text(OFFERS.replace("5.00", "5.25") + "M8 nut,N-8,,0.05,EUR\n")
    assert shop.next_event("offer rows left out")["unmatched"] == "1"
    shop.next_event("reloaded")
    assert quoted() == ("5.25", digest)

    (folder / "offers.csv").write_text("<html>Session expired</html>")
    assert "offers.csv" in shop.next_event("reload failed")["error"]
    assert quoted() == ("5.25", digest)
    metrics = httpx.get(f"{shop.url}/metrics", headers=OPEN).text
    assert re.search(r'reloads_total\{result="failed"\} 1', metrics)


@pytest.mark.parametrize(
    "lines",
    [
        "portal: customer=ACME",
        "portal: secret customer=",
        "customer=ACME",
        "secret customer=ACME\nsecret",
    ],
)
def test_a_slip_in_a_binding_never_leaves_an_unbound_token(tmp_path, lines):
    (tmp_path / "tokens").write_text(lines)
    holders, problems = parse_token_file(tmp_path / "tokens")
    assert holders == {} and problems and "secret" not in str(problems)
