"""Finds the catalog's own numbers, whatever their letter case, spaces and dashes."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import attrgetter

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.lengths import Size
from plainbearing.catalog.seats import SEAT
from plainbearing.domain.keys import key_of
from plainbearing.domain.part import Part, part_problems
from plainbearing.partnumbers.words import Span, plain

_DECIMAL = r"(\d{1,5}(?:\.\d{1,4})?)"
_TO_ORDER = re.compile(
    rf"([A-Z][A-Z0-9]*WASHER|[A-Z]+){_DECIMAL}X{_DECIMAL}(?:X{_DECIMAL})?", re.ASCII
)
_TOKEN = re.compile(r"[^\W_Ø]+(?:\.[^\W_]+)*")
_MOST_TOKENS = 8
_START = 3  # so many characters tell whether a number can begin here
_MOST_LENGTH_DIGITS = 4
_CACHED_KEYS = 4096


class Numbers:
    """The index of the catalog's numbers, including those made to length or to order."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._sizes = {(key_of(size.before), key_of(size.after)): size for size in catalog.sizes}
        self._afters = {after for _, after in self._sizes}
        self._codes = tuple({*map(key_of, catalog.materials), *self._afters} - {""})
        listed = (*catalog.by_key, *self._codes, *(before + after for before, after in self._sizes))
        self._starts = {key[:end] for key in listed for end in range(1, _START + 1)}
        self._longest = max(map(len, listed)) + 2 * _MOST_LENGTH_DIGITS
        self._named = lru_cache(_CACHED_KEYS)(self._find)

    def listed(self, text: str) -> Part | None:
        """Return the part whose number is the whole of a plain text, or None."""
        key = key_of(text)
        part = self._catalog.by_key.get(key) or ("WASHER" in key and self._spelled(key, True))
        return part if part and _is_spelled(part, text) else None

    def within(self, text: str) -> Iterator[tuple[Span, Part]]:
        """Yield each catalog number in a plain text. Its material may stand first or last."""
        tokens = list(_TOKEN.finditer(text))
        for index, first in enumerate(tokens):
            key = ""
            for last in tokens[index : index + _MOST_TOKENS]:
                key, typed = key + last[0], text[first.start() : last.end()]
                if "|" in typed or not self._may_begin(key):
                    break
                for moved, part in self._named(key, is_strict=True):
                    if _is_spelled(part, typed, moved):
                        yield (first.start(), last.end()), part

    def loosely(self, text: str) -> list[Part]:
        """Return the parts that a whole plain text names once all its gaps are removed."""
        return (
            []
            if "|" in text or reads_as_size(text)
            else [p for _, p in self._named(key_of(text), False)]
        )

    def spellings(self, key: str) -> list[tuple[int, str]]:
        """Return the key as it is, and with a leading material code moved to its end.

        Each spelling comes with the number of characters that were moved.
        """
        if not key.startswith(self._codes):
            return [(0, key)]
        codes = ("", *(code for code in self._codes if key.startswith(code)))
        return [(len(code), key[len(code) :] + code) for code in codes]

    def _may_begin(self, key: str) -> bool:
        return len(key) <= self._longest and (
            key[:_START] in self._starts or key.startswith(self._codes)
        )

    def _find(self, key: str, is_strict: bool) -> Sequence[tuple[int, Part]]:
        matches = [
            (moved, part)
            for moved, spelled in self.spellings(key)
            if (part := self._spelled(spelled, is_strict))
        ]
        return [(moved, part) for moved, part in matches if not moved] or matches

    def _spelled(self, key: str, is_strict: bool) -> Part | None:
        if part := self._catalog.by_key.get(key):
            return part
        for size, digits in self._cuts(key):
            is_in_full = digits == f"{int(digits):0{size.digits}d}"
            is_made = 0 < int(digits) <= size.units_within(size.longest_mm)
            if is_made and (is_in_full or not is_strict):
                return self._catalog.cut(size, int(digits))
        part = self._to_order(key) if "X" in key else None
        return part if part and not any(part_problems(part)) else None

    def _cuts(self, key: str) -> Iterator[tuple[Size, str]]:
        for after in filter(key.endswith, self._afters):
            stem = key.removesuffix(after)
            for count in range(1, _MOST_LENGTH_DIGITS + 1):
                size, digits = self._sizes.get((stem[:-count], after)), stem[-count:]
                if size and digits.isascii() and digits.isdigit():
                    yield size, digits

    def _to_order(self, key: str) -> Part | None:
        catalog, found = self._catalog, _TO_ORDER.fullmatch(key)
        if not found:
            return None
        order = catalog.settings.made_to_order
        material, sizes = catalog.material_id(found[1]), [float(s) for s in found.groups()[1:] if s]
        if order.washers and found[1].endswith("WASHER"):
            return self._washer(catalog.material_id(found[1].removesuffix("WASHER")), sizes)
        is_wound = material in order.bushes or material in order.special_bushes
        if material and is_wound and len(sizes) == 3 and catalog.wall_to_order(sizes[0]):
            return self._listed_or(catalog.bush_to_order(material, *sizes))
        if material in order.pads and len(sizes) == 2:
            return catalog.pad_to_order(material, *sizes)
        return None

    def _washer(self, material: str | None, sizes: list[float]) -> Part | None:
        """Return the washer of these sizes in mm, or None if the material has no washers.

        Any material that comes as washers can be ordered in a size that is not in stock.
        """
        catalog = self._catalog
        if not material or "thrust_washer" not in catalog.materials[material].forms:
            return None
        return self._listed_or(catalog.washer_to_order(material, *sizes))

    def _listed_or(self, to_order: Part) -> Part:
        """Return the listed part of this size and material if there is one, else `to_order`."""
        sizes = attrgetter(*SEAT[: 3 if to_order.length_mm else 2], "material")
        alike = (
            part for part in self._catalog.seats.same(to_order) if sizes(part) == sizes(to_order)
        )
        return next(alike, to_order)


def reads_as_size(text: str) -> bool:
    """Return whether a text is a size that would turn into a number, as 1/2" would into 12."""
    return bool(re.search(r'[0-9] ?/ ?[0-9]|[0-9] ?"|Ø|(?<![A-Z0-9])[0-9][- ]+[0-9]', text))


def _is_spelled(part: Part, typed: str, moved: int = 0) -> bool:
    """Return whether `typed` has only the digit gaps and size signs of the part's number."""
    own, breaks = plain(part.part_number), {at - moved for at in _breaks(typed)} - {0}
    return breaks <= _breaks(own) and all(sign in own for sign in '"Ø|' if sign in typed)


def _breaks(text: str) -> set[int]:
    """Return the positions in a text's key at which a gap separates two digits."""
    gaps = re.finditer(r"(?<=[0-9])[^\w.]+(?=[0-9])", text)
    return {len(key_of(text[: gap.start()])) for gap in gaps}
