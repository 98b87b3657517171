"""One value of every kind, as the text that makes it."""

import carlitz as cz

TRIANGLE = "Polygon([(0, 0), ('7/2', 0), (1, '5/3')])"
POLYNOMIALS = [
    "rademacher_carlitz(-5, 8, '1/2', 3)",
    "rademacher_carlitz(3**209, 10**100)",
    "dedekind_carlitz(3, 5)",
    "dedekind_carlitz(3, 1)",
]
POLYGONS = [
    TRIANGLE,
    "Polygon([(0, 0), ('10^700/3', 0), (0, 1)])",
    "Polygon([(0, 0)], rays=[(1, 0), (1, 2)])",
    "Polygon.from_inequalities('0 <= y < x, x < 3')",
    "Polygon.from_inequalities('x <= -1')",
    "Polygon.from_inequalities('x <= 0, x >= 1')",
]
FORMULAS = [
    *POLYNOMIALS,
    "rademacher_carlitz(5, 8).short_form()",
    f"{TRIANGLE}.transform()",
    f"{TRIANGLE}.ehrhart()",
    f"{TRIANGLE}.ehrhart().series()",
    f"{TRIANGLE}.ehrhart().series().reduced()",
    "Polygon([(0, 0), (1, 0), (0, '1/2')]).ehrhart(weight='x*y/7')",
    "Polygon([(0, 0), (1, 0), (0, '1/2')]).ehrhart(weight='x*y/7').series()",
    "Polygon([(0, 0), ('7/307', 0), (0, '5/311')]).ehrhart()",
    "Polygon([(0, 0), (1, 0)]).ehrhart()",
]
ALL = [*FORMULAS, *POLYGONS, f"{TRIANGLE}.ehrhart().constituents", f"{TRIANGLE}.transform().terms"]
COUNTING = "counting_function('x, y >= 0, 2x + 3y <= n', 'n')"
ALL += [COUNTING, f"{COUNTING}.pieces[0]", f"{COUNTING}.pieces[1]"]


def make(text):
    return eval(text, {name: getattr(cz, name) for name in cz.__all__})
