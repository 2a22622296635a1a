"""Finds the load and the speed on each surface of a part. A flanged bush has two."""

from collections.abc import Callable

from plainbearing.domain.part import Form
from plainbearing.life import loading, spherical
from plainbearing.rulebook.facts import Facts
from plainbearing.rulebook.statement import Entry, Statement


def _load(say: str, **sections: str) -> Statement:
    return Statement(
        "formula.specific-load",
        say + " = {specific_load_mpa} MPa.",
        sections,
        about="specific_load_mpa",
        unit="MPa",
    )


def _speed(say: str, **sections: str) -> Statement:
    return Statement(
        "formula.sliding-speed",
        say + " = {sliding_speed_m_s} m/s.",
        sections,
        about="sliding_speed_m_s",
        unit="m/s",
    )


_BORE = _load(
    "p = F / (Di B) = {force_n} / ({inside_diameter_mm} × {land_mm})",
    du="equation 3.2.1",
    dp4="equation 4.3.1",
    fiber="equation 5.2.1",
)
_FLANGED_BORE = _load(
    "p = F / (Di (B − flange)) = {force_n} / ({inside_diameter_mm} × ({length_mm} − "
    "{flange_thickness_mm}))",
    du="equation 3.2.1",
    dp4="equation 4.3.1",
)
_FLANGE = _load(
    "p = F / (0.04 (Dfl² − Di²)) = {force_n} / (0.04 × ({flange_diameter_mm}² − "
    "{inside_diameter_mm}²))",
    du="equation 3.2.3",
    dp4="equation 4.3.3",
)
_FACE = _load(
    "p = 4 F / (π (Do² − Di²)) = 4 × {force_n} / (π × ({outside_diameter_mm}² − {_face_bore}²))",
    du="equation 3.2.2",
    dp4="equation 4.3.2",
    fiber="5.2, on the projected area",
)
_PAD = _load(
    "p = F / (L W) = {force_n} / ({land_mm} × {_width})",
    du="equation 3.2.4",
    dp4="equation 4.3.4",
    fiber="5.2, on the projected area",
)
_SPHERE = _load(
    "p = 100 P / Cdt = 100 × {force_n} / ({capacity_factor} × {dynamic_capacity_n})",
    iko="formulas 1 and 3",
)
_EQUIVALENT_LOAD = Statement(
    "formula.equivalent-load",
    "P = Fr + Y Fa = {radial_load_n} + {axial_factor} × {axial_load_n} = {force_n} N.",
    {"iko": "formula 2"},
    about="force_n",
    unit="N",
)
_MEAN_SPEED = Statement(
    "formula.mean-speed",
    "N = 4 φ n / 360 = 4 × {amplitude_deg} × {cycles_per_min} / 360 = {mean_speed_rpm} rpm.",
    {"du": "equation 3.8.8", "dp4": "equation 4.4.8", "fiber": "equation 5.3.3"},
    about="mean_speed_rpm",
    unit="1/min",
)
_TURNING = _speed(
    "U = π D N / 60,000 = π × {sliding_diameter_mm} × {mean_speed_rpm} / 60,000",
    du="3.4",
    dp4="4.3",
    fiber="equation 5.3.1",
)
_STROKING = Statement(
    "formula.sliding-speed",
    "U = 2 × stroke × n / 60,000 = 2 × {stroke_mm} × {cycles_per_min} / 60,000 = "
    "{sliding_speed_m_s} m/s.",
    "The mean speed, there and back",
    about="sliding_speed_m_s",
    unit="m/s",
)
_SPHERE_SPEED = _speed(
    "V = 5.82e-7 dk β f = 5.82e-7 × {sphere_diameter_mm} × {half_angle_deg} × {cycle_rate_per_min}",
    iko="formula 4",
)


def loaded_surfaces(form: Form | None, facts: Facts) -> list[str]:
    return [surface for surface, load in _SURFACES.get(form, ()) if facts[load]]


def load_surface(surface: str, facts: Facts, trail: list[Entry]) -> None:
    """Adds the surface's figures to `facts`, but for any that cannot be worked out."""
    facts["surface"] = surface
    _LOADERS[surface](facts, trail)
    if facts["specific_load_mpa"] is not None and facts["sliding_speed_m_s"] is not None:
        facts["pv_mpa_m_s"] = facts["specific_load_mpa"] * facts["sliding_speed_m_s"]


def _bore(facts: Facts, trail: list[Entry]) -> None:
    bore, flanged = facts["inside_diameter_mm"], facts["form"] == "flanged_bush"
    land = facts["length_mm"] - (facts["flange_thickness_mm"] if flanged else 0)
    facts["land_mm"], facts["_width"], facts["sliding_diameter_mm"] = land, bore, bore
    force = facts["radial_load_n"]
    _press(facts, force, facts["peak_load_n"], loading.projected_load(force, land, bore))
    trail.append((_FLANGED_BORE if flanged else _BORE, "info", facts))
    _slide(facts, trail)


