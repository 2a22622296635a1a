"""The flow that a duty takes, a module for each stage. Other packages use these names only.

intake -> candidates -> screen -> rate -> judge -> rank -> explain
"""

from plainbearing.selection.candidates import Filter, fit, ladders_for, own_sizes, shaft_range
from plainbearing.selection.explain import life_of, result_of, screening_steps, steps_of
from plainbearing.selection.flow import Flow
from plainbearing.selection.joint import quantity, takes_a_set, washers_at_bush, with_steps
from plainbearing.selection.judge import Assessment
from plainbearing.selection.quoter import Quoter, offer_of_set, quoting
from plainbearing.selection.rank import Rank, distance, lacks_the_life_required, rank_key
from plainbearing.selection.standings import Search
from plainbearing.selection.summary import (
    Findings,
    demands_of,
    findings_of,
    handbook_of,
    limits_text,
)

__all__ = [
    "Assessment",
    "Filter",
    "Findings",
    "Flow",
    "Quoter",
    "Rank",
    "Search",
    "demands_of",
    "distance",
    "findings_of",
    "fit",
    "handbook_of",
    "lacks_the_life_required",
    "ladders_for",
    "life_of",
    "limits_text",
    "offer_of_set",
    "own_sizes",
    "quantity",
    "quoting",
    "rank_key",
    "result_of",
    "screening_steps",
    "shaft_range",
    "steps_of",
    "takes_a_set",
    "washers_at_bush",
    "with_steps",
]
