"""The form of part that each row of a sheet asks for."""

from collections.abc import Sequence
from typing import Any

from plainbearing.batch.orders import cell_text
from plainbearing.catalog.prices import word_key
from plainbearing.domain.part import FORMS, HANDS, SHANKS
from plainbearing.sheets.cells.values import as_choice, is_blank
from plainbearing.sheets.columns.unread import reason
from plainbearing.sheets.opening import Options, Row, Sheet

_WORDS: dict[str, Sequence[str]] = {
    "form": FORMS,
    "shank": SHANKS,
    "thread": (),  # any text
    "hand": HANDS,
}


class FormColumns:
    """The columns Form, Shank, Thread and Hand of a sheet. They still go through to the output."""

    def __init__(self, sheet: Sheet, options: Options) -> None:
        self._headings = sheet.columns
        self._places = {
            word_key(heading): sheet.columns.index(heading)
            for heading in sheet.carried
            if word_key(heading) in _WORDS and not options.is_carried(heading)
        }
        if "form" in self._places and not any(map(self._names_a_form, sheet.rows())):
            del self._places["form"]  # the user's own, such as the Form J of DIN 1850
        if self._places.keys().isdisjoint(("form", "shank")):
            self._places = {}  # by itself, a thread or a hand may be anything's

    @property
    def names(self) -> list[str]:
        """The headings of the columns that are read."""
        return [self._headings[place] for place in self._places.values()]

    def with_filter(self, row: Row) -> Row:
        """Return the row with the filter that its cells ask for.

        An unknown word leaves the row partly read, so that a part of another form cannot pass.
        """
        if row.request is None or not self._places:
            return row
        wanted: dict[str, Any] = {}
        unread = list(row.unread)
        for name, place in self._places.items():
            try:
                if word := self._word(row, name):
                    wanted[name] = word
            except ValueError as why:
                unread.append(reason(self._headings[place], row.cells[place], str(why)))
        if "form" in wanted:
            wanted["forms"] = [wanted.pop("form")]
        request = row.request
        if wanted:
            request = request | {"filter": request.get("filter", {}) | wanted}
        carried = [name for name in row.carried if name not in self.names]
        return row._replace(request=request, unread=unread, carried=carried)

    def _word(self, row: Row, name: str) -> str:
        """Return what a row says under one of the columns, or "". Raises ValueError."""
        place = self._places[name]
        if place >= len(row.cells) or is_blank(row.cells[place]):
            return ""
        text = cell_text(row.cells[place])
        return as_choice(text, name, _WORDS[name]) if _WORDS[name] else text

    def _names_a_form(self, row: Row) -> bool:
        try:
            return bool(self._word(row, "form"))
        except ValueError:
            return False
