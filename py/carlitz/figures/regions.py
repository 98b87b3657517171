"""A region and its lattice points, drawn."""

from collections import defaultdict
from fractions import Fraction
from itertools import islice, pairwise

from carlitz.arithmetic.cones import Vector
from carlitz.arithmetic.digits import brief
from carlitz.figures import clipping
from carlitz.figures.axes import VISIBLE_SPACING
from carlitz.figures.canvas import LINKED_POINTS, MOST_POINTS, Canvas
from carlitz.figures.frame import Frame, Place
from carlitz.figures.scene import Colour, Key, Marker
from carlitz.geometry.columns import columns
from carlitz.geometry.intersection import clipped, tightened
from carlitz.geometry.lines import point_label
from carlitz.geometry.listing import lattice_points
from carlitz.geometry.region import Region
from carlitz.geometry.weighted import Weight, values_at

TOO_MANY = "There are too many lattice points to draw; this is the shape."
_NAMED_VERTICES = 8
_WEIGHTS: dict[int, tuple[str, Colour, Marker]] = {
    1: ("positive weight", "blue", "disc"),
    -1: ("negative weight", "red", "ring"),
    0: ("weight 0", "ink", "diamond"),
}


def landmarks(region: Region) -> list[Place]:
    """Points that a frame should show: the vertices, and a stretch of each ray."""
    vertices: list[Place] = list(region.vertices) or [(0, 0)]
    if not region.rays:
        return vertices
    xs, ys = zip(*vertices, strict=True)
    reach = max(max(xs) - min(xs), max(ys) - min(ys), 7)
    steps = [
        (Fraction(p, m), Fraction(q, m)) for p, q in region.rays for m in [max(abs(p), abs(q))]
    ]
    return vertices + [(x + reach * p, y + reach * q) for x, y in vertices for p, q in steps]


def describe(region: Region) -> str:
    if region.dimension < 0:
        return "the empty set"
    if region.contains_line:
        count = len(region.sides)
        kind = "line" if region.dimension == 1 else ("plane", "half-plane", "strip")[count]
        return f"a {kind} through {point_label(region.vertices[0])}"
    kind = ("point", "segment", "polygon")[region.dimension]
    named = ", ".join(map(point_label, region.vertices[:_NAMED_VERTICES]))
    if len(region.vertices) > _NAMED_VERTICES:
        named += f" and {len(region.vertices) - _NAMED_VERTICES:,} more"
    if region.rays:
        return f"a region with corners {named} and rays {', '.join(map(point_label, region.rays))}"
    return f"a {'' if region.convex else 'non-convex '}{kind} with vertices {named}"


def draw_outline(canvas: Canvas, region: Region, colour: Colour, opacity: float = 0.12) -> None:
    """Its area and its edges. What a strict inequality excludes is dashed."""
    vertices = region.vertices
    if region.dimension == 2 and not region.rays:
        canvas.fill(vertices, colour, opacity)
    elif region.dimension == 2:
        canvas.fill_where(region.half_planes(), colour, opacity)

    if region.contains_line:
        for i, vertex in enumerate(vertices if region.sides else ()):
            canvas.line(vertex, region.rays[0], colour, dashed=i in region.open_sides)
    elif region.rays:
        ends = (0, -1, 0), (-1, 0, len(region.sides) - 1)
        for corner, ray, side in ends:
            dashed = region.dimension == 2 and side in region.open_sides
            canvas.line(vertices[corner], region.rays[ray], colour, since=0, dashed=dashed)
    elif region.dimension == 0:
        canvas.dots(vertices, colour, "diamond", 3)
    elif region.dimension == 1:
        canvas.stroke(vertices, colour)

    if region.dimension == 2 and region.closed and not region.rays:
        canvas.stroke([*vertices, vertices[0]], colour)
    elif region.dimension == 2:
        for i, start, end in region.edges():
            canvas.stroke([start, end], colour, dashed=i in region.open_sides)
    if region.open_sides and region.dimension == 2:
        canvas.scene.legend.append(Key("excluded edge", colour, "dashed"))


