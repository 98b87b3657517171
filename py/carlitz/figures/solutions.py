"""The solutions of a system in two of its variables, and their number against the parameter."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import islice
from math import hypot, inf

from carlitz.arithmetic.digits import brief
from carlitz.figures import clipping, markup, regions
from carlitz.figures.canvas import MOST_POINTS, Canvas
from carlitz.figures.frame import SQUARE, Frame, Pixel, Place
from carlitz.figures.scene import Colour, Key, Label, Marker, Scene
from carlitz.formulas.conditions import boundary, interval, letter
from carlitz.geometry.lines import half_plane
from carlitz.geometry.region import Region
from carlitz.systems.parametric import Parametric
from carlitz.systems.projection import Projection

_STYLES: tuple[tuple[Colour, Marker], ...] = (
    ("purple", "disc"),
    ("green", "square"),
    ("orange", "diamond"),
    ("red", "triangle"),
    ("blue", "box"),
)
_NAMED_POINTS = 8
_LABEL_LENGTH = 20
_PLOTTED = 100


class _Labels:
    """Sets small labels where they fit, and leaves out those that would cover another."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.boxes: list[tuple[float, float, float]] = []

    def put(self, text: str, colour: Colour, near: Pixel, away: Pixel) -> None:
        """Beside a pixel, in a direction of length 1."""
        length, frame = len(markup.plain(text)), self.canvas.frame
        half = 3.1 * length
        reach = 6 + abs(away[0]) * half + abs(away[1]) * 7
        x, y = near[0] + reach * away[0], near[1] + reach * away[1]
        inside = (
            frame.x.start + half < x < frame.width - half and frame.y.end < y < frame.y.start - 6
        )
        clear = all(abs(x - p) > half + other or abs(y - q) > 14 for p, q, other in self.boxes)
        if length <= _LABEL_LENGTH and inside and clear:
            self.boxes.append((x, y, half))
            self.canvas.scene.shapes.append(Label((x, y), text, colour, small=True))


def solution_scene(seen: Projection, n: int, frame: Frame) -> Scene:
    """The polygon at n with its sides named, and the solutions in it."""
    names = seen.system.variables[1:]
    across, up = (letter(names[i]).latex if i < len(names) else r"\," for i in seen.axes)
    canvas, region = Canvas(frame, (across, up)), seen.region(n)
    regions.draw_outline(canvas, region, "blue")
    found = list(islice(seen.solutions(n, clipping.bounds(frame.window)), MOST_POINTS + 1))
    labels = _Labels(canvas)
    letters = ", ".join(letter(name).latex for name in names)
    if len(found) > MOST_POINTS:
        canvas.scene.notes.append("There are too many solutions to draw; this is the shape.")
    else:
        radius = max(canvas.radius, 4.0 if len(found) <= 30 else 0)
        canvas.dots(map(seen.point, found), "blue", radius=radius)
        named = len(names) > 2 and len(found) <= _NAMED_POINTS
        canvas.scene.legend.insert(
            0, Key(f"solution $({letters})$" if named else "solution", "blue", "disc")
        )
        for values in found if named else ():
            text = f"$({', '.join(map(brief, values))})$"
            labels.put(text, "ink", frame.pixel(seen.point(values)), (0.4, -0.9))
    if region.dimension == 2:
        _name_sides(labels, seen, n, region)
    others = [f"${letter(name).latex}$" for i, name in enumerate(names) if i not in seen.axes]
    if others and region.dimension >= 0:
        canvas.scene.notes.append(
            f"The equations give {', '.join(others)} from ${across}$ and ${up}$."
        )
    shown = " and ".join(names[i] for i in seen.axes if i < len(names))
    canvas.scene.description = f"The solutions in {shown}, within {regions.describe(region)}."
    return canvas.scene


def _name_sides(labels: _Labels, seen: Projection, n: int, region: Region) -> None:
    frame = labels.canvas.frame
    places = {plane[:3]: i for i, plane in reversed(seen.half_planes(n).items())}
    for i, start, end in region.edges():
        (x0, y0), (x1, y1) = (
            frame.pixel(p) if frame.shows(p) else (inf, inf) for p in (start, end)
        )
        if 24 < (length := hypot(x1 - x0, y1 - y0)) < inf:
            condition = seen.system.conditions[places[half_plane(*region.sides[i])[:3]]]
            text = f"${boundary(condition, seen.system.variables)}$"
            outward = (y0 - y1) / length, (x1 - x0) / length
            labels.put(text, "blue", ((x0 + x1) / 2, (y0 + y1) / 2), outward)


def piece_styles(f: Parametric) -> list[tuple[Colour, Marker]]:
    """Grey for the pieces with no solutions."""
    styles: list[tuple[Colour, Marker]] = []
    for _, _, form in f.stretches:
        used = sum(colour != "grey" for colour, _ in styles)
        styles.append(_STYLES[used % len(_STYLES)] if form.terms else ("grey", "disc"))
    return styles


def pieces_plot(f: Parametric, name: str, ends: Sequence[int], at: int) -> Scene:
    """The counts between two n, in the colours of their pieces."""
    low, high, step = min(*ends, at), max(*ends, at), f.plane.drift[0]
    if high - low <= _PLOTTED:
        ns = [*range(low, high + 1)]
    else:
        # Counting with very many or very long sides is slow, so that gets fewer dots.
        most = _PLOTTED // 2 if sum(len(form.terms) for _, _, form in f.stretches) < 400 else 8
        spread = (low + (high - low) * i // most for i in range(most + 1))
        ns = sorted({at, *(max(n - (n - f.plane.origin[0]) % step, low) for n in spread)})
    counts = {n: f(n) for n in ns}
    top = max([1, *(count for count in counts.values() if isinstance(count, int))])
    places: list[Place] = [(n, c if isinstance(c, int) else top) for n, c in counts.items()]
    frame, n = Frame.plot([(low, 0), (high, top)], SQUARE), letter(name)
    canvas = Canvas(frame, (n.latex, f"f({n.latex})"), lattice=False)
    canvas.dots([place for place in places if place[0] == at], "ink", "ring", 8)
    radius = 3.4 if len(ns) <= 45 else 2.4
    for (first, last), (colour, marker) in zip(f.intervals, piece_styles(f), strict=True):
        if isinstance(first, int):
            canvas.line((first - Fraction(1, 2), 0), (0, 1), "grey", 1, dashed=True)
        canvas.dots(
            [place for place in places if first <= place[0] <= last], colour, marker, radius
        )
        bounds = interval(n, first, last).latex
        if colour != "grey" and 0 < len(bounds) < 50 and len(f.intervals) <= len(_STYLES) + 2:
            canvas.scene.legend.append(Key(f"${bounds}$", colour, marker))
    if inf in counts.values():
        canvas.scene.notes.append("Here the height 1 stands for infinitely many.")
    canvas.scene.description = (
        f"The number of solutions against {name}, from {brief(low)} to {brief(high)}. Dashed lines "
        f"part its pieces, and the point at {name} = {brief(at)} is circled."
    )
    return canvas.scene