def _pad(facts: Facts, trail: list[Entry]) -> None:
    facts["land_mm"] = length = facts["pad_length_mm"] or facts["length_mm"]
    facts["_width"] = width = facts["pad_width_mm"] or facts["width_mm"]
    force = facts["radial_load_n"]
    _press(facts, force, facts["peak_load_n"], loading.projected_load(force, length, width))
    trail.append((_PAD, "info", facts))
    _slide(facts, trail)


def _flange(facts: Facts, trail: list[Entry]) -> None:
    if facts["flange_diameter_mm"]:
        _ring(
            facts,
            trail,
            facts["flange_diameter_mm"],
            facts["inside_diameter_mm"],
            loading.flange_load,
            _FLANGE,
        )


def _face(facts: Facts, trail: list[Entry]) -> None:
    # The lining of a flanged washer bends away into its spigot, so only the flat beyond counts.
    inner = "flange_diameter_mm" if facts["form"] == "flanged_washer" else "inside_diameter_mm"
    facts["_face_bore"] = facts[inner]
    _ring(facts, trail, facts["outside_diameter_mm"], facts[inner], loading.washer_load, _FACE)


def _ring(
    facts: Facts,
    trail: list[Entry],
    outside: float,
    inside: float,
    formula: Callable[..., float],
    statement: Statement,
) -> None:
    facts["land_mm"], facts["sliding_diameter_mm"] = outside - inside, (outside + inside) / 2
    force = facts["axial_load_n"]
    _press(
        facts,
        force,
        None if facts["radial_load_n"] else facts["peak_load_n"],
        formula(force, outside, inside),
    )
    trail.append((statement, "info", facts))
    _slide(facts, trail)


def _press(facts: Facts, force: float, peak: float | None, specific_load: float) -> None:
    facts["force_n"], facts["peak_force_n"] = force, peak or force
    facts["specific_load_mpa"] = specific_load
    facts["peak_specific_load_mpa"] = specific_load * (peak / force) if peak else specific_load


def _slide(facts: Facts, trail: list[Entry]) -> None:
    motion = facts["motion"]
    if motion == "static":
        facts["sliding_speed_m_s"] = 0.0
    elif motion == "linear":
        facts["sliding_speed_m_s"] = loading.stroking_speed(
            facts["stroke_mm"], facts["cycles_per_min"]
        )
        trail.append((_STROKING, "info", facts))
    elif diameter := facts["sliding_diameter_mm"]:
        facts["sliding_speed_m_s"] = loading.turning_speed(diameter, facts["mean_speed_rpm"])
        if motion == "oscillating":
            trail.append((_MEAN_SPEED, "info", facts))
        trail.append((_TURNING, "info", facts))


def _sphere(facts: Facts, trail: list[Entry]) -> None:
    facts["sliding_diameter_mm"] = sphere = facts["sphere_diameter_mm"]
    if axial_factor := facts["axial_factor"]:
        radial, axial = facts["radial_load_n"], facts["axial_load_n"]
        facts["force_n"] = spherical.equivalent_load(radial, axial, axial_factor.high)
        facts["peak_force_n"] = spherical.equivalent_load(
            facts["peak_load_n"] or radial, axial, axial_factor.high
        )
        trail.append((_EQUIVALENT_LOAD, "info", facts))
    if axial_factor and facts["capacity_factor"] and facts["capacity_factor"].low > 0:
        facts["warm_capacity_n"] = capacity = (
            facts["capacity_factor"].low * facts["dynamic_capacity_n"]
        )
        force = facts["force_n"]
        _press(facts, force, facts["peak_force_n"], spherical.contact_pressure(force, capacity))
        trail.append((_SPHERE, "info", facts))
    if facts["motion"] == "static":
        facts["sliding_speed_m_s"] = 0.0
    elif half_angle := facts["half_angle_deg"]:
        facts["sliding_speed_m_s"] = (
            spherical.sliding_velocity(sphere, half_angle, facts["cycle_rate_per_min"]) / 1000
        )
        trail.append((_SPHERE_SPEED, "info", facts))


_LOADERS = {"bore": _bore, "flange": _flange, "face": _face, "pad": _pad, "sphere": _sphere}
_SURFACES: dict[Form | None, list[tuple[str, str]]] = {
    "bush": [("bore", "radial_load_n")],
    "flanged_bush": [("bore", "radial_load_n"), ("flange", "axial_load_n")],
    "thrust_washer": [("face", "axial_load_n")],
    "flanged_washer": [("face", "axial_load_n")],
    "plate": [("pad", "radial_load_n")],
    "spherical": [("sphere", "radial_load_n")],
}
