"""Making one case of a system smaller, before it is counted."""

from collections.abc import Sequence
from math import gcd

from carlitz.geometry.inequality import Condition, Row, as_row, negated
from carlitz.systems.budget import Work, spend
from carlitz.systems.lattice import Lattice, combined
from carlitz.systems.polyhedron import tidied
from carlitz.systems.simplex import is_empty


def is_contradictory(conditions: Sequence[Condition[int]]) -> bool:
    """True only if no integers satisfy them all, though some thin empty sets go unnoticed.

    >>> is_contradictory([Condition((2, -1), ">"), Condition((-2, 2), ">")])
    True
    """
    if not conditions:
        return False
    width = len(conditions[0].row) - 1
    spend(Work.CASES, 200 + (50 + 5 * width) * len(conditions))
    rows, lattice = _inequalities(conditions), Lattice.whole(width)
    equations = [c for c in conditions if c.relation in ("=", "mod")]
    for row, _, modulus in equations:
        spend(Work.CASES, 100 + width**3)
        if (smaller := lattice.where(row, modulus)) is None:
            return True
        lattice = smaller
    if equations:
        spend(Work.CASES, len(rows) * width**2)
        rows = lattice.restricted(rows)
    return is_empty(tidied(rows))


def without_last(
    conditions: Sequence[Condition[int]], count: int
) -> tuple[list[Condition[int]], int]:
    """Eliminate what can be of the last variables, which the others determine. How many are left?

    >>> remainder = [Condition((1, -3, 0)), Condition((-1, 3, 3), ">")]
    >>> without_last([*remainder, Condition((1, -3, -1), "=")], 1)
    ([Condition(row=(1, -1), relation='mod', modulus=3)], 0)
    """
    width, kept = len(conditions[0].row) - 1, list(conditions)
    for j in reversed(range(width - count, width)):
        spend(Work.CASES, 20 * width * len(kept))
        rest = [c for c in kept if not _holds(c, j)]
        holding = [c for c in kept if _holds(c, j)]
        freed = _by_equation(holding, j)
        if freed is not None or (freed := _by_bounds(holding, j)) is not None:
            rest += (c for c in freed if not _always_holds(c))
            kept = [c._replace(row=c.row[:j] + c.row[j + 1 :]) for c in rest]
            count -= 1
    return [*dict.fromkeys(kept)], count


def _holds(condition: Condition[int], j: int) -> bool:
    a = condition.row[j]
    return bool(a % condition.modulus if condition.modulus else a)


def _inequalities(conditions: Sequence[Condition[int]]) -> list[Row]:
    return tidied([as_row(c) for c in conditions if c.relation in (">=", ">")])


def _by_equation(conditions: list[Condition[int]], j: int) -> list[Condition[int]] | None:
    """If mq = e, then e ≡ 0 (mod m), and e/m can stand for q."""
    rows = _inequalities(conditions)
    equations = [c.row for c in conditions if c.relation == "="]
    equations += (row for row in rows if negated(row) in rows)
    if not equations:
        return None
    row = min(equations, key=lambda row: abs(row[j]))
    m, side = abs(row[j]), 1 if row[j] > 0 else -1
    found = [Condition((*row[:j], 0, *row[j + 1 :]), "mod", m)]
    for other, kind, modulus in conditions:
        scaled, period = combined(m, other, -side * other[j], row), m * modulus
        g = gcd(*scaled, period) or 1
        found.append(Condition(tuple(x // g for x in scaled), kind, period // g))
    return found


def _by_bounds(conditions: list[Condition[int]], j: int) -> list[Condition[int]] | None:
    """Compare each lower bound with each upper one, if that shows an integer between them.

    It does if one of the two is an integer, or if they are always far enough apart.
    """
    if any(c.relation == "mod" for c in conditions):
        return None
    rows = _inequalities(conditions)
    pairs = [(low, high) for low in rows if low[j] > 0 for high in rows if high[j] < 0]
    found = []
    for low, high in pairs:
        a, b = low[j], -high[j]
        gap = combined(b, low, a, high)
        if min(a, b) > 1 and (any(gap[:-1]) or gap[-1] < (a - 1) * (b - 1)):
            return None
        found.append(gap)
    if len(pairs) > len(rows) + 2:
        return None
    return [Condition(row) for row in tidied(found)]


def _always_holds(condition: Condition[int]) -> bool:
    (*a, c), kind, modulus = condition
    if kind == "mod":
        return not any(x % modulus for x in (*a, c))
    return not any(a) and (c == 0 if kind == "=" else c > 0 if kind == ">" else c >= 0)
