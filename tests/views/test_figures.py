"""What is drawn is what is counted."""

from fractions import Fraction as F
from random import Random

import pytest

import carlitz as cz
from carlitz import views
from carlitz.figures.frame import Frame, Window
from carlitz.figures.scene import PALETTE, Dots
from carlitz.parsing.points import points_text
from oracle import random_polygon
from tools.steps import ROOT


def scene(name, **given):
    view = views.find(name)
    return next(iter(view.answer(view.complete(given)).scenes()))


def marked(drawn, marker):
    """The lattice points under the marks of one kind."""
    x, y = drawn.frame.x, drawn.frame.y
    dots = [shape for shape in drawn.shapes if isinstance(shape, Dots) and shape.marker == marker]
    return {(round(x.number(p)), round(y.number(q))) for d in dots for p, q in d.centres}


@pytest.mark.parametrize("window", ["", "-5/2,-3/2,7/2,3", "-300,-200,300,250"])
def test_discs_are_the_interior_points_in_view_and_rings_the_others(window):
    random = Random(5)
    for _ in range(40):
        vertices = random_polygon(random)
        polygon = cz.Polygon(vertices)
        drawn = scene("polygon", vertices=points_text(vertices), window=window)
        discs, rings = marked(drawn, "disc"), marked(drawn, "ring")
        left, bottom, right, top = drawn.frame.window
        inside = {(x, y) for x, y in polygon.points() if left <= x <= right and bottom <= y <= top}
        assert discs | rings == inside and not discs & rings
        if len(inside) == polygon.count():
            assert len(discs) == polygon.count(interior=True)


def test_the_staircase_has_the_terms():
    drawn = scene("polynomial", a="-7", b="11", s="-9/2", t="5/2")
    assert marked(drawn, "disc") == {(k, (F(5, 2) - 7 * k) // 11) for k in range(-4, 7)}


def test_a_window_far_away_stays_exact():
    n = 10**40
    drawn = scene("polygon", vertices=f"(0,0),({n},0),({n},{n})", window=f"{n - 2},-1,{n + 6},5")
    assert marked(drawn, "disc") == {(x, y) for x in (n - 2, n - 1) for y in range(1, 6)}


def test_a_frame_shows_its_edges_and_nothing_past_them():
    frame, hair = Frame(Window(F(-1, 3), F(2), F(5), F(22, 7))), F(1, 10**30)
    assert frame.shows((F(-1, 3), 2)) and frame.shows((5, F(22, 7)))
    for outside in [(F(-1, 3) - hair, 3), (5 + hair, 3), (0, 2 - hair), (0, F(22, 7) + hair)]:
        assert not frame.shows(outside)


def test_a_drag_snaps_to_the_simplest_fraction_nearby():
    frame = Frame(Window(F(0), F(0), F(4), F(3)))
    for point in [(F(1), F(2)), (F(1, 2), F(4, 3)), (F(13, 4), F(0))]:
        x, y = frame.pixel(point)
        assert frame.snap((x + 2, y - 2)) == point


def test_the_page_has_the_colours_of_the_files():
    theme = (ROOT / "web" / "styles" / "theme.css").read_text(encoding="utf-8")
    for name, code in PALETTE.items():
        assert f"--{name}: light-dark(#{code.lower()}," in theme


@pytest.mark.parametrize("size", [F(9), F(1, 50), F(10**20)])
def test_a_drag_past_the_edge_stays_in_view(size):
    edge = -size * F(97, 900)
    frame = Frame(Window(edge, edge, edge + size, edge + size))
    for pixel in [(-15, -15), (615, 465), (41, 409), (587, 27)]:
        assert frame.shows(frame.snap(pixel))
