"""Equations that inequalities only imply, found by the simplex method in integers."""

from collections.abc import Sequence
from fractions import Fraction

from carlitz.systems.lattice import Integers


def forced(rows: Sequence[Integers]) -> list[int]:
    """Some rows (a, c) of a·x + c ≥ 0 that are 0 at every solution; none if there are none.

    By Farkas's lemma, they are those with a weight in a combination Σ λa = 0, Σ λc ≤ 0, λ ≥ 0.
    If Σ λc < 0 there is no solution, and as equations they contradict one another.

    >>> forced([(1, 0, 0), (0, 1, 0), (1, 1, 5), (-1, -1, 0)])
    [0, 1, 3]
    """
    if not rows:
        return []
    # A column for each weight, one for the slack in Σ λc ≤ 0, and the right side. The last
    # equation is Σ λ = 1. Each equation starts with an artificial unknown of its own.
    table = [[*entries, 0, 0] for entries in zip(*rows, strict=True)]
    table[-1][-2] = 1
    table.append([*(1 for _ in rows), 0, 1])
    basic = [len(rows) + 1 + i for i in range(len(table))]
    table.append([sum(entries) for entries in zip(*table, strict=True)])  # their sum, to be made 0
    scale = 1
    while table[-1][-1]:
        column = next((j for j, gain in enumerate(table[-1][:-1]) if gain > 0), None)
        if column is None:
            return []
        *_, i = min(  # Bland's rule, which cannot cycle
            (Fraction(row[-1], row[column]), basic[i], i)
            for i, row in enumerate(table[:-1])
            if row[column] > 0
        )
        pivot = table[i]
        table = [
            [
                (x * pivot[column] - y * row[column]) // scale
                for x, y in zip(row, pivot, strict=True)
            ]
            for row in table
        ]
        table[i], basic[i], scale = pivot, column, pivot[column]
    return sorted(j for j, row in zip(basic, table, strict=False) if j < len(rows) and row[-1])
