"""Finds the fewest parts that give each joint one of its options, by branch and bound.

This is set cover, except that an option may need two parts. The search is bounded by a count, so
its answer never depends on the clock.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from plainbearing.domain.cancellation import checkpoint

MAX_STEPS = 3_000_000  # options looked at, for the whole machine

Parts = frozenset[str]  # part numbers
Options = Mapping[Parts, int]  # of one joint: the cost of each, which only breaks ties
_Uses = dict[tuple[int, Parts], int]  # of one part: the cost in each joint, beside each partner


class Cover(NamedTuple):
    """The option that each joint gets, and whether it is proven that no fewer parts would do."""

    chosen: list[Parts]
    is_fewest: bool


def fewest_parts(joints: Sequence[Options], max_steps: int = MAX_STEPS) -> Cover:
    """Choose an option for each joint: the fewest different parts, and then the least cost.

    Each joint needs at least one option. If the steps run out, the best so far is returned, and
    it never has more parts than the joints' cheapest options have.

    >>> a, b = frozenset("a"), frozenset("b")
    >>> fewest_parts([{a: 0, b: 1}, {b: 0}]).chosen == [b, b]
    True
    """
    chosen: dict[int, Parts] = {}
    is_fewest = True
    for group in sorted(_groups(joints), key=len):
        own = [joints[index] for index in group]
        share = max_steps * len(group) // (len(joints) - len(chosen))
        start = frozenset[str]().union(*(min(joint, key=joint.__getitem__) for joint in own))
        # Far more parts can be set aside when costs do not count, so the number is settled first.
        by_number = _Search([dict.fromkeys(joint, 0) for joint in own], share)
        parts = by_number.improve(start)
        is_fewest = is_fewest and by_number.steps_left >= 0
        by_cost = _Search(own, by_number.steps_left // 2)
        parts = by_cost.improve(min(start, parts, key=by_cost.score))
        max_steps -= share - max(by_number.steps_left // 2, 0) - max(by_cost.steps_left, 0)
        for index, joint in zip(group, own, strict=True):
            chosen[index] = min(filter(parts.issuperset, joint), key=joint.__getitem__)
    return Cover([chosen[index] for index in range(len(joints))], is_fewest)


def _groups(joints: Sequence[Options]) -> list[list[int]]:
    """Return the joints' indexes in groups that share no part, as those on different shafts."""
    groups: list[tuple[set[str], list[int]]] = []
    for index, joint in enumerate(joints):
        parts, members, apart = set[str]().union(*joint), [index], []
        for other_parts, others in groups:
            if parts.isdisjoint(other_parts):
                apart.append((other_parts, others))
            else:
                parts |= other_parts
                members += others
        groups = [*apart, (parts, sorted(members))]
    return [members for _, members in groups]


class _Search:
    """A depth-first search over one group of joints."""

    def __init__(self, joints: Sequence[Options], steps: int) -> None:
        self.steps_left = steps
        self._all = joints
        self._joints = _without_dominated(joints)
        self._least_cost = sum(min(joint.values()) for joint in joints)
        self._seen: set[Parts] = set()

    def score(self, parts: Parts) -> tuple[int, int]:
        """Return the number of parts that serve every joint, and their cost."""
        return len(parts), _cost(self._all, parts)

    def improve(self, known: Parts) -> Parts:
        """Return the best parts that are found, given some that are known to serve every joint."""
        self._best, self._best_score = known, self.score(known)
        self._extend(frozenset(), self._joints)
        return self._best

    def _extend(self, parts: Parts, waiting: Sequence[Options]) -> None:
        """Try each way of adding to `parts` until the joints that are `waiting` are served."""
        checkpoint()
        self._seen.add(parts)
        self.steps_left -= sum(map(len, waiting))
        waiting = [joint for joint in waiting if not any(map(parts.issuperset, joint))]
        if not waiting:
            self.steps_left -= sum(map(len, self._joints))
            if (score := (len(parts), _cost(self._joints, parts))) < self._best_score:
                self._best, self._best_score = parts, score
            return
        needs = sorted(([option - parts for option in joint] for joint in waiting), key=len)
        bound = len(parts) + _least_more(needs), self._least_cost
        if bound >= self._best_score:
            return
        # The joint with the fewest options is served next, first by the parts that most can use.
        users = Counter(part for need in needs for part in set[str]().union(*need))
        for more in sorted(needs[0], key=lambda more: (len(more), -sum(users[p] for p in more))):
            if self.steps_left < 0 or bound >= self._best_score:
                return
            wider = parts | more
            if wider not in self._seen and (len(wider), self._least_cost) < self._best_score:
                self._extend(wider, waiting)


def _cost(joints: Sequence[Options], parts: Parts) -> int:
    return sum(min(cost for option, cost in joint.items() if option <= parts) for joint in joints)


def _least_more(needs: Sequence[Sequence[Parts]]) -> int:
    """Return a lower bound on the parts still needed: joints that share none each need theirs."""
    taken: set[str] = set()
    count = 0
    for need in needs:
        if all(map(taken.isdisjoint, need)):
            taken.update(*need)
            count += min(map(len, need))
    return count


def _without_dominated(joints: Sequence[Options]) -> Sequence[Options]:
    """Leave out each part that another could replace everywhere, at no greater cost."""
    while dominated := set(_dominated(joints)):
        joints = [
            {option: cost for option, cost in joint.items() if dominated.isdisjoint(option)}
            for joint in joints
        ]
    return joints


def _dominated(joints: Sequence[Options]) -> Iterator[str]:
    uses: dict[str, _Uses] = defaultdict(dict)
    for index, joint in enumerate(joints):
        for option, cost in joint.items():
            for part in sorted(option):
                uses[part][index, option - {part}] = cost
    # In this order, a part can be replaced only by one that comes before it.
    in_order = sorted(uses, key=lambda part: (-len(uses[part]), sum(uses[part].values())))
    kept_for: dict[tuple[int, Parts], list[_Uses]] = defaultdict(list)
    for part in in_order:
        checkpoint()
        own = uses[part]
        if any(_can_replace(other, own) for other in kept_for[next(iter(own))]):
            yield part
        else:
            for use in own:
                kept_for[use].append(own)


def _can_replace(other: _Uses, own: _Uses) -> bool:
    return all(use in other and other[use] <= cost for use, cost in own.items())
