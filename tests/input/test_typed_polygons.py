"""Vertices and inequalities as people write them."""

import math
import random
from fractions import Fraction as F

import numpy as np
import pytest
import sympy

import carlitz as cz
from carlitz.parsing.inequalities import as_half_planes, axes_of, inequalities_text
from carlitz.parsing.points import as_generators, as_points, points_text
from carlitz.views import find
from carlitz.views.framework.document import document
from carlitz.views.shared import polygon_input

TRIANGLE = cz.Polygon([(0, 0), (F(7, 2), 0), (1, F(5, 3))])
COINS = cz.Polygon([(0, 0), (F(17, 3), 0), (0, F(17, 5))])
X, Y = sympy.symbols("x y")


@pytest.mark.parametrize(
    "vertices",
    [
        "(0,0),(7/2,0),(1,5/3)",
        '[[0,0],[3.5,0],[1,"5/3"]]',
        "{{0,0},{7/2,0},{1,5/3}}",
        "0,0; 7/2,0; 1,5/3",
        "0,0\n7/2,0\n1,5/3\n",
        "0 0\r\n7/2 0\r\n\r\n1 5/3",
        "0\t0\n3,5\t0\n1\t5/3",
        "0;0\n3,5;0\n1;5/3",
        "0,\t0\n7/2,\t0\n1,\t5/3",
        "0,0; 7/2,0\n1,5/3",
        "(0,0),(7/2,0),(1,5/3),(0,0)",
        "(0,0),(7/2,0),(7/2,0),(1,5/3)",
        "(0,0),(2,0),(7/2,0),(1,5/3)",
        "(1, 5/3) (3½, 0) and (0, 0).",
        "(0; 0), (3,5; 0), (1; 1⅔)",
        "[0 0; 7/2 0; 1 5/3]",
        "0,0 3.5,0 1,5/3",
        "POLYGON ((0 0, 3.5 0, 1 5/3, 0 0))",
        "(0,0) -- (3.5,0) -- (1,5/3) -- cycle;",
        "A = (0, 0), B = (7/2, 0), C = (1, 5/3)",
        "P1(0, 0)\nP2(7/2, 0)\nP3(1, 5/3)",
        r"$\left\{(0,0), (\tfrac72, 0), (1, \frac{5}{3})\right\}$",
        "[(0, 0), (Fraction(7, 2), 0), (1, Fraction(5, 3))]",
        "[Point2D(0, 0), Point2D(7/2, 0), Point2D(1, 5/3)]",
        "[\n [\n  0,\n  0\n ],\n [\n  3.5,\n  0\n ],\n [1, 5/3]\n]",
        "[(0,0), (7//2,0), (1,5//3)]",
        repr(TRIANGLE),
        ["0, 0", "(7/2, 0)", "1 5/3"],
        [np.array([0, 0]), np.array([3.5, 0]), sympy.Point(1, sympy.Rational(5, 3))],
        sympy.Matrix([[0, 0], [F(7, 2), 0], [1, F(5, 3)]]),
        set(TRIANGLE.vertices),
    ],
)
def test_one_triangle_in_many_spellings(vertices):
    assert cz.Polygon(vertices) == TRIANGLE


@pytest.mark.parametrize(
    ("text", "points"),
    [
        *[(text, [(-2, 3)]) for text in ("(−2, 3)", "-2,3", "-2 3", "-2; 3", "[[-2,\n3]]")],
        ("((1 + 1)/2, (-3))", [(1, -3)]),
        ("(-1), (-2)", [(-1, -2)]),
        ("(½, ⅓)", [(F(1, 2), F(1, 3))]),
        ("(1,5; 2)", [(F(3, 2), 2)]),
        ("(1 000, 2)", [(1000, 2)]),
        ("1,5; 2,5", [(1, 5), (2, 5)]),
        ("0 0, 4 0", [(0, 0), (4, 0)]),
        ("[]", []),
    ],
)
def test_one_or_two_points(text, points):
    assert as_points(text, "vertices") == points


