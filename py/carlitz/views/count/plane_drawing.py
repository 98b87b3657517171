"""The solutions of a system in two of its variables, with the outlines that hold them."""

from collections.abc import Iterable, Sequence
from itertools import islice
from math import hypot

from carlitz.arithmetic.digits import brief
from carlitz.figures import markup, regions
from carlitz.figures.canvas import MOST_POINTS, Canvas
from carlitz.figures.frame import Frame, Pixel, Place
from carlitz.figures.scene import Colour, Key, Label, Scene
from carlitz.geometry.inequality import Condition, HalfPlane, Row, half_plane
from carlitz.geometry.intersection import intersection
from carlitz.geometry.region import Region
from carlitz.printing.conditions import boundary, letter
from carlitz.views.count.sketch import Coordinates, Sketch, sketch_notes

_NAMED_POINTS = 8
_NAMED_CASES = 4
_LABEL_LENGTH = 20
_HALF_HEIGHT = 7
_BESIDE = (0, -1), (0.8, -0.6), (-0.8, -0.6), (0, 1), (0.96, 0.28), (-0.96, 0.28)


class _Labels:
    """Sets small labels where they cover no edge and no other label, or leaves them out."""

    def __init__(self, canvas: Canvas, shapes: Sequence[Region]) -> None:
        self.canvas, frame = canvas, canvas.frame
        self.edges = {
            (case, i): (frame.pixel(p), frame.pixel(q))
            for case, region in enumerate(shapes)
            for i, p, q in (region.edges() if region.dimension == 2 else ())
            if frame.shows(p) and frame.shows(q)
        }
        self.boxes: list[tuple[float, float, float]] = []

    def put(self, text: str, colour: Colour, near: Pixel, directions: Iterable[Pixel]) -> None:
        """Beside a pixel, in the first of some directions of length 1 that has room."""
        length = len(markup.plain(text))
        half = 3.1 * length
        for dx, dy in directions if length <= _LABEL_LENGTH else ():
            reach = 6 + abs(dx) * half + abs(dy) * _HALF_HEIGHT
            x, y = near[0] + reach * dx, near[1] + reach * dy
            if self._has_room(x, y, half):
                self.boxes.append((x, y, half))
                self.canvas.scene.shapes.append(Label((x, y), text, colour, small=True))
                return

    def _has_room(self, x: float, y: float, half: float) -> bool:
        frame, high = self.canvas.frame, _HALF_HEIGHT
        return (
            frame.x.start + half < x < frame.width - half
            and frame.y.end < y < frame.y.start - high
            and all(
                abs(x - p) > half + other or abs(y - q) > 2 * high for p, q, other in self.boxes
            )
            and all(
                abs((x - p) * (s - q) - (y - q) * (r - p)) >= half * abs(s - q) + high * abs(r - p)
                or not (min(p, r) - half < x < max(p, r) + half)
                or not (min(q, s) - high < y < max(q, s) + high)
                for (p, q), (r, s) in self.edges.values()
            )
        )


def regions_at(sketch: Sketch, n: int) -> list[Region]:
    return [intersection([*_half_planes(outline, n)]) for outline in sketch.outlines]


def _half_planes(
    outline: Sequence[tuple[Row, Condition[int]]], n: int
) -> dict[HalfPlane, Condition[int]]:
    """The sides at n, each with the first condition that gives it."""
    planes: dict[HalfPlane, Condition[int]] = {}
    for (a, b, slope, constant), condition in outline:
        plane = half_plane(a, b, slope * n + constant, condition.relation == ">")
        planes.setdefault(plane, condition)
    return planes


def place_of(sketch: Sketch, values: Coordinates) -> Place:
    x, y, *_ = sketch.point(values)
    return x, y


def plane_frame(sketch: Sketch, endless: bool) -> Frame:
    """It holds the outlines at each sample. Where only floors end the solutions, it holds those."""
    places: list[Place] = []
    for n in sketch.samples:
        shapes = [region for region in regions_at(sketch, n) if region.vertices]
        if sketch.has_floors and any(region.rays for region in shapes):
            corners = [place_of(sketch, corner) for case in sketch.corners(n) for corner in case]
            places += corners
            shapes = [region for region in shapes if endless or not corners or not region.rays]
        places += [place for region in shapes for place in regions.landmarks(region)]
    return Frame.around(places or [(0, 0)])


