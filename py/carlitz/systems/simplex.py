"""The simplex method in integers: the vertices of a polyhedron, or the reason why it is empty.

Row i stands for aᵢ·x + cᵢ + εⁱ ≥ 0, where ε > 0 is infinitesimal. Moving the sides out so little
adds no lattice point. But then just d of them meet at each vertex, and no polyhedron is flat. At a
vertex where more had met, this is a triangulation of the cone of their normals.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from carlitz.geometry.inequality import Row
from carlitz.systems.budget import Work, budgeted, spend
from carlitz.systems.lattice import Integers

OUTWARDS, INWARDS = 1, -1


class Tableau(NamedTuple):
    """Every row's value, and then every coordinate, in terms of the values of the ``basis`` rows.

    There is a column for each of those rows, and one for each constant part of the input. All are
    multiplied by ``scale``, the basis's absolute determinant. So the first columns end in the edges
    at a vertex, and the last in the vertex. If the normals do not span, ``basis`` keeps a −1.
    """

    columns: list[list[int]]
    basis: Integers
    scale: int

    @classmethod
    def of(cls, rows: Sequence[Row], dimension: int) -> "Tableau":
        """At some basis, which need not be feasible. Each row begins with its normal."""
        columns = [
            [*column, *[int(i == j) for i in range(dimension)]]
            for j, column in enumerate(zip(*rows, strict=True))
        ]
        tableau = cls(columns, (-1,) * dimension, 1)
        for j in range(dimension):
            entries = tableau.columns[j]
            if (i := next((i for i in range(len(rows)) if entries[i]), None)) is not None:
                tableau = tableau.pivot(i, j)
        return tableau

    @property
    def height(self) -> int:
        """The number of rows."""
        return len(self.columns[0]) - len(self.basis)

    def in_order(self) -> "Tableau":
        """The same with its basis sorted, so that it does not depend on the path to it."""
        basis, edges = zip(*sorted(zip(self.basis, self.columns, strict=False)), strict=True)
        return Tableau([*edges, *self.columns[len(basis) :]], basis, self.scale)

    def pivot(self, i: int, j: int) -> "Tableau":
        """With row i in place j of the basis."""
        old, basis, scale = self
        edge = old[j] if old[j][i] > 0 else [-x for x in old[j]]
        new = edge[i]
        width = 2 * len(old) + old[-1][i].bit_length() // 200  # the constants may be far longer
        spend(Work.VERTICES, (len(edge) + 8) * width, new * scale)
        columns = [
            edge
            if place == j
            else column
            if not (factor := column[i]) and new == scale
            else _eliminated(column, new, edge, factor, scale)
            for place, column in enumerate(old)
        ]
        return Tableau(columns, (*basis[:j], i, *basis[j + 1 :]), new)

    def settled(self, moved: int = OUTWARDS) -> tuple["Tableau", int | None]:
        """A vertex and None; or else a basis, and a row that no point satisfies together with it.

        Taking the least index at each choice, which is Bland's rule, cannot cycle.
        """
        tableau = self
        while (i := tableau._first_violated(moved)) is not None:
            columns, basis, _ = tableau
            gains = [(row, j) for j, row in enumerate(basis) if columns[j][i] > 0]
            if not gains:
                break
            tableau = tableau.pivot(i, min(gains)[1])
        return tableau, i

    def _first_violated(self, moved: int) -> int | None:
        for i, value in enumerate(self.columns[-1][: self.height]):
            if value < 0:
                return i
            if not value and i not in self.basis:
                powers = (self._infinitesimal(i, power) for power in sorted((i, *self.basis)))
                if moved * next(filter(None, powers)) < 0:
                    return i
        return None

    def _infinitesimal(self, i: int, power: int) -> int:
        """The coefficient of a power of ε in the value of a row outside the basis."""
        if power in self.basis:
            return -self.columns[self.basis.index(power)][i]
        return self.scale if power == i else 0

    def blocking(self, j: int) -> int | None:
        """The row at the other end of edge j, unless that edge is a ray."""
        edge, values = self.columns[j][: self.height], self.columns[-1]
        first = _least_ratios([(i, values[i], -x) for i, x in enumerate(edge) if x < 0])
        for power in sorted((*first, *self.basis)) if len(first) > 1 else ():
            if power in self.basis:
                spend(Work.VERTICES, 5 * len(first))
                first = _least_ratios([(i, self._infinitesimal(i, power), -edge[i]) for i in first])
            elif power == first[0]:
                del first[0]
            if len(first) == 1:
                break
        return first[0] if first else None

    def walk(self) -> Iterator["Tableau"]:
        """From one vertex to all of them, along the edges."""
        seen, tableau = {frozenset(self.basis)}, self
        waiting: list[tuple[Tableau, int, int]] = []
        while True:
            yield tableau
            basis = tableau.basis
            spend(Work.VERTICES, (len(tableau.columns[0]) + 25) * len(basis), tableau.scale)
            for j in range(len(basis)):
                if (i := tableau.blocking(j)) is not None:
                    neighbour = frozenset((*basis[:j], i, *basis[j + 1 :]))
                    if neighbour not in seen:
                        seen.add(neighbour)
                        waiting.append((tableau, i, j))
            if not waiting:
                return
            tableau, i, j = waiting.pop()
            tableau = tableau.pivot(i, j)


def _eliminated(column: list[int], a: int, edge: list[int], b: int, scale: int) -> list[int]:
    """The division is exact, as each entry is a determinant."""
    return [(a * x - b * y) // scale for x, y in zip(column, edge, strict=True)]


def _least_ratios(ratios: list[tuple[int, int, int]]) -> list[int]:
    """Of some (i, p, q) with q > 0, the i that have the least p/q."""
    found, top, bottom = [], 1, 0
    for i, p, q in ratios:
        if (excess := p * bottom - top * q) < 0:
            found, top, bottom = [i], p, q
        elif not excess:
            found.append(i)
    return found


def forced(rows: Sequence[Row]) -> list[int]:
    """Some rows (a, c) of a·x + c ≥ 0 that are 0 at every solution; none if there are none.

    They are those that contradict one another once they are moved inwards. If there is no
    solution at all, they do so as equations too.

    >>> forced([(1, 0, 0), (0, 1, 0), (1, 1, 5), (-1, -1, 0)])
    [0, 1, 3]
    """
    if not rows:
        return []
    (columns, basis, _), i = Tableau.of(rows, len(rows[0]) - 1).settled(INWARDS)
    return [] if i is None else sorted([i, *(row for j, row in enumerate(basis) if columns[j][i])])


def is_empty(rows: Sequence[Row]) -> bool:
    """Whether the rows (a, c) of a·x + c ≥ 0 have no real solution.

    >>> is_empty([(2, -1), (-2, 1)]), is_empty([(2, -1), (-2, 0)])
    (False, True)
    """
    return bool(rows) and Tableau.of(rows, len(rows[0]) - 1).settled()[1] is not None


@budgeted()
def vertices(rows: Sequence[Row]) -> dict[tuple[Fraction, ...], frozenset[int]]:
    """The vertices of the rows (a, c) of a·x + c ≥ 0, each with the rows that are 0 there.

    >>> vertices([(2, -1), (-1, 3)])
    {(Fraction(1, 2),): frozenset({0}), (Fraction(3, 1),): frozenset({1})}
    """
    if not rows:
        return {}
    start, contradiction = Tableau.of(rows, len(rows[0]) - 1).settled()
    if contradiction is not None or -1 in start.basis:
        return {}
    return {
        tuple(Fraction(x, scale) for x in columns[-1][len(rows) :]): frozenset(
            i for i in range(len(rows)) if not columns[-1][i]
        )
        for columns, _, scale in start.walk()
    }
