"""The `rules` commands."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from plainbearing.api.convert import build, to_json
from plainbearing.authoring.cases import run_tests
from plainbearing.authoring.coverage import coverage_of
from plainbearing.authoring.diff import ChangedAnswer, PackComparison
from plainbearing.authoring.replay import is_log, logged_questions, questions_of
from plainbearing.batch.forms import FormColumns
from plainbearing.batch.reading import reading_options
from plainbearing.cli import options as o
from plainbearing.cli.reading import Columns, Decimal, announce
from plainbearing.cli.replay import in_words
from plainbearing.cli.source import read_packs
from plainbearing.cli.terminal import heading, say, table, warn
from plainbearing.domain.errors import BadFileError
from plainbearing.domain.formatting import counted, quoted
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.describe import describe_facts, describe_rules, traps, unread_limits
from plainbearing.rulebook.language.schema import json_schema
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.atomic import refuse_to_overwrite
from plainbearing.sheets.opening import open_sheet
from plainbearing.sheets.results import writer_for
from plainbearing.v1.service_pb2 import ListRulesResponse

_OF_AN_ANSWER = ("verdict", "part_number", "life_h", "price", "currency")
_BEFORE = tuple(f"{name}_before" for name in _OF_AN_ANSWER)
_DIFF_COLUMNS = ("id", *_BEFORE, *_OF_AN_ANSWER, "rules", "reasons", "error")

app = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="Check, test, list and compare rules."
)


@app.command()
def check(packs: o.Packs = None) -> None:
    """Report every problem in the rules and the catalog. Exits with 1 if there is one."""
    site_packs = [read_pack(folder) for folder in packs or ()]
    for pack in site_packs:
        for warning in pack.warnings():
            say(warning)
    try:
        rulebook = Rulebook(site_packs, check_builtin=True)
    except BadFileError as error:
        for problem in error.problems:
            say(str(problem))
        say(counted(len(error.problems), "problem"), "bold")
        raise typer.Exit(o.EXIT_FINDINGS) from error
    notices = (*rulebook.site_changes, *rulebook.catalog.notices)
    for remark in (*notices, *unread_limits(rulebook), *traps(rulebook)):
        say(remark)
    say(
        f"No problems in {len(rulebook.ruleset.rules):,} rules and "
        f"{len(rulebook.catalog.parts):,} parts. Rulebook {rulebook.digest}"
    )


@app.command()
def test(
    packs: o.Packs = None,
    builtin: Annotated[
        bool,
        Option(
            "--builtin",
            help="With --pack: run the built-in cases too, to see which the pack overturns.",
        ),
    ] = False,
) -> None:
    """Run the cases that lie beside the rules. Exits with 1 if one fails."""
    report = run_tests(read_packs(packs), with_builtin=builtin or not packs)
    for failure in report.failures:
        say(str(failure))
    if report.unexercised:
        say(f"No case exercises: {', '.join(report.unexercised)}")
    if report.one_sided:
        say(f"Tested on one side of the limit only: {', '.join(report.one_sided)}")
    failed = len({failure.where for failure in report.failures})
    say(f"{report.cases - failed} passed, {failed} failed", "bold")
    raise typer.Exit(o.EXIT_FINDINGS if failed else 0)


@app.command()
def coverage(packs: o.Packs = None) -> None:
    """Show who speaks to each topic for each material. Exits with 1 on an undeclared gap."""
    found = coverage_of(Rulebook(read_packs(packs)))
    with_gaps = {(gap.material, topic) for gap, topic in found.gaps.items()}
    rows = [["", *found.topics]]
    for material, by_topic in found.layers.items():
        rows.append([material])
        for topic, layers in by_topic.items():
            initials = "".join(layer[0].upper() for layer in layers)
            rows[-1].append(f"{initials}?" if (material, topic) in with_gaps else initials or "-")
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        say(" ".join(map(str.ljust, row, widths)).rstrip())
    say("G general, K kind, M maker, S site; ? a gap, which gets review; - not probed.", "dim")
    if found.gaps:
        heading("Gaps")
        probes: dict[tuple[str, str], list[str]] = {}
        for gap in found.gaps:
            reason = found.reasons.get(gap, "Not declared.")
            probes.setdefault((gap.material, reason), []).append(gap.probe)
        for (material, reason), names in probes.items():
            say(f"  {material} ({', '.join(names)}): {reason}")
    for gap in found.closed:
        say(f"Declared, but no gap: {gap.material} ({gap.probe})")
    say(f"{counted(len(found.gaps), 'gap')}, {len(found.undeclared)} not declared", "bold")
    raise typer.Exit(o.EXIT_FINDINGS if found.undeclared else 0)


@app.command("list")
def list_rules(
    containing: Annotated[
        str, Argument(help="Words to search for, or a part of an id such as life.req.")
    ] = "",
    packs: o.Packs = None,
    as_json: o.AsJson = False,
) -> None:
    """Show each rule in words with its source, and the facts that rules may use."""
    rulebook = Rulebook(read_packs(packs))
    every_rule = describe_rules(rulebook)
    by_id = [rule for rule in every_rule if "." in containing and containing in rule.id]
    rules = by_id or [rule for rule in every_rule if _has_words(rule, containing)]
    if as_json:
        listing = {"rules": rules, "total_size": len(rules), "rulebook_digest": rulebook.digest}
        print(to_json(build(ListRulesResponse, listing), indent=2))
        return
    for rule in rules:
        say(f"{rule.id}  ({rule.location})", "bold")
        say(f"  {rule.description}")
        if rule.message:
            say(f"  Says: {rule.message}")
        say(f"  Source: {rule.source}")
    equations = [(equation.method.name, equation.text) for equation in rulebook.ruleset.equations]
    equations = [row for row in equations if _has_words(row, containing)]
    if equations:
        heading("Methods")
        table(equations)
    facts = [fact for fact in describe_facts(rulebook) if _has_words(fact, containing)]
    if facts:
        heading("Facts, tables and curves that rules may use")
        table(facts)
    if not (rules or equations or facts):
        warn(f"No rule, method or fact holds {quoted(containing)}.")


def _has_words(texts: Iterable[str], search: str) -> bool:
    text = " ".join(texts).casefold()
    return all(word in text for word in search.casefold().split())


@app.command()
def diff(
    file: o.SheetFile,
    packs: Annotated[
        list[Path] | None,
        Option("--pack", "--after", metavar="DIR", help="The packs after the edit. Repeatable."),
    ] = None,
    before: Annotated[
        list[Path] | None,
        Option(metavar="DIR", help="The packs before it. Repeatable. Default: none."),
    ] = None,
    encoding: o.Encoding = None,
    sheet_name: o.SheetName = None,
    carry: o.Carry = None,
    columns: Columns = None,
    decimal: Decimal = None,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="OUT", help="Also write them to an .xlsx or .csv file."),
    ] = None,
    as_json: o.AsJson = False,
) -> None:
    """List the answers and prices that an edit would change, and count them by rule."""
    write = None
    if output:
        refuse_to_overwrite(output, file)
        write = writer_for(output, leading=_DIFF_COLUMNS)
    comparison = PackComparison(read_packs(before), read_packs(packs))
    if from_log := is_log(file, encoding):
        questions = logged_questions(file, encoding)
    else:
        options = reading_options(comparison.service, decimal, columns, carry, encoding, sheet_name)
        sheet = open_sheet(file, options)
        forms = FormColumns(sheet, options)
        announce(sheet, of_the_form=forms.names)
        questions = questions_of(map(forms.with_filter, sheet.rows()))
    changes = _shown(comparison.changes(questions), as_json)
    if write:
        rows = list(map(_diff_row, changes))
        write((), rows)
        changed = len(rows)
    else:
        changed = sum(1 for _ in changes)
    if changed and not as_json:
        heading("Changes by rule")
        table([(cause, f"{count:,}") for cause, count in comparison.by_cause.most_common()])
    start, end = comparison.digests
    if from_log and not before:
        start = "the logged outcomes"
    for bad_row in (*comparison.partly_read, *comparison.bad_rows):
        warn(bad_row)
    (warn if as_json else say)(
        f"{changed:,} of {counted(comparison.asked, 'answer')} changed from {start} to {end}"
    )
    raise typer.Exit(o.EXIT_FINDINGS if comparison.bad_rows else 0)


def _shown(changes: Iterable[ChangedAnswer], as_json: bool) -> Iterator[ChangedAnswer]:
    """Print each change as it is found, and pass it on."""
    for change in changes:
        if as_json:
            sides = {"before": change.before.as_json(), "after": change.after.as_json()}
            print(json.dumps(change._asdict() | sides))
        else:
            say(f"{change.id}: {in_words(change.before)} -> {in_words(change.after)}", "bold")
            table(change.causes.items())
        yield change


def _diff_row(change: ChangedAnswer) -> list[object]:
    """Return the cells under _DIFF_COLUMNS."""
    cells: list[object] = [change.id]
    for answer in (change.before, change.after):
        offer = answer.offer or {}
        total = float(offer["total"]) if "total" in offer else None
        cells += [answer.verdict, answer.part_number, answer.life_h, total, offer.get("currency")]
    causes = change.causes
    return [*cells, ", ".join(causes), " ".join(causes.values()), change.after.error]


@app.command()
def code(
    containing: Annotated[str, Argument(help="Only those whose id holds this.")] = "",
    packs: o.Packs = None,
) -> None:
    """Print the Python that each rule and equation is compiled to."""
    ruleset = Rulebook(read_packs(packs)).ruleset
    for clause in (*ruleset.rules, *ruleset.equations):
        if containing in clause.id:
            say(f"# {clause.id} ({clause.where()})", "dim")
            print(clause.code().source)


@app.command()
def schema() -> None:
    """Print the JSON Schema of a rule file, for an editor."""
    print(json.dumps(json_schema(), indent=1))
