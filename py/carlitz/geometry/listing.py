"""The lattice points of a region, one by one, without searching through empty space."""

from collections.abc import Iterable, Iterator
from heapq import merge
from itertools import chain, count, zip_longest

from carlitz.arithmetic.cones import Point, Vector
from carlitz.geometry import counting
from carlitz.geometry.boundary import enclosed
from carlitz.geometry.columns import Columns, columns
from carlitz.geometry.inequality import HalfPlane
from carlitz.geometry.intersection import clipped, tightened
from carlitz.geometry.lines import dot, is_lattice_point, points_between, segment_points
from carlitz.geometry.recession import cells
from carlitz.geometry.region import Region
from carlitz.geometry.triangulation import ears

SORTED_WIDTH = 2_000
"""A bounded region up to this wide is listed in order of x, then y."""

# A comb may cross millions of columns and hold few points. Its triangles find them sooner.
_CROSSINGS = 1_000_000
_FEW_POINTS = 16


def lattice_points(region: Region) -> Iterator[Vector]:
    """Each lattice point once. If there are infinitely many, each comes sooner or later."""
    region = tightened(region)
    if region.rays:
        return _unbounded(region) if counting.count(region) else iter(())
    if not region.vertices:
        return iter(())
    narrow = max(region.vertices)[0] - region.vertices[0][0] <= SORTED_WIDTH
    if region.dimension < 2:
        return _on_segment(region.vertices[0], region.vertices[-1])
    if region.convex:
        return _by_columns(region) if narrow else _by_long_rows(region)
    if not narrow:
        return chain.from_iterable(map(lattice_points, _pieces(region)))
    if sum(run.stop - run.start for run in columns(region)) <= _CROSSINGS:
        return _by_columns(region)
    return merge(*map(_in_order, _pieces(region)))


def _on_segment(start: Point, end: Point) -> Iterator[Vector]:
    points = segment_points(start, end)
    return map(points.at, range(points.length))


def _pieces(region: Region) -> Iterator[Region]:
    """The triangles of a polygon that have points. What is left after each cut keeps the cut."""
    for i, triangle in enumerate(ears(region), start=3):
        piece, (start, _, end) = enclosed(list(triangle)), triangle
        size, on_cut = counting.bounded_count(piece), 0
        if size and i < len(region.vertices):
            on_cut = points_between(start, end) + is_lattice_point(start) + is_lattice_point(end)
        if size > on_cut:
            cut = [piece.vertices.index(end)] if on_cut else []
            yield tightened(piece._replace(open_sides=frozenset(cut)))


def _in_order(piece: Region) -> Iterable[Vector]:
    if piece.dimension == 2 and counting.bounded_count(piece) <= _FEW_POINTS:
        return sorted(_by_long_rows(piece))
    return lattice_points(piece)


def _by_columns(region: Region) -> Iterator[Vector]:
    """The points of a polygon, in order: in each column, where the signs add up to 1."""
    waiting = sorted(columns(region), key=lambda run: -run.start)
    runs: list[Columns] = []
    start = waiting[-1].start if waiting else 0
    while waiting or runs:
        while waiting and waiting[-1].start == start:
            runs.append(waiting.pop())
        stop = min([run.stop for run in runs] + [run.start for run in waiting[-1:]])
        for x in range(start, stop):
            inside = bottom = 0
            for top, sign in sorted([((a * x + t) // b, sign) for sign, _, _, a, t, b in runs]):
                if inside:
                    for y in range(bottom, top):
                        yield x, y
                inside, bottom = inside - sign, top
        start, runs = stop, [run for run in runs if run.stop > stop]


def _by_long_rows(region: Region) -> Iterator[Vector]:
    """The points of a convex polygon, along the lattice lines of which fewest meet it."""
    (a, b), (c, d) = _narrow_basis(region.vertices)
    image = enclosed([(dot((a, b), v), dot((c, d), v)) for v in region.vertices])
    unit = a * d - b * c
    return ((unit * (d * i - b * j), unit * (a * j - c * i)) for i, j in _by_columns(image))


def _narrow_basis(vertices: tuple[Point, ...]) -> tuple[Vector, Vector]:
    """Gauss's reduction, for the squared widths of a large inscribed triangle."""
    (x0, y0), (x1, y1) = vertices[0], max(vertices)
    p, q = x1 - x0, y1 - y0
    r, s = max(((x - x0, y - y0) for x, y in vertices), key=lambda w: abs(p * w[1] - q * w[0]))
    scale = p.denominator * q.denominator * r.denominator * s.denominator
    xx, xy, yy = (int(z * scale * scale) for z in (p * p + r * r, p * q + r * s, q * q + s * s))
    first, second = (1, 0), (0, 1)
    while True:
        k = (2 * xy + xx) // (2 * xx)
        second = second[0] - k * first[0], second[1] - k * first[1]
        yy, xy = yy - k * (2 * xy - k * xx), xy - k * xx
        if yy >= xx:
            return first, second
        first, second, xx, yy = second, first, yy, xx


def _unbounded(region: Region) -> Iterator[Vector]:
    if region.contains_line:
        # Cut across one of its lines; the whole plane comes round for a second cut.
        a, b = next(ray for ray in region.rays if (-ray[0], -ray[1]) in region.rays)
        halves = HalfPlane(a, b, 0), HalfPlane(-a, -b, -1)
        parts = [lattice_points(clipped(region, [half])) for half in halves]
    else:
        parts = [_repeated(cell, rays) for cell, rays in cells(region) if counting.count(cell)]
    return (point for batch in zip_longest(*parts) for point in batch if point)


def _repeated(cell: Region, rays: tuple[Vector, ...]) -> Iterator[Vector]:
    if not rays:
        yield from lattice_points(cell)
        return
    (p, q), (r, s) = rays[0], rays[-1]
    for steps in count():
        for k in range(steps + 1 if len(rays) == 2 else 1):
            dx, dy = k * p + (steps - k) * r, k * q + (steps - k) * s
            yield from ((x + dx, y + dy) for x, y in lattice_points(cell))
