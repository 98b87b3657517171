from fractions import Fraction as F
from itertools import product
from random import Random

import numpy as np
import pytest
import sympy

import carlitz as cz
from oracle import PRIME, enumerate_points, random_inequalities, random_polygon, rational, value

GRID = list(product([F(n, 2) for n in range(-7, 8)], repeat=2))


def convex_sets(random, count):
    for _ in range(count):
        text, contains = random_inequalities(random, bounded=random.random() < 0.4)
        yield cz.Polygon.from_inequalities(text), contains


def test_membership_intersection_and_inequalities():
    random = Random(31)
    for (p, in_p), (q, in_q) in zip(convex_sets(random, 60), convex_sets(random, 60), strict=True):
        both = p & q
        assert both == q & p
        for z in random.sample(GRID, 60):
            assert (z in p, z in both) == (in_p(*z), in_p(*z) and in_q(*z))
        assert cz.Polygon.from_inequalities(p.inequalities) == p


def test_invertible_maps_keep_strict_edges():
    random = Random(32)
    for p, contains in convex_sets(random, 120):
        a, b, c, d, dx, dy = (rational(random, 2, (1, 1, 2)) for _ in range(6))
        if not (det := a * d - b * c):
            continue
        moved = p.image([[a, b], [c, d]]) + (dx, dy)  # noqa: RUF005
        for x, y in random.sample(GRID, 40):
            assert ((a * x + b * y + dx, c * x + d * y + dy) in moved) == contains(x, y)
        assert (moved - (dx, dy)).image([[d / det, -b / det], [-c / det, a / det]]) == p
        assert -(-2 * p) * F(1, 2) == p


def test_a_singular_map_reaches_just_the_points_with_a_preimage():
    random = Random(33)
    for p, _ in convex_sets(random, 150):
        a, b = random.randint(-2, 2), random.randint(-2, 2)
        flat = p.image([[a, b], [-2 * a, -2 * b]])
        assert cz.Polygon.from_inequalities(flat.inequalities) == flat
        for s in {a * x + b * y + step for x, y in p.vertices for step in (-9, 0, F(1, 7), 9)}:
            fibre = cz.Polygon.from_inequalities([(a, b, -s), (-a, -b, s)])
            assert ((s, -2 * s) in flat) == ((p & fibre).dimension >= 0)
            assert (s, 1 - 2 * s) not in flat


def test_any_polygon_dilated_shifted_and_cut_up():
    random = Random(34)
    for _ in range(60):
        vertices, t = random_polygon(random), rational(random, 2, (1, 2, 3)) or 1
        p = cz.Polygon(vertices)
        assert t * p + ("1/2", -3) == cz.Polygon(
            [(t * x + F(1, 2), t * y - 3) for x, y in vertices]
        )
        points = enumerate_points(vertices)[0]
        assert [z for z in product(range(-9, 10), repeat=2) if z in p] == [
            z for z in points if max(map(abs, z)) < 10
        ]
        pieces = p.decomposition()
        assert sum(piece.sign * piece.polygon.count() for piece in pieces) == len(points)
        total = sum(piece.sign * piece.formula.evaluate(3, 7, PRIME) for piece in pieces)
        assert total % PRIME == value(points, 3, 7, PRIME)


def test_the_formula_of_a_piece():
    (piece,) = cz.Polygon("(1,1), (3,1), (1,2)").decomposition()
    assert str(piece.formula).count("R(") == len(piece.formula.polynomials) == 2
    assert (
        sympy.cancel(sympy.sympify(piece.formula))
        == sympy.sympify("x*y*(1 + x + x^2 + y)").expand()
    )
    with pytest.raises(cz.InputError, match="pole"):
        piece.formula.evaluate(1, 2)


def test_other_libraries_on_the_left():
    p = cz.Polygon("(0,0), (1,0), (0,1)")
    assert np.int64(3) * p == sympy.Integer(3) * p == p * "3" == cz.Polygon("(0,0), (3,0), (0,3)")
    assert np.array([1, 2]) + p == cz.Polygon("(1,2), (2,2), (1,3)")
    assert p.image(np.array([[1, 1], [0, 1]])) == cz.Polygon("(0,0), (1,0), (1,1)")
    assert 0 * p == cz.Polygon("(0,0)")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("dart & dart", "convex"),
        ("dart.inequalities", "convex"),
        ("dart + dart", "not a Polygon"),
        ("dart + (1, 2, 3)", "shift: expected two coordinates"),
        ("5 in dart", "point: expected two coordinates"),
        ("dart * 'sqrt(2)'", "factor: must be rational"),
        ("dart.image([[1, 2]])", "matrix: expected two rows"),
        ("dart * '10^1500' * '10^1500'", "2,000 digits"),
        ("cz.Polygon('(0,0)', rays='(1,0)').decomposition()", "unbounded"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(cz.InputError, match=message):
        eval(text, {"cz": cz, "dart": cz.Polygon("(0,0), (4,0), (1,1), (0,4)")})
