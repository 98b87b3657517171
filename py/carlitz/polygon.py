"""The public face of every rational polyhedron of the plane."""

from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from carlitz.arithmetic.cones import Point, Vector, primitive
from carlitz.arithmetic.digits import literal
from carlitz.arithmetic.ring import Element, Ring
from carlitz.dedekind.terms import Term
from carlitz.errors import InputError
from carlitz.formulas.notation import XY
from carlitz.formulas.transforms import factored_transform
from carlitz.geometry import counting
from carlitz.geometry.boundary import enclosed
from carlitz.geometry.brion import brion_terms, transform_value
from carlitz.geometry.intersection import generated, intersection
from carlitz.geometry.listing import lattice_points
from carlitz.geometry.region import Region
from carlitz.parsing.inequalities import as_half_planes, inequalities_text
from carlitz.parsing.numbers import Number
from carlitz.parsing.points import as_points
from carlitz.shape import Shape, region_of
from carlitz.short_form import ShortForm

if TYPE_CHECKING:
    from carlitz.quasipolynomial import Quasipolynomial

Points = str | Iterable[Iterable[Number]]


class Polygon(Shape):
    """A simple rational polygon, convex or not, or any convex rational polyhedron of the plane.

    The vertices are in boundary order, either way round. Vertices on one line give a segment or
    a point. With ``rays``, it is the convex hull of the vertices plus the cone of the rays.

    >>> p = Polygon([(0, 0), ("7/2", 0), (1, "5/3")])
    >>> p.count(), p.count(interior=True), p.area
    (6, 1, Fraction(35, 12))
    >>> Polygon.from_inequalities("0 <= y <= x/5, x <= 8").count()
    13
    """

    __slots__ = ()

    def __init__(self, vertices: Points, rays: Points = ()) -> None:
        points = as_points(vertices, "vertices")
        directions = () if isinstance(rays, tuple) and not rays else _directions(rays, points)
        self._region = generated(points, directions) if directions else enclosed(points)

    @classmethod
    def hull(cls, points: Points, rays: Points = ()) -> "Polygon":
        """The convex hull of points in any order, plus the cone of the rays."""
        vertices = as_points(list(points) if isinstance(points, Set) else points, "vertices")
        return _from_region(generated(vertices, _directions(rays, vertices)))

    @classmethod
    def from_inequalities(cls, inequalities: str | Iterable[str | Iterable[Number]]) -> "Polygon":
        """The solutions of text such as ``x >= 0, 3x + 5y < 17``.

        A list may hold such texts, and rows (a, b, c) for ax + by + c ≥ 0.
        """
        return _from_region(intersection(as_half_planes(inequalities, "inequalities")))

    @property
    def vertices(self) -> tuple[Point, ...]:
        """The corners, counterclockwise; or a point on each boundary line, if it has no corner."""
        return self._region.vertices

    @property
    def rays(self) -> tuple[Vector, ...]:
        """Primitive vectors that span its unbounded directions."""
        return self._region.rays

    @property
    def dimension(self) -> int:
        """2, 1 or 0, and −1 for the empty set."""
        return self._region.dimension

    @property
    def area(self) -> Fraction | float:
        """The area, or ``math.inf``."""
        return counting.area(self._region)

    def count(self, interior: bool = False, *, boundary: bool = False) -> int | float:
        """How many lattice points it has, or ``math.inf``.

        The interior of a segment or a point is the relative one, as in Ehrhart's reciprocity.
        """
        if interior and boundary:
            raise InputError("ask for the interior or for the boundary, not both")
        if boundary:
            return counting.boundary_count(self._region)
        return counting.interior_count(self._region) if interior else counting.count(self._region)

    def points(self) -> Iterator[Vector]:
        """The lattice points, lazily: in sorted order if it is bounded and up to 2,000 wide.

        >>> list(Polygon.from_inequalities("0 <= x < 3/2, y = 0").points())
        [(0, 0), (1, 0)]
        """
        return lattice_points(self._region)

    def transform(self) -> ShortForm:
        """The integer-point transform Σ x^i y^j. It is 0 if the polyhedron contains a line.

        >>> Polygon("(0,0), (2,0), (0,1)").transform().evaluate(10, 1000)
        Fraction(1111, 1)
        """
        return ShortForm(LatticePoints(self))

    def ehrhart(self) -> "Quasipolynomial":
        """The function t ↦ the number of lattice points in tP, for a bounded P."""
        from carlitz.quasipolynomial import Quasipolynomial

        if self.rays:
            raise InputError("the region is unbounded, so it has no Ehrhart quasipolynomial")
        return Quasipolynomial(self)

    def _key(self) -> tuple[Any, ...]:
        region = self._region
        return region.vertices, region.rays, region.dimension, *region[-2:]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polygon) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __reduce__(self) -> tuple[Any, ...]:
        return _from_region, (self._region,)

    def __repr__(self) -> str:
        if not self._region.closed:
            return f"Polygon.from_inequalities({inequalities_text(self._region.half_planes())!r})"
        vertices, rays = (
            "[" + ", ".join(f"({literal(x)}, {literal(y)})" for x, y in points) + "]"
            for points in (self.vertices, self.rays)
        )
        return f"Polygon({vertices}, rays={rays})" if self.rays else f"Polygon({vertices})"

    def _repr_svg_(self) -> str:
        from carlitz.figures.notebook import region_svg

        return region_svg(self._region)


@dataclass(frozen=True, repr=False)
class LatticePoints:
    """The lattice points of a polygon, behind its transform."""

    polygon: Polygon
    variables = XY

    def terms(self) -> Iterator[Term]:
        return brion_terms(region_of(self.polygon))

    def value(self, u: Element, v: Element, ring: Ring) -> Element:
        return transform_value(region_of(self.polygon), u, v, ring)

    def factored(self) -> Any:
        return factored_transform(region_of(self.polygon))

    def __repr__(self) -> str:
        return f"{self.polygon!r}.transform()"


def _from_region(region: Region) -> Polygon:
    polygon = Polygon.__new__(Polygon)
    polygon._region = region  # noqa: SLF001 (the class's own maker)
    return polygon


def _directions(rays: Points, vertices: list[Point]) -> list[Vector]:
    directions = as_points(rays, "rays")
    if not all(x or y for x, y in directions):
        raise InputError("a ray needs a direction, and (0, 0) has none", "rays")
    if directions and not vertices:
        raise InputError("rays need a vertex to start from, such as (0, 0)", "vertices")
    return [primitive(x, y) for x, y in directions]
