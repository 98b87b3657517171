"""An unbounded polyhedron, seen along the directions in which it runs off.

Far enough in those directions it is as wide as one likes. So it has infinitely many lattice points
if its shadow along them has one, and otherwise none. That shadow is bounded.
"""

from collections.abc import Sequence

from carlitz.geometry.inequality import Row
from carlitz.systems.lattice import echelon_basis
from carlitz.systems.polyhedron import padded, tidied
from carlitz.systems.simplex import Tableau


def shadow(rows: Sequence[Row], dimension: int) -> list[Row] | None:
    """The rows of the shadow, in fewer coordinates. None if the polyhedron is bounded."""
    walls = list(rows)
    while walls:
        # Look for a direction that approaches no wall, and leaves some behind.
        normals = [row[:dimension] for row in walls]
        cone = [*((*a, 0) for a in normals), (*map(sum, zip(*normals, strict=True)), -1)]
        tableau, contradiction = Tableau.of(cone, dimension).settled()
        if contradiction is not None:
            if -1 not in tableau.basis:
                return None
            break
        walls = [row for row, away in zip(walls, tableau.columns[-1], strict=False) if not away]
    columns = list(zip(*walls, strict=True))
    across = echelon_basis(columns[:dimension])
    return padded(tidied([*zip(*across, *columns[dimension:], strict=True)]), len(across))
