"""Labels keep off what is drawn."""

from fractions import Fraction as F
from itertools import pairwise

import pytest

from carlitz import views
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import Frame, Window
from carlitz.figures.labels import settled
from carlitz.figures.markup import plain
from carlitz.figures.scene import Label, Stroke


def crossed(label, shapes):
    """Whether a line runs through the letters, taken as 7 by 16 pixels each."""
    x, y = label.place
    half = 3.5 * len(plain(label.text).replace("_", ""))
    lines = [s for s in shapes if isinstance(s, Stroke) and s.opacity > 0.5]
    return any(
        abs(x0 + (x1 - x0) * k / 200 - x) < half and abs(y0 + (y1 - y0) * k / 200 - y) < 8
        for line in lines
        for path in line.paths
        for (x0, y0), (x1, y1) in pairwise(path)
        for k in range(201)
    )


def test_a_label_moves_only_for_what_is_in_its_way():
    canvas = Canvas(Frame(Window(F(1), F(1), F(9), F(7))), lattice=False)
    canvas.label((5, 4), "$K$", "ink")
    assert settled(canvas.scene)[-1].place == canvas.frame.pixel((5, 4))
    canvas.line((5, 4), (1, 1), "blue")
    canvas.label((5, 4), "$L$", "ink")
    *shapes, first, second = settled(canvas.scene)
    assert not crossed(first, shapes) and not crossed(second, shapes)
    assert max(abs(p - q) for p, q in zip(first.place, second.place, strict=True)) > 12


@pytest.mark.parametrize("name", ["reciprocity", "triangle"])
def test_no_line_crosses_a_label_of_an_example(name):
    view = views.find(name)
    for example in view.examples:
        scene = next(iter(view.answer(view.complete(example.parameters)).scenes()))
        loose = sum(isinstance(shape, Label) and bool(shape.about) for shape in scene.shapes)
        shapes = settled(scene)
        assert loose and not any(crossed(label, shapes) for label in shapes[-loose:]), example
