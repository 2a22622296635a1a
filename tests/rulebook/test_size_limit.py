"""The limit on the number of rules is the site's alone, however many are built in."""

import pytest
from support import write_pack

from plainbearing import BadFileError, Selector
from plainbearing.rulebook import rulebook

RULE = "  - {{id: site.rule-{}, when: damp, verdict: caution, say: Damp., source: Policy}}\n"


def pack_of(folder, count):
    return write_pack(folder, "rules:\n" + "".join(map(RULE.format, range(count))))


def test_built_in_rules_do_not_count_and_the_first_rule_too_many_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(rulebook, "MAX_RULES", 3)
    assert Selector(pack_of(tmp_path / "full", 3)).list_materials()
    with pytest.raises(BadFileError, match=r"site\.yaml:6: is past the limit of 3 rules"):
        Selector(pack_of(tmp_path / "over", 4))
