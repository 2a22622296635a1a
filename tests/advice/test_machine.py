"""SelectMachine in the library, on the real catalog."""

import random
from decimal import Decimal
from itertools import combinations

import pytest
from support import duty

from plainbearing import Duty, InvalidInputError, Joint, LoadCase, Order, Selector, TooLargeError
from plainbearing.advice.machine import options
from plainbearing.domain.result import VERDICTS

DU_BUSHES = {"materials": ["DU"], "forms": ["bush"]}


def pivot(load_n, **changes):
    swinging = {"motion": "oscillating", "swing_deg": 60, "cycles_per_min": 6}
    return Duty(**{"shaft_diameter_mm": 40, "radial_load_n": load_n, **swinging, **changes})


def bill_of(machine):
    return {line.part_number: line.quantity for line in machine.bill}


def ids(answer):
    return [remark.id for remark in answer.remarks]


def fewest_by_brute_force(selector, duties, candidates, **wanted):
    """Evaluate every candidate for every duty, and try every bill, the shortest first."""
    serving = []
    for asked in duties:
        worst = VERDICTS.index(selector.screen(asked, **wanted).verdict)
        verdicts = {
            n: selector.evaluate(asked, n, detail="none").result.verdict for n in candidates
        }
        serving.append({n for n in candidates if VERDICTS.index(verdicts[n]) <= worst})
    useful = sorted(set().union(*serving))
    for count in range(1, len(duties) + 1):
        if any(all(own & {*bill} for own in serving) for bill in combinations(useful, count)):
            return count
    raise AssertionError("a part for each joint serves them all")


@pytest.mark.parametrize("seed", range(4))
def test_no_bill_of_any_whole_lengths_is_shorter(selector, seed):
    chance, wanted = random.Random(seed), {"materials": ["GAR-MAX"], "forms": ["bush"]}
    rooms = [chance.randrange(21, 60) for _ in range(4)]
    duties = [
        pivot(40 * room * chance.uniform(40, 75), max_length_mm=room, required_life_h=1000)
        for room in rooms
    ]
    sizes = [part.part_number for part in selector.list_parts(shaft_diameter_mm=40, **wanted)]
    numbers = [size.replace("xx", str(length)) for size in sizes for length in range(15, 61)]
    machine = selector.select_machine([Joint(duty=asked) for asked in duties], **wanted)
    assert machine.is_fewest
    assert len(machine.bill) == fewest_by_brute_force(selector, duties, {*numbers}, **wanted)
    for joint, asked in zip(machine.joints, duties, strict=True):
        own_best = selector.screen(asked, **wanted)
        assert joint.own_best == own_best.result.part.part_number
        assert VERDICTS.index(joint.verdict) <= VERDICTS.index(own_best.verdict)
        assert (
            joint.verdict == selector.evaluate(asked, joint.result.part.part_number).result.verdict
        )


def test_a_length_that_fills_one_joints_space_is_tried_in_the_others(selector):
    # At 34 MPa, the design load for a loader, 49.5 kN on a 40 mm pin needs 36.4 mm.
    heavy = {"machine": "loader linkage", "shaft_hardness_hrc": 58, "required_life_h": 100}
    joints = [
        Joint(duty=pivot(49_500, max_length_mm=37, **heavy)),
        Joint(duty=pivot(49_500, max_length_mm=60, **heavy)),
    ]
    machine = selector.select_machine(joints, materials=["GAR-MAX"])
    assert [(line.part.length_mm, line.quantity) for line in machine.bill] == [(37, 2)]
    assert machine.parts_joint_by_joint == 2
    assert ids(machine.joints[1])[0].startswith("own-best")


def test_a_sets_bush_is_shared_and_pairs_and_counts_multiply(selector):
    both_loads = {"axial_load_n": 1500, "bearing_count": 2, "bearing_spacing_mm": 100}
    joints = [
        Joint(name="arm", count=3, duty=pivot(9000, required_life_h=500, **both_loads)),
        Joint(name="link", count=2, duty=pivot(20_000, required_life_h=500)),
    ]
    machine = selector.select_machine(joints, materials=["DU"], forms=["bush", "thrust_washer"])
    by_form = {line.part.form: (line.quantity, line.joints) for line in machine.bill}
    assert by_form == {"bush": (3 * 2 + 2, ["arm", "link"]), "thrust_washer": (3, ["arm"])}
    assert len(machine.bill) == 2


