"""A part as the catalog lists it: enough to find it by, and the way to read the rest."""

from collections.abc import Callable

from msgspec import Struct

from plainbearing.domain.part import Part


class Listing(Struct, eq=False):
    """A question needs a few dozen of the thousands of rows, so each is read when it is needed."""

    material: str
    form: str | None
    bore_mm: float  # 0 for a plate
    source: Part | Callable[[], Part]

    @classmethod
    def of(cls, part: Part) -> "Listing":
        return cls(part.material, part.form, part.inside_diameter_mm or 0, part)

    @property
    def part(self) -> Part:
        source = self.source
        if not isinstance(source, Part):
            self.source = source = source()
        return source
