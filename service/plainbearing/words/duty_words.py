"""Resolves the words of a duty and notes how each was read."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from plainbearing.domain.duty import Chemical, Duty, quantities
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import quoted, show
from plainbearing.domain.remark import DEFAULT_USED, Remark
from plainbearing.domain.validation import out_of_range
from plainbearing.words.grammar import ParsedText, StatedFigure
from plainbearing.words.lexicon import Lexicon
from plainbearing.words.schema import ParsedField

# What a bearing runs in when the duty names only the kind of lubrication.
_USUAL_LUBRICANT = {
    "oil": "mineral oil",
    "water": "water",
    "water_and_dry": "water",
    "grease": "grease",
}
_PERCENT = quantities(Chemical)["concentration_percent"]


class DutyWords:
    """The word fields of one duty as facts, with the problems and the notes from reading them."""

    def __init__(self, duty: Duty, lexicons: Mapping[ParsedField, Lexicon]) -> None:
        self.duty = duty  # it gains the figures that its words hold
        self._lexicons = lexicons
        self.problems: list[Problem] = []
        self.notes: list[Remark] = []
        self._additives: list[str] = []
        self.chemicals = [each for given in duty.chemicals for each in self._chemicals(given)]
        self.facts = self._facts()

    def _facts(self) -> dict[str, Any]:
        duty, chemicals = self.duty, self._lexicons["chemicals"].vocabulary
        for index, text in enumerate(duty.grease_additives):
            self._read_additives(f"grease_additives[{index}]", text)
        lubricant = self._lubricant()
        names = tuple(chemical.name for chemical in self.chemicals)
        return {
            "shaft_material": self._word("shaft_material", duty.shaft_material),
            "housing_material": self._word("housing_material", duty.housing_material),
            "machine": self._word("machine", duty.machine) or "none",
            "grease_additives": tuple(dict.fromkeys(self._additives)),
            "lubricant": lubricant,
            "lubricant_kind": chemicals.kind_of(lubricant),
            "chemicals": names,
            "chemical_count": float(len(names)),
            "traits": (),
            "chemical_kinds": tuple(map(chemicals.kind_of, names)),
        }

    def _reading(self, field: ParsedField, text: str, where: str = "") -> ParsedText | None:
        lexicon = self._lexicons[field]
        if (reading := lexicon.read(text)).word:
            return reading
        self.problems.append(Problem(where or field, lexicon.unknown(text)))
        return None

    def _word(self, field: ParsedField, text: str | None) -> str | None:
        if not text or not (reading := self._reading(field, text)):
            return None
        if reading.is_parsed:
            self._take(field, text, reading, reading.word)
        return reading.word

    def _read_additives(self, where: str, text: str) -> None:
        if text and (reading := self._reading("grease_additives", text, where)):
            is_plain = reading.word == "none"
            if reading.is_parsed:
                self._take(
                    "grease_additives", text, reading, "grease" if is_plain else reading.word
                )
            if not is_plain:
                self._additives.append(reading.word)

    def _chemicals(self, given: Chemical) -> list[Chemical]:
        """Text that is not wholly understood stays as it is, and the rules give it review."""
        lexicon, text = self._lexicons["chemicals"], given.name or ""
        whole, strength = lexicon.read(text), given.concentration_percent
        if isinstance(strength, float):
            strength += 0.0  # never -0.0, since steps are cached by value
        parts = [whole] if whole.word else lexicon.parts(text)
        read = [part for part in parts if part.word]
        found = [each for part in read for each in self._meant("chemicals", text, part, strength)]
        # No factor is printed for running in a mixture, so none of its parts may stand for it.
        is_bath = self.duty.lubrication == "process_fluid" and given is self.duty.chemicals[0]
        if len(read) < len(parts) or (is_bath and len(parts) > 1):
            found.insert(0, Chemical(" ".join(text.split()), strength))
        return found

    def _meant(
        self, field: ParsedField, text: str, reading: ParsedText, strength: float | None = None
    ) -> list[Chemical]:
        """One chemical, or two where the name stands for either."""
        if not reading.is_parsed:
            return [Chemical(reading.word, strength)]
        for said in reading.figures:
            if said.field == "concentration_percent" and not out_of_range(said.value, _PERCENT):
                strength = _settled(said, strength)
            elif said.field == "concentration_percent":
                self.problems.append(Problem(field, f"{quoted(text)} is stronger than 100 %"))
        names = [reading.word]
        if reading.may_be and strength in (None, _PERCENT.most):
            names.append(reading.may_be)
        if self._lexicons["chemicals"].vocabulary.kind_of(reading.word) != "grease":
            reading = reading._replace(additives=())  # the EP of a gear oil is not in any grease
        at = f" at {show(strength)} %" if strength is not None else ""
        self._take(field, text, reading, " and as ".join(names) + at)
        return [Chemical(name, strength) for name in names]

    def _take(self, field: ParsedField, text: str, reading: ParsedText, read_as: str) -> None:
        """Keeps all that the text says beside its word, and notes how it was read."""
        additives = self._lexicons["grease_additives"].vocabulary
        self._additives += [additives.resolve(name) or name for name in reading.additives]
        extras = list(reading.additives)
        for said in reading.figures:
            if said.field != "concentration_percent":
                given = getattr(self.duty, said.field)
                value = _settled(said, None if given is False else given)
                self.duty = replace(self.duty, **{said.field: value})  # type: ignore[arg-type]
                extras.append(f"{said.field} {'set' if value is True else show(value)}")
        holding = f" with {' and '.join(extras)}" if extras else ""
        note = f"{field} “{' '.join(text.split())}” is read as {read_as}{holding}."
        self.notes.append(Remark("word-read-as", " ".join([note, *reading.remarks]), field))

    def _named_lubricant(self, text: str) -> list[Chemical]:
        """The lubrication can say what the text leaves out: "moly" is then moly grease."""
        lexicon = self._lexicons["lubricant"]
        reading = lexicon.read(text)
        if not reading.word and self.duty.lubrication in ("grease", "oil"):
            reading = lexicon.read(f"{text} {self.duty.lubrication}")
        if not reading.word:
            self.problems.append(Problem("lubricant", lexicon.unknown(text)))
            return []
        return self._meant("lubricant", text, reading)

    def _lubricant(self) -> str:
        """What the bearing runs in. It joins the chemicals, since it is one."""
        duty, kind_of = self.duty, self._lexicons["chemicals"].vocabulary.kind_of
        given = self._named_lubricant(duty.lubricant) if duty.lubricant else []
        named = given[0].name if given else None
        if duty.lubrication == "process_fluid":
            lubricant = self.chemicals[0].name if self.chemicals else named or "none"
            if kind_of(lubricant) == "grease":
                self.problems.append(Problem("lubrication", "must be grease for running in grease"))
        elif usual := _USUAL_LUBRICANT.get(duty.lubrication or ""):
            alike = (c.name for c in self.chemicals if kind_of(c.name) == kind_of(usual))
            lubricant = named or next(alike, usual)
            if lubricant == usual == "mineral oil" and not named:
                message = f"lubricant is not given, so {usual} is used."
                self.notes.append(Remark(DEFAULT_USED, message, "lubricant", usual))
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
        for chemical in [*given, Chemical(lubricant)]:
            listed = ["none", *(each.name for each in self.chemicals)]
            if chemical.name not in listed or chemical.concentration_percent is not None:
                self.chemicals.append(chemical)
        return lubricant


def _settled(said: StatedFigure, given: float | None) -> float:
    """The field's own value, unless the text states a figure that is worse."""
    low, high = said.ends
    if not isinstance(given, int | float):
        return said.value if given is None else given
    if said.safer is None or low <= given <= high:
        return given
    return said.safer(given, said.value)
