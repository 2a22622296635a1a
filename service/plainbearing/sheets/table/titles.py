"""Finds what the rows above a header say of the duty, so that it is not overlooked."""

import re
from itertools import pairwise

from plainbearing.domain.duty import FLAGS
from plainbearing.sheets.cells.units import tells_of_a_duty
from plainbearing.sheets.columns.headings import is_figure
from plainbearing.sheets.options import Options
from plainbearing.sheets.table.header import NO_DUTY, Header

# The output's column for a title in free text. Its heading marks it as part of the duty.
FREE_TEXT = "Stated duty"
_POSSIBLE_UNIT = re.compile(r"(?:\d\s?|\b(?:in|en|em)\s+)([°º]?[^\W\d][\w/·]*|°)", re.IGNORECASE)
_DEMANDS = ({"lead_free"}, {"food", "contact"}, {"food", "grade"})


def stated_above(header: Header, options: Options) -> dict[str, str]:
    """Return the statements by name, such as {"Ambient temperature": "300 °C"}."""
    stated: dict[str, str] = {}
    sentences = []
    for row in header.titles:
        pairs = _named_values(row, options)
        stated |= pairs
        if not pairs:
            sentences += [
                cell for cell in row if cell not in header.names and _states_a_duty(cell, options)
            ]
    if sentences and not options.parts_list:
        stated[FREE_TEXT] = "; ".join(sentences)
    return {name: value for name, value in stated.items() if not options.is_carried(name)}


def _named_values(row: list[str], options: Options) -> dict[str, str]:
    """Return the fields that a row gives as "name: value", or in two cells side by side."""
    parts = [part.strip() for cell in row for part in re.split("[:=]", cell, maxsplit=1)]
    found = {}
    for name, value in pairwise(filter(None, parts)):
        heading = options.heading(name)
        if not heading or heading.field in NO_DUTY or options.heading(value):
            continue
        if re.match(r"\W*\d", value) if is_figure(heading.field) else not heading.is_loose:
            found[name] = value
    return found


def _states_a_duty(text: str, options: Options) -> bool:
    """Return whether a title has a figure such as 150 °C, or a demand such as "lead-free"."""
    if not text:
        return False
    if heading := options.heading(text):
        # Most headings here stand over a group of columns, and state nothing.
        return heading.field in FLAGS
    units = _POSSIBLE_UNIT.findall(text[:500])
    if any(tells_of_a_duty(unit) for unit in units if len(unit) > 1 or unit == "N"):
        return True
    words = options.glossary.words(text[:500])
    return any(demand <= words for demand in _DEMANDS)