def draw_points(canvas: Canvas, region: Region, colours: tuple[Colour, Colour]) -> None:
    """Interior points as discs, and boundary points as rings."""
    points = visible_points(canvas.frame, region)
    if points is None:
        canvas.scene.notes.append(TOO_MANY)
        return
    boundary = _on_boundary(region, points)
    canvas.lattice_points([p for p in points if p not in boundary], colours[0])
    canvas.lattice_points([p for p in points if p in boundary], colours[1], "ring")
    legend = Key("interior point", colours[0], "disc"), Key("boundary point", colours[1], "ring")
    canvas.scene.legend[:0] = legend


def draw_weighted(canvas: Canvas, region: Region, weight: Weight) -> None:
    """Each point with an area in proportion to its weight: a disc if positive, a ring if not."""
    points = visible_points(canvas.frame, region)
    if points is None:
        canvas.scene.notes.append(TOO_MANY)
        return
    values, scale = values_at(weight, points)
    largest = max(map(abs, values), default=0)
    full = min(10, max(3, canvas.frame.spacing() * 0.45))
    marks: dict[tuple[int, float], list[Vector]] = {}
    for point, value in zip(points, values, strict=True):
        radius = max(1.8, round(4 * full * (abs(value) / (largest or 1)) ** 0.5) / 4)
        marks.setdefault(((value > 0) - (value < 0), radius), []).append(point)
    for (sign, radius), alike in marks.items():
        _, colour, marker = _WEIGHTS[sign]
        if len(points) <= LINKED_POINTS:
            canvas.lattice_points(alike, colour, marker, enlarge=radius / canvas.radius)
        else:
            canvas.dots(alike, colour, marker, radius)
    signs = {sign for sign, _ in marks}
    canvas.scene.legend[:0] = [Key(*_WEIGHTS[sign]) for sign in _WEIGHTS if sign in signs]
    if largest:
        peak = brief(Fraction(max(values, key=abs), scale)).replace("-", "−")
        canvas.scene.notes.append(f"A mark’s area shows its weight; the largest stands for {peak}.")


def visible_points(frame: Frame, region: Region) -> list[Vector] | None:
    """Its lattice points in view, or None if there are too many."""
    spaced = frame.spacing() >= VISIBLE_SPACING
    region = tightened(region)
    in_view = not region.rays and (spaced or all(map(frame.shows, region.vertices)))
    if region.convex and not in_view:
        region = clipped(region, clipping.half_planes(frame.window))
    if not spaced:
        points = list(islice(lattice_points(region), MOST_POINTS + 1))
        return points if len(points) <= MOST_POINTS else None

    (left, right), (bottom, top) = frame.x.integers(), frame.y.integers()
    changes: dict[int, dict[int, int]] = {x: defaultdict(int) for x in range(left, right + 1)}
    for sign, start, stop, a, t, b in columns(region):
        for x in range(max(start, left), min(stop, right + 1)):
            changes[x][min(max((a * x + t) // b, bottom), top + 1)] -= sign
    points = []
    for x, column in changes.items():
        depth = 0
        for low, high in pairwise(sorted(column)):
            depth += column[low]
            if depth:
                points += [(x, y) for y in range(low, high)]
    return points


def _on_boundary(region: Region, points: list[Vector]) -> set[Vector]:
    if region.dimension < 2:
        return {p for p in points if region.place((Fraction(p[0]), Fraction(p[1]))) == 0}
    heights: dict[int, list[int]] = {}
    for x, y in points:
        heights.setdefault(x, []).append(y)
    found = set()
    for i, (a, b, c) in enumerate(region.sides):
        if b:
            on_line = [(x, -(a * x + c) // b) for x in heights if not (a * x + c) % b]
        else:
            on_line = [(-c // a, y) for y in heights.get(-c // a, ()) if not c % a]
        if on_line and not region.convex:  # its lines run on through its interior
            ends: list[Place] = [region.vertices[i], region.vertices[i + 1 - len(region.sides)]]
            low, high = sorted(ends)
            on_line = [point for point in on_line if low <= point <= high]
        found.update(on_line)
    return found
