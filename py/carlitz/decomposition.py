"""The pieces into which the paper cuts a polygon."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from carlitz.paper_form import PaperForm

if TYPE_CHECKING:
    from carlitz.polygon import Polygon


@dataclass(frozen=True)
class Piece:
    """A closed rectangle, right triangle, segment or point. It comes from ``decomposition()``.

    ``formula`` is the transform of ``polygon``, without the ``sign``.
    """

    sign: int
    kind: str
    polygon: "Polygon"
    formula: PaperForm
