"""The integer solutions of equations and congruences: a point, and a basis in Hermite's form."""

from collections.abc import Iterable, Sequence
from math import gcd
from operator import mul
from typing import NamedTuple

from carlitz.arithmetic.euclid import bezout
from carlitz.geometry.inequality import Row
from carlitz.systems.budget import Work, spend

Integers = tuple[int, ...]


def inner(v: Sequence[int], w: Sequence[int]) -> int:
    return sum(map(mul, v, w))


def combined(a: int, v: Integers, b: int, w: Integers) -> Integers:
    return tuple([a * x + b * y for x, y in zip(v, w, strict=True)])


def denominators(points: Iterable[Integers]) -> list[int]:
    """The least denominator of each distinct point, of some given as (q, *x) for x/q, q > 0."""
    distinct = {tuple([x // g for x in point]) for point in points for g in [gcd(*point)]}
    return [point[0] for point in distinct]


class Lattice(NamedTuple):
    """point + ℤ·basis. For ``where``, each vector must begin with more zeros than the last."""

    point: Integers
    basis: tuple[Integers, ...]

    @classmethod
    def whole(cls, dimension: int) -> "Lattice":
        zeros = (0,) * dimension
        return cls(zeros, tuple((*zeros[:i], 1, *zeros[i + 1 :]) for i in range(dimension)))

    def where(self, row: Integers, modulus: int = 0) -> "Lattice | None":
        """The points with row·(*x, 1) ≡ 0, if there are any. Modulo 0 is equality.

        >>> Lattice.whole(3).where((6, 9, 20, -100))
        Lattice(point=(0, 0, 5), basis=((1, 6, -3), (0, 20, -9)))
        """
        # Among the vectors read so far, ``pivot`` changes the left side least: by ``least``.
        pivot, least, kept = (0,) * len(self.point), modulus, []
        for vector in reversed(self.basis):
            if not (change := inner(row, vector)):
                kept.append(vector)
            elif not least:
                pivot, least = vector, change
            else:
                g = gcd(least, change)
                p, q = least // g, change // g
                kept.append(combined(p, vector, -q, pivot))
                x, y = bezout(p, q)
                pivot, least = combined(x, pivot, y, vector), g
        error = inner(row, (*self.point, 1))
        steps, rest = divmod(error, least) if least else (0, error)
        return None if rest else _hermite(combined(1, self.point, -steps, pivot), kept[::-1])

    def restricted(self, rows: Iterable[Row]) -> list[Row]:
        """The same inequalities in the coordinates of its basis."""
        vectors = (*self.basis, (*self.point, 1))
        return [tuple([sum(map(mul, row, vector)) for vector in vectors]) for row in rows]

    def holding(self, part: "Lattice") -> "Lattice":
        """A part of it that is given in the coordinates of its basis."""
        columns = list(zip(*self.basis, strict=True))
        shift, *basis = (
            tuple(inner(weights, column) for column in columns)
            for weights in (part.point, *part.basis)
        )
        return _hermite(combined(1, self.point, 1, shift), basis)


def _hermite(point: Integers, echelon: list[Integers]) -> Lattice:
    """Make each leading entry positive and reduce those above it, which keeps them all short."""
    rows = [point]
    for vector in echelon:
        column = _leading(vector)
        if vector[column] < 0:
            vector = tuple([-x for x in vector])
        rows = [combined(1, row, -(row[column] // vector[column]), vector) for row in rows]
        rows.append(vector)
    return Lattice(rows[0], tuple(rows[1:]))


def echelon_basis(vectors: Sequence[Integers]) -> tuple[Integers, ...]:
    """A basis of the lattice that some vectors span, in Hermite's form.

    >>> echelon_basis([(4, 0), (6, 3), (2, 0)])
    ((2, 0), (0, 3))
    """
    basis: tuple[Integers, ...] = ()
    for vector in vectors:
        leading = {_leading(row): row for row in basis}
        while any(vector) and (other := leading.get(i := _leading(vector))):
            spend(Work.VERTICES, 4 * len(vector) * len(basis), vector[i])
            g = gcd(other[i], vector[i])
            p, q = other[i] // g, vector[i] // g
            x, y = bezout(p, q)
            leading[i], vector = combined(x, other, y, vector), combined(p, vector, -q, other)
        if any(vector):
            leading[_leading(vector)] = vector
        basis = _hermite((0,) * len(vector), [leading[i] for i in sorted(leading)]).basis
    return basis


def _leading(vector: Integers) -> int:
    return next(i for i, x in enumerate(vector) if x)


def shortest_basis(v: Integers, w: Integers) -> tuple[Integers, Integers]:
    """The two shortest independent vectors of the lattice ℤv + ℤw, by Lagrange's reduction.

    >>> shortest_basis((1, 6, -3), (0, 20, -9))
    ((-3, 2, 0), (4, 4, -3))
    """
    while True:
        norm = inner(v, v)
        w = combined(1, w, -((2 * inner(v, w) + norm) // (2 * norm)), v)
        if inner(w, w) >= norm:
            return v, w
        v, w = w, v
