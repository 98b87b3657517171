"""The pictures that values show of themselves in Jupyter."""

from collections.abc import Iterable
from fractions import Fraction

from carlitz.dedekind.staircase import Staircase
from carlitz.figures import regions, svg
from carlitz.figures.canvas import Canvas
from carlitz.figures.frame import Frame
from carlitz.figures.markup import Run, runs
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


def card(picture: str, description: str, lines: Iterable[str]) -> str:
    """HTML for a picture over lines of labels.

    It needs no MathJax, which a book may lack, and has no inline SVG, which JupyterLab strips from
    a notebook that it does not trust.
    """
    from base64 import b64encode
    from html import escape

    def run_html(run: Run) -> str:
        text = f"<i>{escape(run.text)}</i>" if run.italic else escape(run.text)
        return ("{}", "<sup>{}</sup>", "<sub>{}</sub>")[run.level].format(text)

    source = f"data:image/svg+xml;base64,{b64encode(picture.encode()).decode()}"
    return (
        f'<div><img src="{source}" alt="{escape(description)}" style="max-width: 100%">'
        + "".join(
            f'<div style="overflow-wrap: anywhere">{"".join(map(run_html, runs(line)))}</div>'
            for line in lines
        )
        + "</div>"
    )
