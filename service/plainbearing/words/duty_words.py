"""Resolves the words of a duty and notes how each was read."""

from collections.abc import Mapping
from typing import Any

from plainbearing.domain.duty import Chemical, Duty, quantities
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import quoted, show
from plainbearing.domain.remark import DEFAULT_USED, Remark
from plainbearing.domain.validation import out_of_range
from plainbearing.words.grammar import ParsedText
from plainbearing.words.implied import safer_of, with_figure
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
        self.problems: list[Problem] = []
        self.notes: list[Remark] = []
        self.chemicals: list[Chemical] = []
        self._lexicons = lexicons
        self._kind_of = lexicons["chemicals"].vocabulary.kind_of
        self._additives: list[str] = []
        self._traits: list[str] = []
        self._traits_as_lubricant: dict[str, tuple[str, ...]] = {}  # by chemical
        self._mos2_percent: float | None = None
        for given in duty.chemicals:
            self.chemicals += self._chemicals(given)
        self.facts = self._facts()

    def _facts(self) -> dict[str, Any]:
        duty = self.duty
        for index, text in enumerate(duty.grease_additives):
            self._read_additives(f"grease_additives[{index}]", text)
        lubricant = self._lubricant()
        names = tuple(chemical.name for chemical in self.chemicals)
        return {
            "shaft_material": self._word("shaft_material", duty.shaft_material),
            "housing_material": self._word("housing_material", duty.housing_material),
            "machine": self._word("machine", duty.machine) or "none",
            "grease_additives": tuple(dict.fromkeys(self._additives)),
            "mos2_percent": self._mos2_percent,
            "lubricant": lubricant,
            "lubricant_kind": self._kind_of(lubricant),
            "chemicals": names,
            "chemical_count": float(len(names)),
            "chemical_kinds": tuple(map(self._kind_of, names)),
            "traits": tuple(dict.fromkeys(self._traits)),
        }

    def _reading(self, field: ParsedField, text: str | None, where: str = "") -> ParsedText | None:
        """Return the reading of a text. One that is not understood is added to the problems."""
        if not text:
            return None
        lexicon = self._lexicons[field]
        reading = lexicon.read(text)
        if reading.word:
            return reading
        self.problems.append(Problem(where or field, lexicon.unknown(text)))
        return None

    def _word(self, field: ParsedField, text: str | None) -> str | None:
        reading = self._reading(field, text)
        if not text or not reading:
            return None
        if reading.is_parsed:
            self._take(field, text, reading, reading.word)
        return reading.word

    def _read_additives(self, where: str, text: str) -> None:
        reading = self._reading("grease_additives", text, where)
        if not reading:
            return
        is_plain = reading.word == "none"
        if reading.is_parsed:
            self._take("grease_additives", text, reading, "grease" if is_plain else reading.word)
        if not is_plain:
            self._additives.append(reading.word)

    def _chemicals(self, given: Chemical) -> list[Chemical]:
        """Return the chemicals in one entry. Text that is not understood stays, and gets review."""
        lexicon, text = self._lexicons["chemicals"], given.name or ""
        whole, strength = lexicon.read(text), given.concentration_percent
        if isinstance(strength, float):
            strength += 0.0  # never -0.0, since steps are cached by value
        parts = [whole] if whole.word else lexicon.parts(text)
        understood = [part for part in parts if part.word]
        found = []
        for part in understood:
            found += self._meant("chemicals", text, part, strength)
        # No factor is printed for running in a mixture, so none of its parts may stand for it.
        is_bath = self.duty.lubrication == "process_fluid" and not self.chemicals
        if len(understood) < len(parts) or (is_bath and len(parts) > 1):
            found.insert(0, Chemical(" ".join(text.split()), strength))
        return found

    def _meant(
        self, field: ParsedField, text: str, reading: ParsedText, strength: float | None = None
    ) -> list[Chemical]:
        """Return one chemical, two where the name stands for either, or none, as for dust."""
        if not reading.is_parsed:
            return [Chemical(reading.word, strength)]
        if reading.word == "none":
            self._take(field, text, reading, "surroundings")
            return []
        for stated in reading.figures:
            if stated.field != "concentration_percent":
                continue
            if out_of_range(float(stated.value), _PERCENT):
                self.problems.append(Problem(field, f"{quoted(text)} is stronger than 100 %"))
            else:
                strength = safer_of(stated, strength)
        names = [reading.word]
        if reading.may_be and strength in (None, _PERCENT.most):
            names.append(reading.may_be)
        if self._kind_of(reading.word) != "grease":
            reading = reading._replace(additives=())  # the EP of a gear oil is not in any grease
        if field == "lubricant":
            reading = reading._replace(traits=reading.traits + reading.lubricant_traits)
        else:
            self._traits_as_lubricant.setdefault(reading.word, reading.lubricant_traits)
        at = f" at {show(strength)} %" if strength is not None else ""
        self._take(field, text, reading, " and as ".join(names) + at)
        return [Chemical(name, strength) for name in names]

    def _take(self, field: ParsedField, text: str, reading: ParsedText, read_as: str) -> None:
        """Keep all that the text says beside its word, and note how it was read."""
        additives = self._lexicons["grease_additives"].vocabulary
        self._additives += [additives.resolve(name) or name for name in reading.additives]
        self._traits += reading.traits
        extras = list(reading.additives)
        for stated in reading.figures:
            if stated.field == "mos2_percent":
                self._mos2_percent = max(float(stated.value), self._mos2_percent or 0.0)
                extras.append(f"mos2_percent {show(stated.value)}")
            elif stated.field != "concentration_percent":
                self.duty, phrase = with_figure(self.duty, stated)
                extras.append(phrase)
        note = f"{field} “{' '.join(text.split())}” is read as {read_as}"
        if extras:
            note += f" with {' and '.join(extras)}"
        if reading.traits:
            note += f" ({', '.join(dict.fromkeys(reading.traits))})"
        self.notes.append(Remark("word-read-as", " ".join([f"{note}.", *reading.remarks]), field))

    def _named_lubricant(self, text: str) -> list[Chemical]:
        """Read `lubricant`. The lubrication can say what it leaves out: "moly" is moly grease."""
        lexicon = self._lexicons["lubricant"]
        reading = lexicon.read(text)
        if not reading.word and self.duty.lubrication in ("grease", "oil"):
            reading = lexicon.read(f"{text} {self.duty.lubrication}")
        if not reading.word:
            self.problems.append(Problem("lubricant", lexicon.unknown(text)))
            return []
        return self._meant("lubricant", text, reading)

    def _lubricant(self) -> str:
        """Return what the bearing runs in, or "none". It joins the chemicals, since it is one."""
        duty = self.duty
        given = self._named_lubricant(duty.lubricant) if duty.lubricant else []
        named = given[0].name if given else None
        if duty.lubrication == "process_fluid":
            lubricant = self._process_fluid(named)
        elif duty.lubrication in _USUAL_LUBRICANT:
            lubricant = self._lubricant_like(_USUAL_LUBRICANT[duty.lubrication], named)
        else:
            lubricant = "none"
        if lubricant != named:
            self._traits += self._traits_as_lubricant.get(lubricant, ())
        for chemical in [*given, Chemical(lubricant)]:
            listed = ["none", *(other.name for other in self.chemicals)]
            if chemical.name not in listed or chemical.concentration_percent is not None:
                self.chemicals.append(chemical)
        return lubricant

    def _process_fluid(self, named: str | None) -> str:
        """Return the first of the chemicals, or else the named lubricant."""
        fluid = self.chemicals[0].name if self.chemicals else named or "none"
        if self._kind_of(fluid) == "grease":
            self.problems.append(Problem("lubrication", "must be grease for running in grease"))
        elif fluid == "none" and self.duty.chemicals:
            self.problems.append(Problem("chemicals", "must name the process fluid"))
        return fluid

    def _lubricant_like(self, usual: str, named: str | None) -> str:
        """Return the named lubricant, or else a chemical of the usual kind, or the usual one."""
        usual_kind = self._kind_of(usual)
        alike = (other.name for other in self.chemicals if self._kind_of(other.name) == usual_kind)
        lubricant = named or next(alike, usual)
        if lubricant == usual == "mineral oil" and not named:
            message = f"lubricant is not given, so {usual} is used."
            self.notes.append(Remark(DEFAULT_USED, message, "lubricant", usual))
        kind = self._kind_of(lubricant)
        if kind != usual_kind and (usual_kind == "water" or kind == "grease"):
            message = f"{quoted(lubricant)} does not go with lubrication {self.duty.lubrication}"
            self.problems.append(Problem("lubricant", message))
        return lubricant
