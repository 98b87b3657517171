"""The public face of every rational polyhedron of the plane."""

from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal

from carlitz.arithmetic.cones import Point, Vector
from carlitz.arithmetic.digits import literal
from carlitz.arithmetic.ring import Element, Ring
from carlitz.checks import limits
from carlitz.dedekind.terms import Term
from carlitz.errors import InputError
from carlitz.geometry import counting
from carlitz.geometry.boundary import enclosed
from carlitz.geometry.brion import brion_terms, transform_value
from carlitz.geometry.corners import corner_terms
from carlitz.geometry.inequality import HalfPlane
from carlitz.geometry.intersection import intersection
from carlitz.geometry.listing import lattice_points
from carlitz.geometry.mapping import AffineMap, image
from carlitz.geometry.region import Region
from carlitz.geometry.region_holder import RegionHolder, region_of
from carlitz.geometry.weighted import integral, weighted_sum
from carlitz.parsing import regions
from carlitz.parsing.inequalities import inequalities_text
from carlitz.parsing.numbers import Number, as_rational
from carlitz.parsing.points import as_point, as_points
from carlitz.parsing.weights import as_weight
from carlitz.printing.notation import XY
from carlitz.printing.transforms import factored_transform
from carlitz.short_form import ShortForm

if TYPE_CHECKING:  # These are imported when they are needed, to keep the page's start short.
    from carlitz.paper_form import PaperForm
    from carlitz.quasipolynomial import Quasipolynomial

Points = str | Iterable[Iterable[Number]]


