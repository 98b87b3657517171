"""The view of the sums over a range of a, b or t."""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from carlitz import limits
from carlitz.arithmetic.digits import brief
from carlitz.arithmetic.reals import Real, approximate, floor, sign
from carlitz.dedekind.sums import shifted_sum
from carlitz.documents import parts
from carlitz.documents.content import SHOWN, Answer, Block, Download, Section, Table
from carlitz.documents.declaration import Example, Parameter, Values, View
from carlitz.errors import InputError, blame
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import Frame, Place
from carlitz.figures.scene import Key, Scene
from carlitz.formats.tables import csv_lines
from carlitz.formulas.notation import exact_text
from carlitz.parsing.numbers import as_integer, as_real
from carlitz.sums import dedekind_sum

_PLOTTED = 2_500
_DOTS = re.compile(r"\.{2,3}|…|\bto\b")
_STEP = re.compile(r"\b(?:step|by)\b")

Row = tuple[int, int, Real]


class Range(NamedTuple):
    """first, first + step, …, as far as ``last``. Without ``last`` it runs up to b − 1."""

    first: Real
    last: Real | None
    step: Real

    def size(self, b: int = 0) -> int:
        last = Fraction(b - 1) if self.last is None else self.last
        return max(floor((last - self.first) / self.step) + 1, 0)

    def at(self, i: int) -> Real:
        return self.first + self.step * i if i else self.first


def read_range(text: str, name: str) -> Range:
    """``7``, ``1..100``, ``0..3 step 1/4``; and for a, ``1..b-1``."""
    ends, *step = _STEP.split(text, maxsplit=1)
    first, *last = _DOTS.split(ends, maxsplit=1)
    if step and not last:
        raise InputError("a step needs a range, as in 0..3 step 1/4", name)

    def number(part: str) -> Real:
        return as_real(part, name) if name == "t" else Fraction(as_integer(part, name))

    stride = number(step[0]) if step else Fraction(1)
    with blame(name):
        if sign(stride) <= 0:
            raise InputError("the step must be positive")
        if name == "a" and last and last[0].replace(" ", "").replace("−", "-") == "b-1":
            return Range(number(first), None, stride)
        values = Range(number(first), number(last[0] if last else first), stride)
        if not values.size():
            raise InputError("the range is empty: put the smaller end first")
    return values


