"""A duty that was only partly read never passes."""

from collections.abc import Sequence
from typing import Any

from plainbearing.v1.result_pb2 import VERDICT_REVIEW

MAX_UNREAD_SENT = 20  # sentences on one row's unread cells, in a request


def hold_back(answer: Any, unread: Sequence[str]) -> None:
    """Lower a ScreenResponse's verdict to review at best, and add `unread` to its reasons.

    `unread` has a sentence on each cell that could not be read. A second call changes nothing.
    """
    if not unread or not answer.verdict or unread[0] in answer.reasons:
        return
    if answer.verdict > VERDICT_REVIEW:
        answer.reasons.extend(unread)
        return
    answer.reasons[:0] = unread
    answer.verdict = VERDICT_REVIEW
    results = [answer.result, answer.set] if answer.HasField("set") else [answer.result]
    for result in results:
        result.verdict = VERDICT_REVIEW
        result.summary = f"Needs review: the duty was only partly read. {unread[0]}"
