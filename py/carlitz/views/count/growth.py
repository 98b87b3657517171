"""The count as a function of the parameter: the range that shows it, and its plot."""

from fractions import Fraction
from functools import cached_property, lru_cache
from math import inf

from carlitz.arithmetic.digits import brief
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import Frame, Place, Window
from carlitz.figures.scene import Colour, Key, Marker, Scene
from carlitz.geometry.counting import Count
from carlitz.printing.conditions import interval, letter
from carlitz.systems.budget import OverBudgetError, budgeted
from carlitz.systems.function import PiecewiseCount
from carlitz.systems.interval_count import IntervalCount
from carlitz.systems.system import Cases

_STYLES: tuple[tuple[Colour, Marker], ...] = (
    ("purple", "disc"),
    ("green", "square"),
    ("orange", "diamond"),
    ("red", "triangle"),
    ("blue", "box"),
)
_PLOTTED = 100
_ENOUGH = 25
"""A count that is large enough for its growth to show."""
_FULL = 200
"""One that fills a solid with dots."""


class Growth:
    """What stays the same while the slider moves."""

    def __init__(self, cases: Cases) -> None:
        self.f, self.name = PiecewiseCount(cases.systems), cases.variables[-1]
        self.count = lru_cache(maxsize=4 * _PLOTTED)(self.f)

    @cached_property
    def refusal(self) -> OverBudgetError | None:
        """Why there are no pieces. It is kept, as finding it out takes all the work allowed."""
        try:
            _ = self.f.intervals
        except OverBudgetError as error:
            return error
        return None

    @property
    def pieces(self) -> list[IntervalCount]:
        """None if they are past the limit on work. A single value may still be within it."""
        return [] if self.refusal else self.f.intervals

    @cached_property
    def styles(self) -> list[tuple[Colour, Marker]]:
        """Grey for the pieces with no solutions."""
        styles: list[tuple[Colour, Marker]] = []
        for piece in self.pieces:
            used = sum(colour != "grey" for colour, _ in styles)
            styles.append(_STYLES[used % len(_STYLES)] if piece.cases else ("grey", "disc"))
        return styles

    def colour_at(self, n: int | float) -> Colour:
        return next(self.styles[i][0] for i, piece in enumerate(self.pieces) if n <= piece.last)

    @cached_property
    def ends(self) -> tuple[int, int]:
        """A range of n that has every piece, and enough of an endless one to show its growth."""
        if not self.pieces:
            return 0, 0
        left, right = self.pieces[0], self.pieces[-1]
        cuts = [int(piece.first) for piece in self.pieces[1:]] or [left.start % left.step]
        low = self._beyond(cuts[0], -left.step) if left.cases else cuts[0]
        high = self._beyond(cuts[-1], right.step) if right.cases else cuts[-1] + 1
        return 0 if 0 < low < high - low else low, high

    def _beyond(self, n: int, step: int) -> int:
        if self.f.degree == 3 and _FULL < self.count(n + 5 * step) < inf:
            return n + 5 * step
        reaches = [n + step * k for k in (10, 20, 40, 80, 160)]
        if len({self.count(far) for far in reaches}) == 1:
            return n + 6 * step
        return next((far for far in reaches if self.count(far) >= _ENOUGH), reaches[-1])

    def counts(self, low: int, high: int) -> dict[int, Count]:
        """At every n between these; or at some, evenly spread, that can have solutions."""
        if high - low <= _PLOTTED:
            return {n: self.count(n) for n in range(low, high + 1)}
        # Counting with very many or very long sides is slow, so that gets fewer dots.
        size = sum(len(p.rows) * max(map(max, p.rows)).bit_length() for p in self.f.polyhedra)
        most = _PLOTTED // 2 if size < 2000 else 8
        found = {}
        for n in (low + (high - low) * i // most for i in range(most + 1)):
            piece = next(piece for piece in self.pieces if n <= piece.last)
            n = max(n - (n - piece.start) % piece.step, low)
            found[n] = self.count(n)
        return found


@lru_cache(maxsize=1)
def growth_of(cases: Cases) -> Growth:
    return Growth(cases)


@budgeted()
def growth_plot(growth: Growth, at: int, size: tuple[int, int], window: Window | None) -> Scene:
    """The counts against n, in the colours of their pieces."""
    low, high = min(*growth.ends, at), max(*growth.ends, at)
    counts = growth.counts(low, high) | {at: growth.count(at)}
    top = max([1, *(count for count in counts.values() if isinstance(count, int))])
    places: list[Place] = [(n, c if isinstance(c, int) else top) for n, c in counts.items()]
    frame = Frame(window, size) if window else Frame.plot([(low, 0), (high, top)], size)
    n = letter(growth.name)
    canvas = Canvas(frame, (n.latex, f"f({n.latex})"), lattice=False)
    scene, radius = canvas.scene, 3.4 if len(places) <= 45 else 2.4
    with scene.spoiling():
        canvas.dots([place for place in places if place[0] == at], "ink", "ring", 8)
        for piece, (colour, marker) in zip(growth.pieces, growth.styles, strict=True):
            if isinstance(piece.first, int):
                canvas.line((piece.first - Fraction(1, 2), 0), (0, 1), "grey", 1, dashed=True)
            within = [place for place in places if piece.first <= place[0] <= piece.last]
            canvas.dots(within, colour, marker, radius)
            bounds = interval(n, piece.first, piece.last).latex
            if colour != "grey" and 0 < len(bounds) < 50 and len(growth.pieces) <= len(_STYLES) + 2:
                scene.legend.append(Key(f"${bounds}$", colour, marker))
        if inf in counts.values():
            scene.notes.append(f"Here the height {brief(top)} stands for infinitely many.")
    scene.description = (
        f"The number of solutions against {growth.name}, from {brief(low)} to {brief(high)}. "
        f"Dashed lines part its pieces, and the point at {growth.name} = {brief(at)} is circled."
    )
    return scene
