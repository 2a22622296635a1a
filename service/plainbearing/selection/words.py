"""Resolves the words of a duty through the rules' synonyms."""

import re
from typing import Any

from plainbearing.domain.band import Band
from plainbearing.domain.checks import out_of_range
from plainbearing.domain.duty import Chemical, Duty, Quantity
from plainbearing.domain.errors import Problem
from plainbearing.domain.text import figure, quoted, unknown
from plainbearing.rulebook.rulebook import Rulebook

# What a bearing runs in when the duty names only the kind of lubrication.
_USUAL_LUBRICANT = {
    "oil": "mineral oil",
    "water": "water",
    "water_and_dry": "water",
    "grease": "grease",
}
_ANY_POSITIVE = (1e-9, 1e12)


class Words:
    def __init__(self, duty: Duty, rulebook: Rulebook) -> None:
        self._duty = duty
        self._rulebook = rulebook
        self.problems: list[Problem] = []
        self.notes: list[str] = []
        self.chemicals = [
            Chemical(self._chemical(c.name), c.concentration_percent) for c in duty.chemicals
        ]
        self.facts = self._facts()

    def _facts(self) -> dict[str, Any]:
        duty, chemicals = self._duty, self._rulebook.words["chemical"]
        additives = [
            self._word(f"grease_additives[{i}]", "grease_additive", text)
            for i, text in enumerate(duty.grease_additives)
        ]
        lubricant = self._lubricant()
        names = tuple(chemical.name for chemical in self.chemicals)
        return {
            "shaft_material": self._word("shaft_material", "shaft_material", duty.shaft_material),
            "housing_material": self._word(
                "housing_material", "housing_material", duty.housing_material
            ),
            "machine": self._word("machine", "machine", duty.machine) or "none",
            "grease_additives": tuple(filter(None, additives)),
            "lubricant": lubricant,
            "lubricant_kind": chemicals.kind_of(lubricant),
            "chemicals": names,
            "chemical_kinds": tuple(map(chemicals.kind_of, names)),
            "overrides": self._overrides(),
        }

    def _word(self, field: str, listed: str, text: str | None) -> str | None:
        if not text:
            return None
        vocabulary = self._rulebook.words[listed]
        if (word := vocabulary.resolve(text)) is None:
            self.problems.append(Problem(field, vocabulary.unknown(text)))
        return word

    def _chemical(self, text: str | None) -> str:
        """One that is not known keeps its name, and the rules give it review."""
        return self._rulebook.words["chemical"].resolve(text or "") or " ".join(
            (text or "").split()
        )

    def _lubricant(self) -> str:
        """What the bearing runs in. It joins the chemicals, since it is one."""
        duty, kind_of = self._duty, self._rulebook.words["chemical"].kind_of
        named = self._word("lubricant", "chemical", duty.lubricant)
        if duty.lubrication == "process_fluid":
            lubricant = self.chemicals[0].name if self.chemicals else named or "none"
            if kind_of(lubricant) == "grease":
                self.problems.append(Problem("lubrication", "must be grease for running in grease"))
        elif usual := _USUAL_LUBRICANT.get(duty.lubrication or ""):
            alike = (c.name for c in self.chemicals if kind_of(c.name) == kind_of(usual))
            lubricant = named or next(alike, usual)
            if lubricant == usual == "mineral oil" and not named:
                self.notes.append(f"lubricant is not given, so {usual} is used.")
            needs_water, is_grease = kind_of(usual) == "water", kind_of(lubricant) == "grease"
            if (needs_water and kind_of(lubricant) != "water") or (is_grease and usual != "grease"):
                self.problems.append(
                    Problem(
                        "lubricant",
                        f"{quoted(lubricant)} does not go with lubrication {duty.lubrication}",
                    )
                )
        else:
            lubricant = "none"
        listed = {chemical.name for chemical in self.chemicals}
        self.chemicals += [
            Chemical(name)
            for name in dict.fromkeys([lubricant, named])
            if name and name not in (*listed, "none")
        ]
        return lubricant

    def _overrides(self) -> dict[str, Band]:
        if not self._duty.overrides:
            return {}
        factors = {name: fact for name, fact in self._rulebook.facts.items() if fact.symbol}
        spellings = {text: name for name, fact in factors.items() for text in (name, fact.symbol)}
        names = {_letters(text): name for text, name in spellings.items()}
        overrides = {}
        for text, value in sorted(self._duty.overrides.items(), key=str):
            where = f"overrides[{quoted(text)}]"
            if (name := names.get(_letters(str(text)))) is None:
                self.problems.append(Problem(where, unknown("factor", text, spellings)))
            elif complaint := out_of_range(
                value, Quantity(factors[name].unit, *(factors[name].within or _ANY_POSITIVE))
            ):
                self.problems.append(Problem(where, complaint))
            elif name in overrides:
                self.problems.append(Problem(where, f"gives {name} a second time"))
            else:
                overrides[name] = Band(float(value), float(value), "caller")
                self.notes.append(
                    f"{factors[name].symbol} = {figure(value)} is the caller's, "
                    "for every part whose sum uses it."
                )
        return overrides


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()
