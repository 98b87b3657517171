"""One polyhedron as k moves: its chambers, the intervals of k that each have one closed form."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from math import inf
from typing import TypeVar

from carlitz.geometry.inequality import Row
from carlitz.systems.brion import Solid, SolidForm
from carlitz.systems.budget import Work, spend
from carlitz.systems.chambers import End, PolygonForm, around, chambers, span
from carlitz.systems.polyhedron import PINS
from carlitz.systems.simplex import Tableau
from carlitz.systems.unbounded import shadow

Form = PolygonForm | SolidForm
Chamber = tuple[End, End, Form | None]
"""The first and last k, and the form there. None stands for 0."""

ONE = PolygonForm(around(PINS))

_Found = TypeVar("_Found")
ORDINARY = 10**6 + 3
"""A k to start from. Near 0 many sides often meet, which makes for many vertices."""


class Family:
    """If the polyhedron is ``endless``, the forms count its shadow, and any positive value stands
    for infinitely many points.
    """

    def __init__(self, rows: Sequence[Row]) -> None:
        seen = shadow(rows, len(rows[0]) - 2)
        self.endless, self._rows = seen is not None, seen or rows
        self._solid = Solid(self._rows) if len(self._rows[0]) > 4 else None
        self._known: list[Chamber] = []
        if not self._solid:
            self._known = [
                (a, b, PolygonForm(s) if s else None) for a, b, s in chambers(self._rows)
            ]

    def chamber(self, k: int) -> Chamber:
        """One that holds k. A solid's are found only as they are needed, and may overlap."""
        known = (chamber for chamber in self._known if chamber[0] <= k <= chamber[1])
        return next(known, None) or self._new_chamber(k)

    def _new_chamber(self, k: int) -> Chamber:
        assert self._solid
        start, bounds = _settled(self._rows, k)
        vertices = [] if bounds else [*start.walk()]
        first, last = _span(bounds or _bounds(vertices), k)
        self._known.append((first, last, SolidForm(self._solid, vertices) if vertices else None))
        return self._known[-1]

    @cached_property
    def chambers(self) -> list[Chamber]:
        """All of them in order, with each k in just one, whichever were asked for before."""
        found = _swept(self._new_chamber) if self._solid else self._known
        if not self.endless:
            return found
        low, high = self._roomy()
        before = [(a, min(b, low - 1), form) for a, b, form in found if a < low]
        after = [(max(a, high + 1), b, form) for a, b, form in found if b > high]
        return [*before, (low, high, ONE), *after] if low <= high else found

    def _roomy(self) -> tuple[End, End]:
        """The k at which some real point can be rounded up to a lattice point, come what may."""
        rows = [(*a, c, e + min(sum(x for x in a if x < 0) + 1, 0)) for *a, c, e in self._rows]

        def chamber_of(k: int) -> tuple[End, End, bool]:
            vertex, bounds = _settled(rows, k)
            return *_span(bounds or _bounds([vertex]), k), not bounds

        ends = [(first, last) for first, last, filled in _swept(chamber_of) if filled]
        return (ends[0][0], ends[-1][1]) if ends else (inf, -inf)


def _settled(rows: Sequence[Row], k: int) -> tuple[Tableau, list[Row]]:
    """A vertex at k; or else a bound on the change in k, within which there is still no point."""
    moved = [(*a, c, c * k + e) for *a, c, e in rows]
    tableau, i = Tableau.of(moved, len(rows[0]) - 2).settled()
    rates, values = tableau.columns[-2:]
    return tableau, [] if i is None else [(-rates[i], -values[i] - 1)]


def _bounds(vertices: Sequence[Tableau]) -> list[Row]:
    """Those on the change in k, within which each of these is still a vertex."""
    spend(Work.VERTICES, 3 * len(vertices) * vertices[0].height)
    return [
        b for v in vertices for b in zip(v.columns[-2][: v.height], v.columns[-1], strict=False)
    ]


def _span(bounds: Iterable[Row], k: int) -> tuple[End, End]:
    return span([(c, e - c * k) for c, e in bounds])


def _swept(interval_of: Callable[[int], tuple[End, End, _Found]]) -> list[tuple[End, End, _Found]]:
    """Intervals that cover the integers, from a function that finds one around any k."""
    found = [interval_of(ORDINARY)]
    while (end := found[-1][1]) < inf:
        found.append((end + 1, *interval_of(int(end) + 1)[1:]))
    while (start := found[0][0]) > -inf:
        first, _, value = interval_of(int(start) - 1)
        found.insert(0, (first, start - 1, value))
    return found
