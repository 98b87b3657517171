"""Sums of y(k) = ⌊(ak + t)/b⌋ over 0 ≤ k < n, for b > 0, in O(log b) steps.

Each step shears the line to a slope below 1, then counts by rows in place of columns.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple


def floor_sum(n: int, a: int, t: int, b: int) -> int:
    """Σ y(k).

    A step with n columns, shear q and offset o adds n(q(n − 1) + 2o)/2. The column counts obey
    a three-term recurrence in q, so the parts q·n² telescope, and after the first step no two
    long numbers are multiplied.

    >>> floor_sum(7, 5, 1, 7) == sum((5 * k + 1) // 7 for k in range(7))
    True
    """
    if n <= 0:
        return 0
    slope, a = divmod(a, b)
    offset, t = divmod(t, b)
    rows, u = divmod(a * n + t, b)
    twice = n * (slope * (n - 1) + 2 * offset + rows)
    while rows:  # a·n + t = b·rows + u, and what is left is Σ ⌊(bj + u)/a⌋ over j < rows
        slope, remainder = divmod(b, a)
        offset, u = divmod(u, a)
        carry, t = divmod(t, a)
        twice += rows * (carry + offset - slope)
        n, rows = rows, n - slope * rows + (carry - offset)
        a, b = remainder, a
        t, u = u, t
    return twice >> 1


class Picture(NamedTuple):
    """The points with 0 ≤ k < n and 0 < y ≤ y(k), and the move that led to them.

    A shear with the pair (q, o) lowered column k by qk + o.
    """

    move: Literal["start", "shear", "flip"]
    n: int
    a: int
    t: int
    b: int
    shear: tuple[int, int] = 0, 0

    def height(self, k: int) -> int:
        return (self.a * k + self.t) // self.b

    @property
    def counted(self) -> int:
        """How many points the move took away."""
        q, o = self.shear
        return self.n * (q * (self.n - 1) + 2 * o) // 2


def pictures(n: int, a: int, t: int, b: int) -> Iterator[Picture]:
    """The steps of ``floor_sum`` one move at a time, until no point is left.

    >>> [(picture.move, picture.counted) for picture in pictures(7, 12, 1, 7)][:4]
    [('start', 0), ('shear', 21), ('flip', 0), ('shear', 10)]
    """
    yield Picture("start", n, a, t, b)
    while n:
        (q, a), (o, t) = divmod(a, b), divmod(t, b)
        if q or o:
            yield Picture("shear", n, a, t, b, (q, o))
        if a * (n - 1) + t < b:
            return
        # The point (k, y) goes to (rows − y, n − k).
        rows, t = divmod(a * n + t, b)
        n, a, b = rows, b, a
        yield Picture("flip", n, a, t, b)
