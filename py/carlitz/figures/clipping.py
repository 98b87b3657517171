"""Exact clipping to the window, so that no far-away coordinate ever becomes a float."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd

from carlitz.figures.frame import Coordinate, Place, Window
from carlitz.geometry.inequality import HalfPlane, half_plane
from carlitz.geometry.lines import lift


def half_planes(window: Window) -> list[HalfPlane]:
    left, bottom, right, top = window
    rows = (1, 0, -left), (0, 1, -bottom), (-1, 0, right), (0, -1, top)
    return [half_plane(*row) for row in rows]


def corners(window: Window) -> list[Place]:
    left, bottom, right, top = window
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def clip_polygon(ring: Sequence[Place], planes: Iterable[HalfPlane]) -> list[Place]:
    """Sutherland and Hodgman's algorithm, on points (x/w, y/w): integers are faster to work on."""
    kept = list(map(lift, ring))
    for a, b, c, _ in planes:
        values = [a * x + b * y + c * w for x, y, w in kept]
        points, kept = kept, []
        for i, (point, value) in enumerate(zip(points, values, strict=True)):
            if (value < 0) != (values[i - 1] < 0):
                near, far = abs(value), abs(values[i - 1])
                x, y, w = [near * p + far * q for p, q in zip(points[i - 1], point, strict=True)]
                common = gcd(x, y, w)
                kept.append((x // common, y // common, w // common))
            if value >= 0:
                kept.append(point)
    return [(Fraction(x, w), Fraction(y, w)) for x, y, w in kept]


def clip_line(
    window: Window, start: Place, step: Place, first: Coordinate | None, last: Coordinate | None
) -> list[Place]:
    """The ends of the visible part of start + λ·step for first ≤ λ ≤ last. None is no bound."""
    (x, y, w), (p, q, d) = lift(start), lift(step)
    x, y, p, q, w = x * d, y * d, p * w, q * w, w * d
    lows, highs = [] if first is None else [first], [] if last is None else [last]
    for axis, at, rate in (0, x, p), (1, y, q):
        ends = window[axis], window[axis + 2]
        if rate:
            low, high = [
                Fraction(end.numerator * w - at * end.denominator, rate * end.denominator)
                for end in ends
            ]
            lows.append(low if rate > 0 else high)
            highs.append(high if rate > 0 else low)
        elif not ends[0] <= start[axis] <= ends[1]:
            return []
    enter, leave = max(lows), min(highs)
    if enter >= leave:
        return []
    return [
        (Fraction(x * n + k * p, w * n), Fraction(y * n + k * q, w * n))
        for k, n in (enter.as_integer_ratio(), leave.as_integer_ratio())
    ]
