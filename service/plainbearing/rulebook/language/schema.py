"""What a YAML file under rules/ may hold. The descriptions reach editors through JSON Schema."""

from typing import Annotated, Any, Literal

from pydantic import Field, GetPydanticSchema, model_validator
from pydantic_core import core_schema

from plainbearing.domain.band import Basis
from plainbearing.domain.duty import CHOICES, FLAGS, QUANTITIES, WORDS
from plainbearing.domain.formatting import unknown
from plainbearing.domain.result import Outcome, Verdict
from plainbearing.formats.schema import Strict, Versioned
from plainbearing.rulebook.language.sheet_words import SheetWords
from plainbearing.words.schema import TermsSpec, WordList, WordSpec

Founding = Literal["printed", "rebuilt", "assumed"]


def _one_of(wanted: str) -> GetPydanticSchema:
    """Return an annotation that gives a union one error, in place of one for each member."""
    return GetPydanticSchema(
        lambda source, build: core_schema.custom_error_schema(
            build(source), "shape", custom_error_message=f"must be {wanted}"
        )
    )


Ends = Annotated[list[float], Field(min_length=2, max_length=2)]


class FoundedValue(Strict):
    value: float | list[float]
    basis: Founding


Cell = Annotated[
    float | Ends | FoundedValue, _one_of("a number, [low, high], or {value: ..., basis: ...}")
]


class Tail(Strict):
    low: float | str = Field(description="A number, or a formula in x.")
    high: float | str = Field(description="A number, a formula in x, or `unlimited`.")
    basis: Founding = "assumed"


class _Lookup(Strict):
    source: str = Field(min_length=1, description="Where the figures come from.")
    basis: Founding = Field("printed", description="Of each figure that names none.")
    between: Literal["linear", "logarithmic", "next"] = Field(
        "linear",
        description="Between two points: a line, a line on log-log paper, or the next one up.",
    )
    below: Tail | None = Field(None, description="Before the first point. Default: its value.")
    above: Annotated[
        Literal["unknown", "falls"] | Tail, _one_of("unknown, falls, or {low: ..., high: ...}")
    ] = Field("unknown", description="Past the last point. `falls`: from zero to its value.")


class CurveSpec(_Lookup):
    """A figure by a number: `name(x)`."""

    points: dict[float, Cell]


class TableSpec(_Lookup):
    """A figure by a word, `name(word)`; with `at`, by a word and a number, `name(word, x)`."""

    by: str = Field(description="The fact whose words name the rows.")
    at: list[float] | None = Field(None, description="The columns. A row may stop early.")
    rows: dict[
        str,
        Annotated[
            float | list[float] | FoundedValue,
            _one_of("a number, a list of numbers, or {value: ..., basis: ...}"),
        ],
    ]

    def founded_rows(self) -> dict[str, FoundedValue]:
        """Return each row with its basis, which is the table's unless the row states its own."""
        return {
            word: row
            if isinstance(row, FoundedValue)
            else FoundedValue(value=row, basis=self.basis)
            for word, row in self.rows.items()
        }

    @model_validator(mode="wrap")
    @classmethod
    def _has_no_gap(cls, data: Any, validate: Any) -> Any:
        rows = data.get("rows") if isinstance(data, dict) else None
        for word, row in rows.items() if isinstance(rows, dict) else ():
            if row is None or (isinstance(row, list) and None in row):
                raise ValueError(f"the row {word!r} has a gap; fill it, or end the row before it")
        return validate(data)


class FactSpec(Strict):
    """A fact that rules set. Flags and plain numbers need not be declared."""

    type: Literal["flag", "number", "band", "word"]
    means: str
    unit: str = ""
    words: list[str] = Field([], description="The values of a word.")
    symbol: str = Field("", description="The handbook's. It lets a caller override a band.")
    within: Ends | None = Field(None, description="The values that an override may have.")


class ResistanceRow(Strict):
    ratings: str = Field(description="One of + o - ? for each column, separated by spaces.")
    percent: float | None = Field(None, gt=0, le=100)
    at_c: float | None = None


class ResistanceSpec(Strict):
    """A table of chemical resistance: + satisfactory, o acceptable, - unsatisfactory, ? unrated."""

    source: str = Field(min_length=1)
    columns: list[list[str] | str] = Field(description="A material each, or a list of them.")
    at_c: float = Field(description="The temperature of each row that names none.")
    rows: dict[str, ResistanceRow | str]


