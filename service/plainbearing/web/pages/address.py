"""What a page's address holds: the duty as it was typed, what to search, and what to show."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self
from urllib.parse import urlencode

from plainbearing.domain.duty import ANY_MOVEMENT, LoadCase
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.domain.units import Units
from plainbearing.domain.validation import MAX_LIST
from plainbearing.sheets.requests import read_request
from plainbearing.web.pages import form, labels
from plainbearing.web.pages.box_names import box_name, field_of
from plainbearing.web.pages.box_text import moved, with_unit, written

Boxes = Mapping[str, str]  # the text of each box that is filled, by its field

_LISTS = ("chemicals", "grease_additives", "overrides")
_CASE_BOX = re.compile(r"case([1-9][0-9]?)\.(\w+)")
_UNITS: dict[str, Units] = {"metric": "metric", "mm": "metric", "inch": "inch"}


@dataclass(frozen=True)
class Address:
    """A bare number in any of its boxes is in `units`."""

    values: Boxes = field(default_factory=dict)  # the duty, and any name that is not known
    cases: tuple[Boxes, ...] = ()  # a row that was just added is empty
    options: Boxes = field(default_factory=dict)  # those of form.OPTIONS
    units: Units = "metric"
    makers: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()  # the parts that the page is about
    ticked: tuple[str, ...] = ()  # the parts to compare
    problems: tuple[Problem, ...] = ()  # of the address itself

    @classmethod
    def of(cls, pairs: Iterable[tuple[str, str]]) -> Self:
        """Read a query or a posted form, and carry out the button that was pressed, if any."""
        given: dict[str, list[str]] = {}
        for name, text in pairs:
            if text.strip() and text not in given.get(name, ()):
                given.setdefault(name, []).append(text)
        given.pop("log", None)  # the name of a file that was chosen, but not sent
        action, units, rows = (given.pop(name, [""])[-1] for name in ("do", "units", "cases"))
        problems = []
        if units and units not in _UNITS:
            problems.append(Problem("", "The address names units other than metric or inch."))
        makers = [name.strip() for text in given.pop("makers", ()) for name in text.split(",")]
        address = cls(
            options={name: given.pop(name)[-1].strip() for name in form.OPTIONS if name in given},
            units=_UNITS.get(units, "metric"),
            makers=tuple(filter(None, makers)),
            numbers=tuple(given.pop("part_number", ())),
            ticked=tuple(given.pop("compare", ())),
            problems=tuple(problems),
        )
        row_count = int(rows) if re.fullmatch("[0-9]{1,2}", rows) else 0
        return address._with_boxes(given, row_count)._with_list_as_rows()._after(action)

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """The names and texts that every link carries on."""
        pairs = [(box_name(name, self.units), text) for name, text in self.values.items()]
        for number, case in enumerate(self.cases, 1):
            pairs += [(self.name_of(name, number), text) for name, text in case.items()]
        if not all(self.cases):
            pairs.append(("cases", str(len(self.cases))))
        if self.units != "metric":
            pairs.append(("units", self.units))
        pairs += self.options.items()
        pairs += [("makers", maker) for maker in self.makers]
        return pairs + [("compare", number) for number in self.ticked]

    @property
    def carried_by_the_form(self) -> list[tuple[str, str]]:
        """The names and texts for which the duty's form has no box."""
        pairs = [("part_number", number) for number in self.numbers[:1]]
        pairs += [pair for pair in self.pairs if pair[0] in ("units", "rank_by")]
        return [*pairs, ("cases", str(len(self.cases)))] if self.cases else pairs

    def name_of(self, field: str, case_number: int = 0) -> str:
        """Return the name of a box: the duty's own, or that of a load case, counted from 1."""
        name = box_name(field, self.units)
        return f"case{case_number}.{name}" if case_number else name

    def link(self, path: str = "", *numbers: str) -> str:
        """Return a link to a page about these parts. Relative: only a proxy knows the prefix."""
        query = urlencode([*self.pairs, *(("part_number", number) for number in numbers)])
        return f"./{path}?{query}" if query else f"./{path}"

    def own_link(self, path: str = "") -> str:
        """Return a link that keeps the parts that this page is about."""
        return self.link(path, *self.numbers)

    def having(self, values: Boxes) -> Self:
        """Return the address with these boxes of the duty filled. An empty text clears one."""
        return replace(self, values=_filled({**self.values, **values}))

    def choosing(self, **options: str) -> Self:
        """Return the address with these options. An empty text clears one."""
        return replace(self, options=_filled({**self.options, **options}))

    def by_makers(self, makers: Iterable[str]) -> Self:
        return replace(self, makers=tuple(makers))

    def with_cases(self, cases: Sequence[LoadCase]) -> Self:
        """Return the address with its rows replaced by these load cases."""
        rows = [
            {
                name: written(name, value, self.units)
                for name in form.CASE_FIELDS
                if (value := getattr(case, name)) is not None
            }
            for case in cases
        ]
        return replace(self, cases=tuple(rows))

    def in_units(self, units: Units) -> Self:
        """Return the same duty in boxes of other units."""

        def moved_boxes(boxes: Boxes) -> Boxes:
            return {name: moved(name, text, self.units, units) for name, text in boxes.items()}

        cases = tuple(map(moved_boxes, self.cases))
        return replace(self, values=moved_boxes(self.values), cases=cases, units=units)

    def typed_rows(self) -> list[tuple[str, str]]:
        """Return the label and the text of each box that is used, and a row for each load case."""
        typed = self._typed(self.values, self.values.get("motion"))
        return [(labels.label(name), text) for name, text in typed] + self.case_rows()

    def case_rows(self) -> list[tuple[str, str]]:
        """Return the name of each load case, and its boxes in a line."""
        rows, motion = [], self.values.get("motion")
        for number, case in enumerate(self.cases, 1):
            typed = self._typed(case, case.get("motion", motion))
            said = [f"{labels.in_sentence(name)} {text}" for name, text in typed if name != "name"]
            if said:
                rows.append((case.get("name", f"Case {number}"), ", ".join(said)))
        return rows

    def is_hidden(self, name: str, motion: str | None) -> bool:
        """Return whether a box is out of sight under a movement. Load cases may move otherwise."""
        if name not in form.FIELDS or (self.cases and name not in ANY_MOVEMENT):
            return False
        return form.FIELDS[name].is_hidden_for(motion)

    def _typed(self, boxes: Boxes, motion: str | None) -> Iterator[tuple[str, str]]:
        for name, text in boxes.items():
            if not self.is_hidden(name, motion):
                yield name, with_unit(name, labels.choice(text), labels.unit(name), self.units)

    def _with_boxes(self, given: Mapping[str, list[str]], row_count: int) -> Self:
        """Sort texts into the duty's boxes and those of the load cases."""
        rows: dict[int, dict[str, str]] = {0: {}}  # row 0 is the duty
        problems = list(self.problems)
        for name, texts in given.items():
            number, field_name = 0, name
            in_case = _CASE_BOX.fullmatch(name)
            if in_case and field_of(in_case[2])[0] in form.CASE_FIELDS:
                number, field_name = int(in_case[1]), in_case[2]
            field_name, typed_in = field_of(field_name)
            boxes = rows.setdefault(number, {})
            texts = [moved(field_name, text, typed_in, self.units) for text in texts]
            if field_name in boxes:  # under its metric name and its inch name
                texts.insert(0, boxes[field_name])
            if len(texts) > 1 and field_name not in _LISTS:
                problems.append(Problem(self.name_of(field_name, number), "is given twice"))
            boxes[field_name] = "; ".join(texts)
        cases = tuple(rows.get(number, {}) for number in range(1, max(*rows, row_count) + 1))
        return replace(self, values=rows[0], cases=cases, problems=tuple(problems))

    def _with_list_as_rows(self) -> Self:
        """Return the address with a list of load cases turned into the form's rows.

        An address may hold its load cases as one YAML list, as a duty file does.
        """
        if "load_cases" not in self.values or self.cases:
            return self
        try:
            asked = read_request({"duty": {"load_cases": self.values["load_cases"]}}, None)
        except InvalidInputError:
            return self  # it gets a box of its own, with its error
        if len(asked["duty"].load_cases) > MAX_LIST:
            return self
        return self.having({"load_cases": ""}).with_cases(asked["duty"].load_cases)

    def _after(self, action: str) -> Self:
        if action in _UNITS:
            return self.in_units(_UNITS[action])
        if action == "add-case" and len(self.cases) < MAX_LIST:
            added = 1 if self.cases else 2  # one case alone would be the duty itself
            return replace(self, cases=self.cases + ({},) * added)
        kept = (
            case for number, case in enumerate(self.cases, 1) if action != f"remove-case-{number}"
        )
        return replace(self, cases=tuple(kept))


def _filled(boxes: Boxes) -> Boxes:
    return {name: text for name, text in boxes.items() if text}
