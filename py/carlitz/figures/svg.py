"""Scenes as SVG. Colours are attributes, which the page's themes override by class."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from carlitz.figures.file_layout import lay_out
from carlitz.figures.frame import Pixel
from carlitz.figures.labels import placings, settled
from carlitz.figures.markup import runs
from carlitz.figures.scene import (
    HOLLOW,
    OUTLINES,
    PALETTE,
    Area,
    Colour,
    Dots,
    Key,
    Label,
    LatticeDots,
    Scene,
    Shape,
    Stroke,
)

_STYLE = (
    'fill="none" stroke-linejoin="round" '
    "font-family=\"KaTeX_Main, 'Latin Modern Roman', 'Times New Roman', 'Liberation Serif', serif\""
)

# The standard html module would add its table of entities to the page's download.
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


def _escape(text: str) -> str:
    return text.translate(_ENTITIES)


def inline(scene: Scene, keyed: bool = True) -> str:
    """A scene for the page, which shows the legend and the notes itself.

    Unless they are ``keyed`` to their terms, the dots of one kind are one path, which is quicker.
    """
    spoilers = set(map(id, scene.spoilers))
    body = [
        _shape(shape, keyed).replace('class="', 'class="spoiler ', id(given) in spoilers)
        for given, shape in placings(scene)
    ]
    return (
        f'<svg viewBox="0 0 {scene.frame.width} {scene.frame.height}" role="img" '
        f'aria-label="{_escape(scene.description)}" {_STYLE}>{"".join(body)}</svg>'
    )


def overlays(scene: Scene) -> dict[str, str]:
    """For each key, the shapes that the page adds while it is pointed at."""
    return {key: _shapes(settled(make())) for key, make in scene.overlays.items()}


@lru_cache(maxsize=32)
def sample(key: Key) -> str:
    """The picture beside an entry of the legend."""
    return (
        f'<svg viewBox="0 0 20 16" aria-hidden="true" fill="none">{_shape(key.shape(10, 8))}</svg>'
    )


def standalone(scenes: Sequence[Scene]) -> str:
    """A file that needs nothing else."""
    width, height, description, panels = lay_out(scenes)
    body = "\n".join(f'<g transform="translate({x})">{_shapes(shapes)}</g>' for x, shapes in panels)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" {_STYLE}>\n'
        f"<title>{_escape(description)}</title>\n"
        f'<rect width="{width}" height="{height}" fill="#fff"/>\n{body}\n</svg>\n'
    )


def _shapes(shapes: Iterable[Shape]) -> str:
    return "".join(map(_shape, shapes))


def _paint(colour: Colour, classes: str = "") -> str:
    return f'class="{colour}{classes}" color="#{PALETTE[colour]}"'


def _path(places: Iterable[Pixel]) -> str:
    return "M" + " ".join([f"{x:.1f} {y:.1f}" for x, y in places])


def _shape(shape: Shape, keyed: bool = True) -> str:
    match shape:
        case Area(corners, colour, opacity):
            fill = f'fill="currentColor" fill-opacity="{opacity}"'
            return f'<path {_paint(colour)} {fill} d="{_path(corners)}z"/>'
        case Stroke(paths, colour, width, dashed, opacity):
            style = ' stroke-dasharray="5 4"' if dashed else ' stroke-linecap="round"'
            style += f' stroke-opacity="{opacity}"' if opacity < 1 else ""
            return (
                f'<path {_paint(colour)} stroke="currentColor" stroke-width="{width}"{style} '
                f'd="{"".join(map(_path, paths))}"/>'
            )
        case LatticeDots((x, y), (dx, dy), columns, rows, radius):
            # A row of points is one line, whose dashes have length 0 and round ends.
            length = dx * (columns - 1) + 0.5
            lines = "".join([f"M{x:.1f} {y + k * dy:.1f}h{length:.1f}" for k in range(rows)])
            return (
                f'<path {_paint("grey")} stroke="currentColor" stroke-opacity="0.55" '
                f'stroke-width="{2 * radius}" stroke-linecap="round" '
                f'stroke-dasharray="0.001 {dx - 0.001:.4f}" d="{lines}"/>'
            )
        case Dots():
            return _dots(shape, keyed)
        case Label():
            return _label(shape)


def _dots(dots: Dots, keyed: bool) -> str:
    r = dots.radius
    if dots.marker in OUTLINES:
        corners = [(r * x, r * y) for x, y in OUTLINES[dots.marker]]
        steps = [
            (x - p, y - q) for (p, q), (x, y) in zip([(0, 0), *corners], corners, strict=False)
        ]
        outline = "m" + _path(steps)[1:] + "z"
    else:
        outline = f"m{-r:.1f} 0a{r:.1f} {r:.1f} 0 1 0 {2 * round(r, 1)} 0"
        outline += f"a{r:.1f} {r:.1f} 0 1 0 {-2 * round(r, 1)} 0"
    marks = [f"M{x:.1f} {y:.1f}{outline}" for x, y in dots.centres]
    paint = f'{_paint(dots.colour)} fill="currentColor"'
    if dots.marker in HOLLOW:
        pen = f'stroke="currentColor" stroke-width="{min(1.7, r / 2):.1f}"'
        paint = f'{_paint(dots.colour, " hollow")} fill="#fff" {pen}'
    if not (keyed and dots.keys):
        return f'<path {paint} d="{"".join(marks)}"/>'
    pairs = zip(dots.keys, marks, strict=True)
    body = "".join([f'<path data-key="{key}" d="{mark}"/>' for key, mark in pairs])
    return f"<g {paint}>{body}</g>"


@lru_cache(maxsize=1024)  # most labels outlast a step of a drag
def _label(label: Label) -> str:
    size = 14 if label.small else 18
    spans, level = [], 0
    for run in runs(label.text):
        style = ' font-style="italic"' if run.italic else ""
        style += ' font-size="72%"' if run.level else ""
        style += f' dy="{(level - run.level) * size * 0.3:.1f}"' if run.level != level else ""
        level = run.level
        spans.append(f"<tspan{style}>{_escape(run.text)}</tspan>" if style else _escape(run.text))
    x, y = label.place
    return (
        f"<text {_paint(label.colour, ' small' * label.small)} "
        f'x="{x:.1f}" y="{y + size * 0.3:.1f}" fill="currentColor" font-size="{size}" '
        f'text-anchor="{label.anchor}">{"".join(spans)}</text>'
    )
