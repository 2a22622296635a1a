"""What a substitute has that the original has not, and what it lacks, as steps of its trail."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any

from plainbearing.advice.substitutes.old_shaft import on_old_shaft
from plainbearing.catalog.catalog import Catalog
from plainbearing.catalog.seats import SEAT
from plainbearing.domain.duty import Duty
from plainbearing.domain.formatting import figure
from plainbearing.domain.identification import Reading
from plainbearing.domain.part import Part
from plainbearing.domain.result import Outcome, Result, Step
from plainbearing.domain.units import amount, measure, unit_shown
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Flow, limits_text, steps_of

_OUTER_SIZES = ("flange_diameter_mm", "flange_thickness_mm", "outer_width_mm", "centre_to_end_mm")
_INNER_SIZES = ("sphere_diameter_mm", "width_mm")
_CAPACITIES = {
    "dynamic_capacity_n": "The dynamic capacity",
    "static_capacity_n": "The static capacity",
    "tilt_deg": "The tilt",
}
_BETTER = {"max_": "higher", "min_": "lower"}
_SIGNS = {"higher": 1, "lower": -1}
_AT_REST = Duty(radial_load_n=1, motion="static")


class Comparison:
    """Compares candidates with one original, which need not be in the catalog."""

    def __init__(self, original: Reading, rulebook: Rulebook) -> None:
        self._original, self._seat = original, original.seat
        self._rulebook, self._catalog = rulebook, rulebook.catalog

    def unjudged(self, part: Part, lead_free: bool) -> list[Step]:
        """Return the steps for a part that no duty has judged.

        The same size is not the same rating, so the verdict is a caution at best.
        """
        steps = [
            *self._lead(part, "review", is_required=lead_free),
            *self._other_kind(part),
            *self._seals_lost(part, "review"),
            *self._lower_limits(part),
            *self._remarks(part),
        ]
        if part.doubt:
            message = f"Confirm {part.part_number} before ordering: {part.doubt}."
            steps.append(step("doubt", "review", message))
        if not self._original.part:
            message = (
                "The original's ratings are not known here, so any of this one's may be lower."
            )
            steps.append(step("not-compared", "caution", message))
        message = "It has the same nominal size, but has not been checked against a duty."
        return [*steps, step("no-duty", "caution", message)]

    def judged(self, part: Part) -> list[Step]:
        """Return the steps to add for a part that a duty has judged.

        The rules have seen whether a lower limit matters, so it is only a remark. A duty seldom
        says why the original had seals or was free of lead, so losing either is a caution.
        """
        lower = [limit._replace(outcome="info") for limit in self._lower_limits(part)]
        lost = [*self._lead(part, "caution"), *self._seals_lost(part, "caution")]
        return [*lost, *lower, *self._remarks(part)]

    def is_like_kind(self, part: Part) -> bool:
        """Return whether the part is built as the original is, or nothing says how that is."""
        return self._original.kind in ("", self._catalog.kinds.of(part))

    def figures_not_printed(self, part: Part) -> int:
        """Return how many of the original's limits have no counterpart in the part's data."""
        materials, original = self._catalog.materials, self._original.part
        if original is None:
            return 0
        lacking = materials[original.material].facts.keys() - materials[part.material].facts.keys()
        return len(lacking & _signs(self._catalog).keys())

    def _remarks(self, part: Part) -> Iterator[Step]:
        if misfit := on_old_shaft(part, self._seat):
            yield misfit
        if doubt := self._original.doubt:
            yield step("original", "review", f"Confirm what {self._seat.part_number} is: {doubt}.")
        for message in self._differences(part):
            yield step("differs", "info", message)

    def _differences(self, part: Part) -> Iterator[str]:
        original, is_listed = self._seat, bool(self._original.part)
        if part.material != original.material:
            other = f", not {original.material}" if is_listed else ""
            description = self._catalog.materials[part.material].description
            yield f"It is {part.material}{other}: {description}"
        for name in (*SEAT, *_OUTER_SIZES, *(_INNER_SIZES if is_listed else ())):
            new_mm, old_mm = getattr(part, name), getattr(original, name)
            new, old = (measure(mm, "mm") if mm else "not printed" for mm in (new_mm, old_mm))
            if new != old:
                is_known = old_mm or is_listed
                against = f"against {old}" if is_known else "and the original's is not known"
                yield f"Its {name.removesuffix('_mm').replace('_', ' ')} is {new}, {against}."
        for name in ("shaft", "housing", "clearance"):
            new_limits, old_limits = part.limits_mm.get(name), original.limits_mm.get(name)
            if old_limits and new_limits != old_limits:
                new = limits_text(new_limits) if new_limits else "not printed"
                yield f"Its {name} limits are {new}, against {limits_text(old_limits)}."
        if part.sealed != original.sealed:
            yield "It has seals." if part.sealed else "It has no seals."
        if is_listed and part.supply != original.supply:
            yield f"It is {part.supply}, not {original.supply}.".replace("_", " ")
        elif not is_listed and part.supply != "stock":
            yield f"It is {part.supply}.".replace("_", " ")

    def _lead(self, part: Part, outcome: Outcome, is_required: bool = False) -> Iterator[Step]:
        """Yield a step if freedom from lead is lost, or is required and not declared."""
        materials, original = self._catalog.materials, self._original.part
        lead = materials[part.material].facts["lead"]
        if lead == "none":
            return
        state = "contains lead" if lead == "present" else "is not declared lead-free"
        if original and materials[original.material].facts["lead"] == "none":
            message = f"{part.material} {state}, and {original.part_number} is lead-free."
        elif is_required:
            message = f"{part.material} {state}: ask the maker."
        else:
            return
        yield step("lead", outcome, message).having(topic="compliance")

    def _other_kind(self, part: Part) -> Iterator[Step]:
        """Yield a step if a part is of another kind than the original, or adds seals.

        Printed limits do not show this: a steel sphere needs grease, and a steel back rusts.
        """
        original, kind = self._original, self._catalog.kinds.of(part)
        if not original.kind:
            yield step("kind", "caution", f"Its kind is {kind}, and the original's is not stated.")
        elif kind != original.kind:
            yield step("kind", "review", f"Its kind is {kind}, not {original.kind}.")
        if part.sealed and not original.sealed and not original.part:
            message = "Its seals narrow its range of temperature."
            yield step("lower-limit", "review", message)._replace(unit="°C")

    def _seals_lost(self, part: Part, outcome: Outcome) -> Iterator[Step]:
        if self._original.sealed and not part.sealed:
            yield step("seals", outcome, "It lacks the seals that the original has.").having(
                topic="dirt"
            )

    def _lower_limits(self, part: Part) -> Iterator[Step]:
        original = self._original.part
        if original is None:
            return
        facts, figures = self._rulebook.ruleset.facts, self._figures(part)
        for name, sign in _signs(self._catalog).items():
            new, old, unit = figures.get(name), self._original_figures.get(name), facts[name].unit
            if isinstance(new, float) and isinstance(old, float) and sign * new < sign * old:
                what = _CAPACITIES.get(name) or facts[name].means.rstrip(".")
                compared = f"{amount(new, unit)} against {amount(old, unit)} {unit_shown(unit)}"
                yield Step(
                    "substitute.lower-limit",
                    "review",
                    f"{what}: {compared} for {original.part_number}.",
                    self._catalog.materials[part.material].source,
                    value=new,
                    limit=old,
                    unit=unit,
                )

    @cached_property
    def _original_figures(self) -> dict[str, Any]:
        return self._figures(self._original.part) if self._original.part else {}

    def _figures(self, part: Part) -> dict[str, Any]:
        """Return the limits of a part and its material, by the names of their facts."""
        figures = {**self._catalog.materials[part.material].facts, **part.facts}
        return figures | self._range_of_seals(part) if part.sealed else figures

    def _range_of_seals(self, part: Part) -> dict[str, float]:
        """Return the limits of a sealed part's temperature in °C, by property.

        Only the rules know what seals stand, so read their limits off the part at rest.
        """
        rules = self._rulebook.layers.rules
        highest, lowest = [], []
        for check in steps_of(self._at_rest.assess(part), 0):
            rejects = check.id in rules and rules[check.id].spec.verdict == "reject"
            if not rejects or check.unit != "°C" or check.limit is None or check.value is None:
                continue
            if check.limit > check.value:
                highest.append(check.limit)
            else:
                lowest.append(check.limit)
        if not (highest and lowest):
            return {}
        return {"max_temperature_c": min(highest), "min_service_temperature_c": max(lowest)}

    @cached_property
    def _at_rest(self) -> Flow:
        return Flow(_AT_REST, self._rulebook)


@lru_cache(1)
def _signs(catalog: Catalog) -> dict[str, int]:
    """Return the figures that can be compared: 1 where more is better, and -1 where less is."""
    specs = catalog.settings.properties
    names = sorted(specs, key=lambda name: not name.startswith("max_"))
    better = {name: specs[name].better or _BETTER.get(name[:4]) for name in names}
    signs = {name: _SIGNS[way] for name, way in better.items() if way in _SIGNS}
    return signs | dict.fromkeys(_CAPACITIES, 1)


def life_against(result: Result, original: Result) -> Iterator[Step]:
    """Yield a step that compares a substitute's life with the original's, if either is rated."""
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
        new, old = (
            f"{figure(life.hours)} h" if life else "not rated"
            for life in (result.life, original.life)
        )
        message = f"Its life is {new}; that of {number} is {old}."
        yield Step("substitute.life", "info", message, "The two trails")


def step(name: str, outcome: Outcome, message: str) -> Step:
    """Return a step of the comparison, with the id `substitute.NAME`."""
    return Step(f"substitute.{name}", outcome, message, "The catalog")
