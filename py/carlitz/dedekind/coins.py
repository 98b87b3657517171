"""Paying an amount with two or three coins. docs/coins.md states the formulas."""

from fractions import Fraction
from math import gcd, prod
from typing import NamedTuple

from carlitz.arithmetic.polynomials import polynomial_value
from carlitz.dedekind.fourier import fourier_sum

Coins = tuple[int, ...]


class Payment(NamedTuple):
    """The problem of paying n with these coins."""

    coins: Coins
    n: int


def others(coins: Coins, i: int) -> Coins:
    return coins[:i] + coins[i + 1 :]


def coprime_payment(coins: Coins, n: int) -> Payment | None:
    """One with as many ways and pairwise coprime coins, or None if their gcd does not divide n.

    If d divides all coins but one, the amount fixes how often that one is used, modulo d. Pay
    that much first: the rest is paid in units of d.
    """
    common = gcd(*coins)
    if n % common:
        return None
    coins, n = tuple(coin // common for coin in coins), n // common
    for i in range(3 if len(coins) == 3 else 0):
        d = gcd(*others(coins, i))
        n = (n - n * pow(coins[i], -1, d) % d * coins[i]) // d
        coins = tuple(coin if j == i else coin // d for j, coin in enumerate(coins))
    return Payment(coins, n)


def polynomial_part(coins: Coins) -> tuple[Fraction, ...]:
    """The coefficients of the part of the number of ways that has no period, constant first."""
    total, volume = sum(coins), prod(coins)
    if len(coins) == 2:
        return Fraction(total, 2 * volume), Fraction(1, volume)
    constant = Fraction(3 * total**2 - sum(coin**2 for coin in coins), 24 * volume)
    return constant, Fraction(total, 2 * volume), Fraction(1, 2 * volume)


def periodic_parts(coins: Coins, n: int) -> list[Fraction]:
    """s_{−n}(the others; coin) for each of some pairwise coprime coins."""
    return [fourier_sum(-n, others(coins, i), coin) for i, coin in enumerate(coins)]


def ways(coins: Coins, n: int) -> int:
    """The number of ways to pay n.

    >>> ways((6, 9, 20), 100)
    5
    """
    payment = coprime_payment(coins, n)
    if payment is None or payment.n < 0:
        return 0
    coins, n = payment
    total = polynomial_value(polynomial_part(coins), n) + sum(periodic_parts(coins, n))
    assert total.denominator == 1, "a number of ways is an integer"
    return total.numerator


def largest_unpayable(coins: Coins) -> int:
    """The Frobenius number of coins with no common factor: Sylvester's formula, or Rødseth's."""
    a, b, *rest = coins
    if not rest:
        return a * b - a - b
    (c,), d = rest, gcd(a, b)
    return d * _rodseth(a // d, b // d, c) + c * (d - 1)


def _rodseth(a: int, b: int, c: int) -> int:
    """For coprime a and b.

    The continued fraction with ceilings of a/(c/b mod a) has remainders s and convergents'
    numerators p. The formula needs the two neighbours between which r = bs − cp changes sign.
    """
    s, p, r = a, 0, a * b
    next_s, next_p = c * pow(b, -1, a) % a, 1
    next_r = b * next_s - c
    while next_r > 0:
        quotient = -(-s // next_s)
        if quotient == 2:  # all three move by equal steps, for as long as the quotient stays 2
            ds, dp, dr = s - next_s, p - next_p, r - next_r
            k = min(next_s // ds, -(-next_r // dr))
            s, p, r = s - k * ds, p - k * dp, r - k * dr
            next_s, next_p, next_r = s - ds, p - dp, r - dr
        else:
            s, next_s = next_s, quotient * next_s - s
            p, next_p = next_p, quotient * next_p - p
            r, next_r = next_r, quotient * next_r - r
    return b * (s - 1) + c * (next_p - 1) - a - min(b * next_s, c * p)
