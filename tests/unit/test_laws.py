from fractions import Fraction as F
from math import gcd
from random import Random

import pytest

from carlitz.geometry.right_triangle import RightTriangle
from carlitz.laws import numerical, polynomial
from carlitz.parsing.numbers import read_number
from oracle import rademacher, rational, saw

COPRIME = [(a, b) for a in range(1, 10) for b in range(1, 10) if gcd(a, b) == 1]


def number_laws(a, b, t, x, y):
    return [
        numerical.dedekind(a, b),
        numerical.rademacher(a, b, x, y),
        numerical.lemma_5a(a, b, t),
        numerical.lemma_5b(a, b, t),
        numerical.four_sums(a, b, x, y),
    ]


def test_laws_hold_and_their_left_sides_are_the_definitions():
    random = Random(14)
    for a, b in COPRIME * 12:
        t, x, y = rational(random, 9), rational(random), rational(random)
        laws = number_laws(a, b, t, x, y)
        assert all(law.holds for law in laws)
        assert laws[1].left.value == rademacher(a, b, x, y) + rademacher(b, a, y, x)
        assert laws[3].left.value == sum(k * ((a * k + t) / b % 1) for k in range(b))

        narrow, wide = numerical.theorem_4(a, b, t), numerical.wider_theorem_4(a, b, t)
        assert narrow.holds is (True if a < b and 0 <= t < b else None)
        assert wide.holds is (True if -a < t < b else None)
        if wide.holds:
            expected = sum(saw((k * a - t) / b) * saw(F(k, b)) for k in range(b))
            assert wide.left.value == expected + rademacher(b, a, t / a, 0)

        identity = polynomial.theorem_1(a, b, x, y)
        assert polynomial.compare(identity.left, identity.right).holds
        assert (identity.on_ray is None) == ((a * x - b * y).denominator != 1)
        assert polynomial.carlitz(a, b).holds


@pytest.mark.parametrize("shift", ["1/3", "5", "sqrt(2)", "pi", "1/(1+sqrt(3))"])
@pytest.mark.parametrize(("a", "b"), [(5, 7), (3**200, 10**100)])
def test_laws_at_large_and_irrational_parameters(a, b, shift):
    t, y = read_number(shift), read_number("(1+sqrt(5))/2")
    laws = [*number_laws(a, b, t, t, y), numerical.theorem_4(a, b, t), polynomial.carlitz(a, b)]
    assert [law.holds for law in laws] == [True] * 7
    identity = polynomial.theorem_1(a, b, t, t * F(a, b))
    verdict = polynomial.compare(identity.left, identity.right)
    assert identity.on_ray
    assert verdict.holds
    assert ("modulo the prime" in verdict.remark) == (b > 7)


@pytest.mark.parametrize(("a", "b"), [(5, 7), (3**200, 10**100)])
def test_a_wrong_identity_is_caught(a, b):
    identity = polynomial.theorem_1(a, b, F(0), F(0))
    assert not polynomial.compare(identity.left, identity.right[:1]).holds


@pytest.mark.parametrize(
    ("a", "b", "t", "hypothesis"),
    [(4, 6, 0, "gcd is 2"), (-1, 6, 0, "a > 0"), (7, 6, 0, "a < b"), (5, 6, 6, r"0 \le t < b")],
)
def test_a_failed_hypothesis_is_named(a, b, t, hypothesis):
    law = numerical.theorem_4(a, b, F(t))
    assert law.holds is None
    assert hypothesis in law.remark


def test_theorem_3_anywhere_in_the_plane():
    random = Random(15)
    for k in range(200):
        denominators = (1, 2, 3) if k > 10 else (10**30 + 1, 10**20 + 3)
        left, bottom = rational(random, 6, denominators), rational(random, 6, denominators)
        width, height = (abs(rational(random, 6, denominators)) + F(1, 2) for _ in "xy")
        triangle = RightTriangle(left, bottom, left + width, bottom + height)
        first, *rest = triangle.terms()
        assert polynomial.theorem_3(triangle, [first, *rest]).holds
        i, j = first.factor.exponent
        moved = first._replace(factor=first.factor._replace(exponent=(i + 1, j)))
        assert not polynomial.theorem_3(triangle, [moved, *rest]).holds
