"""Changing sets of lines, and the lowest or highest of them at a time."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Any, ClassVar

import numpy as np
from numpy.typing import DTypeLike

from . import _native
from ._collection import Collection
from ._convert import NUMBER, PAIR, one_row, shaped
from ._exact import as_number, exactly
from ._pieces import Entry, Meeting, Piece, meeting_of, pieces_of
from ._refusals import counted, refuse_first
from ._types import Array, Number, Values

# A named tuple's own constructor would cost as much as the query.
_new_tuple = tuple.__new__


class Lines(Collection):
    """A multiset of lines. Each is the function `slope * time + intercept`."""

    _KIND: ClassVar[str]
    _ADVANCES: ClassVar[bool] = False

    def __init__(self, lines: Values | None = None, *, dtype: DTypeLike = "float64") -> None:
        super().__init__(self._KIND, dtype)
        if lines is not None:
            self.insert(lines)

    @property
    def lines(self) -> Array:
        """All lines as rows of (slope, intercept), in the order of `keys`."""
        return self._pairs()

    def _best(self, times: Number | Values) -> Entry | None:
        """The way for whatever `best_plain` does not answer."""
        array, is_single = shaped(times, NUMBER)
        keys, numbers, values = self._best_of_each(array)
        if len(keys) < len(array):
            return None
        if is_single:
            return Entry(keys.item(), tuple(numbers.ravel().tolist()), values.item())
        return Entry(keys, numbers.reshape(-1, 2), values)

    def _best_of_each(self, times: Array) -> tuple[Array, Array, Array]:
        """Keys, lines and values. All are empty if there are no lines."""
        times = exactly(times, self._dtype)
        (keys, numbers), values = _native.best_lines(self._store, times, self._ADVANCES)
        return keys, numbers, values

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {counted(len(self), 'line', 'lines')}, {self.dtype}>"


class Envelope(Lines):
    """Lines that can be asked about any time, in O(log n). A time is a number that the dtype
    holds, or any `Fraction`."""

    def next_change(self, time: Number | Values) -> Meeting | None:
        """The first breakpoint strictly after a time; None if the answer never changes again.

        To walk from one to the next, pass on the exact time. Its nearest float may lie before it.

        >>> tariffs = dynhull.LowerEnvelope([(3, 0), (0, 10), (-1, 20)])
        >>> tariffs.next_change(2).time
        Fraction(10, 3)
        >>> tariffs.next_change(_).time
        Fraction(10, 1)
        """
        if isinstance(time, Fraction):
            found = pieces_of(_native.pieces_at(self._store, [str(time)])[1])
            return found[0].end if found else None
        numbers = _native.next_change(self._store, one_row(time, NUMBER, self._dtype)).tolist()
        return meeting_of(tuple(numbers[:2]), tuple(numbers[2:])) if numbers else None

    def _best_of_each(self, times: Array) -> tuple[Array, Array, Array]:
        if times.dtype != object or not any(isinstance(time, Fraction) for time in times):
            return super()._best_of_each(times)
        known: Any = np.array([as_number(time) for time in times], object)
        refuse_first(known == None, times, "{} is not a finite number")  # noqa: E711
        exact = [Fraction(time) for time in known]
        keys, numbers = _native.pieces_at(self._store, list(map(str, exact)))
        lines = numbers.reshape(-1, 3, 2)[:, 1].copy()
        return keys, lines, np.array(list(map(_value_at, lines.tolist(), exact)))

    def meet(self, line: Values) -> Piece | None:
        """The piece that a line would have if it were inserted, or None. For a line that only
        touches a breakpoint, it starts and ends at the same time.

        >>> cut = dynhull.LowerEnvelope([(1, 0), (-1, 8)]).meet((0, 3))
        >>> float(cut.start.time), float(cut.end.time)
        (3.0, 5.0)
        """
        found = pieces_of(_native.meet(self._store, one_row(line, PAIR, self._dtype)))
        return found[0] if found else None

    def pieces(self) -> list[tuple[int, Piece]]:
        """The envelope's maximal pieces with their lines' keys, in order of time.

        >>> roof = dynhull.LowerEnvelope([(-1, 8), (0, 4), (1, 0)], dtype="int64")
        >>> [piece.line for key, piece in roof.pieces()]
        [(1, 0), (-1, 8)]
        """
        keys, numbers = _native.pieces(self._store)
        return list(zip(keys.tolist(), pieces_of(numbers), strict=True))


class LowerEnvelope(Envelope):
    """A changing multiset of lines (slope, intercept), and the lowest of them at any time.

    >>> tariffs = dynhull.LowerEnvelope([(3, 0), (0, 10)])
    >>> tariffs.min(2).line
    (3.0, 0.0)
    >>> tariffs.min([1, 5, 2]).value
    array([ 3., 10.,  6.])
    """

    _KIND = "lower envelope"

    def min(self, times: Number | Values) -> Entry | None:
        """The line that is lowest at a time, or at each of many; on a tie the one of least slope.
        None if there are no lines."""
        fields = _native.best_plain(self._store, times, self._ADVANCES)
        return self._best(times) if fields is None else _new_tuple(Entry, fields)


class UpperEnvelope(Envelope):
    """A changing multiset of lines (slope, intercept), and the highest of them at any time.

    >>> dynhull.UpperEnvelope([(3, 0), (0, 10)]).max(5).value
    15.0
    """

    _KIND = "upper envelope"

    def max(self, times: Number | Values) -> Entry | None:
        """The line that is highest at a time, or at each of many; on a tie the one of greatest
        slope. None if there are no lines."""
        fields = _native.best_plain(self._store, times, self._ADVANCES)
        return self._best(times) if fields is None else _new_tuple(Entry, fields)


class Heap(Lines):
    """Lines that are asked about times that never go back, in amortized O(1)."""

    _ADVANCES = True

    @property
    def time(self) -> float | None:
        """The time of the last query; None before the first. `clear` keeps it."""
        times: list[float] = _native.heap_time(self._store).tolist()
        return times[0] if times else None


class KineticHeap(Heap):
    """A changing multiset of lines (slope, intercept) that finds the lowest as time advances.

    >>> heap = dynhull.KineticHeap([(3, 0), (0, 10)])
    >>> heap.min([1, 5]).value, heap.time
    (array([ 3., 10.]), 5.0)
    """

    _KIND = "min heap"

    def min(self, times: Number | Values) -> Entry | None:
        """Advances to a time, or through many, and finds the lowest line; on a tie the one of
        least slope. None if there are no lines.

        A time that goes back is a ValueError, and changes nothing.
        """
        fields = _native.best_plain(self._store, times, self._ADVANCES)
        return self._best(times) if fields is None else _new_tuple(Entry, fields)


class KineticMaxHeap(Heap):
    """A changing multiset of lines (slope, intercept) that finds the highest as time advances.

    >>> dynhull.KineticMaxHeap([(1, 10), (3, 0)]).max(5).line
    (3.0, 0.0)
    """

    _KIND = "max heap"

    def max(self, times: Number | Values) -> Entry | None:
        """Advances to a time, or through many, and finds the highest line; on a tie the one of
        greatest slope. None if there are no lines.

        A time that goes back is a ValueError, and changes nothing.
        """
        fields = _native.best_plain(self._store, times, self._ADVANCES)
        return self._best(times) if fields is None else _new_tuple(Entry, fields)


def _value_at(line: list[float], time: Fraction) -> float:
    value = Fraction(line[0]) * time + Fraction(line[1])
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf
