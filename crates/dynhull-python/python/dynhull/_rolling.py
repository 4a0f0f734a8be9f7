"""The hull of a sliding window, after each row."""

import math
import operator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, NamedTuple, SupportsIndex, TypeVar

import numpy as np

from . import _native
from ._convert import (
    FLOAT,
    INTEGER,
    NUMBER,
    PAIR,
    Array,
    Engine,
    Values,
    check_engine,
    require_finite,
    require_one_each,
    rows,
    shaped,
)
from ._times import LONGEST_SPAN, Span, as_numbers, length_of, times_of

Column = TypeVar("Column")


class Rolling(NamedTuple, Generic[Column]):
    """Three arrays with one entry for each row, about the hull of the window that ends there."""

    vertices: Column
    """The number of strict corners."""
    area: Column
    """The area, to a relative 1e-12."""
    perimeter: Column
    """The length of the boundary, so twice that of a segment, to a relative 1e-12."""


def rolling(
    points: Values,
    size: SupportsIndex | None = None,
    *,
    times: Values | None = None,
    span: Span | None = None,
    by: Values | None = None,
    engine: Engine = "paper",
) -> Rolling[Array]:
    """Measures the hull of a sliding window after each row.

    The window holds the last `size` rows; or, with `times` and `span`, the rows so far whose time
    is after this row's time less the span. The first windows hold what there is.

    Times are numbers with a number for a span, or `datetime64` with a `timedelta`. `by` has a label
    for each row, and each label has a window of its own. Within a label, times must not go back.

    >>> track = [(0, 0), (4, 0), (0, 3), (4, 3)]
    >>> dynhull.rolling(track, size=3).area
    array([0., 0., 6., 6.])
    >>> times = np.array(["2026-01-01T12:00"], "datetime64[m]") + [0, 5, 10, 25]
    >>> dynhull.rolling(track, times=times, span=np.timedelta64(20, "m")).vertices.tolist()
    [1, 2, 3, 2]
    >>> dynhull.rolling(track, size=3, by=["bus", "van", "bus", "van"]).perimeter
    array([0., 0., 6., 6.])
    """
    extent = extent_of(size, times, span)
    check_engine(engine)
    return Stream.read(points, times, by).measure(extent, engine)


def extent_of(size: SupportsIndex | None, times: object, span: Span | None) -> Span:
    """The size or the span, whichever is given."""
    if size is None and times is not None and span is not None:
        length_of(span)
        return span
    if size is None or times is not None or span is not None:
        raise TypeError("rolling takes either `size`, or `times` and `span`")
    if operator.index(size) < 1:
        raise ValueError(f"size must be at least 1, not {size}")
    return operator.index(size)


@dataclass(frozen=True)
class Stream:
    """Rows in order of arrival. Without times, a window counts rows."""

    points: Array
    times: Array | None
    labels: Array | None

    @staticmethod
    def read(points: Values, times: Values | None, by: Values | None) -> "Stream":
        array = rows(points, PAIR)[0]
        require_finite(array)
        stream = Stream(
            array,
            None if times is None else times_of(times),
            None if by is None else _labels_of(by),
        )
        for name, column in (("times", stream.times), ("by", stream.labels)):
            if column is not None:
                require_one_each(name, column, array)
        if (step := stream.first_step_back()) is not None:
            raise ValueError(f"row {step[1]}: the time is before that of row {step[0]}")
        return stream

    def __len__(self) -> int:
        return len(self.points)

    def __add__(self, later: "Stream") -> "Stream":
        if len(self) == 0 or len(later) == 0:
            return later if len(self) == 0 else self
        return Stream(
            _join_numbers(self.points, later.points),
            None if self.times is None else _join_numbers(self.times, later.times),
            None if self.labels is None else _join(self.labels, later.labels),
        )

    @cached_property
    def _groups(self) -> tuple[Array, Array]:
        """The row numbers, group by group and ascending in each, and the size of each group."""
        if self.labels is None:
            return np.arange(len(self)), np.array([len(self)], INTEGER)
        codes = _codes_of(self.labels)
        return np.argsort(codes, kind="stable"), np.bincount(codes).astype(INTEGER)

    def _grouped(self, column: Array) -> Array:
        return column if self.labels is None else column.take(self._groups[0], axis=0)

    def _clock(self, extent: Span) -> tuple[Array, float]:
        """The times, group by group, and the span. Without times, each row comes one later."""
        if self.times is None:
            return as_numbers(np.arange(len(self), dtype=INTEGER), extent)
        return as_numbers(self._grouped(self.times), extent)

    def first_step_back(self) -> tuple[int, int] | None:
        """A row, and the next of its group, whose time is earlier."""
        if self.times is None or len(self) == 0:
            return None
        order, sizes = self._groups
        times = self._grouped(self.times)
        goes_back = times[1:] < times[:-1]
        goes_back[sizes.cumsum()[:-1] - 1] = False
        steps = np.flatnonzero(goes_back)
        if len(steps) == 0:
            return None
        first = steps[order[steps + 1].argmin()]
        return int(order[first]), int(order[first + 1])

    def measure(self, extent: Span, engine: Engine) -> Rolling[Array]:
        if len(self) == 0:
            return Rolling(np.empty(0, INTEGER), np.empty(0), np.empty(0))
        order, sizes = self._groups
        times, span = self._clock(extent)
        points = self._grouped(self.points)
        measures = _native.rolling(points, times, span, sizes, engine == "bridge")
        if self.labels is not None:
            for measure in measures:
                measure[order] = measure.copy()
        return Rolling(*measures)

    def tail(self, extent: Span) -> "Stream":
        """The rows that are in their group's last window, and perhaps a few that just left it."""
        if len(self) == 0:
            return self
        order, sizes = self._groups
        times, span = self._clock(extent)
        latest = times[sizes.cumsum() - 1].repeat(sizes)
        if times.dtype == FLOAT:
            with np.errstate(over="ignore"):
                is_kept = times >= latest - span
        else:
            is_kept = (latest - times).view(np.uint64) <= np.uint64(min(span, LONGEST_SPAN - 1))
        kept = np.sort(order[is_kept])
        columns = (None if it is None else it[kept] for it in (self.times, self.labels))
        return Stream(self.points[kept], *columns)


def _join(first: Array, second: Any) -> Array:
    """Concatenates without rounding, also where one part holds integers and the other floats."""
    is_alike = first.dtype.kind == second.dtype.kind
    return np.concatenate([first, second], dtype=None if is_alike else object)


def _join_numbers(first: Array, second: Any) -> Array:
    joined = _join(first, second)
    return rows(joined, first.shape[1:])[0] if joined.dtype == object else joined


def _labels_of(by: Any) -> Array:
    # NumPy would make text of every label in a list that has some text.
    return shaped(np.fromiter(by, object) if isinstance(by, list | tuple) else by, NUMBER)[0]


def _codes_of(labels: Array) -> Array:
    """A number from 0 for each distinct label. None and NaN together are one more label."""
    if labels.dtype != object:
        return np.unique(labels, return_inverse=True)[1]
    codes: dict[Any, int] = {}
    known = (None if isinstance(it, float) and math.isnan(it) else it for it in labels.tolist())
    return np.fromiter((codes.setdefault(it, len(codes)) for it in known), np.intp, len(labels))
