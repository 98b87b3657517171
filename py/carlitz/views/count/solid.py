"""A system of dimension 3 as convex bodies and points. Turning it changes nothing here.

Faces and edges are found exactly. They are then scaled to about the unit cube, as floats.
"""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, islice
from math import inf
from typing import NamedTuple

from carlitz.geometry.inequality import Row
from carlitz.systems.simplex import vertices
from carlitz.views.count.sketch import Box, Coordinates, Sketch, box_around

Triple = tuple[float, float, float]

MOST_POINTS = 1_400

_MOST_BODIES = 32
_REACH = 5
_TRUE_SHAPE = 8
_FULL_GRID, _COLUMNS = 130, 600
_STEPS = (1, 0, 0), (0, 1, 0), (0, 0, 1)


class Facet(NamedTuple):
    """``normal`` points inwards. A ``cut`` is no part of the system: it ends an endless body."""

    corners: frozenset[int]
    normal: Triple
    cut: bool


class Body(NamedTuple):
    """``edges`` has the facets at each pair of corners. A body that is ``flat`` hides nothing."""

    corners: list[Triple]
    facets: list[Facet]
    edges: dict[tuple[int, int], list[Facet]]
    flat: bool


class Scaling(NamedTuple):
    """The map from exact coordinates to floats."""

    origin: Coordinates
    units: Coordinates

    def __call__(self, point: Sequence[Fraction | int]) -> Triple:
        x, y, z = (float((p - o) / u) for p, o, u in zip(point, *self, strict=True))
        return x, y, z


class DrawnSolid(NamedTuple):
    """``points`` is None if they are too many. ``struts`` join those that are one step apart.

    The axes meet at the origin of the ``scaling``.
    """

    bodies: list[Body]
    points: list[Triple] | None
    struts: list[tuple[int, int]]
    box: Box
    scaling: Scaling


@lru_cache(maxsize=1)
def solid_of(sketch: Sketch, n: int, count: int | float) -> DrawnSolid:
    outlines = [
        [(*a, slope * n + constant) for *a, slope, constant in sides]
        for sides in (sketch.closed_outlines if len(sketch.outlines) <= _MOST_BODIES else ())
    ]
    if sketch.has_floors or not outlines:
        anchors = [sketch.point(corner) for case in sketch.corners(n) for corner in case]
    else:
        anchors = [vertex for rows in outlines for vertex in vertices(rows)]
    anchors = anchors or [sketch.point(next(sketch.solutions(n), (0,) * len(sketch.names)))]
    reach = max(_REACH, *(high - low for low, high in box_around(anchors)))
    limits = box_around(anchors, reach if count == inf else 1)
    walls = [wall for i, ends in enumerate(limits) for wall in _walls(i, *ends)]
    shapes = [(rows, found) for rows in outlines if (found := vertices([*rows, *walls]))]

    found_points = []
    if count == inf or 0 < count <= MOST_POINTS:
        within = sketch.solutions(n, limits if count == inf else ())
        found_points = [*map(sketch.point, islice(within, MOST_POINTS + 1))]
    if found_points and count != inf:  # where only floors end the solutions, an outline misleads
        shapes = [(rows, at) for rows, at in shapes if max(map(max, at.values())) < len(rows)]
    box = box_around([*anchors, *(vertex for _, found in shapes for vertex in found)])
    scaling = _scaling(box)
    bodies = [_body([*rows, *walls], len(rows), found, scaling) for rows, found in shapes]
    drawn = len(found_points) <= MOST_POINTS and not MOST_POINTS < count < inf
    points = [scaling(p) for p in found_points] if drawn else None
    return DrawnSolid(bodies, points, _struts(found_points) if drawn else [], box, scaling)


def _struts(points: Sequence[Coordinates]) -> list[tuple[int, int]]:
    """They give the eye the depth of each point. Of many points, only the columns are joined."""
    places = {point: i for i, point in enumerate(points)}
    steps = _STEPS if len(points) <= _FULL_GRID else _STEPS[2:] * (len(points) <= _COLUMNS)
    return [
        (i, j)
        for (x, y, z), i in places.items()
        for dx, dy, dz in steps
        if (j := places.get((x + dx, y + dy, z + dz))) is not None
    ]


def _walls(axis: int, low: Fraction | int, high: Fraction | int) -> list[Row]:
    unit = [int(i == axis) for i in range(3)]
    return [(*unit, -(low // 1)), (*(-x for x in unit), -(-high // 1))]


def _scaling(box: Box) -> Scaling:
    """The axes meet at 0 if that is near. They share one unit, unless that leaves a sliver."""
    origin = [0 if max(low, -high) <= max(high - low, 2) else low // 1 for low, high in box]
    extents = [
        Fraction(max(max(high, o) - min(low, o), 1))
        for (low, high), o in zip(box, origin, strict=True)
    ]
    if max(extents) <= _TRUE_SHAPE * min(extents):
        extents = [max(extents)] * 3
    return Scaling(tuple(origin), tuple(extents))


def _body(
    rows: Sequence[Row],
    first_cut: int,
    found: dict[tuple[Fraction, ...], frozenset[int]],
    scaling: Scaling,
) -> Body:
    """A face is the set of corners on a row: a facet has three or more, and an edge has two."""
    on_row: dict[int, set[int]] = defaultdict(set)
    tight = [[i for i in sorted(indices) if any(rows[i][:3])] for indices in found.values()]
    for corner, indices in enumerate(tight):
        for i in indices:
            on_row[i].add(corner)
    facets: dict[frozenset[int], Facet] = {}
    for i, corners in sorted(on_row.items()):
        if len(key := frozenset(corners)) > 2 and key not in facets:
            normal = [a * unit for a, unit in zip(rows[i], scaling.units, strict=False)]
            longest = max(*normal, -min(normal))
            x, y, z = (float(a / longest) for a in normal)
            facets[key] = Facet(key, (x, y, z), i >= first_cut)
    edges = {}
    for indices in tight:
        for i, j in combinations(indices, 2):
            if len(ends := on_row[i] & on_row[j]) == 2:
                edges[min(ends), max(ends)] = [f for f in facets.values() if ends <= f.corners]
    flat = any(len(corners) == len(found) for corners in on_row.values())
    return Body([scaling(p) for p in found], [*facets.values()], edges, flat)
