"""The variables and conditions of a system, typeset."""

import re
from collections.abc import Iterable, Sequence

from carlitz.geometry.inequality import Condition
from carlitz.printing import notation
from carlitz.printing.letters import letter
from carlitz.printing.notation import ONE, Math

__all__ = ["boundary", "interval", "letter", "linear"]


def linear(coefficients: Iterable[int], bodies: Iterable[Math]) -> Math:
    """A sum of multiples, which begins with a positive one if it has any."""
    terms = [notation.scaled(c, body) for c, body in zip(coefficients, bodies, strict=True) if c]
    if terms and terms[0].sign < 0:
        terms.sort(key=lambda term: -term.sign)
    return notation.total(terms)


def interval(n: Math, first: int | float, last: int | float) -> Math:
    """Bounds on a variable; nothing if it has none."""
    low, high = (notation.number(x).text if isinstance(x, int) else "" for x in (first, last))
    if low and high:
        shape = f"{{}} = {low}" if low == high else f"{low} <= {{}} <= {high}"
    else:
        shape = f"{{}} >= {low}" if low else f"{{}} <= {high}" if high else ""
    latex = shape.replace("<=", r"\le").replace(">=", r"\ge")
    return Math(latex.format(n.latex), shape.format(n.text))


def boundary(condition: Condition[int], names: Sequence[str]) -> str:
    """LaTeX for where an inequality is tight. The first variable is the parameter.

    >>> boundary(Condition((1, -2, -1, 0)), "nij")
    '2i + j = n'
    """
    n, *letters = map(letter, names)
    c, *a, constant = condition.row
    side = 1 if next(filter(None, a), 1) > 0 else -1
    left = linear([max(side * x, 0) for x in a], letters)
    right = [*(max(-side * x, 0) for x in a), -side * c, -side * constant]
    equation = f"{left.latex} = {linear(right, [*letters, n, ONE]).latex}"
    return re.sub("(?<=[0-9]) (?![-+=])", "", equation)  # a figure sets every space
