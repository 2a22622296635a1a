"""Reads the examples out of the README and the manual."""

import re


def code_blocks(page):
    """The language and the text of each fenced block."""
    return re.findall(r"```(\w*)\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


def assert_shows(extract, printed):
    """Each line of the extract was printed, in that order. "…" stands for what it leaves out."""
    rest = " ".join(printed.split())
    for piece in re.split(r"[…\n]", extract):
        if words := " ".join(piece.split()):
            assert words in rest
            rest = rest.partition(words)[2]
