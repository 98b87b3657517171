"""Bernoulli's numbers and polynomials."""

from fractions import Fraction
from functools import cache
from math import comb

from carlitz.arithmetic.reals import Real, fractional_part, sawtooth


@cache
def bernoulli_number(n: int) -> Fraction:
    """Bₙ, with B₁ = −1/2.

    >>> bernoulli_number(12)
    Fraction(-691, 2730)
    """
    if n == 0:
        return Fraction(1)
    return Fraction(-sum(comb(n + 1, k) * bernoulli_number(k) for k in range(n)), n + 1)


def bernoulli_coefficients(n: int) -> list[Fraction]:
    """The coefficients of Bₙ(x), constant first."""
    return [comb(n, k) * bernoulli_number(n - k) for k in range(n + 1)]


def bernoulli_polynomial(n: int, x: Real) -> Real:
    """Bₙ(x)."""
    value: Real = Fraction(0)
    for coefficient in reversed(bernoulli_coefficients(n)):
        value = value * x + coefficient
    return value


def periodic_bernoulli(n: int, x: Real) -> Real:
    """B̄ₙ(x) = Bₙ({x}), but B̄₁ is the sawtooth, which is 0 at integers.

    >>> periodic_bernoulli(2, Fraction(7, 2))
    Fraction(-1, 12)
    """
    return sawtooth(x) if n == 1 else bernoulli_polynomial(n, fractional_part(x))
