"""The intervals of k on which the same lines touch a moving polygon, and its closed form on each.

Brion's theorem does not mind edges of length 0. So every line that touches counts as an edge, and
one formula serves polygons, segments and points.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, cmp_to_key
from itertools import pairwise
from math import inf, lcm

from carlitz.arithmetic.cones import determinant, primitive
from carlitz.arithmetic.floor_polynomials import FloorPolynomial
from carlitz.ehrhart.closed_form import (
    Edge,
    Level,
    Monomial,
    collected,
    normal_and_level,
    normals_between,
    polygon_terms,
    value_at,
)
from carlitz.ehrhart.in_floors import in_floors
from carlitz.geometry.inequality import Row
from carlitz.geometry.lines import normal
from carlitz.systems.lattice import combined, denominators
from carlitz.systems.polyhedron import tidied

End = int | float
"""An end of an interval of integers, or ±``math.inf``."""


def around(rows: Iterable[Row]) -> list[Row]:
    """The rows that involve u or v, counterclockwise by their normals."""

    def compare(p: Row, q: Row) -> int:
        return (q[:2] > (0, 0)) - (p[:2] > (0, 0)) or p[1] * q[0] - p[0] * q[1]

    return sorted((row for row in rows if row[0] or row[1]), key=cmp_to_key(compare))


def chambers(rows: Sequence[Row]) -> Iterator[tuple[End, End, tuple[Row, ...]]]:
    """The first and last k of each interval, and the sides there, for rows that bound a polygon."""
    lines = around(rows)
    bounds = [_touching(line, rows) for line in lines]
    spans = [span(each) for each in bounds]
    # A line that comes to touch exactly at an integer is needed only after it.
    start = min([first for first, last in spans if first <= last], default=inf)
    for i, (first, last) in enumerate(spans):
        if start < first <= last and any(c > 0 and c * first + e == 0 for c, e in bounds[i]):
            spans[i] = first + 1, last
    cuts = {cut for first, last in spans if first <= last for cut in (first, last + 1)}
    for first, stop in pairwise(sorted({-inf, *cuts, inf})):
        sides = {
            normal((line[0], line[1], 0)): line
            for line, (low, high) in zip(lines, spans, strict=True)
            if low <= first and stop - 1 <= high
        }
        yield first, stop - 1, tuple(sides.values())


def _touching(line: Row, rows: Sequence[Row]) -> list[Row]:
    """Bounds on the k at which some point of the line satisfies all the rows."""
    a, b, c, e = line
    i = 0 if a else 1
    size, sign = abs(line[i]), 1 if line[i] > 0 else -1
    return solvable(
        [
            (a * row[1] - b * row[0], size * row[2] - weight * c, size * row[3] - weight * e)
            for row in rows
            for weight in [sign * row[i]]
        ]
    )


def solvable(rows: Sequence[Row]) -> list[Row]:
    """Bounds on the k at which a real s has as + ck + e ≥ 0 for all the rows (a, c, e)."""
    upper = [row for row in rows if row[0] < 0]
    pairs = [(a * d - b * c, a * f - b * e) for a, c, e in rows if a > 0 for b, d, f in upper]
    return [*((c, e) for a, c, e in rows if not a), *pairs]


def span(bounds: Sequence[Row]) -> tuple[End, End]:
    """The first and last k within the bounds."""
    if any(e < 0 for c, e in bounds if not c):
        return inf, -inf
    first = max([-(e // c) for c, e in bounds if c > 0], default=-inf)
    return first, min([e // -c for c, e in bounds if c < 0], default=inf)


class PolygonForm:
    """The closed form in k that counts between some sides."""

    degree = 2

    def __init__(self, sides: Sequence[Row]) -> None:
        self.sides = sides

    @cached_property
    def periods(self) -> list[int]:
        """For each velocity that some vertex has, the least k that makes it a lattice vector."""
        moves = []
        for i, (c, d, s, _) in enumerate(self.sides):
            a, b, p, _ = self.sides[i - 1]
            moves.append((a * d - b * c, s * b - p * d, p * c - s * a))
        return denominators(moves)

    @cached_property
    def _terms(self) -> list[Monomial]:
        return terms_of(self.sides)

    def __call__(self, k: int) -> int:
        return value_at(self._terms, k)

    def in_floors(self) -> FloorPolynomial:
        pairs = zip([self.sides[-1], *self.sides], self.sides, strict=False)
        return in_floors([(1, [side for pair in pairs for side in _unimodular(*pair)])])

    @cached_property
    def named(self) -> tuple[Monomial, ...]:
        """With a Dedekind–Rademacher sum for each vertex."""
        return collected(self._terms)


def terms_of(sides: Sequence[Row]) -> list[Monomial]:
    """The closed form in k."""
    edges, lines = [], [*map(normal_and_level, sides)]
    for i, (n, level) in enumerate(lines):
        (m, before), (o, after) = lines[i - 1], lines[i + 1 - len(lines)]
        first, second = determinant(m, n), determinant(n, o)
        parts = (-second, before), (-first, after), (determinant(m, o), level)
        edges.append(Edge(n, level, _combination(parts, first * second)))
    return polygon_terms(edges)


def _unimodular(before: Row, side: Row) -> Iterator[Row]:
    """A side, after more lines through its first vertex."""
    m, n = (before[0], before[1]), (side[0], side[1])
    for extra in normals_between(primitive(*m), primitive(*n)):
        yield from tidied([combined(determinant(extra, n), before, determinant(m, extra), side)])
    yield side


def _combination(parts: Sequence[tuple[int, Level]], divisor: int) -> Level:
    """Σ weight · level / divisor."""
    scale = lcm(*[q for _, (_, _, q) in parts]) * (1 if divisor > 0 else -1)
    slope = start = 0
    for weight, (p, r, q) in parts:
        slope, start = slope + scale // q * weight * p, start + scale // q * weight * r
    return slope, start, scale * divisor
