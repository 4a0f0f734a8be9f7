"""Points with their times and labels, which is what the functions on whole arrays work on."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from . import _native
from ._columns import (
    check_longitude_is_first,
    check_reference_system,
    in_memory,
    warn_if_indexes_differ,
)
from ._convert import PAIR, rows
from ._exact import FLOAT, INTEGER, exactly, joined, joined_numbers
from ._labels import Groups, labels_of, narrowed
from ._refusals import require_finite, require_one_each
from ._times import times_of
from ._types import Array, Integers, Table


@dataclass(frozen=True)
class Stream:
    """Rows in order of arrival."""

    points: Array
    times: Array | None = None
    labels: Array | None = None

    @staticmethod
    def from_arguments(points: Any, times: Any, by: Any, lonlat: bool) -> "Stream":
        """Reads what the caller of a public function gave."""
        points, times, by = in_memory(points, times, by)
        check_reference_system(points, lonlat)
        stream = Stream.read(points, times, by, lonlat)
        warn_if_indexes_differ(points, times=times, by=by)
        return stream

    @staticmethod
    def read(points: Any, times: Any, by: Any, lonlat: bool) -> "Stream":
        """Bad rows are refused here, while they still have their numbers in the input."""
        array = rows(points, PAIR)[0]
        require_finite(array)
        if lonlat:
            check_longitude_is_first(points)
            array = exactly(array, FLOAT)
            _native.check_degrees(array)
        stream = Stream(
            array,
            None if times is None else times_of(times),
            None if by is None else labels_of(by),
        )
        for name, given, column in (("times", times, stream.times), ("by", by, stream.labels)):
            if column is not None:
                require_one_each(name, given, column, array)
        if (step := stream.first_step_back()) is not None:
            raise ValueError(f"row {step[1]}: the time is before that of row {step[0]}")
        return stream

    @staticmethod
    def join(streams: Sequence["Stream"]) -> "Stream":
        streams = [stream for stream in streams if len(stream) > 0] or streams[:1]
        times = [stream.times for stream in streams if stream.times is not None]
        labels = [stream.labels for stream in streams if stream.labels is not None]
        return Stream(
            joined_numbers(*(stream.points for stream in streams)),
            joined_numbers(*times) if times else None,
            joined(*labels) if labels else None,
        )

    def __len__(self) -> int:
        return len(self.points)

    def take(self, kept: Integers) -> "Stream":
        columns = (None if it is None else it[kept] for it in (self.times, self.labels))
        return Stream(self.points[kept], *columns)

    @cached_property
    def groups(self) -> Groups:
        """Without labels there is one, even of no rows."""
        if self.labels is None:
            return Groups(np.arange(len(self), dtype=INTEGER), np.array([len(self)], INTEGER))
        return Groups.of(self.labels)

    def grouped(self, column: Array) -> Array:
        """A column in the order of `groups`."""
        return column if self.labels is None else column.take(self.groups.order, axis=0)

    @contextlib.contextmanager
    def naming_rows(self) -> Iterator[None]:
        """The compiled code gives a row at fault by its place in the order of `groups`."""
        try:
            yield
        except ValueError as error:
            match error.args:
                case (cause, int(place)):
                    raise ValueError(f"row {self.groups.order[place]}: {cause}") from None
            raise

    def group_column(self, rows: Integers) -> Table:
        """The labels of some rows, as the first column of a result."""
        return {} if self.labels is None else {"group": narrowed(self.labels[rows])}

    def first_step_back(self) -> tuple[int, int] | None:
        """A row, and the next of its group, whose time is earlier."""
        if self.times is None or len(self) == 0:
            return None
        order, sizes = self.groups
        times = self.grouped(self.times)
        goes_back = times[1:] < times[:-1]
        goes_back[sizes.cumsum()[:-1] - 1] = False
        steps = np.flatnonzero(goes_back)
        if len(steps) == 0:
            return None
        first = steps[order[steps + 1].argmin()]
        return int(order[first]), int(order[first + 1])
