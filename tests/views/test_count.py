"""The view's figure shows the solutions, and its document survives any system."""

import random
from collections import Counter
from itertools import product
from math import dist

import pytest

import carlitz as cz
from carlitz.figures.scene import Dots, Label, Stroke
from carlitz.parsing.systems import as_cases
from carlitz.views.count import VIEW
from carlitz.views.count.plane_drawing import regions_at
from carlitz.views.count.sketch import Sketch
from carlitz.views.count.typesetting import conditions_latex
from carlitz.views.framework.document import document
from systems.test_counts import conditions

CUBE = "0 <= x, y, z <= 2"


def scenes(system, **others):
    return [*VIEW.answer(VIEW.complete({"system": system, **others})).scenes()]


def dots(scene):
    """How many there are of each marker."""
    found = (shape for shape in scene.shapes if isinstance(shape, Dots) and shape.colour == "blue")
    return Counter(shape.marker for shape in found for _ in shape.centres)


def edges(scene, dashed):
    strokes = (s for s in scene.shapes if isinstance(s, Stroke) and s.colour == "blue")
    return [path for stroke in strokes if stroke.dashed == dashed for path in stroke.paths]


def test_every_solution_is_seen_at_a_place_of_its_own_inside_the_polygon():
    rng, total = random.Random(6), 0
    for _ in range(80):
        names = rng.choice(["x", "xy", "xyz", "wxyz"])
        texts = conditions(rng, [*names, "n"], max(len(names) - rng.choice([1, 2, 2]), 0))[-3:]
        texts += [f"n - 9 < {name} < 5" for name in names]
        n = rng.randint(-3, 3)
        sketch = Sketch(as_cases(texts, "system", "n"), "n", [n])
        if sketch.dimension == 2:
            points = {sketch.point(solution) for solution in sketch.solutions(n)}
            assert len(points) == cz.counting_function(texts)(n), texts
            shapes = regions_at(sketch, n)
            assert all(any(s.place(point) >= 0 for s in shapes) for point in points), texts
            total += len(points)
    assert total > 500


def test_a_skew_basis_makes_no_skew_picture():
    cases = as_cases("0 <= y <= 9, 0 <= z <= 9, x = 1000y + 999z", "system")
    assert Sketch(cases, None, [0]).axes == (1, 2)


def test_a_cube_shows_three_faces_and_dashes_the_edges_behind():
    for angles in ("25,20", "130,-35", "200,60", "290,10"):
        [scene] = scenes(CUBE, angles=angles)
        assert dots(scene) == {"disc": 19, "ring": 8}
        assert (len(edges(scene, False)), len(edges(scene, True))) == (9, 3)


def test_turning_keeps_the_size_of_a_solid():
    def height(angles):
        [scene] = scenes(CUBE, angles=angles)
        return max(dist(p, q) for p, q in edges(scene, False) if abs(p[0] - q[0]) < 1e-6)

    assert height("25,20") == pytest.approx(height("160,20"))


def test_a_solid_has_a_dot_for_each_solution_and_stays_in_the_figure():
    rng, total = random.Random(8), 0
    for _ in range(60):
        names = rng.choice(["xyz", "xyz", "wxyz"])
        texts = [*conditions(rng, [*names], len(names) - 3)[-3:], f"-2 <= {', '.join(names)} < 4"]
        system, angles = "; ".join(texts), f"{rng.randrange(360)},{rng.randint(-90, 90)}"
        answer = VIEW.answer(VIEW.complete({"system": system, "angles": angles}))
        if answer.turning:
            [scene] = answer.scenes()
            assert dots(scene).total() == cz.count(system), system
            ends = [
                end for dashed in (False, True) for path in edges(scene, dashed) for end in path
            ]
            assert all(0 <= x <= 600 and 0 <= y <= 450 for x, y in ends), (system, angles)
            total += dots(scene).total()
    assert total > 1000


