"""What conditions say: linear forms that are compared with 0, joined by “and” and “or”."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple, TypeAlias

from carlitz.geometry.inequality import RelationKind
from carlitz.parsing.calls import Calls
from carlitz.parsing.operations import (
    Polynomial,
    Value,
    VariableProduct,
    add,
    multiply,
    negate,
    polynomial,
)


class Relation(NamedTuple):
    """The form is ≥ 0, > 0, = 0, or ≡ 0. Once it holds no call, it can be a ``Condition``."""

    form: Polynomial
    kind: RelationKind
    modulus: int = 0


class Junction(NamedTuple):
    word: Literal["and", "or"]
    parts: tuple["LogicalFormula", ...]


LogicalFormula: TypeAlias = Relation | Junction


class TooManySidesError(Exception):
    """A relation has more convex parts than were asked for."""


def joined(word: Literal["and", "or"], formulas: Iterable[LogicalFormula]) -> LogicalFormula:
    """With no “and” directly inside an “and”, and likewise for “or”."""
    parts = [part for formula in formulas for part in parts_of(word, formula)]
    return parts[0] if len(parts) == 1 else Junction(word, tuple(parts))


def parts_of(word: Literal["and", "or"], formula: LogicalFormula) -> tuple[LogicalFormula, ...]:
    return formula.parts if isinstance(formula, Junction) and formula.word == word else (formula,)


def compared(left: Value, sign: str, right: Value) -> LogicalFormula:
    """For one of <, <=, =, !=, >= and >."""
    if sign == "!=":
        return joined("or", (compared(left, side, right) for side in "<>"))
    form = polynomial(add(right, negate(left)) if "<" in sign else add(left, negate(right)))
    return Relation(form, "=" if sign == "=" else ">=" if "=" in sign else ">")


def negation(formula: LogicalFormula, calls: Calls) -> LogicalFormula:
    if isinstance(formula, Junction):
        word: Literal["and", "or"] = "or" if formula.word == "and" else "and"
        return joined(word, (negation(part, calls) for part in formula.parts))
    form, kind, modulus = formula
    if kind == "mod":
        return compared(calls.remainder(form, modulus), ">", {(): 0})
    return compared(form, {"=": "!=", ">=": "<", ">": "<="}[kind], {(): 0})


def relations_in(formula: LogicalFormula) -> Iterator[Relation]:
    if isinstance(formula, Relation):
        yield formula
    else:
        for part in formula.parts:
            yield from relations_in(part)


def substituted(form: Polynomial, term: VariableProduct, value: Polynomial) -> Polynomial:
    rest = {other: c for other, c in form.items() if other != term} or {(): 0}
    return polynomial(add(rest, multiply({(): form[term]}, value)))


def convex_parts(relation: Relation, calls: Calls, most: int) -> list[Relation] | None:
    """Relations with no maximum that together say the same, also of real points.

    So c − max(a, b) ≥ 0 gives two. None if there are no such relations.
    """
    form, kind, _ = relation
    if not calls.maxima_in(form):
        return [relation]
    if kind == "mod":
        return None
    forms = [form, polynomial(negate(form))] if kind == "=" else [form]
    kind = ">" if kind == ">" else ">="
    while maxima := [term for form in forms for term in calls.maxima_in(form)[-1:]]:
        term = calls.held_by(dict.fromkeys(maxima, 1))[-1]
        split: list[Polynomial] = []
        for form in forms:
            if not form.get(term):
                split.append(form)
            elif form[term] < 0:
                split += (substituted(form, term, x) for x in calls[term].arguments)
            elif not _always_holds(form, kind, calls):
                return None
            if len(split) > 2 * most:
                raise TooManySidesError
        if len(forms := _tightest(split)) > most:
            raise TooManySidesError
    return [Relation(form, kind) for form in forms]


def _always_holds(form: Polynomial, kind: RelationKind, calls: Calls) -> bool:
    """As 0 ≤ |x| does."""
    sizes = {(), *(term for term in calls.held_by(form) if calls[term].function == "abs")}
    positive = all(c > 0 and term in sizes for term, c in form.items() if c)
    return positive and (kind == ">=" or bool(form.get(())))


def _tightest(forms: list[Polynomial]) -> list[Polynomial]:
    """Of the forms that differ by a constant, the least."""
    least: dict[object, Polynomial] = {}
    for form in forms:
        slopes = frozenset((term, c) for term, c in form.items() if term and c)
        if form.get((), 0) <= least.get(slopes, form).get((), 0):
            least[slopes] = form
    return [*least.values()]
