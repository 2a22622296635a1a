"""What a page's address holds: the duty as it was typed, the makers, and what to show."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, Self
from urllib.parse import urlencode

from google.protobuf.json_format import MessageToDict

from plainbearing.api.convert import build, read_fields
from plainbearing.api.display import text_of
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.glossary import glossary_of
from plainbearing.sheets.requests import Request
from plainbearing.web.pages.form import read_form

_LISTS = ("chemicals", "grease_additives", "overrides")


@dataclass(frozen=True)
class Address:
    values: Mapping[str, str] = field(default_factory=dict)  # of the duty's fields
    makers: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()  # the parts that the page is about
    repeated: tuple[str, ...] = ()  # fields that were given two values

    @classmethod
    def of(cls, pairs: Iterable[tuple[str, str]]) -> Self:
        given: dict[str, dict[str, None]] = {}
        for name, text in pairs:
            if text.strip():
                given.setdefault(name, {})[text] = None
        makers = [each.strip() for text in given.pop("makers", ()) for each in text.split(",")]
        numbers = tuple(given.pop("part_number", ()))
        return cls(
            {name: "; ".join(texts) for name, texts in given.items()},
            tuple(filter(None, makers)),
            numbers,
            tuple(name for name, texts in given.items() if len(texts) > 1 and name not in _LISTS),
        )

    def read(self, rulebook: Rulebook) -> Request:
        if self.repeated:
            raise InvalidInputError(Problem(name, "is given twice") for name in self.repeated)
        asked = read_form(self.values, glossary_of(rulebook))
        return asked | {"filter": {"makers": list(self.makers)}} if self.makers else asked

    @property
    def pairs(self) -> list[tuple[str, str]]:
        return [*self.values.items(), *(("makers", maker) for maker in self.makers)]

    def link(self, path: str = "", *numbers: str) -> str:
        """Relative, since only a proxy in front knows the prefix."""
        query = urlencode([*self.pairs, *(("part_number", number) for number in numbers)])
        return f"./{path}?{query}" if query else f"./{path}"

    def having(self, values: Mapping[str, str]) -> Self:
        """An empty text takes a field out."""
        merged = {**self.values, **values}
        return replace(self, values={name: text for name, text in merged.items() if text})

    def suggested(self, duty: Any, suggestion: Any, rulebook: Rulebook) -> Self:
        """With the suggestion taken, and all that it does not change still as it was typed."""
        if suggestion.field == "filter.makers":
            return replace(
                self, makers=(*(self.makers or usual_makers(rulebook)), suggestion.value)
            )
        before, after = _texts(duty), _texts(suggestion.duty)
        changed = [name for name in before | after if before.get(name) != after.get(name)]
        typed = self.having({name: after.get(name, "") for name in changed})
        # One box may have filled two fields, as a range of temperatures does.
        with suppress(InvalidInputError):
            if _texts(build(type(duty), typed.read(rulebook)["duty"])) == after:
                return typed
        return replace(self, values=after)


def usual_makers(rulebook: Rulebook) -> list[str]:
    catalog = rulebook.catalog
    usual = {catalog.materials[name].maker for name in catalog.settings.usual_materials}
    return [maker for maker in catalog.makers if maker in usual]


def _texts(duty: Any) -> dict[str, str]:
    texts = {
        name: text_of(name, value)
        for name, value in read_fields(duty).items()
        if name != "load_cases"
    }
    if duty.load_cases:
        texts["load_cases"] = json.dumps(
            [MessageToDict(case, preserving_proto_field_name=True) for case in duty.load_cases]
        )
    return texts
