"""Linear inequalities, equations and congruences, in the variables that they name."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence, Sized
from math import gcd, lcm

from carlitz import limits
from carlitz.arithmetic.digits import integer_text, longer_than
from carlitz.errors import InputError, Remedy, blame, quote, warn
from carlitz.parsing import operations
from carlitz.parsing.floats import warn_if_rounded
from carlitz.parsing.lists import items_of, too_many
from carlitz.parsing.names import require_plain_exponents, variables_among
from carlitz.parsing.objects import as_sympy, expression_text, first_items
from carlitz.parsing.plain_systems import plain_system
from carlitz.parsing.relations import Relation, relations
from carlitz.parsing.statements import statements
from carlitz.parsing.tokens import normalise, tokenise
from carlitz.systems.system import Condition, System


def as_system(value: object, name: str | None, parameters: Sequence[str] = ()) -> System:
    """A system from text, a SymPy relation, or a list of them.

    ``parameters`` are variables even if the text does not name them, and they come last.

    >>> system_text(as_system("0 <= j < i/2, i % 3 == 1", "system"))
    'j >= 0, i - 2j > 0, i = 1 (mod 3)'
    """
    with blame(name):
        if isinstance(value, str) and (plain := plain_system(value, parameters)):
            return plain
        conditions = Conditions(condition_items(value, "conditions"), parameters)
        if not conditions.statements and not conditions.ordered:
            raise InputError("give some conditions, such as x, y >= 0, 2x + 3y = 12")
        names = (*(v for v in conditions.variables if v not in parameters), *parameters)
        return System(names, tuple(conditions.read(name, names, {v: v for v in names})))


def as_variable(value: object, name: str | None) -> str:
    """The name of one variable, as ``as_system`` spells it, from text or a symbol."""
    with blame(name):
        tokens = tokenise(normalise(str(value)))
        if len(tokens) != 1 or not tokens[0][0].isalpha():
            raise InputError(f"expected the name of a variable, not {quote(str(value))}")
    return tokens[0]


def condition_items(value: object, what: str) -> list[object]:
    """One text or relation as a list, or the items of a list. A row can be read again."""
    items = [value] if is_condition(value) else items_of(value, what)
    return [first_items(item, 4) if isinstance(item, Iterator) else item for item in items]


def is_condition(value: object) -> bool:
    """Whether this is text or a symbolic relation, and no list or row."""
    if isinstance(value, (str, Iterable, Sized)):
        return isinstance(value, str)
    expression = as_sympy(value)
    return any(getattr(expression, kind, False) for kind in ("is_Relational", "is_Boolean"))


class Conditions:
    """Texts and relations in tokens. Their variables must be known before any is read."""

    def __init__(self, items: Iterable[object], parameters: Sequence[str] = ()) -> None:
        self.ordered: list[str] = []
        self.statements: list[tuple[str, list[str]]] = []
        self._pairs: set[tuple[str, str]] = set()
        self._texts: list[str] = []
        symbols = {*parameters}
        for item in items:
            if not is_condition(item):
                raise InputError(f"expected text such as “x + y <= 7”, not {type(item).__name__}")
            text, names = (item, []) if isinstance(item, str) else expression_text(as_sympy(item))
            symbols.update(as_variable(name, None) for name in names)
            self._texts.append(text)
            found = statements(text)
            self.ordered += [name for name in found.declared if name not in self.ordered]
            self._pairs.update(found.pairs)
            try:
                for statement in found.texts:
                    self.statements.append((statement, tokenise(statement)))
            except InputError as error:
                raise _within(statement, error) from None
            if len(self.statements) > 2 * limits.VERTICES:
                raise too_many("inequalities")
        tokens = [token for _, tokens in self.statements for token in tokens]
        names = variables_among(tokens, symbols.union(self.ordered))
        self.variables = self.ordered + [name for name in names if name not in self.ordered]
        require_plain_exponents(tokens, self.variables)

    def read(
        self, name: str | None, order: Sequence[str], variables: Mapping[str, str]
    ) -> list[Condition]:
        """The conditions, where ``variables`` takes each name to one of ``order``."""
        found = []
        try:
            for statement, tokens in self.statements:  # noqa: B007 (an error names it)
                for relation in relations(tokens, variables):
                    found.append(_condition(relation, order))
                    if len(found) > 2 * limits.VERTICES:
                        raise too_many("inequalities")
        except InputError as error:
            raise _within(statement, error) from None
        if name:
            text = "; ".join(self._texts)
            warn_if_rounded(text, name)
            rows = [c.coefficients for c in found if c.relation in (">=", ">")]
            for x, y in sorted(self._pairs):
                if x in variables and y in variables:
                    i, j = order.index(variables[x]), order.index(variables[y])
                    if sum(row[i] < 0 for row in rows) > 1 < sum(row[j] > 0 for row in rows):
                        _warn_of_pair(x, y, text, name)
        return found


def _within(statement: str, error: InputError) -> InputError:
    return InputError(f"in {quote(statement)}: {error.reason}")


def _warn_of_pair(x: str, y: str, text: str, name: str) -> None:
    """“0 <= x, y <= 1” may be one bound each, if x and y have their other bounds elsewhere."""
    either = f"(?:{x}|{y})"
    comma = rf"([<>=≤≥] *{either} *),(?= *{either} *[<>=≤≥])"
    mended, changes = re.subn(comma, r"\1;", text)
    warn(
        f"the bounds around {x} and {y} are read as holding for both; for one bound each, put a "
        "semicolon in place of the comma between them",
        name,
        Remedy("Use one bound each", {name: mended}) if changes == 1 else None,
    )


def _condition(relation: Relation, order: Sequence[str]) -> Condition:
    form = relation.form
    scale = lcm(*(c.denominator for c in form.values()))
    whole = {term: c.numerator * (scale // c.denominator) for term, c in form.items()}
    row = [*(whole.get((v,), 0) for v in order), whole.get((), 0)]
    if relation.kind != "mod":
        common = gcd(*row) or 1
        row = [n // common for n in row]
    elif scale > 1:
        raise InputError("a congruence needs integer coefficients")
    if longer_than(max(relation.modulus, *map(abs, row)), limits.GEOMETRY_DIGITS):
        raise operations.too_long(limits.GEOMETRY_DIGITS)
    return Condition(tuple(row[:-1]), row[-1], relation.kind, relation.modulus)


def system_text(system: System) -> str:
    """Text that ``as_system`` reads back. It declares the variables only where it must."""
    names = system.variables
    text = ", ".join(condition_text(c, names) for c in system.conditions) or "0 >= 0"
    try:
        if tuple(Conditions([text]).variables) == names:
            return text
    except InputError:
        pass
    return f"{{ [{', '.join(names)}] : {text} }}"


def condition_text(condition: Condition, variables: Sequence[str]) -> str:
    """The variables on the left, the first with a positive coefficient, and the constant right."""
    side = -1 if next(filter(None, condition.coefficients), 0) < 0 else 1
    terms = []
    for n, variable in zip(condition.coefficients, variables, strict=True):
        if n:
            times = "*" if variable[0] in "eE" else ""  # 2e3 is a number
            factor = "" if abs(n) == 1 else integer_text(abs(n)) + times
            terms.append(f"{'-' if side * n < 0 else '+'} {factor}{variable}")
    relation = condition.relation.replace("mod", "=").replace(">", "<" if side < 0 else ">")
    text = f"{' '.join(terms)[2:] or 0} {relation} {integer_text(-side * condition.constant)}"
    return text + (f" (mod {integer_text(condition.modulus)})" if condition.modulus else "")
