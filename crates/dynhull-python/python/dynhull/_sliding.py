"""The hull of the latest points of a stream."""

from __future__ import annotations

import math
import sys
from typing import Any, SupportsIndex, overload

from numpy.typing import DTypeLike

from . import _native
from ._columns import in_memory, warn_if_indexes_differ
from ._convert import PAIR, rows
from ._dates import SECONDS_IN, nanoseconds_in, plain_nanoseconds
from ._exact import FLOAT
from ._queries import Queries
from ._refusals import require_one_each
from ._rolling import size_of
from ._times import Length, ticks_of, times_of
from ._types import Array, Integers, Pair, Span, Time, Values

# The compiled code counts dates in nanoseconds, and no two dates are so many apart.
_LONGEST_SPAN = 2**126


class SlidingHull(Queries):
    """The hull of the last `size` points of a stream, or of those less than `span` old. With
    neither, points stay until they are popped.

    It has the queries and measures of `DynamicHull`, and is several times as fast. A point's key is
    its number in the stream, from 0. `area` and `perimeter` take O(1).

    >>> window = dynhull.SlidingHull(size=3)
    >>> window.push([(9, 9), (0, 0), (4, 0), (0, 3)])
    array([0, 1, 2, 3])
    >>> window.area, window.locate((1, 1)), window.vertex_keys.tolist()
    (6.0, 1, [1, 2, 3])

    Times and the span are as for `rolling`.

    >>> window = dynhull.SlidingHull(span="1h")
    >>> window.push((0, 0), np.datetime64("2026-05-01T08:00"))
    0
    >>> window.push((4, 3), np.datetime64("2026-05-01T08:30"))
    1
    >>> window
    <SlidingHull: 2 points, 2 vertices, float64, span 1h>
    """

    def __init__(
        self,
        size: SupportsIndex | None = None,
        *,
        span: Span | None = None,
        dtype: DTypeLike = "float64",
    ) -> None:
        if size is not None and span is not None:
            raise TypeError("a SlidingHull takes `size` or `span`, not both")
        # Pickles hold these three under their names.
        self._size = sys.maxsize if size is None else min(size_of(size), sys.maxsize)
        self._span = span
        self._takes_dates = span is not None and Length.read("span", span).has_unit
        if span is None:
            super().__init__("sliding", dtype)
        else:
            super().__init__("timed sliding", dtype, span=_as_number(Length.read("span", span)))

    @property
    def keys(self) -> Integers:
        """The numbers of the points in the window, oldest first."""
        return self._store.items()[0]

    @property
    def points(self) -> Array:
        """The points in the window, oldest first."""
        return self._pairs()

    @overload
    def push(self, points: Pair, /, time: Time | None = None) -> int: ...
    @overload
    def push(self, points: Values, /, time: Values | None = None) -> Integers: ...
    def push(self, points: Values, /, time: Time | Values | None = None) -> int | Integers:
        """Adds one point or many, lets the oldest leave, and returns the new points' numbers.

        With a span, each point needs a time, and times must not go back. A batch with a bad row is
        a ValueError, and changes nothing.
        """
        if (time is None) != (self._span is None):
            raise TypeError("`push` takes a time if the window has a span, and only then")
        plain = plain_nanoseconds(time) if self._takes_dates else time
        if plain is not None or time is None:
            number = _native.push_plain(self._store, points, plain, self._size)
            if number is not None:
                return number
        return self._push_rows(*in_memory(points, time))

    def _push_rows(self, points: Any, time: Any) -> int | Integers:
        array, is_single = rows(points, PAIR, self._dtype)
        times, tick = (None, 1) if time is None else self._clock(time)
        if times is not None:
            require_one_each("time", time, times, array)
            warn_if_indexes_differ(points, time=time)
        numbers = _native.push(self._store, array, times, tick, self._size)
        return int(numbers[0]) if is_single else numbers

    def advance(self, time: Time) -> None:
        """Moves on to a time without a new point, so that those of a whole span ago leave.

        >>> window = dynhull.SlidingHull(span=60)
        >>> window.push([(0, 0), (4, 3)], [0, 30]).tolist()
        [0, 1]
        >>> window.advance(60)
        >>> window.points.tolist()
        [[4.0, 3.0]]
        """
        times, tick = self._clock(time)
        if len(times) != 1:
            raise ValueError(f"`advance` takes one time, not {len(times)}")
        _native.advance(self._store, times.item() * tick)

    def pop(self) -> Array:
        """Removes the oldest point and returns it. IndexError if there is none.

        >>> queue = dynhull.SlidingHull()
        >>> numbers = queue.push([(0, 0), (4, 3)])
        >>> queue.pop().tolist(), len(queue)
        ([0.0, 0.0], 1)
        """
        if self._span is not None:
            raise TypeError("points leave a window with a span by their age; use `advance`")
        if len(point := _native.pop(self._store)) == 0:
            raise IndexError("pop from an empty window")
        return point

    def _clock(self, values: object) -> tuple[Array, int]:
        """Times as numbers, and what to multiply them by."""
        if self._span is None:
            raise TypeError("only a window with a span has a time")
        times = times_of(values)
        if len(times) > 0 and (times.dtype.kind in "mM") != self._takes_dates:
            Length.read("span", self._span).check_fits(times.dtype)
        if times.dtype.kind not in "mM":
            return times, 1
        return ticks_of(times), nanoseconds_in(times.dtype)

    def __repr__(self) -> str:
        size = "no limit" if self._size == sys.maxsize else f"size {self._size}"
        return self._described(size if self._span is None else f"span {self._span}")


def _as_number(span: Length) -> float:
    """Dates are whole nanoseconds, so rounding their span up changes nothing."""
    if span.has_unit:
        return math.ceil(min(span.value / SECONDS_IN["ns"], _LONGEST_SPAN))
    if span.value < _LONGEST_SPAN and span.value == int(span.value):
        return int(span.value)
    return span.in_unit_of(FLOAT)
