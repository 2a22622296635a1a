"""The `rules` commands."""

import json
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from plainbearing.api.convert import build, to_json
from plainbearing.authoring.cases import run_tests
from plainbearing.authoring.coverage import coverage_of
from plainbearing.authoring.diff import PackComparison
from plainbearing.authoring.replay import is_log, logged_questions, questions_of
from plainbearing.batch.reading import reading_options
from plainbearing.cli import options as o
from plainbearing.cli.reading import Columns, Decimal, announce
from plainbearing.cli.replay import in_words
from plainbearing.cli.source import read_packs
from plainbearing.cli.terminal import heading, say, table, warn
from plainbearing.domain.errors import BadFileError
from plainbearing.domain.formatting import counted
from plainbearing.formats.packs import read_pack
from plainbearing.rulebook.describe import describe_facts, describe_rules, unread_limits
from plainbearing.rulebook.language.schema import json_schema
from plainbearing.rulebook.rulebook import Rulebook
from plainbearing.sheets.opening import open_sheet
from plainbearing.v1.service_pb2 import ListRulesResponse

app = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="Check, test, list and compare rules."
)


@app.command()
def check(packs: o.Packs = None) -> None:
    """Report every problem in the rules and the catalog. Exits with 1 if there is one."""
    site_packs = [read_pack(folder) for folder in packs or ()]
    for warning in (each for pack in site_packs for each in pack.warnings()):
        say(warning)
    try:
        rulebook = Rulebook(site_packs, check_builtin=True)
    except BadFileError as error:
        for problem in error.problems:
            say(str(problem))
        say(counted(len(error.problems), "problem"), "bold")
        raise typer.Exit(o.EXIT_FINDINGS) from error
    for remark in (*rulebook.site_changes, *rulebook.catalog.notices, *unread_limits(rulebook)):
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
        str, Argument(help="Only the rules and facts whose id or name holds this.")
    ] = "",
    packs: o.Packs = None,
    as_json: o.AsJson = False,
) -> None:
    """Show each rule in words with its source, and the facts that rules may use."""
    rulebook = Rulebook(read_packs(packs))
    rules = [rule for rule in describe_rules(rulebook) if containing in rule.id]
    if as_json:
        print(
            to_json(
                build(
                    ListRulesResponse,
                    {"rules": rules, "total_size": len(rules), "rulebook_digest": rulebook.digest},
                ),
                indent=2,
            )
        )
        return
    for rule in rules:
        say(f"{rule.id}  ({rule.location})", "bold")
        for line in filter(
            None,
            (rule.description, rule.message and f"Says: {rule.message}", f"Source: {rule.source}"),
        ):
            say(f"  {line}")
    equations = [(each.method.name, each.text) for each in rulebook.ruleset.equations]
    if equations := [row for row in equations if containing in row[0]]:
        heading("Methods")
        table(equations)
    if facts := [fact for fact in describe_facts(rulebook) if containing in fact[0]]:
        heading("Facts, tables and curves that rules may use")
        table(facts)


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
    as_json: o.AsJson = False,
) -> None:
    """List the answers that an edit would change, and the rule behind each."""
    comparison = PackComparison(read_packs(before), read_packs(packs))
    if from_log := is_log(file, encoding):
        questions = logged_questions(file, encoding)
    else:
        options = reading_options(comparison.service, decimal, columns, carry, encoding, sheet_name)
        sheet = open_sheet(file, options)
        announce(sheet)
        questions = questions_of(sheet.rows())
    changed = 0
    for change in comparison.changes(questions):
        changed += 1
        if as_json:
            print(
                json.dumps(
                    change._asdict()
                    | {"before": change.before.as_json(), "after": change.after.as_json()}
                )
            )
            continue
        say(f"{change.id}: {in_words(change.before)} -> {in_words(change.after)}", "bold")
        table(change.rules.items() or [("catalog", "The parts, prices or stock differ.")])
    start, end = comparison.digests
    if from_log and not before:
        start = "the logged outcomes"
    for bad_row in (*comparison.partly_read, *comparison.bad_rows):
        warn(bad_row)
    (warn if as_json else say)(
        f"{changed:,} of {counted(comparison.asked, 'answer')} changed from {start} to {end}"
    )
    raise typer.Exit(o.EXIT_FINDINGS if comparison.bad_rows else 0)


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
