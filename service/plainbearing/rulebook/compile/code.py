"""Builds the small Python functions that rules and equations are compiled to.

Text from a rule file gets into the source only as a string literal, by way of `repr`, or as a name
reduced to ASCII letters and digits. Tables and helpers are handed over as objects, and the code has
no built-ins. `plainbearing rules code` prints the source, and tracebacks show it.
"""

import linecache
import math
import re
import weakref
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

_INDENT = "    "
_LONGEST_EXPRESSION = 200  # Python refuses brackets that are nested very deep
_file_numbers = count(1)


def tuple_of(expressions: Iterable[str]) -> str:
    """Return the source of a tuple of these expressions."""
    return f"({''.join(f'{expression}, ' for expression in expressions)})"


class Code:
    """The source of one function, with the objects that it refers to."""

    def __init__(self, label: str, parameters: str = "facts") -> None:
        """`label`, such as "rule load.static", names the function and its file in a traceback."""
        self._label = label
        self._name = _identifier(label)
        self._lines = [f"def {self._name}({parameters}):"]
        self._depth = 1
        self._objects: dict[str, Any] = {}
        self._numbers = count(1)

    @property
    def source(self) -> str:
        return "\n".join(self._lines) + "\n"

    def constant(self, value: Any, name: str = "") -> str:
        """Return an expression for a value: a literal, or a name that is bound to the object.

        `name` defaults to the object's own `__name__`. It must be one of ours, not a user's.
        """
        if value is None or type(value) in (str, bool):
            return repr(value)
        if type(value) is float and math.isfinite(value):
            return repr(value)
        name = stem = _identifier(name or getattr(value, "__name__", "constant"))
        while self._objects.setdefault(name, value) != value:
            name = f"{stem}_{next(self._numbers)}"
        return name

    def call(self, function: Callable[..., Any], *arguments: str) -> str:
        """Return an expression that calls a function."""
        return self.shortened(f"{self.constant(function)}({', '.join(arguments)})")

    def new_name(self, stem: str = "term") -> str:
        """Return a name for a local variable that nothing else uses."""
        return f"{stem}_{next(self._numbers)}"

    def local(self, expression: str, stem: str = "term") -> str:
        """Assign an expression to a new variable, and return the variable's name."""
        name = self.new_name(stem)
        self.add(f"{name} = {expression}")
        return name

    def shortened(self, expression: str) -> str:
        """Return the expression, or a variable that holds it if it is long."""
        return expression if len(expression) < _LONGEST_EXPRESSION else self.local(expression)

    def add(self, line: str) -> None:
        self._lines.append(_INDENT * self._depth + line)

    @contextmanager
    def block(self, header: str) -> Iterator[None]:
        """Indent what is added inside, under a header such as `try` or `if x`."""
        self.add(f"{header}:")
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1

    def function(self) -> Callable[..., Any]:
        """Compile the source, and make it available to tracebacks while the function lives."""
        if len(self._lines) == 1:
            self.add("pass")
        source, file = self.source, f"<{self._label} #{next(_file_numbers)}>"
        defined: dict[str, Callable[..., Any]] = {}
        exec(compile(source, file, "exec"), {"__builtins__": {}, **self._objects}, defined)
        function = defined[self._name]
        linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)
        weakref.finalize(function, linecache.cache.pop, file, None).atexit = False
        return function


def _identifier(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9]+", "_", text).strip("_")
