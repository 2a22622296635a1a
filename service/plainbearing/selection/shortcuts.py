"""Ways to find the best parts without judging every candidate."""

from collections.abc import Callable

from plainbearing.domain.answers import RankBy
from plainbearing.domain.part import Part
from plainbearing.domain.result import CAUTION, REJECTED, REVIEW
from plainbearing.selection.candidates import Ladder, Ladders, best_possible_fit
from plainbearing.selection.judge import Assessment
from plainbearing.selection.rank import (
    Rank,
    distance,
    is_second_choice,
    lacks_the_life_required,
    rank_key,
)
from plainbearing.selection.screen import Screened

Assess = Callable[[Part], Assessment]


def best_length(ladder: Ladder, rank_by: RankBy, assess: Assess) -> Assessment:
    """Return the length of one size that serves best or, failing that, is nearest to serving."""
    if len(ladder) == 1:
        return assess(ladder[0])
    if rank_by == "longest_life":
        best = _longest_lived(ladder, assess)
    else:
        best = _shortest_that_serves(ladder, rank_by, assess)
    if best.severity < REJECTED and lacks_the_life_required(best):
        return _longest_as_good(best, ladder, assess)
    return best


def _longest_lived(ladder: Ladder, assess: Assess) -> Assessment:
    """Length adds life, unless a rule objects to it or there is no life to add to."""
    longest = assess(ladder[-1])
    if _is_rated(longest) and longest.has_no_fault_of_its_own:
        return longest
    tried = [longest]
    for part in ladder[:-1]:
        tried.append(assess(part))
        if tried[-1].has_no_fault_of_its_own and not any(map(_is_rated, tried)):
            break
    return _best_of(tried, "longest_life")


def _shortest_that_serves(ladder: Ladder, rank_by: RankBy, assess: Assess) -> Assessment:
    """Under best fit, the search goes on past a length that is only a second choice."""
    too_small: list[Assessment] = []
    large_enough: list[Assessment] = []
    for part in ladder:
        assessment = assess(part)
        if not assessment.is_large_enough:
            too_small.append(assessment)
            continue
        large_enough.append(assessment)
        if rank_by != "best_fit" or not is_second_choice(assessment):
            break
    return _best_of(large_enough or too_small, rank_by)


def _longest_as_good(found: Assessment, ladder: Ladder, assess: Assess) -> Assessment:
    """With no life to size by, return the longest that draws no more objections than `found`."""
    key = rank_key("best_fit")
    merit = key(found).merit
    for part in reversed(ladder):
        if part is found.part:
            break
        if key(longer := assess(part)).merit <= merit:
            return longer
    return found


def _best_of(tried: list[Assessment], rank_by: RankBy) -> Assessment:
    if len(tried) == 1:
        return tried[0]
    standing = [assessment for assessment in tried if assessment.severity < REJECTED]
    return min(standing, key=rank_key(rank_by)) if standing else min(tried, key=distance)


def contenders(
    ladders: Ladders, rank_by: RankBy, screen: Callable[[str], Screened], assess: Assess
) -> list[Assessment]:
    """Judge the candidates, but skip each one that could not beat the best so far."""
    key, judged = rank_key(rank_by), []
    best: Rank | None = None
    for ladder in ladders.best_fit_first if rank_by == "best_fit" else ladders.by_material:
        if best and rank_by == "best_fit" and best < Rank(order=best_possible_fit(ladder)):
            break  # every later one is larger still
        screened = screen(ladder[0].material)
        if screened.severity == REJECTED:
            continue
        if best and screened.severity and best < _best_possible(ladder, screened, rank_by):
            continue
        judged.append(assessment := best_length(ladder, rank_by, assess))
        if assessment.severity < REJECTED:
            best = min(best, key(assessment)) if best else key(assessment)
    return judged


def _best_possible(ladder: Ladder, screened: Screened, rank_by: RankBy) -> Rank:
    """Return a rank that no part of the ladder can beat, given what is known of its material."""
    cautions = len(screened.rules_at(CAUTION) - screened.intake.excused)
    severity = screened.severity if cautions or screened.severity >= REVIEW else 0
    order = best_possible_fit(ladder) if rank_by == "best_fit" else ()
    return Rank(severity=severity, cautions=cautions, order=order)


def _is_rated(assessment: Assessment) -> bool:
    return assessment.life is not None and assessment.life.state == "rated"
