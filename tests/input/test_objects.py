"""Polygons of pandas, Shapely, SymPy and GeoJSON."""

from fractions import Fraction as F

import pytest
import sympy

import carlitz as cz

pd = pytest.importorskip("pandas")
shapely = pytest.importorskip("shapely")

CORNERS = [(0, 0), (4, 0), (1, 1.5), (0, 4)]
DART = shapely.Polygon(CORNERS)
FRAME = pd.DataFrame(CORNERS, columns=["x", "y"])
FEATURE = {"type": "Feature", "properties": {}, "geometry": DART.__geo_interface__}


@pytest.mark.parametrize(
    "value",
    [
        FRAME,
        FRAME[["y", "x"]],
        FRAME.assign(name=list("ABCD")).rename(columns=str.upper),
        FRAME.convert_dtypes(),
        FRAME.astype(str),
        pd.DataFrame(CORNERS),
        DART,
        DART.exterior,
        DART.exterior.coords,
        DART.wkt,
        shapely.MultiPolygon([DART]),
        shapely.GeometryCollection([DART]),
        shapely.points(CORNERS),
        FEATURE,
        {"type": "FeatureCollection", "features": [FEATURE]},
        sympy.Polygon(*CORNERS),
    ],
)
def test_one_polygon_in_many_libraries(value):
    assert cz.Polygon(value) == cz.Polygon(CORNERS)


@pytest.mark.parametrize(
    ("value", "points"),
    [
        (shapely.Polygon(), []),
        (shapely.Point(1, 0.1), [(1, F(1, 10))]),
        (shapely.LineString([(0, 0), (2, 1)]), [(0, 0), (2, 1)]),
        (sympy.Segment((0, 0), (2, 1)), [(0, 0), (2, 1)]),
        (sympy.RegularPolygon((0, 0), 1, 4), [(1, 0), (0, 1), (-1, 0), (0, -1)]),
        (pd.DataFrame({"x": [2**60 + 1], "y": [0.5]}), [(2**60 + 1, F(1, 2))]),
    ],
)
def test_small_shapes(value, points):
    assert cz.Polygon(value) == cz.Polygon(points)


def test_a_data_frame_of_inequalities():
    rows = pd.DataFrame([(1, 0, 0), (0, 1, 0), (-3, -5, 17)])
    assert cz.Polygon.from_inequalities(rows).count() == 15


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (shapely.box(0, 0, 9, 9) - shapely.box(1, 1, 2, 2), "holes"),
        (shapely.MultiPolygon([DART, shapely.box(8, 8, 9, 9)]), "2 parts"),
        (shapely.LineString(CORNERS), "not closed"),
        (shapely.force_3d(DART), "two coordinates"),
        (shapely.box(0, 0, 1 / 3, 1), "has been rounded"),
        ({"type": "Feature", "geometry": None}, "holds no polygon"),
        ({"type": "Polygon", "coordinates": [7]}, "holds no polygon"),
        (FRAME.assign(z=1), "choose two"),
        (FRAME[["x", "x"]], "one name"),
        (FRAME.reindex(range(5)), "point 5: nan"),
        (sympy.Circle((0, 0), 1), "not Circle"),
        (sympy.Line((0, 0), (1, 1)), "not Line2D"),
        (sympy.RegularPolygon((0, 0), 1, 3), "rational"),
    ],
)
def test_shapes_that_are_no_polygon(value, cause):
    with pytest.raises(cz.InputError, match=cause):
        cz.Polygon(value)
