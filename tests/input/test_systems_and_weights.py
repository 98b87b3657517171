"""Systems in any variables, and polynomial weights."""

import contextlib
import itertools
import random
from fractions import Fraction as F

import pytest
import sympy

import carlitz as cz
from carlitz.geometry.inequality import Condition
from carlitz.parsing.systems import as_cases, cases_text, system_text
from carlitz.parsing.weights import as_weight
from carlitz.systems.system import System

X, Y, N = sympy.symbols("x y n")


def as_system(*arguments):
    (system,) = as_cases(*arguments).systems
    return system


def solutions(system, reach=6):
    def holds(condition, point):
        value = sum(a * x for a, x in zip(condition.row, (*point, 1), strict=True))
        if condition.relation == "mod":
            return value % condition.modulus == 0
        return {">=": value >= 0, ">": value > 0, "=": value == 0}[condition.relation]

    box = itertools.product(range(-reach, reach + 1), repeat=len(system.variables))
    return [p for p in box if all(holds(c, p) for c in system.conditions)]


@pytest.mark.parametrize(
    ("value", "meaning"),
    [
        *[
            (text, lambda x, y: (x + 2 * y) % 7 == 3)
            for text in (
                "x + 2y = 3 (mod 7)",
                "x + 2y ≡ 3 mod 7",
                "x+2y==10 modulo 7",
                "(x + 2y) % 7 == 3",
                "3 = (x + 2y) % 7",
                "(x + 2y) mod 7 = 3",
                r"x + 2y \equiv 3 \pmod{7}",
                r"x + 2y \equiv 3 \pmod7",
                r"x + 2y \equiv 3\ (\text{mod } 7)",
                r"(x + 2y) \bmod 7 = 3",
                sympy.Eq((X + 2 * Y) % 7, 3),
            )
        ],
        ("x % 3 == y % 3", lambda x, y: x % 3 == y % 3),
        ("x mod 3 = y mod 3", lambda x, y: x % 3 == y % 3),
        ("x % 2 != 0, -y % 3 == 1", lambda x, y: x % 2 != 0 and -y % 3 == 1),
        ("x ≡ y ≡ 1 (mod 4)", lambda x, y: x % 4 == y % 4 == 1),
        ("x, y ≡ 1 (mod 4)", lambda x, y: x % 4 == y % 4 == 1),
        ("x, y, z >= 0", lambda *p: min(p) >= 0),
        ("0 < x, y, z", lambda *p: min(p) > 0),
        ("0 <= x, y <= 5", lambda *p: min(p) >= 0 and max(p) <= 5),
        ("5 > x, y, z >= 0", lambda *p: min(p) >= 0 and max(p) < 5),
        ("1 <= i, j <= n", lambda i, j, n: 1 <= i <= n and 1 <= j <= n),
        ("-n <= i, j <= n", lambda i, j, n: max(abs(i), abs(j)) <= n),
        ("x <= floor(7/2)", lambda x: x <= 3),
        ("0 <= x; y <= 5", lambda x, y: x >= 0 and y <= 5),
        ("1 <= i, i <= j, j <= n", lambda i, j, n: 1 <= i <= j <= n),
        ("0 <= x, y <= x", lambda x, y: x >= 0 and y <= x),
        ("v - e + f = 2, 2e >= 3f", lambda e, f, v: v - e + f == 2 and 2 * e >= 3 * f),
        ("2e3 x <= 4000 + y", lambda x, y: 2000 * x <= 4000 + y),
        ("x_10 < x[2] + x₁", lambda x1, x2, x10: x10 < x2 + x1),
        ("width + 2height < 3", lambda width, height: width + 2 * height < 3),
        ("0 <= n < N", lambda big, n: 0 <= n < big),
        ("[n] -> { S[j, ii] : 0 <= ii < j < n }", lambda j, i, n: 0 <= i < j < n),
        ("|x| + 2|y - 1| < 4", lambda x, y: abs(x) + 2 * abs(y - 1) < 4),
        ("|x - |-3|| <= y", lambda x, y: abs(x - 3) <= y),
        ("0 <= |x| <= 3, |y| = 0", lambda x, y: abs(x) <= 3 and y == 0),
        ("||x| - 1| <= 2", lambda x: abs(abs(x) - 1) <= 2),
        ("d, e >= 0", lambda d, e: d >= 0 and e >= 0),
        ("max(|x|, |y|) <= 3", lambda x, y: max(abs(x), abs(y)) <= 3),
        ("0 <= j <= min(i, 4 - i)", lambda i, j: 0 <= j <= min(i, 4 - i)),
        ([X >= 0, "y < x", sympy.Eq(N, 2 * X)], lambda n, x, y: x >= 0 and y < x and n == 2 * x),
        ((abs(X) <= 2) & (sympy.Max(X, Y) < 1), lambda x, y: abs(x) <= 2 and max(x, y) < 1),
    ],
)
def test_systems_mean_what_python_means(value, meaning):
    system = as_system(value, "system")
    box = itertools.product(range(-6, 7), repeat=len(system.variables))
    assert solutions(system) == [p for p in box if meaning(*p)]


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        *[
            (text, "not linear")
            for text in ("n*x <= 5", "n·x <= 5", "n x <= 5", "nx <= 5", "n(x + 1) <= 5", "xyz = 8")
        ],
        *[(text, "not linear") for text in ("x/n < 1", "2^n > x", "nx_1 < 3", "0*x*y < 1")],
        ("a, b, c >= 1, abc <= 8", "not linear"),
        ("width, n >= 1, nwidth <= 8", "not linear"),
        ([N * X <= 5], "not linear"),
        ("x <= pi", "rational"),
        ("x <= e", "rational"),
        ([N <= sympy.E], "rational"),
        ("2e+3f <= 7, e >= 0", "ambiguous"),
        ("2e1 + e2 <= 7, e1 >= 0", "ambiguous"),
        ("v + f = 2e+2", "ambiguous"),
        (["x1 + x2 = 5", "x_i >= 0"], "every index"),
        (" ", "give some conditions"),
        ("a <= b, c <= d", "ambiguous"),
        ("x <= gcd(6, 4)", "function “gcd”"),
        ("x < inf", "“inf”"),
        ("x' <= x", "prime"),
        ("i >= 0 j >= 0", "put a comma"),
        ("|x| <= 1 |y| <= 2", "put a comma"),
        ("|2|x| - 1| <= 3", "unexpected"),
        ("y <= x, x", "is missing"),
        ("x ≡ 3", "write a congruence"),
        ("x <= 3 (mod 7)", "write a congruence"),
        ("x/2 = 1 (mod 3)", "integer coefficients"),
        *[(f"x = 1 (mod {m})", "positive integer") for m in ("0", "-3", "1/2", "n")],
        (" + ".join(f"x{k}" for k in range(51)) + " = 1", "50 variables"),
        (7, "expected a list"),
        ([(1, 2, 3)], "expected text"),
    ],
)
def test_systems_that_are_refused(value, cause):
    with pytest.raises(cz.InputError) as caught:
        as_system(value, "system")
    assert caught.value.parameter == "system"
    assert cause in caught.value.reason


