"""The Ehrhart series, as a rational function."""

from dataclasses import dataclass
from typing import Any

from carlitz.formulas import notation, to_sympy
from carlitz.formulas.closed_forms import series_denominator, series_summands


@dataclass(frozen=True)
class EhrhartSeries:
    """Σ e(t) z^t over t ≥ 0, as h(z)/(1 − z^period)^order. ``numerator`` lists h, constant first.

    >>> print(EhrhartSeries((1, 5), 1, 3))
    (1 + 5*z)/((1 - z)^3)
    """

    numerator: tuple[int, ...]
    period: int
    order: int

    def to_sympy(self, *, factor: bool = False) -> Any:
        """The series in the symbol z; in lowest terms and factored if asked, and small."""
        import sympy

        z = sympy.Symbol("z")
        numerator = to_sympy.few_enough(self.numerator, "use .numerator")
        top = sympy.Add(*(c * z**k for k, c in enumerate(numerator)))
        series = top / (1 - z**self.period) ** self.order
        return to_sympy.factor(series, self.period) if factor else series

    def __str__(self) -> str:
        top = notation.total(series_summands(self.numerator))
        return notation.quotient(top, series_denominator(self.period, self.order)).text

    def _repr_latex_(self) -> str:
        top = notation.notebook_sum(series_summands(self.numerator)).strip("$")
        bottom = series_denominator(self.period, self.order).latex
        return rf"$\displaystyle \frac{{{top}}}{{{bottom}}}$"
