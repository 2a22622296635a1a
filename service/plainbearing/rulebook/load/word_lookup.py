"""Looks up one typed text for the readers of users' files, which may be on another machine."""

from plainbearing.rulebook.load.layers import Layers

LOOKUP_FIELDS = ("lubrication", "machine")
_LONGEST_TEXT = 200


def word_for(layers: Layers, field: str, text: str) -> str | None:
    """Return the word that a text comes to in one of LOOKUP_FIELDS, or None if that is not sure.

    For `lubrication` the text names a lubricant: "HLP 46" comes to "oil".
    """
    if len(text) > _LONGEST_TEXT:
        return None
    if field == "lubrication":
        return layers.lexicons["lubricant"].lubrication_for(text)
    return layers.lexicons["machine"].read(text).word or None
