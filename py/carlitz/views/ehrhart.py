"""The view of a polygon's Ehrhart quasipolynomial."""

from collections.abc import Iterator
from itertools import chain

from carlitz import limits
from carlitz.arithmetic.digits import brief
from carlitz.documents import parts, polygon_input
from carlitz.documents.content import (
    Answer,
    Block,
    Chunk,
    Download,
    Formula,
    Section,
    Slider,
    Verdict,
)
from carlitz.documents.declaration import Example, Parameter, Values, View
from carlitz.ehrhart.function import EhrhartFunction
from carlitz.errors import InputError, blame
from carlitz.figures.dilation import COLOURS, SLIDER_END, count_plot, dilate_scene
from carlitz.formats.tables import csv_lines
from carlitz.formulas import closed_forms, notation
from carlitz.formulas.notation import Math
from carlitz.geometry import counting
from carlitz.parsing.numbers import as_integer
from carlitz.shape import region_of

_CONSTITUENTS = 12
_SERIES_PERIOD = 2_000


def answer(values: Values) -> Answer:
    polygon, _, notes = polygon_input.read(values)
    with blame("rays" if values["rays"].strip() else "inequalities"):
        e = EhrhartFunction(region_of(polygon))
    t = as_integer(values["t"], "t", limits.GEOMETRY_DIGITS)
    label = "Points in $tP$" if t > 0 else "Value at $t$"
    results, remarks, downloads = [parts.result("value", label, e(t))], list(notes), {}
    period: int | None
    try:
        period = e.period
    except InputError as error:
        period = None
        results.append(parts.result("period_divides", "The period divides", e.denominator))
        remarks.append(f"Here {error.reason}.")
    else:
        results.append(parts.result("period", "Least period", period))
        if period < e.denominator:
            remarks.append(
                f"The period collapses: the vertices have denominator {brief(e.denominator)}, "
                f"but the least period is {brief(period)}."
            )
        header = ["residue", *(f"coefficient of t^{n}" for n in e.degrees)]
        downloads["constituents.csv"] = Download(
            "Constituents as CSV",
            lambda: csv_lines(header, ((r, *cs) for r, cs in enumerate(e.constituents()))),
            period,
        )

    sections = [
        Section(
            "constituents", "Constituents", lambda: _constituents(e, period, t), True, [*downloads]
        ),
        Section("closed", "Closed form", lambda: _closed_form(e), True),
        Section("series", "Ehrhart series", lambda: _series(e, period)),
        Section("reciprocity", "Ehrhart–Macdonald reciprocity", lambda: _reciprocity(e, abs(t))),
    ]
    return Answer(
        results,
        lambda: [dilate_scene(e.region, t), count_plot(e, period, t)],
        sections,
        downloads,
        remarks,
        lambda: Slider("t", "Dilate by $t$", 1, SLIDER_END, ""),
    )


def _constituents(e: EhrhartFunction, period: int | None, t: int) -> Iterator[Block]:
    def formula(name: str, head: str, residue: int, colour: str = "") -> Formula:
        terms = notation.polynomial(e.constituent(residue), "t")[::-1]
        return parts.sum_formula(name, head, lambda: terms, colour)

    if period is None or period > _CONSTITUENTS:
        if period:
            yield f"There is one polynomial for each of the {brief(period)} residues of $t$."
        yield f"This one serves $t$ = {brief(t)}:"
        yield formula("constituent", r"\mathrm{ehr}(t) =", t, COLOURS[0])
        return
    if period > 1:
        yield f"One polynomial for each residue of $t$ modulo {period}."
    for r in range(period):
        head = rf"t \equiv {r}:" if period > 1 else r"\mathrm{ehr}(t) ="
        yield formula(f"constituent-{r}", head, r, COLOURS[r] if period <= len(COLOURS) else "")


