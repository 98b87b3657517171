"""The image of a region under an affine map. What strict inequalities exclude stays excluded."""

from fractions import Fraction
from typing import NamedTuple

from carlitz.arithmetic.cones import Point, Vector, primitive
from carlitz.arithmetic.digits import longer_than
from carlitz.checks import limits
from carlitz.errors import InputError
from carlitz.geometry.boundary import enclosed
from carlitz.geometry.inequality import HalfPlane, half_plane
from carlitz.geometry.intersection import clipped, generated, intersection
from carlitz.geometry.region import Region

_ZERO = Fraction(0)


class AffineMap(NamedTuple):
    """(x, y) ↦ (first · (x, y), second · (x, y)) + shift."""

    first: Point = Fraction(1), _ZERO
    second: Point = _ZERO, Fraction(1)
    shift: Point = _ZERO, _ZERO

    def direction(self, vector: Point | Vector) -> Point:
        (a, b), (c, d), (x, y) = self.first, self.second, vector
        return a * x + b * y, c * x + d * y

    def __call__(self, point: Point) -> Point:
        x, y = self.direction(point)
        return x + self.shift[0], y + self.shift[1]


def image(region: Region, f: AffineMap) -> Region:
    mapped = _image(region, f)
    if _is_too_long(mapped) and not _is_too_long(region):
        raise InputError(f"a vertex would have more than {limits.GEOMETRY_DIGITS:,} digits")
    return mapped


def _is_too_long(region: Region) -> bool:
    return any(longer_than(z, limits.GEOMETRY_DIGITS) for v in region.vertices for z in v)


def _image(region: Region, f: AffineMap) -> Region:
    (a, b), (c, d), (p, q) = f
    determinant = a * d - b * c
    if not determinant:
        return _flattened(region, f)
    if region.closed and not region.rays:
        return enclosed([f(vertex) for vertex in region.vertices])

    def moved(plane: HalfPlane) -> HalfPlane:
        m, n = (plane.a * d - plane.b * c) / determinant, (plane.b * a - plane.a * b) / determinant
        return half_plane(m, n, plane.c - m * p - n * q, plane.strict)

    return intersection([moved(plane) for plane in region.half_planes()])


def _flattened(region: Region, f: AffineMap) -> Region:
    """The image lies on a line and has no gaps, so only its ends are in question."""
    rays = [primitive(x, y) for x, y in map(f.direction, region.rays) if x or y]
    closure = generated([f(vertex) for vertex in region.vertices], rays)
    if region.closed or closure.dimension < 1 or closure.contains_line:
        return closure

    def is_reached(end: Point) -> bool:
        rows = zip((f.first, f.second), f.shift, end, strict=True)
        fibre = [half_plane(s * a, s * b, s * (c - z)) for (a, b), c, z in rows for s in (1, -1)]
        return clipped(region, fibre).dimension >= 0

    missed = (
        closure.sides_at(i)[0] for i, end in enumerate(closure.vertices) if not is_reached(end)
    )
    return closure._replace(open_sides=frozenset(missed))
