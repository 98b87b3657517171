"""The corners of a polygon: a vertex, its term and its parallelogram light up together."""

import pytest
from playwright.sync_api import expect

# The parallelograms at two vertices of the quadrilateral hold so many points.
POINTS = {1: 2, 2: 7}


def assert_lit(app, vertex):
    key = app.handle(vertex).get_attribute("data-key")
    for place in "[data-headline]", "[data-section=corners]":
        expect(app.find(f"{place} .term.lit")).to_have_attribute("data-key", key)
    expect(app.find(".handle.lit")).to_have_attribute("data-handle", str(vertex))
    assert app.find(".overlay path[stroke-dasharray]").count() == 2  # its open sides
    dots = app.find(".overlay path[fill]:not([fill-opacity])").get_attribute("d")
    assert dots.count("M") == POINTS[vertex]


def test_pointing_at_a_vertex_or_its_term_lights_both_and_draws_the_parallelogram(app):
    app.open("view=polygon")
    panels = app.find("[data-section]").evaluate_all("all => all.map(e => e.dataset.section)")
    assert panels[:2] == ["corners", "paper"]
    terms = app.find("[data-section=corners] .term[data-key]")
    assert terms.count() == 4
    app.handle(2).hover()
    assert_lit(app, 2)
    terms.nth(1).hover()
    assert_lit(app, 1)
    app.find("h1").hover()
    expect(app.find(".overlay, .lit")).to_have_count(0)


def test_a_half_open_region_has_no_handles_and_still_lights_up(app):
    app.open("view=polygon&inequalities=0 <= y < x/2 + 2, 0 <= x < 7")
    term = app.find("[data-headline] .term[data-key]").last
    term.hover()
    expect(app.find(".overlay")).to_have_count(1)
    expect(app.find(".picture .lit")).to_have_attribute("data-key", term.get_attribute("data-key"))


@pytest.mark.parametrize(("show", "panel"), [("", "short"), ("&show=figure,pieces,paper", "paper")])
def test_an_embed_unfolds_the_panel_that_it_always_did(app, show, panel):
    app.open(f"view=polygon&embed=1{show}")
    expect(app.find(".sections > details[open]")).to_have_attribute("data-section", panel)
