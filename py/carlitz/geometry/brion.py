"""The integer-point transform Σ x^i y^j of a region: its short terms, and its values."""

from collections.abc import Iterator

from carlitz.arithmetic.cones import Point, unimodular_cones
from carlitz.arithmetic.lattice_path import sums_under_line
from carlitz.arithmetic.ring import Element, Ring
from carlitz.dedekind.terms import Term
from carlitz.errors import InputError
from carlitz.geometry.columns import columns
from carlitz.geometry.counting import bounded_count, count
from carlitz.geometry.intersection import tightened
from carlitz.geometry.lines import first_on_ray, normal, point_label, segment_points, turn
from carlitz.geometry.listing import lattice_points
from carlitz.geometry.recession import cells
from carlitz.geometry.region import Region

# Up to this many points are summed one by one, so that only their own size matters.
_FEW_POINTS = 16


def brion_terms(region: Region) -> Iterator[Term]:
    """Brion's theorem, with each vertex cone as signed unimodular cones.

    At a reflex vertex the cone is the union of two half-planes. Half-planes have transform 0,
    so it counts as minus their intersection.
    """
    region = tightened(region)
    if region.dimension < 0 or region.contains_line:
        return
    if region.dimension == 2:
        for vertex, arriving, leaving in region.corners():
            orientation = 1 if turn(arriving, leaving) > 0 else -1
            for sign, corner, rays in unimodular_cones(vertex, normal(arriving), normal(leaving)):
                yield Term(orientation * sign, corner, rays)
    elif not region.rays:
        yield from segment_terms(region.vertices[0], region.vertices[-1])
    elif first := first_on_ray(region.vertices[0], region.rays[0]):
        yield Term(1, first, region.rays)


def segment_terms(start: Point, end: Point) -> Iterator[Term]:
    """A closed segment, as a finite geometric series."""
    first, (p, q), length = segment_points(start, end)
    if length == 1:
        yield Term(1, first)
    elif length:
        yield Term(1, first, ((p, q),), ((length * p, length * q),))


def transform_value(region: Region, x: Element, y: Element, ring: Ring) -> Element:
    """The transform at a point that is not a pole of it."""
    region = tightened(region)
    if not region.rays:
        return _bounded_value(region, x, y, ring)
    if region.contains_line or not count(region):
        return 0
    # Each ray contributes 1/(1 − x^p y^q), here with its negative powers moved into the cells.
    series = {}
    for p, q in region.rays:
        cleared = ring.power(x, max(-p, 0), "x") * ring.power(y, max(-q, 0), "y")
        gap = cleared - ring.power(x, max(p, 0), "x") * ring.power(y, max(q, 0), "y")
        if not ring.is_unit(gap):
            raise InputError(f"this is a pole of the transform, from the ray {point_label((p, q))}")
        series[p, q] = ring.power(gap, -1, "x")
    total: Element = 0
    for cell, rays in cells(region):
        dx, dy = sum(max(-p, 0) for p, _ in rays), sum(max(-q, 0) for _, q in rays)
        value = _bounded_value(_shifted(cell, dx, dy), x, y, ring)
        for ray in rays:
            value = ring.reduce(value * series[ray])
        total += value
    return total


def _shifted(region: Region, dx: int, dy: int) -> Region:
    return region._replace(
        vertices=tuple((x + dx, y + dy) for x, y in region.vertices),
        sides=tuple((a, b, c - a * dx - b * dy) for a, b, c in region.sides),
    )


def _bounded_value(region: Region, x: Element, y: Element, ring: Ring) -> Element:
    size = bounded_count(region)
    if x == y == 1:
        return size
    if size <= _FEW_POINTS:
        return sum(ring.power(x, i, "x") * ring.power(y, j, "y") for i, j in lattice_points(region))

    xs, ys = zip(*region.vertices, strict=True)
    left, bottom = -(-min(xs) // 1), -(-min(ys) // 1)
    ring.require_room(
        (x, max(max(xs) // 1, 0) - min(left, 0), "x"),
        (y, max(max(ys) // 1, 0) - min(bottom, 0), "y"),
    )
    # The region may reach below 0 where none of its lattice points does.
    for name, value in (("x", x), ("y", y)):
        if not ring.is_unit(value):
            left, bottom = (max(left, 0), bottom) if name == "x" else (left, max(bottom, 0))
            if sum(run.beyond(left, bottom).size() for run in columns(region)) != size:
                raise ring.pole(name)

    total: Element = 0
    for run in columns(region):
        sign, start, stop, a, t, b = run.beyond(left, bottom)
        if start < stop:
            under = sums_under_line(stop - start, a, a * start + t, b, x=x, y=y, ring=ring)[1]
            total += sign * ring.power(x, start, "x") * under
    return total * ring.power(x, left, "x") * ring.power(y, bottom, "y")
