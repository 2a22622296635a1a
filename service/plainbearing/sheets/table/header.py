"""Finds the header of a grid: under a title, over several rows, or down its first columns."""

import re
from collections.abc import Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

from plainbearing.formats.cells import Cell, Grid, Line
from plainbearing.formats.delimited import HEADER_WITHIN_ROWS, MAX_COLUMNS
from plainbearing.sheets.cells.figures import BOTH_WAYS
from plainbearing.sheets.cells.units import is_unit, suits, tells_of_a_duty
from plainbearing.sheets.cells.values import as_text, is_blank
from plainbearing.sheets.columns.headings import Heading, is_figure, split_heading
from plainbearing.sheets.columns.unread import kind_of_column
from plainbearing.sheets.options import Options

_FIELDS_IN_A_HEADER = 2
_FIELDS_DOWN_A_COLUMN = 3
_LABELS_WITHIN_COLUMNS = 3
_FIGURE = re.compile(r"[\sØø⌀±≤≥<>~]*[-+]?\d(?!/[a-z])").match
RULED_LINE = re.compile(r"[-=_+:|*─═\s]*[-=_─═]{3}[-=_+:|*─═\s]*")
NO_DUTY = ("id", "part_number", "machine", "unit")


class Header(NamedTuple):
    """Where a grid's header is, and what it says."""

    grid: Grid
    line: int
    names: list[str]
    titles: list[list[str]]  # the rows above it
    is_sure: bool  # it names two fields beyond doubt
    is_turned: bool = False  # each duty stands in a column


def is_a_figure(cell: Cell) -> bool:
    """Return whether a cell is a number, or text that begins with one."""
    return bool(_FIGURE(cell)) if isinstance(cell, str) else not isinstance(cell, bool)


def is_a_heading(text: str, options: Options) -> bool:
    """Return whether a text names a field or, in a parts list, any known kind of column."""
    if not text or is_a_figure(text):
        return False
    glossary = options.glossary
    return bool(
        options.heading(text)
        or (options.parts_list and glossary.kind_of_column(glossary.words(text)))
    )


def fields_in(names: Sequence[str], options: Options) -> int:
    """Return how many different fields a row names."""
    headings = filter(None, (options.heading(name) for name in names if not is_a_figure(name)))
    return len({heading.fields for heading in headings if heading.field != "unit"})


def find_header(grid: Grid, options: Options) -> Header | None:
    """Return the header within a grid's first rows, or None if there is none."""
    lines = list(islice(grid(), HEADER_WITHIN_ROWS))
    rows = [[as_text(cell) for cell in cells] for _, cells in lines]
    counts = [fields_in(row, options) for row in rows]
    if options.parts_list and max(counts, default=0) < _FIELDS_IN_A_HEADER:
        counts = _above_the_parts([names_in_a_list(row, options) for row in rows], rows, options)
    most = max(counts, default=0)
    columns = islice(zip_longest(*rows, fillvalue=""), _LABELS_WITHIN_COLUMNS)
    down = [fields_in(column, options) for column in columns]
    if max(down, default=0) > max(most, _FIELDS_DOWN_A_COLUMN - 1):
        turned = _turned(grid, down.index(max(down)), options)
        names = [as_text(cell) for cell in turned[0][1]]
        return Header(lambda: iter(turned), turned[0][0], names, [], _is_sure(names, options), True)
    if most < _FIELDS_IN_A_HEADER:
        return None
    index = _first_header(rows, counts)
    names = _under_groups(rows[index - 1], rows[index], options) if index else rows[index]
    return Header(grid, lines[index][0], names, rows[:index], _is_sure(names, options))


def with_row_below(names: list[str], below: Sequence[str], options: Options) -> list[str] | None:
    """Return the headings joined with the units, or the Min and Max, in the row below them.

    Returns None if that row is no part of the header.
    """
    joined, group, is_of_the_header = [], "", False
    for name, cell in zip_longest(names, below, fillvalue=""):
        text, group = cell.strip("[]() "), name or group
        heading = options.heading(name)
        if is_blank(text) or cell == name:  # the last, if the two rows are merged
            joined.append(name)
        elif part := _part_of_group(group, cell, options):
            joined.append(part)
            is_of_the_header = True
        elif heading and heading.field == "id" and suits(text, "mm"):
            joined.append(f"{name} [{text}]")  # an inside diameter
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


def _is_sure(names: list[str], options: Options) -> bool:
    return sum(not heading.is_loose for heading in map(options.heading, names) if heading) > 1


def _first_header(rows: list[list[str]], counts: list[int]) -> int:
    """Return the index of the first header, given how many fields each row names.

    A later table may name more fields than the first, which is still no title.
    """
    best = counts.index(max(counts))
    for index, row in enumerate(rows[:best]):
        shared = set(row) & set(rows[best]) - {""}
        is_like_the_best = counts[index] > counts[best] / 2 or len(shared) > 1
        if (
            counts[index] < _FIELDS_IN_A_HEADER
            or not is_like_the_best
            or any(map(is_a_figure, row))
        ):
            continue
        below = (later for later in rows[index + 1 : best] if any(later))
        first = next((later for later in below if not RULED_LINE.fullmatch("".join(later))), [])
        if any(map(is_a_figure, first)) or (shared and re.search(r"\d\d", "".join(first))):
            return index
    return best


def names_in_a_list(row: list[str], options: Options) -> int:
    """Score a row as a parts list's header, which needs only a number or a description."""
    known = sum(is_a_heading(name, options) for name in row if not re.search(r"\d\d", name))
    return known + 1 if known and 2 * known >= sum(map(bool, row)) else 0


def _above_the_parts(scores: list[int], rows: list[list[str]], options: Options) -> list[int]:
    """Return the rows' scores as a header, with none from the point where parts are listed.

    In a list with no header, "bronze sleeve" would pass for one, and the rows above it be lost.
    A title may name one part, if it has fewer cells than the header.
    """
    best = scores.index(max(scores)) if scores else 0
    filled = [[cell for cell in row if cell] for row in rows[: best + 1]]
    with_parts = [row for row in filled[:best] if any(map(options.is_part, row))]
    if len(with_parts) < 2 and all(len(row) < len(filled[best]) for row in with_parts):
        return scores
    return scores[:best] + [0] * (len(scores) - best)


def _part_of_group(group: str, name: str, options: Options) -> str | None:
    """Return the heading that a group and a name make, as "Temperature" and "from" do."""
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
    is_another = heading and heading.field not in NO_DUTY and not heading.is_loose
    return joined if is_another or ((is_low or is_high) and (outer or unit)) else None


def _under_groups(above: list[str], names: list[str], options: Options) -> list[str]:
    """Join the headings with the groups above them.

    A group's name stands over its first column, and holds for as long as it makes sense.
    """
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
    """Return whether a group gives its meaning to a name, as "Temperature" does to "Summer"."""
    kinds = (kind_of_column(text, options.glossary) for text in (group, name))
    is_measured = bool(split_heading(group)[1] or options.heading(group))
    return (
        is_measured
        and not options.heading(name)
        and tuple(kinds) in (("duty", ""), ("duty", "symbol"))
    )


def _is_whole(alone: Heading | None, joined: Heading | None) -> bool:
    return bool(alone and joined and not alone.is_loose and alone[:2] == joined[:2])


def _turned(grid: Grid, labels: int, options: Options) -> list[Line]:
    """Return the columns as rows: headings, units and duties, without symbols or remarks."""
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
