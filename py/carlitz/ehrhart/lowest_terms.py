"""h(z)/(1 − z^period)^order in lowest terms.

Write Φ_d for the cyclotomic polynomials, but Φ₁ = 1 − z. Then 1 − z^k is the product of the Φ_d
with d dividing k, and each Φ_d is a quotient of such binomials.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import accumulate, combinations
from math import prod
from typing import NamedTuple

from carlitz.ehrhart.dilates import Rational
from carlitz.ehrhart.period import prime_factors


class LowestTerms(NamedTuple):
    """numerator/(Π (1 − z^k) over ``binomials`` · Π Φ_d over ``cyclotomic``)."""

    numerator: tuple[Rational, ...]
    binomials: tuple[int, ...]
    cyclotomic: tuple[int, ...]


def lowest_terms(numerator: Sequence[Rational], period: int, order: int) -> LowestTerms:
    """The denominator has binomials only, whenever it is a product of binomials.

    >>> lowest_terms((1, 1), 2, 2)
    LowestTerms(numerator=(1,), binomials=(1, 2), cyclotomic=())
    """
    if not any(numerator):
        return LowestTerms((), (), ())
    numerator = numerator[: max(n for n, c in enumerate(numerator) if c) + 1]
    divisors = _divisors(period)
    poles, derivative = Counter(dict.fromkeys(divisors, order)), numerator
    roots = divisors
    for _ in range(order):  # (z·d/dz)^k h vanishes at a root for all k below its multiplicity
        folded = _folded(derivative, period)
        roots = [d for d in roots if _vanishes(_folded(folded, d))]
        poles.subtract(roots)
        derivative = [n * c for n, c in enumerate(derivative)]

    powers = Counter[int]()
    for d, left in poles.items():
        for k, sign in _as_binomials(d).items():
            powers[k] -= sign * (order - left)
    top = _times(numerator, powers)

    binomials = []
    for k in reversed(divisors):
        while all(poles[d] for d in divisors if k % d == 0):
            poles.subtract(d for d in divisors if k % d == 0)
            binomials.append(k)
    return LowestTerms(top, tuple(binomials[::-1]), tuple(poles.elements()))


def cyclotomic(d: int) -> tuple[Rational, ...]:
    """The coefficients of Φ_d, constant first.

    >>> cyclotomic(6)
    (1, -1, 1)
    """
    return _times((1,), _as_binomials(d))


def _divisors(n: int) -> list[int]:
    divisors = [1]
    for p in prime_factors(n):
        powers = [p**k for k in range(n.bit_length()) if n % p**k == 0]
        divisors = [d * power for d in divisors for power in powers]
    return sorted(divisors)


def _as_binomials(d: int) -> dict[int, int]:
    """The exponent of each 1 − z^k in Φ_d, by Möbius inversion."""
    primes = prime_factors(d)
    sizes = range(len(primes) + 1)
    return {d // prod(some): (-1) ** n for n in sizes for some in combinations(primes, n)}


def _folded(polynomial: Sequence[Rational], d: int) -> list[Rational]:
    """Modulo z^d − 1."""
    return [sum(polynomial[i::d]) for i in range(d)]


def _vanishes(folded: list[Rational]) -> bool:
    """Whether it is 0 at the primitive roots. The factors here make it 0 at just the others."""
    for p in prime_factors(len(folded)):
        k = len(folded) // p
        folded = [x - y for x, y in zip(folded, folded[k:] + folded[:k], strict=True)]
    return not any(folded)


def _times(polynomial: Sequence[Rational], powers: Mapping[int, int]) -> tuple[Rational, ...]:
    """The product with each (1 − z^k)^power, as a power series that is known to end."""
    length = len(polynomial) + sum(k * power for k, power in powers.items())
    result = [*polynomial[:length], *[0] * (length - len(polynomial))]
    for k, power in powers.items():
        for _ in range(power):
            result[k:] = [x - y for x, y in zip(result[k:], result, strict=False)]
        for _ in range(-power):
            for i in range(min(k, length)):
                result[i::k] = accumulate(result[i::k])
    return tuple(result)
