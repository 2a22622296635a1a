"""Finds the header of a grid: under a title, over several rows, or down its first columns."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, zip_longest
from typing import NamedTuple

from plainbearing.formats.cells import Cell, Grid, Line
from plainbearing.formats.delimited import HEADER_WITHIN_ROWS, MAX_COLUMNS
from plainbearing.sheets.cells.figures import BOTH_WAYS
from plainbearing.sheets.cells.units import is_unit, tells_of_a_duty
from plainbearing.sheets.cells.values import as_text, is_blank
from plainbearing.sheets.columns.headings import Heading, is_figure, split_heading
from plainbearing.sheets.columns.unread import kind_of_column
from plainbearing.sheets.options import Options

_FIELDS_IN_A_HEADER = 2
_FIELDS_DOWN_A_COLUMN = 3
_LABELS_WITHIN_COLUMNS = 3
_FIGURE = re.compile(r"[\sØø⌀±≤≥<>~]*[-+]?\d(?!/[a-z])").match
_NO_DUTY = ("id", "part_number", "machine", "unit")


class Header(NamedTuple):
    grid: Grid
    line: int
    names: list[str]
    titles: list[list[str]]  # the rows above it
    is_sure: bool  # it names two fields beyond doubt
    is_turned: bool = False  # each duty stands in a column


def is_a_figure(cell: Cell) -> bool:
    return bool(_FIGURE(cell)) if isinstance(cell, str) else not isinstance(cell, bool)


def is_a_heading(text: str, options: Options) -> bool:
    """In a parts list, so are a quantity and a description."""
    if not text or is_a_figure(text):
        return False
    glossary = options.glossary
    return bool(
        options.heading(text)
        or (options.parts_list and glossary.kind_of_column(glossary.words(text)))
    )


def fields_in(names: Sequence[str], options: Options) -> int:
    """How many fields a row names."""
    headings = filter(None, (options.heading(name) for name in names if not is_a_figure(name)))
    return len({heading.fields for heading in headings if heading.field != "unit"})


def find_header(grid: Grid, options: Options) -> Header | None:
    lines = list(islice(grid(), HEADER_WITHIN_ROWS))
    rows = [[as_text(cell) for cell in cells] for _, cells in lines]
    counts = [fields_in(row, options) for row in rows]
    if options.parts_list and max(counts, default=0) < _FIELDS_IN_A_HEADER:
        counts = [_names_in_a_list(row, options) for row in rows]
    most = max(counts, default=0)
    columns = islice(zip_longest(*rows, fillvalue=""), _LABELS_WITHIN_COLUMNS)
    down = [fields_in(column, options) for column in columns]
    if max(down, default=0) > max(most, _FIELDS_DOWN_A_COLUMN - 1):
        turned = _turned(grid, down.index(max(down)), options)
        names = [as_text(cell) for cell in turned[0][1]]
        return Header(lambda: iter(turned), turned[0][0], names, [], _is_sure(names, options), True)
    if most < _FIELDS_IN_A_HEADER:
        return None
    # A later header may name more fields than the first, but the rows before it are no title.
    best = counts.index(most)
    index = next(
        (
            i
            for i in range(best - 1)
            if counts[i] > max(most / 2, 1) and _is_data(rows[i + 1], rows[i])
        ),
        best,
    )
    names = _under_groups(rows[index - 1], rows[index], options) if index else rows[index]
    return Header(grid, lines[index][0], names, rows[:index], _is_sure(names, options))


def with_row_below(names: list[str], below: Sequence[str], options: Options) -> list[str] | None:
    """The names with their units, or with the Min and Max under them. None if it is no such row."""
    joined, group, is_of_the_header = [], "", False
    for name, cell in zip_longest(names, below, fillvalue=""):
        text, group = cell.strip("[]() "), name or group
        heading = options.heading(name)
        if is_blank(text) or cell == name:  # the last, if the two rows are merged
            joined.append(name)
        elif part := _part_of_group(group, cell, options):
            joined.append(part)
            is_of_the_header = True
        elif heading and not is_figure(heading.fields[-1]) and not heading.is_loose:
            if options.glossary.meaning(heading.field, text) or (
                heading.field == "part_number" and re.search(r"\d", text)
            ):
                return None
            joined.append(name)  # a hint, such as "yes/no"
        elif is_unit(unit := BOTH_WAYS.sub("", text)):
            is_own = not heading and kind_of_column(name, options.glossary) in ("own", "text")
            is_said = is_own or (heading and heading.unit == text)
            joined.append(name if is_said else f"{name} [{text}]")
            is_of_the_header |= bool(options.heading(joined[-1])) or (
                len(unit) > 1 and tells_of_a_duty(unit)
            )
        elif heading and not heading.is_loose:
            joined.append(f"{name} [{text}]")  # for each row to refuse by name
        else:
            joined.append(name)
    return joined if is_of_the_header else None


def stated_above(titles: list[list[str]], options: Options) -> Iterator[tuple[str, str]]:
    """What a title block says of the duty, as in "Ambient temperature: 300 °C"."""
    for row in titles:
        texts = [
            part.strip()
            for cell in row
            for part in re.split("[:=]", cell, maxsplit=1)
            if part.strip()
        ]
        for name, value in pairwise(texts):
            heading = options.heading(name)
            if not heading or heading.field in _NO_DUTY or options.heading(value):
                continue
            if re.match(r"\W*\d", value) if is_figure(heading.field) else not heading.is_loose:
                yield name, value


def _is_sure(names: list[str], options: Options) -> bool:
    return sum(not each.is_loose for each in map(options.heading, names) if each) > 1


def _is_data(row: list[str], header: list[str]) -> bool:
    return any(map(is_a_figure, row)) and not any(map(is_a_figure, header))


def _names_in_a_list(row: list[str], options: Options) -> int:
    """A parts list needs only a number or a description, beside a quantity or the like."""
    known = sum(is_a_heading(name, options) for name in row if not re.search(r"\d\d", name))
    return known + 1 if known and 2 * known >= sum(map(bool, row)) else 0


def _part_of_group(group: str, name: str, options: Options) -> str | None:
    """ "Temperature [°C]" over "from" is the least temperature."""
    if not group or (is_unit(name.strip("[]() ")) and name.lower().strip(".") != "min"):
        return None
    glossary, outer = options.glossary, options.heading(group)
    stem, unit = split_heading(group)
    own_stem, own_unit = split_heading(name)
    is_low = glossary.meaning("from", own_stem) or glossary.words(own_stem) == {"min"}
    is_high = glossary.meaning("to", own_stem) or glossary.words(own_stem) == {"max"}
    if is_low and outer and outer.field == "required_life_h" and not outer.unit:
        return None  # minutes
    words = f"{stem.strip()} {'min' if is_low else 'max' if is_high else own_stem.strip()}"
    joined = f"{words} [{own_unit or unit}]" if own_unit or unit else words
    heading = options.heading(joined)
    is_another = heading and heading.field not in _NO_DUTY and not heading.is_loose
    return joined if is_another or ((is_low or is_high) and (outer or unit)) else None


def _under_groups(above: list[str], names: list[str], options: Options) -> list[str]:
    """A group's name stands over the first of its columns, and holds while it makes sense."""
    if any(map(is_a_figure, above)):
        return names
    joined, group = [], ""
    is_a_title = any(above[:1]) and not any(above[1:])
    for over, name in zip_longest(above, names, fillvalue=""):
        group = over or group
        part = name and name != over and _part_of_group(group, name, options)
        if part and _is_whole(options.heading(name), options.heading(part)):
            part = name
        elif not part and name and name != over and not is_a_title and _lends(group, name, options):
            part = f"{name} {group}"  # no field, but it must be seen to be part of the duty
        group = group if part else ""
        joined.append(part or name or (over if not is_a_title and options.heading(over) else ""))
    return joined


