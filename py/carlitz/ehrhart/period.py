"""The least period of an Ehrhart function: proved, or not claimed."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import islice
from math import gcd, isqrt, lcm

from carlitz.arithmetic.digits import brief
from carlitz.ehrhart.closed_form import Monomial
from carlitz.ehrhart.tabulation import coefficient, scaled_coefficients
from carlitz.errors import InputError
from carlitz.geometry.lines import dot, normal
from carlitz.geometry.region import Region

_WITNESSES = 24
_EXHAUSTIVE_WORK = 400_000
_TRIAL_DIVISORS = 100_000

# Miller–Rabin with these bases is a proof below the bound (Sorenson and Webster).
_BASES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)
_PROVEN_BELOW = 3_317_044_064_679_887_385_961_981


class OutOfReachError(Exception):
    """Deciding this would take too long."""


def denominator(region: Region) -> int:
    """The least t that makes every vertex a lattice point. The period divides it."""
    return _lcm({z.denominator for vertex in region.vertices for z in vertex})


def _lcm(numbers: Iterable[int]) -> int:
    values = list(numbers)
    while len(values) > 2:  # pairwise, so that long numbers meet only near the end
        values = [lcm(*values[i : i + 2]) for i in range(0, len(values), 2)]
    return lcm(*values)


def least_period(
    multiple: int, divisor: int, is_period: Callable[[int], bool], parts: Iterable[int] = ()
) -> int:
    """Narrow the gap between a known divisor and a known multiple, one prime at a time.

    ``parts`` are numbers with the primes of that gap, if they are easier to factor than it is.
    """
    period = multiple
    try:
        for prime in (p for part in parts or [multiple // divisor] for p in prime_factors(part)):
            while period // divisor % prime == 0 and is_period(period // prime):
                period //= prime
    except OutOfReachError:
        raise InputError(
            f"the least period is out of reach: it divides {brief(multiple)}"
            + (f" and is a multiple of {brief(divisor)}" if divisor > 1 else "")
        ) from None
    return period


def known_divisor(region: Region, area: Fraction) -> int:
    """A divisor of the least period of the count."""
    if region.dimension < 2:
        # A closed face has its largest constant term only where its ends are lattice points.
        return denominator(region) if region.closed else 1
    # The linear coefficient of a closed polygon is largest exactly at the multiples of m, where
    # every edge's line meets the lattice.
    m = _lcm({dot(normal(region.sides[i]), start).denominator for i, start, _ in region.edges()})
    # For a period P, the counts give the integer e(m + P) − e(m) − e(P) + e(0) = 2·area·m·P.
    from_area = (2 * m * area).denominator
    return lcm(m, from_area) if region.closed else from_area


def witnesses(cycle: int) -> Iterator[int]:
    """Residues at which to try a shift first: some small ones, and some spread over the cycle."""
    for k in range(min(cycle, _WITNESSES)):
        yield k if k < _WITNESSES // 2 else k * (cycle * 618_033_989 // 10**9) % cycle


def is_period(terms: Sequence[Monomial], shift: int, cofactor: int) -> bool:
    """Whether a closed form repeats after ``shift``, if its terms do after shift·cofactor."""
    part = 1  # only the cofactor's primes can keep a term's period from dividing the long shift
    while (common := gcd(shift // part, cofactor)) > 1:
        part *= common
    moving = [term for term in terms if part % gcd(term.period, part * cofactor)]
    cycle = _lcm({term.period for term in moving})
    shift %= cycle
    for t in witnesses(cycle):
        if any(coefficient(moving, n, t) != coefficient(moving, n, t + shift) for n in (1, 0)):
            return False
    if cycle * len(moving) > _EXHAUSTIVE_WORK:
        raise OutOfReachError
    for degree in (0, 1):
        values = list(islice(scaled_coefficients(moving, degree)[0], cycle))
        if values != values[shift:] + values[:shift]:
            return False
    return True


def prime_factors(n: int) -> list[int]:
    """Each once, in order. Those past trial division are out of reach, unless there is just one."""
    primes, bound = [], min(isqrt(n) + 1, _TRIAL_DIVISORS)
    composite = bytearray(bound)
    for p in range(2, bound):
        if p * p > n:
            break
        if not composite[p]:
            composite[p::p] = b"\1" * len(composite[p::p])
            if n % p == 0:
                primes.append(p)
            while n % p == 0:
                n //= p
    if n >= _TRIAL_DIVISORS**2 and not _is_proven_prime(n):
        raise OutOfReachError
    return [*primes, n] if n > 1 else primes


def _is_proven_prime(n: int) -> bool:
    if n >= _PROVEN_BELOW:
        return False
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(
        pow(base, odd, n) == 1 or any(pow(base, odd << k, n) == n - 1 for k in range(twos))
        for base in _BASES
    )
