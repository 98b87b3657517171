"""The moments Σ k^i y(k)^j of y(k) = ⌊(ak + t)/b⌋ over 0 ≤ k < n, in O(log b) steps.

The moments up to any one total degree reduce to one another under Euclid's algorithm. A shear
y → y + qk + o is the binomial theorem. A flip, which counts by rows in place of columns, is
summation by parts along the staircase from (0, 0) to (n, h): with x(r) the first column higher
than r,

    n^i h^j = Σ_{k<n} ((k + 1)^i − k^i) y(k)^j + Σ_{r<h} ((r + 1)^j − r^j) x(r)^i.
"""

from functools import cache
from math import comb
from typing import NamedTuple

from carlitz.arithmetic.floor_sums import floor_sum


def moments(n: int, a: int, t: int, b: int, degree: int) -> list[list[int]]:
    """m[i][j] = Σ k^i ⌊(ak + t)/b⌋^j over 0 ≤ k < n, for i + j ≤ degree and b > 0. 0^0 is 1.

    >>> moments(3, 1, 0, 1, 2)
    [[3, 3, 5], [3, 5], [5]]
    """
    steps = []
    while n > 0:
        slope, a = divmod(a, b)
        offset, t = divmod(t, b)
        if mirrored := 2 * a > b:  # k − y(k) has the gentler slope, which saves 3 steps in 10
            slope, a, t = slope + 1, b - a, b - 1 - t
        steps.append((n, slope, offset, mirrored))
        n, a, t, b = (a * (n - 1) + t) // b, b, b - t + a - 1, a

    layout, flip, odd, shear = _plan(degree)
    size = len(flip)
    m = [0] * size
    heights = [1] + [0] * (degree + 1)
    for width, slope, offset, mirrored in reversed(steps):
        widths, power = [1, width], width
        for _ in range(degree):
            power *= width
            widths.append(power)
        for i, j, known in flip:
            value = widths[i] * heights[j]
            for binomial, place in known:
                value -= binomial * m[place]
            m.append(value // i)
        del m[:size]
        if mirrored:
            for place in odd:
                m[place] = -m[place]
        for target, times_one, times_k in shear:
            m[target] += offset * m[times_one] + slope * m[times_k]
        heights = widths
    return [[m[place] for place in row] for row in layout]


def moment(n: int, a: int, t: int, b: int, i: int, j: int, start: int = 0) -> int:
    """Σ k^i ⌊(ak + t)/b⌋^j over the n integers k from ``start``.

    >>> moment(2, 1, 0, 1, 2, 1, start=-3)
    -35
    """
    t += a * start
    if (i, j) == (0, 1):
        return floor_sum(n, a, t, b)
    m = moments(n, a, t, b, i + j)
    return sum(comb(i, e) * pow(start, i - e) * m[e][j] for e in range(i + 1))


def remainder_moments(n: int, a: int, t: int, b: int, degree: int) -> list[list[int]]:
    """The same table as ``moments``, for the remainder ak + t − b⌊(ak + t)/b⌋."""
    layout, _, _, shear = _plan(degree)
    m = [x * (-b) ** j for row in moments(n, a, t, b, degree) for j, x in enumerate(row)]
    for target, times_one, times_k in shear:
        m[target] += t * m[times_one] + a * m[times_k]
    return [[m[place] for place in row] for row in layout]


class _Plan(NamedTuple):
    """The work of one step, on a flat list of the moments."""

    layout: list[list[int]]
    """The place of each m[i][j]."""
    flip: list[tuple[int, int, list[tuple[int, int]]]]
    """Summation by parts for n^i h^j, which gives m[i − 1][j] from terms already known.

    The moments of the rows come first in the list, and those of the columns are appended.
    """
    odd: list[int]
    """The places with an odd power of y."""
    shear: list[tuple[int, int, int]]
    """Taylor's shift, which turns one factor y into y + o + qk at a time."""


@cache
def _plan(degree: int) -> _Plan:
    pairs = [(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]
    place = {pair: index for index, pair in enumerate(pairs)}
    flip = [
        (
            i + 1,
            j,
            [(comb(j, e), place[e, i + 1]) for e in range(j)]
            + [(comb(i + 1, e), len(pairs) + place[e, j]) for e in range(i)],
        )
        for i, j in pairs
    ]
    shear = [
        (place[i, j], place[i, j - 1], place[i + 1, j - 1])
        for done in range(degree)
        for j in range(degree, done, -1)
        for i in range(degree + 1 - j)
    ]
    layout = [[place[i, j] for j in range(degree + 1 - i)] for i in range(degree + 1)]
    return _Plan(layout, flip, [place[i, j] for i, j in pairs if j % 2], shear)
