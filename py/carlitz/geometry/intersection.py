"""Regions from half-planes, and from vertices with rays.

Everything is cut by a box that holds every crossing of two lines well inside it. What touches
the box is at infinity.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from carlitz.arithmetic.cones import Point, Vector, primitive
from carlitz.geometry.boundary import both_ways, bounding_line, convex_hull
from carlitz.geometry.inequality import HalfPlane, half_plane
from carlitz.geometry.lines import Line, dot, lift, normal, side_of
from carlitz.geometry.region import EMPTY, Region

_ORIGIN = Fraction(0), Fraction(0)


def intersection(planes: Sequence[HalfPlane]) -> Region:
    """The points that satisfy all the inequalities."""
    if any(c < 0 or (c == 0 and strict) for a, b, c, strict in planes if not (a or b)):
        return EMPTY
    planes = [plane for plane in planes if plane.a or plane.b]
    slope = max((max(abs(p.a), abs(p.b)) for p in planes), default=1)
    size = 2 * slope * max((abs(p.c) for p in planes), default=0) + 1
    cut = convex_hull(_candidates(planes, size))
    inside = [max(abs(x), abs(y)) < size for x, y in cut.vertices]
    closure = cut if all(inside) else _unbounded(cut, inside, size)
    return _without_faces(closure, [plane for plane in planes if plane.strict])


def generated(points: Sequence[Point], rays: Sequence[Vector]) -> Region:
    """The convex hull of the points, plus the cone of the rays."""
    hull = convex_hull(points)
    if not rays or not points:
        return hull
    rays = _extreme(rays)
    lines = [line for line in hull.sides if all(line[0] * x + line[1] * y >= 0 for x, y in rays)]
    for x, y in rays:
        for inward in ((x, y), (-y, x), (y, -x)):
            if all(inward[0] * p + inward[1] * q >= 0 for p, q in rays):
                lowest = min((dot(inward, vertex), vertex) for vertex in hull.vertices)
                lines.append(bounding_line(inward, lowest[1]))
    return intersection([half_plane(*line) for line in lines])


def tightened(region: Region) -> Region:
    """A closed region with the same lattice points."""
    return region if region.closed else _tightened(region)


@lru_cache(maxsize=2)  # the counts, the figure and the formulas of one polygon all start here
def _tightened(region: Region) -> Region:
    return intersection([HalfPlane(a, b, c - strict) for a, b, c, strict in region.half_planes()])


def clipped(region: Region, planes: Iterable[HalfPlane]) -> Region:
    """The part of a convex region that satisfies more inequalities."""
    return intersection([*region.half_planes(), *planes])


def _extreme(rays: Sequence[Vector]) -> list[Vector]:
    """At most eight of the rays that span the same cone: the outermost in each quadrant."""
    quadrants: dict[tuple[bool, bool], list[tuple[Fraction, Vector]]] = {}
    for x, y in rays:
        angle = Fraction(abs(y), abs(x) + abs(y))
        quadrants.setdefault((x < 0, y < 0), []).append((angle, (x, y)))
    return [pick(found)[1] for found in quadrants.values() for pick in (min, max)]


class _Envelope:
    """The highest of the lower bounds that some lines with b > 0 put on y."""

    def __init__(self, lines: Iterable[Line]) -> None:
        self.pieces: list[tuple[Fraction, Fraction]] = []
        self.breaks: list[Fraction] = []
        ordered = sorted((Fraction(-a, b), Fraction(-c, b)) for a, b, c in lines)
        for slope, height in dict(ordered).items():
            while self.pieces:
                last_slope, last_height = self.pieces[-1]
                x = (last_height - height) / (slope - last_slope)
                if not self.breaks or x > self.breaks[-1]:
                    self.breaks.append(x)
                    break
                self.pieces.pop()
                self.breaks.pop()
            self.pieces.append((slope, height))

    def __call__(self, x: Fraction) -> Fraction:
        slope, height = self.pieces[bisect_left(self.breaks, x)]
        return slope * x + height


def _candidates(planes: Sequence[HalfPlane], size: int) -> list[Point]:
    """Points whose convex hull is the closed intersection within the box."""
    left = max([Fraction(-size), *(Fraction(-p.c, p.a) for p in planes if not p.b and p.a > 0)])
    right = min([Fraction(size), *(Fraction(-p.c, p.a) for p in planes if not p.b and p.a < 0)])
    if left > right:
        return []
    bottom = _Envelope([(0, 1, size), *((p.a, p.b, p.c) for p in planes if p.b > 0)])
    negated_top = _Envelope([(0, 1, size), *((p.a, -p.b, p.c) for p in planes if p.b < 0)])
    xs = sorted({left, right, *(x for x in bottom.breaks + negated_top.breaks if left < x < right)})
    columns = [(x, bottom(x), -negated_top(x)) for x in xs]
    lows, highs = {left, right, *bottom.breaks}, {left, right, *negated_top.breaks}
    points = [(x, low) for x, low, high in columns if low <= high and x in lows]
    points += [(x, high) for x, low, high in columns if low <= high and x in highs]
    for (x0, low0, high0), (x1, low1, high1) in pairwise(columns):
        if (low0 <= high0) != (low1 <= high1):
            share = (high0 - low0) / (high0 - low0 - high1 + low1)
            points.append((x0 + share * (x1 - x0), low0 + share * (low1 - low0)))
    return points


def _unbounded(cut: Region, inside: list[bool], size: int) -> Region:
    if cut.dimension == 1:
        start, end = cut.vertices[::-1] if inside[1] else cut.vertices
        x, y = primitive(end[0] - start[0], end[1] - start[1])
        line = both_ways((-y, x), start)
        if any(inside):
            return Region(1, (start,), (*line, bounding_line((x, y), start)), ((x, y),))
        return Region(1, (_foot(line[0]),), line, ((x, y), (-x, -y)))

    n = len(cut.vertices)
    if any(inside):
        first = next(i for i in range(n) if inside[i] and not inside[i - 1])
        chain = [(first + k) % n for k in range(sum(inside))]
        sides = (cut.sides[first - 1], *(cut.sides[i] for i in chain))
        (a, b), (c, d) = normal(sides[0]), normal(sides[-1])
        rays = tuple(dict.fromkeys([(d, -c), (-b, a)]))
        return Region(2, tuple(cut.vertices[i] for i in chain), sides, rays)

    box = {(1, 0, size), (-1, 0, size), (0, 1, size), (0, -1, size)}
    sides = tuple(sorted({half_plane(*side)[:3] for side in cut.sides} - box))
    if not sides:
        return Region(2, (_ORIGIN,), (), ((1, 0), (0, 1), (-1, 0), (0, -1)))
    a, b = normal(sides[0])
    rays = ((b, -a), (-b, a)) if len(sides) == 2 else ((b, -a), (a, b), (-b, a))
    return Region(2, tuple(map(_foot, sides)), sides, rays)


def _foot(line: Line) -> Point:
    """Where a line meets an axis."""
    a, b, c = line
    return (Fraction(0), Fraction(-c, b)) if b else (Fraction(-c, a), Fraction(0))


def _without_faces(closure: Region, strict: list[HalfPlane]) -> Region:
    if not strict or closure.dimension < 0:
        return closure
    facets = {half_plane(*side, strict=True): i for i, side in enumerate(closure.sides)}
    lifted = [lift(vertex) for vertex in closure.vertices]
    sides, corners = set(), set()
    for plane in strict:
        if closure.dimension == 2 and plane in facets:
            sides.add(facets[plane])
            continue
        touched = [i for i, vertex in enumerate(lifted) if side_of(plane[:3], vertex) == 0]
        along = all(plane.a * x + plane.b * y == 0 for x, y in closure.rays)
        if len(touched) == len(lifted) and along:
            return EMPTY
        if closure.dimension == 1:
            sides.update(closure.sides_at(i)[0] for i in touched)
        else:
            corners.update(touched)
    corners = {i for i in corners if sides.isdisjoint(closure.sides_at(i))}
    return closure._replace(open_sides=frozenset(sides), open_corners=frozenset(corners))
