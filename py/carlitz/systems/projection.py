"""The plane of a system's solutions, seen along all but two of its variables."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations

from carlitz.arithmetic.cones import Vector, determinant
from carlitz.geometry.intersection import intersection
from carlitz.geometry.lines import HalfPlane, half_plane
from carlitz.geometry.listing import lattice_points
from carlitz.geometry.region import Region
from carlitz.systems.lattice import Integers, inner
from carlitz.systems.plane import PINS, Plane
from carlitz.systems.system import System

Bound = tuple[Fraction | int, Fraction | int, Fraction | int]


class Projection:
    """``system`` has the parameter first, like the plane. ``axes`` count from the variable after.

    Of the pairs of variables that tell the solutions apart, it takes the one in which they have
    the smallest bounding box at the given n. So a skew basis never makes a skew picture.
    """

    def __init__(self, system: System, plane: Plane, samples: Iterable[int]) -> None:
        self.system, self.plane = system, plane
        vectors = [(*vector[1:], 0, 0) for vector in plane.basis]
        corners = [
            (*plane.place(self._steps(n), *vertex), 0, 0)
            for n in samples
            for vertex in intersection([*self._planes(n).values()]).vertices
        ]
        extents = [max(column) - min(column) + 1 for column in zip(*corners, strict=True)]

        def cost(pair: tuple[int, int]) -> tuple[int, Fraction | int]:
            images = [(vector[pair[0]], vector[pair[1]]) for vector in vectors]
            lost = not determinant(*images) if len(images) == 2 else sum(i.count(0) for i in images)
            return lost, extents[pair[0]] * extents[pair[1]] if extents else 0

        i, j = self.axes = min(combinations(range(max(len(system.variables) - 1, 2)), 2), key=cost)
        first, *second = [(vector[i], vector[j]) for vector in vectors] or [(1, 0)]
        self._steps_in_view: tuple[Vector, Vector] = first, (*second, (-first[1], first[0]))[0]

    def point(self, values: Sequence[int]) -> Vector:
        return (*values, 0, 0)[self.axes[0]], (*values, 0, 0)[self.axes[1]]

    def half_planes(self, n: int) -> dict[int, HalfPlane]:
        """The inequalities as typed, each under its place in the system; others are below 0."""
        (p, q), (r, s) = self._steps_in_view
        index, (x, y) = p * s - q * r, self._origin(n)
        seen = {}
        for key, (a, b, c, strict) in self._planes(n).items():
            across, up = Fraction(a * s - b * q, index), Fraction(b * p - a * r, index)
            seen[key] = half_plane(across, up, c - across * x - up * y, strict)
        return seen

    def region(self, n: int) -> Region:
        return intersection([*self.half_planes(n).values()])

    def solutions(self, n: int, window: Iterable[Bound]) -> Iterator[Integers]:
        """Those that are seen within some half-planes."""
        k = self.plane.steps_to(n)
        if k is None:
            return
        (p, q), (r, s) = self._steps_in_view
        x, y = self._origin(n)
        walls = [half_plane(a * p + b * q, a * r + b * s, a * x + b * y + c) for a, b, c in window]
        part = intersection([*self.plane.polygon(k).half_planes(), *walls])
        yield from (self.plane.place(k, u, v) for u, v in lattice_points(part))

    def _steps(self, n: int) -> Fraction:
        """Between the n that can have solutions, the polygon still moves."""
        return Fraction(n - self.plane.origin[0], self.plane.drift[0])

    def _origin(self, n: int) -> tuple[Fraction, Fraction]:
        place = (
            *self.plane.place(self._steps(n), Fraction(0), Fraction(0)),
            Fraction(0),
            Fraction(0),
        )
        return place[self.axes[0]], place[self.axes[1]]

    def _planes(self, n: int) -> dict[int, HalfPlane]:
        """In u and v. The plane's own rows are tightened, which would change the shape."""
        origin, drift, basis, rows = self.plane
        k, (g, h, *_) = self._steps(n), (*basis, (), ())
        own = [row for row in rows if not (row[0] or row[1])] + [*PINS[2 * len(basis) :]]
        planes = {~i: half_plane(a, b, c * k + e) for i, (a, b, c, e) in enumerate(own)}
        for i, (a, c, relation, _) in enumerate(self.system.conditions):
            if relation in (">=", ">"):
                level = inner(a, origin) + k * inner(a, drift) + c
                planes[i] = half_plane(inner(a, g), inner(a, h), level, relation == ">")
        return planes
