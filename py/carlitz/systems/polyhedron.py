"""A system as a polyhedron in the lattice of its equations' integer solutions."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd
from operator import mul
from typing import NamedTuple, TypeVar

from carlitz.geometry.inequality import Condition, HalfPlane, Row, as_row
from carlitz.geometry.intersection import intersection
from carlitz.geometry.region import Region
from carlitz.systems.budget import Work, budgeted, spend
from carlitz.systems.lattice import Integers, Lattice, combined, inner
from carlitz.systems.simplex import forced
from carlitz.systems.system import System

_Exact = TypeVar("_Exact", int, Fraction)

NEVER: Row = 0, 0, 0, -1
PINS: tuple[Row, ...] = (1, 0, 0, 0), (-1, 0, 0, 0), (0, 1, 0, 0), (0, -1, 0, 0)
"""The rows that keep two coordinates at 0."""


class Polyhedron(NamedTuple):
    """The solutions are origin + k·drift + u·basis, for the integers k, u that satisfy the rows.

    Coordinate 0 is the parameter, or a stand-in that is 0. It depends on k alone. A row is
    (*a, c, e) for a·u + ck + e ≥ 0, with at least two coordinates u. If ``basis`` has fewer than
    two vectors, the rows keep the spare coordinates at 0. There is always a row, if only 0 ≥ 0.
    """

    origin: Integers
    drift: Integers
    basis: tuple[Integers, ...]
    rows: tuple[Row, ...]

    @property
    def dimension(self) -> int:
        return len(self.basis)

    def steps_to(self, n: int) -> int | None:
        """The k at which the parameter is n, if the equations and congruences allow that n."""
        k, rest = divmod(n - self.origin[0], self.drift[0])
        return None if rest else k

    def parameter(self, k: int) -> int:
        return self.origin[0] + k * self.drift[0]

    def polygon(self, k: int = 0) -> Region:
        """For a dimension up to 2."""
        return polygon_of(self.rows, k)

    def place(self, k: _Exact, *u: _Exact) -> tuple[_Exact, ...]:
        """The values of the variables, without the parameter."""
        columns = zip(self.origin, self.drift, *self.basis, strict=True)
        return tuple(x + sum(map(mul, (k, *u), steps)) for x, *steps in columns)[1:]

    def section(self, side: Row, height: int) -> "Polyhedron":
        """The part on which one of its rows has this value. That row must involve u."""
        spend(Work.CASES, 300 + 8 * len(self.rows) * self.dimension**2, max(map(abs, side)))
        *a, c, e = side
        part = Lattice.whole(len(side) - 1).where((c, *a, e - height))
        assert part  # as the row's coefficients are coprime
        start, (step, *steps) = part
        rows = Lattice(start, (*steps, step)).restricted((c, *a, e) for *a, c, e in self.rows)
        rows = padded(tidied(rows), len(steps))
        columns = [*zip(self.drift, *self.basis, strict=True)]
        shift, drift, *basis = (
            tuple([inner(v, x) for x in columns]) for v in (start, step, *steps)
        )
        return Polyhedron(combined(1, self.origin, 1, shift), drift, tuple(basis), tuple(rows))


def polygon_of(rows: Iterable[Row], k: int = 0) -> Region:
    return intersection([HalfPlane(a, b, c * k + e) for a, b, c, e in rows])


def rows_at(rows: Iterable[Row], k: int) -> list[Row]:
    """The same polyhedron at one k, where it stays."""
    return tidied([(*a, 0, c * k + e) for *a, c, e in rows])


def tidied(rows: Sequence[Row]) -> list[Row]:
    """Each as tight as its integer solutions allow, and of parallel ones only the tightest."""
    least: dict[Integers, int] = {}
    for row in rows:
        slopes, constant = row[:-1], row[-1]
        if (g := gcd(*slopes)) > 1:
            slopes, constant = tuple([x // g for x in slopes]), constant // g
        least[slopes] = min(constant, least.get(slopes, constant))
    return [(*slopes, constant) for slopes, constant in least.items()]


def padded(rows: Iterable[Row], dimension: int) -> list[Row]:
    """Rows in so many coordinates, as rows in at least two."""
    zeros = (0,) * (2 - dimension)
    return [*((*row[:-2], *zeros, *row[-2:]) for row in rows), *PINS[2 * dimension :]]


def parameter_first(system: System, parameter: str | None) -> System:
    """The same system in the order of a ``Polyhedron``'s coordinates."""
    names = system.variables
    i = len(names) if parameter is None else names.index(parameter)
    conditions = [
        Condition(((*a, 0)[i], *a[:i], *a[i + 1 :], constant), relation, modulus)
        for (*a, constant), relation, modulus in system.conditions
    ]
    if parameter is None:
        conditions.append(Condition((1, *(0 for _ in names), 0), "="))
    return System((parameter or "", *names[:i], *names[i + 1 :]), tuple(conditions))


@budgeted()
def polyhedron_of(system: System, parameter: str | None = None) -> Polyhedron:
    """Take out the equations and congruences; and down to a plane, the implied equations too."""
    variables, conditions = parameter_first(system, parameter)
    unit = (1, *(0 for _ in variables[1:]))
    lattice: Lattice | None = Lattice.whole(len(variables))
    inequalities = []
    for condition in conditions:
        if condition.relation in ("=", "mod"):
            lattice = lattice and lattice.where(condition.row, condition.modulus)
        else:
            inequalities.append(as_row(condition))

    while lattice and sum(not vector[0] for vector in lattice.basis) > 2:
        spend(Work.VERTICES, len(inequalities) * len(variables) * len(lattice.basis))
        rows = tidied(lattice.restricted(inequalities))
        rows = [row for row in rows if any(row[:-1]) or row[-1] < 0]
        if not (equations := forced(rows)):
            break
        part: Lattice | None = Lattice.whole(len(lattice.basis))
        for i in equations:
            part = part and part.where(rows[i])
        lattice = part and lattice.holding(part)
    if not lattice:
        return Polyhedron((0,) * len(unit), unit, (), (NEVER,))

    origin, basis = lattice
    if basis and basis[0][0]:
        drift, basis = basis[0], basis[1:]
    else:
        drift = unit
        inequalities += [(*unit, -origin[0]), (-1, *unit[1:], origin[0])]
    rows = padded(tidied(Lattice(origin, (*basis, drift)).restricted(inequalities)), len(basis))
    return Polyhedron(origin, drift, basis, tuple(rows) or ((0,) * (len(basis) + 2),))
