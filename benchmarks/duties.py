"""Varied duties, so that no cache of answers could serve them."""

import random
from collections.abc import Iterator
from itertools import islice
from typing import Any

from plainbearing import Duty
from plainbearing.api.convert import build
from plainbearing.v1.service_pb2 import SelectRequest

COMMON_SHAFTS_MM = (12, 16, 20, 25, 30, 40, 50, 60)
SHAFTS = ["carbon steel", "stainless steel", "hard chrome", "case-hardened steel"]


def varied(seed: int, shafts_mm: tuple[float, ...] = (40,)) -> Iterator[dict[str, Any]]:
    """Light enough that ten parts or more serve a 40 mm shaft."""
    pick = random.Random(seed)
    while True:
        turning = {"motion": "rotating", "speed_rpm": pick.uniform(2, 40)}
        swinging = {
            "motion": "oscillating",
            "amplitude_deg": pick.uniform(10, 60),
            "cycles_per_min": pick.uniform(2, 30),
        }
        yield pick.choice([turning, swinging]) | {
            "shaft_diameter_mm": pick.choice(shafts_mm),
            "radial_load_n": pick.uniform(500, 8000),
            "load_type": pick.choice(["steady", "steady", "fluctuating"]),
            "temperature_c": pick.uniform(10, 70),
            "shaft_material": pick.choice(SHAFTS),
            "required_life_h": pick.choice([None, pick.uniform(100, 1000)]),
        }


def select_requests(
    seed: int, count: int, shafts_mm: tuple[float, ...] = (40,)
) -> list[SelectRequest]:
    duties = islice(varied(seed, shafts_mm), count)
    return [build(SelectRequest, {"duty": Duty(**fields)}) for fields in duties]
