"""The ranking for a whole duty: the best part of each material, with the next best beneath it."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from plainbearing.api import joints
from plainbearing.api.convert import build
from plainbearing.api.display import add_remarks
from plainbearing.api.service import Service
from plainbearing.sheets.requests import Request
from plainbearing.v1.service_pb2 import EvaluateRequest, SelectRequest
from plainbearing.web.pages.address import Address
from plainbearing.web.pages.chart import Chart, life_chart
from plainbearing.web.pages.suggested import address_after

_PARTS_RANKED = 100
_OTHERS_SHOWN = 6


class Group(NamedTuple):
    """The parts of one material, or the sets with a bush of it."""

    best: Any
    others: list[Any]


class Ranking(NamedTuple):
    answer: Any  # the SelectResponse
    leader: Any  # the first result or set, with its whole trail; None if nothing fits
    parts: list[Group]
    sets: list[Group]
    order: str  # a RankBy
    orders: list[str]  # those that can be chosen
    suggestions: list[tuple[Any, str]]  # each with its link
    chart: Chart | None

    @property
    def numbers(self) -> list[str]:
        """The number of every part and set that is shown."""
        groups = self.parts + self.sets
        return [joints.number_of(row) for group in groups for row in (group.best, *group.others)]


def ranking_of(address: Address, asked: Request, service: Service) -> Ranking:
    """Rank the parts for the request that an address holds."""
    request = build(SelectRequest, asked | {"limit": _PARTS_RANKED, "detail": "problems"})
    answer = service.call("Select", request)
    add_remarks(answer, asked["notes"])
    unlogged = service.unlogged()  # the decision is the selection; the rest only explains it

    def in_full(number: str) -> Any:
        evaluation = build(EvaluateRequest, asked, part_number=number)
        return joints.leader(unlogged.call("Evaluate", evaluation))

    parts = [Group(in_full(number), others) for number, others in _by_material(answer)]
    sets = _by_bush(answer.sets)
    groups = sets + parts if answer.set_leads else parts + sets
    leader = joints.leader(answer)
    duty = asked["duty"]
    needs_a_life = duty.required_life_h or duty.required_cycles or duty.required_life_years
    has_prices = service.rulebook.catalog.has_prices or any(
        subject.offer.unit_price for subject in (*answer.parts, *answer.sets)
    )
    return Ranking(
        answer,
        in_full(joints.number_of(leader)) if leader else None,
        parts,
        sets,
        order=asked["rank_by"] or ("best_fit" if needs_a_life else "longest_life"),
        orders=["best_fit", "longest_life", *(["lowest_price"] if has_prices else [])],
        suggestions=[
            (suggestion, address_after(suggestion, request.duty, address, service.rulebook).link())
            for suggestion in answer.suggestions
        ],
        chart=life_chart(service, asked, [joints.number_of(group.best) for group in groups]),
    )


def _by_material(answer: Any) -> Iterator[tuple[str, list[Any]]]:
    """Yield each material's best number, which may lie beyond the parts ranked, and its others."""
    for material in answer.materials:
        if material.best_part_number:
            own = [result for result in answer.parts if result.part.material == material.material]
            yield material.best_part_number, own[1 : 1 + _OTHERS_SHOWN]


def _by_bush(sets: Iterable[Any]) -> list[Group]:
    by_material: dict[str, list[Any]] = {}
    for part_set in sets:
        by_material.setdefault(part_set.members[0].result.part.material, []).append(part_set)
    return [Group(best, others[:_OTHERS_SHOWN]) for best, *others in by_material.values()]
