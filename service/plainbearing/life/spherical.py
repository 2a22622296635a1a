"""Load and life of spherical bushings: IKO spherical bushings catalog, formulas 1 to 8.

Forces are in N, the sphere's diameter in mm, speeds in mm/s and lives in cycles.
"""

import math


def equivalent_load(radial: float, axial: float, axial_factor: float) -> float:
    """Formula 2: P."""
    return radial + axial_factor * axial


def contact_pressure(load: float, capacity: float) -> float:
    """Formula 3: p, in MPa. `capacity` is Cdt, the dynamic capacity when warm."""
    return 100 * load / capacity


def sliding_velocity(sphere: float, half_angle_deg: float, cycles_per_min: float) -> float:
    """Formula 4: V."""
    return 5.82e-4 * sphere * half_angle_deg * cycles_per_min


def steel_life(
    factors: float, sphere: float, half_angle_deg: float, capacity: float, load: float
) -> float:
    """Formula 5: G. `factors` is b1 b2 b3."""
    return 3.18e5 * factors / (math.sqrt(sphere) * half_angle_deg) * (capacity / load) ** 2


def ptfe_life(
    direction_factor: float, distance_m: float, cycles_per_min: float, velocity: float
) -> float:
    """Formula 7: G, from the total sliding distance S."""
    return 16.67 * direction_factor * distance_m * cycles_per_min / velocity
