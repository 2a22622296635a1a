"""Finds the parts that fit the same shaft, housing bore and length as another."""

from collections.abc import Iterator

from plainbearing.catalog.catalog import Catalog
from plainbearing.domain.answers import Detail, Substitutes
from plainbearing.domain.part import WASHERS, Part
from plainbearing.domain.result import SEVERITY, VERDICTS, Outcome, Result, Step
from plainbearing.domain.text import figure
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Flow, fit, rank_key, result_of

_SEAT = ("inside_diameter_mm", "outside_diameter_mm", "length_mm")
_OTHER_SIZES = (
    "flange_diameter_mm",
    "flange_thickness_mm",
    "outer_width_mm",
    "sphere_diameter_mm",
    "width_mm",
)
_CAPACITIES = {
    "dynamic_capacity_n": "The dynamic capacity",
    "static_capacity_n": "The static capacity",
    "tilt_deg": "The tilt",
}
_CATALOG = "The catalog"


def substitutes(
    original: Part, lead_free: bool, flow: Flow | None, rulebook: Rulebook, detail: Detail
) -> Substitutes:
    catalog = rulebook.catalog
    parts = list(_same_seat(original, catalog))
    notes = (
        []
        if parts
        else [f"No other part has the bore, outside diameter and length of {original.part_number}."]
    )
    leaded = [
        part
        for part in parts
        if lead_free and catalog.materials[part.material].facts["lead"] == "present"
    ]
    if leaded:
        notes.append(f"Left out for their lead: {', '.join(part.part_number for part in leaded)}.")
    parts = [part for part in parts if part not in leaded]
    if flow is None:
        notes.append(
            "With no duty, only the printed limits are compared: "
            "none of these is checked for your use."
        )
        unjudged = sorted(
            (_compared(part, original, lead_free, rulebook) for part in parts), key=_unjudged_order
        )
        return Substitutes(unjudged, Result(original, "review"), notes, rulebook.digest)
    before = result_of(flow.assess_any(original), detail)
    results = []
    for assessment in sorted(map(flow.assess_any, parts), key=rank_key("longest_life")):
        result = result_of(assessment, detail)
        comparison = [*_life_against(result, before), *_differences(result.part, original, catalog)]
        results.append(result._replace(trail=[*comparison, *result.trail]))
    return Substitutes(results, before, notes + flow.intake.notes, rulebook.digest)


def _same_seat(original: Part, catalog: Catalog) -> Iterator[Part]:
    tolerance = catalog.settings.fit.bore_tolerance_mm
    bore, outside, length = (
        original.inside_diameter_mm or 0,
        original.outside_diameter_mm or 0,
        original.length_mm,
    )
    parts = list(catalog.parts)
    if original.form == "bush" and length:
        parts += [
            catalog.cut(size, units)
            for size in catalog.sizes_for(bore, bore)
            if (units := size.units_within(length + tolerance))
        ]
        if (outside - bore) / 2 >= min(
            catalog.settings.made_to_order.wall_mm_up_to_bore.values()
        ) and catalog.wall_to_order(bore):
            parts += [
                catalog.bush_to_order(material, bore, outside, length)
                for material in catalog.settings.made_to_order.bushes
            ]
    seat = ("thickness_mm",) if original.form == "plate" else _SEAT
    slack = (
        {"length_mm": catalog.settings.fit.washer_thickness_tolerance_mm}
        if original.form in WASHERS
        else {}
    )
    for part in {part.part_number: part for part in parts}.values():
        if part.form != original.form or part.part_number == original.part_number:
            continue
        sizes = {name: (getattr(part, name), getattr(original, name)) for name in seat}
        # A thickness that is not printed is named among the differences.
        gaps = {name: abs(a - b) for name, (a, b) in sizes.items() if a and b}
        if gaps and all(gap <= slack.get(name, tolerance) + 1e-9 for name, gap in gaps.items()):
            yield part


