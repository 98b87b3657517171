"""Barvinok's decomposition: the cone at a vertex as a signed sum of unimodular cones.

The cone is aⱼ·x ≥ hⱼ for d normals aⱼ, whose determinant is its index D. Any integer vector is
w = Σ βⱼaⱼ/D, where the β form a lattice. For a short β, putting w in place of each aⱼ in turn gives
cones of the smaller indices |βⱼ|. With the signs of the βⱼ they add up to the first, but for cones
that hold a line, and those count as 0 in Brion's theorem.
"""

from collections.abc import Iterator, Sequence
from math import gcd, prod
from operator import mul

from carlitz.geometry.inequality import Row
from carlitz.systems.budget import Work, spend
from carlitz.systems.lattice import Integers, inner
from carlitz.systems.short_vectors import Vectors, centred, least_multiple, lll
from carlitz.systems.simplex import Tableau

Cone = tuple[int, list[int], list[int], list[int], int]
"""A unimodular cone: its sign; its slopes λ·g, for each edge g and some direction λ; and the rates
p, the starts r and the common q of its levels h = (pk + r)/q."""

_SMALL_INDEX = 150
"""Up to here, trying the residues of β modulo the index is quicker than LLL."""


def unimodular_cones(vertex: Tableau, rows: Sequence[Row], direction: Integers) -> Iterator[Cone]:
    """The cones at a vertex of the rows (a, c, e) of a·x + ck + e ≥ 0."""
    size, scale = len(vertex.basis), vertex.scale
    sides = [rows[i] for i in vertex.basis]
    divisors = [gcd(*side[:size]) for side in sides]  # normals are made primitive
    common = prod(divisors)
    edges = [
        [x * g // common for x in column[len(rows) :]]
        for column, g in zip(vertex.columns, divisors, strict=False)
    ]
    slopes = [inner(direction, edge) for edge in edges]
    rates, starts = (
        [-side[i] * scale // g for side, g in zip(sides, divisors, strict=True)] for i in (-2, -1)
    )
    work = Work.CROWDED if vertex.columns[-1][: len(rows)].count(0) > 2 * size else Work.CONES
    spend(work, 100 + size * (20 + 3 * size), scale * slopes[0])
    if scale == common:
        yield 1, slopes, rates, starts, scale
        return
    lattice = [list(beta) for beta in zip(*edges, strict=True)]
    waiting = [(scale // common, lattice, 1, slopes, rates, starts)]
    while waiting:
        index, lattice, sign, slopes, rates, starts = waiting.pop()
        beta, lattice = _short_vector(index, lattice)
        if max(beta) <= 0:
            beta = [-x for x in beta]
        rate, start = sum(map(mul, beta, rates)) // index, sum(map(mul, beta, starts)) // index
        spend(work, size * (35 + size * (11 + 2 * len(lattice))), index * slopes[0])
        for j, entry in enumerate(beta):
            if entry:
                new_slopes = _rewritten(slopes, beta, j, index)
                new_rates, new_starts = rates.copy(), starts.copy()
                new_rates[j], new_starts[j] = rate, start
                new_sign = sign if entry > 0 else -sign
                if abs(entry) == 1:
                    yield new_sign, new_slopes, new_rates, new_starts, scale
                else:
                    new = _new_lattice(lattice, beta, j, index)
                    waiting.append((abs(entry), new, new_sign, new_slopes, new_rates, new_starts))


def _short_vector(index: int, lattice: Vectors) -> tuple[list[int], Vectors]:
    """A short β, and the lattice again.

    That is a basis while the index is large. From then on, it is any vectors that span the lattice
    modulo the index, and a single one mostly does.
    """
    if index > _SMALL_INDEX:
        lattice = lll(lattice)
        candidates = filter(any, (centred(beta, index) for beta in lattice))
        return min(candidates, key=_size), lattice
    residues = []
    for vector in lattice:
        common = gcd(index, *vector)
        if common == 1:
            beta = least_multiple([x % index for x in vector], index)
            return beta, [] if gcd(index, *beta) == 1 else [vector]
        if common < index:
            residues.append([x % index for x in vector])
    return min((least_multiple(vector, index) for vector in residues), key=_size), residues


def _size(beta: list[int]) -> int:
    return sum(map(abs, beta))


def _new_lattice(lattice: Vectors, beta: list[int], j: int, index: int) -> Vectors:
    """The lattice once w has replaced aⱼ. Modulo the new index, aⱼ itself is now needed."""
    vectors = [_rewritten(vector, beta, j, index) for vector in lattice]
    if abs(beta[j]) > _SMALL_INDEX:
        return vectors
    return [[*beta[:j], -index, *beta[j + 1 :]], *vectors]


def _rewritten(vector: list[int], beta: list[int], j: int, index: int) -> list[int]:
    """A vector's coordinates in the normals, times the index, once w has replaced aⱼ."""
    a, b = (beta[j], vector[j]) if beta[j] > 0 else (-beta[j], -vector[j])
    result = [(a * x - b * beta[i]) // index for i, x in enumerate(vector)]
    result[j] = b
    return result
