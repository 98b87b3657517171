"""The canonical form of a polyhedron or a simple polygon, on which the algorithms work."""

from collections.abc import Iterator
from typing import NamedTuple

from carlitz.arithmetic.cones import Point, Vector
from carlitz.geometry.inequality import HalfPlane, half_plane
from carlitz.geometry.lines import Line, lift, side_of


class Region(NamedTuple):
    """A closed set, less the faces that strict inequalities take from it.

    In dimension 2 the boundary runs with the region on its left. If it is bounded, side i leads
    from vertex i to the next, starting at the least vertex. If it is unbounded and has corners,
    vertex i joins sides i and i + 1. A region that contains a line has no corners, and
    ``vertices`` holds one point of each boundary line. In dimension 1 the sides are the line,
    both ways round, and then a cap at each vertex.
    """

    dimension: int
    vertices: tuple[Point, ...]
    sides: tuple[Line, ...]
    rays: tuple[Vector, ...] = ()
    convex: bool = True
    open_sides: frozenset[int] = frozenset()
    open_corners: frozenset[int] = frozenset()

    @property
    def closed(self) -> bool:
        return not (self.open_sides or self.open_corners)

    @property
    def contains_line(self) -> bool:
        return any((-x, -y) in self.rays for x, y in self.rays)

    def sides_at(self, vertex: int) -> tuple[int, int]:
        """The sides that arrive at and leave a corner. In dimension 1, its cap twice."""
        if self.dimension == 1:
            return vertex + 2, vertex + 2
        return (vertex, vertex + 1) if self.rays else ((vertex - 1) % len(self.sides), vertex)

    def corners(self) -> Iterator[tuple[Point, Line, Line]]:
        """Each vertex of a region of dimension 2, with the sides that arrive and leave."""
        for i, vertex in enumerate(() if self.contains_line else self.vertices):
            before, after = self.sides_at(i)
            yield vertex, self.sides[before], self.sides[after]

    def edges(self) -> Iterator[tuple[int, Point, Point]]:
        """Each bounded edge of a region of dimension 2, with the index of its side."""
        count = 0 if self.contains_line else len(self.vertices)
        for i in range(count - 1 if self.rays else count):
            yield self.sides_at(i)[1], self.vertices[i], self.vertices[(i + 1) % count]

    def keeps_vertex(self, i: int) -> bool:
        return self.closed or (
            i not in self.open_corners and self.open_sides.isdisjoint(self.sides_at(i))
        )

    def half_planes(self) -> list[HalfPlane]:
        """Inequalities for a convex region, none of them redundant."""
        planes = [half_plane(*side, i in self.open_sides) for i, side in enumerate(self.sides)]
        for i in sorted(self.open_corners):
            first, second = (planes[k] for k in self.sides_at(i))
            sums = first.a + second.a, first.b + second.b, first.c + second.c
            planes.append(half_plane(*sums, strict=True))
        return planes

    def place(self, point: Point) -> int:
        """1 in the relative interior, 0 on the rest of the set, and −1 outside it."""
        lifted = lift(point)
        if self.convex:
            values = [side_of(side, lifted) for side in self.sides]
            touched = {i for i, value in enumerate(values) if value == 0}
            if min(values, default=0) < 0 or touched & self.open_sides:
                return -1
            if any(self.vertices[i] == point for i in self.open_corners):
                return -1
            return 0 if len(touched) > 2 * (2 - self.dimension) else 1
        winding = 0
        for i, start, end in self.edges():
            if min(start, end) <= point <= max(start, end):
                value = side_of(self.sides[i], lifted)
                if value == 0:
                    return 0
                winding += 1 if value > 0 else -1
        return 1 if winding else -1


EMPTY = Region(-1, (), ((0, 0, -1),))
