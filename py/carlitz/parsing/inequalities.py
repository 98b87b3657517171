"""Linear inequalities in x and y, as people write them."""

from collections.abc import Iterable, Iterator, Set
from typing import Any

from carlitz import limits
from carlitz.arithmetic.digits import integer_text, longer_than
from carlitz.errors import InputError, blame, quote
from carlitz.geometry.lines import HalfPlane, half_plane
from carlitz.parsing import operations
from carlitz.parsing.grammar import Parser
from carlitz.parsing.lists import first_items, too_many
from carlitz.parsing.numbers import as_rational
from carlitz.parsing.statements import statements

# Each relation, as the signs with which "left − right" is at least 0.
_SIDES = {
    **dict.fromkeys(["<=", "=<", "<"], (-1,)),
    **dict.fromkeys([">=", "=>", ">"], (1,)),
    **dict.fromkeys(["=", "=="], (1, -1)),
}


def as_half_planes(value: object, name: str | None) -> list[HalfPlane]:
    """Half-planes from text, or from a list of texts or of rows (a, b, c) for ax + by + c ≥ 0.

    >>> inequalities_text(as_half_planes("0 <= y < x/5", "inequalities"))
    'y >= 0, x - 5y > 0'
    """
    with blame(name):
        items = [value] if isinstance(value, str) else first_items(value, limits.VERTICES + 1)
        if items is None:
            raise InputError(f"expected inequalities, not {type(value).__name__}")
        if len(items) > limits.VERTICES:
            raise too_many("inequalities")
        planes = []
        for item in items:
            for plane in _half_planes(item):
                planes.append(require_size(plane))
                if len(planes) > 2 * limits.VERTICES:
                    raise too_many("inequalities")
    return planes


def require_size(plane: HalfPlane) -> HalfPlane:
    if any(longer_than(n, limits.GEOMETRY_DIGITS) for n in plane[:3]):
        raise operations.too_long(limits.GEOMETRY_DIGITS)
    return plane


def inequalities_text(planes: Iterable[HalfPlane]) -> str:
    """Text that ``as_half_planes`` reads back. Opposite pairs become equations."""
    remaining = dict.fromkeys(planes)
    written = []
    for plane in list(remaining):
        if plane not in remaining:
            continue
        a, b, c, strict = plane
        opposite = HalfPlane(-a, -b, -c)
        relation = ">" if strict else ">="
        if (a, b) < (0, 0):
            a, b, c, relation = -a, -b, -c, relation.replace(">", "<")
        if not strict and opposite != plane and opposite in remaining:
            del remaining[opposite]
            relation = "="
        terms = [
            f"{'-' if n < 0 else '+'} {'' if abs(n) == 1 else integer_text(abs(n))}{variable}"
            for n, variable in ((a, "x"), (b, "y"))
            if n
        ]
        written.append(f"{' '.join(terms)[2:] or 0} {relation} {integer_text(-c)}")
    return ", ".join(written) or "0 >= 0"


def _half_planes(item: Any) -> Iterator[HalfPlane]:
    if isinstance(item, HalfPlane):
        yield half_plane(*item)
    elif isinstance(item, str):
        for statement in statements(item):
            with blame(None, f"in {quote(statement)}"):
                planes = _chain(Parser(statement, variables=True))
            yield from planes
    elif hasattr(item, "rel_op"):  # a SymPy relation
        if any(atom.is_Float for atom in item.atoms()):
            raise InputError("a SymPy Float is not exact; use Rational, or text such as “x/3 < 1”")
        yield from _half_planes(f"{item.lhs} {item.rel_op} {item.rhs}")
    else:
        row = [] if isinstance(item, Set) else first_items(item, 4) or []
        if len(row) != 3:
            raise InputError("expected text such as “3x + 5y <= 17”, or a row (a, b, c)")
        a, b, c = (as_rational(entry, None, limits.GEOMETRY_DIGITS) for entry in row)
        yield half_plane(a, b, c)


def _chain(parser: Parser) -> list[HalfPlane]:
    left = parser.sum()
    if parser.peek() == "!=":
        raise InputError("≠ does not describe a convex set; use < or >")
    if not parser.peek():
        raise InputError("a relation such as <=, > or = is missing")
    planes = []
    while parser.peek() in _SIDES:
        relation = parser.take()
        right = parser.sum()
        a, b, c = operations.linear(operations.add(left, operations.negate(right)))
        strict = relation in ("<", ">")
        planes += [half_plane(s * a, s * b, s * c, strict) for s in _SIDES[relation]]
        left = right
    parser.finish()
    return planes
