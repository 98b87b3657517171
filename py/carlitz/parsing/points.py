"""Points, from text or from any of Python's kinds of list."""

from collections.abc import Iterable, Set

from carlitz import limits
from carlitz.arithmetic.cones import Point, Vector
from carlitz.arithmetic.digits import rational_text
from carlitz.errors import InputError
from carlitz.parsing.lists import first_items, items_of
from carlitz.parsing.numbers import as_rational
from carlitz.parsing.point_layout import coordinate_texts


def as_points(value: object, name: str | None) -> list[Point]:
    """Points from text, or from any iterable of pairs of numbers.

    >>> points_text(as_points("0,0; 3.5,0; 1,5/3", "vertices"))
    '(0, 0), (7/2, 0), (1, 5/3)'
    """
    try:
        rows = coordinate_texts(value) if isinstance(value, str) else _rows(value)
    except InputError as error:
        raise InputError(error.reason, name) from None
    points = []
    try:
        for row in rows:
            points.append(_point(row))
    except InputError as error:
        raise InputError(f"point {len(points) + 1}: {error.reason}", name) from None
    return points


def points_text(points: Iterable[Point | Vector]) -> str:
    """Text that ``as_points`` reads back."""
    return ", ".join(f"({rational_text(x)}, {rational_text(y)})" for x, y in points)


def _rows(value: object) -> list[object]:
    rows = items_of(value, "points")
    if len(rows) > 3 and isinstance(value, (set, frozenset)):
        raise InputError("a set keeps no order of its points; pass a list")
    return rows


def _point(row: object) -> Point:
    if type(row) is not tuple:
        if isinstance(row, str):
            found = coordinate_texts(row)
            row = found[0] if len(found) == 1 else None
        elif not isinstance(row, Set):
            row = tuple(first_items(row, 3) or ())
    if not isinstance(row, tuple) or len(row) != 2:
        raise InputError("expected two coordinates, as in (1, 5/3)")
    digits = limits.GEOMETRY_DIGITS
    return as_rational(row[0], None, digits), as_rational(row[1], None, digits)
