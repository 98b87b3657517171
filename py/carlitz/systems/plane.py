"""A system as a polygon in the plane of its equations' integer solutions."""

from collections.abc import Iterator
from fractions import Fraction
from math import gcd
from operator import mul
from typing import NamedTuple, TypeVar, cast

from carlitz.errors import InputError
from carlitz.geometry.intersection import intersection
from carlitz.geometry.lines import HalfPlane
from carlitz.geometry.listing import lattice_points
from carlitz.geometry.region import Region
from carlitz.systems.implied import forced
from carlitz.systems.lattice import Integers, Lattice, inner
from carlitz.systems.system import Condition, System

Rational = TypeVar("Rational", int, Fraction)

Row = tuple[int, int, int, int]
"""(a, b, c, e) for au + bv + ck + e ≥ 0."""

NEVER: Row = 0, 0, 0, -1
PINS: tuple[Row, ...] = (1, 0, 0, 0), (-1, 0, 0, 0), (0, 1, 0, 0), (0, -1, 0, 0)
"""u = 0 and v = 0."""


class Plane(NamedTuple):
    """The solutions are origin + k·drift + (u, v)·basis, for integers that satisfy the rows.

    Coordinate 0 is the parameter, or a stand-in that is 0. It depends on k alone. ``basis`` has
    at most two vectors, and the rows keep v, or u and v, at 0 where it has fewer.
    """

    origin: Integers
    drift: Integers
    basis: tuple[Integers, ...]
    rows: tuple[Row, ...]

    def steps_to(self, n: int) -> int | None:
        """The k at which the parameter is n, if the equations and congruences allow that n."""
        k, rest = divmod(n - self.origin[0], self.drift[0])
        return None if rest else k

    def parameter(self, k: int) -> int:
        return self.origin[0] + k * self.drift[0]

    def polygon(self, k: int = 0) -> Region:
        return intersection([HalfPlane(a, b, c * k + e) for a, b, c, e in self.rows])

    def place(self, k: Rational, u: Rational, v: Rational) -> tuple[Rational, ...]:
        """The values of the variables, without the parameter."""
        columns = zip(self.origin, self.drift, *self.basis, strict=True)
        return tuple(x + sum(map(mul, (k, u, v), steps)) for x, *steps in columns)[1:]

    def solutions(self, k: int = 0) -> Iterator[Integers]:
        return (self.place(k, u, v) for u, v in lattice_points(self.polygon(k)))


def parameter_first(system: System, parameter: str | None) -> System:
    """The same system in the order of a ``Plane``'s coordinates."""
    names = system.variables
    i = len(names) if parameter is None else names.index(parameter)
    conditions = [
        Condition(((*a, 0)[i], *a[:i], *a[i + 1 :]), constant, relation, modulus)
        for a, constant, relation, modulus in system.conditions
    ]
    if parameter is None:
        conditions.append(Condition((1, *(0 for _ in names)), 0, "="))
    return System((parameter or "", *names[:i], *names[i + 1 :]), tuple(conditions))


def plane_of(system: System, parameter: str | None = None) -> Plane:
    """The reduction. A system that leaves more than a plane is refused."""
    variables, conditions = parameter_first(system, parameter)
    unit = (1, *(0 for _ in variables[1:]))
    lattice: Lattice | None = Lattice.whole(len(variables))
    inequalities = []
    for coefficients, constant, relation, modulus in conditions:
        if relation in ("=", "mod"):
            lattice = lattice and lattice.where(coefficients, constant, modulus)
        else:
            inequalities.append((coefficients, constant - (relation == ">")))

    while lattice and (dimension := sum(not vector[0] for vector in lattice.basis)) > 2:
        lattice = _with_implied_equations(lattice, inequalities, dimension)
    if not lattice:
        return Plane((0,) * len(unit), unit, (), (NEVER,))

    origin, basis = lattice
    if basis and basis[0][0]:
        drift, basis = basis[0], basis[1:]
    else:
        drift = unit
        inequalities += [(unit, -origin[0]), ((-1, *unit[1:]), origin[0])]
    directions = *(*basis, (), ())[:2], drift
    rows = [cast(Row, _restricted(a, c, origin, directions)) for a, c in inequalities]
    return Plane(origin, drift, basis, tuple(dict.fromkeys([*rows, *PINS[2 * len(basis) :]])))


def _restricted(a: Integers, c: int, origin: Integers, basis: tuple[Integers, ...]) -> Integers:
    """a·x + c ≥ 0 in a lattice's coordinates, as tight as its integer solutions allow."""
    slopes = [inner(a, vector) for vector in basis]
    g = gcd(*slopes) or 1
    return (*[slope // g for slope in slopes], (inner(a, origin) + c) // g)


def _with_implied_equations(
    lattice: Lattice, inequalities: list[tuple[Integers, int]], dimension: int
) -> Lattice | None:
    restricted = {_restricted(a, c, *lattice) for a, c in inequalities}
    rows = sorted(row for row in restricted if any(row[:-1]) or row[-1] < 0)
    equations = forced(rows)
    if not equations:
        raise InputError(
            f"the solutions fill a space of dimension {dimension}, and Carlitz counts in the "
            "plane; barvinok, LattE and Normaliz count in any dimension",
            "system",
        )
    part: Lattice | None = Lattice.whole(len(lattice.basis))
    for i in equations:
        part = part and part.where(rows[i][:-1], rows[i][-1])
    return part and lattice.holding(part)
