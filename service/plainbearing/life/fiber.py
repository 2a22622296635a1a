"""Life of fiber bushes: GGB fiber composite handbook (2025), 5.5 and 6. Loads are in MPa."""

import math


def high_load_factor(load: float, load_limit: float, length_exponent: float) -> float:
    """5.5.4: aE. An overloaded bush gets zero."""
    return math.pow(max(0.0, (load_limit - load) / load_limit), length_exponent)


def cyclic_life(life_factor: float, pv: float, high_load: float, factors: float) -> float:
    """5.5.1 to 5.5.3, in cycles. `factors` is aT aM aS aB, and PV is in MPa m/s."""
    return life_factor / pv * high_load * factors


def edge_stress(load: float, tilt_stress: float) -> float:
    """The stress at the end of a misaligned bush, with its wall taken as an elastic bed.

    This model is ours, in place of the handbook's graphs. `tilt_stress` is the bed's stiffness
    times the slope times the length. Under a light load the far end lifts off.
    """
    if load >= tilt_stress / 2:
        return load + tilt_stress / 2
    return math.sqrt(2 * tilt_stress * load)
