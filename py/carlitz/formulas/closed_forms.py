"""An Ehrhart function written out: its closed form, a constituent, or its series."""

from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

from carlitz.arithmetic.digits import integer_text
from carlitz.ehrhart.closed_form import Corner, Monomial, Ratio
from carlitz.formulas import notation
from carlitz.formulas.notation import Math, Summand

_T = Math("t", "t")


def summands(terms: Iterable[Monomial]) -> Iterator[Summand]:
    """The terms. Those with a corner sum have LaTeX only; write the elementary form for text."""
    for term in terms:
        factors = [notation.power("t", term.degree)]
        factors += [_saw(rate, power) for rate, power in Counter(term.saws).items()]
        if term.corner:
            factors.append(Math(_corner(term.corner), ""))
        yield notation.scaled(term.coefficient, notation.product(*factors))


def in_sympy(terms: Iterable[Monomial]) -> Any:
    """An elementary form, in the symbol t."""
    import sympy

    t = sympy.Symbol("t")

    def saw(p: int, q: int) -> Any:
        x = sympy.Rational(p, q) * t
        return x - sympy.floor(x, evaluate=False) - sympy.S.Half

    return sympy.Add(
        *(
            sympy.Mul(
                sympy.Rational(*term.coefficient.as_integer_ratio()),
                t**term.degree,
                *(saw(*rate) for rate in term.saws),
            )
            for term in terms
        )
    )


def _times_t(rate: Ratio) -> Math:
    if not rate[0]:
        return notation.number(0)
    top = notation.total([notation.scaled(rate[0], _T)])
    bottom = integer_text(rate[1])
    if rate[1] == 1:
        return top
    return Math(rf"\frac{{{top.latex}}}{{{bottom}}}", f"{top.text}/{bottom}")


def _saw(rate: Ratio, power: int) -> Math:
    x = _times_t(rate)
    exponent = "^2" if power == 2 else ""
    return Math(
        rf"\psi\!\left({x.latex}\right){exponent}", f"({x.text} - floor({x.text}) - 1/2){exponent}"
    )


def _corner(corner: Corner) -> str:
    a, d = integer_text(corner.a), integer_text(corner.d)
    slope, parts = 0, []
    for weight, level in ((corner.a, corner.first), (-1, corner.second)):
        if level[1] == 1:
            slope += weight * level[0]
        else:
            ceiling = rf"\left\lceil {_times_t(level).latex} \right\rceil"
            parts.append(notation.scaled(weight, Math(ceiling, "")))
    if slope % corner.d:
        parts.append(notation.scaled(slope % corner.d, _T))
    shift = notation.total(parts).latex
    return rf"\mathrm{{D}}\!\left({shift};\, {a}, {d}\right)"


def constituent(coefficients: tuple[Fraction, ...]) -> Math:
    """A polynomial in t, highest power first."""
    return notation.total(reversed(notation.polynomial(coefficients, "t")))


def series_summands(numerator: Iterable[int]) -> Iterator[Summand]:
    return (notation.scaled(c, notation.power("z", k)) for k, c in enumerate(numerator) if c)


def series_denominator(period: int, order: int) -> Math:
    z = notation.power("z", period)
    return Math(f"(1 - {z.latex})^{order}", f"(1 - {z.text})^{order}")
