"""Regions from points: the convex hull, and the polygon that a boundary encloses."""

from collections.abc import Iterable
from itertools import groupby

from carlitz.arithmetic.cones import Point, Vector, primitive
from carlitz.geometry.lines import (
    Lifted,
    Line,
    ascends,
    dot,
    lift,
    line_through,
    reverse,
    side_of,
    sorting_key,
    turn,
)
from carlitz.geometry.region import EMPTY, Region
from carlitz.geometry.simplicity import require_simple


def enclosed(points: list[Point]) -> Region:
    """What the points enclose when joined in order. Points on one line give a segment."""
    lifted = [lift(point) for point in points]
    kept = [i for i, point in enumerate(lifted) if point != lifted[i - 1]]
    if len(kept) < 3:
        return convex_hull(points)
    sides = _sides([lifted[i] for i in kept])
    turns = [turn(sides[i - 1], side) for i, side in enumerate(sides)]
    if not any(turns):
        return convex_hull(points)
    if not all(turns):
        kept = [
            index
            for i, index in enumerate(kept)
            if turns[i] or ascends(sides[i - 1]) != ascends(sides[i])
        ]
        sides = _sides([lifted[i] for i in kept])
        turns = [turn(sides[i - 1], side) for i, side in enumerate(sides)]

    vertices = [points[i] for i in kept]
    rising = [ascends(side) for side in sides]
    leftmost = [i for i, rises in enumerate(rising) if rises and not rising[i - 1]]
    convex = len(leftmost) == 1 and (min(turns) > 0 or max(turns) < 0)
    if not convex:
        require_simple(vertices, sides)
    start = leftmost[0] if convex else min(leftmost, key=vertices.__getitem__)
    vertices, sides = vertices[start:] + vertices[:start], sides[start:] + sides[:start]
    if turns[start] < 0:
        vertices[1:] = vertices[:0:-1]
        sides = [reverse(side) for side in reversed(sides)]
    return Region(2, tuple(vertices), tuple(sides), (), convex)


def convex_hull(points: Iterable[Point]) -> Region:
    """The least convex set that holds the points."""
    ordered = [(point, lift(point)) for point in _distinct(points)]
    if len(ordered) < 2:
        return single_point(ordered[0][0]) if ordered else EMPTY
    hull = _chain(ordered)[:-1] + _chain(ordered[::-1])[:-1]
    vertices = tuple(point for point, _ in hull)
    if len(hull) > 2:
        return Region(2, vertices, tuple(_sides([lifted for _, lifted in hull])))
    start, end = vertices
    x, y = primitive(end[0] - start[0], end[1] - start[1])
    caps = bounding_line((x, y), start), bounding_line((-x, -y), end)
    return Region(1, vertices, both_ways((-y, x), start) + caps)


def single_point(point: Point) -> Region:
    return Region(0, (point,), both_ways((1, 0), point) + both_ways((0, 1), point))


def bounding_line(inward: Vector, point: Point) -> Line:
    """The line through a point, positive towards a normal."""
    level = dot(inward, point)
    return inward[0] * level.denominator, inward[1] * level.denominator, -level.numerator


def both_ways(inward: Vector, point: Point) -> tuple[Line, Line]:
    line = bounding_line(inward, point)
    return line, reverse(line)


def _distinct(points: Iterable[Point]) -> list[Point]:
    """In order. A set would hash them, which for a fraction takes a modular inverse."""
    return [point for point, _ in groupby(sorted(points, key=sorting_key))]


def _sides(ring: list[Lifted]) -> list[Line]:
    return list(map(line_through, ring, ring[1:] + ring[:1]))


def _chain(ordered: list[tuple[Point, Lifted]]) -> list[tuple[Point, Lifted]]:
    chain: list[tuple[Point, Lifted]] = []
    for entry in ordered:
        while len(chain) > 1 and side_of(line_through(chain[-2][1], chain[-1][1]), entry[1]) <= 0:
            chain.pop()
        chain.append(entry)
    return chain
