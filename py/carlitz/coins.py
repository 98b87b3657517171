"""The coin problem: the Frobenius number, and Fourier–Dedekind sums."""

from collections.abc import Iterable
from fractions import Fraction
from math import gcd

from carlitz.arithmetic.digits import brief
from carlitz.dedekind.coins import largest_unpayable
from carlitz.dedekind.fourier import fourier_sum
from carlitz.errors import InputError
from carlitz.parsing.coins import as_coins, as_items
from carlitz.parsing.numbers import Number, as_integer, as_positive


def frobenius(*coins: Number | Iterable[Number]) -> int:
    """The largest integer that is no sum of two or three coins, each used any number of times.

    The coins are positive, and may also come as one list. With a coin of 1 the result is −1.
    Coins with a common factor have no Frobenius number, and give an InputError.

    >>> frobenius(6, 9, 20), frobenius([3, 5])
    (43, 7)
    >>> frobenius("10^20", "10^20 + 1", "10^20 + 2")
    4999999999999999999999999999999999999999
    """
    values = as_coins(coins[0] if len(coins) == 1 else coins)
    if (common := gcd(*values)) > 1:
        raise InputError(
            f"they have the common factor {brief(common)}, so infinitely many amounts cannot be "
            "paid, and there is no Frobenius number",
            "coins",
        )
    return largest_unpayable(values)


def fourier_dedekind_sum(n: Number, a: Number | Iterable[Number], b: Number) -> Fraction:
    """s_n(a₁, a₂; b) = (1/b) Σ ξ^(kn)/((1 − ξ^(ka₁))(1 − ξ^(ka₂))), over 0 < k < b.

    Here ξ = exp(2πi/b). n is any integer, and a lists up to two integers that are coprime to b.

    >>> fourier_dedekind_sum(79, (5, 7), 9)
    Fraction(-10, 27)
    >>> fourier_dedekind_sum(0, (5, 1), 7) == Fraction(6, 28) - Fraction(-1, 14)  # s(5, 7)
    True
    """
    shift, modulus = as_integer(n, "n"), as_positive(b, "b")
    values = [as_integer(item, "a") for item in as_items(a, "a", 3)]
    if len(values) > 2:
        raise InputError("expected up to two numbers", "a")
    for value in values:
        if gcd(value, modulus) > 1:
            raise InputError(
                f"{brief(value)} is not coprime to b, so a term of the sum divides by 0", "a"
            )
    return fourier_sum(shift, values, modulus)
