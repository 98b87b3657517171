"""The pictures that values show of themselves in Jupyter."""

from fractions import Fraction

from carlitz.dedekind.staircase import Staircase
from carlitz.figures import regions, svg
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import Frame
from carlitz.figures.staircase import staircase
from carlitz.geometry.region import Region


def staircase_svg(r: Staircase) -> str:
    return svg.standalone([staircase(r, Fraction(r.t))])


def region_svg(region: Region) -> str:
    canvas = Canvas(Frame.around(regions.landmarks(region)))
    regions.draw_outline(canvas, region, "blue")
    regions.draw_points(canvas, region, ("blue", "orange"))
    canvas.scene.description = f"The lattice points of {regions.describe(region)}."
    return svg.standalone([canvas.scene])
