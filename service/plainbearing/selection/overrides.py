"""Reads the factors that a caller supplies in place of the handbooks' own."""

import re

from plainbearing.domain.band import Band
from plainbearing.domain.duty import Duty, Quantity
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import figure, quoted, unknown
from plainbearing.domain.remark import Remark
from plainbearing.domain.validation import out_of_range
from plainbearing.rulebook.rulebook import Rulebook

_ANY_POSITIVE = (1e-9, 1e12)


def read_overrides(
    duty: Duty, rulebook: Rulebook, problems: list[Problem], notes: list[Remark]
) -> dict[str, Band]:
    """Return the duty's overrides by fact. A factor may be named by its fact or by its symbol."""
    if not duty.overrides:
        return {}
    factors = {name: fact for name, fact in rulebook.ruleset.facts.items() if fact.symbol}
    spellings = {text: name for name, fact in factors.items() for text in (name, fact.symbol)}
    spellings |= {old: new for old, new in rulebook.renaming.names if new in factors}
    names = {_letters(text): name for text, name in spellings.items()}
    overrides = {}
    for text, value in sorted(duty.overrides.items(), key=str):
        where = f"overrides[{quoted(text)}]"
        name = names.get(_letters(str(text)))
        if name is None:
            problems.append(Problem(where, unknown("factor", text, spellings)))
            continue
        fact = factors[name]
        if error := out_of_range(value, Quantity(fact.unit, *(fact.within or _ANY_POSITIVE))):
            problems.append(Problem(where, error))
        elif name in overrides:
            problems.append(Problem(where, f"gives {name} a second time"))
        else:
            overrides[name] = Band(float(value) + 0.0, float(value) + 0.0, "caller")
            factor = f"{fact.symbol} = {figure(value)}"
            message = f"{factor} is the caller's, for every part whose sum uses it."
            notes.append(Remark("override", message, "overrides"))
    return overrides


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()