def plane_scene(sketch: Sketch, n: int, count: int | float, frame: Frame) -> Scene:
    """The polygons at n with their sides named, and the solutions in them."""
    names = [sketch.letters[i + 1] for i in sketch.axes]
    across, up = (letter(name).latex if name.strip() else r"\," for name in names)
    canvas, shapes = Canvas(frame, (across, up)), regions_at(sketch, n)
    scene = canvas.scene
    for region in shapes:
        regions.draw_outline(canvas, region, "blue")
    scene.legend = [*dict.fromkeys(scene.legend)]
    labels = _Labels(canvas, shapes)
    if len(shapes) <= _NAMED_CASES:
        seams = _seams(shapes)
        _name_sides(labels, sketch, n, shapes, seams)
        if all((case, i) in seams for case, shape in enumerate(shapes) for i in shape.open_sides):
            scene.legend.clear()  # no edge is excluded from all the cases
    if count:
        with scene.spoiling():
            _draw_solutions(labels, sketch, n)
    scene.notes += sketch_notes(sketch, len(shapes))
    shown = " and ".join(filter(str.strip, names))
    within = regions.describe(shapes[0]) if len(shapes) == 1 else f"{len(shapes)} convex regions"
    scene.description = f"The solutions in {shown}, within {within}."
    return scene


def _draw_solutions(labels: _Labels, sketch: Sketch, n: int) -> None:
    canvas = labels.canvas
    left, bottom, right, top = canvas.frame.window
    found = list(islice(sketch.solutions(n, [(left, right), (bottom, top)]), MOST_POINTS + 1))
    if len(found) > MOST_POINTS:
        canvas.scene.notes.append("There are too many solutions to draw; this is the shape.")
        return
    places = [place_of(sketch, values) for values in found]
    canvas.dots(places, "blue", radius=max(canvas.radius, 3.2 if len(found) <= 60 else 0))
    named = len(sketch.names) > 2 and len(found) <= _NAMED_POINTS
    letters = ", ".join(letter(name).latex for name in sketch.names)
    canvas.scene.legend.insert(
        0, Key(f"solution $({letters})$" if named else "solution", "blue", "disc")
    )
    for values, place in zip(found, places, strict=True) if named else ():
        labels.put(
            f"$({', '.join(map(brief, values))})$", "ink", canvas.frame.pixel(place), _BESIDE
        )


def _seams(shapes: Sequence[Region]) -> set[tuple[int, int]]:
    """The edges, by case and side, whose middle only parts one case from another."""
    closed = [s._replace(open_sides=frozenset(), open_corners=frozenset()) for s in shapes]
    return {
        (case, i)
        for case, shape in enumerate(shapes)
        for i, p, q in (shape.edges() if shape.dimension == 2 and shapes[1:] else ())
        for middle in [((p[0] + q[0]) / 2, (p[1] + q[1]) / 2)]
        if sum(s.place(middle) >= 0 for s in closed) > 1
        and any(s.place(middle) >= 0 for s in shapes)
    }


def _name_sides(
    labels: _Labels, sketch: Sketch, n: int, shapes: Sequence[Region], seams: set[tuple[int, int]]
) -> None:
    conditions = [
        {plane[:3]: c for plane, c in reversed(_half_planes(outline, n).items())}
        for outline in sketch.outlines
    ]
    named = set()
    for (case, i), ((x0, y0), (x1, y1)) in labels.edges.items():
        if (length := hypot(x1 - x0, y1 - y0)) > 24 and (case, i) not in seams:
            condition = conditions[case][half_plane(*shapes[case].sides[i])[:3]]
            if (text := f"${boundary(condition, sketch.letters)}$") not in named:
                named.add(text)
                dx, dy = (y0 - y1) / length, (x1 - x0) / length
                labels.put(text, "blue", ((x0 + x1) / 2, (y0 + y1) / 2), [(dx, dy), (-dx, -dy)])
