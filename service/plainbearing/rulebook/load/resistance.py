"""The tables of chemical resistance."""

from collections.abc import Collection, Iterator
from functools import lru_cache

from plainbearing.domain.formatting import unknown
from plainbearing.rulebook.language.schema import ResistanceRow, ResistanceSpec
from plainbearing.words.lexicon import Lexicon

_MARKS = {"+": "satisfactory", "o": "acceptable", "-": "unsatisfactory", "?": None}


class Resistance:
    """How each material stands up to each chemical."""

    def __init__(self, chemicals: Lexicon) -> None:
        self._chemicals = chemicals.vocabulary
        self._ratings: dict[tuple[str, str], dict[str, object]] = {}
        self._nearest = lru_cache(1024)(chemicals.hint)

    def facts(self, material: str, chemical: str) -> dict[str, object]:
        """Return the facts that rules read about one material in one chemical."""
        entry = self._chemicals.entries.get(chemical)
        for name in (chemical, *entry.rated_as) if entry else ():
            if rating := self._ratings.get((material, name)):
                return rating
        return {
            "rating": "unlisted" if entry else "unknown",
            "nearest_chemicals": (not entry and self._nearest(chemical)) or "none",
        }

    def add(self, table: ResistanceSpec, materials: Collection[str]) -> Iterator[tuple[str, str]]:
        """Add a table, whose ratings replace earlier ones. Yield each bad row with its problem."""
        columns = [[column] if isinstance(column, str) else column for column in table.columns]
        for material in (m for column in columns for m in column if m not in materials):
            yield "", unknown("material", material, materials)
        for text, written in table.rows.items():
            row = ResistanceRow(ratings=written) if isinstance(written, str) else written
            marks, chemical = row.ratings.split(), self._chemicals.resolve(text)
            if chemical is None:
                yield text, f"{self._chemicals.unknown(text)} Add a new one under `words`."
            elif len(marks) != len(columns) or not set(marks) <= _MARKS.keys():
                yield (
                    text,
                    "has a gap or a stray mark: "
                    f"give one of + o - ? for each of {len(columns)} columns",
                )
            else:
                facts = {
                    "rated_concentration_percent": row.percent,
                    "rated_temperature_c": table.at_c if row.at_c is None else row.at_c,
                    "rating_source": f"{table.source}, row “{chemical}”",
                }
                for column, mark in zip(columns, marks, strict=True):
                    for material in column if _MARKS[mark] else ():
                        self._ratings[material, chemical] = facts | {"rating": _MARKS[mark]}
