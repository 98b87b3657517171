"""A dilated polygon, and the graph of its counts less their leading term."""

from collections.abc import Sequence
from copy import copy
from fractions import Fraction
from functools import lru_cache
from itertools import zip_longest

from carlitz.arithmetic.digits import brief
from carlitz.arithmetic.horner import polynomial_value
from carlitz.arithmetic.reals import HALF
from carlitz.ehrhart.dilates import Constituent, DilateSum, Rational
from carlitz.ehrhart.weighted import WeightedFunction
from carlitz.figures import regions
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import PLOT, Frame, Place, Window, round_step
from carlitz.figures.scene import Colour, Key, Marker, Scene
from carlitz.geometry.counting import dilated
from carlitz.geometry.region import Region
from carlitz.geometry.weighted import Weight
from carlitz.printing.letters import letter
from carlitz.views.ehrhart.dilation import SLIDER_END, Dilation

COLOURS: tuple[Colour, ...] = ("purple", "green", "red", "blue", "orange", "ink")
_MARKERS: tuple[Marker, ...] = ("disc", "square", "triangle", "diamond", "ring", "box")
_CURVE_STEPS = 32
_PLOTTED = 40
_INSET_FACTOR = 60
"""Past this, P is too small to see in tP."""


def dilate_scene(
    region: Region,
    t: Rational,
    window: Window | None,
    names: tuple[str, str],
    weight: Weight | None,
) -> Scene:
    """tP fills the figure for every t, so it is the lattice that moves as t does.

    The window and the handles are in the coordinates of P, and the axes in those of tP.
    """
    factor = max(t, -t) or 1
    window = window or _window_around(region)
    axes = letter(names[0]).latex, letter(names[1]).latex
    canvas = Canvas(Frame(Window(*(factor * z for z in window))), axes)
    shape = dilated(region, factor)
    regions.draw_outline(canvas, shape, "blue")
    inset = 1 < factor <= _INSET_FACTOR and region.dimension == 2
    inset = inset and all(map(canvas.frame.shows, region.vertices))
    if inset:
        canvas.fill(region.vertices, "ink", 0.12)
        canvas.stroke([*region.vertices, region.vertices[0]], "ink", 1)
    scene = canvas.scene
    with scene.spoiling():
        if weight is not None and t > 0:
            regions.draw_weighted(canvas, shape, weight)
        else:
            regions.draw_points(canvas, shape, ("blue", "orange"))
    scene.legend.append(Key("$tP$" if t > 0 else "$|t|P$" if t else "$P$", "blue", "area"))
    if inset:
        scene.legend.append(Key("$P$", "ink", "area"))
    scene.description = f"The dilate by {brief(factor)}: {regions.describe(shape)}."
    scene.frame = Frame(window)
    return scene


@lru_cache(maxsize=1)  # it stays the same while t is swept
def _window_around(region: Region) -> Window:
    """With margins in proportion: P may be far smaller than a square of the lattice."""
    places = regions.landmarks(region)
    extent = max(max(values) - min(values) for values in zip(*places, strict=True))
    unit = round_step(Fraction(extent, 100)) if extent else Fraction(1, 4)
    frame = Frame.around((x / unit, y / unit) for x, y in places)
    return Window(*(unit * z for z in frame.window))


def count_plot(d: Dilation, t: Rational) -> Scene:
    """The values less their leading term, on the curves of some constituents.

    Those are either all the constituents, which then colour the values, or the one that serves t.
    """
    few = range(d.period if d.period and d.period <= len(COLOURS) else 0)
    backdrop, places = _curves(d, _plotted(d, t), (few or (t,)) if d.is_quick else ())
    canvas = copy(backdrop)
    scene = canvas.scene = copy(backdrop.scene)
    scene.shapes, scene.spoilers = [*scene.shapes], [*scene.spoilers]
    whole = [place for place in places if place[0].denominator == 1]
    chosen = [place for place in places if place[0] == t]
    keys = [Key("the constituent for $t$", COLOURS[0], "line")] if d.is_quick and not few else []
    with scene.spoiling():
        canvas.dots(chosen, "ink", "ring", 9)
        for r in few if d.is_quick else ():
            canvas.dots([p for p in whole if p[0] % len(few) == r], COLOURS[r], _MARKERS[r], 4.2)
            keys.append(Key(rf"$t \equiv {r}$" if few[1:] else "each $t$", COLOURS[r], _MARKERS[r]))
        canvas.dots(
            [p for p in places if not (few and d.is_quick and p in whole)], "ink", radius=3.2
        )
        scene.legend = [*keys, *scene.legend]
    scene.description = (
        f"The value less its leading term against t, from {brief(places[0][0])} to "
        f"{brief(places[-1][0])}, with the curves of constituents. The point at t = {brief(t)} is "
        "circled."
    )
    return scene


