"""Drawing a scene in the exact coordinates of the plane."""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from functools import cache
from itertools import pairwise
from math import hypot

from carlitz.arithmetic.cones import Vector
from carlitz.figures import clipping
from carlitz.figures.axes import background
from carlitz.figures.frame import Coordinate, Frame, Pixel, Place
from carlitz.figures.scene import Area, Colour, Dots, Label, Link, Marker, Scene, Stroke
from carlitz.geometry.inequality import HalfPlane, half_plane

MOST_POINTS = 600
"""Of one kind, when they are not thinned out by the lattice being visible."""

LINKED_POINTS = 200
"""Up to this many can be pointed at, to light their terms."""


def point_key(point: Vector, prefix: str = "") -> str:
    """What ties a lattice point to its term. Only points in view need tell one another apart."""
    return f"{prefix}{point[0] % 10**9}_{point[1] % 10**9}"


class Canvas:
    def __init__(
        self,
        frame: Frame,
        names: tuple[str, str] = ("x", "y"),
        lattice: bool = True,
        whole: tuple[bool, bool] = (True, True),
    ) -> None:
        self.frame = frame
        axes = background(frame.window, (frame.width, frame.height), names, lattice, whole)
        self.scene = Scene(frame, shapes=list(axes.shapes), notes=list(axes.notes))

    @property
    def radius(self) -> float:
        """The size of a marked lattice point."""
        return round(min(4.5, max(2.0, self.frame.spacing() / 4.5)), 1)

    def when_lit(self, key: str, draw: Callable[["Canvas"], None]) -> None:
        """Draw something more while a term, a dot or a handle with this key is pointed at.

        ``draw`` is called only for the page, and not during a drag.
        """

        def overlay() -> Scene:
            sheet = copy(self)
            sheet.scene = Scene(self.frame)
            draw(sheet)
            return sheet.scene

        self.scene.overlays[key] = overlay

    def fill(self, ring: Sequence[Place], colour: Colour, opacity: float) -> None:
        if not all(map(self.frame.shows, ring)):
            ring = clipping.clip_polygon(ring, clipping.half_planes(self.frame.window))
        if len(ring) > 2:
            self.scene.shapes.append(Area(list(map(self.frame.pixel, ring)), colour, opacity))

    def fill_where(self, planes: Iterable[HalfPlane], colour: Colour, opacity: float) -> None:
        """Fill an intersection of half-planes."""
        ring = clipping.clip_polygon(clipping.corners(self.frame.window), planes)
        self.fill(ring, colour, opacity)

    def fill_cone(self, apex: Place, g: Place, h: Place, colour: Colour, opacity: float) -> None:
        sign = 1 if g[0] * h[1] > g[1] * h[0] else -1
        normals = (-sign * g[1], sign * g[0]), (sign * h[1], -sign * h[0])
        planes = [half_plane(a, b, -a * apex[0] - b * apex[1]) for a, b in normals]
        self.fill_where(planes, colour, opacity)

    def stroke(
        self,
        places: Sequence[Place],
        colour: Colour,
        width: float = 1.8,
        *,
        dashed: bool = False,
        opacity: float = 1,
        inset: float = 0,
    ) -> None:
        """A path. ``inset`` moves a segment some pixels to its left, off a line that it shares."""
        if all(map(self.frame.shows, places)):
            paths = [list(places)]
        else:
            paths = [
                clipping.clip_line(self.frame.window, p, (q[0] - p[0], q[1] - p[1]), 0, 1)
                for p, q in pairwise(places)
                if p != q
            ]
        pixels = [_inset(list(map(self.frame.pixel, path)), inset) for path in paths if path]
        if pixels:
            self.scene.shapes.append(Stroke(pixels, colour, width, dashed, opacity))

    def line(
        self,
        start: Place,
        step: Place,
        colour: Colour,
        width: float = 1.8,
        *,
        since: Coordinate | None = None,
        dashed: bool = False,
        opacity: float = 1,
    ) -> None:
        """A whole line; or a ray, if ``since`` is 0."""
        if ends := clipping.clip_line(self.frame.window, start, step, since, None):
            self.stroke(ends, colour, width, dashed=dashed, opacity=opacity)

    def dots(
        self, places: Iterable[Place], colour: Colour, marker: Marker = "disc", radius: float = 0
    ) -> None:
        centres = [self.frame.pixel(place) for place in places if self.frame.shows(place)]
        if centres:
            self.scene.shapes.append(Dots(centres, colour, marker, radius or self.radius))

    def link(self, places: Iterable[Place], links: Iterable[Link]) -> None:
        """Let points that are drawn tell their values."""
        for place, link in zip(places, links, strict=True):
            if self.frame.shows(place):
                self.scene.links.append((self.frame.pixel(place), link))

    def lattice_points(
        self,
        points: Iterable[Vector],
        colour: Colour,
        marker: Marker = "disc",
        *,
        prefix: str = "",
        enlarge: float = 1,
    ) -> None:
        """Mark lattice points, each tied to the term with its key."""
        (left, right), (bottom, top) = self.frame.x.integers(), self.frame.y.integers()
        shown = [(x, y) for x, y in points if left <= x <= right and bottom <= y <= top]
        keys = (
            [point_key(point, prefix) for point in shown] if len(shown) <= LINKED_POINTS else None
        )
        if shown:
            across, up = cache(self.frame.x.pixel), cache(self.frame.y.pixel)
            centres = [(across(x), up(y)) for x, y in shown]
            self.scene.shapes.append(Dots(centres, colour, marker, self.radius * enlarge, keys))

    def label(self, place: Place, text: str, colour: Colour, shift: Pixel = (0, 0)) -> None:
        """Text at a point, or extending away from it after a ``shift`` in pixels.

        If anything is drawn there, before or afterwards, it takes the nearest place that is clear.
        """
        if self.frame.shows(place):
            x, y = self.frame.pixel(place)
            label = Label((x + shift[0], y + shift[1]), text, colour, about=(x, y))
            if shift[0]:
                label = label._replace(anchor="start" if shift[0] > 0 else "end")
            self.scene.shapes.append(label)

    def parallelogram(
        self, apex: Place, g: Place, h: Place, colour: Colour, open_along_h: bool = False
    ) -> None:
        """apex + [0, 1)·g + [0, 1)·h, with its open edges dashed.

        With ``open_along_h`` it is apex + (0, 1]·g + [0, 1)·h.
        """
        (x, y), (p, q), (r, s) = apex, g, h
        ring = [apex, (x + p, y + q), (x + p + r, y + q + s), (x + r, y + s)]
        self.fill(ring, colour, 0.2)
        self.stroke(ring[:2], colour, 1.4)
        self.stroke(ring[1:3], colour, 1.4, dashed=not open_along_h)
        self.stroke(ring[2:], colour, 1.4, dashed=True)
        if open_along_h:
            inset = 3.5 if p * s > q * r else -3.5
            self.stroke([ring[3], apex], colour, 1.1, dashed=True, inset=inset)
        else:
            self.stroke([ring[3], apex], colour, 1.4)


def _inset(path: list[Pixel], distance: float) -> list[Pixel]:
    (x0, y0), (x1, y1) = path[0], path[-1]
    length = hypot(x1 - x0, y1 - y0)
    if not distance or not length:
        return path
    return [(x + distance * (y1 - y0) / length, y - distance * (x1 - x0) / length) for x, y in path]
