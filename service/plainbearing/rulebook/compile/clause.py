"""What a rule and an equation have in common: a condition, and an action for when it holds."""

import ast
from collections.abc import Callable, Container, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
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
    id: str
    label: str  # what a problem calls it
    where: Callable[..., str]  # the file and line of it, or of one of its keys
    branches: list[Branch]
    body: Code  # of its action
    unless: Mapping[str, str] = field(default_factory=dict)  # flags that stay it, and their places
    doubt: Action | None = None  # for when only an unknown figure keeps the condition from holding
    sets: Mapping[str, object]  # by fact, what it is set to as written
    tests: frozenset[str]  # the facts that its condition reads
    operands: tuple[str, ...]  # the ones that its action reads
    shows: tuple[str, ...]  # the ones that its message and source read
    lookups: tuple[str, ...]  # the tables and curves that it reads
    earliest: Stage = Stage.DUTY
    from_site: bool = False  # a rule of a site pack
    after: tuple[str, ...] = ()  # the ids of the rules that it gives way to

    @cached_property
    def act(self) -> Action:
        code = Code()
        self.write(code, self.unless)
        return code.function("trail")

    def write(self, code: Code, may_be_set: Container[str]) -> None:
        flags = [place for name, place in self.unless.items() if name in may_be_set]
        with code.block(f"if not ({' or '.join(flags)})") if flags else nullcontext():
            code.include(self.body)


class Compiler:
    """Gathers what is wrong with one clause, each at its own line, and what the clause reads."""

    def __init__(self, label: str, where: Callable[..., str], scope: Scope) -> None:
        checkpoint()
        self.label, self.where, self.scope = label, where, scope
        self.problems: list[Problem] = []
        self.reads: list[str] = []
        self.lookups: list[str] = []

    def resolve(self, node: ast.expr) -> ast.expr:
        facts, calls = names_in(node := self.scope.resolved(node))
        self.reads += [name for name in facts if name in self.scope.facts]
        self.lookups += [name for name in calls if name in self.scope.lookups]
        return node

    @contextmanager
    def blame(self, *key: str) -> Iterator[None]:
        try:
            yield
        except RuleError as error:
            self.complain(f"{'.'.join(key)}: {error}", *key)
        except RecursionError:
            self.complain(f"{'.'.join(key)}: is nested too deep; split it up", *key)

    def complain(self, message: str, *key: str) -> None:
        self.problems.append(Problem(self.where(*key), f"{self.label}: {message}"))
