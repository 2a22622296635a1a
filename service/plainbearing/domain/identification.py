"""What a text says of a part. service.proto says what each field means."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from plainbearing.domain.part import Form, Part
from plainbearing.domain.remark import HasRemarks, Remark
from plainbearing.domain.tuples import Extended


@dataclass(frozen=True, kw_only=True)
class Reading(HasRemarks):
    """One thing that a text may mean: a part of the catalog, or just a size and a kind."""

    designation: str
    form: Form
    inside_diameter_mm: float | None = None
    outside_diameter_mm: float | None = None
    length_mm: float | None = None
    maker: str = ""
    kind: str = ""
    sealed: bool = False
    part: Part | None = None
    same_size: Sequence[Part] = ()
    doubt: str = ""
    notes: Sequence[Remark] = ()
    description: str = ""
    lead_free: bool = False
    shank: str = ""  # this and the next three are a rod end's, as in Part
    thread: str = ""
    hand: str = ""
    dimension_series: str = ""

    @property
    def sizes(self) -> tuple[float | None, float | None, float | None]:
        return self.inside_diameter_mm, self.outside_diameter_mm, self.length_mm

    @property
    def is_sized(self) -> bool:
        """Whether enough is known to find parts that fit. A rod end's eye does not count."""
        if self.form == "rod_end":
            return bool(self.inside_diameter_mm and self.length_mm and self.shank)
        return all(self.sizes)

    @property
    def seat(self) -> Part:
        """The part itself or, where the catalog has none, as much of one as is known."""
        return self.part or Part(
            part_number=self.designation,
            form=self.form,
            inside_diameter_mm=self.inside_diameter_mm,
            outside_diameter_mm=self.outside_diameter_mm,
            length_mm=self.length_mm,
            sealed=self.sealed,
            supply=None,  # type: ignore[arg-type]
            doubt=self.doubt,
            shank=self.shank,
            thread=self.thread,
            hand=self.hand,
            dimension_series=self.dimension_series,
        )


class _Identification(NamedTuple):
    readings: Sequence[Reading]
    names_a_bearing: bool
    notes: Sequence[Remark]
    rulebook_digest: str


class Identification(Extended, HasRemarks, _Identification):
    """Every reading of a text or, if it has none, what else the text names."""

    other_thing: str = ""
