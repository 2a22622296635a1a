"""Adds the `terms` of a pack's rule files to the lexicons."""

from collections.abc import Mapping, Sequence

from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import unknown
from plainbearing.formats.document import Document
from plainbearing.rulebook.language.schema import RuleFile
from plainbearing.words.lexicon import Lexicon, unknown_traits
from plainbearing.words.schema import ParsedField
from plainbearing.words.vocabulary import Vocabulary


def add_terms(
    lexicons: Mapping[ParsedField, Lexicon],
    files: Sequence[tuple[RuleFile, Document]],
    traits: Vocabulary,
    from_site: bool,
) -> list[Problem]:
    """Add one pack's terms, which may refer to each other in any order. Return the problems."""
    blocks = [
        (lexicons[field], terms, document, index)
        for file, document in files
        for index, terms in enumerate(file.terms)
        if terms
        for field in terms.fields
    ]
    problems = []
    for lexicon, terms, document, index in blocks:
        kinds = lexicon.vocabulary.kinds
        for name, thing in terms.things.items():
            # A kind that no rule knows would slip past them all.
            if from_site and kinds and thing.kind not in ("", *kinds):
                where = document.where("terms", index, "things", name)
                problems.append(Problem(where, unknown("kind", thing.kind, kinds)))
        lexicon.add(terms)
    additives = lexicons["grease_additives"].vocabulary
    problems += [
        Problem(document.where("terms", index, section, name), message)
        for lexicon, terms, document, index in blocks
        for section, name, message in (
            *lexicon.problems(terms, additives),
            *unknown_traits(terms, traits),
        )
    ]
    return list(dict.fromkeys(problems))
