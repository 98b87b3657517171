"""The view of any rational polygon: its counts, and its transform in three forms."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from math import inf

from carlitz.documents import parts, polygon_input
from carlitz.documents.content import Answer, Block, Chunk, Download, Formula, Section, Verdict
from carlitz.documents.declaration import Example, Parameter, Values, View
from carlitz.documents.step_through import StepThrough
from carlitz.errors import InputError
from carlitz.figures import regions
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import Frame
from carlitz.figures.scene import Scene
from carlitz.formats.tables import csv_lines
from carlitz.formulas import notation
from carlitz.formulas.notation import XY, Math
from carlitz.formulas.terms import summand, written
from carlitz.geometry.lines import is_lattice_point
from carlitz.geometry.reduction import pieces
from carlitz.parsing.numbers import as_integer
from carlitz.polygon import Polygon
from carlitz.shape import region_of

_SIGMA = r"\sigma(x,y) ="
_FRACTIONS = 60

# Dragging a vertex leaves the terms of all but three vertices as they were.
_summand = lru_cache(maxsize=2 * _FRACTIONS)(summand)


def answer(values: Values) -> Answer:
    polygon, _, notes = polygon_input.read(values)
    region, window = region_of(polygon), parts.read_window(values)
    step = as_integer(values["step"].strip() or 0, "step")
    if step < 0:
        raise InputError("must be 0, or the number of a piece", "step")
    steps = StepThrough(region, 0 if region.rays else step)
    count, boundary, area = polygon.count(), polygon.count(boundary=True), polygon.area
    interior = polygon.count(interior=True) if region.rays else count - boundary

    def scenes() -> list[Scene]:
        canvas = Canvas(Frame(window) if window else Frame.around(regions.landmarks(region)))
        canvas.scene.description = f"The lattice points of {regions.describe(region)}."
        if steps.step:
            canvas.scene.description += steps.draw(canvas)
        else:
            regions.draw_outline(canvas, region, "blue")
            regions.draw_points(canvas, region, ("blue", "orange"))
        return [canvas.scene]

    sections = [
        Section("expanded", "Expanded", lambda: _expanded(polygon, count), False, ["points.csv"]),
        Section("short", "Short form", lambda: _short(polygon, count), True),
        Section("paper", "In the paper’s form", lambda: _paper(polygon)),
    ]
    if region.vertices and not region.rays:
        sections.append(Section("pieces", "The pieces", steps.blocks))
    if isinstance(area, Fraction) and area and region.closed:
        pick = int(interior), int(boundary), area
        sections.append(Section("pick", "Pick’s theorem", lambda: _pick(polygon, *pick)))
    files = polygon_input.downloads(polygon)
    if files:
        advice = "The same polygon, as an input file for another program."
        sections.append(
            Section("files", "For other programs", lambda: [advice], False, list(files))
        )
    points = Download("Points as CSV", lambda: csv_lines("xy", polygon.points()), count)
    return Answer(
        [
            parts.result("count", "Lattice points", count),
            parts.result("interior", "Interior", interior),
            parts.result("boundary", "Boundary", boundary),
            parts.result("area", "Area", area),
            *parts.evaluation(values, XY, polygon.transform()),
        ],
        scenes,
        sections,
        {"points.csv": points, **files},
        [*notes, *_remarks(polygon)],
        steps.slider if region.vertices and not region.rays else None,
    )


def _remarks(polygon: Polygon) -> Iterator[str]:
    if polygon.dimension < 0:
        yield "No point satisfies all the inequalities."
    elif polygon.dimension < 2:
        yield "This set has no area. Its interior is the relative one: all of it but the ends."


def _expanded(polygon: Polygon, count: int | float) -> Iterator[Block]:
    if region_of(polygon).contains_line and count:
        yield "This series converges nowhere. These are some of its terms."
    else:
        yield "One term $x^i y^j$ for each lattice point $(i,j)$."
    yield Formula("expanded", _SIGMA, lambda: parts.point_chunks(polygon.points(), XY, ""), count)


def _short(polygon: Polygon, count: int | float) -> Iterator[Block]:
    if region_of(polygon).contains_line:
        yield (
            "The region contains a whole line, so its transform is 0 as a rational function. "
            + (
                "It has infinitely many lattice points."
                if count == inf
                else "It has no lattice point."
            )
        )
    elif polygon.dimension == 2:
        yield "Brion’s theorem, with each vertex cone as a signed sum of unimodular cones."
    terms = polygon.transform()
    formula = parts.sum_formula("short", _SIGMA, lambda: (_summand(term, XY) for term in terms))
    yield formula._replace(shown=_FRACTIONS)


def _paper(polygon: Polygon) -> Iterator[Block]:
    if polygon.rays:
        yield "The paper’s reduction is for bounded polygons."
        return
    yield (
        "Cut the polygon into triangles, and each triangle out of its bounding box. What remains "
        r"is geometric series, and the polynomials $\mathrm{R}(u,v,s,t,a,b)$ of Theorem 3."
    )
    formula = parts.sum_formula(
        "paper",
        _SIGMA,
        lambda: (
            written(term, XY) for piece in pieces(region_of(polygon)) for term in piece.terms()
        ),
    )
    yield formula._replace(shown=_FRACTIONS)


def _pick(polygon: Polygon, interior: int, boundary: int, area: Fraction) -> Iterator[Block]:
    yield parts.statement("pick", r"\mathrm{area} = I + \frac{B}{2} - 1")
    if not all(map(is_lattice_point, polygon.vertices)):
        yield Verdict(None, "It does not apply: it needs every vertex to be a lattice point.")
        return
    i, b = notation.number(interior), notation.number(boundary)
    value = notation.number(interior + Fraction(boundary, 2) - 1)
    right = Math(rf"{i.latex} + \frac{{{b.latex}}}{{2}} - 1", f"{i.text} + {b.text}/2 - 1")
    yield Formula("pick-left", r"\text{left side} =", lambda: [Chunk(notation.number(area))])
    chunks = [Chunk(right), Chunk(Math(f" = {value.latex}", ""))]
    yield Formula("pick-right", r"\text{right side} =", lambda: chunks)
    yield Verdict(value == notation.number(area), "The area comes from the vertices alone.")


_QUADRILATERAL = "(0, 0), (15/2, 0), (5, 5), (1/2, 7/2)"

VIEW = View(
    "polygon",
    "The lattice points of a polygon",
    "The transform of a polygon has one term for each lattice point, yet it can be written in a "
    "few fractions, however large the polygon is. Drag the vertices, type them, or open a file.",
    (
        *polygon_input.parameters(_QUADRILATERAL),
        *parts.evaluation_parameters(XY),
        Parameter(
            "step", "Step", "", "the piece of the decomposition to draw", "hidden", "", False
        ),
        parts.WINDOW,
    ),
    (
        Example("Quadrilateral", {"vertices": _QUADRILATERAL}),
        Example("Non-convex", {"vertices": "(0, 0), (8, 1/2), (15/2, 6), (4, 5/2), (1, 11/2)"}),
        Example("A cone", {"vertices": "(1/2, 1/3)", "rays": "(3, 1), (1, 2)"}),
        Example("Two coins", {"inequalities": "x >= 0, y >= 0, 3x + 5y <= 29"}),
        Example("Half-open", {"inequalities": "0 <= y < x/2 + 2, 0 <= x < 7"}),
        Example(
            "30 digits", {"vertices": "(-10^30/7, 1/3), (3^63/11, -2^97/5), (5^41/13, 7^35/3)"}
        ),
    ),
    answer,
    polygon_input.EDITING,
)
