"""Real numbers that are not known to be rational. Importing this module loads SymPy.

A floor is settled by interval arithmetic when the number is not an integer, and by algebra when
it is. If neither succeeds the number is refused.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import comb, floor, prod
from typing import Any

import sympy

from carlitz.arithmetic import symbolic_text
from carlitz.arithmetic.digits import longer_than
from carlitz.arithmetic.enclosure import ZETA, enclose, gap_bits, radical_degree
from carlitz.arithmetic.reals import Real, sign
from carlitz.checks import limits
from carlitz.checks.reporting import quote
from carlitz.errors import InputError

# SymPy has no time limit, so it is given only what it finishes quickly.
_EXPANDED_TERMS = 300
_ALGEBRAIC_DEGREE = 18
_SIMPLIFIED_NODES = 30
_NODES = 200
_EXPONENT = 1_000
_SPARE_BITS = 16_384
_CHECKED_BITS = 2_000

_PHI = (1 + sympy.sqrt(5)) / 2


@dataclass(frozen=True)
class Symbolic:
    """A real constant in SymPy's form. Arithmetic returns a Fraction whenever it can."""

    expression: Any

    def __add__(self, other: Real | int) -> Real:
        return wrap(self.expression + unwrap(other))

    def __sub__(self, other: Real | int) -> Real:
        return wrap(self.expression - unwrap(other))

    def __rsub__(self, other: Fraction | int) -> Real:
        return wrap(unwrap(other) - self.expression)

    def __mul__(self, other: Real | int) -> Real:
        return wrap(self.expression * unwrap(other))

    def __truediv__(self, other: Real | int) -> Real:
        return wrap(self.expression / unwrap(other))

    def __rtruediv__(self, other: Fraction | int) -> Real:
        return wrap(unwrap(other) / self.expression)

    def __neg__(self) -> Real:
        return wrap(-self.expression)

    __radd__ = __add__
    __rmul__ = __mul__

    def locate(self) -> tuple[int, bool]:
        """⌊x⌋, and whether x is that integer."""
        return _locate(self.expression)

    def approximate(self, scale: int) -> Fraction:
        """A fraction within 1/scale."""
        for low, high in _enclosures(self.expression * scale):
            if high - low < 1:
                return Fraction(round(low), scale)
        raise _undecided(self.expression)

    def exact(self) -> Real:
        """The same number, as a Fraction if algebra shows that it is one."""
        rational = _as_rational(self.expression)
        return self if rational is None else rational

    def text(self, portable: bool = False) -> str:
        """Text that Carlitz reads; if ``portable``, that SymPy, Sage and PARI/GP all read."""
        return symbolic_text.text(self.expression, portable)

    def latex(self) -> str:
        return symbolic_text.latex(self.expression)


def wrap(expression: Any) -> Real:
    """A SymPy number that is known to be real, as one of ours."""
    if not expression.is_Rational and _expanded_terms(expression) <= _EXPANDED_TERMS:
        expression = sympy.expand(expression, power_exp=False, power_base=False, log=False)
    if expression.is_Rational:
        return _fraction(expression)
    return Symbolic(expression)


def unwrap(x: Real | int) -> Any:
    if isinstance(x, (int, Fraction)):
        return sympy.Rational(x.numerator, x.denominator)
    return x.expression


def admit(expression: Any) -> Real:
    """Check a SymPy expression from outside: it must be an exact real number of modest size."""
    if not isinstance(expression, sympy.Expr) or expression.is_Matrix:
        raise InputError(f"expected a number, not {type(expression).__name__}")
    if expression.free_symbols:
        raise InputError("expected a number, but this has a variable in it")
    if expression.has(sympy.Float):
        raise InputError("a SymPy Float is not exact; use Rational, or text such as “1/3”")
    if expression.has(sympy.I, sympy.oo, -sympy.oo, sympy.zoo, sympy.nan):
        raise InputError("this is not a finite real number")
    if _nodes(expression) > _NODES:
        raise InputError("this irrational expression is too long to work with exactly")
    if any(longer_than(_fraction(n), limits.SUM_DIGITS) for n in _rationals(expression)):
        raise InputError(f"the number has more than {limits.SUM_DIGITS:,} digits")
    bounds = next(_enclosures(expression), None)
    if bounds is None:
        raise InputError("this could not be shown to be a finite real number")
    if longer_than(max(floor(bounds[0]), floor(-bounds[1]), 0), limits.SUM_DIGITS):
        raise InputError(f"the number has more than {limits.SUM_DIGITS:,} digits")
    return wrap(expression.xreplace({sympy.GoldenRatio: _PHI}))


def constant(name: str) -> Real:
    """``pi``, ``e`` or ``phi``."""
    return wrap({"pi": sympy.pi, "e": sympy.E, "phi": _PHI}[name])


def apply(function: str, x: Real) -> Real:
    """``exp``, ``log``, ``sin``, ``cos``, ``tan``, ``cot``, ``atan`` or ``zeta``."""
    _require_modest(x)
    if function == "log" and sign(x) <= 0:
        raise InputError("the logarithm needs a positive number")
    if function == "zeta" and x not in range(2, ZETA + 1):
        raise InputError(f"zeta takes an integer from 2 to {ZETA}")
    if function == "exp":
        # SymPy would rewrite exp(n·log 2) as 2^n, whatever n is.
        admit(sympy.exp(unwrap(x), evaluate=False))
    return admit(getattr(sympy, function)(unwrap(x)))


