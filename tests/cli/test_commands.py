import json

import pytest
from pytest import approx
from support import EXAMPLES, TURNING, run, write_pack

DUTY = EXAMPLES / "duty.yaml"


def test_select_prints_the_ranking_the_materials_and_a_trail():
    printed = " ".join(
        run("select", DUTY, "--material", "du", "--material", "DP4", check=True).stdout.split()
    )
    for text in (
        "4030DU suitable 959 h",
        "DP4 rejected",
        "max(0, 615 / 0.5305 − 200) × 1 = 959.3 h",
        "39.950 to 39.975 mm (f7)",
    ):
        assert text in printed


def test_json_in_process_and_from_a_server_is_the_same(server):
    asked = ["evaluate", "-", "4030 du", "--json"]
    answers = [
        json.loads(run(*asked, *where, input=json.dumps(TURNING)).stdout)
        for where in ([], ["--server", server.address])
    ]
    assert answers[0]["result"] == answers[1]["result"]
    assert answers[0]["result"]["life"]["hours"] == approx(959.3, rel=1e-4)


def test_inch_units():
    printed = " ".join(run("evaluate", DUTY, "4030DU", "--units", "inch").stdout.split())
    for text in (
        "604 psi",
        "1.575 × 1.732 × 1.181 in",
        "(604 psi)",
        "77 °F",
        "1.5728 to 1.5738 in",
    ):
        assert text in printed


def test_size_substitutes_and_parts():
    assert "The least length that serves is 29 mm" in run("size", DUTY, "--material", "DU").stdout
    assert "2020DP4" in run("substitutes", "2020DU", "--lead-free").stdout
    assert len(json.loads(run("parts", "--json").stdout)["parts"]) == 1524 + 4 * 118
    assert "16DU16" in run("parts", "--shaft", '1"', "--material", "DU").stdout
    assert "34,100 N" in run("parts", "ge20es").stdout


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("radial_lod_n: 5\n", "duty.yaml:1: radial_lod_n"),
        ("motion: rotating\nradial_load_n: 5 kN\n", "speed_rpm"),
        ("- 1\n", "must hold names"),
    ],
)
def test_a_bad_duty_file_gets_a_message_and_no_traceback(tmp_path, content, reason):
    (tmp_path / "duty.yaml").write_text(content)
    refused = run("select", tmp_path / "duty.yaml")
    assert (
        refused.returncode == 2 and reason in refused.stderr and "Traceback" not in refused.stderr
    )


def test_users_text_cannot_drive_the_terminal():
    duty = TURNING | {"chemicals": [{"name": "[bold]\x1b[2Jx"}]}
    printed = run("evaluate", "-", "4030DU", input=json.dumps(duty)).stdout
    assert "[bold]\\x1b[2Jx" in printed and "\x1b" not in printed


def test_rules_check_lists_the_problems_and_fails(tmp_path):
    checked = run("rules", "check", "--pack", write_pack(tmp_path, "disable: [a, b]"))
    assert checked.returncode == 1 and checked.stdout.endswith("2 problems\n")


def test_rules_list_shows_words_sources_and_facts():
    printed = run("rules", "list", "grease").stdout
    for text in (
        'When guide is "metal_polymer" and greased',
        "GGB DP4 handbook (2025), 5.8",
        "mos2, graphite",
    ):
        assert text in printed
