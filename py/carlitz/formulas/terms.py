"""The terms of short forms and of the paper's formulas, written out."""

from collections.abc import Iterator
from math import prod
from typing import Any

from carlitz.arithmetic.cones import Vector
from carlitz.arithmetic.digits import integer_text
from carlitz.dedekind.carlitz_terms import CarlitzTerm, substitute_term
from carlitz.dedekind.terms import Term
from carlitz.formulas import notation, to_sympy
from carlitz.formulas.notation import Math, Summand, Variables

# As plain text, a polynomial longer than this is written in its short form.
_SPELLED_OUT = 30


def summand(term: Term, variables: Variables) -> Summand:
    """The term, written out."""
    top = [notation.binomial(variables, n) for n in term.numerator]
    bottom = [notation.binomial(variables, d) for d in term.denominator]
    numerator = notation.product(notation.monomial(variables, term.exponent), *top)
    if len(bottom) == 1:
        bottom = [notation.Math(bottom[0].latex[1:-1], bottom[0].text[1:-1])]
    return Summand(term.sign, notation.quotient(numerator, notation.product(*bottom)))


def spelled_out(term: CarlitzTerm) -> Iterator[Term]:
    """The terms of its polynomial, if it has one, at its arguments."""
    r = term.polynomial
    if r is None:
        return iter([Term(1, (0, 0))])
    terms = (Term(1, t) for t in r.exponents()) if r.length <= _SPELLED_OUT else r.short_terms()
    return (substitute_term(part, term.arguments) for part in terms)


def written(term: CarlitzTerm, variables: Variables, by_name: bool = False) -> Summand:
    """In LaTeX the polynomial goes by its name. Plain text spells it out, unless ``by_name``."""
    r, factor = term.polynomial, term.factor
    if r is None:
        return summand(factor, variables)
    u, v = (notation.monomial(variables, argument) for argument in term.arguments)
    letter, numbers = ("R", (r.s, r.t, r.a, r.b)) if r.length == r.b else ("c", (r.a, r.b))
    rest = ", ".join(map(integer_text, numbers))
    name = rf"\mathrm{{{letter}}}({u.latex}, {v.latex}, {rest})"
    if by_name:
        text = enclosed = f"{letter}({u.text}, {v.text}, {rest})"
    else:
        text = notation.total(summand(part, variables) for part in spelled_out(term)).text
        enclosed = f"({text})"
    top = summand(factor._replace(denominator=()), variables).body
    bottom = notation.product(*(notation.binomial(variables, d) for d in factor.denominator))
    if top != notation.ONE:
        named = notation.product(top, Math(rf"\,{name}", enclosed))
    else:  # a quotient brackets its numerator itself
        named = Math(name, text if factor.denominator else enclosed)
    return Summand(factor.sign, notation.quotient(named, bottom))


def in_sympy(term: Term, variables: Variables) -> Any:
    def binomials(exponents: tuple[Vector, ...]) -> Any:
        return prod(1 - to_sympy.monomial(variables, e) for e in exponents)

    monomial = to_sympy.monomial(variables, term.exponent)
    return term.sign * monomial * binomials(term.numerator) / binomials(term.denominator)
