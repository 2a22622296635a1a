import pytest

from plainbearing import Duty, NotFoundError

TURNING = Duty(radial_load_n=2000, motion="rotating", speed_rpm=20)


def verdicts(answer):
    return {result.part.part_number: result.verdict for result in answer.parts}


def messages(result, step_id):
    return " ".join(step.message for step in result.trail if step.id == f"substitute.{step_id}")


def test_another_makers_part_is_replaced_by_its_kind_and_never_better_than_caution(selector):
    answer = selector.find_substitutes("Bush PAP 2525 P10")
    assert list(verdicts(answer).items()) == [
        *(("2525DU", "caution"), ("2525DP4", "caution")),
        *(("2525DUB", "review"), ("2525DP4B", "review")),
    ]
    assert "bronze-backed PTFE, not steel-backed PTFE" in messages(answer.parts[2], "kind")
    assert answer.parts[2].summary.startswith("Needs review")


def test_with_a_duty_the_substitutes_are_judged_and_the_original_is_not(selector):
    answer = selector.find_substitutes("PAP 2525 P10", duty=TURNING)
    original, ours = answer.original, selector.evaluate(TURNING, "2525DU").result
    assert (original.verdict, original.life, original.part.material) == ("review", None, "")
    [same] = [result for result in answer.parts if result.part == ours.part]
    assert (same.verdict, same.life) == (ours.verdict, ours.life)


def test_a_reading_in_doubt_lets_nothing_pass(selector):
    sure, unsure = (selector.find_substitutes(n, duty=TURNING) for n in ("2525DP4", "MDZB25-25"))
    assert verdicts(sure)["2525DU"] in ("suitable", "caution")
    assert set(verdicts(unsure).values()) == {"review"}
    assert "unconfirmed" in unsure.parts[0].summary


def test_our_number_under_another_makers_name_is_replaced_by_ours(selector):
    found = verdicts(selector.find_substitutes("SKF GE 30 ES-2RS"))
    assert (found["GE30ES-2RS"], found["GE30ES"], found["GE30EC-2RS"]) == (
        "caution",
        "review",
        "review",
    )


def test_a_like_kind_from_a_maker_that_was_not_asked_for_is_named(selector):
    assert any("Schaeffler and SKF" in n for n in selector.find_substitutes("PM2525DX").notes)
    assert selector.find_substitutes("PM2525DX", makers=["SKF"]).parts[0].part.material == "SKF-M"


def test_a_duty_leaves_lower_limits_as_remarks_and_says_that_methods_differ(selector):
    answer = selector.find_substitutes("2525DU", duty=TURNING, makers=["all"])
    [dp4] = [result for result in answer.parts if result.part.material == "DP4"]
    assert "0.5 against 1.8" in messages(dp4, "lower-limit")
    assert dp4.verdict == selector.evaluate(TURNING, "2525DP4").result.verdict
    assert any("methods, which differ" in note for note in answer.notes)


@pytest.mark.parametrize("duty", [None, TURNING])
def test_a_limit_keeps_the_best(selector, duty):
    every = selector.find_substitutes("PAP 2525 P10", duty=duty).parts
    assert len(every) > 2
    assert selector.find_substitutes("PAP 2525 P10", duty=duty, limit=2).parts == every[:2]


@pytest.mark.parametrize("text", ["GEG 40 ES", 'DU 3/4"', "2526DU", "6205-2RS"])
def test_an_original_needs_one_reading_and_three_sizes(selector, text):
    with pytest.raises(NotFoundError):
        selector.find_substitutes(text)
