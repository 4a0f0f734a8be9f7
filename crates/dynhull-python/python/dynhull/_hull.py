"""The hull of a changing set of points."""

from __future__ import annotations

import operator
from typing import SupportsIndex, cast

from numpy.typing import DTypeLike

from ._collection import Collection
from ._queries import Queries
from ._refusals import check_engine
from ._types import Array, Engine, Values

# Keys can name no more points.
_GREATEST_CAPACITY = 2**32 - 2


class DynamicHull(Collection, Queries):
    """A multiset of points in the plane, and its convex hull. Every answer is exact.

    `dtype` is float64 or int64. The answers are the same for each `engine`:

    - "paper": updates take amortized O(log n).
    - "bridge": updates take O(log² n) at worst. With `capacity`, which makes room for so many
      points at the start, none of them pauses to grow an array.
    - "auto": moves the points to whichever of the two is faster, in amortized O(log n).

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
        capacity: SupportsIndex = 0,
    ) -> None:
        check_engine(engine)
        if not 0 <= operator.index(capacity) <= _GREATEST_CAPACITY:
            raise ValueError(f"capacity must be from 0 to {_GREATEST_CAPACITY}, not {capacity}")
        super().__init__(engine, dtype, capacity=capacity)
        if points is not None:
            self.insert(points)

    @property
    def engine(self) -> Engine:
        """The structure that keeps the hull: "paper", "bridge" or "auto"."""
        return cast(Engine, self._kind)

    @property
    def points(self) -> Array:
        """All points, on the hull or not, in the order of `keys`."""
        return self._pairs()

    def __repr__(self) -> str:
        return self._described(f"engine {self.engine!r}")
