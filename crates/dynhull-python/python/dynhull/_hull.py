"""The hull of a changing set of points."""

from typing import Any, cast

import numpy as np
from numpy.typing import DTypeLike

from . import _native
from ._collection import Collection, counted
from ._convert import PAIR, TWO_POINTS, Array, Engine, Shape, Values, check_engine, one_row, rows
from ._picture import svg

# The compiled code puts this where there is no answer.
_NO_KEY = 0


class DynamicHull(Collection):
    """A multiset of points in the plane, and its convex hull. Every answer is exact.

    `dtype` is float64 or int64. `engine` is "paper", whose updates take amortized O(log n), or
    "bridge", whose updates take O(log² n) at worst and never pause. The answers are the same.

    A query takes one point or an (n, 2) array, and answers in kind. Those that answer with
    vertices give their coordinates, or with `keys=True` their keys. Where there is no answer, one
    point gives None, and an array has masked rows.

    >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (1, 1), (0, 3)])
    >>> hull
    <DynamicHull: 4 points, 3 vertices, float64, engine 'paper'>
    >>> hull.area, hull.perimeter, hull.diameter, hull.width
    (6.0, 12.0, 5.0, 2.4)
    >>> hull.remove(hull.extreme((1, 0), keys=True))
    >>> hull.vertices.tolist()
    [[0.0, 0.0], [1.0, 1.0], [0.0, 3.0]]
    """

    def __init__(
        self,
        points: Values | None = None,
        *,
        dtype: DTypeLike = "float64",
        engine: Engine = "paper",
    ) -> None:
        check_engine(engine)
        super().__init__(engine, points, dtype)

    @property
    def engine(self) -> Engine:
        """The structure that keeps the hull: "paper" or "bridge"."""
        return cast(Engine, self._kind)

    @property
    def points(self) -> Array:
        """All points, on the hull or not, in the order of `keys`."""
        return self._pairs()

    @property
    def vertices(self) -> Array:
        """The strict corners, counter-clockwise from the least by x and then y, as an (h, 2)
        array. Collinear points give two, and one position gives one."""
        return _native.ring(self._store, None)[1].reshape(-1, 2)

    @property
    def vertex_keys(self) -> Array:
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
        return None if keys[0] == _NO_KEY else numbers.reshape(2, 2)

    @property
    def width(self) -> float:
        """The least distance between two parallel lines that enclose the hull."""
        return _native.measure(self._store, "width")

    @property
    def rectangle(self) -> Array | None:
        """The corners of the enclosing rectangle of least area, at any angle, counter-clockwise
        and rounded to float64; None if there are no points.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (2, 1)]).rectangle.tolist()
        [[0.0, 0.0], [4.0, 0.0], [4.0, 1.0], [0.0, 1.0]]
        """
        corners = _native.rectangle(self._store)
        return None if corners is None else np.array(corners)

    def vertices_from(self, vertex: Values, *, keys: bool = False) -> Array | None:
        """The ring of `vertices`, starting at one of them. None for a point that is no vertex.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).vertices_from((4, 0)).tolist()
        [[4.0, 0.0], [0.0, 3.0], [0.0, 0.0]]
        """
        found, numbers = _native.ring(self._store, one_row(vertex, PAIR, self._dtype))
        if len(found) == 0:
            return None
        return found if keys else numbers.reshape(-1, 2)

    def locate(self, points: Values) -> Any:
        """1 inside the hull, 0 on its boundary and -1 outside.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (0, 4)])
        >>> hull.locate((1, 1)), hull.locate([(2, 2), (3, 3)])
        (1, array([ 0, -1], dtype=int8))
        """
        array, is_single = rows(points, PAIR, self._dtype)
        return _in_kind(_native.locate(self._store, array), is_single)

    def distance(self, points: Values) -> Any:
        """How far a point is from the hull: 0 unless it is outside, and NaN if the hull is empty.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).distance([(1, 1), (4, 3)])
        array([0. , 2.4])
        """
        array, is_single = rows(points, PAIR, self._dtype)
        return _in_kind(_native.distance(self._store, array), is_single)

    def meets(self, lines: Values) -> Any:
        """Whether the whole line through two points touches or cuts the hull. Many lines are an
        (n, 2, 2) array.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)]).meets([(7, 3), (8, 3)])
        True
        """
        array, is_single = rows(lines, TWO_POINTS, self._dtype)
        return _in_kind(_native.meets(self._store, array), is_single)

    def extreme(self, directions: Values, *, keys: bool = False) -> Any:
        """The vertex with the greatest dot product with a direction; on a tie, the greatest by x
        and then y. Unless the hull is empty, many directions give a plain array.

        >>> dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)]).extreme([(0, 1), (0, -1)])
        array([[1., 3.],
               [4., 0.]])
        """
        found = self._find("extreme", directions, PAIR, (), keys)
        return found.data if isinstance(found, np.ma.MaskedArray) and found.count() else found

    def neighbors(self, vertices: Values, *, keys: bool = False) -> Any:
        """The vertices before and after a vertex. No answer for a point that is no vertex.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)], dtype="int64")
        >>> hull.neighbors((0, 0)).tolist(), hull.neighbors((2, 0))
        ([[1, 3], [4, 0]], None)
        """
        return self._find("neighbors", vertices, PAIR, (2,), keys)

    def tangents(self, points: Values, *, keys: bool = False) -> Any:
        """The `neighbors` that a point would have if it were inserted. No answer unless it is
        outside.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)], dtype="int64")
        >>> hull.tangents([(1, 9), (1, 1)]).tolist()
        [[[4, 0], [0, 0]], [[None, None], [None, None]]]
        """
        return self._find("tangents", points, PAIR, (2,), keys)

    def nearest(self, points: Values, *, keys: bool = False) -> Any:
        """The ends of the edge that is nearest to a point, or the nearest vertex twice. No answer
        unless the point is outside.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (0, 3)], dtype="int64")
        >>> hull.nearest([(4, 3), (-1, -1)]).tolist()
        [[[4, 0], [0, 3]], [[0, 0], [0, 0]]]
        """
        return self._find("nearest", points, PAIR, (2,), keys)

    def crossing(self, lines: Values, *, keys: bool = False) -> Any:
        """The edges where the line through two points enters and leaves the hull.

        The first goes from a vertex strictly left of the line to one that is not, and the second
        from one that is not to one that is. No answer if there are no such edges.

        >>> hull = dynhull.DynamicHull([(0, 0), (4, 0), (1, 3)], dtype="int64")
        >>> hull.crossing([(0, 1), (1, 1)]).tolist()
        [[[1, 3], [0, 0]], [[4, 0], [1, 3]]]
        """
        return self._find("crossing", lines, TWO_POINTS, (2, 2), keys)

    def _find(self, query: str, values: Values, row: Shape, answer: Shape, keys: bool) -> Any:
        """Asks a query that takes rows of one shape, and answers each with vertices in another."""
        array, is_single = rows(values, row, self._dtype)
        found, numbers = _native.find_vertices(self._store, query, array)
        shape = (len(array), *answer)
        result = found.reshape(shape) if keys else numbers.reshape(*shape, 2)
        if is_single:
            return None if found[0] == _NO_KEY else _in_kind(result, is_single)
        is_missing = (found == _NO_KEY).repeat(1 if keys else 2)
        return np.ma.MaskedArray(result, is_missing.reshape(result.shape))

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

    def __repr__(self) -> str:
        points = counted(len(self), "point", "points")
        vertices = counted(len(self.vertex_keys), "vertex", "vertices")
        return (
            f"<{type(self).__name__}: {points}, {vertices}, {self.dtype}, engine {self.engine!r}>"
        )


def _in_kind(answers: Array, is_single: bool) -> Any:
    """All answers, or for a single query its own: a Python number where it is a number."""
    if not is_single:
        return answers
    return answers.item() if answers.ndim == 1 else answers[0]
