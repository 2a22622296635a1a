"""Finds the undefined kinds, materials and series in a pack's grammars and words."""

from collections.abc import Collection, Iterator

from plainbearing.catalog.schema import CatalogSettings
from plainbearing.domain.formatting import unknown


def undefined_names(
    settings: CatalogSettings, series: Collection[str]
) -> Iterator[tuple[str, str]]:
    """Yield the name of each entry that refers to something undefined, with the error message."""
    kinds_and_materials = [*settings.kinds, *settings.materials]
    for name, spec in settings.designations.items():
        used = {spec.kind, *spec.codes.values()}
        for missing_name in sorted(used - {"", *kinds_and_materials}):
            yield name, unknown("kind or material", missing_name, kinds_and_materials)
        for missing_name in sorted({*spec.sizes} - {*series}):
            yield name, unknown("series", missing_name, series)
    for name, words in settings.part_words.items():
        for missing_name in sorted({*words.kinds} - settings.kinds.keys()):
            yield name, unknown("kind", missing_name, settings.kinds)
