"""Each RPC, against a real server."""

import itertools
import queue
import random
import threading

import grpc
import pytest
from duties import random_duties
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)
from pytest import approx
from support import duty_message, eventually

from plainbearing.api.convert import build
from plainbearing.domain.duty import QUANTITIES
from plainbearing.v1 import catalog_pb2, result_pb2
from plainbearing.v1 import service_pb2 as pb


def test_select_gives_the_librarys_answers(server, selector):
    for duty in random_duties(8, 25):
        answer = server.stub.Select(build(pb.SelectRequest, {"id": "q-1", "duty": duty}))
        assert answer == build(
            pb.SelectResponse, selector.select(duty), id="q-1", decision_id=answer.decision_id
        )


def test_extreme_values_get_an_answer_or_a_refusal_but_never_a_fault(server):
    pick, answered = random.Random(9), 0
    for duty in random_duties(9, 500):
        request = build(pb.SelectRequest, {"duty": duty, "limit": 3})
        for name in pick.sample(
            [name for name in QUANTITIES if getattr(duty, name) or pick.random() < 0.15], 2
        ):
            setattr(
                request.duty,
                name,
                pick.choice([*QUANTITIES[name][1:3]] * 3 + [0, 1e-5, 5e-324, 1e16]),
            )
        try:
            answered += bool(server.stub.Select(request).materials)
        except grpc.RpcError as error:
            assert error.code() == grpc.StatusCode.INVALID_ARGUMENT, request
    assert answered > 100


def test_bytes_that_are_no_message(server):
    with pytest.raises(grpc.RpcError) as raised:
        server.channel.unary_unary("/plainbearing.v1.SelectionService/Select")(b"\xff\xff\xff")
    assert raised.value.code() == grpc.StatusCode.INVALID_ARGUMENT


def test_health_and_reflection(server):
    check = health_pb2_grpc.HealthStub(server.channel).Check
    for name in ("", "plainbearing.v1.SelectionService"):
        assert (
            check(health_pb2.HealthCheckRequest(service=name)).status
            == health_pb2.HealthCheckResponse.SERVING
        )
    listed = health_pb2_grpc.HealthStub(server.channel).List(health_pb2.HealthListRequest())
    assert {name: each.status for name, each in listed.statuses.items()} == {
        "": 1,
        "plainbearing.v1.SelectionService": 1,
    }
    reflected = ProtoReflectionDescriptorDatabase(server.channel)
    assert "plainbearing.v1.SelectionService" in reflected.get_services()
    assert (
        reflected.FindFileContainingSymbol("plainbearing.v1.Duty").name
        == "plainbearing/v1/duty.proto"
    )


def test_get_part_comes_with_its_material(server):
    answer = server.stub.GetPart(pb.GetPartRequest(part_number="gm 2428-032"))
    assert (answer.part.length_mm, answer.part.supply) == (50.8, catalog_pb2.SUPPLY_MADE_TO_LENGTH)
    assert answer.material.chart["contamination"] == 3
    assert {each.name: each.value for each in answer.material.properties}["max_pv_mpa_m_s"] == 1.05


def test_size_and_find_substitutes(server):
    sized = server.stub.Size(pb.SizeRequest(duty=duty_message(required_life_h=1000), material="DU"))
    found = server.stub.FindSubstitutes(
        pb.FindSubstitutesRequest(part_number="2020DU", lead_free=True)
    )
    assert (sized.result.part.length_mm, found.parts[0].part.part_number) == (32, "2020DP4")


def test_list_parts_is_filtered_and_paged(server):
    request = pb.ListPartsRequest(
        filter=pb.Filter(materials=["DU"], forms=[catalog_pb2.FORM_FLANGED_BUSH]), page_size=15
    )
    pages = [server.stub.ListParts(request)]
    while pages[-1].next_page_token:
        request.page_token = pages[-1].next_page_token
        pages.append(server.stub.ListParts(request))
    assert [len(page.parts) for page in pages] == [15, 15, 10]
    assert (
        len({part.part_number for page in pages for part in page.parts})
        == pages[0].total_size
        == 40
    )
    with pytest.raises(grpc.RpcError, match="page_token"):
        server.stub.ListParts(pb.ListPartsRequest(page_token="15.other"))


