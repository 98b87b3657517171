"""The sum over a solid's cones, multiplied out as a polynomial in k and in floors."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import count, repeat
from math import comb, lcm

from carlitz.arithmetic.floor_polynomials import FloorPolynomial, Product
from carlitz.geometry.inequality import Row
from carlitz.systems.barvinok import Cone, unimodular_cones
from carlitz.systems.budget import Work, spend
from carlitz.systems.lattice import Integers, Lattice, inner
from carlitz.systems.simplex import Tableau
from carlitz.systems.todd import ConeSum

_Terms = dict[Product, int]


class Expansion:
    """The formulas of one moving solid. A vertex serves many chambers, so its part is kept."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self._rows, self._dimension = rows, len(rows[0]) - 2
        self._edges: dict[Integers, set[Integers]] = {}
        self._parts: dict[tuple[Integers, Integers], tuple[_Terms, int]] = {}

    def polynomial(self, vertices: Sequence[Tableau]) -> FloorPolynomial:
        """Its coefficients may depend on the direction λ, so a short one is taken."""
        vertices = [vertex.in_order() for vertex in vertices]
        edges = {edge for vertex in vertices for edge in self._edges_at(vertex)}
        direction = _short_direction(edges, self._dimension)
        terms, scale = _total([self._part(vertex, direction) for vertex in vertices])
        spend(Work.FORMULA, 30 * len(terms), scale)
        return FloorPolynomial({product: Fraction(c, scale) for product, c in terms.items()})

    def _edges_at(self, vertex: Tableau) -> set[Integers]:
        """Those of its unimodular cones. An edge's slopes along the axes are its coordinates."""
        if vertex.basis not in self._edges:
            axes = Lattice.whole(self._dimension).basis
            along = (unimodular_cones(vertex, self._rows, axis) for axis in axes)
            coordinates = ([b for _, slopes, *_ in cones for b in slopes] for cones in along)
            self._edges[vertex.basis] = {*zip(*coordinates, strict=True)}
        return self._edges[vertex.basis]

    def _part(self, vertex: Tableau, direction: Integers) -> tuple[_Terms, int]:
        if (key := (vertex.basis, direction)) not in self._parts:
            cones = [*unimodular_cones(vertex, self._rows, direction)]
            todd = ConeSum(cones)
            numerators = zip(*todd.numerators, strict=True)
            tops = map(_substituted, numerators, map(_exponent, cones), repeat(self._dimension))
            self._parts[key] = _total([*zip(tops, todd.denominators, strict=True)])
        return self._parts[key]


def _total(fractions: Sequence[tuple[_Terms, int]]) -> tuple[_Terms, int]:
    """The sum of some polynomials over integers, over a common denominator."""
    scale = lcm(*{denominator for _, denominator in fractions})
    total: _Terms = defaultdict(int)
    for terms, denominator in fractions:
        spend(Work.FORMULA, len(terms) * (6 + scale.bit_length() // 100))
        weight = scale // denominator
        for product, c in terms.items():
            total[product] += weight * c
    return {product: c for product, c in total.items() if c}, scale


def _exponent(cone: Cone) -> _Terms:
    """m = Σ (2⌈level⌉ − 1)·slope."""
    _, slopes, rates, starts, q = cone
    spend(Work.FORMULA, 60 * len(slopes))
    m: _Terms = defaultdict(int, {(): -sum(slopes)})
    for b, p, r in zip(slopes, rates, starts, strict=True):
        for product, c in FloorPolynomial.floor(p, r + q - 1, q).terms.items():
            m[product] += 2 * b * int(c)
    return {product: c for product, c in m.items() if c}


def _short_direction(edges: Iterable[Integers], dimension: int) -> Integers:
    """Each entry in turn is the least that no edge which ends there is perpendicular to."""
    direction: list[int] = []
    for j in range(dimension):
        ending = [edge for edge in edges if edge[j] and not any(edge[j + 1 :])]
        ratios = (divmod(-inner(direction, edge), edge[j]) for edge in ending)
        barred = {x for x, rest in ratios if not rest}
        direction.append(next(x for size in count() for x in (size, -size) if x not in barred))
    return tuple(direction)


def _substituted(numerators: Sequence[int], m: _Terms, degree: int) -> _Terms:
    """Σ numerators[i]·m^(degree − 2i), by Horner's rule."""
    spend(Work.FORMULA, 9 * len(m) * comb(degree + len(m), degree), max(m.values(), default=0))
    value: _Terms = {(): numerators[0]}
    for power in range(1, degree + 1):
        earlier, value = value, defaultdict(int)
        for factor, b in m.items():
            for product, c in earlier.items():
                value[tuple(sorted(product + factor))] += b * c
        if power % 2 == 0:
            value[()] += numerators[power // 2]
    return value
