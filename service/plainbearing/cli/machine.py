"""The `machine` command."""

from pathlib import Path
from typing import Annotated, Any

from typer import Exit, Option

from plainbearing.api.convert import word
from plainbearing.api.display import life_of
from plainbearing.api.joints import leader, title_of
from plainbearing.batch.reading import reading_options
from plainbearing.cli import options as o
from plainbearing.cli.reading import Columns, Decimal
from plainbearing.cli.source import Source, with_source
from plainbearing.cli.terminal import heading, paragraph, say, table, warn
from plainbearing.sheets.atomic import refuse_as_log, refuse_to_overwrite, whole_or_nothing
from plainbearing.sheets.opening import open_sheet


@with_source()
def machine(
    source: Source,
    file: o.SheetFile,
    output: Annotated[
        Path,
        Option(
            "--output",
            "-o",
            metavar="OUT",
            help="The document as .html or .xlsx, the bill as .csv, or the answer as .json.",
        ),
    ],
    materials: o.Materials = None,
    forms: o.Forms = None,
    stock_only: o.StockOnly = False,
    makers: o.Makers = None,
    shank: o.Shank = None,
    thread: o.Thread = None,
    hand: o.Hand = None,
    part_numbers: o.PartNumbers = None,
    exclude_materials: o.ExcludedMaterials = None,
    offered_only: o.OfferedOnly = False,
    max_lead_time_days: o.MaxLeadTime = None,
    rank_by: o.Ranking = None,
    project: o.Title = "",
    author: o.Title = "",
    checker: o.Title = "",
    revision: o.Title = "",
    name_column: Annotated[
        str, Option(metavar="HEADING", help="The column that names each joint.")
    ] = "",
    count_column: Annotated[
        str, Option(metavar="HEADING", help="The column that counts each joint in one machine.")
    ] = "",
    encoding: o.Encoding = None,
    sheet_name: o.SheetName = None,
    carry: o.Carry = None,
    columns: Columns = None,
    decimal: Decimal = None,
    units: o.InUnits = o.Units.metric,
) -> None:
    """Choose the fewest different parts for all the joints in a sheet, and write their review.

    Here --quantity is the number of machines.
    Exits with 0, 1 if some rows were bad, 2 for a bad file, or 3 if the service failed.
    """
    from plainbearing.web.review.document import check_format, document_of
    from plainbearing.web.review.joints import Headings, select_machine
    from plainbearing.web.review.title import TitleBlock

    check_format(str(output))
    refuse_to_overwrite(output, file)
    refuse_as_log(source.decision_log, file, output)
    wanted = o.filter_of(materials, forms, stock_only, makers, shank, thread, hand)
    wanted |= o.offer_filter_of(part_numbers, exclude_materials, offered_only, max_lead_time_days)
    asked = {
        "filter": wanted,
        "order": source.order(),
        "rank_by": rank_by,
        "rulebook_digest": source.rulebook_digest,
        "units": o.asked_units(units),
    }
    caller = source.caller()
    own_columns = [*(carry or ()), *filter(None, (name_column, count_column))]
    options = reading_options(caller, decimal, columns, own_columns, encoding, sheet_name)
    headings = Headings(name_column, count_column)
    reviewed = select_machine(caller, open_sheet(file, options), asked, headings, options)
    title = TitleBlock(project, author, checker, revision)
    with whole_or_nothing(output) as scratch:
        scratch.write_bytes(document_of(reviewed, output.name, title))
    _print_summary(reviewed.answer)
    say(f"Written to {output}")
    if errors := [joint.error for joint in reviewed.answer.joints if joint.HasField("error")]:
        for error in errors:
            warn(error.message)
        raise Exit(o.EXIT_FINDINGS)


def _print_summary(answer: Any) -> None:
    rows = []
    for joint in answer.joints:
        subject = leader(joint)
        chosen = (title_of(subject), life_of(subject)) if subject else ("no part", "")
        rows.append([joint.name, str(joint.count), word(joint, "verdict") or "error", *chosen])
    table(rows, ["joint", "count", "verdict", "parts of each", "life"], right=[1])
    if answer.bill:
        heading("Bill of materials")
        lines = (
            [str(b.quantity), b.part_number, b.maker, ", ".join(b.joints)] for b in answer.bill
        )
        table(lines, ["quantity", "part", "maker", "joints"], right=[0])
    say()
    for note in answer.notes:
        paragraph(note)
