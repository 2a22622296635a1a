"""Specific load and sliding speed. Equation numbers are those of the GGB DU handbook (2023).

Forces are in N, lengths in mm, loads in MPa and speeds in m/s.
"""

import math


def projected_load(force: float, length: float, width: float) -> float:
    """3.2.1 and 3.2.4: a bush (its bore is the width) or a pad."""
    return force / (length * width)


def washer_load(force: float, outside: float, inside: float) -> float:
    """3.2.2."""
    return 4 * force / (math.pi * (outside**2 - inside**2))


def flange_load(force: float, flange: float, inside: float) -> float:
    """3.2.3."""
    return force / (0.04 * (flange**2 - inside**2))


def mean_speed_rpm(amplitude_deg: float, cycles_per_min: float) -> float:
    """3.8.8: the rotation that slides as far as an oscillation."""
    return 4 * amplitude_deg * cycles_per_min / 360


def turning_speed(diameter: float, speed_rpm: float) -> float:
    """3.4.1 to 3.4.4. A washer or a flange rubs at its mean diameter."""
    return math.pi * diameter * speed_rpm / 60_000


def stroking_speed(stroke: float, cycles_per_min: float) -> float:
    """The mean speed of a movement that covers its stroke twice in a cycle."""
    return 2 * stroke * cycles_per_min / 60_000
