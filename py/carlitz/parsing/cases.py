"""A formula as disjoint linear systems.

A floor q = ⌊e⌋ is one more variable, with q ≤ e < q + 1. A maximum has a case for the first of its
arguments that is largest, and “or” has a case for the first of its parts that holds. A case is
dropped as soon as it is seen to be empty.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count, islice

from carlitz.checks import limits
from carlitz.errors import InputError
from carlitz.geometry.inequality import Condition, negated
from carlitz.parsing.calls import Calls
from carlitz.parsing.operations import ONE, Polynomial, VariableProduct, add
from carlitz.parsing.relations import (
    LogicalFormula,
    Relation,
    TooManySidesError,
    compared,
    convex_parts,
    negation,
    substituted,
)
from carlitz.parsing.rows import condition_in
from carlitz.systems.budget import OverBudgetError, Work, budgeted, spend
from carlitz.systems.elimination import is_contradictory, without_last
from carlitz.systems.system import System

_SIDES = 16
"""A convex relation stays in one case if it has no more sides than this."""

_TOO_MANY = (
    "its absolute values, minima, maxima, “or” and ≠ split the system into too many cases; each "
    "of them may double the number, so leave some out by symmetry, as x < y does for x != y"
)


@dataclass
class _Case:
    """``columns`` are the variables and the floors met so far, so a later condition may be longer.

    ``largest`` has the argument that each maximum is here. ``waiting`` is still to be taken in.
    """

    columns: list[VariableProduct]
    waiting: list[LogicalFormula]
    conditions: list[Condition[int]] = field(default_factory=list)
    largest: dict[VariableProduct, Polynomial] = field(default_factory=dict)

    def branch(
        self, more: list[LogicalFormula], largest: dict[VariableProduct, Polynomial]
    ) -> "_Case":
        waiting = more + self.waiting
        return _Case(self.columns[:], waiting, self.conditions[:], self.largest | largest)

    def padded(self) -> list[Condition[int]]:
        zeros = (0,) * len(self.columns)
        return [
            Condition((*a, *zeros[len(a) :], c), relation, modulus)
            for (*a, c), relation, modulus in self.conditions
        ]


def linear_cases(
    formula: LogicalFormula, calls: Calls, variables: Sequence[str], parameters: int
) -> list[System]:
    """At least one system. The variables for its floors stand before the last ``parameters``."""
    found = []
    try:
        with budgeted():
            for case in _split(_Case([(name,) for name in variables], [formula]), calls):
                found.append(_system(case, variables, parameters))
                if len(found) > limits.CASES:
                    raise InputError(f"{_TOO_MANY} (the limit is {limits.CASES:,} cases)")
    except OverBudgetError:
        raise InputError(_TOO_MANY) from None
    up = (1,) * len(variables) + (0,)
    return found or [System(tuple(variables), (Condition(up, ">"), Condition(negated(up), ">")))]


def _split(whole: _Case, calls: Calls) -> Iterator[_Case]:
    """Depth first, and with no recursion, which Pyodide has little room for."""
    stack = [iter([whole])]
    while stack:
        if (case := next(stack[-1], None)) is None:
            stack.pop()
            continue
        _take_in(case, calls)
        if (case.waiting or case is not whole) and is_contradictory(case.padded()):
            continue
        if case.waiting:
            stack.append(_branches(case, case.waiting.pop(0), calls))
        else:
            yield case


def _take_in(case: _Case, calls: Calls) -> None:
    """Make conditions of all that needs no branching, and leave the rest waiting."""
    ahead, case.waiting = case.waiting[::-1], []
    while ahead:
        formula = ahead.pop()
        spend(Work.CASES, 10)
        if not isinstance(formula, Relation):
            if formula.word == "and":
                ahead += reversed(formula.parts)
            else:
                case.waiting.append(formula)
            continue
        form = formula.form
        while known := [term for term in calls.held_by(form) if term in case.largest]:
            spend(Work.CASES, 30 * len(form))
            form = substituted(form, known[-1], case.largest[known[-1]])
        relation = formula._replace(form=form)
        try:
            parts = convex_parts(relation, calls, 1 if case.largest else _SIDES)
        except TooManySidesError:
            parts = None
        if parts is None:
            spend(Work.CASES, 100 * len(form))
            case.waiting.append(relation)
        for part in parts or ():
            for floor in calls.held_by(part.form):
                if floor not in case.columns:
                    case.columns.append(floor)
                    x = calls.under_floor(floor)
                    ahead += compared(x, "<", add({floor: 1}, ONE)), compared(x, ">=", {floor: 1})
            if len(case.columns) > 2 * limits.VARIABLES:
                raise InputError(f"there are more than {limits.VARIABLES} floors and remainders")
            spend(Work.CASES, 100 + 10 * len(case.columns))
            case.conditions.append(condition_in(part, case.columns))


def _branches(case: _Case, formula: LogicalFormula, calls: Calls) -> Iterator[_Case]:
    if isinstance(formula, Relation):
        arguments: Sequence[Polynomial] = [formula.form]
        while inner := [t for x in arguments for t in calls.maxima_in(x) if t not in case.largest]:
            term, arguments = inner[0], calls[inner[0]].arguments  # the innermost prunes soonest
        for i, x in enumerate(arguments):
            wins = [
                compared(x, ">" if j < i else ">=", y) for j, y in enumerate(arguments) if j != i
            ]
            yield case.branch([*wins, formula], {term: x})
    else:
        failed: list[tuple[LogicalFormula, LogicalFormula]] = []
        for part in formula.parts:
            spend(Work.CASES, 20 * len(failed))
            yield case.branch([part, *(no for other, no in failed if not _apart(part, other))], {})
            failed.append((part, negation(part, calls)))


def _apart(first: LogicalFormula, second: LogicalFormula) -> bool:
    """Whether they plainly exclude each other, as x = 1 and x = 5 do."""
    if not (isinstance(first, Relation) and isinstance(second, Relation)):
        return False
    parallel = {**first.form, (): 0} == {**second.form, (): 0}
    differ = first.form.get((), 0) != second.form.get((), 0)
    return first.kind == second.kind == "=" and parallel and differ


def _system(case: _Case, variables: Sequence[str], parameters: int) -> System:
    size = len(variables)
    if len(case.columns) == size:
        return System(tuple(variables), tuple(case.conditions))
    conditions, floors = without_last(case.padded(), len(case.columns) - size)
    unused = (f"q{i}" for i in count(1) if f"q{i}" not in variables)
    names = (*variables, *islice(unused, floors))
    order = [*range(size - parameters), *range(size, len(names)), *range(size - parameters, size)]
    return System(
        tuple(names[i] for i in order),
        tuple(c._replace(row=tuple(c.row[i] for i in (*order, -1))) for c in conditions),
    )
