"""The paper's Theorem 3, corrected: the transform of a rational right triangle."""

from fractions import Fraction
from math import ceil
from typing import NamedTuple

from carlitz.arithmetic.cones import Point, Vector, primitive
from carlitz.dedekind.carlitz_terms import SAME, SWAPPED, CarlitzTerm
from carlitz.dedekind.staircase import Staircase
from carlitz.dedekind.terms import Term
from carlitz.geometry.lines import lift, line_through


class RightTriangle(NamedTuple):
    """The paper's e/f, g/h, a/b and c/d, with left < right and bottom < top."""

    left: Fraction
    bottom: Fraction
    right: Fraction
    top: Fraction

    @property
    def corners(self) -> tuple[Point, Point, Point]:
        """The apexes of V₁, V₂ and V₃."""
        return (self.left, self.bottom), (self.right, self.bottom), (self.left, self.top)

    @property
    def hypotenuse(self) -> Vector:
        """(α, β) with α < 0 < β. Any multiple would do; the primitive one gives fewest terms."""
        a, b, _ = line_through(lift(self.corners[1]), lift(self.corners[2]))
        return primitive(b, -a)

    def terms(self) -> tuple[CarlitzTerm, CarlitzTerm, CarlitzTerm]:
        """The transforms of the three vertex cones."""
        alpha, beta = self.hypotenuse
        x, y, w = lift(self.corners[1])
        level = (beta * x - alpha * y) // w  # of βx − αy on the hypotenuse
        rows = Staircase(alpha, beta, ceil(self.bottom), level, beta)
        columns = Staircase(-beta, -alpha, ceil(self.left), level, -alpha)
        return (
            CarlitzTerm(Term(1, (ceil(self.left), ceil(self.bottom)), ((1, 0), (0, 1)))),
            CarlitzTerm(Term(1, (0, 0), ((-1, 0), (alpha, beta))), rows, SAME),
            CarlitzTerm(Term(1, (0, 0), ((0, -1), (-alpha, -beta))), columns, SWAPPED),
        )
