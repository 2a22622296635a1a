"""No part gains by what is not known about it. docs/topics.md says exactly what holds."""

from dataclasses import replace
from pathlib import Path

import pytest
from duties import random_duties

from plainbearing import Duty
from plainbearing.authoring.coverage import sample_parts
from plainbearing.domain.errors import InvalidInputError
from plainbearing.domain.result import REJECTED, REVIEW
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.rulebook.runtime.program import Program
from plainbearing.selection import Flow
from plainbearing.selection.rank import rank_key

DATA_SHEETS = Path(__file__).parent / "data_sheets"
DUTIES_FOR_EACH_PART = 12
rank = rank_key("best_fit")


@pytest.fixture(scope="module")
def rulebook():
    return Rulebook([read_pack(DATA_SHEETS)])


@pytest.fixture(scope="module")
def trials(rulebook):
    """By material: a part of each form in duties that it can carry, as judged with all known."""
    by_material = {}
    for seed, part in enumerate(sample_parts(rulebook.catalog)):
        own = []
        duties = random_duties(seed, 80, shaft_diameter_mm=None, max_length_mm=None)
        for number, duty in enumerate(duties):
            duty = replace(duty, abrasive=number % 5 == 0, shock=number % 7 == 0)
            try:
                flow = Flow(scaled_to(part, duty), rulebook)
            except InvalidInputError:
                continue
            if part.form not in flow.intake.cases[0].loading.shortcomings:
                own.append((flow.duty, flow.assess(part)))
            if len(own) == DUTIES_FOR_EACH_PART:
                break
        by_material.setdefault(part.material, []).extend(own)
    return by_material


def scaled_to(part, duty):
    """The random loads suit shafts of any size, and most would crush these small parts."""
    most = 60 * (part.inside_diameter_mm or 20) ** 2
    share = min(1, most / max(duty.radial_load_n or 0, duty.axial_load_n or 0) / 4)
    loads = {name: getattr(duty, name) for name in ("radial_load_n", "axial_load_n")}
    return replace(duty, **{name: load * share for name, load in loads.items() if load})


def assert_no_gain(before, after, why):
    if before.severity == REJECTED:
        assert after.severity >= REVIEW, why  # what ruled it out may now be unknown, but no more
    else:
        assert after.severity >= before.severity, why
        assert after.severity == REJECTED or rank(after) >= rank(before), why


def test_the_trials_reach_every_material_and_every_verdict(rulebook, trials):
    assert [name for name in rulebook.catalog.materials if len(trials[name]) < 3] == []
    verdicts = [judged.verdict for own in trials.values() for _, judged in own]
    assert min(map(verdicts.count, ("suitable", "caution", "review", "rejected"))) > 20


def figures_of(material):
    """Its limits, its marks in the maker's chart, and what its data sheet tolerates."""
    limits = [name for name, _, _ in material.properties if name.startswith(("max_", "min_"))]
    checked = [name for name in limits if name.endswith(("_c", "_mpa", "_m_s"))]
    others = ["tolerates", "chart_shock", "chart_contamination", "chart_misalignment"]
    if material.maker != "Acme":  # on a data sheet K is optional: the projected area stands in
        others.append("load_parameter_mpa")
    return checked + [name for name in others if material.facts.get(name)]


def test_taking_a_figure_away_improves_no_verdict_and_no_rank(rulebook, trials):
    materials, ruleset = rulebook.catalog.materials, rulebook.ruleset

    def use(material):
        materials[material.id] = material
        ruleset.for_material.cache_clear()
        ruleset.for_surface.cache_clear()

    for name, whole in list(materials.items()):
        for figure in figures_of(whole):
            facts = {**whole.facts, figure: () if figure == "tolerates" else None}
            use(replace(whole, facts=facts))
            try:
                for duty, before in trials[name]:
                    after = Flow(duty, rulebook).assess(before.part)
                    assert_no_gain(before, after, (before.part.part_number, figure, duty))
            finally:
                use(whole)


def test_taking_the_rules_on_a_topic_away_gives_review_at_best(rulebook, trials, monkeypatch):
    run, side_issues = Program.run, rulebook.ruleset.side_issues

    def run_in_silence(program, stage, facts, trail):
        run(program, stage, facts, trail)
        trail[:] = [found for found in trail if found.topic != topic or found.id in side_issues]

    monkeypatch.setattr(Program, "run", run_in_silence)
    for own in trials.values():
        for duty, before in own[::3]:
            for topic in sorted(before.screened.intake.raised_topics):
                after = Flow(duty, rulebook).assess(before.part)
                assert after.severity >= REVIEW, (before.part.part_number, topic, duty)
                assert_no_gain(before, after, (before.part.part_number, topic, duty))


@pytest.mark.parametrize("topic", ["load", "speed"])
def test_a_topic_with_no_rule_ranks_behind_one_with_two_unknown_limits(
    rulebook, monkeypatch, topic
):
    duty = Duty(radial_load_n=400, motion="rotating", speed_rpm=10)
    [part] = [part for part in sample_parts(rulebook.catalog) if part.material == "BARE"]
    before = Flow(duty, rulebook).assess(part)
    assert [finding.topic for finding, _ in before.objections()].count(topic) == 2
    run = Program.run

    def run_in_silence(program, stage, facts, trail):
        run(program, stage, facts, trail)
        trail[:] = [found for found in trail if found.topic != topic]

    monkeypatch.setattr(Program, "run", run_in_silence)
    assert rank(Flow(duty, rulebook).assess(part)) > rank(before)
