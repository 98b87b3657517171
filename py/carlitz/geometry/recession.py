"""An unbounded region as bounded cells, each repeated along some of the rays."""

from itertools import product

from carlitz.arithmetic.cones import Vector, determinant
from carlitz.geometry.inequality import HalfPlane
from carlitz.geometry.intersection import clipped
from carlitz.geometry.lines import dot
from carlitz.geometry.region import Region


def cells(region: Region) -> list[tuple[Region, tuple[Vector, ...]]]:
    """Closed cells whose translates by their rays hold each lattice point once.

    The region is closed and contains no line. Past its last vertex it repeats along each ray,
    so one step of that ray is a cell.
    """
    choices = []
    for i, ray in enumerate(region.rays):
        gauge = ray
        if len(region.rays) == 2:
            x, y = other = region.rays[1 - i]
            gauge = (y, -x) if determinant(ray, other) > 0 else (-y, x)
        a, b = gauge
        start = max(dot(gauge, vertex) for vertex in region.vertices) // 1 + 1
        stop = start + a * ray[0] + b * ray[1]
        near = [HalfPlane(-a, -b, start - 1)]
        step = [HalfPlane(a, b, -start), HalfPlane(-a, -b, stop - 1)]
        options: list[tuple[list[HalfPlane], tuple[Vector, ...]]] = [(near, ()), (step, (ray,))]
        choices.append(options)
    return [
        (
            clipped(region, [plane for planes, _ in choice for plane in planes]),
            tuple(ray for _, rays in choice for ray in rays),
        )
        for choice in product(*choices)
    ]
