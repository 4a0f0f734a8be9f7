"""The hull of a sliding window, after each row."""

from __future__ import annotations

import datetime
import operator
from collections.abc import Iterable
from typing import NamedTuple, SupportsIndex, overload

import numpy as np

from . import _native
from ._exact import FLOAT, INTEGER
from ._measures import measures_of
from ._refusals import check_engine
from ._results import Rolling
from ._stream import Stream
from ._times import LONGEST_SPAN, Length, ticks_of
from ._types import Array, Engine, Span, Table, Values


@overload
def rolling(
    points: Values,
    size: SupportsIndex | None = None,
    *,
    times: Values | None = None,
    span: Span | None = None,
    by: Values | None = None,
    measures: None = None,
    lonlat: bool = False,
    engine: Engine = "auto",
) -> Rolling[Array]: ...
@overload
def rolling(
    points: Values,
    size: SupportsIndex | None = None,
    *,
    times: Values | None = None,
    span: Span | None = None,
    by: Values | None = None,
    measures: Iterable[str],
    lonlat: bool = False,
    engine: Engine = "auto",
) -> dict[str, Array]: ...
def rolling(
    points: Values,
    size: SupportsIndex | None = None,
    *,
    times: Values | None = None,
    span: Span | None = None,
    by: Values | None = None,
    measures: Iterable[str] | None = None,
    lonlat: bool = False,
    engine: Engine = "auto",
) -> Rolling[Array] | dict[str, Array]:
    """Measures the hull of a sliding window after each row.

    The window holds the last `size` rows; or, with `times` and `span`, the rows so far whose time
    is after this row's time less the span. The first windows hold what there is.

    Times are numbers with a number for a span, or dates with a `timedelta` or text such as "24h".
    `by` has a label for each row, and each label has a window of its own. Within a label, times
    must not go back.

    >>> track = [(0, 0), (4, 0), (0, 3), (4, 3)]
    >>> dynhull.rolling(track, size=3).area
    array([0., 0., 6., 6.])
    >>> times = np.array(["2026-01-01T12:00"], "datetime64[m]") + [0, 5, 10, 25]
    >>> dynhull.rolling(track, times=times, span="20min").vertices.tolist()
    [1, 2, 3, 2]
    >>> dynhull.rolling(track, size=3, by=["bus", "van", "bus", "van"]).perimeter
    array([0., 0., 6., 6.])

    With `measures`, the result is a dict of columns. They are any of "vertices", "area",
    "perimeter", "diameter", "width", and the lines "support", "resistance" and "fit". A line gives
    its height at the row's x and its slope, and "fit" its error too.

    >>> dynhull.rolling([(0, 0), (2, 3), (4, 2)], size=3, measures=["support"])
    {'support': array([0., 3., 2.]), 'support_slope': array([0. , 1.5, 0.5])}

    With `lonlat`, points are longitudes and latitudes in degrees, and results are in metres. There
    is then no width and no line. `engine` changes only the speed: "auto" is a `SlidingHull`.
    """
    window = Window.of(size, times, span, measures, lonlat, engine)
    table = window.measure(Stream.from_arguments(points, times, by, lonlat))
    return Rolling(**table) if measures is None else table


class Window(NamedTuple):
    """All that `rolling` was asked, but for the rows."""

    extent: int | Length
    """The size or the span."""
    measures: tuple[str, ...]
    engine: str

    @staticmethod
    def of(
        size: SupportsIndex | None,
        times: object,
        span: Span | None,
        measures: Iterable[str] | None,
        lonlat: bool,
        engine: Engine,
    ) -> Window:
        extent: int | Length
        if size is None and times is not None and span is not None:
            extent = Length.read("span", span)
        elif size is None or times is not None or span is not None:
            raise TypeError("rolling takes either `size`, or `times` and `span`")
        else:
            extent = size_of(size)
        check_engine(engine)
        if lonlat and engine != "auto":
            raise ValueError(f"with `lonlat` the engine must be 'auto', not {engine!r}")
        names = Rolling._fields if measures is None else measures_of(measures, lonlat)
        return Window(extent, names, "globe" if lonlat else engine)

    def _clock(self, stream: Stream) -> tuple[Array | None, float]:
        """The times, group by group, and the span; or no times, and the size."""
        if isinstance(self.extent, int):
            return None, min(self.extent, len(stream))
        if stream.times is None or len(stream) == 0:
            return None, 0
        span = self.extent.in_unit_of(stream.times.dtype)
        return ticks_of(stream.grouped(stream.times)), span

    def measure(self, stream: Stream) -> Table:
        points, (times, extent) = stream.grouped(stream.points), self._clock(stream)
        sizes, measures = stream.groups.sizes, list(self.measures)
        with stream.naming_rows():
            table = _native.rolling(points, times, extent, sizes, self.engine, measures)
        if stream.labels is not None:
            for column in table.values():
                column[stream.groups.order] = column.copy()
        return table

    def tail(self, stream: Stream) -> Stream:
        """The rows that are in their group's last window, and perhaps a few that just left it."""
        if len(stream) == 0:
            return stream
        (order, sizes), (times, span) = stream.groups, self._clock(stream)
        if times is None:
            times = np.arange(len(stream), dtype=INTEGER)
        latest = times[sizes.cumsum() - 1].repeat(sizes)
        if times.dtype == FLOAT:
            with np.errstate(over="ignore"):
                is_kept = times >= latest - span
        else:
            is_kept = (latest - times).view(np.uint64) <= np.uint64(min(span, LONGEST_SPAN - 1))
        return stream.take(np.sort(order[is_kept]))


def size_of(size: SupportsIndex) -> int:
    if isinstance(size, str | datetime.timedelta | np.timedelta64):
        raise TypeError(f"size counts rows, so it is an integer; {size!r} could be a `span`")
    if operator.index(size) < 1:
        raise ValueError(f"size must be at least 1, not {size}")
    return operator.index(size)
