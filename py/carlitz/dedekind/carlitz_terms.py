"""Rational functions with a Carlitz polynomial as a factor: the terms of the paper's formulas."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from carlitz.arithmetic.cones import Vector
from carlitz.arithmetic.ring import Element, Ring
from carlitz.dedekind.staircase import Staircase
from carlitz.dedekind.terms import Term
from carlitz.errors import InputError

Laurent = dict[Vector, int]
"""The non-zero coefficients of a Laurent polynomial."""

Substitution = tuple[Vector, Vector]
"""The monomials put in for a polynomial's u and v."""

SAME: Substitution = (1, 0), (0, 1)
SWAPPED: Substitution = (0, 1), (1, 0)


def substitute(exponents: Vector, substitution: Substitution) -> Vector:
    (a, b), (c, d) = substitution
    i, j = exponents
    return a * i + c * j, b * i + d * j


def substitute_term(term: Term, substitution: Substitution) -> Term:
    return Term(
        term.sign,
        substitute(term.exponent, substitution),
        tuple(substitute(d, substitution) for d in term.denominator),
        tuple(substitute(n, substitution) for n in term.numerator),
    )


class CarlitzTerm(NamedTuple):
    """``factor`` times ``polynomial``, if there is one, at the monomials ``arguments``."""

    factor: Term
    polynomial: Staircase | None = None
    arguments: Substitution = SAME

    @property
    def size(self) -> int:
        """How many terms its polynomial has."""
        return self.polynomial.length if self.polynomial else 1

    def times(self, sign: int) -> "CarlitzTerm":
        return self._replace(factor=self.factor._replace(sign=sign * self.factor.sign))

    def substituted(self, substitution: Substitution) -> "CarlitzTerm":
        u, v = (substitute(argument, substitution) for argument in self.arguments)
        return CarlitzTerm(substitute_term(self.factor, substitution), self.polynomial, (u, v))

    def points(self) -> Iterator[Vector]:
        """The exponents of the polynomial times the factor's monomial."""
        i, j = self.factor.exponent
        for term in self.polynomial.exponents() if self.polynomial else [(0, 0)]:
            x, y = substitute(term, self.arguments)
            yield i + x, j + y

    def evaluate(self, x: Element, y: Element, ring: Ring, names: tuple[str, str]) -> Element:
        """The value at a point where no denominator vanishes."""

        def z(exponents: Vector) -> Element:
            first, second = map(ring.power, (x, y), exponents, names)
            return ring.reduce(first * second)

        result = self.factor.sign * z(self.factor.exponent)
        for n in self.factor.numerator:
            result *= 1 - z(n)
        for d in self.factor.denominator:
            if not ring.is_unit(gap := 1 - z(d)):
                raise InputError("this is a pole of one of the terms")
            result *= ring.power(gap, -1, names[0])
        if self.polynomial:
            result *= self.polynomial.value(z(self.arguments[0]), z(self.arguments[1]), ring)
        return ring.reduce(result)


def expand(terms: Iterable[CarlitzTerm], denominator: Iterable[Vector] = ()) -> Laurent:
    """The sum times Π(1 − z^d), which must clear every denominator up to the sign of d."""
    common = list(denominator)
    total: Counter[Vector] = Counter()
    for term in terms:
        part = dict.fromkeys(term.points(), term.factor.sign)
        factors = common.copy()
        for p, q in term.factor.denominator:
            if (p, q) in factors:
                factors.remove((p, q))
            else:  # (1 − 1/z)/(1 − z) = −1/z
                factors.remove((-p, -q))
                part = {(i - p, j - q): -c for (i, j), c in part.items()}
        for p, q in chain(factors, term.factor.numerator):
            for (i, j), c in list(part.items()):
                part[i + p, j + q] = part.get((i + p, j + q), 0) - c
        total.update(part)
    return {exponents: c for exponents, c in sorted(total.items()) if c}