def _compared(part: Part, original: Part, lead_free: bool, rulebook: Rulebook) -> Result:
    catalog = rulebook.catalog
    steps = [*_lower_limits(part, original, rulebook), *_differences(part, original, catalog)]
    if lead_free and catalog.materials[part.material].facts["lead"] != "none":
        steps.append(
            _step("lead", "review", f"{part.material} is not declared lead-free: ask the maker.")
        )
    if part.doubt:
        steps.append(
            _step("doubt", "review", f"Confirm {part.part_number} before ordering: {part.doubt}.")
        )
    steps.append(
        _step(
            "no-duty", "caution", "It fits the same seat, but has not been checked against a duty."
        )
    )
    return Result(part, VERDICTS[max(SEVERITY[step.outcome] for step in steps)], trail=steps)


def _unjudged_order(result: Result) -> tuple[object, ...]:
    lower = sum(step.outcome == "review" for step in result.trail)
    return (
        VERDICTS.index(result.verdict),
        fit(result.part)[0],
        lower,
        len(result.trail),
        result.part.part_number,
    )


def _lower_limits(part: Part, original: Part, rulebook: Rulebook) -> Iterator[Step]:
    new, old = (
        {**rulebook.catalog.materials[each.material].facts, **each.facts}
        for each in (part, original)
    )
    limits = [
        name
        for name in rulebook.catalog.settings.properties
        if name.startswith("max_") and not name.endswith("_ohm")
    ]
    source = rulebook.catalog.materials[part.material].source
    for name in (*limits, "min_service_temperature_c", "cyclic_life_factor", *_CAPACITIES):
        mine, theirs, unit = new.get(name), old.get(name), rulebook.facts[name].unit
        if (
            isinstance(mine, float)
            and isinstance(theirs, float)
            and (mine > theirs if name.startswith("min_") else mine < theirs)
        ):
            what = _CAPACITIES.get(name) or rulebook.facts[name].means.rstrip(".")
            message = (
                f"{what}: {figure(mine)} against {figure(theirs)} {unit} for "
                f"{original.part_number}."
            )
            yield Step(
                "substitute.lower-limit",
                "review",
                message,
                source,
                value=mine,
                limit=theirs,
                unit=unit,
            )
    if part.sealed and not original.sealed:
        yield _step("lower-limit", "review", "Its seals narrow its range of temperature.")


def _differences(part: Part, original: Part, catalog: Catalog) -> Iterator[Step]:
    if part.material != original.material:
        description = catalog.materials[part.material].description
        yield _step(
            "differs", "info", f"It is {part.material}, not {original.material}: {description}"
        )
    for name in (*_SEAT, *_OTHER_SIZES):
        mine, theirs = (
            f"{figure(size)} mm" if (size := getattr(each, name)) else "not printed"
            for each in (part, original)
        )
        if mine != theirs:
            label = name.removesuffix("_mm").replace("_", " ")
            yield _step("differs", "info", f"Its {label} is {mine}, against {theirs}.")
    for name in ("shaft", "housing", "clearance"):
        own, other = part.limits_mm.get(name), original.limits_mm.get(name)
        if other and own != other:
            mine, theirs = (
                " to ".join(f"{end:g}" for end in ends if end is not None) + " mm"
                if ends
                else "not printed"
                for ends in (own, other)
            )
            yield _step("differs", "info", f"Its {name} limits are {mine}, against {theirs}.")
    if part.sealed != original.sealed:
        yield _step("differs", "info", "It has seals." if part.sealed else "It has no seals.")
    if part.supply != original.supply:
        yield _step(
            "differs", "info", f"It is {part.supply}, not {original.supply}.".replace("_", " ")
        )


def _life_against(result: Result, original: Result) -> Iterator[Step]:
    number = original.part.part_number
    if result.life and original.life and original.life.hours:
        ratio = result.life.hours / original.life.hours
        message = (
            f"Its life is {figure(ratio)} times that of {number}: "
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


def _step(name: str, outcome: Outcome, message: str) -> Step:
    return Step(f"substitute.{name}", outcome, message, _CATALOG)
