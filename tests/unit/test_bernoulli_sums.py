from fractions import Fraction as F
from random import Random

import pytest
import sympy

import carlitz as cz
from oracle import bernoulli_sum, rational, vectors


def test_the_sum_is_its_definition():
    random = Random(1)
    for _ in range(1000):
        a, b = random.randint(-12, 12), random.randint(1, 12)
        x, y = rational(random), rational(random)
        m, n = random.choices([0, 1, 1, 1, 2, 3, 6], k=2)
        expected = bernoulli_sum(m, n, a, b, x, y)
        assert cz.dedekind_bernoulli_sum(a, b, x, y, degrees=(m, n)) == expected


def test_the_highest_degree():
    expected = bernoulli_sum(13, 7, 8, 21, F(1, 3), F(-2, 5))
    assert cz.dedekind_bernoulli_sum(8, 21, "1/3", "-2/5", degrees=(13, 7)) == expected


def test_vectors():
    for row in vectors("dedekind_bernoulli"):
        value = row.pop("value")
        assert cz.dedekind_bernoulli_sum(**row) == F(value)


def test_it_contains_rademachers_sum():
    for row in vectors("rademacher"):
        value = row.pop("value")
        assert cz.dedekind_bernoulli_sum(**row, degrees=(1, 1)) == F(value)


@pytest.mark.parametrize(("x", "y"), [("sqrt(2)", "0"), ("pi", "sqrt(3)"), ("-2*pi/3", "pi")])
@pytest.mark.parametrize("degrees", [(1, 1), (1, 2), (3, 1)])
def test_irrational_shifts(x, y, degrees):
    def periodic(n, z):
        z = sympy.expand(z)
        return 0 if n == 1 and z.is_Integer else sympy.bernoulli(n, z - sympy.floor(z))

    (m, n), p, q = degrees, sympy.sympify(x), sympy.sympify(y)
    expected = sum(periodic(m, (k + q) * 4 / 6 + p) * periodic(n, (k + q) / 6) for k in range(6))
    assert sympy.expand(cz.dedekind_bernoulli_sum(4, 6, x, y, degrees=degrees) - expected) == 0


@pytest.mark.parametrize(
    ("b", "degrees", "reason"),
    [(7, 3, "a pair"), (7, (-1, 1), "0 or more"), (7, (20, 1), "limit"), (10**600, (5, 5), "600")],
)
def test_bad_arguments(b, degrees, reason):
    with pytest.raises(cz.InputError, match=reason):
        cz.dedekind_bernoulli_sum(5, b, degrees=degrees)