@pytest.mark.parametrize(
    ("vertices", "cause"),
    [
        ("(1,5; 2,5)", "one point or two"),
        ("1,5 2,5", "one point or two"),
        ("1,5\t2,5", "one point or two"),
        ("1,5; 2,5\n3,5; 4,5", "one point or two"),
        ("(1 1/2, 2 1/2)", "one point or two"),
        ("(1 -2, 3 -4)", "one point or two"),
        ("(1 500, 2 500)", "one point or two"),
        ("1,000\n2,000\n3,500", "point 1: “1,000” is ambiguous"),
        ("0\t0\n3,5\t\n1\t1,5", "point 2: “3,5” is ambiguous"),
        ("0,0; 4", "point 2: expected two coordinates"),
        ("(0,0),(1),(0,1)", "point 2: expected two coordinates"),
        ("(0,0,0),(1,0,0)", "point 1: expected two coordinates"),
        ("0,0,4,0,0,3", "expected two coordinates"),
        ("(0,0),(1,0)\n2,3", "another list of points"),
        ("[(0,0),(1,1)], [(2,2),(3,3)]", "point 1: “(0,0),(1,1)” is an edge"),
        ("[(0,0),(3,0)], [(3,0),(0,3)], [(0,3),(0,0)]", "in place of edges"),
        ([[(0, 0), (3, 0)], [(3, 0), (0, 3)]], "point 1: this is an edge"),
        ("[(F(1,2), F(1,3))]", "commas"),
        ("Polyhedron(ieqs=[(0, 1, 0)])", "“ieqs” is not read"),
        ("POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))", "holes"),
        ("(0,0), (1,0), (0,7.5//2)", "only between integers"),
        ('(1"2, 3)', "no meaning"),
        ("(0,0),(1,0),(0,1", "never closed"),
        ("(0,0),(1,0]", "no partner"),
        ({(0, 0), (1, 0), (1, 1), (0, 1)}, "no order"),
        ([(0, 0), {1, 2}], "point 2: expected two coordinates"),
        ([0, 1], "point 1: expected two coordinates"),
        (np.array(3), "expected a list of points"),
    ],
)
def test_vertices_with_two_readings_or_none(vertices, cause):
    with pytest.raises(cz.InputError) as caught:
        cz.Polygon(vertices)
    assert caught.value.parameter == "vertices"
    assert cause in caught.value.reason


@pytest.mark.parametrize(
    "inequalities",
    [
        "x>=0, y ≥ 0, 3x + 5y <= 17",
        "x>=0,y>=0,3x+5y<=17",
        "x ⩾ 0\n−y ≤ 0\n3·x + 5·y ≤ 17",
        "x, y >= 0; 0.3x + y/2 =< 1.7",
        "x >= 0 and 0 <= 5y <= 17 - 3x",
        "(x >= 0) & (y >= 0) & (3*(x + y) <= 17 - 2*y)",
        "x₁, x₂ ≥ 0, 3x_1 + 5x[2] ≤ 17",
        r"\begin{aligned} x &\ge 0 \\ y &\geq 0 \\ \frac35 x + y &\le \frac{17}{5} \end{aligned}",
        r"$\{(x,y) \in \mathbb{R}^2 \mid x \ge 0,\ y \ge 0,\ 3x+5y \le 17\}$",
        ["x >= 0, y >= 0", (-3, -5, 17)],
        np.array([[1, 0, 0], [0, 1, 0], [-3, -5, 17]]),
        [X >= 0, Y >= 0, sympy.Rational(17, 15) >= X / 5 + Y / 3],
    ],
)
def test_one_system_in_many_spellings(inequalities):
    assert cz.Polygon.from_inequalities(inequalities) == COINS


@pytest.mark.parametrize(
    ("inequalities", "cause"),
    [
        ("x >= 0 y >= 0", "put a comma between"),
        ("x>=0y>=0", "put a comma between"),
        ("x <= 4 -y <= 2", "put a comma between"),
        (r"$x \le 3$ $y \le 2$", "put a comma between"),
        ("1 < x > 0", "one direction"),
        ("x <= 1,5", "decimals with a point"),
        ("0 <= 1,5y <= 2", "decimals with a point"),
        ("x <= 1,000y <= 2", "decimals with a point"),
        ("y <= x2", "x and y, or x1 and x2"),
        ("x^2 <= 4", "not linear"),
        ("x*y <= 4", "not linear"),
        ("x + y + z <= 1", "“x, y, z”"),
        ("x ≠ 1", "convex"),
        ("x >= 0 or y >= 0", "no “or”"),
        ("x + y", "relation"),
        ("x <= sqrt(2)", "must be rational"),
        ([X <= 1 / 3], "not exact"),
        ([(1, 2)], "a row (a, b, c)"),
    ],
)
def test_inequalities_with_two_readings_or_none(inequalities, cause):
    with pytest.raises(cz.InputError) as caught:
        cz.Polygon.from_inequalities(inequalities)
    assert caught.value.parameter == "inequalities"
    assert cause in caught.value.reason


@pytest.mark.parametrize(
    ("inequalities", "count"),
    [
        ("x = 10, 2y = 11", 0),
        ("x <= 0, x >= 1", 0),
        ("x <= -1", math.inf),
        ("0 <= x < 3/2, y = 0", 2),
        ("0 <= y <= x/5, x <= 8", 13),
        ("0 <= 2 x <= 4, 0 <= y <= x, y <= 1", 5),
        ("0 <= x; y <= 1", math.inf),
    ],
)
def test_counts(inequalities, count):
    assert cz.Polygon.from_inequalities(inequalities).count() == count


