"""What a substitute has that the original has not, and what it lacks, as steps of its trail."""

from collections.abc import Iterator
from functools import lru_cache

from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.seats import SEAT
from plainbearing.domain.formatting import figure
from plainbearing.domain.identification import Reading
from plainbearing.domain.part import Limits, Part
from plainbearing.domain.result import Outcome, Result, Step
from plainbearing.domain.units import MM_PER_INCH, amount, is_converted, measure, unit_shown
from plainbearing.rulebook.rulebook import Rulebook

_OUTER_SIZES = ("flange_diameter_mm", "flange_thickness_mm", "outer_width_mm")
_INNER_SIZES = ("sphere_diameter_mm", "width_mm")
_CAPACITIES = {
    "dynamic_capacity_n": "The dynamic capacity",
    "static_capacity_n": "The static capacity",
    "tilt_deg": "The tilt",
}
_BETTER = {"max_": "higher", "min_": "lower"}
_SIGNS = {"higher": 1, "lower": -1}


class Comparison:
    def __init__(self, original: Reading, rulebook: Rulebook) -> None:
        self._original, self._seat = original, original.seat
        self._rulebook, self._catalog = rulebook, rulebook.catalog

    def unjudged(self, part: Part, lead_free: bool) -> list[Step]:
        """With no duty. The same size is not the same rating, so it is a caution at best."""
        steps = [*self._lower_limits(part), *self._unlike(part), *self._remarks(part)]
        if lead_free and self._catalog.materials[part.material].facts["lead"] != "none":
            message = f"{part.material} is not declared lead-free: ask the maker."
            steps.append(step("lead", "review", message))
        if part.doubt:
            message = f"Confirm {part.part_number} before ordering: {part.doubt}."
            steps.append(step("doubt", "review", message))
        if not self._original.part:
            message = (
                "The original's ratings are not known here, so any of this one's may be lower."
            )
            steps.append(step("not-compared", "caution", message))
        message = "It fits the same seat, but has not been checked against a duty."
        return [*steps, step("no-duty", "caution", message)]

    def judged(self, part: Part) -> list[Step]:
        """With a duty, a lower limit is only a remark: the rules have seen whether it matters."""
        lower = [each._replace(outcome="info") for each in self._lower_limits(part)]
        return [*lower, *self._remarks(part)]

    def _remarks(self, part: Part) -> Iterator[Step]:
        if doubt := self._original.doubt:
            yield step("original", "review", f"Confirm what {self._seat.part_number} is: {doubt}.")
        for message in self._differences(part):
            yield step("differs", "info", message)

    def _differences(self, part: Part) -> Iterator[str]:
        original, is_listed = self._seat, bool(self._original.part)
        if part.material != original.material:
            other = f", not {original.material}" * is_listed
            description = self._catalog.materials[part.material].description
            yield f"It is {part.material}{other}: {description}"
        for name in (*SEAT, *_OUTER_SIZES, *_INNER_SIZES * is_listed):
            own, its = getattr(part, name), getattr(original, name)
            mine, theirs = (measure(mm, "mm") if mm else "not printed" for mm in (own, its))
            if mine != theirs:
                against = (
                    f"against {theirs}" if its or is_listed else "and the original's is not known"
                )
                yield f"Its {name.removesuffix('_mm').replace('_', ' ')} is {mine}, {against}."
        for name in ("shaft", "housing", "clearance"):
            own, its = part.limits_mm.get(name), original.limits_mm.get(name)
            if its and own != its:
                mine, theirs = (
                    _limits_text(ends) if ends else "not printed" for ends in (own, its)
                )
                yield f"Its {name} limits are {mine}, against {theirs}."
        if part.sealed != original.sealed:
            yield "It has seals." if part.sealed else "It has no seals."
        if is_listed and part.supply != original.supply:
            yield f"It is {part.supply}, not {original.supply}.".replace("_", " ")
        elif not is_listed and part.supply != "stock":
            yield f"It is {part.supply}.".replace("_", " ")

    def _unlike(self, part: Part) -> Iterator[Step]:
        """What printed limits do not show: a steel sphere needs grease, and a steel back rusts."""
        original, kind = self._original, self._catalog.kinds.of(part)
        if part.sealed and not original.sealed:
            yield step("lower-limit", "review", "Its seals narrow its range of temperature.")
        if kind != original.kind:
            theirs = f"not {original.kind}" if original.kind else "and the original's is not stated"
            yield step(
                "kind", "review" if original.kind else "caution", f"Its kind is {kind}, {theirs}."
            )
        if original.sealed and not part.sealed:
            yield step("seals", "review", "It lacks the seals that the original has.")

    def _lower_limits(self, part: Part) -> Iterator[Step]:
        if (original := self._original.part) is None:
            return
        materials, facts = self._catalog.materials, self._rulebook.ruleset.facts
        new, old = ({**materials[each.material].facts, **each.facts} for each in (part, original))
        for name, sign in _signs(self._catalog).items():
            mine, theirs, unit = new.get(name), old.get(name), facts[name].unit
            if (
                isinstance(mine, float)
                and isinstance(theirs, float)
                and sign * mine < sign * theirs
            ):
                what = _CAPACITIES.get(name) or facts[name].means.rstrip(".")
                figures = f"{amount(mine, unit)} against {amount(theirs, unit)} {unit_shown(unit)}"
                yield Step(
                    "substitute.lower-limit",
                    "review",
                    f"{what}: {figures} for {original.part_number}.",
                    materials[part.material].source,
                    value=mine,
                    limit=theirs,
                    unit=unit,
                )


@lru_cache(1)
def _signs(catalog: Catalog) -> dict[str, int]:
    """For each figure that can be compared, whether more of it is better."""
    specs = catalog.settings.properties
    names = sorted(specs, key=lambda name: not name.startswith("max_"))
    better = {name: specs[name].better or _BETTER.get(name[:4]) for name in names}
    signs = {name: _SIGNS[way] for name, way in better.items() if way in _SIGNS}
    return signs | dict.fromkeys(_CAPACITIES, 1)


def _limits_text(ends: Limits) -> str:
    """Format limits in full: they differ in the last place of a drawing's figures."""
    known = [end for end in ends if end is not None]
    if is_converted("mm"):
        return " to ".join(f"{end / MM_PER_INCH:.4f}" for end in known) + " in"
    return " to ".join(f"{end:g}" for end in known) + " mm"


def life_against(result: Result, original: Result) -> Iterator[Step]:
    number = original.part.part_number
    if result.life and original.life and original.life.hours:
        ratio = result.life.hours / original.life.hours
        times = "the same as" if figure(ratio) == "1" else f"{figure(ratio)} times"
        message = (
            f"Its life is {times} that of {number}: "
            f"{figure(result.life.hours)} h against {figure(original.life.hours)} h."
        )
        yield Step("substitute.life", "info", message, "The two trails", result.life.basis, ratio)
    elif result.life or original.life:
        lives = (
            f"{figure(each.life.hours)} h" if each.life else "not rated"
            for each in (result, original)
        )
        yield Step(
            "substitute.life",
            "info",
            f"Its life is {next(lives)}; that of {number} is {next(lives)}.",
            "The two trails",
        )


def step(name: str, outcome: Outcome, message: str) -> Step:
    return Step(f"substitute.{name}", outcome, message, "The catalog")
