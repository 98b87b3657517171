"""The Ehrhart function as a polynomial in t, sawtooth functions and Dedekind–Rademacher sums.

docs/mathematics.md states the formula. Here ψ(x) = {x} − 1/2, which is −1/2 at integers.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import gcd, lcm, prod
from typing import NamedTuple

from carlitz.arithmetic.cones import (
    Point,
    Vector,
    adapted_basis,
    determinant,
    primitive,
    unimodular_cones,
)
from carlitz.arithmetic.euclid import bezout, scaled_shifted_sum
from carlitz.arithmetic.reals import balanced_sum
from carlitz.geometry.inequality import Row
from carlitz.geometry.lines import dot, normal
from carlitz.geometry.region import Region

_SHORT_BITS = 600

Level = tuple[int, int, int]
"""(p, r, q) for (pt + r)/q, with q > 0. A dilate has r = 0."""


class Corner(NamedTuple):
    """r_τ(a, d) − ((τ/d))/2 at τ = a⌈first⌉ − ⌈second⌉ + 1/2."""

    a: int
    d: int
    first: Level
    second: Level
    period: int

    def scaled_value(self, t: int) -> int:
        """12d times the value."""
        a, d, (p1, r1, q1), (p2, r2, q2), _ = self
        shift = ((-t * p2 - r2) // q2 - a * ((-t * p1 - r1) // q1)) % d
        return scaled_shifted_sum(a, d, shift, True) - 3 * (2 * shift + 1 - d)


class Monomial(NamedTuple):
    """coefficient · t^degree · Π ψ(w) over ``saws`` · ``corner``."""

    coefficient: Fraction
    degree: int
    saws: tuple[Level, ...]
    corner: Corner | None

    @property
    def period(self) -> int:
        return self.corner.period if self.corner else lcm(*(q for _, _, q in self.saws))

    @property
    def scale(self) -> int:
        """A denominator of its coefficient of t^degree, for every t."""
        inner = 12 * self.corner.d if self.corner else prod(2 * q for _, _, q in self.saws)
        return self.coefficient.denominator * inner

    def scaled_value(self, t: int) -> int:
        """``scale`` times its coefficient of t^degree."""
        value = self.coefficient.numerator
        for p, r, q in self.saws:
            value *= 2 * ((p * t + r) % q) - q
        return value * self.corner.scaled_value(t) if self.corner else value


class _Collector:
    """Gathers terms, folds constant factors, and adds like terms while they are short."""

    def __init__(self) -> None:
        self._done: list[Monomial] = []
        self._sums: dict[tuple[int, tuple[Level, ...]], tuple[int, int]] = {}

    def terms(self) -> list[Monomial]:
        sums = self._sums.items()
        return [Monomial(Fraction(p, q), *key, None) for key, (p, q) in sums if p] + self._done

    def add(self, top: int, bottom: int, degree: int = 0, *levels: Level) -> None:
        """top/bottom · t^degree · Π ψ(−level), for levels whose p and q are coprime."""
        if not top:
            return
        saws = []
        for p, r, q in levels:
            if q == 1:
                bottom *= -2
            else:
                saws.append((-p % q, -r % q, q))
        saws.sort()
        key = degree, tuple(saws)
        p, q = self._sums.get(key, (0, 1))
        if bottom.bit_length() + q.bit_length() < _SHORT_BITS:
            self._sums[key] = p * bottom + top * q, q * bottom
        else:
            self._done.append(Monomial(Fraction(top, bottom), *key, None))

    def add_corner(self, sign: int, corner: Corner) -> None:
        if corner.period == 1:
            self.add(sign * corner.scaled_value(0), 12 * corner.d)
        else:
            self._done.append(Monomial(Fraction(sign), 0, (), corner))

    def add_if_divisible(self, m: int, value: Fraction, degree: int, *levels: Level) -> None:
        """Add a term only where m divides t, which is where ψ(t/m) + ψ(−t/m) is −1 and not 0."""
        for level in ((-1, 0, m), (1, 0, m)):
            self.add(-value.numerator, value.denominator, degree, level, *levels)


def collected(terms: Iterable[Monomial]) -> tuple[Monomial, ...]:
    return tuple(collecting(terms))


def collecting(terms: Iterable[Monomial]) -> Iterator[Monomial]:
    """The same function with like terms added, highest degree first and corners last.

    The area and the constant term can be as long as all the vertices together, so this is the
    one step that is not linear in their number.
    """
    like, corners = defaultdict(list), []
    for term in terms:
        if term.corner:
            corners.append(term)
        else:
            like[term.degree, term.saws].append(term.coefficient)
    ordered = sorted(like.items(), key=lambda item: (-item[0][0], len(item[0][1])))
    summed = (Monomial(balanced_sum(parts), *key, None) for key, parts in ordered)
    yield from (term for term in summed if term.coefficient)
    yield from corners


def value_at(terms: Sequence[Monomial], t: int) -> int:
    """The value of a closed form, whose terms add up to an integer.

    Each term is rounded down in fixed point, and together they lose less than 2⁻³². Rounding up
    then gives that integer exactly, with no common denominator.
    """
    bits = len(terms).bit_length() + 32
    powers = 1 << bits, t << bits, t * t << bits
    total = sum([term.scaled_value(t) * powers[term.degree] // term.scale for term in terms])
    value, lost = divmod(-total, 1 << bits)
    assert lost <= len(terms), "an Ehrhart function takes integer values"
    return -value


def closed_form(region: Region) -> tuple[Monomial, ...]:
    """O(vertices) terms for a bounded region, each from one edge or corner."""
    terms = _Collector()
    whole = polygon_terms(list(_edges(region))) if region.dimension == 2 else []
    for face in faces(region):
        _add_face(terms, *face)
    return (*whole, *terms.terms())


def faces(region: Region) -> Iterator[tuple[int, Point, Point]]:
    """Closed segments and points, with signs: all that a region has beside a closed polygon."""
    if region.dimension in (0, 1):
        yield 1, region.vertices[0], region.vertices[-1]
    if region.dimension == 2:
        for i, start, end in region.edges():
            if i in region.open_sides:
                yield from ((-1, start, end), (1, start, start), (1, end, end))
    for i, vertex in enumerate(region.vertices):
        if not region.keeps_vertex(i):
            yield -1, vertex, vertex


class Edge(NamedTuple):
    """It lies where inward·z = level. The level's p and q are coprime; the length may be 0."""

    inward: Vector
    level: Level
    length: Level


