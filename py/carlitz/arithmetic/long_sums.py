"""Sums of fractions whose common denominator has up to millions of digits.

Python's integers divide and take gcds in quadratic time. Its decimals multiply and divide in
nearly linear time, so the long part of the work is done in those.
"""

from decimal import Decimal, localcontext
from fractions import Fraction
from math import gcd, prod

from carlitz.arithmetic.digits import EXACT, as_decimal, rational_text, read_digits
from carlitz.arithmetic.reals import balanced_sum, from_lowest_terms

_BLOCK_BITS = 30_000
_LONG_BITS = 800_000


def long_sum(terms: list[Fraction]) -> Fraction:
    """The sum."""
    total = _sum(terms)
    return total if isinstance(total, Fraction) else from_lowest_terms(*map(_integer, total))


def sum_text(terms: list[Fraction]) -> str:
    """The sum as text, which is quicker to have than the number.

    >>> sum_text([Fraction(1, 2), Fraction(1, 6), Fraction(-1)])
    '-1/3'
    """
    total = _sum(terms)
    return rational_text(total) if isinstance(total, Fraction) else f"{total[0]}/{total[1]}"


def _sum(terms: list[Fraction]) -> Fraction | tuple[Decimal, Decimal]:
    before = None
    while len(terms) > 1 and (bits := _bits(terms)) > _LONG_BITS:
        sharing = before is None or bits < 0.9 * before  # neighbours still have much in common
        if bits > _BLOCK_BITS * len(terms) and not sharing:
            with localcontext(EXACT):
                return _nearly_coprime_sum(terms) or balanced_sum(terms)
        terms, before = [balanced_sum(terms[i : i + 2]) for i in range(0, len(terms), 2)], bits
    return balanced_sum(terms)


def _nearly_coprime_sum(terms: list[Fraction]) -> tuple[Decimal, Decimal] | None:
    """The sum in lowest terms, unless the denominators have much in common.

    Add without reducing. The gcd of the result divides the product of its numerator's gcds with
    the single denominators, and a tree of remainders gives those.
    """
    tops = [as_decimal(term.numerator) for term in terms]
    tree = [[as_decimal(term.denominator) for term in terms]]
    while len(tops) > 1:
        bottoms, pairs = tree[-1], range(0, len(tops) - 1, 2)
        odd = slice(2 * len(pairs), None)
        tops = [tops[i] * bottoms[i + 1] + tops[i + 1] * bottoms[i] for i in pairs] + tops[odd]
        tree.append([bottoms[i] * bottoms[i + 1] for i in pairs] + bottoms[odd])
    top, bottom = tops[0], tree[-1][0]

    remainders = _remainders(top, tree)
    shared = [gcd(_integer(r), t.denominator) for r, t in zip(remainders, terms, strict=True)]
    if 2 * sum(g.bit_length() for g in shared) > _bits(terms):
        return None
    bound = prod(shared)
    common = as_decimal(gcd(_integer(top % as_decimal(bound)), bound))
    return top // common, bottom // common


def _remainders(n: Decimal, tree: list[list[Decimal]]) -> list[Decimal]:
    """Numbers congruent to n modulo the leaves of a tree of products, with only one division.

    The fractional part of n/node, times one child, gives that of n over the other. Each level
    adds less than 1/(1000·node) to the error, so rounding at the leaves is exact.
    """

    def part(x: Decimal, node: Decimal) -> Decimal:
        return (x - x.to_integral_value()).quantize(Decimal(1).scaleb(-node.adjusted() - 4))

    (root,) = tree[-1]
    places = root.adjusted() + 4
    parts = [part((n.scaleb(places) // root).scaleb(-places), root)]
    for level in reversed(tree[:-1]):
        siblings = [*level, Decimal(1)]
        parts = [part(parts[i // 2] * siblings[i ^ 1], node) for i, node in enumerate(level)]
    return [(x * leaf).to_integral_value() for x, leaf in zip(parts, tree[0], strict=True)]


def _bits(terms: list[Fraction]) -> int:
    return sum([term.denominator.bit_length() for term in terms])


def _integer(n: Decimal) -> int:
    return (-1 if n.is_signed() else 1) * read_digits(str(n.copy_abs()))
