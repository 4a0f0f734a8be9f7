"""One hull for each group of rows."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from . import _native
from ._columns import in_memory
from ._convert import PAIR, as_array
from ._exact import INTEGER
from ._measures import measures_of
from ._stream import Stream
from ._types import Array, Integers, Number, Table, Values


def hulls(
    points: Values,
    by: Values | None = None,
    *,
    measures: Iterable[str] | None = None,
    percent: Number = 100,
    lonlat: bool = False,
) -> Table:
    """Measures the hull of each group, and returns a dict of columns with a row for each.

    `by` has a label for each row. The groups come in order of first appearance, and the column
    "group" has their labels. Without `by`, an (n, k, 2) array is n groups of k points, and an
    (n, 2) array is one.

    >>> points = [(0, 0), (4, 0), (7, 7), (0, 3)]
    >>> dynhull.hulls(points, by=[5, 5, 2, 5], measures=["area", "diameter"])
    {'group': array([5, 2]), 'area': array([6., 0.]), 'diameter': array([5., 0.])}
    >>> dynhull.hulls(np.array([points, points]) * [[[1]], [[2]]])["area"].tolist()
    [24.5, 98.0]

    `measures` are those of `rolling`, by default all but the lines. A line's height is that at the
    x of the group's last row. One more measure is "rows": a list of arrays, with the row numbers of
    each hull's vertices, counter-clockwise. In an (n, k, 2) array they count within each group.

    `percent` keeps only that share of each group's points, those nearest to its mean: the percent
    minimum convex polygon of ecology.

    >>> dynhull.hulls(points, measures=["rows"], percent=75)
    {'rows': [array([0, 1, 3])]}

    With `lonlat`, points are longitudes and latitudes in degrees, and results are in metres.
    """
    survey = Survey.of(measures, percent, lonlat)
    points, by = in_memory(points, by)
    if by is None and not hasattr(points, "columns") and not hasattr(points, "crs"):
        points = as_array(points, PAIR)
        if points.ndim == 3:
            return survey.of_frames(points)
    return survey.of_groups(Stream.from_arguments(points, None, by, lonlat))


class Survey(NamedTuple):
    """All that `hulls` was asked, but for the rows."""

    measures: tuple[str, ...]
    percent: float
    lonlat: bool

    @staticmethod
    def of(measures: Iterable[str] | None, percent: Number, lonlat: bool) -> Survey:
        if measures is None:
            measures = ["vertices", "area", "perimeter", "diameter"] + ([] if lonlat else ["width"])
        if not 0 < percent <= 100:
            raise ValueError(f"percent must be above 0 and at most 100, not {percent}")
        return Survey(measures_of(measures, lonlat, "rows"), float(percent), bool(lonlat))

    def of_frames(self, frames: Array) -> Table:
        count, size, width = frames.shape
        try:
            stream = Stream.read(frames.reshape(count * size, width), None, None, self.lonlat)
            table = self._measure(stream, np.full(count, size, INTEGER))
        except ValueError as error:
            raise ValueError(f"{error} (rows count on through all groups of {size})") from None
        if "rows" in table:
            vertices, counts = table["rows"]
            table["rows"] = _split(vertices % max(size, 1), counts)
        return table

    def of_groups(self, stream: Stream, numbers: Integers | None = None) -> Table:
        """`numbers` are those of the rows, if they are not all from 0."""
        groups = stream.groups
        table = self._measure(stream, groups.sizes)
        if "rows" in table:
            vertices, counts = table["rows"]
            vertices = groups.order[vertices]
            table["rows"] = _split(vertices if numbers is None else numbers[vertices], counts)
        if stream.labels is None:
            return table
        ranking = groups.first_rows.argsort()
        return stream.group_column(groups.first_rows[ranking]) | {
            name: [column[index] for index in ranking] if name == "rows" else column[ranking]
            for name, column in table.items()
        }

    def rows_that_matter(self, stream: Stream) -> Integers:
        """Whatever rows follow, the others have no bearing on the result."""
        if self.percent < 100 or len(stream) == 0:
            return np.arange(len(stream), dtype=INTEGER)
        groups = stream.groups
        outline = self._replace(measures=("rows",))
        vertices = outline._measure(stream, groups.sizes)["rows"][0]
        ends = [groups.first_rows, groups.last_rows]
        return np.unique(np.concatenate([groups.order[vertices], *ends]))

    def _measure(self, stream: Stream, sizes: Integers) -> Table:
        """Here "rows" is those of all hulls in one array, and how many each has."""
        points = stream.grouped(stream.points)
        with stream.naming_rows():
            return _native.hulls(points, sizes, list(self.measures), self.percent, self.lonlat)


def _split(values: Array, counts: Integers) -> list[Array]:
    ends = counts.cumsum().tolist()
    return [values[start:end] for start, end in zip([0, *ends], ends, strict=False)]