def normal_and_level(side: Row) -> tuple[Vector, Level]:
    """A side that moves with t, as normal·z ≥ level with a primitive normal."""
    a, b, c, e = side
    g = gcd(a, b)
    return (a // g, b // g), (-c, -e, g)


def normals_between(m: Vector, n: Vector) -> Iterator[Vector]:
    """Those of the edges of length 0 that make the corner from m to n unimodular."""
    *cones, _ = unimodular_cones((Fraction(0), Fraction(0)), m, n)
    return ((-y, x) if x * q > y * p else (y, -x) for _, _, ((x, y), (p, q)) in cones)


def dilating(x: Fraction) -> Level:
    return x.numerator, 0, x.denominator


def _edges(region: Region) -> Iterator[Edge]:
    normals = [normal(side) for side in region.sides]
    for i, start, end in region.edges():
        a, b = normals[i]
        length = (end[0] - start[0]) / b if b else (start[1] - end[1]) / a
        yield Edge((a, b), dilating(dot((a, b), start)), dilating(length))


def polygon_terms(edges: Sequence[Edge]) -> list[Monomial]:
    """The lattice points of a closed polygon whose edges, counterclockwise, move with t."""
    terms = _Collector()
    indices = [determinant(edges[i - 1].inward, edge.inward) for i, edge in enumerate(edges)]
    for i, (inward, level, (slope, start, scale)) in enumerate(edges):
        before, after = edges[i - 1], i + 1 - len(edges)
        p, r, q = level
        # The triangle on this edge, with its tip at the origin.
        terms.add(-p * slope, 2 * q * scale, 2)
        terms.add(-p * start - r * slope, 2 * q * scale, 1)
        terms.add(-r * start, 2 * q * scale)

        terms.add(-slope, scale, 1, level)
        terms.add(-start, scale, 0, level)

        # The edge's κ·B₂/2, where B₂ = ψ² − 1/12.
        bend = determinant(edges[after].inward, before.inward)
        terms.add(bend, 2 * indices[i] * indices[after], 0, level, level)
        terms.add(-bend, 24 * indices[i] * indices[after])

        terms.add(1, indices[i], 0, before.level, level)
        if abs(indices[i]) > 1:
            _, a, d = adapted_basis(before.inward, inward)
            terms.add_corner(indices[i] // d, _corner(a, d, before.level, level))
    return terms.terms()


def _corner(a: int, d: int, first: Level, second: Level) -> Corner:
    """Its period is the least step of t that moves the vertex by a lattice vector."""
    step = lcm(first[2], second[2])
    shift = a * first[0] * (step // first[2]) - second[0] * (step // second[2])
    return Corner(a, d, first, second, step * (d // gcd(d, shift)))


def _add_face(terms: _Collector, sign: int, start: Point, end: Point) -> None:
    """A closed segment or a point."""
    if start == end:
        terms.add_if_divisible(lcm(start[0].denominator, start[1].denominator), Fraction(sign), 0)
        return
    x, y = primitive(end[0] - start[0], end[1] - start[1])
    m = dot((-y, x), start).denominator
    along = bezout(x, y)
    low, high = dot(along, start), dot(along, end)
    # ⌊t·high⌋ − ⌈t·low⌉ + 1 points, once the line meets the lattice.
    terms.add_if_divisible(m, sign * (high - low), 1)
    terms.add_if_divisible(m, Fraction(-sign), 0, dilating(-high))
    terms.add_if_divisible(m, Fraction(-sign), 0, dilating(low))