def _closed_form(e: EhrhartFunction) -> Iterator[Block]:
    def text() -> Iterator[str]:
        return (
            chunk.math.text
            for chunk in parts.sum_chunks(closed_forms.summands(e.elementary_terms()))
        )

    formula = parts.sum_formula(
        "closed", r"\mathrm{ehr}(t) =", lambda: closed_forms.summands(e.terms)
    )
    yield formula._replace(shown=60, text=text)
    if any(term.saws for term in e.terms):
        yield r"The sawtooth is $\psi(x) = x - \lfloor x\rfloor - 1/2$."
    if any(term.corner for term in e.terms):
        yield (
            r"A corner brings a Dedekind–Rademacher sum: $\mathrm{D}(n; a, d) = "
            r"\mathrm{r}_{n+1/2}(a,d) - \psi((n+1/2)/d)/2$. Copied as text, it is spelled out in "
            "floors."
        )


def _series(e: EhrhartFunction, period: int | None) -> Iterator[Block]:
    if period is None:
        yield "The series is written over the least period, which is out of reach."
        return

    def chunks() -> Iterator[Chunk]:
        top = closed_forms.series_summands(e.series_numerator())
        bottom = closed_forms.series_denominator(period, len(e.degrees))
        front = Math(rf"\frac{{1}}{{{bottom.latex}}}\bigl(", f"1/{bottom.text}*(")
        back = Math(r"\bigr)", ")")
        return chain([Chunk(front)], parts.sum_chunks(top), [Chunk(back)])

    if period <= _SERIES_PERIOD:
        yield Formula("series", r"\sum_{t \ge 0} \mathrm{ehr}(t)\,z^t =", chunks)
        return
    order = len(e.degrees)
    power = rf"(1 - {notation.power('z', period).latex})^{order}"
    yield (
        rf"The series is $h(z)/{power}$, where $h$ has up to {brief(order * period)} terms: too "
        "many to work out here. It begins with the counts themselves."
    )
    start = notation.polynomial([e(t) for t in range(8)], "z")
    dots = [Chunk(Math(r" + \cdots", ""))]
    head = r"\sum_{t \ge 0} \mathrm{ehr}(t)\,z^t ="
    yield Formula("series", head, lambda: chain(parts.sum_chunks(start), dots), text=None)


def _reciprocity(e: EhrhartFunction, t: int) -> Iterator[Block]:
    region = e.region
    yield parts.statement(
        "reciprocity",
        r"(-1)^{\mathrm{dim}\,P}\,\mathrm{ehr}(-t)",
        r"= \#\{\text{interior points of } tP\}",
    )
    if not region.closed or not t:
        need = "a closed polygon" if t else "$t$ other than 0"
        yield Verdict(None, f"It does not apply: it needs {need}.")
        return
    left = -e(-t) if region.dimension == 1 else e(-t)
    right = int(counting.interior_count(counting.dilated(region, t)))
    for side, value in (("left", left), ("right", right)):
        chunks = [Chunk(notation.number(value))]
        yield Formula(f"reciprocity-{side}", rf"\text{{{side} side}} =", chunks.copy)
    remark = (
        f"At $t$ = {brief(t)}: the closed form on the left, and a count by columns on the right."
    )
    yield Verdict(left == right, remark)


_TRIANGLE = "(0, 0), (1, 0), (1/3, 2/3)"

VIEW = View(
    "ehrhart",
    "Counting as a polygon grows",
    "The number of lattice points in the dilate $tP$ is a quadratic in $t$ whose coefficients "
    "repeat. One closed form gives them all, however long the period.",
    (
        *polygon_input.parameters(_TRIANGLE, bounded=True),
        Parameter("t", "$t$", "1", "any integer: the factor of dilation", shaping=False),
    ),
    (
        Example("Period 3", {"vertices": "(-1/3, 0), (1, -1/3), (1/3, 1)", "t": "7"}),
        Example("Period collapse", {"vertices": "(0, 0), (2, 0), (1, 1/2)", "t": "9"}),
        Example("Two coins", {"inequalities": "x >= 0, y >= 0, 2x + 3y <= 1", "t": "11"}),
        Example("Non-convex", {"vertices": "(-1, -1), (1, -1/2), (0, 0), (-1/2, 1)", "t": "9"}),
        Example(
            "30 digits",
            {"vertices": "(0, 0), (10^30/(10^30-11), 1/3), (1/7, 3^63/2^100)", "t": "10^20"},
        ),
    ),
    answer,
)
