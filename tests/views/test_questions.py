"""What the views of sums, floors, polynomials, coins and systems show of an unsolved exercise."""

import pytest

from carlitz import views
from carlitz.figures.scene import Dots
from carlitz.views.framework.document import document


def answer(view, **given):
    declared = views.find(view)
    return declared.answer(declared.complete(given))


def result(view, name, **given):
    return next(result for result in answer(view, **given).results if result.name == name)


def open_marks(scene):
    return [s for s in scene.shapes if isinstance(s, Dots) and s not in scene.spoilers]


@pytest.mark.parametrize("name", ["sums", "floors", "polynomial", "coins", "count"])
def test_each_result_has_a_question_a_definition_a_hint_and_its_working(name):
    view = views.find(name)
    for example in view.examples:
        found = document(view, example.parameters, only=[], ask=[])
        for entry in found["summary"]:
            assert entry["question"] and entry["definition"] and entry["hint"], example.title
            assert entry["working"] in [section["name"] for section in found["sections"]]


def test_a_question_on_dedekinds_sum_plots_its_own_terms():
    asked = result("sums", "dedekind", a="5", b="6", t="1/2")
    scene = asked.figure()
    [terms] = (shape for shape in open_marks(scene) if shape.colour == "blue")
    heights = [
        (scene.frame.pixel((0, 0))[1] - y) * scene.frame.y.per_pixel for _, y in terms.centres
    ]
    assert asked.question() == r"Compute $\mathrm{s}(5, 6)$."
    assert sum(heights) == pytest.approx(-5 / 18, abs=1e-4)


@pytest.mark.parametrize(
    ("view", "given"),
    [
        ("coins", {"coins": "5, 8", "n": "93"}),
        ("coins", {"coins": "7, 9, 11", "n": "90"}),
        ("count", {"system": "0 <= x <= y <= n", "parameter": "n", "at": "4"}),
        ("count", {"system": "0 <= x, y, z <= 2"}),
        ("count", {"system": "0 <= w, x, y, z <= 2"}),
        ("floors", {"a": "-2", "b": "5", "t": "7", "n": "9"}),
        ("polynomial", {"a": "2", "b": "5"}),
    ],
)
def test_the_points_that_are_asked_for_wait(view, given):
    scenes = [*answer(view, **given).scenes()]
    assert any(isinstance(shape, Dots) for shape in scenes[0].shapes)
    assert not [mark for scene in scenes for mark in open_marks(scene)]


def test_many_coins_are_asked_with_a_figure_that_has_no_payment():
    scene = result("coins", "ways", coins="4, 6, 9, 11", n="30").figure()
    texts = [shape.text for shape in scene.shapes if hasattr(shape, "text")]
    assert texts == ["to pay: 30", *(f"a coin of {coin}" for coin in (11, 9, 6, 4))]


@pytest.mark.parametrize(
    ("given", "call", "value"),
    [
        ({}, r"\mathrm{s}(5, 7) =", "dedekind"),
        ({"t": "1/2", "x": "1/3"}, r"\mathrm{r}_{1/2}(5, 7) =", "dedekind_rademacher"),
        ({"x": "1/3"}, r"\mathrm{s}(5, 7; 1/3, 0) =", "rademacher"),
        ({"m": "3"}, r"\mathrm{S}_{3,1}(5, 7; 0, 0) =", "dedekind_bernoulli"),
    ],
)
def test_the_headline_is_the_sum_whose_fields_are_in_use(given, call, value):
    found = document(views.find("sums"), {"a": "5", "b": "7", **given}, only=[])
    [formula] = found["headline"]["formulas"]
    assert (formula["head"], formula["text"]) == (call, found["results"][value])
