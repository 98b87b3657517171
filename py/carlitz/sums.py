"""The Dedekind sum, and Rademacher's two generalisations of it."""

from fractions import Fraction
from typing import Any

from carlitz.dedekind.sums import doubly_shifted_sum, plain_sum, shifted_sum
from carlitz.errors import blame
from carlitz.parsing.numbers import Number, as_integer, as_positive, as_real


def dedekind_sum(a: Number, b: Number) -> Fraction:
    """s(a, b) = Σ ((ka/b)) ((k/b)), over 0 ≤ k < b.

    a is any integer and b is positive. They need not be coprime: s(ga, gb) = s(a, b).
    With the extra ``carlitz[fast]``, FLINT takes the long arguments.

    >>> dedekind_sum(5, 7)
    Fraction(-1, 14)
    >>> dedekind_sum(2, "10^20 + 1")
    Fraction(416666666666666666650000000000000000000, 100000000000000000001)
    """
    return plain_sum(as_integer(a, "a"), as_positive(b, "b"))


def dedekind_rademacher_sum(a: Number, b: Number, t: Number) -> Fraction:
    """r_t(a, b) = Σ (((ka + t)/b)) ((k/b)), over 0 ≤ k < b.

    t is any real number, and the sum is rational even where t is not.
    a and b need not be coprime: r_t(ga, gb) = r_{t/g}(a, b).

    >>> dedekind_rademacher_sum(7, 12, "-25/2")
    Fraction(1, 72)
    >>> dedekind_rademacher_sum(5, 7, "sqrt(2)") == dedekind_rademacher_sum(5, 7, "3/2")
    True
    """
    h, k, shift = as_integer(a, "a"), as_positive(b, "b"), as_real(t, "t")
    with blame("t"):
        return shifted_sum(h, k, shift)


def rademacher_sum(a: Number, b: Number, x: Number, y: Number) -> Fraction | Any:
    """s(a, b; x, y) = Σ (((k + y)a/b + x)) (((k + y)/b)), over 0 ≤ k < b.

    The result is a Fraction, or a SymPy number if x or y makes it irrational.

    >>> rademacher_sum(3, 15, "-17/2", -20)
    Fraction(-1, 5)
    >>> rademacher_sum(1, 1, 0, "sqrt(2)")
    17/4 - 3*sqrt(2)
    """
    value = doubly_shifted_sum(
        as_integer(a, "a"), as_positive(b, "b"), as_real(x, "x"), as_real(y, "y")
    )
    return value if isinstance(value, Fraction) else value.expression
