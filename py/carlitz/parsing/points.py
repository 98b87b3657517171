"""Points, from text, from any kind of list, or from another library's polygon."""

import re
from collections.abc import Iterable, Set
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from carlitz.arithmetic.cones import Point, Vector
from carlitz.arithmetic.digits import rational_text
from carlitz.checks import limits
from carlitz.checks.reporting import blame, quote
from carlitz.errors import InputError
from carlitz.geometry.boundary import convex_hull
from carlitz.parsing.floats import is_decimal, meant_fractions
from carlitz.parsing.lists import bracketed, items_of, split
from carlitz.parsing.numbers import as_rational, warn_of_brackets
from carlitz.parsing.objects import HOLES, first_items, geo_points, is_frame, library
from carlitz.parsing.point_layout import NO_VERTEX, coordinate_texts
from carlitz.parsing.tokens import normalise

_ASSIGNED = re.compile(
    r"\A[\s$]*(?:[A-Z]|(?i:p|vertices|verts|points|pts|poly(?:gon)?|triangle))[0-9]? *:?= *"
    r"(?=[\w.\\ ]{0,40}[(\[{])"
)
_CALL = re.compile(
    r"\\?(?:\w+\.)*(?:polygon|triangle"
    r"|(conv|conv(?:ex)?[ _]?hull(?:mesh|region)?|hull|polyhedron|(?:lattice)?polytope)(?: of)?)",
    re.IGNORECASE,
)
_MAY_CALL = re.compile("(?i)conv|hull|poly|triangle")
_WKT_HOLE = re.compile(r"\s*POLYGON *\(\([^()]*\) *, *\(")
_SIZE = re.compile(r"\s*[0-9]+[ \t]+2[ \t\r]*\n")
_KEYWORD = re.compile(r"([a-z_]+) *=(.*)", re.DOTALL)
_RATIONAL = "(0|-?[1-9][0-9]{0,17})(?:/([1-9][0-9]{0,17}))?"
_PLAIN_POINT = re.compile(rf"\({_RATIONAL}, {_RATIONAL}\)")
_PLAIN_LIST = re.compile(f"{_PLAIN_POINT.pattern}(?:, {_PLAIN_POINT.pattern}){{0,99}}")


class Generators(NamedTuple):
    """Points in boundary order, or if ``hull`` in any order; and rays that came with them.

    ``rounded`` has the decimals that look rounded, each with its fraction. The first point may be
    ``sized``: the line “m 2” above m more.
    """

    points: list[Point]
    rays: list[Point]
    hull: bool
    rounded: dict[Fraction, Fraction]
    sized: bool


def as_generators(value: object, name: str | None, noun: str = "point") -> Generators:
    """All that a value says of a polygon. A message calls each pair by the ``noun``.

    >>> as_generators("conv{(0,0), (1,0)} + cone{(0,1)}", "vertices")[1:3]
    ([(Fraction(0, 1), Fraction(1, 1))], True)
    """
    if isinstance(value, Generators):
        return value
    if isinstance(value, str) and _PLAIN_LIST.fullmatch(value):  # as each step of a drag writes it
        return Generators([*map(_plain_point, _PLAIN_POINT.findall(value))], [], False, {}, False)
    try:
        rows, rays, lines, hull = (
            _written(value, noun) if isinstance(value, str) else _held(value, noun)
        )
        decimals: list[Fraction] = []
        points = _points(rows, noun, decimals)
        directions = _points(rays + lines, "ray", []) if rays or lines else []
    except InputError as error:
        raise InputError(error.reason, name) from None
    if name and isinstance(value, str) and ("[" in value or "{" in value):
        warn_of_brackets((cell for row in rows + rays + lines for cell in row), value, name)
    if lines:
        directions += [(-x, -y) for x, y in directions[len(rays) :]]
    sized = isinstance(value, str) and _SIZE.match(value) and points[0][0] == len(points) - 1 > 2
    meant = meant_fractions(decimals) if decimals else {}
    return Generators(points, directions, hull, meant, bool(sized))


def as_points(value: object, name: str | None, noun: str = "point") -> list[Point]:
    """Points in their order; of a hull, its corners.

    >>> points_text(as_points("0,0; 3.5,0; 1,5/3", "vertices"))
    '(0, 0), (7/2, 0), (1, 5/3)'
    """
    given = as_generators(value, name, noun)
    if given.rays:
        raise InputError(f"expected {noun}s alone, with no rays", name)
    return list(convex_hull(given.points).vertices) if given.hull else given.points


def as_point(value: object, name: str | None) -> Point:
    """One point."""
    with blame(name):
        return _point(value, [])


def points_text(points: Iterable[Point | Vector]) -> str:
    """Text that ``as_points`` reads back."""
    return ", ".join(f"({rational_text(x)}, {rational_text(y)})" for x, y in points)


@lru_cache(maxsize=128)
def _plain_point(numbers: tuple[str, str, str, str]) -> Point:
    p, q, r, s = numbers
    return Fraction(int(p), int(q or 1)), Fraction(int(r), int(s or 1))


