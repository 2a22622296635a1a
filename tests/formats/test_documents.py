import json

import pytest

from plainbearing.domain.errors import BadFileError
from plainbearing.formats.document import parse_json, read_document
from plainbearing.formats.text import decode


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("at 80 °C, Ra 0.4 µm", name) for name in ("utf-32", "utf-16-le", "cp1252", "mac_roman")),
        ("Citroën, Noël, £5", "cp1252"),
        ("Подшипник скольжения для насоса", "cp1251"),
        ("軸受 80 °C", "cp932"),
        ("轴承 80 °C", "gbk"),
    ],
)
def test_the_encoding_is_found(text, encoding):
    assert decode(text.encode(encoding), "file") == text


def test_yaml_makes_no_surprising_types():
    text = b"a: no\nb: 0203\nc: 1:30\nd: 2025-01-02\ne: 1e3\nf: &f {x: 1}\ng: {<<: *f, y: TRUE}"
    assert read_document(text, "file").data == {
        "a": "no",
        "b": "0203",
        "c": "1:30",
        "d": "2025-01-02",
        "e": 1000,
        "f": {"x": 1},
        "g": {"x": 1, "y": True},
    }


def test_json_is_read_as_a_program_writes_it():
    data = {"id": "pump 🔧", "path": "a\\b/c", "cases": [1e-7, None]}
    assert read_document(json.dumps(data, indent="\t").encode(), "file").data == data


REFUSED = {
    "aliases repeat more than 10,000": "a0: &a0 [x, x]\n"
    + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
    "has no anchor": "a: &a [*a]",
    "nested more than 20": "[" * 100_000,
    "larger than 4 MB": "#" * (5 << 20),
    "file:2: 'a' is given twice": "a: 1\na: 2",
    "second document": "a: 1\n---\na: 2",
    "tags are not read": "a: !!binary aGk=",
    "file:2: is not valid YAML": "a:\n\tb: 1",
}


@pytest.mark.parametrize("why", REFUSED)
def test_a_bad_document_is_refused(why):
    with pytest.raises(BadFileError, match=why):
        read_document(REFUSED[why].encode(), "file")


@pytest.mark.parametrize(
    ("text", "why"), [('{"a": 1, "a": 2}', "given twice"), ("[" * 30 + "]" * 30, "nested more")]
)
def test_strict_json_has_the_same_limits(text, why):
    with pytest.raises(ValueError, match=why):
        parse_json(text)
