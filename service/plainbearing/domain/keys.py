"""The keys under which part numbers, materials and words are looked up."""

import re
import unicodedata
from functools import lru_cache

UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})  # as typed on a keyboard with none


@lru_cache(256)  # a row's number is keyed several times in a row, and its material all the time
def key_of(text: str) -> str:
    """Return a number or an id without its letter case, spaces and dashes."""
    return re.sub(r"[^\w.]|_", "", unicodedata.normalize("NFKC", text.replace("™", "")).upper())
