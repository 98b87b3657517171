"""What a reader finds in a file, and how that becomes the text of a polygon or of a system."""

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from carlitz.arithmetic.cones import Point, primitive
from carlitz.arithmetic.digits import longer_than
from carlitz.checks import limits
from carlitz.checks.reporting import blame
from carlitz.errors import InputError
from carlitz.files.decoding import UNREADABLE, FileLine
from carlitz.geometry.boundary import convex_hull, enclosed
from carlitz.geometry.inequality import Condition, HalfPlane
from carlitz.geometry.intersection import generated
from carlitz.geometry.region import Region
from carlitz.parsing.inequalities import Axes, half_planes, inequalities_text
from carlitz.parsing.lists import too_many
from carlitz.parsing.numbers import as_rational
from carlitz.parsing.operations import too_long
from carlitz.parsing.points import points_text
from carlitz.parsing.rows import condition_of, condition_text
from carlitz.parsing.systems import system_text
from carlitz.systems.system import System

FileRow: TypeAlias = tuple[Fraction, ...]
"""Homogeneous coordinates, with the constant term or the denominator last."""

ZERO, ONE = Fraction(0), Fraction(1)
SEVERAL = "a file holds one polygon, so save each on its own"
FOR_COUNT = "the view “count” takes it, as does cz.count with a Path"
_CONVERT = "the view “count” takes its inequalities, which scdd_gmp, lrs or “normaliz -s” will give"


class Doubt(NamedTuple):
    """Another way to read a file, and the ``label`` of the button that takes it.

    If the other way gives no set, there is no doubt, unless the reader ``must_know`` all the same.
    """

    reason: str
    label: str
    other: "Contents | None"
    must_know: bool = False


class Contents(NamedTuple):
    """The points that meet the constraints and lie in the hull of the generators, if any.

    A generator (p₁, p₂, q) is the point p/q, or the ray p if q = 0. If they are ``ordered``, they
    are joined in order. With a ``union``, a point must also meet all the constraints of one of its
    parts. A ``parameter`` has its entry in each row before the constant.

    ``unfit`` says why it is no polygon, though it may be a system.
    """

    description: str
    constraints: Sequence[Condition[Fraction]] = ()
    generators: Sequence[FileRow] | None = None
    ordered: bool = False
    union: Sequence[Sequence[Condition[Fraction]]] = ()
    parameter: str = ""
    dimension: int = 2
    axes: Axes = ("x", "y")
    unfit: str = ""
    doubts: tuple[Doubt, ...] = ()

    def rows(self) -> list[FileRow]:
        return [*(c.row for c in self.constraints), *(self.generators or ())]

    def changed(self, change: Callable[[Fraction], Fraction]) -> "Contents":
        return self._replace(
            constraints=[c._replace(row=(*map(change, c.row),)) for c in self.constraints],
            generators=self.generators and [(*map(change, row),) for row in self.generators],
        )

    def polygon(self) -> dict[str, str]:
        """Polygon's arguments. Whether ordered vertices bound one is left to Polygon."""
        if self.unfit:
            raise InputError(self.unfit)
        if self.constraints or not any(row[2] for row in self.generators or ()):
            text = inequalities_text(half_planes(self._conditions()), self.axes)
            if text.count(",") - text.count("[") >= limits.VERTICES:
                raise too_many("inequalities")
            return {"inequalities": text}
        points, rays = self._points_and_rays()
        vertices = points_text(points if self.ordered else convex_hull(points).vertices)
        return {"vertices": vertices} | ({"rays": points_text(rays)} if rays else {})

    def system(self) -> dict[str, str]:
        n = self.dimension
        if self.generators is not None and n != 2:
            raise InputError(f"this lists points or rays in dimension {n}; {_CONVERT}")
        names = tuple("xyz"[:n] if n <= 3 else (f"x{i + 1}" for i in range(n)))
        if not (self.union or self.parameter):
            return {"system": system_text(System(names, tuple(self._conditions())))}

        variables = (*names, self.parameter) if self.parameter else names

        def written(constraints: Iterable[Condition[Fraction]]) -> list[str]:
            return [condition_text(condition_of(*c), variables) for c in constraints]

        parts = (f"({' and '.join(written(part)) or '0 = 0'})" for part in self.union)
        either = [f"({' or '.join(parts)})"] if self.union else []
        text = ", ".join(either + written(self.constraints)) or "0 = 0"
        rows = [c.row for part in (self.constraints, *self.union) for c in part]
        if not all(any(row[i] for row in rows) for i in range(n)):
            text = f"{{ [{', '.join(variables)}] : {text} }}"
        return {"system": text} | ({"parameter": self.parameter} if self.parameter else {})

    def _conditions(self) -> list[Condition[int]]:
        return [condition_of(*constraint) for constraint in (*self._sides(), *self.constraints)]

    def _sides(self) -> list[Condition[Fraction]]:
        """The constraints that describe what the generators do."""
        if self.generators is None:
            return []
        points, rays = self._points_and_rays()
        if self.ordered and not rays:
            region = enclosed(points)
        else:
            region = generated(points, [primitive(*ray) for ray in rays])
        if not region.convex:
            raise InputError(
                "a polygon that is not convex is no system; the view “polygon” takes it"
            )
        return bounded_by(region.half_planes())

    def _points_and_rays(self) -> tuple[list[Point], list[Point]]:
        rows = self.generators or ()
        points = [(x / q, y / q) for x, y, q in rows if q]
        steps = dict.fromkeys(primitive(x, y) for x, y, q in rows if not q and (x or y))
        rays = [(Fraction(x), Fraction(y)) for x, y in steps]
        if max(len(points), len(rays)) > limits.VERTICES:
            raise too_many("points or rays")
        if any(longer_than(z, limits.GEOMETRY_DIGITS) for pair in points + rays for z in pair):
            raise too_long(limits.GEOMETRY_DIGITS)
        return points, rays


