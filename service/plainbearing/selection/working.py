"""How each life formula reads in a trail."""

from plainbearing.life.metal_polymer import PU_COEFFICIENT
from plainbearing.rulebook.statement import Statement


def _formula(name: str, say: str, about: str, unit: str = "", **sections: str) -> Statement:
    return Statement(f"formula.{name}", say, sections, about=about, unit=unit)


HIGH_LOAD = _formula(
    "high-load-factor",
    "aE = (p_lim − p) / p_lim = ({load_limit_mpa} − {specific_load_mpa}) / {load_limit_mpa} = "
    "{_high_load}.",
    "_high_load",
    du="equation 3.8.4",
    dp4="equation 4.4.4",
)
MODIFIED_PU = {
    surface: _formula(
        "modified-pu",
        f"Modified pU = {PU_COEFFICIENT[surface]:g} F N / (aE {land} aT aM aB) = "
        f"{PU_COEFFICIENT[surface]:g} × "
        "{force_n} × {mean_speed_rpm} / ({_high_load} × {land_mm} × {temperature_factor} × "
        "{shaft_factor} × {size_factor}) = {_pu}.",
        "_pu",
        "MPa·m/s",
        du=f"equation 3.8.{number}",
        dp4=f"equation 4.4.{number}",
    )
    for surface, land, number in (
        ("bore", "B", 5),
        ("flange", "(Dfl − Di)", 6),
        ("face", "(Do − Di)", 7),
    )
}
WEAR_LIFE = _formula(
    "wear-life",
    "Wear life = (constant / pU − aL) aC = "
    "({wear_constant} / {_pu} − {life_correction_h}) × {sizing_factor} = {_wear} h.",
    "_wear",
    "h",
    du="equations 3.8.9 to 3.8.13",
    dp4="equations 4.4.9 to 4.4.13",
)
# The fact that holds Q, the one that holds the rate of those cycles, and the step.
FATIGUE_LIVES = [
    (
        counted,
        rate,
        _formula(
            "fatigue-life",
            f"Fatigue life = Q / (60 n) = {{{counted}}} / (60 × {{{rate}}}) = {{_{counted}}} h.",
            f"_{counted}",
            "h",
            du=f"equation {du}",
            dp4=f"equation {dp4}",
        ),
    )
    for counted, rate, du, dp4 in (
        ("swings_to_fatigue", "cycle_rate_per_min", "3.8.18", "4.4.14"),
        ("load_cycles_to_fatigue", "load_cycles_per_min", "3.8.19", "4.4.15"),
    )
]
SLIDEWAY = (
    _formula(
        "slideway-area",
        "aE1 = A − F / p_lim = {land_mm} × {_width} − {force_n} / {load_limit_mpa} = {_area}.",
        "_area",
        "mm²",
        du="equation 3.8.14",
        dp4="equation 4.4.16",
    ),
    _formula(
        "slideway-speed",
        "aE2 = constant aT aM / (F U) = {wear_constant} × {temperature_factor} × {shaft_factor} / "
        "({force_n} × {sliding_speed_m_s}) = {_pace}.",
        "_pace",
        du="equation 3.8.15",
        dp4="equation 4.4.17",
    ),
    _formula(
        "slideway-contact",
        "aE3 = A / AM = L / (L + stroke) = {land_mm} / ({land_mm} + {stroke_mm}) = {_contact}.",
        "_contact",
        du="equation 3.8.16",
        dp4="equation 4.4.18",
    ),
    _formula(
        "wear-life",
        "Wear life = (aE1 aE2 aE3 − aL) aC = "
        "({_area} × {_pace} × {_contact} − {life_correction_h}) × {sizing_factor} = {_wear} h.",
        "_wear",
        "h",
        du="equation 3.8.17",
        dp4="equation 4.4.19",
    ),
)
FIBER_HIGH_LOAD = _formula(
    "high-load-factor",
    "aE = ((p_lim − P) / p_lim) ^ a(B/Di) = (({load_limit_mpa} − {specific_load_mpa}) / "
    "{load_limit_mpa}) ^ {length_exponent} = {_high_load}.",
    "_high_load",
    fiber="equation 5.5.4",
)
_CYCLES = " = {_cycles} cycles, or {_wear} h at {cycle_rate_per_min} a minute."
FIBER_LIFE = _formula(
    "wear-life",
    "Life = Q / PV × aE aT aM aS aB = "
    "{cyclic_life_factor} / {pv_mpa_m_s} × {_high_load} × {temperature_factor} × "
    "{shaft_factor} × {finish_factor} × {size_factor}" + _CYCLES,
    "_wear",
    "h",
    fiber="equations 5.5.1 to 5.5.3 and Table 6",
)
STEEL_SPHERE_LIFE = _formula(
    "wear-life",
    "G = 318,000 b1 b2 b3 / (√dk β) × (Cdt / P)² = "
    "318,000 × {direction_factor} × {grease_factor} × {speed_factor} / "
    "(√{sphere_diameter_mm} × {half_angle_deg}) × ({warm_capacity_n} / {force_n})²" + _CYCLES,
    "_wear",
    "h",
    iko="formulas 5 and 6",
)
PTFE_SPHERE_LIFE = _formula(
    "wear-life",
    "G = 16.67 b1 S f / V = 16.67 × {direction_factor} × {sliding_distance_m} × "
    "{cycle_rate_per_min} / (1,000 × {sliding_speed_m_s})" + _CYCLES,
    "_wear",
    "h",
    iko="formulas 7 and 8",
)
DISTANCE_NEEDED = _formula(
    "distance-needed",
    "Running for {_hours} h needs a total sliding distance S of {_distance} m at p = "
    "{specific_load_mpa} MPa: "
    "read S off Fig. 5, and send it in overrides for a life.",
    "_distance",
    "m",
    iko="formula 7",
)
