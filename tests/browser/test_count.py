"""The view of a system: typing, the slider, and the way out of an error."""

from playwright.sync_api import expect


def test_a_system_is_counted_and_drawn_in_its_own_variables(app):
    app.open("view=count&system=p,q,r>=0,6p+9q+20r=100")
    assert app.results == {"count": "5"}
    expect(app.find("svg text").filter(has_text="(4, 4, 2)")).to_have_count(1)
    app.unfold("solutions")
    assert app.download("Solutions as CSV")[1].decode().split()[:2] == ["p,q,r", "0,0,5"]
    assert app.type(system="0 <= x <= 9, 0 <= y <= 9, (x + y) % 2 == 0").results == {"count": "50"}


def test_the_slider_moves_the_polygon_through_the_pieces(app):
    app.open("view=count&system=1<=x,y,z<=6,x+y+z=n&parameter=n&at=4")
    expect(app.find("[data-section=formula] .formula")).to_have_count(3)
    new_side = app.find("svg text").filter(has_text="z = 6")
    expect(new_side).to_have_count(0)
    for at, count in (("0", "0"), ("10", "27")):
        app.find("#slider").fill(at)
        expect(app.find("[data-result=count]")).to_have_attribute("data-value", count)
        expect(app.field("at")).to_have_value(at)
    expect(new_side).to_have_count(1)


def test_a_third_dimension_can_become_the_parameter(app):
    app.open("view=count&system=x>0,x-y<n,x+y<n", "error")
    expect(app.alert).to_contain_text("dimension 3")
    assert app.click("Make n the parameter").results["count"].startswith("(n - 1)^2  for n >= 1")
    assert app.type(at="10^20 + 1").results == {"count": str(10**40)}
