"""The figures of a system, chosen by its dimension."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from math import inf

from carlitz.figures.frame import PLOT, WIDE, Frame, Window
from carlitz.figures.scene import Label, Scene
from carlitz.geometry.counting import Count
from carlitz.printing.conditions import letter
from carlitz.systems.budget import OverBudgetError, budgeted
from carlitz.systems.system import Cases
from carlitz.views.count.camera import Angles
from carlitz.views.count.growth import Growth, growth_plot
from carlitz.views.count.plane_drawing import plane_frame, plane_scene
from carlitz.views.count.shadow_drawing import shadow_scene
from carlitz.views.count.sketch import Sketch
from carlitz.views.count.solid_drawing import solid_scene


@lru_cache(maxsize=1)  # it stays the same while the slider moves, or the solid turns
def sketch_of(cases: Cases, growth: Growth | None, at: int | None) -> Sketch:
    """Its axes suit the n of the slider; or else ``at``, which is beyond those."""
    if growth is None:
        return Sketch(cases, None, [0])
    if at is not None:
        return Sketch(cases, growth.name, [at])
    low, high = growth.ends
    ns = {low + (high - low) * i // 6 for i in range(7)}
    ns.update(int(n) for p in growth.pieces[:8] for n in (p.first, p.last) if low < n < high)
    return Sketch(cases, growth.name, sorted(ns))


def scenes(
    sketch: Sketch,
    growth: Growth | None,
    at: int,
    count: Count,
    window: Window | None,
    angles: Angles,
) -> Iterator[Scene]:
    """Beyond dimension 3, the plot against the parameter comes first and alone, if there is one."""
    plotted = growth if growth and growth.pieces else None
    try:
        with budgeted(aside=True):
            if sketch.dimension <= 2:
                frame = Frame(window) if window else _plane_frame(sketch, count == inf)
                first = plane_scene(sketch, at, count, frame)
            elif sketch.dimension == 3:
                first = solid_scene(sketch, at, count, angles)
            elif plotted:
                first = growth_plot(plotted, at, WIDE, window)
                first.notes.append(
                    f"The system has dimension {sketch.dimension}, so this is the plot of its "
                    f"count against ${letter(plotted.name).latex}$."
                )
            else:
                first = shadow_scene(sketch, at, count, window)
    except OverBudgetError:
        yield _blank("This system takes too much work to draw.")
        return
    with first.spoiling():
        first.notes += [] if count else ["There is no solution."]
    yield first
    if plotted and sketch.dimension <= 3:
        with suppress(OverBudgetError):
            with budgeted(aside=True):
                plot = growth_plot(plotted, at, PLOT, None)
            yield plot


_plane_frame = lru_cache(maxsize=1)(plane_frame)


def _blank(text: str) -> Scene:
    frame = Frame(Window(*map(Fraction, (0, 0, 1, 1))), PLOT)
    return Scene(frame, text, [Label((PLOT[0] / 2, PLOT[1] / 2), text, "grey")])
