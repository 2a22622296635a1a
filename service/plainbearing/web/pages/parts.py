"""How a page names a part, and what it says first of a part that was judged."""

from collections.abc import Sequence
from typing import Any

from plainbearing.api import joints
from plainbearing.api.convert import word
from plainbearing.api.display import drawing_rows
from plainbearing.domain.part import form_name
from plainbearing.domain.result import SEVERITY
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.web.review.calculation import checklist

_DEMANDS = (
    *("shaft_", "housing_class", "housing_mm", "housing_reduction", "recess_"),
    *("roughness_", "min_hardness_"),
)


class PartNames:
    """Words for a Part message, by one rulebook's catalog."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._catalog = rulebook.catalog

    def maker(self, part: Any) -> str:
        return self._catalog.materials[part.material].maker

    def built_as(self, part: Any) -> str:
        """Return how the part is built, such as "steel-backed PTFE"."""
        return self._catalog.kinds.named(part.material, word(part, "form"))  # type: ignore[arg-type]

    def in_short(self, part: Any) -> str:
        """Return its maker, material and form, as in "GGB DU flanged bush"."""
        maker = self.maker(part)
        material = part.material if part.material.startswith(maker) else f"{maker} {part.material}"
        return f"{material} {form_name(word(part, 'form'))}"

    def particulars(self, part: Any) -> list[str]:
        """Return what a buyer must know beside its sizes, such as a thread or "made to length"."""
        said = []
        if part.shank:
            hand = "left-hand " if part.hand == "left" else ""
            shank = part.shank.replace("_", "-")
            said.append(f"{shank} {hand}{part.thread}".strip())
        if part.sealed:
            said.append("sealed")
        if (supply := word(part, "supply")) != "stock":
            said.append(supply.replace("_", " "))
        return said

    def drawing_demands(self, result: Any) -> list[tuple[str, str]]:
        """Return the rows of an installation that a drawing must state, without what follows."""
        stated = {
            field.name: value
            for field, value in result.installation.ListFields()
            if field.name.startswith(_DEMANDS)
        }
        return list(drawing_rows(type(result.installation)(**stated)))

    def said_of_all(self, results: Sequence[Any]) -> list[str]:
        """Return the messages that all of several results share, which need saying only once."""
        if len(results) < 2:
            return []
        said = [{step.message for step in result.trail} for result in results]
        first = dict.fromkeys(step.message for step in results[0].trail)
        return [message for message in first if all(message in own for own in said)]

    def concerns_off_the_checklist(self, subject: Any) -> list[Any]:
        """Return the concerns that are not the worst of their topic, or that have no topic."""
        listed = {
            ticked.step.message
            for line in joints.bill_of(subject)
            for ticked in checklist(line.result)
            if ticked.step
        }
        return [step for step in self.concerns(subject) if step.message not in listed]

    def concerns(self, subject: Any) -> list[Any]:
        """Return the steps of a result or a set that did not pass, the gravest first."""
        steps = {
            step.message: step
            for line in joints.bill_of(subject)
            for step in line.result.trail
            if SEVERITY[word(step, "outcome")]
        }
        return sorted(steps.values(), key=lambda step: -step.outcome)