def test_joints_that_fail_are_reported_and_spoil_nothing(selector):
    good = Joint(name="good", duty=duty(required_life_h=100))
    joints = [
        Joint(name="crushed", duty=pivot(5e6)),
        Joint(name="no speed", duty=duty(speed_rpm=None)),
        Joint(name="none of them", count=0, duty=duty()),
        Joint(name="unknown", duty=duty(), part_number="no such part"),
        good,
    ]
    machine = selector.select_machine(joints, **DU_BUSHES)
    crushed, no_speed, none_of_them, unknown, _ = machine.joints
    assert bill_of(machine) == bill_of(selector.select_machine([good], **DU_BUSHES))
    assert (crushed.verdict, crushed.result) == ("rejected", None) and crushed.reasons
    assert no_speed.error.problems[0].where == "duty.speed_rpm"
    assert none_of_them.error.problems[0].where == "count"
    assert unknown.error and unknown.verdict is None
    assert "joints-without-part" in ids(machine)


def test_a_partly_read_joint_is_review_and_does_not_sway_the_others(selector):
    light = Joint(duty=duty(radial_load_n=1000, required_life_h=100))
    heavy = Joint(duty=duty(required_life_h=900), unread=["The shock column was not read."])
    machine = selector.select_machine([light, heavy], **DU_BUSHES)
    assert machine.joints[0].result.part.part_number == machine.joints[0].own_best
    assert len(machine.bill) == 2
    assert machine.joints[1].verdict == machine.joints[1].result.verdict == "review"
    assert machine.joints[1].reasons[0] == heavy.unread[0]


def test_a_named_part_stays_and_the_others_share_it(selector):
    asked = duty(required_life_h=100)
    joints = [Joint(duty=asked, part_number="4050DU"), Joint(duty=asked)]
    assert bill_of(selector.select_machine(joints, **DU_BUSHES)) == {"4050DU": 2}


def test_a_joints_own_filter_holds(selector):
    joints = [Joint(duty=duty()), Joint(duty=duty(), filter={"materials": ["DP4"]})]
    machine = selector.select_machine(joints, **DU_BUSHES)
    assert [joint.result.part.material for joint in machine.joints] == ["DU", "DP4"]


def test_the_price_break_goes_by_the_whole_bill(tmp_path):
    rows = ["4030DU,1,5.00", "4030DU,50,2.00", "4040DU,1,3.00"]
    path = tmp_path / "offers.csv"
    path.write_text("Part number,Least quantity,Price,Currency\n" + ",EUR\n".join([*rows, ""]))
    selector = Selector(offers=path)
    joints = [Joint(count=count, duty=duty(required_life_h=100)) for count in (2, 3)]

    def cheapest(machines):
        order = Order(quantity=machines)
        return selector.select_machine(joints, rank_by="lowest_price", order=order, **DU_BUSHES)

    assert bill_of(cheapest(9)) == {"4040DU": 5}
    machine = cheapest(10)  # 20 and 30 pieces: neither joint reaches the break alone
    [line] = machine.bill
    assert (line.part_number, line.quantity, line.offer.quantity) == ("4030DU", 5, 50)
    assert line.offer.total == Decimal(100)
    assert [joint.result.offer.total for joint in machine.joints] == [40, 60]


def test_a_spent_budget_is_said_and_the_favourites_are_still_shared(selector, monkeypatch):
    monkeypatch.setattr(options, "MAX_SHARED_EVALUATIONS", 0)
    joints = [Joint(duty=duty(required_life_h=hours)) for hours in (100, 900)]
    machine = selector.select_machine(joints, **DU_BUSHES)
    assert (len(machine.bill), machine.parts_joint_by_joint) == (1, 2)
    assert not machine.is_fewest and "search-cut-short" in ids(machine)


def test_the_limits_of_a_call(selector):
    with pytest.raises(InvalidInputError, match="joints: is required"):
        selector.select_machine([])
    with pytest.raises(InvalidInputError, match=r"filter\.materials"):
        selector.select_machine([Joint(duty=duty())], materials=["cheese"])
    with pytest.raises(TooLargeError, match="limit is 200"):
        selector.select_machine([Joint(duty=duty())] * 201)
    mixed = duty(load_cases=[LoadCase(share_percent=2)] * 50)
    with pytest.raises(TooLargeError, match="550 load cases"):
        selector.select_machine([Joint(duty=mixed)] * 11)
