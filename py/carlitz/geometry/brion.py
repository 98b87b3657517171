"""The integer-point transform Σ x^i y^j of a region: its short terms, and its values."""

from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from math import gcd

from carlitz.arithmetic.cones import Point, unimodular_cones
from carlitz.arithmetic.lattice_path import sum_along_line
from carlitz.arithmetic.ring import Element, Ring
from carlitz.dedekind.terms import Term
from carlitz.errors import InputError
from carlitz.geometry.boundary import enclosed
from carlitz.geometry.columns import Columns, columns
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

    # Rows serve better than columns if y is 1, or nearly so.
    if _lost_modulus(x, ring).bit_length() < _lost_modulus(y, ring).bit_length():
        runs = (run.beyond(bottom, left) for run in columns(_transposed(region)))
        total = _by_columns(runs, y, x, ring)
    else:
        total = _by_columns((run.beyond(left, bottom) for run in columns(region)), x, y, ring)
    return total * ring.power(x, left, "x") * ring.power(y, bottom, "y")


def _transposed(region: Region) -> Region:
    return enclosed([(y, x) for x, y in region.vertices])


def _lost_modulus(y: Element, ring: Ring) -> int:
    """How much larger a modulus must be for an exact division by y − 1 to lose nothing.

    Without a modulus it is 1, or 2 for the one y that cannot be used.
    """
    if ring.modulus is None:
        return 1 + (y == 1)
    gap = int(y - 1) % ring.modulus or ring.modulus
    return gcd(gap, pow(ring.modulus, gap.bit_length(), gap))


def _by_columns(runs: Iterable[Columns], x: Element, y: Element, ring: Ring) -> Element:
    """A column of height h is x^k (y^h − 1)/(y − 1). The division comes once, at the end."""
    m, lost = ring.modulus, _lost_modulus(y, ring)
    if m is not None:
        ring, y = Ring(m * lost), m + 1 if y == 1 else y or m

    def along(start: int, stop: int, a: int, t: int, b: int) -> Element:
        lowest, rest = sum_along_line(stop - start, a, a * start + t, b, x=x, y=y, ring=ring)
        return ring.power(x, start, "x") * ring.power(y, lowest, "y") * rest

    total: Element = 0
    floors: Counter[int] = Counter()  # the sums of x^k over k < stop, nearly all of which cancel
    for sign, start, stop, a, t, b in runs:
        if start < stop:
            total += sign * along(start, stop, a, t, b)
            floors.update({start: sign, stop: -sign})
    total += sum(times * along(0, stop, 0, 0, 1) for stop, times in floors.items() if times * stop)
    if m is None:
        return Fraction(total) / (y - 1)
    return total // lost * pow(int(y - 1) // lost, -1, m)
