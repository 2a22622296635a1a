"""Turns the parts that were chosen into each joint's result, and adds them up into a bill."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from plainbearing.advice.machine.options import JointSearch, Opened, merit_of, parts_of
from plainbearing.advice.sets.bills import explain_choice, life_in_words, problems_of
from plainbearing.advice.sets.numbers import number_of
from plainbearing.advice.sets.search import Judged
from plainbearing.domain.answers import Detail
from plainbearing.domain.machine import BillLine, Joint, JointResult
from plainbearing.domain.part import Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import PASSING, SEVERITY, VERDICTS
from plainbearing.selection import Quoter

OWN_BEST_IS_SURER = "own-best-is-surer"


def joint_result(
    joint: Joint, opened: Opened, chosen: Judged | None, detail: Detail
) -> JointResult:
    """Return what a caller sees of one joint. `chosen` is None where nothing fits."""
    notes = [*opened.notes, *opened.flow.intake.notes]
    answer = JointResult(
        name=joint.name, count=joint.count, verdict="rejected", unread=joint.unread, notes=notes
    )
    if not (chosen and opened.best):
        reasons = opened.why_nothing_fits() if isinstance(opened, JointSearch) else []
        return replace(answer, reasons=[*reasons, *joint.unread])
    result, whole_set = explain_choice(chosen, detail)
    if joint.unread and result.verdict != "rejected":
        summary = f"Needs review: the duty was only partly read. {joint.unread[0]}"
        result = result._replace(verdict="review", summary=summary)
        whole_set = whole_set and whole_set._replace(verdict="review", summary=summary)
    problems = sorted(problems_of(chosen), key=lambda step: -SEVERITY[step.outcome])
    return replace(
        answer,
        verdict=result.verdict,
        result=result,
        set=whole_set,
        own_best=number_of(opened.best),
        reasons=[*joint.unread, *(step.message for step in problems)],
        notes=[*_what_sharing_costs(chosen, opened.best), *notes],
    )


def bill_of(joints: Sequence[JointResult], quoter: Quoter) -> list[BillLine]:
    """Return a line for each part number, with its offer for the order, the smallest bore first."""
    parts: dict[str, Part] = {}
    pieces: Counter[str] = Counter()
    used_in: dict[str, list[JointResult]] = defaultdict(list)
    for joint in joints:
        results = [member.result for member in joint.set.members] if joint.set else [joint.result]
        for result in filter(None, results):
            number = result.part.part_number
            parts[number] = result.part
            pieces[number] += result.quantity * joint.count
            used_in[number].append(joint)
    return [
        BillLine(
            part_number=part.part_number,
            quantity=pieces[part.part_number],
            part=part,
            offer=quoter.offer(part, pieces[part.part_number]),
            maker=quoter.catalog.materials[part.material].maker,
            joints=[joint.name for joint in used_in[part.part_number]],
            verdict=max(
                (joint.verdict or "rejected" for joint in used_in[part.part_number]),
                key=VERDICTS.index,
            ),
        )
        for part in sorted(parts.values(), key=lambda part: part.inside_diameter_mm or 0)
    ]


def _what_sharing_costs(chosen: Judged, own_best: Judged) -> Iterator[Remark]:
    """Yield a note if the joint gave up its own best part in order to share another."""
    if parts_of(chosen) == parts_of(own_best):
        return
    message = f"By itself, this joint would take {number_of(own_best)}"
    if life := life_in_words(own_best):
        message += f", whose life is {life}"
    if merit_of(chosen) > merit_of(own_best):
        what = "to heed" if all(part.verdict in PASSING for part in chosen) else "in doubt"
        message += f". That has less {what} than {number_of(chosen)} has"
        yield Remark(OWN_BEST_IS_SURER, f"{message}.")
    else:
        yield Remark("own-best-differs", f"{message}.")
