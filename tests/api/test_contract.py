"""The domain's types and the proto's messages must keep the same fields."""

import dataclasses

import pytest

from plainbearing.api.convert import build, read_fields, words_of
from plainbearing.domain import answers, duty, part, result
from plainbearing.v1 import catalog_pb2, duty_pb2, result_pb2, service_pb2


@pytest.mark.parametrize(
    ("ours", "message"),
    [
        (duty.Duty, duty_pb2.Duty),
        (duty.LoadCase, duty_pb2.LoadCase),
        (part.Part, catalog_pb2.Part),
        (result.Result, result_pb2.Result),
        (result.Step, result_pb2.Step),
        (result.Life, result_pb2.Life),
        (result.Installation, result_pb2.Installation),
        (answers.Suggestion, service_pb2.Suggestion),
        (answers.MaterialResult, service_pb2.MaterialResult),
    ],
)
def test_the_same_fields(ours, message):
    names = (
        [*ours._fields, *ours.__annotations__]
        if issubclass(ours, tuple)
        else [field.name for field in dataclasses.fields(ours)]
    )
    assert set(names) == set(message.DESCRIPTOR.fields_by_name)


def test_the_same_words():
    for name, words in duty.CHOICES.items():
        assert tuple(words_of(duty_pb2.Duty.DESCRIPTOR.fields_by_name[name].enum_type)) == words


def test_a_duty_survives_the_round_trip_and_zero_stays_set():
    given = duty.Duty(
        motion="linear",
        temperature_c=0,
        chemicals=[duty.Chemical("NaOH", 0)],
        load_cases=[duty.LoadCase(share_percent=100, load_type="rotating")],
        overrides={"aB": 0.5},
    )
    assert duty.Duty(**read_fields(build(duty_pb2.Duty, given))) == given


def test_a_dict_builds_the_message_that_protobuf_makes_of_it():
    given = {
        "id": "é" * 70_000,
        "rejected_by_rule": {"a": -1, "": 0, "b": 2**31 - 1},
        "notes": ["", "x" * 127, "x" * 128],
        "parts": [{"usage": 0.0, "life": {}, "pv_mpa_m_s": -1e-300}, {}],
    }
    assert build(service_pb2.SelectResponse, given) == service_pb2.SelectResponse(**given)
