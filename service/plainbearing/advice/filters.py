"""Turns the filter of a request into the `Filter` that a search takes."""

from collections.abc import Iterable
from typing import NamedTuple

from plainbearing.advice.arguments import Arguments
from plainbearing.domain.answers import RankBy
from plainbearing.domain.duty import Quantity
from plainbearing.domain.errors import NotFoundError
from plainbearing.domain.part import FORMS, USUAL_FORMS, Form, Part
from plainbearing.domain.validation import out_of_range
from plainbearing.selection import Filter

MAX_PART_NUMBERS = 1000
_LEAD_TIME = Quantity("days", 0, 10_000)


class FilterFields(NamedTuple):
    """A filter as the caller gave it, not yet checked. `Adviser` says what each field means."""

    materials: Iterable[str] = ()
    forms: Iterable[Form] = ()
    stock_only: bool = False
    makers: Iterable[str] = ()
    part_numbers: Iterable[str] = ()
    exclude_materials: Iterable[str] = ()
    offered_only: bool = False
    max_lead_time_days: float | None = None
    shank: str = ""
    thread: str = ""
    hand: str = ""


def read_filter(arguments: Arguments, given: FilterFields, rank_by: RankBy | None = None) -> Filter:
    """Return what may be offered. What is wrong with the fields goes to `arguments`."""
    makers = given.makers
    if not makers and (given.part_numbers or given.offered_only):
        makers = ["all"]  # a list of parts or of offers holds whoever makes them
    wanted = arguments.filter(
        given.materials,
        given.forms,
        given.stock_only,
        makers,
        given.shank,
        given.thread,
        given.hand,
    )
    quoter = arguments.quoter
    quoter.stock_only, quoter.offered_only = wanted.stock_only, bool(given.offered_only)
    quoter.max_lead_time_days = given.max_lead_time_days
    _check_demands(arguments)
    if quoter.has_demands or (quoter.offers and rank_by == "lowest_price"):
        wanted = wanted._replace(quoter=quoter)
    if given.offered_only or given.max_lead_time_days is not None:
        wanted = wanted._replace(is_by_maker=False)
    if given.exclude_materials:
        wanted = _without(wanted, given.exclude_materials, arguments)
    if given.part_numbers and (named := _named_parts(given.part_numbers, arguments)):
        wanted = _only(wanted, named)
    return wanted


def _check_demands(arguments: Arguments) -> None:
    quoter, catalog = arguments.quoter, arguments.quoter.catalog
    if quoter.max_lead_time_days is not None:
        if reason := out_of_range(quoter.max_lead_time_days, _LEAD_TIME):
            arguments.report("filter.max_lead_time_days", reason)
        elif quoter.offers is None:
            arguments.report("filter.max_lead_time_days", "needs a file of offers")
    if quoter.offered_only and not (quoter.offers or catalog.has_prices or catalog.has_stock):
        arguments.report("filter.offered_only", "needs a file of offers, or a pack with prices")


def _without(wanted: Filter, names: Iterable[str], arguments: Arguments) -> Filter:
    field = "filter.exclude_materials"
    listed = enumerate(arguments.listed(field, names))
    excluded = tuple(arguments.material(f"{field}[{index}]", name) for index, name in listed)
    materials = tuple(name for name in wanted.materials if name not in excluded)
    return wanted._replace(materials=materials, excluded=excluded)


def _only(wanted: Filter, named: frozenset[Part]) -> Filter:
    materials = {part.material for part in named}
    forms = wanted.forms
    if forms == USUAL_FORMS:  # naming a rod end asks for that form
        asked_for = {*forms, *(part.form for part in named)}
        forms = tuple(form for form in FORMS if form in asked_for)
    return wanted._replace(
        materials=tuple(name for name in wanted.materials if name in materials),
        forms=forms,
        is_by_maker=False,
        named=named,
    )


def _named_parts(texts: Iterable[str], arguments: Arguments) -> frozenset[Part]:
    parts = []
    for index, text in enumerate(arguments.listed("filter.part_numbers", texts, MAX_PART_NUMBERS)):
        field, problems_before = f"filter.part_numbers[{index}]", len(arguments.problems)
        arguments.text(field, text)
        if len(arguments.problems) > problems_before:
            continue
        try:
            parts.append(arguments.part(text))
        except NotFoundError as error:
            arguments.report(field, error.problems[0].message)
            break  # each hint takes a search of the whole catalog
    return frozenset(parts)
