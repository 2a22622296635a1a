"""Lays the rule files of each pack over those of the packs before it."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, get_args

from plainbearing.compat.first_release import first_release
from plainbearing.compat.renaming import Renaming
from plainbearing.domain.errors import Problem
from plainbearing.domain.formatting import unknown
from plainbearing.formats.document import Document
from plainbearing.formats.packs import Pack
from plainbearing.formats.schema import validated
from plainbearing.rulebook.compile.rule import Written
from plainbearing.rulebook.language.method import Method
from plainbearing.rulebook.language.schema import (
    AlternativeSpec,
    ChangeSpec,
    CurveSpec,
    FactSpec,
    FunctionSpec,
    RuleFile,
    RuleSpec,
    TableSpec,
    TopicSpec,
)
from plainbearing.rulebook.language.sheet_words import SheetTerm
from plainbearing.rulebook.load.resistance import Resistance
from plainbearing.rulebook.load.terms import add_terms
from plainbearing.rulebook.load.usage import longer_names, names_called
from plainbearing.words.lexicon import WORD_LISTS, Lexicon
from plainbearing.words.schema import WordList
from plainbearing.words.vocabulary import Vocabulary

MARKER_SOURCE = "Site pack"


class WrittenLookup(NamedTuple):
    spec: CurveSpec | TableSpec
    where: str
    from_site: bool


class Layers:
    """What all the rule files define, by name. What is wrong goes to `problems`.

    Entries are as they were written, with their places for messages. `Ruleset` compiles them.
    """

    def __init__(
        self,
        packs: Sequence[Pack],
        materials: Collection[str],
        renaming: Renaming,
        problems: list[Problem],
    ) -> None:
        self._problems = problems
        self.vocabularies = {name: Vocabulary(name) for name in get_args(WordList)}
        self.lexicons = {
            field: Lexicon(field, self.vocabularies[listed]) for field, listed in WORD_LISTS.items()
        }
        self._sheet_terms: list[SheetTerm] = []
        self.resistance = Resistance(self.lexicons["chemicals"])
        self.declared: dict[str, tuple[FactSpec, str]] = {}
        self.builtin_facts: set[str] = set()  # those that a built-in file declares
        self.lookups: dict[str, WrittenLookup] = {}
        self.functions: dict[str, tuple[FunctionSpec, str]] = {}
        self.methods: dict[str, Method] = {}
        self._site_methods: dict[str, None] = {}  # their names, in order
        self.all_methods: list[Method] = []  # with those that a later pack replaced
        self.changes: dict[str, tuple[ChangeSpec, str]] = {}
        self.alternatives: dict[str, tuple[AlternativeSpec, str]] = {}
        self.topics: dict[str, tuple[TopicSpec, str]] = {}
        self.site_changes: list[str] = []
        self.rules: dict[str, Written] = {}
        self.retired: list[Written] = []
        self.markers: list[Written] = []
        for pack in packs:
            files = list(self._files(pack, renaming))
            self._seen: dict[tuple[str, str], str] = {}
            for file, document in files:
                self._add_words(file, document, from_site=bool(pack.folder))
            traits = self.vocabularies["trait"]
            problems += add_terms(self.lexicons, files, traits, from_site=bool(pack.folder))
            own_ids = {spec.id for file, _ in files for spec in file.rules if spec}
            for file, document in files:
                self._add_figures(file, document, materials, from_site=bool(pack.folder))
                self._disable(file, document, own_ids)
            for file, document in files:
                self._add_rules(file, document, from_site=bool(pack.folder))
                self._add_methods(file, document)
                if pack.folder:
                    self._site_methods |= dict.fromkeys(file.methods)
        self.lookups_in_use = self._lookups_in_use()

    @cached_property
    def terms_for_sheets(self) -> list[SheetTerm]:
        """The words by which users' files are read: headings, cells, chemicals and machines."""
        return self._sheet_terms + [
            (listed, name, entry.also)
            for listed in ("chemical", "machine")
            for name, entry in self.vocabularies[listed].entries.items()
        ]

    def places_past(self, limit: int) -> list[str]:
        """Return the file and line of each site rule and equation past the limit on their number.

        The built-in ones do not count, so that a pack stays within it as they grow.
        """
        rules = [rule for rule in self.rules.values() if rule.from_site]
        methods = [self.methods[name] for name in self._site_methods]
        equations = [method.where() for method in methods for _ in method.spec.equations]
        return [rule.where() for rule in rules[limit:]] + equations[limit:]

    def _lookups_in_use(self) -> list[str]:
        """Return the tables and curves that are read, or were by a rule that is now replaced."""
        called = names_called(
            (rule.spec for rule in (*self.rules.values(), *self.retired)),
            (topic for topic, _ in self.topics.values()),
            self.all_methods,
        )
        in_use = [name for name in self.lookups if name in called]
        for name in self.lookups:
            if name not in called and (likely := " or ".join(longer_names(name, in_use))):
                self.site_changes.append(
                    f"A site pack's {name} is unused: no rule reads it. Did you mean {likely}?"
                )
        return in_use

    def _files(self, pack: Pack, renaming: Renaming) -> Iterator[tuple[RuleFile, Document]]:
        for written in pack.rule_documents(self._problems):
            document = renaming.of(written, from_site=bool(pack.folder))
            if file := validated(RuleFile, document, self._problems, is_trusted=not pack.folder):
                yield file, document

    def _is_first(self, kind: str, name: str, where: str) -> bool:
        """Return whether a name is new in this pack, and report it if not."""
        if (kind, name) in self._seen:
            message = f"duplicate {kind} {name}: it is also at {self._seen[kind, name]}; rename one"
            self._problems.append(Problem(where, message))
            return False
        self._seen[kind, name] = where
        return True

    def _add_words(self, file: RuleFile, document: Document, from_site: bool) -> None:
        self._sheet_terms += file.sheets.terms(from_site)
        for at, reason in file.sheets.problems() if from_site else ():
            self._problems.append(Problem(document.where("sheets", *at), reason))
        for listed, words in file.words.items():
            vocabulary = self.vocabularies[listed]
            for name, spec in words.items():
                where = document.where("words", listed, name)
                # A kind that no rule knows would slip past them all.
                if from_site and spec.kind not in ("", *vocabulary.kinds):
                    self._problems.append(
                        Problem(where, unknown("kind", spec.kind, vocabulary.kinds))
                    )
                self._problems.extend(
                    Problem(where, text) for text in vocabulary.add(name, spec, from_site)
                )
            for name, spec in words.items():
                for missing_name in (
                    other for other in spec.rated_as if other not in vocabulary.entries
                ):
                    self._problems.append(
                        Problem(
                            document.where("words", listed, name), vocabulary.unknown(missing_name)
                        )
                    )

    def _add_figures(
        self, file: RuleFile, document: Document, materials: Collection[str], from_site: bool
    ) -> None:
        for name, topic in file.topics.items():
            if self._is_first("topic", name, where := document.where("topics", name)):
                self.topics[name] = (topic, where)
        if not from_site:
            self.builtin_facts.update(file.facts)
        for name, fact in file.facts.items():
            if self._is_first("fact", name, where := document.where("facts", name)):
                self.declared[name] = (fact, where)
        for name, function in file.functions.items():
            if self._is_first("function", name, where := document.where("functions", name)):
                self.functions[name] = (function, where)
        for name, change in file.suggestions.items():
            if self._is_first("suggestion", name, where := document.where("suggestions", name)):
                self.changes[name] = (change, where)
        for name, alternative in file.alternatives.items():
            if self._is_first("alternative", name, where := document.where("alternatives", name)):
                self.alternatives[name] = (alternative, where)
        for section, specs in (("curves", file.curves), ("tables", file.tables)):
            for name, spec in specs.items():
                if self._is_first("table or curve", name, where := document.where(section, name)):
                    self.lookups[name] = WrittenLookup(
                        self._over_earlier(name, spec), where, from_site
                    )
        for index, table in enumerate(file.resistance):
            for row, reason in self.resistance.add(table, materials) if table else ():
                self._problems.append(
                    Problem(document.where("resistance", index, "rows", row), reason)
                )

    def _over_earlier(self, name: str, spec: CurveSpec | TableSpec) -> CurveSpec | TableSpec:
        """Return a curve or a table as it stands once it is laid over any earlier one.

        A curve is replaced whole. A table with the same columns keeps the rows left alone.
        """
        earlier = self.lookups[name].spec if name in self.lookups else None
        if (
            not (isinstance(earlier, TableSpec) and isinstance(spec, TableSpec))
            or earlier.at != spec.at
        ):
            return spec
        rows = {**earlier.founded_rows(), **spec.founded_rows()}
        source = f"{earlier.source}; for {', '.join(spec.rows)}: {spec.source}"
        return earlier.model_copy(update={"rows": rows, "source": source})

    def _disable(self, file: RuleFile, document: Document, own_ids: Collection[str]) -> None:
        """Switch off rules of earlier packs. A rule that this pack defines stays in force."""
        for index, rule_id in enumerate(file.disable):
            if rule_id in self.rules and rule_id in own_ids:
                self._retire(self.rules.pop(rule_id), "A site pack replaced this rule with its own")
                self.site_changes.append(
                    f"A site pack both defines {rule_id} and lists it under `disable`. Its own "
                    "rule is in force, since `disable` reaches only the rules of earlier packs."
                )
            elif rule_id in self.rules:
                self._retire(self.rules.pop(rule_id), "A site pack switched this rule off")
            elif rule_id in own_ids and all(rule.spec.id != rule_id for rule in self.retired):
                message = f"{rule_id} is this pack's own rule; to switch it off, delete it"
                self._problems.append(Problem(document.where("disable", index), message))
            elif rule_id and all(rule.spec.id != rule_id for rule in self.retired):
                self._problems.append(
                    Problem(document.where("disable", index), unknown("rule", rule_id, self.rules))
                )

    def _add_rules(self, file: RuleFile, document: Document, from_site: bool) -> None:
        for index, spec in enumerate(file.rules):
            if spec and self._is_first("id", spec.id, document.where("rules", index, "id")):
                if earlier := self.rules.get(spec.id):
                    self._make_room(earlier, spec)
                else:
                    earlier = next((r for r in self.retired if r.spec.id == spec.id), None)
                if earlier and spec.verdict and not spec.topic:
                    spec = spec.model_copy(update={"topic": earlier.spec.topic})
                if spec.topic and spec.topic not in self.topics:
                    where = document.where("rules", index, "topic")
                    self._problems.append(Problem(where, unknown("topic", spec.topic, self.topics)))
                self.rules[spec.id] = Written(spec, document, index, from_site)

    def _make_room(self, earlier: Written, spec: RuleSpec) -> None:
        """Retire the rule whose id a pack takes, or rename it if the two share the id by chance.

        That is so where ours is newer than format 1, and sets none of the facts that theirs sets.
        """
        is_newer = not (earlier.from_site or spec.id in first_release().rules)
        if is_newer and earlier.spec.set and earlier.spec.set.keys().isdisjoint(spec.set):
            moved = earlier.spec.model_copy(update={"id": f"builtin.{spec.id}"})
            self.rules = {
                (moved.id if id == spec.id else id): rule for id, rule in self.rules.items()
            } | {moved.id: earlier._replace(spec=moved)}
            self.site_changes.append(f"A site pack has its own {spec.id}, so ours is {moved.id}.")
        else:
            self._retire(earlier, "A site pack replaced this rule with its own")

    def _add_methods(self, file: RuleFile, document: Document) -> None:
        for name, spec in file.methods.items():
            if self._is_first("method", name, document.where("methods", name)):
                if name in self.methods:
                    self.site_changes.append(f"A site pack replaced this method: {name}.")
                self.methods[name] = Method(name, spec, document)
                self.all_methods.append(self.methods[name])

    def _retire(self, rule: Written, what_happened: str) -> None:
        """Record a rule as retired, with a marker that shows wherever the rule would have fired."""
        spec = rule.spec
        self.retired.append(rule)
        marker = RuleSpec(
            id=spec.id,
            verdict="info",
            say=f"{what_happened}: {spec.id}.",
            source=MARKER_SOURCE,
            drawing=spec.drawing,
        )
        marker = marker.model_copy(update=spec.model_dump(include={"when"}, exclude_none=True))
        self.site_changes.append(str(marker.say))
        self.markers.append(rule._replace(spec=marker, is_marker=True))
