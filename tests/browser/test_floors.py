"""Euclid's algorithm on the slider, and the proof of Theorem 4 in its panel."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize("width", [1280, 380])
def test_the_slider_steps_through_euclids_algorithm(app, width):
    app.page.set_viewport_size({"width": width, "height": 900})
    app.open("view=floors").type(a="5", b="7", t="1", n="7")
    assert app.results == {"value": "13"}
    row, slider = app.find(".slider"), app.find(".slider input")
    slider.scroll_into_view_if_needed()
    slider.focus()
    top, drawn = slider.bounding_box()["y"], set()
    for words in "flip", "counts 10.", "flip", "So far: 12.", "flip", "None is left: 13 in all.":
        slider.press("ArrowRight")
        app.wait()
        expect(row).to_contain_text(words)
        drawn.add(app.find(".figures svg").first.inner_html())
        assert slider.bounding_box()["y"] == top
    assert (len(drawn), app.address["step"]) == (6, "6")
    assert app.type(a="sqrt(2)", b="1", t="0", n="463", i="1", j="2").results == {
        "value": "22831056907"
    }


def test_the_proof_follows_the_corner(app):
    proof = app.open("view=reciprocity&a=3&b=5&p=1/2&q=1/2").unfold("proof")
    expect(proof).to_contain_text("This is Theorem 4.")
    assert proof.locator("[data-holds=true]").count() == 13
    app.type(p="0", q="-1/3", a="7")
    expect(proof).to_contain_text("misses the lattice")
    expect(proof).to_contain_text("its wider form")
    assert proof.locator("[data-holds=true]").count() == 13
