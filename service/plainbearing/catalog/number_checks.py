"""Finds the names in a pack's grammars and words that stand for nothing."""

from collections.abc import Collection, Iterator

from plainbearing.catalog.schema import CatalogSettings
from plainbearing.domain.formatting import unknown


def undefined_names(
    settings: CatalogSettings, series: Collection[str]
) -> Iterator[tuple[str, str]]:
    """Gives the entry and the complaint."""
    makings = [*settings.kinds, *settings.materials]
    for name, spec in settings.designations.items():
        for missing_name in sorted({spec.kind, *spec.codes.values()} - {"", *makings}):
            yield name, unknown("kind or material", missing_name, makings)
        for missing_name in sorted({*spec.sizes} - {*series}):
            yield name, unknown("series", missing_name, series)
    for name, words in settings.part_words.items():
        for missing_name in sorted({*words.kinds} - settings.kinds.keys()):
            yield name, unknown("kind", missing_name, settings.kinds)
