"""Handles and the view: by mouse, by keys, by buttons and by touch; and the history they leave."""

from fractions import Fraction

import pytest
from playwright.sync_api import expect

from browser.driver import App

SQUARE = "view=polygon&vertices=(0,0),(4,0),(4,4),(0,4)"


def between(p, q, share):
    return tuple(a + (b - a) * share for a, b in zip(p, q, strict=True))


def test_dragging_the_corner_snaps_and_changes_both_sides(app):
    app.open("view=reciprocity&a=3&b=5&p=0&q=0")
    sides = [app.find(f"[data-formula={side}]") for side in ("left", "right")]
    before = [side.inner_text() for side in sides]
    x, y = app.centre(0)
    app.drag(0, (x + 101, y - 83))
    p, q = (Fraction(app.field(name).input_value()) for name in "pq")
    assert p > 1 and q > 1 and max(p.denominator, q.denominator) <= 6
    assert (app.address["p"], app.address["q"]) == (str(p), str(q))
    assert all(side.inner_text() != text for side, text in zip(sides, before, strict=True))
    assert app.results["holds"] == "true"


def test_dragging_a_corner_of_the_triangle(app):
    app.open("view=triangle&left=0&bottom=0&right=4&top=4")
    app.drag(1, between(app.centre(0), app.centre(1), 0.5))
    assert (app.address["right"], app.results["count"], app.results["holds"]) == ("2", "9", "true")


def test_a_drag_is_one_step_of_history(app):
    app.open(SQUARE).type(x="1", y="1")
    length = app.page.evaluate("history.length")
    app.drag(2, between(app.centre(0), app.centre(2), 0.25))
    assert app.field("vertices").input_value() == "(0, 0), (4, 0), (1, 1), (0, 4)"
    assert app.page.evaluate("history.length") == length + 1
    app.page.go_back()
    expect(app.find("[data-result=count]")).to_have_attribute("data-value", "25")
    app.page.go_forward()
    expect(app.find("[data-result=count]")).to_have_attribute("data-value", "10")


def test_back_returns_to_the_earlier_view(app):
    app.open("view=sums&a=5&b=7")
    assert app.turn_to("Triangle").address["view"] == "triangle"
    app.page.go_back()
    expect(app.find("[data-result=dedekind]")).to_have_attribute("data-value", "-1/14")


def test_a_vertex_stops_at_the_last_valid_shape_and_tells_its_place(app):
    app.open(SQUARE)
    home, (x, y) = app.centre(2), between(app.centre(0), app.centre(3), 0.5)
    app.page.mouse.move(*home)
    app.page.mouse.down()
    for place in (between(app.centre(0), home, 0.5), (x - 50, y)):
        app.page.mouse.move(*place)
        assert app.wait().find(".problem").count() == 0
        expect(app.handle(2).locator("span")).to_be_visible()
        expect(app.handle(2)).to_have_text("(2, 2)")
    app.page.mouse.up()
    assert app.wait().results["count"] == "15" and app.centre(2)[0] > x
    assert app.drag(2, home).results["count"] == "25"
    assert "cross" in app.type("error", vertices="(0,0),(4,0),(-1,2),(0,4)").alert.inner_text()
    assert app.results == {}


def test_a_near_miss_lands_on_the_lattice_point_and_undo_has_a_button(app):
    app.open(SQUARE)
    assert not app.button("Undo").is_visible()
    x, y = between(app.centre(0), app.centre(2), 0.75)
    assert "(3, 3)" in app.drag(2, (x + 11, y - 9)).address["vertices"]
    assert app.click("Undo").results["count"] == "25"
    assert "(3, 3)" in app.click("Redo").address["vertices"]


def test_a_vertex_just_added_can_be_deleted_at_once(app):
    app.open(SQUARE).page.mouse.dblclick(*between(app.centre(0), app.centre(1), 0.5))
    expect(app.find(".handle")).to_have_count(5)
    app.page.keyboard.press("Delete")
    assert app.wait().address["vertices"] == "(0, 0), (4, 0), (4, 4), (0, 4)"


