"""Builds the small functions that rules, equations and encoders are compiled to.

No text from a rule file gets into one. Its source is our own operators, slot numbers and numbered
names; every word, number and table is handed to it as an object, and it has no built-ins.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

_LONGEST_EXPRESSION = 200  # Python refuses brackets that are nested very deep
_OBJECTS = count()  # numbered across all functions, so that one can be written into another


def tuple_of(expressions: Iterable[str]) -> str:
    return f"({''.join(f'{each}, ' for each in expressions)})"


class Code:
    """The body of one function."""

    def __init__(self, first_parameter: str = "facts") -> None:
        self._first_parameter = first_parameter
        self._lines: list[str] = []
        self._depth = 1
        self._objects: dict[str, Any] = {"__builtins__": {}}
        self._numbers = count()

    def object(self, value: Any) -> str:
        name = f"k{next(_OBJECTS)}"
        self._objects[name] = value
        return name

    def is_object(self, expression: str) -> bool:
        return expression in self._objects

    def call(self, function: Callable[..., Any], *arguments: str) -> str:
        return self.short(f"{self.object(function)}({', '.join(arguments)})")

    def name(self) -> str:
        return f"v{next(self._numbers)}"

    def local(self, expression: str) -> str:
        if expression.isidentifier():
            return expression
        self.add(f"{(name := self.name())} = {expression}")
        return name

    def short(self, expression: str) -> str:
        return expression if len(expression) < _LONGEST_EXPRESSION else self.local(expression)

    def add(self, line: str) -> None:
        self._lines.append(" " * self._depth + line)

    @contextmanager
    def block(self, header: str) -> Iterator[None]:
        self.add(f"{header}:")
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1

    def include(self, action: "Code") -> None:
        """Writes an action in place of a call to it."""
        self._objects |= action._objects
        self._lines += [" " * (self._depth - 1) + line for line in action._lines]

    def function(self, *more_parameters: str) -> Callable[..., Any]:
        header = f"def compiled({', '.join((self._first_parameter, *more_parameters))}):"
        source = "\n".join([header, *(self._lines or [" pass"])])
        exec(compile(source, "<rules>", "exec"), self._objects)
        return self._objects.pop("compiled")  # type: ignore[no-any-return]


def compiled(write: Callable[[Code], str]) -> Callable[..., Any]:
    """The function of the facts that gives the expression which `write` writes."""
    code = Code()
    code.add(f"return {write(code)}")
    return code.function()
