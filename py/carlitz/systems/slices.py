"""A thin polyhedron as a few slices of lower dimension.

Each floor, and each variable with a small range, keeps a polyhedron between two parallel sides
that are close together. It may then have millions of cones, and only a few slices.
"""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from carlitz.geometry.inequality import Row
from carlitz.systems.budget import Work, spend
from carlitz.systems.polyhedron import Polyhedron

_STEPS_PER_POLYGON = 600
_LEAST_PATIENCE = 100_000


class Slicing(NamedTuple):
    """A plan to cut so many times, into about so many slices."""

    whole: Polyhedron
    depth: int
    number: int

    @classmethod
    def of(cls, whole: Polyhedron, most: int) -> "Slicing":
        """Cut where it is thinnest, down to the plane or until there would be too many slices."""
        part, depth, number = whole, 0, 1
        while part.dimension > 2 and (slab := _thinnest(part)) and number * slab[0] <= most:
            width, side = slab
            part, depth, number = part.section(side, width // 2), depth + 1, number * width
        return cls(whole, depth, number)

    @property
    def patience(self) -> int | float:
        """The steps to give the cones first: about a quarter of what the slices would take."""
        each = _STEPS_PER_POLYGON * 4 ** (self.whole.dimension - self.depth - 2)
        return max(self.number * each, _LEAST_PATIENCE) if self.depth else inf

    def slices(self) -> Iterator[Polyhedron]:
        return _slices(self.whole, self.depth)


def _slices(polyhedron: Polyhedron, depth: int) -> Iterator[Polyhedron]:
    if depth and (slab := _thinnest(polyhedron)):
        width, side = slab
        for height in range(width):
            yield from _slices(polyhedron.section(side, height), depth - 1)
    else:
        spend(Work.CASES, 1000 + 60 * len(polyhedron.rows), max(map(max, polyhedron.rows)))
        yield polyhedron


def _thinnest(polyhedron: Polyhedron) -> tuple[int, Row] | None:
    """Of the rows that have an opposite one, that with the fewest values, and their number."""
    constants = {row[:-1]: row[-1] for row in polyhedron.rows if any(row[:-2])}
    slabs = (
        (max(constant + other + 1, 0), (*slopes, constant))
        for slopes, constant in constants.items()
        if (other := constants.get(tuple([-x for x in slopes]))) is not None
    )
    return min(slabs, default=None)
