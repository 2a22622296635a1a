from support import EXAMPLES, write_pack

from plainbearing.authoring.cases import run_tests
from plainbearing.formats.packs import read_pack

RULES = """
rules:
  - {id: site.slow, require: speed_rpm <= 60, verdict: reject, say: Fast., source: Test}
  - {id: site.dry, when: damp, verdict: caution, say: Damp., source: Test}
tests:
  - name: The handbook's bush
    part: 4030DU
    duty: {motion: rotating, speed_rpm: 50, radial_load: 5 kN}
"""


def report(tmp_path, expectation):
    return run_tests(
        [read_pack(write_pack(tmp_path, f"{RULES}    {expectation}\n"))], with_builtin=False
    )


def test_the_built_in_cases_pass_and_reach_both_sides_of_every_rule():
    built_in = run_tests([], with_builtin=True)
    assert built_in.cases > 800
    assert (built_in.failures, built_in.unexercised, built_in.one_sided) == ([], [], [])


def test_the_example_pack_passes_its_own_cases():
    assert run_tests([read_pack(EXAMPLES / "site-pack")], with_builtin=False) == (10, [], [], [])


def test_rules_that_no_case_exercises_are_named(tmp_path):
    assert report(tmp_path, "life_h: 960") == (1, [], ["site.dry"], ["site.slow"])


def test_each_kind_of_expectation_can_fail(tmp_path):
    for expectation, reason in {
        "verdict: rejected": "the verdict is suitable",
        "life_h: 970": "the life is 959.3",
        "life_h: none": "the life is 959.3",
        "life_cycles: 5": "not 5 cycles",
        "steps: {site.slow: reject}": "is pass, not reject",
        "steps: {site.slwo: absent}": "did you mean 'site.slow'",
        "values: {site.slow: 51}": "has the values",
    }.items():
        [(where, message)] = report(tmp_path, expectation).failures
        assert where.endswith("site.yaml:7") and reason in message
