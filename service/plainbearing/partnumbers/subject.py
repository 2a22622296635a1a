"""Decides what a text is about: a plain bearing, some other thing, or nothing that we know."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from plainbearing.catalog.number_schema import PartWordsSpec
from plainbearing.catalog.number_template import NumberTemplate
from plainbearing.partnumbers.words import Said, Span, Word, overlap


class NamedThing(NamedTuple):
    """What a text is about. With every default, it is not recognised."""

    is_bearing: bool = False
    thing: str = ""  # another thing, such as "spacer", or a bearing that cannot be sized
    bore_mm: float | None = None  # of a bearing that cannot be sized, if its number gives it
    doubt: str = ""  # set when a bearing stands beside the name of another thing
    is_default: bool = False  # `thing` is only what a word such as "washer" usually means


class _Mention(NamedTuple):
    """A word, or a number such as 6204-2RS, that names a thing."""

    span: Span
    thing: str
    spec: PartWordsSpec
    is_number: bool = False
    bore_mm: float | None = None


class SubjectReader:
    """Weighs the things that a text names against the evidence that it is a plain bearing."""

    def __init__(self, specs: Iterable[PartWordsSpec]) -> None:
        self._specs = list(specs)

    @cached_property
    def _templates(self) -> list[tuple[NumberTemplate, PartWordsSpec]]:
        """Parsed on first use, since a text with a bearing's number does not need them."""
        return [(NumberTemplate(text), spec) for spec in self._specs for text in spec.numbers]

    def subject_of(
        self, text: str, said: Said, read: Sequence[Span], forms: Collection[str], is_numbered: bool
    ) -> NamedThing:
        """Return what a plain text is about.

        `read` holds the spans that were read as a bearing's number or size, and `forms` what they
        were read as. `is_numbered` says that one is a maker's number or the name of a line, which
        outranks a description.
        """
        main = Said([word for word in said.words if not _is_purpose(word.span, text, said)])
        mentions = list(_named_in(main))
        if is_numbered:
            # The words "rod end" beside a rod end's number name no other thing.
            if any(m.spec.role == "unsized" and {*m.spec.forms} & {*forms} for m in mentions[:1]):
                return NamedThing(True)
            return _beside_a_number(text, said, main, mentions, min(read))
        mentions += [
            number for number in self._numbers_in(text) if not _is_purpose(number.span, text, said)
        ]
        unsized = [mention for mention in mentions if mention.spec.role == "unsized"]
        unsized.sort(key=lambda mention: (mention.spec.vague, not mention.is_number))
        if unsized and not unsized[0].spec.vague:
            return NamedThing(True, unsized[0].thing, unsized[0].bore_mm)
        if other := _other_thing(main, mentions):
            is_default = all(mention.spec.role != "other" for mention in mentions)
            return NamedThing(False, other, is_default=is_default)
        if read or said.names_a_bearing():
            conflicts = (_conflict(mention) for mention in mentions if mention.spec.overrules)
            return NamedThing(True, doubt=next(conflicts, ""))
        return NamedThing(True, unsized[0].thing, unsized[0].bore_mm) if unsized else NamedThing()

    def _numbers_in(self, text: str) -> Iterator[_Mention]:
        for template, spec in self._templates:
            if not any(letters in text for letters in template.letters):
                continue
            for match in template.matches(text):
                for figures in template.splits(template.digits(match))[:1]:
                    names = [field.name for field in template.fields]
                    bore = float(figures[names.index("bore")]) if "bore" in names else None
                    yield _Mention(match.span(), spec.thing or match[0], spec, True, bore)


def _named_in(said: Said) -> Iterator[_Mention]:
    for word in said.words:
        if word.spec and (word.spec.thing or word.spec.role in ("other", "unsized")):
            yield _Mention(word.span, word.spec.thing or word.text.lower(), word.spec)


def _is_purpose(span: Span, text: str, said: Said) -> bool:
    """Return whether a span follows a word such as "for" in its own cell."""
    return any(
        word.span[0] <= span[0] and "|" not in text[word.span[0] : span[0]]
        for word in said.of("purpose")
    )


def _beside_a_number(
    text: str, said: Said, main: Said, mentions: Sequence[_Mention], number: Span
) -> NamedThing:
    """Return what a text names, given that it has a part number at the span `number`.

    A number is the subject, unless the text names another thing first: "circlip for GE20ES".
    """
    before = [m for m in mentions if m.span[1] <= number[0] and m.spec.role != "loose"]
    if not before or main.names_a_bearing() or _ends_in_bearing(main, before[-1]):
        return NamedThing(True)
    first = before[0]
    if _is_purpose(number, text, said):
        return NamedThing(first.spec.role == "unsized", first.thing)
    return NamedThing(True, doubt=_conflict(first))


def _conflict(mention: _Mention) -> str:
    return f"the words beside it name another thing: {mention.thing}"


def _other_thing(main: Said, mentions: Sequence[_Mention]) -> str:
    """Return the name of the thing that a text with no bearing's number is, or ""."""
    others = [mention for mention in mentions if mention.spec.role == "other"]
    others.sort(key=lambda mention: (not mention.spec.overrules, mention.is_number))
    if main.names_a_bearing():
        bearings = main.of("bearing")
        if not all(word.spec.vague or word.spec.maker for word in bearings if word.spec):
            return ""
        overruling = (
            other.thing
            for other in others
            if other.spec.overrules and (other.is_number or _is_next_to(other, bearings, main))
        )
        return next(overruling, "")
    if others:
        return "" if _ends_in_bearing(main, others[0]) else others[0].thing
    # A washer is just a washer, unless it is a "bronze washer" or a "bearing washer".
    loose = [mention for mention in mentions if mention.spec.role == "loose"]
    is_alone = len(loose) == len(main.of("loose")) and not main.kinds
    return loose[0].thing if loose and is_alone else ""


def _ends_in_bearing(main: Said, mention: _Mention) -> bool:
    """Return whether the thing only says where a bearing goes, as in "shaft bearing"."""
    if mention.spec.overrules or mention.is_number:
        return False
    return any(
        word.span[0] > mention.span[0]
        for word in main.of("loose")
        if word.spec and not (word.spec.forms or word.spec.kinds)
    )


def _is_next_to(mention: _Mention, bearings: Sequence[Word], main: Said) -> bool:
    """Return whether only figures stand between a mention and a word for a bearing."""
    words = [word for word in main.words if word.spec or (word.text.isalpha() and word.text != "X")]
    return any(
        overlap(one.span, mention.span) and other in bearings
        for pair in pairwise(words)
        for one, other in (pair, pair[::-1])
    )
