"""The laws between counts of lattice points."""

from fractions import Fraction

from carlitz.arithmetic.digits import brief
from carlitz.arithmetic.polynomials import polynomial_value
from carlitz.ehrhart.dilates import DilateSum
from carlitz.ehrhart.weighted import WeightedFunction
from carlitz.geometry import counting
from carlitz.geometry.lines import is_lattice_point
from carlitz.geometry.region import Region
from carlitz.laws.law import HypothesisError, Law, Side, require


def pick(region: Region) -> Law:
    statement = (r"\mathrm{area} = I + \frac{B}{2} - 1",)
    try:
        require(region.dimension == 2 and region.closed, "a closed polygon with an area")
        require(not region.rays, "a bounded polygon")
        require(all(map(is_lattice_point, region.vertices)), "every vertex to be a lattice point")
    except HypothesisError as error:
        return Law(statement, None, str(error))
    area, boundary = Fraction(counting.area(region)), int(counting.boundary_count(region))
    terms = counting.bounded_count(region) - boundary, Fraction(boundary, 2), -1
    total = Fraction(sum(terms))
    remark = "The area comes from the vertices alone."
    return Law(statement, area == total, remark, Side([area], area), Side(terms, total))


def ehrhart_macdonald(e: DilateSum, t: Fraction | int) -> Law:
    weighted, sign = isinstance(e, WeightedFunction), -1 if e.region.dimension == 1 else 1
    statement = (
        r"(-1)^{\mathrm{dim}\,P}\,\mathrm{ehr}(-t)",
        r"= \sum w(-x, -y) \text{ over the interior points of } tP"
        if weighted
        else r"= \#\{\text{interior points of } tP\}",
    )
    try:
        require(e.region.closed, "a closed polygon")
        require(t > 0, "$t > 0$")
    except HypothesisError as error:
        return Law(statement, None, str(error))
    if weighted:
        value: Fraction | int = polynomial_value(e.constituent(-t), -t)
        right = Fraction(sign * e.direct(-t))
        how = "a constituent, which comes from closed dilates, on the left, and a sum"
    else:
        value = e(-t)
        right = Fraction(counting.interior_count(counting.dilated(e.region, t)))
        how = "the closed form on the left, and a count"
    left, remark = Fraction(sign * value), f"At $t$ = {brief(t)}: {how} by columns on the right."
    return Law(statement, left == right, remark, Side([left], left), Side([right], right))
