"""The forms of a linear inequality. In each, the constant comes last and 0 is on the right.

A ``Condition`` says what was typed or read from a file. The other two are for the loops that count:
a ``Row`` has no relation to ask about, and a ``HalfPlane`` has no length.
"""

from fractions import Fraction
from math import gcd, lcm
from typing import Generic, Literal, NamedTuple, TypeVar

_Entry = TypeVar("_Entry", int, Fraction)

RelationKind = Literal[">=", ">", "=", "mod"]

Row = tuple[int, ...]
"""(*a, c) for a·x + c ≥ 0. If the side moves with a parameter, that is the last of the x."""


class Condition(NamedTuple, Generic[_Entry]):
    """row·(*x, 1) is ≥ 0, > 0, = 0, or ≡ 0 to a modulus. Only a file's rows have fractions."""

    row: tuple[_Entry, ...]
    relation: RelationKind = ">="
    modulus: _Entry | int = 0


class HalfPlane(NamedTuple):
    """ax + by + c ≥ 0, or > 0 if ``strict``."""

    a: int
    b: int
    c: int
    strict: bool = False


def half_plane(
    a: Fraction | int, b: Fraction | int, c: Fraction | int, strict: bool = False
) -> HalfPlane:
    """ax + by + c ≥ 0 with coprime integer coefficients."""
    scale = lcm(a.denominator, b.denominator, c.denominator)
    p, q, r = (z.numerator * (scale // z.denominator) for z in (a, b, c))
    g = gcd(p, q, r) or 1
    return HalfPlane(p // g, q // g, r // g, strict)


def as_row(inequality: Condition[int]) -> Row:
    """The row that has the same integer solutions.

    >>> as_row(Condition((2, -7), ">"))
    (2, -8)
    """
    row = inequality.row
    return (*row[:-1], row[-1] - 1) if inequality.relation == ">" else row


def negated(row: tuple[_Entry, ...]) -> tuple[_Entry, ...]:
    return tuple([-x for x in row])
