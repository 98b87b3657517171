import csv
from fractions import Fraction as F
from random import Random

import pytest
import sympy

import carlitz as cz
from carlitz.arithmetic import euclid
from carlitz.dedekind import sums
from oracle import SHARED_FILES, rademacher, rational, vectors


@pytest.fixture(params=["python", "flint"])
def either_path(request, monkeypatch):
    if request.param == "python":
        monkeypatch.setattr(sums, "_flint_dedekind_sum", lambda: None)
    else:
        assert sums._flint_dedekind_sum() is not None
        monkeypatch.setattr(sums, "_FLINT_BITS", 0)


def test_dedekind_sum_is_its_definition(either_path):
    for b in range(1, 25):
        for a in range(-b, 2 * b):
            assert cz.dedekind_sum(a, b) == rademacher(a, b, 0, 0)


def test_dedekind_vectors(either_path):
    for row in vectors("dedekind"):
        assert cz.dedekind_sum(row["a"], row["b"]) == F(row["value"])


@pytest.mark.skipif(not SHARED_FILES.exists(), reason="FLINT's test values are not here")
def test_flints_own_values(either_path):
    with (SHARED_FILES / "flint-dedekind.csv").open() as file:
        for row in csv.DictReader(file):
            assert cz.dedekind_sum(row["h"], row["k"]) == F(row["s"])


def test_ten_thousand_digits(either_path):
    a, b = 3**19000, 10**9999 + 1
    total = cz.dedekind_sum(a, b) + cz.dedekind_sum(b, a)
    assert total == F(a * a + b * b + 1, 12 * a * b) - F(1, 4)


def long_pairs():
    """Random ones, and some whose quotients are all 1, or now and then very long."""
    random = Random(14)
    for digits in (80, 300, 1000, 3000):
        for _ in range(5):
            a, b = random.randrange(-(10**digits), 10**digits), random.randrange(1, 10**digits)
            yield from ((a, b), (a * 6**50, b * 10**50))
    for quotients in ([1], [1, 1, 1, 2, 2**230, 2**250], [1, 2**700]):
        a, b = 1, 2
        while b < 10**2000:
            a, b = b, a + b * random.choice(quotients)
        yield from ((a, b), (b - 1, b), (1, b), (0, b), (3 * b, b))


def test_flint_and_python_agree(monkeypatch):
    assert sums._flint_dedekind_sum() is not None
    with_flint = [cz.dedekind_sum(a, b).as_integer_ratio() for a, b in long_pairs()]
    monkeypatch.setattr(sums, "_flint_dedekind_sum", lambda: None)
    assert [cz.dedekind_sum(a, b).as_integer_ratio() for a, b in long_pairs()] == with_flint


def test_wrong_leaps_are_not_taken(monkeypatch):
    # So few leading bits, read to the very end, that many guesses are wrong.
    for name, setting in (("_LEAP_BITS", 4), ("_LEAP_FLOOR", 0), ("_LONG", 8)):
        monkeypatch.setattr(euclid, name, setting)
    for b in (64, 89, 97):
        for a in range(b):
            assert cz.dedekind_sum(a, b) == rademacher(a, b, 0, 0)


def test_shifted_sums_at_ten_thousand_digits():
    a, b, t = 3**19000, 10**9999 + 1, 3**20000 + F(1, 2)
    n = int(t)
    total = cz.dedekind_rademacher_sum(a, b, -t) + cz.dedekind_rademacher_sum(b, a, t)
    assert total == F(a * a + b * b + 1 + 6 * n * (n + 1), 12 * a * b) - F(1, 4) - F(n // a, 2)


def test_dedekind_rademacher_sum_is_its_definition():
    for b in range(1, 14):
        for a in range(-2, b + 2):
            for twice in range(-2, 2 * b + 2):
                t = F(twice, 2)
                assert cz.dedekind_rademacher_sum(a, b, t) == rademacher(a, b, t / b, 0)


def test_rademacher_sum_is_its_definition():
    random = Random(1)
    for _ in range(1500):
        a, b, x, y = (
            random.randint(-30, 30),
            random.randint(1, 24),
            rational(random),
            rational(random),
        )
        assert cz.rademacher_sum(a, b, x, y) == rademacher(a, b, x, y)


def test_shifted_vectors():
    for row in vectors("dedekind_rademacher"):
        assert cz.dedekind_rademacher_sum(row["a"], row["b"], row["t"]) == F(row["value"])
    for row in vectors("rademacher"):
        assert cz.rademacher_sum(row["a"], row["b"], row["x"], row["y"]) == F(row["value"])


@pytest.mark.parametrize(
    ("x", "y"), [("sqrt(2)", "1/3"), ("pi", "sqrt(3)"), ("-5*sqrt(2)/6", "sqrt(2)"), ("0", "E")]
)
@pytest.mark.parametrize(("a", "b"), [(5, 6), (4, 6), (-3, 1)])
def test_irrational_shifts(a, b, x, y):
    def saw(z):
        z = sympy.expand(z)
        return 0 if z.is_integer else z - sympy.floor(z) - sympy.S.Half

    p, q = sympy.sympify(x), sympy.sympify(y)
    expected = sum(saw((k + q) * a / b + p) * saw((k + q) / b) for k in range(b))
    assert sympy.expand(cz.rademacher_sum(a, b, x, y) - expected) == 0
    assert cz.rademacher_sum(a, b, p, q) == cz.rademacher_sum(a, b, x, y)


@pytest.mark.parametrize("b", [0, -3])
def test_b_must_be_positive(b):
    with pytest.raises(cz.InputError, match="b: must be a positive integer"):
        cz.dedekind_sum(1, b)
