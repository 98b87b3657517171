"""The view of a polygon's Ehrhart quasipolynomial."""

from collections.abc import Iterator

from carlitz.arithmetic.digits import brief
from carlitz.checks import limits
from carlitz.checks.reporting import blame, warn
from carlitz.ehrhart.dilates import Rational
from carlitz.errors import InputError
from carlitz.figures.scene import Scene
from carlitz.files.csv_export import csv_lines
from carlitz.geometry.region_holder import region_of
from carlitz.parsing.numbers import as_rational
from carlitz.printing import notation
from carlitz.views.ehrhart import panels, questions
from carlitz.views.ehrhart.dilation import SLIDER_END, Dilation, dilation_of
from carlitz.views.ehrhart.drawing import count_plot, dilate_scene
from carlitz.views.framework.content import Answer, Download, Headline, Section, Slider
from carlitz.views.framework.declaration import Example, Listing, Parameter, Sweep, Values, View
from carlitz.views.framework.window import WINDOW, read_window
from carlitz.views.shared import polygon_input, vertex_editing
from carlitz.views.shared.inline_numbers import equation, inline
from carlitz.views.shared.weight_input import WEIGHT, read_weight

_EXPORTED_VALUES = 100


def answer(values: Values) -> Answer:
    polygon, _, notes = polygon_input.read(values)
    region, names = region_of(polygon), polygon_input.variables(values)
    weight, window = read_weight(values, names), read_window(values)
    with blame("rays" if values["rays"].strip() else "inequalities"):
        d = dilation_of(region, None if weight is None else tuple(weight.items()))
    exact = as_rational(values["t"], "t", limits.GEOMETRY_DIGITS)
    t = exact.numerator if exact.denominator == 1 else exact

    rows = range(0 if region.closed else 1, _EXPORTED_VALUES + 1)
    downloads = {
        "values.csv": Download(
            f"Values up to {rows[-1]} as CSV",
            lambda: csv_lines(["t", "value"], ((n, d.value(n)) for n in rows)),
            len(rows),
        )
    }
    if d.period:
        downloads["constituents.csv"] = Download(
            "Constituents as CSV",
            lambda: _constituents_file(d),
            d.period,
        )

    def scenes() -> Iterator[Scene]:
        yield dilate_scene(region, t, window, names, weight)
        yield count_plot(d, t)

    listed = ["constituents.csv"] if d.period else []
    sections = [
        Section("constituents", "Constituents", lambda: panels.constituents(d, t), True, listed),
        Section("closed", "Closed form", lambda: panels.closed_form(d, t)),
        Section("values", "First values", lambda: panels.table(d, rows), False, ["values.csv"]),
        Section("series", "Ehrhart series", lambda: panels.ehrhart_series(d)),
        Section("reciprocity", "Ehrhart–Macdonald reciprocity", lambda: panels.reciprocity(d, t)),
    ]
    return Answer(
        questions.results(d, t, names),
        scenes,
        sections,
        downloads,
        [*notes, *_remarks(d, t)],
        lambda: Slider("t", "Dilate by $t$", 1, SLIDER_END, ""),
        lambda: questions.mistakes(d, t),
        lambda: _headline(d, t),
    )


def _constituents_file(d: Dilation) -> Iterator[str]:
    if d.weighted and d.e.period > (most := 2 * d.e.most_values // len(d.e.degrees)):
        raise InputError(
            f"the period is {brief(d.e.period)}, and with this weight up to {most:,} constituents "
            "are exported; choose a t to see the one that serves it"
        )
    header = ["residue", *(f"coefficient of t^{n}" for n in d.e.degrees)]
    return csv_lines(header, ((r, *cs) for r, cs in enumerate(d.e.constituents())))


def _headline(d: Dilation, t: Rational) -> Headline:
    what = "sum of the weight over the" if d.weighted else "number of"
    sentence = f"The {what} lattice points in $tP$, the polygon $P$ stretched by $t$."
    formulas = [
        *panels.short_formula(d, t),
        equation("answer", rf"\mathrm{{ehr}}({inline(t)})", d.value(t)),
    ]
    return Headline(sentence, formulas, states=["value"])


def _remarks(d: Dilation, t: Rational) -> Iterator[str]:
    """What the value is, where it is not the count or the sum over tP; and what the period is."""
    region, plain = d.e.region, "this is the quasipolynomial's value, and no count"
    if t <= 0 and not region.closed:
        warn(f"{plain}: with strict inequalities, it counts points only for t > 0", "t")
    elif t < 0 and region.vertices:
        sign = "Its negative" if region.dimension == 1 else "It"
        what = "sums the weight at $(-x, -y)$ over" if d.weighted else "counts"
        yield f"For $t < 0$ {plain} of $tP$. {sign} {what} the interior points of $|t|P$."
    if d.period is None:
        yield f"Here {d.no_period}."
    elif d.period < d.e.denominator:
        yield (
            f"The period collapses: the vertices have denominator {brief(d.e.denominator)}, "
            f"but the least period is {brief(d.period)}."
        )


def _function_source(values: Values) -> str:
    weight = read_weight(values, polygon_input.variables(values))
    return (
        "p.ehrhart()"
        if weight is None
        else f'p.ehrhart(weight="{notation.bivariate(weight).text}")'
    )


_TRIANGLE = "(0, 0), (1, 0), (1/3, 2/3)"

VIEW = View(
    "ehrhart",
    "Counting as a polygon grows",
    "The number of lattice points in the dilate $tP$ is a quadratic in $t$ whose coefficients "
    "repeat. One closed form gives them all, however long the period.",
    (
        *polygon_input.parameters(_TRIANGLE, bounded=True),
        Parameter(
            "t",
            "$t$",
            "1",
            "any rational number: the factor of dilation",
            shaping=False,
            sweep=Sweep(1, SLIDER_END, 2),
        ),
        WEIGHT,
        WINDOW,
    ),
    (
        Example("Period 3", {"vertices": "(-1/3, 0), (1, -1/3), (1/3, 1)", "t": "7"}),
        Example("Period 2", {"vertices": "(0, 0), (1, 0), (0, 1/2)", "t": "8"}),
        Example("Period collapse", {"vertices": "(0, 0), (2, 0), (1, 1/2)", "t": "9"}),
        Example("Two coins", {"inequalities": "x >= 0, y >= 0, 2x + 3y <= 1", "t": "11"}),
        Example("Non-convex", {"vertices": "(-1, -1), (1, -1/2), (0, 0), (-1/2, 1)", "t": "9"}),
        Example("Weighted", {"vertices": "(0, 0), (1, 0), (0, 1/2)", "t": "12", "weight": "x*y"}),
        Example(
            "30 digits",
            {"vertices": "(0, 0), (10^30/(10^30-11), 1/3), (1/7, 3^63/2^100)", "t": "10^20"},
        ),
    ),
    answer,
    vertex_editing.EDITING,
    python={
        "p": polygon_input.source,
        "e": _function_source,
        "value": "e({t})",
        "period": "e.period",
        "period_divides": "e.denominator",
    },
    listing=Listing("Lattice points", 30, "How does the count grow as a polygon is dilated?", 1),
    file=polygon_input.FILE,
)
