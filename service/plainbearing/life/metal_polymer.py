"""Life of DU and DP4: GGB DU handbook (2023), 3.8, and GGB DP4 handbook (2025), 4.4.

Equation numbers are DU's. Forces are in N, lengths in mm, loads in MPa and lives in hours.
`factors` is the product aT aM aB.
"""

import math

# 3.8.5, 3.8.6 and 3.8.7
PU_COEFFICIENT = {"bore": 5.25e-5, "flange": 6.5e-4, "face": 3.34e-5}


def high_load_factor(load: float, load_limit: float) -> float:
    """3.8.4: aE. An overloaded bearing gets zero."""
    return max(0.0, (load_limit - load) / load_limit)


def modified_pu(
    surface: str, force: float, speed_rpm: float, land: float, high_load: float, factors: float
) -> float:
    """3.8.5 to 3.8.7. `land` is a bush's length, or a ring's outside less its inside diameter."""
    capacity = high_load * land * factors
    return PU_COEFFICIENT[surface] * force * speed_rpm / capacity if capacity else math.inf


def wear_life(constant: float, modified_pu: float, correction: float, sizing: float) -> float:
    """3.8.9 to 3.8.13, with aL as `correction` and aC as `sizing`. Never below zero."""
    return max(0.0, constant / modified_pu - correction) * sizing


def slideway_area_factor(length: float, width: float, force: float, load_limit: float) -> float:
    """3.8.14: aE1, in mm². An overloaded pad gets zero."""
    return max(0.0, length * width - force / load_limit)


def slideway_speed_factor(constant: float, factors: float, force: float, speed: float) -> float:
    """3.8.15: aE2. Here `factors` is aT aM, and the speed is in m/s."""
    return constant * factors / (force * speed)


def slideway_contact_factor(length: float, stroke: float) -> float:
    """3.8.16: aE3, the pad's area over the area that it sweeps."""
    return length / (length + stroke)


def slideway_life(factors: float, correction: float, sizing: float) -> float:
    """3.8.17, with `factors` as aE1 aE2 aE3. Never below zero."""
    return max(0.0, factors - correction) * sizing
