"""The Ehrhart function of a bounded region. Each costly part is worked out once, on demand."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property

from carlitz import limits
from carlitz.arithmetic.digits import brief
from carlitz.ehrhart import tabulation
from carlitz.ehrhart.closed_form import Monomial, closed_form, collected, value_at
from carlitz.ehrhart.period import denominator, least_period
from carlitz.errors import InputError
from carlitz.geometry.region import Region

Constituent = tuple[Fraction, ...]


class EhrhartFunction:
    """t ↦ the number of lattice points in t times the region."""

    def __init__(self, region: Region) -> None:
        if region.rays:
            raise InputError("the region is unbounded, so it has no Ehrhart quasipolynomial")
        self.region = region
        self.degrees = range(max(region.dimension, 0) + 1)

    @cached_property
    def local_terms(self) -> tuple[Monomial, ...]:
        return closed_form(self.region)

    @cached_property
    def terms(self) -> tuple[Monomial, ...]:
        return collected(self.local_terms)

    def elementary_terms(self) -> tuple[Monomial, ...]:
        return collected(closed_form(self.region, elementary=True))

    def __call__(self, t: int) -> int:
        return value_at(self.local_terms, t)

    @property
    def denominator(self) -> int:
        return denominator(self.region)

    @cached_property
    def period(self) -> int:
        return least_period(self.region, self.terms)

    def constituent(self, t: int) -> Constituent:
        """The coefficients of the polynomial that serves t, constant term first."""
        return tuple(tabulation.coefficient(self.terms, degree, t) for degree in self.degrees)

    def constituents(self) -> Iterator[Constituent]:
        """Those that serve t = 0, 1, …, period − 1."""
        columns = (tabulation.coefficients(self.terms, degree) for degree in self.degrees)
        return (row[1:] for row in zip(range(self.period), *columns, strict=False))

    def series_numerator(self) -> tuple[int, ...]:
        """h, constant first, where Σ e(t) z^t is h(z)/(1 − z^period)^len(degrees)."""
        period, order = self.period, len(self.degrees)
        if period * order > limits.LISTED:
            raise InputError(
                f"the period is {brief(period)}, so the numerator of the series would have "
                f"more than {limits.LISTED:,} terms; use the closed form"
            )
        values = tabulation.values(self.terms, period, order)
        for _ in range(order):
            values[period:] = [x - y for x, y in zip(values[period:], values, strict=False)]
        while values and not values[-1]:
            values.pop()
        return tuple(values)
