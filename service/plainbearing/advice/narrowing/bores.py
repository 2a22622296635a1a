"""The bores that a configurator can offer while the duty names no shaft."""

from functools import lru_cache

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.answers import Choice
from plainbearing.domain.duty import Duty
from plainbearing.domain.part import FORMS, WASHERS, Part
from plainbearing.selection import Filter, ladders_for

_CACHED_FILTERS = 64


class Bores:
    """The parts of each listed bore of one catalog."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        everything = Filter(tuple(catalog.materials), FORMS)
        self._parts: dict[float, list[Part]] = {
            bore: [
                part
                for ladder in ladders_for(Duty(shaft_diameter_mm=bore), everything, catalog)
                for part in (ladder[0], *filter(catalog.in_stock, ladder[1:]))
            ]
            for bore in catalog.bores_above(0, FORMS)
        }
        self._cached_choices = lru_cache(_CACHED_FILTERS)(self._choices)
        self._cached_sealed = lru_cache(_CACHED_FILTERS)(self._always_sealed)

    def choices(self, wanted: Filter) -> list[Choice]:
        """Return each bore, with the materials that have a part for it or are made to order."""
        # A filter with a quoter is one request's, and in the cache would keep old offers alive.
        return self._choices(wanted) if wanted.quoter else self._cached_choices(wanted)

    def always_sealed(self, wanted: Filter) -> dict[str, Part]:
        """Return one part of each material whose wanted parts all have seals."""
        return self._always_sealed(wanted) if wanted.quoter else self._cached_sealed(wanted)

    def _always_sealed(self, wanted: Filter) -> dict[str, Part]:
        listed = (part for parts in self._parts.values() for part in parts)
        allowed = (part for part in listed if wanted.allows(part, self._catalog))
        sealed, with_open_parts = {}, set()
        for part in allowed:
            if part.sealed:
                sealed[part.material] = part
            else:
                with_open_parts.add(part.material)
        return {name: part for name, part in sealed.items() if name not in with_open_parts}

    def _choices(self, wanted: Filter) -> list[Choice]:
        choices = []
        either_hand = wanted._replace(hand="right")  # a left-hand rod end has a right-hand twin
        for bore, parts in self._parts.items():
            fitting = [part for part in parts if either_hand.allows(part, self._catalog)]
            if any(part.supply != "made_to_order" and part.form not in WASHERS for part in fitting):
                materials = {part.material for part in fitting}
                names = tuple(name for name in wanted.materials if name in materials)
                choices.append(Choice("shaft_diameter_mm", f"{bore:.12g}", names))
        return choices


# The current catalog's, and perhaps an archived one's. More would keep replaced catalogs alive.
bores_of = lru_cache(2)(Bores)
