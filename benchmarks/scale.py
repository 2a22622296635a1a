"""Select with six times the bores, and with six times the rules."""

import json
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.duties import varied
from benchmarks.measure import in_turns, percentile, report
from plainbearing import Duty, Selector
from plainbearing.authoring.cases import awaits_a_site
from plainbearing.rulebook.rulebook import Rulebook

COPIES = 5  # of each rule; nine would be past the limit on a site's rules
WARM_UP, CALLS = 300, 500


def run() -> None:
    rulebook = Rulebook()
    with TemporaryDirectory() as bores, TemporaryDirectory() as rules:
        _write(Path(bores, "catalog/more.csv"), _more_bores(rulebook))
        _write(Path(rules, "rules/more.yaml"), _more_rules(rulebook))
        selectors = [Selector(), Selector(bores), Selector(rules)]
    duties = [Duty(**fields) for fields in islice(varied(4), WARM_UP + CALLS)]
    selects = [partial(Selector.select, selector) for selector in selectors]
    in_turns(duties[:WARM_UP], *selects)
    usual, *larger = map(percentile, in_turns(duties[WARM_UP:], *selects))
    for what, time, most in zip(("bores", "rules"), larger, (1.3, 6), strict=True):
        report(
            f"Six times the {what} / as built in",
            f"{time * 1e3:.2f} ms / {usual * 1e3:.2f} ms",
            time / usual,
            most=most,
        )


def _write(path: Path, text: str) -> None:
    path.parent.mkdir()
    path.write_text(text, encoding="utf-8")


def _more_bores(rulebook: Rulebook) -> str:
    """A bush beside each ring of the catalog, at five bores that no part has."""
    lines = ["part_number,material,form,inside_diameter_mm,outside_diameter_mm,length_mm"]
    for index, part in enumerate(rulebook.catalog.parts):
        for copy in range(1, COPIES + 1) if part.inside_diameter_mm else ():
            bore = part.inside_diameter_mm + 0.0731 * copy
            lines.append(
                f"X{index}X{copy},DU,bush,{bore:.4f},{bore + 4:.4f},{part.length_mm or 2:.4f}"
            )
    return "\n".join(lines)


def _more_rules(rulebook: Rulebook) -> str:
    """Five copies of each rule, which fire as often as it does."""
    idle = set(awaits_a_site(rulebook))  # a site's rule that can never fire is refused
    copies = [
        rule.spec.model_dump(exclude_defaults=True) | {"id": f"{rule.spec.id}.{copy}"}
        for copy in range(COPIES)
        for rule in rulebook.ruleset.rules
        if rule not in idle
    ]
    shared = sorted({name for rule in rulebook.ruleset.rules for name in rule.sets})
    pack = {"format": 1, "builtin": shared, "rules": copies}
    return json.dumps(pack, ensure_ascii=False, indent=1)
