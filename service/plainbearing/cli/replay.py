"""The `replay` command."""

import json
from collections import Counter
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from plainbearing.authoring.replay import Answer, Question, logged_questions, replayed
from plainbearing.cli import options as o
from plainbearing.cli.source import Source, with_source
from plainbearing.cli.terminal import say, warn
from plainbearing.domain.errors import bad_file
from plainbearing.domain.formatting import figure


class By(StrEnum):
    logged = "logged"
    today = "today"


@with_source(decides=False)
def replay(
    source: Source,
    log: Annotated[Path, Argument(metavar="LOG", help="The file of --decision-log.")],
    by: Annotated[
        By | None,
        Option(help="Whose rulebook answers. Default: logged with --archive, else today."),
    ] = None,
    archive: Annotated[
        Path | None, Option(metavar="DIR", help="The folder of `serve --archive`.")
    ] = None,
    as_json: o.AsJson = False,
) -> None:
    """Ask each logged question again, and list the answers that differ from the logged ones.

    Exits with 0, 1 if one differs or could not be asked, 2 for a bad file, or 3 if the service
    failed.
    """
    if archive and not archive.is_dir():
        raise bad_file(str(archive), "is not a folder")
    caller = replace(source, archive=archive).caller()
    is_pinned = by == By.logged or (by is None and archive is not None)
    counts: Counter[str] = Counter()
    for question, now, asked in replayed(caller, logged_questions(log), is_pinned):
        if now.error or not question.logged:
            counts["unanswered"] += 1
            warn(f"line {question.line}: {now.error}")
        elif not now.agrees_with(question.logged):
            counts["differ"] += 1
            _show(question, question.logged, now, as_json)
        else:
            counts["same"] += 1
            if asked is not question:
                warn(f"line {question.line}: the same with lead_free, which the line omits")
    (warn if as_json else say)(
        f"{counts.total():,} replayed by {'the logged' if is_pinned else 'the current'} rulebook: "
        f"{counts['same']:,} the same, {counts['differ']:,} changed, "
        f"{counts['unanswered']:,} unanswered"
    )
    raise typer.Exit(o.EXIT_FINDINGS if counts["same"] < counts.total() else 0)


def in_words(answer: Answer) -> str:
    life = "" if answer.life_h is None else f"({figure(answer.life_h)} h)"
    return " ".join(filter(None, (answer.part_number, answer.verdict, life, answer.error)))


def _show(question: Question, logged: Answer, now: Answer, as_json: bool) -> None:
    if as_json:
        about = {"line": question.line, "id": question.id, "rpc": question.rpc}
        print(json.dumps(about | {"before": logged._asdict(), "after": now._asdict()}))
    else:
        say(f"{question.id}: {question.rpc}: {in_words(logged)} -> {in_words(now)}")
