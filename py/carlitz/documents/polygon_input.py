"""A polygon as parameters, and the editing of its vertices: shared by two views."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache, partial
from typing import NamedTuple

from carlitz.arithmetic.cones import Point
from carlitz.documents.content import Download
from carlitz.documents.declaration import Editing, Handle, Parameter, Values
from carlitz.errors import InputError, Remedy
from carlitz.geometry.simplicity import SelfIntersectionError
from carlitz.limits import VERTICES
from carlitz.parsing.inequalities import Axes, named_half_planes
from carlitz.parsing.points import as_points, points_text
from carlitz.polygon import Polygon
from carlitz.shape import region_of

_MOST_HANDLES = 60
_FIELDS = ("vertices", "rays", "inequalities")


class Typed(NamedTuple):
    """A polygon, its vertices in the order they were given, and remarks on how it was read."""

    polygon: Polygon
    vertices: list[Point]
    notes: list[str]


def parameters(default: str, bounded: bool = False) -> tuple[Parameter, ...]:
    """A view of ``bounded`` polygons has no field for rays, but takes them to say why not."""
    rays = Parameter("rays", "Rays", "", "unbounded directions, such as (2,1)", "range", "vertices")
    return (
        Parameter(
            "vertices",
            "Vertices",
            default,
            "in boundary order, such as (0,0), (7/2,0), (1,5/3)",
            "list",
            "vertices",
        ),
        rays._replace(kind="hidden") if bounded else rays,
        Parameter(
            "inequalities",
            "or inequalities",
            "",
            "such as x >= 0, y >= 0, 3x + 5y < 17",
            "list",
            "inequalities",
        ),
    )


def read(values: Values) -> Typed:
    return _read(*(values[name].strip() for name in _FIELDS))[0]


def variables(values: Values) -> Axes:
    """The names of the horizontal and the vertical variable."""
    return _read(*(values[name].strip() for name in _FIELDS))[1]


@lru_cache(maxsize=2)  # a document asks for the polygon, and then for its handles
def _read(vertices: str, rays: str, inequalities: str) -> tuple[Typed, Axes]:
    if inequalities and (vertices or rays):
        raise InputError("give vertices or inequalities, not both", "inequalities")
    if rays and not vertices:
        raise InputError("rays need a vertex to start from", "vertices")
    if not (inequalities or vertices):
        raise InputError("give some vertices, or some inequalities", "vertices")
    try:
        return _build(vertices, rays, inequalities)
    except InputError as error:
        from carlitz.reading import looks_like_file, read_text

        if error.remedy or rays or not looks_like_file(inequalities or vertices):
            raise
    try:
        reading = read_text(inequalities or vertices)
        typed, axes = _build(*(reading.parameters.get(name, "") for name in _FIELDS))
    except InputError as error:
        field = "inequalities" if inequalities else "vertices"
        raise InputError(error.reason, field, error.remedy) from None
    return typed._replace(notes=[f"Read as {reading.description}.", *typed.notes]), axes


@lru_cache(maxsize=2)  # a drag reads the old vertices, and the new ones, several times over
def _points(vertices: str) -> tuple[Point, ...]:
    return tuple(as_points(vertices, "vertices"))


def _build(vertices: str, rays: str, inequalities: str) -> tuple[Typed, Axes]:
    if inequalities:
        planes, axes = named_half_planes(inequalities, "inequalities")
        polygon = Polygon.from_inequalities(planes if len(planes) <= VERTICES else inequalities)
        notes = [] if axes == ("x", "y") else ["{} is horizontal and {} is vertical.".format(*axes)]
        return Typed(polygon, list(polygon.vertices), notes), axes
    points = list(_points(vertices))
    try:
        return Typed(Polygon(points, rays or ()), points, []), ("x", "y")
    except SelfIntersectionError as error:
        hull = {"vertices": points_text(Polygon.hull(points).vertices)}
        reason = error.reason.replace(" (Polygon.hull)", "")
        raise InputError(reason, "vertices", Remedy("Use the convex hull", hull)) from None


def downloads(polygon: Polygon) -> dict[str, Download]:
    """The polygon in other programs' formats."""

    def lines(format: str) -> Iterator[str]:
        from carlitz.writing import polygon_text

        yield polygon_text(polygon, format)

    files = {"latte": ("latte", "LattE"), "ine": ("cdd", "cdd"), "in": ("normaliz", "Normaliz")}
    return {
        f"polygon.{suffix}": Download(f"{program} file", partial(lines, format))
        for suffix, (format, program) in (files.items() if region_of(polygon).convex else ())
    }


def _editable(values: Values) -> tuple[list[Point], Values]:
    """The movable vertices, and what else must change when they are written back."""
    try:  # a boundary that crosses itself can still be mended by hand
        if points := list(_points(values["vertices"].strip())):
            return points, {}
    except InputError:
        pass
    typed = read(values)
    region = region_of(typed.polygon)
    if not region.closed or region.contains_line:
        return [], {}
    return list(typed.vertices), {"rays": points_text(region.rays), "inequalities": ""}


def _handles(values: Values) -> list[Handle]:
    points = _editable(values)[0]
    changed = ("vertices", "inequalities") if values["inequalities"].strip() else ("vertices",)
    return [
        Handle(f"Vertex {i}", point, changed)
        for i, point in enumerate(points if len(points) <= _MOST_HANDLES else (), start=1)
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
