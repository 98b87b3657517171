"""How many integer solutions a linear system has, as a number or as a formula in a parameter."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from os import PathLike
from typing import Any

from carlitz.checks import limits
from carlitz.checks.reporting import quote
from carlitz.errors import InputError, Remedy
from carlitz.parsing.conditions import as_variable
from carlitz.parsing.numbers import Number, as_integer
from carlitz.parsing.systems import as_cases, cases_text
from carlitz.printing.piecewise import Piecewise
from carlitz.series import CountingSeries
from carlitz.systems.budget import budgeted
from carlitz.systems.counting import count_solutions
from carlitz.systems.function import PiecewiseCount
from carlitz.systems.interval_count import IntervalCount
from carlitz.systems.system import Cases

Conditions = str | Iterable[Any] | PathLike[str] | Any
"""Text, a SymPy relation, a list of them, or the path of a file."""


def count(system: Conditions) -> int | float:
    """How many integer solutions some linear inequalities, equations and congruences have.

    The answer is ``math.inf`` if there are infinitely many. Every variable is an integer of either
    sign. The cost grows with the digits of the numbers, and not with the number of solutions.

    Args:
        system: the conditions, as text, a SymPy relation, a list of them, or the ``pathlib.Path``
            of a file. They may hold floors, remainders, absolute values, ``min``, ``max``, ``!=``
            and ``or``.

    Raises:
        InputError: if a condition cannot be read or is not linear, or the work passes its limit.

    >>> count("x, y, z >= 0, 2x + 3y + 5z <= 30")
    247
    >>> count("0 <= x <= 20, y >= 0, 3x + 5y <= 100, x + 2y = 3 (mod 7)")
    44
    """
    with budgeted():
        return count_solutions(as_cases(_opened(system), "system").systems)


def counting_function(system: Conditions, parameter: Any = "n") -> "CountingFunction":
    """The number of solutions in the other variables, as a function of one of them.

    Args:
        system: the conditions, as for ``count``.
        parameter: the name or the SymPy symbol of that variable.

    Raises:
        InputError: if ``count`` would refuse the system, or the parameter does not occur in it.

    >>> f = counting_function("x > 0, x - y < n, x + y < n", "n")
    >>> print(f)
    (n - 1)^2  for n >= 1
    0          otherwise
    >>> f(10**9 + 1), f.values(5, start=1)
    (1000000000000000000, [0, 1, 4, 9, 16])
    """
    return CountingFunction(system, parameter)


def _opened(system: Conditions) -> Conditions:
    if not isinstance(system, PathLike):
        return system
    from carlitz.reading import read_system  # the readers of files are slow to import

    return read_system(system)


def read_parametric(system: Conditions, parameter: Any) -> Cases:
    """The cases of a system whose last variable is the parameter, which must occur in it."""
    name = as_variable(parameter, "parameter")
    cases = as_cases(system, "system", [name])
    uses = (c.row[-2] for case in cases.systems for c in case.conditions)
    if cases.systems and not any(uses):
        remedy = Remedy("Count with no parameter", {"parameter": "", "at": ""})
        raise InputError(f"the system does not depend on {quote(name)}", "parameter", remedy)
    return cases


class CountingFunction:
    """The number of solutions of a system, as a function of an integer n.

    It comes from ``counting_function``, and prints as a formula for each of its cases.

    >>> print(counting_function("0 <= j <= i < n"))
    n*(n + 1)/2  for n >= 0
    0            otherwise
    """

    __slots__ = ("_cases", "_function", "_text")

    def __init__(self, system: Conditions, parameter: Any = "n") -> None:
        system = _opened(system)
        self._cases = read_parametric(system, parameter)
        self._function = PiecewiseCount(self._cases.systems)
        self._text = system if isinstance(system, str) else None

    def __call__(self, n: Number) -> int | float:
        """The number of solutions at one value of the parameter, or ``math.inf``.

        Args:
            n: any integer.

        Raises:
            InputError: if it is not an integer, or the work passes its limit.

        >>> counting_function("a, b, c, d >= 0, a + 5b + 10c + 25d = n")(100)
        242
        """
        return self._function(as_integer(n, "n"))

    def values(self, count: Number, start: Number = 0) -> list[int | float]:
        """A list of consecutive values, to paste into the OEIS.

        Args:
            count: how many values.
            start: the first value of the parameter.

        Raises:
            InputError: if they are too many, or the work passes its limit.

        >>> counting_function("1 <= x, y, z <= 6, x + y + z = n").values(8, start=3)
        [1, 3, 6, 10, 15, 21, 25, 27]
        """
        size, first = as_integer(count, "count"), as_integer(start, "start")
        if not 0 <= size <= limits.LISTED:
            raise InputError(f"must be from 0 to {limits.LISTED:,}", "count")
        return self._function.values(range(first, first + size))

    def series(self) -> CountingSeries:
        """The generating function Σ f(n) zⁿ over n ≥ 0, as a rational function of z.

        Raises:
            InputError: if one of those counts is infinite, or the degree or the work passes its
                limit.

        >>> print(counting_function("x, y, z >= 0, x + 2y + 3z <= n").series().reduced())
        1/((1 - z)^2*(1 - z^2)*(1 - z^3))
        """
        return CountingSeries(*self._function.series())

    @property
    def pieces(self) -> tuple["CountingPiece", ...]:
        """The intervals of n that each have one closed form, in order. They hold every integer.

        >>> [piece.last for piece in counting_function("1 <= x, y <= 6, x + y = n").pieces]
        [0, 7, 12, inf]
        """
        return tuple(CountingPiece(self, i) for i in range(len(self._function.intervals)))

    def to_sympy(self) -> Any:
        """The function as a SymPy ``Piecewise`` in the parameter, which is right at every integer.

        Raises:
            InputError: if the formula has too many terms.

        >>> counting_function("0 <= x <= n").to_sympy()
        Piecewise((n + 1, n >= 0), (0, True))
        """
        return _written(self).in_sympy()

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def __str__(self) -> str:
        return _written(self).text()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {_written(self).latex()}$"

    def _arguments(self) -> tuple[str, str]:
        return self._text or cases_text(self._cases), self._cases.variables[-1]

    def __repr__(self) -> str:
        return f"counting_function{self._arguments()!r}"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CountingFunction) and self._cases == other._cases

    def __hash__(self) -> int:
        return hash(self._cases)

    def __reduce__(self) -> tuple[Any, ...]:
        return CountingFunction, self._arguments()


@dataclass(frozen=True, repr=False)
class CountingPiece:
    """An interval on which a counting function is one quasipolynomial, or else 0 or infinite.

    A quasipolynomial is a polynomial on each residue class of n. Those polynomials are its
    constituents. The pieces come from ``CountingFunction.pieces``, and each prints as a formula.

    >>> print(counting_function("1 <= x, y <= 6, x + y = n").pieces[2])
    13 - n  for 8 <= n <= 12
    """

    _whole: CountingFunction
    _index: int

    @property
    def _interval(self) -> IntervalCount:
        return _function_of(self._whole).intervals[self._index]

    @property
    def first(self) -> int | float:
        """The first n of the piece, or ``-math.inf``.

        >>> counting_function("1 <= x, y <= 6, x + y = n").pieces[2].first
        8
        """
        return self._interval.first

    @property
    def last(self) -> int | float:
        """The last n of the piece, or ``math.inf``.

        >>> counting_function("1 <= x, y <= 6, x + y = n").pieces[2].last
        12
        """
        return self._interval.last

    @property
    def modulus(self) -> int:
        """The least period of its constituents, or a multiple where that is out of reach.

        >>> counting_function("x, y, z >= 0, 6x + 9y + 20z = n").pieces[1].modulus
        180
        """
        return self._interval.modulus

    def constituent(self, n: Number) -> tuple[Fraction, ...]:
        """The polynomial that gives the count on one residue class, constant term first.

        It has three coefficients, or more if the dimension is above 2.

        Args:
            n: any integer of that class.

        Raises:
            InputError: if the counts on this piece are infinite.

        >>> counting_function("1 <= i <= n, 1 <= j <= n - 2i").pieces[1].constituent(0)
        (Fraction(0, 1), Fraction(-1, 2), Fraction(1, 4))
        """
        if self._interval.endless:
            raise InputError("the counts on this piece are infinite or 0, and have no polynomial")
        return self._interval.constituent(as_integer(n, "n"))

    def __str__(self) -> str:
        return _written(self._whole, self._index).text()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {_written(self._whole, self._index).latex()}$"

    def __repr__(self) -> str:
        return f"{self._whole!r}.pieces[{self._index}]"


Piece = CountingPiece  # its name in the pickles of release 1.1.0


def _function_of(f: CountingFunction) -> PiecewiseCount:
    return f._function  # noqa: SLF001 (this module's own)


def _written(f: CountingFunction, piece: int | None = None) -> Piecewise:
    function, name = _function_of(f), f._cases.variables[-1]  # noqa: SLF001 (this module's own)
    if piece is None:
        return Piecewise(function.branches, name)
    interval = function.intervals[piece]
    return Piecewise(interval.branches, name, (interval.first, interval.last))
