import pytest
from hypothesis import given
from hypothesis import strategies as st

from plainbearing.formats.numbers import parse_number, unmistakable


@pytest.mark.parametrize(
    ("text", "mark", "expected"),
    [
        ("1,234.5", None, 1234.5),
        ("1.234,5", ".", 1234.5),
        ("1.234.567", None, 1234567),
        ("14\u202f000", None, 14000),
        ("1'234.5", None, 1234.5),
        ("0,500", None, 0.5),
        ("−1,5E+03", None, -1500),
        ("5.000", ".", 5),
        ("5.000", ",", 5000),
        ("5,000", ".", 5000),
        ("5,000", ",", 5),
    ],
)
def test_a_number_is_read_by_its_own_mark_or_the_files(text, mark, expected):
    assert parse_number(text, mark) == expected


@pytest.mark.parametrize("text", ["", "1,00,000", "1.2.2025", "12 34", "1,2.3", "inf", "1_000"])
def test_anything_else_is_not_a_number(text):
    with pytest.raises(ValueError, match="is not a number"):
        parse_number(text, ".")


def test_the_fix_for_an_ambiguous_number_is_not_ambiguous():
    with pytest.raises(ValueError, match=r"write 1125 or 1\.1250$"):
        parse_number("1,125", None)


@given(st.integers(-(10**7), 10**7), st.sampled_from([None, ".", ","]))
def test_a_written_number_reads_back_in_any_file(thousandths, mark):
    assert parse_number(unmistakable(thousandths / 1000), mark) == thousandths / 1000
