"""Writes a formula as a handbook prints it, from the same tree that is computed."""

import ast
from collections.abc import Sequence
from typing import Any

from plainbearing.rulebook.language.expressions import ENDS, FUNCTIONS

# Plain text, or a part of the formula whose figure goes in its place.
Piece = str | ast.expr

_SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(5)
_OPERATORS: dict[type, tuple[str, int]] = {
    ast.Add: (" + ", _SUM),
    ast.Sub: (" − ", _SUM),
    ast.Mult: (" × ", _PRODUCT),
    ast.Div: (" / ", _PRODUCT),
    ast.Pow: (" ^ ", _POWER),
}


def in_symbols(node: ast.expr) -> str:
    return "".join(map(str, _written(node, with_figures=False)))


def in_figures(node: ast.expr) -> Sequence[Piece]:
    return _written(node, with_figures=True)


def _written(node: ast.expr, with_figures: bool, binding: int = _SUM) -> list[Piece]:
    """Return a formula's pieces, in brackets if it binds less tightly than its place needs."""

    def inner(operand: ast.expr, place: int = _SUM) -> list[Piece]:
        return _written(operand, with_figures, place)

    pieces: list[Piece]
    own = _ATOM
    match node:
        case ast.Constant(number):
            pieces = [_number(number)]
        case ast.Name("pi"):
            pieces = ["π"]
        case ast.Name(name):
            pieces = [node if with_figures else name]
        case ast.UnaryOp(_, operand):
            pieces, own = ["−", *inner(operand, _POWER)], _SIGNED
        case ast.BinOp(left, ast.Pow(), ast.Constant(2)):
            pieces, own = [*inner(left, _ATOM), "²"], _POWER
        case ast.BinOp(left, op, right):
            sign, own = _OPERATORS[type(op)]
            before, after = inner(left, own + (own == _POWER)), inner(right, own + 1)
            if isinstance(op, ast.Mult) and not with_figures and _can_adjoin(left, after):
                sign = " "
            pieces = [*before, sign, *after]
        case ast.Call(ast.Name(name), _) if with_figures and name not in FUNCTIONS:
            pieces = [node]  # a reading of a table, an end of a band, or a named formula
        case ast.Call(ast.Name("sqrt"), [operand]):
            pieces, own = ["√", *inner(operand, _ATOM)], _SIGNED
        case ast.Call(ast.Name(name), [ast.Name() as operand]) if name in ENDS:
            pieces = inner(operand)
        case ast.Call(ast.Name(name), operands):
            listed = [piece for operand in operands for piece in (", ", *inner(operand))]
            pieces = [f"{name}(", *listed[1:], ")"]
    return pieces if own >= binding else ["(", *pieces, ")"]


def _can_adjoin(left: ast.expr, right: list[Piece]) -> bool:
    """Return whether two factors can be written side by side.

    With no sign between them, a b is clear, but not a / b c, √a b or a 2.
    """
    if isinstance(left, ast.BinOp) and isinstance(left.op, ast.Mult):
        left = left.right
    is_open = isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div | ast.Pow)
    return not (
        is_open or ast.unparse(left).startswith("sqrt(") or str(right[0])[0] in "0123456789−"
    )


def _number(number: Any) -> str:
    return f"{number:,.12g}".replace("e-0", "e-").replace("e+", "e")
