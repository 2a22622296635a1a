"""The branch and bound, against brute force on made-up machines."""

import random
from itertools import combinations

import pytest

from plainbearing.advice.machine.cover import fewest_parts


def made_up(chance, parts, joints, options):
    return [
        {
            frozenset(chance.sample(parts, chance.choice([1, 1, 2]))): chance.randrange(20)
            for _ in range(chance.randint(1, options))
        }
        for _ in range(joints)
    ]


def score(joints, chosen):
    cost = sum(joint[option] for joint, option in zip(joints, chosen, strict=True))
    return len(frozenset().union(*chosen)), cost


def brute_force(joints, parts):
    for count in range(1, len(parts) + 1):
        costs = []
        for bill in map(frozenset, combinations(parts, count)):
            usable = [[cost for need, cost in joint.items() if need <= bill] for joint in joints]
            if all(usable):
                costs.append(sum(map(min, usable)))
        if costs:
            return count, min(costs)
    raise AssertionError("all the parts together serve every joint")


@pytest.mark.parametrize("seed", range(4))
def test_the_count_and_the_cost_are_the_least(seed):
    chance, parts = random.Random(seed), list("abcdefghi")
    for _ in range(100):
        joints = made_up(chance, parts, chance.randint(1, 8), 7)
        cover = fewest_parts(joints)
        assert cover.is_fewest
        assert score(joints, cover.chosen) == brute_force(joints, parts)


def test_the_part_that_serves_most_joints_can_be_the_wrong_one():
    serves = {"wide": [0, 1, 3, 4], "left": [0, 1, 2], "right": [3, 4, 5]}
    joints = [{frozenset([part]): 0 for part in serves if j in serves[part]} for j in range(6)]
    assert frozenset().union(*fewest_parts(joints).chosen) == {"left", "right"}


def test_a_search_that_is_cut_short_says_so_and_still_serves_every_joint():
    chance, parts = random.Random(0), [frozenset([f"p{n}"]) for n in range(40)]
    joints = [{part: chance.randrange(20) for part in chance.sample(parts, 6)} for _ in range(60)]
    cover = fewest_parts(joints, max_steps=5000)
    one_by_one = [min(joint, key=joint.get) for joint in joints]
    assert not cover.is_fewest
    assert score(joints, cover.chosen) <= score(joints, one_by_one)
