"""How many lattice points a region has, and its area. ``math.inf`` stands for infinitely many."""

from fractions import Fraction
from math import gcd, inf

from carlitz.arithmetic.cones import determinant
from carlitz.arithmetic.long_sums import long_sum
from carlitz.geometry.columns import columns
from carlitz.geometry.intersection import tightened
from carlitz.geometry.lines import dot, is_lattice_point, lift, line_through, points_between
from carlitz.geometry.region import Region

Count = int | float


def count(region: Region) -> Count:
    region = tightened(region)
    if not region.rays:
        return bounded_count(region)
    x, y = region.rays[0]
    if any(determinant((x, y), ray) for ray in region.rays):
        return inf
    # All of it runs in one direction, so it has a point only if it meets a lattice line.
    levels = [dot((-y, x), vertex) for vertex in region.vertices]
    return inf if max(levels) // 1 >= min(levels) else 0


def bounded_count(region: Region) -> int:
    """The count of a bounded closed region."""
    return sum([run.size() for run in columns(region)])


def boundary_count(region: Region) -> Count:
    """The region's own points on its relative boundary."""
    if region.dimension < 1:
        return 0
    if region.dimension == 2 and region.rays:
        for i, (a, b, c) in enumerate(region.sides):
            endless = i in (0, len(region.sides) - 1)
            if endless and i not in region.open_sides and c % gcd(a, b) == 0:
                return inf
    if region.contains_line:
        return 0
    total = sum(
        is_lattice_point(v) and region.keeps_vertex(i) for i, v in enumerate(region.vertices)
    )
    if region.dimension == 2:
        total += sum(
            points_between(p, q) for i, p, q in region.edges() if i not in region.open_sides
        )
    return total


def interior_count(region: Region) -> Count:
    """The points of the relative interior."""
    if not region.rays:
        return count(region) - boundary_count(region)
    facets = range(2 * (2 - region.dimension), len(region.sides))
    return count(region._replace(open_sides=frozenset(facets), open_corners=frozenset()))


def area(region: Region) -> Fraction | float:
    return inf if region.dimension == 2 and region.rays else long_sum(area_terms(region))


def area_terms(region: Region) -> list[Fraction]:
    """The signed areas of the triangles from the origin to each edge of a bounded region."""
    if region.dimension < 2:
        return []
    ring = [lift(vertex) for vertex in region.vertices]
    pairs = zip(ring, ring[1:] + ring[:1], strict=True)
    return [Fraction(line_through(p, q)[2], 2 * p[2] * q[2]) for p, q in pairs]


def dilated(region: Region, t: Fraction | int) -> Region:
    """t times the region, for t > 0."""
    p, q = t.numerator, t.denominator
    return region._replace(
        vertices=tuple((t * x, t * y) for x, y in region.vertices),
        sides=tuple((q * a, q * b, p * c) for a, b, c in region.sides),
    )
