"""The words around a part number: makers, forms, kinds, and things that are no bearing."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from plainbearing.catalog.number_schema import PartWordsSpec
from plainbearing.domain.part import FORMS, Form

Span = tuple[int, int]
Meaning = TypeVar("Meaning")

_WORD = re.compile(r"[^\W_Ø]+")
_BETWEEN_WORDS = re.compile("[- ./]+")
_SIGNS = str.maketrans(
    {"™": " ", "®": " ", "×": "X", "⁄": "/", "_": " "}
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("⌀∅φΦϕ", "Ø")
    | dict.fromkeys("\u2010\u2011\u2012–—−", "-")
    | {fraction: f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞"}
)
_COUNT, _PLACE = re.compile(r"(?<!\S)[0-9]{1,3} ?$"), re.compile(r"[ .=]{0,3}[0-9]{1,4}(?!\S)")
_SPOKEN_FOR = ("bearing", "loose", "other", "unlike", "sealed", "lead_free", "count", "place")
_LEADING_COUNT = re.compile(r"(?<!\S)(?<![X*] )[0-9]{1,3} ?X (?=[0-9.]+X[0-9.]+X[0-9])")  # 2x 5x7x8


def plain(text: str) -> str:
    """Return a text in capitals, with no accents, standard signs, and spaces for punctuation."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_SIGNS)).translate(_SIGNS)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    text = re.sub(r'(?<!\S)"([^"]*)"', r"\1", text.upper().replace("''", '"'))
    text = re.sub(r"(?<=[0-9]),(?=5(?![0-9]))|(?<=[0-9])(?<![0-9]{4}),(?=[0-9])", ".", text)
    text = re.sub(r"(?<=[0-9])[хХ](?=[0-9])", "X", text)  # noqa: RUF001  (a Cyrillic keyboard's x)
    text = re.sub(r"(?<=[A-Z]{2})(?=[0-9.]{1,5}X[0-9.]{1,5}X)", " ", text)
    return re.sub(r'(?:[^\w"./*=|-]|_)+', " ", text).strip()


class Word(NamedTuple):
    """A word or a phrase, and where it stands in the text."""

    span: Span
    text: str
    spec: PartWordsSpec | None  # None for a word that is not known


class Said(NamedTuple):
    """What the words of one text say."""

    words: Sequence[Word]

    def of(self, *roles: str) -> list[Word]:
        """Return the words that have one of these roles."""
        return [word for word in self.words if word.spec and word.spec.role in roles]

    @property
    def makers(self) -> list[str]:
        return [word.spec.maker for word in self.words if word.spec and word.spec.maker]

    @property
    def forms(self) -> Sequence[Form]:
        """The forms that the words name, the likeliest first."""
        return _shared([word.spec.forms for word in self.words if word.spec and word.spec.forms])

    @property
    def kinds(self) -> Sequence[str]:
        return _shared([word.spec.kinds for word in self.words if word.spec and word.spec.kinds])

    def allows(self, form: Form) -> bool:
        return form in (self.forms or FORMS)

    def outside(self, spans: Iterable[Span]) -> "Said":
        """Return the words that overlap none of the spans."""
        spans = list(spans)
        return Said([w for w in self.words if not any(overlap(w.span, span) for span in spans)])

    def unknown(self, bare: str) -> list[Word]:
        """Return the unknown words that remain in `bare`, the result of `blanked`."""
        return [word for word in self.words if not word.spec and bare[slice(*word.span)].strip()]

    def names_a_bearing(self) -> bool:
        """Return whether a word such as "bush" or "Oilite" names a plain bearing."""
        return any(word.spec.forms or word.spec.kinds for word in self.of("bearing") if word.spec)

    def blanked(self, text: str) -> str:
        """Replace known words and counts with spaces, so that "AB bush 20" reads as "AB 20"."""
        for word in self.of(*_SPOKEN_FOR):
            start, end = word.span
            role = word.spec.role if word.spec else ""
            if role == "count" and (count := _COUNT.search(text, 0, start)):
                start = count.start()
            elif role == "place" and (place := _PLACE.match(text, end)):
                end = place.end()
            text = text[:start] + " " * (end - start) + text[end:]
        text = _LEADING_COUNT.sub(lambda count: " " * len(count[0]), text)
        return re.sub(r"(?<=[A-WYZ])\.(?=[0-9])|(?<=[0-9])\.(?=[A-Z])", " ", text)


class PartWords:
    """The dictionary of the catalog's `part_words`."""

    def __init__(self, specs: Iterable[PartWordsSpec]) -> None:
        self._phrases: dict[str, PartWordsSpec] = {}
        self._endings: dict[str, PartWordsSpec] = {}
        self._makers: dict[str, PartWordsSpec] = {}
        for spec in specs:
            for word in spec.words:
                phrase = " ".join(_WORD.findall(plain(word.lstrip("*"))))
                (self._endings if word.startswith("*") else self._phrases)[phrase] = spec
                if spec.maker:
                    self._makers[phrase] = spec
        self._most_words = {  # by the first of a phrase
            words[0]: len(words)
            for words in sorted(map(str.split, self._phrases), key=len)
            if words
        }

    def with_role(self, role: str) -> list[str]:
        return [phrase for phrase, spec in self._phrases.items() if spec.role == role]

    def begins_with(self, role: str, text: str) -> bool:
        """Return whether the letters at the start of a plain text are a word with this role."""
        letters = re.match("[A-Z]+", text)
        spec = self._phrases.get(letters[0]) if letters else None
        return spec is not None and spec.role == role

    def said(self, text: str) -> Said:
        """Split a plain text into words and phrases, and look each one up."""
        return Said(list(self._words(text)))

    def _words(self, text: str) -> Iterator[Word]:
        """The longest phrase wins: "ball bearing" is not "bearing"."""
        tokens, first = list(_WORD.finditer(text)), 0
        while first < len(tokens):
            most = self._most_words.get(tokens[first][0], 1)
            for last in reversed(range(first, min(first + most, len(tokens)))):
                span = tokens[first].start(), tokens[last].end()
                phrase = _BETWEEN_WORDS.sub(" ", text[span[0] : span[1]])
                if spec := self._phrases.get(phrase):
                    break
            if spec and spec.role == "length" and not _is_beside_a_figure(text, span):
                spec = self._makers.get(phrase, spec)  # THK is a maker, and short for "thick"
            yield Word(span, phrase, spec or self._by_ending(phrase))
            first = last + 1

    def _by_ending(self, word: str) -> PartWordsSpec | None:
        endings = tuple(self._endings)
        return (
            self._endings[max(filter(word.endswith, endings), key=len)]
            if word.endswith(endings)
            else None
        )


def _is_beside_a_figure(text: str, span: Span) -> bool:
    """Return whether a word could label a size, as in "THK 1.5" and "X 1.5 MM THK"."""
    if len(re.findall("[0-9][0-9.,]*", text)) < 2:
        return False  # a thickness never stands alone, so "PHS 12 THK" names a maker
    before, after = text[: span[0]], text[span[1] :]
    return bool(re.match("[ .=]*[0-9]", after) or re.search('[0-9] ?(MM|IN|")? ?$', before))


def _shared(meanings: Sequence[Sequence[Meaning]]) -> list[Meaning]:
    """Return the meanings that all the words share or, if they disagree, all their meanings."""
    narrowest = min(meanings, key=len, default=())
    shared = [meaning for meaning in narrowest if all(meaning in others for others in meanings)]
    return shared or list(dict.fromkeys(meaning for others in meanings for meaning in others))


def overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def covers(outer: Span, inner: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]
