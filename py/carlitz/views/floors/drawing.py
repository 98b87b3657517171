"""The lattice points under a line, after each shear and flip of Euclid's algorithm."""

from collections.abc import Callable
from fractions import Fraction

from carlitz.arithmetic.cones import Vector
from carlitz.arithmetic.digits import brief
from carlitz.arithmetic.floor_sums import Picture
from carlitz.figures.axes import VISIBLE_SPACING
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import Coordinate, Frame, Place, Window
from carlitz.figures.scene import Colour, Key, Marker, Scene, Stroke
from carlitz.geometry.inequality import HalfPlane, half_plane

_BAR_PIXELS = 4
_DESCRIPTIONS = {
    "start": ".",
    "shear": ", sheared to a slope below 1. The former axis is dashed.",
    "flip": ", flipped so that the former rows are the columns.",
}


def tip(picture: Picture, k: int) -> Vector:
    """The point of a column that is furthest from the axis. It is tied to the column's term."""
    height = picture.height(k)
    return k, height + (height < 0)


def columns(picture: Picture, shift: Fraction, window: Window | None) -> Scene:
    """``shift`` is the line's height at 0, which the picture may know only to within 1/b."""
    n, slope = picture.n, Fraction(picture.a, picture.b)
    frame = Frame(window) if window else _frame(picture, slope, shift)
    drawing = _Drawing(frame, n)
    drawing.shade(slope, shift, "blue", "red")
    drawing.line((0, shift), (picture.b, picture.a), "ink", 1.5)
    if picture.move == "start":
        drawing.scene.legend.append(Key("$y = (ak + t)/b$", "ink", "line"))
    with drawing.scene.spoiling():
        _draw_points(drawing, picture)
    drawing.scene.description = (
        f"{brief(n)} columns of lattice points between the horizontal axis and a line"
        + _DESCRIPTIONS[picture.move]
    )
    return drawing.scene


def _draw_points(drawing: "_Drawing", picture: Picture) -> None:
    n = picture.n
    ends = [picture.height(0), picture.height(n - 1)] if n else [0]
    if max(ends) > 0:
        drawing.key("the columns" if picture.move == "start" else "to count", "blue")
    if picture.move == "shear":
        _sheared(drawing, picture)
    else:
        drawing.runs(range(n), lambda k: (1, picture.height(k)), "blue")
        drawing.runs(range(n), lambda k: (picture.height(k) + 1, 0), "red")
    if picture.move == "flip":
        drawing.runs(range(n - 1, n), lambda k: (1, picture.height(k)), "green")
        drawing.key("former bottom row", "green")
    if min(ends) < 0:
        drawing.key("counted as $-1$", "red")
    if picture.move == "start" and drawing.dotted:
        left, right = drawing.frame.x.integers()
        ks = range(max(left, 0), min(right + 1, n))
        drawing.lattice_points((tip(picture, k) for k in ks if picture.height(k) > 0), "blue")
        below = (tip(picture, k) for k in ks if picture.height(k) < 0)
        drawing.lattice_points(below, "red", "box", enlarge=1.3)


def _sheared(drawing: "_Drawing", picture: Picture) -> None:
    """The former axis is now y = −qk − o. Points between the two axes have changed sides."""
    _, n, a, t, b, (q, o) = picture
    drawing.shade(-q, -o, "red", "orange")
    drawing.line((0, -o), (1, -q), "grey", 1.2, dashed=True)
    drawing.runs(range(n), lambda k: (1 - q * k - o, 0), "orange")
    drawing.runs(range(n), lambda k: (1, -q * k - o), "red")
    if (rows := picture.height(n - 1)) > 0:

        def row(y: int) -> Vector:
            return -((t - b * y) // a), n - 1

        drawing.runs(range(2, rows + 1), row, "blue", across=True)
        drawing.runs(range(1, 2), row, "green", across=True)
        drawing.key("bottom row", "green")
    if max(o, q * (n - 1) + o) > 0:
        drawing.key("counted", "orange")
    if min(o, q * (n - 1) + o) < 0:
        drawing.key("counted as $-1$", "red")
    drawing.scene.legend.append(Key("former axis", "grey", "dashed"))


def _frame(picture: Picture, slope: Fraction, shift: Fraction) -> Frame:
    n = picture.n
    places: list[Place] = [(0, 0), (n, 0), (0, shift), (n, slope * n + shift)]
    if picture.move == "shear":
        # A steep shear would leave no room for the rest, so only its nearer points are shown.
        (q, o), reach = picture.shear, max(2 * n, 12)
        places += [(k, max(-reach, min(reach, -q * k - o))) for k in (0, n)]
    return Frame.around(places)


class _Drawing(Canvas):
    """Points are drawn as dots where they fit, and else as bars, or as an area alone."""

    def __init__(self, frame: Frame, n: int) -> None:
        super().__init__(frame, ("k", "y"))
        self.n = n
        self.dotted = frame.spacing() >= VISIBLE_SPACING

    def key(self, text: str, colour: Colour) -> None:
        plain: Marker = "box" if colour == "red" else "disc"
        sample = plain if self.dotted else "line" if colour == "green" else "area"
        self.scene.legend.append(Key(text, colour, sample))

    def shade(self, slope: Coordinate, shift: Coordinate, above: Colour, below: Colour) -> None:
        """Fill between the axis and a line, over 0 ≤ k ≤ n."""
        strip = HalfPlane(1, 0, 0), HalfPlane(-1, 0, self.n)
        for side, colour in (1, above), (-1, below):
            if max(side * shift, side * (slope * self.n + shift)) > 0:
                under = half_plane(side * slope, -side, side * shift)
                planes = [*strip, HalfPlane(0, side, 0), under]
                self.fill_where(planes, colour, 0.08 if self.dotted else 0.2)

    def runs(
        self, indices: range, ends: Callable[[int], Vector], colour: Colour, across: bool = False
    ) -> None:
        """Columns of lattice points from one end to the other; or rows, if ``across``."""
        turn = -1 if across else 1
        index_axis, run_axis = (self.frame.x, self.frame.y)[::turn]
        (first, last), (low, high) = index_axis.integers(), run_axis.integers()
        first, last = max(first, indices.start), min(last, indices.stop - 1)
        if last > first and index_axis.per_pixel * _BAR_PIXELS > 1:
            return

        def place(i: int, j: int) -> Vector:
            return (j, i) if across else (i, j)

        spans = [(i, max(ends(i)[0], low), min(ends(i)[1], high)) for i in range(first, last + 1)]
        bars = [[self.frame.pixel(place(i, j)) for j in (p, q)] for i, p, q in spans if p < q]
        if bars and not (self.dotted and colour == "red"):
            self.scene.shapes.append(Stroke(bars, colour, 2, opacity=0.45 if self.dotted else 0.8))
        if self.dotted:
            points = [place(i, j) for i, p, q in spans for j in range(p, q + 1)]
            if colour == "red":
                self.dots(points, colour, "box", self.radius * 1.3)
            else:
                self.dots(points, colour)
