"""The facts that the service gives to the rules, and when each is known."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from enum import IntEnum
from typing import Any, Literal, NamedTuple, get_args

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.schema import Hazard
from plainbearing.domain.duty import ANY_MOVEMENT, CHOICES, DEFAULTS, FLAGS, QUANTITIES
from plainbearing.domain.part import (
    FORMS,
    HANDS,
    LIMIT_FACTS,
    PART_FLAGS,
    PART_QUANTITIES,
    SHANKS,
    SUPPLIES,
)
from plainbearing.words.vocabulary import Vocabulary

Facts = dict[str, Any]  # by name; one that is not known is None, or absent
# The flow keeps these among the facts, under names that no rule can read or set.
OVERRIDES = ":overrides"
WEAR_METHOD = ":wear_method"
CUSTOMER = "customer"
FactType = Literal["flag", "number", "band", "word", "words", "text"]

# Zero where the duty leaves them out: a shaft that swings turns at no speed.
ZERO_BY_DEFAULT = (*ANY_MOVEMENT, "radial_load_n", "axial_load_n", "burnishing_mm", "boring_mm")
RATINGS = ("satisfactory", "acceptable", "unsatisfactory", "unlisted", "unknown")
SURFACES = ("bore", "flange", "face", "pad", "sphere")
LIFE_STATES = ("rated", "bounded", "unknown", "unlimited")
LIFE_FACTOR = "life_factor"  # declared in the rules, and set only by a site
LIVES = ("wear_h", "fatigue_h")
# What the equations of loading work out for each surface: its unit and its meaning.
SURFACE_FIGURES = {
    "force_n": ("N", "The load on the surface; on a sphere, the equivalent load."),
    "peak_force_n": ("N", "The same at its peak."),
    "specific_load_mpa": ("MPa", "The load on the projected area."),
    "peak_specific_load_mpa": ("MPa", "The same at its peak."),
    "sliding_speed_m_s": ("m/s", "The mean sliding speed."),
    "pv_mpa_m_s": ("MPa·m/s", "The specific load times the sliding speed."),
    "sliding_diameter_mm": ("mm", "The diameter at which the surface rubs."),
    "land_mm": ("mm", "The length of a bore or pad; a ring's outside less its inside diameter."),
    "land_width_mm": ("mm", "The width of a pad, or the bore of a bush."),
    "warm_capacity_n": ("N", "A spherical bushing's dynamic capacity at its temperature."),
}
_OF_A_SET = {
    "bush_bore_mm": ("mm", "The bore of the bush that a washer lies beside."),
    "bush_outside_diameter_mm": ("mm", "Its outside diameter."),
    "bush_length_mm": ("mm", "Its length."),
    "washers_at_bush": ("", "The washers at that one bush: 1, or 2 for a thrust that reverses."),
}
CHART_TOPICS = ("load", "shock", "speed", "contamination", "misalignment", "machinability")


class Stage(IntEnum):
    """A rule runs at the first stage at which all that it reads is known."""

    DUTY = 0
    MATERIAL = 1
    CHEMICAL = 2  # once for each chemical and material; later stages do not see its facts
    LOAD = 3  # from here on, once for each surface that carries load
    PART = 4
    RATE = 5
    LIFE = 6
    SET = 7  # on a washer, for each bush that it may lie beside
    DRAWING = 8


class Fact(NamedTuple):
    type: FactType
    stage: Stage
    means: str
    unit: str = ""
    words: tuple[str, ...] = ()
    optional: bool = True  # a figure that may not be known
    symbol: str = ""
    within: tuple[float, float] | None = None

    @property
    def unset(self) -> bool | None:
        """Its value until a rule sets it."""
        return False if self.type == "flag" else None


def given_facts(catalog: Catalog, words: Mapping[str, Vocabulary]) -> dict[str, Fact]:
    """Return the facts that rules can read without any rule setting them, by name."""
    return dict(
        (
            *_duty_facts(words),
            *_material_facts(catalog),
            *_chemical_facts(words["chemical"]),
            *_part_facts(),
            *_numbers(Stage.SET, True, **_OF_A_SET),
        )
    )


def names_given() -> list[str]:
    """Return the names of the given facts, except a material's, which the catalog names."""
    words: dict[str, Vocabulary] = defaultdict(lambda: Vocabulary(""))
    given = (*_duty_facts(words), *_chemical_facts(words["chemical"]), *_part_facts())
    return [*(name for name, _ in given), "material_kind", "needs_lubricant", "tolerates"]


