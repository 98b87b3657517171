"""Fourier–Dedekind sums, which are sawtooth functions and Dedekind–Rademacher sums in disguise."""

from collections.abc import Sequence
from fractions import Fraction

from carlitz.arithmetic.euclid import scaled_shifted_sum


def fourier_sum(n: int, a: Sequence[int], b: int) -> Fraction:
    """s_n(a; b), for up to two numbers a that are coprime to b > 0."""
    if not a:
        return (n % b == 0) - Fraction(1, b)
    inverse = pow(a[-1], -1, b)
    shift = -n * inverse % b
    saw = 2 * shift + 1 - b  # 2b·ψ((shift + 1/2)/b)
    if len(a) == 1:
        return Fraction(-saw, 2 * b)
    return Fraction(scaled_shifted_sum(-a[0] * inverse, b, shift, True) - 3 * saw, 12 * b)