_ID = r"^[A-Za-z0-9][\w.-]{0,79}$"
Cited = Annotated[str | dict[str, str] | None, _one_of("text, or a section for each book")]
Texts = Annotated[
    str | Annotated[list[str], Field(min_length=1)], _one_of("text, or a list of texts")
]


class TopicSpec(Strict):
    """One way in which a bearing fails."""

    when: str | None = Field(None, description="The duty raises it if this holds. Default: always.")
    means: str = Field(max_length=100, description="Its name in a sentence, as in `abrasive dirt`.")
    depends_on_size: bool = Field(
        False, description="Another size may cure it, so a summary names other faults first."
    )


class FallbackSpec(Strict):
    """The rules that a fallback gives way to. If empty: any rule that settles its topic."""

    figures: list[str] = Field([], description="Only a rule whose `require` reads one of these.")
    limits: list[str] = Field([], description="And only if it also reads one of these.")


class RuleSpec(Strict):
    id: str = Field(pattern=_ID, description="Such as site.no-lead.")
    when: str | None = Field(None, description="The condition. Default: always.")
    topic: str | None = Field(
        None, description="The topic that its step speaks to. On an info, it means: no objection."
    )
    settles: bool = Field(True, description="False: its topic still needs another rule to speak.")
    fallback: FallbackSpec | None = Field(
        None, description="It stays silent where another rule of its topic has spoken."
    )
    require: str | None = Field(None, description="A limit: one comparison of two figures.")
    verdict: Literal["info", "caution", "review", "reject"] | None = Field(
        None, description="What the rule finds; with `require`, when the limit is missed."
    )
    set: dict[
        str,
        Annotated[
            bool | float | str | Ends, _one_of("true, a number, a word, a formula or [low, high]")
        ],
    ] = Field({}, description="Facts for later rules and for the life models.")
    say: str | None = Field(None, max_length=1000, description="The step, with facts in {braces}.")
    source: Cited = Field(
        None, description="Where the rule comes from: text, or a section for each `book`."
    )
    basis: Basis = "printed"
    unit: str | None = Field(None, description="Of a limit whose sides are both formulas.")
    if_missing: Literal["info", "caution", "review", "reject"] = Field(
        "review", description="The outcome when a figure that the rule needs is not known."
    )
    say_if_missing: str | None = Field(None, max_length=1000, description="The step in that case.")
    about: list[Literal[*QUANTITIES, *CHOICES, *WORDS]] = Field(  # type: ignore[valid-type]
        [], description="Its caution lowers no rank where the duty leaves these fields to us."
    )
    keeps_rank: bool = Field(
        False, description="Its caution lowers no rank, and its review counts as a near miss."
    )
    drawing: bool = Field(False, description="Advice for `installation`; it judges nothing.")


class EquationSpec(Strict):
    """One step of a method."""

    id: str | None = Field(None, pattern=_ID, description="Of its step. Default: formula.SYMBOL.")
    name: str = Field("", max_length=100, description="What the trail calls it.")
    when: str | None = Field(None, description="The condition. Default: always.")
    written: Texts = Field(alias="is", description="symbol = formula; or several, as one step.")
    unit: Texts | None = Field(None, description="Of each result. Default: its fact's.")
    source: Cited = Field(None, description="Default: the method's.")
    basis: Founding | None = Field(None, description="Default: the method's.")
    note: str = Field("", max_length=1000, description="A sentence after it, with {facts}.")
    shown: bool = Field(True, description="False keeps mere naming out of the trail.")
    may_be_unlimited: bool = Field(False, description="A division by zero gives infinity.")

    @property
    def lines(self) -> list[str]:
        return [self.written] if isinstance(self.written, str) else self.written

    @property
    def units(self) -> list[str | None]:
        return [*self.unit] if isinstance(self.unit, list) else [self.unit]


class MethodSpec(Strict):
    """A maker's equations for a load, a speed or a life."""

    when: str | None = Field(None, description="Default: where life_method is its name.")
    symbols: dict[str, str] = Field({}, description="The fact that each symbol stands for.")
    needs: list[str] = Field([], description="It runs only if these are known; a band, from 0 up.")
    source: Cited = Field(None, description="Text, or a section for each `book`.")
    basis: Founding = "printed"
    fallback: bool = Field(False, description="It gives way to another method's equation.")
    equations: list[EquationSpec] = Field(min_length=1)