def _numbers(
    stage: Stage, optional: bool, **units_and_meanings: tuple[str, str]
) -> Iterator[tuple[str, Fact]]:
    for name, (unit, means) in units_and_meanings.items():
        yield name, Fact("number", stage, means, unit, optional=optional)


def _duty_facts(words: Mapping[str, Vocabulary]) -> Iterator[tuple[str, Fact]]:
    stage, field = Stage.DUTY, "The duty's field."
    always = {*DEFAULTS, *ZERO_BY_DEFAULT, "min_temperature_c", "load_cycles_per_min"}
    always.add("service_factor")
    for name, quantity in QUANTITIES.items():
        within = (min(0, quantity.least), quantity.most)
        yield (
            name,
            Fact("number", stage, field, quantity.unit, optional=name not in always, within=within),
        )
    for name in FLAGS:
        yield name, Fact("flag", stage, field)
    means = "The order's customer, or empty. A comparison ignores its letter case."
    yield CUSTOMER, Fact("text", stage, means)
    yield "lubricant_is_named", Fact("flag", stage, "The duty has a lubricant or chemicals.")
    for name, choices in CHOICES.items():
        yield name, Fact("word", stage, field, words=choices, optional=False)
    shaft, housing, chemical = words["shaft_material"], words["housing_material"], words["chemical"]
    vocabularies: dict[str, tuple[FactType, tuple[str, ...], str]] = {
        "shaft_material": ("word", shaft.names, field),
        "shaft_kind": ("word", shaft.kinds, "The class of the shaft's material."),
        "housing_material": ("word", housing.names, field),
        "housing_kind": ("word", housing.kinds, "The class of the housing's material."),
        "machine": ("word", ("none", *words["machine"].names), field),
        "lubricant": ("word", ("none", *chemical.names), "The lubricant or the process fluid."),
        "lubricant_kind": ("word", ("none", *chemical.kinds), "Its class."),
        "grease_additives": ("words", words["grease_additive"].names, field),
        "chemicals": ("words", chemical.names, "The duty's chemicals, and its lubricant."),
        "defaulted": (
            "words",
            tuple(DEFAULTS),
            "The fields that were not given, so took a default.",
        ),
        "traits": ("words", words["trait"].names, "What the duty's words say that no field holds."),
        "chemical_kinds": ("words", chemical.kinds, "Their classes."),
    }
    for name, (fact_type, choices, means) in vocabularies.items():
        yield name, Fact(fact_type, stage, means, words=choices)
    for name, measure in (("shaft_ra_um", "Ra"), ("shaft_rz_um", "Rz")):
        means = f"The finish as {measure}: as given, or the band that the other measure allows."
        yield name, Fact("band", stage, means, "µm", optional=False)
    yield from _numbers(
        stage,
        False,
        cycle_rate_per_min=("1/min", "Revolutions or full cycles a minute."),
        mean_speed_rpm=("1/min", "The speed; of a swing, the rotation that slides as far."),
        chemical_count=("", "How many chemicals there are, the lubricant among them."),
        slope=("mm/mm", "The tangent of the misalignment."),
        time_share=("", "The load case's share of the running time; 1 if there is only one."),
        pin_load_n=("N", "The highest radial load at the bearing."),
        pin_shear_n=("N", "The highest shear force in the pin; with one bearing, half the load."),
        pin_moment_nm=("N·m", "The highest moment in a pin on two bearings; with one, zero."),
    )
    yield from _numbers(
        stage,
        True,
        required_hours=("h", "The longest of the lives required."),
        mos2_percent=("%", "The share of MoS2 in the grease, where its text states one."),
        axial_ratio=("", "The axial load over the radial load."),
        peak_axial_load_n=("N", "The peak, where it is the thrust's but a moment loads the bores."),
        other_radial_load_n=("N", "The radial load at the less loaded of two bearings."),
        pin_bend_n_mm2=("N·mm²", "E I times the pin's slope in the worse of two bearings."),
        measured_shaft_mm=("mm", "The shaft, where it is given to a hundredth or finer."),
    )


