"""The number of solutions of some disjoint systems, as a function of their last variable n."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from math import inf, lcm

from carlitz.checks import limits
from carlitz.ehrhart.branches import Branch
from carlitz.errors import InputError
from carlitz.geometry.counting import Count
from carlitz.systems.budget import Work, attempt, budgeted, spend
from carlitz.systems.chambers import End
from carlitz.systems.family import ONE, ORDINARY, Family, Form
from carlitz.systems.interval_count import CaseCount, IntervalCount, progression
from carlitz.systems.polyhedron import Polyhedron, polyhedron_of
from carlitz.systems.recurrence import numerator
from carlitz.systems.slices import Slicing
from carlitz.systems.system import System

_COMPARED = 600
"""The most values that are compared to prove that two closed forms agree."""
_SHORT = 12
"""On so few values, a formula may hold by chance."""
_MOST_SLICES = 100
"""Each slice adds its own terms to the formula, so far fewer are taken than for one count."""
_STEPS_PER_VALUE = 20_000
"""About what one value of a solid takes, if its chamber is not yet known."""


class PiecewiseCount:
    """n ↦ the number of solutions. A value needs only its own chamber of each case."""

    @budgeted()
    def __init__(self, systems: Sequence[System]) -> None:
        self.polyhedra = tuple(polyhedron_of(system, system.variables[-1]) for system in systems)
        for i, polyhedron in enumerate(self.polyhedra):
            if (size := len(polyhedron.rows)) > (most := limits.PARAMETRIC_INEQUALITIES):
                raise InputError(f"with a parameter, the limit is {most} inequalities", "system")
            spend(Work.CASES, (5000 + size**3) * bool(i), max(map(max, polyhedron.rows)))
        self._cases = [case for polyhedron in self.polyhedra for case in _families(polyhedron)]
        self.degree = max((polyhedron.dimension for polyhedron in self.polyhedra), default=0)

    @budgeted()
    def __call__(self, n: int) -> Count:
        cases = [
            _case_count(polyhedron, family, form)
            for polyhedron, family in self._cases
            if (k := polyhedron.steps_to(n)) is not None and (form := family.chamber(k)[2])
        ]
        return IntervalCount(n, n, cases)(n)

    @budgeted()
    def values(self, ns: range) -> list[Count]:
        """At consecutive n: along the pieces, or one by one if those take longer to find."""
        intervals = None
        with attempt(_STEPS_PER_VALUE * len(ns)):
            intervals = self.intervals
        if intervals is None:
            return [self(n) for n in ns]
        found: list[Count] = []
        for interval in intervals:
            part = range(int(max(ns.start, interval.first)), int(min(ns.stop, interval.last + 1)))
            found += map(interval, part) if interval.endless else interval.values(part)
        return found

    @budgeted()
    def series(self) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """Σ f(n)zⁿ over n ≥ 0, as a numerator and the q of its denominator Π(1 − z^q)."""
        last = self.intervals[-1]
        length = int(max(last.first, 0)) + sum(last.binomials)
        if length > limits.LISTED:
            raise InputError(f"a series is found up to degree {limits.LISTED:,}")
        computed = sum(min(sum(s.binomials), _length(s, 1)) for s in self.intervals if s.last >= 0)
        spend(Work.VALUES, 200 * int(min(computed, length)) // last.step)
        values = self.values(range(length))
        if inf in values:
            raise InputError(f"there is no series, as the count at {values.index(inf)} is infinite")
        return numerator([*map(int, values)], last.binomials), tuple(last.binomials)

    @cached_property
    @budgeted()
    def intervals(self) -> list[IntervalCount]:
        """The pieces, in order. They hold every integer."""
        own = [_merged(_intervals(*case)) for case in self._cases]
        return own[0] if len(own) == 1 else _merged([*_overlaid(own)])

    @cached_property
    @budgeted()
    def branches(self) -> list[Branch]:
        """The function as the printer takes it."""
        return [branch for interval in self.intervals for branch in interval.branches]


def _families(polyhedron: Polyhedron) -> list[tuple[Polyhedron, Family]]:
    """The whole; or its slices, if it is thin and its cones for a large n prove to be many."""
    slicing, family = Slicing.of(polyhedron, _MOST_SLICES), Family(polyhedron.rows)
    with attempt(slicing.patience):
        if slicing.depth and (form := family.chamber(ORDINARY)[2]):
            form(ORDINARY)
        return [(polyhedron, family)]
    return [(part, Family(part.rows)) for part in slicing.slices()]


def _case_count(polyhedron: Polyhedron, family: Family, form: Form) -> CaseCount:
    return CaseCount(form, polyhedron.origin[0], polyhedron.drift[0], family.endless)


def _intervals(polyhedron: Polyhedron, family: Family) -> list[IntervalCount]:
    """One for each chamber of a case."""
    starts = [polyhedron.parameter(int(first)) for first, _, _ in family.chambers[1:]]
    ends = pairwise([-inf, *starts, inf])
    return [
        IntervalCount(first, stop - 1, [_case_count(polyhedron, family, form)] if form else [])
        for (first, stop), (_, _, form) in zip(ends, family.chambers, strict=True)
    ]


def _overlaid(per_case: Sequence[Sequence[IntervalCount]]) -> Iterator[IntervalCount]:
    """The sum of some functions. An interval of it begins wherever one of theirs does."""
    changes: dict[End, dict[int, IntervalCount]] = {-inf: {}}
    for i, intervals in enumerate(per_case):
        for interval in intervals:
            changes.setdefault(interval.first, {})[i] = interval
    current: dict[int, IntervalCount] = {}
    for first, stop in pairwise([*sorted(changes), inf]):
        spend(Work.CASES, 10 * len(current))
        current |= changes[first]
        cases = [case for interval in current.values() for case in interval.cases]
        certain = [case for case in cases if case.form is ONE and case.step == 1]
        yield IntervalCount(first, stop - 1, certain[:1] or cases)


def _merged(intervals: Sequence[IntervalCount]) -> list[IntervalCount]:
    """Join neighbours that one formula serves, and let the first begin as near 0 as it can."""
    start, step = progression(case for interval in intervals for case in interval.cases)
    kept: list[IntervalCount] = []
    for interval in intervals:
        while kept:
            shorter, longer = sorted((kept[-1], interval), key=lambda s: _length(s, step))
            pairs = [(longer, shorter), (shorter, longer)][: 1 + (_length(longer, step) <= _SHORT)]
            one = next((one for one, other in pairs if _serves(one, other, step)), None)
            if one is None:
                break
            interval = IntervalCount(kept.pop().first, interval.last, one.cases)
        kept.append(interval)
    if len(kept) > 1 and not kept[0].cases:
        first, lowest = int(kept[1].first), start % step
        ns = range(first - step, lowest - 1, -step)[:_COMPARED]
        reached = lowest if 0 < first - lowest <= _COMPARED * step else first
        first = next((n + step for n in ns if any(kept[1].sums(n))), reached)
        kept[:2] = (
            IntervalCount(-inf, first - 1, []),
            IntervalCount(first, kept[1].last, kept[1].cases),
        )
    return kept


def _length(interval: IntervalCount, step: int) -> End:
    """How many n of a progression it holds, if it begins with one."""
    first, last = interval.first, interval.last
    return inf if first == -inf or last == inf else (last - first) // step + 1


def _serves(one: IntervalCount, other: IntervalCount, step: int) -> bool:
    """Whether one's formula is proved to hold on the other. A few values fix each constituent."""
    period = lcm(one.period, other.period, step) // step
    needed = int(min(_length(other, step), (max(one.degree, other.degree) + 1) * period))
    if needed > _COMPARED:
        return False
    first = int(other.first) if other.first > -inf else int(other.last) + 1 - needed * step
    ns = range(first, first + needed * step, step)
    each = needed == _length(other, step)

    def agree(n: int) -> bool:
        """Both being infinite is enough only if each n is compared."""
        ours, theirs = one.sums(n), other.sums(n)
        return ours == theirs or (each and ours[1] > 0 and theirs[1] > 0)

    # Neighbours agree near where they meet, so a difference shows soonest in the middle.
    return all(map(agree, (ns[needed // 2], *ns)))
