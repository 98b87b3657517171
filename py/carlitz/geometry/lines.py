"""Points and lines in homogeneous integers, which spare us the gcds of fractions."""

from fractions import Fraction
from math import gcd
from typing import NamedTuple

from carlitz.arithmetic.cones import Point, Vector
from carlitz.arithmetic.digits import brief
from carlitz.arithmetic.euclid import bezout
from carlitz.arithmetic.floor_sums import floor_sum

Lifted = tuple[int, int, int]
"""(X, Y, W) with W > 0, for the point (X/W, Y/W)."""

Line = tuple[int, int, int]
"""(a, b, c) for ax + by + c = 0, directed along (b, −a) so that its left is positive."""


def lift(point: tuple[Fraction | int, Fraction | int]) -> Lifted:
    x, p = point[0].as_integer_ratio()
    y, q = point[1].as_integer_ratio()
    return (x, y, p) if p == q else (x * q, y * p, p * q)


def sorting_key(point: Point) -> tuple[int, Point]:
    """The order by x and then y, with few comparisons of fractions, which are slow."""
    return (point[0].numerator << 64) // point[0].denominator, point


def line_through(start: Lifted, end: Lifted) -> Line:
    x1, y1, w1 = start
    x2, y2, w2 = end
    return y1 * w2 - w1 * y2, w1 * x2 - x1 * w2, x1 * y2 - y1 * x2


def side_of(line: Line, point: Lifted) -> int:
    """Positive on the left of the line, 0 on it, and negative on its right."""
    return line[0] * point[0] + line[1] * point[1] + line[2] * point[2]


def turn(first: Line, second: Line) -> int:
    """Positive if the second line turns left from the first."""
    return first[0] * second[1] - first[1] * second[0]


def reverse(line: Line) -> Line:
    return -line[0], -line[1], -line[2]


def ascends(line: Line) -> bool:
    """Whether the line runs to the right, or straight up."""
    return line[1] > 0 or (line[1] == 0 and line[0] < 0)


def normal(line: Line) -> Vector:
    """The primitive normal that points to the left."""
    g = gcd(line[0], line[1])
    return line[0] // g, line[1] // g


def dot(vector: Vector, point: Point) -> Fraction:
    x, y, w = lift(point)
    return Fraction(vector[0] * x + vector[1] * y, w)


def is_lattice_point(point: Point) -> bool:
    return point[0].denominator == 1 == point[1].denominator


def point_label(point: Point | Vector) -> str:
    """A point for a sentence."""
    return f"({brief(point[0])}, {brief(point[1])})"


class Progression(NamedTuple):
    """The lattice points first + k·step, for 0 ≤ k < length."""

    first: Vector
    step: Vector
    length: int

    def at(self, k: int) -> Vector:
        return self.first[0] + k * self.step[0], self.first[1] + k * self.step[1]


def first_on_ray(start: Point, step: Vector) -> Vector | None:
    """The first lattice point from ``start`` in a primitive direction, if there is one."""
    (x, y, w), (dx, dy) = lift(start), step
    level, off_lattice = divmod(dx * y - dy * x, w)
    if off_lattice:
        return None
    p, q = bezout(dx, dy)
    along = -(-(p * x + q * y) // w)
    return along * dx - level * q, along * dy + level * p


def segment_points(start: Point, end: Point) -> Progression:
    """The lattice points of a closed segment, which may be a single point."""
    *last, w = lifted = lift(end)
    a, b, _ = line = line_through(lift(start), lifted)
    a, b = normal(line) if a or b else (0, 1)
    step = b, -a
    first = first_on_ray(start, step)
    if first is None:
        return Progression((0, 0), step, 0)
    axis = 0 if b else 1
    return Progression(first, step, (last[axis] - w * first[axis]) // (w * step[axis]) + 1)


def points_between(start: Point, end: Point) -> int:
    """How many lattice points lie strictly between two points."""
    (x0, y0), (x1, y1) = start, end
    a, b, c = line_through(lift(start), lift(end))
    if not b:
        return _integers_between(y0, y1)[1] if x0.denominator == 1 else 0
    (first, n), (a, b, c) = _integers_between(x0, x1), (a, b, c) if b > 0 else (-a, -b, -c)
    # The floor of (ak + c)/b drops with c just where it is exact. This takes a step for each digit
    # of the width, where solving for the first point would take one for each digit of the slope.
    return floor_sum(n, a, a * first + c, b) - floor_sum(n, a, a * first + c - 1, b)


def _integers_between(p: Fraction, q: Fraction) -> tuple[int, int]:
    """The first of them, and how many there are."""
    (a, b), (c, d) = p.as_integer_ratio(), q.as_integer_ratio()
    first, last = min(a // b, c // d) + 1, max((a - 1) // b, (c - 1) // d)
    return first, max(last + 1 - first, 0)