class Grid(NamedTuple):
    """Every combination of three ranges, with b changing slowest."""

    a: Range
    b: Range
    t: Range

    def size(self) -> int:
        """The number of rows, or some number past the limit."""
        if self.a.last is not None or self.b.size() > limits.LISTED:
            return max(self.a.size(), 1) * self.b.size() * self.t.size()
        first, step = floor(self.a.first), floor(self.a.step)
        return sum(max((b - 1 - first) // step + 1, 0) for b in self._bs()) * self.t.size()

    def rows(self, stride: int = 1) -> Iterator[Row]:
        """Every row, or one in ``stride``."""
        shifts, skip = self.t.size(), 0
        first, step, fixed = floor(self.a.first), floor(self.a.step), self.a.size()
        for b in self._bs():
            block = shifts * (max((b - 1 - first) // step + 1, 0) if self.a.last is None else fixed)
            for i in range(skip, block, stride):
                yield first + i // shifts * step, b, self.t.at(i % shifts)
            skip = (skip - block) % stride

    def _bs(self) -> range:
        first, step = floor(self.b.first), floor(self.b.step)
        return range(first, first + step * self.b.size(), step)


def answer(values: Values) -> Answer:
    grid = Grid(*(read_range(values[name], name) for name in "abt"))
    if floor(grid.b.first) < 1:
        raise InputError(f"must be positive, not {brief(floor(grid.b.first))}", "b")
    size = grid.size()
    if size > limits.LISTED:
        widest = max(zip((grid.a.size(), grid.b.size(), grid.t.size()), "abt", strict=True))[1]
        raise InputError(
            f"a table may have up to {limits.LISTED:,} rows; narrow the range or give a step",
            widest,
        )
    if not size:
        raise InputError("the range is empty for every b", "a")
    # A sum costs at least its digits, so fewer long ones are worked out unasked.
    budget = max(5, 100_000 // (20 + floor(grid.b.at(grid.b.size() - 1)).bit_length()))
    if not isinstance(grid.t.first + grid.t.step, Fraction):
        budget = min(budget, 100)

    def computed() -> Iterator[tuple[Real | int, ...]]:
        for a, b, t in grid.rows():
            with blame("t"):
                yield a, b, t, dedekind_sum(a, b), shifted_sum(a, b, t)

    def table() -> Iterator[Block]:
        head = list(islice(computed(), min(SHOWN, budget)))
        header = ["$a$", "$b$", "$t$", r"$\mathrm{s}(a,b)$", r"$\mathrm{r}_t(a,b)$"]
        rows = [[exact_text(x).replace("-", "−") for x in row] for row in head]
        yield Table("The sums", header, rows)
        if size > len(head):
            yield f"These are the first {len(head)} of {size:,} rows. The CSV file has them all."

    columns = ["a", "b", "t", "dedekind", "dedekind_rademacher"]
    return Answer(
        [parts.result("rows", "Rows", size)],
        lambda: [_scene(grid, size, min(_PLOTTED, budget))],
        [Section("table", "Table", table, True, ["table.csv"])],
        {"table.csv": Download("Table as CSV", lambda: csv_lines(columns, computed()), size)},
    )


def _scene(grid: Grid, size: int, most: int) -> Scene:
    stride = -(-size // most)
    rows = list(grid.rows(stride))
    over_t = grid.t.size() == size > 1
    shifted = grid.t.size() > 1 or grid.t.first != 0
    places: list[Place] = []
    for a, b, t in rows:
        with blame("t"):
            value = shifted_sum(a, b, t) if shifted else dedekind_sum(a, b)
            places.append((approximate(t) if over_t else Fraction(a, b), value))

    names = "t" if over_t else "a/b", r"\mathrm{r}_t(a,b)" if shifted else r"\mathrm{s}(a,b)"
    canvas = Canvas(Frame.plot(places), names, lattice=False, whole=(False, False))
    canvas.dots(places, "blue", radius=3.4 if len(rows) < 80 else 2.4 if len(rows) < 500 else 1.5)
    canvas.scene.legend.append(Key("one row of the table", "blue", "disc"))
    if stride > 1:
        canvas.scene.notes.append(f"There are too many rows to draw; one in {stride:,} is shown.")
    xs = [x for x, _ in places]
    canvas.scene.description = (
        f"A scatter plot of the {'Dedekind–Rademacher' if shifted else 'Dedekind'} sum against "
        f"{names[0]}, which runs from {brief(min(xs))} to {brief(max(xs))}."
    )
    return canvas.scene


VIEW = View(
    "table",
    "Many sums at once",
    "Give $a$, $b$ or $t$ as a range, such as 1..100 or 0..3 step 1/4. Plotted against $a/b$, "
    "the sums spike near fractions with small denominators.",
    (
        Parameter("a", "$a$", "1..b-1", "an integer, or a range such as 1..100 or 1..b-1", "range"),
        Parameter("b", "$b$", "101", "a positive integer, or a range such as 2..50", "range"),
        Parameter("t", "$t$", "0", "a real number, or a range such as 0..3 step 1/4", "range"),
    ),
    (
        Example("One denominator", {"a": "1..b-1", "b": "211"}),
        Example("All up to 60", {"a": "1..b-1", "b": "2..60"}),
        Example("Growing b", {"a": "7", "b": "7..150"}),
        Example("Shifting t", {"a": "8", "b": "21", "t": "0..21 step 1/4"}),
    ),
    answer,
)
