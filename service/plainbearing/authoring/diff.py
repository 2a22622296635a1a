"""Runs duties under two sets of packs, and finds the rule behind each answer that changes."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from plainbearing.advice.adviser import Adviser
from plainbearing.domain.errors import PlainbearingError
from plainbearing.domain.result import Step
from plainbearing.files.requests import Request
from plainbearing.files.sheets import Row
from plainbearing.rulebook.layers import MARKER_SOURCE
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sources.packs import Pack


class Answer(NamedTuple):
    verdict: str  # or "error"
    part_number: str = ""
    life_h: float | None = None
    error: str = ""


class Change(NamedTuple):
    id: str
    before: Answer
    after: Answer
    rules: dict[str, str]  # by id, what each now says; empty where the catalog is the cause


class _Side:
    def __init__(self, packs: Sequence[Pack]) -> None:
        self._fired: set[str] = set()
        rulebook = Rulebook(packs, on_firing=self._fired.add)
        self._adviser = Adviser(rulebook)
        self.digest = rulebook.digest
        self.rules: dict[str, object] = {
            rule.spec.id: (rule.spec, [rulebook.lookups[name].spec for name in rule.lookups])
            for rule in rulebook.rules
            if not rule.spec.drawing
        } | {
            id: [(each.text, each.method.spec) for each in rulebook.equations if each.id == id]
            for id in {equation.id for equation in rulebook.equations}
        }

    def answer(self, request: Request) -> Answer:
        arguments: dict[str, Any] = {
            name: request[name]
            for name in ("part_number", "custom_part", "rank_by")
            if name in request
        }
        try:
            verdict, result, *_ = self._adviser.screen(
                request["duty"], **arguments, **request.get("filter", {}), detail="none"
            )
        except PlainbearingError as error:
            return Answer("error", error=str(error))
        return (
            Answer(verdict, result.part.part_number, result.life and result.life.hours)
            if result
            else Answer(verdict)
        )

    def record(self, request: Request, part_number: str) -> dict[str, list[Step]]:
        """Each rule that fires for this part, with its steps. A rule with no `say` has none."""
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


class Comparison:
    def __init__(self, before: Sequence[Pack], after: Sequence[Pack]) -> None:
        self._sides = old, new = _Side(before), _Side(after)
        self.digests = old.digest, new.digest
        self._edited = {
            rule for rule in old.rules | new.rules if old.rules.get(rule) != new.rules.get(rule)
        }
        self.bad_rows: list[str] = []

    def changes(self, rows: Iterable[Row]) -> Iterator[Change]:
        for row in rows:
            if row.request is None:
                self.bad_rows.append(f"line {row.line}: {row.error}")
                continue
            before, after = (side.answer(row.request) for side in self._sides)
            if before.error and after.error:
                self.bad_rows.append(f"line {row.line}: {after.error}")
            elif before[:2] != after[:2] or not math.isclose(
                before.life_h or -1, after.life_h or -1
            ):
                numbers = dict.fromkeys(filter(None, [before.part_number, after.part_number]))
                causes = [
                    cause for number in numbers for cause in self._causes(row.request, number)
                ]
                yield Change(row.id, before, after, dict(reversed(causes)))

    def _causes(self, request: Request, part_number: str) -> list[tuple[str, str]]:
        """The edited rules that now act otherwise; failing those, any rule that a table moved."""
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
    """What bears on the answer. A limit that is met does not, however it reads."""
    return [
        (step.outcome, step.value, step.basis)
        for step in steps or ()
        if step.outcome != "pass" and (step.outcome != "info" or step.value is not None)
    ]
