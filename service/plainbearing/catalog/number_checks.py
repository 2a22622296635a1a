"""Finds the names in a pack's grammars and words that stand for nothing."""

from collections.abc import Collection, Iterator

from plainbearing.catalog.schema import CatalogSettings
from plainbearing.domain.formatting import unknown


def stray_names(settings: CatalogSettings, series: Collection[str]) -> Iterator[tuple[str, str]]:
    """Gives the entry and the complaint."""
    makings = [*settings.kinds, *settings.materials]
    for name, spec in settings.designations.items():
        for stray in sorted({spec.kind, *spec.codes.values()} - {"", *makings}):
            yield name, unknown("kind or material", stray, makings)
        for stray in sorted({*spec.sizes} - {*series}):
            yield name, unknown("series", stray, series)
    for name, words in settings.part_words.items():
        for stray in sorted({*words.kinds} - settings.kinds.keys()):
            yield name, unknown("kind", stray, settings.kinds)
