"""Gathers all that is doubted or assumed in a machine, for the reviewer to close."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from plainbearing.api import display, joints
from plainbearing.api.convert import word

_KINDS = ("error", "reject", "review", "caution", "assumed", "default", "note")  # gravest first


class OpenPoint(NamedTuple):
    """One point, and the names of the joints that it bears on."""

    kind: str
    joints: list[str]
    text: str


def open_points(answer: Any) -> list[OpenPoint]:
    """Return the points of a SelectMachine answer, the gravest first.

    Joints share a point if its text is the same. An assumption is listed once even if its figures
    differ, with those of the first joint.
    """
    texts: dict[tuple[str, str], list[tuple[str, str]]] = defaultdict(list)
    for joint in answer.joints:
        for kind, key, text in _points_of(joint):
            texts[kind, key or text].append((joint.name, text))
    points = []
    for (kind, _), found in texts.items():
        names = list(dict.fromkeys(name for name, _ in found))
        text = found[0][1]
        if len(names) > 1 and any(other != text for _, other in found):
            text = f"As in {names[0]}: {text}"
        points.append(OpenPoint(kind, names, text))
    return sorted(points, key=lambda point: _KINDS.index(point.kind))


def _points_of(joint: Any) -> Iterator[tuple[str, str, str]]:
    """Yield each point's kind, the id by which joints share it or else "", and its text."""
    if joint.HasField("error"):
        yield "error", "", joint.error.message
    elif not joint.HasField("result"):
        yield "reject", "", "No part serves. The reasons are with the joint's calculation."
    yield from (("review", "", sentence) for sentence in joint.unread)
    subject = joints.leader(joint)
    for line in joints.bill_of(subject) if subject else ():
        part = line.result.part
        which = f"{part.part_number}: " if joints.is_set(subject) else ""
        for step in (*line.result.trail, *line.result.installation.notes):
            if (outcome := word(step, "outcome")) in _KINDS:
                yield outcome, "", which + step.message
            elif word(step, "basis") == "assumed":
                yield "assumed", step.id, step.message
        if part.corrections:
            yield "note", "", f"{part.part_number} differs from its handbook: {part.corrections}."
    defaults, others = display.split_defaults(display.remarks_of(joint))
    if defaults:
        yield "default", "", f"Not given, so taken as: {defaults}."
    yield from (("note", "", note) for note in others)
