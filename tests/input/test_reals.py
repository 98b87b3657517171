"""Irrational parameters are exact, and only they load SymPy."""

import os
import subprocess
import sys
from fractions import Fraction as F
from math import isqrt

import pytest
import sympy

import carlitz as cz
from carlitz.parsing.numbers import as_rational, as_real
from oracle import ROOT, rademacher

PHI = (1 + sympy.sqrt(5)) / 2


@pytest.mark.parametrize(
    ("value", "number", "floor"),
    [
        *[(text, sympy.sqrt(2), 1) for text in ("sqrt(2)", "√2", r"\sqrt{2}", "2^.5", "Sqrt[2]")],
        *[(value, sympy.pi, 3) for value in ("pi", "π", r"\pi", "Pi", sympy.pi)],
        *[(value, PHI, 1) for value in ("(1+sqrt(5))/2", "φ", "phi", sympy.GoldenRatio)],
        ("1+sqrt(2)", 1 + sympy.sqrt(2), 2),
        ("-2√3", -2 * sympy.sqrt(3), -4),
        (r"\ln 2 - e", sympy.log(2) - sympy.E, -3),
        ("tan(pi/2 - 1)", sympy.cot(1), 0),
        ("exp(pi sqrt(163))", sympy.exp(sympy.pi * sympy.sqrt(163)), 640320**3 + 743),
        ("10^300 sqrt(2)", 10**300 * sympy.sqrt(2), isqrt(2 * 10**600)),
    ],
)
def test_real_parameters(value, number, floor):
    x = as_real(value, "t")
    assert x.expression == number
    assert as_real(x.text(), "t") == x
    # r_t depends only on ⌊t⌋ and on whether t is an integer.
    assert cz.dedekind_rademacher_sum(5, 7, value) == rademacher(5, 7, (floor + F(1, 2)) / 7, 0)
    assert cz.rademacher_carlitz(5, 7, value, value) == cz.rademacher_carlitz(
        5, 7, floor + 1, floor
    )


def test_rademachers_sum_at_irrational_shifts():
    def saw(z):
        return z - sympy.floor(z) - sympy.Rational(1, 2)

    x, y = sympy.pi, sympy.sqrt(2)
    direct = sum(saw((k + y) * 3 / 5 + x) * saw((k + y) / 5) for k in range(5))
    assert sympy.expand(cz.rademacher_sum(3, 5, "pi", "sqrt(2)") - direct) == 0


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("sqrt(8)/sqrt(2)", 2),
        ("phi^2 - phi", 1),
        ("sqrt(2) + sqrt(3) - sqrt(5 + 2sqrt(6))", 0),
        ("cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5))", 1),
        ("log(8)/log(2)", 3),
        ("(sqrt(2) + sqrt(3) - sqrt(5 + 2sqrt(6)))/10^100 + 1", 1),
        ("sin(1)^2 + cos(1)^2", 1),
    ],
)
def test_hidden_integers(text, value):
    assert cz.dedekind_sum(text, 7) == cz.dedekind_sum(value, 7)
    assert cz.dedekind_rademacher_sum(5, 7, text) == rademacher(5, 7, F(value, 7), 0)
    assert cz.Polygon([(text, 0)]).vertices == ((value, 0),)


@pytest.mark.parametrize("digits", [30, 70, 100, 300])
def test_a_near_integer_is_not_taken_for_one(digits):
    """Changing the sign of one root would give exactly 1."""
    text = f"1 + (sqrt(2) + sqrt(3) + sqrt(5 + 2sqrt(6)))/10^{digits}"
    assert as_real(text, "t").locate() == (1, False)
    with pytest.raises(cz.InputError, match="must be rational"):
        as_rational(text, "t")


@pytest.mark.parametrize(
    ("value", "reason"),
    [
        ("4atan(1/5) - atan(1/239) - pi/4", "SymPy cannot decide whether .* is an integer"),
        ("sqrt(-1)", "not a real number"),
        ("log(0)", "positive number"),
        ("tan(pi/2)", "not a finite real number"),
        ("1/(phi^2 - phi - 1)", "division by zero"),
    ],
)
def test_refusals_give_the_reason(value, reason):
    with pytest.raises(cz.InputError, match=f"^t: .*{reason}"):
        cz.dedekind_rademacher_sum(5, 7, value)


@pytest.mark.parametrize("text", ["sqrt(2)", "√2", "pi", "(1+sqrt(5))/2"])
def test_a_vertex_must_be_rational(text):
    with pytest.raises(cz.InputError, match="vertices: point 2: must be rational"):
        cz.Polygon(f"(0, 0), ({text}, 0), (0, 1)")


def test_rational_input_never_loads_sympy():
    program = r"""
import decimal, sys
import carlitz as cz
from carlitz.reading import FORMATS, read_text
from carlitz.writing import polygon_text

for t in ["3/4", "\\tfrac34", "sqrt(9/4)", "8^(1/3)", "2^{61}-1", 0.1, decimal.Decimal("0.5")]:
    cz.rademacher_sum(5, 7, t, t)
    str(cz.rademacher_carlitz(5, 7, t, t).short_form())
polygon = cz.Polygon.from_inequalities("x, y >= 0, 3x + 5y <= 17")
str(polygon.ehrhart()), str(polygon.transform())
for format in FORMATS:
    read_text(polygon_text(polygon, format), format=format).polygon()
print("sympy" in sys.modules or "mpmath" in sys.modules)
cz.dedekind_rademacher_sum(5, 7, "sqrt(2)")
print("sympy" in sys.modules)
"""
    environment = os.environ | {"PYTHONPATH": str(ROOT / "py")}
    output = subprocess.check_output([sys.executable, "-c", program], env=environment, timeout=120)
    assert output.split() == [b"False", b"True"]


@pytest.mark.parametrize(
    "number",
    [
        sympy.zeta(3),
        1 - sympy.zeta(99),
        sympy.CRootOf("x**5 - x - 1", 0),
        sympy.CRootOf("x**3 - 3*x + 1", 0) / 7,
        sympy.CRootOf("x**3 - 3*x + 1", 1) + sympy.pi,
    ],
)
def test_zeta_values_and_roots_of_polynomials(number):
    scaled = number * 10**120
    assert as_real(scaled, "t").locate() == (int(sympy.floor(scaled.evalf(200))), False)


def test_a_root_to_five_thousand_digits():
    k, _ = as_real(sympy.CRootOf("x**5 - x - 1", 0) * 10**5000, "t").locate()
    below, above = (n**5 - n * 10**20000 - 10**25000 for n in (k, k + 1))
    assert below < 0 < above


def test_zeta_is_typed_too():
    assert as_rational("zeta(2)/pi^2", "t") * 6 == 1
    assert as_real(r"\zeta(3)", "t") == as_real(sympy.zeta(3), "t")


@pytest.mark.parametrize(
    ("number", "cause"),
    [
        (sympy.CRootOf("x**5 - x - 1", 1), "not a real number"),
        (sympy.Integral("exp(x**2)", ("x", 0, 1)), "bound “Integral"),
        (sympy.gamma(sympy.Rational(1, 3)), r"bound “gamma\(1/3\)"),
        ("zeta(1)", "from 2"),
        ("zeta(pi)", "from 2"),
    ],
)
def test_a_number_that_cannot_be_bounded_is_named(number, cause):
    with pytest.raises(cz.InputError, match=cause):
        as_real(number, "t")
