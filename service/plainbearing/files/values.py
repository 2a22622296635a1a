"""Reads the values of a duty, whether they come from cells, from a form or from YAML."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from plainbearing.domain.duty import CHOICES, FLAGS, QUANTITIES, RUNNING_FIELDS, Chemical, LoadCase
from plainbearing.domain.errors import BadFileError
from plainbearing.domain.part import FORMS, PART_FLAGS, PART_QUANTITIES, PART_WORDS, Part
from plainbearing.domain.text import quoted, unknown
from plainbearing.files.headings import FIELDS, Heading, heading_of, suspicion
from plainbearing.files.quantities import read_quantity
from plainbearing.sources.document import Location, read_document
from plainbearing.sources.numbers import marks_shown, parse_number, parse_yes_or_no

_BLANKS = ("", "-", "–", "—", "n/a")
_OTHER_WORDS = {
    "rotation": "rotating",
    "rotary": "rotating",
    "oscillation": "oscillating",
    "reciprocating": "linear",
    "at_rest": "static",
    "constant": "steady",
    "unlubricated": "dry",
    "greased": "grease",
    "nonmetallic": "non_metallic",
}
# Not the comma of "0,5 %", nor that of "sulfuric acid, 5%".
_LIST_SEPARATOR = re.compile(r"[;|\n]|(?:,(?!\d)|(?<!\d),)(?![\s\d.,]*%\s*(?:[;|,\n]|$))")
_RANGE_OF_STRENGTHS = re.compile(r"(?:[<>≤≥]=?|\d\s*(?:[-–/]|to))\s*[\d.,]+\s*%")
_STRENGTH = re.compile(r"[(\[]?\s*(?<![\w.,])([-+]?[\d.,]*\d)\s*%\s*[)\]]?")


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and value.strip().lower() in _BLANKS)


def as_text(value: object) -> str:
    """A spreadsheet turns the steel 316 into the number 316.0."""
    if isinstance(value, dict | list):
        raise ValueError("must be one word or phrase")
    return f"{value:.15g}" if isinstance(value, float) else str(value).strip()


def holds_numbers(heading: Heading | None) -> bool:
    """Only these can settle a file's decimal mark: the steel 1.4404 says nothing about it."""
    return heading is not None and heading.field in (
        *QUANTITIES,
        "load_cases",
        "chemicals",
        "overrides",
    )


def marks_in(data: object, by_hand: bool = True) -> set[str]:
    """A program writes 0.5 whatever its user's habit, so such a number counts only `by_hand`."""
    return marks_shown(str(each) for each in _scalars(data) if by_hand or isinstance(each, str))


def as_choice(value: object, name: str, words: Sequence[str]) -> str:
    word = re.sub(r"[\s-]+", "_", as_text(value).lower()).removeprefix(f"{name}_")
    if (word := _OTHER_WORDS.get(word, word)) not in words:
        raise ValueError(f"is an {unknown('word', word, words).replace(f' {quoted(word)}', '', 1)}")
    return word


