"""Life under a mixed duty. No handbook gives a method: adding damage linearly is our assumption."""

import math
from collections.abc import Iterable


def damage_per_hour(share: float, hours: float) -> float:
    """How much of the life one running hour uses up, through a case with this share of it."""
    return share / hours if hours else math.inf


def mixed_life(cases: Iterable[tuple[float, float]]) -> float:
    """The life in hours, from each case's share of the time and its life if it ran alone."""
    damage = sum(damage_per_hour(share, hours) for share, hours in cases)
    return 1 / damage if damage else math.inf
