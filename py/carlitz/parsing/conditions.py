"""Texts and symbolic relations, as formulas in the variables that they name."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Sized

from carlitz.checks import limits
from carlitz.checks.reporting import blame, quote, warn
from carlitz.errors import InputError, Remedy
from carlitz.geometry.inequality import Condition
from carlitz.parsing.assumptions import assumed
from carlitz.parsing.brackets import warn_of_groupings
from carlitz.parsing.chains import ChainReader
from carlitz.parsing.floats import warn_if_rounded
from carlitz.parsing.functions import without_calls
from carlitz.parsing.lists import items_of, too_many
from carlitz.parsing.names import require_no_unit, require_plain_exponents, variables_among
from carlitz.parsing.objects import as_sympy, expression_text, first_items
from carlitz.parsing.operations import Value
from carlitz.parsing.relations import LogicalFormula, joined, negation
from carlitz.parsing.statements import Clause, Statements, clause_text, statements
from carlitz.parsing.tokens import normalise, tokenise
from carlitz.parsing.witnesses import witnesses

_TOKENS_READ_AGAIN = 100_000
"""What stands under “exists” is read once for each witness."""


def as_variable(value: object, name: str | None) -> str:
    """The name of one variable, as a system spells it, from text or a symbol."""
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
    """Whether this is text, a symbolic relation or what became of one, and no list or row."""
    if isinstance(value, (str, bool, Iterable, Sized)):
        return isinstance(value, (str, bool))
    expression = as_sympy(value)
    kinds = ("is_Relational", "is_Boolean")
    return type(expression).__name__ == "Contains" or any(getattr(expression, k, 0) for k in kinds)


class TypedConditions:
    """Texts and relations in tokens. Their variables must be known before any is read."""

    def __init__(self, items: Iterable[object], parameters: Sequence[str] = ()) -> None:
        self._reader = ChainReader()
        self._tokens: dict[str, list[str]] = {}
        self._bound: set[str] = set()
        self._read_again = 0
        self.calls = self._reader.calls
        self.texts, symbols = _texts(list(items), self._reader.doubts)
        self.statements: list[Statements] = []
        chains: list[list[str]] = []
        for text in self.texts:
            self.statements.append(found := statements(text, [*symbols, *parameters]))
            for clause in found.clauses:
                chains += self._chains(clause, ())
            if len(chains) > 2 * limits.VERTICES:
                raise too_many("inequalities")
        self.ordered = [*dict.fromkeys(x for found in self.statements for x in found.declared)]
        integers = [x for found in self.statements for x in found.integers]
        symbols.update(parameters, self.ordered)
        self.tokens = [token for tokens in chains for token in tokens]
        names = variables_among(self.tokens + integers, symbols)
        self.variables = self.ordered + [name for name in names if name not in self.ordered]
        require_plain_exponents(self.tokens, {*self.variables, *self._bound})
        require_no_unit(chains, {*names}.difference(symbols, integers))

    def _chains(self, clause: Clause, bound: Collection[str]) -> Iterator[list[str]]:
        """The tokens of each chain, less the names of functions and those that “exists” binds."""
        if isinstance(clause, str):
            with blame(None, f"in {quote(clause)}"):
                tokens = self._tokens[clause] = tokenise(clause)
            yield [token for token in without_calls(tokens) if token not in bound]
        else:
            self._bound.update(filter(None, [clause.name]))
            for part in clause.parts:
                yield from self._chains(part, (*bound, clause.name) if clause.name else bound)

    def read(self, variables: Mapping[str, str]) -> Iterator[tuple[str, LogicalFormula]]:
        """The text and the formula of each statement, in the variable that each name stands for."""
        values: dict[str, Value] = {name: {(x,): 1} for name, x in variables.items()}
        for found in self.statements:
            for clause in found.clauses:
                yield clause_text(clause, True), self._formula(clause, values, found.is_isl, False)

    def _formula(
        self, clause: Clause, values: Mapping[str, Value], isl: bool, again: bool
    ) -> LogicalFormula:
        if isinstance(clause, str):
            self._read_again += again and 20 + len(self._tokens[clause])
            if self._read_again > _TOKENS_READ_AGAIN:
                raise InputError("“exists” has too many variables; barvinok's iscc takes more")
            with blame(None, f"in {quote(clause)}"):
                return self._reader.read(self._tokens[clause], values, isl)
        word, parts, name = clause
        if word == "not":
            return negation(self._formula(parts[0], values, isl, again), self.calls)
        if word != "exists":
            return joined(word, [self._formula(part, values, isl, again) for part in parts])

        def given(value: Value) -> LogicalFormula:
            return self._formula(parts[0], {**values, name: value}, isl, again=True)

        k = (f"{name} {self._read_again}",)  # unlike any other, even of the same name
        self._read_again += 1
        return joined("or", [*map(given, witnesses(k, name, given({k: 1}), self.calls))])

    def warn(
        self,
        name: str,
        variables: Mapping[str, str],
        order: Sequence[str],
        conditions: Sequence[Condition[int]],
    ) -> None:
        """Of all that was doubtful in reading the conditions, which are in this order."""
        text = "; ".join(self.texts)
        warn_if_rounded(text, name)
        warn_of_groupings(self._reader.groupings, text, name)
        doubts = [doubt for found in self.statements for doubt in found.doubts]
        for doubt in dict.fromkeys(doubts + self._reader.doubts):
            warn(doubt, name)
        rows = [c.row for c in conditions if c.relation in (">=", ">")]
        for x, y in sorted({pair for found in self.statements for pair in found.pairs}):
            if x in variables and y in variables:
                i, j = order.index(variables[x]), order.index(variables[y])
                if sum(row[i] < 0 for row in rows) > 1 < sum(row[j] > 0 for row in rows):
                    _warn_of_pair(x, y, text, name)


def _texts(items: list[object], doubts: list[str]) -> tuple[list[str], set[str]]:
    """The text of each item and of what is assumed of its symbols, and the names of those."""
    texts, symbols = [], set[str]()
    for item in items:
        if isinstance(item, bool):
            raise InputError(
                f"a condition is Python's {item}, as == and != give between SymPy's expressions; "
                "write Eq(x, y) or Ne(x, y)"
            )
        if not is_condition(item):
            raise InputError(f"expected text such as “x + y <= 7”, not {type(item).__name__}")
        text, names = (item, []) if isinstance(item, str) else expression_text(as_sympy(item))
        symbols.update(as_variable(name, None) for name in names)
        texts.append(text)
    objects = [item for item in items if not isinstance(item, str)]
    assumptions = assumed(objects)
    if not assumptions and any(str(item) == "True" for item in objects):
        doubts.append(
            "SymPy has turned a condition into True, so a variable that stood only there is not "
            "counted; declare it with no assumptions"
        )
    return texts + assumptions, symbols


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
