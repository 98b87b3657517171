"""A Carlitz polynomial, as the lattice points on or just below a line."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from carlitz.arithmetic.cones import Vector, primitive, unimodular_cones
from carlitz.arithmetic.lattice_path import sum_along_line
from carlitz.arithmetic.ring import Element, Ring
from carlitz.dedekind.terms import Term


class Staircase(NamedTuple):
    """Σ u^⌊(ka + t)/b⌋ v^k, over ``length`` integers k from s."""

    a: int
    b: int
    s: int
    t: int
    length: int

    def height(self, k: int) -> int:
        return (self.a * k + self.t) // self.b

    def exponents(self) -> Iterator[Vector]:
        """Each term as (exponent of u, exponent of v), by rising power of v."""
        return ((self.height(k), k) for k in range(self.s, self.s + self.length))

    def short_terms(self) -> Iterator[Term]:
        """The endless staircase from s, less the one from where this one stops."""
        if not self.length:
            return
        if self.b - self.length in (0, 1):  # the second is a shift of the first, but for one term
            yield from self._endless(1, self.s, [(self.a, self.b)])
            for k in range(self.s + self.length, self.s + self.b):
                yield Term(-1, (self.height(k), k))
        else:
            yield from self._endless(1, self.s, [])
            yield from self._endless(-1, self.s + self.length, [])

    def _endless(self, weight: int, start: int, factors: list[Vector]) -> Iterator[Term]:
        """The cone of points on or above the staircase, times (1 − u) and more such factors."""
        apex = Fraction(self.a * start + self.t - self.b + 1, self.b), Fraction(start)
        for sign, (i, k), generators in unimodular_cones(apex, (0, 1), primitive(self.b, -self.a)):
            numerator, denominator = [(1, 0), *factors], []
            for p, q in generators:
                if (q, p) < (0, 0):  # 1/(1 − 1/z) = −z/(1 − z)
                    p, q = -p, -q
                    sign, i, k = -sign, i + p, k + q
                if (p, q) in numerator:
                    numerator.remove((p, q))
                else:
                    denominator.append((p, q))
            yield Term(weight * sign, (i, k), tuple(denominator), tuple(numerator))

    def value(self, u: Element, v: Element, ring: Ring) -> Element:
        if not self.length:
            return 0
        last = self.s + self.length - 1
        low, high = sorted((self.height(self.s), self.height(last)))
        ring.require_room(
            (u, max(high, 0) - min(low, 0), "u"), (v, max(last, 0) - min(self.s, 0), "v")
        )
        corner = ring.power(u, low, "u") * ring.power(v, self.s, "v")
        shift = self.a * self.s + self.t
        return corner * sum_along_line(self.length, self.a, shift, self.b, x=v, y=u, ring=ring)[1]
