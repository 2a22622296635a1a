"""Runs the YAML tests that lie beside the rules."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from plainbearing.advice.adviser import Adviser
from plainbearing.domain.errors import BadFileError, PlainbearingError, Problem
from plainbearing.domain.formatting import show, unknown
from plainbearing.domain.result import SEVERITY, Result, Step
from plainbearing.formats.packs import Pack, builtin_pack
from plainbearing.formats.schema import validated
from plainbearing.rulebook.compile.rule import Rule
from plainbearing.rulebook.language.schema import CaseSpec, RuleFile
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.rulebook.ruleset import awaits_materials
from plainbearing.sheets.glossary import glossary_of
from plainbearing.sheets.requests import read_request


class Report(NamedTuple):
    cases: int
    failures: list[Problem]
    unexercised: list[str]  # rules that no case fires
    one_sided: list[str]  # limits that no case meets, or that none misses


def run_tests(site_packs: Sequence[Pack], with_builtin: bool) -> Report:
    """Runs the site packs' tests, the built-in ones, or both, under all the rules."""
    fired: set[str] = set()
    rulebook = Rulebook(site_packs, on_firing=fired.add)
    rulebook.load_rules()  # a fault in a rule is reported once, not by every case
    packs = [*([builtin_pack()] if with_builtin else []), *site_packs]
    cases, failures = list(_cases(packs)), []
    outcomes: set[tuple[str, bool]] = set()
    for where, case in cases:
        steps, differences = _run_case(case, rulebook)
        outcomes |= {(step.id, _is_met(step)) for step in steps if step.limit is not None}
        failures += [Problem(where, f"{case.name}: {text}") for text in differences]
    out_of_reach = set(awaits_a_site(rulebook) if with_builtin else ())
    files = {pack.name_of(path) for pack in packs for path in pack.files}
    own = [
        rule.spec
        for rule in rulebook.ruleset.rules
        if rule.written.document.name in files and rule not in out_of_reach
    ]
    return Report(
        len(cases),
        failures,
        [rule.id for rule in own if rule.id not in fired],
        [
            rule.id
            for rule in own
            if rule.require
            and rule.id in fired
            and not {(rule.id, True), (rule.id, False)} <= outcomes
        ],
    )


def failed_tests(rulebook: Rulebook) -> list[Problem]:
    """Run the tests of a loaded rulebook's site packs, and return each failure."""
    failures = []
    for where, case in _cases(rulebook.site_packs):
        _, differences = _run_case(case, rulebook)
        failures += [Problem(where, f"{case.name}: {text}") for text in differences]
    return failures


def _run_case(case: CaseSpec, rulebook: Rulebook) -> tuple[list[Step], list[str]]:
    """Return the steps of a case's result, and a sentence on each that is not as expected."""
    try:
        result = _evaluate(case, rulebook)
    except PlainbearingError as error:
        return [], [str(error)]
    steps = [*result.trail, *(result.installation.notes if result.installation else ())]
    return steps, list(_differences(case, result, steps, rulebook))


def awaits_a_site(rulebook: Rulebook) -> list[Rule]:
    """Return the general rules and those of a kind that only a site's material can exercise.

    Those are the rules that fit no material here, and the fallbacks for what makers cover.
    """
    ruleset = rulebook.ruleset
    programs = map(ruleset.for_material, rulebook.catalog.materials)
    can_fire = {entry.clause.id for program in programs for entry in program.live}
    return [
        rule
        for rule in filter(awaits_materials, ruleset.rules)
        if rule.id not in can_fire or _stands_in_for_a_maker(rule)
    ]


def _stands_in_for_a_maker(rule: Rule) -> bool:
    fallback = rule.spec.fallback
    return fallback is not None and (bool(fallback.figures) or rule.written.layer == "kind")


def _is_met(step: Step) -> bool:
    """A limit that is met on an assumed figure is a caution that uses no more than the limit."""
    is_within = step.usage is not None and step.usage <= 1
    return step.outcome == "pass" or (
        step.outcome in ("caution", "info") and step.basis == "assumed" and is_within
    )


def _cases(packs: Sequence[Pack]) -> Iterator[tuple[str, CaseSpec]]:
    problems: list[Problem] = []
    for pack in packs:
        for document in pack.documents("rules/", problems):
            file = validated(RuleFile, document, problems)
            yield from (
                (document.where("tests", i), case)
                for i, case in enumerate(file.tests if file else ())
                if case
            )
    if problems:
        raise BadFileError(problems)


def _evaluate(case: CaseSpec, rulebook: Rulebook) -> Result:
    key = "part_number" if isinstance(case.part, str) else "custom_part"
    request = read_request({"duty": case.duty, key: case.part}, ".", glossary_of(rulebook))
    adviser = Adviser(rulebook)
    return adviser.evaluate(
        request["duty"], request.get("part_number"), custom_part=request.get("custom_part")
    ).result


def _differences(
    case: CaseSpec, result: Result, steps: list[Step], rulebook: Rulebook
) -> Iterator[str]:
    def is_near(found: float | None, expected: float) -> bool:
        return found is not None and math.isclose(
            found, expected, rel_tol=case.tolerance_percent / 100, abs_tol=1e-12
        )

    if case.verdict not in (None, result.verdict):
        reasons = (
            ", ".join(step.id for step in steps if SEVERITY[step.outcome]) or "every step passes"
        )
        yield f"the verdict is {result.verdict}, not {case.verdict} ({reasons})"
    known = (
        {clause.id for clause in (*rulebook.ruleset.rules, *rulebook.ruleset.equations)}
        | rulebook.ruleset.retired_ids
        | {step.id for step in steps}
    )
    for step_id, expected in case.steps.items():
        own = [step for step in steps if step.id == step_id]
        # Of a step that ran more than once, the worst counts.
        worst = max(
            own, key=lambda step: (SEVERITY[step.outcome], step.outcome == "pass"), default=None
        )
        if step_id not in known and not step_id.startswith(
            ("formula.", "fit.", "unchecked.", "life.break-even")
        ):
            yield unknown("step", step_id, known)
        elif (found := worst.outcome if worst else "absent") != expected:
            said = f" ({worst.message})" if worst else ""
            yield f"step {step_id} is {found}, not {expected}{said}"
    for step_id, value in case.values.items():
        low, high = value if isinstance(value, list) else (value, value)
        bands = [
            (step.value, step.value if step.value_high is None else step.value_high)
            for step in steps
            if step.id == step_id
        ]
        if not any(is_near(least, low) and is_near(most, high) for least, most in bands):
            yield f"step {step_id} has the values {bands or 'none'}, not {value}"
    life = result.life
    for unit, found_life, wanted in (
        ("h", life and life.hours, case.life_h),
        ("cycles", life and life.cycles, case.life_cycles),
    ):
        if wanted is not None and not (
            life is None if wanted == "none" else is_near(found_life, wanted)
        ):
            yield f"the life is {show(found_life)}, not {show(wanted)} {unit}"
