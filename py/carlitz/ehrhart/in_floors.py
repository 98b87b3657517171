"""A polynomial summed over a moving polygon, as a polynomial in t and in floors.

By Brion's theorem it is a signed sum over unimodular cones m·z ≥ I, n·z ≥ J. In the coordinates
i = m·z and j = n·z, a cone gives B_{a+1}(I)·B_{b+1}(J)/((a + 1)(b + 1)) for iᵃjᵇ, where the B are
Bernoulli's polynomials. The poles of two neighbouring cones cancel, and leave a term on their
common side.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from math import lcm

from carlitz.arithmetic.bernoulli import bernoulli_coefficients
from carlitz.arithmetic.cones import Point, Vector, determinant, primitive
from carlitz.arithmetic.euclid import bezout
from carlitz.arithmetic.floor_polynomials import Floor, FloorPolynomial, Product
from carlitz.ehrhart.closed_form import faces, normal_and_level, normals_between
from carlitz.geometry.inequality import Row
from carlitz.geometry.lines import dot, normal
from carlitz.geometry.region import Region
from carlitz.geometry.weighted import Weight

SignedPolygon = tuple[int, Sequence[Row]]
"""A sign, and the sides of a closed polygon. The normals of neighbours have the determinant ±1."""

UNWEIGHTED: Weight = {(0, 0): Fraction(1)}


def rings(region: Region) -> Iterator[SignedPolygon]:
    """Those that add up to the dilates of a bounded region."""
    if region.dimension == 2:
        normals = [normal(side) for side in region.sides]
        sides = [
            _through(start, inward)
            for i, start, _ in region.edges()
            for inward in (*normals_between(normals[i - 1], normals[i]), normals[i])
        ]
        yield 1, sides
    for sign, start, end in faces(region):
        x, y = (1, 0) if start == end else primitive(end[0] - start[0], end[1] - start[1])
        a, b = bezout(x, y)
        ends = (start, (-y, x)), (end, (-a, -b)), (start, (y, -x)), (start, (a, b))
        yield sign, [_through(*pair) for pair in ends]


def _through(point: Point, inward: Vector) -> Row:
    p, q = dot(inward, point).as_integer_ratio()
    return q * inward[0], q * inward[1], -p, 0


def in_floors(parts: Iterable[SignedPolygon], weight: Weight = UNWEIGHTED) -> FloorPolynomial:
    """The sum of the weight over their lattice points."""
    cleared = lcm(*(c.denominator for c in weight.values()))
    whole = {power: int(c * cleared) for power, c in weight.items()}
    degree = max(map(sum, whole), default=0)
    sums, scale = _power_sums(degree + 1)
    total: dict[Product, int] = defaultdict(int)
    for sign, rows in parts:
        sides = [*map(normal_and_level, rows)]
        floors = [Floor(-p, -r, q) for _, (p, r, q) in sides]  # these are −I and −J
        for k, (n, _) in enumerate(sides):
            (before, _), (m, _), turn = sides[k - 2], sides[k - 1], determinant(sides[k - 1][0], n)
            g, h = (turn * n[1], -turn * n[0]), (-turn * m[1], turn * m[0])
            bend = determinant(before, n) * determinant(m, before)
            table = [[0] * (degree + 3) for _ in range(degree + 3)]
            for (a, b), c in _in_basis(whole, g, h).items():
                on_side = c * (-1) ** b * bend ** (b + 1) * (scale // (b + 1))
                for i, x in enumerate(sums[a + b + 1]):
                    table[i][0] += on_side * x
                for row, x in zip(table, sums[a], strict=False):
                    for j, y in enumerate(sums[b]):
                        row[j] += c * x * y
            for i, row in enumerate(table):
                for j, c in enumerate(row):
                    if c:
                        product = (floors[k - 1],) * i + (floors[k],) * j
                        total[tuple(sorted(product))] += sign * turn * c
    found = FloorPolynomial({p: Fraction(c, cleared * scale**2) for p, c in total.items()})
    return found.replaced({f: found.floor(*f) for f in found.floors if f.m == 1})


@cache
def _power_sums(most: int) -> tuple[list[list[int]], int]:
    """B_{a+1}(−x)/(a + 1) for a = 0, …, most: integer coefficients, and their denominator."""
    rows = [
        [c * (-1) ** i / (a + 1) for i, c in enumerate(bernoulli_coefficients(a + 1))]
        for a in range(most + 1)
    ]
    scale = lcm(*(c.denominator for row in rows for c in row))
    return [[int(c * scale) for c in row] for row in rows], scale


def _in_basis(weight: Mapping[Vector, int], g: Vector, h: Vector) -> dict[Vector, int]:
    """The weight at ig + jh, as a polynomial in i and j."""

    @cache
    def monomial(x: int, y: int) -> list[int]:
        if not x + y:
            return [1]
        lower, axis = (monomial(x - 1, y), 0) if x else (monomial(x, y - 1), 1)
        return [g[axis] * u + h[axis] * v for u, v in zip([*lower, 0], [0, *lower], strict=True)]

    found: dict[Vector, int] = defaultdict(int)
    for (x, y), c in weight.items():
        for b, coefficient in enumerate(monomial(x, y)):
            found[x + y - b, b] += c * coefficient
    return found
