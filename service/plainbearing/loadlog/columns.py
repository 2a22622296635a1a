"""Finds the channels of a log from its headings and their units."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from plainbearing.domain.errors import bad_file, invalid
from plainbearing.domain.flags import flag_advice
from plainbearing.domain.formatting import quoted, unknown
from plainbearing.loadlog.method import method
from plainbearing.sheets.cells.units import converter, is_unit, suits
from plainbearing.sheets.glossary import tokens_of

IGNORE = "ignore"
FORCES = ("force", "force_x", "force_y", "axial_force")
MOVEMENTS = ("angle", "position", "speed")  # of a log that has several, the first is read
UNITS = dict.fromkeys(FORCES, "N") | {
    "time": "s",
    "angle": "°",
    "position": "mm",
    "speed": "rpm",
    "temperature": "°C",
}
_BRACKETED = re.compile(r"(.*?)[\[(]([^\[(]*)[\])]\s*")
_LAST_WORD = re.compile(r"(.+?)(?:\s+in\s+|[\s_/,]+)([^\s_]+)")


class LogColumn(NamedTuple):
    """Where a channel is, and its conversion: `written × scale + offset` is in our unit."""

    position: int
    heading: str
    scale: float | None  # None for a time with no unit, which has to be a clock's
    offset: float = 0.0


class LogLayout(NamedTuple):
    columns: dict[str, LogColumn]  # by channel
    unread: list[str]  # the other headings


def is_heading(text: str) -> bool:
    """Return whether the text could head a channel, whatever its unit."""
    return bool(_channels_named(split_unit(text)[0]))


def is_a_unit(text: str) -> bool:
    return is_unit(text) or text.casefold() in method().seconds_in


def split_unit(heading: str) -> tuple[str, str]:
    """Return the name and the unit of a heading. The unit is empty if there is none.

    >>> split_unit("Force (kN)"), split_unit("time_s"), split_unit("Pin angle")
    (('Force', 'kN'), ('time', 's'), ('Pin angle', ''))
    """
    heading = heading.strip()
    if bracketed := _BRACKETED.fullmatch(heading):
        return bracketed[1].strip(), bracketed[2].strip()
    worded = _LAST_WORD.fullmatch(heading)
    if worded and is_a_unit(worded[2]) and worded[2].lower() != "y":  # an axis here, not a year
        return worded[1], worded[2]
    return heading, "rpm" if heading.lower() == "rpm" else ""


def layout_of(
    headings: Sequence[str], units: Sequence[str], chosen: Mapping[str, str], where: str
) -> LogLayout:
    """Return the channels of a header row. Raises BadFileError or InvalidInputError.

    `units` is the row of units under the headings, if there is one. `chosen` holds the user's own
    choices by heading, such as "force [kN]" or "ignore".
    """
    for heading in chosen:
        if heading not in headings:
            raise invalid("--column", unknown("heading", heading, headings))
    columns: dict[str, LogColumn] = {}
    unread = []
    for index, heading in enumerate(headings):
        name, unit = split_unit(heading)
        unit = unit or (units[index] if index < len(units) else "")
        if heading in chosen:
            channel, chosen_unit = split_unit(chosen[heading])
            if channel not in (*UNITS, IGNORE):
                raise invalid("--column", unknown("channel", channel, (*UNITS, IGNORE)))
            unit = chosen_unit or unit
        else:
            channel = _channel_of(heading, name, unit, where)
        if channel == IGNORE:
            unread.append(heading)
        elif channel in columns:
            raise bad_file(
                where,
                f"{quoted(columns[channel].heading)} and {quoted(heading)} both give the {channel}"
                + _advice_to_leave_out(heading),
            )
        else:
            columns[channel] = _column(index, heading, channel, unit, where)
    if "angle" in columns and "speed" in columns:
        unread.append(columns.pop("speed").heading)
    _check_channels(columns, where)
    return LogLayout(columns, [heading for heading in unread if heading])


def _channels_named(name: str) -> list[str]:
    """Return the channels that a heading's words could name, the likeliest first."""
    words = set(tokens_of(name))
    matches = [
        (len(entry.split()), channel)
        for channel, entries in method().headings.items()
        for entry in entries
        # One letter is a symbol only by itself: the x of "Accel x" is no position.
        if words.issuperset(entry.split()) and (len(entry) > 1 or len(words) == 1)
    ]
    return [channel for _, channel in sorted(matches, key=lambda match: -match[0])]


def _channel_of(heading: str, name: str, unit: str, where: str) -> str:
    """Return the channel of a heading, or IGNORE. A force is never passed over in silence."""
    named = _channels_named(name)
    for channel in named:
        if _suits(unit, channel):
            return channel
    if named and (not unit or named[0] in FORCES) and not (is_a_unit(unit) and len(name) == 1):
        return named[0]  # its unit is missing or wrong, which _column will say
    if suits(unit, "N") or suits(unit, "N·m"):
        example = quoted(f"{heading}=axial_force")
        raise bad_file(
            where,
            f"{quoted(heading)} looks like a load"
            + flag_advice(f"; say which, as in --column {example}, or use ={IGNORE}"),
        )
    return IGNORE


def _suits(unit: str, channel: str) -> bool:
    if channel == "time":
        return unit.casefold() in method().seconds_in
    return suits(unit, UNITS[channel]) or (channel == "speed" and suits(unit, "1/min"))


def _column(index: int, heading: str, channel: str, unit: str, where: str) -> LogColumn:
    if channel == "time":
        return LogColumn(index, heading, method().seconds_in.get(unit.casefold()))
    ours = "1/min" if channel == "speed" and suits(unit, "1/min") else UNITS[channel]
    if not unit:
        example = quoted(f"{heading}={channel} [{UNITS[channel]}]")
        raise bad_file(
            where,
            f"{quoted(heading)} has no unit"
            + flag_advice(f"; add it to the heading, or give it as in --column {example}"),
        )
    try:
        convert = converter(unit, ours)
    except ValueError as error:
        raise bad_file(where, f"{quoted(heading)} {error}") from error
    return LogColumn(index, heading, (convert(1000) - convert(0)) / 1000, convert(0))


def _check_channels(columns: Mapping[str, LogColumn], where: str) -> None:
    for what, channels, example in (
        ("time", ("time",), "Time [s]"),
        ("force", FORCES, "Force [kN]"),
        ("angle, position or speed", MOVEMENTS, "Angle [deg]"),
    ):
        if not columns.keys() & set(channels):
            advice = flag_advice(f"; head one as in {example!r}, or use --column")
            raise bad_file(where, f"has no column of {what}{advice}")
    movements = [columns[channel].heading for channel in MOVEMENTS if channel in columns]
    if len(movements) > 1:
        raise bad_file(
            where,
            f"{quoted(movements[0])} and {quoted(movements[1])} both give a movement"
            + _advice_to_leave_out(movements[1]),
        )
    if "force" in columns and columns.keys() & {"force_x", "force_y"}:
        raise bad_file(
            where,
            f"has both a force, {quoted(columns['force'].heading)}, and a component of one"
            + flag_advice(f"; leave one out with --column 'HEADING={IGNORE}'"),
        )


def _advice_to_leave_out(heading: str) -> str:
    return flag_advice(f"; leave one out, as in --column {quoted(f'{heading}={IGNORE}')}")
