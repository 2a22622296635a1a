"""A topic that a duty raises must be spoken to."""

import pytest
from support import duty, write_pack

from plainbearing import BadFileError, Selector

HUM = "topics:\n  hum: {when: speed_rpm > 20, means: the hum}\n"
QUIET = """rules:
  - {id: site.quiet, topic: hum, when: material == "DU", require: speed_rpm <= 100, verdict: reject,
     say: "{value} rpm against {limit}.", source: Test}
  - {id: site.silent, topic: hum, when: material == "DP4", verdict: info, say: None., source: Test}
  - {id: site.advice, when: material == "DU-B", verdict: info, say: Listen., source: Test}
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return Selector(write_pack(tmp_path_factory.mktemp("pack"), HUM + QUIET))


def hum_of(selector, part, **changes):
    result = selector.evaluate(duty(**changes), part).result
    return result.verdict, [check[1:] for check in result.checks if check.topic == "hum"]


def test_a_limit_speaks_to_its_topic(site):
    assert hum_of(site, "4030DU") == ("suitable", [("pass", "site.quiet", 0.5)])
    assert hum_of(site, "4030DU", speed_rpm=125) == ("rejected", [("reject", "site.quiet", 1.25)])


def test_so_does_a_statement_that_there_is_no_objection(site):
    assert hum_of(site, "4030DP4") == ("suitable", [("pass", "site.silent", None)])


def test_silence_is_review_and_the_step_names_the_topic(site):
    assert hum_of(site, "4030DUB") == ("review", [("review", "unchecked.hum", None)])
    [step] = [s for s in site.evaluate(duty(), "4030DUB").result.trail if s.topic == "hum"]
    assert step.message == "Nothing is known of DU-B as to the hum: ask GGB."


def test_a_topic_that_is_not_raised_needs_no_rule(site):
    assert hum_of(site, "4030DUB", speed_rpm=20) == ("suitable", [])


def test_checks_are_left_out_only_with_no_detail(site):
    assert site.evaluate(duty(), "4030DU", detail="problems").result.checks
    assert not site.evaluate(duty(), "4030DU", detail="none").result.checks


def test_a_rule_that_replaces_another_keeps_its_topic(tmp_path):
    own = "rules:\n  - {id: load.static, verdict: caution, say: Ours., source: Test}\n"
    trail = Selector(write_pack(tmp_path, own)).evaluate(duty(), "4030DU").result.trail
    assert [step.topic for step in trail if step.message == "Ours."] == ["load"]


def test_a_misspelt_topic_is_refused(tmp_path):
    with pytest.raises(BadFileError, match="did you mean 'hum'"):
        Selector(write_pack(tmp_path, HUM + QUIET.replace("topic: hum,", "topic: humm,", 1)))