class Polygon(RegionHolder):
    """A simple rational polygon, convex or not, or any convex rational polyhedron of the plane.

    ``point in p`` tests a point, ``t * p`` dilates, ``p + (i, j)`` translates, and ``p & q`` is the
    intersection of two convex ones.

    Args:
        vertices: Pairs of rational numbers, or their text, in boundary order and either way round.
            Vertices on one line give a segment or a point.
        rays: Unbounded directions. With any, the region is the convex hull of the vertices plus
            the cone of the rays.

    Raises:
        InputError: If a point cannot be read, or the boundary meets itself.

    >>> p = Polygon([(0, 0), ("7/2", 0), (1, "5/3")])
    >>> p.count(), p.count(interior=True), p.area
    (6, 1, Fraction(35, 12))
    >>> Polygon.from_inequalities("0 <= y <= x/5, x <= 8").count()
    13
    """

    __slots__ = ()

    def __init__(self, vertices: Points, rays: Points = ()) -> None:
        self._region = regions.from_points(vertices, rays)

    @classmethod
    def hull(cls, points: Points, rays: Points = ()) -> "Polygon":
        """The convex hull of points, plus the cone of the rays.

        Args:
            points: Pairs of rational numbers, or their text, in any order.
            rays: Unbounded directions.

        >>> Polygon.hull([(0, 0), (1, 1), (3, 0), (0, 3)])
        Polygon([(0, 0), (3, 0), (0, 3)])
        """
        points = list(points) if isinstance(points, Set) else points
        return _from_region(regions.from_points(points, rays, hull=True))

    @classmethod
    def from_inequalities(
        cls,
        inequalities: str | Iterable[str | Iterable[Number]],
        *,
        constant: Literal["first", "last"] | None = None,
    ) -> "Polygon":
        """The points that satisfy linear inequalities, which may be strict, and equations.

        Args:
            inequalities: Text such as ``x >= 0, 3x + 5y < 17``; or a list of such texts, and of
                rows (a, b, c) for ax + by + c ≥ 0.
            constant: With ``"first"`` a row is (c, a, b), as in Sage, cdd and LattE.

        Raises:
            InputError: If a condition is not linear, or there are more than two variables.

        >>> Polygon.from_inequalities("x >= 0, y >= 0, 3x + 5y <= 15")
        Polygon([(0, 0), (5, 0), (0, 3)])
        """
        return _from_region(regions.from_inequalities(inequalities, constant))

    @property
    def vertices(self) -> tuple[Point, ...]:
        """The corners, counterclockwise; or a point on each boundary line, if it has no corner.

        >>> Polygon.from_inequalities("x >= 1/2, y >= 0").vertices
        ((Fraction(1, 2), Fraction(0, 1)),)
        """
        return self._region.vertices

    @property
    def rays(self) -> tuple[Vector, ...]:
        """The shortest integer vectors that span its unbounded directions.

        >>> Polygon.from_inequalities("0 <= y <= x/2").rays
        ((1, 0), (2, 1))
        """
        return self._region.rays

    @property
    def inequalities(self) -> tuple[str, ...]:
        """The inequalities of a convex polygon, as texts. None of them is redundant.

        Raises:
            InputError: If it is not convex.

        >>> Polygon.from_inequalities("0 <= y < x/2, x <= 3, x <= 4").inequalities
        ('y >= 0', 'x <= 3', 'x - 2y > 0')
        """
        return tuple(inequalities_text(self._half_planes()).split(", "))

    @property
    def dimension(self) -> int:
        """Its dimension: 2, 1 for a piece of a line, 0 for a point, and −1 for the empty set.

        >>> Polygon([(0, 0), (4, 2)]).dimension
        1
        """
        return self._region.dimension

    @property
    def area(self) -> Fraction | float:
        """The area, or ``math.inf``.

        >>> Polygon("(0,0), (3,0), (0,1)").area
        Fraction(3, 2)
        """
        return counting.area(self._region)

    def count(self, interior: bool = False, *, boundary: bool = False) -> int | float:
        """How many lattice points it has, or ``math.inf``.

        Args:
            interior: Count only the interior. That of a segment is all of it but its ends, and
                that of a point is the point, as in Ehrhart's reciprocity.
            boundary: Count only the other points.

        Raises:
            InputError: If both are asked for.

        >>> p = Polygon("(0,0), (4,0), (0,3)")
        >>> p.count(), p.count(interior=True), p.count(boundary=True)
        (11, 3, 8)
        """
        if interior and boundary:
            raise InputError("ask for the interior or for the boundary, not both")
        if boundary:
            return counting.boundary_count(self._region)
        return counting.interior_count(self._region) if interior else counting.count(self._region)

    def sum(self, weight: Number) -> Fraction:
        """The sum Σ weight(x, y) over the lattice points of a bounded polygon.

        Args:
            weight: A polynomial in x and y, as text or in SymPy.

        Raises:
            InputError: If the region is unbounded, or the weight is no polynomial.

        >>> Polygon("(0,0), (2,0), (0,2)").sum("x*y + 1/2")
        Fraction(4, 1)
        """
        return weighted_sum(self._region, as_weight(weight, "weight"))

    def integral(self, weight: Number) -> Fraction:
        """The integral ∫∫ weight(x, y) dx dy over a bounded polygon. It is 0 if there is no area.

        Args:
            weight: A polynomial in x and y, as text or in SymPy.

        Raises:
            InputError: If the region is unbounded, or the weight is no polynomial.

        >>> Polygon("(0,0), (2,0), (0,2)").integral("x*y")
        Fraction(2, 3)
        """
        return integral(self._region, as_weight(weight, "weight"))

    def points(self) -> Iterator[Vector]:
        """The lattice points, one by one. If there are infinitely many, each comes sooner or later.

        They are in sorted order if the polygon is bounded and up to 2,000 wide.

        >>> list(Polygon.from_inequalities("0 <= x < 3/2, y = 0").points())
        [(0, 0), (1, 0)]
        """
        return lattice_points(self._region)

    def transform(self) -> ShortForm:
        """The integer-point transform Σ x^i y^j over the lattice points (i, j), as a short form.

        It is 0 if the region contains a whole line.

        >>> Polygon("(0,0), (2,0), (0,1)").transform().evaluate(10, 1000)
        Fraction(1111, 1)
        """
        return ShortForm(LatticePoints(self))

    def formula(self) -> "PaperForm":
        """The transform, with at most one Rademacher–Carlitz polynomial R for each vertex.

        A vertex with the primitive edge vectors p and q gives ±R/((1 − z^p)(1 − z^q)), where
        z^(i, j) is x^i y^j, and R lists the lattice points of the parallelogram of p and q there.
        Its ``evaluate`` refuses a pole of a single term, such as (1, 1); that of ``transform()``
        does not.

        >>> formula = Polygon("(0,0), (3,0), (0,2)").formula()
        >>> formula.polynomials
        (rademacher_carlitz(1, 2, s=-6, t=0), rademacher_carlitz(1, 3, s=0, t=6))
        >>> formula.evaluate(10, 10**4)
        Fraction(100111111, 1)
        """
        from carlitz.paper_form import PaperForm

        return PaperForm(tuple(corner_terms(self._region)), XY)

    def decomposition(self) -> tuple["Piece", ...]:
        """The paper's signed pieces, whose transforms add up to that of a bounded polygon.

        Raises:
            InputError: If the region is unbounded.

        >>> [(piece.sign, piece.kind) for piece in Polygon("(0,0), (3,0), (0,2)").decomposition()]
        [(1, 'right triangle')]
        """
        from carlitz.geometry.reduction import pieces
        from carlitz.paper_form import PaperForm

        if self.rays:
            raise InputError("the region is unbounded, and the paper cuts up only bounded ones")
        return tuple(
            Piece(
                piece.sign,
                piece.kind,
                _from_region(enclosed(list(piece.corners))),
                PaperForm(tuple(piece._replace(sign=1).terms()), XY),
            )
            for piece in pieces(self._region)
        )

    def ehrhart(self, weight: object = None) -> "Quasipolynomial":
        """The Ehrhart quasipolynomial t ↦ the number of lattice points in the dilate tP.

        Args:
            weight: A polynomial in x and y, to be summed over those points.

        Raises:
            InputError: If the region is unbounded, or the weight is no polynomial.

        >>> Polygon("(0,0), (1,0), (0,1)").ehrhart()(100)
        5151
        """
        from carlitz.quasipolynomial import Quasipolynomial

        return Quasipolynomial(self, weight)

    def image(self, matrix: Points) -> "Polygon":
        """The image under the linear map (x, y) ↦ (ax + by, cx + dy).

        Args:
            matrix: The rows [[a, b], [c, d]], of rational numbers.

        Raises:
            InputError: If it is no such matrix, or a vertex would get too many digits.

        >>> Polygon("(0,0), (1,0), (0,1)").image([[2, 1], [1, 1]])
        Polygon([(0, 0), (2, 1), (1, 1)])
        """
        rows = as_points(matrix, "matrix", "row")
        if len(rows) != 2:
            raise InputError("expected two rows of two numbers, as in [[2, 1], [1, 1]]", "matrix")
        return self._mapped(AffineMap(*rows))

    def _mapped(self, f: AffineMap) -> "Polygon":
        return _from_region(image(self._region, f))

    def _half_planes(self) -> list[HalfPlane]:
        if not self._region.convex:
            raise InputError("this takes a convex polygon; Polygon.hull(p.vertices) is one")
        return self._region.half_planes()

    def __contains__(self, point: Iterable[Number]) -> bool:
        return self._region.place(_as_point(point, "point")) >= 0

    def __mul__(self, factor: Number) -> "Polygon":
        t, zero = as_rational(factor, "factor", limits.GEOMETRY_DIGITS), Fraction(0)
        return self._mapped(AffineMap((t, zero), (zero, t)))

    def __add__(self, shift: Iterable[Number]) -> "Polygon":
        return self._mapped(AffineMap(shift=_as_point(shift, "shift")))

    __rmul__ = __mul__
    __radd__ = __add__
    __array_ufunc__ = None  # or NumPy would take a shift apart, and add each coordinate

    def __neg__(self) -> "Polygon":
        return self * -1

    def __sub__(self, shift: Iterable[Number]) -> "Polygon":
        x, y = _as_point(shift, "shift")
        return self._mapped(AffineMap(shift=(-x, -y)))

    def __and__(self, other: "Polygon") -> "Polygon":
        if not isinstance(other, Polygon):
            return NotImplemented
        return _from_region(intersection(self._half_planes() + other._half_planes()))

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

    def _repr_html_(self) -> str:
        """JupyterLab shows no SVG in a notebook that it does not trust."""
        from carlitz.figures.notebook import card

        return card(self._repr_svg_(), "A polygon and its lattice points", [])


@dataclass(frozen=True)
class Piece:
    """A closed piece of the paper's cutting of a polygon. It comes from ``decomposition()``.

    Attributes:
        sign: 1 if the piece is added, and −1 if it is subtracted.
        kind: ``"rectangle"``, ``"right triangle"``, ``"segment"`` or ``"point"``.
        polygon: The piece itself.
        formula: The transform of ``polygon``, without the ``sign``.

    >>> p = Polygon("(0,0), (3,1), (1,2)")
    >>> sum(piece.sign * piece.polygon.count() for piece in p.decomposition()) == p.count()
    True
    """

    sign: int
    kind: str
    polygon: Polygon
    formula: "PaperForm"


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


def _as_point(value: object, name: str) -> Point:
    if isinstance(value, Polygon):
        raise InputError("expected two coordinates, not a Polygon", name)
    return as_point(value, name)
