import json

import pytest
from support import EXAMPLES, run, write_pack

from plainbearing.authoring.diff import PackComparison
from plainbearing.authoring.replay import questions_of
from plainbearing.formats.packs import read_pack
from plainbearing.sheets.opening import open_sheet


def changes(pack):
    return {
        change.id: change
        for change in PackComparison([], [read_pack(pack)]).changes(
            questions_of(open_sheet(EXAMPLES / "duties.csv").rows())
        )
    }


@pytest.mark.parametrize(
    ("edit", "row", "rule"),
    [
        (
            "rules: [{id: site.no-gm, when: 'material == \"GAR-MAX\"', verdict: reject, say: No., "
            "source: T}]",
            "1",
            "site.no-gm",
        ),
        ("disable: [life.required]", "2", "life.required"),
        (
            "curves: {metal_polymer_size_factor: {source: T, points: {30: 1, 50: 0.5}}}",
            "2",
            "size.metal-polymer-factor",
        ),
        (
            "resistance: [{source: T, columns: [DU-B], at_c: 20, rows: {sea water: '-'}}]",
            "4",
            "chemical.unsatisfactory",
        ),
        (
            "rules: [{id: load.metal-polymer-steady, when: 'family == "
            '"metal_polymer" and not changing_load\', set: {load_limit_mpa: 70}, source: T}]',
            "6",
            "load.metal-polymer-steady",
        ),
    ],
)
def test_the_rule_behind_a_change_is_named(tmp_path, edit, row, rule):
    change = changes(write_pack(tmp_path, edit))[row]
    assert change.before != change.after
    assert rule in change.rules and len(change.rules) <= 2


def test_an_edit_that_touches_no_duty_changes_nothing(tmp_path):
    assert not changes(write_pack(tmp_path, "disable: [grease.solid-additives]"))


def test_last_years_quotes_are_read_from_the_decision_log(tmp_path):
    log = tmp_path / "decisions.jsonl"
    run("select", EXAMPLES / "duty.yaml", "--material", "DU", "--decision-log", log, check=True)
    pack = write_pack(
        tmp_path,
        "rules: [{id: site.long, require: length_mm >= 40, verdict: reject, say: Short., source: "
        "T}]",
    )
    [change] = map(
        json.loads, run("rules", "diff", log, "--pack", pack, "--json").stdout.splitlines()
    )
    assert change["id"] == json.loads(log.read_text())["decision_id"]
    assert (
        change["before"]["part_number"],
        change["after"]["part_number"],
        list(change["rules"]),
    ) == ("4030DU", "4040DU", ["site.long"])
