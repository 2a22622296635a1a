"""Reads YAML (and so JSON) into plain data, and remembers the line of each value."""

import json
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from plainbearing.domain.errors import bad_file
from plainbearing.domain.formatting import quoted
from plainbearing.formats.text import bounded_lines, decode, reading

MAX_BYTES = 4 << 20
MAX_DEPTH = 20
MAX_ALIASED_VALUES = 10_000

Location = tuple[str | int, ...]

_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
# With a leading zero it stays text, as in a size number.
_NUMBER = re.compile(r"[-+]?((0|[1-9]\d{0,30})(\.\d*)?|\.\d+)([eE][-+]?\d{1,2})?", re.ASCII)
# No program writes 5.000 or 1.250, and a person may mean thousands: whoever reads the text decides.
_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d\d0")
_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}", re.IGNORECASE)


@dataclass(frozen=True)
class Document:
    """A parsed file: its name for messages, its data, and the line of each value."""

    name: str
    data: Any
    lines: dict[Location, int]

    def where(self, *location: str | int) -> str:
        """Return "file:line" for a value, or for the nearest value around it."""
        while location and location not in self.lines:
            location = location[:-1]
        return f"{self.name}:{self.lines.get(location, 1)}"


def content_of(path: Path) -> bytes:
    """Return a document's bytes, up to one past the limit. A path of "-" reads standard input."""
    with reading(path), sys.stdin.buffer if str(path) == "-" else path.open("rb") as file:
        return file.read(MAX_BYTES + 1)


def read_document(
    content: bytes, name: str, point_may_group: bool = False, encoding: str | None = None
) -> Document:
    """Parse the YAML or JSON of the file `name`. Raises BadFileError with the line of a mistake.

    With `point_may_group`, a number such as 12.345 stays text, for the caller to interpret.
    """
    if len(content) > MAX_BYTES:
        raise bad_file(name, f"is larger than {MAX_BYTES >> 20} MB")
    try:
        stream = YAML(typ="safe").parse(_as_yaml(decode(content, name, encoding)))
        return _Builder(name, stream, _GROUPED if point_may_group else _THOUSANDS).document()
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        began = (
            f" ({error.context} from line {error.context_mark.line + 1})"
            if error.context_mark
            else ""
        )
        message = f"is not valid YAML: {error.problem}{began}"
        if error.problem == "found unexpected ':'":  # YAML 1.2 allows it, but libyaml does not
            message = 'has text with a colon inside {...} or [...]; put that text in "quotes"'
        raise bad_file(f"{name}:{mark.line + 1}", message) from error
    except (YAMLError, UnicodeError) as error:
        raise bad_file(name, f"is not valid YAML: {str(error).splitlines()[0]}") from error


def _as_yaml(text: str) -> str:
    """Return the text without JSON's escapes for emoji and no-break spaces, which YAML misreads."""
    text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
    return text.replace("\xa0", " ")


def parse_json(text: str | bytes) -> Any:
    """Parse JSON. Raises ValueError for a repeated key, too deep a nesting or bad syntax."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(mapping := dict(pairs)) < len(pairs):
            counts = Counter(key for key, _ in pairs)
            raise ValueError(f"{quoted(counts.most_common(1)[0][0])} is given twice")
        return mapping

    try:
        data = json.loads(text, object_pairs_hook=unique, parse_constant=str)
        level = [data]
        for _ in range(MAX_DEPTH + 1):
            level = [
                item
                for value in level
                if isinstance(value, dict | list)
                for item in (value.values() if isinstance(value, dict) else value)
            ]
        if level:
            raise RecursionError
        json.dumps(data, ensure_ascii=False).encode()  # half of a surrogate pair is not text
    except RecursionError as error:
        raise ValueError(f"it is nested more than {MAX_DEPTH} deep") from error
    return data


def json_records(lines: Iterable[str], name: str) -> Iterator[tuple[int, dict[str, Any], str]]:
    """Yield the number of each line of JSON Lines, its object, and why it has none or ""."""
    for line, text in enumerate(bounded_lines(lines, name), 1):
        if not text.strip():
            continue
        try:
            record = parse_json(text)
            error = "" if isinstance(record, dict) else "it is not a JSON object"
        except ValueError as why:
            error = f"it is not valid JSON: {why}"
        yield line, {} if error else record, error


class _Builder:
    """Builds from the parser's events, so that a limit stops a bad file before it is expanded."""

    def __init__(self, name: str, stream: Iterator[Any], stays_text: re.Pattern[str]) -> None:
        self._stays_text = stays_text
        self._name = name
        self._events = stream
        self._lines: dict[Location, int] = {}
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0
        self._aliased = 0

    def document(self) -> Document:
        documents = []
        for event in self._events:
            if isinstance(event, events.DocumentStartEvent):
                documents.append(self._value(next(self._events), ()))
                if len(documents) > 1 and documents[-1] is not None:
                    raise self._error(event, "holds a second document; put it in its own file")
        return Document(self._name, documents[0] if documents else None, self._lines)

    def _value(self, event: Any, location: Location) -> Any:
        if len(location) > MAX_DEPTH:
            raise self._error(event, f"is nested more than {MAX_DEPTH} deep")
        self._lines.setdefault(location, event.start_mark.line + 1)
        if isinstance(event, events.AliasEvent):
            return self._alias(event)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self._error(event, f"has the tag {quoted(event.tag)}; tags are not read")
        before = self._values
        self._values += 1
        value: Any
        if isinstance(event, events.ScalarEvent):
            value = (
                event.value if event.style or event.tag else _plain(event.value, self._stays_text)
            )
        elif isinstance(event, events.SequenceStartEvent):
            items = enumerate(self._until(events.SequenceEndEvent))
            value = [self._value(item, (*location, index)) for index, item in items]
        else:
            value = self._mapping(location)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._values - before)
        return value

    def _mapping(self, location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for event in self._until(events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                raise self._error(event, 'has a key that is not plain text; quote "{...}"')
            key = event.value
            if key in mapping:
                raise self._error(event, f"{quoted(key)} is given twice")
            self._lines[(*location, key)] = event.start_mark.line + 1
            mapping[key] = self._value(next(self._events), (*location, key))
        merged = mapping.pop("<<") if isinstance(mapping.get("<<"), dict) else {}
        return merged | mapping

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._error(event, f"the alias {quoted(event.anchor)} has no anchor before it")
        value, size = self._anchors[event.anchor]
        self._values += size
        self._aliased += size
        if self._aliased > MAX_ALIASED_VALUES:
            raise self._error(event, f"aliases repeat more than {MAX_ALIASED_VALUES:,} values")
        return value

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self._events), end):
            yield event

    def _error(self, event: Any, message: str) -> Exception:
        return bad_file(f"{self._name}:{event.start_mark.line + 1}", message)


def _plain(text: str, stays_text: re.Pattern[str]) -> Any:
    """Return the flag, null or number that an unquoted value stands for, or else its text."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _NUMBER.fullmatch(text) and not stays_text.fullmatch(text):
        return int(text) if text.lstrip("+-").isdigit() else float(text)
    return text


def dotted(location: Sequence[str | int]) -> str:
    """Return a location as a path, such as "load_cases[0].speed_rpm"."""
    return "".join(f"[{p}]" if isinstance(p, int) else f".{p}" for p in location).lstrip(".")
