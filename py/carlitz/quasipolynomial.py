"""The Ehrhart quasipolynomial of a polygon."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

from carlitz.ehrhart.function import Constituent, EhrhartFunction
from carlitz.errors import InputError
from carlitz.formulas import closed_forms, notation, to_sympy
from carlitz.parsing.numbers import Number, as_integer
from carlitz.series import EhrhartSeries
from carlitz.shape import region_of

if TYPE_CHECKING:
    from carlitz.polygon import Polygon


@dataclass(frozen=True, repr=False)
class Quasipolynomial:
    """t ↦ the number of lattice points in tP. It comes from ``Polygon.ehrhart()``.

    >>> import carlitz as cz
    >>> e = cz.Polygon([(0, 0), (7, 0), (1, "6/7")]).ehrhart()
    >>> e(10), e.denominator, e.period, e.constituents[0]
    (341, 7, 1, (Fraction(1, 1), Fraction(4, 1), Fraction(3, 1)))
    """

    polygon: "Polygon"

    @cached_property
    def _function(self) -> EhrhartFunction:
        return EhrhartFunction(region_of(self.polygon))

    def __call__(self, t: Number) -> int:
        """The value at any integer. For a closed P, (−1)^dim·e(−t) counts the interior of tP."""
        return self._function(as_integer(t, "t"))

    @property
    def denominator(self) -> int:
        """The least t that makes every vertex a lattice point. The period divides it."""
        return self._function.denominator

    @property
    def period(self) -> int:
        """The least period. Where that is out of reach, an InputError says what it divides."""
        return self._function.period

    def constituent(self, t: Number) -> Constituent:
        """The coefficients of the polynomial that serves t, constant term first."""
        return self._function.constituent(as_integer(t, "t"))

    @property
    def constituents(self) -> Sequence[Constituent]:
        """A lazy sequence of the constituents for the residues 0 … period − 1."""
        return _Constituents(self, self.period)

    def series(self) -> EhrhartSeries:
        """Σ e(t) z^t over t ≥ 0.

        >>> import carlitz as cz
        >>> print(cz.Polygon([(0, 0), ("1/2", 0)]).ehrhart().series())
        (1 + z)/((1 - z^2)^2)
        """
        function = self._function
        return EhrhartSeries(function.series_numerator(), function.period, len(function.degrees))

    def to_sympy(self, *, factor: bool = False) -> Any:
        """An expression in the symbol t, right at every integer, that uses only ``floor``.

        With ``factor`` and a small period, a ``Piecewise`` of the factored constituents.
        """
        import sympy

        if not factor:
            return closed_forms.in_sympy(
                to_sympy.few_enough(self._function.elementary_terms(), "use .constituent(t)")
            )
        if self.period > to_sympy.FACTORED_DEGREE:
            raise InputError(f"factoring is limited to period {to_sympy.FACTORED_DEGREE}", "factor")
        t = sympy.Symbol("t")
        return sympy.Piecewise(
            *(
                (
                    sympy.factor(sum(c * t**n for n, c in enumerate(cs))),
                    sympy.Eq(t % self.period, r) if self.period > 1 else True,
                )
                for r, cs in enumerate(self.constituents)
            )
        )

    def __str__(self) -> str:
        return notation.total(closed_forms.summands(self._function.elementary_terms())).text

    def __repr__(self) -> str:
        return f"{self.polygon!r}.ehrhart()"

    def _repr_latex_(self) -> str:
        if self.denominator > 12:
            return notation.notebook_sum(closed_forms.summands(self._function.terms))
        rows = [closed_forms.constituent(constituent).latex for constituent in self.constituents]
        if len(rows) == 1:
            return rf"$\displaystyle {rows[0]}$"
        cases = (rf"{row} & t \equiv {r} \pmod{{{len(rows)}}}" for r, row in enumerate(rows))
        return r"$\displaystyle \begin{cases} " + r" \\ ".join(cases) + r" \end{cases}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return Quasipolynomial, (self.polygon,)


def function_of(e: Quasipolynomial) -> EhrhartFunction:
    return e._function  # noqa: SLF001 (this module's own)


@dataclass(frozen=True, eq=False, repr=False)
class _Constituents(Sequence[Constituent]):
    quasipolynomial: Quasipolynomial
    period: int

    def __len__(self) -> int:
        return self.period

    def __bool__(self) -> bool:
        return True

    @overload
    def __getitem__(self, index: int) -> Constituent: ...
    @overload
    def __getitem__(self, index: slice) -> list[Constituent]: ...
    def __getitem__(self, index: int | slice) -> Constituent | list[Constituent]:
        residues = range(self.period)
        if isinstance(index, slice):
            return [self.quasipolynomial.constituent(r) for r in residues[index]]
        return self.quasipolynomial.constituent(residues[index])

    def __iter__(self) -> Iterator[Constituent]:
        return function_of(self.quasipolynomial).constituents()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Sequence):
            return NotImplemented
        length = other.period if isinstance(other, _Constituents) else len(other)
        return length == self.period and all(
            isinstance(theirs, Sequence) and ours == tuple(theirs)
            for ours, theirs in zip(self, other, strict=True)
        )

    def __hash__(self) -> int:
        return hash(self.period)

    def __repr__(self) -> str:
        return f"{self.quasipolynomial!r}.constituents"
