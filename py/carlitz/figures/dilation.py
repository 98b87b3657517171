"""A dilated polygon, and the graph of its counts less their leading term."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from carlitz.arithmetic.digits import brief
from carlitz.arithmetic.polynomials import polynomial_value
from carlitz.ehrhart.dilates import Constituent, DilateSum, Rational
from carlitz.ehrhart.weighted import WeightedFunction
from carlitz.figures import regions
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import WIDE, Frame, Place, Window, round_step
from carlitz.figures.scene import Colour, Key, Marker, Scene
from carlitz.geometry.counting import dilated
from carlitz.geometry.region import Region
from carlitz.geometry.weighted import Weight

COLOURS: tuple[Colour, ...] = ("purple", "green", "red", "blue", "orange", "ink")
_MARKERS: tuple[Marker, ...] = ("disc", "square", "triangle", "diamond", "ring", "box")
_PLOT = 380, WIDE[1]
_CURVE_STEPS = 32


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
    canvas = Canvas(Frame(Window(*(factor * z for z in window))), names)
    shape = dilated(region, factor)
    regions.draw_outline(canvas, shape, "blue")
    inset = factor != 1 and region.dimension == 2 and all(map(canvas.frame.shows, region.vertices))
    if inset:
        canvas.fill(region.vertices, "ink", 0.12)
        canvas.stroke([*region.vertices, region.vertices[0]], "ink", 1)
    if weight is not None and t > 0:
        regions.draw_weighted(canvas, shape, weight)
    else:
        regions.draw_points(canvas, shape, ("blue", "orange"))
    scene = canvas.scene
    scene.legend.append(Key(_dilate_name(factor), "blue", "area"))
    if inset:
        scene.legend.append(Key("$P$", "ink", "area"))
    scene.description = f"The dilate by {brief(factor)}: {regions.describe(shape)}."
    scene.frame = Frame(window)
    return scene


def _dilate_name(factor: Rational) -> str:
    text = brief(factor)
    if len(text) > 8:
        return "$|t|P$"
    return "$P$" if factor == 1 else f"${text}P$" if factor.denominator == 1 else f"$({text})P$"


def _window_around(region: Region) -> Window:
    """With margins in proportion: P may be far smaller than a square of the lattice."""
    places = regions.landmarks(region)
    extent = max(max(values) - min(values) for values in zip(*places, strict=True))
    unit = round_step(Fraction(extent, 100)) if extent else Fraction(1, 4)
    frame = Frame.around((x / unit, y / unit) for x, y in places)
    return Window(*(unit * z for z in frame.window))


def count_plot(
    e: DilateSum,
    values: Mapping[Rational, Rational],
    t: Rational,
    period: int | None,
    constituents: Sequence[Constituent],
) -> Scene:
    """The values less their leading term, on the curves of some constituents.

    Those are either all the constituents, which then colour the values, or the one that serves t.
    """
    top, low, high = e.degree + 2, min(values), max(values)
    # Only the drawing is rounded: exact coefficients can have a million digits.
    scale = 2**30 * (max(-low, high) // 1 + 1) ** top

    def rounded(x: Fraction) -> Fraction:
        return Fraction(x.numerator * scale // x.denominator, scale)

    leading = rounded(e.leading)
    places: list[Place] = [(n, value - leading * n**top) for n, value in sorted(values.items())]
    near_origin = [(0, 0)] if low <= 1 and high >= -1 else []
    heights = [y for _, y in places]
    level = [(low, heights[0] + 1)] if max(heights) - min(heights) < Fraction(1, 10**6) else []
    frame = Frame.plot([*places, *near_origin, *level], _PLOT)
    weighted = isinstance(e, WeightedFunction)
    less = f" - c_{{{top}}}t^{{{top}}}" if weighted else r" - \mathrm{area}\cdot{t}^2"
    title = r"\mathrm{ehr}(t)" + (less if e.leading else "")
    far = not frame.y.shows(0)  # such an axis is measured from a point, and needs a short name
    canvas = Canvas(frame, ("t", "E" if far else title), lattice=False, whole=(True, False))
    if far:
        canvas.scene.notes.insert(0, f"$E = {title}$.")
    legend = canvas.scene.legend
    if weighted and e.leading:
        canvas.scene.notes.append(f"$c_{{{top}}}$ is the leading coefficient.")

    if period and 2 < period <= high - low:
        for start in range(low // (2 * period) * 2 * period, high // 1 + 1, 2 * period):
            left, right = start - Fraction(1, 2), start + period - Fraction(1, 2)
            canvas.fill_where([(1, 0, -left), (-1, 0, right)], "grey", 0.09)
        legend.append(Key("one period", "grey", "area"))
    whole = [place for place in places if place[0].denominator == 1]
    canvas.stroke(whole, "grey", 0.9, opacity=0.8)

    steps = _CURVE_STEPS if top > 2 else 1
    left, right = frame.window.left, frame.window.right
    xs = [left + (right - left) * k / steps for k in range(steps + 1)]
    for colour, constituent in zip(COLOURS, constituents, strict=False):
        lower = list(map(rounded, constituent[:top]))
        canvas.stroke([(x, polynomial_value(lower, x)) for x in xs], colour, 1.1, opacity=0.6)

    chosen, keys = [place for place in places if place[0] == t], []
    canvas.dots(chosen, "ink", "ring", 9)
    if period == len(constituents) and t.denominator == 1:
        for r in range(period):
            canvas.dots([p for p in whole if p[0] % period == r], COLOURS[r], _MARKERS[r], 4.2)
            keys.append(
                Key(rf"$t \equiv {r}$" if period > 1 else "each $t$", COLOURS[r], _MARKERS[r])
            )
    else:
        canvas.dots(whole, "ink", radius=3.2)
        keys += [Key("the constituent for $t$", COLOURS[0], "line") for _ in constituents]
    legend[:0] = keys
    canvas.dots([place for place in chosen if place not in whole], "ink", radius=3.2)
    canvas.scene.description = (
        f"The value less its leading term against t, from {brief(low)} to {brief(high)}, with "
        f"the curves of constituents. The point at t = {brief(t)} is circled."
    )
    return canvas.scene