@pytest.mark.parametrize("text", ["|x| >= 1", "|x| = 1", "|x| <= |y|", "min(x, y) < 0", "|x| > 0"])
def test_a_polygon_must_be_convex(text):
    with pytest.raises(cz.InputError, match="not convex"):
        cz.Polygon.from_inequalities(text)


def test_damaged_text_is_read_or_refused():
    rng = random.Random(3)
    samples = ["x + 2y = 3 (mod 7)", "0 <= i, j <= n", "[n] -> {[i]: |i| < max(n, 2)}", "x%2 == 0"]
    pieces = [*"012()[]{}|%,;:=<≡+-*/^_ \\xen", "", "mod", " mod ", "max", "abs", "//", "pi"]
    for _ in range(1500):
        text = rng.choice(samples)
        for _ in range(rng.randint(1, 3)):
            i = rng.randint(0, len(text))
            text = text[:i] + rng.choice(pieces) + text[i + rng.randrange(4) :]
        with contextlib.suppress(cz.InputError):
            as_weight(text.partition("=")[0], None)
        try:
            written = cases_text(as_cases(text, None))
        except cz.InputError:
            continue
        assert cases_text(as_cases(written, None)) == written


def test_parameters_come_last_and_may_have_any_name():
    assert as_system("0 <= x <= e", None, ["e"]).variables == ("x", "e")
    assert as_system("0 <= x <= 3", None, ["n"]).variables == ("x", "n")


