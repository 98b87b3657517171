"""An interval of n on which a count is one quasipolynomial: the sum of its cases' closed forms."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from math import comb, gcd, inf, lcm
from operator import add
from typing import NamedTuple

from carlitz.arithmetic.floor_polynomials import ZERO, FloorPolynomial
from carlitz.ehrhart.branches import Branch
from carlitz.ehrhart.from_values import from_values, interpolated
from carlitz.ehrhart.period import OutOfReachError, least_period, witnesses
from carlitz.errors import InputError
from carlitz.geometry.counting import Count
from carlitz.systems.budget import Work, budgeted, optional, spend
from carlitz.systems.chambers import End
from carlitz.systems.family import Form
from carlitz.systems.recurrence import continued

_MOST_COMPARED = 50_000
"""Values that may be compared to prove a period."""
_MANY_TERMS = 30
_MOST_TABULATED = 70_000
_TABULATING_STEPS = 12_000_000


class CaseCount(NamedTuple):
    """One case's count: form(k) at n = start + step·k, and 0 at the other n."""

    form: Form
    start: int
    step: int
    endless: bool

    def __call__(self, n: int) -> int:
        k, rest = divmod(n - self.start, self.step)
        return 0 if rest else self.form(k)

    def in_floors(self, start: int, step: int) -> FloorPolynomial:
        """As a polynomial in the k of n = start + step·k, a progression that holds its own."""
        own, ratio, shift = self.form.in_floors(), self.step // step, (start - self.start) // step
        if (ratio, shift) == (1, 0):
            return own
        spend(Work.FORMULA, 100 * len(own.terms) << own.degree)
        k = FloorPolynomial.floor(1, shift, ratio)
        return own.at(1, shift, ratio) * (k - FloorPolynomial.floor(1, shift - 1, ratio))


def progression(cases: Iterable[CaseCount]) -> tuple[int, int]:
    """The start and the largest step of a progression that holds all of theirs."""
    pairs = [(case.start, case.step) for case in cases] or [(0, 1)]
    return pairs[0][0], gcd(*(gcd(step, start - pairs[0][0]) for start, step in pairs))


class IntervalCount:
    """The count from ``first`` to ``last``.

    It is infinite where the endless cases have a positive sum, and else the sum of the others.
    """

    def __init__(self, first: End, last: End, cases: Sequence[CaseCount]) -> None:
        self.first, self.last, self.cases = first, last, cases
        self.start, self.step = progression(cases)
        self.endless = any(case.endless for case in cases)
        self.degree = max((case.form.degree for case in cases), default=0)

    def sums(self, n: int) -> tuple[int, int]:
        """Of the finite cases and of the endless ones, at any n."""
        sums = [0, 0]
        spend(Work.CASES, 250 * len(self.cases[1:]), n)
        for case in self.cases:
            sums[case.endless] += case(n)
        return sums[0], sums[1]

    def __call__(self, n: int) -> Count:
        finite, endless = self.sums(n)
        return inf if endless > 0 else finite

    def values(self, ns: range) -> list[int]:
        """The finite sum at consecutive n. The first few give the rest by a recurrence."""
        first = ns[: sum(self.binomials)]
        if len(self.cases) == 1:
            known = [self.cases[0](n) for n in first]
        else:
            known = [0] * len(first)
            for alone in (IntervalCount(self.first, self.last, [case]) for case in self.cases):
                computed = min(len(first), sum(alone.binomials)) // alone.step
                spend(Work.VALUES, 250 * computed + 2 * len(first))
                known = [*map(add, known, alone.values(first))]
        words = 1 + max(known, default=0).bit_length() // 200
        spend(Work.VALUES, (len(ns) - len(first)) * len(self.binomials) * words)
        return continued(known, self.binomials, len(ns))

    @cached_property
    def binomials(self) -> list[int]:
        """The q of a denominator Π(1 − z^q) for the generating function of its formula.

        A vertex that moves by a lattice vector in q steps needs one such factor. No pole has an
        order past the degree plus 1.
        """
        needed = Counter[int]()
        for form, _, step, _ in self.cases:
            own = Counter(form.periods).items()
            needed |= Counter({q * step: min(times, form.degree + 1) for q, times in own})
        return sorted(needed.elements())

    @cached_property
    def period(self) -> int:
        """A period of the constituents, which need not be the least."""
        return lcm(*[step * lcm(*form.periods) for form, _, step, _ in self.cases])

    @cached_property
    def modulus(self) -> int:
        """Their least period; or ``period``, where that is out of reach."""
        parts = {q // self.step for q in self.binomials}
        try:
            with budgeted():
                if not self._differs(lambda n: any(self.sums(n))):
                    return 1
                return least_period(self.period, self.step, self._repeats, parts)
        except (InputError, OutOfReachError):
            return self.period

    def _repeats(self, shift: int) -> bool:
        """It is a polynomial along each progression with this step if a high difference is 0."""
        order = self.degree + 1
        weights = [(-1) ** i * comb(order, i) for i in range(order + 1)]
        return not self._differs(
            lambda n: sum(w * sum(self.sums(n + i * shift)) for i, w in enumerate(weights)) != 0
        )

    def _differs(self, at: Callable[[int], bool]) -> bool:
        """Whether a sum of shifts of the formula is ever not 0, which its denominator decides."""
        needed = sum(self.binomials) // self.step
        if any(at(self.start + self.step * k) for k in witnesses(self.period // self.step)):
            return True
        if needed > _MOST_COMPARED:
            raise OutOfReachError
        return any(at(self.start + self.step * k) for k in range(needed))

    @budgeted()
    def constituent(self, n: int) -> tuple[Fraction, ...]:
        """The polynomial for the residue of n, constant first, by Newton's interpolation."""
        period, degree = self.period, self.degree
        n %= period
        values = [self.sums(n + i * period)[0] for i in range(degree + 1)]
        top, scale = interpolated(values, n, period)
        return (*(Fraction(c, scale) for c in top), *[Fraction(0)] * (2 - degree))

    @cached_property
    @budgeted()
    def branches(self) -> list[Branch]:
        """As the printer takes it: one, or none for 0."""
        start, step = self.start, self.step
        first = self.first if self.first == -inf else -((start - self.first) // step)
        last = self.last if self.last == inf else (self.last - start) // step
        if not self.cases or first > last:
            return []
        sums = [ZERO, ZERO]
        for case in self.cases:
            spend(Work.FORMULA, 5000 * (len(self.cases) > 1) + len(sums[case.endless].terms))
            sums[case.endless] += case.in_floors(start, step)
        named = self.cases[0].form.named if len(self.cases) == 1 and not self.endless else ()
        return [Branch(self._shortened(sums[0]), first, last, start, step, sums[1], named)]

    def _shortened(self, f: FloorPolynomial) -> FloorPolynomial:
        """The finite sum recovered from its values, if that has far fewer terms than f.

        That is likely only if the period is short beside f, or if f is linear on each residue.
        """
        start, step, period = self.start, self.step, self.period
        periods = min(self.degree + 1, len(self.binomials))
        likely = len(f.terms) > _MANY_TERMS and (periods <= 2 or period < step * len(f.terms))
        bounded = -inf < self.first and self.last < inf
        if self.endless or bounded or not likely or (length := periods * period) > _MOST_TABULATED:
            return f
        with optional(_TABULATING_STEPS):
            spend(Work.VALUES, 20 * length)
            other = from_values(self.values(range(start, start + length))[::step], period // step)
            return other if 2 * len(other.terms) < len(f.terms) else f
        return f
