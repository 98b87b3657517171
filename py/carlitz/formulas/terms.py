"""The terms of short forms and of the paper's formulas, written out."""

from itertools import chain

from carlitz.arithmetic.digits import integer_text
from carlitz.dedekind.carlitz_terms import CarlitzTerm, substitute_term
from carlitz.dedekind.terms import Term
from carlitz.formulas import notation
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


def written(term: CarlitzTerm, variables: Variables) -> Summand:
    """In LaTeX the polynomial goes by its name. In plain text it is spelled out."""
    r, factor = term.polynomial, term.factor
    if r is None:
        return summand(factor, variables)
    arguments = [notation.monomial(variables, argument).latex for argument in term.arguments]
    numbers = (r.s, r.t, r.a, r.b) if r.length == r.b else (r.a, r.b)
    inside = ", ".join(chain(arguments, map(integer_text, numbers)))
    name = rf"\mathrm{{{'R' if r.length == r.b else 'c'}}}({inside})"
    terms = (Term(1, t) for t in r.exponents()) if r.length <= _SPELLED_OUT else r.short_terms()
    spelled = notation.total(
        summand(substitute_term(part, term.arguments), variables) for part in terms
    )
    top = summand(factor._replace(denominator=()), variables).body
    bottom = notation.product(*(notation.binomial(variables, d) for d in factor.denominator))
    if top != notation.ONE:
        named = notation.product(top, Math(rf"\,{name}", f"({spelled.text})"))
    else:  # a quotient brackets its numerator itself
        named = Math(name, spelled.text if factor.denominator else f"({spelled.text})")
    return Summand(factor.sign, notation.quotient(named, bottom))
