"""Whether a substitute runs on the shaft that was made for the original."""

from plainbearing.domain.part import Limits, Part
from plainbearing.domain.result import Outcome, Step
from plainbearing.domain.units import measure

_PLACES = 3  # tables in inches and in millimetres agree only to a micrometre


def on_old_shaft(part: Part, original: Part) -> Step | None:
    """Return what is wrong with the part's clearance on the original's shaft, or None.

    The original's shaft is taken to lie within the limits that are printed for it.
    """
    bore = _fitted_bore(part)
    if bore is None:
        return None
    shaft = _both_ends(original.limits_mm.get("shaft"))
    if shaft is None:
        return _on_unknown_shaft(bore[1], original)
    least, most = round(bore[0] - shaft[1], _PLACES), round(bore[1] - shaft[0], _PLACES)
    usual = _both_ends(part.limits_mm.get("clearance") or original.limits_mm.get("clearance"))
    if most <= 0:
        return _step("reject", f"It jams on the original's shaft, by {_mm(-most)} or more.")
    if least < 0:
        is_likely = least + most <= 0  # at the middle of both tolerances
        message = f"It may bind on the original's shaft, by up to {_mm(-least)}: measure the shaft."
        return _step("review" if is_likely else "caution", message)
    if usual and least > usual[1]:
        message = (
            f"It is loose on the original's shaft: the clearance is at least {_mm(least)}, "
            f"against a usual maximum of {_mm(usual[1])}."
        )
        return _step("review", message)
    return None


def _on_unknown_shaft(greatest_bore_mm: float, original: Part) -> Step | None:
    """Return a doubt for a bore that no shaft of the nominal size can enter."""
    nominal = original.inside_diameter_mm or 0
    if round(nominal - greatest_bore_mm, _PLACES) <= 0:
        return None
    message = (
        f"Its fitted bore is at most {_mm(greatest_bore_mm)}, so a shaft of {_mm(nominal)} "
        "will not enter: measure the original's shaft."
    )
    return _step("review", message)


def _fitted_bore(part: Part) -> tuple[float, float] | None:
    """Return a bush's bore once pressed in, in mm: as printed, or from its shaft and clearance."""
    if part.form not in ("bush", "flanged_bush"):
        return None
    if printed := _both_ends(part.limits_mm.get("fitted_bore")):
        return printed
    shaft, clearance = (_both_ends(part.limits_mm.get(name)) for name in ("shaft", "clearance"))
    if shaft and clearance:
        return shaft[1] + clearance[0], shaft[0] + clearance[1]
    return None


def _both_ends(limits: Limits | None) -> tuple[float, float] | None:
    if limits is None or limits.min is None or limits.max is None:
        return None
    return limits.min, limits.max


def _mm(length: float) -> str:
    return measure(length, "mm")


def _step(outcome: Outcome, message: str) -> Step:
    source = "The printed limits of the two parts"
    return Step("substitute.shaft", outcome, message, source).having(topic="fit")
