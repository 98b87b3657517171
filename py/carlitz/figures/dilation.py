"""A dilated polygon, and the graph of its counts."""

from fractions import Fraction

from carlitz.arithmetic.digits import brief
from carlitz.ehrhart.function import EhrhartFunction
from carlitz.figures import regions
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import SQUARE, Frame, Place
from carlitz.figures.scene import Colour, Key, Marker, Scene
from carlitz.geometry.counting import dilated
from carlitz.geometry.region import Region

SLIDER_END = 12
COLOURS: tuple[Colour, ...] = ("purple", "green", "red", "blue", "orange", "ink")
_MARKERS: tuple[Marker, ...] = ("disc", "square", "triangle", "diamond", "ring", "box")
_CURVE_STEPS = 32


def dilate_scene(region: Region, t: int) -> Scene:
    """tP, in a frame that holds still as far as the slider goes."""
    factor, end = max(abs(t), 1), max(abs(t), SLIDER_END)
    spread = [(k * x, k * y) for x, y in regions.landmarks(region) for k in (1, end)]
    canvas = Canvas(Frame.around(spread, SQUARE))
    shape = dilated(region, factor)
    regions.draw_outline(canvas, shape, "blue")
    if factor > 1 and region.dimension == 2:
        canvas.stroke([*region.vertices, region.vertices[0]], "ink", 1)
    regions.draw_points(canvas, shape, ("blue", "orange"))
    if factor > 1 and region.dimension == 2:
        canvas.scene.legend.append(Key("$P$", "ink", "line"))
    if t <= 0:
        canvas.scene.notes.append(f"This is the dilate by {brief(factor)}.")
    canvas.scene.description = f"The dilate by {brief(factor)}: {regions.describe(shape)}."
    return canvas.scene


def count_plot(e: EhrhartFunction, period: int | None, t: int) -> Scene:
    """The counts, on the constituents if there are few, or else on the one that serves t."""
    low, high = min(t, 0), max(t, SLIDER_END)
    # Counting a polygon with very many long vertices is slow, so it gets fewer dots.
    most = 36 if len(e.terms) < 200 else 2
    ts = sorted({t, *(low + (high - low) * i // most for i in range(most + 1))})
    counts: list[Place] = [(n, e(n)) for n in ts]
    frame = Frame.plot([(0, 0), *counts], SQUARE)
    canvas = Canvas(frame, ("t", r"\mathrm{ehr}(t)"), lattice=False)
    few = period if period and period <= len(COLOURS) else 0

    for i, residue in enumerate(range(few) if few else [t]):
        # Only the drawing is rounded: exact coefficients can have a million digits.
        scale = 2**20 * (high - low) ** 2
        coefficients = [Fraction(c * scale // 1, scale) for c in e.constituent(residue)]
        xs = [low + Fraction((high - low) * k, _CURVE_STEPS) for k in range(_CURVE_STEPS + 1)]
        curve = [(x, sum((c * x**n for n, c in enumerate(coefficients)), Fraction(0))) for x in xs]
        canvas.stroke(curve, COLOURS[i], 1.2, opacity=0.75)
    canvas.dots([place for place in counts if place[0] == t], "ink", "ring", 9)
    for r in range(few):
        canvas.dots(
            [place for place in counts if place[0] % few == r], COLOURS[r], _MARKERS[r], 3.8
        )
        label = rf"$t \equiv {r}$" if few > 1 else "the count"
        canvas.scene.legend.append(Key(label, COLOURS[r], _MARKERS[r]))
    if not few:
        canvas.dots(counts, "ink", radius=3.2)
        canvas.scene.legend.append(Key("the count", "ink", "disc"))
        canvas.scene.legend.append(Key("the constituent for $t$", COLOURS[0], "line"))
    canvas.scene.description = (
        f"The count against t, from {brief(low)} to {brief(high)}, on the curves of its "
        f"constituents. The point at t = {brief(t)} is circled."
    )
    return canvas.scene
