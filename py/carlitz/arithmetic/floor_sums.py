"""Sums of y(k) = ⌊(ak + t)/b⌋ over 0 ≤ k < n, for b > 0, in O(log b) steps.

Each step shears the line to a slope below 1, then counts by rows in place of columns.
"""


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