# The rows of the points, the rays and the lines, and whether the hull is meant.
_Rows = tuple[list[Any], list[Any], list[Any], bool]


def _written(text: str, noun: str) -> _Rows:
    """A list, or a call: conv(…), conv{…} + cone{…} or Polyhedron(vertices=…, rays=…)."""
    text = _ASSIGNED.sub("", text)
    if _WKT_HOLE.match(text):
        raise InputError(HOLES)
    gaps, contents = bracketed(normalise(text)) if _MAY_CALL.search(text, 0, 60) else ([""], [])
    call, rest = _CALL.fullmatch(gaps[0]), [gap.replace(" ", "") for gap in gaps[1:]]
    if call and call[1] and rest == ["+cone", ""]:
        return coordinate_texts(contents[0]), coordinate_texts(contents[1]), [], True
    if not call or rest != [""]:
        return coordinate_texts(text, noun), [], [], False
    points, rays, lines = map(coordinate_texts, _arguments(contents[0]))
    if not points and (rays or lines):  # a cone, with its apex at the origin
        points = [("0", "0")]
    return points, rays, lines, bool(call[1])


def _arguments(text: str) -> list[str]:
    """The vertices, the rays and the lines of a call."""
    arguments: dict[str, list[str]] = {"vertices": [], "rays": [], "lines": []}
    for part in split(text, ",") if "=" in text else [text]:
        keyword = _KEYWORD.fullmatch(part)
        if not keyword or len(keyword[1]) == 1:  # a letter labels a point
            arguments["vertices"].append(part)
        elif keyword[1] in arguments:
            arguments[keyword[1]].append(keyword[2])
        elif keyword[1] not in ("base_ring", "backend"):
            raise InputError(f"{quote(keyword[1])} is not read here; give vertices, rays and lines")
    return [",".join(parts) for parts in arguments.values()]


def _held(value: Any, noun: str) -> _Rows:
    if type(value) not in (list, tuple):
        if hasattr(value, "Vrepresentation"):  # Sage's Polyhedron
            value = value.Vrepresentation()
        elif library(value) == "sage" and hasattr(value, "lattice_dim"):  # its LatticePolytope
            return items_of(value.vertices(), "points"), [], [], True
        elif library(value) == "sympy":
            value = value.points if "Segment" in type(value).__name__ else value
            value = getattr(value, "vertices", value)
        elif (points := geo_points(value)) is not None:
            value = points
        elif is_frame(value):
            value = _coordinate_columns(value)
    rows: list[Any] = items_of(value, f"{noun}s")
    if len(rows) > 3 and isinstance(value, (set, frozenset)):
        raise InputError(f"a set keeps no order of its {noun}s; pass a list")
    if rows and hasattr(rows[0], "is_vertex"):  # Sage lists them in no order around the boundary
        return _sorted_by_kind(rows)
    return rows, [], [], False


def _sorted_by_kind(rows: list[Any]) -> _Rows:
    rays, lines = ([r for r in rows if getattr(r, kind, bool)()] for kind in ("is_ray", "is_line"))
    points = [row for row in rows if all(row is not other for other in rays + lines)]
    return (points, rays, lines, True) if points else (rows, [], [], False)


def _coordinate_columns(frame: Any) -> Any:
    names = {str(name).strip().lower(): name for name in frame.columns}
    if len(names) < len(frame.columns):
        raise InputError("two columns of the data frame have one name")
    if {"x", "y"} <= names.keys() and "z" not in names:
        return frame[[names["x"], names["y"]]]
    if len(names) != 2:
        raise InputError(
            f"the data frame has the columns {quote(', '.join(names))}; choose two, as in "
            'frame[["x", "y"]]'
        )
    return frame


def _cells(row: object) -> list[Any]:
    if isinstance(row, Set):
        return []
    if type(row) is not list:
        found = coordinate_texts(row) if isinstance(row, str) else geo_points(row)
        if found is not None:
            row = found[0] if len(found) == 1 else ()
    return first_items(row, 3) or []


def _points(rows: list[Any], noun: str, decimals: list[Fraction]) -> list[Point]:
    points: list[Point] = []
    try:
        for row in rows:
            points.append(_point(row, decimals))
    except InputError as error:
        raise InputError(f"{noun} {len(points) + 1}: {error.reason}") from None
    return points


def _point(row: Any, decimals: list[Fraction]) -> Point:
    """The point. Its coordinates that were given as decimals are added to ``decimals``."""
    cells = row if type(row) is tuple else _cells(row)
    if len(cells) != 2:
        raise InputError("expected two coordinates, as in (1, 5/3)")
    (x, y), digits = cells, limits.GEOMETRY_DIGITS
    if type(x) in (list, tuple) and type(y) in (list, tuple):
        raise InputError(f"this is {NO_VERTEX}")
    point = as_rational(x, None, digits), as_rational(y, None, digits)
    if point[0] is not x or point[1] is not y:  # a fraction is handed back as it came
        decimals += (point[i] for i in (0, 1) if is_decimal(cells[i]))
    return point
