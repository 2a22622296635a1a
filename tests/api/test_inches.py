"""Seeded duties over every RPC that takes `units`: no metric figure is left, and notes have ids."""

import ast
import random
import re

import pytest
from support import ROOT

from plainbearing.api.service import REQUESTS, Service
from plainbearing.rulebook.rulebook import Rulebook

METRIC = re.compile(r"\d\s?(?:mm²?|µm|k?N(?:·m)?|MPa|°C|K|m/s|mm/s)(?![\w²])")
# A sum holds only in the units that its maker prints, and is followed by its result in inch units.
INCH = r"(?:in|µin|lbf|psi|°F|ft/min|in/s)"
CONVERTED_BESIDE = re.compile(rf"{METRIC.pattern}[^\s]* \([^()]*\d {INCH}\b[^()]*\)")
NOT_SENTENCES = ("source", "part_number", "unit", "doubt", "corrections")
SIZED = ("DU", "DP4", "GAR-MAX", "HPM")
SURROUNDINGS = [
    {},
    {"lubrication": "LUBRICATION_GREASE", "relubrication_interval_h": 100, "abrasive": True},
    {"lubrication": "LUBRICATION_OIL", "lubricant": "ISO VG 46", "shaft_roughness_rz_um": 6.3},
    {"lubrication": "LUBRICATION_WATER", "shaft_material": "316", "housing_material": "aluminium"},
    {"chemicals": [{"name": "sulphuric acid", "concentration_percent": 10}], "damp": True},
    {"misalignment_deg": 0.5, "min_temperature_c": -60, "machine": "excavator"},
    {"bearing_count": 2, "bearing_spacing_mm": 120, "load_offset_mm": 90, "tilting_moment_nm": 50},
    {"axial_load_n": 3000, "housing_outside_diameter_mm": 140, "shaft_roughness_um": 1.6},
    {"max_length_mm": 12, "max_outside_diameter_mm": 110, "burnishing_mm": 0.03},
    {"peak_load_n": 400_000, "service_factor": 1.5, "shaft_yield_mpa": 300},
    {"load_cases": [{"share_percent": 80}, {"share_percent": 20, "radial_load_n": 30_000}]},
    {"shaft_diameter_mm": 39.97, "boring_mm": 0.02, "shaft_hardness_hrc": 20},
]
MOVEMENTS = [
    {"motion": "MOTION_ROTATING", "speed_rpm": 20},
    {"motion": "MOTION_ROTATING", "speed_rpm": 1500},
    {"motion": "MOTION_OSCILLATING", "swing_deg": 40, "cycles_per_min": 8},
    {"motion": "MOTION_LINEAR", "stroke_mm": 150, "cycles_per_min": 10},
    {"motion": "MOTION_STATIC"},
]


def duties(count):
    pick = random.Random(7)
    for index in range(count):
        yield {
            "shaft_diameter_mm": pick.choice([12, 25.4, 40, 40, 41, 80]),
            "radial_load_n": pick.choice([800, 6000, 40_000, 300_000]),
            "load_type": pick.choice([None, "LOAD_TYPE_FLUCTUATING", "LOAD_TYPE_ALTERNATING"]),
            "temperature_c": pick.choice([None, 60, 140, 300]),
            "required_life_h": pick.choice([None, 2000]),
            **pick.choice(MOVEMENTS),
            **SURROUNDINGS[index % len(SURROUNDINGS)],
        }


def questions(duty, index):
    """Yield each RPC's name with the fields of a request for this duty."""
    everyone = {"makers": ["all"]}
    yield "Select", {"duty": duty, "filter": everyone, "limit": 25}
    yield "Screen", {"duty": duty}
    yield "Size", {"duty": duty, "material": SIZED[index % len(SIZED)]}
    yield "Narrow", {"duty": {k: v for k, v in duty.items() if k != "shaft_diameter_mm"}}
    yield "SelectMachine", {"joints": [{"duty": duty}, {"duty": duty | {"radial_load_n": 900}}]}
    for number in ("4030DU", "BB4026DU", "GE40ES", "EGB4030-E40"):
        yield "Evaluate", {"duty": duty, "part_number": number, "with_headroom": True}
    yield "Select", {"duty": duty, "filter": everyone | {"forms": ["FORM_ROD_END"]}}
    yield "FindSubstitutes", {"duty": duty if index % 2 else None, "part_number": "4030DU"}


def messages_in(message):
    yield message
    for field, value in message.ListFields():
        if field.message_type and not field.message_type.GetOptions().map_entry:
            for inner in value if field.is_repeated else [value]:
                yield from messages_in(inner)


def sentences_of(message):
    for field, value in message.ListFields():
        if field.type == field.TYPE_STRING and field.name not in NOT_SENTENCES:
            yield from value if field.is_repeated else [value]


def sweep(count, units="UNITS_INCH"):
    """Return every message in the answers, by RPC, without the steps of equations."""
    service = Service(Rulebook([]))
    equations = {equation.id for equation in service.rulebook.ruleset.equations}
    answers = {}
    for index, duty in enumerate(duties(count)):
        for rpc, fields in questions(duty, index):
            response = service.call(rpc, REQUESTS[rpc](units=units, **fields))
            answers.setdefault(rpc, []).extend(
                inner
                for inner in messages_in(response)
                if getattr(inner, "id", "") not in equations
            )
    return answers


@pytest.fixture(scope="module")
def answers():
    return sweep(2 * len(SURROUNDINGS))


def metric_left(answers):
    return {
        sentence
        for messages in answers.values()
        for message in messages
        for sentence in sentences_of(message)
        if METRIC.search(CONVERTED_BESIDE.sub("", sentence))
    }


def test_every_rpc_with_units_is_swept(answers):
    fields = {rpc: request.DESCRIPTOR.fields_by_name for rpc, request in REQUESTS.items()}
    assert answers.keys() == {rpc for rpc in fields if "units" in fields[rpc]}
    said = " ".join(text for message in answers["Select"] for text in sentences_of(message))
    assert all(f" {unit}" in said for unit in ("in", "lbf", "psi", "°F"))


def test_no_metric_figure_is_left_outside_an_equation(answers):
    assert not metric_left(answers)
    assert len(metric_left(sweep(1, "UNITS_METRIC"))) > 20  # so the search can find one


def ids_in_the_source():
    """Yield each id that is spelled out in a Remark. The pages and load logs have their own."""
    package = ROOT / "service/plainbearing"
    for path in package.rglob("*.py"):
        if path.relative_to(package).parts[0] not in ("web", "loadlog"):
            for node in ast.walk(ast.parse(path.read_bytes())):
                is_remark = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Remark"
                if is_remark and isinstance(node.args[0], ast.Constant):
                    yield node.args[0].value


def test_every_note_has_an_id_that_the_manual_lists(answers):
    listed = set(re.findall(r"`([a-z-]+)`", (ROOT / "docs/duty.md").read_text(encoding="utf-8")))
    ids = set(ids_in_the_source()) - {""}  # a client gives that to the notes of an older server
    for message in (message for messages in answers.values() for message in messages):
        if hasattr(message, "remarks"):
            assert [remark.message for remark in message.remarks] == list(message.notes)
            ids |= {remark.id for remark in message.remarks}
    assert {own for own in ids if not own.startswith("look-at-")} <= listed
