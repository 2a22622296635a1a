"""What a YAML file under catalog/ may hold."""

from re import Pattern
from typing import Annotated, Literal

from pydantic import Field, PositiveFloat, PositiveInt

from plainbearing.catalog.number_schema import DesignationSpec, KindSpec, PartWordsSpec
from plainbearing.domain.part import Form
from plainbearing.formats.schema import Strict, Versioned


class PropertySpec(Strict):
    unit: str = ""
    means: str
    better: Literal["higher", "lower", "neither"] | None = Field(
        None, description="In a substitute. Default: higher for max_…, and lower for min_…."
    )


Hazard = Literal["grease", "oil", "water", "damp", "dirt", "changing load"]


class MaterialSpec(Strict):
    maker: str
    family: str
    guide: str = Field("", description="Whose design rules it follows. Default: its family's.")
    kind: str = Field("", description="A key of `kinds`. Default: by its liner and its backing.")
    book: str = Field(description="A key of `handbooks`.")
    sections: str = Field(description="Where in the book the figures stand.")
    description: str
    forms: list[Form]
    liner: str
    backing: str
    lead: str
    needs_lubricant: bool = Field(False, description="It must not move without grease or oil.")
    tolerates: list[Hazard] = Field([], description="What its book has no objection to.")
    properties: dict[str, float]
    chart: dict[str, Annotated[int, Field(ge=1, le=3)]] = {}


class FitSpec(Strict):
    """Which parts suit a shaft."""

    bore_tolerance_mm: PositiveFloat
    washer_gap_mm: PositiveFloat
    washer_gap_share: PositiveFloat
    custom_washer_gap_mm: PositiveFloat
    washer_thickness_tolerance_mm: PositiveFloat
    farthest_shaft_mm: PositiveFloat = Field(0.5, description="Of a shaft limit from the bore.")
    sphere_shaft_classes: list[str] = Field([], description="Where a row names no class.")


class BetterShaftSpec(Strict):
    """What suggestions try on the shaft, in place of the values under `suggestions`."""

    finishes_um: list[PositiveFloat] = Field(min_length=1)
    hardness_hrc: PositiveFloat


class LengthTolerance(Strict):
    bore_below_mm: float
    length_below_mm: float
    minus_mm: float
    plus_mm: float = 0


class LengthsSpec(Strict):
    """How the sizes of one file are cut to length and ordered."""

    codes: dict[str, str] = Field(description="The order code of each material.")
    order_code: str = Field(description="With {code}, {size} and {length}.")
    length_unit_mm: PositiveFloat
    length_digits: PositiveInt
    ladder_step: PositiveInt = Field(description="In length units.")
    longest_mm: PositiveFloat
    tolerances: list[LengthTolerance] = []


class WasherOrderSpec(Strict):
    """Thrust washers that are offered for a shaft where their material has none in stock."""

    materials: list[str]
    outside_ladder: list[PositiveFloat] = Field(min_length=1, description="Multiples of the bore.")
    outside_ladder_in_sets: list[PositiveFloat] = Field([], description="For any material.")
    thicknesses_mm: list[PositiveFloat] = Field(min_length=1)


class LeastCustomSpec(Strict):
    """The smallest parts that are offered to order."""

    bush_mm: PositiveFloat
    bush_times_bore: PositiveFloat
    washer_face_mm: PositiveFloat
    pad_mm: PositiveFloat


class OrderSpec(Strict):
    """What is made to order."""

    bushes: list[str]
    special_bushes: list[str] = Field([], description="Offered only where no standard size fits.")
    washers: WasherOrderSpec | None = None
    pads: list[str]
    least_bore_mm: PositiveFloat
    review_unlisted_bores: bool = Field(
        False, description="Review a bush outside the range of bores that its material comes in."
    )
    wall_mm_up_to_bore: dict[float, PositiveFloat]
    ladder_step_mm: PositiveInt


class Iso286Spec(Strict):
    """In µm, with one figure for each range of sizes."""

    up_to_mm: list[float]
    grades: dict[str, list[float]]
    upper_deviations: dict[str, list[float]]
    lower_deviations: dict[str, list[float]]


class RelationsSpec(Strict):
    """What the printed rows obey."""

    dynamic_capacity_n_per_mm2: PositiveFloat | None = Field(
        None, description="In place of the figure of each row relation that names `materials`."
    )
    capacity_tolerance: PositiveFloat
    flange_allowance_mm: float
    nominal_within_mm: PositiveFloat


class RowRelationSpec(Strict):
    """What some rows obey: those that match each of `number`, `series` and `materials` given."""

    number: Pattern[str] | None = Field(None, description="Its groups hold the digits of sizes.")
    series: Pattern[str] | None = Field(None, description="The name of the row's file.")
    materials: list[str] = []
    spells: dict[
        Literal["inside_diameter_mm", "outside_diameter_mm", "length_mm"], PositiveFloat
    ] = Field({}, description="The sizes that those digits give in turn, each with its unit in mm.")
    n_per_mm2: dict[Literal["dynamic_capacity_n", "static_capacity_n"], PositiveFloat] = Field(
        {}, description="Each load rating over the projected area."
    )
    within: PositiveFloat | None = Field(None, description="Default: `capacity_tolerance`.")


class CatalogFile(Versioned):
    makers: list[str] | None = Field(None, description="Whose parts are offered unasked.")
    handbooks: dict[str, str] = {}
    properties: dict[str, PropertySpec] = {}
    materials: dict[str, MaterialSpec] = {}
    kinds: dict[str, KindSpec] = {}
    part_words: dict[str, PartWordsSpec] = {}
    designations: dict[str, DesignationSpec] = {}
    made_to_length: dict[str, LengthsSpec] = {}
    length_ladder: list[PositiveFloat] | None = None
    better_shaft: BetterShaftSpec | None = None
    largest_suggested_change: float = Field(3, gt=1, le=1000, description="As a factor.")
    rz_per_ra: tuple[PositiveFloat, PositiveFloat] | None = None
    made_to_order: OrderSpec | None = None
    least_custom: LeastCustomSpec | None = None
    fit: FitSpec | None = None
    iso286: Iso286Spec | None = None
    relations: RelationsSpec | None = None
    row_relations: dict[str, RowRelationSpec] = {}
    price_lists: dict[str, list[str]] = {}
    size_headings: dict[str, list[str]] = {}
    offer_lists: dict[str, list[str]] = {}
    days_in: dict[float, list[str]] = {}


class CatalogSettings(CatalogFile):
    """All the files of all packs, laid over each other."""

    site_materials: list[str]
    usual_materials: list[str]  # those that are offered where a request names no maker
    newer_materials: set[str]  # those that have been built in since format 1
    length_ladder: list[PositiveFloat]
    rz_per_ra: tuple[PositiveFloat, PositiveFloat]
    made_to_order: OrderSpec
    least_custom: LeastCustomSpec
    fit: FitSpec
    iso286: Iso286Spec
    relations: RelationsSpec