def _plotted(d: Dilation, t: Rational) -> frozenset[Rational]:
    """t, and a run of integers: the first few periods, or else those around t."""
    start, near = 0 if d.e.region.closed else 1, t // 1
    end = SLIDER_END if d.period and d.period <= 4 else 2 * SLIDER_END
    run = range(min(near, start) if t < 0 else start, max(-(-t // 1), end) + 1)
    count = d.affordable(t if t < 0 else max(t, end), _PLOTTED)
    if run[count:]:
        count = min(count, end + 1)
        first = near - count // 2 if t < 0 else max(near - count // 2, start)
        run = range(first, first + count)
    return frozenset({t, *run})


@lru_cache(maxsize=2 * SLIDER_END)  # it is the same for most t of the slider
def _curves(
    d: Dilation, ts: frozenset[Rational], served: Sequence[Rational]
) -> tuple[Canvas, list[Place]]:
    """The plot without its dots, and where those go."""
    e, period, values = d.e, d.period, {t: d.value(t) for t in ts}
    constituents = [*map(d.constituent, served)]
    low, high = min(values), max(values)
    coloured = constituents if period == len(constituents) else ()
    trend, title, remarks = _trend(e, coloured)
    # Only the drawing is rounded: exact coefficients can have a million digits.
    scale = 2**30 * (max(-low, high) // 1 + 1) ** (e.degree + 2)

    def rounded(coefficients: Sequence[Fraction]) -> list[Fraction]:
        return [Fraction(c.numerator * scale // c.denominator, scale) for c in coefficients]

    trend = rounded(trend)
    places: list[Place] = [(n, values[n] - polynomial_value(trend, n)) for n in sorted(values)]
    near_origin = [(0, 0)] if low <= 1 and high >= -1 else []
    heights = [y for _, y in places]
    level = [(low, heights[0] + 1)] if max(heights) - min(heights) < Fraction(1, 10**6) else []
    frame = Frame.plot([*places, *near_origin, *level], PLOT)
    if not frame.y.shows(0):  # such an axis may be measured from a point, and needs a short name
        title, remarks = "E", [f"$E = {title}$.", *remarks]
    canvas = Canvas(frame, ("t", title), lattice=False, whole=(True, False))
    canvas.scene.notes[:0] = remarks
    legend = canvas.scene.legend

    with canvas.scene.spoiling():
        if period and 2 < period <= high - low:
            for start in range(low // (2 * period) * 2 * period, high // 1 + 1, 2 * period):
                left, bottom, right, top = frame.window
                left, right = max(start - HALF, left), min(start + period - HALF, right)
                if left < right:
                    canvas.fill(
                        [(left, bottom), (right, bottom), (right, top), (left, top)], "grey", 0.09
                    )
            legend.append(Key("one period", "grey", "area"))
        whole = [place for place in places if place[0].denominator == 1]
        canvas.stroke(whole, "grey", 0.9, opacity=0.8)

        steps = _CURVE_STEPS if e.degree else 1
        left, right = frame.window.left, frame.window.right
        xs = [left + (right - left) * k / steps for k in range(steps + 1)]
        for colour, constituent in zip(COLOURS, constituents, strict=False):
            rest = [
                c - d for c, d in zip_longest(rounded(constituent), trend, fillvalue=Fraction(0))
            ]
            canvas.stroke([(x, polynomial_value(rest, x)) for x in xs], colour, 1.1, opacity=0.6)
    return canvas, places


def _trend(
    e: DilateSum, constituents: Sequence[Constituent]
) -> tuple[Sequence[Fraction], str, list[str]]:
    """The polynomial to take from the values, the name of what is left, and notes on that."""
    top, weighted = e.degree + 2, isinstance(e, WeightedFunction)
    if weighted and len(constituents) > 1:  # more than its leading term would hide the period
        note = r"$\mathrm{ehr}_0$ is the constituent for $t \equiv 0$."
        return constituents[0], r"\mathrm{ehr}(t) - \mathrm{ehr}_0(t)", [note]
    if not e.leading:
        return (), r"\mathrm{ehr}(t)", []
    term = *[Fraction(0)] * top, e.leading
    if weighted:
        return term, rf"\mathrm{{ehr}}(t) - ct^{{{top}}}", ["$c$ is the leading coefficient."]
    return term, r"\mathrm{ehr}(t) - \mathrm{area}\cdot{t}^2", []
