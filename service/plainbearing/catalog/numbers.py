"""Part numbers as people type them."""

import re
import unicodedata
from collections.abc import Iterable


def key_of(text: str) -> str:
    """What is left of a number without its letter case, spaces and dashes."""
    return re.sub(r"[^\w.]|_", "", unicodedata.normalize("NFKC", text.replace("™", "")).upper())


def readings(key: str, codes: Iterable[str]) -> list[str]:
    """The other things that a key can mean, where its material came first: DU1615 is 1615DU."""
    return [key.removeprefix(code) + code for code in codes if key.startswith(code)]
