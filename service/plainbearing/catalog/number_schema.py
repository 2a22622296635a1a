"""The sections of a catalog file that say how parts are written."""

from typing import Literal, Self

from pydantic import Field, PositiveFloat, model_validator

from plainbearing.catalog.number_template import NumberTemplate
from plainbearing.domain.part import Form
from plainbearing.formats.schema import Strict

Role = Literal[
    "bearing", "loose", "unsized", "other", "unlike", "sealed", "lead_free", "purpose", "filler",
    "count", "place", "bore", "outside", "length", "diameter", "mm", "inch",
    "male", "female", "left_hand",
]  # fmt: skip
Shank = Literal["female", "female left", "male", "male left", "weld_on"]


class KindSpec(Strict):
    """A way to build a bearing, whoever makes it. A material is of the first kind that fits it."""

    name: str
    forms: list[Form] = Field(min_length=1)
    liners: list[str] = []
    backings: list[str] = Field([], description="Default: any.")


class PartWordsSpec(Strict):
    """Words that may stand beside a number or a size, and what they say."""

    words: list[str] = Field(description="With a * in front, any word that ends so.")
    role: Role = "bearing"
    maker: str = ""
    forms: list[Form] = Field([], description="What they can mean, the likeliest first.")
    kinds: list[str] = Field([], description="The kinds that they can mean, the likeliest first.")
    thing: str = Field("", description="What they name, such as 'spacer'. Default: the word.")
    numbers: list[str] = Field([], description="Templates of numbers that name the same thing.")
    vague: bool = Field(False, description="They have other uses, so firmer words outrank them.")
    overrules: bool = Field(False, description="They outrank a vague word, as in 'rubber bush'.")
    doubt: str = Field("", description="Why a size with only these words must be confirmed.")

    @model_validator(mode="after")
    def _templates_parse(self) -> Self:
        if self.numbers and self.role not in ("other", "unsized"):
            raise ValueError("`numbers` needs the role other or unsized")
        for text in self.numbers:
            NumberTemplate(text)
        return self


class RodEndsSpec(Strict):
    """The numbers and the sizes of one line of rod ends."""

    series: str = Field("", description="Its dimension series in ISO 12240-4.")
    shanks: dict[Shank, list[str]] = Field(description="The templates for each shank and hand.")
    bores: dict[PositiveFloat, tuple[PositiveFloat, str]] = Field(
        min_length=1, description="For each bore in mm, the ball's width in mm and the thread."
    )


class DesignationSpec(Strict):
    """How one line of parts is numbered."""

    makers: list[str] = []
    form: Form
    written: list[str] = Field([], description="Templates. One with no figure is the line's name.")
    loosely: list[str] = Field([], description="For where no other fits, and no word is in doubt.")
    codes: dict[str, str] = Field({}, description="The material or the kind for each {code}.")
    kind: str = Field("", description="A material or a kind, where there is no code.")
    seals: list[str] = Field([], description="Endings that mean that it is sealed.")
    sizes: list[str] = Field([], description="The series of the catalog that have its sizes.")
    rows: list[tuple[PositiveFloat, PositiveFloat, PositiveFloat]] = Field(
        [], description="More sizes: bore, outside diameter and length, in mm."
    )
    one_length: bool = Field(False, description="Each bore of this bush comes in one length.")
    rounded_outsides: list[tuple[PositiveFloat, PositiveFloat]] = Field(
        [], description="Bores and true outside diameters, in mm, where the number rounds down."
    )
    rod_ends: RodEndsSpec | None = Field(None, description="In place of `written` and `sizes`.")
    source: str
    confirmed: bool = True

    @model_validator(mode="after")
    def _templates_parse(self) -> Self:
        if self.rod_ends and self.form != "rod_end":
            raise ValueError("`rod_ends` needs the form rod_end")
        for text in self.templates:
            NumberTemplate(text, list(self.codes))
        return self

    @property
    def templates(self) -> dict[str, str]:
        """Every template, with the shank that it names if it is a rod end's."""
        shanks = self.rod_ends.shanks if self.rod_ends else {}
        of_rod_ends = {text: shank for shank, texts in shanks.items() for text in texts}
        return dict.fromkeys((*self.written, *self.loosely), "") | of_rod_ends
