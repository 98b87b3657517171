"""Cutting a simple polygon into triangles along diagonals."""

from bisect import bisect_left
from collections.abc import Iterator

from carlitz.arithmetic.cones import Point
from carlitz.geometry.lines import (
    Lifted,
    ascends,
    lift,
    line_through,
    reverse,
    side_of,
    sorting_key,
)
from carlitz.geometry.region import Region

Triangle = tuple[Point, Point, Point]
_Corners = tuple[int, int, int]

# An address names a piece by its number, so the polygons that people step through must always be
# cut the same way: by clipping the next ear. That takes cubic time, and larger ones are swept.
_CLIPPED = 60


def ears(region: Region) -> Iterator[Triangle]:
    """The n − 2 triangles, each counterclockwise, as they are clipped off.

    In all but the last, the edge from the third corner to the first is the diagonal cut along.
    """
    vertices = region.vertices
    if region.convex:
        triangles = [(0, j, j + 1) for j in range(1, len(vertices) - 1)]
    elif len(vertices) <= _CLIPPED:
        triangles = list(_clipped([lift(vertex) for vertex in vertices]))
    else:  # i < j < k is an ear once the triangles between i and k are gone
        triangles = sorted(swept(region), key=lambda corners: (corners[2], -corners[0]))
    return ((vertices[i], vertices[j], vertices[k]) for i, j, k in triangles)


def swept(region: Region) -> Iterator[_Corners]:
    """The triangles as rising indices, in O(n log n), by the sweep of Hertel and Mehlhorn.

    The sweep goes by x, then y, so that upright edges are no special case. Each edge that it
    meets keeps a chain from its left end to the latest vertex that it faces. What lies between
    the two is still uncut, and the chain has no corner that could be cut off.
    """
    n = len(region.vertices)
    lifted = [lift(vertex) for vertex in region.vertices]
    is_floor = [ascends(side) for side in region.sides]
    lines = [side if ascends(side) else reverse(side) for side in region.sides]
    chains: dict[int, list[int]] = {}
    active: list[int] = []  # from the bottom up: a floor, a ceiling, a floor, and so on
    for k in sorted(range(n), key=lambda i: sorting_key(region.vertices[i])):
        point, before = lifted[k], (k - 1) % n
        starting = [before] * (not is_floor[before]) + [k] * is_floor[k]
        low = bisect_left(active, True, key=lambda edge: side_of(lines[edge], point) <= 0)
        high = low + 2 - len(starting)
        for edge in active[low - low % 2 : high + high % 2]:
            chain, inward = chains[edge], 1 if is_floor[edge] else -1
            while (
                len(chain) > 1 and inward * _bend(lifted[chain[-2]], lifted[chain[-1]], point) < 0
            ):
                first, second, third = sorted([chain.pop(), chain[-1], k])
                yield first, second, third
            chain.append(k)
        active[low:high] = starting if low % 2 else starting[::-1]
        chains.update((edge, [k]) for edge in starting)


def _clipped(points: list[Lifted]) -> Iterator[_Corners]:
    ring = [*range(len(points))]
    while len(ring) > 2:
        i, j, k = corners = ring[0], ring[1], ring[2]
        lines = [line_through(points[p], points[q]) for p, q in ((i, j), (j, k), (k, i))]
        if side_of(lines[0], points[k]) > 0 and not any(
            all(side_of(line, points[other]) >= 0 for line in lines) for other in ring[3:]
        ):
            yield corners
            del ring[1]
        else:
            ring.append(ring.pop(0))


def _bend(first: Lifted, second: Lifted, third: Lifted) -> int:
    return side_of(line_through(first, second), third)
