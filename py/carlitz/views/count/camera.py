"""A parallel projection of space onto the figure, and what convex bodies hide from it."""

from collections.abc import Sequence
from math import cos, hypot, radians, sin

from carlitz.errors import InputError
from carlitz.figures.frame import WIDE, Pixel
from carlitz.parsing.numbers import as_integer
from carlitz.views.count.solid import Body, Facet, Triple

Angles = tuple[int, int]
"""A longitude and a latitude, in degrees."""

HalfSpace = tuple[float, float, float, float]
"""(a, b, c, d) for ax + by + cz + d > 0: a ``Row`` in floats, which only hides lines."""

_MARGIN = 24
_TINY = 1e-7
_FIRST_ANGLES = 25, 20
_DEGREES_PER_PIXEL = 0.5


def read_angles(text: str) -> Angles:
    if not text.strip():
        return _FIRST_ANGLES
    angles = [as_integer(part, "angles") for part in text.split(",", 2)]
    if len(angles) != 2 or abs(angles[1]) > 90:
        raise InputError("expected longitude,latitude, with a latitude from -90 to 90", "angles")
    return angles[0] % 360, angles[1]


def turned(text: str, shift: Pixel) -> str:
    """The angles after a drag, which the near side of the solid follows.

    >>> turned("10,80", (40, 40))
    '350,90'
    """
    (longitude, latitude), (dx, dy) = read_angles(text), shift
    latitude += round(dy * _DEGREES_PER_PIXEL)
    return f"{(longitude - round(dx * _DEGREES_PER_PIXEL)) % 360},{max(-90, min(latitude, 90))}"


def dot(v: Sequence[float], w: Sequence[float]) -> float:
    return v[0] * w[0] + v[1] * w[1] + v[2] * w[2]


class Camera:
    """It stands at a longitude and a latitude, in degrees, and keeps the third axis upright.

    The ``landmarks`` fill the figure, at a size that no change of longitude alters.
    """

    def __init__(self, longitude: float, latitude: float, landmarks: Sequence[Triple]) -> None:
        c, s = cos(radians(longitude)), sin(radians(longitude))
        level, tilt = cos(radians(latitude)), sin(radians(latitude))
        self.towards: Triple = level * c, level * s, tilt
        self._right, self._up = (-s, c, 0.0), (-tilt * c, -tilt * s, level)

        columns = zip(*landmarks, strict=True)
        x0, y0, _ = ((min(xs) + max(xs) + 2 * sum(xs) / len(xs)) / 4 for xs in columns)
        circles = [(hypot(x - x0, y - y0), z * level) for x, y, z in landmarks]
        top = max(z + r * abs(tilt) for r, z in circles)
        bottom = min(z - r * abs(tilt) for r, z in circles)
        widest = 2 * max(r for r, _ in circles)
        self.scale = min((WIDE[0] - 2 * _MARGIN) / widest, (WIDE[1] - 2 * _MARGIN) / (top - bottom))
        self._x = WIDE[0] / 2 - self.scale * dot(self._right, (x0, y0, 0))
        self._y = WIDE[1] / 2 + self.scale * (dot(self._up, (x0, y0, 0)) + (top + bottom) / 2)

    def pixel(self, p: Triple) -> Pixel:
        return self._x + self.scale * dot(self._right, p), self._y - self.scale * dot(self._up, p)

    def sees(self, facet: Facet) -> bool:
        return dot(facet.normal, self.towards) < _TINY

    def shadow(self, body: Body) -> list[HalfSpace]:
        """What a body hides: the points behind the facets in front, and within its contour."""

        def through(normal: Sequence[float], corner: int) -> HalfSpace:
            return normal[0], normal[1], normal[2], -dot(normal, body.corners[corner]) - _TINY

        bounds = [through(f.normal, min(f.corners)) for f in body.facets if self.sees(f)]
        for (corner, _), (f, g) in body.edges.items():
            if self.sees(f) != self.sees(g):
                p, q = (abs(dot(facet.normal, self.towards)) for facet in (f, g))
                along = [(q * a + p * b) / (p + q) for a, b in zip(f.normal, g.normal, strict=True)]
                bounds.append(through(along, corner))
        return bounds


def hides(shadow: Sequence[HalfSpace], point: Triple) -> bool:
    x, y, z = point
    return all(a * x + b * y + c * z + d > 0 for a, b, c, d in shadow)


def split(
    start: Triple, end: Triple, shadows: Sequence[Sequence[HalfSpace]]
) -> list[tuple[Triple, Triple, bool]]:
    """A segment in parts, each with whether it is hidden."""

    def at(t: float) -> Triple:
        x, y, z = (p + t * (q - p) for p, q in zip(start, end, strict=True))
        return x, y, z

    spans = []
    for shadow in shadows:
        first, last = 0.0, 1.0
        for bound in shadow:
            p, q = dot(bound, start) + bound[3], dot(bound, end) + bound[3]
            if p <= 0 and q <= 0:
                break
            if p <= 0:
                first = max(first, p / (p - q))
            elif q <= 0:
                last = min(last, p / (p - q))
        else:
            spans.append((first, last))
    parts, done = [], 0.0
    for first, last in sorted(spans):
        if last - max(first, done) > 1e-4:
            if first - done > 1e-4:
                parts.append((at(done), at(first), False))
            parts.append((at(max(first, done)), at(last), True))
            done = last
    return [*parts, (at(done), end, False)] if done < 1 - 1e-4 else parts
