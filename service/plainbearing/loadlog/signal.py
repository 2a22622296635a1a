"""What any sampled channel needs: its noise, and its turning points."""

import math
from collections.abc import Sequence
from itertools import pairwise
from statistics import NormalDist, median

from plainbearing.loadlog.method import method

# A sixth difference cancels a smooth movement, even at ten samples a cycle, and leaves the noise.
_WEIGHTS = (1, -6, 15, -20, 15, -6, 1)
_MEDIAN_PER_SIGMA = NormalDist().inv_cdf(0.75) * math.hypot(*_WEIGHTS)
_PLACES_SAMPLED = 5000


def noise_band(values: Sequence[float]) -> float:
    """Estimate the width, from lowest to highest, of what the sensor shows when nothing changes."""
    limits = method().thresholds
    starts = range(0, len(values) - len(_WEIGHTS) + 1, len(values) // _PLACES_SAMPLED + 1)
    if not starts:
        return 0.0
    differences = (
        abs(sum(weight * values[start + i] for i, weight in enumerate(_WEIGHTS)))
        for start in starts
    )
    sigma = median(differences) / _MEDIAN_PER_SIGMA
    smallest_step = min((abs(b - a) for a, b in pairwise(values) if a != b), default=0.0)
    return max(limits.noise_sigmas * sigma, limits.noise_counts * smallest_step)


def turning_points(values: Sequence[float], span: range, band: float) -> list[int]:
    """Return the indexes of the highs and lows, by turns, that are more than `band` apart.

    >>> turning_points([0, 5, 4.9, 9, 2, 2.1], range(6), band=0.5)
    [0, 3, 4]
    """
    points = []
    low = high = span[0]
    direction = 0
    for index in span:
        value = values[index]
        if value > values[high]:
            high = index
        if value < values[low]:
            low = index
        if direction <= 0 and value - values[low] > band:
            points.append(low)
            direction, high = 1, index
        elif direction >= 0 and values[high] - value > band:
            points.append(high)
            direction, low = -1, index
    if direction:
        points.append(high if direction > 0 else low)
    return points
