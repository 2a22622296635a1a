"""The bores that a configurator can offer while the duty names no shaft."""

from functools import lru_cache

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.answers import Choice
from plainbearing.domain.duty import Duty
from plainbearing.domain.part import WASHERS, Part
from plainbearing.selection import Filter, ladders_for

_CACHED_FILTERS = 64


class Bores:
    """The parts of each listed bore of one catalog."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        everything = Filter(tuple(catalog.materials))
        self._parts: dict[float, list[Part]] = {
            bore: [
                part
                for ladder in ladders_for(Duty(shaft_diameter_mm=bore), everything, catalog)
                for part in (ladder[0], *filter(catalog.in_stock, ladder[1:]))
            ]
            for bore in catalog.bores_above(0)
        }
        self.choices = lru_cache(_CACHED_FILTERS)(self._choices)

    def _choices(self, wanted: Filter) -> list[Choice]:
        """Return each bore, with the materials that have a part for it or are made to order."""
        choices = []
        for bore, parts in self._parts.items():
            fitting = [part for part in parts if wanted.allows(part, self._catalog)]
            if any(part.supply != "made_to_order" and part.form not in WASHERS for part in fitting):
                materials = {part.material for part in fitting}
                names = tuple(name for name in wanted.materials if name in materials)
                choices.append(Choice("shaft_diameter_mm", f"{bore:.12g}", names))
        return choices


# The current catalog's, and perhaps an archived one's. More would keep replaced catalogs alive.
bores_of = lru_cache(2)(Bores)
