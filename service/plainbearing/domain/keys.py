"""The key under which a part number, or a material's id, is kept."""

import re
import unicodedata
from functools import lru_cache


@lru_cache(256)  # a row's number is keyed several times in a row, and its material all the time
def key_of(text: str) -> str:
    """Return a number or an id without its letter case, spaces and dashes."""
    return re.sub(r"[^\w.]|_", "", unicodedata.normalize("NFKC", text.replace("™", "")).upper())
