"""The solutions themselves, slice by slice. Counting skips the slices that have none."""

from collections.abc import Iterator, Sequence
from itertools import count
from math import ceil, floor

from carlitz.geometry.inequality import Row
from carlitz.geometry.listing import lattice_points
from carlitz.systems.budget import budgeted
from carlitz.systems.counting import count_points
from carlitz.systems.lattice import Integers
from carlitz.systems.polyhedron import Polyhedron, polygon_of, rows_at
from carlitz.systems.simplex import vertices
from carlitz.systems.unbounded import shadow

_FEW_SLICES = 8


def solutions(polyhedron: Polyhedron, k: int = 0) -> Iterator[Integers]:
    """The values of the variables at each solution. The search for each has its own budget."""
    points = _points(rows_at(polyhedron.rows, k))
    while True:
        with budgeted():
            point = next(points, None)
        if point is None:
            return
        yield polyhedron.place(k, *point)


def _points(rows: Sequence[Row]) -> Iterator[Integers]:
    dimension = len(rows[0]) - 2
    if dimension == 2 or shadow(rows, dimension) is None:
        yield from _in_slices(rows)
    elif count_points(rows):
        inside = -1
        for size in (2**bits for bits in count()):  # ever larger cubes
            walls = [row for j in range(dimension) for row in _between(-size, size, j, dimension)]
            yield from (u for u in _in_slices([*rows, *walls]) if max(map(abs, u)) > inside)
            inside = size


def _in_slices(rows: Sequence[Row]) -> Iterator[Integers]:
    dimension = len(rows[0]) - 2
    if dimension == 2:
        yield from lattice_points(polygon_of(rows))
        return
    heights = [vertex[0] for vertex in vertices([(*row[:-2], row[-1]) for row in rows])]
    if not heights:
        return
    x, last, empty = ceil(min(heights)), floor(max(heights)), 0
    while x <= last:
        empty += 1
        for point in _in_slices(rows_at([(*row[1:-2], row[0], row[-1]) for row in rows], x)):
            empty = 0
            yield x, *point
        x = x + 1 if empty < _FEW_SLICES else _next_height(rows, x + 1, last)


def _next_height(rows: Sequence[Row], first: int, last: int) -> int:
    """The least first coordinate of a point between two bounds, or else one past them."""

    def reached(x: int) -> bool:
        return bool(count_points([*rows, *_between(first, x, 0, len(rows[0]) - 2)]))

    if not reached(last):
        return last + 1
    while first < last:
        middle = (first + last) // 2
        first, last = (first, middle) if reached(middle) else (middle + 1, last)
    return first


def _between(low: int, high: int, j: int, dimension: int) -> list[Row]:
    """The rows for low ≤ uⱼ ≤ high."""
    unit = [int(i == j) for i in range(dimension + 1)]
    return [(*unit, -low), (*(-x for x in unit), high)]
