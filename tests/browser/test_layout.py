"""What comes first, what folds away, and what a projector shows."""

import pytest
from playwright.sync_api import expect

from browser.test_access import audit
from carlitz import views

IN_SIGHT = """(element) => {
  const {left, top, right, bottom, height} = element.getBoundingClientRect();
  return height > 0 && left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
}"""


def in_sight(app, selector):
    return app.find(selector).first.evaluate(IN_SIGHT)


def test_the_figure_and_the_main_result_are_on_the_first_screen(app):
    for name in views.NAMES:
        app.open(f"view={name}")
        for example in views.find(name).examples:
            app.click(example.title)
            for width, height in (380, 700), (1280, 720):
                app.page.set_viewport_size({"width": width, "height": height})
                app.page.evaluate("document.fonts.ready.then(() => scrollTo(0, 0))")
                case = name, example.title, width
                assert in_sight(app, ".picture svg") and in_sight(app, "[data-result]"), case


def test_rare_fields_and_the_buttons_unfold_from_the_keyboard(app):
    app.open("view=polygon")
    assert app.find(".form [name]:visible").count() == 2 and not app.button("Zoom in").is_visible()
    app.button("Evaluate").press("Enter")
    expect(app.field("x")).to_be_focused()
    app.page.keyboard.type("1\t")
    app.button("Move, zoom, save").press("Enter")
    app.button("Zoom in").press("Enter")
    assert "window" in app.wait().address
    audit(app.page)
    app.page.reload()
    assert app.wait().field("modulus").is_visible() and not app.field("rays").is_visible()
    assert app.click("A cone").field("rays").is_visible() and not app.field("x").is_visible()


def test_a_field_says_what_it_accepts_and_links_to_the_manual(app):
    link, manual = (
        app.page.get_by_role("link", name="What can be typed"),
        app.page.context.new_page(),
    )
    for view, name, words, heading in [
        ("sums", "b", "A positive integer", "Numbers"),
        ("polygon", "vertices", "boundary order", "Vertices"),
        ("polygon", "inequalities", "x >= 0", "Inequalities"),
        ("polygon&weight=x", "weight", "A polynomial", "Weights"),
        ("count", "system", "congruences", "Systems"),
    ]:
        app.page.bring_to_front()
        app.open(f"view={view}").field(name).focus()
        expect(app.find(".help")).to_contain_text(words)
        manual.goto(link.get_attribute("href"))
        expect(manual.locator(":target")).to_contain_text(heading)


def test_the_projector_shows_a_large_figure_the_results_and_one_formula(app):
    lines = {"table": 0, "reciprocity": 2, "sums": 3, "ehrhart": 3, "coins": 3}  # sides and cases
    app.page.set_viewport_size({"width": 1280, "height": 720})
    for name in views.NAMES:
        small = app.open(f"view={name}").find(".stage").first.bounding_box()["width"]
        app.click("Full screen")
        app.page.wait_for_function("() => document.fullscreenElement")
        assert app.find(".stage").first.bounding_box()["width"] > small, name
        assert in_sight(app, ".stage") and in_sight(app, ".results"), name
        formulas = app.find(".formula:visible").count()
        assert formulas == lines.get(name, 1), name
        assert not formulas or in_sight(app, ".formula:visible .term"), name
        assert app.find(".view").evaluate("e => e.scrollHeight <= e.clientHeight"), name
        if name == "polygon":
            audit(app.page)
        app.page.keyboard.press("Escape")
        app.page.wait_for_function("() => !document.fullscreenElement")
        expect(app.button("Full screen")).to_be_focused()
        assert app.find(".stage").first.bounding_box()["width"] == pytest.approx(small)


def test_a_projected_formula_keeps_the_conditions_of_its_cases(app):
    app.open("view=count&system=1<=x,y,z<=6,x+y+z=n&parameter=n&at=4").click("Full screen")
    assert (
        app.find(".formula:visible").count()
        == app.find(".blocks p:text('For'):visible").count()
        == 3
    )


def test_stepping_through_the_pieces_keeps_the_lit_term_in_sight(app):
    app.page.set_viewport_size({"width": 1280, "height": 720})
    app.open("view=polygon&vertices=(0,0),(8,1/2),(15/2,6),(4,5/2),(1,11/2),(-3,7/2),(-5/2,1/3)")
    box, scrolled = app.find("[data-formula=paper] .scrolls"), set()
    shows_it = """(box) => {
      const term = box.querySelector(".term.green, .term.red")?.getBoundingClientRect();
      const {top, bottom} = box.getBoundingClientRect();
      return !term || (top <= term.top + 1 && term.bottom <= Math.min(bottom, innerHeight) + 1);
    }"""
    for _ in range(int(app.find("#slider").get_attribute("max"))):
        app.find("#slider").press("ArrowRight")
        app.wait().page.wait_for_function(shows_it, arg=box.element_handle())
        scrolled.add(box.evaluate("box => box.scrollTop"))
    assert len(scrolled) > 1 and app.page.evaluate("scrollY") == 0
