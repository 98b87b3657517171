from fractions import Fraction as F
from math import floor, isqrt
from random import Random

import pytest
import sympy

import carlitz as cz
from carlitz.arithmetic.floor_sums import floor_sum
from carlitz.arithmetic.moments import moment, moments
from oracle import rational, vectors


def by_definition(ys, degree):
    return [
        [sum(k**i * y**j for k, y in enumerate(ys)) for j in range(degree + 1 - i)]
        for i in range(degree + 1)
    ]


@pytest.mark.parametrize(("degree", "cases"), [(0, 50), (1, 500), (2, 500), (3, 500), (14, 30)])
def test_moments_are_their_definition(degree, cases):
    random = Random(degree)
    for _ in range(cases):
        n, b = random.randint(-1, 30), random.randint(1, 40)
        a, t = random.randint(-60, 60), random.randint(-90, 90)
        ys = [(a * k + t) // b for k in range(n)]
        assert floor_sum(n, a, t, b) == sum(ys)
        assert moments(n, a, t, b, degree) == by_definition(ys, degree)


def test_both_floor_sums_agree_on_long_numbers():
    random = Random(15)
    for _ in range(300):
        n, a, t, b = (random.randrange(1, 10 ** random.choice([1, 20, 60])) for _ in range(4))
        a, t = random.choice([a, -a]), random.choice([t, -t])
        assert floor_sum(n, a, t, b) == moments(n, a, t, b, 1)[0][1]


def test_one_moment_from_any_start():
    random = Random(3)
    for _ in range(500):
        n, b, i, j = random.randint(0, 12), random.randint(1, 9), *random.choices(range(4), k=2)
        a, t, start = (random.randint(-20, 20) for _ in range(3))
        expected = sum(k**i * ((a * k + t) // b) ** j for k in range(start, start + n))
        assert moment(n, a, t, b, i, j, start) == expected


def test_floor_sum_is_its_definition():
    random = Random(4)
    for _ in range(500):
        n, b, i, j = random.randint(0, 25), random.randint(1, 9), *random.choices(range(4), k=2)
        a, t = rational(random, 9), rational(random, 9)
        expected = sum(k**i * floor((a * k + t) / b) ** j for k in range(n))
        assert cz.floor_sum(a, b, t, n=n, powers=(i, j)) == expected


def test_floor_sum_vectors():
    for row in vectors("floor_sums"):
        value = cz.floor_sum(row["a"], row["b"], row["t"], n=row["n"], powers=row["powers"])
        assert value == int(row["value"])


@pytest.mark.parametrize(
    ("a", "t"),
    [
        ("sqrt(2)", "0"),
        ("-pi", "1/3"),
        ("3/2", "-sqrt(3)"),
        ("log(3)", "exp(1)"),
        ("sqrt(2)", "-7*sqrt(2)"),  # a lattice point on the line, at k = 7
        ("-pi", "6 + 11*pi"),
        ("sqrt(2)", "-7*sqrt(2) - 1/10^80"),  # and one just missed, on either side
        ("sqrt(2)", "-7*sqrt(2) + 1/10^80"),
        ("1 + sqrt(2)/10^90", "0"),  # every point just missed
        ("1 - sqrt(2)/10^90", "0"),
    ],
)
@pytest.mark.parametrize("b", [1, 3])
def test_irrational_lines(a, b, t):
    slope, shift = sympy.sympify(a), sympy.sympify(t)
    heights = [sympy.expand((slope * k + shift) / b) for k in range(20)]
    ys = [int(sympy.floor(y if y.is_Rational else sympy.Rational(y.n(200)))) for y in heights]
    for i, j in (0, 1), (1, 1), (2, 3):
        expected = sum(k**i * y**j for k, y in enumerate(ys))
        assert cz.floor_sum(a, b, t, n=20, powers=(i, j)) == expected


def beatty(n):
    """Σ ⌊k√2⌋ over 1 ≤ k ≤ n: the ⌊k√2⌋ and the ⌊k(2 + √2)⌋ share out the positive integers."""
    total, sign = 0, 1
    while n:
        top = isqrt(2 * n * n)
        n = top - n
        total, sign = total + sign * (top * (top + 1) // 2 - n * (n + 1)), -sign
    return total


def test_root_two_at_100_digits():
    n, k = 10**100, 7**100
    assert cz.floor_sum("sqrt(2)", 1, n=n + 1) == beatty(n)
    # The line meets the lattice at k, and ⌊−x⌋ = −⌊x⌋ − 1 to the left of it.
    assert cz.floor_sum("sqrt(2)", 1, f"-{k}*sqrt(2)", n=n + 1) == beatty(n - k) - beatty(k) - k


@pytest.mark.parametrize("a", ["(sqrt(2) + sqrt(3) - sqrt(5 + 2*sqrt(6)) + 2)/3", "log(4)/log(8)"])
def test_a_rational_slope_in_disguise(a):
    assert cz.floor_sum(a, 1, n=10**30) == cz.floor_sum(F(2, 3), 1, n=10**30)


def test_floors_that_cannot_be_settled_are_refused():
    with pytest.raises(cz.InputError, match="cannot be settled"):
        cz.floor_sum("4*atan(1/5) - atan(1/239) - pi/4 + 1/3", 1, n=10)


@pytest.mark.parametrize(
    ("change", "parameter", "reason"),
    [
        ({"n": -1}, "n", "0 or more"),
        ({"n": "1/2"}, "n", "integer"),
        ({"b": 0}, "b", "positive"),
        ({"powers": 2}, "powers", "a pair"),
        ({"powers": "12"}, "powers", "a pair"),
        ({"powers": (1, 2, 3)}, "powers", "a pair"),
        ({"powers": (1, -1)}, "powers", "0 or more"),
        ({"powers": (10, 11)}, "powers", "limit is 20"),
        ({"powers": (6, 6), "n": 10**500}, "n", "500 digits"),
        ({"powers": (6, 6), "a": "10^500*pi"}, "a", "500 digits"),
        ({"a": "pi", "n": 10**3000}, "n", "3,000 digits"),
    ],
)
def test_bad_floor_sums(change, parameter, reason):
    with pytest.raises(cz.InputError, match=reason) as caught:
        cz.floor_sum(**{"a": 5, "b": 7, "n": 9} | change)
    assert caught.value.parameter == parameter


def test_a_moment_is_a_derivative_at_one():
    u, v = sympy.symbols("u v")
    for r in cz.rademacher_carlitz(-5, 7, "-7/2", "pi"), cz.dedekind_carlitz(8, 5):
        for i, j in (0, 0), (1, 0), (0, 1), (2, 1), (1, 3):
            f = r.to_sympy()
            for x in [u] * i + [v] * j:
                f = x * f.diff(x)
            assert r.moment(i, j) == f.subs({u: 1, v: 1})
    assert cz.dedekind_carlitz(3, 1).moment(0, 0) == 0
    with pytest.raises(cz.InputError, match="j: the total degree is 21"):
        cz.rademacher_carlitz(5, 7).moment(1, 20)
    with pytest.raises(cz.InputError, match=r"b: .* 1,500 digits"):
        cz.rademacher_carlitz(5, 10**1500).moment(2, 2)
