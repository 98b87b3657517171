"""The part of the plane in view, and its map to pixels. It stays exact at any distance or zoom."""

from collections.abc import Iterable
from fractions import Fraction
from math import ceil, floor, log10
from typing import NamedTuple

from carlitz.arithmetic.cones import Point
from carlitz.arithmetic.digits import rational_text

Pixel = tuple[float, float]
Coordinate = Fraction | int
Place = tuple[Coordinate, Coordinate]

WIDE = 600, 450
PLOT = 600, 290
"""The size of a graph that goes with a view's first figure."""
_LEFT, _RIGHT, _TOP, _BOTTOM = 40, 12, 26, 40

# Past this ratio of the two scales, a figure is stretched to fill the frame.
_TRUE_SHAPE = 6
_SNAP_PIXELS = 5
_WHOLE_PIXELS = 13
_WHOLE_SHARE = Fraction(1, 5)
"""An integer attracts from this far, in pixels or in units, whichever is less."""
_SIMPLE_DENOMINATORS = (1, 2, 3, 4, 5, 6, 8, 10, 12)


class Window(NamedTuple):
    left: Fraction
    bottom: Fraction
    right: Fraction
    top: Fraction

    def text(self) -> str:
        return ",".join(map(rational_text, self))


def decade(x: Fraction) -> int:
    """⌊log₁₀ x⌋, for x > 0."""
    k = floor(log10(x.numerator) - log10(x.denominator))
    power = Fraction(10) ** k
    return k - 1 if power > x else k + 1 if 10 * power <= x else k


def round_step(least: Fraction) -> Fraction:
    """The first of 1, 2, 5, 10, 20, … and their tenths that is at least this."""
    power = Fraction(10) ** decade(least)
    return next(m * power for m in (1, 2, 5, 10) if m * power >= least)


class Axis:
    """An interval of numbers laid over an interval of pixels."""

    def __init__(self, low: Fraction, high: Fraction, start: int, end: int) -> None:
        self.low, self.high, self.start, self.end = low, high, start, end
        self.per_pixel = (high - low) / abs(end - start)
        scale = (end - start) / (high - low)
        self._slope = scale.numerator * low.denominator
        self._offset = scale.numerator * low.numerator
        self._unit = scale.denominator * low.denominator

    def pixel(self, x: Coordinate) -> float:
        top, bottom = x.as_integer_ratio()
        return self.start + (self._slope * top - self._offset * bottom) / (self._unit * bottom)

    def shows(self, x: Coordinate) -> bool:
        top, bottom = x.as_integer_ratio()
        reach = self.end - self.start
        moved = (self._slope * top - self._offset * bottom) * reach
        return 0 <= moved <= self._unit * bottom * reach * reach

    def number(self, pixel: float) -> Fraction:
        share = Fraction(round(4 * (pixel - self.start)), 4 * (self.end - self.start))
        return self.low + share * (self.high - self.low)

    def integers(self) -> tuple[int, int]:
        """The first and the last in view."""
        return ceil(self.low), floor(self.high)

    def snap(self, pixel: float) -> Fraction:
        """The simplest number in view within a few pixels. Integers attract from further off."""
        x = min(max(self.number(pixel), self.low), self.high)
        reach = _SNAP_PIXELS * self.per_pixel
        if reach < 1:
            pull = min(_WHOLE_PIXELS * self.per_pixel, _WHOLE_SHARE)
            if abs(round(x) - x) <= pull and self.shows(round(x)):
                return Fraction(round(x))
            for denominator in _SIMPLE_DENOMINATORS:
                near = Fraction(round(x * denominator), denominator)
                if abs(near - x) <= reach and self.shows(near):
                    return near
        step = round_step(reach)
        return min(max(round(x / step), ceil(self.low / step)), floor(self.high / step)) * step

    def step(self) -> Fraction:
        """How far one press of an arrow key moves a point."""
        least = 10 * self.per_pixel
        return Fraction(1, 2) if Fraction(1, 10) < least <= Fraction(1, 2) else round_step(least)


class Frame:
    """A window on the plane, in a figure of a given size."""

    def __init__(self, window: Window, size: tuple[int, int] = WIDE) -> None:
        self.window = window
        self.width, self.height = size
        self.x = Axis(window.left, window.right, _LEFT, self.width - _RIGHT)
        self.y = Axis(window.bottom, window.top, self.height - _BOTTOM, _TOP)

    @classmethod
    def around(cls, places: Iterable[Place], size: tuple[int, int] = WIDE) -> "Frame":
        """A frame for geometry: these points with a margin, in true shape where that shows them."""
        xs, ys = zip(*places, strict=True)
        extents = Fraction(max(xs) - min(xs)), Fraction(max(ys) - min(ys))
        pixels = size[0] - _LEFT - _RIGHT, size[1] - _TOP - _BOTTOM
        margin = min(Fraction(3, 2), 2 * max(extents)) or Fraction(4)
        scales = [max(e * 7 / 6, e + margin) / n for e, n in zip(extents, pixels, strict=True)]
        if max(scales) <= _TRUE_SHAPE * min(scales) or not all(extents) or max(extents) < 30:
            scales = [max(scales)] * 2
        bounds = []
        for values, scale, n in zip((xs, ys), scales, pixels, strict=True):
            unit = Fraction(10) ** (decade(scale) - 1)
            half = ceil(scale / unit) * unit * n / 2
            middle = round(Fraction(min(values) + max(values), 2) / unit) * unit
            bounds.append((middle - half, middle + half))
        (left, right), (bottom, top) = bounds
        return cls(Window(left, bottom, right, top), size)

    @classmethod
    def plot(cls, places: Iterable[Place], size: tuple[int, int] = WIDE) -> "Frame":
        """A frame for a graph, whose axes have unrelated scales."""
        bounds = []
        for values in zip(*places, strict=True):
            margin = Fraction(max(values) - min(values), 20) or Fraction(1)
            unit = round_step(margin / 100)
            ends = floor((min(values) - margin) / unit), ceil((max(values) + margin) / unit)
            bounds.append([end * unit for end in ends])
        (left, right), (bottom, top) = bounds
        return cls(Window(left, bottom, right, top), size)

    def pixel(self, place: Place) -> Pixel:
        return self.x.pixel(place[0]), self.y.pixel(place[1])

    def shows(self, place: Place) -> bool:
        return self.x.shows(place[0]) and self.y.shows(place[1])

    def snap(self, pixel: Pixel) -> Point:
        return self.x.snap(pixel[0]), self.y.snap(pixel[1])

    def spacing(self) -> float:
        """Pixels between neighbouring lattice points, up to 100."""
        return float(1 / max(self.x.per_pixel, self.y.per_pixel, Fraction(1, 100)))

    def moved(self, shift: Pixel, factor: Fraction, about: Pixel | None = None) -> Window:
        """The window after the picture is dragged by some pixels, and enlarged about a pixel."""
        bounds = []
        for i, axis in enumerate((self.x, self.y)):
            fixed = about[i] if about else (axis.start + axis.end) / 2
            size = (axis.high - axis.low) / factor
            low = axis.number(fixed + (axis.start - fixed) / factor - shift[i])
            unit = round_step(axis.per_pixel / factor / 4)
            bounds.append((round(low / unit) * unit, round(low / unit) * unit + size))
        (left, right), (bottom, top) = bounds
        return Window(left, bottom, right, top)
