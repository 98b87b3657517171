from fractions import Fraction as F
from itertools import product
from math import factorial
from random import Random

import pytest
import sympy

import carlitz as cz
from oracle import enumerate_points, random_inequalities, random_polygon, rational, vectors


def random_weight(random, degree):
    """Text, and the function."""
    powers = [(i, random.randint(0, degree - i)) for i in random.choices(range(degree + 1), k=3)]
    terms = [(rational(random), i, j) for i, j in powers]
    text = " + ".join(f"({c})*x^{i}*y^{j}" for c, i, j in terms)
    return text, lambda x, y: sum(c * x**i * y**j for c, i, j in terms)


def test_vectors():
    for row in vectors("weighted"):
        polygon = cz.Polygon(row["vertices"])
        assert polygon.sum(row["weight"]) == F(row["sum"])
        for t, expected in row["dilates"].items():
            assert (int(t) * polygon).sum(row["weight"]) == F(expected)


def test_sums_against_enumeration():
    random = Random(1)
    for _ in range(200):
        vertices = random_polygon(random)
        text, f = random_weight(random, random.choice([0, 1, 2, 3, 5, 12]))
        assert cz.Polygon(vertices).sum(text) == sum(f(*z) for z in enumerate_points(vertices)[0])


def test_sums_over_half_open_sets():
    random = Random(2)
    for _ in range(200):
        inequalities, contains = random_inequalities(random, bounded=True)
        text, f = random_weight(random, 4)
        expected = sum(f(*z) for z in product(range(-3, 4), repeat=2) if contains(*z))
        assert cz.Polygon.from_inequalities(inequalities).sum(text) == expected


def test_integrals_against_greens_theorem():
    random, (x, y, s) = Random(3), sympy.symbols("x y s")
    for _ in range(25):
        polygon = cz.Polygon(random_polygon(random))
        text, f = random_weight(random, 4)
        primitive, expected = sympy.Poly(f(x, y), x, y).integrate(x).as_expr(), 0
        ring = polygon.vertices
        for (x0, y0), (x1, y1) in zip(ring, ring[1:] + ring[:1], strict=True):
            along = primitive.subs({x: x0 + s * (x1 - x0), y: y0 + s * (y1 - y0)})
            expected += sympy.Poly(along * (y1 - y0), s).integrate().eval(1)
        assert polygon.integral(text) == expected
        assert polygon.integral(1) == polygon.area


def test_dirichlets_integral_at_the_highest_degree():
    triangle = cz.Polygon.from_inequalities("x > 0, y >= 0, x + y < 1")
    assert triangle.integral("x^5*y^7") == F(factorial(5) * factorial(7), factorial(14))


def test_a_weight_may_be_a_number_or_come_from_sympy():
    x, y = sympy.symbols("x y")
    square = cz.Polygon("(0,0), (2,0), (2,2), (0,2)")
    assert (square.sum(x * y / 2), square.integral(x * y / 2)) == (F(9, 2), 2)
    assert (square.sum(0), square.integral(0), square.sum("1/3")) == (0, 0, 3)


@pytest.mark.parametrize("method", [cz.Polygon.sum, cz.Polygon.integral])
def test_an_unbounded_region_is_refused(method):
    with pytest.raises(cz.InputError, match="unbounded"):
        method(cz.Polygon.from_inequalities("x >= 0, 0 <= y <= 1"), "x")


def test_work_without_end_is_refused_and_a_large_plain_polygon_is_not():
    n = 10**1990
    assert cz.Polygon([(0, 0), (n, 0), (0, n)]).sum("x^12 - y^12 + 2") == (n + 1) * (n + 2)
    with pytest.raises(cz.InputError, match="up to 461 digits"):
        cz.Polygon([(0, 0), (3**1000, 0), (0, 2**1600)]).sum("x^12")
    with pytest.raises(cz.InputError, match="more than 1,000,000 digits"):
        cz.Polygon([(k + F(1, n + k), k * k) for k in range(38)]).integral("x^12")
