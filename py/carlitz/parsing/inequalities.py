"""Half-planes: a system in two variables, or rows of coefficients."""

import re
from collections.abc import Iterable, Set
from fractions import Fraction
from math import ceil, floor
from typing import Any

from carlitz.checks import limits
from carlitz.checks.reporting import blame, quote, warn
from carlitz.errors import InputError
from carlitz.geometry.inequality import Condition, HalfPlane
from carlitz.parsing.calls import Calls
from carlitz.parsing.conditions import TypedConditions, condition_items, is_condition
from carlitz.parsing.floats import is_decimal, looks_rounded, meant_fractions
from carlitz.parsing.lists import too_many
from carlitz.parsing.names import AXES
from carlitz.parsing.numbers import as_rational
from carlitz.parsing.objects import first_items
from carlitz.parsing.plain_systems import plain_system
from carlitz.parsing.relations import (
    Junction,
    LogicalFormula,
    Relation,
    TooManySidesError,
    compared,
    convex_parts,
    joined,
)
from carlitz.parsing.rows import condition_in, condition_of, conditions_text

_OTHER_LETTER = re.compile("[a-wz]")

Axes = tuple[str, str]
"""The names of the horizontal and the vertical variable."""


def as_half_planes(
    value: object, name: str | None, constant_first: bool = False
) -> list[HalfPlane]:
    """Half-planes from text, or from a list of texts or of rows (a, b, c) for ax + by + c ≥ 0.

    >>> inequalities_text(as_half_planes("0 <= y < x/5", "inequalities"))
    'y >= 0, x - 5y > 0'
    """
    with blame(name):
        items = condition_items(value, "inequalities")
        text = items[0] if len(items) == 1 and isinstance(items[0], str) else ""
        if text and not _OTHER_LETTER.search(text) and (plain := plain_system(text, ("x", "y"))):
            return half_planes(plain.conditions)
        rows = [_row(item, constant_first) for item in items if not is_condition(item)]
        typed = TypedConditions(filter(is_condition, items))
        conditions = [condition for condition, _ in rows]
        axes, variables = _axes(typed)
        for statement, formula in typed.read(variables):
            with blame(None, f"in {quote(statement)}"):
                sides = _sides(formula, typed.calls, 2 * limits.VERTICES - len(conditions))
                conditions += (condition_in(side, [(x,) for x in axes]) for side in sides)
        planes = half_planes(conditions)
    if name:
        typed.warn(name, variables, axes, conditions)
    if name and (meant := meant_fractions(z for _, decimals in rows for z in decimals)):
        warn(looks_rounded(meant), name)
    return planes


def _sides(formula: LogicalFormula, calls: Calls, most: int) -> list[Relation]:
    """The linear relations that a formula is made of, if it describes a convex set."""
    sides: list[Relation] = []
    ahead = [formula]
    while ahead:
        part = ahead.pop()
        if isinstance(part, Junction) and part.word == "and":
            ahead += reversed(part.parts)
            continue
        try:
            found = convex_parts(part, calls, most) if isinstance(part, Relation) else None
        except TooManySidesError:
            raise too_many("inequalities") from None
        if found is None:
            raise InputError(
                "in general such a set is not convex: a polygon takes no “or”, no ≠, no absolute "
                "value or maximum that is bounded from below, and no minimum bounded from above; "
                "“count” takes them"
            )
        sides += (side for side in found if not calls.held_by(side.form))
        ahead += (_without_floor(side, calls) for side in found if calls.held_by(side.form))
        if len(sides) + len(ahead) > most:
            raise too_many("inequalities")
    return sides


