"""Says what any part of a duty already rules out, and what each further choice would.

The flow runs as it always does, with stand-ins for what is not said. A rejection counts only if no
unsaid field reaches its rule, by way of any rule or equation that could fire.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from plainbearing.advice.narrowing.bores import bores_of
from plainbearing.advice.narrowing.unfinished import FAR_APART_MM, Unfinished, unfinished
from plainbearing.advice.sets.bills import materials_of
from plainbearing.advice.sets.search import find_sets
from plainbearing.domain.answers import Choice, MaterialResult, Narrowing
from plainbearing.domain.duty import CHOICES, MOVEMENT_FIELDS, Duty
from plainbearing.domain.errors import InvalidInputError, Problem
from plainbearing.domain.loading import loading_of
from plainbearing.domain.part import LIMIT_FACTS, PART_FACTS, WASHERS, Form, Part
from plainbearing.domain.remark import Remark
from plainbearing.domain.result import REJECTED, Step
from plainbearing.rulebook.language.facts import Stage
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.selection import Assessment, Filter, Flow, ladders_for

_LENGTH = frozenset(("length_mm", "length_ratio"))
_ALL_BUT_SEALS = frozenset((*PART_FACTS, *LIMIT_FACTS, "surface")) - {"sealed"}
_SHARED_LOAD = frozenset(("bearing_count", "bearing_spacing_mm", "axial_ratio"))
_AS_TWO = Remark(
    "tried-as-two",
    "bearing_count is not given, so parts are tried as if two bearings shared the load.",
)


def narrow(duty: Duty, wanted: Filter, rulebook: Rulebook, problems: list[Problem]) -> Narrowing:
    """Return which materials a partly filled duty leaves open, and what each next choice leaves.

    Raises InvalidInputError for `problems`, and for fields that are wrong or contradict each other.
    """
    known = unfinished(duty)
    flow = Flow(known.runnable, rulebook, problems)
    judged = {} if known.missing else _as_select_has_them(flow, wanted)
    notes = [] if known.missing else list(flow.intake.notes)
    if known.is_filled_in and not known.open_facts:
        return Narrowing(list(judged.values()), [], [], notes, rulebook.digest)
    narrower = _Narrower(known, flow, wanted)
    results = [narrower.result(name, judged.get(name)) for name in judged or wanted.materials]
    results.sort(key=lambda result: result.verdict == "rejected")
    left = tuple(result.material for result in results if result.verdict != "rejected")
    choices = [*narrower.choices(left), *narrower.bores(left)]
    return Narrowing(results, choices, known.missing, notes + narrower.notes, rulebook.digest)


def _as_select_has_them(flow: Flow, wanted: Filter) -> dict[str, MaterialResult]:
    materials = materials_of(flow.search(wanted, None), find_sets(flow, wanted, None, 1))
    return {result.material: result for result in materials}


class _Narrower:
    """Finds the rejections that hold however the duty is finished."""

    def __init__(self, known: Unfinished, flow: Flow, wanted: Filter) -> None:
        self._known, self._flow, self._rulebook = known, flow, flow.rulebook
        usable = _usable(known)
        self._wanted = wanted._replace(forms=tuple(form for form in wanted.forms if form in usable))
        self._ruleset = flow.rulebook.ruleset
        self._parts: dict[str, list[Part]] = {}
        self._on_parts, self._open_on_parts = flow, known.open_facts
        self.notes: list[Remark] = []
        if known.given.shaft_diameter_mm:
            for ladder in ladders_for(flow.duty, self._wanted, flow.rulebook.catalog):
                self._parts.setdefault(ladder[0].material, []).extend(ladder)
            if flow.duty.bearing_count is None and not (
                known.is_filled_in or flow.duty.pad_width_mm
            ):
                pair = replace(flow.duty, bearing_count=2, bearing_spacing_mm=FAR_APART_MM)
                self._on_parts = Flow(pair, flow.rulebook)
                self._open_on_parts |= _SHARED_LOAD

    def result(self, material: str, by_defaults: MaterialResult | None) -> MaterialResult:
        """Return the verdict on a material. `by_defaults` is Select's, if Select can answer yet."""
        if by_defaults and by_defaults.verdict != "rejected":
            return by_defaults
        if steps := self.against_material(material) or self._against_parts(material):
            return MaterialResult(material, "rejected", steps=steps)
        message = "Nothing that is given so far rules it out."
        if by_defaults:
            message = f"It needs other values than the defaults. {by_defaults.steps[0].message}"
        step = Step("narrow.open", "review", message, "The duty")
        return MaterialResult(material, "review", steps=[step])

    def against_material(self, material: str) -> list[Step]:
        """Return the steps that reject every part of a material, whatever is still to be said."""
        forms = self._rulebook.catalog.materials[material].forms
        if set(forms).isdisjoint(self._wanted.forms):
            listed = ", ".join(forms).replace("_", " ")
            return [
                _no_part(f"{material} comes as {listed}, which this duty or filter leaves out.")
            ]
        certain = self._ruleset.out_of_reach(
            self._ruleset.for_material(material), self._known.open_facts
        )
        if (screened := self._flow.screen(material)).severity < REJECTED:
            return []
        # Past the chemicals that were named comes a lubricant that may be a stand-in.
        named = None if "lubricant" not in self._known.open_facts else self._chemicals_named()
        steps = [
            finding.step(facts)
            for case in screened.cases
            for facts, trail in case.records[:named]
            for finding in trail
            if finding.severity == REJECTED and finding.id in certain
        ]
        return list(dict.fromkeys(steps))

    def choices(self, left: Sequence[str]) -> Iterator[Choice]:
        """Yield each value of each open field, with those of the materials `left` that it keeps.

        A value is judged by what holds for a whole material, and only where it could decide that.
        """
        known, rulebook = self._known, self._rulebook
        for field in known.open_words:
            values = CHOICES.get(field) or rulebook.layers.vocabularies[field].names
            first = unfinished(replace(known.given, **{field: values[0]}))  # type: ignore[arg-type]
            touched = [name for name in left if self._could_decide(name, first.open_facts)]
            for value in values:
                if touched or field in CHOICES:
                    yield Choice(field, value, self._left_by(field, value, left))
                else:
                    yield Choice(field, value, left)

    def bores(self, left: tuple[str, ...]) -> Iterator[Choice]:
        """Yield the listed bores of the materials `left`, while the duty names no shaft."""
        if self._known.given.shaft_diameter_mm is None:
            wanted = self._wanted._replace(materials=left)
            yield from bores_of(self._rulebook.catalog).choices(wanted)

    def _could_decide(self, material: str, then_open: frozenset[str]) -> bool:
        program = self._ruleset.for_material(material)
        now, then = (
            self._ruleset.out_of_reach(program, facts, Stage.CHEMICAL)
            for facts in (self._known.open_facts, then_open)
        )
        return not then <= now

    def _left_by(self, field: str, value: str, left: Sequence[str]) -> tuple[str, ...]:
        known = unfinished(replace(self._known.given, **{field: value}))  # type: ignore[arg-type]
        try:
            flow = Flow(known.runnable, self._rulebook)
        except InvalidInputError:  # it contradicts what is given
            return ()
        anywhere = known._replace(given=replace(known.given, shaft_diameter_mm=None))
        narrower = _Narrower(anywhere, flow, self._wanted)
        return tuple(name for name in left if not narrower.against_material(name))

    def _against_parts(self, material: str) -> list[Step]:
        duty, forms = self._known.given, self._rulebook.catalog.materials[material].forms
        may_be_a_pad = "plate" in forms and "plate" in self._wanted.forms
        if not duty.shaft_diameter_mm:
            return self._against_seals(material)
        if may_be_a_pad and not self._known.is_filled_in:
            return []
        if not (parts := self._parts.get(material)):
            return [_no_part(f"No part of {material} that could serve is listed for this shaft.")]
        nearest: list[Step] = []
        for part in sorted(parts, key=lambda part: -(part.length_mm or 0)):
            steps = self._against_part(self._on_parts.assess(part))
            if not steps:
                return []
            first = steps[0]._replace(message=f"{part.part_number}: {steps[0].message}")
            nearest = nearest or [first, *steps[1:]]
        if self._on_parts is not self._flow:
            self.notes[:] = [_AS_TWO]
        return nearest

    def _against_seals(self, material: str) -> list[Step]:
        """Return the steps that reject a material of any size, because all its parts have seals."""
        sample = bores_of(self._rulebook.catalog).always_sealed(self._wanted).get(material)
        return self._against_part(self._flow.assess(sample), _ALL_BUT_SEALS) if sample else []

    def _against_part(
        self, assessment: Assessment, unknown_of_part: frozenset[str] = frozenset()
    ) -> list[Step]:
        part, unsaid = assessment.part, self._open_on_parts | unknown_of_part
        if assessment.severity < REJECTED:
            return []
        if part.supply != "stock":  # a tighter space would bring in smaller ones than were tried
            if part.form in WASHERS:
                return []
            unsaid |= _LENGTH if self._flow.duty.misalignment_deg else frozenset()
        found = [(run.program, run.facts, run.trail) for run in assessment.runs]
        if life := assessment.life:
            found.append((life.governing.program, life.governing.facts, assessment.closing))
        steps = [
            finding.step(facts)
            for program, facts, trail in found
            for finding in trail
            if finding.severity == REJECTED
            and finding.id in self._ruleset.out_of_reach(program, unsaid)
        ]
        return list(dict.fromkeys(steps))

    def _chemicals_named(self) -> int:
        return 1 + len(self._known.given.chemicals)


def _usable(known: Unfinished) -> set[Form]:
    """Return the forms that some way of finishing the duty could use, alone or in a set."""
    duty, forms = known.given, set[Form]()
    runs = [duty, *duty.load_cases]
    radial = any(run.radial_load_n for run in runs) or not known.is_filled_in
    axial = any(run.axial_load_n for run in runs) or bool(known.missing)
    motions = {run.motion for run in runs if run.motion}
    for motion in MOVEMENT_FIELDS if "motion" in known.open_words else motions:
        loadings = []
        if radial:
            loadings.append(loading_of(True, False, motion))
        if axial:
            loadings.append(loading_of(False, True, motion))
        for loading in loadings:
            forms.update(
                form for form in loading.surfaces if form and form not in loading.shortcomings
            )
    return forms


def _no_part(message: str) -> Step:
    return Step("fit.no-part", "reject", message, "The catalog")
