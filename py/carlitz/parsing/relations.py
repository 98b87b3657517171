"""One chain of relations or one congruence, as linear forms that are compared with 0."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

from carlitz.errors import InputError
from carlitz.parsing.grammar import Call, Parser, expression
from carlitz.parsing.operations import Polynomial, Value, add, multiply, negate, polynomial

_SIGNS = ("<=", "<", "=", "≡", ">", ">=", "!=")
_REMAINDER = "a remainder must equal a number, as in (x + y) % 3 == 1"
Kind = Literal[">=", ">", "=", "mod"]
Calls = dict[tuple[str, ...], Call]


class Relation(NamedTuple):
    """The form is ≥ 0, > 0, = 0, or ≡ 0."""

    form: Polynomial
    kind: Kind
    modulus: int = 0


def relations(tokens: list[str], variables: Mapping[str, str]) -> Iterator[Relation]:
    """What the tokens of one statement say."""
    tokens, modulus = _without_modulus(tokens, variables) if "mod" in tokens else (tokens, 0)
    parser = Parser(tokens, variables)
    left = parser.sum()
    if not parser.next:
        raise InputError("a relation such as <=, > or = is missing")
    while parser.next in _SIGNS:
        sign, right = parser.take(), parser.sum()
        form = polynomial(add(right, negate(left)) if "<" in sign else add(left, negate(right)))
        calls = {term: call for term, call in parser.calls.items() if form.get(term)}
        if modulus or sign == "≡":
            if not modulus or calls or sign not in ("=", "≡"):
                raise InputError("write a congruence as x + 2y = 3 (mod 7)")
            yield Relation(form, "mod", modulus)
        elif any(call.function == "mod" for call in calls.values()):
            yield _remainder(form, sign, parser.calls)
        elif sign == "!=":
            raise InputError("≠ does not describe a convex set; use < or >")
        elif sign != "=":
            yield from _cases(form, ">=" if "=" in sign else ">", parser.calls)
        elif calls:
            for side in (form, polynomial(negate(form))):
                yield from _cases(side, ">=", parser.calls)
        else:
            yield Relation(form, "=")
        left = right
    parser.finish()


def _without_modulus(tokens: list[str], variables: Mapping[str, str]) -> tuple[list[str], int]:
    """Cut off a closing “(mod 7)” or “mod 7”. Before the relation, “mod” takes a remainder."""
    places = [
        i
        for i, token in enumerate(tokens)
        if token == "mod" and i and not (tokens[i + 1 : i + 2] == ["("] and "," in tokens)
    ]
    if not places:
        return tokens, 0
    start = places[0]
    if not any(token in _SIGNS for token in tokens[:start]):
        return ["%" if i in places else token for i, token in enumerate(tokens)], 0
    start -= tokens[start - 1] in ("(", "[")
    rest = tokens[start : places[0]] + tokens[places[0] + 1 :]
    return tokens[:start], _modulus(expression(rest, variables))


def _modulus(value: Value) -> int:
    if not isinstance(value, Fraction) or value.denominator > 1 or value <= 0:
        raise InputError("a modulus must be a positive integer")
    return value.numerator


def _remainder(form: Polynomial, sign: str, calls: Calls) -> Relation:
    """“a % m = r” and “a % m = b % m” as congruences, and “a % 2 != r”."""
    terms = {term: c for term, c in form.items() if term and c}
    sides = sorted(terms.values())
    plain = all(term in calls and calls[term].function == "mod" for term in terms)
    if plain and (sides in ([1], [-1]) or (sides == [-1, 1] and not form.get(()))):
        modulus, *others = {_modulus(calls[term].arguments[1]) for term in terms}
        if not 0 <= -sides[0] * form.get((), 0) < modulus:
            raise InputError("a remainder is at least 0 and less than the modulus")
        total: Value = {(): form.get((), 0) + (sign == "!=")}
        for term, c in terms.items():
            total = add(total, multiply({(): c}, calls[term].arguments[0]))
        nested = polynomial(total).keys() & calls.keys()
        if not others and not nested and (sign == "=" or (sign, modulus) == ("!=", 2)):
            return Relation(polynomial(total), "mod", modulus)
    raise InputError(_REMAINDER)


def _cases(form: Polynomial, kind: Kind, calls: Calls) -> Iterator[Relation]:
    """Inequalities without calls that say the same: c − max(a, b) ≥ 0 gives two."""
    stack = [form]
    while stack:
        form = stack.pop()
        term = next((term for term in reversed(calls) if form.get(term)), None)  # the outermost
        if term is None:
            yield Relation(form, kind)
        elif calls[term].function == "mod":
            raise InputError(_REMAINDER)
        elif form[term] < 0:
            rest = {other: c for other, c in form.items() if other != term} or {(): 0}
            choices = reversed(calls[term].arguments)
            stack += (polynomial(add(rest, multiply({(): form[term]}, x))) for x in choices)
        elif _always_holds(form, kind, calls):
            yield Relation({}, ">=")
        else:
            raise InputError(
                "an absolute value or a maximum is bounded from below, or a minimum from above; "
                "in general such a set is not convex, so take its pieces one at a time"
            )


def _always_holds(form: Polynomial, kind: str, calls: Calls) -> bool:
    """As 0 ≤ |x| does."""
    sizes = {(), *(term for term, call in calls.items() if call.function == "abs")}
    positive = all(c > 0 and term in sizes for term, c in form.items() if c)
    return positive and (kind == ">=" or bool(form.get(())))
