"""Any text and any bytes give a value or an InputError, and what is read is read rightly."""

import os
from fractions import Fraction as F

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import carlitz as cz
from carlitz.arithmetic.reals import locate
from carlitz.parsing.inequalities import as_half_planes, inequalities_text
from carlitz.parsing.numbers import as_real
from carlitz.parsing.points import as_points, points_text
from carlitz.reading import FORMATS, looks_like_file, read_bytes, read_text
from carlitz.writing import polygon_text

seeded = settings(
    max_examples=int(os.environ.get("CARLITZ_FUZZ_EXAMPLES", "100")),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)

SIGNS = [*"0123456789+-*/^()[]{},;.=<>xye_ \t\n\"'$#|&:½²√−≤", "\\frac", "\\sqrt", "sqrt", "pi"]
WORDS = [
    *["amb_space", "auto", "cone", "vertices", "polytope", "constraints", "symbolic", "sparse"],
    *["grading", "signs", "transpose", "unit_vector", "x[1]", "/*", "*/", "begin", "end"],
    *["linearity", "nonnegative", "V-representation", "*****", '"rays":', '"x":', "null", "x,y"],
]
TRIANGLE = cz.Polygon("(0,0), (7/2,0), (-1,5/4)")
FILES = [
    *(polygon_text(TRIANGLE, format) for format in FORMATS),
    "Title\nid;y;x\n1;0;0\n2;0;3,5\n3;1,25;-1",
    "V-representation\nlinearity 1 2\nbegin\n2 3 integer\n1 0 3\n0 1 0\nend\nhull",
    "amb_space auto\ncone [[1 0 1] [0 1 1]]\ngrading sparse 3:1;\nsigns 1 0 1",
    "amb_space 2\nconstraints 2 symbolic\nx[1] >= 1/2;\n2x[2] < x[1] + 3;\ncone transpose 1 1 1",
    "Constraints\nx, y >= 0\n3x + 5y < 17",
]


@st.composite
def damaged(draw, samples, pieces):
    """A sample with a few stretches replaced, which gets further into a parser than noise does."""
    text = draw(st.sampled_from(samples))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        end = start + draw(st.integers(0, 4))
        text = text[:start] + draw(st.sampled_from(["", *pieces])) + text[end:]
    return text


def texts(samples, pieces=SIGNS):
    noise = st.lists(st.sampled_from(pieces), max_size=20).map("".join)
    return st.one_of(damaged(samples, pieces), noise, st.text(st.characters(), max_size=20))


def attempt(function, *arguments, **options):
    try:
        return function(*arguments, **options)
    except cz.InputError as error:
        assert 0 < len(error.reason) < 500
        return None


@seeded
@given(texts(["(1+sqrt(5))/2", r"\frac{3}{4}", "2^{61}-1", "7.5e-1", "1 000,5", "exp(2)/log(3)"]))
def test_numbers(text):
    x = attempt(as_real, text, "t")
    if x is not None and (place := attempt(locate, x)) and not isinstance(x, F):
        assert attempt(lambda: locate(as_real(x.text(), "t"))) in (place, None)


@seeded
@given(texts(["(0,0),(7/2,0),(1,5/3)", "0,0; 7/2,0; 1,5/3", "[A(0 0)\nB(3,5; 0)]", "0\t0\n1\t2,5"]))
def test_points(text):
    points = attempt(as_points, text, "vertices")
    assert points is None or as_points(points_text(points), "vertices") == points


@seeded
@given(texts(["x, y ≥ 0, 3x + 5y < 17", "{0 <= y <= x/5; x = 10}"]))
def test_inequalities(text):
    planes = attempt(as_half_planes, text, "inequalities")
    if planes:
        assert set(as_half_planes(inequalities_text(planes), "inequalities")) == set(planes)


@seeded
@given(texts(FILES, SIGNS + [f" {word} " for word in WORDS]))
def test_files(text):
    assert looks_like_file(text) in (True, False)
    for format in (None, *FORMATS):
        if (reading := attempt(read_text, text, format=format)) is not None:
            assert reading.format == (format or reading.format)
            attempt(reading.polygon)


@seeded
@given(
    st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"0,0\n", b"x\0,\0y\0\n\0"]),
    st.binary(max_size=30),
    st.sampled_from([None, "cp1252", "utf-16", "idna", "hex", "no such"]),
)
def test_bytes(start, data, encoding):
    reading = attempt(read_bytes, start + data, encoding=encoding)
    assert reading is None or reading.format in FORMATS


QUARTERS = st.integers(-8000, 8000).map(lambda n: F(n, 4))
LAYOUTS = [
    *[(row, between, ".") for row in ("({}, {})", "[{} {}]") for between in (", ", " ", "\n")],
    *[(row, between, ".") for row in ("{},{}", "{} {}") for between in ("; ", "\n")],
    *[(row, "\n", mark) for row in ("{};{}", "{}\t{}", "({}; {})") for mark in ".,"],
    ("{},{}", " ", "."),
    ("{} {}", ", ", "."),
]


@seeded
@given(st.lists(st.tuples(QUARTERS, QUARTERS), min_size=2, max_size=4), st.sampled_from(LAYOUTS))
def test_a_list_is_read_as_meant_or_refused(points, layout):
    row, between, mark = layout
    text = between.join(
        row.format(*(f"{float(z):g}".replace(".", mark) for z in point)) for point in points
    )
    assert attempt(as_points, text, "vertices") in (points, None)
    reading = attempt(read_text, text)
    assert reading is None or reading.parameters == {"vertices": points_text(points)}