@pytest.mark.parametrize(
    ("system", "holds"),
    [
        ("x >= 0, floor(x/3) = floor(x/5)", lambda x, y: x >= 0 == y and x // 3 == x // 5),
        ("1 <= x, y <= 6, x != y", lambda x, y: 1 <= min(x, y) < max(x, y) <= 6),
        (
            "0 <= x, y <= 9, (x <= 2 or y >= 8)",
            lambda x, y: 0 <= min(x, y) <= max(x, y) <= 9 and (x <= 2 or y >= 8),
        ),
        (
            "x, y >= 0, floor(x/3) + ceil(y/2) <= 3, x mod 4 != y",
            lambda x, y: min(x, y) >= 0 and x // 3 - (-y // 2) <= 3 and x % 4 != y,
        ),
    ],
)
def test_floors_and_cases_have_just_their_solutions_marked(system, holds):
    [scene] = scenes(system)
    marked = [
        c for s in scene.shapes if isinstance(s, Dots) and s.marker == "disc" for c in s.centres
    ]
    points = [point for point in product(range(-2, 20), repeat=2) if holds(*point)]
    assert sorted(marked) == sorted(map(scene.frame.pixel, points))


def test_an_edge_between_two_cases_is_neither_named_nor_called_excluded():
    [joined], [parted] = scenes("0 <= x, y <= 9, max(x, y) >= 7"), scenes("0 <= x, y <= 9, x != y")
    for scene, shown in (joined, False), (parted, True):
        assert any(isinstance(s, Label) and s.text == "$x = y$" for s in scene.shapes) == shown
        assert any(key.sample == "dashed" for key in scene.legend) == shown


@pytest.mark.parametrize(
    "system",
    ["1 <= x, y, z <= 4, x != y, y != z", "x, y, z >= 0, floor(x/2) + floor(y/3) + z <= 2"],
)
def test_a_solid_with_cases_or_floors_has_each_solution_once(system):
    assert dots(scenes(system)[0]).total() == cz.count(system)


@pytest.mark.parametrize(
    ("system", "note"),
    [
        ("x, y, z >= 0", "goes on past"),
        ("0 <= x + y + z <= 1", "goes on past"),
        ("x, y, z >= 0, x + y + z <= 10^30", "too many"),
        ("10^40 <= x, y, z <= 10^40 + 2", "The axes meet at"),
        ("0 <= x, y <= 2, 0 <= z <= 40", "different scales"),
        ("w, x, y, z >= 0", "only a part"),
    ],
)
def test_a_figure_says_what_it_leaves_out(system, note):
    assert any(note in text for text in scenes(system)[0].notes)


def test_the_numbers_of_a_projection_count_the_solutions_over_each_point():
    [scene] = scenes("p, n, d, q, h >= 0, p + 5n + 10d + 25q + 50h = 100")
    labels = [s for s in scene.shapes if isinstance(s, Label) and s.about]
    expected = Counter(
        (q, h)
        for n, d, q, h in product(range(21), range(11), range(5), range(3))
        if 5 * n + 10 * d + 25 * q + 50 * h <= 100
    )
    assert {s.about: s.text for s in labels} == {
        scene.frame.pixel(point): f"${count}$" for point, count in expected.items()
    }
    assert "dimension 4, so this is its projection on $q$ and $h$" in scene.notes[0]


def test_with_a_parameter_a_higher_dimension_shows_the_plot():
    [scene] = scenes("a, b, c, d >= 0, a + b + c + d <= n", parameter="n", at="3")
    assert "dimension 4, so this is the plot of its count against $n$" in scene.notes[-1]


@pytest.mark.parametrize(
    ("system", "count"),
    [
        ("x, y, z >= 0, x/5 + y/4 + z/3 <= 1", 28),
        ("x, y, z >= 0, 15x + 10y + 6z <= 120", 465),
        ("x, y, z >= 0, x/2 + y/4 + z/3 <= 1", None),
        ("x, y, z >= 0, 15x + 10y + 6z <= 31", None),
        ("x, y >= 0, z >= 1, 15x + 10y + 6z <= 30", None),
        ("x, y, z >= 0, x <= 1, 15x + 10y + 6z <= 30", None),
    ],
)
def test_mordells_law_is_shown_just_for_his_tetrahedra(system, count):
    found = document(VIEW, {"system": system})
    blocks = [b for s in found["sections"] for b in s["blocks"]]
    assert [b["holds"] for b in blocks if "holds" in b] == ([True] if count else [])
    if count:
        [left] = (b["text"] for b in blocks if b.get("name") == "mordell-left")
        assert left == found["results"]["count"] == str(count)


@pytest.mark.parametrize("angles", ["10", "10,91", "1,2,3", "1/2,0"])
def test_bad_angles(angles):
    with pytest.raises(cz.InputError, match="angles"):
        scenes(CUBE, angles=angles)


def test_random_systems_make_whole_documents():
    rng = random.Random(7)
    for _ in range(40):
        names = rng.choice(["x", "xy", "xyz", "wxyz"])
        text = ", ".join([*conditions(rng, [*names, "n"], len(names) // 3), f"{names[-1]} <= n"])
        at = rng.choice(["-2", "5", "10^400"])
        found = document(VIEW, {"system": text, "parameter": "n", "at": at})
        value = cz.counting_function(text)(at)
        assert found["results"] == {"count": str(value).replace("inf", "infinite")}
        assert all(section["blocks"] for section in found["sections"])


@pytest.mark.parametrize(
    ("typed", "latex"),
    [
        ("2^3^2 x <= 2^-1", r"2^{3^{2}}x\le2^{-1}"),
        ("(2^(1+1))x > 1e3", r"(2^{1+1})x>1\cdot10^{3}"),
        (r"\lfloor \frac{x}{3} \rfloor = ⌈x/5⌉", r"\lfloor\frac{x}{3}\rfloor=\lceilx/5\rceil"),
        ("frac(x/4) = 1/2 or not x != 2", r"\{x/4\}=1/2\text{or}\text{not}(x\ne2)"),
        ("{ [x] : [x/2] = 3 }", r"\lfloorx/2\rfloor=3"),
        (r"2[x + 1] < \sqrt[3]{8}", r"2[x+1]<\sqrt[3]{8}"),
        (r"\frac34 x < 10^12", r"\frac{3}{4}x<10^{12}"),
        ("x % 2 == 0", r"x\bmod2=0"),
        ("max(x, y_1) < 2*3", r"\mathrm{max}(x,y_{1})<2\cdot3"),
    ],
)
def test_conditions_are_typeset_as_typed(typed, latex):
    assert ",".join(conditions_latex(typed, ["x", "y1"])).replace(" ", "") == latex