@pytest.mark.parametrize(
    ("vertices", "even", "odd"),
    [
        ("(−2, 3)", [1, 0, 0], [1, 0, 0]),
        ("(10, 11/2)", [1, 0, 0], [0, 0, 0]),
        ("(0,0), (1/2,0)", [1, F(1, 2), 0], [F(1, 2), F(1, 2), 0]),
        ("(0,0), (1/2,0), (0,1/2)", [1, F(3, 4), F(1, 8)], [F(3, 8), F(1, 2), F(1, 8)]),
    ],
)
def test_ehrhart_functions(vertices, even, odd):
    function = cz.Polygon(vertices).ehrhart()
    for t in range(1, 9):
        assert function(t) == sum(c * t**k for k, c in enumerate(odd if t % 2 else even))


def test_first_dilates():
    assert list(map(cz.Polygon("(0,0), (1,0), (0,1/2)").ehrhart(), (1, 2, 3))) == [2, 4, 6]
    assert list(map(cz.Polygon.from_inequalities("x = 10, 2y = 11").ehrhart(), (1, 2))) == [0, 1]


def test_transforms_of_a_point_and_of_nothing():
    point = cz.Polygon("(−2, 3)")
    assert point.count() == 1
    assert point.transform().to_sympy() == Y**3 / X**2
    assert cz.Polygon.from_inequalities("x <= 0, x >= 1").transform().to_sympy() == 0


def test_a_crossing_names_the_edges_and_offers_the_hull():
    with pytest.raises(cz.InputError, match="convex hull") as caught:
        cz.Polygon("(0,0), (1,1), (1,0), (0,1)")
    assert all(p in caught.value.reason for p in ["(0, 0)", "(1, 1)", "(1, 0)", "(0, 1)"])


DART = "(0,0), (4,0), (1,1), (0,4)"


@pytest.mark.parametrize(
    "text",
    [
        "conv{%s}",
        "conv(%s)",
        "Conv([%s])",
        r"\operatorname{conv}\left\{%s\right\}",
        r"$\mathrm{conv}(\{%s\})$",
        "convex hull of {%s}",
        "convex_hull([%s])",
        "cz.Polygon.hull([%s])",
        "Polyhedron([%s])",
        "Polyhedron(vertices=[%s], base_ring=QQ)",
        "LatticePolytope([%s])",
    ],
)
def test_hull_notations(text):
    assert cz.Polygon(text % DART).count() == 15
    assert as_points(text % DART, None) == [(0, 0), (4, 0), (0, 4)]


@pytest.mark.parametrize(
    ("text", "rays"),
    [
        ("conv{(0,0)} + cone{(1,0), (1,2)}", [(1, 0), (1, 2)]),
        ("Polyhedron(rays=[(1,0), (1,2)])", [(1, 0), (1, 2)]),
        ("Polyhedron(vertices=[(0,0)], lines=[(1,2)])", [(1, 2), (-1, -2)]),
        ("Polygon([(0, 0)], rays=[(1, 1)])", [(1, 1)]),
    ],
)
def test_rays_stay_rays(text, rays):
    assert cz.Polygon(text) == cz.Polygon([(0, 0)], rays)


@pytest.mark.parametrize(
    ("text", "count", "axes"),
    [
        ("|x| + |y| <= 4", 41, ("x", "y")),
        ("abs(X) + abs(y) <= 4", 41, ("x", "y")),
        (r"\lvert x_1 \rvert + \left|x_2\right| \le 4", 41, ("x1", "x2")),
        ("1 <= j <= 9 - 2i, 1 <= i <= 9", 16, ("i", "j")),
        ("{ [j, i] : 0 <= i < 4 and 0 <= j <= i }", 10, ("j", "i")),
        ("{ [y, x] : 0 <= x < 4 and 0 <= y <= x }", 10, ("y", "x")),
        ("0 <= t <= x < 4", 10, ("x", "t")),
        ("0 <= x, y <= 1", 4, ("x", "y")),
        ("pigs, cows >= 0, 3pigs + 5cows <= 17", 15, ("pigs", "cows")),
        ("0 <= x[0] <= x[1] < 4", 10, ("x0", "x1")),
    ],
)
def test_any_two_names(text, count, axes):
    values = {"vertices": "", "rays": "", "inequalities": text}
    polygon, _, notes = polygon_input.read(values)
    assert (polygon.count(), polygon_input.variables(values)) == (count, axes)
    assert axes == ("x", "y") or f"{axes[0]} is horizontal" in notes[0]
    assert eval(polygon_input.source(values)) == polygon
    written = inequalities_text(as_half_planes(text, None), axes)
    assert (cz.Polygon.from_inequalities(written), axes_of(written)) == (polygon, axes)


