"""What the `terms` of a rule file may hold: the pieces that a material's or a liquid's name has."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, ValidationInfo

from plainbearing.formats.schema import Strict

WordList = Literal[
    "shaft_material", "housing_material", "chemical", "grease_additive", "machine", "trait"
]
ParsedField = Literal[
    "shaft_material", "housing_material", "chemicals", "lubricant", "grease_additives", "machine"
]
Given = Literal[
    "shaft_hardness_hrc",
    "shaft_roughness_um",
    "shaft_roughness_rz_um",
    "shaft_yield_mpa",
    "concentration_percent",
    "abrasive",
    "damp",
    "food_contact",
    "housing_cooling",
    "temperature_c",
    "mos2_percent",
    "moles_per_litre",
]

# A repeated group is what makes a pattern take exponential time. The rest cannot be joined.
_UNBOUNDED = re.compile(r"\)(?:[*+]|\{(?!\d,[1-5]\}))|\\[1-9]|\(\?P|\(\?[a-z]+\)")


def _checked(pattern: str, info: ValidationInfo) -> str:
    """Return a site's pattern if it is valid and cannot run away, else raise ValueError."""
    if info.context and info.context.get("is_trusted"):
        return pattern
    if _UNBOUNDED.search(pattern):
        raise ValueError(
            "may not repeat a group more than {0,5}, name one, refer back to one, or set a flag"
        )
    try:
        re.compile(pattern)
    except re.error as error:
        raise ValueError(f"is not a regular expression: {error}") from error
    return pattern


def _listed(names: str | list[str]) -> list[str]:
    return [name.strip() for name in names.split(",")] if isinstance(names, str) else names


Names = Annotated[str | list[str], AfterValidator(_listed)]
Patterns = list[Annotated[str, AfterValidator(_checked)]]


class WordSpec(Strict):
    """A word that rules can name."""

    kind: str = Field("", description="Its class, which rules can ask for.")
    also: list[str] = Field([], description="Synonyms.")
    rated_as: list[str] = Field([], description="Chemicals whose rating holds where it has none.")


class TermSpec(Strict):
    """How a piece of a text is spelled, and what it says of the duty."""

    names: Names = Field([], description="Its spellings: a list, or text separated by commas.")
    patterns: Patterns = Field(
        [], description="Regular expressions for it, in lower case, without accents or spaces."
    )
    written: Patterns = Field(
        [], description="Regular expressions for the text as typed. `#` is a figure or a range."
    )
    gives: dict[Given, bool | float | Literal["least", "most", "poor"]] = Field(
        {}, description="Fields that it fills: with a value, or with an end of its own figures."
    )
    traits: Names = Field([], description="The traits that it gives the duty.")
    units: dict[str, float] = Field(
        {}, description="What its figure is multiplied by, for each unit that may follow it."
    )
    plus: float = Field(0, description="Added to its figure before `units` apply.")
    within: tuple[float, float] | None = Field(
        None, description="`written` counts only for a figure from the first to below the second."
    )
    scale: dict[float, float] = Field({}, description="Turns its figure into the next one down.")
    say: str = Field("", description="A sentence for the note on how the text was read.")


class ThingSpec(TermSpec):
    """What a text is about: a family, a grade or a liquid."""

    under: Names = Field([], description="The wider things that it is one of.")
    means: str = Field(
        "",
        description="Its word; `#` is its last number. Default: its name, else its wider thing's.",
    )
    kind: str = Field("", description="Makes its name a word, unless a pack has that spelling.")
    alone: bool = Field(True, description="False if it counts only beside another thing.")
    molar_mass: float = Field(0, description="In g/mol, to turn a molarity into a concentration.")
    may_be: str = Field("", description="Another chemical of this name. Undiluted, both count.")


class ModifierSpec(TermSpec):
    """A treatment, a coating or an adjective. They apply in the order in which they are written."""

    turns: dict[str, str] = Field({}, description="What it makes of each thing that it suits.")
    keeps: Names = Field([], description="Things that it suits and leaves as they are.")
    implies: str = Field("", description="The thing, where the text names none.")
    adds: Names = Field([], description="The grease additives that it stands for.")
    marks: dict[str, str] = Field({}, description="The trait that it gives, by thing or kind.")
    as_lubricant: bool = Field(
        False, description="True if `marks` count only for what the bearing runs in."
    )
    follows: bool = Field(False, description="True if it counts only after the thing.")
    negated: str = Field("", description="The modifier that stands for its absence.")


class TermsSpec(Strict):
    """The terms that some fields share."""

    fields: list[ParsedField] = Field(description="The fields whose text may hold these terms.")
    things: dict[str, ThingSpec] = {}
    modifiers: dict[str, ModifierSpec] = {}
    links: dict[Literal["and", "or", "not", "free", "filler"], TermSpec] = Field(
        {}, description="`not` denies the next term, `free` the last one; `filler` says nothing."
    )
    reread: Names = Field([], description="Synonyms that are parsed although they are known.")
