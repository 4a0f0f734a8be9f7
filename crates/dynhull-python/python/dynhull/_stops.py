"""Where a track stayed in one place."""

from __future__ import annotations

from . import _native
from ._convert import NUMBER, one_row
from ._dates import portable
from ._stream import Stream
from ._times import Length, ticks_of
from ._types import Array, Number, Span, Values


def stops(
    points: Values,
    times: Values,
    *,
    diameter: Number,
    duration: Span,
    by: Values | None = None,
    lonlat: bool = False,
) -> dict[str, Array]:
    """Finds where a track stayed within `diameter` for at least `duration`.

    A stop is the longest such run of rows from the earliest row that has one, and the search goes
    on after it. Times, the duration, `by` and `lonlat` are as for `rolling`.

    The result is a dict of columns with a row for each stop, in order of its first row: "group" if
    there is `by`; the row numbers "first" and "last"; its "duration" and "diameter"; and its mean
    position "x" and "y".

    >>> track = [(0, 0), (50, 0), (53, 4), (50, 2), (90, 0)]
    >>> found = dynhull.stops(track, [0, 10, 20, 30, 40], diameter=5, duration=15)
    >>> {name: column.item() for name, column in found.items()}
    {'first': 1, 'last': 3, 'duration': 20, 'diameter': 5.0, 'x': 51.0, 'y': 2.0}
    """
    least, widest = Length.read("duration", duration, may_be_zero=True), _limit_of(diameter)
    stream = Stream.from_arguments(points, times, by, lonlat)
    if stream.times is None:
        raise TypeError("stops needs `times`, one for each row")
    order, sizes = stream.groups
    track, ticks = stream.grouped(stream.points), ticks_of(stream.grouped(stream.times))
    shortest = least.in_unit_of(stream.times.dtype) if len(stream) > 0 else 0
    found = _native.stops(track, ticks, sizes, widest, shortest, lonlat)
    ranking = order[found["first"]].argsort()
    first, last = (order[found.pop(end)][ranking] for end in ("first", "last"))
    starts, ends = stream.times[first], stream.times[last]
    if (has_wrapped := ticks_of(ends) - ticks_of(starts) < 0).any():
        row = first[has_wrapped.argmax()]
        raise ValueError(f"row {row}: this stop lasts longer than 64 bits can count")
    return {
        **stream.group_column(first),
        "first": first,
        "last": last,
        "duration": portable(ends - starts),
        **{name: column[ranking] for name, column in found.items()},
    }


def _limit_of(diameter: Number) -> Array:
    try:
        limit = one_row(diameter, NUMBER)
    except ValueError as error:
        raise ValueError(f"diameter: {str(error).removeprefix('row 0: ')}") from None
    if not 0 <= limit[0] < float("inf"):
        raise ValueError(f"diameter must be finite and not negative, not {diameter}")
    return limit