def test_a_page_token_works_only_on_its_own_list(server):
    token = server.stub.ListParts(pb.ListPartsRequest(page_size=2)).next_page_token
    assert server.stub.ListParts(pb.ListPartsRequest(page_size=7, page_token=token)).parts
    for rpc, fields in (("ListRules", {}), ("ListParts", {"shaft_diameter_mm": 40})):
        with pytest.raises(grpc.RpcError, match="page_token"):
            getattr(server.stub, rpc)(getattr(pb, f"{rpc}Request")(page_token=token, **fields))


def test_a_configurator_can_fill_its_menus(server):
    materials = server.stub.ListMaterials(pb.ListMaterialsRequest()).materials
    assert len(materials) == 35
    assert {material.maker for material in materials} == {
        *("GGB", "IKO", "Schaeffler", "SKF", "FLURO", "ISB")
    }
    rules = {
        rule.id: rule for rule in server.stub.ListRules(pb.ListRulesRequest(page_size=1000)).rules
    }
    assert "GGB DU handbook (2023), 4.8" in rules["grease.solid-additives"].source
    for term in server.stub.ListTerms(pb.ListTermsRequest(field="shaft_material")).terms:
        for word in (term.name, *term.synonyms[:1]):
            answer = server.stub.Evaluate(
                pb.EvaluateRequest(duty=duty_message(shaft_material=word), part_number="4030DU")
            )
            assert any(term.name in step.message for step in answer.result.trail)


def test_screen_answers_in_order_and_a_bad_row_does_not_stop_it(server):
    rows = [
        pb.ScreenRequest(id="audit", duty=duty_message(), part_number="4030DU"),
        pb.ScreenRequest(id="bad", duty=duty_message(speed_rpm=-1)),
        pb.ScreenRequest(id="unknown", duty=duty_message(), part_number="4031DU"),
        pb.ScreenRequest(id="hopeless", duty=duty_message(temperature_c=400)),
        pb.ScreenRequest(
            id="best", duty=duty_message(required_life_h=900), filter=pb.Filter(materials=["DU"])
        ),
    ]
    audit, bad, unknown, hopeless, best = answers = list(server.stub.Screen(iter(rows)))
    assert [answer.id for answer in answers] == [row.id for row in rows]
    assert audit.result.life.hours == approx(959.3, rel=1e-4)
    assert (bad.error.field_violations[0].field, unknown.error.code) == (
        "duty.speed_rpm",
        "NOT_FOUND",
    )
    assert hopeless.verdict == result_pb2.VERDICT_REJECTED and "400 °C" in hopeless.reasons[0]
    assert best.result.part.part_number == "4030DU"


def test_a_reader_that_stalls_holds_the_stream_back_and_cancelling_ends_it(server):
    sent, most = itertools.count(), 20_000
    row = pb.ScreenRequest(duty=duty_message(), part_number="4030DU", detail=pb.DETAIL_FULL)
    row.MergeFromString(
        b"\xfa\x07\xa0\x1f" + bytes(4000)
    )  # an unknown field, to fill the windows sooner
    stream = server.stub.Screen(
        (row for _ in itertools.takewhile(lambda n: n < most, sent)),
        metadata=[("x-request-id", "stall")],
    )
    next(stream)

    def has_stalled():
        before = next(sent)
        return not threading.Event().wait(1) and next(sent) == before + 1

    eventually(has_stalled)
    stream.cancel()
    event = server.next_event("call", request_id="stall")
    assert event["code"] == "CANCELLED" and event["rows"] < most / 2


def test_a_deadline_ends_the_work(server):
    rows = itertools.repeat(pb.ScreenRequest(duty=duty_message()), 100_000)
    with pytest.raises(grpc.RpcError) as raised:
        list(server.stub.Screen(rows, timeout=0.5, metadata=[("x-request-id", "late")]))
    assert raised.value.code() == grpc.StatusCode.DEADLINE_EXCEEDED
    event = server.next_event("call", request_id="late")
    assert event["code"] == "DEADLINE_EXCEEDED" and event["rows"] < 50_000


def test_a_stream_that_is_cut_between_rows_is_not_counted_ok(server):
    for attempt in range(20):
        rows = queue.Queue()
        rows.put(pb.ScreenRequest(duty=duty_message(), part_number="4030DU"))
        name = f"cut-{attempt}"
        stream = server.stub.Screen(iter(rows.get, None), metadata=[("x-request-id", name)])
        next(stream)
        stream.cancel()
        rows.put(None)
        assert server.next_event("call", request_id=name)["code"] == "CANCELLED"