def _without_floor(relation: Relation, calls: Calls) -> LogicalFormula:
    """⌊e⌋ ≥ c says e ≥ ⌈c⌉, and ⌊e⌋ ≤ c says e < ⌊c⌋ + 1. Any other floor makes a staircase."""
    form, kind, _ = relation
    term, *others = (term for term, c in form.items() if term and c)
    if others or kind == "mod":
        raise InputError(
            "a remainder, or a floor beside a variable, describes no polygon; “count” takes it"
        )
    (x,), c = calls[term].arguments, Fraction(-form.get((), 0), form[term])
    low, high = (floor(c) + 1, ceil(c)) if kind == ">" else (ceil(c), floor(c) + 1)
    bounds = compared(x, ">=", Fraction(low)), compared(x, "<", Fraction(high))
    return joined("and", bounds) if kind == "=" else bounds[form[term] < 0]


def half_planes(conditions: Iterable[Condition[int]]) -> list[HalfPlane]:
    """Those of conditions in two variables."""
    planes = []
    for (a, b, c), relation, _ in conditions:
        if relation == "mod":
            raise InputError("a congruence does not describe a polygon; “count” takes it")
        planes.append(HalfPlane(a, b, c, relation == ">"))
        if relation == "=":
            planes.append(HalfPlane(-a, -b, -c))
    if len(planes) > 2 * limits.VERTICES:
        raise too_many("inequalities")
    return planes


def axes_of(value: object) -> Axes:
    """The names of the variables of inequalities that ``as_half_planes`` reads."""
    return _axes(TypedConditions(filter(is_condition, condition_items(value, "inequalities"))))[0]


def inequalities_text(planes: Iterable[HalfPlane], axes: Axes = ("x", "y")) -> str:
    """Text that ``as_half_planes`` reads back. Opposite pairs become equations."""
    remaining = dict.fromkeys(planes)
    written = []
    for plane in list(remaining):
        if plane not in remaining:
            continue
        a, b, c, strict = plane
        condition = Condition((a, b, c), ">" if strict else ">=")
        opposite = HalfPlane(-a, -b, -c)
        if not strict and opposite != plane and opposite in remaining:
            del remaining[opposite]
            condition = condition._replace(relation="=")
        written.append(condition)
    return conditions_text(written, axes, declare=axes != ("x", "y"))


def _axes(conditions: TypedConditions) -> tuple[Axes, dict[str, str]]:
    """The two axes, and the axis of each name. Unless a set declares its order, x comes first."""
    names = conditions.variables
    lowered = {name.lower() for name in names}
    if conditions.ordered in ([], ["x", "y"]) and lowered <= AXES.keys():
        if {"y", "x2"} <= {token.lower() for token in conditions.tokens}:
            raise InputError("“x2” stands beside y; name the variables x and y, or x1 and x2")
        axes = ("x1", "x2") if lowered and lowered <= {"x1", "x2"} else ("x", "y")
        return axes, {name: axes[AXES[name.lower()]] for name in names}
    if len(names) > 2:
        raise InputError(
            f"a polygon has two variables, but here are {len(names)}: {quote(', '.join(names))}; "
            "“count” takes more, and a parameter"
        )
    if len(names) == len(conditions.ordered) == 1:
        raise InputError("a polygon has two variables, and this set has one; “count” takes it")
    if not conditions.ordered:
        names = sorted(names, key=lambda name: name != "x")
    first, second, *_ = *names, "x" if names == ["y"] else "y"
    return (first, second), {name: name for name in names}


def _row(item: Any, constant_first: bool) -> tuple[Condition[int], list[Fraction]]:
    """The condition of a row, and the entries that were given as decimals."""
    if isinstance(item, HalfPlane):
        return condition_of(item[:3], ">" if item.strict else ">="), []
    cells = [] if isinstance(item, Set) else first_items(item, 4) or []
    if len(cells) != 3:
        raise InputError("expected text such as “3x + 5y <= 17”, or a row (a, b, c)")
    from_sage = hasattr(item, "is_equation")  # a side of a Polyhedron
    if constant_first or from_sage:
        cells = cells[1:] + cells[:1]
    row = [as_rational(cell, None, limits.GEOMETRY_DIGITS) for cell in cells]
    condition = condition_of(row, "=" if from_sage and item.is_equation() else ">=")
    return condition, [z for cell, z in zip(cells, row, strict=True) if is_decimal(cell)]