def test_pointing_at_a_corner_draws_its_cone_and_lights_its_term(app):
    app.open("view=polygon").handle(1).hover()
    expect(app.find(".overlay")).to_be_visible()
    expect(app.find("[data-headline] .term.lit")).to_have_count(1)
    app.find("h1").hover()
    expect(app.find(".overlay, .lit")).to_have_count(0)


def test_vertices_are_moved_added_and_removed_by_keys(app):
    app.open(SQUARE)
    description = app.find(".picture svg").get_attribute("aria-label")
    app.handle(1).focus()
    for key in ("ArrowRight", "ArrowRight", "+", "ArrowLeft"):
        app.page.keyboard.press(key)
        app.wait()
    assert app.address["vertices"] == "(0, 0), (5, 0), (4, 2), (4, 4), (0, 4)"
    assert app.find(".picture svg").get_attribute("aria-label") != description
    app.page.keyboard.press("Delete")
    assert app.wait().field("vertices").input_value() == "(0, 0), (5, 0), (4, 4), (0, 4)"
    assert app.find(".handle:focus").count() == 1


def test_buttons_do_all_that_a_drag_does(app):
    app.open(SQUARE)
    app.handle(3).click()
    app.tools().click("Move up").click("Move up").click("Add a vertex")
    assert app.address["vertices"] == "(0, 0), (4, 0), (4, 4), (0, 5), (0, 5/2)"
    app.click("Remove the selected vertex")
    app.page.get_by_label("What the arrows move").select_option("Vertex 1")
    assert app.click("Move left").address["vertices"] == "(-1/2, 0), (4, 0), (4, 4), (0, 5)"


def test_panning_and_zooming_leave_the_polygon_alone(app):
    app.open(SQUARE)
    (x0, _), (x1, _) = app.centre(0), app.centre(1)
    app.tools().click("Zoom out")
    assert abs(app.centre(1)[0] - app.centre(0)[0] - (x1 - x0) / 2) < 1
    x0, y0 = app.click("Fit the figure").centre(0)
    app.page.mouse.move(x0 + 60, y0 - 60)
    app.page.mouse.down()
    app.page.mouse.move(x0 + 90, y0 - 70, steps=5)
    app.page.mouse.up()
    x, y = app.wait().centre(0)
    assert abs(x - x0 - 30) < 1.5 and abs(y - y0 + 10) < 1.5
    app.page.reload()
    assert app.wait().centre(0)[0] == x
    app.page.mouse.dblclick(*between(app.centre(0), app.centre(1), 0.5))
    assert app.wait().address["vertices"] == "(0, 0), (2, 0), (4, 0), (4, 4), (0, 4)"


def test_a_locked_parameter_does_not_follow_its_handle(app):
    app.open("view=reciprocity&a=3&b=5&p=0&q=0&lock=q")
    x, y = app.centre(0)
    app.drag(0, (x + 100, y - 100))
    assert app.address["q"] == "0" and app.address["p"] != "0"
    assert app.open(f"{SQUARE}&lock=vertices").find(".handle").count() == 0


def test_a_finger_drags_a_vertex_on_a_phone(new_page, site):
    page = new_page(viewport={"width": 380, "height": 800}, has_touch=True, is_mobile=True)
    app = App(page, site).open(SQUARE)
    start, end = app.centre(2), between(app.centre(0), app.centre(2), 0.25)
    touch = page.context.new_cdp_session(page)
    for step in range(6):
        x, y = between(start, end, step / 5)
        kind = "touchMove" if step else "touchStart"
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(app.find("[data-result=count]")).to_have_attribute("data-value", "10")


def test_a_drag_ends_wherever_and_however_it_is_left(app):
    app.open("view=reciprocity")
    box = app.find(".stage").bounding_box()
    app.drag(0, (box["x"] - 15, box["y"] + box["height"] + 15))
    assert Fraction(app.address["p"]) < 0 and "Holds" in app.unfold("carlitz").inner_text()

    app.open(SQUARE)
    x, y = app.centre(3)
    app.page.mouse.move(x, y)
    app.page.mouse.down()
    app.page.mouse.move(x + 40, y + 40, steps=3)
    app.page.keyboard.press("Delete")
    assert app.wait().find(".handle").count() == 4
    app.page.evaluate("location.hash = 'view=triangle&right=4&top=4'")
    expect(app.field("right")).to_have_value("4")
    app.page.mouse.move(x + 60, y + 60)
    app.page.mouse.up()
    app.wait().drag(1, between(app.centre(0), app.centre(1), 0.5))
    assert app.address["right"] == "2"


