"""A system as it can be drawn: outlines and solutions, in two or three of its variables."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from math import ceil, floor, lcm
from operator import mul

from carlitz.geometry.inequality import Condition, Row, as_row, negated
from carlitz.printing.conditions import letter
from carlitz.systems import listing
from carlitz.systems.budget import Work, spend
from carlitz.systems.counting import count_points
from carlitz.systems.lattice import Integers
from carlitz.systems.polyhedron import NEVER, Polyhedron, parameter_first, polyhedron_of
from carlitz.systems.simplex import vertices
from carlitz.systems.system import Cases, System

Coordinates = tuple[Fraction | int, ...]
Box = Sequence[tuple[Fraction | int, Fraction | int]]
"""The least and the greatest value along each axis."""


class Sketch:
    """Each case has a convex outline, which its conditions without floors give.

    The outlines together span some ``dimension``, and so many variables tell the solutions apart.
    Of the possible ``axes``, those are taken in which the solutions have the smallest bounding box
    at the ``samples`` of the parameter. So a skew basis never makes a skew picture.
    """

    def __init__(self, cases: Cases, parameter: str | None, samples: Sequence[int]) -> None:
        self.parameter, self.samples = parameter, samples
        self.names = tuple(name for name in cases.variables if name != parameter)
        self.has_floors = any(system.variables != cases.variables for system in cases.systems)
        self._systems = cases.systems
        self.polyhedra = [polyhedron_of(system, parameter) for system in cases.systems]

        # Coordinate 0 is the parameter. With fewer than two variables, the missing ones are 0.
        self.letters = (parameter or "", *self.names, *[" "] * (2 - len(self.names)))
        linear = dict.fromkeys(map(self._linear_part, cases.systems))
        spans = {system: polyhedron_of(system, self.letters[0]) for system in linear}
        spans = {system: span for system, span in spans.items() if span.rows != (NEVER,)}
        self._linear = list(spans)
        self._origin = next((span.origin for span in spans.values()), (0,) * len(self.letters))
        vectors = {v for span in spans.values() for v in (span.drift, *span.basis)}
        vectors |= {_difference(span.origin, self._origin) for span in spans.values()}
        places = range(len(self.letters))
        self._span = _echelon(sorted(vectors), places)
        for i in places:  # a picture needs the parameter and two axes
            if len(self._span) < 3:
                self._span = _echelon([*self._span.values(), _unit(i, len(places))], places)
        self.dimension = len(self._span) - 1

    def _linear_part(self, system: System) -> System:
        known, size = 1 + len(self.names), len(self.letters)
        conditions = [
            c._replace(row=c.row[:known] + (0,) * (size - known) + c.row[-1:])
            for c in parameter_first(system, self.parameter).conditions
            if not any(c.row[known:-1])
        ]
        conditions += [Condition(_unit(i, size + 1), "=") for i in range(known, size)]
        return System(self.letters, tuple(conditions))

    @cached_property
    def _basis(self) -> dict[int, list[Fraction]]:
        """How every variable changes with the parameter, and with the variable of each axis."""
        if len(self._span) == len(self.letters):
            return self._span
        corners = [c for n in self.samples for case in self.corners(n) for c in case]
        extents = [max(column) - min(column) for column in zip(*corners, strict=True)]
        order = sorted(range(1, len(self.letters)), key=lambda i: extents[i - 1] if extents else 0)
        return dict(sorted(_echelon(self._span.values(), [0, *order]).items()))

    @cached_property
    def axes(self) -> tuple[int, ...]:
        """Places among the ``names``, in order."""
        return tuple(i - 1 for i in self._basis if i)

    def point(self, values: Sequence[Fraction | int]) -> Coordinates:
        """Where some values of the variables are drawn."""
        return tuple(values[i] if i < len(self.names) else 0 for i in self.axes)

    @cached_property
    def outlines(self) -> list[list[tuple[Row, Condition[int]]]]:
        """The sides of each case, in the axes and the parameter, with the condition behind each."""
        return [
            [(side, c) for c in system.conditions for side in self._sides(c)]
            for system in self._linear
        ]

    @cached_property
    def closed_outlines(self) -> list[list[Row]]:
        """The same sides, where a strict inequality a·x < c has become a·x ≤ c − 1."""
        outlines = []
        for system in self._linear:
            closed = [Condition(as_row(c)) if c.relation == ">" else c for c in system.conditions]
            outlines.append([side for condition in closed for side in self._sides(condition)])
        return outlines

    def _sides(self, condition: Condition[int]) -> list[Row]:
        """An equation has two. A congruence has none, and nor has what holds everywhere."""
        (*a, constant), relation, _ = condition
        changes = {i: sum(map(mul, a, vector), Fraction(0)) for i, vector in self._basis.items()}
        level = sum(map(mul, a, self._origin), Fraction(constant))
        level -= sum(change * self._origin[i] for i, change in changes.items())
        scale = lcm(*(x.denominator for x in (level, *changes.values())))
        slope, *normal, shift = (int(scale * x) for x in (*changes.values(), level))
        row = (*normal, slope, shift)
        sides = {">=": [row], ">": [row], "=": [row, negated(row)], "mod": []}[relation]
        return [side for side in sides if any(side[:-1]) or side[-1] < (relation == ">")]

    def corners(self, n: int, box: Box = ()) -> Iterator[list[Coordinates]]:
        """For each case, the values of the variables at the vertices around its solutions."""
        for polyhedron in self._within(box):
            k = (n - polyhedron.origin[0]) // polyhedron.drift[0]
            found: Collection[tuple[Fraction, ...]]
            if polyhedron.dimension <= 2:
                found = polyhedron.polygon(k).vertices
            else:
                found = vertices([(*a, c * k + e) for *a, c, e in polyhedron.rows])
            spend(Work.VERTICES, 60 * len(found) * polyhedron.dimension * len(polyhedron.origin))
            known, missing = len(self.names), (0,) * (2 - len(self.names))
            yield [(*polyhedron.place(Fraction(k), *u)[:known], *missing) for u in found]

    def solutions(self, n: int, box: Box = ()) -> Iterator[Integers]:
        """The values of the variables at each solution that is drawn within a box."""
        for polyhedron in self._within(box):
            if (k := polyhedron.steps_to(n)) is not None:
                yield from (x[: len(self.names)] for x in listing.solutions(polyhedron, k))

    def count(self, n: int, fixed: Mapping[int, int]) -> int:
        """The solutions, if they are finitely many, in which some variables have these values."""
        total = 0
        for variables, conditions in self._systems:
            more = [Condition((*_unit(i, len(variables)), -x), "=") for i, x in fixed.items()]
            polyhedron = polyhedron_of(System(variables, (*conditions, *more)), self.parameter)
            if (k := polyhedron.steps_to(n)) is not None:
                total += int(count_points(polyhedron.rows, k))
        return total

    def _within(self, box: Box) -> Iterator[Polyhedron]:
        if not box:
            yield from self.polyhedra
            return
        for variables, conditions in self._systems:
            for i, (low, high) in zip(self.axes, box, strict=False):
                if i < len(self.names):
                    conditions += (
                        Condition((*_unit(i, len(variables)), -ceil(low))),
                        Condition((*_unit(i, len(variables), -1), floor(high))),
                    )
            yield polyhedron_of(System(variables, conditions), self.parameter)


def sketch_notes(sketch: Sketch, outlines: int) -> Iterator[str]:
    """What a reader must know of a figure that has so many outlines."""
    others = [f"${letter(x).latex}$" for i, x in enumerate(sketch.names) if i not in sketch.axes]
    if others and sketch.outlines:
        yield f"The equations give {', '.join(others)} from the variables of the axes."
    if outlines > 1:
        yield "Each outlined part is one case."
    if sketch.has_floors and outlines:
        yield "The outline leaves out the conditions with floors or remainders."


def box_around(points: Iterable[Coordinates], margin: Fraction | int = 0) -> Box:
    return [(min(column) - margin, max(column) + margin) for column in zip(*points, strict=True)]


def _unit(i: int, size: int, sign: int = 1) -> Integers:
    return tuple(sign * (i == j) for j in range(size))


def _difference(v: Integers, w: Integers) -> Integers:
    return tuple(x - y for x, y in zip(v, w, strict=True))


def _echelon(
    vectors: Iterable[Sequence[Fraction | int]], order: Iterable[int]
) -> dict[int, list[Fraction]]:
    """A basis of their span. Each vector is 1 at its own key, and 0 at the keys of the others.

    The keys are the earliest in ``order`` that can serve.
    """
    rest = [[*map(Fraction, vector)] for vector in vectors]
    basis: dict[int, list[Fraction]] = {}
    for i in order:
        if chosen := next((vector for vector in rest if vector[i]), None):
            pivot = [x / chosen[i] for x in chosen]
            for vector in (*rest, *basis.values()):
                if factor := vector[i]:
                    vector[:] = [x - factor * y for x, y in zip(vector, pivot, strict=True)]
            basis[i] = pivot
    return basis
