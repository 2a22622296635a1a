"""What a rule and an equation have in common: a condition, and an action for when it holds."""

import ast
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from plainbearing.domain.cancellation import checkpoint
from plainbearing.domain.errors import Problem
from plainbearing.rulebook.compile.code import Code
from plainbearing.rulebook.compile.conditions import Branch
from plainbearing.rulebook.compile.finding import Action
from plainbearing.rulebook.language.expressions import RuleError, Scope, names_in
from plainbearing.rulebook.language.facts import Stage


@dataclass(frozen=True, eq=False, kw_only=True)
class Clause:
    """A checked rule or equation. Its action is compiled when it first fires."""

    id: str
    label: str  # what an error message calls it
    where: Callable[..., str]  # gives the file and line of it, or of one of its keys
    branches: list[Branch]  # its condition
    write_action: Callable[[Code], None]
    doubt: Action | None = None  # runs when only an unknown figure keeps the condition from holding
    sets: Mapping[str, object]  # by fact, what it is set to as written
    tests: frozenset[str]  # the facts that its condition reads
    operands: tuple[str, ...]  # the facts that its action reads
    shows: tuple[str, ...]  # the facts that its message and source read
    lookups: tuple[str, ...]  # the tables and curves that it reads
    earliest: Stage = Stage.DUTY
    from_site: bool = False  # a rule of a site pack
    after: tuple[str, ...] = ()  # the ids of the rules that it gives way to

    def code(self) -> Code:
        """Return the source of the action."""
        code = Code(self.label, "facts, trail")
        self.write_action(code)
        return code

    @cached_property
    def act(self) -> Action:
        return self.code().function()


class ClauseChecker:
    """Collects the problems of one clause, each at its own line, and what the clause reads."""

    def __init__(self, label: str, where: Callable[..., str], scope: Scope) -> None:
        checkpoint()
        self.label, self.where, self.scope = label, where, scope
        self.problems: list[Problem] = []
        self.reads: list[str] = []
        self.lookups: list[str] = []

    def resolve(self, node: ast.expr) -> ast.expr:
        """Return an expression with its named formulas written out, and note what it reads."""
        node = self.scope.resolved(node)
        facts, calls = names_in(node)
        self.reads += [name for name in facts if name in self.scope.facts]
        self.lookups += [name for name in calls if name in self.scope.lookups]
        return node

    @contextmanager
    def checking(self, *key: str) -> Iterator[None]:
        """Turn a RuleError inside the block into a problem at the line of this key."""
        try:
            yield
        except RuleError as error:
            self.report(f"{'.'.join(key)}: {error}", *key)
        except RecursionError:
            self.report(f"{'.'.join(key)}: is nested too deep; split it up", *key)

    def report(self, message: str, *key: str) -> None:
        self.problems.append(Problem(self.where(*key), f"{self.label}: {message}"))