def boundary(
    description: str, points: Iterable[Point], rays: Iterable[Point] = (), hull: bool = False
) -> Contents:
    points, rays = list(points), list(rays)
    if not (hull or rays) and points and points[0] in points[3:-3]:
        end = points.index(points[0], 3)
        first, second = {*points[:end]}, points[end + 1 :]
        if len(first) > 2 and second[0] in second[3:] and second[0] not in first:
            raise InputError(f"point {end + 1} closes a polygon, and another follows; {SEVERAL}")
    rows = [*((*point, ONE) for point in points), *((*ray, ZERO) for ray in rays)]
    return Contents(description, generators=rows, ordered=not hull)


def in_blocks(found: Contents, sizes: Sequence[int], line: FileLine) -> Contents:
    """The contents, in doubt if their points come in blocks that could each be a polygon."""
    if len(sizes) < 2 or min(sizes) < 3:
        return found
    reason = f"all the points were read as one polygon, but another may start in {line.place}"
    first = Contents(found.description, (), (found.generators or ())[: sizes[0]], found.ordered)
    return found._replace(doubts=(*found.doubts, Doubt(reason, "Keep the first", first, True)))


def bounded_by(planes: Iterable[HalfPlane]) -> list[Condition[Fraction]]:
    return [Condition((*map(Fraction, p[:3]),), ">" if p.strict else ">=") for p in planes]


def in_dimension(dimension: int, line: FileLine, contents: Contents, hint: str = "") -> Contents:
    """The contents, with the dimension that a line of the file gives them."""
    if dimension == 2:
        return contents
    advice = FOR_COUNT if contents.generators is None else _CONVERT
    unfit = f"{line.place}: {wrong_dimension(dimension)}; {advice}" + f"; {hint}" * bool(hint)
    return contents._replace(dimension=dimension, unfit=unfit)


def wrong_dimension(dimension: int) -> str:
    return f"this is in dimension {dimension}, and a polygon is in dimension 2"


def entry(text: str, place: str, digits: int = limits.SUM_DIGITS) -> Fraction:
    """One number of a file."""
    with blame(None, place):
        if UNREADABLE in text:
            raise InputError(
                "a number has a character that is not UTF-8; save the file as UTF-8, "
                "or name its encoding, such as cp1252"
            )
        return as_rational(text, None, digits)


def unit(index: int, dimension: int) -> FileRow:
    """The row of one variable, or of the constant if ``index`` is the dimension."""
    return tuple(Fraction(i == index) for i in range(dimension + 1))


def equations_and_inequalities(region: Region) -> tuple[list[HalfPlane], list[HalfPlane]]:
    """The half-planes of a closed convex region, with each opposite pair as one equation."""
    planes = dict.fromkeys(region.half_planes() or [HalfPlane(0, 0, 1)])
    paired = {plane for plane in planes if HalfPlane(-plane.a, -plane.b, -plane.c) in planes}
    equations = [plane for plane in planes if plane in paired and plane[:2] > (0, 0)]
    return equations, [plane for plane in planes if plane not in paired]
