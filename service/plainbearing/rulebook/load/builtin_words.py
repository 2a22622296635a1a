"""The built-in words alone, for readers that have no rulebook at hand."""

from functools import cache

from plainbearing.compat.renaming import Renaming
from plainbearing.formats.packs import builtin_pack
from plainbearing.rulebook.load.layers import Layers


@cache
def builtin_words() -> Layers:
    """Return what the files under rules/words/ define. No rule and no catalog is loaded."""
    return Layers([builtin_pack().only("rules/words/")], (), Renaming(), [])
