"""A duty that was only partly read never passes."""

from collections.abc import Sequence
from typing import Any

from plainbearing.v1.result_pb2 import VERDICT_REVIEW


def hold_back(answer: Any, unread: Sequence[str]) -> None:
    """Makes a row's answer review at best, and says why. A second time, it changes nothing."""
    if not unread or not answer.verdict or unread[0] in answer.reasons:
        return
    if answer.verdict > VERDICT_REVIEW:
        answer.reasons.extend(unread)
        return
    answer.reasons[:0] = unread
    answer.verdict = VERDICT_REVIEW
    for holder in (answer.result, *[answer.set] * answer.HasField("set")):
        holder.verdict = VERDICT_REVIEW
        holder.summary = f"Needs review: the duty was only partly read. {unread[0]}"
