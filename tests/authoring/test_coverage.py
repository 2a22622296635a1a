"""Every topic is spoken to for every material, or the gap is declared."""

from pathlib import Path

import pytest
import yaml
from support import run_here, write_pack

from plainbearing import BadFileError
from plainbearing.authoring.cases import awaits_a_site, run_tests
from plainbearing.authoring.coverage import Gap, coverage_of
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.rulebook import Rulebook

DATA_SHEETS = Path(__file__).parent.parent / "selection/data_sheets"
HUM = """
topics:
  hum: {when: speed_rpm > 20, means: the hum}
rules:
  - {id: site.quiet, topic: hum, when: material != "DU" and form != "flanged_washer", verdict: info,
     say: Quiet., source: Test}
probes:
  fast: {topic: hum, duty: {motion: rotating, speed_rpm: 30}}
gaps:
  - {materials: [DU, GAR-MAX], probes: [fast], reason: Nobody has listened.}
"""


@pytest.fixture(scope="module")
def builtin():
    return Rulebook()


@pytest.fixture(scope="module")
def coverage(builtin):
    return coverage_of(builtin)


def test_the_built_in_gaps_are_just_those_that_are_declared(coverage):
    assert (coverage.undeclared, coverage.closed) == ([], [])


def test_every_topic_is_probed_for_every_material(coverage):
    with_gaps = {(gap.material, topic) for gap, topic in coverage.gaps.items()}
    unprobed = {
        (material, topic)
        for material, by_topic in coverage.layers.items()
        for topic, layers in by_topic.items()
        if not layers
    }
    assert unprobed <= with_gaps


def test_it_tells_the_layers_apart(coverage):
    assert coverage.layers["DU"]["dirt"] == ["maker"]
    assert coverage.layers["DU"]["temperature"] == ["general"]
    assert "kind" in coverage.layers["SKF-E"]["lubricant"]


def test_every_built_in_rule_that_judges_has_a_topic(builtin):
    specs = [rule.spec for rule in builtin.ruleset.rules if not rule.spec.drawing]
    judging = [spec for spec in specs if spec.require or spec.verdict not in (None, "info")]
    assert len(judging) > 200
    assert [spec.id for spec in judging if not spec.topic] == []


def test_the_command_names_gaps_that_are_declared_undeclared_and_closed(tmp_path):
    done = run_here("rules", "coverage", "--pack", write_pack(tmp_path, HUM))
    assert done.returncode == 1
    assert "DU (fast): Nobody has listened." in done.stdout
    assert "DP4 (fast): Not declared." in done.stdout  # its flanged washers
    assert "Declared, but no gap: GAR-MAX (fast)" in done.stdout


def test_a_probe_that_does_not_raise_its_topic_is_refused(tmp_path):
    pack = read_pack(write_pack(tmp_path, HUM.replace("speed_rpm: 30", "speed_rpm: 20")))
    with pytest.raises(BadFileError, match="fast: its duty does not raise hum"):
        coverage_of(Rulebook([pack]))


def test_a_data_sheet_has_gaps_only_where_its_maker_is_silent():
    gaps = coverage_of(Rulebook([read_pack(DATA_SHEETS)])).gaps
    topics = {topic for gap, topic in gaps.items() if gap.material == "POLY"}
    assert topics == {"misalignment", "lubricant", "corrosion", "dirt"}
    assert Gap("CAST", "grease") not in gaps


def test_the_rules_that_await_a_site_are_tried_on_data_sheets(builtin):
    assert run_tests([read_pack(DATA_SHEETS)], with_builtin=False).failures == []
    cases = yaml.safe_load((DATA_SHEETS / "rules/cases.yaml").read_text("utf-8"))["tests"]
    tried = {
        rule for case in cases for rule, found in case.get("steps", {}).items() if found != "absent"
    }
    waiting = [rule for rule in awaits_a_site(builtin) if rule.spec.require or rule.spec.topic]
    untried = {rule.id for rule in waiting} - tried
    assert untried == set()