def power(base: Real, exponent: Real) -> Real:
    """A power of a positive base, or an integer power of any base but 0."""
    _require_modest(base)
    _require_modest(exponent)
    for n in _rationals(unwrap(exponent)):
        if max(abs(n.p), n.q) > _EXPONENT:
            raise InputError(f"an irrational power takes exponents up to {_EXPONENT:,}")
    admit(sympy.Pow(unwrap(base), unwrap(exponent), evaluate=False))
    if isinstance(exponent, Fraction):
        # SymPy raises the factors of the base to powers below the root's degree.
        _require_modest(base, 2 * limits.SYMBOLIC_DIGITS // exponent.denominator)
    return admit(unwrap(base) ** unwrap(exponent))


def _require_modest(x: Real, digits: int = limits.SYMBOLIC_DIGITS) -> None:
    if any(longer_than(_fraction(n), digits) for n in _rationals(unwrap(x))):
        raise InputError(f"this root or function takes numbers of up to {digits:,} digits")


def _fraction(n: Any) -> Fraction:
    return Fraction(int(n.p), int(n.q))


def _rationals(expression: Any) -> Any:
    return expression.atoms(sympy.Rational)


def _nodes(expression: Any) -> int:
    return sum(1 for _ in sympy.preorder_traversal(expression))


def _expanded_terms(expression: Any) -> int:
    """A bound on the terms of any sum that expanding would make."""
    parts = [_expanded_terms(part) for part in expression.args]
    if expression.is_Add:
        return sum(parts)
    if expression.is_Mul:
        return prod(parts)
    if expression.is_Pow and expression.exp.is_Rational and parts[0] > 1:
        n = abs(expression.exp.p) // expression.exp.q
        if max(n, parts[0]) > _EXPANDED_TERMS:
            return _EXPANDED_TERMS + 1
        return max(parts[0], comb(n + parts[0] - 1, n))
    return max(parts, default=1)


def _enclosures(expression: Any) -> Iterator[tuple[Fraction, Fraction]]:
    """Ever tighter bounds, until the precision is far past the size of the number."""
    size = max((max(abs(n.p), n.q).bit_length() for n in _rationals(expression)), default=0)
    bits = 128
    while bits <= 2 * (2 * size + _SPARE_BITS):
        bounds = enclose(expression, bits)
        if bounds:
            size = max(size, max(floor(bounds[0]), floor(-bounds[1]), 0).bit_length())
            yield bounds
        bits *= 2


@lru_cache(maxsize=256)
def _locate(expression: Any) -> tuple[int, bool]:
    algebra_tried = False
    for low, high in _enclosures(expression):
        if floor(high) < low:
            return floor(high), False
        if high - low < Fraction(1, 2**200) and not algebra_tried:
            algebra_tried = True
            rational = _as_rational(expression)
            if rational is not None:
                return floor(rational), rational.denominator == 1
    raise _undecided(expression)


def _undecided(expression: Any) -> InputError:
    return InputError(
        f"SymPy cannot decide whether {quote(symbolic_text.text(expression))} is an integer: it is "
        "one to thousands of digits, and no simplification proves it"
    )


def _as_rational(expression: Any) -> Fraction | None:
    """The value, if algebra within the limits above proves that it is rational."""
    if _expanded_terms(expression) > _EXPANDED_TERMS:
        return None
    degree = radical_degree(expression)
    rational = _simplified(expression) if degree is None else _algebraic(expression, degree)
    if rational is None:
        return None
    # SymPy picks a minimal polynomial among factors numerically, and errs on close conjugates.
    # For radicals this check is a proof; for other functions it backs up SymPy's identities.
    difference = expression - unwrap(rational)
    gap = Fraction(1, 2 ** (_CHECKED_BITS if degree is None else gap_bits(difference, degree)))
    for low, high in _enclosures(difference):
        if not low <= 0 <= high:
            break
        if high - low < gap:
            return rational
    return None


def _algebraic(expression: Any, degree: int) -> Fraction | None:
    if degree > _ALGEBRAIC_DEGREE:
        return None
    try:
        minimal = sympy.minimal_polynomial(expression, polys=True)
    except NotImplementedError:
        return None
    return _fraction(-minimal.TC() / minimal.LC()) if minimal.degree() == 1 else None


def _simplified(expression: Any) -> Fraction | None:
    if _nodes(expression) > _SIMPLIFIED_NODES:
        return None
    if any(longer_than(_fraction(n), 4) for n in _rationals(expression)):
        simple = sympy.cancel(expression)
    elif _near_a_fraction(expression):
        simple = sympy.simplify(sympy.expand_log(expression, factor=True))
    else:
        return None
    return _fraction(simple) if simple.is_Rational else None


def _near_a_fraction(expression: Any) -> bool:
    """Simplifying can take seconds, and is of use only if the digits suggest a fraction."""
    bounds = enclose(expression, _CHECKED_BITS)
    if bounds is None or bounds[1] - bounds[0] > Fraction(1, 2 ** (_CHECKED_BITS // 2)):
        return False
    guess = bounds[0].limit_denominator(2 ** (_CHECKED_BITS // 8))
    return bounds[0] <= guess <= bounds[1]
