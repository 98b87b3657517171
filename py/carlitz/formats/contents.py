"""What a reader finds in a file, as the text of Polygon's arguments."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from carlitz import limits
from carlitz.arithmetic.cones import Point, Vector, primitive
from carlitz.arithmetic.digits import longer_than
from carlitz.errors import InputError, blame
from carlitz.formats.decoding import UNREADABLE
from carlitz.geometry.boundary import convex_hull
from carlitz.geometry.intersection import generated
from carlitz.geometry.lines import HalfPlane, half_plane
from carlitz.geometry.region import Region
from carlitz.parsing.inequalities import inequalities_text, require_size
from carlitz.parsing.lists import too_many
from carlitz.parsing.numbers import as_rational
from carlitz.parsing.operations import too_long
from carlitz.parsing.points import points_text

Row: TypeAlias = Sequence[Fraction]
"""Homogeneous coordinates, with the constant term or the denominator last."""


class Contents(NamedTuple):
    parameters: dict[str, str]
    description: str


def entry(text: str, place: str, digits: int = limits.SUM_DIGITS) -> Fraction:
    """One number of a file."""
    with blame(None, place):
        if UNREADABLE in text:
            raise InputError(
                "a number has a character that is not UTF-8; save the file as UTF-8, "
                "or name its encoding, such as cp1252"
            )
        return as_rational(text, None, digits)


def wrong_dimension(dimension: int) -> str:
    return f"this is in dimension {dimension}, and Carlitz works in dimension 2"


def from_boundary(points: list[Point], description: str, rays: Sequence[Point] = ()) -> Contents:
    """Vertices in the order given. Whether they bound a polygon is left to Polygon."""
    if not points and not rays:
        return from_half_planes([HalfPlane(0, 0, -1)], description)
    parameters = {"vertices": points_text(points)}
    return Contents(parameters | ({"rays": points_text(rays)} if rays else {}), description)


def from_half_planes(planes: Sequence[HalfPlane], description: str) -> Contents:
    text = inequalities_text(map(require_size, planes))
    # An equation is two half-planes, so the count is checked on the text, as Polygon will.
    if text.count(",") >= limits.VERTICES:
        raise too_many("inequalities")
    return Contents({"inequalities": text}, description)


def from_generators(rows: Sequence[Row], description: str) -> Contents:
    """The hull of rows (p₁, p₂, q): the point p/q if q > 0, and the ray p if q = 0."""
    points, rays = _generators(rows)
    corners = list(convex_hull(points).vertices)
    directions = [(Fraction(x), Fraction(y)) for x, y in rays] if corners else []
    return from_boundary(corners, description, directions)


def generated_region(rows: Sequence[Row]) -> Region:
    return generated(*_generators(rows))


def _generators(rows: Sequence[Row]) -> tuple[list[Point], list[Vector]]:
    points = [(x / q, y / q) for x, y, q in rows if q]
    rays = list(dict.fromkeys(primitive(x, y) for x, y, q in rows if not q and (x or y)))
    if max(len(points), len(rays)) > limits.VERTICES:
        raise too_many("points or rays")
    pairs: list[Point | Vector] = [*points, *rays]
    if any(longer_than(z, limits.GEOMETRY_DIGITS) for x, y in pairs for z in (x, y)):
        raise too_long(limits.GEOMETRY_DIGITS)
    return points, rays


def negated(row: Row) -> Row:
    return [-z for z in row]


def row_planes(rows: Sequence[Row]) -> list[HalfPlane]:
    """Rows (a, b, c) as ax + by + c ≥ 0."""
    return [half_plane(a, b, c) for a, b, c in rows]


def equations_and_inequalities(region: Region) -> tuple[list[HalfPlane], list[HalfPlane]]:
    """The half-planes of a closed convex region, with each opposite pair as one equation."""
    planes = dict.fromkeys(region.half_planes() or [HalfPlane(0, 0, 1)])
    paired = {plane for plane in planes if HalfPlane(-plane.a, -plane.b, -plane.c) in planes}
    equations = [plane for plane in planes if plane in paired and plane[:2] > (0, 0)]
    return equations, [plane for plane in planes if plane not in paired]
