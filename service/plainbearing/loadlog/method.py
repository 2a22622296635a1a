"""The thresholds and heading words of method.yaml, which explains each of them."""

from functools import cache
from pathlib import Path

from plainbearing.formats.document import read_document
from plainbearing.formats.schema import Strict, Versioned


class Thresholds(Strict):
    gap_steps: float
    repeated_times_share: float
    widest_angle_step_deg: float
    noise_sigmas: float
    noise_counts: float
    noise_share: float
    noise_deg: float
    noise_mm: float
    rest_s: float
    rest_speed_share: float
    samples_per_stroke: int
    cycle_share: float
    cycle_noise_share: float
    reversal_share: float
    alternating_share: float
    cycle_crowding: float
    peak_share: float
    peak_ratio: float
    peaks_per_min: float
    least_load_share: float
    load_levels: int
    speed_ratio: float
    swing_ratio: float


class ReductionMethod(Versioned):
    thresholds: Thresholds
    trial_shafts_mm: list[float]
    trial_load_mpa: float
    seconds_in: dict[str, float]
    headings: dict[str, list[str]]


@cache
def method() -> ReductionMethod:
    path = Path(__file__).with_name("method.yaml")
    return ReductionMethod.model_validate(
        read_document(path.read_bytes(), path.name, encoding="utf-8").data
    )