class ValueReader:
    """Gathers what is wrong in `problems`, each with its place in the data."""

    def __init__(self, decimal_mark: str | None) -> None:
        self._mark = decimal_mark
        self.problems: list[tuple[Location, str]] = []

    def fields(self, data: object, at: Location, allowed: Sequence[str] = FIELDS) -> dict[str, Any]:
        """From a mapping whose keys are headings."""
        values: dict[str, Any] = {}
        for key, value in self.mapping(data, at).items():
            heading = heading_of(key)
            if heading is None or heading.field not in allowed:
                self.problems.append(
                    ((*at, key), (not heading and suspicion(key)) or unknown("field", key, allowed))
                )
            elif heading.field in values:
                self.problems.append(((*at, key), f"gives {heading.field} a second time"))
            else:
                self.read_into(values, heading, value, (*at, key))
        return values

    def read_into(
        self, values: dict[str, Any], heading: Heading, value: object, at: Location
    ) -> None:
        if not is_blank(value):
            values |= self.attempt(
                heading.field, value, at, lambda: self._value(heading, value, at)
            )

    def attempt(self, name: str, value: object, at: Location, read: Any) -> dict[str, Any]:
        try:
            return {name: read()}
        except ValueError as error:
            self.problems.append((at, f"{quoted(value)} {error}"))
            return {}

    def mapping(self, data: object, at: Location) -> Mapping[str, Any]:
        if isinstance(data, Mapping):
            return data
        self.problems.append(
            (at, "must hold names with their values, such as `radial_load_n: 5000`")
        )
        return {}

    def part(self, data: object, at: Location) -> Part:
        values: dict[str, Any] = {}
        for name, value in self.mapping(data, at).items():
            values |= self.attempt(
                name, value, (*at, name), lambda n=name, v=value: self._part_value(n, v)
            )
        return Part(**values)

    def _part_value(self, name: str, value: object) -> object:
        if name in PART_QUANTITIES:
            unit = PART_QUANTITIES[name].unit
            return read_quantity(value, name, unit, unit, self._mark)
        if name == "form":
            return as_choice(value, name, FORMS)
        if name in PART_FLAGS:
            return parse_yes_or_no(as_text(value))
        if name in ("material", "part_number"):
            return as_text(value)
        known = ["material", *PART_WORDS[:2], *PART_QUANTITIES]
        raise ValueError(f"belongs to an {unknown('field', name, known)}")

    def _value(self, heading: Heading, value: object, at: Location) -> object:
        name = heading.field
        if name in QUANTITIES:
            return read_quantity(value, name, QUANTITIES[name].unit, heading.unit, self._mark)
        if name in FLAGS:
            return parse_yes_or_no(as_text(value))
        if name in CHOICES:
            return as_choice(value, name, CHOICES[name])
        match name:
            case "grease_additives":
                return [as_text(item) for item in _items(value)]
            case "chemicals":
                return [self._chemical(item) for item in _items(value)]
            case "overrides":
                return self._overrides(value)
            case "load_cases":
                return [self._case(item, (*at, index)) for index, item in enumerate(_cases(value))]
        return as_text(value)

    def _percent(self, value: object) -> float | None:
        return None if is_blank(value) else read_quantity(value, "", "%", "%", self._mark)

    def _chemical(self, item: object) -> Chemical:
        if isinstance(item, Mapping):
            for key in item.keys() - {"name", "concentration_percent", "concentrationPercent"}:
                raise ValueError(
                    f"has an {unknown('field', key, ['name', 'concentration_percent'])}"
                )
            strength = item.get("concentration_percent", item.get("concentrationPercent"))
            return Chemical(as_text(item.get("name") or ""), self._percent(strength))
        text = as_text(item)
        if _RANGE_OF_STRENGTHS.search(text):
            raise ValueError("gives a range of strengths; list the chemical at each end of it")
        if len(strengths := _STRENGTH.findall(text)) > 1:
            raise ValueError(
                "gives two strengths for one chemical; part chemicals with a semicolon"
            )
        name = " ".join(_STRENGTH.sub(" ", text).split()).strip(" :@-,")
        return Chemical(name, self._percent(strengths[0] if strengths else None))

    def _overrides(self, value: object) -> dict[str, float]:
        if isinstance(value, Mapping):
            return {
                name: read_quantity(number, name, "", None, self._mark)
                for name, number in value.items()
            }
        pairs = [re.split(r"\s*[=:]\s*", as_text(item)) for item in _items(value)]
        if any(len(pair) != 2 for pair in pairs) or len(dict(pairs)) < len(pairs):
            raise ValueError("must name each factor once, as in aB=0.8; b3=0.5")
        return {name: parse_number(number, self._mark) for name, number in pairs}

    def _case(self, data: object, at: Location) -> LoadCase:
        running = dict(self.mapping(data, at))
        own: dict[str, Any] = {}
        for key in [
            key for key in running if key in ("name", "share", "share_percent", "sharePercent")
        ]:
            name, value = "name" if key == "name" else "share_percent", running.pop(key)
            read = as_text if key == "name" else self._percent
            own |= self.attempt(name, value, (*at, key), lambda r=read, v=value: r(v))
        return LoadCase(**own, **self.fields(running, at, (*RUNNING_FIELDS, "intermittent")))


def _items(value: object) -> list[object]:
    items = (
        value
        if isinstance(value, list)
        else _LIST_SEPARATOR.split(value)
        if isinstance(value, str)
        else [value]
    )
    return [item for item in items if not is_blank(item) and str(item).strip().lower() != "none"]


def _cases(value: object) -> list[object]:
    """In a cell, the cases are written as YAML or JSON."""
    try:
        cases = read_document(value.encode(), "").data if isinstance(value, str) else value
    except BadFileError as error:
        raise ValueError(error.problems[0].message) from error
    if not isinstance(cases, list):
        raise ValueError("must be a list of cases, as in [{share: 30, radial_load: 5 kN}, ...]")
    return cases


def _scalars(data: object) -> Iterator[str | float]:
    if isinstance(data, Mapping):
        for key, value in data.items():
            if key == "duty" or holds_numbers(heading_of(key)):
                yield from _scalars(value)
    elif isinstance(data, list):
        for item in data:
            yield from _scalars(item)
    elif isinstance(data, str) or (isinstance(data, float) and not data.is_integer()):
        yield data