@pytest.mark.own_python
def test_a_drag_made_while_python_loads_is_kept(app):
    held = []
    app.page.route("**/worker-*.js", lambda route: held.append(route))
    app.open("view=polygon")
    app.drag(2, between(app.centre(0), app.centre(2), 0.8), "loading")
    app.type("loading", x="1", y="1")
    held[0].continue_()
    assert "(4, 4)" in app.wait().address["vertices"]
    assert app.results["value"] == app.results["count"]


def test_the_present_view_and_a_reload_keep_a_burst_of_typing(app):
    app.open("view=sums&a=5&b=7").field("a").press_sequentially("1234567890" * 6)
    app.wait().type(b="19")
    app.turn_to("Sums").page.reload()
    assert app.wait().field("b").input_value() == "19"


def test_a_long_formula_is_whole_again_after_a_drag(app):
    app.open("view=polygon&vertices=(0,0),(8,1/2),(15/2,6),(4,5/2),(1,11/2),(-3,7/2),(-5/2,1/3)")
    expect(app.unfold("paper").locator(".porthole").last).to_have_attribute("data-more", "↓")
    x, y = app.centre(1)
    terms = app.drag(1, (x - 30, y + 20)).find("[data-formula=paper] .term")
    dragged = terms.all_text_contents()
    app.page.reload()
    app.wait().unfold("paper")
    assert terms.all_text_contents() == dragged


def test_the_line_is_shifted_and_turned(app):
    app.open("view=polynomial&a=4&b=8&t=0")
    start, end = app.centre(0), app.centre(1)
    app.drag(0, (start[0], start[1] + (end[1] - start[1]) / 8))
    assert [app.address[name] for name in "abt"] == ["4", "8", "4"]
    app.drag(1, between(app.centre(0), app.centre(1), 0.5))
    assert [app.address[name] for name in "abt"] == ["2", "4", "2"] and app.results["terms"] == "4"


def test_a_point_of_the_scatter_plot_tells_its_values_and_opens_them(app):
    spot = app.open("view=table&a=1..6&b=7").find(".spot")
    spot.focus()
    for _ in range(4):
        app.page.keyboard.press("ArrowRight")
    expect(spot).to_have_text("s(5, 7) = −1/14")
    box = spot.bounding_box()
    app.page.keyboard.press("Enter")
    expect(app.find("[data-result=dedekind]")).to_have_attribute("data-value", "-1/14")

    app.page.go_back()
    expect(spot).to_have_text("s(1, 7) = 5/14")
    app.page.mouse.move(box["x"] + 20, box["y"] + 20)
    expect(spot).to_have_text("s(5, 7) = −1/14")
    expect(spot).to_have_css("opacity", "1")
    app.page.mouse.click(box["x"] + 20, box["y"] + 20)
    expect(app.field("a")).to_have_value("5")
    assert app.address["view"] == "sums"


def test_an_answer_beside_a_drag_keeps_the_room_that_it_has_gained(app):
    """Its terms take more lines at awkward fractions. The fields must not jump back up."""
    app.resize(1280, 900).open(SQUARE)
    home = x, y = app.centre(2)
    app.page.mouse.move(*home)
    app.page.mouse.down()
    tops, heights = [], []
    for place in (x + 6, y), (x - 23, y - 17), home:
        app.page.mouse.move(*place)
        app.wait().page.evaluate("new Promise(r => requestAnimationFrame(() => setTimeout(r)))")
        tops.append(app.field("vertices").bounding_box()["y"])
        heights.append(app.find(".said").bounding_box()["height"])
    app.page.mouse.up()
    assert heights[0] < heights[1] > heights[2] and tops[0] < tops[1] == tops[2]
