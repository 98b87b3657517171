"""The views of Ehrhart functions and of coins."""

from playwright.sync_api import expect

import carlitz as cz
from carlitz import views
from carlitz.views.framework.document import document


def test_dragging_a_vertex_of_the_dilate_moves_that_of_the_polygon(app):
    app.open("view=ehrhart&vertices=(0,0),(1,0),(0,1)&t=4")
    (x0, y), (x1, _) = app.centre(0), app.centre(1)
    app.drag(1, ((x0 + x1) / 2, y))
    assert app.address["vertices"] == "(0, 0), (1/2, 0), (0, 1)"
    assert app.results == {"value": "9", "period": "2"}
    place = app.centre(1)
    assert app.type(t="7/2").results["value"] == "6" and app.centre(1) == place
    assert app.type(t="2", weight="y/2").results["value"] == "3/2"


def test_the_series_in_lowest_terms_and_the_first_values(app):
    app.open("view=ehrhart&vertices=(0,0),(1/2,0),(0,1/5)&t=1")
    formula = app.unfold("series").locator("[data-formula=reduced]")
    text = app.copied(formula.get_by_role("button", name="text"))
    assert text == "1/((1 - z)*(1 - z^2)*(1 - z^5))"
    expect(app.unfold("values").locator("tbody tr")).to_have_count(13)


def test_coins_follow_typing_and_the_slider(app):
    app.open("view=coins").type(coins="6, 9, 20", n="100")
    assert app.results == {"ways": "5", "frobenius": "43", "unpayable": "22"}
    expect(app.find(".picture svg")).to_have_count(3)
    app.find("input[type=range]#slider").fill("43")
    expect(app.find("[data-result=ways]")).to_have_attribute("data-value", "0")
    expect(app.unfold("reciprocity").locator("[data-holds=true]")).to_have_count(2)
    assert app.type(coins="4, 6", n="24").results == {"ways": "3"}
    assert app.type(coins="1, 5, 10, 25, 50", n="100").results["ways"] == "292"
    app.type("error", coins="1, 2, 3, 4, 5, 6, 7, 8, 9")
    assert "from 2 to 8 coins" in app.alert.inner_text()


def test_coins_of_100_digits(app):
    app.open("view=coins").example("100 digits")
    assert int(app.results["frobenius"]) == cz.frobenius(app.address["coins"]) > 10**149
    expect(app.find("[data-section=formula] [data-holds=true]")).to_have_count(1)


def test_shapes_that_move_in_place_end_up_as_python_drew_them(app):
    """The slider moves the lattice, the axes' numbers and the points. The plot follows at rest."""
    given = {"vertices": "(-1/3,0),(1,-1/3),(1/3,1)"}
    app.open(f"view=ehrhart&vertices={given['vertices']}&t=2")
    box = app.find("#slider").bounding_box()
    app.page.mouse.move(box["x"] + 20, y := box["y"] + box["height"] / 2)
    app.page.mouse.down()
    for share in (0.9, 0.3, 0.72):
        app.page.mouse.move(box["x"] + share * box["width"], y, steps=6)
    expect(app.find(".behind")).to_have_count(0)
    given["t"] = app.wait().field("t").input_value()
    app.page.mouse.up()
    figures = document(views.find("ehrhart"), given)["figures"]
    as_parsed = "svg => Object.assign(document.createElement('p'), {innerHTML: svg}).innerHTML"
    expected = [app.page.evaluate(as_parsed, figure["svg"]) for figure in figures]
    assert given["t"] != "2" and len(expected) == 2
    assert [picture.inner_html() for picture in app.wait().find(".picture").all()] == expected


def test_the_plots_keep_up_with_a_slider_that_plays(app):
    app.open("view=coins&coins=6,9,20&n=10")
    plot = app.find(".plates .picture").first
    before = plot.inner_html()
    app.button("Play Pay n").click()
    app.page.wait_for_function(
        """before => document.querySelector('.sections.behind')
            && !document.querySelector('.plates.behind')
            && document.querySelector('.plates .picture').innerHTML !== before""",
        arg=before,
    )


def test_a_drag_in_an_exercise_never_offers_to_save_the_hidden_plots(app):
    app.open("view=coins&coins=6,9,20,25&n=60&hide=1").tools()
    saves = app.find("[aria-label='Save the figure']")
    watch = "e => new MutationObserver(() => { window.offered ||= !e.hidden })"
    saves.evaluate(watch + ".observe(e, { attributes: true })")
    box = app.find("#slider").bounding_box()
    app.page.mouse.move(box["x"] + 20, y := box["y"] + box["height"] / 2)
    app.page.mouse.down()
    app.page.mouse.move(box["x"] + 120, y, steps=6)
    app.page.mouse.up()
    assert app.wait().field("n").input_value() != "60"
    assert not app.page.evaluate("window.offered") and saves.is_hidden()
