"""One digest means one answer, and a pack's mistakes are named."""

import json

import pytest
from support import duty, steps_of

from plainbearing.advice.adviser import Adviser
from plainbearing.domain.errors import BadFileError
from plainbearing.formats.packs import Pack
from plainbearing.rulebook.rulebook import Rulebook

RULE = {"verdict": "reject", "say": "No.", "source": "Policy"}
DEFINES = {"rules": [RULE | {"id": "temperature.max", "require": "temperature_c <= 50"}]}
DISABLES = {"disable": ["temperature.max"]}
CURVE = {"source": "Rig", "points": {0: 1, 100: 2}}


def pack(*documents):
    files = (json.dumps({"format": 1} | document).encode() for document in documents)
    return Pack("site", {f"rules/{index}.yaml": file for index, file in enumerate(files)})


def at_80_c(rulebook):
    return Adviser(rulebook).evaluate(duty(temperature_c=80), "4030DU").result


def test_disable_reaches_only_earlier_packs_and_the_trail_says_what_holds():
    one, two = Rulebook([pack(DEFINES, DISABLES)]), Rulebook([pack(DEFINES), pack(DISABLES)])
    assert one.digest != two.digest
    marker, own = steps_of(at_80_c(one), "temperature.max")
    assert "replaced" in marker.message and (own.outcome, own.topic) == ("reject", "temperature")
    assert any("both defines temperature.max" in change for change in one.site_changes)
    assert {step.outcome for step in steps_of(at_80_c(two), "temperature.max")} == {"info"}


def test_the_name_of_a_price_list_is_no_part_of_the_digest():
    prices = b"part_number,price\n4030DU,2.40\n"
    first, second = (
        Rulebook([Pack("site", {f"catalog/{name}.csv": prices})]) for name in ("prices", "2027")
    )
    assert first.digest == second.digest != Rulebook().digest


def test_a_curve_is_in_use_only_where_a_formula_calls_its_whole_name():
    rules = [RULE | {"id": "site.k", "require": "site_heat (temperature_c) <= 1.5"}]
    rulebook = Rulebook([pack({"curves": {"site_heat": CURVE, "e_heat": CURVE}, "rules": rules})])
    assert steps_of(at_80_c(rulebook), "site.k")[0].value == pytest.approx(1.8)
    (remark,) = rulebook.site_changes
    assert "e_heat is unused" in remark and "site_heat" in remark


def test_each_mistake_is_named_with_its_remedy():
    own = {"rules": [RULE | {"id": "site.a"}], "disable": ["site.a"], "curves": {"stray": CURVE}}
    url = Pack("other", {"rules/a.yaml": b"format: 1\nrules: [{source: https://example.com/a}]"})
    with pytest.raises(BadFileError) as caught:
        Rulebook([pack(own), url])
    for remedy in ("to switch it off, delete it", "no rule reads it", 'put that text in "quotes"'):
        assert remedy in str(caught.value)
