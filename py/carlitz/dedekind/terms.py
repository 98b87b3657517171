"""One short rational function in two variables."""

from typing import NamedTuple

from carlitz.arithmetic.cones import Vector


class Term(NamedTuple):
    """sign · z^exponent · Π(1 − z^n) / Π(1 − z^d), for n in ``numerator``, d in ``denominator``.

    Here z^(i, j) stands for the first variable to the i, times the second to the j.
    """

    sign: int
    exponent: Vector
    denominator: tuple[Vector, ...] = ()
    numerator: tuple[Vector, ...] = ()
