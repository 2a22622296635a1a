"""SelectMachine on fifty joints, against a Select for each of them."""

import random
from typing import Any

from benchmarks.measure import in_turns, report
from plainbearing.api.convert import build
from plainbearing.api.service import Service
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.v1.service_pb2 import SelectMachineRequest, SelectRequest

JOINTS, MACHINES = 50, 3


def joint(chance: random.Random, shafts: list[int]) -> dict[str, Any]:
    """Return a pivot of a linkage. One in four has thrust too, and so may take a set."""
    shaft = chance.choice(shafts)
    load = round(chance.uniform(3, 45) * shaft**2)
    duty = {
        "shaft_diameter_mm": shaft,
        "max_length_mm": round(shaft * chance.uniform(0.7, 2)),
        "radial_load_n": load,
        "axial_load_n": load / 20 if chance.random() < 0.25 else None,
        "motion": "oscillating",
        "swing_deg": chance.randrange(15, 120),
        "cycles_per_min": chance.randrange(1, 12),
        "shaft_material": "hardened steel",
        "required_life_h": 2000,
    }
    return {"count": chance.randrange(1, 5), "duty": duty}


def run() -> None:
    service = Service(Rulebook())
    for label, shafts in (("five shafts", [20, 25, 30, 40, 50]), ("one shaft", [40])):
        _compare(service, label, shafts)


def _compare(service: Service, label: str, shafts: list[int]) -> None:
    chance, answers = random.Random(1), []
    machines = [[joint(chance, shafts) for _ in range(JOINTS)] for _ in range(MACHINES)]
    every_maker = {"makers": ["all"]}

    def together(joints: list[dict[str, Any]]) -> None:
        request = build(SelectMachineRequest, {"joints": joints, "filter": every_maker})
        answers.append(service.SelectMachine(request))

    def one_by_one(joints: list[dict[str, Any]]) -> None:
        for asked in joints:
            service.Select(build(SelectRequest, asked, filter=every_maker, skip_suggestions=True))

    whole, apart = (times[MACHINES // 2] for times in in_turns(machines, together, one_by_one))
    report(f"Machine / 50 Selects, {label}", f"{whole:.2f} s / {apart:.2f} s", whole / apart)
    for answer in answers:
        proof = "proven" if answer.is_fewest else "cut short"
        print(f"    {len(answer.bill)} parts, {proof}; {answer.parts_joint_by_joint} one by one")