def test_the_first_name_is_horizontal():
    assert cz.Polygon.from_inequalities("j = 2, i = 1").vertices == ((1, 2),)


@pytest.mark.filterwarnings("error")
def test_rows_with_the_constant_first():
    rows = [(0, 1, 0), (0, 0, 1), (17, -3, -5)]
    assert cz.Polygon.from_inequalities(rows, constant="first") == COINS
    assert cz.Polygon.from_inequalities(rows, constant="last").count() == math.inf
    assert cz.Polygon.from_inequalities([(1, 0, 0), (0, 1, 0)]).count() == math.inf
    with pytest.warns(cz.InputWarning, match='15 lattice points: pass constant="first"'):
        assert cz.Polygon.from_inequalities(map(iter, rows)).count() == math.inf
    with pytest.raises(cz.InputError, match="constant: must be"):
        cz.Polygon.from_inequalities(rows, constant=0)


@pytest.mark.filterwarnings("error")
def test_a_polygon_that_is_not_convex_offers_its_hull_and_does_not_warn():
    assert cz.Polygon(DART).count() == 10
    whole = document(find("polygon"), {"vertices": DART})
    (offer,) = whole["offers"]
    assert "hull has 15" in offer["note"] and offer["note"] in whole["notes"]
    assert not whole["warnings"]
    hull = document(find("polygon"), offer["parameters"])
    assert (hull["results"]["count"], hull["offers"]) == ("15", [])


@pytest.mark.parametrize(
    ("view", "given", "result", "read", "mended"),
    [
        ("polygon", {"vertices": "(0,0), (1.333333333E+00,0), (0,4)"}, "count", "6", "7"),
        ("polygon", {"vertices": "0\t0\n1,33333333333333\t0\n0\t4"}, "count", "6", "7"),
        ("polygon", {"vertices": "conv{(0,0), (1.333333,0), (0,4), (0,1)}"}, "count", "6", "7"),
        ("polygon", {"vertices": "(0,0), (2.9999999999999996,0)"}, "count", "3", "4"),
        ("polygon", {"inequalities": "0 <= x <= 3, 0 <= y <= 0.333333x"}, "count", "4", "5"),
        ("polygon", {"inequalities": "0 <= x, y <= 1, x <= 2y"}, "count", "3", "4"),
        ("ehrhart", {"vertices": "(0,0), (0.333333333333333,0)", "t": "3"}, "value", "1", "2"),
    ],
)
def test_a_doubtful_reading_stands_and_its_remedy_gives_the_other(
    view, given, result, read, mended
):
    for _ in range(2):  # the second reading comes from a cache
        whole = document(find(view), given)
        (warning,) = whole["warnings"]
        assert whole["results"][result] == read
    other = document(find(view), given | warning["remedy"]["parameters"])
    assert (other["results"][result], other["warnings"]) == (mended, [])


def test_a_rounded_vertex_names_the_fraction_and_its_count():
    with pytest.warns(cz.InputWarning, match="4/3 rounded; .* 7 lattice points"):
        cz.Polygon([(0, 0), ("1.333333333", 0), (0, 4)])


@pytest.mark.filterwarnings("error")
def test_floats_printed_in_full_and_measured_decimals_do_not_warn():
    assert as_points(f"{1.2:.18e} {-0.1:.17g}", None) == [(F(6, 5), F(-1, 10))]
    assert cz.Polygon.from_inequalities(f"x = {1.2:.18e}, y = 0").vertices == ((F(6, 5), 0),)
    assert cz.Polygon("(1333333333/1000000000, 0.333)").count() == 0
    rng = random.Random(1)
    cz.Polygon.hull([(f"{rng.random():.6f}", f"{rng.random():.9f}") for _ in range(5000)])


def test_the_short_cut_for_plain_vertices_reads_what_the_grammar_does():
    """A space in front takes a text past the short cut."""

    def reading(text):
        try:
            return as_generators(text, "vertices")
        except cz.InputError as error:
            return error.reason

    rng = random.Random(4)
    for _ in range(1500):
        size = 10 ** rng.choice([1, 2, 17, 19])
        numbers = [F(rng.randint(-size, size), rng.choice([1, 6, size - 1])) for _ in range(8)]
        points = [*zip(numbers[:4], numbers[4:], strict=True)][: rng.randint(1, 4)]
        text = points_text(points)
        assert reading(text) == reading(" " + text) and reading(text).points == points
        i = rng.randrange(1, len(text))
        mistyped = text[:i] + rng.choice("0-/,. ()") + text[i + rng.randint(0, 1) :]
        assert reading(mistyped) == reading(" " + mistyped), mistyped
