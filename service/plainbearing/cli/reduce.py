"""The `reduce` command."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from plainbearing.batch.reading import chosen_columns, decimal_mark_of
from plainbearing.cli import options as o
from plainbearing.cli.reading import Decimal
from plainbearing.cli.terminal import paragraph
from plainbearing.domain.errors import invalid
from plainbearing.domain.formatting import quoted
from plainbearing.domain.units import sentences_in
from plainbearing.formats.packs import YAML_SUFFIXES
from plainbearing.sheets.atomic import refuse_to_overwrite, whole_or_nothing
from plainbearing.sheets.cells.figures import Figures
from plainbearing.sheets.cells.quantities import one_figure
from plainbearing.sheets.glossary import BUILT_IN


def reduce(
    log: Annotated[
        Path,
        Argument(
            metavar="LOG", help="Time, force, and angle, position or speed, in CSV or a workbook."
        ),
    ],
    output: Annotated[Path, Option("--output", "-o", metavar="DUTY", help="A .yaml file.")],
    shaft: Annotated[
        str | None,
        Option(
            metavar="DIAMETER", help="In mm, or as in '1.5 in'. Default: one that suits the load."
        ),
    ] = None,
    noise: Annotated[
        float | None,
        Option(help="The largest movement that is noise, in degrees or mm. Default: estimated."),
    ] = None,
    columns: Annotated[
        list[str] | None,
        Option(
            "--column",
            metavar="HEADING=CHANNEL",
            help="What a column holds, as in 'Ch 1=force [kN]' or 'Ch 2=ignore'. Repeatable.",
        ),
    ] = None,
    decimal: Decimal = None,
    encoding: o.Encoding = None,
    sheet: Annotated[str | None, Option(help="Of a workbook that has logs on several.")] = None,
    units: o.InUnits = o.Units.metric,
) -> None:
    """Turn a measured or simulated log into a duty file with load cases."""
    from plainbearing.loadlog.reduction import reduce_log, trial_shaft_mm

    refuse_to_overwrite(output, log)
    if output.suffix.lower() not in YAML_SUFFIXES:
        raise invalid("--output", "must be a .yaml file, whose comments say what was done")
    with sentences_in(units.value):
        reduced = reduce_log(
            log,
            shaft_diameter_mm=None if shaft is None else _diameter_mm(shaft),
            noise=noise,
            columns=chosen_columns(columns, example="Ch 1=force"),
            decimal_mark=decimal_mark_of(decimal),
            encoding=encoding,
            sheet=sheet,
        )
    with whole_or_nothing(output) as scratch:
        scratch.write_text(reduced.as_yaml(), encoding="utf-8")
    for note in reduced.notes:
        paragraph(note)
    if shaft is None:
        assumed = trial_shaft_mm(reduced.duty)
        paragraph(
            f"No --shaft was given, so the file assumes {assumed:g} mm. Put in yours.", "bold"
        )
    paragraph(f"Wrote {output}.")


def _diameter_mm(typed: str) -> float:
    try:
        return one_figure(typed, "mm", Figures(None, BUILT_IN))
    except ValueError as error:
        raise invalid("--shaft", f"{quoted(typed)} {error}") from error
