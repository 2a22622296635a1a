"""The duties that the first screen offers to start from."""

from typing import NamedTuple
from urllib.parse import urlencode


class Example(NamedTuple):
    about: str
    typed: dict[str, str]  # by the names of an address

    @property
    def link(self) -> str:
        return f"./?{urlencode(self.typed)}"


EXAMPLES = {
    "An excavator pivot": Example(
        "120 kN that reverses, in dirt",
        {
            "motion": "oscillating",
            "swing_deg": "60",
            "cycles_per_min": "4",
            "shaft_diameter_mm": "60",
            "radial_load_n": "120 kN",
            "load_type": "alternating",
            "machine": "excavator",
            "shaft_material": "hard chrome",
            "shaft_hardness_hrc": "55",
            "abrasive": "yes",
            "required_life_h": "8000",
        },
    ),
    "A pump in sea water": Example(
        "720 rpm on a stainless shaft",
        {
            "motion": "rotating",
            "speed_rpm": "720",
            "shaft_diameter_mm": "25",
            "radial_load_n": "400",
            "shaft_material": "316",
            "temperature_c": "15",
            "lubrication": "water",
            "chemicals": "sea water",
            "required_life_h": "3000",
        },
    ),
    "A slewing post": Example(
        "Two bushes and a thrust washer",
        {
            "motion": "oscillating",
            "swing_deg": "90",
            "cycles_per_min": "1",
            "shaft_diameter_mm": "60",
            "radial_load_n": "10 kN",
            "axial_load_n": "12 kN",
            "bearing_count": "2",
            "bearing_spacing_mm": "200",
            "load_offset_mm": "300",
            "required_life_h": "3000",
        },
    ),
    "A conveyor": Example(
        "In inches: 450 lbf on a 1 in shaft",
        {
            "units": "inch",
            "motion": "rotating",
            "speed_rpm": "40",
            "shaft_diameter_in": "1",
            "radial_load_lbf": "450",
            "load_type": "rotating",
            "temperature_f": "100",
            "required_life_h": "3500",
        },
    ),
    "A press linkage": Example(
        "Three load cases, one at rest",
        {
            "motion": "oscillating",
            "swing_deg": "40",
            "cycles_per_min": "10",
            "shaft_diameter_mm": "40",
            "required_life_h": "4000",
            "case1.name": "approach",
            "case1.share_percent": "60",
            "case1.radial_load_n": "4 kN",
            "case2.name": "pressing",
            "case2.share_percent": "15",
            "case2.radial_load_n": "25 kN",
            "case3.name": "holding",
            "case3.share_percent": "25",
            "case3.radial_load_n": "40 kN",
            "case3.cycles_per_min": "0",
        },
    ),
    "A steering link": Example(
        "A rod end with a male shank",
        {
            "motion": "oscillating",
            "swing_deg": "30",
            "cycles_per_min": "6",
            "shaft_diameter_mm": "20",
            "radial_load_n": "4 kN",
            "required_life_h": "2000",
            "forms": "rod_end",
            "shank": "male",
        },
    ),
}
