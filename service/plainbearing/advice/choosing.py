"""Chooses parts for one duty, or judges the one that is named: Select, Evaluate and Screen."""

from plainbearing.advice.arguments import Arguments
from plainbearing.advice.filters import FilterFields, read_filter
from plainbearing.advice.headroom import headroom
from plainbearing.advice.sets.bills import (
    explain_choice,
    materials_of,
    problems_of,
    sets_of,
)
from plainbearing.advice.sets.numbers import named_set, names_a_set
from plainbearing.advice.sets.search import Judged, Sets, find_sets, judge
from plainbearing.advice.suggestions.alternatives import other_classes
from plainbearing.advice.suggestions.suggest import advise
from plainbearing.domain.answers import (
    Evaluation,
    RankBy,
    Screening,
    Selection,
)
from plainbearing.domain.duty import Duty
from plainbearing.domain.part import Part
from plainbearing.domain.result import SEVERITY
from plainbearing.domain.units import sentences_in
from plainbearing.selection import Filter, Flow, Search, quoting, result_of


def select_parts(
    arguments: Arguments,
    duty: Duty,
    given: FilterFields,
    rank_by: RankBy | None,
    limit: int,
    skip_suggestions: bool,
) -> Selection:
    """Return the first `limit` parts and sets, with suggestions where none passes."""
    arguments.limit(limit)
    wanted, detail = read_filter(arguments, given, rank_by), arguments.detail
    with sentences_in(arguments.units), quoting(arguments.quoter):
        flow, search = _search(arguments, duty, wanted, rank_by)
        sets = find_sets(flow, wanted, rank_by, limit)
        suggestions, advice = ([], []) if skip_suggestions else advise(flow, search, wanted, sets)
        parts = [result_of(assessment, detail) for assessment in search.ranked[:limit]]
        advice = [*advice, *arguments.notes, *arguments.unpriced(parts)]
        return Selection(
            parts=parts,
            materials=materials_of(search, sets),
            rejected_by_rule=search.rejected_by_rule(),
            notes=[*search.notes(bool(sets.ranked)), *sets.notes, *advice, *flow.intake.notes],
            suggestions=suggestions,
            rulebook_digest=arguments.rulebook.digest,
        ).having(sets=sets_of(sets.ranked, detail) or (), set_leads=sets.lead(search))


def evaluate_part(
    arguments: Arguments,
    duty: Duty,
    part_number: str | None,
    custom_part: Part | None,
    with_headroom: bool,
) -> Evaluation:
    """Return the result for the part or the set that is named, and its headroom if asked."""
    with sentences_in(arguments.units), quoting(arguments.quoter):
        judged, flow = judge_named(arguments, duty, part_number, custom_part)
        result, whole_set = explain_choice(judged, arguments.detail)
        margins, headroom_notes = headroom(flow, judged) if with_headroom else ((), [])
    notes = arguments.notes + arguments.unpriced([result]) + headroom_notes + flow.intake.notes
    evaluation = Evaluation(result, notes, arguments.rulebook.digest)
    return evaluation.having(set=whole_set, headroom=margins)


def screen_row(
    arguments: Arguments,
    duty: Duty,
    part_number: str | None,
    custom_part: Part | None,
    given: FilterFields,
    rank_by: RankBy | None,
) -> Screening:
    """Return the verdict on the part that is named or, with none, on the best that is allowed."""
    detail = arguments.detail
    with sentences_in(arguments.units), quoting(arguments.quoter):
        if part_number or custom_part:
            best, flow = judge_named(arguments, duty, part_number, custom_part)
        else:
            wanted = read_filter(arguments, given, rank_by)
            flow, search = _search(arguments, duty, wanted, rank_by, best_only=True)
            sets = find_sets(flow, wanted, rank_by, None)
            if not (search.ranked or sets.ranked):
                return _nothing_serves(flow, wanted, search, sets)
            best = sets.ranked[0] if sets.lead(search) else search.ranked[:1]
        result, whole_set = explain_choice(best, detail, with_installation=detail == "full")
        steps = result.trail if detail == "problems" else problems_of(best)
    reasons = [step.message for step in sorted(steps, key=lambda step: -SEVERITY[step.outcome])]
    notes = arguments.notes + arguments.unpriced([result]) + flow.intake.notes
    row = Screening(result.verdict, result, reasons, notes, arguments.rulebook.digest)
    return row.having(set=whole_set)


def judge_named(
    arguments: Arguments, duty: Duty, part_number: str | None, custom_part: Part | None = None
) -> tuple[Judged, Flow]:
    """Judge the part or the set that a request names. Return it with the duty's flow."""
    if custom_part is None:
        arguments.text("part_number", part_number)
    elif part_number:
        arguments.report("part_number", "give either this or custom_part, not both")
    else:
        custom_part = arguments.custom_part(custom_part)
    flow = arguments.flow(duty)
    if part_number:
        part_number = arguments.number(part_number)
    if part_number and names_a_set(part_number, flow):
        return judge(flow, named_set(part_number, flow, arguments)), flow
    part = custom_part or arguments.part(part_number or "")
    arguments.pad(duty, part)
    arguments.raise_problems()
    return judge(flow, (part,)), flow


def _search(
    arguments: Arguments,
    duty: Duty,
    wanted: Filter,
    rank_by: RankBy | None,
    best_only: bool = False,
) -> tuple[Flow, Search]:
    arguments.rank_by(rank_by)
    arguments.place(duty)
    flow = arguments.flow(duty)
    return flow, flow.search(wanted, rank_by, best_only)


def _nothing_serves(flow: Flow, wanted: Filter, search: Search, sets: Sets) -> Screening:
    """Return the row for a duty that every part and every set fails, with the reasons."""
    reasons = [*search.reasons(), *sets.notes]
    causes = list(dict.fromkeys([*search.ruled_out_by(), *sets.ruled_out_by]))
    notes = [*other_classes(flow, wanted), *flow.intake.notes]
    row = Screening("rejected", None, reasons, notes, flow.rulebook.digest)
    return row.having(ruled_out_by=causes)