class FunctionSpec(Strict):
    """A formula that rules and equations can call by name."""

    of: list[str] = Field(min_length=1, description="Its parameters.")
    formula: str = Field(alias="is")
    source: str = Field(min_length=1)


class ChangeSpec(Strict):
    """A change to the duty that is tried where nothing passes."""

    when: str | None = Field(None, description="A condition on the duty. Default: always.")
    field: str = Field(description="The field to change.")
    to: list[bool | float | str] = Field(description="The first value that works is offered.")
    only: Literal["lower", "higher"] | None = Field(None, description="Than the duty's own.")
    also: dict[str, bool | float | str | None] = Field({}, description="null unsets a field.")
    say: str = Field(max_length=200, description="With {value}.")

    @model_validator(mode="after")
    def _names_fields(self) -> "ChangeSpec":
        fields = [*QUANTITIES, *FLAGS, *CHOICES, *WORDS]
        for name in {self.field, *self.also} - {*fields, "grease_additives"}:
            raise ValueError(unknown("field", name, fields))
        if self.only and not (self.field in QUANTITIES and {*map(type, self.to)} <= {float}):
            raise ValueError("`only` is for numbers")
        return self


class AlternativeSpec(Strict):
    """A class of bearing that is named, but never rated, where nothing passes."""

    when: str = Field(description="A condition on the duty. It must hold in every load case.")
    say: str = Field(max_length=200, description="The class, as in `a rolling bearing`.")
    source: str = Field(min_length=1)
    basis: Founding = "assumed"


class CaseSpec(Strict):
    """A rule test."""

    name: str
    duty: dict[str, Any]
    part: str | dict[str, Any] = Field(description="A part number, or a custom part.")
    verdict: Verdict | None = None
    steps: dict[str, Outcome | Literal["absent"]] = Field({}, description="Outcomes by step id.")
    values: dict[str, float | Ends] = Field({}, description="Figures by step id.")
    life_h: float | Literal["none"] | None = Field(None, description="At the low end.")
    life_cycles: float | None = Field(None, description="At the low end.")
    tolerance_percent: float = Field(0.5, ge=0, le=50)

    @model_validator(mode="after")
    def _expects_something(self) -> "CaseSpec":
        if not self.model_fields_set - {"name", "duty", "part", "tolerance_percent"}:
            raise ValueError("expects nothing; add verdict, steps, values, life_h or life_cycles")
        return self


class ProbeSpec(Strict):
    """A duty by which `rules coverage` asks who speaks to a topic."""

    topic: str
    duty: dict[str, Any] = Field(description="All but its load, which suits each part.")


class GapSpec(Strict):
    """Probes that nothing is known about for some materials. They get review there."""

    materials: list[str] = Field(min_length=1)
    probes: list[str] = Field(min_length=1)
    reason: str = Field(min_length=1)


class RuleFile(Versioned):
    """A plainbearing rule file."""

    topics: dict[Annotated[str, Field(pattern=_ID)], TopicSpec] = {}
    facts: dict[str, FactSpec] = {}
    words: dict[WordList, dict[str, WordSpec]] = {}
    terms: list[TermsSpec | None] = []
    sheets: SheetWords = SheetWords()
    tables: dict[str, TableSpec] = {}
    curves: dict[str, CurveSpec] = {}
    functions: dict[str, FunctionSpec] = {}
    methods: dict[str, MethodSpec] = {}
    suggestions: dict[str, ChangeSpec] = {}
    alternatives: dict[Annotated[str, Field(pattern=_ID)], AlternativeSpec] = {}
    resistance: list[ResistanceSpec | None] = []
    rules: list[RuleSpec | None] = []
    disable: list[str | None] = Field([], description="Ids of earlier packs' rules to switch off.")
    builtin: list[str] = Field(
        [], description="Names newer than format 1 by which this pack means the built-in thing."
    )
    tests: list[CaseSpec | None] = []
    probes: dict[str, ProbeSpec] = {}
    gaps: list[GapSpec | None] = []


def json_schema() -> dict[str, Any]:
    """Return the JSON Schema of a rule file, for editors."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **RuleFile.model_json_schema(),
    }
