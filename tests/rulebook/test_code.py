"""The code that rules are compiled to can be read."""

import traceback

import pytest
from support import run_here

from plainbearing.rulebook.rulebook import Rulebook


def test_a_traceback_names_the_rule_and_shows_its_line():
    [rule] = [rule for rule in Rulebook().ruleset.rules if rule.id == "conditions.moving"]
    with pytest.raises(TypeError) as raised:
        rule.act(None, [])
    frame = traceback.extract_tb(raised.tb)[-1]
    assert (frame.name, frame.line) == ("rule_conditions_moving", "facts['moving'] = True")


def test_the_command_prints_it():
    printed = run_here("rules", "code", "conditions.moving").stdout
    assert "def rule_conditions_moving(facts, trail):\n    facts['moving'] = True" in printed


def test_the_built_in_rows_and_rules_pass_the_checks_that_a_start_skips():
    done = run_here("rules", "check")
    assert done.returncode == 0 and "No problems" in done.stdout, done.stdout
