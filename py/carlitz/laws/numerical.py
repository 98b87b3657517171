"""The laws between numbers.

Every sum on a left side comes from its definition through floor sums. That keeps it apart from
the continued-fraction formulas in ``sums``, which are themselves reciprocity laws, unrolled.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache

from carlitz.arithmetic.moments import moments
from carlitz.arithmetic.reals import (
    HALF,
    Real,
    bernoulli2,
    ceiling,
    floor,
    fractional_part,
    is_integer,
    locate,
    sawtooth,
    sign,
)
from carlitz.dedekind.sums import doubly_shifted_sum, shifted_sum
from carlitz.errors import InputError
from carlitz.laws.law import HypothesisError, Law, Side, require, require_coprime, require_modest

_Sides = tuple[Sequence[Real | int], Sequence[Real | int]]


def saw(x: str) -> str:
    """((x)) in LaTeX."""
    return rf"\left(\!\!\left({x}\right)\!\!\right)"


_MEAN = r"\frac{1}{12}\left(\frac{a}{b} + \frac{1}{ab} + \frac{b}{a}\right)"
_R_PAIR = r"\mathrm{r}_{-t}(a,b) + \mathrm{r}_{t}(b,a)"
_TRIANGULAR = r"+ \frac{\lfloor t\rfloor(\lfloor t\rfloor+1)}{2ab}"
_FLOOR_A = r"- \frac12\left\lfloor\frac{t}{a}\right\rfloor"
_SAW_A, _SAW_B = saw(r"\frac{a^{-1}t}{b}"), saw(r"\frac{b^{-1}t}{a}")
_PART = r"\left\{\frac{ak+t}{b}\right\}"


def dedekind(a: int, b: int) -> Law:
    def sides() -> _Sides:
        zero = Fraction(0)
        return (_r(a, b, zero), _r(b, a, zero)), (Fraction(-1, 4), _mean(a, b))

    statement = r"\mathrm{s}(a,b) + \mathrm{s}(b,a)", r"= -\frac14", f"+ {_MEAN}"
    return _check(statement, a, b, sides)


def rademacher(a: int, b: int, x: Real, y: Real) -> Law:
    both_integers = is_integer(x) and is_integer(y)

    def sides() -> _Sides:
        left = doubly_shifted_sum(a, b, x, y, _r), doubly_shifted_sum(b, a, y, x, _r)
        if both_integers:
            return left, (Fraction(-1, 4), _mean(a, b))
        return left, (
            sawtooth(x) * sawtooth(y),
            bernoulli2(y) * Fraction(a, 2 * b),
            bernoulli2(a * y + b * x) / (2 * a * b),
            bernoulli2(x) * Fraction(b, 2 * a),
        )

    right: tuple[str, ...] = (
        r"= (\!(x)\!)\,(\!(y)\!)",
        r"+ \frac{a}{2b}B_2(y)",
        r"+ \frac{B_2(ay+bx)}{2ab}",
        r"+ \frac{b}{2a}B_2(x)",
    )
    if both_integers:
        right = r"= -\frac14", f"+ {_MEAN}", r"\quad (x, y \in \mathbf{Z})"
    statement = r"\mathrm{s}(a,b;x,y) + \mathrm{s}(b,a;y,x)", *right
    return _check(statement, a, b, sides)


def theorem_4(a: int, b: int, t: Real) -> Law:
    def sides() -> _Sides:
        require(a < b, "$a < b$")
        require(0 <= floor(t) < b, r"$0 \le t < b$")
        n, chi = locate(t)
        return (_r(a, b, -t), _r(b, a, t)), (
            _mean(a, b),
            Fraction(-1, 4),
            Fraction(n * (n + 1), 2 * a * b),
            -HALF * (n // a),
            -HALF * _inverse_saws(a, b, n) * chi,
        )

    tail = rf"- \frac{{\chi}}{{2}}\left({_SAW_A} + {_SAW_B}\right)"
    statement = _R_PAIR, f"= {_MEAN}", r"- \frac14", _TRIANGULAR, _FLOOR_A, tail
    return _check(statement, a, b, sides)


def wider_theorem_4(a: int, b: int, t: Real) -> Law:
    def sides() -> _Sides:
        require(-a < ceiling(t) and floor(t) < b, "$-a < t < b$")
        n, chi = locate(t)
        mu = n % b == 0
        return (_r(a, b, -t), _r(b, a, t)), (
            _mean(a, b),
            Fraction(-3, 4),
            Fraction(n * (n + 1), 2 * a * b),
            -HALF * (n // a),
            -HALF * (floor(-t) // b),
            HALF * (mu - _inverse_saws(a, b, n)) * chi,
        )

    floor_b = r"- \frac12\left\lfloor\frac{-t}{b}\right\rfloor"
    tail = rf"+ \frac{{\chi}}{{2}}\left(\mu - {_SAW_A} - {_SAW_B}\right)"
    statement = _R_PAIR, f"= {_MEAN}", r"- \frac34", _TRIANGULAR, _FLOOR_A, floor_b, tail
    return _check(statement, a, b, sides)


def lemma_5a(a: int, b: int, t: Real) -> Law:
    def sides() -> _Sides:
        left = Fraction(a * (b - 1), 2) + t - _floors(a, b, floor(t))[0]
        return (left,), (Fraction(b - 1, 2), fractional_part(t))

    statement = rf"\sum_{{k=0}}^{{b-1}} {_PART}", r"= \frac{b-1}{2}", r"+ \{t\}"
    return _check(statement, a, b, sides)


def lemma_5b(a: int, b: int, t: Real) -> Law:
    def sides() -> _Sides:
        n, chi = locate(t)
        linear = Fraction(a * (b - 1) * (2 * b - 1), 6) + t * Fraction(b - 1, 2)
        return (linear - _floors(a, b, n)[1],), (
            b * shifted_sum(a, b, t),
            Fraction(b * (b - 1), 4),
            fractional_part(t) * Fraction(b, 2),
            (b * (n // b) - t) / 2,
            sawtooth(Fraction(n * pow(a, -1, b), b)) * Fraction(chi * b, 2),
        )

    statement = (
        rf"\sum_{{k=0}}^{{b-1}} k {_PART}",
        r"= b\,\mathrm{r}_t(a,b)",
        r"+ \frac{b(b-1)}{4}",
        r"+ \frac{b\{t\}}{2}",
        r"- \frac{[t]_b}{2}",
        rf"+ \frac{{\chi b}}{{2}}{_SAW_A}",
    )
    return _check(statement, a, b, sides)


def four_sums(a: int, b: int, p: Real, q: Real) -> Law:
    """Theorem 1, differentiated twice in u and once in v, at (1, 1)."""

    def sides() -> _Sides:
        t, first, low = b * q - a * p, ceiling(p), ceiling(q)
        n, chi = locate(t)
        require_modest(first, low)
        f, weighted, _ = _floors(a, b, a * first + n)
        g, _, squared = _floors(b, a, b * low + floor(-t))
        c = first + (-n * pow(a, -1, b) - first) % b
        return (2 * (weighted + first * f), b * (2 * first + b - 1), f, b, squared, 2 * g, a), (
            (first + 2 * b) * a * first,
            (2 * first + b) * b * low,
            a * b * b,
            chi * (2 * c + 1),
        )

    over_p = r"\sum_{k=\lceil p\rceil}^{\lceil p\rceil+b-1}"
    over_q = r"\sum_{k=\lceil q\rceil}^{\lceil q\rceil+a-1}"
    f, g = (rf"\left\lfloor\frac{x}\right\rfloor" for x in ("{ak+t}{b}", "{bk-t}{a}"))
    statement = (
        f"2{over_p} k{f}",
        f"+ 2{over_p} k",
        f"+ {over_p} {f}",
        "+ b",
        f"+ {over_q} {g}^2",
        f"+ 2{over_q} {g}",
        "+ a",
        r"= (\lceil p\rceil+2b)\,a\lceil p\rceil",
        r"+ (2\lceil p\rceil+b)\,b\lceil q\rceil",
        "+ ab^2",
        r"+ \chi\,(2c+1)",
    )
    return _check(statement, a, b, sides)


@lru_cache(maxsize=8)
def _floors(a: int, b: int, t: int) -> tuple[int, int, int]:
    """Σ y, Σ ky and Σ y², for y = ⌊(ak + t)/b⌋ over 0 ≤ k < b."""
    m = moments(b, a, t, b, 2)
    return m[0][1], m[1][1], m[0][2]


def _r(a: int, b: int, t: Real) -> Fraction:
    """r_t(a, b) for coprime a and b, by writing out both sawtooth functions."""
    n, chi = locate(t)
    n %= b
    plain, weighted, _ = _floors(a, b, n)
    value = Fraction(a * (b - 1) * (b - 2), 12 * b) - Fraction(weighted, b) + Fraction(plain, 2)
    if chi and n:  # for one k > 0 the first sawtooth is 0, and not −1/2
        value += (Fraction(-n * pow(a, -1, b) % b, b) - HALF) / 2
    return value


def _mean(a: int, b: int) -> Fraction:
    return Fraction(a * a + 1 + b * b, 12 * a * b)


def _inverse_saws(a: int, b: int, t: int) -> Real:
    return sawtooth(Fraction(pow(a, -1, b) * t, b)) + sawtooth(Fraction(pow(b, -1, a) * t, a))


def _check(statement: tuple[str, ...], a: int, b: int, sides: Callable[[], _Sides]) -> Law:
    try:
        require_coprime(a, b)
        require_modest(a, b)
        left, right = sides()
        totals = _total(left), _total(right)
        holds = sign(totals[0] - totals[1]) == 0
    except HypothesisError as error:
        return Law(statement, None, str(error))
    except InputError as error:
        return Law(statement, None, f"It is not checked: {error.reason}.")
    remark = "Both sides were computed exactly."
    return Law(statement, holds, remark, Side(left, totals[0]), Side(right, totals[1]))


def _total(terms: Sequence[Real | int]) -> Real:
    value: Real = Fraction(0)
    for term in terms:
        value += term
    return value
