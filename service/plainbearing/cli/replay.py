"""The `replay` command."""

import json
from collections import Counter
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from plainbearing.api.service import Caller, Service
from plainbearing.authoring.replay import (
    Answer,
    Question,
    logged_questions,
    only_offers_differ,
    replayed,
)
from plainbearing.cli import options as o
from plainbearing.cli.source import Source, with_source
from plainbearing.cli.terminal import say, warn
from plainbearing.domain.errors import bad_file
from plainbearing.domain.formatting import figure


class By(StrEnum):
    logged = "logged"
    today = "today"


@with_source(decides=False, orders=False)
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
        elif change := _change(caller, question, now, is_pinned):
            counts[change] += 1
            _show(question, change, question.logged, now, as_json)
        else:
            counts["same"] += 1
            if asked is not question:
                warn(f"line {question.line}: the same with lead_free, which the line omits")
    of_offers = f"{counts['offer']:,} with only another offer, " if counts["offer"] else ""
    (warn if as_json else say)(
        f"{counts.total():,} replayed by {'the logged' if is_pinned else 'the current'} rulebook: "
        f"{counts['same']:,} the same, {counts['verdict']:,} changed, {of_offers}"
        f"{counts['unanswered']:,} unanswered"
    )
    raise typer.Exit(o.EXIT_FINDINGS if counts["same"] < counts.total() else 0)


def in_words(answer: Answer) -> str:
    """Return an answer on one line: its part, verdict and life, or its error."""
    life = "" if answer.life_h is None else f"({figure(answer.life_h)} h)"
    return " ".join(filter(None, (answer.part_number, answer.verdict, life, answer.error)))


def _change(caller: Caller, question: Question, now: Answer, is_pinned: bool) -> str:
    """Return what has changed since an answer was logged: "verdict", only the "offer", or ""."""
    logged = question.logged
    assert logged
    if not now.agrees_with(logged):
        digest = question.digest if is_pinned else ""
        return "offer" if only_offers_differ(caller, question, digest) else "verdict"
    # Without --offers, a replay is a check of the rules alone.
    lacks_offers = isinstance(caller, Service) and not (caller.offers or now.offer)
    return "offer" if logged.offer and not lacks_offers and not now.quotes_as(logged) else ""


def _offer_in_words(answer: Answer) -> str:
    """Return an answer's part with its SKU, total and lead time, as far as they are known."""
    offer = answer.offer
    if not offer:
        return f"{answer.part_number or 'no part'} with no offer"
    words = [answer.part_number]
    if "sku" in offer:
        words.append(f"as {offer['sku']}")
    if "total" in offer:
        words.append(f"for {offer['total']} {offer.get('currency', '')}".strip())
    if "lead_time_days" in offer:
        words.append(f"in {offer['lead_time_days']} days")
    return " ".join(words)


def _show(question: Question, change: str, logged: Answer, now: Answer, as_json: bool) -> None:
    """Print a question's logged and present answers. `change` is "verdict" or "offer"."""
    if as_json:
        about = {"line": question.line, "id": question.id, "rpc": question.rpc}
        if logged.offer or now.offer:
            about["change"] = change
        print(json.dumps(about | {"before": logged.as_json(), "after": now.as_json()}))
    elif change == "offer":
        before, after = _offer_in_words(logged), _offer_in_words(now)
        say(f"{question.id}: {question.rpc}: the offer changed: {before} -> {after}")
    else:
        say(f"{question.id}: {question.rpc}: {in_words(logged)} -> {in_words(now)}")