def _lends(group: str, name: str, options: Options) -> bool:
    """As "Temperature [°C]" lends its meaning to "Summer", which has none of its own."""
    kinds = (kind_of_column(each, options.glossary) for each in (group, name))
    is_measured = bool(split_heading(group)[1] or options.heading(group))
    return is_measured and not options.heading(name) and tuple(kinds) == ("duty", "")


def _is_whole(alone: Heading | None, joined: Heading | None) -> bool:
    return bool(alone and joined and not alone.is_loose and alone[:2] == joined[:2])


def _turned(grid: Grid, labels: int, options: Options) -> list[Line]:
    """Each column as a row: the names, their units, and the duties, but no symbols or remarks."""
    rows = [cells for _, cells in islice(grid(), MAX_COLUMNS + 1)]
    if len(rows) > MAX_COLUMNS:
        return [(1, [])]
    header, *others = islice(enumerate(zip_longest(*rows, fillvalue=""), 1), labels, None)
    names, glossary = [as_text(cell) for cell in header[1]], options.glossary
    units, duties = list[Line](), list[Line]()
    for line, cells in others:
        texts = [as_text(cell) for cell in cells]
        if any(
            is_a_figure(c) for c, name in zip(cells, names, strict=True) if options.heading(name)
        ):
            duties.append((line, cells))
        elif with_row_below(names, texts, options):
            units.append((line, cells))
        elif glossary.kind_of_column(glossary.words(next(filter(None, texts), ""))) != "text":
            duties.append((line, cells))
    return [header, *units, *duties]
