"""An answer depends on its request alone: not on earlier callers, nor on the process."""

import json
import re

from support import EXAMPLES, duty, run, write_pack

from plainbearing import Selector

ECHO = """rules:
  - {id: site.echo, verdict: info, say: "{damp} at {temperature_c}", source: Test}
  - {id: site.cold, require: temperature_c <= 9, verdict: caution, say: "{value}", source: Test}
"""


def test_one_callers_spelling_of_a_value_does_not_reach_the_next(tmp_path):
    selector = Selector(write_pack(tmp_path, ECHO))
    for given in ({"damp": 1, "temperature_c": -0.0}, {"damp": True, "temperature_c": 0.0}):
        steps = {step.id: step for step in selector.evaluate(duty(**given), "4030DU").result.trail}
        assert steps["site.echo"].message == "yes at 0"
        assert repr(steps["site.cold"].value) == "0.0"


def test_two_starts_print_the_same_json():
    printed = [run("select", EXAMPLES / "duty.yaml", "--json").stdout for _ in range(2)]
    assert len(json.loads(printed[0])["rejected_by_rule"]) > 1
    assert len({re.sub(r'"decision_id": "\w+"', "", text) for text in printed}) == 1
