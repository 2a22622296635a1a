"""Runs duties under two sets of packs, and finds the rule behind each answer that changes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from plainbearing.advice.adviser import Adviser
from plainbearing.api.convert import read_fields
from plainbearing.api.service import Service
from plainbearing.authoring.replay import Answer, Question, ask
from plainbearing.domain.errors import PlainbearingError
from plainbearing.domain.result import Step
from plainbearing.formats.packs import Pack
from plainbearing.rulebook.load.layers import MARKER_SOURCE
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.requests import Request

PRICE, CATALOG = "price", "catalog"  # causes that are no rule


class ChangedAnswer(NamedTuple):
    """A question whose verdict, part, life or price is not what it was."""

    id: str
    before: Answer
    after: Answer
    rules: dict[str, str]  # by id, what each now says; empty where the catalog is the cause

    @property
    def causes(self) -> dict[str, str]:
        return self.rules or {CATALOG: "The parts, prices or stock differ."}


class _Side:
    """The rulebook before the edit, or after it."""

    def __init__(self, packs: Sequence[Pack]) -> None:
        self._fired: set[str] = set()
        rulebook = Rulebook(packs, on_firing=self._fired.add)
        self.service, self._adviser = Service(rulebook), Adviser(rulebook)
        self.digest = rulebook.digest
        self.rules: dict[str, object] = {
            rule.spec.id: (
                rule.spec,
                [rulebook.ruleset.lookups[name].spec for name in rule.lookups],
            )
            for rule in rulebook.ruleset.rules
            if not rule.spec.drawing
        }
        equations: dict[str, list[object]] = {}
        for equation in rulebook.ruleset.equations:
            equations.setdefault(equation.id, []).append((equation.text, equation.method.spec))
        self.rules |= equations

    def record(self, request: Request, part_number: str) -> dict[str, list[Step]]:
        """Return each rule that fires for a part, with its steps. A rule with no `say` has none."""
        self._fired.clear()
        custom_part = request.get("custom_part")
        try:
            trail = self._adviser.evaluate(
                request["duty"], None if custom_part else part_number, custom_part=custom_part
            ).result.trail
        except PlainbearingError:  # the part is in the other catalog only
            return {}
        return {
            rule: [step for step in trail if step.id == rule and step.source != MARKER_SOURCE]
            for rule in self._fired | {step.id for step in trail}
            if rule in self.rules
        }


class PackComparison:
    """Compares two sets of packs. The counts and the lists fill as `changes` is read."""

    def __init__(self, before: Sequence[Pack], after: Sequence[Pack]) -> None:
        self._sides = old, new = _Side(before), _Side(after)
        self._is_before_given = bool(before)
        self.digests = old.digest, new.digest
        self._edited = {
            rule for rule in old.rules | new.rules if old.rules.get(rule) != new.rules.get(rule)
        }
        self.asked = 0
        self.by_cause: Counter[str] = Counter()  # the changed answers that each had a part in
        self.service = new.service
        self.bad_rows: list[str] = []
        self.partly_read: list[str] = []

    def changes(self, questions: Iterable[Question]) -> Iterator[ChangedAnswer]:
        """Ask each question of both sides, and yield the answers that change."""
        for question in questions:
            self.asked += 1
            for why in getattr(question.request, "unread", ()):
                self.partly_read.append(f"line {question.line} is review at best. {why}")
            if question.error:
                self.bad_rows.append(f"line {question.line}: {question.error}")
            elif change := self._change(question):
                self.by_cause.update(change.causes.keys())
                yield change

    def _change(self, question: Question) -> ChangedAnswer | None:
        """Return what changes, if anything. A logged outcome is the start, as it was quoted."""
        before, question = ask(self._sides[0].service, question)
        after, question = ask(self._sides[1].service, question)
        if before.error and after.error:
            self.bad_rows.append(f"line {question.line}: {after.error}")
            return None
        logged = question.logged or before
        causes: dict[str, str] = {}
        if not before.agrees_with(after):
            asked = read_fields(question.request)
            numbers = dict.fromkeys(filter(None, [before.part_number, after.part_number]))
            for number in reversed(numbers):  # so that a rule speaks of the earlier part
                causes.update(self._causes(asked, number))
        # Only the two sides' prices are compared: a logged one may have come from a file of offers.
        if before.part_number == after.part_number and before.price != after.price:
            prices = (answer.price or "no price" for answer in (before, after))
            causes[PRICE] = f"{after.part_number}: {' -> '.join(prices)}"
        if logged.agrees_with(after):
            if PRICE in causes:
                return ChangedAnswer(question.id, before, after, causes)
            is_news = self._is_before_given and not before.agrees_with(after)
            return ChangedAnswer(question.id, before, after, causes) if is_news else None
        if not logged.agrees_with(before):
            causes["rulebook"] = (
                f"The log has it from {question.digest}, and the rules before the edit already "
                "answer otherwise. Give that rulebook's packs with --before to see why."
            )
        return ChangedAnswer(question.id, logged, after, causes)

    def _causes(self, request: Request, part_number: str) -> list[tuple[str, str]]:
        """Return the edited rules that now act differently on a part, each with what it says.

        If there are none, a table was edited, so return every rule that acts differently.
        """
        old, new = (side.record(request, part_number) for side in self._sides)
        if not (old and new):
            return []
        differing = [
            rule
            for rule in sorted(old | new)
            if _gist(old.get(rule)) != _gist(new.get(rule))
            or (rule in self._edited and not old.get(rule) and not new.get(rule))
        ]
        return [
            (rule, f"{part_number}: {_says(new.get(rule))}")
            for rule in [rule for rule in differing if rule in self._edited] or differing
        ]


def _says(steps: list[Step] | None) -> str:
    if steps is None:
        return "it no longer applies."
    return " ".join(step.message for step in steps) or "it sets a fact."


def _gist(steps: list[Step] | None) -> list[tuple[object, ...]]:
    """Return what bears on the answer. A limit that is met does not, whatever its wording."""
    return [
        (step.outcome, step.value, step.basis)
        for step in steps or ()
        if step.outcome != "pass" and (step.outcome != "info" or step.value is not None)
    ]
