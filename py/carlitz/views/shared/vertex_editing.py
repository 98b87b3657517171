"""Moving, adding and removing the vertices of a typed polygon."""

from contextlib import suppress
from fractions import Fraction

from carlitz.arithmetic.cones import Point
from carlitz.errors import InputError
from carlitz.geometry.region_holder import region_of
from carlitz.parsing.points import points_text
from carlitz.views.framework.declaration import Editing, Handle, Values
from carlitz.views.shared.polygon_input import MOST_HANDLES, generators, read


def _editable(values: Values) -> tuple[list[Point], Values]:
    """The movable vertices, and what else must change when they are written back."""
    with suppress(InputError):  # a boundary that crosses itself can still be mended by hand
        given = generators(values["vertices"].strip())
        if given.points and not (given.hull or given.rays):
            return list(given.points), {}
    typed = read(values)
    region = region_of(typed.polygon)
    if not region.closed or region.contains_line:
        return [], {}
    return list(typed.vertices), {"rays": points_text(region.rays), "inequalities": ""}


def vertex_key(point: Point) -> str:
    """What ties the handle at a vertex to terms, and to what is drawn while it is pointed at."""
    (p, q), (r, s) = point[0].as_integer_ratio(), point[1].as_integer_ratio()
    return f"vertex{hash((2 * p, q, 2 * r, s))}"  # doubled, as −1 and −2 have the same hash


def _handles(values: Values) -> list[Handle]:
    points = _editable(values)[0]
    changed = ("vertices", "inequalities") if values["inequalities"].strip() else ("vertices",)
    return [
        Handle(f"Vertex {i}", point, changed, key=vertex_key(point))
        for i, point in enumerate(points if len(points) <= MOST_HANDLES else (), start=1)
    ]


def _move(values: Values, handle: int, point: Point) -> Values:
    points, changes = _editable(values)
    points[handle] = point
    return {**changes, "vertices": points_text(points)}


def _add(values: Values, after: int | None, point: Point | None) -> tuple[Values, int]:
    points, changes = _editable(values)
    if not points:
        raise InputError("this region is given by its inequalities; edit those")
    edges = list(zip(points, points[1:] + points[:1], strict=True))
    if point is not None:
        after = min(range(len(edges)), key=lambda i: _distance(point, *edges[i]))
    elif after is None or after >= len(edges):
        after = max(
            range(len(edges)), key=lambda i: _distance(edges[i][0], edges[i][1], edges[i][1])
        )
    (x0, y0), (x1, y1) = edges[after]
    middle = ((x0 + x1) / 2, (y0 + y1) / 2) if len(points) > 1 else (x0 + 1, y0)
    points.insert(after + 1, point or middle)
    return {**changes, "vertices": points_text(points)}, after + 1


def _distance(point: Point, start: Point, end: Point) -> Fraction:
    """The square of the distance from a point to a segment."""
    x, y, p, q = point[0] - start[0], point[1] - start[1], end[0] - start[0], end[1] - start[1]
    share = min(max((x * p + y * q) / (p * p + q * q), Fraction(0)), Fraction(1)) if p or q else p
    return (x - share * p) ** 2 + (y - share * q) ** 2


def _remove(values: Values, handle: int) -> Values:
    points, changes = _editable(values)
    if len(points) > 1:
        del points[handle]
    return {**changes, "vertices": points_text(points)}


EDITING = Editing(_handles, _move, _add, _remove)
