"""The queries and measures, which every kind of hull has."""

from __future__ import annotations

from typing import Any, Literal, overload

import numpy as np

from . import _native
from ._convert import NUMBER, PAIR, TWO_POINTS, one_row, rows, shaped
from ._dates import as_abscissas
from ._exact import exactly
from ._picture import svg
from ._refusals import counted
from ._results import Fit, Trend
from ._stored import Stored
from ._types import (
    Array,
    Flags,
    Floats,
    Integers,
    Masked,
    Pair,
    Shape,
    Signs,
    Time,
    TwoPoints,
    Values,
)


class Queries(Stored):
    """A query takes one point or an (n, 2) array, and answers in kind."""

    @property
    def vertices(self) -> Array:
        """The strict corners, counter-clockwise from the least by x and then y, as an (h, 2)
        array. Collinear points give two, and one position gives one."""
        return _native.ring(self._store, None)[1].reshape(-1, 2)

    @property
    def vertex_keys(self) -> Integers:
        """The keys of `vertices`. Where points share a position, it is any one of theirs."""
        return _native.ring(self._store, None)[0]

    @property
    def area(self) -> float:
        """The area, to a relative 1e-12."""
        return _native.measure(self._store, "area")

    @property
    def perimeter(self) -> float:
        """The length of the boundary, so twice that of a segment, to a relative 1e-12."""
        return _native.measure(self._store, "perimeter")

    @property
    def diameter(self) -> float:
        """The distance between the two points farthest apart; 0 if there are no points."""
        return _native.measure(self._store, "diameter")

    @property
    def diameter_ends(self) -> Array | None:
        """The two vertices farthest apart; None if there are no points.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).diameter_ends.tolist()
        [[0.0, 3.0], [4.0, 0.0]]
        """
        keys, numbers = _native.diameter_ends(self._store)
        return numbers.reshape(2, 2) if len(keys) > 0 else None

    @property
    def width(self) -> float:
        """The least distance between two parallel lines that enclose the hull."""
        return _native.measure(self._store, "width")

    @property
    def rectangle(self) -> Floats | None:
        """The corners of the enclosing rectangle of least area, at any angle, counter-clockwise
        and rounded to float64; None if there are no points.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (2, 1)]).rectangle.tolist()
        [[0.0, 0.0], [4.0, 0.0], [4.0, 1.0], [0.0, 1.0]]
        """
        corners = _native.rectangle(self._store)
        return None if corners is None else np.array(corners)

    @property
    def support(self) -> Trend | None:
        """The line of the lower edge over the middle of the range of x: the trend line that no
        point is under. None if there are no points.

        >>> dynhull.DynamicHull([(0, 1), (1, 4), (3, 3), (4, 3)]).support
        Trend(slope=0.5, intercept=1.0)
        """
        line = _native.line(self._store, "support")
        return None if line is None else Trend(*line[:2])

    @property
    def resistance(self) -> Trend | None:
        """As `support`, but of the upper edge, so that no point is above it."""
        line = _native.line(self._store, "resistance")
        return None if line is None else Trend(*line[:2])

    @property
    def fit(self) -> Fit | None:
        """The line whose greatest vertical distance to a point is least, with that distance. Of
        several, the one whose slope is nearest to 0. None if there are no points.

        >>> dynhull.DynamicHull([(0, 0), (2, 3), (4, 2)]).fit
        Fit(slope=0.5, intercept=1.0, error=1.0)
        """
        line = _native.line(self._store, "fit")
        return None if line is None else Fit(*line)

    def vertices_from(self, vertex: Values, *, keys: bool = False) -> Array | None:
        """The ring of `vertices`, starting at one of them. None for a point that is no vertex.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).vertices_from((4, 0)).tolist()
        [[4.0, 0.0], [0.0, 3.0], [0.0, 0.0]]
        """
        found, numbers = _native.ring(self._store, one_row(vertex, PAIR, self._dtype))
        if len(found) == 0:
            return None
        return found if keys else numbers.reshape(-1, 2)

    @overload
    def locate(self, points: Pair) -> int: ...
    @overload
    def locate(self, points: Values) -> Signs: ...
    def locate(self, points: Values) -> int | Signs:
        """1 inside the hull, 0 on its boundary and -1 outside.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (0, 4)])
        >>> hull.locate((1, 1)), hull.locate([(2, 2), (3, 3)])
        (1, array([ 0, -1], dtype=int8))
        """
        if (sign := _native.locate_plain(self._store, points)) is not None:
            return sign
        array, is_single = rows(points, PAIR, self._dtype)
        signs = _native.locate(self._store, array)
        return int(signs[0]) if is_single else signs

    @overload
    def distance(self, points: Pair) -> float: ...
    @overload
    def distance(self, points: Values) -> Floats: ...
    def distance(self, points: Values) -> float | Floats:
        """How far a point is from the hull: 0 unless it is outside, and NaN if the hull is empty.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).distance([(1, 1), (4, 3)])
        array([0. , 2.4])
        """
        if (length := _native.distance_plain(self._store, points)) is not None:
            return length
        array, is_single = rows(points, PAIR, self._dtype)
        lengths = _native.distance(self._store, array)
        return float(lengths[0]) if is_single else lengths

    @overload
    def meets(self, lines: TwoPoints) -> bool: ...
    @overload
    def meets(self, lines: Values) -> Flags: ...
    def meets(self, lines: Values) -> bool | Flags:
        """Whether the whole line through two points touches or cuts the hull. Many lines are an
        (n, 2, 2) array.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).meets([(7, 3), (8, 3)])
        True
        """
        array, is_single = rows(lines, TWO_POINTS, self._dtype)
        answers = _native.meets(self._store, array)
        return bool(answers[0]) if is_single else answers

    @overload
    def heights(self, xs: Time) -> Floats | None: ...
    @overload
    def heights(self, xs: Values) -> Masked: ...
    def heights(self, xs: Time | Values) -> Floats | None:
        """The least and the greatest y of the hull at an x. No answer outside its range of x.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).heights([2, 5]).tolist()
        [[0.0, 1.5], [None, None]]
        """
        array, is_single = shaped(xs, NUMBER)
        found = _native.heights(self._store, exactly(as_abscissas(array), self._dtype))
        found = found.reshape(-1, 2)
        if is_single:
            return None if np.isnan(found[0, 0]) else found.reshape(2)
        return np.ma.MaskedArray(found, np.isnan(found))

    @overload
    def extreme(self, directions: Pair, *, keys: Literal[False] = False) -> Array | None: ...
    @overload
    def extreme(self, directions: Pair, *, keys: Literal[True]) -> int | None: ...
    @overload
    def extreme(self, directions: Values, *, keys: bool = False) -> Array: ...
    def extreme(self, directions: Values, *, keys: bool = False) -> Array | int | None:
        """The vertex with the greatest dot product with a direction; on a tie, the greatest by x
        and then y. Unless the hull is empty, many directions give a plain array.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)]).extreme([(0, 1), (0, -1)])
        array([[1., 3.],
               [4., 0.]])
        """
        if (vertex := _native.find_plain(self._store, "extreme", directions, keys)) is not None:
            return None if len(vertex) == 0 else int(vertex[0]) if keys else vertex
        found = self._find("extreme", directions, PAIR, (), keys)
        if isinstance(found, np.ma.MaskedArray):
            return np.asarray(found) if found.count() else found
        return int(found) if keys and found is not None else found

    @overload
    def neighbors(self, vertices: Pair, *, keys: bool = False) -> Array | None: ...
    @overload
    def neighbors(self, vertices: Values, *, keys: bool = False) -> Masked: ...
    def neighbors(self, vertices: Values, *, keys: bool = False) -> Array | None:
        """The vertices before and after a vertex. No answer for a point that is no vertex.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)], dtype="int64")
        >>> hull.neighbors((0, 0)).tolist(), hull.neighbors((2, 0))
        ([[1, 3], [4, 0]], None)
        """
        return self._find("neighbors", vertices, PAIR, (2,), keys)

    @overload
    def tangents(self, points: Pair, *, keys: bool = False) -> Array | None: ...
    @overload
    def tangents(self, points: Values, *, keys: bool = False) -> Masked: ...
    def tangents(self, points: Values, *, keys: bool = False) -> Array | None:
        """The `neighbors` that a point would have if it were inserted. No answer unless it is
        outside.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)], dtype="int64")
        >>> hull.tangents([(1, 9), (1, 1)]).tolist()
        [[[4, 0], [0, 0]], [[None, None], [None, None]]]
        """
        return self._find("tangents", points, PAIR, (2,), keys)

    @overload
    def nearest(self, points: Pair, *, keys: bool = False) -> Array | None: ...
    @overload
    def nearest(self, points: Values, *, keys: bool = False) -> Masked: ...
    def nearest(self, points: Values, *, keys: bool = False) -> Array | None:
        """The ends of the edge that is nearest to a point, or the nearest vertex twice. No answer
        unless the point is outside.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)], dtype="int64")
        >>> hull.nearest([(4, 3), (-1, -1)]).tolist()
        [[[4, 0], [0, 3]], [[0, 0], [0, 0]]]
        """
        return self._find("nearest", points, PAIR, (2,), keys)

    @overload
    def crossing(self, lines: TwoPoints, *, keys: bool = False) -> Array | None: ...
    @overload
    def crossing(self, lines: Values, *, keys: bool = False) -> Masked: ...
    def crossing(self, lines: Values, *, keys: bool = False) -> Array | None:
        """The edges where the line through two points enters and leaves the hull.

        The first goes from a vertex strictly left of the line to one that is not, and the second
        from one that is not to one that is. No answer if there are no such edges.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)], dtype="int64")
        >>> hull.crossing([(0, 1), (1, 1)]).tolist()
        [[[1, 3], [0, 0]], [[4, 0], [1, 3]]]
        """
        return self._find("crossing", lines, TWO_POINTS, (2, 2), keys)

    def _find(self, query: str, values: Any, row: Shape, answer: Shape, keys: bool) -> Array | None:
        """Asks a query that takes rows of one shape, and answers each with vertices in another."""
        shape = answer if keys else (*answer, 2)
        if (vertices := _native.find_plain(self._store, query, values, keys)) is not None:
            return vertices.reshape(shape) if len(vertices) > 0 else None
        array, is_single = rows(values, row, self._dtype)
        found, numbers = _native.find_vertices(self._store, query, array)
        result = found if keys else numbers
        if is_single:
            return None if found[0] == _native.NO_KEY else result.reshape(shape)
        is_missing = (found == _native.NO_KEY).repeat(1 if keys else 2)
        return np.ma.MaskedArray(result, is_missing).reshape(len(array), *shape)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """The hull as GeoJSON, for shapely and geopandas: a Polygon, or with fewer than three
        vertices a LineString, a Point or an empty GeometryCollection.

        >>> dynhull.DynamicHull([(0, 0), (2, 1)]).__geo_interface__
        {'type': 'LineString', 'coordinates': [(0.0, 0.0), (2.0, 1.0)]}
        """
        ring = [tuple(vertex) for vertex in self.vertices.tolist()]
        match ring:
            case []:
                return {"type": "GeometryCollection", "geometries": []}
            case [point]:
                return {"type": "Point", "coordinates": point}
            case [_, _]:
                return {"type": "LineString", "coordinates": ring}
        return {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}

    def _repr_svg_(self) -> str:
        return svg(self.vertices, repr(self))

    def _described(self, detail: str) -> str:
        points = counted(len(self), "point", "points")
        vertices = counted(len(self.vertex_keys), "vertex", "vertices")
        return f"<{type(self).__name__}: {points}, {vertices}, {self.dtype}, {detail}>"
