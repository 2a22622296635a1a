"""A part as the catalog lists it: enough to find it by, and the way to read the rest."""

from collections.abc import Callable, Iterator, Mapping

from msgspec import Struct

from plainbearing.domain.part import Part


class Listing(Struct, eq=False):
    """A question needs a few dozen of the thousands of rows, so each is read when it is needed."""

    material: str
    form: str | None
    bore_mm: float  # 0 for a plate
    series: str  # the name of its file
    is_corrected: bool  # its row has corrections
    source: Part | Callable[[], Part]

    @classmethod
    def of(cls, part: Part) -> "Listing":
        bore = part.inside_diameter_mm or 0
        return cls(part.material, part.form, bore, part.series, bool(part.corrections), part)

    @property
    def part(self) -> Part:
        """The part, which is read from its row when it is first needed."""
        source = self.source
        if not isinstance(source, Part):
            self.source = source = source()
        return source


class ListedParts(Mapping[str, Part]):
    """The listed parts by the keys of their numbers. A row is read when its key is looked up."""

    def __init__(self, listings: Mapping[str, Listing]) -> None:
        self._listings = listings

    def __getitem__(self, key: str) -> Part:
        return self._listings[key].part

    def __iter__(self) -> Iterator[str]:
        return iter(self._listings)

    def __len__(self) -> int:
        return len(self._listings)