def test_a_pair_of_bounds_warns_if_the_other_sides_are_bounded_too():
    with pytest.warns(cz.InputWarning, match="semicolon"):
        as_system("0 <= x, y <= 5, x <= 2y", "system")


def test_absolute_values_and_extremes_in_a_polygon_are_read_rightly_or_refused():
    rng = random.Random(2)

    def term(depth):
        if not depth:
            return rng.choice(["x", "y", "2", "x - y", "1 - 2*y"])
        shape = rng.choice(["abs({})", "max({}, {})", "min({}, {})", "{} + {}", "{} - 2*({})"])
        return shape.format(term(rng.randrange(depth)), term(rng.randrange(depth)))

    read = 0
    for _ in range(400):
        text = f"{term(3)} {rng.choice(['<', '<=', '==', '>='])} {term(2)}"
        try:
            polygon = cz.Polygon.from_inequalities(text)
        except cz.InputError as error:
            assert "not convex" in error.reason
            continue
        code = compile(text, "", "eval")
        for x, y in itertools.product([F(k, 2) for k in range(-5, 6, 2)] + [0, 1], repeat=2):
            assert ((x, y) in polygon) == eval(code, {"x": x, "y": y})
        read += 1
    assert read > 50


def test_text_reads_back():
    rng = random.Random(1)
    for _ in range(300):
        names = rng.sample(["x", "y", "e", "e3", "nx", "n", "N", "x1", "cows", "pi", "α"], 3)
        conditions = []
        for relation in rng.choices([">=", ">", "=", "mod"], k=3):
            row = (*(rng.randint(-3, 3) for _ in names), rng.randint(-5, 5))
            conditions.append(Condition(row, relation, 4 * (relation == "mod")))
        system = System(tuple(names), tuple(conditions))
        back = as_system(system_text(system), None)
        assert (back.variables, solutions(back, 2)) == (system.variables, solutions(system, 2))


@pytest.mark.parametrize(
    ("value", "terms"),
    [
        *[(v, {(1, 1): 1}) for v in ("xy", "x*y", "x y", "yx", "x·y", X * Y, sympy.Poly(X * Y))],
        *[(v, {(1, 2): 2}) for v in ("2xy^2", "2 x y**2", "2xy²", r"\frac{4xy^{2}}{2}")],
        ("x^2y", {(2, 1): 1}),
        ("(x - y)^2 - x^2", {(1, 1): -2, (0, 2): 1}),
        ("x(x + 1)/2", {(1, 0): F(1, 2), (2, 0): F(1, 2)}),
        ("(xy)^6", {(6, 6): 1}),
        *[(v, {(0, 0): F(1, 2)}) for v in ("1/2", 0.5, F(1, 2), sympy.S.Half)],
        *[(v, {}) for v in (0, "x - x")],
    ],
)
def test_weights(value, terms):
    assert as_weight(value, "weight") == terms


def test_weights_in_other_names():
    assert as_weight("ij^2", None, ("j", "i")) == {(2, 1): 1}
    assert as_weight("x_1x_2^2", None, ("x1", "x2")) == {(1, 2): 1}


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        *[(v, "not a polynomial") for v in ("1/x", "x^-1", "sqrt(x)", "2^x", "|x|", "x % 2")],
        *[(v, "degree is more than") for v in ("x^13", "(x + y)^(10^100)", "x^7 y^7")],
        *[(v, "is not x, y or a number") for v in ("xz", "x2", N * X)],
        ("pi x", "rational"),
        ("10^2000 x", "digits"),
        (0.1 * X, "not exact"),
        ("", "missing"),
        ([1], "expected a number"),
    ],
)
def test_weights_that_are_refused(value, cause):
    with pytest.raises(cz.InputError) as caught:
        as_weight(value, "weight")
    assert caught.value.parameter == "weight"
    assert cause in caught.value.reason
