"""Chooses among the lengths of a size that is made to length."""

from collections.abc import Callable

from plainbearing.domain.answers import RankBy
from plainbearing.domain.part import Part
from plainbearing.domain.result import REJECTED
from plainbearing.selection.candidates import Ladder
from plainbearing.selection.judge import Assessment
from plainbearing.selection.rank import distance, rank_key

Assess = Callable[[Part], Assessment]


def first_to_try(ladder: Ladder, rank_by: RankBy) -> Part:
    return ladder[-1] if rank_by == "longest_life" else ladder[0]


def best_length(ladder: Ladder, first: Assessment, rank_by: RankBy, assess: Assess) -> Assessment:
    """The one that serves best or, failing that, the nearest to serving."""
    tried = [first]
    if rank_by == "longest_life":
        # Length adds life, unless a rule objects to it or there is no life to add to.
        if _is_rated(first) and first.has_no_fault_of_its_own:
            return first
        for part in ladder[:-1]:
            tried.append(assess(part))
            if tried[-1].has_no_fault_of_its_own and not any(map(_is_rated, tried)):
                break
    else:
        while not tried[-1].is_large_enough and len(tried) < len(ladder):
            tried.append(assess(ladder[len(tried)]))
        if tried[-1].is_large_enough:
            return tried[-1]
    standing = [each for each in tried if each.severity < REJECTED]
    return min(standing, key=rank_key(rank_by)) if standing else min(tried, key=distance)


def _is_rated(assessment: Assessment) -> bool:
    return assessment.life is not None and assessment.life.state == "rated"
