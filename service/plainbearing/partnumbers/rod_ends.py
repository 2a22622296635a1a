"""Weighs a rod end's number against the thread and the hand that are written beside it."""

import re
from dataclasses import replace

from plainbearing.domain.part import thread_key
from plainbearing.partnumbers.grammar import Found, RodEnd
from plainbearing.partnumbers.words import Said, overlap

_THREAD = re.compile(
    r"(?<![A-Z0-9])M ?(?P<diameter>[0-9]{1,3})(?: ?[X*] ?(?P<pitch>[0-9](?:\.[0-9]{1,2})?))?"
    r"(?P<left>[- ]?LH?)?(?![A-Z0-9]|\.[0-9])"
)
# ISO 261, by diameter, in mm. The catalog writes a coarse thread with no pitch.
_COARSE_PITCHES = {2: 0.4, 3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2}


def without_threads(text: str) -> str:
    """Replace each metric thread in a plain text with spaces, lest it be taken for a size."""
    return _THREAD.sub(lambda thread: " " * len(thread[0]), text)


def as_described(found: Found, said: Said, bare: str) -> Found:
    """Return a rod end with the shank, the thread and the hand that stand beside its number.

    Makers sell a number with other threads too, so what is written stands, with a doubt.
    """
    own = found.rod_end
    if not own.thread:
        return found
    written = own
    for thread in _THREAD.finditer(bare):
        if overlap(thread.span(), found.span):
            continue
        if not _is_thread(own.thread, thread):
            written = written._replace(thread=_name(thread))
        if thread["left"]:
            written = written._replace(hand="left")
    if said.of("left_hand"):
        written = written._replace(hand="left")
    for shank in ("male", "female"):
        if said.of(shank):
            written = written._replace(shank=shank)
    if written == own:
        return found
    doubt = f"its number means {_in_words(own)}, but the text says {_in_words(written)}"
    return replace(found, rod_end=written, part=None, doubt=doubt)


def is_believable(found: Found, said: Said, text: str) -> bool:
    """Return whether a number that begins like a place in a list, as POS 10 does, is a rod end's.

    No other word may name anything else. Written just as a place is, it must also follow the
    words "rod end" or its maker's name, since a place comes first.
    """
    beside = said.outside([found.span])
    if beside.unknown(without_threads(said.blanked(text))) or not beside.allows("rod_end"):
        return False
    if beside.of("other") or (beside.of("loose") and not beside.forms):
        return False
    if not re.fullmatch("[A-Z]+[- ]+[0-9]+", text[slice(*found.span)]):
        return True
    before = Said([word for word in beside.words if word.span < found.span])
    return before.forms == ["rod_end"] or bool({*before.makers} & {*found.makers})


def _in_words(rod_end: RodEnd) -> str:
    return f"{rod_end.shank} {rod_end.thread} {rod_end.hand}-hand"


def _is_thread(own: str, written: re.Match[str]) -> bool:
    """Return whether a written thread is this one. Lists often leave out even a fine pitch."""
    if written["pitch"]:
        return thread_key(own) == thread_key(_name(written))
    return thread_key(own).partition("X")[0] == _name(written)


def _name(thread: re.Match[str]) -> str:
    diameter, pitch = int(thread["diameter"]), float(thread["pitch"] or 0)
    if not pitch or pitch == _COARSE_PITCHES.get(diameter):
        return f"M{diameter}"
    return f"M{diameter}x{pitch:g}"
