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

# Steps that Python makes, which are therefore no rule's id.
_STEPS_OF_THE_FLOW = ("formula.", "fit.", "unchecked.", "life.break-even")


class CaseReport(NamedTuple):
    """What a run of the rule tests found."""

    cases: int
    failures: list[Problem]
    unexercised: list[str]  # rules that no case fires
    one_sided: list[str]  # limits that no case meets, or that none misses


def run_tests(site_packs: Sequence[Pack], with_builtin: bool) -> CaseReport:
    """Run the site packs' tests, and with `with_builtin` the built-in ones, under all the rules.

    Raises BadFileError if a pack or a test cannot be read.
    """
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
    two_sided = {rule for rule, is_met in outcomes if (rule, not is_met) in outcomes}
    unexercised = [rule.id for rule in own if rule.id not in fired]
    fired_one_way = fired - two_sided
    one_sided = [rule.id for rule in own if rule.require and rule.id in fired_one_way]
    return CaseReport(len(cases), failures, unexercised, one_sided)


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
    """Return whether a limit is met. On an assumed figure, that gives a caution and not a pass."""
    is_within = step.usage is not None and step.usage <= 1
    return step.outcome == "pass" or (
        step.outcome in ("caution", "info") and step.basis == "assumed" and is_within
    )


def _cases(packs: Sequence[Pack]) -> Iterator[tuple[str, CaseSpec]]:
    """Yield each test of the packs, with its file and line. Raises BadFileError at the end."""
    problems: list[Problem] = []
    for pack in packs:
        for document in pack.documents("rules/", problems):
            file = validated(RuleFile, document, problems)
            for index, case in enumerate(file.tests if file else ()):
                if case:
                    yield document.where("tests", index), case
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
    """Yield a sentence on each way in which a result is not what its test expects."""
    if case.verdict not in (None, result.verdict):
        objections = ", ".join(step.id for step in steps if SEVERITY[step.outcome])
        reasons = objections or "every step passes"
        yield f"the verdict is {result.verdict}, not {case.verdict} ({reasons})"
    yield from _wrong_outcomes(case, steps, rulebook)
    yield from _wrong_values(case, steps)
    yield from _wrong_life(case, result)


def _wrong_outcomes(case: CaseSpec, steps: list[Step], rulebook: Rulebook) -> Iterator[str]:
    ruleset = rulebook.ruleset
    known = {clause.id for clause in (*ruleset.rules, *ruleset.equations)}
    known |= ruleset.retired_ids | {step.id for step in steps}
    for step_id, expected in case.steps.items():
        if step_id not in known and not step_id.startswith(_STEPS_OF_THE_FLOW):
            yield unknown("step", step_id, known)
            continue
        # Of a step that ran more than once, the worst counts.
        worst = max(
            (step for step in steps if step.id == step_id),
            key=lambda step: (SEVERITY[step.outcome], step.outcome == "pass"),
            default=None,
        )
        found = worst.outcome if worst else "absent"
        if found != expected:
            said = f" ({worst.message})" if worst else ""
            yield f"step {step_id} is {found}, not {expected}{said}"


def _wrong_values(case: CaseSpec, steps: list[Step]) -> Iterator[str]:
    for step_id, value in case.values.items():
        low, high = value if isinstance(value, list) else (value, value)
        bands = [
            (step.value, step.value if step.value_high is None else step.value_high)
            for step in steps
            if step.id == step_id
        ]
        if not any(
            _is_near(case, least, low) and _is_near(case, most, high) for least, most in bands
        ):
            yield f"step {step_id} has the values {bands or 'none'}, not {value}"


def _wrong_life(case: CaseSpec, result: Result) -> Iterator[str]:
    life = result.life
    hours, cycles = (life.hours, life.cycles) if life else (None, None)
    for unit, found, wanted in (("h", hours, case.life_h), ("cycles", cycles, case.life_cycles)):
        if wanted is None:
            continue
        is_right = life is None if wanted == "none" else _is_near(case, found, wanted)
        if not is_right:
            yield f"the life is {show(found)}, not {show(wanted)} {unit}"


def _is_near(case: CaseSpec, found: float | None, expected: float) -> bool:
    tolerance = case.tolerance_percent / 100
    return found is not None and math.isclose(found, expected, rel_tol=tolerance, abs_tol=1e-12)
