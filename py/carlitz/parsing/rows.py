"""Conditions as rows of integers, and such rows as text that reads back."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm

from carlitz.arithmetic.digits import integer_text, longer_than
from carlitz.checks import limits
from carlitz.geometry.inequality import Condition, RelationKind
from carlitz.parsing import operations
from carlitz.parsing.operations import VariableProduct
from carlitz.parsing.relations import Relation


def condition_in(relation: Relation, columns: Sequence[VariableProduct]) -> Condition[int]:
    form, kind, modulus = relation
    return condition_of([form.get(term, 0) for term in (*columns, ())], kind, modulus)


def condition_of(
    row: Sequence[Fraction | int], kind: RelationKind = ">=", modulus: Fraction | int = 0
) -> Condition[int]:
    """The condition on a row that has its constant last, in integers within the limit."""
    numbers = [*row, max(modulus, -modulus)]
    scale = lcm(*(z.denominator for z in numbers))
    whole = [z.numerator * (scale // z.denominator) for z in numbers]
    common = 1 if modulus else gcd(*whole) or 1
    if longer_than(max(map(abs, whole)) // common, limits.GEOMETRY_DIGITS):
        raise operations.too_long(limits.GEOMETRY_DIGITS)
    return Condition(tuple([n // common for n in whole[:-1]]), kind, whole[-1])


def conditions_text(
    conditions: Iterable[Condition[int]], names: Sequence[str], declare: bool
) -> str:
    """Unless they are declared, the names may be read back in another order."""
    text = ", ".join(condition_text(c, names) for c in conditions) or "0 >= 0"
    return f"{{ [{', '.join(names)}] : {text} }}" if declare else text


def condition_text(condition: Condition[int], variables: Sequence[str]) -> str:
    """The variables on the left, the first with a positive coefficient, and the constant right."""
    *coefficients, constant = condition.row
    side = -1 if next(filter(None, coefficients), 0) < 0 else 1
    terms = []
    for n, variable in zip(coefficients, variables, strict=True):
        if n:
            times = "*" if variable[0] in "eE" else ""  # 2e3 is a number
            factor = "" if abs(n) == 1 else integer_text(abs(n)) + times
            terms.append(f"{'-' if side * n < 0 else '+'} {factor}{variable}")
    relation = condition.relation.replace("mod", "=").replace(">", "<" if side < 0 else ">")
    text = f"{' '.join(terms)[2:] or 0} {relation} {integer_text(-side * constant)}"
    return text + (f" (mod {integer_text(condition.modulus)})" if condition.modulus else "")
