"""How many integer solutions some disjoint systems have."""

from collections.abc import Iterable, Sequence
from math import inf, prod

from carlitz.geometry import counting
from carlitz.geometry.counting import Count
from carlitz.geometry.inequality import Row
from carlitz.systems.brion import solid_count
from carlitz.systems.budget import attempt, budgeted
from carlitz.systems.polyhedron import Polyhedron, padded, polygon_of, polyhedron_of, rows_at
from carlitz.systems.slices import Slicing
from carlitz.systems.system import System
from carlitz.systems.unbounded import shadow

_MOST_SLICES = 10_000


@budgeted()
def count_solutions(systems: Iterable[System]) -> Count:
    """The sum of their counts, which may be ``math.inf``."""
    return _total(_count(polyhedron_of(system)) for system in systems)


def _count(polyhedron: Polyhedron) -> Count:
    """By cones; or by slices, if it is thin and the cones prove to be many."""
    slicing = Slicing.of(polyhedron, _MOST_SLICES)
    with attempt(slicing.patience):
        return count_points(polyhedron.rows)
    return _total(count_points(part.rows) for part in slicing.slices())


def _total(counts: Iterable[Count]) -> Count:
    total = 0
    for count in counts:
        if isinstance(count, float):
            return count
        total += count
    return total


@budgeted()
def count_points(rows: Sequence[Row], k: int = 0) -> Count:
    """The lattice points of a polyhedron at one k: by floor sums in the plane, or else by cones."""
    dimension = len(rows[0]) - 2
    if dimension == 2:
        return counting.count(polygon_of(rows, k))
    rows = rows_at(rows, k)
    if len(groups := _linked(rows, dimension)) > 1:
        counts = [count_points(_within(rows, group)) for group in groups]
        return 0 if 0 in counts else inf if inf in counts else prod(counts)
    if (seen := shadow(rows, dimension)) is None:
        return solid_count(rows, dimension)
    return inf if count_points(seen) else 0


def _linked(rows: Sequence[Row], dimension: int) -> list[set[int]]:
    """The coordinates in groups that share no row. The polyhedron is a product over them."""
    groups = [{j} for j in range(dimension)]
    for row in rows:
        used = {j for j in range(dimension) if row[j]}
        if len(met := [group for group in groups if group & used]) > 1:
            groups = [used.union(*met), *(group for group in groups if not group & used)]
    return groups


def _within(rows: Sequence[Row], group: set[int]) -> list[Row]:
    """The rows that involve no other coordinate, in these alone."""
    own = [row for row in rows if not any(a for j, a in enumerate(row[:-2]) if j not in group)]
    return padded([(*(row[j] for j in sorted(group)), *row[-2:]) for row in own], len(group))
