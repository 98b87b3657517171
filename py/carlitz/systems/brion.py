"""Brion's theorem: the lattice points of a bounded polyhedron are the sum of its vertices' cones.

As the parameter moves, a vertex keeps its cones, and only their levels move. So the same sum is a
formula in the parameter, for as long as the same sides meet.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property
from itertools import chain, count, islice
from math import isqrt
from typing import TypeVar

from carlitz.arithmetic.floor_polynomials import FloorPolynomial
from carlitz.geometry.inequality import Row
from carlitz.systems.barvinok import Cone, unimodular_cones
from carlitz.systems.budget import Work, spend
from carlitz.systems.expansion import Expansion
from carlitz.systems.lattice import Integers, denominators
from carlitz.systems.simplex import Tableau
from carlitz.systems.todd import ConeSum, PoleError, total

_BATCH = 1000

_Result = TypeVar("_Result")


def solid_count(rows: Sequence[Row], dimension: int) -> int:
    """The lattice points at k = 0. Cones are forgotten once they are added."""
    start, contradiction = Tableau.of(rows, dimension).settled()

    def along(direction: Integers) -> int:
        cones = (unimodular_cones(vertex, rows, direction) for vertex in start.walk())
        return total(_batches(chain.from_iterable(cones)), 0)

    return _generically(along, dimension) if contradiction is None else 0


class Solid:
    """A bounded polyhedron that moves with k. It keeps the cones of the vertices that it meets."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self.rows, self.dimension = rows, len(rows[0]) - 2
        self.expansion = Expansion(rows)
        self._known: dict[tuple[frozenset[int], Integers], list[Cone]] = {}

    def cones(self, vertex: Tableau, direction: Integers) -> list[Cone]:
        key = frozenset(vertex.basis), direction
        if key not in self._known:
            self._known[key] = [*unimodular_cones(vertex, self.rows, direction)]
        return self._known[key]


class SolidForm:
    """The closed form in k that counts a solid while it has these vertices."""

    named = ()

    def __init__(self, solid: Solid, vertices: Sequence[Tableau]) -> None:
        self._solid, self._vertices, self.degree = solid, vertices, solid.dimension

    @cached_property
    def periods(self) -> list[int]:
        """For each velocity that some vertex has, the least k that makes it a lattice vector."""
        moves = ((scale, *columns[-2][-self.degree :]) for columns, _, scale in self._vertices)
        return denominators(moves)

    @cached_property
    def _sums(self) -> list[ConeSum]:
        def along(direction: Integers) -> list[ConeSum]:
            return [*_batches(c for v in self._vertices for c in self._solid.cones(v, direction))]

        return _generically(along, self.degree)

    def __call__(self, k: int) -> int:
        for cones in self._sums:
            steps = (len(cones.denominators) + 8) * 5 * self.degree
            spend(Work.VALUES, steps, k * cones.longest_slope)
        return total(self._sums, k)

    def in_floors(self) -> FloorPolynomial:
        return self._solid.expansion.polynomial(self._vertices)


def _batches(cones: Iterator[Cone]) -> Iterator[ConeSum]:
    while batch := [*islice(cones, _BATCH)]:
        _, slopes, _, starts, _ = batch[-1]
        spend(Work.CONES, len(batch) * 5 * len(slopes), max(map(abs, starts)))
        yield ConeSum(batch)


def _generically(along: Callable[[Integers], _Result], dimension: int) -> _Result:
    """Try ever longer directions, until one is perpendicular to no edge."""
    bits = 28
    while True:
        try:
            return along(_direction(dimension, bits))
        except PoleError:
            bits *= 2


@cache
def _direction(dimension: int, bits: int) -> Integers:
    """It tends to the square roots of the primes, which no integer vector is perpendicular to."""
    primes = (p for p in count(2) if all(p % q for q in range(2, p)))
    return tuple(isqrt(p << 2 * bits) for p in islice(primes, dimension))
