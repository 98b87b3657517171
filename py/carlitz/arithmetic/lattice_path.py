"""Σ x^k y^⌊(ak + t)/b⌋, as a product along the lattice path under a line.

The path is a word in the steps "right" and "up". Euclid's algorithm rewrites that word as the
image of a shorter one, so it is a product of O(log b) powers. Nothing is divided, so the weights
may be 0, 1, roots of unity or zero divisors.
"""

from collections.abc import Callable, Iterator
from typing import TypeVar

from carlitz.arithmetic.ring import Element, Ring

T = TypeVar("T")

# A stretch of the path: what it multiplies later terms by, and earlier ones, and its own sum.
_Stretch = tuple[Element, Element, Element]


def path_factors(
    n: int, a: int, t: int, b: int, *, up: T, right: T, times: Callable[[T, T], T]
) -> Iterator[T]:
    """The word with a ``right`` for each 0 ≤ k < n, after climbing to height ⌊(ak + t)/b⌋.

    Its factors come from the last to the first. It needs n ≥ 1, a ≥ 0 and 0 ≤ t < b.

    >>> "".join(reversed([*path_factors(5, 3, 0, 5, up="U", right="r", times=str.__add__)]))
    'rrUrrUr'
    """

    def powers(squares: list[T], exponent: int) -> list[T]:
        """Factors of a power of ``squares[0]``. The squares are kept for its other powers."""
        while len(squares) < exponent.bit_length():
            squares.append(times(squares[-1], squares[-1]))
        return [squares[i] for i, bit in enumerate(bin(exponent)[:1:-1]) if bit == "1"]

    head, ups, n = [right], [up], n - 1
    shear, a = divmod(a, b)
    climbs, rest = divmod(a * n + t, b)
    while n:  # a·n + t = b·climbs + rest, and no later step multiplies two long numbers
        for factor in powers(ups, shear):
            right = times(factor, right)
        rights = [right]
        if not climbs:
            yield from powers(rights, n)
            break
        before, t = divmod(b - t - 1, a)
        after, rest = divmod(rest, a)
        head += [*powers(rights, before), ups[0]]
        yield from powers(rights, after + 1)
        shear, remainder = divmod(b, a)
        n, climbs = climbs - 1, n - shear * (climbs - 1) - before - after - 1
        a, b, rest, ups, right = remainder, a, a - 1 - rest, rights, ups[0]
    yield from reversed(head)


def sum_along_line(
    n: int, a: int, t: int, b: int, *, x: Element, y: Element, ring: Ring
) -> tuple[int, Element]:
    """Σ x^k y^⌊(ak + t)/b⌋ over 0 ≤ k < n, for n ≥ 1: the least power of y, and its cofactor.

    >>> sum_along_line(3, -1, 7, 1, x=10, y=1000, ring=Ring(None))
    (5, 1010100)
    """
    m, scale = ring.modulus, 1
    up: _Stretch = y, 1, 0
    right: _Stretch = x, 1, 1
    if a < 0:  # Walk from the right, so that the path climbs while the powers of x descend.
        a, t, right = -a, a * (n - 1) + t, (1, x, 1)
        if m is not None and ring.is_unit(x):  # a third less work
            right, scale = (ring.power(x, -1, "x"), 1, 1), pow(x.numerator, n - 1, m)

    def times(first: _Stretch, second: _Stretch) -> _Stretch:
        (later, earlier, own), (p, q, s) = first, second
        if m is None:
            return later * p, earlier * q, own * q + later * s
        return later * p % m, earlier * q % m, (own * q + later * s) % m

    lowest, t = divmod(t, b)
    suffix: _Stretch = 0, 1, 0  # nothing comes later, which spares that product
    for factor in path_factors(n, a, t, b, up=up, right=right, times=times):
        suffix = times(factor, suffix)
    return lowest, ring.reduce(scale * suffix[2])