def _material_facts(catalog: Catalog) -> Iterator[tuple[str, Fact]]:
    stage, materials = Stage.MATERIAL, catalog.materials.values()
    for name, means in {
        "material": "The material's id.",
        "maker": "Who makes it.",
        "family": "Its family.",
        "guide": "Whose design rules it follows: those of its family, unless it has its own.",
        "book": "The short name of its handbook.",
        "liner": "What the shaft slides on.",
        "backing": "What carries the liner.",
        "lead": "What the handbook says of lead in it.",
    }.items():
        words = tuple(dict.fromkeys(str(material.facts[name]) for material in materials))
        yield name, Fact("word", stage, means, words=words)
    kinds = ("none", *catalog.settings.kinds)
    yield "material_kind", Fact("word", stage, "How it is built, whoever makes it.", words=kinds)
    yield "needs_lubricant", Fact("flag", stage, "It must not move without grease or oil.")
    yield "tolerates", Fact("words", stage, "What its book accepts.", words=get_args(Hazard))
    yield "handbook", Fact("text", stage, "The title of its handbook.")
    for name, spec in catalog.settings.properties.items():
        yield name, Fact("number", stage, spec.means, spec.unit)
    for topic in CHART_TOPICS:
        yield f"chart_{topic}", Fact("number", stage, "Its mark in the maker's chart, 1 to 3.")


def _chemical_facts(chemicals: Vocabulary) -> Iterator[tuple[str, Fact]]:
    stage = Stage.CHEMICAL
    yield "chemical", Fact("word", stage, "Each chemical in turn.", words=chemicals.names)
    yield "chemical_kind", Fact("word", stage, "Its class.", words=("none", *chemicals.kinds))
    yield "rating", Fact("word", stage, "How the material stands up to it.", words=RATINGS)
    yield "rating_source", Fact("text", stage, "The table and row of that rating.")
    yield "nearest_chemicals", Fact("text", stage, "Rated names near an unrated one.")
    yield from _numbers(
        stage,
        True,
        concentration_percent=("%", "Its strength."),
        rated_concentration_percent=("%", "The strength that the rating is printed for."),
        rated_temperature_c=("°C", "The temperature that the rating is printed for."),
    )


def _part_facts() -> Iterator[tuple[str, Fact]]:
    stage, field = Stage.PART, "The part's field."
    for name, quantity in PART_QUANTITIES.items():
        yield name, Fact("number", stage, field, quantity.unit)
    for name in PART_FLAGS:
        yield name, Fact("flag", stage, field)
    for name in ("part_number", "series", "shaft_class", "housing_class", "doubt"):
        yield name, Fact("text", stage, field)
    for name in ("thread", "dimension_series"):
        yield name, Fact("text", stage, "A rod end's field.")
    for name, words in (("shank", SHANKS), ("hand", HANDS)):
        yield name, Fact("word", stage, "A rod end's field.", words=words)
    yield "has_fit_limits", Fact("flag", stage, "Limits are printed for its shaft and housing.")
    for name in LIMIT_FACTS:
        yield name, Fact("number", stage, "A limit that is printed for the part.", "mm")
    for basis in ("rebuilt", "assumed"):
        means = f"The figures that its row's corrections mark as {basis}."
        yield f"{basis}_figures", Fact("words", stage, means, words=tuple(PART_QUANTITIES))
    yield "form", Fact("word", stage, field, words=FORMS)
    yield "supply", Fact("word", stage, field, words=SUPPLIES)
    yield "surface", Fact("word", stage, "Each loaded surface in turn.", words=SURFACES)
    yield from _numbers(
        stage,
        True,
        wall_mm=("mm", "Half of the outside diameter less the bore."),
        length_ratio=("", "The length over the bore."),
        envelope_diameter_mm=("mm", "The outside diameter, flange included."),
        **SURFACE_FIGURES,
    )
    yield "wear_h", Fact("band", Stage.RATE, "The wear life of one surface in one load case.", "h")
    yield "fatigue_h", Fact("band", Stage.RATE, "Its fatigue life.", "h")
    stage = Stage.LIFE
    yield "life_h", Fact("band", stage, "The life, over all surfaces and load cases.", "h")
    yield "wear_life_h", Fact("band", stage, "The same, for wear alone.", "h")
    yield "limited_by", Fact("word", stage, "What ends the life.", words=("wear", "fatigue"))
    meaning = "rated; bounded from above only; unknown; or unlimited, as nothing wears."
    yield "life_state", Fact("word", stage, meaning, words=LIFE_STATES)
